//! Lists the uniforms of all stages, and lays those outside blocks out in one buffer of words, with no padding.

use super::stage::merge;
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::state_bindings;
use crate::glsl::features::Feature;
use crate::glsl::layout::Layout;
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
    /// In words, in the program's buffer or in its block.
    pub offset: usize,
    pub member: Option<BlockMember>,
}

/// How a uniform lies in its block. A stride is in words, and is 0 if the uniform is no array, or no matrix.
#[derive(Clone, Copy, Debug, Default)]
pub struct BlockMember {
    /// The number of the block, or of the first in an array of them.
    pub block: usize,
    pub array_stride: usize,
    pub matrix_stride: usize,
    pub row_major: bool,
}

#[derive(Default)]
pub struct UniformList {
    pub uniforms: Vec<Uniform>,
    name_bytes: usize,
}

impl UniformList {
    /// Lists a variable, or each of its fields. The member of a block comes with its layout.
    pub fn add(&mut self, name: String, ty: &Type, offset: usize, member: Option<(BlockMember, &Layout)>) {
        let element =
            member.and_then(|(member, layout)| layout.element().map(|(element, stride)| (member, &**element, stride)));
        match ty {
            _ if self.name_bytes > limits::UNIFORM_NAME_BYTES => {}
            Type::Struct(it) => {
                for (number, (field, ty, at)) in it.layout().enumerate() {
                    let own = member.map(|(member, layout)| (member, &layout.fields()[number]));
                    let at = own.map_or(at, |(_, (at, _))| *at);
                    self.add(
                        format!("{name}.{field}"),
                        ty,
                        offset + at,
                        own.map(|(member, (_, own))| (member, &**own)),
                    );
                }
            }
            Type::Array(inner, length) if matches!(**inner, Type::Struct(_)) => {
                let (member, stride) = (element.map(|it| (it.0, it.1)), element.map_or(inner.size(), |it| it.2));
                (0..*length)
                    .for_each(|index| self.add(format!("{name}[{index}]"), inner, offset + index * stride, member));
            }
            _ => {
                let (length, ty) = (if let Type::Array(_, length) = *ty { Some(length) } else { None }, ty.innermost());
                let member = member.map(|(member, _)| BlockMember {
                    array_stride: element.filter(|_| length.is_some()).map_or(0, |it| it.2),
                    matrix_stride: if ty.is_matrix() { Layout::MATRIX_STRIDE } else { 0 },
                    row_major: member.row_major && ty.is_matrix(),
                    ..member
                });
                self.name_bytes += name.len();
                self.uniforms.push(Uniform { name, ty: ty.clone(), length, offset, member });
            }
        }
    }

    pub fn finish(self) -> Result<Vec<Uniform>> {
        if self.name_bytes > limits::UNIFORM_NAME_BYTES {
            return Err(format!("the names of the uniforms have more than {} bytes", limits::UNIFORM_NAME_BYTES));
        }
        Ok(self.uniforms)
    }
}

/// The buffer of the uniforms that are in no block.
#[derive(Default)]
pub struct DefaultBlock {
    pub words: Vec<u32>,
    pub state: Vec<state::Binding>,
}

impl DefaultBlock {
    fn add(&mut self, variable: &Variable, list: &mut UniformList) -> usize {
        let (offset, ty) = (self.words.len(), &variable.ty);
        if variable.is_builtin() {
            let count = if let Type::Array(_, length) = *ty { length } else { 1 };
            self.state.extend(state_bindings(&variable.name, count, offset));
        }
        self.words.extend(variable.value.iter().flat_map(|words| words.iter()));
        self.words.resize(offset + ty.size(), 0);
        list.add(variable.name.clone(), ty, offset, None);
        offset
    }
}

/// Joins two stages' declarations of a uniform.
fn merge_stages(variable: &mut Variable, other: &Variable, counts_unused: bool) -> Result {
    let must_agree = other.block.is_none() && (counts_unused || variable.is_named() && other.is_named());
    merge(variable, other)?;
    if must_agree && (variable.precision != other.precision || !variable.ty.has_precisions_of(&other.ty)) {
        return Err(format!("the declarations of `{}` differ in precision", other.name));
    }
    Ok(())
}

pub fn lay_out(stages: &mut [LinkedStage], list: &mut UniformList) -> Result<DefaultBlock> {
    let counts_unused = stages.iter().all(|code| code.has(Feature::UnusedPrecisionCounts));
    let mut merged: Vec<(Variable, Option<usize>)> = Vec::new();
    let mut numbers = rustc_hash::FxHashMap::default();
    for symbol in stages.iter().flat_map(|code| &code.symbols).filter(|it| it.variable.storage == Storage::Uniform) {
        let number = *numbers.entry(symbol.variable.name.clone()).or_insert(merged.len());
        match merged.get_mut(number) {
            Some((variable, _)) => merge_stages(variable, &symbol.variable, counts_unused)?,
            None => merged.push((symbol.variable.clone(), None)),
        }
    }
    let mut buffer = DefaultBlock::default();
    for code in stages {
        let (mut components, mut samplers) = (0, Vec::new());
        for symbol in code.used(Storage::Uniform).filter(|symbol| symbol.variable.block.is_none()) {
            let (variable, offset) = &mut merged[numbers[&symbol.variable.name]];
            trim(variable);
            components += if variable.is_builtin() { 0 } else { variable.ty.size() };
            if components > limits::UNIFORM_COMPONENTS + samplers.len() + limits::TEXTURE_UNITS {
                break;
            }
            let offset = *offset.get_or_insert_with(|| buffer.add(variable, list));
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
    Ok(buffer)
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
