//! Puts the state into the batch, as [`GeometryState`] and [`FragmentState`]s, once for all the draws that share it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_pipeline::abi::{HALF_PIXEL, PIXEL, RasterValues, outcode};
use tilegl_pipeline::key::{Coverage, FragmentSource, PixelsKey, PrimitiveKind, RasterKey};
use tilegl_pipeline::layout::Word;
use tilegl_pipeline::shader::ShaderStage;
use tilegl_pipeline::state::PolygonMode;
use tilegl_pipeline::uniforms::Inputs;
use tilegl_pipeline::{MAX_POINT_SIZE, Rect, attribute};

use super::kernels::{FragmentKernels, VertexKernels, source_of};
use super::renderer::Renderer;
use super::state::{State, stale};
use crate::geometry::{FragmentState, GeometryState, Observer, keep};
use crate::resource::{Counted, PassId, Texture};
use crate::tile::Pass;
use crate::transfer::fill_wrap_columns;

/// The indices in the batch of the entries that hold the present state. One that is `None` is yet to be recorded.
#[derive(Default)]
pub struct RecordedState {
    geometry_state: Option<u32>,
    /// Whether the batch keeps the buffers that the shaders before clipping use.
    keeps_geometry_buffers: bool,
    /// Whether the work that the shaders' images must wait for has been submitted.
    pub has_ordered_images: bool,
    /// By [`PrimitiveKind`].
    fragment_states: [Option<u32>; 3],
    pixels: Option<(PixelsKey, u32)>,
}

impl RecordedState {
    /// `changed` has bits of [`stale`].
    #[inline]
    pub fn forget(&mut self, changed: u8) {
        if changed & (stale::KEYS | stale::RASTER) != 0 {
            *self = RecordedState::default();
        } else if changed & stale::FRAGMENT_VALUES != 0 {
            (self.fragment_states, self.pixels) = Default::default();
        }
        self.keeps_geometry_buffers &= changed & stale::GEOMETRY_BUFFERS == 0;
    }
}

/// What a change of state costs the workers, in primitives.
const STATE_WORK: u32 = 4;

/// The pixels of a target's area that the scissor leaves.
pub fn scissored(state: &State, area: Rect) -> Rect {
    state.viewport.scissor.map_or(area, |scissor| scissor.intersect(area))
}

/// Wide points and lines may reach out of the viewport, but triangles are cut to it in place of clipping.
fn bounds(state: &State, area: Rect, kind: PrimitiveKind) -> Rect {
    let is_cut = kind == PrimitiveKind::Triangle || state.viewport.cuts_points_and_lines;
    scissored(state, if is_cut { area.intersect(state.viewport.rect) } else { area })
}

fn line_width(state: &State) -> f32 {
    let width = state.lines.width.min(MAX_POINT_SIZE);
    if RasterKey::new(state, PrimitiveKind::Line).coverage == Coverage::Aliased {
        ((width + 0.5) as u32).max(1) as f32
    } else {
        width
    }
}

fn fade_threshold(state: &State) -> f32 {
    if state.is_multisampling() { state.points.fade_threshold.min(MAX_POINT_SIZE) } else { 0.0 }
}

fn offset(state: &State, kind: PrimitiveKind) -> Option<[f32; 2]> {
    let polygons = &state.polygons;
    let units = || polygons.offset_units * state.framebuffer.depth_field().resolution();
    polygons.offset[kind as usize].then(|| [polygons.offset_factor, units()])
}

/// The least and the greatest polygon offset.
fn offset_limits(state: &State) -> [f32; 2] {
    let clamp = state.polygons.offset_clamp;
    [if clamp < 0.0 { clamp } else { f32::NEG_INFINITY }, if clamp > 0.0 { clamp } else { f32::INFINITY }]
}

pub fn geometry_state_of(state: &State, area: Rect, kernels: VertexKernels) -> GeometryState {
    let VertexKernels { vertex, layout, early_stages, primitive_id_word, layer_word, viewport_word } = kernels;
    let (polygons, is_aliased) = (&state.polygons, |kind| RasterKey::new(state, kind).coverage == Coverage::Aliased);
    let half_of = |pixels: f32| (pixels * HALF_PIXEL as f32) as i32;
    GeometryState {
        vertex,
        layout,
        early_stages,
        primitive_id_word,
        layer_word,
        viewport_word,
        is_near_at_zero: state.viewport.is_near_at_zero,
        spared_planes: if state.viewport.cuts_points_and_lines { outcode::SIDES } else { 0 },
        scale: state.viewport.scale(),
        centre: state.viewport.centre(),
        provoking_first: state.shading.provoking_first,
        front_is_clockwise: polygons.front_is_clockwise,
        cull: polygons.cull,
        mode: polygons.mode,
        offset: PrimitiveKind::ALL.map(|kind| offset(state, kind)),
        offset_limits: offset_limits(state),
        bounds: PrimitiveKind::ALL.map(|kind| bounds(state, area, kind)),
        margin: [
            half_of(fade_threshold(state)) + HALF_PIXEL + 2,
            half_of(line_width(state)) + PIXEL + 2,
            if is_aliased(PrimitiveKind::Triangle) { 0 } else { HALF_PIXEL },
        ],
        stipple_period: state.lines.stipple.map(|stipple| 16 * u32::from(stipple.factor.max(1))),
        aliased_lines: is_aliased(PrimitiveKind::Line),
        cull_kernel: None,
        plain_triangles: polygons.is_filled() && !polygons.smooth,
        selection: state.selection.clone(),
        observer: None,
        discards: false,
    }
}

/// The kinds of primitive that the polygon mode makes of these, a bit for each.
#[inline]
pub fn kinds_drawn(state: &State, kinds: u8) -> u8 {
    const TRIANGLE: u8 = 1 << PrimitiveKind::Triangle as u8;
    const _: () = assert!(
        PolygonMode::Line as u8 == PrimitiveKind::Line as u8
            && PolygonMode::Fill as u8 == PrimitiveKind::Triangle as u8
    );
    let [front, back] = state.polygons.mode.map(|mode| 1 << mode as u8);
    if kinds & TRIANGLE == 0 { kinds } else { kinds & !TRIANGLE | front | back }
}

/// Keeps a texture alive for a pass. Its bytes count towards the scene's when it is first sampled, since the scene may
/// soon be its only owner.
fn keep_texture(pass: &mut Pass, scene_bytes: &mut usize, texture: &Arc<Texture>) {
    if texture.kept_by.get() != pass.pass_id {
        texture.kept_by.set(pass.pass_id);
        pass.textures.push(texture.clone());
        fill_wrap_columns(texture);
        for image in texture.images() {
            if image.usage.sampled_by.get() == PassId::default() {
                *scene_bytes += image.bytes();
            }
            image.usage.sampled_by.set(pass.pass_id);
            image.usage.note_read();
        }
    }
}

impl Renderer {
    #[inline]
    pub(super) fn record_geometry_state(&mut self) -> u32 {
        if !std::mem::replace(&mut self.recorded.keeps_geometry_buffers, true) {
            for stage in self.state.geometry_stages() {
                stage.buffers().for_each(|buffer| _ = keep(&mut self.batch.uniform_buffers, buffer));
                stage.add_memory_to(&mut self.batch.memory);
            }
        }
        self.recorded.geometry_state.unwrap_or_else(|| self.add_geometry_state())
    }

    fn add_geometry_state(&mut self) -> u32 {
        let area = self.pass().area;
        if let Some(pass) = self.pass.as_mut() {
            for stage in self.state.geometry_stages() {
                for texture in stage.textures() {
                    keep_texture(pass, &mut self.scene_bytes, texture);
                    keep(&mut self.batch.textures, texture);
                }
            }
        }
        let (state, kernels) = (&self.state, self.kernels.vertex(&self.state, None, true));
        let word = |&slot: &usize| kernels.layout.index(Word::float(slot)).expect("the layout has what is captured");
        let words = state.captured_slots.as_ref().map(|slots| slots.iter().map(word).collect());
        let is_observed = words.is_some() || state.counters.counts_geometry();
        let observer = is_observed.then(|| Arc::new(Observer::new(state.counters.clone(), words)));
        self.feedback.observers.extend(observer.iter().filter(|_| state.captured_slots.is_some()).cloned());
        let culls_in_kernel = state.selection.is_none()
            && crate::options().fast_paths
            && kernels.primitive_id_word.or(kernels.layer_word).is_none();
        let first = self.for_each_viewport(|renderer| {
            let own = geometry_state_of(&renderer.state, area, kernels.clone());
            let cull_kernel = (culls_in_kernel && own.plain_triangles).then(|| renderer.kernels.cache.cull_kernel());
            let (observer, discards) = (observer.clone(), renderer.state.discards);
            renderer.batch.geometry_states.push(GeometryState { cull_kernel, observer, discards, ..own });
            renderer.batch.geometry_states.len() as u32 - 1
        });
        *self.recorded.geometry_state.insert(first)
    }

    /// Adds a state to the batch for each viewport that a shader may choose, or else one. Gives the index of the first.
    #[inline]
    fn for_each_viewport(&mut self, mut add: impl FnMut(&mut Renderer) -> u32) -> u32 {
        let (first, further) = (add(self), self.state.chosen_viewports().cloned());
        for &viewport in further.iter().flat_map(|all| &all[1..]) {
            let own = self.state.swap_viewport(viewport);
            add(self);
            self.state.swap_viewport(own);
        }
        first
    }

    /// Records the fragment state of each kind of primitive that has a bit set, and gives their indices.
    #[inline]
    pub(super) fn record_fragment_states(&mut self, kinds: u8) -> [u32; 3] {
        PrimitiveKind::ALL.map(|kind| match self.recorded.fragment_states[kind as usize] {
            None if kinds >> kind as u8 & 1 != 0 => {
                let source = source_of(&self.state, kind);
                let fragment_state = self.for_each_viewport(|renderer| renderer.add_fragment_state(source));
                *self.recorded.fragment_states[kind as usize].insert(fragment_state)
            }
            recorded => recorded.unwrap_or(0),
        })
    }

    pub(super) fn record_pixel_state(&mut self, key: PixelsKey) -> u32 {
        match self.recorded.pixels {
            Some((recorded, fragment_state)) if recorded == key => fragment_state,
            _ => {
                let fragment_state = self.add_fragment_state(FragmentSource::Pixels(key));
                self.recorded.pixels.insert((key, fragment_state)).1
            }
        }
    }

    fn add_fragment_state(&mut self, source: FragmentSource) -> u32 {
        self.pass();
        let (state, pass) = (&self.state, self.pass.as_mut().expect("it was just made"));
        let stage = state.stage(ShaderStage::Fragment);
        match &stage.uniforms {
            Some(_) => {
                stage.buffers().for_each(|buffer| _ = keep(&mut self.batch.uniform_buffers, buffer));
                stage.textures().for_each(|texture| keep_texture(pass, &mut self.scene_bytes, texture));
                stage.add_memory_to(&mut pass.memory);
            }
            None => {
                state.textures.iter().flatten().for_each(|texture| keep_texture(pass, &mut self.scene_bytes, texture))
            }
        }
        let (FragmentKernels { raster, fragment, plan }, shading) = self.kernels.fragment_state(state, source);
        for surface in &mut pass.surfaces {
            surface.is_written |= if surface.is_color() { plan.writes_color } else { plan.writes_depth_stencil };
        }
        if let Some(stencil) = &state.target.stencil
            && (shading.key.writes_stencil()
                || matches!(source, FragmentSource::Pixels(pixels) if pixels.bypasses_tests()))
        {
            stencil.image.usage.has_stencil.store(true, Relaxed);
        }
        let kind = if let FragmentSource::Primitive(key) = source { key.kind } else { PrimitiveKind::Point };
        let Rect { x0, y0, x1, y1 } = bounds(state, pass.area, kind);
        let values = RasterValues {
            bounds: [x0, y0, x1, y1].map(|at| at.clamp(0, crate::MAX_SIZE as i32)),
            offset: offset(state, PrimitiveKind::Triangle).unwrap_or_default(),
            offset_limits: offset_limits(state),
            depth_exponent_mask: if state.framebuffer.depth_field().is_float { 0xFF << 23 } else { 0 },
            depth_scale: state.framebuffer.depth_field().scale(),
            width: line_width(state),
            fade_threshold: fade_threshold(state),
        };
        // Fragments read no current value.
        let inputs = Inputs { state, bindings: state, current: &[[0.0; 4]; attribute::COUNT] };
        let uniforms = fragment.write_uniforms(&inputs, &mut self.batch.words);
        let rasterizes_alike = |last: &&FragmentState| {
            let same_kernel =
                last.raster.as_ref().zip(raster.as_ref()).is_some_and(|(one, other)| Arc::ptr_eq(one, other));
            same_kernel && bytemuck::bytes_of(&last.values) == bytemuck::bytes_of(&values)
        };
        let raster_group = self
            .batch
            .fragment_states
            .last()
            .filter(rasterizes_alike)
            .map_or(self.batch.fragment_states.len() as u32, |last| last.raster_group);
        self.batch.fragment_states.push(FragmentState {
            raster,
            raster_group,
            values,
            fragment,
            uniforms,
            counter: state.counters.get(Counted::Samples).cloned(),
            run_counter: state.counters.get(Counted::FragmentRuns).cloned(),
            plan,
        });
        self.batch_work += STATE_WORK;
        self.batch.fragment_states.len() as u32 - 1
    }
}
