//! Puts the state into the batch, as [`Rules`] and [`Painter`]s, once for all the draws that share it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::bound::origin_of;
use crate::batch::{Painter, Rules};
use crate::pass::Pass;
use crate::pipeline::abi::{DEPTH_RESOLUTION, HALF_PIXEL, PIXEL, RasterValues};
use crate::pipeline::key::{Coverage, Kind, Origin, PixelsKey, RasterKey};
use crate::pipeline::layout::Layout;
use crate::pipeline::{Inputs, Routine};
use crate::shader::Binding;
use crate::state::PolygonMode;
use crate::usage::Stamp;
use crate::{MAX_POINT_SIZE, Rect, Renderer, State, TEXTURE_UNITS, Texture, attribute};

/// Where the batch has the present state, as far as it has it.
#[derive(Default)]
pub struct Placed {
    rules: Option<u32>,
    /// By [`Kind`].
    painters: [Option<u32>; 3],
    pixels: Option<(PixelsKey, u32)>,
}

impl Placed {
    #[inline]
    pub fn forget(&mut self, rules_too: bool) {
        *self = Placed { rules: self.rules.filter(|_| !rules_too), ..Placed::default() };
    }
}

/// What a change of state costs the workers, in primitives.
const STATE_WORK: u32 = 4;

/// The pixels of a target's area that the scissor leaves.
pub fn scissored(state: &State, area: Rect) -> Rect {
    state.viewport.scissor.map_or(area, |scissor| scissor.intersect(area))
}

/// Wide points and lines may reach out of the viewport, but triangles are cut to it in place of clipping.
fn bounds(state: &State, area: Rect, kind: Kind) -> Rect {
    scissored(state, if kind == Kind::Triangle { area.intersect(state.viewport.rect) } else { area })
}

fn line_width(state: &State) -> f32 {
    let width = state.lines.width.min(MAX_POINT_SIZE);
    if RasterKey::new(state, Kind::Line).coverage == Coverage::Aliased {
        ((width + 0.5) as u32).max(1) as f32
    } else {
        width
    }
}

fn fade_threshold(state: &State) -> f32 {
    if state.is_multisampling() { state.points.fade_threshold.min(MAX_POINT_SIZE) } else { 0.0 }
}

fn offset(state: &State, kind: Kind) -> Option<[f32; 2]> {
    let polygons = &state.polygons;
    polygons.offset[kind as usize].then_some([polygons.offset_factor, polygons.offset_units * DEPTH_RESOLUTION])
}

pub fn rules(state: &State, area: Rect, (vertex, layout): (Arc<Routine>, Arc<Layout>)) -> Rules {
    let (polygons, is_aliased) = (&state.polygons, |kind| RasterKey::new(state, kind).coverage == Coverage::Aliased);
    let half_of = |pixels: f32| (pixels * HALF_PIXEL as f32) as i32;
    Rules {
        vertex,
        layout,
        scale: state.viewport.scale(),
        centre: state.viewport.centre(),
        provoking_first: state.shading.provoking_first,
        front_is_clockwise: polygons.front_is_clockwise,
        cull: polygons.cull,
        mode: polygons.mode,
        offset: Kind::ALL.map(|kind| offset(state, kind)),
        bounds: Kind::ALL.map(|kind| bounds(state, area, kind)),
        margin: [
            half_of(fade_threshold(state)) + HALF_PIXEL + 2,
            half_of(line_width(state)) + PIXEL + 2,
            if is_aliased(Kind::Triangle) { 0 } else { HALF_PIXEL },
        ],
        stipple_period: state.lines.stipple.map(|stipple| 16 * u32::from(stipple.factor.max(1))),
        aliased_lines: is_aliased(Kind::Line),
        sift: None,
        plain_triangles: polygons.is_filled() && !polygons.smooth,
        selection: state.selection.clone(),
    }
}

/// The kinds of primitive that the polygon mode makes of these, a bit for each.
#[inline]
pub fn kinds_drawn(state: &State, kinds: u8) -> u8 {
    const TRIANGLE: u8 = 1 << Kind::Triangle as u8;
    const _: () =
        assert!(PolygonMode::Line as u8 == Kind::Line as u8 && PolygonMode::Fill as u8 == Kind::Triangle as u8);
    let [front, back] = state.polygons.mode.map(|mode| 1 << mode as u8);
    if kinds & TRIANGLE == 0 { kinds } else { kinds & !TRIANGLE | front | back }
}

/// An image counts against the scene when it is first sampled, as the scene may soon be all that keeps it.
fn keep_texture(pass: &mut Pass, scene_bytes: &mut usize, texture: &Arc<Texture>) {
    if texture.kept_by.get() != pass.stamp {
        texture.kept_by.set(pass.stamp);
        pass.textures.push(texture.clone());
        super::images::mend_seams(texture);
        for image in &texture.view().images {
            if image.usage.sampled_by.get() == Stamp::default() {
                *scene_bytes += image.bytes();
            }
            image.usage.sampled_by.set(pass.stamp);
            image.usage.note_read();
        }
    }
}

pub fn textures_of(bindings: &[Option<Binding>]) -> impl Iterator<Item = &Arc<Texture>> {
    bindings.iter().flatten().map(|binding| &binding.texture)
}

impl Renderer {
    #[inline]
    pub(super) fn place_rules(&mut self) -> u32 {
        self.placed.rules.unwrap_or_else(|| self.add_rules())
    }

    fn add_rules(&mut self) -> u32 {
        let area = self.pass().area;
        if let Some((stage, pass)) = self.state.vertex_stage.as_ref().zip(self.pass.as_mut()) {
            self.batch.keep(&stage.uniforms);
            for texture in textures_of(&stage.textures) {
                keep_texture(pass, &mut self.scene_bytes, texture);
                self.batch_needs = self.batch_needs.max(texture.written());
            }
        }
        let bare = self.state.selection.as_ref().map(|_| Arc::default());
        let mut rules = rules(&self.state, area, self.bound.vertex(&self.state, bare));
        let is_sifted = rules.plain_triangles && rules.selection.is_none() && crate::options().fast_paths;
        rules.sift = is_sifted.then(|| self.bound.pipelines.sift());
        self.batch.rules.push(rules);
        *self.placed.rules.insert(self.batch.rules.len() as u32 - 1)
    }

    /// For the kinds that have a bit set.
    #[inline]
    pub(super) fn place_painters(&mut self, kinds: u8) -> [u32; 3] {
        Kind::ALL.map(|kind| match self.placed.painters[kind as usize] {
            None if kinds >> kind as u8 & 1 != 0 => {
                let painter = self.add_painter(origin_of(&self.state, kind));
                *self.placed.painters[kind as usize].insert(painter)
            }
            placed => placed.unwrap_or(0),
        })
    }

    pub(super) fn place_pixel_painter(&mut self, key: PixelsKey) -> u32 {
        match self.placed.pixels {
            Some((placed, painter)) if placed == key => painter,
            _ => {
                let painter = self.add_painter(Origin::Pixels(key));
                self.placed.pixels.insert((key, painter)).1
            }
        }
    }

    fn add_painter(&mut self, origin: Origin) -> u32 {
        self.pass();
        let (state, pass) = (&self.state, self.pass.as_mut().expect("it was just made"));
        match &state.fragment_stage {
            Some(stage) => {
                self.batch.keep(&stage.uniforms);
                textures_of(&stage.textures).for_each(|texture| keep_texture(pass, &mut self.scene_bytes, texture));
            }
            None => state.textures[..TEXTURE_UNITS]
                .iter()
                .flatten()
                .for_each(|texture| keep_texture(pass, &mut self.scene_bytes, texture)),
        }
        let (raster, fragment, shading) = self.bound.painter(state, origin);
        let access = shading.access(origin);
        for surface in &mut pass.surfaces {
            surface.is_written |=
                if surface.color.is_some() { access.writes_color } else { access.writes_depth_stencil };
        }
        if let Some(stencil) = &state.target.stencil
            && (shading.key.writes_stencil()
                || matches!(origin, Origin::Pixels(PixelsKey::Stencil | PixelsKey::DepthStencil)))
        {
            stencil.image.usage.has_stencil.store(true, Relaxed);
        }
        let kind = if let Origin::Primitive(key) = origin { key.kind } else { Kind::Point };
        let Rect { x0, y0, x1, y1 } = bounds(state, pass.area, kind);
        let values = RasterValues {
            bounds: [x0, y0, x1, y1].map(|at| at.clamp(0, crate::MAX_SIZE as i32)),
            offset: offset(state, Kind::Triangle).unwrap_or_default(),
            width: line_width(state),
            fade_threshold: fade_threshold(state),
        };
        // Fragments read no current value.
        let inputs = Inputs { state, current: &[[0.0; 4]; attribute::COUNT] };
        let uniforms = fragment.write_uniforms(&inputs, &mut self.batch.words);
        let is_kin = |last: &&Painter| {
            let same_kernel =
                last.raster.as_ref().zip(raster.as_ref()).is_some_and(|(one, other)| Arc::ptr_eq(one, other));
            same_kernel && bytemuck::bytes_of(&last.values) == bytemuck::bytes_of(&values)
        };
        let family =
            self.batch.painters.last().filter(is_kin).map_or(self.batch.painters.len() as u32, |last| last.family);
        self.batch.painters.push(Painter {
            raster,
            family,
            values,
            fragment,
            uniforms,
            counter: state.counter.clone(),
            access,
        });
        self.batch_work += STATE_WORK;
        self.batch.painters.len() as u32 - 1
    }
}
