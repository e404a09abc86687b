//! Reads the texels of one image, in whatever way it is addressed: see [`Addressing`].

use std::array::from_fn;

use tilegl_ir::{Access, Address, I32, Offsets, Scalar, Slot, Var, either, for_each_distinct};

use super::filter::ImageLookup;
use super::s3tc;
use crate::abi::{Addressing, Level, field};
use crate::texel::{self, Words};
use crate::{Storage, fast_paths};

impl ImageLookup<'_> {
    pub fn start(&self) -> Address {
        Scalar::fixed(Access::Pointer, field!(self.level, Level, texels)).at(0)
    }

    fn row_bytes(&self) -> I32 {
        I32::uniform(field!(self.level, Level, row_bytes))
    }

    fn pitch_address(&self, axis: usize) -> Address {
        field!(self.level, Level, pitch) + 4 * (axis - 1)
    }

    /// What a step along y or z adds to a position, or with slabs to a row.
    pub fn pitch(&self, axis: usize) -> I32 {
        I32::uniform(self.pitch_address(axis))
    }

    pub fn scalar_pitch(&self, axis: usize) -> Scalar {
        Scalar::fixed(Access::U32, self.pitch_address(axis))
    }

    /// The index of the last texel along an axis.
    pub fn last(&self, axis: usize) -> I32 {
        I32::uniform(field!(self.level, Level, last) + 4 * axis)
    }

    /// The position of the texel at `x` in the first row.
    pub fn column(&self, x: I32) -> I32 {
        if self.key.addressing == Addressing::Blocks { x } else { texel::column_offset(self.key.format, x) }
    }

    /// The texel at a position, decoded if it is compressed. `row` counts only with slabs.
    pub fn words(&self, position: I32, row: I32) -> Words {
        match self.key.format.compression().and_then(|codec| codec.s3tc()) {
            Some(codec) => [s3tc::texel(codec, self.start(), self.row_bytes(), position); 4],
            None if self.key.addressing == Addressing::Slabs => self.words_in_slabs(position, row),
            None => texel::gather(self.key.format, Offsets::new(position), self.start()),
        }
    }

    /// The texel of at most a word at a byte offset.
    pub fn word(&self, position: I32) -> I32 {
        gather_word(self.key.format, Slot::holding(position), self.start())
    }

    /// It gathers once for each slab that the lanes lie in.
    fn words_in_slabs(&self, column: I32, row: I32) -> Words {
        let (format, shift) = (self.key.format, I32::uniform(field!(self.level, Level, slab_shift)));
        let (slab, words) = (row.shr_by(shift), from_fn::<_, 4, _>(|_| Var::new(I32::from(0))));
        let offsets = (row - slab.shl_by(shift)) * self.row_bytes() + column;
        for_each_distinct(slab.shl_by(shift), self.active, |first_row, lanes| {
            let row_bytes = Scalar::fixed(Access::U32, field!(self.level, Level, row_bytes));
            // The last slab may be short, so the other lanes' offsets may lie past the image's end.
            let own = Offsets::new(lanes.select(offsets, 0.into()));
            let gathered = texel::gather(format, own, self.start().indexed(first_row * row_bytes));
            words
                .iter()
                .zip(gathered)
                .take(format.words())
                .for_each(|(word, new)| word.set(lanes.select(new, word.get())));
        });
        words.map(Var::get)
    }

    /// A texel of at most a word, and the one to its right, each at the start of its word. After a row's last texel
    /// comes its wrap column.
    pub fn word_pair(&self, offsets: Offsets, base: Address) -> [I32; 2] {
        match self.key.format.bytes() {
            4 => offsets.pair(base),
            bytes => {
                let both = offsets.word(base);
                [both, both >> (8 * bytes as u8)]
            }
        }
    }

    /// A texel of bytes, as a BGRA8 word.
    pub fn bgra8(&self, position: Slot) -> I32 {
        match self.key.addressing {
            Addressing::Blocks => self.words(I32::load(position.address()), 0.into())[0],
            _ => texel::to_bgra8(self.key.format, gather_word(self.key.format, position, self.start()), 0),
        }
    }

    /// Like [`ImageLookup::bgra8`], with the texel to its right. After a row's last texel comes its first, which counts
    /// only if the texture repeats.
    pub fn bgra8_pair(&self, position: Slot) -> [I32; 2] {
        if self.key.addressing != Addressing::Blocks {
            return self.bgra8_pairs(position, [self.start()])[0];
        }
        let (left, last) = (I32::load(position.address()), self.last(0));
        let right = (left & 0xFFFF).equal(last).select(left - last, left + 1);
        [left, right].map(|position| self.words(position, 0.into())[0])
    }

    /// Such a pair, and the one in the next row, which must exist. The image must not be compressed.
    pub fn bgra8_rows(&self, position: Slot) -> [[I32; 2]; 2] {
        self.bgra8_pairs(position, [self.start(), self.start().indexed(self.scalar_pitch(1))])
    }

    fn bgra8_pairs<const N: usize>(&self, position: Slot, bases: [Address; N]) -> [[I32; 2]; N] {
        let (format, offsets) = (self.key.format, Offsets::stored_at(position.address()));
        if format.bytes() == 4 {
            return offsets.pair_of_each(bases).map(|pair| pair.map(|word| texel::to_bgra8(format, word, 0)));
        }
        let pairs = bases.map(|base| offsets.word(base));
        pairs.map(|both| [0, format.bytes() as u8].map(|start| texel::to_bgra8(format, both, start)))
    }
}

/// The pixel at each of the offsets, for a format of at most a word. Where the four of a row of lanes lie in the 16
/// bytes from its first on, as they do unless an image is turned or shrunk, four loads do for sixteen.
pub fn gather_word(format: Storage, offsets: Slot, base: Address) -> I32 {
    let (stored, words) = (I32::load(offsets.address()), Var::new(I32::from(0)));
    let in_row = stored - stored.shuffle(stored, [0; 4]);
    // Offsets differ by less than 2^31, so a negative difference has other bits set than its sign.
    let is_far = (in_row & (i32::MAX & !(16 - format.bytes() as i32))).greater(0) | !fast_paths();
    either(is_far.bits(), |is_scattered| {
        let offsets = Offsets::stored_at(offsets.address());
        words.set(match format.bytes() {
            _ if is_scattered => offsets.word(base),
            4 => offsets.rows(base).pick_words(in_row),
            _ => offsets.rows(base).pick_words(in_row & 12).shr_by((in_row & 3) << 3),
        });
    });
    words.get()
}
