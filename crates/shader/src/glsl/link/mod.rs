//! The linker: it joins the units of each stage, and lays out what the stages share with each other and with GL.

mod attributes;
mod effects;
mod stage;
mod uniforms;
mod varyings;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use self::attributes::Attribute;
pub(super) use self::effects::Effects;
pub(super) use self::stage::{Callee, Code, Home};
pub use self::uniforms::{SamplerUse, Uniform};
use super::lower::Linked;
use super::tree::Unit;
use crate::{Stage, state};

/// The error is the info log.
type Result<T = ()> = std::result::Result<T, String>;

/// One stage of a linked program.
pub struct Executable<S: ?Sized> {
    pub shader: Arc<S>,
    /// What the shader's textures are, in its order.
    pub samplers: Vec<SamplerUse>,
}

pub struct Program {
    pub vertex: Option<Executable<dyn tilegl_render::shader::VertexShader>>,
    pub fragment: Option<Executable<dyn tilegl_render::shader::FragmentShader>>,
    pub attributes: Vec<Attribute>,
    pub uniforms: Vec<Uniform>,
    /// The uniform buffer of both stages, with the initializers' values in it.
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
}

/// `locations` are those that `glBindAttribLocation` gave.
pub fn link(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Program> {
    link_stages(units, locations).map_err(|problem| format!("error: {problem}\n"))
}

fn link_stages(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Program> {
    let join = |stage| {
        let units: Vec<_> = units.iter().filter(|unit| unit.stage == stage).cloned().collect();
        (!units.is_empty()).then(|| Code::join(units)).transpose()
    };
    let mut stages = [join(Stage::Vertex)?, join(Stage::Fragment)?];
    let layout = uniforms::lay_out(&mut stages)?;
    let [mut vertex, mut fragment] = stages;
    varyings::connect(vertex.as_mut(), fragment.as_mut())?;
    let attributes = vertex.as_mut().map(|code| attributes::place(code, locations)).transpose()?.unwrap_or_default();
    let finish = |code: Code| (code.samplers.clone(), Arc::new(Linked::new(code)));
    Ok(Program {
        vertex: vertex.map(finish).map(|(samplers, shader)| Executable { shader: shader as _, samplers }),
        fragment: fragment.map(finish).map(|(samplers, shader)| Executable { shader: shader as _, samplers }),
        attributes,
        uniforms: layout.uniforms,
        words: layout.words,
        state: layout.state,
    })
}
