//! From a batch's draws to primitives in the window, sorted by tile.
//!
//! The assembler cuts a draw into chunks of at most 256 vertices, and has them shaded. The walk clips and culls a
//! chunk's primitives, and hands what is left to a sink: the bins, a selection, or a capture.

mod assemble;
mod bins;
mod capture;
mod clip;
mod output;
mod shade;
mod vertices;
mod walk;

use std::sync::Mutex;

pub use self::assemble::{Assembler, kind_of, units_in};
pub use self::bins::{Bins, Group, TileBox};
use self::capture::Selection;
pub use self::capture::{capture, full_layout, varying_of};
use self::output::Emitter;
pub use self::output::Primitives;
pub use self::vertices::Vertices;
use crate::batch::{Batch, Item, part};
use crate::pool::Worker;

#[derive(Default)]
pub struct Geometry {
    pub vertices: Vertices,
    pub primitives: Primitives,
    pub bins: Bins,
}

/// A batch's geometry. Its memory goes on to a later batch.
pub struct Binned(pub Geometry);

/// With the bytes that they hold. Only ever tried, never waited for: a fork may leave it locked.
static SPARE: Mutex<(Vec<Geometry>, usize)> = Mutex::new((Vec::new(), 0));
const SPARE_BYTES: usize = 64 << 20;

impl Geometry {
    fn bytes(&self) -> usize {
        self.vertices.bytes() + self.primitives.bytes() + self.bins.bytes()
    }

    fn spare() -> Option<Geometry> {
        let (spare, bytes) = &mut *SPARE.try_lock().ok()?;
        spare.pop().inspect(|geometry| *bytes -= geometry.bytes())
    }
}

impl Drop for Binned {
    fn drop(&mut self) {
        if let Ok(mut spare) = SPARE.try_lock()
            && spare.1 + self.0.bytes() <= SPARE_BYTES
        {
            spare.1 += self.0.bytes();
            spare.0.push(std::mem::take(&mut self.0));
        }
    }
}

pub fn bin(batch: &Batch, worker: &mut Worker) -> Binned {
    let mut geometry = Geometry::spare().unwrap_or_default();
    let Geometry { vertices, primitives, bins } = &mut geometry;
    vertices.clear();
    primitives.clear();
    for (index, item) in batch.items.iter().enumerate() {
        match item {
            Item::Mesh(mesh) => {
                let rules = &batch.rules[mesh.rules as usize];
                match &rules.selection {
                    Some(bounds) => shade::mesh(batch, mesh, worker, vertices, &mut Selection::new(bounds)),
                    None => shade::mesh(batch, mesh, worker, vertices, &mut Emitter::new(primitives, rules, mesh)),
                }
            }
            Item::Rectangle(rectangle) => {
                let vertex = vertices.push_varyings(part(&batch.words, &rectangle.varyings));
                primitives.push_rectangle(rectangle, index, vertex);
            }
        }
    }
    bins.fill(primitives.groups());
    Binned(geometry)
}
