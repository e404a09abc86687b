//! The numbered binding points of uniform buffers and transform feedback buffers (OpenGL 3.3, section 2.9.1).

use super::Binding;
use crate::gl::prelude::*;
use render::Buffer;

pub const UNIFORM_BINDINGS: usize = 84;
/// Shaders read a copy, so any offset would do. This is that of a `vec4`, and is what programs meet on Mesa.
pub const UNIFORM_ALIGNMENT: usize = 16;

/// Each target, and the queries of a point's buffer, start and size.
const QUERIES: [(u32, [u32; 3]); 2] = [
    (UNIFORM_BUFFER, [UNIFORM_BUFFER_BINDING, UNIFORM_BUFFER_START, UNIFORM_BUFFER_SIZE]),
    (
        TRANSFORM_FEEDBACK_BUFFER,
        [TRANSFORM_FEEDBACK_BUFFER_BINDING, TRANSFORM_FEEDBACK_BUFFER_START, TRANSFORM_FEEDBACK_BUFFER_SIZE],
    ),
];

#[derive(Clone, Default)]
pub struct BufferRange {
    pub buffer: Binding,
    pub offset: usize,
    /// None for all that the buffer has from the offset on, whatever size it is given later.
    pub len: Option<usize>,
}

impl BufferRange {
    /// The bytes of the range that the buffer has.
    pub fn size(&self) -> usize {
        let rest = self.buffer.as_ref().map_or(0, |buffer| buffer.lock().size().saturating_sub(self.offset));
        rest.min(self.len.unwrap_or(usize::MAX))
    }
}

impl Context {
    fn buffer_range(&mut self, target: u32, index: usize) -> Result<&mut BufferRange> {
        let ranges = match target {
            UNIFORM_BUFFER => &mut self.buffers.uniform_ranges[..],
            TRANSFORM_FEEDBACK_BUFFER => &mut self.transform_feedback.bound.ranges[..],
            _ => return Err(invalid_enum(target)),
        };
        ranges.get_mut(index).ok_or_else(|| gl_error!(INVALID_VALUE, "{} has no point {index}", Named(target)))
    }

    fn bind_indexed(&mut self, target: u32, index: usize, name: u32, offset: usize, len: Option<usize>) -> Result {
        self.buffer_range(target, index)?;
        let is_feedback = target == TRANSFORM_FEEDBACK_BUFFER;
        require!(
            !is_feedback || !self.transform_feedback.is_active(),
            INVALID_OPERATION,
            "transform feedback is active"
        );
        let is_aligned = match is_feedback {
            true => (offset | len.unwrap_or(0)).is_multiple_of(4),
            false => offset.is_multiple_of(UNIFORM_ALIGNMENT),
        };
        require!(is_aligned, INVALID_VALUE, "the range is not aligned");
        let buffer = self.buffer_to_bind(name)?;
        *self.buffer_binding(target)? = buffer.clone();
        self.buffer_range(target, index).map(|range| *range = BufferRange { buffer, offset, len })
    }

    pub(crate) fn bind_buffer_base(&mut self, target: u32, index: usize, name: u32) -> Result {
        self.bind_indexed(target, index, name, 0, None)
    }

    pub(crate) fn bind_buffer_offset(&mut self, target: u32, index: usize, name: u32, offset: usize) -> Result {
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
        if name == 0 {
            return self.bind_buffer_base(target, index, name);
        }
        self.buffer_range(target, index)?;
        require!(len > 0, INVALID_VALUE, "the range is empty");
        self.bind_indexed(target, index, name, offset.convert()?, Some(len as usize))
    }

    /// Lets go of a deleted buffer.
    pub(super) fn release_buffer_ranges(&mut self, deleted: &Binding) {
        let ranges = self.buffers.uniform_ranges.iter_mut().chain(&mut self.transform_feedback.bound.ranges);
        ranges.filter(|range| range.buffer == *deleted).for_each(|range| *range = BufferRange::default());
    }

    pub(in crate::gl) fn get_buffer_range(&mut self, pname: u32, index: usize) -> Option<Result<Values>> {
        let column = |&(target, names): &(u32, [u32; 3])| Some((target, names.iter().position(|&it| it == pname)?));
        let (target, column) = QUERIES.iter().find_map(column)?;
        Some(self.buffer_range(target, index).map(|range| match column {
            0 => range.buffer.name().values(),
            1 => range.offset.values(),
            _ => range.len.unwrap_or(0).values(),
        }))
    }

    /// The bytes that shaders reach at a binding point of storage buffers or of atomic counters, if it has a buffer.
    /// `is_written` says that a draw or a dispatch which may change them comes next.
    pub(in crate::gl) fn storage_range(
        &mut self,
        _target: u32,
        _point: usize,
        _is_written: bool,
    ) -> Option<(Arc<Buffer>, std::ops::Range<usize>)> {
        None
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
