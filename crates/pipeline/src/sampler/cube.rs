//! The faces of a cube map, and filtering across their edges (OpenGL 3.3, section 3.8.10).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, Scalar, Var, for_each_distinct, for_range, when};

use super::WHOLE;
use super::filter::ImageLookup;
use crate::abi::{Level, field};
use crate::color::{Color, ColorVar};

type Vector = [F32; 3];

/// A direction, and the face that it points at (table 3.19).
pub struct Cube {
    direction: Vector,
    pub face: I32,
    major: F32,
    on_x: Mask,
    on_y: Mask,
}

impl Cube {
    pub fn new(direction: Vector) -> Cube {
        let [x, y, z] = direction.map(F32::abs);
        let on_x = x.greater(y) & x.greater(z);
        let on_y = !on_x & y.greater(z);
        let major = on_x.select(direction[0], on_y.select(direction[1], direction[2]));
        let axis = on_x.select(I32::from(0), on_y.select(2.into(), 4.into()));
        Cube { direction, face: major.less(0.0).select(axis + 1, axis), major, on_x, on_y }
    }

    pub fn coordinates(&self) -> Vector {
        let [x, y, z] = self.direction;
        let (signed, unsigned) = (F32::from(0.5) / self.major, (F32::from(0.5) / self.major).abs());
        let s = self.on_x.select(-z * signed, x * self.on_y.select(unsigned, signed));
        let t = self.on_y.select(z * signed, -y * unsigned);
        [s + 0.5, t + 0.5, 0.0.into()]
    }

    /// How far a change of the direction moves on the face, whose side is 1.
    pub fn on_face(&self, change: Vector) -> Vector {
        let growth = self.on_x.select(change[0], self.on_y.select(change[1], change[2])) / self.major;
        from_fn(|axis| change[axis].sub_product(self.direction[axis], growth) * (F32::from(0.5) / self.major))
    }
}

/// The direction of the place `s`, `t` from the middle of a face that is `distance` from the cube's centre.
fn direction(face: I32, [s, t]: [F32; 2], distance: F32) -> Vector {
    let (on_x, on_y) = (face.less(2), (face >> 1).equal(1));
    let signed = |value: F32| (value.bits() ^ face << 31).as_float();
    [
        on_x.select(signed(distance), on_y.select(s, signed(s))),
        on_y.select(signed(distance), -t),
        on_x.select(-signed(s), on_y.select(signed(t), signed(distance))),
    ]
}

impl ImageLookup<'_> {
    /// Filters one face. The few lanes whose footprint reaches past its edge take those texels from the next face.
    pub fn filter_seamlessly(&self, face: I32) -> Color {
        let size = I32::uniform(field!(self.level, Level, size)).to_float();
        // In texels from the first texel's centre, with the precision of the other filters.
        let at = [0, 1].map(|axis| {
            (self.coordinates[axis].saturate().mul_add(size, -0.5) * WHOLE as f32).round() * (1.0 / WHOLE as f32)
        });
        let overhang = at.map(|at| (-at).max(at - (size - 1.0)).max(0.0));
        let at_edge = self.active & !self.nearest & overhang[0].max(overhang[1]).greater(0.0);
        let result = ColorVar::black(self.key.is_packed());
        when((self.active & !at_edge).bits(), || result.set(self.filter()));
        when(at_edge.bits(), || {
            let blended = self.blend_across_edges(face, at, overhang[0] * overhang[1], at_edge);
            let blended = if self.key.is_packed() { Color::Packed(blended.clamped().halves()) } else { blended };
            result.set(Color::select(at_edge, blended, result.get()));
        });
        result.get()
    }

    /// Beyond a corner there is no texel. The other three share its weight, `corner_weight`.
    fn blend_across_edges(&self, face: I32, at: [F32; 2], corner_weight: F32, lanes: Mask) -> Color {
        let sum = ColorVar::black(false);
        for_range(0.into(), 4.into(), 1, |tap: Scalar| {
            let texel = [0, 1].map(|axis| at[axis].floor() + (tap.splat() >> axis as u8 & 1).to_float());
            let share = [0, 1].map(|axis| F32::from(1.0) - (texel[axis] - at[axis]).abs());
            let (cube, is_corner) = self.fold(face, texel);
            let weight = is_corner.select(0.0.into(), corner_weight.mul_add(1.0 / 3.0, share[0] * share[1]));
            let counts = lanes & weight.greater(0.0);
            let more = sum.get() + self.texel_of_face(&cube, face, counts) * Color::Float([weight; 4]);
            sum.set(Color::select(counts, more, sum.get()));
        });
        sum.get()
    }

    /// The direction of a texel that may lie just beyond its face, and whether it lies beyond a corner.
    pub fn fold(&self, face: I32, texel: [F32; 2]) -> (Cube, Mask) {
        let size = I32::uniform(field!(self.level, Level, size)).to_float();
        // In half texels from the middle of the face, whose edges are then at `size`. A texel beyond an edge is
        // folded down onto the next face: it moves in to the edge, and half a texel towards the cube's centre.
        let centred = texel.map(|texel| texel.mul_add(2.0, F32::from(1.0) - size));
        let [beyond_s, beyond_t] = centred.map(|it| it.abs().greater(size));
        let distance = (beyond_s | beyond_t).select(size - 1.0, size);
        (Cube::new(direction(face, centred.map(|it| it.clamp(-size, size)), distance)), beyond_s & beyond_t)
    }

    /// The nearest texel to a direction, in this level. `own_face` is the one that `self` reads.
    pub fn texel_of_face(&self, cube: &Cube, own_face: I32, lanes: Mask) -> Color {
        const LAST_FACE: usize = 5;
        let [size, last] = [field!(self.level, Level, size), field!(self.level, Level, last)].map(I32::uniform);
        let [x, y, _] = cube.coordinates().map(|at| (at * size.to_float()).truncate_to_int().clamp(0, last));
        if self.key.kind.is_array() {
            let layer = (self.layer() - own_face + cube.face).clamp(0, self.last(2));
            return self.texel(false.into(), self.words_at([x, y, layer]));
        }
        let words: [_; 4] = from_fn(|_| Var::new(I32::from(0)));
        for_each_distinct(cube.face - own_face + LAST_FACE as i32, lanes, |step, active| {
            let level = self.level + step * size_of::<Level>() - LAST_FACE * size_of::<Level>();
            let read = ImageLookup { level, active, ..*self }.words_at([x, y, 0.into()]);
            let used = words.iter().zip(read).take(self.key.format.decoded().words());
            used.for_each(|(word, new)| word.set(active.select(new, word.get())));
        });
        self.texel(false.into(), words.map(Var::get))
    }
}
