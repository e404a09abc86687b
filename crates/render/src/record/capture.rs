//! Runs a draw's geometry at once, on the calling thread: for feedback mode and the raster position.

use std::sync::Arc;

use tilegl_pipeline::Rect;
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::uniforms::Inputs;

use super::arena::Arena;
use super::batch_state::geometry_state_of;
use super::draw::{push_mesh, push_submesh, slices};
use super::kernels::BoundKernels;
use super::renderer::Renderer;
use super::sources::Sources;
use crate::geometry;
use crate::geometry::{
    Batch, Captured, Draw, GeometryState, Slice, Source, Vertices, Workspace, catch_out_of_memory, feedback_layout,
    full_layout,
};
use crate::resource::{MemoryUses, OutOfMemory};

/// A capture holds the vertices of no more units than this at a time, or of as many as emit this many vertices.
const PIECE_UNITS: usize = 4096;

/// The state of captures. It has kernels of its own, so that setting the raster position does not disturb those of
/// draws.
pub struct Capturer {
    kernels: BoundKernels,
    feedback_layout: Arc<Layout>,
    full_layout: Arc<Layout>,
    arena: Arena,
    batch: Batch,
    workspace: Workspace,
    vertices: Vertices,
}

impl Default for Capturer {
    fn default() -> Self {
        let (kernels, arena, batch, workspace, vertices) = Default::default();
        let (feedback_layout, full_layout) = (Arc::new(feedback_layout()), Arc::new(full_layout()));
        Capturer { kernels, feedback_layout, full_layout, arena, batch, workspace, vertices }
    }
}

/// How far a draw is run.
enum Extent {
    /// Through all shaders and clipping, with the varyings that feedback reports.
    Feedback,
    /// Through the vertex stage and clipping, with every fixed-function varying.
    RasterPosition,
}

type Report<'a> = &'a mut dyn FnMut(Captured);

impl Renderer {
    /// Runs a draw as far as clipping and culling, at once, and reports what is left in order. Nothing is drawn.
    /// The vertices have no secondary colour, no fog and only the first set of texture coordinates.
    pub fn capture(&mut self, draw: &Draw, report: Report) -> Result<(), OutOfMemory> {
        self.capture_clipped(draw, Extent::Feedback, report)
    }

    /// Like [`Renderer::capture`], but no geometry shader takes part, and the vertices have all their values.
    pub fn capture_vertices(&mut self, draw: &Draw, report: Report) -> Result<(), OutOfMemory> {
        self.capture_clipped(draw, Extent::RasterPosition, report)
    }

    /// Waits for the writes to all that a draw's geometry reads.
    fn wait_for_inputs(&mut self, draw: &Draw) {
        if self.state.uses_memory() {
            // No job declares what the shaders load and store here, so none may run meanwhile.
            self.order_images_of_draws();
            self.finish();
            let mut memory = MemoryUses::default();
            self.state.geometry_stages().for_each(|stage| stage.add_memory_to(&mut memory));
            memory.forget_contents();
        }
        let textures: Vec<_> = self.state.geometry_stages().flat_map(|it| it.textures()).cloned().collect();
        self.before_sampling(&textures);
        textures.iter().flat_map(|texture| texture.images()).for_each(|image| image.usage.written().wait());
        for source in draw.arrays.iter().map(|array| array.source).chain(draw.indices.map(|indices| indices.source)) {
            if let Source::Buffer(buffer, _) = source {
                buffer.hazards.written().wait();
            }
        }
    }

    fn capture_clipped(&mut self, draw: &Draw, extent: Extent, report: Report) -> Result<(), OutOfMemory> {
        self.state.number_draw();
        self.wait_for_inputs(draw);
        let (state, capturer) = (&self.state, self.capturer.get_or_insert_default());
        let Capturer { kernels, feedback_layout, full_layout, arena, batch, workspace, vertices } = &mut **capturer;
        kernels.follow(draw, false);
        let kernels = match extent {
            Extent::Feedback => kernels.vertex(state, Some(feedback_layout.clone()), true),
            Extent::RasterPosition => kernels.vertex(state, Some(full_layout.clone()), false),
        };
        let emitted = state.geometry_layout().map_or(1, |layout| layout.max_vertices.max(1) * layout.invocations);
        let piece = if state.evaluation_layout().is_some() { 1 } else { PIECE_UNITS.div_ceil(emitted) };
        let two_sided = state.lighting.two_sided && (state.lighting.enabled || state.has_vertex_shader());
        let shading = [state.shading.flat, two_sided];
        batch.geometry_states =
            vec![GeometryState { plain_triangles: false, ..geometry_state_of(state, Rect::default(), kernels) }];
        let mut sources = Sources::new(draw);
        sources.copy_client_memory(arena)?;
        let inputs = Inputs { state, bindings: state, current: draw.current };
        for instance in 0..draw.instances {
            for slice in slices(state, draw, sources.limit()) {
                for start in slice.units.clone().step_by(piece) {
                    let units = start..slice.units.end.min(start.saturating_add(piece as u32));
                    batch.slices.push(Slice { units, ..slice });
                    push_submesh(batch, 0, instance..instance + 1, draw.parameters);
                    push_mesh(batch, &inputs, &sources, 0, (0, [0; 3]));
                    let outcome =
                        catch_out_of_memory(|| geometry::capture(batch, shading, workspace, vertices, report));
                    batch.clear_items();
                    outcome?;
                }
            }
        }
        Ok(())
    }
}
