//! What a shader takes from the pipeline, and what it gives back.

use std::array::from_fn;

use tilegl_ir::{External, F32, I32, Id, Mask, Scalar, Value, assume_splat};

use super::emit::{Emitted, GeometryLayout};
use super::lookup::{Lookup, TexelFetch, TextureOp, TextureUse};
use super::varying::Varying;

/// What the pipeline supplies. The methods of [`Interface`] say what each gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Uniforms,
    UniformBlock(usize),
    LoopBudget,
    Texture(TextureUse, TextureOp),
    Attribute(usize),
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
    /// One slot. A slot that is left out reads as in (0, 0, 0, 1). The pipeline clamps colours.
    Varying(usize),
    /// Four floats for one draw buffer. A buffer that gets none is left alone. Fog and the colour sum are the shader's
    /// to do, and clamping is the pipeline's. For a buffer of integers, they are the integers' bits.
    Color(usize),
    /// Four floats: the second source of blending.
    SecondColor,
    Depth,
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
/// only for uniforms and textures, and emit. The lanes of a fragment shader are a 4x4 block with y up.
///
/// Attributes, varyings and texels are 32-bit words. They are typed as floats, but hold the bits of whatever they are.
#[derive(Default)]
pub struct Interface {
    pub(super) inputs: Vec<Input>,
    pub(super) outputs: Outputs,
    pub(super) geometry: Option<GeometryLayout>,
}

fn floats<const N: usize>(external: External) -> [F32; N] {
    from_fn(|index| external.vector(index).as_float())
}

fn splat<T: Value>(value: T) -> T {
    assume_splat(value);
    value
}

impl Interface {
    fn input(&mut self, input: Input, operands: &[Id]) -> External {
        let number = self.inputs.iter().position(|&it| it == input).unwrap_or_else(|| {
            self.inputs.push(input);
            self.inputs.len() - 1
        });
        External::new(number as u32, operands)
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
    pub fn texture_size(&mut self, texture: TextureUse, level: I32) -> [I32; 3] {
        floats(self.input(Input::Texture(texture, TextureOp::Size), &[level.id()])).map(F32::bits)
    }

    /// A slot of [`attribute`](crate::attribute).
    pub fn attribute(&mut self, slot: usize) -> [F32; 4] {
        floats(self.input(Input::Attribute(slot), &[]))
    }

    pub fn instance(&mut self) -> I32 {
        splat(self.input(Input::Instance, &[]).vector(0))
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
        self.geometry = Some(layout);
    }

    /// A slot of [`varying`](super::varying) as the vertex stage wrote it, for one vertex of the input primitive.
    pub fn vertex_slot(&mut self, vertex: usize, slot: usize) -> F32 {
        self.input(Input::VertexSlot(vertex, slot), &[]).vector(0).as_float()
    }

    /// The number of a geometry shader's input primitive in its draw.
    pub fn input_primitive_id(&mut self) -> I32 {
        self.input(Input::InputPrimitiveId, &[]).vector(0)
    }

    fn emitted(&mut self) -> Emitted {
        Emitted(self.input(Input::Emitted, &[]).scalar(0))
    }

    /// Emits a vertex in some lanes. It has a value for each of [`GeometryLayout::slots`].
    pub fn emit_vertex(&mut self, active: Mask, values: &[F32]) {
        self.emitted().vertex(self.geometry.as_ref().expect("the layout was declared"), active, values);
    }

    pub fn end_primitive(&mut self, active: Mask) {
        self.emitted().end_primitive(active);
    }

    pub fn varying(&mut self, varying: Varying) -> F32 {
        self.input(Input::Varying(varying), &[]).vector(0).as_float()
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
}
