//! Draws whose few indices lie far apart in client arrays. They copy the elements that they name, and not all between.

use std::array::from_fn;

use arrayvec::ArrayVec;
use tilegl_pipeline::attribute;

use super::renderer::Renderer;
use crate::geometry::{Array, Draw, IndexType, Indices, Source};
use crate::resource::OutOfMemory;

/// A draw is gathered if its indices span more than this many elements for each index. Copying the span would then cost
/// more than shading shared vertices again.
const SPARSE: usize = 8;

impl<'a> Source<'a> {
    fn bytes(self) -> &'a [u8] {
        match self {
            Source::Client(bytes) => bytes,
            Source::Buffer(buffer, offset) => buffer.bytes().get(offset..).unwrap_or_default(),
        }
    }
}

/// The indices of a draw that is better gathered, and the bytes of as many as it uses.
#[inline]
pub fn sparse_indices<'a>(draw: &Draw<'a>) -> Option<(Indices<'a>, &'a [u8])> {
    let (indices, [run]) = (draw.indices?, draw.runs) else { return None };
    let count = run.first as usize + run.count as usize;
    let is_sparse = |array: &Array| match array.source {
        Source::Client(bytes) => {
            array.divisor == 0
                && bytes.len() > count.saturating_mul(array.stride.max(1) as usize).saturating_mul(SPARSE)
        }
        Source::Buffer(..) => false,
    };
    let bytes = draw.arrays.iter().any(is_sparse).then(|| indices.source.bytes())?;
    Some((indices, bytes.get(..count.checked_mul(indices.kind.bytes())?)?))
}

/// The room that a gathered element takes: a size that can be copied without a call.
fn room_for(array: &Array) -> usize {
    array.format.bytes().next_power_of_two().max(4)
}

/// Like the vertex kernel, it takes the last element for one that is not there, or zeroes if there is none.
fn gather<const ROOM: usize>(array: &Array, elements: &[u32], to: &mut [u8]) {
    let (bytes, stride) = (array.source.bytes(), array.stride as usize);
    let Some(last) = array.last_in(bytes.len()) else { return to.fill(0) };
    for (to, element) in to.as_chunks_mut::<ROOM>().0.iter_mut().zip(elements) {
        let rest = &bytes[(element.wrapping_sub(array.start) as usize).min(last) * stride..];
        *to = rest.first_chunk().copied().unwrap_or_else(|| from_fn(|byte| rest.get(byte).copied().unwrap_or(0)));
    }
}

/// The working memory for gathering, which is kept from one draw to the next.
#[derive(Default)]
pub struct Gathered {
    elements: Vec<u32>,
    bytes: Vec<u8>,
}

impl Renderer {
    pub(super) fn draw_gathered(&mut self, draw: &Draw, indices: Indices, listed: &[u8]) -> Result<(), OutOfMemory> {
        let Gathered { mut elements, mut bytes } = std::mem::take(&mut self.gathered);
        let count = listed.len() / indices.kind.bytes();
        let size_of = |array: &Array| if array.divisor == 0 { count * room_for(array) } else { 0 };
        let total = draw.arrays.iter().map(size_of).sum();
        elements.clear();
        bytes.clear();
        elements.try_reserve(count).and(bytes.try_reserve(total)).map_err(|_| OutOfMemory)?;
        bytes.resize(total, 0);
        let element = |index: u32| index.wrapping_add_signed(draw.parameters.base_vertex);
        match indices.kind {
            IndexType::U8 => elements.extend(listed.iter().map(|&index| element(index.into()))),
            IndexType::U16 => {
                elements.extend(listed.as_chunks().0.iter().map(|&it| element(u16::from_ne_bytes(it).into())))
            }
            IndexType::U32 => elements.extend(listed.as_chunks().0.iter().map(|&it| element(u32::from_ne_bytes(it)))),
        }
        let (mut arrays, mut rest) = (ArrayVec::<Array, { attribute::COUNT }>::new(), &mut bytes[..]);
        for array in draw.arrays {
            let own;
            (own, rest) = rest.split_at_mut(size_of(array));
            let copy = [gather::<4>, gather::<8>, gather::<16>, gather::<32>][room_for(array).ilog2() as usize - 2];
            copy(array, &elements, own);
            let gathered = Array { source: Source::Client(own), start: 0, stride: room_for(array) as u32, ..*array };
            arrays.push(if array.divisor == 0 { gathered } else { *array });
        }
        let result = self.draw(&Draw { arrays: &arrays, indices: None, ..*draw });
        drop(arrays);
        self.gathered = Gathered { elements, bytes };
        result
    }
}
