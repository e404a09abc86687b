//! Records draws. A large one is spread over several batches, so that all workers share its geometry.

use std::ops::Range;

use glam::{Vec3, Vec4Swizzles};
use tilegl_ir::LANES;
use tilegl_pipeline::abi::{DrawParameters, Primitive, VERTEX_BYTES};
use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::{Input, ShaderStage};
use tilegl_pipeline::uniforms::Inputs;

use super::batch_state::kinds_drawn;
use super::gather::sparse_indices;
use super::renderer::{BATCH_WORK, Renderer};
use super::sources::Sources;
use super::state::{State, stale};
use crate::geometry::{
    Batch, Bounds, Draw, GeometryState, Item, Mesh, Run, Slice, Submesh, Topology, kind_of, units_in,
};
use crate::options::options;
use crate::resource::{Counted, OutOfMemory};

/// What a mesh costs beyond its primitives, counted in primitives.
const MESH_WORK: u32 = 8;
/// The same for each further instance in a mesh.
pub(super) const INSTANCE_WORK: u32 = 1;
/// A line stipple runs on only within a mesh, so under one a run is cut only this often.
const STIPPLED_UNITS: u32 = 1 << 20;

/// A patch counts for 2 to the power of this many primitives, since nothing tells how many it becomes.
const PATCH_WEIGHT: u32 = 6;

/// The places in the batch of a mesh's geometry state, and of its fragment state for each kind of primitive.
pub type States = (u32, [u32; 3]);

/// A mesh whose submeshes are being recorded.
pub struct OpenMesh {
    states: States,
    pub first_submesh: usize,
    work_before: u32,
}

/// The runs of a draw that make anything, cut short at `limit`.
pub fn slices<'a>(state: &State, draw: &Draw<'a>, limit: u32) -> impl Iterator<Item = Slice> + use<'a> {
    let patch_vertices = u32::from(state.patches.vertices);
    let slice = move |next_id: &mut u32, run: &Run| {
        let count = run.count.min(limit.saturating_sub(run.first));
        let count = if run.topology == Topology::Patches { count / patch_vertices } else { count };
        let (run, first_id) = (Run { count, ..*run }, *next_id);
        *next_id = first_id.wrapping_add(run.primitives());
        Some(Slice { run, units: 0..units_in(run), first_id })
    };
    draw.runs.iter().scan(0, slice).filter(|slice| !slice.units.is_empty())
}

/// The kinds of primitive that reach the rasteriser, a bit for each.
pub fn kinds(state: &State, draw: &Draw) -> u8 {
    let of_runs = || draw.runs.iter().fold(0, |kinds, run| kinds | 1 << kind_of(run.topology) as u8);
    kinds_drawn(state, state.amplified_kind().map_or_else(of_runs, |kind| 1 << kind as u8))
}

/// Adds a submesh for the slices from `first_slice` on.
#[inline]
pub fn push_submesh(batch: &mut Batch, first_slice: usize, instances: Range<u32>, parameters: DrawParameters) {
    batch.submeshes.push(Submesh { slices: first_slice as u32..batch.slices.len() as u32, instances, parameters });
}

/// Adds a mesh for the submeshes from `first_submesh` on.
pub fn push_mesh(
    batch: &mut Batch,
    inputs: &Inputs,
    sources: &Sources,
    first_submesh: usize,
    (geometry_state, fragment_states): States,
) {
    let GeometryState { vertex, early_stages, .. } = &batch.geometry_states[geometry_state as usize];
    let uniforms = vertex.write_uniforms(inputs, &mut batch.words);
    let early_uniforms = early_stages.as_ref().map_or([0; _], |stages| {
        stages.routines().map(|routine| routine.map_or(0, |routine| routine.write_uniforms(inputs, &mut batch.words)))
    });
    let (arrays, indices) = (sources.place_arrays(batch), sources.place_indices(batch));
    let submeshes = first_submesh as u32..batch.submeshes.len() as u32;
    let mesh = Mesh { geometry_state, fragment_states, uniforms, early_uniforms, arrays, indices, submeshes };
    batch.items.push(Item::Mesh(mesh));
}

/// One unit of a run counts for 2 to the power of this many primitives.
#[inline]
pub fn unit_weight(state: &State, topology: Topology) -> u32 {
    let of_geometry = match state.geometry_layout() {
        Some(layout) => (layout.max_vertices.div_ceil(2) * layout.invocations).next_power_of_two().ilog2(),
        None => topology.is_quads().into(),
    };
    of_geometry + if topology == Topology::Patches { PATCH_WEIGHT } else { 0 }
}

/// Whether a box lies outside one plane of the view volume, by more than rounding could account for.
fn is_out_of_view(state: &State, bounds: Bounds) -> bool {
    let (low, high, rows) = (Vec3::from(bounds.min), Vec3::from(bounds.max), state.matrices.combined().transpose());
    let (centre, reach) = (((low + high) * 0.5).extend(1.0), (high - low) * 0.5);
    let magnitude = low.abs().max(high.abs()).extend(1.0);
    (0..if state.clipping.depth_clamp { 2 } else { 3 }).any(|axis| {
        let slack = (rows.w_axis.abs() + rows.col(axis).abs()).dot(magnitude) * 1e-5;
        let planes = [rows.w_axis + rows.col(axis), rows.w_axis - rows.col(axis)];
        planes.iter().any(|plane| plane.dot(centre) + plane.xyz().abs().dot(reach) < -slack)
    })
}

pub fn vertex_shader_reads(state: &State, input: Input) -> bool {
    state.shader(ShaderStage::Vertex).is_some_and(|shader| shader.used_inputs().contains(&input))
}

impl Renderer {
    pub fn draw(&mut self, draw: &Draw) -> Result<(), OutOfMemory> {
        let bounds = draw.bounds.filter(|_| !self.state.has_vertex_shader() && options().fast_paths);
        let is_out_of_view = |bounds| self.state.amplified_kind().is_none() && is_out_of_view(&self.state, bounds);
        if (self.state.discards || bounds.is_some_and(is_out_of_view)) && !self.state.is_geometry_observed() {
            return Ok(());
        }
        if let Some((indices, listed)) =
            sparse_indices(draw).filter(|_| options().fast_paths && !vertex_shader_reads(&self.state, Input::VertexId))
        {
            return self.draw_gathered(draw, indices, listed);
        }
        let Some(kinds) = self.prepare_draw(draw) else { return Ok(()) };
        self.count_submitted(draw);
        let mut sources = Sources::new(draw);
        sources.copy_client_memory(&mut self.arena)?;
        self.scene_bytes += sources.bytes;
        self.record_draw(draw, &sources, kinds);
        Ok(())
    }

    /// Gives the [`kinds`] of primitive that become fragments, or `None` if the draw can have no effect.
    #[inline(always)]
    pub(super) fn prepare_draw(&mut self, draw: &Draw) -> Option<u8> {
        self.validate();
        if self.state.uses_memory() && !std::mem::replace(&mut self.recorded.has_ordered_images, true) {
            self.order_images_of_draws();
        }
        let is_selecting = self.state.selection.is_some();
        let makes_fragments = !(self.pass().area.is_empty() || is_selecting || self.state.discards);
        if !makes_fragments && !is_selecting && !self.state.is_geometry_observed() {
            return None;
        }
        let kinds = kinds(&self.state, draw);
        if self.kernels.follow(draw, kinds >> PrimitiveKind::Point as u8 & 1 != 0) {
            self.recorded.forget(stale::KEYS);
        }
        Some(if makes_fragments { kinds } else { 0 })
    }

    #[inline]
    pub(super) fn count_submitted(&self, draw: &Draw) {
        let (state, instances) = (&self.state, u64::from(draw.instances));
        let vertices = || draw.runs.iter().map(|run| u64::from(run.count)).sum::<u64>();
        let primitives = || slices(state, draw, u32::MAX).map(|slice| u64::from(slice.run.primitives())).sum::<u64>();
        state.counters.add(Counted::Vertices, || vertices() * instances);
        state.counters.add(Counted::Primitives, || primitives() * instances);
    }

    #[inline]
    pub(super) fn record_draw(&mut self, draw: &Draw, sources: &Sources, kinds: u8) {
        let mut instance = 0;
        while instance < draw.instances {
            instance = self.record_instances(draw, sources, instance, kinds);
        }
    }

    /// Records an instance and, if it fits in the batch, as many of the next as fill that. Gives the first that is left.
    #[inline]
    fn record_instances(&mut self, draw: &Draw, sources: &Sources, first: u32, kinds: u8) -> u32 {
        let mut slices = slices(&self.state, draw, sources.limit());
        let Some(first_slice) = slices.next() else { return draw.instances };
        let (mut next, mut instances, mut is_whole) = (Some(first_slice), first..first + 1, true);
        while next.is_some() {
            let mesh = self.open_mesh(kinds);
            let first_slice = self.batch.slices.len();
            while let Some(slice) = next.take() {
                next = self.push_slice(slice).or_else(|| slices.next());
                if self.batch_work >= BATCH_WORK {
                    break;
                }
            }
            is_whole &= next.is_none();
            if is_whole && instances.end < draw.instances && options().fast_paths {
                let work = self.batch_work - mesh.work_before + INSTANCE_WORK;
                let more = (BATCH_WORK.saturating_sub(self.batch_work) / work).min(draw.instances - instances.end);
                (instances.end, self.batch_work) = (instances.end + more, self.batch_work + more * work);
            }
            push_submesh(&mut self.batch, first_slice, instances.clone(), draw.parameters);
            self.close_mesh(mesh, draw, sources);
        }
        instances.end
    }

    #[inline(always)]
    pub(super) fn open_mesh(&mut self, kinds: u8) -> OpenMesh {
        let states = (self.record_geometry_state(), self.record_fragment_states(kinds));
        OpenMesh { states, first_submesh: self.batch.submeshes.len(), work_before: self.batch_work }
    }

    /// Adds the mesh to the batch, with the submeshes that were pushed since it was opened.
    #[inline(always)]
    pub(super) fn close_mesh(&mut self, mesh: OpenMesh, draw: &Draw, sources: &Sources) {
        let inputs = Inputs { state: &self.state, bindings: &self.state, current: draw.current };
        push_mesh(&mut self.batch, &inputs, sources, mesh.first_submesh, mesh.states);
        let vertex_bytes = self.batch.geometry_states[mesh.states.0 as usize].layout.planes() * VERTEX_BYTES;
        self.scene_bytes += (self.batch_work - mesh.work_before) as usize * (size_of::<Primitive>() + 2 * vertex_bytes);
        self.batch_work += MESH_WORK;
        self.flush_if_full();
    }

    /// Adds as much of a slice as fills the batch, and gives the rest.
    #[inline]
    fn push_slice(&mut self, Slice { run, units, first_id }: Slice) -> Option<Slice> {
        let weight = unit_weight(&self.state, run.topology);
        let is_stippled = |_: &_| matches!(run.topology, Topology::LineStrip | Topology::LineLoop | Topology::Polygon);
        // Whole vectors are best, unless even one would make a batch very large.
        let least_units = (LANES as u32).min((4 * BATCH_WORK) >> weight).max(1);
        let room = match self.state.lines.stipple.filter(is_stippled) {
            Some(_) if self.state.geometry_layout().is_none() => STIPPLED_UNITS,
            // The room is stretched a little, so that a run which nearly fits is not split.
            _ => ((BATCH_WORK.saturating_sub(self.batch_work) + BATCH_WORK / 8) >> weight).max(least_units),
        };
        let end = units.end.min(units.start.saturating_add(room));
        self.batch.slices.push(Slice { run, units: units.start..end, first_id });
        self.batch_work += (end - units.start) << weight;
        (end < units.end).then_some(Slice { run, units: end..units.end, first_id })
    }
}
