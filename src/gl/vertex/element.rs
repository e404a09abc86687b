//! Reads arrays one vertex at a time, for `glArrayElement` and for display lists.

use super::arrays::ArrayState;
use crate::gl::prelude::*;
use bytemuck::{Pod, pod_read_unaligned};
use glam::Vec4;
use render::{Component, VertexFormat};

fn decode(format: VertexFormat, bytes: &[u8]) -> Vec4 {
    fn read<T: Scalar + Pod>(bytes: &[u8], normalized: bool) -> f32 {
        let value: T = pod_read_unaligned(bytes);
        if normalized { value.normalized() } else { value.real() }
    }
    let read = match format.component {
        Component::I8 => read::<i8>,
        Component::U8 => read::<u8>,
        Component::I16 => read::<i16>,
        Component::U16 => read::<u16>,
        Component::I32 => read::<i32>,
        Component::U32 => read::<u32>,
        Component::F32 => read::<f32>,
        Component::F64 => read::<f64>,
        Component::F16 => |bytes: &[u8], _| half::f16::from_bits(pod_read_unaligned(bytes)).to_f32(),
        Component::Fixed => |bytes: &[u8], _| Fixed(pod_read_unaligned(bytes)).real(),
    };
    let mut value = [0.0, 0.0, 0.0, 1.0];
    for (component, bytes) in value.iter_mut().zip(bytes.chunks_exact(format.component.bytes())) {
        *component = read(bytes, format.normalized);
    }
    if format.bgra {
        value.swap(0, 2);
    }
    value.into()
}

impl ArrayState {
    /// `None` if the element lies outside the buffer, or there is no array at all.
    fn element(&self, index: usize) -> Option<Vec4> {
        let (offset, len) = (index * self.step(), self.format.bytes());
        let Some(buffer) = &*self.buffer else {
            let bytes = self.pointer.skip(offset).bytes(len).ok().filter(|_| !self.pointer.is_null())?;
            return Some(decode(self.format, bytes));
        };
        let buffer = buffer.lock();
        Some(decode(self.format, buffer.bytes().get(self.pointer.address().checked_add(offset)?..)?.get(..len)?))
    }
}

impl Context {
    pub(crate) fn array_element(&mut self, index: usize) {
        let mut elements = arrayvec::ArrayVec::<_, { slot::COUNT }>::new();
        elements.extend(self.arrays.bound.active().filter_map(|(slot, array)| {
            Some((slot, array.format.count, array.element(if array.divisor > 0 { 0 } else { index })?))
        }));
        elements.sort_by_key(|&(slot, ..)| slot == slot::POSITION);
        for (slot, size, value) in elements {
            if slot == slot::POSITION { self.vertex(size, value) } else { self.attribute(slot, size, value) }
        }
    }
}
