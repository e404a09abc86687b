//! The arrays of generic attributes, and the vertex buffers that they lie in (OpenGL 4.6, sections 10.3 and 10.5).

use super::arrays::VertexArray;
use super::format::{Interpretation, generic_format};
use crate::gl::buffer::Binding;
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use render::Conversion;

/// It is far more than the specification asks for, since versions before 4.4 have no limit.
const MAX_STRIDE: usize = 1 << 16;
const MAX_RELATIVE_OFFSET: usize = 4095;
/// That of a vertex buffer which has never been set.
const INITIAL_STRIDE: usize = 16;

/// In the order of [`VertexArray::column`].
const COLUMNS: [u32; 5] = [
    VERTEX_ATTRIB_ARRAY_ENABLED,
    VERTEX_ATTRIB_ARRAY_SIZE,
    VERTEX_ATTRIB_ARRAY_TYPE,
    VERTEX_ATTRIB_ARRAY_STRIDE,
    VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
];

pub(super) fn limit(pname: u32) -> Option<Values> {
    Some(match pname {
        MAX_VERTEX_ATTRIB_BINDINGS => slot::GENERIC_COUNT.values(),
        MAX_VERTEX_ATTRIB_STRIDE => MAX_STRIDE.values(),
        MAX_VERTEX_ATTRIB_RELATIVE_OFFSET => MAX_RELATIVE_OFFSET.values(),
        _ => return None,
    })
}

/// Checks the number of an attribute, or of a vertex buffer.
fn generic(index: usize) -> Result<usize> {
    value_if(|index| index < slot::GENERIC_COUNT)(index)
}

fn checked_stride(stride: usize) -> Result<usize> {
    value_if(|stride| stride <= MAX_STRIDE)(stride)
}

impl VertexArray {
    fn set_buffer(&mut self, binding: usize, buffer: Binding, offset: usize, stride: usize) {
        let own = &mut self.buffers[binding];
        (own.buffer, own.pointer, own.is_in_memory, own.stride) =
            (buffer, RawIn::default().skip(offset), false, stride);
    }

    fn get_attribute(&self, index: usize, pname: u32) -> Result<Values> {
        let (attribute, array) = (&self.attributes[generic(index)?], self.array(index));
        Ok(match pname {
            VERTEX_ATTRIB_ARRAY_NORMALIZED => array.format.is_normalized().values(),
            VERTEX_ATTRIB_ARRAY_DIVISOR => array.divisor.values(),
            VERTEX_ATTRIB_ARRAY_INTEGER => (array.format.conversion == Conversion::Integer).values(),
            VERTEX_ATTRIB_ARRAY_LONG => (array.format.conversion == Conversion::Double).values(),
            VERTEX_ATTRIB_BINDING => attribute.binding.values(),
            VERTEX_ATTRIB_RELATIVE_OFFSET => attribute.offset.values(),
            _ => self.column(index, COLUMNS.iter().position(|&name| name == pname).ok_or_else(|| invalid_enum(pname))?),
        })
    }

    /// None if the query is not one of a vertex buffer.
    pub fn get_buffer(&self, pname: u32, binding: usize) -> Option<Result<Values>> {
        let own = &self.buffers[binding.min(slot::GENERIC_COUNT - 1)];
        let values = match pname {
            VERTEX_BINDING_BUFFER => own.buffer.name().values(),
            VERTEX_BINDING_OFFSET => own.pointer.address().values(),
            VERTEX_BINDING_STRIDE => own.stride.values(),
            VERTEX_BINDING_DIVISOR => own.divisor.values(),
            _ => return None,
        };
        Some(generic(binding).map(|_| values))
    }
}

impl Context {
    pub(crate) fn vertex_attrib_pointer(
        &mut self,
        index: usize,
        size: i32,
        kind: u32,
        interpretation: Interpretation,
        stride: usize,
        pointer: RawIn<u8>,
    ) -> Result {
        let (index, stride) = (generic(index)?, checked_stride(stride)?);
        let format = generic_format(size, kind, interpretation, self.features())?;
        if !self.features().has_fixed_function() {
            self.require_vertex_array()?;
            let is_in_memory = self.arrays.buffer.is_none() && !pointer.is_null();
            require!(!is_in_memory || self.arrays.bound.name == 0, INVALID_OPERATION, "no array buffer is bound");
        }
        self.set_array(index, format, stride, pointer);
        Ok(())
    }

    pub(crate) fn vertex_attrib_format(
        &mut self,
        object: ObjectRef,
        index: usize,
        size: i32,
        kind: u32,
        interpretation: Interpretation,
        offset: usize,
    ) -> Result {
        let features = self.features();
        let attribute = &mut self.vertex_array(object)?.attributes[generic(index)?];
        let offset = value_if(|offset| offset <= MAX_RELATIVE_OFFSET)(offset)?;
        (attribute.format, attribute.offset) = (generic_format(size, kind, interpretation, features)?, offset);
        Ok(())
    }

    pub(crate) fn vertex_attrib_binding(&mut self, object: ObjectRef, index: usize, binding: usize) -> Result {
        let attribute = &mut self.vertex_array(object)?.attributes[generic(index)?];
        generic(binding).map(|binding| attribute.binding = binding)
    }

    pub(crate) fn vertex_binding_divisor(&mut self, object: ObjectRef, binding: usize, divisor: u32) -> Result {
        self.vertex_array(object)?.buffers[generic(binding)?].divisor = divisor;
        Ok(())
    }

    pub(crate) fn vertex_attrib_divisor(&mut self, index: usize, divisor: u32) -> Result {
        let (index, object) = (generic(index)?, &mut self.arrays.bound);
        (object.attributes[index].binding, object.buffers[index].divisor) = (index, divisor);
        Ok(())
    }

    pub(crate) fn bind_vertex_buffer(
        &mut self,
        object: ObjectRef,
        binding: usize,
        name: u32,
        offset: usize,
        stride: usize,
    ) -> Result {
        self.vertex_array(object)?;
        let (binding, stride) = (generic(binding)?, checked_stride(stride)?);
        let is_known = name == 0 || !self.features().is_es() || self.shared.buffers.lock().is_reserved(name);
        require!(is_known, INVALID_OPERATION, "{name} was never generated");
        let buffer = self.buffer_to_bind(name)?;
        self.vertex_array(object).map(|object| object.set_buffer(binding, buffer, offset, stride))
    }

    pub(crate) fn bind_vertex_buffers(
        &mut self,
        object: ObjectRef,
        first: usize,
        count: usize,
        (names, offsets, strides): (In<u32>, In<isize>, In<i32>),
    ) -> Result {
        self.vertex_array(object)?;
        bind_each(first, count, slot::GENERIC_COUNT, |binding, entry| {
            let (offset, stride) = match names.is_null() {
                true => (0, INITIAL_STRIDE),
                false => (offsets.at(entry).convert()?, checked_stride(strides.at(entry).convert()?)?),
            };
            let buffer = self.existing_buffer(names.at(entry))?;
            self.vertex_array(object).map(|object| object.set_buffer(binding, buffer, offset, stride))
        })
    }

    pub(crate) fn vertex_array_element_buffer(&mut self, object: u32, name: u32) -> Result {
        let buffer = self.existing_buffer(name)?;
        self.vertex_array(ByName(object)).map(|object| object.elements = buffer)
    }

    pub(crate) fn set_attrib_array(&mut self, index: usize, enabled: bool) -> Result {
        generic(index).map(|index| self.arrays.bound.enable(index, enabled))
    }

    pub(crate) fn set_vertex_array_attrib(&mut self, object: u32, index: usize, enabled: bool) -> Result {
        let object = self.vertex_array(ByName(object))?;
        generic(index).map(|index| object.enable(index, enabled))
    }

    /// `current` gives the answer from the slots of an attribute's value: its own, and that of its other two doubles.
    fn query_attribute(&self, index: usize, pname: u32, current: fn([[f32; 4]; 2]) -> Values) -> Result<Values> {
        if pname != CURRENT_VERTEX_ATTRIB {
            return self.arrays.bound.get_attribute(index, pname);
        }
        require!(index != 0 || !self.features().has_fixed_function(), INVALID_OPERATION, "attribute 0 has no value");
        Ok(current([generic(index)?, slot::HIGH + index].map(|slot| self.stream.current[slot])))
    }

    pub(crate) fn get_vertex_attrib(&mut self, index: usize, pname: u32) -> Result<Values> {
        self.query_attribute(index, pname, |[value, _]| value.values())
    }

    pub(crate) fn get_vertex_attrib_integers(&mut self, index: usize, pname: u32) -> Result<Values> {
        self.query_attribute(index, pname, |[value, _]| Values::bits(value.map(f32::to_bits)))
    }

    pub(crate) fn get_vertex_attrib_doubles(&mut self, index: usize, pname: u32) -> Result<Values> {
        self.query_attribute(index, pname, |halves| Values::numbers(bytemuck::cast::<_, [f64; 4]>(halves)))
    }

    pub(crate) fn get_vertex_attrib_pointer(&mut self, index: usize, pname: u32) -> Result<Address> {
        one_of(&[VERTEX_ATTRIB_ARRAY_POINTER])(pname)?;
        Ok(Address(self.arrays.bound.attributes[generic(index)?].given_pointer))
    }

    pub(crate) fn get_vertex_array(&mut self, object: u32, pname: u32) -> Result<Values> {
        let object = self.vertex_array(ByName(object))?;
        one_of(&[ELEMENT_ARRAY_BUFFER_BINDING])(pname).map(|_| object.elements.name().values())
    }

    pub(crate) fn get_vertex_array_indexed(&mut self, object: u32, index: usize, pname: u32) -> Result<Values> {
        let object = self.vertex_array(ByName(object))?;
        object.get_buffer(pname, index).unwrap_or_else(|| object.get_attribute(index, pname))
    }

    pub(crate) fn get_vertex_array_offset(&mut self, object: u32, index: usize, pname: u32) -> Result<Values> {
        self.get_vertex_array_indexed(object, index, one_of(&[VERTEX_BINDING_OFFSET])(pname)?)
    }
}
