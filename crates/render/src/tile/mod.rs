//! Runs a pass's commands on one tile, which stays in the cache from the first to the last.

mod buffers;
mod fragments;
mod load_store;
mod merge;
mod occlusion;
mod pass;
mod rasterize;
mod rectangle;

use std::array::from_fn;

use self::buffers::{Buffers, Plane};
use self::fragments::Fragments;
use self::merge::Merger;
pub use self::pass::{Command, Fill, Pass, Role, Surface};
use tilegl_ir::Frame;
use tilegl_pipeline::abi::{BLOCKS_ACROSS, TILE, TileWork};

/// What a thread needs for tiles.
pub struct Workspace {
    frame: Frame,
    work: Box<TileWork>,
    planes: Vec<Plane>,
    list: Box<rasterize::List>,
    merger: Box<Merger>,
}

impl Default for Workspace {
    fn default() -> Self {
        let mut work: Box<TileWork> = bytemuck::zeroed_box();
        work.block_corners = from_fn(|block| [block % BLOCKS_ACROSS, block / BLOCKS_ACROSS].map(|at| (4 * at) as f32));
        let (list, merger) = (bytemuck::zeroed_box(), bytemuck::zeroed_box());
        Workspace { frame: Frame::default(), work, planes: Vec::new(), list, merger }
    }
}

fn render(pass: &Pass, tile: [u8; 2], workspace: &mut Workspace) {
    let Workspace { frame, work, planes, list, merger } = workspace;
    work.corner = tile.map(|at| i32::from(at) * TILE);
    let buffers = Buffers::new(pass, work.corner, planes);
    let fragments = &mut Fragments::new(work, frame, merger, buffers, pass.target.samples() > 1);
    for command in pass.commands_of(tile) {
        match command {
            Command::Clear(surface, rect, fill) => {
                fragments.shade();
                fragments.buffers.clear(*surface, *rect, fill);
            }
            Command::Draw(batch) => {
                let Some(geometry) = batch.binned.get().map(|binned| &binned.0) else { continue };
                let layer = pass.layer;
                let mut rasterizer =
                    rasterize::TileRasterizer { batch, geometry, fragments, list, raster_group: 0, count: 0, layer };
                geometry.bins.for_each(tile, geometry.primitives.groups(), |group| rasterizer.add(group));
                rasterizer.flush();
            }
        }
    }
    fragments.shade();
    fragments.buffers.store();
}
