//! The linker: it joins the units of each stage, and lays out what the stages share with each other and with GL.

mod attributes;
mod calls;
mod effects;
mod stage;
mod uniforms;
mod varyings;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use self::attributes::Attribute;
pub(super) use self::effects::Effects;
pub(super) use self::stage::{Callee, LinkedStage, Location};
pub use self::uniforms::Uniform;
use super::tree::Unit;
use crate::Stage;

/// The error is the message for the info log.
type Result<T = ()> = std::result::Result<T, String>;

pub struct Linked {
    /// The stages that the program has, in the order of the pipeline.
    pub stages: Vec<LinkedStage>,
    pub layout: uniforms::Layout,
    pub attributes: Vec<Attribute>,
}

/// `locations` are those that `glBindAttribLocation` gave.
pub fn link(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Linked> {
    let join = |stage| {
        let units: Vec<_> = units.iter().filter(|unit| unit.stage == stage).cloned().collect();
        (!units.is_empty()).then(|| LinkedStage::join(units))
    };
    let mut stages = Stage::ALL.into_iter().filter_map(join).collect::<Result<Vec<_>>>()?;
    let layout = uniforms::lay_out(&mut stages)?;
    let mut attributes = Vec::new();
    if let Some(vertex) = stages.iter_mut().find(|it| it.stage() == Stage::Vertex) {
        if !vertex.find("gl_Position").is_some_and(|it| vertex.symbols[it].variable.is_assigned) {
            return Err("no vertex shader writes gl_Position".into());
        }
        attributes = attributes::place(vertex, locations)?;
    }
    varyings::connect(&mut stages)?;
    Ok(Linked { stages, layout, attributes })
}
