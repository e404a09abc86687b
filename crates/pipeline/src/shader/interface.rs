//! What a shader takes from the pipeline, and what it gives back.

use std::array::from_fn;

use tilegl_ir::{External, F32, I32, Id, Mask, Scalar, Value, assume_splat};

use super::StageLayout;
use super::emit::{Emitted, GeometryLayout};
use super::image::ImageOp;
use super::lookup::{Lod, Lookup, TexelFetch, TextureOp, TextureUse};
use super::varying::{Location, Varying};

/// What the pipeline supplies. The methods of [`Interface`] say what each gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Uniforms,
    UniformBlock(usize),
    LoopBudget,
    Texture(TextureUse, TextureOp),
    Attribute(usize),
    AttributeHigh(usize),
    Instance,
    VertexId,
    FixedPosition,
    /// A vertex of the input primitive, and a slot of it.
    VertexSlot(usize, usize),
    InputPrimitiveId,
    /// The address of the memory that a geometry shader emits to.
    Emitted,
    Varying(Varying),
    FragCoord,
    FramebufferHeight,
    FrontFacing,
    PointCoord,
    LiveLanes,
    RealLanes,
    /// The base vertex, the base instance and the number of the draw.
    DrawParameters,
    InvocationId,
    /// The address and the size.
    StorageBlock {
        index: usize,
        is_written: bool,
    },
    SharedMemory,
    Image(usize, ImageOp),
    LocalId,
    WorkGroupId,
    WorkGroups,
    PatchMemory,
    PatchVertices,
    TessCoord,
    /// Its operands are the offset.
    VaryingAt(Varying),
    SampleId,
    SampleCount,
    /// Its operand is the sample.
    SamplePosition,
    SampleMask,
    FramebufferColor(usize),
}

impl Input {
    /// Whether it changes a storage block or an image.
    pub fn writes_memory(self) -> bool {
        match self {
            Input::StorageBlock { is_written, .. } => is_written,
            Input::Image(_, op) => op.writes(),
            _ => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// A scalar: what is left of [`Interface::loop_budget`]. It is negative if a loop was cut short.
    LoopBudget,
    /// Four floats.
    Position,
    PointSize,
    /// Four floats, in eye coordinates. Without it, the user's planes clip the position, taken back to eye space.
    ClipVertex,
    /// One slot. The layer and the viewport are slots too. A slot that is left out reads as in (0, 0, 0, 1). The
    /// pipeline clamps colours.
    Varying(usize),
    /// Four floats for one draw buffer. A buffer that gets none is left alone. Fog and the colour sum are the shader's
    /// to do, and clamping is the pipeline's. For a buffer of integers, they are the integers' bits.
    Color(usize),
    /// Four floats: the second source of blending.
    SecondColor,
    Depth,
    /// An integer, which takes the place of the stencil test's reference.
    Stencil,
    /// An integer with a bit for each sample to keep.
    SampleMask,
    /// A mask.
    Discarded,
}

#[derive(Default)]
pub struct Outputs(pub(super) Vec<(Output, Vec<Id>)>);

impl Outputs {
    pub fn get<T: Value, const N: usize>(&self, output: Output) -> Option<[T; N]> {
        self.0.iter().find(|it| it.0 == output).map(|(_, values)| from_fn(|index| T::from_id(values[index])))
    }

    /// An output that is one value.
    pub fn single<T: Value>(&self, output: Output) -> Option<T> {
        self.get(output).map(|[value]| value)
    }
}

/// A front end's view of the pipeline, while it builds a shader.
///
/// Inputs may be asked for any number of times, in branches and loops too. A [`Function`](tilegl_ir::Function) may ask
/// only for uniforms, textures, images and memory, and emit. The lanes of a fragment shader are a 4x4 block with y up.
///
/// Attributes, varyings and texels are 32-bit words. They are typed as floats, but hold the bits of whatever they are.
#[derive(Default)]
pub struct Interface {
    pub(super) inputs: Vec<Input>,
    pub(super) outputs: Outputs,
    pub(super) layout: Option<StageLayout>,
}

fn floats<const N: usize>(external: External) -> [F32; N] {
    from_fn(|index| external.vector(index).as_float())
}

pub(super) fn splat<T: Value>(value: T) -> T {
    assume_splat(value);
    value
}

impl Interface {
    fn number(&mut self, input: Input) -> u32 {
        let known = self.inputs.iter().position(|&it| it == input);
        known.unwrap_or_else(|| {
            self.inputs.push(input);
            self.inputs.len() - 1
        }) as u32
    }

    pub(super) fn input(&mut self, input: Input, operands: &[Id]) -> External {
        External::new(self.number(input), operands)
    }

    /// An input that reads or writes memory, and so stays in its place.
    pub(super) fn effect(&mut self, input: Input, operands: &[Id]) -> External {
        External::with_effects(self.number(input), operands)
    }

    /// Gives an output its values. It must be called outside all branches and loops. The first call counts.
    pub fn write(&mut self, output: Output, values: impl IntoIterator<Item: Value>) {
        self.outputs.0.push((output, values.into_iter().map(Value::id).collect()));
    }

    /// The address of the shader's uniforms, which are fixed memory. The shader keeps its loads inside it.
    pub fn uniforms(&mut self) -> Scalar {
        self.input(Input::Uniforms, &[]).scalar(0)
    }

    /// The address of one of the stage's uniform blocks, which is fixed memory at least as large as the block.
    pub fn uniform_block(&mut self, index: usize) -> Scalar {
        self.input(Input::UniformBlock(index), &[]).scalar(0)
    }

    /// How many iterations all loops together may run. A shader that uses it writes [`Output::LoopBudget`].
    pub fn loop_budget(&mut self) -> Scalar {
        self.input(Input::LoopBudget, &[]).scalar(0)
    }

    /// Samples one of the shader's textures. A missing one gives (0, 0, 0, 1).
    pub fn sample(&mut self, texture: TextureUse, lookup: Lookup) -> [F32; 4] {
        let (kind, operands) = lookup.operands();
        floats(self.input(Input::Texture(texture, TextureOp::Sample(kind)), &operands))
    }

    /// Reads one texel. One that lies outside the texture reads as zeroes, or as another of its texels.
    pub fn fetch(&mut self, texture: TextureUse, fetch: TexelFetch) -> [F32; 4] {
        let op = TextureOp::Fetch { is_at_base: fetch.level.as_constant() == Some(0) };
        floats(self.input(Input::Texture(texture, op), &fetch.operands()))
    }

    /// The size of a level, which counts from the base level. The layers of an array come right after the other sizes.
    /// An array of cube maps has one layer for each cube.
    pub fn texture_size(&mut self, texture: TextureUse, level: I32) -> [I32; 3] {
        floats(self.input(Input::Texture(texture, TextureOp::Size), &[level.id()])).map(F32::bits)
    }

    /// One channel of the four texels that a linear filter would read at the base level, or with a comparison its four
    /// results. Their order is (0, 1), (1, 1), (1, 0), (0, 0). The lookup's level of detail is ignored.
    pub fn gather(&mut self, texture: TextureUse, lookup: Lookup, channel: u8) -> [F32; 4] {
        let (_, operands) = Lookup { lod: Lod::Explicit(0.0.into()), ..lookup }.operands();
        floats(self.input(Input::Texture(texture, TextureOp::Gather(channel)), &operands))
    }

    /// The level that a lookup would read, and its level of detail before clamping.
    pub fn texture_lod(&mut self, texture: TextureUse, coordinates: [F32; 3]) -> [F32; 2] {
        floats(self.input(Input::Texture(texture, TextureOp::Lod), &coordinates.map(F32::id)))
    }

    /// The levels that can be read, or for a multisampled texture its samples. A missing texture has 0.
    pub fn texture_levels(&mut self, texture: TextureUse) -> I32 {
        self.input(Input::Texture(texture, TextureOp::Levels), &[]).vector(0)
    }

    /// A slot of [`attribute`](crate::attribute). If it has doubles, these are the first two, each with its low word first.
    pub fn attribute(&mut self, slot: usize) -> [F32; 4] {
        floats(self.input(Input::Attribute(slot), &[]))
    }

    /// The third and the fourth double of a generic attribute.
    pub fn attribute_high(&mut self, slot: usize) -> [F32; 4] {
        floats(self.input(Input::AttributeHigh(slot), &[]))
    }

    pub fn instance(&mut self) -> I32 {
        splat(self.input(Input::Instance, &[]).vector(0))
    }

    /// The draw's base vertex, its base instance, and its number in a multi-draw.
    pub fn draw_parameters(&mut self) -> [I32; 3] {
        floats(self.input(Input::DrawParameters, &[])).map(|word| splat(word.bits()))
    }

    pub fn vertex_id(&mut self) -> I32 {
        self.input(Input::VertexId, &[]).vector(0)
    }

    /// The vertex's clip coordinates, to the bit as the fixed-function stage makes them.
    pub fn fixed_position(&mut self) -> [F32; 4] {
        floats(self.input(Input::FixedPosition, &[]))
    }

    /// A geometry shader calls this first.
    pub fn declare_geometry(&mut self, layout: GeometryLayout) {
        self.layout = Some(StageLayout::Geometry(layout));
    }

    /// A slot of [`varying`](super::varying) as the vertex stage wrote it, for one vertex of the input primitive.
    pub fn vertex_slot(&mut self, vertex: usize, slot: usize) -> F32 {
        self.input(Input::VertexSlot(vertex, slot), &[]).vector(0).as_float()
    }

    /// The number in its draw of a geometry shader's input primitive, or of a tessellation shader's patch.
    pub fn input_primitive_id(&mut self) -> I32 {
        self.input(Input::InputPrimitiveId, &[]).vector(0)
    }

    /// Which run for its primitive or its patch this is, in a geometry or a control shader.
    pub fn invocation_id(&mut self) -> I32 {
        splat(self.input(Input::InvocationId, &[]).vector(0))
    }

    fn emitted(&mut self) -> Emitted {
        Emitted(self.input(Input::Emitted, &[]).scalar(0))
    }

    /// Emits a vertex in some lanes. It has a value for each of [`GeometryLayout::slots`]. Only points can go to a
    /// stream other than 0.
    pub fn emit_vertex(&mut self, active: Mask, values: &[F32], stream: usize) {
        let emitted = self.emitted();
        let Some(StageLayout::Geometry(layout)) = &self.layout else { unreachable!("the layout was declared") };
        emitted.vertex(layout, active, values, stream);
    }

    pub fn end_primitive(&mut self, active: Mask) {
        self.emitted().end_primitive(active);
    }

    pub fn varying(&mut self, varying: Varying) -> F32 {
        self.input(Input::Varying(varying), &[]).vector(0).as_float()
    }

    /// A varying at an offset, in pixels, from the pixel's centre. The offset has y up.
    pub fn varying_at(&mut self, varying: Varying, offset: [F32; 2]) -> F32 {
        let varying = Varying { location: Location::Centre, ..varying };
        self.input(Input::VaryingAt(varying), &offset.map(F32::id)).vector(0).as_float()
    }

    /// Makes the depth and stencil tests come before the shader, whatever that does.
    pub fn declare_early_tests(&mut self) {
        self.layout = Some(StageLayout::EarlyTests);
    }

    /// Asking for it makes the shader run for each sample.
    pub fn sample_id(&mut self) -> I32 {
        splat(self.input(Input::SampleId, &[]).vector(0))
    }

    /// It is 1 if the target is not multisampled.
    pub fn sample_count(&mut self) -> I32 {
        splat(self.input(Input::SampleCount, &[]).vector(0))
    }

    /// Where a sample lies in its pixel, from 0 to 1. Without multisampling, that is the centre.
    pub fn sample_position(&mut self, sample: I32) -> [F32; 2] {
        floats(self.input(Input::SamplePosition, &[sample.id()]))
    }

    /// A bit for each covered sample that this run shades.
    pub fn sample_mask(&mut self) -> I32 {
        self.input(Input::SampleMask, &[]).vector(0)
    }

    /// What a draw buffer holds. With multisampling, asking for it makes the shader run for each sample.
    pub fn framebuffer_color(&mut self, buffer: usize) -> [F32; 4] {
        floats(self.input(Input::FramebufferColor(buffer), &[]))
    }

    /// The window's x, y and z, and 1 / w.
    pub fn frag_coord(&mut self) -> [F32; 4] {
        floats(self.input(Input::FragCoord, &[]))
    }

    /// In pixels.
    pub fn framebuffer_height(&mut self) -> F32 {
        splat(self.input(Input::FramebufferHeight, &[]).vector(0).as_float())
    }

    pub fn front_facing(&mut self) -> Mask {
        splat(self.input(Input::FrontFacing, &[]).mask(0))
    }

    pub fn point_coord(&mut self) -> [F32; 2] {
        floats(self.input(Input::PointCoord, &[]))
    }

    /// The lanes that are fragments, or share a 2x2 quad with one. The others hold arbitrary values, so no loop may
    /// wait for them.
    pub fn live_lanes(&mut self) -> Mask {
        self.input(Input::LiveLanes, &[]).mask(0)
    }

    /// In any stage, the lanes that are invocations: not those that only fill the vector, or help with derivatives.
    pub fn real_lanes(&mut self) -> Mask {
        self.input(Input::RealLanes, &[]).mask(0)
    }
}
