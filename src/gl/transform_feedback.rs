//! Transform feedback.

use super::buffer::{Binding, BufferRange};

pub const BUFFERS: usize = 4;

#[derive(Default)]
pub struct TransformFeedbacks {
    pub buffer: Binding,
    pub ranges: [BufferRange; BUFFERS],
}

impl TransformFeedbacks {
    /// Whether the bound object is active and not paused.
    pub fn is_capturing(&self) -> bool {
        false
    }

    /// Whether any object is active, paused or not, with this program.
    pub fn uses_program(&self, _name: u32) -> bool {
        false
    }
}
