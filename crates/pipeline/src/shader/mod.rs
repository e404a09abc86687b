//! The stored form of a shader, and how it takes the place of a fixed-function stage.
//!
//! ```text
//! front end ── Shader::build ──> Shader ── instantiate ──> the kernel of one state
//!              once, at link               once for each state that needs other code
//! ```
//!
//! A [`Shader`] is an IR [`Template`], with its functions, branches, loops and memory. What it takes from the pipeline
//! is an [`Input`], and what it gives back is an [`Output`]. The stage's `programmed` module supplies the former and
//! uses the latter. Everything that the renderer needs to know about a shader is read from this form.

pub mod compute;
pub mod emit;
mod image;
mod interface;
mod lookup;
pub mod loops;
mod memory;
pub mod tessellation;
pub mod varying;

use std::collections::BTreeSet;
use std::fmt;
use std::hash::Hash;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use siphasher::sip128::{Hasher128, SipHasher13};
use tilegl_ir::{Id, Template};

use self::compute::ComputeLayout;
use self::emit::GeometryLayout;
pub use self::image::{ImageOp, ImageTexel};
pub use self::interface::{Input, Interface, Output, Outputs};
pub use self::lookup::{Lod, LodKind, Lookup, TexelFetch, TextureOp, TextureUse};
pub use self::memory::Memory;
use self::tessellation::{ControlLayout, EvaluationLayout};

/// The programmable stages. The two that assembly programs also have come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShaderStage {
    Vertex,
    Fragment,
    Geometry,
    TessControl,
    TessEvaluation,
    Compute,
}

impl ShaderStage {
    /// In the order in which they run.
    pub const ALL: [ShaderStage; 6] = {
        use ShaderStage::*;
        [Vertex, TessControl, TessEvaluation, Geometry, Fragment, Compute]
    };
}

/// What a shader declares about the way in which it runs.
#[derive(Clone, Debug, Hash)]
enum StageLayout {
    Control(ControlLayout),
    Evaluation(EvaluationLayout),
    Geometry(GeometryLayout),
    EarlyTests,
    Compute(ComputeLayout),
}

/// A 128-bit hash of a shader's stored form. Shaders that have the same share their kernels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShaderId([u64; 2]);

/// A short name, for profiles and dumps.
impl fmt::Display for ShaderId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:08x}", self.0[0] as u32)
    }
}

pub struct Shader {
    stage: ShaderStage,
    code: Template,
    /// By the number of the template's external.
    inputs: Vec<Input>,
    /// The template's results in order, each output with its number of values.
    outputs: Vec<(Output, usize)>,
    /// The inputs that lead to an output or an effect.
    used: Vec<Input>,
    layout: Option<StageLayout>,
    has_side_effects: bool,
    uses_memory: bool,
    has_barriers: bool,
    has_loops: bool,
    takes_derivatives: bool,
    lookups: usize,
    reads_primitive_id: bool,
    /// A bit for each texture from which it may fetch a texel above the base level.
    fetches_above_base: u64,
    id: ShaderId,
}

static LIVE_SHADERS: AtomicUsize = AtomicUsize::new(0);

impl Drop for Shader {
    fn drop(&mut self) {
        LIVE_SHADERS.fetch_sub(1, Relaxed);
    }
}

impl Shader {
    /// How many shaders the process has.
    pub fn live_count() -> usize {
        LIVE_SHADERS.load(Relaxed)
    }

    /// Makes a shader of the IR that `body` builds.
    pub fn build(stage: ShaderStage, body: impl FnOnce(&mut Interface)) -> Shader {
        let mut interface = Interface::default();
        let code = Template::build(|| {
            body(&mut interface);
            interface.outputs.0.iter().flat_map(|(_, values)| values).copied().collect()
        });
        let outputs: Vec<_> = interface.outputs.0.iter().map(|(output, values)| (*output, values.len())).collect();
        let (inputs, layout, mut hasher) = (interface.inputs, interface.layout, SipHasher13::new());
        (stage, &code, &inputs, &outputs, &layout).hash(&mut hasher);
        let used: Vec<Input> =
            code.externals().collect::<BTreeSet<_>>().into_iter().map(|it| inputs[it as usize]).collect();
        let id = ShaderId(hasher.finish128().as_u64().into());
        let has_side_effects = used.iter().any(|input| input.writes_memory());
        let has_loops = outputs.iter().any(|it| it.0 == Output::LoopBudget);
        let reads_primitive_id =
            used.iter().any(|it| matches!(it, Input::Varying(it) if it.slot == varying::PRIMITIVE_ID));
        let fetches_above_base = used.iter().fold(0, |bits, input| match input {
            Input::Texture(texture, TextureOp::Fetch { is_at_base: false }) => bits | 1 << texture.index,
            _ => bits,
        });
        LIVE_SHADERS.fetch_add(1, Relaxed);
        Shader {
            stage,
            lookups: code.externals().filter(|&it| matches!(inputs[it as usize], Input::Texture(..))).count(),
            uses_memory: used.iter().any(|it| matches!(it, Input::StorageBlock { .. } | Input::Image(..))),
            has_barriers: code.suspends(),
            takes_derivatives: code.exchanges_lanes(),
            code,
            inputs,
            outputs,
            used,
            layout,
            has_side_effects,
            has_loops,
            reads_primitive_id,
            fetches_above_base,
            id,
        }
    }

    pub fn stage(&self) -> ShaderStage {
        self.stage
    }

    pub fn id(&self) -> ShaderId {
        self.id
    }

    /// The varyings that lead to an output or an effect.
    pub fn varyings(&self) -> impl Iterator<Item = varying::Varying> {
        self.used.iter().filter_map(|input| match *input {
            Input::Varying(varying) | Input::VaryingAt(varying) => Some(varying),
            _ => None,
        })
    }

    /// The inputs that lead to an output or an effect.
    pub fn used_inputs(&self) -> &[Input] {
        &self.used
    }

    #[inline]
    pub fn reads_primitive_id(&self) -> bool {
        self.reads_primitive_id
    }

    /// Whether it may fetch a texel above the base level of one of its textures.
    #[inline]
    pub fn fetches_above_base(&self, texture: usize) -> bool {
        self.fetches_above_base >> texture & 1 != 0
    }

    /// What a geometry shader takes and gives.
    #[inline]
    pub fn geometry(&self) -> Option<&GeometryLayout> {
        if let Some(StageLayout::Geometry(layout)) = &self.layout { Some(layout) } else { None }
    }

    pub fn control(&self) -> Option<&ControlLayout> {
        if let Some(StageLayout::Control(layout)) = &self.layout { Some(layout) } else { None }
    }

    pub fn evaluation(&self) -> Option<&EvaluationLayout> {
        if let Some(StageLayout::Evaluation(layout)) = &self.layout { Some(layout) } else { None }
    }

    pub fn compute(&self) -> Option<&ComputeLayout> {
        if let Some(StageLayout::Compute(layout)) = &self.layout { Some(layout) } else { None }
    }

    pub fn has_early_tests(&self) -> bool {
        matches!(self.layout, Some(StageLayout::EarlyTests))
    }

    /// The length of its IR.
    pub fn operations(&self) -> usize {
        self.code.operations()
    }

    /// In how many places it uses a texture.
    pub fn lookups(&self) -> usize {
        self.lookups
    }

    /// Whether it takes derivatives, other than those by which a lookup finds its level of detail.
    pub fn takes_derivatives(&self) -> bool {
        self.takes_derivatives
    }

    pub fn writes(&self, output: Output) -> bool {
        self.outputs.iter().any(|it| it.0 == output)
    }

    pub fn may_discard(&self) -> bool {
        self.writes(Output::Discarded)
    }

    pub fn writes_depth(&self) -> bool {
        self.writes(Output::Depth)
    }

    /// Whether it has a loop that was not unrolled, and so needs the guard of [`loops`].
    #[inline]
    pub fn has_loops(&self) -> bool {
        self.has_loops
    }

    /// Whether it has storage blocks or images.
    #[inline]
    pub fn uses_memory(&self) -> bool {
        self.uses_memory
    }

    /// Whether its kernel [suspends](tilegl_ir::Op::Suspend).
    pub fn has_barriers(&self) -> bool {
        self.has_barriers
    }

    pub fn reads(&self, input: Input) -> bool {
        self.used.contains(&input)
    }

    pub fn reads_framebuffer(&self) -> bool {
        self.used.iter().any(|input| matches!(input, Input::FramebufferColor(_)))
    }

    /// Whether it writes a slot of [`varying`] for the stages after it.
    pub fn writes_slot(&self, slot: usize) -> bool {
        self.geometry().map_or_else(|| self.writes(Output::Varying(slot)), |layout| layout.slots.contains(&slot))
    }

    /// Whether it writes storage blocks or images. No shortcut may then skip it.
    #[inline]
    pub fn has_side_effects(&self) -> bool {
        self.has_side_effects
    }

    pub fn verify(&self) -> Result<(), String> {
        self.code.verify()
    }

    /// Appends the code to the kernel that is being built. `supply` gives the values of an input, from its operands.
    pub(crate) fn instantiate(&self, mut supply: impl FnMut(Input, &[Id]) -> Vec<Id>) -> Outputs {
        let mut results = self.code.instantiate(|number, it| supply(self.inputs[number as usize], it)).into_iter();
        Outputs(self.outputs.iter().map(|&(output, count)| (output, results.by_ref().take(count).collect())).collect())
    }
}

impl fmt::Display for Shader {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (number, input) in self.inputs.iter().enumerate().filter(|(_, input)| self.used.contains(input)) {
            writeln!(f, "external {number}: {input:?}")?;
        }
        writeln!(f, "outputs: {:?}", self.outputs.iter().map(|it| it.0).collect::<Vec<_>>())?;
        self.code.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::varying::Varying;
    use super::*;

    fn depth_times(factor: f32) -> Shader {
        Shader::build(ShaderStage::Fragment, |interface| {
            let [unused, used] = [1, 2].map(|slot| interface.varying(Varying::plain(slot)));
            interface.write(Output::Depth, [unused.mul_add(0.0, used * factor)]);
        })
    }

    #[test]
    fn a_shader_is_known_by_its_content_and_reads_only_what_reaches_an_output() {
        let shader = depth_times(2.0);
        assert_eq!(shader.varyings().collect::<Vec<_>>(), [Varying::plain(2)]);
        assert!(shader.writes_depth() && !shader.may_discard());
        assert_eq!(shader.id(), depth_times(2.0).id());
        assert_ne!(shader.id(), depth_times(3.0).id());
    }

    #[test]
    fn only_a_store_to_a_storage_block_or_an_image_is_a_side_effect() {
        let stores = |memory| move |it: &mut Interface| it.store_words(memory, 0.into(), &[1.into()], true.into());
        assert!(!Shader::build(ShaderStage::Compute, stores(Memory::Shared)).has_side_effects());
        assert!(Shader::build(ShaderStage::Compute, stores(Memory::Block(0))).has_side_effects());
    }
}
