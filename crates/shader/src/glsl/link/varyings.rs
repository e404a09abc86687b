//! Connects each stage's outputs with the next stage's inputs. A varying that nothing reads or captures gets no slot.

use rustc_hash::FxHashMap;
use tilegl_pipeline::shader::varying::{self, Interpolation};

use super::blocks::check_connection;
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::varying_slot;
use crate::glsl::features::Feature;
use crate::glsl::tree::{PER_VERTEX, Storage, Variable};
use crate::glsl::types::Type;
use crate::{Stage, limits};

pub fn connect(stages: &mut [LinkedStage]) -> Result {
    for stage in stages.iter_mut() {
        locate_builtins(stage)?;
    }
    // After the fixed-function vertex stage, a shader's own varyings are 0.
    for consumer in 1..stages.len() {
        let (earlier, later) = stages.split_at_mut(consumer);
        connect_pair(&mut earlier[consumer - 1], &mut later[0])?;
    }
    Ok(())
}

fn locate_builtins(code: &mut LinkedStage) -> Result {
    let stage = code.stage();
    if code.writes("gl_ClipVertex") && code.writes("gl_ClipDistance") {
        return Err("a stage may write gl_ClipVertex or gl_ClipDistance, but not both".into());
    }
    for symbol in code.symbols.iter_mut().filter(|symbol| symbol.variable.is_builtin()) {
        let name = symbol.variable.name.as_str();
        symbol.location = match (symbol.variable.storage, name) {
            (Storage::Output, _) if stage != Stage::Fragment => {
                varying_slot(name).map_or(Location::Private, Location::Output)
            }
            (Storage::Input, "gl_FragCoord") => Location::FragCoord,
            (Storage::Input, "gl_FrontFacing") => Location::FrontFacing,
            (Storage::Input, "gl_PointCoord") => Location::PointCoord,
            (Storage::Input, "gl_PrimitiveIDIn") => Location::InputPrimitiveId,
            (Storage::Input, _) if stage != Stage::Vertex => {
                varying_slot(name).map_or(Location::Private, Location::Varying)
            }
            _ => continue,
        };
    }
    Ok(())
}

impl LinkedStage {
    /// The first slot of an output. If it has none yet, it gets those after the last that was given out.
    pub(super) fn output_slot(&mut self, symbol: usize) -> Result<usize> {
        let symbol = &mut self.symbols[symbol];
        if let Location::Output(slot) = symbol.location {
            return Ok(slot);
        }
        let slot = varying::GENERIC + self.generic_outputs;
        symbol.location = Location::Output(slot);
        self.generic_outputs += symbol.variable.ty.size();
        if self.generic_outputs > limits::VARYING_FLOATS {
            return Err(format!("the varyings have more than {} components", limits::VARYING_FLOATS));
        }
        Ok(slot)
    }

    /// Lists the slots of the vertices that a geometry stage emits: those of all outputs that it assigns to.
    pub(super) fn list_emitted_slots(&mut self) {
        let Some(geometry) = &mut self.geometry else { return };
        geometry.slots.extend(varying::POSITION..varying::POSITION + 4);
        for symbol in self.emitted.iter().map(|&symbol| &self.symbols[symbol]) {
            let size = match &symbol.variable {
                Variable { ty: Type::Array(element, _), whole_uses: 0, is_arrayed: false, used_length, .. } => {
                    element.size() * used_length
                }
                variable => variable.ty.size(),
            };
            match symbol.location {
                Location::Output(first) if first != varying::POSITION => geometry.slots.extend(first..first + size),
                _ => {}
            }
        }
    }
}

/// Each input of the consumer's own, with the output of the producer that has its name, if there is one.
fn pairs(producer: &LinkedStage, consumer: &LinkedStage) -> Result<Vec<(Option<usize>, usize)>> {
    let plain = |code: &'_ LinkedStage, storage| {
        let is_plain = |it: &Variable| it.storage == storage && it.block.is_none() && !it.is_builtin();
        (0..code.symbols.len()).filter(|&symbol| is_plain(&code.symbols[symbol].variable)).collect::<Vec<_>>()
    };
    let outputs: FxHashMap<_, _> =
        plain(producer, Storage::Output).into_iter().map(|it| (&producer.symbols[it].variable.name, it)).collect();
    let output_for = |input: usize| (outputs.get(&consumer.symbols[input].variable.name).copied(), input);
    let mut pairs: Vec<_> = plain(consumer, Storage::Input).into_iter().map(output_for).collect();
    for input in consumer.blocks.iter().filter(|block| block.storage == Storage::Input) {
        let output = producer.block(Storage::Output, &input.name);
        if let Some(output) = output {
            check_connection(output, input, consumer.stage() == Stage::Geometry)?;
        }
        if *input.name != *PER_VERTEX {
            let members = input.members.iter().enumerate();
            pairs.extend(members.map(|(number, (_, it))| (output.map(|block| block.members[number].1.0), it.0)));
        }
    }
    Ok(pairs)
}

fn connect_pair(producer: &mut LinkedStage, consumer: &mut LinkedStage) -> Result {
    check_builtin_invariance(producer, consumer)?;
    check_colors(producer, consumer)?;
    for (output, input) in pairs(producer, consumer)? {
        let (symbol, stage) = (&consumer.symbols[input], consumer.stage());
        if let Some(output) = output {
            check_agreement(producer, &producer.symbols[output].variable, consumer, &symbol.variable)?;
        }
        let written = output.filter(|&output| producer.symbols[output].variable.is_assigned);
        match written {
            _ if !symbol.is_used => {}
            Some(output) => consumer.symbols[input].location = Location::Varying(producer.output_slot(output)?),
            None if output.is_some()
                && !(producer.has(Feature::RequiredVaryings) && consumer.has(Feature::RequiredVaryings)) => {}
            None => {
                let (name, producer) = (&symbol.variable.name, producer.stage());
                return Err(format!("the {stage:?} stage reads `{name}`, which the {producer:?} stage does not write"));
            }
        }
    }
    Ok(())
}

/// Whether a varying is centroid need not agree: later versions dropped that rule, and drivers never kept it.
fn check_agreement(producer: &LinkedStage, output: &Variable, consumer: &LinkedStage, input: &Variable) -> Result {
    let name = &input.name;
    let ty =
        if consumer.stage() == Stage::Geometry { input.ty.element().map(|it| it.0) } else { Some(input.ty.clone()) };
    if ty.as_ref() != Some(&output.ty) {
        return Err(format!("the declarations of `{name}` differ in type"));
    }
    let [written, read] = [output, input].map(|it| it.decorations.interpolation.unwrap_or(Interpolation::Smooth));
    if written != read {
        return Err(format!("the declarations of `{name}` differ in interpolation"));
    }
    let is_checked = consumer.has(Feature::InvariantInputs) && !producer.units.iter().any(|unit| unit.is_all_invariant);
    if is_checked && output.decorations.invariant != input.decorations.invariant {
        return Err(format!("`{name}` is invariant in only some of its declarations"));
    }
    Ok(())
}

/// GLSL ES 1.00, section 4.6.4.
fn check_builtin_invariance(producer: &LinkedStage, consumer: &LinkedStage) -> Result {
    let is_invariant = |code: &LinkedStage, storage, name| {
        code.find(storage, name).is_some_and(|symbol| code.symbols[symbol].variable.decorations.invariant)
    };
    let is_checked = producer.units.iter().all(|unit| unit.language.is_es() && !unit.is_all_invariant);
    for (output, input) in [("gl_Position", "gl_FragCoord"), ("gl_PointSize", "gl_PointCoord")] {
        if is_checked
            && is_invariant(consumer, Storage::Input, input)
            && !is_invariant(producer, Storage::Output, output)
        {
            return Err(format!("{input} can be invariant only if {output} is"));
        }
    }
    Ok(())
}

/// A colour that fragments read must be interpolated as the front and back colours that are written for it.
fn check_colors(producer: &LinkedStage, consumer: &LinkedStage) -> Result {
    let colors = [
        ("gl_Color", ["gl_FrontColor", "gl_BackColor"]),
        ("gl_SecondaryColor", ["gl_FrontSecondaryColor", "gl_BackSecondaryColor"]),
    ];
    for (input, outputs) in colors {
        let read = consumer.find(Storage::Input, input).map(|symbol| &consumer.symbols[symbol].variable);
        let Some(read) = read.filter(|it| it.is_named()) else { continue };
        let written = outputs.into_iter().filter_map(|name| producer.find(Storage::Output, name));
        let mut written = written.map(|symbol| &producer.symbols[symbol].variable).filter(|it| it.is_assigned);
        if let Some(other) = written.find(|it| it.decorations.interpolation != read.decorations.interpolation) {
            return Err(format!("{} and {input} differ in interpolation", other.name));
        }
    }
    Ok(())
}
