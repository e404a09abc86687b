//! The declarations that are only a layout, and what they say about a stage as a whole (GLSL 4.60, sections 4.4.1 and
//! 4.4.2). Among that is the length of the inputs and outputs that have an element for each vertex.

use super::Parser;
use super::layouts::{LayoutId, LayoutList, in_words, misplaced, within};
use super::qualifiers::Qualifiers;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{StageDeclarations, Storage, Variable};
use crate::glsl::types::Type;
use crate::{Stage, limits};

/// Where transform feedback takes an output from, and where it puts it.
#[derive(Clone, Copy, Default)]
pub struct Feedback {
    pub stream: usize,
    pub buffer: usize,
    /// In words. An output without one is not captured.
    pub offset: Option<usize>,
}

fn between(word: &Token, value: usize, least: usize, most: usize) -> Result<usize> {
    if !(least..=most).contains(&value) {
        return word.at.error(format_args!("{} is above {most}, or below {least}", word.text));
    }
    Ok(value)
}

/// Adds what one item of `layout(…) in;` or `layout(…) out;` says.
fn add_stage_item(declared: &mut StageDeclarations, word: &Token, id: LayoutId, storage: Storage) -> Result {
    use Storage::{Input, Output};
    match (id, storage) {
        (LayoutId::Primitive(input @ Some(_), _), Input) => declared.input = input,
        (LayoutId::Primitive(_, output @ Some(_)), Output) => declared.output = output,
        (LayoutId::MaxVertices(count), Output) => {
            declared.max_vertices = Some(between(word, count, 0, limits::GEOMETRY_VERTICES)?)
        }
        (LayoutId::Invocations(count), Input) => {
            declared.invocations = Some(between(word, count, 1, limits::GEOMETRY_INVOCATIONS)?)
        }
        (LayoutId::Vertices(count), Output) => {
            declared.vertices = Some(between(word, count, 1, limits::PATCH_VERTICES)?)
        }
        (LayoutId::Domain(domain), Input) => declared.domain = Some(domain),
        (LayoutId::Spacing(spacing), Input) => declared.spacing = Some(spacing),
        (LayoutId::Clockwise(is_clockwise), Input) => declared.is_clockwise = Some(is_clockwise),
        (LayoutId::PointMode, Input) => declared.makes_points = true,
        (LayoutId::EarlyTests, Input) => declared.has_early_tests = true,
        (LayoutId::BlendSupport(modes), Output) => declared.blend_modes |= modes,
        (LayoutId::LocalSize(axis, size), Input) => {
            declared.local_size.get_or_insert([1; 3])[axis] =
                between(word, size, 1, limits::WORK_GROUP_SIZE[axis])? as u32
        }
        _ => return misplaced(word),
    }
    Ok(())
}

impl Parser<'_> {
    pub(super) fn declare_for_stage(&mut self, declared: StageDeclarations, at: Position) -> Result {
        at.check(self.unit.declared.merge(declared).map_err(|what| format!("another {what} was declared before")))
    }

    /// Takes the items about streams and transform feedback out of the layout of an output.
    pub(super) fn feedback(&mut self, layout: &mut LayoutList) -> Result<Feedback> {
        let (mut feedback, mut stride) = (Feedback { offset: None, ..self.feedback_defaults }, None);
        for (word, id) in std::mem::take(layout) {
            match id {
                LayoutId::Stream(stream) => feedback.stream = within(&word, stream, 1, limits::STREAMS)?,
                LayoutId::FeedbackBuffer(buffer) => {
                    feedback.buffer = within(&word, buffer, 1, limits::FEEDBACK_BUFFERS)?
                }
                LayoutId::FeedbackOffset(bytes) => feedback.offset = Some(in_words(&word, bytes)?),
                LayoutId::FeedbackStride(bytes) => stride = Some((word.at, in_words(&word, bytes)?)),
                _ => layout.push((word, id)),
            }
            use LayoutId::{FeedbackBuffer, FeedbackOffset, FeedbackStride};
            self.unit.declared.captures |= matches!(id, FeedbackBuffer(_) | FeedbackOffset(_) | FeedbackStride(_));
        }
        if let Some((at, words)) = stride {
            let mut declared = StageDeclarations::default();
            declared.strides[feedback.buffer] = Some(words);
            self.declare_for_stage(declared, at)?;
        }
        Ok(feedback)
    }

    /// Parses the end of a declaration such as `layout(…) in;`.
    pub(super) fn default_layout(&mut self, qualifiers: &Qualifiers, storage: Storage) -> Result {
        let (at, mut layout) = (self.take().at, qualifiers.layout.clone());
        if layout.is_empty() || qualifiers.decorations != Default::default() {
            return at.error("only a layout can be declared without a type");
        }
        if storage.has_layout() {
            // Shaders leave the type out of `layout(binding = …, offset = …) uniform atomic_uint;`. Mesa ignores that.
            let is_for_counters = layout.iter().any(|it| matches!(it.1, LayoutId::Offset(_)));
            if is_for_counters && storage == Storage::Uniform && self.language.has(Feature::UntypedCounterDefaults) {
                self.log.warning(at, "without the type atomic_uint, `binding` and `offset` have no effect");
                layout.retain(|it| !matches!(it.1, LayoutId::Binding(_) | LayoutId::Offset(_)));
            }
            let defaults = self.block_defaults(storage);
            return layout.iter().try_for_each(|(word, id)| defaults.set(word, *id, storage));
        }
        if storage == Storage::Output {
            self.feedback_defaults = self.feedback(&mut layout)?;
            if self.feedback_defaults.offset.is_some() {
                return at.error("xfb_offset needs a variable or a block");
            }
        }
        let earlier = self.unit.declared.vertices_of(storage, self.stage());
        self.stage_layout(&layout, storage, at)?;
        match self.unit.declared.vertices_of(storage, self.stage()) {
            Some(vertices) if earlier.is_none() => self.size_earlier_arrays(storage, vertices, at),
            _ => Ok(()),
        }
    }

    /// Of the values that an item is given, the last counts. Items without values must not contradict each other.
    fn stage_layout(&mut self, layout: &LayoutList, storage: Storage, at: Position) -> Result {
        let mut declared = StageDeclarations::default();
        for (word, id) in layout {
            let before = declared;
            add_stage_item(&mut declared, word, *id, storage)?;
            let repeats_input = before.input.is_some() && matches!(id, LayoutId::Primitive(..));
            let mut valueless =
                StageDeclarations { local_size: None, max_vertices: None, invocations: None, vertices: None, ..before };
            if repeats_input && !self.language.has(Feature::RepeatedLayouts) || valueless.merge(declared).is_err() {
                return word.at.error(format_args!("`{}` follows another qualifier of its kind", word.text));
            }
        }
        let most = limits::WORK_GROUP_INVOCATIONS;
        if declared.local_size.is_some_and(|size| size.iter().product::<u32>() as usize > most) {
            return at.error(format_args!("a work group has more than {most} invocations"));
        }
        self.declare_for_stage(declared, at)
    }

    /// Gives the arrays that were declared before the number of vertices an element for each vertex.
    fn size_earlier_arrays(&mut self, storage: Storage, vertices: usize, at: Position) -> Result {
        let (stage, unit) = (self.stage(), &mut self.unit);
        let is_plain = |it: &Variable| it.storage == storage && it.block_dimensions == 0 && it.is_per_vertex_in(stage);
        let of_variables = unit.variables.iter_mut().filter(|it| is_plain(it)).filter_map(|it| match &mut it.ty {
            Type::Array(_, length) => Some((length, it.used_length)),
            _ => None,
        });
        let blocks = unit.blocks.iter_mut().filter(|it| it.storage == storage && it.is_per_vertex_in(stage));
        for (length, used) in
            of_variables.chain(blocks.filter_map(|it| Some((it.lengths.first_mut()?, it.used_length))))
        {
            if used > vertices || ![0, vertices].contains(length) {
                return at.error(format_args!("an earlier array does not suit a primitive of {vertices} vertices"));
            }
            *length = vertices;
        }
        Ok(())
    }

    /// Checks or completes the length of an input or an output that has an element for each vertex.
    pub(super) fn size_per_vertex(&mut self, storage: Storage, length: Option<&mut usize>, name: &Token) -> Result {
        let Some(length) = length else {
            return name.at.error(format_args!("`{}` must be an array, with an element for each vertex", name.text));
        };
        let vertices = self.unit.declared.vertices_of(storage, self.stage());
        match (*length, vertices.or(self.per_vertex_length)) {
            (0, _) => *length = vertices.unwrap_or(0),
            (length, Some(others)) if length != others => {
                return name.at.error(format_args!("`{}` must have {others} elements, one for each vertex", name.text));
            }
            (length, _) if vertices.is_none() => self.per_vertex_length = Some(length),
            _ => {}
        }
        Ok(())
    }

    /// `gl_WorkGroupSize`, which exists once the size is declared.
    pub(super) fn work_group_size(&self) -> Option<Vec<u32>> {
        self.unit.declared.local_size.filter(|_| self.stage() == Stage::Compute).map(Vec::from)
    }
}
