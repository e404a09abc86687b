//! The linker: it joins the units of each stage, and lays out what the stages share with each other and with GL.

mod attributes;
mod blocks;
mod buffers;
mod calls;
mod captures;
mod counters;
mod effects;
mod globals;
mod interface;
mod outputs;
mod reflection;
mod slots;
mod stage;
mod subroutines;
mod uniforms;
mod varyings;

use std::collections::BTreeMap;
use std::sync::Arc;

pub(super) use self::effects::Effects;
pub use self::interface::OpenInterface;
pub use self::reflection::*;
pub(super) use self::stage::{Callee, LinkedStage, Location};
use super::features::Feature;
use super::tree::{Storage, Unit};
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
    /// Whether the program's stages may run with those of other programs.
    pub is_separable: bool,
    /// The stages that the API cannot do without, in a program that draws and is not separable.
    pub required_stages: &'static [Stage],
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
    let es_version = |unit: &Unit| unit.language.is_es().then_some(unit.language.version);
    if units.iter().any(|unit| es_version(unit) != es_version(&units[0])) {
        return Err("a shader in GLSL ES links only with others of its version".into());
    }
    if units.iter().any(|unit| unit.is_spirv != units[0].is_spirv) {
        return Err("a shader in SPIR-V links only with others in SPIR-V".into());
    }
    if has(Stage::Compute) && units.iter().any(|unit| unit.language.stage != Stage::Compute) {
        return Err("a compute shader links only with other compute shaders".into());
    }
    if has(Stage::Compute) || request.is_separable && !units.is_empty() {
        return Ok(());
    }
    let needs = [
        (has(Stage::Geometry) || has(Stage::TessEvaluation), Stage::Vertex),
        (has(Stage::TessControl), Stage::TessEvaluation),
        (has(Stage::TessEvaluation) && units[0].language.is_es(), Stage::TessControl),
    ];
    let mut required =
        request.required_stages.iter().copied().chain(needs.into_iter().filter(|it| it.0).map(|it| it.1));
    required.find(|&stage| !has(stage)).map_or(Ok(()), |missing| Err(format!("the program has no {missing:?} shader")))
}

pub fn link(units: &[Arc<Unit>], request: &Request) -> Result<Linked> {
    check_units(units, request)?;
    let join = |stage| {
        let units: Vec<_> = units.iter().filter(|unit| unit.language.stage == stage).cloned().collect();
        (!units.is_empty()).then(|| LinkedStage::join(units))
    };
    let mut stages = Stage::ALL.into_iter().filter_map(join).collect::<Result<Vec<_>>>()?;
    let mut reflection = Reflection::default();
    let uniforms::DefaultBlock { words, state } = uniforms::lay_out(&mut stages, &mut reflection)?;
    reflection.blocks = buffers::lay_out(&mut stages, Storage::Uniform, &mut reflection.uniforms)?;
    reflection.storage_blocks = buffers::lay_out(&mut stages, Storage::Buffer, &mut reflection.buffer_variables)?;
    varyings::connect(&mut stages, request.is_separable)?;
    let makes_vertices =
        |code: &&mut LinkedStage| matches!(code.stage(), Stage::Vertex | Stage::TessEvaluation | Stage::Geometry);
    let has_desktop_control = units.iter().any(|it| it.language.stage == Stage::TessControl && !it.language.is_es());
    match stages.iter_mut().rfind(makes_vertices) {
        Some(last) if last.has(Feature::RequiredPosition) && !last.writes("gl_Position") => {
            return Err("no vertex shader writes gl_Position".into());
        }
        Some(last) => (reflection.captures, reflection.capture_buffers) = captures::place(last, request)?,
        // OpenGL lets a lone control shader name outputs, though no draw can capture patches.
        None if request.captures.is_empty() || has_desktop_control => {}
        None => return Err("transform feedback needs a vertex shader".into()),
    }
    for code in &mut stages {
        match code.stage() {
            Stage::Vertex => attributes::place(code, &request.attributes)?,
            Stage::Fragment => outputs::place(code, &request.outputs)?,
            Stage::Compute => buffers::lay_out_shared(code)?,
            Stage::TessControl | Stage::TessEvaluation | Stage::Geometry => {}
        }
    }
    if let Some((first, last)) = stages.first().zip(stages.last()) {
        reflection.inputs = interface::list(first, Storage::Input)?;
        reflection.outputs = interface::list(last, Storage::Output)?;
        if request.is_separable {
            reflection.open_inputs = OpenInterface::new(first, Storage::Input);
            reflection.open_outputs = OpenInterface::new(last, Storage::Output);
        }
    }
    if units.iter().any(|unit| unit.is_spirv) {
        reflection.forget_names();
    }
    Ok(Linked { stages, words, state, reflection })
}
