//! Works out the gradients of a triangle's varyings, once for all its blocks in a tile.
//!
//! A block then needs neither the vertices nor their weights. This follows the early tests, with a lane for each
//! primitive, so it costs nothing where all of them are hidden.

use std::array::from_fn;
use std::collections::BTreeSet;

use tilegl_ir::{Access, F32, I32, Offsets, Scalar, VECTOR_BYTES, when};

use super::Context;
use super::varyings::is_flat;
use crate::abi::{Block, GRADIENTS, Planes, Records, TileWork, field};
use crate::key::Coverage;
use crate::layout::Word;
use crate::shader::varying::Varying;

/// Which of a record's gradients a varying has, if any. The others are interpolated from the vertices.
pub fn index_of(cx: &Context, varying: Varying) -> Option<usize> {
    let word = Word::of(varying);
    let is_two_sided = word.back().is_some_and(|back| cx.layout.index(back).is_some());
    let is_at_centre = !varying.centroid || cx.coverage() != Coverage::Multisampled;
    let has_one = cx.plan.has_gradients && is_at_centre && !is_two_sided && !is_flat(cx, word, varying.interpolation);
    cx.layout.index(word).filter(|&index| has_one && index < GRADIENTS)
}

/// Sets up the primitives of the blocks from `start` up to `end`, which come from one call of the raster kernel.
pub fn set_up(cx: &Context, start: Scalar, end: Scalar) {
    let varyings: Vec<Varying> = match cx.shader {
        Some(shader) => shader.varyings().collect(),
        None => cx.layout.words().iter().map(|word| Varying::plain(word.slot())).collect(),
    };
    let indices: BTreeSet<usize> = varyings.into_iter().filter_map(|varying| index_of(cx, varying)).collect();
    if indices.is_empty() {
        return;
    }
    when(end - start, || {
        let [first, last] =
            [start, end - size_of::<Block>()].map(|it| Scalar::load(Access::U32, field!(it, Block, record)));
        let set = first & !(VECTOR_BYTES - 1);
        let (records, work) = (Scalar::argument(0) + set, Scalar::argument(0));
        // The other lanes may belong to other states, whose vertices have other layouts.
        let own_record = I32::from_lanes(|lane| 4 * lane as i32) + set.splat();
        let is_other = own_record.less(first.splat()) | own_record.greater(last.splat());
        let corners: [Offsets; 3] = from_fn(|corner| {
            let column = |records: Scalar| field!(records, Records, vertices) + corner * VECTOR_BYTES;
            Offsets::new(is_other.select(I32::load_word(column(work + first)), I32::load(column(records))))
        });
        let vertices = Scalar::fixed(Access::U64, field!(work, TileWork, vertices));
        for plane in indices.iter().map(|index| index / 4).collect::<BTreeSet<_>>() {
            let offset = cx.layout.offset(cx.layout.words()[4 * plane]).expect("the layout has its own words");
            let words = corners.map(|offsets| offsets.quad(vertices.at(offset)));
            for &index in indices.range(4 * plane..4 * plane + 4) {
                let [a, b, c] = words.map(|words| words[index % 4].as_float());
                let slope = |column: usize| {
                    let weights = field!(records, Records, weights) + column * VECTOR_BYTES;
                    (b - a).mul_add(F32::load(weights), (c - a) * F32::load(weights + size_of::<Planes>()))
                };
                for (column, value) in [a, slope(1), slope(2)].into_iter().enumerate() {
                    let place =
                        field!(records, Records, gradients) + index * size_of::<Planes>() + column * VECTOR_BYTES;
                    is_other.select(F32::load(place), value).store(place);
                }
            }
        }
    });
}
