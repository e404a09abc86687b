//! A write to an image that waits its turn behind the jobs that use the old pixels.
#![allow(unsafe_code)]

use std::sync::Arc;

use crate::resource::{Image, Region, RowRange};
use crate::schedule::{Dependencies, Job, Scratch};

pub struct Upload {
    /// The new pixels, in the destination's format.
    pub staged: Image,
    pub destination: Arc<Image>,
    pub region: Region,
}

impl Job for Upload {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.destination.usage.declare_write_to(RowRange::starting_in(self.region), dependencies);
    }

    fn run(&self, _: usize, _: &mut Scratch) {
        let Region { x, y, layer, width, height, layers } = self.region.in_blocks(self.staged.format());
        self.destination.usage.forget_clear_values();
        for (z, row) in (0..layers).flat_map(|z| (0..height).map(move |row| (z, row))) {
            // SAFETY: no other job uses the destination meanwhile.
            unsafe { self.destination.span_mut(x..x + width, y + row, layer + z) }
                .copy_from_slice(self.staged.row(row, z));
        }
    }
}
