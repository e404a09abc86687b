//! Decodes ETC2 and EAC blocks (OpenGL ES 3.0, appendix C.1).
//!
//! A block is one big-endian number. It lists its texels column by column.

use std::array::from_fn;

use crate::compression::Texels;

type Rgb = [i32; 3];

/// The small and the large change of brightness, for each table of the individual and the differential mode.
const MODIFIERS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
/// For the T and the H mode.
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
/// The modifiers of codes 4 to 7 in each table of EAC. Those of codes 0 to 3 are their complements, `-1 - n`.
const EAC_MODIFIERS: [[i32; 4]; 16] = [
    [2, 5, 8, 14],
    [2, 6, 9, 12],
    [1, 4, 7, 12],
    [1, 3, 5, 12],
    [2, 5, 7, 11],
    [2, 6, 8, 10],
    [3, 6, 7, 10],
    [2, 4, 7, 10],
    [1, 5, 7, 9],
    [1, 4, 7, 9],
    [1, 3, 7, 9],
    [1, 4, 6, 9],
    [2, 3, 6, 9],
    [0, 1, 2, 9],
    [3, 5, 7, 8],
    [2, 4, 6, 8],
];

#[derive(Clone, Copy)]
struct Block(u64);

impl Block {
    /// `count` bits, from bit `low` up.
    fn bits(self, low: usize, count: usize) -> i32 {
        (self.0 >> low) as i32 & ((1 << count) - 1)
    }

    /// The two bits that choose the colour of a texel.
    fn code(self, x: usize, y: usize) -> usize {
        (self.bits(16 + 4 * x + y, 1) << 1 | self.bits(4 * x + y, 1)) as usize
    }

    fn eac_modifier(self, x: usize, y: usize) -> i32 {
        let code = self.bits(45 - 3 * (4 * x + y), 3) as usize;
        let modifier = EAC_MODIFIERS[self.bits(48, 4) as usize][code & 3];
        if code < 4 { -1 - modifier } else { modifier }
    }

    /// The four colours of the T mode.
    fn t_colors(self) -> [Rgb; 4] {
        let first = [self.bits(59, 2) << 2 | self.bits(56, 2), self.bits(52, 4), self.bits(48, 4)];
        let [first, second] = [first, [44, 40, 36].map(|low| self.bits(low, 4))].map(|color| widened(color, [4; 3]));
        let distance = DISTANCES[(self.bits(34, 2) << 1 | self.bits(32, 1)) as usize];
        [first, brighter(second, distance), second, brighter(second, -distance)]
    }

    /// The four colours of the H mode.
    fn h_colors(self) -> [Rgb; 4] {
        let (green, blue) = (self.bits(56, 3) << 1 | self.bits(52, 1), self.bits(51, 1) << 3 | self.bits(47, 3));
        let ends = [[self.bits(59, 4), green, blue], [43, 39, 35].map(|low| self.bits(low, 4))];
        let distance =
            DISTANCES[(self.bits(34, 1) << 2 | self.bits(32, 1) << 1 | i32::from(ends[0] >= ends[1])) as usize];
        from_fn(|code| brighter(widened(ends[code / 2], [4; 3]), if code % 2 == 0 { distance } else { -distance }))
    }

    /// The texels of the planar mode, from the colours at the origin, to its right and above it.
    fn plane(self) -> Texels {
        let blue = self.bits(48, 1) << 5 | self.bits(43, 2) << 3 | self.bits(39, 3);
        let [origin, right, above] = [
            [self.bits(57, 6), self.bits(56, 1) << 6 | self.bits(49, 6), blue],
            [self.bits(34, 5) << 1 | self.bits(32, 1), self.bits(25, 7), self.bits(19, 6)],
            [self.bits(13, 6), self.bits(6, 7), self.bits(0, 6)],
        ]
        .map(|color| widened(color, [6, 7, 6]));
        each_texel(|x, y| {
            let change = |c: usize| x as i32 * (right[c] - origin[c]) + y as i32 * (above[c] - origin[c]);
            bgr8(from_fn(|channel| origin[channel] + ((change(channel) + 2) >> 2)))
        })
    }
}

fn each_texel(texel: impl Fn(usize, usize) -> u32) -> Texels {
    from_fn(|index| texel(index % 4, index / 4))
}

/// Repeats the top bits of each channel until it has eight.
fn widened(color: Rgb, bits: [u32; 3]) -> Rgb {
    from_fn(|channel| color[channel] << (8 - bits[channel]) | color[channel] >> (2 * bits[channel] - 8))
}

fn brighter(color: Rgb, change: i32) -> Rgb {
    color.map(|channel| channel + change)
}

fn bgr8(color: Rgb) -> u32 {
    color.into_iter().fold(0, |word, channel| word << 8 | channel.clamp(0, 255) as u32)
}

/// BGRA8 texels. Their alpha is 0, unless the format has punchthrough alpha.
pub fn colors(block: [u8; 8], has_punchthrough: bool) -> Texels {
    let block = Block(u64::from_be_bytes(block));
    let (flag, alpha) = (block.bits(33, 1) != 0, u32::from(has_punchthrough) * (0xFF << 24));
    // With punchthrough alpha there is no individual mode, and its flag says whether the block is opaque.
    let (is_differential, has_holes) = (flag || has_punchthrough, !flag && has_punchthrough);
    let paint = |color: &dyn Fn(usize, usize, usize) -> Rgb| {
        each_texel(|x, y| match block.code(x, y) {
            2 if has_holes => 0,
            code => bgr8(color(x, y, code)) | alpha,
        })
    };
    let first = [59, 51, 43].map(|low| block.bits(low, 5));
    let second: Rgb = from_fn(|channel| first[channel] + (block.bits(56 - 8 * channel, 3) << 29 >> 29));
    // A differential colour that is out of range selects one of the modes that ETC2 adds.
    let bases = match second.iter().position(|channel| !(0..32).contains(channel)) {
        _ if !is_differential => {
            [60, 56].map(|top| widened(from_fn(|channel| block.bits(top - 8 * channel, 4)), [4; 3]))
        }
        None => [first, second].map(|color| widened(color, [5; 3])),
        Some(2) => return block.plane().map(|texel| texel | alpha),
        Some(channel) => {
            let colors = if channel == 0 { block.t_colors() } else { block.h_colors() };
            return paint(&|_, _, code| colors[code]);
        }
    };
    paint(&|x, y, code| {
        let half = if block.bits(32, 1) != 0 { y / 2 } else { x / 2 };
        let modifier =
            if has_holes && code == 0 { 0 } else { MODIFIERS[block.bits(37 - 3 * half, 3) as usize][code & 1] };
        brighter(bases[half], if code < 2 { modifier } else { -modifier })
    })
}

/// A byte for each texel.
pub fn alphas(block: [u8; 8]) -> Texels {
    let block = Block(u64::from_be_bytes(block));
    each_texel(|x, y| (block.bits(56, 8) + block.eac_modifier(x, y) * block.bits(52, 4)).clamp(0, 255) as u32)
}

/// A channel of 11 bits, widened to 16.
pub fn channel(block: [u8; 8], is_signed: bool) -> Texels {
    let (base, block) = (block[0], Block(u64::from_be_bytes(block)));
    each_texel(|x, y| {
        let change = block.eac_modifier(x, y) * (8 * block.bits(52, 4)).max(1);
        if is_signed {
            let value = (8 * i32::from(base as i8).max(-127) + change).clamp(-1023, 1023);
            (value.signum() * (value.abs() << 5 | value.abs() >> 5)) as u32 & 0xFFFF
        } else {
            let value = (8 * i32::from(base) + 4 + change).clamp(0, 2047);
            (value << 5 | value >> 6) as u32
        }
    })
}
