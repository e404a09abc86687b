//! Arrays in the program's memory, each with its length. No access goes beyond that, so all of them are safe.
//!
//! They differ from slices in that they may be null or misaligned, as programs' pointers are.
#![allow(unsafe_code)]

use super::raw::{RawIn, RawOut, check_range};
use crate::gl::prelude::*;
use std::borrow::Cow;

#[derive(Clone, Copy, Default)]
pub struct In<T> {
    start: RawIn<T>,
    len: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Out<T> {
    start: RawOut<T>,
    len: usize,
}

fn require_within(wanted: usize, len: usize) -> Result {
    require!(wanted <= len, INVALID_VALUE, "the array has only {len} values");
    Ok(())
}

impl<T: Copy + Default> In<T> {
    /// # Safety
    /// As for [`RawIn::counted`].
    #[inline(always)]
    pub(super) unsafe fn new(start: RawIn<T>, len: usize) -> Self {
        Self { start, len }
    }

    pub fn is_null(self) -> bool {
        self.start.is_null()
    }

    /// The same bits as another type of the same size.
    pub fn cast<U: bytemuck::Pod>(self) -> In<U> {
        const { assert!(size_of::<T>() == size_of::<U>()) };
        In { start: self.start.cast(), len: self.len }
    }

    /// One value. It is the default if the pointer is null or the array is shorter.
    #[inline(always)]
    pub fn at(self, index: usize) -> T {
        if self.is_null() || index >= self.len {
            return T::default();
        }
        // SAFETY: the value lies in the array.
        unsafe { self.start.0.add(index).read_unaligned() }
    }

    /// The first `len` values.
    pub fn slice(&self, len: usize) -> Result<Cow<'_, [T]>> {
        if len == 0 {
            return Ok(Cow::Borrowed(&[]));
        }
        require_within(len, self.len)?;
        check_range::<T>(self.start.address(), len)?;
        if !self.start.0.is_aligned() {
            return self.to_vec(len).map(Cow::Owned);
        }
        // SAFETY: the pointer is aligned and not null, and the values lie in the array.
        Ok(Cow::Borrowed(unsafe { std::slice::from_raw_parts(self.start.0, len) }))
    }

    pub(super) fn to_vec(self, len: usize) -> Result<Vec<T>> {
        let mut values = try_vec(T::default(), len)?;
        values.iter_mut().enumerate().for_each(|(index, value)| *value = self.at(index));
        Ok(values)
    }
}

impl In<u8> {
    /// The first `len` bytes.
    pub fn bytes(&self, len: usize) -> Result<&[u8]> {
        require_within(len, self.len)?;
        // SAFETY: the bytes lie in the array.
        unsafe { self.start.bytes(len) }
    }

    /// All of the bytes.
    pub fn text(&self) -> Result<&[u8]> {
        self.bytes(self.len)
    }

    pub fn len(self) -> usize {
        self.len
    }
}

/// The values of an array, one by one.
pub struct Listed<T> {
    values: In<T>,
    indices: std::ops::Range<usize>,
}

impl<T: Copy + Default> IntoIterator for In<T> {
    type Item = T;
    type IntoIter = Listed<T>;

    fn into_iter(self) -> Listed<T> {
        Listed { values: self, indices: 0..self.len }
    }
}

impl<T: Copy + Default> Iterator for Listed<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.indices.next().map(|index| self.values.at(index))
    }
}

impl<T: Copy> Out<T> {
    /// # Safety
    /// As for [`RawOut::counted`].
    #[inline(always)]
    pub(super) unsafe fn new(start: RawOut<T>, len: usize) -> Self {
        Self { start, len }
    }

    pub fn is_null(self) -> bool {
        self.start.is_null()
    }

    pub fn address(self) -> usize {
        self.start.address()
    }

    /// Writes one value, unless the pointer is null or the array is shorter.
    pub fn set(self, index: usize, value: T) {
        if !self.is_null() && index < self.len {
            // SAFETY: the place lies in the array.
            unsafe { self.start.0.add(index).write_unaligned(value) }
        }
    }

    /// Writes values from an index on, as far as they fit.
    #[inline(always)]
    pub fn set_from<const N: usize>(self, index: usize, values: [T; N]) {
        if !self.is_null() && N <= self.len.saturating_sub(index) && N > 0 {
            // SAFETY: all the places lie in the array.
            unsafe { self.start.0.add(index).cast::<[T; N]>().write_unaligned(values) }
        } else {
            (index..).zip(values).for_each(|(index, value)| self.set(index, value));
        }
    }

    /// Writes as many of the values as fit.
    pub fn fill(self, values: impl IntoIterator<Item = T>) {
        values.into_iter().enumerate().for_each(|(index, value)| self.set(index, value));
    }
}

impl Out<u8> {
    /// Lets `fill` write the first `len` bytes.
    pub fn write_bytes<R>(self, len: usize, fill: impl FnOnce(&mut [u8]) -> R) -> Result<R> {
        if len == 0 {
            return Ok(fill(&mut []));
        }
        require_within(len, self.len)?;
        check_range::<u8>(self.address(), len)?;
        // SAFETY: the pointer is not null, and the bytes lie in the array.
        Ok(fill(unsafe { std::slice::from_raw_parts_mut(self.start.0, len) }))
    }

    /// Writes as much of `text` as fits in `capacity` with a terminator, and returns how much that was.
    pub fn write_text(self, text: &[u8], capacity: usize) -> usize {
        let len = text.len().min(capacity.saturating_sub(1));
        self.fill(text[..len].iter().copied().chain([0]).take(capacity));
        len
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_access_goes_beyond_the_length() {
        let mut memory = [1u8, 2, 3, 4];
        // SAFETY: the array has more than two bytes, and outlives both uses.
        let (given, room) = unsafe { (RawIn(memory.as_ptr()).counted(2), RawOut(memory.as_mut_ptr()).counted(2)) };
        assert_eq!([given.at(1), given.at(2)], [2, 0]);
        assert!(given.bytes(3).is_err() && given.slice(3).is_err() && room.write_bytes(3, |_| ()).is_err());
        room.fill([9; 4]);
        assert_eq!(memory, [9, 9, 3, 4]);
    }
}
