//! Connects each stage's outputs with the next stage's inputs. A varying that nothing reads or captures gets no slot.

use rustc_hash::FxHashMap;
use tilegl_pipeline::CLIP_PLANES;
use tilegl_pipeline::shader::varying::{self, Interpolation};

use super::blocks::check_connection;
use super::{LinkedStage, Location, Result};
use crate::Stage;
use crate::glsl::builtins::{SystemValue, is_per_vertex, patch_word, varying_slot};
use crate::glsl::features::Feature;
use crate::glsl::tree::{InterfaceBlock, PER_VERTEX, Storage, Variable};

pub fn connect(stages: &mut [LinkedStage], is_separable: bool) -> Result {
    let count = stages.len();
    for (number, code) in stages.iter_mut().enumerate() {
        check_clipping(code)?;
        locate_builtins(code);
        let sides = [(Storage::Input, Stage::Vertex, 0), (Storage::Output, Stage::Fragment, count - 1)];
        for (storage, without_varyings, end) in sides {
            match code.stage() {
                stage if stage == without_varyings => {}
                _ if is_separable && number == end => code.place_open(storage)?,
                // Compilers of SPIR-V that number locations themselves let outputs overlap. Here each gets its own slots.
                _ if storage == Storage::Output && code.is_spirv() => {}
                _ => _ = code.located(storage)?,
            }
        }
    }
    // After the fixed-function vertex stage, a shader's own varyings are 0.
    for consumer in 1..count {
        let (earlier, later) = stages.split_at_mut(consumer);
        if is_separable && later[0].stage() != Stage::Fragment && !later[0].is_spirv() {
            check_redeclared(&earlier[consumer - 1], Storage::Output)?;
            check_redeclared(&later[0], Storage::Input)?;
        }
        connect_pair(&mut earlier[consumer - 1], &mut later[0])?;
    }
    // The invocations of a control shader can read each other's outputs, even those that no later stage reads.
    for code in stages.iter_mut().filter(|code| code.stage() == Stage::TessControl) {
        let used: Vec<_> = code.own(Storage::Output).filter(|&symbol| code.symbols[symbol].is_used).collect();
        used.into_iter().try_for_each(|symbol| code.place_output(symbol).map(drop))?;
    }
    Ok(())
}

/// Like other drivers, this asks for a redeclaration only between two stages that work on vertices. At the open
/// ends of a program, many shaders have none.
fn check_redeclared(code: &LinkedStage, storage: Storage) -> Result {
    let is_member = |it: &Variable| it.storage == storage && is_per_vertex(&it.name);
    let is_used = code.symbols.iter().any(|symbol| symbol.is_used && is_member(&symbol.variable));
    if is_used
        && code.has(Feature::RequiredPerVertex)
        && code.block(storage, PER_VERTEX).is_none_or(|it| it.is_implicit)
    {
        return Err(format!("the {:?} stage of a separable program must redeclare {PER_VERTEX}", code.stage()));
    }
    Ok(())
}

/// A stage that reads `gl_in` as it is built in needs all of its members from the stage before (GLSL 4.60, section 7.1).
fn check_gl_in(output: &InterfaceBlock, consumer: &LinkedStage, input: &InterfaceBlock) -> Result {
    let is_read = || input.members.iter().any(|(_, symbol)| consumer.symbols[symbol.0].is_used);
    let is_complete = || input.members.iter().all(|(name, _)| output.members.iter().any(|it| it.0 == *name));
    let is_checked = input.is_implicit && !output.is_implicit && consumer.has(Feature::RequiredPerVertex);
    if is_checked && is_read() && !is_complete() {
        return Err(format!(
            "the {:?} stage must redeclare {PER_VERTEX}, as the stage before it does",
            consumer.stage()
        ));
    }
    Ok(())
}

fn check_clipping(code: &LinkedStage) -> Result {
    if code.writes("gl_ClipVertex") && (code.writes("gl_ClipDistance") || code.writes("gl_CullDistance")) {
        return Err("a stage may write gl_ClipVertex or gl_ClipDistance and gl_CullDistance, but not both".into());
    }
    let length = |name| {
        let output = code.find(Storage::Output, name).map(|symbol| &code.symbols[symbol].variable);
        output.filter(|it| it.is_assigned || it.member_type().size() > 1).map_or(0, |it| it.member_type().size())
    };
    if length("gl_ClipDistance") + length("gl_CullDistance") > CLIP_PLANES {
        return Err(format!("gl_ClipDistance and gl_CullDistance have more than {CLIP_PLANES} elements together"));
    }
    Ok(())
}

/// The attributes and the outputs of the fragment stage get their places later.
fn locate_builtins(code: &mut LinkedStage) {
    let stage = code.stage();
    for symbol in code.symbols.iter_mut().filter(|symbol| symbol.variable.is_builtin()) {
        let name = symbol.variable.name.as_str();
        let location = match symbol.variable.storage {
            Storage::Output if stage != Stage::Fragment => varying_slot(name).map(Location::Output),
            Storage::Input => (SystemValue::named(name, stage).map(Location::System))
                .or_else(|| varying_slot(name).filter(|_| stage != Stage::Vertex).map(Location::Varying)),
            _ => continue,
        };
        symbol.location = location.or_else(|| patch_word(name).map(Location::Patch)).unwrap_or(Location::Private);
    }
}

/// Each input of the consumer's own, with the output of the producer that feeds it, if there is one. Two that both have
/// a location are matched by that, and all others by their names.
fn pairs(producer: &LinkedStage, consumer: &LinkedStage) -> Result<Vec<(Option<usize>, usize)>> {
    for input in consumer.blocks.iter().filter(|block| block.storage == Storage::Input) {
        if let Some(output) = producer.block(Storage::Output, &input.name) {
            check_gl_in(output, consumer, input)?;
            check_connection((output, producer.stage()), (input, consumer.stage()))?;
        }
    }
    let place = |it: &Variable| Some((it.decorations.location?, it.decorations.component));
    let outputs = || producer.own(Storage::Output).map(|symbol| (&producer.symbols[symbol].variable, symbol));
    let by_name: FxHashMap<_, _> = outputs().map(|(it, symbol)| (it.matching_name(), (place(it), symbol))).collect();
    let by_place: FxHashMap<_, _> = outputs().filter_map(|(it, symbol)| Some((place(it)?, symbol))).collect();
    let pair = |input: usize| {
        let variable = &consumer.symbols[input].variable;
        let (own, named) = (place(variable), by_name.get(&variable.matching_name()));
        let named = named.filter(|it| it.0.and(own).is_none()).map(|it| it.1);
        Ok((own.and_then(|own| by_place.get(&own).copied()).or(named), input))
    };
    consumer.own(Storage::Input).map(pair).collect()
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
            Some(output) => {
                consumer.symbols[input].location = match producer.place_output(output)? {
                    Location::Output(slot) => Location::Varying(slot),
                    patch => patch,
                }
            }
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
    let (written, read) = (output.vertex_type(producer.stage()), input.vertex_type(consumer.stage()));
    // In SPIR-V, an input may take only the first components of a vector (OpenGL 4.6, section 7.4.2).
    let is_prefix = matches!((written.basic(), read.basic()), (Some((a, rows, 1)), Some((b, fewer, 1)))
        if a == b && a.words() == 1 && fewer < rows);
    if !(written.has_shape_of(read) || is_prefix && consumer.is_spirv())
        || input.decorations.patch != output.decorations.patch
    {
        return Err(format!("the declarations of `{name}` differ in type"));
    }
    let [written, read] = [output, input].map(|it| it.decorations.interpolation.unwrap_or(Interpolation::Smooth));
    if written != read && consumer.has(Feature::MatchingInterpolation) {
        return Err(format!("the declarations of `{name}` differ in interpolation"));
    }
    let [written, read] = [output, input].map(|it| it.decorations.sampling == Some(varying::Location::Sample));
    if written != read && consumer.has(Feature::MatchingSampleQualifier) {
        return Err(format!("`{name}` is `sample` in only some of its declarations"));
    }
    if output.decorations.stream > 0 {
        return Err(format!("`{name}` is an input, but goes to a stream that only transform feedback gets"));
    }
    let is_checked =
        consumer.has(Feature::MatchingInvariance) && !producer.units.iter().any(|unit| unit.is_all_invariant);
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
