//! Runs a draw's geometry at once, on the calling thread: for feedback, the raster position, and transform feedback.

use std::sync::Arc;

use tilegl_pipeline::Rect;
use tilegl_pipeline::layout::{Layout, Word};
use tilegl_pipeline::uniforms::Inputs;

use super::arena::Arena;
use super::batch_state::geometry_state_of;
use super::draw::{push_mesh, slices};
use super::kernels::BoundKernels;
use super::renderer::Renderer;
use super::sources::Sources;
use crate::geometry;
use crate::geometry::{
    Batch, Captured, Draw, GeometryState, Slice, Source, Vertices, Workspace, catch_out_of_memory, feedback_layout,
    full_layout, units_in,
};
use crate::resource::OutOfMemory;
use crate::transfer::fill_wrap_columns;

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
enum Extent<'a> {
    /// Through the geometry shader and clipping, with the varyings that feedback reports.
    Feedback,
    /// Through clipping, with no geometry shader and with every fixed-function varying.
    RasterPosition,
    /// To the end of the last shader, which gives these slots.
    Shaded(&'a [usize]),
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

    fn capture_clipped(&mut self, draw: &Draw, extent: Extent, report: Report) -> Result<(), OutOfMemory> {
        let state = &self.state;
        let two_sided = state.lighting.two_sided && (state.lighting.enabled || state.has_vertex_shader());
        let shading = [state.shading.flat, two_sided];
        self.run_at_once(draw, extent, &mut |batch, workspace, vertices| {
            geometry::capture(batch, shading, workspace, vertices, report)
        })
    }

    /// Runs a draw's shaders at once, and reports each point, line or triangle in order, unclipped. A report has the
    /// values of `slots` for each vertex in turn. Nothing is drawn.
    pub fn feed_back(
        &mut self,
        draw: &Draw,
        slots: &[usize],
        report: &mut dyn FnMut(&[u32]),
    ) -> Result<(), OutOfMemory> {
        self.run_at_once(draw, Extent::Shaded(slots), &mut |batch, workspace, vertices| {
            geometry::feed_back(batch, workspace, vertices, report)
        })
    }

    /// How many points, lines and triangles a draw's last shader gives.
    pub fn count_primitives(&mut self, draw: &Draw) -> Result<u64, OutOfMemory> {
        if self.state.geometry_layout().is_none() {
            let of_run = |run: &geometry::Run| u64::from(units_in(*run)) << u32::from(run.topology.is_quads());
            return Ok(draw.runs.iter().map(of_run).sum::<u64>() * u64::from(draw.instances));
        }
        let mut count = 0;
        self.feed_back(draw, &[], &mut |_| count += 1).map(|()| count)
    }

    /// Waits for the writes to all that a draw's geometry reads.
    fn wait_for_inputs(&mut self, draw: &Draw) {
        let textures: Vec<_> = self.state.geometry_stages().iter().flat_map(|it| it.textures()).cloned().collect();
        textures.iter().flat_map(|texture| texture.images()).for_each(|image| self.wait_for_writes(image));
        textures.iter().for_each(|texture| fill_wrap_columns(texture));
        for source in draw.arrays.iter().map(|array| array.source).chain(draw.indices.map(|indices| indices.source)) {
            if let Source::Buffer(buffer, _) = source {
                buffer.hazards.written().wait();
            }
        }
    }

    /// Calls `run` with a batch for each piece of the draw in turn.
    fn run_at_once(
        &mut self,
        draw: &Draw,
        extent: Extent,
        run: &mut dyn FnMut(&Batch, &mut Workspace, &mut Vertices),
    ) -> Result<(), OutOfMemory> {
        self.state.number_draw();
        self.wait_for_inputs(draw);
        let (state, capturer) = (&self.state, self.capturer.get_or_insert_default());
        let Capturer { kernels, feedback_layout, full_layout, arena, batch, workspace, vertices } = &mut **capturer;
        kernels.follow(draw, false);
        let kernels = match extent {
            Extent::Feedback => kernels.vertex(state, Some(feedback_layout.clone()), true),
            Extent::RasterPosition => kernels.vertex(state, Some(full_layout.clone()), false),
            Extent::Shaded(slots) => {
                let layout = Layout::new(slots.iter().copied().map(Word::float).collect(), false);
                kernels.vertex(state, Some(Arc::new(layout)), true)
            }
        };
        let emitted = kernels.geometry_shader.as_ref().map_or(1, |kernels| kernels.layout.max_vertices.max(1));
        let (piece, plain_triangles) = (PIECE_UNITS / emitted, matches!(extent, Extent::Shaded(_)));
        batch.geometry_states =
            vec![GeometryState { plain_triangles, ..geometry_state_of(state, Rect::default(), kernels) }];
        let mut sources = Sources::new(draw);
        sources.copy_client_memory(arena)?;
        let inputs = Inputs { state, bindings: state, current: draw.current };
        for instance in 0..draw.instances {
            for slice in slices(draw, sources.limit()) {
                for start in slice.units.clone().step_by(piece) {
                    let units = start..slice.units.end.min(start.saturating_add(piece as u32));
                    batch.slices.push(Slice { units, ..slice });
                    push_mesh(batch, &inputs, &sources, [0, 0], instance..instance + 1, [0; 3]);
                    let outcome = catch_out_of_memory(|| run(batch, workspace, vertices));
                    batch.clear_items();
                    outcome?;
                }
            }
        }
        Ok(())
    }
}
