//! Connects each stage's outputs with the next stage's inputs. A varying that is never read gets no slot.

use tilegl_pipeline::shader::varying;

use super::stage::merge;
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::varying_slot;
use crate::glsl::tree::{Storage, Variable};
use crate::{Stage, limits};

pub fn connect(stages: &mut [LinkedStage]) -> Result {
    let mut producer = None;
    for stage in stages {
        if stage.stage() != Stage::Vertex {
            connect_inputs(producer, stage)?;
        }
        if stage.stage() != Stage::Fragment {
            for symbol in stage.used(Storage::Varying) {
                symbol.location = varying_slot(&symbol.variable.name).map_or(Location::Private, Location::Output);
            }
        }
        producer = Some(stage);
    }
    Ok(())
}

/// Without a producer, the fixed-function vertex stage feeds the consumer.
fn connect_inputs(mut producer: Option<&mut LinkedStage>, consumer: &mut LinkedStage) -> Result {
    let is_all_invariant = producer.iter().flat_map(|code| &code.units).any(|unit| unit.is_all_invariant);
    let mut floats = 0;
    let inputs = consumer.symbols.iter_mut();
    for input in inputs.filter(|symbol| symbol.variable.storage == Storage::Varying) {
        let name = input.variable.name.as_str();
        if input.variable.is_builtin() {
            input.location = builtin_input(name);
            continue;
        }
        // After the fixed-function stage, the shader's own varyings are 0.
        let Some(producer) = &mut producer else { continue };
        let output = producer.find(name).map(|number| &mut producer.symbols[number]);
        let output = output.filter(|output| output.variable.storage == Storage::Varying);
        if let Some(output) = &output {
            check_agreement(&output.variable, &input.variable, is_all_invariant)?;
        }
        if input.is_used {
            let output = output.filter(|output| output.variable.is_assigned);
            let output =
                output.ok_or_else(|| format!("the fragment stage reads `{name}`, which no vertex shader writes"))?;
            (output.location, input.location) =
                (Location::Output(varying::GENERIC + floats), Location::Varying(varying::GENERIC + floats));
            floats += input.variable.ty.size().max(output.variable.ty.size());
        }
    }
    if floats > limits::VARYING_FLOATS {
        return Err(format!("the varyings have {floats} components, and the limit is {}", limits::VARYING_FLOATS));
    }
    Ok(())
}

fn builtin_input(name: &str) -> Location {
    match name {
        "gl_FragCoord" => Location::FragCoord,
        "gl_FrontFacing" => Location::FrontFacing,
        _ => varying_slot(name).map_or(Location::PointCoord, Location::Varying),
    }
}

/// Whether a varying is centroid need not agree: later versions dropped that rule, and drivers never kept it.
fn check_agreement(output: &Variable, input: &Variable, is_all_invariant: bool) -> Result {
    let invariant = if is_all_invariant { input.invariant } else { output.invariant };
    merge(&mut Variable { centroid: input.centroid, invariant, ..output.clone() }, input)
}
