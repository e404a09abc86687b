//! The linker: it joins the units of each stage, and lays out what the stages share with each other and with GL.

mod attributes;
mod effects;
mod stage;
mod uniforms;
mod varyings;

use std::collections::BTreeMap;
use std::sync::Arc;

use tilegl_pipeline::shader::{FragmentShader, VertexShader};

pub use self::attributes::Attribute;
pub(super) use self::effects::Effects;
pub(super) use self::stage::{Callee, Code, Home};
pub use self::uniforms::Uniform;
use super::lower::Linked;
use super::tree::Unit;
use crate::{SamplerUse, Stage, stack, state};

/// The error is the info log.
type Result<T = ()> = std::result::Result<T, String>;

/// What a draw needs of a linked program.
pub struct Executable {
    pub vertex: Option<Arc<dyn VertexShader>>,
    pub fragment: Option<Arc<dyn FragmentShader>>,
    /// For each stage, what its textures are, in its order.
    pub samplers: [Vec<SamplerUse>; 2],
    /// The uniform buffer of both stages, with the initializers' values in it.
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
}

pub struct Program {
    pub executable: Executable,
    pub attributes: Vec<Attribute>,
    pub uniforms: Vec<Uniform>,
}

/// `locations` are those that `glBindAttribLocation` gave.
pub fn link(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Program> {
    stack::roomy(|| link_stages(units, locations)).map_err(|problem| format!("error: {problem}\n"))
}

fn link_stages(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Program> {
    let join = |stage| {
        let units: Vec<_> = units.iter().filter(|unit| unit.stage == stage).cloned().collect();
        (!units.is_empty()).then(|| Code::join(units)).transpose()
    };
    let mut stages = [join(Stage::Vertex)?, join(Stage::Fragment)?];
    let layout = uniforms::lay_out(&mut stages)?;
    let [mut vertex, mut fragment] = stages;
    let writes_position = |code: &Code| code.find("gl_Position").is_some_and(|it| code.slots[it].variable.is_assigned);
    if !vertex.as_ref().is_none_or(writes_position) {
        return Err("no vertex shader writes gl_Position".into());
    }
    varyings::connect(vertex.as_mut(), fragment.as_mut())?;
    let attributes = vertex.as_mut().map(|code| attributes::place(code, locations)).transpose()?.unwrap_or_default();
    let executable = Executable {
        samplers: [&vertex, &fragment].map(|code| code.iter().flat_map(|code| &code.samplers).copied().collect()),
        vertex: vertex.map(|code| Arc::new(Linked::new(code)) as _),
        fragment: fragment.map(|code| Arc::new(Linked::new(code)) as _),
        words: layout.words,
        state: layout.state,
    };
    Ok(Program { executable, attributes, uniforms: layout.uniforms })
}
