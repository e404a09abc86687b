//! Where a draw's client memory is copied to. Workers read the start of a buffer while its rest is being filled.
#![allow(unsafe_code)]

use std::sync::Arc;

use crate::resource::{Buffer, OutOfMemory};

const BUFFER_BYTES: usize = 256 << 10;
const ALIGNMENT: usize = 16;

#[derive(Default)]
pub struct Arena {
    buffer: Option<Arc<Buffer>>,
    used: usize,
}

/// Room in a buffer, which only its holder writes to.
pub struct Room<'a> {
    pub buffer: &'a Arc<Buffer>,
    pub offset: usize,
    pub bytes: &'a mut [u8],
}

impl Arena {
    #[inline]
    pub fn reserve(&mut self, len: usize) -> Result<Room<'_>, OutOfMemory> {
        if self.buffer.as_ref().is_none_or(|buffer| self.used + len > buffer.len()) {
            // Freed memory is found again by its size, so there are few sizes.
            let size = if len <= BUFFER_BYTES { BUFFER_BYTES } else { len.next_multiple_of(1 << (len.ilog2() - 1)) };
            (self.buffer, self.used) = (Some(Arc::new(Buffer::recycled(size)?)), 0);
        }
        let (buffer, offset) = (self.buffer.as_ref().ok_or(OutOfMemory)?, self.used);
        self.used = (offset + len).next_multiple_of(ALIGNMENT);
        // SAFETY: no range is given out twice, and no draw that was recorded so far uses this one's values.
        Ok(Room { buffer, offset, bytes: unsafe { buffer.memory().slice_shared_mut(offset, len) } })
    }
}
