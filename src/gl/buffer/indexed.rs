//! The numbered binding points of buffers (OpenGL 4.6, section 6.1.1).

use super::Binding;
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use render::Buffer;
use std::ops::Range;

pub const UNIFORM_BINDINGS: usize = 84;
/// Shaders read a copy, so any offset would do. This is that of a `vec4`, and is what programs meet on Mesa.
pub const UNIFORM_ALIGNMENT: usize = 16;
const STORAGE_ALIGNMENT: usize = 16;

/// Each target, and the queries of a point's buffer, start and size.
const QUERIES: [(u32, [u32; 3]); 4] = [
    (SHADER_STORAGE_BUFFER, [SHADER_STORAGE_BUFFER_BINDING, SHADER_STORAGE_BUFFER_START, SHADER_STORAGE_BUFFER_SIZE]),
    (ATOMIC_COUNTER_BUFFER, [ATOMIC_COUNTER_BUFFER_BINDING, ATOMIC_COUNTER_BUFFER_START, ATOMIC_COUNTER_BUFFER_SIZE]),
    (UNIFORM_BUFFER, [UNIFORM_BUFFER_BINDING, UNIFORM_BUFFER_START, UNIFORM_BUFFER_SIZE]),
    (
        TRANSFORM_FEEDBACK_BUFFER,
        [TRANSFORM_FEEDBACK_BUFFER_BINDING, TRANSFORM_FEEDBACK_BUFFER_START, TRANSFORM_FEEDBACK_BUFFER_SIZE],
    ),
];

pub(super) fn limit(pname: u32) -> Option<Values> {
    Some(match pname {
        MAX_SHADER_STORAGE_BUFFER_BINDINGS => render::STORAGE_BINDINGS.values(),
        MAX_ATOMIC_COUNTER_BUFFER_BINDINGS => render::COUNTER_BINDINGS.values(),
        SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT => STORAGE_ALIGNMENT.values(),
        _ => return None,
    })
}

#[derive(Clone, Default)]
pub struct BufferRange {
    pub buffer: Binding,
    pub offset: usize,
    /// None for all that the buffer has from the offset on, whatever size it is given later.
    pub len: Option<usize>,
}

type Answer = fn(&BufferRange) -> Values;

impl BufferRange {
    pub fn whole(buffer: Binding) -> Self {
        Self { buffer, offset: 0, len: None }
    }

    /// Checks a range for a target. It gets its buffer afterwards, so that a wrong range makes no object.
    pub fn checked(target: u32, offset: isize, len: Option<isize>) -> Result<Self> {
        require!(len.is_none_or(|len| len > 0), INVALID_VALUE, "the range is empty");
        let (offset, len): (usize, _) = (offset.convert()?, len.map(|len| len as usize));
        let is_aligned = match target {
            TRANSFORM_FEEDBACK_BUFFER => (offset | len.unwrap_or(0)).is_multiple_of(4),
            ATOMIC_COUNTER_BUFFER => offset.is_multiple_of(4),
            SHADER_STORAGE_BUFFER => offset.is_multiple_of(STORAGE_ALIGNMENT),
            _ => offset.is_multiple_of(UNIFORM_ALIGNMENT),
        };
        require!(is_aligned, INVALID_VALUE, "the range is not aligned");
        Ok(Self { buffer: Binding::default(), offset, len })
    }

    /// The part of the range that lies in a buffer of some size.
    pub fn within(&self, size: usize) -> Range<usize> {
        self.offset.min(size)..self.offset.saturating_add(self.len.unwrap_or(usize::MAX)).min(size)
    }

    /// The bytes of the range that the buffer has.
    pub fn size(&self) -> usize {
        self.buffer.as_ref().map_or(0, |buffer| self.within(buffer.lock().size()).len())
    }

    /// The storage and the bytes of it that the shaders of the next draw or dispatch reach.
    pub fn lend(&self, renderer: &mut render::Renderer, is_written: bool) -> Option<(Arc<Buffer>, Range<usize>)> {
        let store = self.buffer.as_ref()?.lock().lend(renderer, is_written);
        let range = self.within(store.size());
        Some((store, range))
    }

    /// The target of a query that asks about a range, and what answers it.
    pub fn query(pname: u32) -> Option<(u32, Answer)> {
        let answers: [Answer; 3] =
            [|it| it.buffer.name().values(), |it| it.offset.values(), |it| it.len.unwrap_or(0).values()];
        QUERIES.iter().find_map(|&(target, names)| Some((target, answers[names.iter().position(|&it| it == pname)?])))
    }
}

impl Context {
    fn buffer_ranges(&mut self, target: u32) -> Result<&mut [BufferRange]> {
        Ok(match target {
            UNIFORM_BUFFER => &mut self.buffers.uniform_ranges,
            SHADER_STORAGE_BUFFER => &mut self.buffers.storage_ranges,
            ATOMIC_COUNTER_BUFFER => &mut self.buffers.counter_ranges,
            TRANSFORM_FEEDBACK_BUFFER => &mut self.transform_feedback.bound.ranges,
            _ => return Err(invalid_enum(target)),
        })
    }

    fn buffer_range(&mut self, target: u32, index: usize) -> Result<&mut BufferRange> {
        let range = self.buffer_ranges(target)?.get_mut(index);
        range.ok_or_else(|| gl_error!(INVALID_VALUE, "{} has no point {index}", Named(target)))
    }

    fn require_rebindable(&self, target: u32) -> Result {
        let is_in_use = target == TRANSFORM_FEEDBACK_BUFFER && self.transform_feedback.is_active();
        require!(!is_in_use, INVALID_OPERATION, "transform feedback is active");
        Ok(())
    }

    fn bind_indexed(&mut self, target: u32, index: usize, name: u32, offset: isize, len: Option<isize>) -> Result {
        self.buffer_range(target, index)?;
        self.require_rebindable(target)?;
        let range = match name {
            0 if self.features().is_es() => BufferRange::default(),
            // Desktop OpenGL checks the offset even of a range that has no buffer.
            0 => BufferRange::checked(target, offset, None).map(|_| BufferRange::default())?,
            _ => BufferRange::checked(target, offset, len)?,
        };
        let buffer = self.buffer_to_bind(name)?;
        *self.buffer_binding(target)? = buffer.clone();
        self.buffer_range(target, index).map(|own| *own = BufferRange { buffer, ..range })
    }

    pub(crate) fn bind_buffer_base(&mut self, target: u32, index: usize, name: u32) -> Result {
        self.bind_indexed(target, index, name, 0, None)
    }

    pub(crate) fn bind_buffer_offset(&mut self, target: u32, index: usize, name: u32, offset: isize) -> Result {
        self.bind_indexed(one_of(&[TRANSFORM_FEEDBACK_BUFFER])(target)?, index, name, offset, None)
    }

    pub(crate) fn bind_buffer_range(
        &mut self,
        target: u32,
        index: usize,
        name: u32,
        offset: isize,
        len: isize,
    ) -> Result {
        self.bind_indexed(target, index, name, offset, Some(len))
    }

    /// `ranges` has the offsets and the sizes. Without it, the buffers are bound whole.
    pub(crate) fn bind_buffers(
        &mut self,
        target: u32,
        first: usize,
        count: usize,
        names: In<u32>,
        ranges: Option<[In<isize>; 2]>,
    ) -> Result {
        let points = self.buffer_ranges(target)?.len();
        self.require_rebindable(target)?;
        bind_each(first, count, points, |point, entry| {
            let range = match ranges.filter(|_| names.at(entry) != 0) {
                Some([offsets, sizes]) => BufferRange::checked(target, offsets.at(entry), Some(sizes.at(entry)))?,
                None => BufferRange::default(),
            };
            let buffer = self.existing_buffer(names.at(entry))?;
            self.buffer_range(target, point).map(|own| *own = BufferRange { buffer, ..range })
        })
    }

    /// Lets go of a deleted buffer.
    pub(super) fn release_buffer_ranges(&mut self, deleted: &Binding) {
        for (target, _) in QUERIES {
            let ranges = self.buffer_ranges(target).into_iter().flatten();
            ranges.filter(|range| range.buffer == *deleted).for_each(|range| *range = BufferRange::default());
        }
    }

    pub(in crate::gl) fn get_buffer_range(&mut self, pname: u32, index: usize) -> Option<Result<Values>> {
        let Some((target, answer)) = BufferRange::query(pname) else {
            return self.arrays.bound.get_buffer(pname, index);
        };
        Some(self.buffer_range(target, index).map(|range| answer(range)))
    }

    /// The bytes that shaders reach at a binding point of storage buffers or of atomic counters, if it has a buffer.
    /// `is_written` says that a draw or a dispatch which may change them comes next. A command may give the buffer
    /// other storage at any time, so the answer holds for that one draw.
    pub(in crate::gl) fn storage_range(
        &mut self,
        target: u32,
        point: usize,
        is_written: bool,
    ) -> Option<(Arc<Buffer>, Range<usize>)> {
        let buffers = &self.buffers;
        let ranges = if target == ATOMIC_COUNTER_BUFFER { &buffers.counter_ranges } else { &buffers.storage_ranges };
        ranges.get(point)?.lend(&mut self.renderer, is_written)
    }

    /// What a uniform block of `size` bytes reads at a binding point: zeroes, as far as there is no buffer. While the
    /// buffer and the range stay as they are, so does the result.
    pub(in crate::gl) fn uniform_block_contents(&self, point: usize, size: usize) -> Result<Arc<Buffer>> {
        let BufferRange { buffer, offset, len } = &self.buffers.uniform_ranges[point];
        match &**buffer {
            Some(buffer) => buffer.lock().snapshot(*offset, len.unwrap_or(usize::MAX), size),
            None => Ok(Arc::new(Buffer::zeroed(size)?)),
        }
    }
}
