//! Lists the uniforms that are in no block, and lays them out in one buffer of words, with no padding.

use rustc_hash::FxHashMap;

use super::globals::merge;
use super::{LinkedStage, Location, Reflection, Result, StageSet, Uniform, UniformList, UniformLocation};
use super::{counters, for_each_part, subroutines};
use crate::glsl::builtins::state_bindings;
use crate::glsl::features::Feature;
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::{SamplerUse, limits, state};

/// The buffer of the uniforms that are in no block.
#[derive(Default)]
pub struct DefaultBlock {
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
}

impl DefaultBlock {
    /// Gives a variable its words, and lists it.
    pub(super) fn add(&mut self, variable: &Variable, stages: StageSet, list: &mut UniformList) -> Result<usize> {
        let (offset, ty, mut next) = (self.words.len(), &variable.ty, variable.decorations.location);
        if variable.is_builtin() {
            self.state.extend(state_bindings(&variable.name, ty.length().unwrap_or(1), offset));
        }
        self.words.extend(variable.value.iter().flat_map(|words| words.iter()));
        self.words.extend(variable.decorations.binding.into_iter().flat_map(|unit| (unit as u32..).take(ty.size())));
        self.words.resize(offset + ty.size(), 0);
        let layout = Layout::new(ty, Packing::Tight, false);
        for_each_part(&mut variable.name.clone(), ty, &layout, offset, &mut |name, ty, _, offset| {
            let location = next;
            next = next.map(|location| location + ty.uniform_locations());
            list.push(Uniform { location, stages, ..Uniform::new(name, ty, offset) })
        })?;
        Ok(offset)
    }
}

/// A uniform with what all stages say about it.
pub(super) struct Merged {
    pub variable: Variable,
    /// Those that use it.
    pub stages: StageSet,
    offset: Option<usize>,
}

/// Joins two stages' declarations of a uniform or a buffer variable.
fn merge_stages(variable: &mut Variable, other: &Variable, counts_unused: bool) -> Result {
    let must_agree = other.block.is_none() && (counts_unused || variable.is_named() && other.is_named());
    // One stage may only write an image that another only reads. Each compile has checked its own use.
    if other.block.is_none() {
        variable.decorations.memory = other.decorations.memory;
    }
    merge(variable, other)?;
    if must_agree
        && (variable.precision != other.precision || variable.ty.field_precisions() != other.ty.field_precisions())
    {
        return Err(format!("the declarations of `{}` differ in precision", other.name));
    }
    Ok(())
}

/// The place of each uniform and buffer variable in the list of merged ones.
type Numbers = FxHashMap<(String, Storage), usize>;

/// Subroutine uniforms are left out, since each stage has its own.
fn merge_all(stages: &[LinkedStage]) -> Result<(Vec<Merged>, Numbers)> {
    let counts_unused = stages.iter().all(|code| code.has(Feature::UnusedPrecisionCounts));
    let (mut merged, mut numbers) = (Vec::<Merged>::new(), FxHashMap::default());
    for code in stages {
        for symbol in code.symbols.iter().filter(|it| it.variable.storage.has_layout() && !it.variable.is_subroutine())
        {
            let number =
                *numbers.entry((symbol.variable.name.clone(), symbol.variable.storage)).or_insert(merged.len());
            match merged.get_mut(number) {
                Some(earlier) => merge_stages(&mut earlier.variable, &symbol.variable, counts_unused)?,
                None => {
                    merged.push(Merged { variable: symbol.variable.clone(), stages: StageSet::default(), offset: None })
                }
            }
            if symbol.is_used {
                merged[number].stages.insert(code.stage());
            }
        }
    }
    Ok((merged, numbers))
}

pub fn lay_out(stages: &mut [LinkedStage], reflection: &mut Reflection) -> Result<DefaultBlock> {
    let ((mut merged, numbers), mut buffer) = (merge_all(stages)?, DefaultBlock::default());
    let list = &mut reflection.uniforms;
    for Merged { variable, .. } in merged.iter_mut().filter(|it| it.variable.block.is_none()) {
        trim(variable);
        if let Some(first) = variable.decorations.location {
            list.reserve(&variable.name, first, variable.ty.uniform_locations())?;
        }
    }
    let has_given_locations = !list.locations.is_empty();
    for code in stages.iter_mut() {
        let (mut components, mut samplers, mut images) = (0, Vec::new(), Vec::new());
        let is_plain = |it: &Variable| it.block.is_none() && !it.is_subroutine() && !it.is_counter_uniform();
        for symbol in code.used(Storage::Uniform).filter(|symbol| is_plain(&symbol.variable)) {
            let Merged { variable, stages, offset } =
                &mut merged[numbers[&(symbol.variable.name.clone(), Storage::Uniform)]];
            let first = offset.unwrap_or(buffer.words.len());
            list_opaque(&variable.ty, first, &mut samplers, &mut images);
            components += if variable.is_builtin() { 0 } else { variable.ty.size() };
            check_limits(components, samplers.len(), images.len())?;
            if offset.replace(first).is_none() {
                buffer.add(variable, *stages, list)?;
            }
            (symbol.location, symbol.variable.ty) = (Location::Uniform(first), variable.ty.clone());
        }
        (code.samplers, code.images) = (samplers, images);
        reflection.subroutines[code.stage() as usize] = subroutines::lay_out(code, &mut buffer)?;
    }
    list.assign_locations(|uniform| !uniform.name.starts_with("gl_"));
    let taken = || list.locations.iter().filter(|&&it| it != UniformLocation::Free).count();
    if has_given_locations && taken() > limits::UNIFORM_LOCATIONS {
        return Err(format!("the uniforms take more than {} locations", limits::UNIFORM_LOCATIONS));
    }
    reflection.counter_buffers = counters::lay_out(stages, &merged, list)?;
    Ok(buffer)
}

/// `words` counts the samplers and the images too.
fn check_limits(words: usize, samplers: usize, images: usize) -> Result {
    use limits::{IMAGES, TEXTURE_UNITS, UNIFORM_COMPONENTS};
    if samplers > TEXTURE_UNITS || images > IMAGES || words > UNIFORM_COMPONENTS + samplers + images {
        return Err(format!(
            "a stage uses more than {TEXTURE_UNITS} samplers or {UNIFORM_COMPONENTS} uniform components, or {IMAGES} images"
        ));
    }
    Ok(())
}

/// If a uniform array is indexed only by constants, its active size is the highest index plus one. One whose source
/// says where it lies keeps its size.
pub(super) fn trim(variable: &mut Variable) {
    let is_placed =
        variable.decorations.location.is_some() || variable.is_counter_uniform() || variable.is_subroutine();
    if let Type::Array(_, length) = &mut variable.ty
        && (*length == 0 || variable.whole_uses == 0 && !variable.has_initializer && !is_placed)
    {
        *length = variable.used_length.max(1);
    }
}

fn list_opaque(ty: &Type, mut offset: usize, samplers: &mut Vec<SamplerUse>, images: &mut Vec<SamplerUse>) {
    if !ty.has_opaque() {
        return;
    }
    ty.for_each_leaf(&mut |leaf| {
        match *leaf {
            Type::Sampler(ty) => samplers.push(SamplerUse { ty, offset }),
            Type::Image(ty) => images.push(SamplerUse { ty, offset }),
            _ => {}
        }
        offset += leaf.size();
    });
}
