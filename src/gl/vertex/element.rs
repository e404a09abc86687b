//! Reads arrays one vertex at a time, for `glArrayElement` and for display lists.

use super::arrays::ArrayState;
use super::format::{decode, doubles};
use crate::gl::prelude::*;
use glam::Vec4;
use render::Conversion;

impl ArrayState<'_> {
    /// `None` if the element lies outside the buffer, or there is no array at all.
    fn element<R>(&self, index: usize, read: impl FnOnce(&[u8]) -> R) -> Option<R> {
        let (offset, len) = (if self.divisor > 0 { 0 } else { index.checked_mul(self.stride)? }, self.format.bytes());
        let Some(buffer) = &**self.buffer else {
            // SAFETY: the program must give an array that has every element which it names.
            #[expect(unsafe_code)]
            let bytes = unsafe { self.pointer.skip(offset).bytes(len) }.ok().filter(|_| !self.pointer.is_null())?;
            return Some(read(bytes));
        };
        let buffer = buffer.lock();
        Some(read(buffer.bytes().get(self.pointer.address().checked_add(offset)?..)?.get(..len)?))
    }
}

impl Context {
    /// For doubles it gives the first two, and makes the others current.
    fn element(&mut self, slot: usize, index: usize) -> Option<(u8, Vec4)> {
        let array = self.arrays.bound.array(slot);
        if array.format.conversion == Conversion::Double {
            let mut halves = doubles([]);
            array.element(index, |bytes| bytemuck::bytes_of_mut(&mut halves)[..bytes.len()].copy_from_slice(bytes))?;
            self.attribute(slot::HIGH + slot, 4, halves[1]);
            return Some((4, halves[0]));
        }
        // An integer's missing w is not the float 1 that the stream would fill in.
        let size = if array.format.conversion == Conversion::Integer { 4 } else { array.format.count };
        Some((size, array.element(index, |bytes| decode(array.format, bytes))?))
    }

    pub(crate) fn array_element(&mut self, index: usize) -> Result {
        if self.arrays.restart.enabled && index == self.arrays.restart.index as usize {
            return self.restart_primitive();
        }
        self.read_element(index);
        Ok(())
    }

    pub(super) fn read_element(&mut self, index: usize) {
        for slot in self.arrays.bound.attribute_arrays() {
            if let Some((size, value)) = self.element(slot, index)
                && !self.try_attribute(slot, size, value)
            {
                self.attribute(slot, size, value);
            }
        }
        let position = self.arrays.bound.position_array().and_then(|array| self.element(array, index));
        if let Some((size, value)) = position
            && !self.try_vertex(size, value)
        {
            self.vertex(size, value);
        }
    }
}
