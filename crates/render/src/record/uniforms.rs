//! The values of a shader's uniforms, as draws read them.
//!
//! Recorded draws go on reading their values, so new ones go to a new place in an arena. Many programs change a uniform
//! before every draw, and this costs them no allocation.

use std::ops::Range;
use std::sync::Arc;

use super::arena::{Allocation, Arena};
use crate::resource::{Buffer, OutOfMemory};

pub struct UniformValues {
    buffer: Arc<Buffer>,
    /// These bytes of the buffer never change.
    range: Range<usize>,
}

impl UniformValues {
    pub fn new(values: &[u8], arena: &mut Arena) -> Result<UniformValues, OutOfMemory> {
        let Allocation { buffer, offset, bytes } = arena.reserve(values.len())?;
        bytes.copy_from_slice(values);
        Ok(UniformValues { buffer: buffer.clone(), range: offset..offset + values.len() })
    }

    #[inline]
    pub fn replace(&mut self, values: &[u8], arena: &mut Arena) -> Result<(), OutOfMemory> {
        let Allocation { buffer, offset, bytes } = arena.reserve(values.len())?;
        bytes.copy_from_slice(values);
        self.move_to(buffer, offset..offset + values.len());
        Ok(())
    }

    #[inline]
    pub fn share(&mut self, other: &UniformValues) {
        self.move_to(&other.buffer, other.range.clone());
    }

    #[inline]
    fn move_to(&mut self, buffer: &Arc<Buffer>, range: Range<usize>) {
        // The workers change the reference count too, so it is left alone where it can be.
        if !Arc::ptr_eq(&self.buffer, buffer) {
            self.buffer = buffer.clone();
        }
        self.range = range;
    }

    pub fn buffer(&self) -> &Arc<Buffer> {
        &self.buffer
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.buffer.memory().slice(self.range.start, self.range.len())
    }

    pub fn address(&self) -> usize {
        self.buffer.address() + self.range.start
    }
}
