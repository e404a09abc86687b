//! Bytes that vertices, indices and uniforms are read from.
#![allow(unsafe_code)]

use std::ops::Range;

use super::memory::{Memory, OutOfMemory};
use crate::schedule::{Fence, Hazards};

/// Kernels address a buffer by signed 32-bit offsets, and may read a little past an element.
const MAX_BYTES: usize = i32::MAX as usize - 128;

/// Its bytes stay at one address. Jobs share it by reference count. Once it is shared, it is changed through
/// [`Renderer::write_buffer`](crate::Renderer::write_buffer) and [`Renderer::map_buffer`](crate::Renderer::map_buffer).
pub struct Buffer {
    memory: Memory,
    pub(crate) hazards: Hazards,
    pub(crate) is_pinned: bool,
}

impl Buffer {
    fn new(len: usize, allocate: fn(usize) -> Result<Memory, OutOfMemory>) -> Result<Buffer, OutOfMemory> {
        if len > MAX_BYTES {
            return Err(OutOfMemory);
        }
        Ok(Buffer { memory: allocate(len)?, hazards: Hazards::default(), is_pinned: false })
    }

    pub fn zeroed(len: usize) -> Result<Buffer, OutOfMemory> {
        Buffer::new(len, Memory::zeroed)
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Buffer, OutOfMemory> {
        let mut buffer = Buffer::new(bytes.len(), Memory::recycled)?;
        buffer.bytes_mut().copy_from_slice(bytes);
        Ok(buffer)
    }

    /// The same buffer, which will never be renamed. The program may keep a pointer to it while draws use it.
    pub fn pinned(self) -> Buffer {
        Buffer { is_pinned: true, ..self }
    }

    /// Passes once the writes that were submitted are done. It changes whenever a job that writes is submitted.
    #[inline]
    pub fn written(&self) -> Fence {
        self.hazards.written()
    }

    /// A buffer that a job needs only until it is done. Its bytes hold anything.
    pub(crate) fn for_work(len: usize) -> Result<Buffer, OutOfMemory> {
        Buffer::new(len, Memory::for_work)
    }

    /// The memory, for a job that has declared its use of the buffer and so need not wait.
    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    #[inline]
    pub fn size(&self) -> usize {
        self.memory.len()
    }

    pub(crate) fn address(&self) -> usize {
        self.memory.start().expose_provenance()
    }

    /// The bytes, aligned to 64. It waits for any write that was queued.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.hazards.written().wait();
        self.memory.slice(0, self.memory.len())
    }

    pub fn bytes_mut(&mut self) -> &mut [u8] {
        self.memory.slice_mut(0, self.memory.len())
    }

    /// # Safety
    /// Nothing else may use the range while the slice lives.
    #[expect(clippy::mut_from_ref)]
    pub(crate) unsafe fn shared_bytes_mut(&self, range: Range<usize>) -> &mut [u8] {
        // SAFETY: the caller has the range alone.
        unsafe { self.memory.slice_shared_mut(range.start, range.len()) }
    }
}
