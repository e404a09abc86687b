//! What some built-in functions ask of their arguments, beyond the types (GLSL 4.60, chapter 8).

use super::Parser;
use crate::Stage;
use crate::glsl::builtins::{Builtin, ImageFunction, Intrinsic, TextureFunction};
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{Expression, Kind, MemoryQualifiers, Storage};

fn refuse(name: &Token, problem: &str) -> Result {
    name.at.error(format_args!("`{}`: {problem}", name.text))
}

impl Parser<'_> {
    pub(super) fn check_builtin_call(&mut self, builtin: Builtin, name: &Token, arguments: &[Expression]) -> Result {
        match builtin {
            Builtin::Function(_) => Ok(()),
            Builtin::Texture(function) => self.check_texture_call(function, name, arguments),
            Builtin::Image(function) => self.check_image_call(function, name, &arguments[0]),
            Builtin::Intrinsic(intrinsic) => self.check_intrinsic_call(intrinsic, name, arguments.first()),
        }
    }

    fn check_texture_call(&mut self, function: TextureFunction, name: &Token, arguments: &[Expression]) -> Result {
        if let Some(offset) = function.constant_offset_argument(self.language)
            && self.fold(&arguments[offset])?.is_none()
        {
            return name.at.error(format_args!("the offset of `{}` must be constant", name.text));
        }
        match function.channel_argument().and_then(|it| arguments.get(it)) {
            Some(channel) if !matches!(self.fold_integer(channel)?, Some(0..4)) => {
                refuse(name, "the component must be a constant from 0 to 3")
            }
            _ => Ok(()),
        }
    }

    fn check_image_call(&mut self, function: ImageFunction, name: &Token, image: &Expression) -> Result {
        let (memory, format) =
            (self.memory_of(image), image.root().and_then(|id| self.variable(id).decorations.format));
        if function.reads() && memory.contains(MemoryQualifiers::WRITE_ONLY) {
            return refuse(name, "the image is writeonly");
        }
        if function.writes() && memory.contains(MemoryQualifiers::READ_ONLY) {
            return refuse(name, "the image is readonly");
        }
        if function.reads() && function.writes() && format.is_some_and(|format| !format.is_one_word()) {
            return refuse(name, "the format of the image must be one channel of 32 bits");
        }
        Ok(())
    }

    fn check_intrinsic_call(&mut self, intrinsic: Intrinsic, name: &Token, first: Option<&Expression>) -> Result {
        let storage = first.and_then(Expression::root).map(|id| self.variable(id).storage);
        match (intrinsic, first) {
            (Intrinsic::Barrier, _) if self.stage() == Stage::TessControl && !self.is_always_reached => {
                refuse(name, "it must be in main, outside all branches and loops, and before any return")
            }
            (Intrinsic::EmitVertex | Intrinsic::EndPrimitive, Some(stream)) => match self.fold_integer(stream)? {
                Some(stream) => {
                    self.unit.declared.last_stream = self.unit.declared.last_stream.max(stream as u32);
                    Ok(())
                }
                None => refuse(name, "the stream must be a constant"),
            },
            (Intrinsic::Atomic(_), Some(target)) if storage.is_some_and(Storage::is_memory) => {
                self.check_assignable(target, name.at)
            }
            (Intrinsic::Atomic(_), _) => refuse(name, "the first argument must be a buffer variable or a shared one"),
            (_, Some(input)) if intrinsic.interpolates() => {
                let is_allowed = match input.kind {
                    Kind::Swizzle(_) => self.language.has(Feature::InterpolatedSwizzles),
                    Kind::Field(..) => self.language.has(Feature::InterpolatedFields),
                    _ => true,
                };
                if storage != Some(Storage::Input) || !is_allowed {
                    return refuse(name, "the first argument must be an input, or an element of one");
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }
}
