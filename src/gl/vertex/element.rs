//! Reads arrays one vertex at a time, for `glArrayElement` and for display lists.

use super::arrays::ArrayState;
use crate::gl::prelude::*;
use bytemuck::{Pod, pod_read_unaligned};
use glam::{Vec4, Vec4Swizzles};
use render::{Component, VertexFormat};

fn decode(format: VertexFormat, bytes: &[u8]) -> Vec4 {
    #[inline(always)]
    fn read<T: Pod>(bytes: &[u8], convert: impl Fn(T) -> f32) -> Vec4 {
        let at = |index: usize| bytes.get(index * size_of::<T>()..(index + 1) * size_of::<T>());
        let component = |index, missing| at(index).map_or(missing, |bytes| convert(pod_read_unaligned(bytes)));
        Vec4::new(component(0, 0.0), component(1, 0.0), component(2, 0.0), component(3, 1.0))
    }
    fn integers<T: Scalar + Pod>(bytes: &[u8], normalized: bool) -> Vec4 {
        if normalized { read(bytes, T::normalized) } else { read(bytes, T::real) }
    }
    let value = match format.component {
        Component::I8 => integers::<i8>(bytes, format.is_normalized()),
        Component::U8 => integers::<u8>(bytes, format.is_normalized()),
        Component::I16 => integers::<i16>(bytes, format.is_normalized()),
        Component::U16 => integers::<u16>(bytes, format.is_normalized()),
        Component::I32 => integers::<i32>(bytes, format.is_normalized()),
        Component::U32 => integers::<u32>(bytes, format.is_normalized()),
        Component::F32 => read(bytes, f32::real),
        Component::F64 => read(bytes, f64::real),
        Component::F16 => read(bytes, |bits| half::f16::from_bits(bits).to_f32()),
        Component::Fixed => read(bytes, |bits| Fixed(bits).real()),
        _ => todo!(),
    };
    if format.bgra { value.zyxw() } else { value }
}

impl ArrayState {
    /// `None` if the element lies outside the buffer, or there is no array at all.
    fn element(&self, index: usize) -> Option<Vec4> {
        let (offset, len) = (index * self.step(), self.format.bytes());
        let Some(buffer) = &*self.buffer else {
            // SAFETY: the program must give an array that has every element which it names.
            #[expect(unsafe_code)]
            let bytes = unsafe { self.pointer.skip(offset).bytes(len) }.ok().filter(|_| !self.pointer.is_null())?;
            return Some(decode(self.format, bytes));
        };
        let buffer = buffer.lock();
        Some(decode(self.format, buffer.bytes().get(self.pointer.address().checked_add(offset)?..)?.get(..len)?))
    }
}

impl Context {
    fn element(&self, array: usize, index: usize) -> Option<(u8, Vec4)> {
        let array = self.arrays.bound.array(array);
        Some((array.format.count, array.element(if array.divisor > 0 { 0 } else { index })?))
    }

    pub(crate) fn array_element(&mut self, index: usize) {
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
