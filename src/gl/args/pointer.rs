//! Pointers into the program's memory.
//!
//! Only an exported function can make one, and its caller promises what GL demands: that the pointer is good for as
//! many values as the command's other arguments imply. Handlers keep their side by asking for no more than that.
#![allow(unsafe_code)]

use crate::gl::prelude::*;
use bytemuck::Pod;
use std::borrow::Cow;
use std::ffi::{CStr, c_void};

#[repr(transparent)]
#[derive(Clone, Copy, PartialEq)]
pub struct In<T>(*const T);

#[repr(transparent)]
#[derive(Clone, Copy, PartialEq)]
pub struct Out<T>(*mut T);

// SAFETY: these are addresses that the program gave. Which thread may use the memory is the program's concern.
unsafe impl<T> Send for In<T> {}
// SAFETY: as above.
unsafe impl<T> Sync for In<T> {}
// SAFETY: as above.
unsafe impl<T> Send for Out<T> {}

impl<T> Default for In<T> {
    fn default() -> Self {
        Self(std::ptr::null())
    }
}

impl<T> Default for Out<T> {
    fn default() -> Self {
        Self(std::ptr::null_mut())
    }
}

fn check<T>(address: usize, len: usize) -> Result {
    require!(address != 0, INVALID_VALUE, "the pointer is null");
    let end = len.checked_mul(size_of::<T>()).and_then(|bytes| bytes.checked_add(address));
    require!(end.is_some_and(|end| end <= isize::MAX as usize), INVALID_VALUE, "the size is too large");
    Ok(())
}

impl<T: Copy + Default> In<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    /// The pointer as an offset into a buffer object, or to hand back to the program.
    pub fn address(self) -> usize {
        self.0 as usize
    }

    pub fn skip(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    pub fn cast<U>(self) -> In<U> {
        In(self.0.cast())
    }

    /// One value; the default if the pointer is null.
    #[inline(always)]
    pub fn at(self, index: usize) -> T {
        // SAFETY: the value is one of those that the program promised.
        if self.is_null() { T::default() } else { unsafe { self.0.add(index).read_unaligned() } }
    }

    #[inline(always)]
    pub fn array<const N: usize>(self) -> [T; N] {
        std::array::from_fn(|index| self.at(index))
    }

    pub fn slice<'a>(self, len: usize) -> Result<Cow<'a, [T]>> {
        if len == 0 {
            return Ok(Cow::Borrowed(&[]));
        }
        check::<T>(self.address(), len)?;
        if !self.0.is_aligned() {
            return self.to_vec(len).map(Cow::Owned);
        }
        // SAFETY: the pointer is aligned and not null, and the program promised `len` values.
        Ok(Cow::Borrowed(unsafe { std::slice::from_raw_parts(self.0, len) }))
    }

    fn to_vec(self, len: usize) -> Result<Vec<T>> {
        let mut values = try_vec(T::default(), len)?;
        values.iter_mut().enumerate().for_each(|(index, value)| *value = self.at(index));
        Ok(values)
    }

    /// A copy that a display list can keep.
    pub fn owned(self, count: i32) -> Result<Vec<T>> {
        self.to_vec(count.convert()?)
    }

    /// The values one by one, which needs no memory.
    pub fn listed(self, count: i32) -> Result<Listed<T>> {
        Ok(Listed { values: self, indices: 0..count.convert()? })
    }
}

/// Values in the program's memory, as many as the command's count says.
pub struct Listed<T> {
    values: In<T>,
    indices: std::ops::Range<usize>,
}

impl<T: Copy + Default> Iterator for Listed<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.indices.next().map(|index| self.values.at(index))
    }
}

impl In<u8> {
    pub fn bytes<'a>(self, len: usize) -> Result<&'a [u8]> {
        let Cow::Borrowed(bytes) = self.slice(len)? else { unreachable!("bytes are always aligned") };
        Ok(bytes)
    }

    /// `length` bytes or, if that is negative, those before the first zero.
    pub fn text<'a>(self, length: i32) -> Result<&'a [u8]> {
        if let Ok(length) = usize::try_from(length) {
            return self.bytes(length);
        }
        check::<u8>(self.address(), 1)?;
        // SAFETY: the pointer is not null, and the program promised a terminated string.
        Ok(unsafe { CStr::from_ptr(self.0.cast()) }.to_bytes())
    }
}

impl<T: Copy> Out<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn address(self) -> usize {
        self.0 as usize
    }

    pub fn cast<U>(self) -> Out<U> {
        Out(self.0.cast())
    }

    /// Writes one value, unless the pointer is null.
    pub fn set(self, index: usize, value: T) {
        if !self.is_null() {
            // SAFETY: the place is one of those that the program promised.
            unsafe { self.0.add(index).write_unaligned(value) }
        }
    }

    pub fn fill(self, values: impl IntoIterator<Item = T>) {
        values.into_iter().enumerate().for_each(|(index, value)| self.set(index, value));
    }
}

impl<T: Pod> Out<T> {
    pub fn bytes<'a>(self, len: usize) -> Result<&'a mut [u8]> {
        if len == 0 {
            return Ok(&mut []);
        }
        check::<u8>(self.address(), len)?;
        // SAFETY: the pointer is not null, and the program promised room for `len` bytes.
        Ok(unsafe { std::slice::from_raw_parts_mut(self.0.cast(), len) })
    }
}

impl Out<u8> {
    /// Writes as much of `text` as fits in `capacity` with a terminator, and returns how much that was.
    pub fn write_text(self, text: &[u8], capacity: usize) -> usize {
        let len = text.len().min(capacity.saturating_sub(1));
        self.fill(text[..len].iter().copied().chain([0]).take(capacity));
        len
    }
}

/// The program's debug callback.
#[repr(transparent)]
#[derive(Clone, Copy, Default)]
pub struct Callback(Option<unsafe extern "C" fn(u32, u32, u32, u32, i32, *const u8, *const c_void)>);

impl Callback {
    pub fn address(self) -> usize {
        self.0.map_or(0, |function| function as usize)
    }

    /// Passes the source, type, id and severity, and the text.
    pub fn call(self, [source, kind, id, severity]: [u32; 4], text: &[u8], user: In<u8>) {
        let terminated = [text, &[0]].concat();
        if let Some(function) = self.0 {
            // SAFETY: the program registered the function for just this call.
            unsafe { function(source, kind, id, severity, text.len() as i32, terminated.as_ptr(), user.0.cast()) }
        }
    }
}
