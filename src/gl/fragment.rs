//! Fog and the per-fragment operations (OpenGL 2.1, sections 3.10, 4.1 and 4.2.2).

use super::blend::Blending;
use super::lighting::Clamp;
use super::prelude::*;
use super::raster::Face;
use render::COLOR_TARGETS;
use render::state::{self, ColorMasks, Compare, FogDistance, FogMode, StencilOp};

gl_enum!(FogMode: Linear = LINEAR, Exp = EXP, Exp2 = EXP2);
gl_enum! {
    Compare: Never = NEVER, Less = LESS, Equal = EQUAL, LessEqual = LEQUAL, Greater = GREATER, NotEqual = NOTEQUAL,
    GreaterEqual = GEQUAL, Always = ALWAYS,
}
gl_enum! {
    StencilOp: Keep = KEEP, Zero = ZERO, Replace = REPLACE, Increment = INCR, Decrement = DECR, Invert = INVERT,
    IncrementWrap = INCR_WRAP, DecrementWrap = DECR_WRAP,
}

state_group! {
    Fog;
    enabled: bool = false => enable(FOG),
    color_sum: bool = false => enable(COLOR_SUM),
    mode: FogMode = FogMode::Exp => param(FOG_MODE),
    density: f32 = 1.0 => param(FOG_DENSITY, non_negative),
    start: f32 = 0.0 => param(FOG_START),
    end: f32 = 1.0 => param(FOG_END),
    index: f32 = 0.0 => param(FOG_INDEX),
    color: Color = Color::CLEAR => param(FOG_COLOR),
    source: u32 = FRAGMENT_DEPTH => param(FOG_COORD_SRC, one_of(&[FOG_COORD, FRAGMENT_DEPTH])),
    distance: u32 = EYE_PLANE_ABSOLUTE_NV
        => param(FOG_DISTANCE_MODE_NV, one_of(&[EYE_RADIAL_NV, EYE_PLANE, EYE_PLANE_ABSOLUTE_NV])),
}

state_group! {
    ColorBuffer;
    /// `GL_BLEND` for each draw buffer.
    blend: [bool; COLOR_TARGETS] = [false; COLOR_TARGETS] => indexed(BLEND),
    alpha_test: bool = false => enable(ALPHA_TEST),
    alpha_func: Compare = Compare::Always => get(ALPHA_TEST_FUNC),
    alpha_reference: Normalized<1> = Normalized([0.0]) => get(ALPHA_TEST_REF),
    blending: Blending = Blending::default(),
    is_coherent: bool = true => enable(BLEND_ADVANCED_COHERENT_KHR),
    blend_color: Color = Color::CLEAR => get(BLEND_COLOR),
    dither: bool = true => enable(DITHER),
    index_logic: bool = false => enable(INDEX_LOGIC_OP),
    color_logic: bool = false => enable(COLOR_LOGIC_OP),
    logic_op: u32 = COPY => get(LOGIC_OP_MODE),
    srgb: bool = false => enable(FRAMEBUFFER_SRGB),
    /// Those of the framebuffer that is bound for drawing.
    draw_buffers: [u32; COLOR_TARGETS] = [NONE; COLOR_TARGETS] => params(run(DRAW_BUFFER0)),
    masks: ColorMasks = ColorMasks::ALL,
    index_mask: u32 = u32::MAX => get(INDEX_WRITEMASK),
    clear: Color = Color::CLEAR => get(COLOR_CLEAR_VALUE),
    clear_index: f32 = 0.0 => get(INDEX_CLEAR_VALUE),
    clamp_fragment: Clamp = Clamp::FixedOnly => get(CLAMP_FRAGMENT_COLOR),
    clamp_read: Clamp = Clamp::FixedOnly => get(CLAMP_READ_COLOR),
}

state_group! {
    DepthBuffer;
    test: bool = false => enable(DEPTH_TEST),
    func: Compare = Compare::Less => get(DEPTH_FUNC),
    mask: bool = true => get(DEPTH_WRITEMASK),
    clear: Normalized<1> = Normalized([1.0]) => get(DEPTH_CLEAR_VALUE),
}

state_group! {
    StencilBuffer;
    test: bool = false => enable(STENCIL_TEST),
    two_sided: bool = false => enable(STENCIL_TEST_TWO_SIDE_EXT),
    active_face: u32 = FRONT => get(ACTIVE_STENCIL_FACE_EXT),
    clear: i32 = 0 => get(STENCIL_CLEAR_VALUE),
    /// The front, the back, and the separate back of `GL_EXT_stencil_two_side`.
    faces: [StencilFace; 3] = Default::default(),
}

state_group! {
    StencilFace;
    func: Compare = Compare::Always => get(STENCIL_FUNC),
    reference: i32 = 0 => get(STENCIL_REF),
    value_mask: u32 = u32::MAX => get(STENCIL_VALUE_MASK),
    write_mask: u32 = u32::MAX => get(STENCIL_WRITEMASK),
    ops: [StencilOp; 3] = [StencilOp::Keep; 3] => params(run(STENCIL_FAIL)),
}

const EXT_BACK: usize = 2;

impl StencilFace {
    fn for_renderer(&self) -> state::StencilTest {
        let ([fail, depth_fail, pass], reference) = (self.ops, self.reference.clamp(0, 0xff) as u8);
        state::StencilTest { compare: self.func, reference, mask: self.value_mask as u8, fail, depth_fail, pass }
    }
}

pub fn draw_buffer(index: usize) -> Result<usize> {
    value_if(|index| index < COLOR_TARGETS)(index)
}

impl Context {
    pub(crate) fn fog(&mut self, pname: u32, params: Params) -> Result {
        set_param!(self.fog, pname, params)
    }

    pub(crate) fn alpha_func(&mut self, func: Compare, reference: f32) {
        update!(self.color.alpha_func = func);
        update!(self.color.alpha_reference = Normalized([reference]));
    }

    pub(crate) fn blend_color(&mut self, color: glam::Vec4) {
        update!(self.color.blend_color = Normalized(color.into()));
    }

    pub(crate) fn logic_op(&mut self, op: u32) -> Result {
        enum_index(op, CLEAR, 16).map(|_| update!(self.color.logic_op = op))
    }

    pub(crate) fn color_mask(&mut self, red: bool, green: bool, blue: bool, alpha: bool) {
        update!(self.color.masks = ColorMasks::uniform([red, green, blue, alpha]));
    }

    pub(crate) fn color_mask_indexed(
        &mut self,
        buffer: usize,
        red: bool,
        green: bool,
        blue: bool,
        alpha: bool,
    ) -> Result {
        let masks = self.state.color.masks.with(draw_buffer(buffer)?, [red, green, blue, alpha]);
        update!(self.color.masks = masks);
        Ok(())
    }

    pub(super) fn get_fragment_indexed(&self, pname: u32, index: usize) -> Option<Result<Values>> {
        Some(match pname {
            BLEND => draw_buffer(index).map(|buffer| self.state.color.blend[buffer].values()),
            COLOR_WRITEMASK => draw_buffer(index).map(|buffer| self.state.color.masks.of(buffer).values()),
            _ => draw_buffer(index).and(Ok(self.state.color.blending.get(pname, index.min(COLOR_TARGETS - 1))?)),
        })
    }

    pub(crate) fn index_mask(&mut self, mask: u32) {
        update!(self.color.index_mask = mask);
    }

    pub(crate) fn depth_func(&mut self, func: Compare) {
        update!(self.depth.func = func);
    }

    pub(crate) fn depth_mask(&mut self, mask: bool) {
        update!(self.depth.mask = mask);
    }

    pub(crate) fn active_stencil_face(&mut self, face: u32) -> Result {
        one_of(&[FRONT, BACK])(face).map(|face| self.state.stencil.active_face = face)
    }

    /// Changes the named faces or, if none is named, those that the active face stands for.
    fn change_stencil(&mut self, face: Option<Face>, change: impl Fn(&mut StencilFace)) {
        let active = if self.state.stencil.active_face == BACK { EXT_BACK..EXT_BACK + 1 } else { Face::Both.sides() };
        for side in face.map_or(active, Face::sides) {
            let mut changed = self.state.stencil.faces[side].clone();
            change(&mut changed);
            update!(self.stencil.faces[side] = changed);
        }
    }

    pub(crate) fn stencil_func(&mut self, face: Option<Face>, func: Compare, reference: i32, value_mask: u32) {
        self.change_stencil(face, |face| *face = StencilFace { func, reference, value_mask, ..*face });
    }

    /// The form that `GL_ATI_separate_stencil` has.
    pub(crate) fn stencil_funcs(&mut self, front: Compare, back: Compare, reference: i32, value_mask: u32) {
        self.stencil_func(Some(Face::Front), front, reference, value_mask);
        self.stencil_func(Some(Face::Back), back, reference, value_mask);
    }

    pub(crate) fn stencil_op(&mut self, face: Option<Face>, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) {
        self.change_stencil(face, |face| face.ops = [fail, depth_fail, pass]);
    }

    pub(crate) fn stencil_mask(&mut self, face: Option<Face>, mask: u32) {
        self.change_stencil(face, |face| face.write_mask = mask);
    }

    /// The queries that go by another name than their field's.
    pub(super) fn get_fragment(&self, pname: u32) -> Option<Values> {
        let stencil = &self.state.stencil;
        let back_name = match pname {
            COLOR_WRITEMASK => return Some(self.state.color.masks.of(0).values()),
            DRAW_BUFFER => return self.state.color.get(DRAW_BUFFER0),
            STENCIL_BACK_FUNC => STENCIL_FUNC,
            STENCIL_BACK_REF => STENCIL_REF,
            STENCIL_BACK_VALUE_MASK => STENCIL_VALUE_MASK,
            STENCIL_BACK_WRITEMASK => STENCIL_WRITEMASK,
            STENCIL_BACK_FAIL..=STENCIL_BACK_PASS_DEPTH_PASS => pname - STENCIL_BACK_FAIL + STENCIL_FAIL,
            _ => return stencil.faces[if stencil.active_face == BACK { EXT_BACK } else { 0 }].get(pname),
        };
        stencil.faces[1].get(back_name)
    }

    /// A stored colour as fragments meet it.
    pub(super) fn fragment_color<const N: usize>(&self, color: Normalized<N>) -> [f32; N] {
        if self.framebuffers.clamps(self.state.color.clamp_fragment) { color.0.map(saturate) } else { color.0 }
    }

    pub(super) fn send_fog(&mut self) {
        let Fog { enabled, mode, density, start, end, index, color, source, distance, .. } = self.state.fog;
        let distance = match (source, distance) {
            (FOG_COORD, _) => FogDistance::Coordinate,
            (_, EYE_RADIAL_NV) => FogDistance::Radial,
            (_, EYE_PLANE) => FogDistance::EyePlane,
            _ => FogDistance::EyePlaneAbsolute,
        };
        let fog = state::Fog { mode, density, start, end, color: self.fragment_color(color), index };
        let state = &mut self.renderer().state;
        (*state.fog_mut(), *state.fog_distance_mut()) = (enabled.then_some(fog), distance);
    }

    pub(super) fn send_fragment(&mut self) {
        let (color, depth, stencil) = (&self.state.color, &self.state.depth, &self.state.stencil);
        let faces = [&stencil.faces[0], &stencil.faces[if stencil.two_sided { EXT_BACK } else { 1 }]];
        let tests = state::Tests {
            alpha: color.alpha_test.then(|| (color.alpha_func, self.fragment_color(color.alpha_reference)[0])),
            stencil: stencil.test.then(|| faces.map(StencilFace::for_renderer)),
            depth: depth.test.then_some(depth.func),
        };
        let logic = if self.framebuffers.is_indexed() { color.index_logic } else { color.color_logic };
        let output = state::Output {
            blends: std::array::from_fn(|buffer| color.blend[buffer].then(|| color.blending.of(buffer))),
            blend_color: color.blend_color.0,
            logic_op: logic.then_some(state::LogicOp((color.logic_op - CLEAR) as u8)),
            color_masks: color.masks,
            index_mask: color.index_mask as u8,
            depth_mask: depth.mask,
            stencil_mask: faces.map(|face| face.write_mask as u8),
        };
        self.needs_one_draw_buffer = output.blends.iter().flatten().any(super::blend::needs_one_buffer);
        let state = &mut self.renderer().state;
        (*state.tests_mut(), *state.output_mut()) = (tests, output);
    }
}
