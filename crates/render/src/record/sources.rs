//! Gives a draw's arrays and indices a place where they stay as they are until the workers have read them.

use std::ops::Range;
use std::sync::Arc;

use tilegl_pipeline::abi::Fetch;

use super::arena::Arena;
use crate::geometry::{Array, Batch, Draw, IndexList, Source};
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
    pub fn new(draw: &'a Draw<'a>, arena: &mut Arena) -> Result<Sources<'a>, OutOfMemory> {
        let mut sources = Sources { draw, copied: arrayvec::ArrayVec::new(), buffer: None, bytes: 0 };
        let mut slices = arrayvec::ArrayVec::<&[u8], { crate::attribute::COUNT + 1 }>::new();
        for source in draw.arrays.iter().map(|array| array.source).chain(draw.indices.map(|indices| indices.source)) {
            if let Source::Client(bytes) = source {
                slices.push(bytes);
            }
        }
        if slices.is_empty() {
            return Ok(sources);
        }
        slices.sort_unstable_by_key(|bytes| bytes.as_ptr());
        // Each slice is cut down to what the earlier ones do not have.
        for bytes in &mut slices {
            let range = addresses(bytes);
            match sources.copied.last_mut().filter(|(last, _)| range.start <= last.end) {
                Some((last, _)) => {
                    *bytes = &bytes[(last.end - range.start).min(bytes.len())..];
                    last.end += bytes.len();
                }
                None => sources.copied.push((range, sources.bytes)),
            }
            sources.bytes += bytes.len();
        }
        let room = arena.reserve(sources.bytes)?;
        slices.iter().fold(room.bytes, |rest, bytes| {
            let (own, rest) = rest.split_at_mut(bytes.len());
            own.copy_from_slice(bytes);
            rest
        });
        sources.copied.iter_mut().for_each(|(_, offset)| *offset += room.offset);
        sources.buffer = Some(room.buffer.clone());
        Ok(sources)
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
                let start = offset + address - range.start;
                (buffer, start..start + bytes.len())
            }
        }
    }

    /// Appends the fetches for one instance.
    #[inline]
    pub fn place_arrays(&self, instance: u32, batch: &mut Batch) -> Range<u32> {
        let start = batch.fetches.len() as u32;
        for array in self.draw.arrays {
            let (buffer, bytes) = self.find(array.source);
            batch.keep(buffer);
            batch
                .fetches
                .push((array.attribute as u8, fetch(array, buffer.address() + bytes.start, bytes.len(), instance)));
        }
        start..batch.fetches.len() as u32
    }

    #[inline]
    pub fn place_indices(&self, batch: &mut Batch) -> Option<IndexList> {
        let indices = self.draw.indices?;
        let (buffer, bytes) = self.find(indices.source);
        Some(IndexList {
            kind: indices.kind,
            buffer: batch.keep(buffer),
            offset: bytes.start,
            len: bytes.len(),
            base_vertex: indices.base_vertex,
        })
    }

    /// The number of indices or vertices that exist, at which runs are cut short.
    pub fn limit(&self) -> u32 {
        self.draw.indices.map_or(u32::MAX, |indices| (self.find(indices.source).1.len() / indices.kind.bytes()) as u32)
    }
}

#[inline]
fn fetch(array: &Array, base: usize, len: usize, instance: u32) -> Fetch {
    let constant = |base: usize| Fetch { base, stride: 0, start: 0, last: 0, _padding: 0 };
    let Some(last) = array.last_in(len).map(|last| last as u32) else {
        return constant(ZEROES.as_ptr().expose_provenance());
    };
    match instance.checked_div(array.divisor) {
        Some(element) => constant(base + (element.wrapping_sub(array.start).min(last) * array.stride) as usize),
        None => Fetch { base, stride: array.stride, start: array.start, last, _padding: 0 },
    }
}
