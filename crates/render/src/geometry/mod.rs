//! From a batch's draws to primitives in the window, sorted by tile.
//!
//! The assembler cuts a draw into chunks of at most 256 vertices, and has them shaded. `primitives` clips and culls a
//! chunk's primitives, and hands what is left to a sink: the binner, a selection, or a capture. Tessellation
//! (`patches`) and a geometry shader (`amplify`) run before all that, and their primitives take the place of the draw's.
//! An `observer` takes primitives unclipped.

mod amplify;
mod assemble;
mod batch;
mod binner;
mod bins;
mod capture;
mod clip;
mod cull;
mod draw;
mod growth;
mod observer;
mod patches;
mod pixels;
mod primitives;
mod shade;
mod tessellator;
mod vertices;

use std::sync::Mutex;

use tilegl_ir::Frame;

use self::amplify::Amplifier;
pub use self::assemble::{Assembler, kind_of, units_in};
pub use self::batch::*;
use self::binner::Binner;
pub use self::binner::Primitives;
pub use self::bins::{Bins, Group, TileBox};
use self::capture::Selection;
pub use self::capture::{capture, feedback_layout, full_layout, varying_of};
use self::cull::CullQueue;
pub use self::draw::{Array, Bounds, Draw, DrawCommand, IndexType, Indices, Run, Source, Topology};
pub use self::growth::catch_out_of_memory;
pub use self::observer::Observer;
use self::patches::Patches;
pub use self::pixels::{Bitmap, Captured, Pixels, WindowVertex};
pub use self::vertices::Vertices;

/// What a thread needs for geometry.
#[derive(Default)]
pub struct Workspace {
    assembler: Assembler,
    amplifier: Option<Box<Amplifier>>,
    patches: Option<Box<Patches>>,
    frame: Frame,
}

#[derive(Default)]
pub struct Geometry {
    pub vertices: Vertices,
    pub primitives: Primitives,
    pub bins: Bins,
}

/// A batch's geometry. Its memory goes on to a later batch.
pub struct Binned(pub Geometry);

/// The memory of finished batches, and its size in bytes. The lock is only ever tried, never waited for, since a fork
/// may leave it locked.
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

/// Frees the memory that was kept for later batches.
pub fn release_spare_geometry() {
    if let Ok(mut spare) = SPARE.try_lock() {
        *spare = Default::default();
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

pub fn bin(batch: &Batch, workspace: &mut Workspace) -> Binned {
    let mut geometry = Geometry::spare().unwrap_or_default();
    let Geometry { vertices, primitives, bins } = &mut geometry;
    vertices.clear();
    primitives.clear();
    let (queue, mut unseen) = (&mut CullQueue::default(), Vertices::default());
    for (index, item) in batch.items.iter().enumerate() {
        match item {
            Item::Mesh(mesh) => {
                let mesh = MeshInBatch { batch, mesh };
                match &mesh.state().selection {
                    _ if mesh.state().discards => {
                        shade::mesh(mesh, workspace, &mut unseen, &mut Binner::new(primitives, queue, mesh))
                    }
                    Some(bounds) => shade::mesh(mesh, workspace, vertices, &mut Selection::new(bounds)),
                    None => shade::mesh(mesh, workspace, vertices, &mut Binner::new(primitives, queue, mesh)),
                }
            }
            Item::Rectangle(rectangle) => {
                queue.flush(vertices, &mut workspace.assembler.survivors, &mut workspace.frame, primitives);
                let vertex = vertices.push_varyings(part(&batch.words, &rectangle.varyings));
                primitives.push_rectangle(rectangle, index, vertex);
            }
        }
    }
    queue.flush(vertices, &mut workspace.assembler.survivors, &mut workspace.frame, primitives);
    bins.fill(primitives.groups());
    Binned(geometry)
}
