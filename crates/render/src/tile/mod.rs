//! Runs a pass's commands on one tile, which stays in the cache from the first to the last.

mod buffers;
mod paint;
mod rectangle;
mod transfer;

use std::array::from_fn;

use self::buffers::{Buffers, Plane};
use crate::pass::{Command, Pass};
use crate::pipeline::abi::{BLOCKS_ACROSS, TILE, TileWork};
use crate::pool::Worker;

/// What a thread needs for tiles.
pub struct Workspace {
    work: Box<TileWork>,
    planes: Vec<Plane>,
    list: Box<paint::List>,
}

impl Default for Workspace {
    fn default() -> Self {
        let mut work: Box<TileWork> = bytemuck::zeroed_box();
        work.block_corners = from_fn(|block| [block % BLOCKS_ACROSS, block / BLOCKS_ACROSS].map(|at| (4 * at) as f32));
        Workspace { work, planes: Vec::new(), list: bytemuck::zeroed_box() }
    }
}

pub fn render(pass: &Pass, tile: [u8; 2], worker: &mut Worker) {
    let Worker { frame, tile: Workspace { work, planes, list }, .. } = worker;
    work.corner = tile.map(|at| i32::from(at) * TILE);
    let mut buffers = Buffers::new(pass, work.corner, planes);
    for command in pass.commands_of(tile) {
        match command {
            Command::Clear(surface, rect, fill) => buffers.clear(*surface, *rect, fill),
            Command::Draw(batch) => {
                let Some(geometry) = batch.binned.get().map(|binned| &binned.0) else { continue };
                let mut brush =
                    paint::Brush { batch, geometry, work, frame, list, buffers: &mut buffers, family: 0, count: 0 };
                geometry.bins.for_each(tile, geometry.primitives.groups(), |group| brush.add(group));
                brush.paint();
            }
        }
    }
    buffers.store();
}
