//! A write to a buffer that waits its turn behind the jobs that read the old bytes.
#![allow(unsafe_code)]

use std::sync::Arc;

use crate::resource::Buffer;
use crate::schedule::{Dependencies, Job, Scratch};

pub struct BufferWrite {
    pub buffer: Arc<Buffer>,
    pub offset: usize,
    pub bytes: Buffer,
}

impl Job for BufferWrite {
    fn declare(&self, dependencies: &mut Dependencies) {
        dependencies.writes(&self.buffer.hazards);
    }

    fn run(&self, _: usize, _: &mut Scratch) {
        // SAFETY: no other job uses the buffer meanwhile, and a thread that reads it waits for this job first.
        let range = unsafe { self.buffer.shared_bytes_mut(self.offset..self.offset + self.bytes.size()) };
        range.copy_from_slice(self.bytes.bytes());
    }
}
