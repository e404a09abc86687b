//! Mapping buffers (OpenGL 4.6, section 6.3). A mapping is the buffer's own memory, so every one is coherent.

use super::object::{BufferData, Mapping};
use super::storage::MUTABLE_FLAGS;
use crate::gl::prelude::*;
use std::ops::Range;

pub(super) const READ_AND_WRITE: u32 = MAP_READ_BIT | MAP_WRITE_BIT;
const DISCARDING: u32 = MAP_INVALIDATE_RANGE_BIT | MAP_INVALIDATE_BUFFER_BIT | MAP_UNSYNCHRONIZED_BIT;
const LASTING: u32 = MAP_PERSISTENT_BIT | MAP_COHERENT_BIT;

impl BufferData {
    pub(super) fn require_unmapped(&self, range: &Range<usize>) -> Result {
        let mapped = self.mapping.as_ref().filter(|mapping| mapping.is_exclusive()).map(|mapping| &mapping.range);
        let overlaps = mapped.is_some_and(|mapped| mapped.start < range.end && range.start < mapped.end);
        require!(!overlaps, INVALID_OPERATION, "a part of the range is mapped");
        Ok(())
    }
}

impl Context {
    fn map_range(&mut self, buffer: &mut BufferData, range: Range<usize>, access: u32) -> Result<usize> {
        require!(buffer.mapping.is_none(), INVALID_OPERATION, "the buffer is mapped already");
        let lacking = access & (READ_AND_WRITE | LASTING) & !buffer.flags.unwrap_or(MUTABLE_FLAGS);
        require!(lacking == 0, INVALID_OPERATION, "the storage lacks the flags {lacking:#x}");
        let address = match access & MAP_WRITE_BIT {
            0 => buffer.read(&mut self.renderer)[range.clone()].as_ptr() as usize,
            _ => buffer.bytes_mut(&mut self.renderer, range.clone())?.as_mut_ptr() as usize,
        };
        buffer.mapping = Some(Mapping { range, access, _store: buffer.contents.store.clone(), address });
        Ok(address)
    }

    pub(crate) fn map_buffer(&mut self, buffer: ObjectRef, access: u32) -> Result<usize> {
        let access =
            enum_index(access, READ_ONLY, 3).map(|index| [MAP_READ_BIT, MAP_WRITE_BIT, READ_AND_WRITE][index])?;
        let buffer = self.buffer(buffer)?;
        let mut buffer = buffer.lock();
        let whole = 0..buffer.size();
        self.map_range(&mut buffer, whole, access)
    }

    pub(crate) fn map_buffer_range(
        &mut self,
        buffer: ObjectRef,
        offset: usize,
        len: usize,
        access: u32,
    ) -> Result<usize> {
        let buffer = self.buffer(buffer)?;
        let lasting = if self.features().has_enum(BUFFER_STORAGE_FLAGS) { LASTING } else { 0 };
        let known = READ_AND_WRITE | DISCARDING | MAP_FLUSH_EXPLICIT_BIT | lasting;
        require!(len > 0, INVALID_OPERATION, "the range is empty");
        require!(access & !known == 0, INVALID_VALUE, "{access:#x} has unknown bits");
        require!(access & READ_AND_WRITE != 0, INVALID_OPERATION, "neither reading nor writing is asked for");
        require!(
            access & MAP_READ_BIT == 0 || access & DISCARDING == 0,
            INVALID_OPERATION,
            "a read needs the contents"
        );
        let flushes = access & MAP_FLUSH_EXPLICIT_BIT != 0;
        require!(!flushes || access & MAP_WRITE_BIT != 0, INVALID_OPERATION, "only a write can be flushed");
        let mut buffer = buffer.lock();
        let range = buffer.range(offset, len)?;
        self.map_range(&mut buffer, range, access)
    }

    /// There is nothing to do but to check.
    pub(crate) fn flush_mapped_buffer_range(&mut self, buffer: ObjectRef, offset: usize, len: usize) -> Result {
        let mapping = self.buffer(buffer)?.lock().mapping.clone();
        let mapping = mapping.filter(|mapping| mapping.access & MAP_FLUSH_EXPLICIT_BIT != 0);
        let mapping = mapping.ok_or_else(|| gl_error!(INVALID_OPERATION, "the buffer is not mapped for flushing"))?;
        require!(offset.saturating_add(len) <= mapping.range.len(), INVALID_VALUE, "the range exceeds the mapping");
        Ok(())
    }

    pub(crate) fn unmap_buffer(&mut self, buffer: ObjectRef) -> Result<bool> {
        let buffer = self.buffer(buffer)?;
        let mut buffer = buffer.lock();
        let mapping = buffer.mapping.take().ok_or_else(|| gl_error!(INVALID_OPERATION, "the buffer is not mapped"))?;
        if mapping.access & MAP_WRITE_BIT != 0 {
            buffer.next_version();
        }
        Ok(true)
    }

    pub(crate) fn get_buffer_pointer(&mut self, buffer: ObjectRef, pname: u32) -> Result<Address> {
        one_of(&[BUFFER_MAP_POINTER])(pname)?;
        Ok(Address(self.buffer(buffer)?.lock().mapping.as_ref().map_or(0, |mapping| mapping.address)))
    }
}
