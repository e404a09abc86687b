//! Sampling for fragments, in stages, so that no load waits for an address that is still being worked out.
//!
//! For a plain texture of bytes a whole block takes the level of detail of one of its quads.

use tilegl_ir::{Access, I32, Mask, Scalar, Slot, next_stage, when};

use super::filter::Site;
use super::footprint::Footprint;
use super::{Aim, ColorVar, FRACTION, Sampler, WHOLE, weight};
use crate::pipeline::abi::Level;
use crate::pipeline::color::Color;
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
    aim: &'a Aim,
    choices: Slot,
    /// Of the representative, in bytes.
    lane: Scalar,
}

/// The lookups share their stages. `wants_floats` is only a hint.
pub fn sample_blocks(
    aims: &[(Sampler, Aim)],
    active: Mask,
    representative: Representative,
    wants_floats: bool,
) -> Vec<Color> {
    let chosen: Vec<_> = aims
        .iter()
        .map(|(sampler, aim)| sampler.is_plain().then(|| Chosen::new(sampler, aim, active, representative)))
        .collect();
    if aims.iter().any(|(sampler, _)| sampler.key.has_detail()) {
        next_stage();
    }
    let located: Vec<_> = chosen.into_iter().map(|chosen| chosen.map(|chosen| (chosen.locate(), chosen))).collect();
    let finish = |((sampler, aim), located): (&(Sampler, Aim), Option<(_, Chosen)>)| {
        next_stage();
        located.map_or_else(|| sampler.fetch(aim, active), |(footprints, chosen)| chosen.read(footprints, wants_floats))
    };
    aims.iter().zip(located).map(finish).collect()
}

impl Sampler {
    fn is_plain(&self) -> bool {
        self.key.is_packed() && self.key.axes() < 3 && self.key.kind != TextureKind::Cube && !self.key.anisotropic
    }
}

/// In the chosen level, and in the next.
type Footprints = (Footprint<Slot>, Option<Footprint<Slot>>);

impl<'a> Chosen<'a> {
    fn new(sampler: &'a Sampler, aim: &'a Aim, active: Mask, representative: Representative) -> Chosen<'a> {
        let ((level, between, minified), choices) = (sampler.choose(aim.lod), Slot::new());
        let changes_filter = minified & (sampler.key.magnify != sampler.key.minify);
        let choice = level << (FRACTION + size_of::<Level>().ilog2() as u8)
            | between
            | changes_filter.select(I32::from(MINIFIED), 0.into());
        let lane = match representative {
            Representative::Fixed => {
                choice.store_row(choices.address());
                8.into()
            }
            Representative::FirstActive => {
                choice.store(choices.address());
                (active.bits() | 0x8000).trailing_zeros() << 2
            }
        };
        Chosen { sampler, aim, choices, lane }
    }

    fn choice(&self) -> (Scalar, I32) {
        let address = self.choices.address().indexed(self.lane);
        (Scalar::load(Access::U32, address), I32::load_word(address))
    }

    fn share_of_next(&self) -> Scalar {
        self.choice().0 & if self.sampler.key.mipmap == Some(Filter::Linear) { WHOLE as usize - 1 } else { 0 }
    }

    fn site(&self, next: usize) -> Site<'_> {
        let (sampler, (choice, in_lanes)) = (self.sampler, self.choice());
        let offset_bits = if sampler.key.mipmap.is_some() { !MINIFIED as usize >> FRACTION } else { 0 };
        Site {
            key: &sampler.key,
            descriptor: sampler.descriptor(),
            level: sampler.levels() + (choice >> usize::from(FRACTION) & offset_bits) + next * size_of::<Level>(),
            coordinates: self.aim.coordinates,
            reference: 0.0.into(),
            nearest: sampler.nearest(in_lanes.less(0)),
            active: true.into(),
        }
    }

    fn locate(&self) -> Footprints {
        let (finer, mut coarser) = (self.site(0).footprint(0.into()).store(), None);
        when(self.share_of_next(), || coarser = Some(self.site(1).footprint(0.into()).store()));
        (finer, coarser)
    }

    fn read(&self, (finer, coarser): Footprints, wants_floats: bool) -> Color {
        let finer = self.site(0).read(finer, wants_floats);
        let color = coarser.map_or(finer, |coarser| {
            let color = ColorVar::new(finer);
            when(self.share_of_next(), || {
                let coarser = self.site(1).read(coarser, wants_floats);
                color.set(color.get().lerp(coarser, weight(coarser, self.choice().1 & (WHOLE - 1))));
            });
            color.get()
        });
        color.swizzle(self.sampler.key.channels)
    }
}

const _: () = assert!(size_of::<Level>().is_power_of_two());
