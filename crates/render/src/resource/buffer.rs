//! Bytes that vertices and indices are read from.

use std::sync::Arc;

use super::memory::{Memory, OutOfMemory};

/// Scenes share a buffer by reference count, and the renderer never writes to one.
pub struct Buffer {
    memory: Memory,
}

impl Buffer {
    pub fn zeroed(len: usize) -> Result<Buffer, OutOfMemory> {
        Memory::zeroed(len).map(|memory| Buffer { memory })
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Buffer, OutOfMemory> {
        let mut buffer = Buffer::recycled(bytes.len())?;
        buffer.bytes_mut().copy_from_slice(bytes);
        Ok(buffer)
    }

    /// Its bytes hold anything.
    pub(crate) fn recycled(len: usize) -> Result<Buffer, OutOfMemory> {
        Memory::recycled(len).map(|memory| Buffer { memory })
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    pub(crate) fn len(&self) -> usize {
        self.memory.len()
    }

    pub(crate) fn address(&self) -> usize {
        self.memory.start().expose_provenance()
    }

    /// The bytes, aligned to 64.
    pub fn bytes(&self) -> &[u8] {
        self.memory.slice(0, self.memory.len())
    }

    pub fn bytes_mut(&mut self) -> &mut [u8] {
        self.memory.slice_mut(0, self.memory.len())
    }

    /// The bytes for writing, after a copy if anything else holds them.
    /// [`Renderer::write_buffer`](crate::Renderer::write_buffer) also knows when waiting is cheaper.
    pub fn make_mut(buffer: &mut Arc<Buffer>) -> Result<&mut [u8], OutOfMemory> {
        if Arc::get_mut(buffer).is_none() {
            *buffer = Arc::new(Buffer::from_bytes(buffer.bytes())?);
        }
        Ok(Arc::get_mut(buffer).expect("the buffer is new or was not shared").bytes_mut())
    }
}
