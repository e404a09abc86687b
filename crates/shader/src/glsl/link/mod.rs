//! The linker: it joins the units of each stage, and lays out what the stages share with each other and with GL.

mod attributes;
mod blocks;
mod calls;
mod captures;
mod effects;
mod outputs;
mod stage;
mod uniforms;
mod varyings;

use std::collections::BTreeMap;
use std::sync::Arc;

use tilegl_pipeline::shader::emit::GeometryLayout;

pub use self::attributes::Attribute;
pub use self::blocks::UniformBlock;
pub use self::captures::Capture;
pub(super) use self::effects::Effects;
pub use self::outputs::FragmentOutput;
pub(super) use self::stage::{BLOCK_WORDS, Callee, LinkedStage, Location};
pub use self::uniforms::{BlockMember, Uniform};
use super::features::Feature;
use super::tree::Unit;
use crate::{Stage, state};

/// The error is the message for the info log.
type Result<T = ()> = std::result::Result<T, String>;

/// What GL asks of a link, besides the shaders.
#[derive(Clone, Default)]
pub struct Request {
    /// The locations from `glBindAttribLocation`.
    pub attributes: BTreeMap<String, usize>,
    /// The locations and indices from `glBindFragDataLocationIndexed`.
    pub outputs: BTreeMap<String, (usize, usize)>,
    /// The names from `glTransformFeedbackVaryings`.
    pub captures: Vec<String>,
    /// Whether each of those goes to a buffer of its own.
    pub captures_separately: bool,
    /// The stages that the API cannot do without.
    pub required_stages: &'static [Stage],
}

/// What GL can tell of a linked program.
#[derive(Default)]
pub struct Reflection {
    pub attributes: Vec<Attribute>,
    pub uniforms: Vec<Uniform>,
    pub blocks: Vec<UniformBlock>,
    pub outputs: Vec<FragmentOutput>,
    pub captures: Vec<Capture>,
    pub geometry: Option<GeometryLayout>,
}

pub struct Linked {
    /// The stages that the program has, in the order of the pipeline.
    pub stages: Vec<LinkedStage>,
    /// The buffer of the uniforms that are in no block, and where it takes GL state.
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
    pub reflection: Reflection,
}

fn check_units(units: &[Arc<Unit>], request: &Request) -> Result {
    let has = |stage| units.iter().any(|unit| unit.language.stage == stage);
    let mut required = request.required_stages.iter().copied().chain(has(Stage::Geometry).then_some(Stage::Vertex));
    if let Some(missing) = required.find(|&stage| !has(stage)) {
        return Err(format!("the program has no {missing:?} shader"));
    }
    let es_version = |unit: &Unit| unit.language.is_es().then_some(unit.language.version);
    if units.iter().any(|unit| es_version(unit) != es_version(&units[0])) {
        return Err("a shader in GLSL ES links only with others of its version".into());
    }
    Ok(())
}

pub fn link(units: &[Arc<Unit>], request: &Request) -> Result<Linked> {
    check_units(units, request)?;
    let join = |stage| {
        let units: Vec<_> = units.iter().filter(|unit| unit.language.stage == stage).cloned().collect();
        (!units.is_empty()).then(|| LinkedStage::join(units))
    };
    let mut stages = Stage::ALL.into_iter().filter_map(join).collect::<Result<Vec<_>>>()?;
    let (mut list, mut reflection) = (uniforms::UniformList::default(), Reflection::default());
    let uniforms::DefaultBlock { words, state } = uniforms::lay_out(&mut stages, &mut list)?;
    reflection.blocks = blocks::lay_out(&mut stages, &mut list)?;
    reflection.uniforms = list.finish()?;
    varyings::connect(&mut stages)?;
    match stages.iter_mut().rfind(|code| code.stage() != Stage::Fragment) {
        Some(last) if last.has(Feature::RequiredPosition) && !last.writes("gl_Position") => {
            return Err("no vertex shader writes gl_Position".into());
        }
        Some(last) => reflection.captures = captures::place(last, request)?,
        None if request.captures.is_empty() => {}
        None => return Err("transform feedback needs a vertex shader".into()),
    }
    for code in &mut stages {
        match code.stage() {
            Stage::TessControl | Stage::TessEvaluation | Stage::Compute => todo!(),
            Stage::Vertex => reflection.attributes = attributes::place(code, &request.attributes)?,
            Stage::Fragment => reflection.outputs = outputs::place(code, &request.outputs)?,
            Stage::Geometry => {
                code.list_emitted_slots();
                reflection.geometry = code.geometry.clone();
            }
        }
    }
    Ok(Linked { stages, words, state, reflection })
}
