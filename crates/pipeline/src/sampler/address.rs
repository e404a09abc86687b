//! From a coordinate to texels along one axis, under each wrap mode. Whatever the coordinate, they lie in the image.

use tilegl_ir::{F32, I32, Mask};

use super::filter::ImageLookup;
use super::{FRACTION, WHOLE};
use crate::abi::{Level, field};
use crate::{TextureKind, Wrap};

#[derive(Clone, Copy)]
pub struct Tap {
    pub index: I32,
    /// The lanes that take the border colour instead.
    pub is_border: Mask,
}

impl Tap {
    pub fn inside(index: I32) -> Tap {
        Tap { index, is_border: false.into() }
    }
}

/// The two texels that a linear filter blends. A nearest filter takes the first.
pub struct Span {
    pub taps: [Tap; 2],
    /// The second's share, in 256ths.
    pub fraction: I32,
    pub axis: usize,
    /// The lanes whose second tap directly follows the first, with neither on the border.
    pub has_neighbours: Mask,
}

impl ImageLookup<'_> {
    /// The layer of an array, or else 0.
    pub fn layer(&self) -> I32 {
        if !self.key.kind.is_array() {
            return 0.into();
        }
        let last = self.last(2);
        (self.coordinates[2] + 0.5).clamp(0.0, last.to_float()).truncate_to_int()
    }

    pub fn span(&self, axis: usize) -> Span {
        let (key, wrap) = (self.key, self.key.wrap[axis]);
        let size = I32::uniform(field!(self.level, Level, size) + 4 * axis);
        let last = self.last(axis);
        let fixed_size = F32::uniform(field!(self.level, Level, fixed_size) + 4 * axis);
        let scale = if key.kind == TextureKind::Rectangle { (WHOLE as f32).into() } else { fixed_size };

        let mut given = self.coordinates[axis];
        if self.offset[axis].as_constant() != Some(0) {
            given = self.offset[axis].to_float().mul_add(F32::from(WHOLE as f32) / scale, given);
        }
        if key.mirrored_axes >> axis & 1 != 0 {
            // The first texel's neighbour is its own mirror image, and never the border.
            given = given.abs().max(F32::from(WHOLE as f32 / 2.0) / scale);
        }
        let folded = match wrap {
            Wrap::Repeat => given - given.floor(),
            Wrap::MirroredRepeat => given.sub_product((given * 0.5).round(), 2.0).abs(),
            _ => given,
        };
        let half = WHOLE as f32 / 2.0;
        let (linear, nearest) = (folded.mul_add(scale, -half), folded * scale);
        let (linear, nearest) = match wrap {
            Wrap::Repeat => (linear, nearest),
            Wrap::Clamp => (linear.clamp(-half, fixed_size - half), nearest.clamp(0.0, fixed_size - half)),
            Wrap::ClampToBorder => (linear.clamp(-2.0 * half, fixed_size), nearest.clamp(-half, fixed_size)),
            _ => (linear.clamp(0.0, fixed_size - 2.0 * half), nearest.clamp(0.0, fixed_size - half)),
        };
        // Rounding first keeps a coordinate that interpolation left a hair short of a texel's edge on that edge.
        let is_always_nearest = self.nearest.as_constant() == Some(true);
        let position = self
            .nearest
            .select(nearest.round_to_int() & if is_always_nearest { -1 } else { -WHOLE }, linear.round_to_int());
        let first = position.shr_signed(FRACTION);

        let taps = match wrap {
            Wrap::Repeat => {
                // Unsigned, -1 is large. A nearest lane may have been rounded up to the size.
                let wrapped = |index: I32| index.min_unsigned(index - size);
                let first = self.nearest.select(wrapped(first), first).min_unsigned(last);
                [first, wrapped(first + 1)].map(Tap::inside)
            }
            Wrap::Clamp | Wrap::ClampToBorder if key.border => [first, (first + 1).min(size)].map(Tap::inside),
            Wrap::Clamp | Wrap::ClampToBorder => [first, first + 1].map(|wanted| {
                let index = wanted.clamp(0, last);
                Tap { index, is_border: !index.equal(wanted) }
            }),
            _ => [first, (first + 1).min(last)].map(Tap::inside),
        };
        let fraction = if is_always_nearest { 0.into() } else { position & (WHOLE - 1) };
        let has_neighbours = match wrap {
            Wrap::Clamp | Wrap::ClampToBorder => {
                taps[1].index.equal(taps[0].index + 1) & !(taps[0].is_border | taps[1].is_border)
            }
            _ => taps[0].index.less(last),
        };
        let taps = taps.map(|tap| Tap { index: tap.index + i32::from(key.border), ..tap });
        Span { taps, fraction, axis, has_neighbours }
    }
}
