//! Colours in the IR, as 16-bit fractions where that is enough and as floats where it is not.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

use tilegl_ir::{F32, I16x2, I32, Mask, Var, math};

use crate::{Channel, Storage};

/// 1.0 as a fraction. Multiplying by it loses at most one unit, which rounding to a byte restores.
const ONE: u16 = 0x7FFF;

/// The words of a [`Color::Packed`].
#[inline]
pub fn packed_words(color: [f32; 4]) -> [u32; 2] {
    [0, 1].map(|index| packed_word(|channel| color[channel], index))
}

/// One of the [`packed_words`] of the colour whose channels `color` gives.
#[inline]
pub fn packed_word(color: impl Fn(usize) -> f32, index: usize) -> u32 {
    let fraction = |channel| (color(channel).clamp(0.0, 1.0) * f32::from(ONE) + 0.5) as i32 as u32;
    let [low, high] = if index == 0 { [2, 0] } else { [1, 3] };
    fraction(low) | fraction(high) << 16
}

pub fn unorm8(value: f32) -> u8 {
    (value.clamp(0.0, 1.0) * 255.0 + 0.5) as u8
}

/// The word of a [`Storage::Bgra8`](crate::Storage::Bgra8) pixel.
pub fn bgra8(color: [f32; 4]) -> u32 {
    let [r, g, b, a] = color.map(unorm8);
    u32::from_le_bytes([b, g, r, a])
}

/// A colour in 16-bit fractions or in floats. An operation on one of each kind gives floats.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Color {
    /// Blue and red, then green and alpha, as signed fractions. Sums stop at 1.
    Packed([I16x2; 2]),
    /// Red, green, blue and alpha.
    Float([F32; 4]),
}

/// The low half of each lane in both halves.
pub fn both_halves(value: I32) -> I16x2 {
    value.pick_bytes([0, 1, 0, 1]).as_halves()
}

/// A value in [0, 1] as a fraction in both halves.
pub fn fraction(value: F32) -> I16x2 {
    both_halves(rounded_below(value, ONE))
}

/// A word whose low half is `value * scale`, rounded. Its top byte is not 0. Floats from 2^23 up are whole numbers, so
/// adding that rounds in the same instruction as it multiplies.
fn rounded_below(value: F32, scale: u16) -> I32 {
    value.mul_add(f32::from(scale), (1 << 23) as f32).bits()
}

impl Color {
    pub fn from_bgra8(word: I32) -> Color {
        Color::Packed([[0, 0, 2, 2], [1, 1, 3, 3]].map(|picks| word.pick_bytes(picks).as_halves() >> 1))
    }

    pub fn floats_from_bgra8(word: I32) -> Color {
        Color::Float([2, 1, 0, 3].map(|byte| word.pick_bytes([byte, 4, 4, 4]).to_float() * (1.0 / 255.0)))
    }

    pub fn from_srgb8(word: I32) -> Color {
        /// The sRGB transfer function as a fitted polynomial, above its straight part. It is off by 0.011% at most.
        const CURVE: [f32; 7] =
            [0.000_860_878_5, 0.034_944_355, 0.492_449_4, 0.801_014_24, -0.607_678_65, 0.391_104_76, -0.112_694_98];
        let [r, g, b, a] = Color::floats_from_bgra8(word).floats();
        let [r, g, b] = [r, g, b].map(|value| {
            let bright = value.less(1.0).select(math::polynomial(value, &CURVE), 1.0.into());
            value.less(0.04045).select(value * (1.0 / 12.92), bright)
        });
        Color::Float([r, g, b, a])
    }

    /// The colour must be clamped.
    pub fn to_bgra8(self) -> I32 {
        match self {
            Color::Packed(halves) => {
                let [even, odd] = halves.map(|half| half.mul_round(255));
                even.bits() | (odd << 8).bits()
            }
            Color::Float(channels) => {
                let [r, g, b, a] = channels.map(|channel| rounded_below(channel, 255));
                (b & 0xFF | g << 8) | (r << 16 | a << 24)
            }
        }
    }

    /// The colour must be clamped.
    pub fn to_srgb8(self) -> I32 {
        let [r, g, b, a] = self.floats();
        let [r, g, b] = [r, g, b].map(|value| {
            let bright = math::exp2(math::log2(value) * (1.0 / 2.4)).mul_add(1.055, -0.055);
            value.less(0.003_130_8).select(value * 12.92, bright)
        });
        Color::Float([r, g, b, a]).to_bgra8()
    }

    pub fn floats(self) -> [F32; 4] {
        match self {
            Color::Float(channels) => channels,
            Color::Packed(halves) => {
                let [even, odd] = halves.map(I16x2::bits);
                [even, odd << 16, even << 16, odd].map(|high| high.shr_signed(16).to_float() * (1.0 / f32::from(ONE)))
            }
        }
    }

    /// Like [`Color::floats`], for a colour that cannot be negative.
    pub fn non_negative_floats(self) -> [F32; 4] {
        let Color::Packed(halves) = self else { return self.floats() };
        let [even, odd] = halves.map(I16x2::bits);
        [even >> 16, odd & 0xFFFF, even & 0xFFFF, odd >> 16].map(|half| half.to_float() * (1.0 / f32::from(ONE)))
    }

    /// The colour must be clamped.
    pub fn halves(self) -> [I16x2; 2] {
        match self {
            Color::Packed(halves) => halves,
            Color::Float(channels) => {
                let [r, g, b, a] = channels.map(|channel| rounded_below(channel, ONE));
                [b & 0xFFFF | r << 16, g & 0xFFFF | a << 16].map(I32::as_halves)
            }
        }
    }

    /// The same value in every channel, in this colour's kind. It must lie in [0, 1].
    pub fn gray(self, value: impl Into<F32>) -> Color {
        match self {
            Color::Packed(_) => Color::Packed([fraction(value.into()); 2]),
            Color::Float(_) => Color::Float([value.into(); 4]),
        }
    }

    pub fn zip(self, other: Color, halves: impl Fn(I16x2, I16x2) -> I16x2, floats: impl Fn(F32, F32) -> F32) -> Color {
        if let (Color::Packed(a), Color::Packed(b)) = (self, other) {
            return Color::Packed(from_fn(|i| halves(a[i], b[i])));
        }
        let (a, b) = (self.floats(), other.floats());
        Color::Float(from_fn(|i| floats(a[i], b[i])))
    }

    pub fn min(self, other: Color) -> Color {
        self.zip(other, I16x2::min, F32::min)
    }

    pub fn max(self, other: Color) -> Color {
        self.zip(other, I16x2::max, F32::max)
    }

    /// Brings the colour into [0, 1].
    pub fn clamped(self) -> Color {
        self.zip(self, |half, _| half.max(0), |channel, _| channel.saturate())
    }

    /// Brings the colour into the range of a format, if that is normalised.
    pub fn limited_to(self, format: Storage) -> Color {
        match format.number().range() {
            Some([low, high]) => self.zip(self, |half, _| half.max(0), |channel, _| channel.clamp(low, high)),
            None => self,
        }
    }

    /// Like [`Color::clamped`], for a colour that cannot be negative.
    pub fn capped(self) -> Color {
        self.zip(self, |half, _| half, |channel, _| channel.saturate())
    }

    /// One minus the colour.
    pub fn complement(self) -> Color {
        self.gray(1.0) - self
    }

    /// This colour where `t` is 0, and the other where it is 1.
    pub fn lerp(self, other: Color, t: Color) -> Color {
        if let (Color::Packed(a), Color::Packed(b), Color::Packed(t)) = (self, other, t) {
            return Color::Packed(from_fn(|i| a[i] + (b[i] - a[i]).mul_round(t[i])));
        }
        let [a, b, t] = [self, other, t].map(Color::floats);
        Color::Float(from_fn(|i| math::lerp(a[i], b[i], t[i])))
    }

    pub fn select(mask: Mask, yes: Color, no: Color) -> Color {
        yes.zip(no, |yes, no| mask.select(yes, no), |yes, no| mask.select(yes, no))
    }

    /// Alpha in every channel.
    pub fn alpha(self) -> Color {
        self.swizzle([Channel::Alpha; 4])
    }

    /// Alpha, which must be clamped, rounded to a byte.
    pub fn alpha_byte(self) -> I32 {
        match self {
            Color::Packed([_, odd]) => odd.mul_round(255).bits() >> 16,
            Color::Float([.., alpha]) => rounded_below(alpha, 255) & 0xFF,
        }
    }

    /// This colour with the alpha of the other.
    pub fn with_alpha(self, other: Color) -> Color {
        match (self, other) {
            (Color::Packed([_, odd]), Color::Packed([_, other])) if odd == other => self,
            (Color::Packed([even, odd]), Color::Packed([_, other])) => {
                Color::Packed([even, (odd.bits() & 0xFFFF | other.bits() & !0xFFFF).as_halves()])
            }
            _ => {
                let ([r, g, b, _], [.., a]) = (self.floats(), other.floats());
                Color::Float([r, g, b, a])
            }
        }
    }

    /// The colour must not be negative.
    pub fn swizzle(self, channels: [Channel; 4]) -> Color {
        match self {
            Color::Float([r, g, b, a]) => {
                Color::Float(channels.map(|from| [r, g, b, a, 0.0.into(), 1.0.into()][from as usize]))
            }
            Color::Packed(halves) => {
                let [r, g, b, a] = channels;
                Color::Packed([pick_halves(halves, [b, r]), pick_halves(halves, [g, a])])
            }
        }
    }

    /// Like [`Color::swizzle`], for a texel of a format that may hold integers.
    pub fn swizzle_texel(self, format: Storage, channels: [Channel; 4]) -> Color {
        match self.swizzle(channels) {
            Color::Float(picked) => {
                Color::Float(from_fn(|i| if channels[i] == Channel::One { format.one().into() } else { picked[i] }))
            }
            packed => packed,
        }
    }

    /// The vectors that hold the colour.
    pub fn words(self) -> Vec<I32> {
        match self {
            Color::Packed(halves) => halves.map(I16x2::bits).to_vec(),
            Color::Float(channels) => channels.map(F32::bits).to_vec(),
        }
    }

    /// The colour whose [`Color::words`] these are.
    pub fn from_words(words: &[I32]) -> Color {
        match *words {
            [even, odd] => Color::Packed([even, odd].map(I32::as_halves)),
            _ => Color::Float(from_fn(|i| words[i].as_float())),
        }
    }
}

/// One word of a packed colour, with the two channels that are wanted in its low and high half.
fn pick_halves(halves: [I16x2; 2], wanted: [Channel; 2]) -> I16x2 {
    let ones =
        (0..2).filter(|&half| wanted[half] == Channel::One).map(|half| i32::from(ONE) << (16 * half)).sum::<i32>();
    let held = [[Channel::Blue, Channel::Red], [Channel::Green, Channel::Alpha]];
    let parts = halves.into_iter().zip(held).filter(|(_, held)| wanted.iter().any(|channel| held.contains(channel)));
    let picked = parts.map(|(word, held)| {
        let picks = [0, 1].map(|half| match held.iter().position(|&channel| channel == wanted[half]) {
            Some(from) => from as u8 * 2,
            // A channel that will be replaced by 1 need not be moved.
            None if wanted[half] == Channel::One => half as u8 * 2,
            None => 4,
        });
        word.bits().pick_bytes([picks[0], picks[0] + 1, picks[1], picks[1] + 1])
    });
    picked.fold(I32::from(ones), |all, part| all | part).as_halves()
}

impl Add for Color {
    type Output = Color;

    fn add(self, other: Color) -> Color {
        self.zip(other, I16x2::saturating_add, F32::add)
    }
}

impl Sub for Color {
    type Output = Color;

    fn sub(self, other: Color) -> Color {
        self.zip(other, I16x2::saturating_sub, F32::sub)
    }
}

impl Mul for Color {
    type Output = Color;

    fn mul(self, other: Color) -> Color {
        let is_one = |half: I16x2| half.bits().as_constant() == I16x2::from(ONE).bits().as_constant();
        self.zip(
            other,
            |a, b| {
                if is_one(b) {
                    a
                } else if is_one(a) {
                    b
                } else {
                    a.mul_round(b)
                }
            },
            F32::mul,
        )
    }
}

/// A colour that branches and loops can assign.
pub struct ColorVar(Vec<Var<I32>>);

impl ColorVar {
    pub fn new(color: Color) -> ColorVar {
        ColorVar(color.words().into_iter().map(Var::new).collect())
    }

    pub fn black(packed: bool) -> ColorVar {
        ColorVar::new(Color::from_words(&vec![I32::from(0); if packed { 2 } else { 4 }]))
    }

    pub fn get(&self) -> Color {
        Color::from_words(&self.0.iter().map(|word| word.get()).collect::<Vec<_>>())
    }

    pub fn set(&self, color: Color) {
        self.0.iter().zip(color.words()).for_each(|(word, value)| word.set(value));
    }
}
