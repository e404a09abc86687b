//! Connects the vertex stage's outputs with the fragment stage's inputs. One that is never read gets no slot.

use tilegl_pipeline::shader::varying;

use super::stage::merge;
use super::{Code, Home, Result};
use crate::glsl::builtins::varying_slot;
use crate::glsl::tree::{Storage, Variable};
use crate::limits;

pub fn connect(mut vertex: Option<&mut Code>, fragment: Option<&mut Code>) -> Result {
    for slot in vertex.iter_mut().flat_map(|code| code.used(Storage::Varying)) {
        slot.home = varying_slot(&slot.variable.name).map_or(Home::Private, Home::Output);
    }
    let is_all_invariant = vertex.iter().flat_map(|code| &code.units).any(|unit| unit.is_all_invariant);
    let mut floats = 0;
    let inputs = fragment.into_iter().flat_map(|code| &mut code.slots);
    for input in inputs.filter(|slot| slot.variable.storage == Storage::Varying) {
        let name = input.variable.name.as_str();
        if input.variable.is_builtin() {
            input.home = builtin_input(name);
            continue;
        }
        // After the fixed-function stage, the shader's own varyings are 0.
        let Some(vertex) = &mut vertex else { continue };
        let output = vertex.find(name).map(|number| &mut vertex.slots[number]);
        let output = output.filter(|output| output.variable.storage == Storage::Varying);
        if let Some(output) = &output {
            check_agreement(&output.variable, &input.variable, is_all_invariant)?;
        }
        if input.is_used {
            let output = output.filter(|output| output.variable.is_assigned);
            let output =
                output.ok_or_else(|| format!("the fragment stage reads `{name}`, which no vertex shader writes"))?;
            (output.home, input.home) =
                (Home::Output(varying::GENERIC + floats), Home::Varying(varying::GENERIC + floats));
            floats += input.variable.ty.size().max(output.variable.ty.size());
        }
    }
    if floats > limits::VARYING_FLOATS {
        return Err(format!("the varyings have {floats} components, and the limit is {}", limits::VARYING_FLOATS));
    }
    Ok(())
}

fn builtin_input(name: &str) -> Home {
    match name {
        "gl_FragCoord" => Home::FragCoord,
        "gl_FrontFacing" => Home::FrontFacing,
        _ => varying_slot(name).map_or(Home::PointCoord, Home::Varying),
    }
}

/// Whether a varying is centroid need not agree: later versions dropped that rule, and drivers never kept it.
fn check_agreement(output: &Variable, input: &Variable, is_all_invariant: bool) -> Result {
    let invariant = if is_all_invariant { input.invariant } else { output.invariant };
    merge(&mut Variable { centroid: input.centroid, invariant, ..output.clone() }, input)
}
