//! The state of vertex arrays, and vertex array objects (OpenGL 2.1, section 2.8).

use super::format::array_format;
use super::restart::{Restart, core_name};
use crate::gl::Api;
use crate::gl::buffer::Binding;
use crate::gl::lighting::set_bits;
use crate::gl::names::Names;
use crate::gl::prelude::*;
use render::{Component, TEXTURE_UNITS, VertexFormat};
use std::array::from_fn;

/// Arrays are numbered like attribute slots. That of `glVertexPointer` comes after them, because generic attribute
/// 0 has an array of its own, which takes precedence.
pub(super) const VERTEX: usize = slot::HIGH;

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
const POINTER_COLUMN: usize = 5;

/// How an attribute lies in the elements of a [`VertexBuffer`] (OpenGL 4.6, section 10.3.1).
#[derive(Clone)]
pub(super) struct Attribute {
    pub format: VertexFormat,
    pub offset: usize,
    pub binding: usize,
    /// What the last `gl*Pointer` was given, which only queries read.
    pub given_stride: usize,
    pub given_pointer: usize,
}

#[derive(Clone)]
pub(super) struct VertexBuffer {
    pub buffer: Binding,
    /// An offset, unless the elements are in the program's memory.
    pub pointer: RawIn<u8>,
    pub is_in_memory: bool,
    pub stride: usize,
    pub divisor: u32,
}

/// An attribute together with its vertex buffer.
pub struct ArrayState<'a> {
    pub format: VertexFormat,
    pub buffer: &'a Binding,
    /// An offset if there is a buffer, and null if there is no array at all.
    pub pointer: RawIn<u8>,
    pub stride: usize,
    pub divisor: u32,
}

/// Each array of the fixed-function stage keeps the vertex buffer of its own number.
#[derive(Clone)]
pub struct VertexArray {
    pub(super) name: u32,
    enabled: u32,
    pub(super) attributes: [Attribute; VERTEX + 1],
    pub(super) buffers: [VertexBuffer; VERTEX + 1],
    pub elements: Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        let format = |index| match index {
            slot::NORMAL | slot::SECONDARY_COLOR => VertexFormat::floats(3),
            slot::FOG_COORD | slot::COLOR_INDEX | slot::EDGE_FLAG | slot::POINT_SIZE => VertexFormat::floats(1),
            _ => VertexFormat::floats(4),
        };
        let attributes = from_fn(|index| Attribute {
            format: format(index),
            offset: 0,
            binding: index,
            given_stride: 0,
            given_pointer: 0,
        });
        let buffers = from_fn(|index| {
            let ((buffer, pointer), stride) = (Default::default(), format(index).bytes());
            VertexBuffer { buffer, pointer, is_in_memory: false, stride, divisor: 0 }
        });
        Self { name: 0, enabled: 0, attributes, buffers, elements: Binding::default() }
    }
}

impl VertexArray {
    fn named(name: u32) -> Box<Self> {
        Box::new(Self { name, ..Self::default() })
    }

    #[inline]
    pub fn array(&self, index: usize) -> ArrayState<'_> {
        let Attribute { format, offset, binding, .. } = self.attributes[index];
        let VertexBuffer { ref buffer, pointer, is_in_memory, stride, divisor } = self.buffers[binding];
        let pointer = if buffer.is_some() || is_in_memory { pointer.skip(offset) } else { RawIn::default() };
        ArrayState { format, buffer, pointer, stride, divisor }
    }

    pub(super) fn enable(&mut self, index: usize, enabled: bool) {
        self.enabled = self.enabled & !(1 << index) | u32::from(enabled) << index;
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
    #[inline]
    pub fn active(&self) -> impl Iterator<Item = (usize, ArrayState<'_>)> {
        let position = self.position_array().map(|index| (slot::POSITION, self.array(index)));
        position.into_iter().chain(self.attribute_arrays().map(|slot| (slot, self.array(slot))))
    }

    /// Lets go of a deleted buffer.
    pub fn release(&mut self, deleted: &Binding) {
        self.buffers.iter_mut().filter(|it| it.buffer == *deleted).for_each(|it| it.buffer = Binding::default());
    }

    pub(super) fn column(&self, index: usize, column: usize) -> Values {
        let array = self.array(index);
        match column {
            0 => (self.enabled >> index & 1).values(),
            1 if array.format.bgra => BGRA.values(),
            1 => usize::from(array.format.count).values(),
            2 => array.format.component.values(),
            3 => self.attributes[index].given_stride.values(),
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
            PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED => true.values(),
            ARRAY_ELEMENT_LOCK_FIRST_EXT => self.locked[0].values(),
            ARRAY_ELEMENT_LOCK_COUNT_EXT => self.locked[1].values(),
            VERTEX_ARRAY_COUNT_EXT | NORMAL_ARRAY_COUNT_EXT | COLOR_ARRAY_COUNT_EXT | INDEX_ARRAY_COUNT_EXT => {
                0.values()
            }
            TEXTURE_COORD_ARRAY_COUNT_EXT | EDGE_FLAG_ARRAY_COUNT_EXT => 0.values(),
            _ => match self.locate(pname, 0..POINTER_COLUMN) {
                Some((index, column)) => self.bound.column(index, column),
                None => self.restart.get(core_name(pname)).or_else(|| super::generic::limit(pname))?,
            },
        })
    }

    pub fn pointer(&self, pname: u32) -> Option<usize> {
        let (index, _) = self.locate(pname, POINTER_COLUMN..POINTER_COLUMN + 1)?;
        Some(self.bound.attributes[index].given_pointer)
    }

    fn bind(&mut self, name: u32) {
        if name != self.bound.name {
            let object = self.objects.get_or_create(name, || None).take();
            let object = object.unwrap_or_else(|| VertexArray::named(name));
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

impl Context {
    pub(super) fn set_array(&mut self, index: usize, format: VertexFormat, stride: usize, pointer: RawIn<u8>) {
        let Arrays { bound, buffer, .. } = &mut self.arrays;
        bound.attributes[index] =
            Attribute { format, offset: 0, binding: index, given_stride: stride, given_pointer: pointer.address() };
        let own = &mut bound.buffers[index];
        (own.pointer, own.is_in_memory) = (pointer, buffer.is_none() && !pointer.is_null());
        own.stride = if stride == 0 { format.bytes() } else { stride };
        if own.buffer != *buffer {
            own.buffer = buffer.clone();
        }
    }

    /// The object that a command changes. Only the compatibility profile lets that be the default one.
    pub(super) fn vertex_array(&mut self, object: ObjectRef) -> Result<&mut VertexArray> {
        let name = if let ByName(name) = object { name } else { self.arrays.bound.name };
        require!(
            name != 0 || self.features().has_fixed_function(),
            INVALID_OPERATION,
            "there is no vertex array object"
        );
        if name == self.arrays.bound.name {
            return Ok(&mut self.arrays.bound);
        }
        let named = self.arrays.objects.get_mut(name).and_then(|object| object.as_deref_mut());
        named.ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not a vertex array object"))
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

    /// The core profile has no default vertex array object.
    #[inline]
    pub(super) fn require_vertex_array(&self) -> Result {
        let has_one = self.arrays.bound.name != 0 || self.features().version.api != Api::Core;
        require!(has_one, INVALID_OPERATION, "no vertex array object is bound");
        Ok(())
    }

    pub(crate) fn set_client_state(&mut self, cap: u32, enabled: bool) -> Result {
        match self.arrays.locate(cap, 0..1) {
            Some((index, _)) => self.arrays.bound.enable(index, enabled),
            None => *self.arrays.restart.flag(core_name(cap)).ok_or_else(|| invalid_enum(cap))? = enabled,
        }
        Ok(())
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

    pub(crate) fn create_vertex_arrays(&mut self, count: usize, names: Out<u32>) -> Result {
        self.arrays.objects.create(count, names, |name| Ok(Some(VertexArray::named(name))))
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
