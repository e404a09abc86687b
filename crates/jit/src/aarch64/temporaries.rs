//! The registers through which values in memory pass.
//!
//! Arm has no operands in memory, so every use of a spilled value would need a load. Each temporary therefore keeps
//! what it was last given until it is the one that was used longest ago, and neighbouring uses share one load.

use std::ops::Range;

use crate::passes::allocate::Location;

/// The registers, each with the location that it is a copy of. The one used last comes last.
pub struct Temporaries(Vec<(u8, Option<Location>)>);

impl Temporaries {
    /// There must be as many as one instruction can need.
    pub fn new(registers: Range<u8>) -> Temporaries {
        Temporaries(registers.map(|register| (register, None)).collect())
    }

    fn use_entry(&mut self, index: usize) -> &mut (u8, Option<Location>) {
        self.0[index..].rotate_left(1);
        self.0.last_mut().expect("there are temporaries")
    }

    /// The one that is a copy of a location.
    pub fn find(&mut self, location: Location) -> Option<u8> {
        let index = self.0.iter().position(|entry| entry.1 == Some(location))?;
        Some(self.use_entry(index).0)
    }

    /// One to overwrite.
    pub fn take(&mut self) -> u8 {
        let entry = self.use_entry(0);
        entry.1 = None;
        entry.0
    }

    /// Notes that a register is a copy of a location, if it is a temporary.
    pub fn note(&mut self, register: u8, location: Location) {
        self.0.iter_mut().filter(|entry| entry.0 == register).for_each(|entry| entry.1 = Some(location));
    }

    pub fn forget(&mut self, is_stale: impl Fn(Location) -> bool) {
        self.0.iter_mut().for_each(|entry| entry.1 = entry.1.filter(|&location| !is_stale(location)));
    }
}
