//! The arguments that name a draw's indices or its indirect commands: a pointer, or an offset into a buffer.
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

    /// None of the indices of a type, which stand for those of the element buffer.
    pub fn none(kind: u32) -> Self {
        Self { count: 0, kind, pointer: RawIn::default() }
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

/// Where the commands of an indirect draw are.
#[derive(Clone, Copy)]
pub struct Indirect(RawIn<u8>);

impl Indirect {
    /// # Safety
    /// In the compatibility profile with no indirect buffer bound, the pointer must be null or good for the commands.
    pub unsafe fn new(pointer: RawIn<u8>) -> Self {
        Self(pointer)
    }

    /// Lends the `len` bytes that the draw's count and stride make its commands take.
    pub(super) fn read<R>(self, gl: &mut Context, len: usize, read: impl FnOnce(&[u8]) -> R) -> Result<R> {
        if gl.buffer_binding(DRAW_INDIRECT_BUFFER)?.is_some() || !gl.features().has_fixed_function() || self.0.is_null()
        {
            return gl.read_indirect(DRAW_INDIRECT_BUFFER, self.0.address(), len, read);
        }
        // SAFETY: no buffer is bound, so the caller of `new` has vouched for the commands.
        unsafe { self.0.bytes(len) }.map(read)
    }
}
