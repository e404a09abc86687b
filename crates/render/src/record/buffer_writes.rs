//! Changes a buffer, without changing what the draws before see.
//!
//! | the buffer | what is done |
//! |---|---|
//! | no pending draw reads it | it is written in place |
//! | it is small, or is replaced whole, and is not pinned | it is renamed: a new one takes its place, and the draws keep the old |
//! | otherwise | a write is queued behind the draws' geometry, and a mapping waits for that |
#![allow(unsafe_code)]

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{Ordering::Acquire, fence};

use super::renderer::Renderer;
use crate::resource::{Buffer, OutOfMemory};
use crate::transfer::BufferWrite;

/// A buffer this small is copied sooner than a job is queued or waited for.
const RENAMED_BYTES: usize = 64 << 10;

impl Buffer {
    /// Whether a change is best made to a copy of it, if draws are still to read it.
    pub fn is_cheap_to_rename(&self) -> bool {
        self.size() <= RENAMED_BYTES && !self.is_pinned
    }
}

impl Renderer {
    /// Whether a draw that was recorded, or a write that was queued, is still to use the buffer.
    pub fn is_using(&self, buffer: &Arc<Buffer>) -> bool {
        if Arc::strong_count(buffer) == 1 {
            // The count is read with no ordering. This puts what a job did with the bytes, before it released its
            // reference, ahead of the caller's use of them.
            fence(Acquire);
            return false;
        }
        self.is_in_batch(buffer) || self.is_in_pass(buffer) || buffer.hazards.is_in_use()
    }

    fn is_in_batch(&self, buffer: &Arc<Buffer>) -> bool {
        self.batch.buffers.iter().rev().any(|kept| Arc::ptr_eq(kept, buffer)) || self.batch.memory.has_buffer(buffer)
    }

    fn is_in_pass(&self, buffer: &Arc<Buffer>) -> bool {
        self.pass.as_ref().is_some_and(|pass| pass.memory.has_buffer(buffer))
    }

    /// Replaces some bytes of a buffer, and never waits. `buffer` may be replaced.
    pub fn write_buffer(&mut self, buffer: &mut Arc<Buffer>, offset: usize, bytes: &[u8]) -> Result<(), OutOfMemory> {
        if buffer.is_cheap_to_rename() && bytes.len() < buffer.size() || !self.is_using(buffer) {
            self.map_buffer(buffer, offset..offset + bytes.len())?.copy_from_slice(bytes);
        } else if bytes.len() == buffer.size() && !buffer.is_pinned {
            *buffer = Arc::new(Buffer::from_bytes(bytes)?);
        } else {
            let mut staged = Buffer::for_work(bytes.len())?;
            staged.bytes_mut().copy_from_slice(bytes);
            self.submit_draws_of(buffer);
            self.submit(BufferWrite { buffer: buffer.clone(), offset, bytes: staged });
            self.flush_if_full();
        }
        Ok(())
    }

    /// Some bytes of a buffer, for the caller to read and write until it next draws from it. `buffer` may be replaced.
    pub fn map_buffer<'a>(
        &mut self,
        buffer: &'a mut Arc<Buffer>,
        range: Range<usize>,
    ) -> Result<&'a mut [u8], OutOfMemory> {
        if self.is_using(buffer) {
            if buffer.is_cheap_to_rename() {
                *buffer = Arc::new(Buffer::from_bytes(buffer.bytes())?);
            } else {
                self.submit_draws_of(buffer);
                buffer.hazards.unused().wait();
            }
        }
        // SAFETY: no job uses the buffer now, and the borrow keeps its owner from recording one. What another context
        // has recorded but not flushed may race on the values, as GL allows, but never on an address or a size.
        Ok(unsafe { buffer.shared_bytes_mut(range) })
    }

    fn submit_draws_of(&mut self, buffer: &Arc<Buffer>) {
        if self.is_in_pass(buffer) {
            self.end_pass();
        } else if self.is_in_batch(buffer) {
            self.seal_batch();
        }
    }
}
