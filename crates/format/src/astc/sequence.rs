//! Integer sequences (sections C.2.12, C.2.13 and C.2.17), which pack values whose range is no power of two.

/// The bits of a sequence, from the lowest up. Those past its end are 0.
pub struct Bits(u128);

impl Bits {
    pub fn new(bits: u128, len: usize) -> Bits {
        Bits(bits & ((1 << len) - 1))
    }

    fn take(&mut self, count: u8) -> i32 {
        let taken = self.0 as i32 & ((1 << count) - 1);
        self.0 >>= count;
        taken
    }
}

/// The range of a value: a digit of base 1, 3 or 5, above some plain bits.
#[derive(Clone, Copy)]
pub struct Levels {
    base: u8,
    bits: u8,
}

impl Levels {
    /// In order: 2, 3, 4, 5, 6, 8, 10, 12, 16 and so on, up to 256 levels.
    pub const ALL: [Levels; 21] = {
        let (mut all, mut index) = ([Levels { base: 1, bits: 1 }; _], 1);
        while index < all.len() {
            let (base, bits) = [(3, 0), (1, 2), (5, 0)][(index - 1) % 3];
            all[index] = Levels { base, bits: bits + ((index - 1) / 3) as u8 };
            index += 1;
        }
        all
    };
    /// An endpoint has at least six levels.
    pub const FIRST_FOR_COLORS: usize = 4;

    /// A group of values shares the bits of their digits. These are how many of those follow each value.
    fn shared_bits(self) -> &'static [u8] {
        match self.base {
            3 => &[2, 2, 1, 2, 1],
            5 => &[3, 2, 2],
            _ => &[0],
        }
    }

    pub fn bits_for(self, count: usize) -> usize {
        let shared = self.shared_bits();
        (count * usize::from(shared.iter().sum::<u8>())).div_ceil(shared.len()) + count * usize::from(self.bits)
    }

    /// `unquantize` gets the digit and the plain bits of each value.
    pub fn decode(self, mut bits: Bits, values: &mut [i32], unquantize: fn(Self, i32, i32) -> i32) {
        for group in values.chunks_mut(self.shared_bits().len()) {
            let (mut plain, mut packed, mut filled) = ([0; 5], 0, 0);
            for (plain, &count) in plain.iter_mut().zip(self.shared_bits()) {
                *plain = bits.take(self.bits);
                packed |= bits.take(count) << filled;
                filled += count;
            }
            let digits = if self.base == 5 { quints(packed) } else { trits(packed) };
            group.iter_mut().enumerate().for_each(|(at, value)| *value = unquantize(self, digits[at], plain[at]));
        }
    }

    /// Repeats the plain bits until they fill `width`.
    fn replicate(self, plain: i32, width: u8) -> i32 {
        (0..width.div_ceil(self.bits)).fold(0, |all, _| all << self.bits | plain)
            >> (width.next_multiple_of(self.bits) - width)
    }

    /// To the range from 0 to 255.
    pub fn color(self, digit: i32, plain: i32) -> i32 {
        let upper = plain >> 1;
        let (scale, offset) = match (self.base, self.bits) {
            (1, _) => return self.replicate(plain, 8),
            (3, 1) => (204, 0),
            (5, 1) => (113, 0),
            (3, 2) => (93, upper * 0b1_0001_0110),
            (5, 2) => (54, upper * 0b1_0000_1100),
            (3, 3) => (44, upper << 7 | upper << 2 | upper),
            (5, 3) => (26, upper << 7 | upper << 1 | upper >> 1),
            (3, 4) => (22, upper << 6 | upper),
            (5, 4) => (13, upper << 6 | upper >> 1),
            (3, 5) => (11, upper << 5 | upper >> 2),
            (5, 5) => (6, upper << 5 | upper >> 3),
            _ => (5, upper << 4 | upper >> 4),
        };
        mirrored(digit * scale + offset, plain, 8)
    }

    /// To the range from 0 to 64.
    pub fn weight(self, digit: i32, plain: i32) -> i32 {
        let upper = plain >> 1;
        let weight = match (self.base, self.bits) {
            (1, _) => self.replicate(plain, 6),
            (base, 0) => return 64 * digit / (i32::from(base) - 1),
            (3, 1) => mirrored(digit * 50, plain, 6),
            (5, 1) => mirrored(digit * 28, plain, 6),
            (3, 2) => mirrored(digit * 23 + upper * 0b100_0101, plain, 6),
            (5, 2) => mirrored(digit * 13 + upper * 0b100_0010, plain, 6),
            _ => mirrored(digit * 11 + (upper << 5 | upper), plain, 6),
        };
        weight + i32::from(weight > 32)
    }
}

/// The lowest plain bit says whether a value counts up from 0, or down from the largest of `width` bits.
fn mirrored(quarters: i32, plain: i32, width: u8) -> i32 {
    if plain & 1 == 0 { quarters >> 2 } else { (1 << width) - 1 - (quarters >> 2) }
}

fn trits(packed: i32) -> [i32; 5] {
    let (rest, fourth, fifth) = match (packed >> 2 & 7, packed >> 5 & 3) {
        (7, _) => (packed >> 5 << 2 | packed & 3, 2, 2),
        (_, 3) => (packed & 31, packed >> 7, 2),
        (_, fourth) => (packed & 31, fourth, packed >> 7),
    };
    match (rest & 3, rest >> 2 & 3) {
        (3, first) => [first.min(2), rest >> 4, 2, fourth, fifth],
        (first, 3) => [first, 2, 2, fourth, fifth],
        (first, second) => [first, second, rest >> 4, fourth, fifth],
    }
}

fn quints(packed: i32) -> [i32; 5] {
    let (rest, third) = match (packed >> 1 & 3, packed >> 5) {
        (3, 0) => return [4, 4, if packed & 1 != 0 { 4 } else { packed >> 3 }, 0, 0],
        (3, top) => (packed & 0b11001 | (3 - top) << 1, 4),
        (_, third) => (packed & 31, third),
    };
    if rest & 7 == 5 { [rest >> 3, 4, third, 0, 0] } else { [rest & 7, rest >> 3, third, 0, 0] }
}
