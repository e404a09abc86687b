//! ASTC blocks in the LDR profile (`GL_KHR_texture_compression_astc_ldr`, appendix C.2).
//!
//! A block has a grid of weights, which is stretched over its texels, and up to four partitions. Each partition has two
//! colours, its endpoints, between which the weights interpolate.

mod endpoints;
mod sequence;

use std::array::from_fn;

use sequence::{Bits, Levels};

/// The texels of the largest block.
pub const MAX_TEXELS: usize = 12 * 12;
const MAX_WEIGHTS: usize = 64;
const MAX_ENDPOINT_VALUES: usize = 18;
/// What an illegal block, or a colour of high dynamic range, decodes to.
const MAGENTA: [u8; 4] = [255, 0, 255, 255];

/// Gives BGRA8 texels, row by row.
pub fn decode(block: &[u8], size: [usize; 2], texels: &mut [[u8; 4]]) {
    let (bits, texels) = (u128::from_le_bytes(from_fn(|byte| block[byte])), &mut texels[..size[0] * size[1]]);
    if field(bits, 0, 9) == 0x1FC {
        texels.fill(constant_color(bits).unwrap_or(MAGENTA));
    } else if decode_weighted(bits, size, texels).is_none() {
        texels.fill(MAGENTA);
    }
}

fn field(bits: u128, start: usize, count: usize) -> usize {
    (bits >> start) as usize & ((1 << count) - 1)
}

/// The colour of a void-extent block (section C.2.23).
fn constant_color(bits: u128) -> Option<[u8; 4]> {
    let extent @ [left, right, bottom, top] = from_fn(|index| field(bits, 12 + 13 * index, 13));
    let is_legal = field(bits, 9, 3) == 0b110 && (extent == [0x1FFF; 4] || left < right && bottom < top);
    is_legal.then(|| [2, 1, 0, 3].map(|channel| field(bits, 72 + 16 * channel, 8) as u8))
}

/// What the block mode says (section C.2.10).
struct Grid {
    size: [usize; 2],
    /// There are two if one channel has weights of its own.
    planes: usize,
    levels: Levels,
}

impl Grid {
    fn new(bits: u128) -> Option<Grid> {
        let (a, b, mut flags) = (field(bits, 5, 2), field(bits, 7, 2), field(bits, 9, 2));
        let (range, size) = match (field(bits, 0, 2), field(bits, 2, 2)) {
            (0, 0) => return None,
            (0, range) if b == 0 => (range, [12, a + 2]),
            (0, range) if b == 1 => (range, [a + 2, 12]),
            (0, range) if b == 2 => (range, [a + 6, std::mem::take(&mut flags) + 6]),
            (0, range) => (range, *[[6, 10], [10, 6]].get(a)?),
            (range, 0) => (range, [b + 4, a + 2]),
            (range, 1) => (range, [b + 8, a + 2]),
            (range, 2) => (range, [a + 2, b + 8]),
            (range, _) if b < 2 => (range, [a + 2, b + 6]),
            (range, _) => (range, [b, a + 2]),
        };
        let levels = Levels::ALL[6 * (flags & 1) + 2 * range + field(bits, 4, 1) - 2];
        Some(Grid { size, planes: 1 + flags / 2, levels })
    }

    fn count(&self) -> usize {
        self.size[0] * self.size[1] * self.planes
    }

    /// The weight of a texel, from the four of the grid around it (section C.2.18).
    fn infill(&self, weights: &[i32], block: [usize; 2], texel: [usize; 2], plane: usize) -> i32 {
        let [s, t] = [0, 1].map(|axis| {
            let step = (1024 + block[axis] / 2) / (block[axis] - 1);
            (step * texel[axis] * (self.size[axis] - 1) + 32) >> 6
        });
        let (across, up) = (s as i32 & 15, t as i32 & 15);
        let both = (across * up + 8) >> 4;
        let shares =
            [(0, 16 - across - up + both), (1, across - both), (self.size[0], up - both), (self.size[0] + 1, both)];
        let first = (t >> 4) * self.size[0] + (s >> 4);
        let part =
            |(step, share): (usize, i32)| weights.get((first + step) * self.planes + plane).unwrap_or(&0) * share;
        (shares.into_iter().map(part).sum::<i32>() + 8) >> 4
    }
}

/// None if the block is illegal (section C.2.24).
fn decode_weighted(bits: u128, size: [usize; 2], texels: &mut [[u8; 4]]) -> Option<()> {
    let (grid, partitions) = (Grid::new(bits)?, field(bits, 11, 2) + 1);
    let weight_bits = grid.levels.bits_for(grid.count());
    let fits = grid.count() <= MAX_WEIGHTS && grid.size[0] <= size[0] && grid.size[1] <= size[1];
    if !fits || !(24..=96).contains(&weight_bits) || partitions == 4 && grid.planes == 2 {
        return None;
    }
    // Below the weights come the rest of the endpoint modes, and then the channel that has the second plane.
    let mut top = 128 - weight_bits;
    let (modes, bottom): ([usize; 4], _) = match (partitions, field(bits, 23, 2)) {
        (1, _) => ([field(bits, 13, 4); 4], 17),
        (_, 0) => ([field(bits, 25, 4); 4], 29),
        (_, class) => {
            top -= 3 * partitions - 4;
            let packed = field(bits, 25, 4) | field(bits, top, 3 * partitions - 4) << 4;
            (from_fn(|at| 4 * (class - 1 + (packed >> at & 1)) + (packed >> (partitions + 2 * at) & 3)), 29)
        }
    };
    top -= 2 * (grid.planes - 1);
    let own_channel = (grid.planes == 2).then(|| field(bits, top, 2));

    let count: usize = modes[..partitions].iter().map(|&mode| endpoints::value_count(mode)).sum();
    let room = top.checked_sub(bottom)?;
    let levels = *Levels::ALL[Levels::FIRST_FOR_COLORS..].iter().rfind(|levels| levels.bits_for(count) <= room)?;
    let mut values = [0; MAX_ENDPOINT_VALUES];
    levels.decode(Bits::new(bits >> bottom, levels.bits_for(count)), values.get_mut(..count)?, Levels::color);
    let (mut rest, mut colors) = (&values[..], [None; 4]);
    for (pair, &mode) in colors.iter_mut().zip(&modes[..partitions]) {
        let own;
        (own, rest) = rest.split_at(endpoints::value_count(mode));
        *pair = endpoints::decode(mode, own);
    }

    let mut weights = [0; MAX_WEIGHTS];
    grid.levels.decode(Bits::new(bits.reverse_bits(), weight_bits), &mut weights[..grid.count()], Levels::weight);
    let pattern = Pattern::new(field(bits, 13, 10), partitions, texels.len());
    for (index, texel) in texels.iter_mut().enumerate() {
        let place = [index % size[0], index / size[0]];
        let first = grid.infill(&weights, size, place, 0);
        *texel = colors[pattern.partition(place)].map_or(MAGENTA, |[from, to]| {
            [2, 1, 0, 3].map(|channel| {
                let weight = if own_channel == Some(channel) { grid.infill(&weights, size, place, 1) } else { first };
                // This is exactly what sRGB colours get, and for the others it is the nearest byte to their 16 bits.
                ((from[channel] * (64 - weight) + to[channel] * weight + 32) >> 6) as u8
            })
        });
    }
    Some(())
}

/// Each partition has a sawtooth over the block, and gets the texels where its own is the highest (section C.2.21).
struct Pattern {
    /// The slope along x and along y, and the start.
    teeth: [[usize; 3]; 4],
    partitions: usize,
}

impl Pattern {
    fn new(seed: usize, partitions: usize, texels: usize) -> Pattern {
        let mut hash = (seed + 1024 * (partitions - 1)) as u32;
        hash ^= hash >> 15;
        hash = hash.wrapping_sub(hash << 17).wrapping_mul(1 + (1 << 7)).wrapping_mul(1 + (1 << 4));
        hash ^= hash >> 5;
        hash = hash.wrapping_mul(1 + (1 << 16));
        hash ^= hash >> 7;
        hash ^= hash >> 3;
        hash ^= hash << 6;
        hash ^= hash >> 17;
        let mut shifts = [if partitions == 3 { 6 } else { 5 }, if seed & 2 != 0 { 4 } else { 5 }];
        shifts.rotate_left(seed & 1);
        let slope = |number: usize| {
            ((hash as usize >> (4 * number) & 15).pow(2) >> shifts[number % 2]) << u8::from(texels < 31)
        };
        Pattern { teeth: from_fn(|at| [slope(2 * at), slope(2 * at + 1), hash as usize >> (14 - 4 * at)]), partitions }
    }

    /// Of equals, the first wins.
    fn partition(&self, [x, y]: [usize; 2]) -> usize {
        let height = |&at: &usize| (self.teeth[at][0] * x + self.teeth[at][1] * y + self.teeth[at][2]) & 63;
        (0..self.partitions).rev().max_by_key(height).unwrap_or(0)
    }
}
