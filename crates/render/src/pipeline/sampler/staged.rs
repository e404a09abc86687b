//! Sampling in stages over a batch of blocks, so that no load waits for an address that is still being worked out.
//!
//! For a plain texture of bytes a whole block takes one level of detail: that of its lower right quad.

use std::array::from_fn;

use tilegl_ir::{Access, Address, F32, I32, Offsets, Scalar, when};

use super::filter::Site;
use super::footprint::Footprint;
use super::{Aim, ColorVar, FRACTION, Sampler, WHOLE, weight};
use crate::pipeline::abi::Level;
use crate::pipeline::color::Color;
use crate::pipeline::fragment::{Batch, Block, Carried};
use crate::shader::Detail;
use crate::{Filter, TextureKind};

/// Where a block's notes have the word that it chose its level by.
const CHOICE: usize = 8;
/// In that word, above the share of the next level and the level's own byte offset.
const MINIFIED: i32 = i32::MIN;

/// Where the blocks of a batch sample.
pub struct Aimed {
    words: Vec<Carried>,
    /// A column for what is the same all over a block.
    notes: usize,
}

/// The footprints of a batch in one level.
struct Located {
    words: Vec<Carried>,
    /// Each is a constant, or else this far from the block's entry.
    flags: [Result<usize, usize>; 2],
}

impl Sampler {
    fn is_plain(&self) -> bool {
        self.key.is_packed() && self.key.axes() < 3 && self.key.kind != TextureKind::Cube && !self.key.anisotropic
    }

    /// The part that runs in the caller's stage.
    pub fn aim_block(&self, batch: &Batch, block: &Block, at: [F32; 3]) -> Aimed {
        let Aim { coordinates, reference, face, lod, count, step } = self.aim(at, at[2], Detail::Implicit(0.0.into()));
        if !self.is_plain() {
            let floats = coordinates.into_iter().chain([reference, count]).chain(step);
            return Aimed { words: batch.carry(block, floats.map(F32::bits).chain([face, lod])), notes: 0 };
        }
        let aimed = Aimed { words: batch.carry(block, coordinates.map(F32::bits)), notes: batch.column() };
        if self.key.has_detail() {
            let (level, between, minified) = self.choose(lod);
            let changes_filter = minified & (self.key.magnify != self.key.minify);
            let choice = level << (FRACTION + size_of::<Level>().ilog2() as u8) | between;
            (choice | changes_filter.select(I32::from(MINIFIED), 0.into())).store_row(block.own(aimed.notes));
        }
        aimed
    }

    /// Runs the other stages, and gives the words of each block's colour.
    pub fn fetch_batch(&self, batch: &Batch, aimed: &Aimed) -> Vec<Carried> {
        if !self.is_plain() {
            return batch.each(|block| {
                let words = block.receive(&aimed.words);
                let [s, t, r, reference, count, step_s, step_t] = from_fn(|i| words[i].as_float());
                let aim = Aim {
                    coordinates: [s, t, r],
                    reference,
                    count,
                    step: [step_s, step_t],
                    face: words[7],
                    lod: words[8],
                };
                batch.carry(block, self.fetch(&aim, block.mask()).words())
            });
        }
        let (finer, coarser) = batch.each(|block| {
            let (finer, mut coarser) = (self.locate(batch, block, aimed, 0), None);
            when(self.share_of_next(block, aimed), || coarser = Some(self.locate(batch, block, aimed, 1)));
            (finer, coarser)
        });
        batch.each(|block| {
            let color = ColorVar::new(self.read(block, aimed, &finer, 0));
            if let Some(located) = &coarser {
                when(self.share_of_next(block, aimed), || {
                    let (coarser, share) =
                        (self.read(block, aimed, located, 1), I32::load_word(choice(block, aimed)) & (WHOLE - 1));
                    color.set(color.get().lerp(coarser, weight(coarser, share)));
                });
            }
            batch.carry(block, color.get().swizzle(self.key.channels).words())
        })
    }

    fn share_of_next(&self, block: &Block, aimed: &Aimed) -> Scalar {
        let mask = if self.key.mipmap == Some(Filter::Linear) { WHOLE as usize - 1 } else { 0 };
        Scalar::load(Access::U32, choice(block, aimed)) & mask
    }

    /// In the chosen level, or in the next.
    fn site(&self, block: &Block, aimed: &Aimed, next: usize) -> Site<'_> {
        let offset_bits = if self.key.mipmap.is_some() { !MINIFIED as usize >> FRACTION } else { 0 };
        let chosen = Scalar::load(Access::U32, choice(block, aimed)) >> usize::from(FRACTION) & offset_bits;
        let words = block.receive(&aimed.words);
        Site {
            key: &self.key,
            descriptor: self.descriptor(),
            level: self.levels() + chosen + next * size_of::<Level>(),
            coordinates: from_fn(|axis| words[axis].as_float()),
            reference: 0.0.into(),
            nearest: self.nearest(I32::load_word(choice(block, aimed)).less(0)),
            active: block.mask(),
        }
    }

    fn locate(&self, batch: &Batch, block: &Block, aimed: &Aimed, next: usize) -> Located {
        let Footprint { rows: [first, second], fractions, sideways, borders, is_between, is_irregular } =
            self.site(block, aimed, next).footprint(0.into());
        let words = batch.carry(block, [first, second, fractions, sideways, borders]);
        let note = |(index, flag): (usize, Scalar)| {
            flag.as_constant().map(|constant| constant as usize).ok_or_else(|| {
                let distance = aimed.notes + 16 + 8 * next + 4 * index;
                flag.store(Access::U32, block.own(distance));
                distance
            })
        };
        Located { words, flags: [(0, is_between), (1, is_irregular)].map(note) }
    }

    fn read(&self, block: &Block, aimed: &Aimed, located: &Located, next: usize) -> Color {
        let words = block.receive(&located.words);
        let [is_between, is_irregular] = located
            .flags
            .map(|flag| flag.map_or_else(|distance| Scalar::load(Access::U32, block.own(distance)), Scalar::from));
        let [first, second, fractions, sideways, borders] = from_fn(|i| words[i]);
        let rows = from_fn(|row| match located.words[row] {
            Carried::Stored(column) => Offsets::stored_at(block.own(column)),
            Carried::Constant(offset) => Offsets::new(offset.into()),
        });
        let footprint = Footprint { rows: [first, second], fractions, sideways, borders, is_between, is_irregular };
        footprint.filter(rows, self.site(block, aimed, next).texels())
    }
}

fn choice(block: &Block, aimed: &Aimed) -> Address {
    block.own(aimed.notes + CHOICE)
}

const _: () = assert!(size_of::<Level>().is_power_of_two());
