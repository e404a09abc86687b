//! Finds the outputs that transform feedback captures, and their places in its buffers (OpenGL 4.6, section 11.1.2.1).

use tilegl_pipeline::shader::varying;

use super::{Capture, CaptureBuffer, LinkedStage, Request, Result, for_each_part, subscripts};
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::{Scalar, Type};
use crate::limits::{CAPTURED_COMPONENTS, FEEDBACK_BUFFERS};

/// Reads `[n]` at the start of a path.
fn subscript(path: &str) -> Option<(usize, &str)> {
    let (digits, rest) = path.strip_prefix('[')?.split_once(']')?;
    Some((digits.parse().ok().filter(|_| !digits.starts_with('+'))?, rest))
}

/// The type and the first word of the part that a path such as `[2].a` leads to. It cannot be a structure.
fn follow<'a>(mut ty: &'a Type, mut path: &str) -> Option<(&'a Type, usize)> {
    let mut offset = 0;
    while !path.is_empty() {
        (ty, offset, path) = match ty {
            Type::Array(element, length) => {
                let (index, rest) = subscript(path).filter(|it| it.0 < *length)?;
                (&**element, offset + index * element.size(), rest)
            }
            Type::Struct(structure) => {
                let path = path.strip_prefix('.')?;
                let (name, rest) = path.split_at(path.find(['.', '[']).unwrap_or(path.len()));
                structure.layout().find(|it| it.0 == name).map(|(_, ty, at)| (ty, offset + at, rest))?
            }
            _ => return None,
        };
    }
    ty.innermost().basic().map(|_| (ty, offset))
}

/// The part of a variable that a name stands for, if the name is that variable's.
fn part<'a>(variable: &'a Variable, name: &str) -> Option<(&'a Type, usize)> {
    let Some((block, member)) = variable.name.split_once('.').filter(|_| variable.block_dimensions > 0) else {
        return follow(&variable.ty, name.strip_prefix(&variable.name)?);
    };
    // In `Block[1].member`, the indices of the member's outer arrays stand before its name.
    let (indices, rest) = name.strip_prefix(block)?.split_once('.')?;
    let has_all_indices = indices.matches('[').count() == variable.block_dimensions;
    follow(&variable.ty, &format!("{indices}{}", rest.strip_prefix(member).filter(|_| has_all_indices)?))
}

fn too_large<T>() -> Result<T> {
    Err(format!("transform feedback has {FEEDBACK_BUFFERS} buffers, of {CAPTURED_COMPONENTS} components each"))
}

#[derive(Default)]
struct Captures {
    listed: Vec<Capture>,
    buffers: Vec<CaptureBuffer>,
    /// Whether each buffer has doubles.
    has_doubles: [bool; FEEDBACK_BUFFERS],
}

impl Captures {
    /// Makes a buffer have at least this many words.
    fn grow(&mut self, buffer: usize, words: usize) -> Result<&mut CaptureBuffer> {
        if buffer >= FEEDBACK_BUFFERS || words > CAPTURED_COMPONENTS {
            return too_large();
        }
        self.buffers.resize_with(self.buffers.len().max(buffer + 1), Default::default);
        let own = &mut self.buffers[buffer];
        own.words.resize(own.words.len().max(words), None);
        Ok(own)
    }

    fn end_of(&self, buffer: usize) -> usize {
        self.buffers.get(buffer).map_or(0, |it| it.words.len())
    }

    /// Captures a basic type, or an array of them, from some slots of a stream.
    fn add(
        &mut self,
        name: &str,
        ty: &Type,
        (buffer, offset): (usize, usize),
        stream: usize,
        slots: &[usize],
    ) -> Result {
        if self.buffers.iter().flat_map(|it| it.words.iter().flatten()).any(|slot| slots.contains(slot)) {
            return Err(format!("`{name}` is captured twice"));
        }
        let own = self.grow(buffer, offset + slots.len())?;
        if own.stream != stream && own.words.iter().any(Option::is_some) {
            return Err(format!("`{name}` is of another stream than the rest of its buffer"));
        }
        own.stream = stream;
        if own.words[offset..].iter_mut().zip(slots).any(|(word, &slot)| word.replace(slot).is_some()) {
            return Err(format!("`{name}` overlaps another output in its buffer"));
        }
        self.has_doubles[buffer] |= ty.has_doubles();
        let (ty, length) = (ty.innermost().clone(), ty.size() / ty.innermost().size());
        self.listed.push(Capture { name: name.into(), ty, length, buffer, offset });
        Ok(())
    }

    /// Captures the names from `glTransformFeedbackVaryings`.
    fn add_named(&mut self, code: &mut LinkedStage, request: &Request) -> Result {
        let mut buffer = 0;
        for name in &request.captures {
            let offset = self.end_of(buffer);
            let skipped = match name.strip_prefix("gl_SkipComponents") {
                Some(count @ ("1" | "2" | "3" | "4")) => count.parse().ok(),
                _ => (name == "gl_NextBuffer").then_some(0),
            };
            if let Some(length) = skipped {
                self.grow(buffer, offset + length)?;
                self.listed.push(Capture { name: name.clone(), ty: Type::Void, length, buffer, offset });
            } else {
                let (ty, stream, slots) = find(code, name)?;
                self.add(name, &ty, (buffer, offset), stream, &slots)?;
            }
            buffer += usize::from(request.captures_separately || skipped == Some(0));
        }
        Ok(())
    }

    /// Captures an output that has an `xfb_offset`. Each block of an array goes to a buffer of its own.
    fn add_declared(&mut self, code: &mut LinkedStage, symbol: usize, (first, offset): (usize, usize)) -> Result {
        code.place_output(symbol)?;
        let (slots, variable) = (code.symbols[symbol].slots(code.stage()), &code.symbols[symbol].variable);
        let lengths: Vec<_> =
            (0..variable.block_dimensions).filter_map(|it| variable.ty.stripped(it).length()).collect();
        let (ty, layout) = (variable.member_type(), Layout::new(variable.member_type(), Packing::Captured, false));
        for (element, mut slots) in slots.chunks(ty.size()).enumerate() {
            let mut name = variable.name.replacen('.', &(subscripts(&lengths, element) + "."), 1);
            for_each_part(&mut name, ty, &layout, offset, &mut |name, ty, _, offset| {
                let own = slots.split_off(..ty.size()).unwrap_or_default();
                self.add(name, ty, (first + element, offset), variable.decorations.stream, own)
            })?;
            self.grow(first + element, offset + layout.size)?;
        }
        Ok(())
    }

    /// Gives each buffer that captures anything the stride from the source, or else one that keeps its doubles aligned.
    fn set_strides(&mut self, declared: [Option<usize>; FEEDBACK_BUFFERS]) -> Result {
        for (buffer, stride) in declared.into_iter().enumerate() {
            let (end, alignment) = (self.end_of(buffer), 1 + usize::from(self.has_doubles[buffer]));
            match stride.unwrap_or(end.next_multiple_of(alignment)) {
                stride if stride > CAPTURED_COMPONENTS => return too_large(),
                stride if stride < end || stride % alignment != 0 => {
                    return Err(format!("the xfb_stride of buffer {buffer} is too small, or misaligns its doubles"));
                }
                stride if end > 0 => _ = self.grow(buffer, stride)?,
                _ => {}
            }
        }
        Ok(())
    }
}

/// The type, the stream and the slots of the output that a name stands for.
fn find(code: &mut LinkedStage, name: &str) -> Result<(Type, usize, Vec<usize>)> {
    let mut outputs = code.symbols.iter().enumerate().filter(|(_, it)| it.variable.storage == Storage::Output);
    let found = outputs.find_map(|(symbol, it)| part(&it.variable, name).map(|(ty, at)| (symbol, ty.clone(), at)));
    Ok(match (found, name) {
        (Some((symbol, ty, at)), _) => {
            code.place_output(symbol)?;
            let slots = code.symbols[symbol].slots(code.stage())[at..at + ty.size()].to_vec();
            (ty, code.symbols[symbol].variable.decorations.stream, slots)
        }
        // These two exist even if no source mentions them.
        (None, "gl_Position") => (Type::vector(Scalar::Float, 4), 0, (varying::POSITION..).take(4).collect()),
        (None, "gl_PointSize") => (Type::FLOAT, 0, vec![varying::POINT_SIZE]),
        _ => return Err(format!("`{name}` is to be captured, but the {:?} stage has no such output", code.stage())),
    })
}

/// `code` is the last stage that works on vertices. If its source has `xfb_` qualifiers, the request's names are ignored.
pub fn place(code: &mut LinkedStage, request: &Request) -> Result<(Vec<Capture>, Vec<CaptureBuffer>)> {
    let mut captures = Captures::default();
    if !code.declared.captures {
        return captures.add_named(code, request).map(|()| (captures.listed, captures.buffers));
    }
    for symbol in 0..code.symbols.len() {
        if let Some(place) = code.symbols[symbol].variable.decorations.capture {
            captures.add_declared(code, symbol, place)?;
        }
    }
    captures.set_strides(code.declared.strides)?;
    captures.listed.sort_by_key(|it| (it.buffer, it.offset));
    Ok((captures.listed, captures.buffers))
}
