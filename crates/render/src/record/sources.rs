//! Gives a draw's arrays and indices a place where they stay as they are until the workers have read them.

use std::ops::Range;
use std::sync::Arc;

use tilegl_pipeline::abi::Fetch;

use super::arena::Arena;
use crate::geometry::{Array, Batch, BoundArray, Draw, IndexList, Source};
use crate::resource::{Buffer, OutOfMemory};

/// What is read in place of a source too short for one element.
static ZEROES: [u64; 8] = [0; 8];

/// The client memory of one draw, after its copy.
pub struct Sources<'a> {
    draw: &'a Draw<'a>,
    /// Disjoint ranges of client addresses, each with the offset of its copy in `buffer`.
    copied: arrayvec::ArrayVec<(Range<usize>, usize), { crate::attribute::COUNT + 1 }>,
    buffer: Option<Arc<Buffer>>,
    pub bytes: usize,
}

fn addresses(bytes: &[u8]) -> Range<usize> {
    bytes.as_ptr().addr()..bytes.as_ptr().addr() + bytes.len()
}

impl<'a> Sources<'a> {
    /// [`Sources::copy_client_memory`] must come next. It is a step of its own, since the value is too large to move.
    #[inline(always)]
    pub fn new(draw: &'a Draw<'a>) -> Sources<'a> {
        Sources { draw, copied: arrayvec::ArrayVec::new(), buffer: None, bytes: 0 }
    }

    pub fn copy_client_memory(&mut self, arena: &mut Arena) -> Result<(), OutOfMemory> {
        let draw = self.draw;
        let mut slices = arrayvec::ArrayVec::<&[u8], { crate::attribute::COUNT + 1 }>::new();
        for source in draw.arrays.iter().map(|array| array.source).chain(draw.indices.map(|indices| indices.source)) {
            if let Source::Client(bytes) = source {
                slices.push(bytes);
            }
        }
        if slices.is_empty() {
            return Ok(());
        }
        slices.sort_unstable_by_key(|bytes| bytes.as_ptr());
        // Each slice is cut down to what the earlier ones do not have.
        for bytes in &mut slices {
            let range = addresses(bytes);
            match self.copied.last_mut().filter(|(last, _)| range.start <= last.end) {
                Some((last, _)) => {
                    *bytes = &bytes[(last.end - range.start).min(bytes.len())..];
                    last.end += bytes.len();
                }
                None => self.copied.push((range, self.bytes)),
            }
            self.bytes += bytes.len();
        }
        let room = arena.reserve(self.bytes)?;
        slices.iter().fold(room.bytes, |rest, bytes| {
            let (own, rest) = rest.split_at_mut(bytes.len());
            own.copy_from_slice(bytes);
            rest
        });
        self.copied.iter_mut().for_each(|(_, offset)| *offset += room.offset);
        self.buffer = Some(room.buffer.clone());
        Ok(())
    }

    /// The buffer that holds a source, and its bytes there.
    #[inline]
    fn find(&self, source: Source<'a>) -> (&Arc<Buffer>, Range<usize>) {
        match source {
            Source::Buffer(buffer, offset) => (buffer, offset.min(buffer.size())..buffer.size()),
            Source::Client(bytes) => {
                let address = bytes.as_ptr().addr();
                let copy = self.copied.iter().rfind(|(range, _)| range.start <= address).zip(self.buffer.as_ref());
                let ((range, offset), buffer) = copy.expect("every client slice was copied");
                let start = offset + (address - range.start);
                (buffer, start..start + bytes.len())
            }
        }
    }

    /// Appends the draw's arrays to the batch's.
    #[inline]
    pub fn place_arrays(&self, batch: &mut Batch) -> Range<u32> {
        let start = batch.arrays.len() as u32;
        for array in self.draw.arrays {
            let (buffer, bytes) = self.find(array.source);
            batch.keep(buffer);
            let fetch = fetch(array, buffer.address() + bytes.start, bytes.len());
            batch.arrays.push(BoundArray { fetch, slot: array.attribute as u8, divisor: array.divisor });
        }
        start..batch.arrays.len() as u32
    }

    #[inline]
    pub fn place_indices(&self, batch: &mut Batch) -> Option<IndexList> {
        let indices = self.draw.indices?;
        let (buffer, bytes) = self.find(indices.source);
        Some(IndexList { kind: indices.kind, buffer: batch.keep(buffer), offset: bytes.start, len: bytes.len() })
    }

    /// The number of indices or vertices that exist, at which runs are cut short.
    pub fn limit(&self) -> u32 {
        self.draw.indices.map_or(u32::MAX, |indices| (self.find(indices.source).1.len() / indices.kind.bytes()) as u32)
    }
}

#[inline]
fn fetch(array: &Array, base: usize, len: usize) -> Fetch {
    match array.last_in(len) {
        Some(last) => Fetch { base, stride: array.stride, start: array.start, last: last as u32, _padding: 0 },
        None => Fetch { base: ZEROES.as_ptr().expose_provenance(), stride: 0, start: 0, last: 0, _padding: 0 },
    }
}
