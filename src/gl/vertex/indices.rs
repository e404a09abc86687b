//! The arguments that name a draw's indices: a count, a type, and a pointer or an offset into the element buffer.
#![allow(unsafe_code)]

use crate::gl::prelude::*;
use render::IndexType;

#[derive(Clone, Copy)]
pub struct ClientIndices {
    count: i32,
    kind: u32,
    pointer: RawIn<u8>,
}

impl ClientIndices {
    /// # Safety
    /// Unless an element buffer is bound, the pointer must be null or good for `count` indices of this type.
    pub unsafe fn new(count: i32, kind: u32, pointer: RawIn<u8>) -> Self {
        Self { count, kind, pointer }
    }

    pub fn count(self) -> i32 {
        self.count
    }

    pub fn kind(self) -> Result<IndexType> {
        self.kind.convert()
    }

    pub fn offset(self) -> usize {
        self.pointer.address()
    }

    /// The indices in the program's memory. There are none if the pointer is null or an offset.
    pub fn in_memory<'a>(self, gl: &Context) -> Result<&'a [u8]> {
        if self.pointer.is_null() || gl.arrays.bound.elements.is_some() {
            return Ok(&[]);
        }
        let count: usize = self.count.convert()?;
        // SAFETY: no element buffer is bound, so the caller of `new` has vouched for these indices.
        unsafe { self.pointer.bytes(count * self.kind()?.bytes()) }
    }
}

/// The indices of each draw of `glMultiDrawElements`.
#[derive(Clone, Copy)]
pub struct IndexLists {
    counts: In<i32>,
    kind: u32,
    pointers: In<RawIn<u8>>,
}

impl IndexLists {
    /// # Safety
    /// Each count and its pointer must be fit for [`ClientIndices::new`].
    pub unsafe fn new(counts: In<i32>, kind: u32, pointers: In<RawIn<u8>>) -> Self {
        Self { counts, kind, pointers }
    }

    pub fn at(self, draw: usize) -> ClientIndices {
        ClientIndices { count: self.counts.at(draw), kind: self.kind, pointer: self.pointers.at(draw) }
    }

    /// No indices of the same type, by which the type and a negative number of draws are checked.
    pub fn none(self, draws: i32) -> ClientIndices {
        ClientIndices { count: draws.min(0), kind: self.kind, pointer: RawIn::default() }
    }
}
