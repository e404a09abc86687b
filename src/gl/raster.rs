//! How points, lines and polygons are rasterised (OpenGL 2.1, sections 3.2 to 3.5).

use super::Feature;
use super::prelude::*;
use render::state::{self, LineStipple, PolygonMode};
use render::{MAX_POINT_SIZE, SAMPLES};

gl_enum!(enum Face: Front = FRONT, Back = BACK, Both = FRONT_AND_BACK);
gl_enum!(enum Winding: Clockwise = CW, Counterclockwise = CCW);
gl_enum!(PolygonMode: Point = POINT, Line = LINE, Fill = FILL);

impl Face {
    /// 0 for the front and 1 for the back.
    pub fn sides(self) -> std::ops::Range<usize> {
        usize::from(self == Self::Back)..1 + usize::from(self != Self::Front)
    }
}

state_group! {
    Point;
    size: f32 = 1.0 => get(POINT_SIZE),
    smooth: bool = false => enable(POINT_SMOOTH),
    sprite: bool = false => enable(POINT_SPRITE),
    min_size: f32 = 0.0 => param(POINT_SIZE_MIN, non_negative),
    max_size: f32 = MAX_POINT_SIZE => param(POINT_SIZE_MAX, non_negative),
    fade_threshold: f32 = 1.0 => param(POINT_FADE_THRESHOLD_SIZE, non_negative),
    attenuation: [f32; 3] = [1.0, 0.0, 0.0] => param(POINT_DISTANCE_ATTENUATION),
    origin: u32 = UPPER_LEFT => param(POINT_SPRITE_COORD_ORIGIN, one_of(&[LOWER_LEFT, UPPER_LEFT])),
    /// `GL_COORD_REPLACE`, a bit for each unit.
    replace: u8 = 0,
}

state_group! {
    Line;
    width: f32 = 1.0 => get(LINE_WIDTH),
    smooth: bool = false => enable(LINE_SMOOTH),
    stipple: bool = false => enable(LINE_STIPPLE),
    pattern: u32 = 0xffff => get(LINE_STIPPLE_PATTERN),
    repeat: i32 = 1 => get(LINE_STIPPLE_REPEAT),
}

state_group! {
    Polygon;
    cull: bool = false => enable(CULL_FACE),
    culled: Face = Face::Back => get(CULL_FACE_MODE),
    front: Winding = Winding::Counterclockwise => get(FRONT_FACE),
    mode: [PolygonMode; 2] = [PolygonMode::Fill; 2] => get(POLYGON_MODE),
    smooth: bool = false => enable(POLYGON_SMOOTH),
    stipple: bool = false => enable(POLYGON_STIPPLE),
    offset: [bool; 3] = [false; 3] => enables([POLYGON_OFFSET_POINT, POLYGON_OFFSET_LINE, POLYGON_OFFSET_FILL]),
    offset_factor: f32 = 0.0 => get(POLYGON_OFFSET_FACTOR),
    offset_units: f32 = 0.0 => get(POLYGON_OFFSET_UNITS),
    offset_clamp: f32 = 0.0 => get(POLYGON_OFFSET_CLAMP),
}

state_group! {
    Multisample;
    enabled: bool = true => enable(MULTISAMPLE),
    alpha_to_coverage: bool = false => enable(SAMPLE_ALPHA_TO_COVERAGE),
    alpha_to_one: bool = false => enable(SAMPLE_ALPHA_TO_ONE),
    coverage: bool = false => enable(SAMPLE_COVERAGE),
    coverage_value: f32 = 1.0 => get(SAMPLE_COVERAGE_VALUE),
    coverage_invert: bool = false => get(SAMPLE_COVERAGE_INVERT),
    masked: bool = false => enable(SAMPLE_MASK),
    mask: u32 = u32::MAX,
    shades_samples: bool = false => enable(SAMPLE_SHADING),
    shaded_share: f32 = 0.0 => get(MIN_SAMPLE_SHADING_VALUE),
}

fn sample_mask_word(index: usize) -> Result<usize> {
    value_if(|index| index == 0)(index)
}

fn positive(size: f32) -> Result<f32> {
    value_if(|size| size > 0.0)(size)
}

impl Context {
    pub(crate) fn point_size(&mut self, size: f32) -> Result {
        positive(size).map(|size| update!(self.point.size = size))
    }

    pub(crate) fn point_parameter(&mut self, pname: u32, params: Params) -> Result {
        set_param!(self.point, pname, params)
    }

    pub(crate) fn line_width(&mut self, width: f32) -> Result {
        require!(width <= 1.0 || !self.options.is_forward_compatible, INVALID_VALUE, "wide lines are deprecated");
        positive(width).map(|width| update!(self.line.width = width))
    }

    pub(crate) fn line_stipple(&mut self, repeat: i32, pattern: u16) {
        update!(self.line.repeat = repeat.clamp(1, 256));
        update!(self.line.pattern = pattern.into());
    }

    pub(crate) fn cull_face(&mut self, face: Face) {
        update!(self.polygon.culled = face);
    }

    pub(crate) fn front_face(&mut self, winding: Winding) {
        update!(self.polygon.front = winding);
    }

    pub(crate) fn polygon_mode(&mut self, face: Face, mode: PolygonMode) -> Result {
        require!(face == Face::Both || self.features().has_fixed_function(), INVALID_ENUM, "both faces have one mode");
        face.sides().for_each(|side| update!(self.polygon.mode[side] = mode));
        Ok(())
    }

    pub(crate) fn polygon_offset(&mut self, factor: f32, units: f32, clamp: f32) {
        update!(self.polygon.offset_clamp = clamp);
        update!(self.polygon.offset_factor = factor);
        update!(self.polygon.offset_units = units);
    }

    pub(crate) fn sample_coverage(&mut self, value: f32, invert: bool) {
        update!(self.multisample.coverage_value = saturate(value));
        update!(self.multisample.coverage_invert = invert);
    }

    pub(crate) fn min_sample_shading(&mut self, share: f32) {
        update!(self.multisample.shaded_share = saturate(share));
    }

    pub(crate) fn sample_mask(&mut self, word: usize, mask: u32) -> Result {
        sample_mask_word(word).map(|_| update!(self.multisample.mask = mask))
    }

    pub(super) fn get_sample_mask(&self, word: usize) -> Result<Values> {
        sample_mask_word(word).map(|_| self.state.multisample.mask.cast_signed().values())
    }

    pub(super) fn send_points(&mut self) {
        let Point { size, smooth, sprite, min_size, max_size, fade_threshold, attenuation, origin, replace } =
            self.state.point;
        // Without fixed function, every point is a sprite. In OpenGL ES the shader always gives its size.
        let (sprite, features) = (sprite || !self.features().has_fixed_function(), self.features());
        let shader_size = self.state.programs.point_size || features.has(Feature::ES_VERSION_2_0);
        let origin_lower_left = origin == LOWER_LEFT;
        let points = self.renderer().state.points_mut();
        *points = state::PointState { size, min_size, max_size, fade_threshold, attenuation, ..*points };
        *points = state::PointState { smooth, sprite, replace, origin_lower_left, shader_size, ..*points };
    }

    pub(super) fn send_lines(&mut self) {
        let Line { width, smooth, stipple, pattern, repeat } = self.state.line;
        let stipple = stipple.then_some(LineStipple { pattern: pattern as u16, factor: repeat as u16 });
        *self.renderer().state.lines_mut() = state::LineState { width, smooth, stipple };
    }

    pub(super) fn send_polygons(&mut self) {
        let Polygon { cull, culled, front, mode, smooth, stipple, offset, offset_factor, offset_units, offset_clamp } =
            self.state.polygon;
        let is_flipped = self.state.clip_control.origin == UPPER_LEFT;
        *self.renderer().state.polygons_mut() = state::PolygonState {
            front_is_clockwise: (front == Winding::Clockwise) != is_flipped,
            cull: [0, 1].map(|side| cull && culled.sides().contains(&side)),
            mode,
            offset,
            offset_factor,
            offset_units,
            offset_clamp,
            smooth,
            stipple: stipple.then_some(self.state.stipple.rows),
        };
    }

    pub(super) fn send_multisample(&mut self) {
        let Multisample {
            enabled,
            alpha_to_coverage,
            alpha_to_one,
            coverage,
            coverage_value,
            coverage_invert,
            masked,
            mask,
            shades_samples,
            shaded_share,
        } = self.state.multisample;
        let coverage = coverage.then_some((coverage_value, coverage_invert));
        *self.renderer().state.multisample_mut() = state::Multisample {
            enabled,
            alpha_to_coverage,
            alpha_to_one,
            coverage,
            masked_samples: if masked { !mask as u8 } else { 0 },
            shades_samples: shades_samples && shaded_share * SAMPLES as f32 > 1.0,
        };
    }
}
