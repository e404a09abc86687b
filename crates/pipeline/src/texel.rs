//! Packs and unpacks stored pixels in the IR. It all follows from the rows of [`Storage`].
//!
//! A pixel is given as its 32-bit words. The bits of the last one that lie past the pixel's end may hold anything.

use std::array::from_fn;

use tilegl_format::{Component, Field, Number, Storage, integer};
use tilegl_ir::{Address, F32, I16x2, I32, Mask, Offsets};

use crate::state::Compare;

pub type Words = [I32; 4];

/// Multiplying by this corrects the bias of a half float's exponent, of a denormal's too.
const HALF_BIAS: f32 = f32::from_bits(239 << 23);

/// The words of the pixel at each offset.
pub fn gather(format: Storage, offsets: Offsets, base: Address) -> Words {
    match format.words() {
        1 => [offsets.word(base); 4],
        2 => {
            let pair = offsets.pair(base);
            from_fn(|word| pair[word % 2])
        }
        _ => offsets.quad(base),
    }
}

/// The bytes from the start of a row to the pixel at `x`.
pub fn column_offset(format: Storage, x: I32) -> I32 {
    let bytes = format.bytes();
    if bytes.is_power_of_two() { x << bytes.ilog2() as u8 } else { x * bytes as i32 }
}

/// The bits of a field, as an unsigned integer.
pub fn extract(field: Field, word: I32) -> I32 {
    if field.shift + field.bits == 32 { word >> field.shift } else { word >> field.shift & field.max() as i32 }
}

/// A word with a field replaced. The value must fit.
pub fn insert(field: Field, word: I32, value: I32) -> I32 {
    value << field.shift | word & !field.mask() as i32
}

/// The bits of a field, as a signed integer.
fn extract_signed(field: Field, word: I32) -> I32 {
    (word << (32 - field.bits - field.shift)).shr_signed(32 - field.bits)
}

/// A colour as floats, or as the bits of integers. What the format lacks is as in (0, 0, 0, 1).
pub fn unpack(format: Storage, words: Words) -> [F32; 4] {
    let channel = |field: Field| {
        let word = words[field.word];
        match (format.number(), field.bits) {
            (Number::Unorm, _) => extract(field, word).to_float() * (1.0 / field.max() as f32),
            (Number::Snorm, _) => (extract_signed(field, word).to_float() * (1.0 / (field.max() / 2) as f32)).max(-1.0),
            (Number::Float, 32) => word.as_float(),
            (Number::Float, 16) => widen_half(word << (16 - field.shift)),
            (Number::Float, bits) => widen_half(extract(field, word) << (31 - bits)),
            // The exponent has a bias of 15, and the mantissa 9 bits of fraction.
            (Number::SharedExponent, _) => extract(field, word).to_float() * (((word >> 27) + 103) << 23).as_float(),
            (Number::Uint, _) => extract(field, word).as_float(),
            (Number::Sint, _) => extract_signed(field, word).as_float(),
        }
    };
    from_fn(|index| format.fields()[index].map_or(if index == 3 { format.one() } else { 0.0 }.into(), channel))
}

/// For a format of half floats: the lanes in which any of the pixels has an infinity or a NaN. A few others may count.
pub fn special_halves(format: Storage, pixels: &[Words]) -> Option<Mask> {
    const EXPONENTS: i32 = 0x7C00_7C00;
    let has_halves = format.number() == Number::Float && format.fields()[0]?.bits == 16;
    let words = pixels.iter().flat_map(|words| &words[..format.words()]).filter(|_| has_halves);
    let highest = words.map(|&word| (word & EXPONENTS).as_halves()).reduce(I16x2::max)?;
    // The highest exponent carries into the top bit of its half.
    let carried = highest.bits() + 0x0400_0400;
    Some((carried | carried << 16).less(0))
}

/// Like [`unpack`], for half floats that are all finite.
pub fn unpack_finite_halves(format: Storage, words: Words) -> [F32; 4] {
    let channel = |field: Field| {
        let sign_and_magnitude = (words[field.word] << (16 - field.shift)).shr_signed(3) & 0x8FFF_E000u32 as i32;
        sign_and_magnitude.as_float() * HALF_BIAS
    };
    from_fn(|index| format.fields()[index].map_or(if index == 3 { 1.0 } else { 0.0 }.into(), channel))
}

/// A normalised colour must lie in its [range](Number::range). Integers are clamped to theirs.
pub fn pack(format: Storage, color: [F32; 4]) -> Words {
    let mut words = [I32::from(0); 4];
    for (field, value) in format.fields().into_iter().zip(color).filter_map(|(field, value)| Some((field?, value))) {
        let bits = match (format.number(), field.bits) {
            (Number::Unorm, _) => (value * field.max() as f32).round_to_int(),
            (Number::Snorm, _) => (value * (field.max() / 2) as f32).round_to_int() & field.max() as i32,
            // The bits of a NaN may differ between back ends, so all are stored as one.
            (Number::Float, 32) => value.equal(value).select(value, f32::NAN.into()).bits(),
            (Number::Float, 16) => narrow_to_half(value),
            (Number::Float, bits) => narrow_to_unsigned_float(value, bits - 5),
            (Number::SharedExponent, _) => unreachable!("nothing is drawn to a shared exponent"),
            (Number::Uint | Number::Sint, 32) => value.bits(),
            (Number::Uint, _) => value.bits().min_unsigned(field.max() as i32),
            (Number::Sint, bits) => {
                let [low, high] = integer::range(bits.into(), true);
                value.bits().clamp(low as i32, high as i32) & field.max() as i32
            }
        };
        words[field.word] = words[field.word] | bits << field.shift;
    }
    words
}

/// The channels of a BGRA8 word, from its lowest byte up, as indices of [`Storage::fields`].
const BGRA: [usize; 4] = [2, 1, 0, 3];

/// Spreads a pixel that [fits bytes](Storage::fits_bytes), and starts at byte `start` of the word, over a
/// BGRA8 word. What it lacks is 0.
pub fn to_bgra8(format: Storage, word: I32, start: u8) -> I32 {
    if format == Storage::Rgb565 {
        // Each field moves to the top of its byte, and its top bits are repeated below it.
        let pixel = word >> (8 * start);
        let (blue_and_red, green) = (pixel << 3 & 0xF8 | pixel << 8 & 0xF8_0000, pixel << 5 & 0xFC00);
        return blue_and_red | blue_and_red >> 5 & 0x07_0007 | green | green >> 6 & 0x300;
    }
    word.pick_bytes(BGRA.map(|channel| format.fields()[channel].map_or(4, |field| start + field.shift / 8)))
}

/// The pixel of bytes that has the channels of a BGRA8 word.
pub fn from_bgra8(format: Storage, word: I32) -> I32 {
    if format == Storage::Rgb565 {
        // These factors are 31 / 255 and 63 / 255 as 16-bit fractions.
        let [blue_and_red, green] = [([0, 4, 2, 4], 3984), ([1, 4, 4, 4], 8096)]
            .map(|(picks, factor)| word.pick_bytes(picks).as_halves().mul_round(factor).bits());
        return (blue_and_red | blue_and_red >> 5) & 0xF81F | green << 5;
    }
    let is_at =
        |byte: usize, channel: usize| format.fields()[channel].is_some_and(|it| usize::from(it.shift) == 8 * byte);
    word.pick_bytes(from_fn(|byte| BGRA.iter().position(|&channel| is_at(byte, channel)).unwrap_or(4) as u8))
}

/// The half float in the upper 16 bits of the word.
pub fn widen_half(word: I32) -> F32 {
    let magnitude = (word & 0x7FFF_0000) >> 3;
    let finite = (magnitude.as_float() * HALF_BIAS).bits();
    let special = magnitude.greater((31 << 23) - 1);
    (special.select(magnitude | 0xFF << 23, finite) | word & i32::MIN).as_float()
}

/// The nearest half float, with ties to even. Every NaN becomes the same one.
fn narrow_to_half(value: F32) -> I32 {
    const INFINITY: i32 = 0x7C00;
    let magnitude = value.abs();
    let bits = magnitude.bits();
    // A carry out of the fraction raises the exponent, which is right, up to infinity.
    let normal = (bits + (((15 - 127) << 23) + 0xFFF) + (bits >> 13 & 1)) >> 13;
    // Floats next to a half are 2^-24 apart, as denormal half floats are, so adding a half rounds to one of those.
    let denormal = (magnitude + 0.5).bits() - 0.5f32.to_bits() as i32;
    let unsigned = magnitude.less(1.0 / 16384.0).select(denormal, normal.min(INFINITY));
    value.equal(value).select(unsigned | value.bits() >> 16 & 0x8000, 0x7E00.into())
}

/// The nearest unsigned float with five bits of exponent. A negative value gives 0, and a finite one never infinity.
fn narrow_to_unsigned_float(value: F32, mantissa_bits: u8) -> I32 {
    let (positive, dropped, infinity) = (value.max(0.0), 23 - mantissa_bits, 31 << mantissa_bits);
    let bits = positive.bits();
    let normal = (bits + (((15 - 127) << 23) + (1 << (dropped - 1)) - 1) + (bits >> dropped & 1)) >> dropped;
    // As for a half float, adding this rounds to a denormal.
    let aligner = (1 << (dropped - 14)) as f32;
    let denormal = (positive + aligner).bits() - aligner.to_bits() as i32;
    let finite = positive.less(1.0 / 16384.0).select(denormal, normal.min(infinity - 1));
    value.less(f32::INFINITY).select(finite, value.equal(value).select(I32::from(infinity), (infinity | 1).into()))
}

/// The depth field of a format.
///
/// Kernels hold a depth in three forms. *Scaled* is a float from 0 to [`DepthField::scale`]. *Fixed* is the stored
/// integer, offset for 32 bits so that a signed comparison orders it. The third is the stored word.
///
/// A float depth has a scale of 1, and its fixed form is its bits: those of floats from 0 up are in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DepthField {
    pub field: Field,
    pub is_float: bool,
}

impl DepthField {
    pub fn of(format: Storage) -> Option<DepthField> {
        format.field(Component::Depth).map(|field| DepthField { field, is_float: format.is_float() })
    }

    /// The largest value, as the nearest float.
    pub fn scale(self) -> f32 {
        if self.is_float { 1.0 } else { self.field.max() as f32 }
    }

    /// The smallest difference between depths from 0 to 1 that no rounding can undo. A float has 24 bits.
    /// For a float depth it holds at 1, and shrinks with the exponent.
    pub fn resolution(self) -> f32 {
        2.0 / self.field.max().min(0xFF_FFFF) as f32
    }

    fn offset(self) -> i32 {
        if self.field.bits == 32 && !self.is_float { i32::MIN } else { 0 }
    }

    /// Rounds a scaled depth that lies in its range.
    pub fn to_fixed(self, scaled: F32) -> I32 {
        if self.is_float {
            return scaled.bits();
        } else if self.field.bits < 32 {
            return scaled.round_to_int();
        }
        // The scale is 2^32, and the largest value one less. So the exact result is `scaled` less the depth itself,
        // which makes a tie round down, and takes 1 off from a depth of a half up.
        const HALF: f32 = (1u32 << 31) as f32;
        let is_upper = scaled.greater(HALF);
        // Only floats below 2^23 have a fraction. Converting 2^31 gives `i32::MIN`, which has the right bits.
        let less = is_upper.select(F32::from(HALF), scaled.less((1 << 23) as f32).select(0.5.into(), 0.0.into()));
        (scaled - less).ceil().round_to_int() + is_upper.select(I32::from(-1), i32::MIN.into())
    }

    pub fn fixed(self, word: I32) -> I32 {
        extract(self.field, word) ^ self.offset()
    }

    pub fn scaled(self, word: I32) -> F32 {
        if self.is_float {
            return word.as_float();
        } else if self.field.bits < 32 {
            return extract(self.field, word).to_float();
        }
        (word >> 16).to_float().mul_add(65536.0, (word & 0xFFFF).to_float())
    }

    /// A stored word with another depth.
    pub fn with_fixed(self, word: I32, fixed: I32) -> I32 {
        insert(self.field, word, fixed ^ self.offset())
    }
}

/// Compares signed integers.
pub fn compare(test: Compare, new: I32, stored: I32) -> Mask {
    match test {
        Compare::Never => false.into(),
        Compare::Less => new.less(stored),
        Compare::Equal => new.equal(stored),
        Compare::LessEqual => !new.greater(stored),
        Compare::Greater => new.greater(stored),
        Compare::NotEqual => !new.equal(stored),
        Compare::GreaterEqual => !new.less(stored),
        Compare::Always => true.into(),
    }
}
