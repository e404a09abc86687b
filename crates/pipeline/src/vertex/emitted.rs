//! The vertices that a geometry shader has emitted, in the place of a vertex stage.
//!
//! An element is the byte offset of a vertex in the [memory](crate::shader::emit) that the first array points to.

use std::array::from_fn;

use tilegl_ir::{Access, I32, Offsets, Scalar};

use super::fixed::Fixed;
use super::programmed::Programmed;
use crate::abi::{Fetch, VertexChunk, field};
use crate::shader::emit::GeometryLayout;
use crate::shader::varying::{CLIP_VERTEX, COUNT, POSITION};

pub fn read<'a>(layout: &GeometryLayout, elements: I32, fixed: &'a Fixed<'a>) -> Programmed<'a> {
    let fetch = Scalar::from(field!(Scalar::argument(0), VertexChunk, fetches));
    let (memory, offsets) = (Scalar::fixed(Access::Pointer, field!(fetch, Fetch, base)), Offsets::new(elements));
    let mut slots: [_; COUNT] = from_fn(|slot| Some(offsets.word(memory.at(layout.offset(slot)?)).as_float()));
    if slots[CLIP_VERTEX].is_none() {
        slots.copy_within(POSITION..CLIP_VERTEX, CLIP_VERTEX);
    }
    Programmed { fixed, slots }
}
