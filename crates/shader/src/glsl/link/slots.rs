//! Gives varyings their slots.
//!
//! Between two stages of one program they are packed one after another, whatever their locations. At the open ends of a
//! separable program, both sides must get the same slots with no knowledge of each other. A varying that has a location
//! then lies there, and the others fill the gaps in the order of their names.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use tilegl_pipeline::shader::tessellation::PATCH_GENERIC;
use tilegl_pipeline::shader::varying::{self, Interpolation};

use super::{LinkedStage, Location, Result};
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Scalar;
use crate::limits;

/// What the variables that share a location must agree in (GLSL 4.60, section 4.4.1).
#[derive(Clone, Copy, PartialEq)]
struct Sharing {
    /// Integers count as one type, with or without a sign. A structure has none, and shares with nothing.
    scalar: Option<Scalar>,
    interpolation: Interpolation,
    sampling: Option<varying::Location>,
    patch: bool,
}

/// The components of each location that variables have taken.
#[derive(Default)]
pub struct Components(FxHashMap<usize, (u8, Sharing)>);

impl Components {
    /// Takes words, four of which make a location. It fails if one is taken, or its location cannot be shared.
    pub fn claim(
        &mut self,
        Variable { ty, decorations, .. }: &Variable,
        words: impl IntoIterator<Item = usize>,
    ) -> bool {
        let own = Sharing {
            scalar: ty.innermost().scalar().map(|it| if it.is_integer() { Scalar::Int } else { it }),
            interpolation: decorations.interpolation.unwrap_or(Interpolation::Smooth),
            sampling: decorations.sampling,
            patch: decorations.patch,
        };
        words.into_iter().all(|word| {
            let (taken, sharing) = self.0.entry(word / 4).or_insert((0, own));
            let is_free = *taken >> (word % 4) & 1 == 0 && *sharing == own;
            *taken |= 1 << (word % 4);
            is_free
        })
    }
}

/// The place of a variable whose first word is the `word`th of the generic ones.
fn generic(variable: &Variable, word: usize) -> Location {
    match variable.storage {
        _ if variable.decorations.patch => Location::Patch(PATCH_GENERIC + word),
        Storage::Input => Location::Varying(varying::GENERIC + word),
        _ => Location::Output(varying::GENERIC + word),
    }
}

/// How many generic words there are for variables like this one.
fn room_for(variable: &Variable) -> usize {
    if variable.decorations.patch { limits::PATCH_COMPONENTS } else { limits::VARYING_FLOATS }
}

fn too_many<T>(variable: &Variable) -> Result<T> {
    Err(format!("the varyings have more than {} components", room_for(variable)))
}

impl LinkedStage {
    /// The symbols of the inputs or outputs that the sources declare themselves.
    pub(super) fn own(&self, storage: Storage) -> impl Iterator<Item = usize> {
        let is_own = move |it: &Variable| it.storage == storage && !it.is_builtin();
        (0..self.symbols.len()).filter(move |&symbol| is_own(&self.symbols[symbol].variable))
    }

    /// Gives an output the slots after the last that were given out, unless it has some.
    pub(super) fn place_output(&mut self, symbol: usize) -> Result<Location> {
        let (stage, symbol) = (self.stage(), &mut self.symbols[symbol]);
        if symbol.location == Location::Private {
            let end = &mut self.generic_outputs[usize::from(symbol.variable.decorations.patch)];
            symbol.location = generic(&symbol.variable, *end);
            *end += symbol.variable.vertex_type(stage).size();
            if *end > room_for(&symbol.variable) {
                return too_many(&symbol.variable);
            }
        }
        Ok(symbol.location)
    }

    /// The layout that locations give to a varying, for one vertex. Each block of an array starts after the last
    /// member of the block before it.
    fn layout_by_location(&self, variable: &Variable) -> Arc<Layout> {
        let stage = self.stage();
        let Some(block) = variable.block.as_ref().and_then(|name| self.block(variable.storage, name)) else {
            return Layout::new(variable.vertex_type(stage), Packing::Locations, false);
        };
        let starts = || self.members(block).filter_map(|it| Some((it.decorations.location?, it.member_type())));
        let end = starts().map(|(start, ty)| start + ty.locations()).max().unwrap_or(0);
        let span = (end - starts().map(|it| it.0).min().unwrap_or(0)).min(limits::VARYING_FLOATS);
        let member = (Layout::new(variable.member_type(), Packing::Locations, false), 4 * span);
        let array = |(element, stride), &length| {
            let array = Arc::new(Layout::array(element, length, stride));
            (array.clone(), array.size)
        };
        block.lengths[block.is_per_vertex_in(stage).into()..].iter().rfold(member, array).0
    }

    /// Checks that the varyings that have locations fit, and do not overlap. Gives each with its first word and its layout.
    pub(super) fn located(&self, storage: Storage) -> Result<Vec<(usize, usize, Arc<Layout>)>> {
        let (mut components, mut located) = (Components::default(), Vec::new());
        for symbol in self.own(storage) {
            let variable = &self.symbols[symbol].variable;
            let Some(location) = variable.decorations.location else { continue };
            if variable.vertex_type(self.stage()).size() > room_for(variable) {
                return too_many(variable);
            }
            let first = 4 * location.min(limits::VARYING_FLOATS) + variable.decorations.component;
            let layout = self.layout_by_location(variable);
            let words: Vec<_> = layout.offsets().into_iter().map(|offset| first + offset).collect();
            if words.iter().any(|&word| word >= room_for(variable)) {
                return Err(format!("`{}` does not fit in the {} locations", variable.name, room_for(variable) / 4));
            }
            // A structure takes all of its locations.
            let width = if variable.ty.innermost().basic().is_some() { 1 } else { 4 };
            let mut taken: Vec<_> =
                words.into_iter().flat_map(|word| word / width * width..(word / width + 1) * width).collect();
            taken.sort();
            taken.dedup();
            if !components.claim(variable, taken) {
                return Err(format!(
                    "`{}` shares a location with a variable that overlaps it or differs in kind",
                    variable.name
                ));
            }
            located.push((symbol, first, layout));
        }
        Ok(located)
    }

    /// Places all the inputs or outputs at an open end of a separable program.
    pub(super) fn place_open(&mut self, storage: Storage) -> Result {
        let mut taken = [vec![false; limits::VARYING_FLOATS], vec![false; limits::PATCH_COMPONENTS]];
        for (symbol, first, layout) in self.located(storage)? {
            let symbol = &mut self.symbols[symbol];
            for location in layout.offsets().into_iter().map(|offset| (first + offset) / 4) {
                taken[usize::from(symbol.variable.decorations.patch)][4 * location..][..4].fill(true);
            }
            (symbol.location, symbol.layout) = (generic(&symbol.variable, first), Some(layout));
        }
        let mut others: Vec<_> = self.own(storage).filter(|&it| self.symbols[it].layout.is_none()).collect();
        others.sort_by_key(|&symbol| self.symbols[symbol].variable.matching_name());
        let stage = self.stage();
        for symbol in others {
            let symbol = &mut self.symbols[symbol];
            let taken = &mut taken[usize::from(symbol.variable.decorations.patch)];
            let size = symbol.variable.vertex_type(stage).size();
            let Some(first) = taken.windows(size).position(|run| !run.contains(&true)) else {
                return too_many(&symbol.variable);
            };
            taken[first..first + size].fill(true);
            symbol.location = generic(&symbol.variable, first);
        }
        Ok(())
    }
}
