//! The values that a block's fragments take from the vertices of their primitive.

use std::array::from_fn;

use tilegl_ir::{Access, Address, F32, I16x2, I32, Scalar, VECTOR_BYTES, either, math, next_phase};

use super::Context;
use super::block::Block;
use crate::abi::{Planes, Records, TileWork, field};
use crate::color::{Color, ColorVar, fraction};
use crate::key::{FragmentSource, PixelsKey, PrimitiveKind};
use crate::layout::Word;
use crate::shader::varying::{COLOR, FOG, GENERIC, Interpolation, TEXCOORD, Varying};
use crate::state::FogDistance;
use crate::texel;
use crate::{State, Storage, fast_paths};

pub struct Varyings<'a> {
    cx: &'a Context<'a>,
    block: &'a Block,
    /// The weights of the second and the third vertex, corrected for perspective. They are 0 where there is no such
    /// vertex.
    weights: [F32; 2],
    inverse_w: F32,
}

/// The weights at an offset from the pixels' centres.
fn weights(cx: &Context, block: &Block, offset: [F32; 2]) -> [F32; 2] {
    let further_vertices = if cx.is(PrimitiveKind::Triangle) { 2 } else { usize::from(cx.is(PrimitiveKind::Line)) };
    let moved = |planes| math::dot(offset, Block::slopes(planes));
    let w = F32::from(1.0) / inverse_w_at(block, offset);
    from_fn(|index| {
        let planes = field!(block.record, Records, weights) + index * size_of::<Planes>();
        if index < further_vertices { (block.change(planes) + moved(planes)) * w } else { 0.0.into() }
    })
}

impl<'a> Varyings<'a> {
    /// At the pixels' centres.
    pub fn new(cx: &'a Context<'a>, block: &'a Block) -> Varyings<'a> {
        Varyings::at(cx, block, [0.0.into(); 2])
    }

    /// At an offset from the centres.
    pub fn at(cx: &'a Context<'a>, block: &'a Block, offset: [F32; 2]) -> Varyings<'a> {
        Varyings { cx, block, weights: weights(cx, block, offset), inverse_w: inverse_w_at(block, offset) }
    }

    pub fn inverse_w(&self) -> F32 {
        self.inverse_w
    }

    /// The value at the first vertex, and for each other that counts, its weight and its value.
    fn corners(&self, word: Word, varying: Varying) -> (I32, impl Iterator<Item = (F32, I32)>) {
        let [first, second, third] = addresses(self.cx, self.block, word, varying.interpolation).map(I32::uniform);
        let others = self.weights.into_iter().zip([second, third]);
        (first, others.filter(move |(weight, value)| *value != first && weight.as_constant().is_none()))
    }

    /// A varying as a shader sees it.
    pub fn read(&self, varying: Varying) -> F32 {
        if varying == Varying::plain(FOG) { self.fog_distance() } else { self.interpolate(varying) }
    }

    pub fn float(&self, slot: usize) -> F32 {
        self.interpolate(Varying::plain(slot))
    }

    fn interpolate(&self, varying: Varying) -> F32 {
        if let Some(replaced) = self.replacement(varying.slot) {
            return replaced;
        }
        let (first, others) = self.corners(Word::of(varying), varying);
        let first = first.as_float();
        let value = others.fold(first, |sum, (weight, value)| (value.as_float() - first).mul_add(weight, sum));
        match varying.interpolation {
            Interpolation::NoPerspective => value * self.inverse_w,
            _ => value,
        }
    }

    pub fn fog_distance(&self) -> F32 {
        let is_absolute =
            |state: &State| state.fog_distance == FogDistance::EyePlaneAbsolute && !state.has_vertex_shader();
        let [kept_bits] = self.cx.uniforms.words(move |inputs| [u32::MAX >> u32::from(is_absolute(inputs.state))]);
        (self.float(FOG).bits() & kept_bits).as_float()
    }

    /// What a sprite or a rectangle of pixels puts in the place of a varying.
    fn replacement(&self, slot: usize) -> Option<F32> {
        match slot {
            COLOR..4 => self.pixel_color().map(|color| color.floats()[slot - COLOR]),
            TEXCOORD..GENERIC
                if self.cx.is(PrimitiveKind::Point) && self.cx.key.sprite_units >> ((slot - TEXCOORD) / 4) & 1 != 0 =>
            {
                let [s, t] = self.point_coordinates();
                Some([s, t, 0.0.into(), 1.0.into()][slot % 4])
            }
            _ => None,
        }
    }

    /// One of the two colours, by its first slot. It is clamped if the vertices' were.
    pub fn color(&self, slot: usize) -> Color {
        if let Some(color) = self.pixel_color().filter(|_| slot == COLOR) {
            return color;
        }
        if self.cx.key.float_color {
            return Color::Float(from_fn(|channel| self.float(slot + channel)));
        }
        Color::Packed(Word::packed(slot).map(|word| {
            let (first, others) = self.corners(word, Varying::plain(slot));
            let first = first.as_halves();
            let change =
                |(weight, value): (F32, I32)| (value.as_halves() - first).mul_round(fraction(weight.saturate()));
            others.map(change).reduce(I16x2::saturating_add).map_or(first, |change| first.saturating_add(change).max(0))
        }))
    }

    /// The colour of a rectangle of pixels, where that is what it gives.
    pub fn pixel_color(&self) -> Option<Color> {
        let FragmentSource::Pixels(PixelsKey::Color(format)) = self.cx.source else { return None };
        let words = self.block.source(format, next_phase);
        Some(if format == Storage::Bgra8 {
            Color::from_bgra8(words[0])
        } else {
            Color::Float(texel::unpack(format, words))
        })
    }

    pub fn point_coordinates(&self) -> [F32; 2] {
        if !self.cx.is(PrimitiveKind::Point) {
            return [0.0.into(); 2];
        }
        let upwards = self.cx.uniforms.float(|inputs| if inputs.state.points.origin_lower_left { 1.0 } else { -1.0 });
        let [x, y] = self.block.position().map(|at| at / F32::uniform(field!(self.block.record, Records, point_size)));
        [x + 0.5, y.mul_add(upwards, 0.5)]
    }
}

/// Where each vertex has a word, or where the provoking vertex has it if it is flat.
fn addresses(cx: &Context, block: &Block, word: Word, interpolation: Interpolation) -> [Address; 3] {
    let (layout, record) = (cx.layout, block.record);
    let offset = layout.offset(word).expect("the layout has what fragments read");
    let to_back = word.back().and_then(|back| layout.offset(back)).map_or(0, |back| back - offset);
    let vertices =
        Scalar::fixed(Access::Pointer, field!(Scalar::argument(0), TileWork, vertices)) + block.back_facing() * to_back;
    let follows_model = interpolation == Interpolation::ShadeModel && word.is_color();
    let is_flat = interpolation == Interpolation::Flat || follows_model && cx.key.flat;
    from_fn(|index| {
        let column = if is_flat {
            field!(record, Records, provoking)
        } else {
            field!(record, Records, vertices) + index * VECTOR_BYTES
        };
        (vertices + Scalar::fixed(Access::U32, column)).at(offset)
    })
}

/// The primary colour. Many triangles have the same at every vertex, such as sprites and flat faces. That takes no
/// interpolation and, if nothing else has needed them yet, no weights.
pub fn primary_color(cx: &Context, block: &Block) -> Color {
    let interpolated = || Varyings::new(cx, block).color(COLOR);
    if cx.key.float_color || cx.key.flat || !cx.is(PrimitiveKind::Triangle) || !fast_paths() {
        return interpolated();
    }
    let places = Word::packed(COLOR).map(|word| addresses(cx, block, word, Interpolation::ShadeModel));
    let [even, odd] = places.map(|places| {
        let [first, second, third] = places.map(|place| Scalar::fixed(Access::U32, place));
        (second - first) | (third - first)
    });
    let color = ColorVar::black(true);
    either(even | odd, |varies| {
        color.set(if varies { interpolated() } else { Color::from_words(&places.map(|it| I32::uniform(it[0]))) });
    });
    color.get()
}

pub fn inverse_w(block: &Block) -> F32 {
    block.plane(field!(block.record, Records, inverse_w))
}

/// The same at an offset from the pixels' centres.
fn inverse_w_at(block: &Block, offset: [F32; 2]) -> F32 {
    inverse_w(block) + math::dot(offset, Block::slopes(field!(block.record, Records, inverse_w)))
}
