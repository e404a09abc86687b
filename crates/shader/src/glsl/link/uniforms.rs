//! Lays the uniforms of all stages out in one buffer of words, with no padding.

use super::stage::merge;
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::state_bindings;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::{SamplerUse, limits, state};

/// A uniform as GL lists it: a basic type or a sampler, or an array of them.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// Without the `[0]` of an array.
    pub name: String,
    pub ty: Type,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    pub offset: usize,
}

#[derive(Default)]
pub struct Layout {
    pub uniforms: Vec<Uniform>,
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
    name_bytes: usize,
}

impl Layout {
    fn add(&mut self, variable: &Variable) -> usize {
        let (offset, ty) = (self.words.len(), &variable.ty);
        if variable.is_builtin() {
            let count = if let Type::Array(_, length) = *ty { length } else { 1 };
            self.state.extend(state_bindings(&variable.name, count, offset));
        }
        self.words.extend(variable.value.iter().flat_map(|words| words.iter()));
        self.words.resize(offset + ty.size(), 0);
        self.list(variable.name.clone(), ty, offset);
        offset
    }

    fn list(&mut self, name: String, ty: &Type, offset: usize) {
        if !matches!(ty.innermost(), Type::Struct(_)) {
            self.name_bytes += name.len();
        }
        match ty {
            _ if self.name_bytes > limits::UNIFORM_NAME_BYTES => {}
            Type::Struct(it) => {
                it.layout().for_each(|(field, ty, at)| self.list(format!("{name}.{field}"), ty, offset + at))
            }
            Type::Array(element, length) if matches!(**element, Type::Struct(_)) => {
                (0..*length)
                    .for_each(|index| self.list(format!("{name}[{index}]"), element, offset + index * element.size()));
            }
            Type::Array(element, length) => {
                self.uniforms.push(Uniform { name, ty: (**element).clone(), length: Some(*length), offset })
            }
            _ => self.uniforms.push(Uniform { name, ty: ty.clone(), length: None, offset }),
        }
    }
}

pub fn lay_out(stages: &mut [LinkedStage]) -> Result<Layout> {
    let mut merged: Vec<(Variable, Option<usize>)> = Vec::new();
    let mut numbers = rustc_hash::FxHashMap::default();
    for symbol in stages.iter().flat_map(|code| &code.symbols).filter(|it| it.variable.storage == Storage::Uniform) {
        let number = *numbers.entry(symbol.variable.name.clone()).or_insert(merged.len());
        match merged.get_mut(number) {
            Some((variable, _)) => merge(variable, &symbol.variable)?,
            None => merged.push((symbol.variable.clone(), None)),
        }
    }
    let mut layout = Layout::default();
    for code in stages {
        let (mut components, mut samplers) = (0, Vec::new());
        for symbol in code.used(Storage::Uniform) {
            let (variable, offset) = &mut merged[numbers[&symbol.variable.name]];
            trim(variable);
            components += if variable.is_builtin() { 0 } else { variable.ty.size() };
            if components > limits::UNIFORM_COMPONENTS + samplers.len() + limits::TEXTURE_UNITS {
                break;
            }
            let offset = *offset.get_or_insert_with(|| layout.add(variable));
            (symbol.location, symbol.variable.ty) = (Location::Uniform(offset), variable.ty.clone());
            list_samplers(&variable.ty, offset, &mut samplers);
        }
        if samplers.len() > limits::TEXTURE_UNITS
            || components.saturating_sub(samplers.len()) > limits::UNIFORM_COMPONENTS
        {
            let (samplers, components) = (limits::TEXTURE_UNITS, limits::UNIFORM_COMPONENTS);
            return Err(format!("a stage uses more than {samplers} samplers or {components} uniform components"));
        }
        code.samplers = samplers;
    }
    if layout.name_bytes > limits::UNIFORM_NAME_BYTES {
        return Err(format!("the names of the uniforms have more than {} bytes", limits::UNIFORM_NAME_BYTES));
    }
    Ok(layout)
}

/// If a uniform array is indexed only by constants, its active size is the highest index plus one.
fn trim(variable: &mut Variable) {
    if let Type::Array(_, length) = &mut variable.ty
        && variable.whole_uses == 0
        && !variable.has_initializer
    {
        *length = variable.used_length.max(1);
    }
}

fn list_samplers(ty: &Type, mut offset: usize, samplers: &mut Vec<SamplerUse>) {
    ty.for_each_leaf(&mut |leaf| {
        if let Type::Sampler(ty) = *leaf {
            samplers.push(SamplerUse { ty, offset });
        }
        offset += leaf.size();
    });
}
