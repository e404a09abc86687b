//! The culling kernel: finds, 16 at a time, which of a chunk's plain triangles may cover a sample, and in which tiles.

use std::array::from_fn;

use tilegl_ir::{Access, F32, F64, I32, Mask, Offsets, Scalar, VECTOR_BYTES, Var, for_range, when};

use super::abi::{CullValues, HALF_PIXEL, Survivors, TILE, VERTEX_BYTES, field, outcode};
use crate::SUBPIXEL_BITS;

/// Twice the signed area. Its sign is right however thin the triangle is, since the rounding error of one product is
/// added back, or without FMA since doubles hold both products exactly.
pub fn cross([x1, y1]: [F32; 2], [x2, y2]: [F32; 2]) -> F32 {
    if !crate::is_fused() {
        let [x1, y1, x2, y2] = [x1, y1, x2, y2].map(F64::from_float);
        return (x1 * y2 - x2 * y1).to_float();
    }
    let product = x2 * y1;
    x1.mul_add(y2, -product) + product.sub_product(x2, y1)
}

macro_rules! value {
    ($field:ident) => {
        field!(Scalar::argument(1), CullValues, $field)
    };
}

pub fn build() {
    for_range(0.into(), Scalar::argument(3), VECTOR_BYTES, |offset| {
        let places = I32::load((Scalar::argument(2) + offset).at(0));
        let [a, b, c, provoking] =
            from_fn(|byte| places.pick_bytes([byte as u8, 4, 4, 4]) << VERTEX_BYTES.ilog2() as u8);
        let positions = Scalar::fixed(Access::Pointer, value!(positions)).at(0);
        let corners = [a, b, c].map(Offsets::new).map(|offsets| offsets.pair(positions));
        let side = |to: usize| from_fn(|axis| (corners[to][axis] - corners[0][axis]).to_float());
        let area = cross(side(1), side(2));
        let is_counterclockwise = area.greater(0.0);
        let by_winding = |values| is_counterclockwise.select(I32::uniform(values + 4), I32::uniform(values));

        let (covers, tiles) = extent(corners);
        tiles.store(field!(Scalar::argument(0) + offset, Survivors, tiles));
        let (b, c) = (is_counterclockwise.select(b, c), is_counterclockwise.select(c, b));
        let words = [a, b, c, provoking | by_winding(value!(facing))].map(|word| word + I32::uniform(value!(first)));
        for (quarter, primitives) in I32::transpose(words).into_iter().enumerate() {
            primitives
                .store(field!(Scalar::argument(0) + (offset << 2), Survivors, primitives) + quarter * VECTOR_BYTES);
        }

        let kept = Var::new((covers & area.not_equal(0.0) & by_winding(value!(culled)).equal(0)).bits());
        let flags = Scalar::argument(0) + (offset >> 5);
        let outcodes = Scalar::fixed(Access::Pointer, value!(outcodes));
        when(outcodes, || {
            let [a, b, c] = [a, b, c].map(|vertex| Offsets::new(vertex >> 2).word(outcodes.at(0)));
            let may_show = (a & b & c & outcode::PLANES as i32).equal(0);
            let is_cut = (may_show & (a | b | c).without((outcode::SIDES | outcode::NO_EDGE) as i32).greater(0)).bits();
            is_cut.store(Access::U16, field!(flags, Survivors, cut));
            kept.set(kept.get() & may_show.bits() | is_cut);
        });
        kept.get().store(Access::U16, field!(flags, Survivors, kept));
    });
}

/// Whether the box round the corners has a pixel centre inside the bounds, and the box's tiles.
fn extent(corners: [[I32; 2]; 3]) -> (Mask, I32) {
    let margin = I32::uniform(value!(margin));
    let extreme = |pick: fn(I32, I32) -> I32, margin: I32, axis: usize| {
        let at = pick(pick(corners[0][axis], corners[1][axis]), corners[2][axis]);
        (at + (margin + (HALF_PIXEL - 1))).shr_signed(SUBPIXEL_BITS as u8)
    };
    let bound = |index: usize| I32::uniform(value!(bounds) + 4 * index);
    let [x0, y0] = from_fn(|axis| extreme(I32::min, I32::from(0) - margin, axis).max(bound(axis)));
    let [x1, y1] = from_fn(|axis| extreme(I32::max, margin, axis).min(bound(2 + axis)));
    let tile = |at: I32| at >> TILE.ilog2() as u8;
    (x0.less(x1) & y0.less(y1), tile(x0) | tile(y0) << 8 | tile(x1 - 1) << 16 | tile(y1 - 1) << 24)
}
