//! Runs a draw's geometry at once, on the calling thread, for feedback and the raster position.

use std::sync::Arc;

use super::draw::{push_mesh, slices};
use super::painters::{rules, textures_of};
use super::sources::Sources;
use super::{Arena, Bound};
use crate::batch::{Batch, Rules, Slice};
use crate::geometry::{self, Vertices, full_layout};
use crate::pipeline::Inputs;
use crate::pipeline::layout::Layout;
use crate::pool::Worker;
use crate::{Captured, Draw, OutOfMemory, Rect, Renderer};

/// A capture holds the vertices of no more units than this at a time.
const PIECE_UNITS: usize = 4096;

/// It has kernels of its own, so that setting the raster position does not disturb those of draws.
pub struct Capturer {
    bound: Bound,
    layout: Arc<Layout>,
    arena: Arena,
    batch: Batch,
    worker: Worker,
    vertices: Vertices,
}

impl Default for Capturer {
    fn default() -> Self {
        let (bound, arena, batch, worker, vertices) = Default::default();
        Capturer { bound, layout: Arc::new(full_layout()), arena, batch, worker, vertices }
    }
}

impl Renderer {
    /// Runs a draw as far as clipping and culling, at once, and reports what is left in order. Nothing is drawn.
    pub fn capture(&mut self, draw: &Draw, report: &mut dyn FnMut(Captured)) -> Result<(), OutOfMemory> {
        let textures: Vec<_> =
            self.state.vertex_stage.iter().flat_map(|stage| textures_of(&stage.textures)).cloned().collect();
        textures.iter().flat_map(|texture| &texture.view().images).for_each(|image| self.settle(image));
        textures.iter().for_each(|texture| super::images::mend_seams(texture));

        let (state, capturer) = (&self.state, self.capturer.get_or_insert_default());
        let Capturer { bound, layout, arena, batch, worker, vertices } = &mut **capturer;
        bound.follow(draw, false);
        let kernel = bound.vertex(state, Some(layout.clone()));
        batch.rules = vec![Rules { plain_triangles: false, ..rules(state, Rect::default(), kernel) }];
        let (sources, inputs) = (Sources::new(draw, arena)?, Inputs { state, current: draw.current });
        let two_sided = state.lighting.two_sided && (state.lighting.enabled || state.vertex_stage.is_some());
        for instance in 0..draw.instances {
            for Slice { run, units } in slices(draw, sources.limit()) {
                for start in units.clone().step_by(PIECE_UNITS) {
                    batch
                        .slices
                        .push(Slice { run, units: start..units.end.min(start.saturating_add(PIECE_UNITS as u32)) });
                    push_mesh(batch, &inputs, &sources, [0, 0, instance], [0; 3]);
                    geometry::capture(batch, [state.shading.flat, two_sided], worker, vertices, report);
                    batch.clear_items();
                }
            }
        }
        Ok(())
    }
}
