//! Pointers as the program passes them. They have no length, so every access through them is `unsafe`.
//!
//! GL demands of the caller that a pointer is null, or good for as many values as the command's other arguments imply.
//! That is what the entry points rely on when they give a pointer its length.
#![allow(unsafe_code)]

use super::pointer::{In, Listed, Out};
use crate::gl::prelude::*;
use std::ffi::{CStr, c_void};

#[repr(transparent)]
#[derive(Clone, Copy, PartialEq)]
pub struct RawIn<T>(pub(super) *const T);

#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct RawOut<T>(pub(super) *mut T);

// SAFETY: these are addresses that the program gave. Which thread may use the memory is the program's concern.
unsafe impl<T> Send for RawIn<T> {}
// SAFETY: as above.
unsafe impl<T> Sync for RawIn<T> {}
// SAFETY: as above.
unsafe impl<T> Send for RawOut<T> {}

impl<T> Default for RawIn<T> {
    fn default() -> Self {
        Self(std::ptr::null())
    }
}

impl<T> Default for RawOut<T> {
    fn default() -> Self {
        Self(std::ptr::null_mut())
    }
}

impl<T: Copy + Default> RawIn<T> {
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

    pub fn cast<U>(self) -> RawIn<U> {
        RawIn(self.0.cast())
    }

    /// A negative count gives no values. The handler raises the error for it.
    ///
    /// # Safety
    /// The pointer must be null, or good for `count` values for as long as the result is used.
    #[inline(always)]
    pub unsafe fn counted(self, count: impl TryInto<usize>) -> In<T> {
        // SAFETY: the caller vouches for the count.
        unsafe { In::new(self, count.try_into().unwrap_or(0)) }
    }

    /// # Safety
    /// The pointer must be null, or good for `N` values.
    #[inline(always)]
    pub unsafe fn array<const N: usize>(self) -> [T; N] {
        // SAFETY: the caller vouches for the count.
        let values = unsafe { self.counted(N) };
        std::array::from_fn(|index| values.at(index))
    }

    /// A copy that a display list can keep.
    ///
    /// # Safety
    /// As for [`RawIn::counted`].
    pub unsafe fn owned(self, count: i32) -> Result<Vec<T>> {
        // SAFETY: the caller vouches for the count.
        unsafe { self.counted(count) }.to_vec(count.convert()?)
    }

    /// The values one by one, which needs no memory.
    ///
    /// # Safety
    /// As for [`RawIn::counted`].
    pub unsafe fn listed(self, count: i32) -> Result<Listed<T>> {
        // SAFETY: the caller vouches for the count.
        count.convert().map(|count: usize| unsafe { self.counted(count) }.into_iter())
    }
}

impl RawIn<u8> {
    /// # Safety
    /// The pointer must be null, or good for `len` bytes for as long as `'a` lasts.
    pub unsafe fn bytes<'a>(self, len: usize) -> Result<&'a [u8]> {
        if len == 0 {
            return Ok(&[]);
        }
        check_range::<u8>(self.address(), len)?;
        // SAFETY: the pointer is not null, and the caller vouches for the length.
        Ok(unsafe { std::slice::from_raw_parts(self.0, len) })
    }

    /// `length` bytes or, if that is negative, those before the first zero.
    ///
    /// # Safety
    /// The pointer must be null, or point to such a text for as long as the result is used.
    pub unsafe fn text(self, length: i32) -> In<u8> {
        // SAFETY: the caller vouches for the length or the terminator.
        unsafe {
            match usize::try_from(length) {
                Ok(length) => self.counted(length),
                // Any length but 0 makes reading the text fail for the null pointer.
                Err(_) if self.is_null() => self.counted(1),
                Err(_) => self.counted(CStr::from_ptr(self.0.cast()).count_bytes()),
            }
        }
    }
}

/// The strings of `glShaderSource`. None is read until the handler asks, which it does after its own checks.
pub struct Texts {
    starts: In<RawIn<u8>>,
    lengths: In<i32>,
}

impl RawIn<RawIn<u8>> {
    /// Without lengths, each string is terminated.
    ///
    /// # Safety
    /// Both arrays must be null or have `count` elements, and each pair must be fit for [`RawIn::text`].
    pub unsafe fn texts(self, count: i32, lengths: RawIn<i32>) -> Result<Texts> {
        let count: usize = count.convert()?;
        // SAFETY: the caller vouches for the arrays.
        Ok(unsafe { Texts { starts: self.counted(count), lengths: lengths.counted(count) } })
    }
}

impl Texts {
    pub fn each(self) -> impl Iterator<Item = In<u8>> {
        let length = move |index| if self.lengths.is_null() { -1 } else { self.lengths.at(index) };
        // SAFETY: the caller of `texts` has vouched for each start and its length.
        self.starts.into_iter().enumerate().map(move |(index, start)| unsafe { start.text(length(index)) })
    }
}

impl<T: Copy> RawOut<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn address(self) -> usize {
        self.0 as usize
    }

    pub fn cast<U>(self) -> RawOut<U> {
        RawOut(self.0.cast())
    }

    /// # Safety
    /// The pointer must be null, or have room for `count` values for as long as the result is used.
    #[inline(always)]
    pub unsafe fn counted(self, count: impl TryInto<usize>) -> Out<T> {
        // SAFETY: the caller vouches for the count.
        unsafe { Out::new(self, count.try_into().unwrap_or(0)) }
    }
}

/// A 64-bit program's memory lies in the lower half of the addresses, and a 32-bit program's may lie anywhere.
const LAST_ADDRESS: usize = if usize::BITS == 64 { isize::MAX as usize } else { usize::MAX };

/// Refuses a range that no slice can be.
pub(super) fn check_range<T>(address: usize, len: usize) -> Result {
    require!(address != 0, INVALID_VALUE, "the pointer is null");
    let bytes = len.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
    require!(
        bytes.and_then(|bytes| bytes.checked_add(address)).is_some_and(|end| end <= LAST_ADDRESS),
        INVALID_VALUE,
        "the size is too large"
    );
    Ok(())
}

/// What a query's handler returns. Its size follows from the state that was asked for, and not from an argument.
pub trait Reply<Destination> {
    /// # Safety
    /// The destination must be null, or have room for the whole reply.
    unsafe fn write_to(self, gl: &mut Context, out: Destination) -> Result;
}

impl<T: Queried> Reply<RawOut<T>> for Values {
    #[inline(always)]
    unsafe fn write_to(self, _: &mut Context, out: RawOut<T>) -> Result {
        // SAFETY: the caller vouches for the room.
        self.write(unsafe { out.counted(self.count()) });
        Ok(())
    }
}

impl<T: Queried> Reply<RawOut<T>> for StateQuery {
    #[inline(always)]
    unsafe fn write_to(self, gl: &mut Context, out: RawOut<T>) -> Result {
        // SAFETY: the caller vouches for the room.
        gl.answer(
            self,
            #[inline(always)]
            |values| values.write(unsafe { out.counted(values.count()) }),
        )
    }
}

impl Reply<RawOut<RawIn<u8>>> for Address {
    unsafe fn write_to(self, _: &mut Context, out: RawOut<RawIn<u8>>) -> Result {
        // SAFETY: the caller vouches for the room.
        unsafe { out.cast().counted(1) }.set(0, self.0);
        Ok(())
    }
}

impl Reply<RawOut<u8>> for Vec<u8> {
    unsafe fn write_to(self, _: &mut Context, out: RawOut<u8>) -> Result {
        // SAFETY: the caller vouches for the room.
        unsafe { out.counted(self.len()) }.fill(self);
        Ok(())
    }
}

impl Params {
    /// # Safety
    /// The pointer must be null, or good for as many values as `pname` takes.
    pub unsafe fn vector<T: Scalar>(pname: u32, values: RawIn<T>) -> Self {
        // SAFETY: the caller vouches for the count.
        Self::from_values(unsafe { values.counted(Self::count(pname)) })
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
    pub fn call(self, [source, kind, id, severity]: [u32; 4], text: &[u8], user: RawIn<u8>) {
        let terminated = [text, &[0]].concat();
        if let Some(function) = self.0 {
            // SAFETY: the program registered the function for just this call.
            unsafe { function(source, kind, id, severity, text.len() as i32, terminated.as_ptr(), user.0.cast()) }
        }
    }
}
