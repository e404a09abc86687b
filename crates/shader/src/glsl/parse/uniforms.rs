//! The rules for uniforms outside blocks: their locations and bindings, images and atomic counters (GLSL 4.60,
//! sections 4.4.3, 4.4.6, 4.4.7 and 4.10).

use tilegl_pipeline::{IMAGE_UNITS, SAMPLER_UNITS};

use super::Parser;
use super::layouts::{LayoutId, LayoutList, in_words, misplaced, within};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{Decorations, MemoryQualifiers, Variable};
use crate::glsl::types::{Precision, Type};
use crate::{SamplerType, limits};

impl Parser<'_> {
    /// Gives a uniform what its layout says, and checks that against its type.
    pub(super) fn decorate_uniform(&mut self, variable: &mut Variable, layout: &LayoutList, at: Position) -> Result {
        let (count, decorations) = (variable.ty.uniform_locations(), &mut variable.decorations);
        for (word, id) in layout {
            match (*id, variable.ty.innermost()) {
                (LayoutId::Binding(binding), Type::AtomicCounter) => {
                    decorations.binding = Some(within(word, binding, 1, limits::COUNTER_BINDINGS)?)
                }
                (LayoutId::Offset(bytes), Type::AtomicCounter) => decorations.offset = Some(in_words(word, bytes)?),
                (_, Type::AtomicCounter) => return misplaced(word),
                (LayoutId::Location(location), ty) => {
                    self.require_for(Feature::UniformLocations, word);
                    let is_subroutine = matches!(ty, Type::Subroutine(_));
                    let limit = if is_subroutine { limits::SUBROUTINE_LOCATIONS } else { limits::UNIFORM_LOCATIONS };
                    decorations.location = Some(within(word, location, count, limit)?);
                }
                (LayoutId::Binding(unit), Type::Sampler(_)) => {
                    decorations.binding = Some(within(word, unit, count, SAMPLER_UNITS)?)
                }
                (LayoutId::Binding(unit), Type::Image(_)) => {
                    decorations.binding = Some(within(word, unit, count, IMAGE_UNITS)?)
                }
                (LayoutId::Format(format), Type::Image(_)) => decorations.format = Some(format),
                _ => return misplaced(word),
            }
        }
        match *variable.ty.innermost() {
            Type::Image(image) => self.image_problem(image, decorations).map_or(Ok(()), |problem| at.error(problem)),
            Type::AtomicCounter => self.place_counter(variable, at),
            _ => Ok(()),
        }
    }

    fn image_problem(&self, image: SamplerType, decorations: &Decorations) -> Option<&'static str> {
        let is_restricted = self.language.has(Feature::RestrictedImages);
        let [is_read_only, is_write_only] =
            [MemoryQualifiers::READ_ONLY, MemoryQualifiers::WRITE_ONLY].map(|it| decorations.memory.contains(it));
        Some(match decorations.format {
            None if is_restricted || !is_write_only => "the image needs a format in its layout",
            Some(format) if format.texel() != image.texel => "the format does not suit the type of the image",
            Some(format) if is_restricted && !format.is_one_word() && !is_read_only && !is_write_only => {
                "an image of this format must be readonly or writeonly"
            }
            _ => return None,
        })
    }

    /// A counter without an offset follows the last one of its binding point.
    fn place_counter(&mut self, variable: &mut Variable, at: Position) -> Result {
        let Some(binding) = variable.decorations.binding else { return at.error("an atomic counter needs a binding") };
        if variable.precision.is_some_and(|precision| precision != Precision::High) {
            return at.error("an atomic counter must be highp");
        }
        if variable.ty.is_unsized() {
            return at.error("an array of atomic counters needs a size");
        }
        let end = *variable.decorations.offset.get_or_insert(self.counter_offsets[binding]) + variable.ty.size();
        if end > limits::COUNTER_BUFFER_WORDS {
            return at.error(format_args!("a buffer of counters has at most {} bytes", limits::COUNTER_BUFFER_BYTES));
        }
        self.counter_offsets[binding] = end;
        Ok(())
    }

    /// Handles `layout(binding = …, offset = …) uniform atomic_uint;`, which says where the next counter lies.
    pub(super) fn default_counter_offset(&mut self, layout: &LayoutList) -> Result {
        let (mut binding, mut offset) = (None::<usize>, None);
        for (word, id) in layout {
            match *id {
                LayoutId::Binding(point) => binding = Some(within(word, point, 1, limits::COUNTER_BINDINGS)?),
                LayoutId::Offset(bytes) => {
                    offset = Some(within(word, in_words(word, bytes)?, 1, limits::COUNTER_BUFFER_WORDS)?)
                }
                _ => return misplaced(word),
            }
        }
        if let Some((binding, offset)) = binding.zip(offset) {
            self.counter_offsets[binding] = offset;
        }
        Ok(())
    }
}

/// Only images and the members of storage blocks can have memory qualifiers.
pub fn check_memory_qualifiers(memory: MemoryQualifiers, ty: &Type, name: &Token) -> Result {
    if !memory.is_empty() && !matches!(ty.innermost(), Type::Image(_)) {
        return name.at.error("only an image or a buffer variable can have memory qualifiers");
    }
    Ok(())
}
