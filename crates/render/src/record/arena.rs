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
pub struct Allocation<'a> {
    pub buffer: &'a Arc<Buffer>,
    pub offset: usize,
    pub bytes: &'a mut [u8],
}

impl Arena {
    #[inline]
    pub fn reserve(&mut self, len: usize) -> Result<Allocation<'_>, OutOfMemory> {
        if self.buffer.as_ref().is_none_or(|buffer| self.used + len > buffer.size()) {
            // Freed memory is reused only for the very same size, so the size is rounded up to one of a few.
            let size = if len <= BUFFER_BYTES { BUFFER_BYTES } else { len.next_multiple_of(1 << (len.ilog2() - 1)) };
            (self.buffer, self.used) = (Some(Arc::new(Buffer::for_work(size)?)), 0);
        }
        let (buffer, offset) = (self.buffer.as_ref().ok_or(OutOfMemory)?, self.used);
        self.used = (offset + len).next_multiple_of(ALIGNMENT);
        // SAFETY: no range is given out twice, and no draw that was recorded so far uses this one's values.
        Ok(Allocation { buffer, offset, bytes: unsafe { buffer.shared_bytes_mut(offset..offset + len) } })
    }
}
