//! The state of vertex arrays, and vertex array objects (OpenGL 2.1, section 2.8).

use super::format::{array_format, integer_format};
use super::restart::{Restart, core_name};
use crate::gl::Api;
use crate::gl::buffer::Binding;
use crate::gl::lighting::set_bits;
use crate::gl::names::Names;
use crate::gl::prelude::*;
use render::{Component, Conversion, TEXTURE_UNITS, VertexFormat};

/// Arrays are numbered like attribute slots. That of `glVertexPointer` comes after them, because generic attribute
/// 0 has an array of its own, which takes precedence.
pub(super) const VERTEX: usize = slot::MATERIAL;

/// The names of an array's enable, size, type, stride, buffer binding and pointer; 0 where it has none.
#[rustfmt::skip]
const QUERIES: [(usize, [u32; 6]); 9] = [
    (VERTEX, [VERTEX_ARRAY, VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE, VERTEX_ARRAY_BUFFER_BINDING,
        VERTEX_ARRAY_POINTER]),
    (slot::TEXCOORD, [TEXTURE_COORD_ARRAY, TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE,
        TEXTURE_COORD_ARRAY_STRIDE, TEXTURE_COORD_ARRAY_BUFFER_BINDING, TEXTURE_COORD_ARRAY_POINTER]),
    (slot::COLOR, [COLOR_ARRAY, COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE, COLOR_ARRAY_BUFFER_BINDING,
        COLOR_ARRAY_POINTER]),
    (slot::NORMAL, [NORMAL_ARRAY, 0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE, NORMAL_ARRAY_BUFFER_BINDING,
        NORMAL_ARRAY_POINTER]),
    (slot::SECONDARY_COLOR, [SECONDARY_COLOR_ARRAY, SECONDARY_COLOR_ARRAY_SIZE, SECONDARY_COLOR_ARRAY_TYPE,
        SECONDARY_COLOR_ARRAY_STRIDE, SECONDARY_COLOR_ARRAY_BUFFER_BINDING, SECONDARY_COLOR_ARRAY_POINTER]),
    (slot::FOG_COORD, [FOG_COORD_ARRAY, 0, FOG_COORD_ARRAY_TYPE, FOG_COORD_ARRAY_STRIDE,
        FOG_COORD_ARRAY_BUFFER_BINDING, FOG_COORD_ARRAY_POINTER]),
    (slot::COLOR_INDEX, [INDEX_ARRAY, 0, INDEX_ARRAY_TYPE, INDEX_ARRAY_STRIDE, INDEX_ARRAY_BUFFER_BINDING,
        INDEX_ARRAY_POINTER]),
    (slot::EDGE_FLAG, [EDGE_FLAG_ARRAY, 0, 0, EDGE_FLAG_ARRAY_STRIDE, EDGE_FLAG_ARRAY_BUFFER_BINDING,
        EDGE_FLAG_ARRAY_POINTER]),
    (slot::POINT_SIZE, [POINT_SIZE_ARRAY_OES, 0, POINT_SIZE_ARRAY_TYPE_OES, POINT_SIZE_ARRAY_STRIDE_OES,
        POINT_SIZE_ARRAY_BUFFER_BINDING_OES, POINT_SIZE_ARRAY_POINTER_OES]),
];
const GENERIC_QUERIES: [u32; 5] = [
    VERTEX_ATTRIB_ARRAY_ENABLED,
    VERTEX_ATTRIB_ARRAY_SIZE,
    VERTEX_ATTRIB_ARRAY_TYPE,
    VERTEX_ATTRIB_ARRAY_STRIDE,
    VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
];
const POINTER_COLUMN: usize = 5;

#[derive(Clone)]
pub struct ArrayState {
    pub format: VertexFormat,
    /// As given: 0 for tightly packed.
    stride: usize,
    /// An offset, if there is a buffer.
    pub pointer: RawIn<u8>,
    pub buffer: Binding,
    pub divisor: u32,
}

impl ArrayState {
    fn initial(index: usize) -> Self {
        let format = match index {
            slot::NORMAL | slot::SECONDARY_COLOR => VertexFormat::floats(3),
            slot::FOG_COORD | slot::COLOR_INDEX | slot::EDGE_FLAG | slot::POINT_SIZE => VertexFormat::floats(1),
            _ => VertexFormat::floats(4),
        };
        Self { format, stride: 0, pointer: RawIn::default(), buffer: Binding::default(), divisor: 0 }
    }

    pub fn step(&self) -> usize {
        if self.stride == 0 { self.format.bytes() } else { self.stride }
    }
}

#[derive(Clone)]
pub struct VertexArray {
    name: u32,
    enabled: u32,
    arrays: [ArrayState; VERTEX + 1],
    pub elements: Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        Self { name: 0, enabled: 0, arrays: std::array::from_fn(ArrayState::initial), elements: Binding::default() }
    }
}

impl VertexArray {
    pub fn array(&self, index: usize) -> &ArrayState {
        &self.arrays[index]
    }

    /// The array that gives positions.
    pub fn position_array(&self) -> Option<usize> {
        [slot::POSITION, VERTEX].into_iter().find(|index| self.enabled >> index & 1 != 0)
    }

    /// The other arrays that are enabled.
    pub fn attribute_arrays(&self) -> impl Iterator<Item = usize> + use<> {
        set_bits((self.enabled & !(1 << VERTEX | 1 << slot::POSITION)).into())
    }

    /// The arrays that feed a draw, each with its attribute slot.
    pub fn active(&self) -> impl Iterator<Item = (usize, &ArrayState)> {
        let position = self.position_array().map(|index| (slot::POSITION, self.array(index)));
        position.into_iter().chain(self.attribute_arrays().map(|slot| (slot, self.array(slot))))
    }

    /// Lets go of a deleted buffer. An offset into it must not be mistaken for a pointer.
    pub fn release(&mut self, buffer: &Binding) {
        for array in self.arrays.iter_mut().filter(|array| array.buffer == *buffer) {
            (array.buffer, array.pointer) = Default::default();
        }
    }

    fn column(&self, index: usize, column: usize) -> Values {
        let array = &self.arrays[index];
        match column {
            0 => (self.enabled >> index & 1).values(),
            1 if array.format.bgra => BGRA.values(),
            1 => usize::from(array.format.count).values(),
            2 => array.format.component.values(),
            3 => array.stride.values(),
            _ => array.buffer.name().values(),
        }
    }
}

#[derive(Default)]
pub struct Arrays {
    pub bound: Box<VertexArray>,
    /// The objects that are not bound, and a placeholder for the one that is.
    objects: Names<Option<Box<VertexArray>>>,
    pub buffer: Binding,
    client_unit: usize,
    /// The range of `GL_EXT_compiled_vertex_array`.
    locked: [usize; 2],
    pub restart: Restart,
}

pub struct SavedArrays(Box<VertexArray>, Binding, usize, Restart);

impl Arrays {
    /// The array and the column of [`QUERIES`] that a name stands for.
    fn locate(&self, pname: u32, columns: std::ops::Range<usize>) -> Option<(usize, usize)> {
        QUERIES.iter().filter(|_| pname != 0).find_map(|&(index, names)| {
            let column = columns.clone().find(|&column| names[column] == pname)?;
            Some((if index == slot::TEXCOORD { index + self.client_unit } else { index }, column))
        })
    }

    pub fn is_enabled(&mut self, cap: u32) -> Option<bool> {
        let of_array = self.locate(cap, 0..1).map(|(index, _)| self.bound.enabled >> index & 1 != 0);
        of_array.or_else(|| self.restart.flag(core_name(cap)).copied())
    }

    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            CLIENT_ACTIVE_TEXTURE => (TEXTURE0 + self.client_unit as u32).values(),
            VERTEX_ARRAY_BINDING => self.bound.name.values(),
            ARRAY_ELEMENT_LOCK_FIRST_EXT => self.locked[0].values(),
            ARRAY_ELEMENT_LOCK_COUNT_EXT => self.locked[1].values(),
            VERTEX_ARRAY_COUNT_EXT | NORMAL_ARRAY_COUNT_EXT | COLOR_ARRAY_COUNT_EXT | INDEX_ARRAY_COUNT_EXT => {
                0.values()
            }
            TEXTURE_COORD_ARRAY_COUNT_EXT | EDGE_FLAG_ARRAY_COUNT_EXT => 0.values(),
            _ => match self.locate(pname, 0..POINTER_COLUMN) {
                Some((index, column)) => self.bound.column(index, column),
                None => self.restart.get(core_name(pname))?,
            },
        })
    }

    pub fn pointer(&self, pname: u32) -> Option<usize> {
        let (index, _) = self.locate(pname, POINTER_COLUMN..POINTER_COLUMN + 1)?;
        Some(self.bound.arrays[index].pointer.address())
    }

    fn enable(&mut self, index: usize, enabled: bool) {
        self.bound.enabled = self.bound.enabled & !(1 << index) | u32::from(enabled) << index;
    }

    fn bind(&mut self, name: u32) {
        if name != self.bound.name {
            let object = self.objects.get_or_create(name, || None).take();
            let object = object.unwrap_or_else(|| Box::new(VertexArray { name, ..VertexArray::default() }));
            let old = std::mem::replace(&mut self.bound, object);
            self.objects.insert(old.name, Some(old));
        }
    }

    pub fn label(&mut self, name: u32) -> Option<&mut Vec<u8>> {
        self.objects.label(name)
    }

    pub fn save(&self) -> SavedArrays {
        SavedArrays(self.bound.clone(), self.buffer.clone(), self.client_unit, self.restart.clone())
    }

    pub fn restore(&mut self, SavedArrays(object, buffer, client_unit, restart): SavedArrays) {
        (self.buffer, self.client_unit, self.restart) = (buffer, client_unit, restart);
        if object.name == 0 || self.objects.exists(object.name) {
            self.bind(object.name);
            self.bound = object;
        }
    }
}

fn generic(index: usize) -> Result<usize> {
    value_if(|index| index < slot::GENERIC_COUNT)(index)
}

impl Context {
    fn set_array(&mut self, index: usize, format: VertexFormat, stride: usize, pointer: RawIn<u8>) {
        let array = &mut self.arrays.bound.arrays[index];
        (array.format, array.stride, array.pointer) = (format, stride, pointer);
        if array.buffer != self.arrays.buffer {
            array.buffer = self.arrays.buffer.clone();
        }
    }

    /// Sets the array that `cap` enables.
    pub(crate) fn array_pointer(
        &mut self,
        cap: u32,
        size: i32,
        kind: Component,
        stride: usize,
        at: RawIn<u8>,
    ) -> Result {
        let (index, _) = self.arrays.locate(cap, 0..1).ok_or_else(|| invalid_enum(cap))?;
        let normalized = matches!(index, slot::COLOR | slot::SECONDARY_COLOR | slot::NORMAL);
        array_format(index, size, kind, normalized, self.features())
            .map(|format| self.set_array(index, format, stride, at))
    }

    pub(crate) fn vertex_attrib_pointer(
        &mut self,
        index: usize,
        size: i32,
        kind: u32,
        normalized: bool,
        stride: usize,
        pointer: RawIn<u8>,
    ) -> Result {
        // `GL_OES_vertex_half_float` has an enum of its own for the type.
        let component = if kind == HALF_FLOAT_OES { Component::F16 } else { kind.convert()? };
        let format = array_format(generic(index)?, size, component, normalized, self.features())?;
        self.set_generic_array(index, format, stride, pointer)
    }

    pub(crate) fn vertex_attrib_integer_pointer(
        &mut self,
        index: usize,
        size: i32,
        kind: Component,
        stride: usize,
        pointer: RawIn<u8>,
    ) -> Result {
        self.set_generic_array(generic(index)?, integer_format(size, kind)?, stride, pointer)
    }

    fn set_generic_array(&mut self, index: usize, format: VertexFormat, stride: usize, pointer: RawIn<u8>) -> Result {
        if !self.features().has_fixed_function() {
            self.require_vertex_array()?;
            let is_in_memory = self.arrays.buffer.is_none() && !pointer.is_null();
            require!(!is_in_memory || self.arrays.bound.name == 0, INVALID_OPERATION, "no array buffer is bound");
        }
        self.set_array(index, format, stride, pointer);
        Ok(())
    }

    /// The core profile has no default vertex array object.
    #[inline]
    pub(super) fn require_vertex_array(&self) -> Result {
        let has_one = self.arrays.bound.name != 0 || self.features().version.api != Api::Core;
        require!(has_one, INVALID_OPERATION, "no vertex array object is bound");
        Ok(())
    }

    pub(crate) fn set_client_state(&mut self, cap: u32, enabled: bool) -> Result {
        match self.arrays.locate(cap, 0..1) {
            Some((index, _)) => self.arrays.enable(index, enabled),
            None => *self.arrays.restart.flag(core_name(cap)).ok_or_else(|| invalid_enum(cap))? = enabled,
        }
        Ok(())
    }

    pub(crate) fn set_attrib_array(&mut self, index: usize, enabled: bool) -> Result {
        generic(index).map(|index| self.arrays.enable(index, enabled))
    }

    pub(crate) fn vertex_attrib_divisor(&mut self, index: usize, divisor: u32) -> Result {
        generic(index).map(|index| self.arrays.bound.arrays[index].divisor = divisor)
    }

    pub(crate) fn client_active_texture(&mut self, texture: u32) -> Result {
        enum_index(texture, TEXTURE0, TEXTURE_UNITS).map(|unit| self.arrays.client_unit = unit)
    }

    pub(crate) fn interleaved_arrays(&mut self, format: u32, stride: usize, pointer: RawIn<u8>) -> Result {
        // The sizes of texture coordinates, colour, normal and position. A colour of size 1 is four bytes.
        const SIZES: [&[u8; 4]; 14] = [
            b"0002", b"0003", b"0102", b"0103", b"0303", b"0033", b"0433", b"2003", b"4004", b"2103", b"2303", b"2033",
            b"2433", b"4434",
        ];
        let sizes = SIZES[enum_index(format, V2F, SIZES.len())?].map(|digit| usize::from(digit - b'0'));
        let stride = if stride == 0 { size_of::<f32>() * sizes.iter().sum::<usize>() } else { stride };
        for cap in [EDGE_FLAG_ARRAY, INDEX_ARRAY, SECONDARY_COLOR_ARRAY, FOG_COORD_ARRAY] {
            self.set_client_state(cap, false)?;
        }
        let mut offset = 0;
        for (cap, size) in [TEXTURE_COORD_ARRAY, COLOR_ARRAY, NORMAL_ARRAY, VERTEX_ARRAY].into_iter().zip(sizes) {
            self.set_client_state(cap, size > 0)?;
            match size {
                0 => {}
                1 => self.array_pointer(cap, 4, Component::U8, stride, pointer.skip(offset))?,
                _ => self.array_pointer(cap, size as i32, Component::F32, stride, pointer.skip(offset))?,
            }
            offset += size * size_of::<f32>();
        }
        Ok(())
    }

    pub(crate) fn lock_arrays(&mut self, first: usize, count: usize) -> Result {
        require!(count > 0, INVALID_VALUE, "the range is empty");
        require!(self.arrays.locked[1] == 0, INVALID_OPERATION, "the arrays are locked already");
        self.arrays.locked = [first, count];
        Ok(())
    }

    pub(crate) fn unlock_arrays(&mut self) -> Result {
        require!(std::mem::take(&mut self.arrays.locked)[1] > 0, INVALID_OPERATION, "the arrays are not locked");
        Ok(())
    }

    pub(crate) fn get_vertex_attrib(&mut self, index: usize, pname: u32) -> Result<Values> {
        let array = &self.arrays.bound.arrays[generic(index)?];
        match pname {
            VERTEX_ATTRIB_ARRAY_NORMALIZED => Ok(array.format.is_normalized().values()),
            VERTEX_ATTRIB_ARRAY_DIVISOR => Ok(array.divisor.values()),
            VERTEX_ATTRIB_ARRAY_INTEGER => Ok((array.format.conversion == Conversion::Integer).values()),
            CURRENT_VERTEX_ATTRIB => self.current_attribute(index).map(|value| value.values()),
            _ => {
                let column = GENERIC_QUERIES.iter().position(|&name| name == pname);
                Ok(self.arrays.bound.column(index, column.ok_or_else(|| invalid_enum(pname))?))
            }
        }
    }

    fn current_attribute(&self, index: usize) -> Result<[f32; 4]> {
        require!(index != 0 || !self.features().has_fixed_function(), INVALID_OPERATION, "attribute 0 has no value");
        Ok(self.stream.current[generic(index)?])
    }

    pub(crate) fn get_vertex_attrib_integers(&mut self, index: usize, pname: u32) -> Result<Values> {
        match pname {
            CURRENT_VERTEX_ATTRIB => self.current_attribute(index).map(|value| Values::bits(value.map(f32::to_bits))),
            _ => self.get_vertex_attrib(index, pname),
        }
    }

    pub(crate) fn get_vertex_attrib_pointer(&mut self, index: usize, pname: u32) -> Result<Address> {
        one_of(&[VERTEX_ATTRIB_ARRAY_POINTER])(pname)?;
        Ok(Address(self.arrays.bound.arrays[generic(index)?].pointer.address()))
    }

    pub(crate) fn gen_vertex_arrays(&mut self, count: usize, names: Out<u32>) -> Result {
        self.arrays.objects.generate(count, names)
    }

    pub(crate) fn bind_vertex_array(&mut self, name: u32) -> Result {
        require!(name == 0 || self.arrays.objects.is_reserved(name), INVALID_OPERATION, "{name} was never generated");
        self.arrays.bind(name);
        Ok(())
    }

    pub(crate) fn is_vertex_array(&mut self, name: u32) -> bool {
        name != 0 && self.arrays.objects.exists(name)
    }

    pub(crate) fn delete_vertex_arrays(&mut self, names: Listed<u32>) {
        for name in names.into_iter().filter(|&name| name != 0) {
            if name == self.arrays.bound.name {
                self.arrays.bind(0);
            }
            self.arrays.objects.remove(name);
        }
    }
}
