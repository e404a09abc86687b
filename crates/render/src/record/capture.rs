//! Runs a draw's geometry at once, on the calling thread, for feedback and the raster position.

use std::sync::Arc;

use tilegl_pipeline::Rect;
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::shader::ShaderStage;
use tilegl_pipeline::uniforms::Inputs;

use super::arena::Arena;
use super::batch_state::geometry_state_of;
use super::draw::{push_mesh, slices};
use super::kernels::BoundKernels;
use super::renderer::Renderer;
use super::sources::Sources;
use crate::geometry;
use crate::geometry::{
    Batch, Captured, Draw, GeometryState, Slice, Source, Vertices, Workspace, catch_out_of_memory, full_layout,
};
use crate::resource::OutOfMemory;
use crate::transfer::fill_wrap_columns;

/// A capture holds the vertices of no more units than this at a time.
const PIECE_UNITS: usize = 4096;

/// The state of captures. It has kernels of its own, so that setting the raster position does not disturb those of
/// draws.
pub struct Capturer {
    kernels: BoundKernels,
    layout: Arc<Layout>,
    arena: Arena,
    batch: Batch,
    workspace: Workspace,
    vertices: Vertices,
}

impl Default for Capturer {
    fn default() -> Self {
        let (kernels, arena, batch, workspace, vertices) = Default::default();
        Capturer { kernels, layout: Arc::new(full_layout()), arena, batch, workspace, vertices }
    }
}

impl Renderer {
    /// Runs a draw as far as clipping and culling, at once, and reports what is left in order. Nothing is drawn.
    pub fn capture(&mut self, draw: &Draw, report: &mut dyn FnMut(Captured)) -> Result<(), OutOfMemory> {
        self.state.number_draw();
        let textures: Vec<_> = self.state.stage(ShaderStage::Vertex).textures().cloned().collect();
        textures.iter().flat_map(|texture| texture.images()).for_each(|image| self.wait_for_writes(image));
        textures.iter().for_each(|texture| fill_wrap_columns(texture));
        for source in draw.arrays.iter().map(|array| array.source).chain(draw.indices.map(|indices| indices.source)) {
            if let Source::Buffer(buffer, _) = source {
                buffer.hazards.written().wait();
            }
        }

        let (state, capturer) = (&self.state, self.capturer.get_or_insert_default());
        let Capturer { kernels, layout, arena, batch, workspace, vertices } = &mut **capturer;
        kernels.follow(draw, false);
        let kernel = kernels.vertex(state, Some(layout.clone()));
        batch.geometry_states =
            vec![GeometryState { plain_triangles: false, ..geometry_state_of(state, Rect::default(), kernel) }];
        let (sources, inputs) = (Sources::new(draw, arena)?, Inputs { state, bindings: state, current: draw.current });
        let two_sided = state.lighting.two_sided && (state.lighting.enabled || state.has_vertex_shader());
        for instance in 0..draw.instances {
            for Slice { run, units } in slices(draw, sources.limit()) {
                for start in units.clone().step_by(PIECE_UNITS) {
                    batch
                        .slices
                        .push(Slice { run, units: start..units.end.min(start.saturating_add(PIECE_UNITS as u32)) });
                    push_mesh(batch, &inputs, &sources, [0, 0, instance], [0; 3]);
                    let captured = catch_out_of_memory(|| {
                        geometry::capture(batch, [state.shading.flat, two_sided], workspace, vertices, report)
                    });
                    batch.clear_items();
                    captured?;
                }
            }
        }
        Ok(())
    }
}
