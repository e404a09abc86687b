//! Sampling for fragments, in stages, so that no load waits for an address that is still being worked out.
//!
//! For a plain texture of bytes a whole block takes the level of detail of one of its quads.

use tilegl_ir::{Access, Address, F32, I32, Mask, Scalar, Slot, Var, next_stage, repeat, when};

use super::filter::ImageLookup;
use super::footprint::Footprint;
use super::{FRACTION, SampleCoords, Sampler, WHOLE, weight};
use crate::abi::Level;
use crate::color::{Color, ColorVar};
use crate::{Filter, TextureKind};

/// In a block's choice, above the level's byte offset and the share of the next level.
const MINIFIED: i32 = i32::MIN;

/// The lane whose level of detail a block takes.
#[derive(Clone, Copy)]
pub enum Representative {
    /// One near the middle, for coordinates that go on smoothly outside the primitive.
    Fixed,
    FirstActive,
}

/// A lookup whose level is chosen.
struct Chosen<'a> {
    sampler: &'a Sampler,
    coords: &'a SampleCoords,
    choices: Slot,
    /// For an anisotropic filter: how many samples, and the step between them.
    line: [Slot; 3],
    /// Of the representative, in bytes.
    lane: Scalar,
}

/// The lookups share their stages. `wants_floats` is only a hint.
pub fn sample_blocks(
    lookups: &[(Sampler, SampleCoords)],
    active: Mask,
    representative: Representative,
    wants_floats: bool,
) -> Vec<Color> {
    let chosen: Vec<_> = lookups
        .iter()
        .map(|(sampler, coords)| sampler.is_plain().then(|| Chosen::new(sampler, coords, active, representative)))
        .collect();
    if lookups.iter().any(|(sampler, _)| sampler.key.needs_lod()) {
        next_stage();
    }
    let located: Vec<_> =
        chosen.into_iter().map(|chosen| chosen.map(|chosen| (chosen.locate(0.0.into()), chosen))).collect();
    let finish = |((sampler, coords), located): (&(Sampler, SampleCoords), Option<(_, Chosen)>)| {
        next_stage();
        located.map_or_else(
            || sampler.fetch(coords, active),
            |(footprints, chosen)| chosen.mean(footprints, wants_floats).swizzle(sampler.key.channels),
        )
    };
    lookups.iter().zip(located).map(finish).collect()
}

impl Sampler {
    fn is_plain(&self) -> bool {
        self.key.is_packed() && self.key.axes() < 3 && self.key.kind != TextureKind::Cube
    }
}

/// In the chosen level, and in the next.
type Footprints = (Footprint<Slot>, Option<Footprint<Slot>>);

impl<'a> Chosen<'a> {
    fn new(sampler: &'a Sampler, coords: &'a SampleCoords, active: Mask, representative: Representative) -> Chosen<'a> {
        let (level, between, minified) = sampler.choose(coords.lod);
        let changes_filter = minified & (sampler.key.magnify != sampler.key.minify);
        let choice = level << (FRACTION + size_of::<Level>().ilog2() as u8)
            | between
            | changes_filter.select(I32::from(MINIFIED), 0.into());
        let (store, lane): (fn(I32, Address), Scalar) = match representative {
            Representative::Fixed => (I32::store_row, 8.into()),
            Representative::FirstActive => (I32::store, (active.bits() | 0x8000).trailing_zeros() << 2),
        };
        let [choices, line @ ..] =
            [choice, coords.count.bits(), coords.step[0].bits(), coords.step[1].bits()].map(|value| {
                let slot = Slot::new();
                store(value, slot.address());
                slot
            });
        Chosen { sampler, coords, choices, line, lane }
    }

    fn choice(&self) -> (Scalar, I32) {
        let address = self.choices.address().indexed(self.lane);
        (Scalar::load(Access::U32, address), I32::load_word(address))
    }

    /// The representative's count and step.
    fn line(&self) -> [F32; 3] {
        let given = || self.line.map(|slot| F32::load_word(slot.address().indexed(self.lane)));
        if self.sampler.key.anisotropic { given() } else { [1.0, 0.0, 0.0].map(F32::from) }
    }

    fn share_of_next(&self) -> Scalar {
        self.choice().0 & if self.sampler.key.mipmap == Some(Filter::Linear) { WHOLE as usize - 1 } else { 0 }
    }

    /// One of the samples along the line, in the chosen level or in the next.
    fn lookup(&self, sample: F32, next: usize) -> ImageLookup<'_> {
        let (sampler, (choice, in_lanes)) = (self.sampler, self.choice());
        let offset_bits = if sampler.key.mipmap.is_some() { !MINIFIED as usize >> FRACTION } else { 0 };
        let ([count, along_s, along_t], [s, t, r]) = (self.line(), self.coords.coordinates);
        let place = (count - 1.0).mul_add(-0.5, sample);
        ImageLookup {
            key: &sampler.key,
            descriptor: sampler.descriptor(),
            level: sampler.levels() + (choice >> usize::from(FRACTION) & offset_bits) + next * size_of::<Level>(),
            coordinates: [along_s.mul_add(place, s), along_t.mul_add(place, t), r],
            reference: 0.0.into(),
            nearest: sampler.nearest(in_lanes.less(0)),
            active: true.into(),
        }
    }

    fn locate(&self, sample: F32) -> Footprints {
        let (finer, mut coarser) = (self.lookup(sample, 0).footprint(0.into()).store(), None);
        when(self.share_of_next(), || coarser = Some(self.lookup(sample, 1).footprint(0.into()).store()));
        (finer, coarser)
    }

    fn read(&self, (finer, coarser): Footprints, wants_floats: bool) -> Color {
        let finer = self.lookup(0.0.into(), 0).read(finer, wants_floats);
        coarser.map_or(finer, |coarser| {
            let color = ColorVar::new(finer);
            when(self.share_of_next(), || {
                let coarser = self.lookup(0.0.into(), 1).read(coarser, wants_floats);
                color.set(color.get().lerp(coarser, weight(coarser, self.choice().1 & (WHOLE - 1))));
            });
            color.get()
        })
    }

    /// The mean of the samples, of which the first has been located.
    fn mean(&self, first: Footprints, wants_floats: bool) -> Color {
        let first = self.read(first, wants_floats);
        if !self.sampler.key.anisotropic {
            return first;
        }
        let (mean, taken) = (ColorVar::new(first), Var::new(F32::from(1.0)));
        repeat(|this| {
            let sample = taken.get();
            this.go_on_if(sample.less(self.line()[0]).bits());
            let color = self.read(self.locate(sample), wants_floats);
            mean.set(mean.get().lerp(color, color.gray(F32::from(1.0) / (sample + 1.0))));
            taken.set(sample + 1.0);
        });
        mean.get()
    }
}

const _: () = assert!(size_of::<Level>().is_power_of_two());
