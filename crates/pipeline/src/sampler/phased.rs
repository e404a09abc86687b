//! Sampling for fragments, in phases, so that no load waits for an address that is still being worked out.
//!
//! For a plain texture of bytes, the phases read the two levels that one lane of the block chooses. If lanes have
//! levels of detail of their own, the few that choose other levels are then looked up again, a level at a time.

use tilegl_ir::{Access, F32, I32, Mask, Scalar, Slot, Var, next_phase, repeat, when};

use super::filter::ImageLookup;
use super::footprint::Footprint;
use super::{FRACTION, SampleCoords, Sampler, WHOLE, weight};
use crate::Filter;
use crate::abi::Level;
use crate::color::{Color, ColorVar};

/// A lane's choice is one word. Its low byte is the share of the next level in 256ths, and above that is the byte
/// offset of its [`Level`]. Then come two flags: the lane is minified with another filter, and it needs no result.
const SHARE: i32 = WHOLE - 1;
const MINIFIED: i32 = 1 << 30;
const INACTIVE: i32 = i32::MIN;

/// The pixels that share one level of detail.
#[derive(Clone, Copy, PartialEq)]
pub enum LodScope {
    /// The block takes that of a lane near its middle. The coordinates must go on smoothly outside the primitive.
    Block,
    Lane,
}

/// A lookup whose level is chosen.
struct Chosen<'a> {
    sampler: &'a Sampler,
    coords: &'a SampleCoords,
    choices: Slot,
    /// For an anisotropic filter: how many samples, and the step between them.
    line: [Slot; 3],
    /// The byte offset of the lane whose levels the phases read.
    lane: Scalar,
    scope: LodScope,
    /// With [`LodScope::Lane`], a bit for each lane that has a share of the next level.
    blending_lanes: Scalar,
}

/// The lookups share their phases. `wants_floats` is only a hint.
pub fn sample_blocks(
    lookups: &[(Sampler, SampleCoords)],
    active: Mask,
    scope: LodScope,
    wants_floats: bool,
) -> Vec<Color> {
    let chosen: Vec<_> = lookups
        .iter()
        .map(|(sampler, coords)| sampler.is_plain().then(|| Chosen::new(sampler, coords, active, scope)))
        .collect();
    if lookups.iter().any(|(sampler, _)| sampler.key.needs_lod()) {
        next_phase();
    }
    let located: Vec<_> =
        chosen.into_iter().map(|chosen| chosen.map(|chosen| (chosen.locate(0.0.into()), chosen))).collect();
    let finish = |((sampler, coords), located): (&(Sampler, SampleCoords), Option<(_, Chosen)>)| {
        // The filter for floats ends a phase itself, once it has its addresses.
        if sampler.key.is_packed() {
            next_phase();
        }
        located.map_or_else(
            || sampler.fetch(coords, active),
            |(footprints, chosen)| {
                chosen
                    .with_other_levels(chosen.mean(footprints, wants_floats), wants_floats)
                    .swizzle(sampler.key.channels)
            },
        )
    };
    let colors = lookups.iter().zip(located).map(finish).collect();
    // Filtering is a long chain by itself, and a packed colour is cheap to hand on.
    if lookups.iter().any(|(sampler, _)| sampler.key.is_packed() && sampler.key.is_ever_linear()) {
        next_phase();
    }
    colors
}

impl Sampler {
    pub(super) fn is_plain(&self) -> bool {
        self.key.is_packed() && self.key.axes() < 3 && !self.key.kind.is_cube()
    }
}

/// The footprints in the chosen level and in the next.
type Footprints = (Footprint, Option<Footprint>);

impl<'a> Chosen<'a> {
    fn new(sampler: &'a Sampler, coords: &'a SampleCoords, active: Mask, scope: LodScope) -> Chosen<'a> {
        let (level, between, minified) = sampler.choose(coords.lod);
        let changes_filter = minified & (sampler.key.magnify != sampler.key.minify);
        let choice = level << (FRACTION + size_of::<Level>().ilog2() as u8)
            | between
            | changes_filter.select(I32::from(MINIFIED), 0.into());
        // Without a level of detail, all lanes choose alike.
        let scope = if sampler.key.needs_lod() { scope } else { LodScope::Block };
        let (choice, count, lane) = match scope {
            LodScope::Block => (choice, coords.count, 8.into()),
            LodScope::Lane => {
                let first_active = (active.bits() | 0x8000).trailing_zeros() << 2;
                (active.select(choice, INACTIVE.into()), active.select(coords.count, 1.0.into()), first_active)
            }
        };
        let [choices, line @ ..] = [choice, count.bits(), coords.step[0].bits(), coords.step[1].bits()].map(|value| {
            let slot = Slot::new();
            if scope == LodScope::Block {
                value.store_row(slot.address())
            } else {
                value.store(slot.address())
            }
            slot
        });
        Chosen { sampler, coords, choices, line, lane, scope, blending_lanes: (choice & SHARE).greater(0).bits() }
    }

    /// What each lane takes from one of the slots.
    fn in_lanes(&self, slot: Slot) -> I32 {
        match self.scope {
            LodScope::Block => I32::load_word(slot.address().indexed(self.lane)),
            LodScope::Lane => I32::load(slot.address()),
        }
    }

    /// Looks up again in the lanes that chose other levels than the phases read.
    fn with_other_levels(&self, color: Color, wants_floats: bool) -> Color {
        if self.scope == LodScope::Block {
            return color;
        }
        let (own, result) = (self.in_lanes(self.choices), ColorVar::new(color));
        // An inactive lane differs in the sign bit, and so does not count.
        let others = (own ^ self.choice().1).greater(SHARE);
        when(others.bits(), || {
            let sample = |number| self.read_own_levels(others, number, color, wants_floats);
            result.set(Color::select(others, self.mean_from(0.0, color, sample), color));
        });
        result.get()
    }

    /// One sample in each lane's own levels. It is rare, so the loop has the code for just one level.
    fn read_own_levels(&self, lanes: Mask, sample: F32, like: Color, wants_floats: bool) -> Color {
        const LEVEL: i32 = (size_of::<Level>() as i32) << FRACTION;
        let own = self.in_lanes(self.choices);
        let (finer, share) = (own.without(SHARE), own & SHARE);
        let (color, wanted) = (ColorVar::new(like), Var::new(lanes.select(finer, INACTIVE.into())));
        repeat(|this| {
            let waiting = (!wanted.get().equal(INACTIVE)).bits();
            this.go_on_if(waiting);
            let first = Slot::holding(wanted.get()).address().indexed(waiting.trailing_zeros() << 2);
            let choice = (Scalar::load(Access::U32, first), I32::load_word(first));
            let lookup = self.lookup_in(choice, sample, 0);
            let read = lookup.read(lookup.stored_footprint(), wants_floats);
            let (is_served, is_finer) = (wanted.get().equal(choice.1), finer.equal(choice.1));
            let blended = Color::select(is_finer, read, color.get().lerp(read, weight(read, share)));
            color.set(Color::select(is_served, blended, color.get()));
            let blends = is_finer & share.greater(0);
            wanted.set(is_served.select(blends.select(finer + LEVEL, INACTIVE.into()), wanted.get()));
        });
        color.get()
    }

    /// The choice whose levels the phases read, as a scalar and in every lane.
    fn choice(&self) -> (Scalar, I32) {
        let address = self.choices.address().indexed(self.lane);
        (Scalar::load(Access::U32, address), I32::load_word(address))
    }

    /// The number of samples of an anisotropic filter, and the step between them.
    fn line(&self) -> [F32; 3] {
        let given = || self.line.map(|slot| self.in_lanes(slot).as_float());
        if self.sampler.key.anisotropic { given() } else { [1.0, 0.0, 0.0].map(F32::from) }
    }

    /// Whether any lane has a share of the next level.
    fn blends_levels(&self) -> Scalar {
        match self.scope {
            _ if self.sampler.key.mipmap != Some(Filter::Linear) => 0.into(),
            LodScope::Block => self.choice().0 & SHARE as usize,
            LodScope::Lane => self.blending_lanes,
        }
    }

    /// One of the samples along the line, in the chosen level or in the next.
    fn lookup(&self, sample: F32, next: usize) -> ImageLookup<'_> {
        self.lookup_in(self.choice(), sample, next)
    }

    fn lookup_in(&self, (choice, in_lanes): (Scalar, I32), sample: F32, next: usize) -> ImageLookup<'_> {
        let sampler = self.sampler;
        let offset_bits = if sampler.key.mipmap.is_some() { (MINIFIED - 1) as usize >> FRACTION } else { 0 };
        let ([count, along_s, along_t], [s, t, r]) = (self.line(), self.coords.coordinates);
        let place = (count - 1.0).mul_add(-0.5, sample);
        ImageLookup {
            key: &sampler.key,
            descriptor: sampler.descriptor(),
            level: sampler.levels() + (choice >> usize::from(FRACTION) & offset_bits) + next * size_of::<Level>(),
            coordinates: [along_s.mul_add(place, s), along_t.mul_add(place, t), r],
            offset: self.coords.offset,
            reference: 0.0.into(),
            nearest: sampler.nearest(in_lanes.greater(MINIFIED - 1)),
            active: true.into(),
        }
    }

    fn locate(&self, sample: F32) -> Footprints {
        let (finer, mut coarser) = (self.lookup(sample, 0).stored_footprint(), None);
        when(self.blends_levels(), || coarser = Some(self.lookup(sample, 1).stored_footprint()));
        (finer, coarser)
    }

    fn read(&self, (finer, coarser): Footprints, wants_floats: bool) -> Color {
        let finer = self.lookup(0.0.into(), 0).read(finer, wants_floats);
        coarser.map_or(finer, |coarser| {
            let color = ColorVar::new(finer);
            when(self.blends_levels(), || {
                let coarser = self.lookup(0.0.into(), 1).read(coarser, wants_floats);
                color.set(color.get().lerp(coarser, weight(coarser, self.in_lanes(self.choices) & SHARE)));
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
        self.mean_from(1.0, first, |sample| self.read(self.locate(sample), wants_floats))
    }

    /// Adds the samples from number `start` on to the mean of those before.
    fn mean_from(&self, start: f32, before: Color, read: impl Fn(F32) -> Color) -> Color {
        if !self.sampler.key.anisotropic {
            return read(start.into());
        }
        let (mean, taken) = (ColorVar::new(before), Var::new(F32::from(start)));
        repeat(|this| {
            let sample = taken.get();
            let is_wanted = sample.less(self.line()[0]);
            this.go_on_if(is_wanted.bits());
            let color = read(sample);
            let share = is_wanted.select(F32::from(1.0) / (sample + 1.0), 0.0.into());
            let more = mean.get().lerp(color, color.gray(share));
            mean.set(Color::select(sample.equal(0.0) & (start == 0.0), color, more));
            taken.set(sample + 1.0);
        });
        mean.get()
    }
}

const _: () = assert!(size_of::<Level>().is_power_of_two());
