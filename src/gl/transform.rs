//! Matrices and clip planes (OpenGL 2.1, sections 2.11 and 2.12).

use super::prelude::*;
use super::rotation::rotated;
use glam::{DMat4, DVec3, DVec4, Mat4, Vec3, Vec4};
use render::{CLIP_PLANES, TEXTURE_UNITS};

pub const MAX_DEPTH: usize = 256;

const MATRIX_MODES: [u32; 4] = [MODELVIEW, PROJECTION, COLOR, TEXTURE];
const PROGRAM_MATRICES: usize = tilegl_shader::limits::arb::MATRICES;

state_group! {
    Transform;
    matrix_mode: u32 = MODELVIEW => get(MATRIX_MODE),
    normalize: bool = false => enable(NORMALIZE),
    rescale_normal: bool = false => enable(RESCALE_NORMAL),
    depth_clamp: bool = false => enable(DEPTH_CLAMP),
    raster_unclipped: bool = false => enable(RASTER_POSITION_UNCLIPPED_IBM),
    clips: [bool; CLIP_PLANES] = [false; CLIP_PLANES] => enables(run(CLIP_PLANE0)),
    planes: [[f32; 4]; CLIP_PLANES] = [[0.0; 4]; CLIP_PLANES],
}

#[derive(Default)]
pub struct Stack {
    pub top: Mat4,
    below: Vec<Mat4>,
}

impl Stack {
    /// `names` are those of the top, its transpose and the depth.
    fn get(&self, names: [u32; 3], pname: u32) -> Option<Values> {
        Some(match names.iter().position(|&name| name == pname)? {
            0 => self.top.values(),
            1 => self.top.transpose().values(),
            _ => (self.below.len() + 1).values(),
        })
    }
}

#[derive(Default)]
pub struct Matrices {
    pub modelview: Stack,
    pub projection: Stack,
    pub color: Stack,
    pub texture: [Stack; TEXTURE_UNITS],
    pub program: [Stack; PROGRAM_MATRICES],
}

/// The identity stands in where there is no inverse.
pub fn inverse(matrix: Mat4) -> DMat4 {
    let matrix = matrix.as_dmat4();
    if matrix.determinant() == 0.0 { DMat4::IDENTITY } else { matrix.inverse() }
}

impl Matrices {
    /// A plane in object coordinates, as one in eye coordinates.
    pub fn eye_plane(&self, plane: [f32; 4]) -> [f32; 4] {
        (inverse(self.modelview.top).transpose() * Vec4::from(plane).as_dvec4()).as_vec4().into()
    }
}

/// The sum and the difference of the high and low bounds of a view volume.
fn volume(low: DVec3, high: DVec3) -> Result<(DVec3, DVec3)> {
    require!(low.cmpne(high).all(), INVALID_VALUE, "the view volume has no extent");
    Ok((high + low, high - low))
}

impl Context {
    pub(crate) fn matrix_mode(&mut self, mode: u32) -> Result {
        if !MATRIX_MODES.contains(&mode) {
            enum_index(mode, MATRIX0_ARB, PROGRAM_MATRICES)?;
        }
        self.state.transform.matrix_mode = mode;
        Ok(())
    }

    /// The stack that matrix commands act on, and what a change to its top makes dirty.
    #[inline(always)]
    fn stack(&mut self) -> Result<(&mut Stack, Dirty)> {
        match self.state.transform.matrix_mode {
            MODELVIEW => Ok((&mut self.matrices.modelview, Dirty::MATRICES)),
            _ => self.other_stack(),
        }
    }

    fn other_stack(&mut self) -> Result<(&mut Stack, Dirty)> {
        Ok(match self.state.transform.matrix_mode {
            PROJECTION => (&mut self.matrices.projection, Dirty::MATRICES),
            COLOR => (&mut self.matrices.color, Dirty::empty()),
            TEXTURE => (&mut self.matrices.texture[self.state.texturing.fixed_unit()?], Dirty::COORDINATES),
            mode => (&mut self.matrices.program[(mode - MATRIX0_ARB) as usize], Dirty::UNIFORMS),
        })
    }

    #[inline(always)]
    fn change_matrix(&mut self, change: impl FnOnce(Mat4) -> Mat4) -> Result {
        let (stack, dirty) = self.stack()?;
        let matrix = change(stack.top);
        let changed = assign(&mut stack.top, matrix);
        self.mark_if(changed, dirty);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn load_matrix(&mut self, matrix: Mat4) -> Result {
        let (stack, dirty) = self.stack()?;
        // Bits are compared, since this runs in the program's floating-point mode.
        let [old, new]: [[u64; 8]; 2] = bytemuck::cast([stack.top, matrix]);
        let changed = old.into_iter().zip(new).fold(0, |bits, (old, new)| bits | old ^ new) != 0;
        stack.top = matrix;
        self.mark_if(changed, dirty);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn mult_matrix(&mut self, matrix: Mat4) -> Result {
        self.change_matrix(|top| top * matrix)
    }

    #[inline]
    pub(crate) fn translate(&mut self, x: f32, y: f32, z: f32) -> Result {
        let (Stack { top, .. }, dirty) = self.stack()?;
        let origin = *top * Vec4::new(x, y, z, 1.0);
        let changed = assign(&mut top.w_axis, origin);
        self.mark_if(changed, dirty);
        Ok(())
    }

    pub(crate) fn scale(&mut self, x: f32, y: f32, z: f32) -> Result {
        self.mult_matrix(Mat4::from_diagonal(Vec3::new(x, y, z).extend(1.0)))
    }

    #[inline]
    pub(crate) fn rotate(&mut self, degrees: f32, x: f64, y: f64, z: f64) -> Result {
        self.change_matrix(
            #[inline(always)]
            |top| rotated(top, degrees, DVec3::new(x, y, z)),
        )
    }

    pub(crate) fn ortho(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        let (sum, size) = volume(DVec3::new(left, bottom, near), DVec3::new(right, top, far))?;
        let scale = DMat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).extend(1.0));
        self.mult_matrix(DMat4 { w_axis: (-sum / size).extend(1.0), ..scale }.as_mat4())
    }

    pub(crate) fn frustum(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        require!(near > 0.0 && far > 0.0, INVALID_VALUE, "the near and far distances must be positive");
        let (sum, size) = volume(DVec3::new(left, bottom, near), DVec3::new(right, top, far))?;
        let matrix = DMat4::from_cols(
            DVec4::X * (2.0 * near / size.x),
            DVec4::Y * (2.0 * near / size.y),
            DVec4::new(sum.x / size.x, sum.y / size.y, -sum.z / size.z, -1.0),
            DVec4::Z * (-2.0 * far * near / size.z),
        );
        self.mult_matrix(matrix.as_mat4())
    }

    #[inline]
    pub(crate) fn push_matrix(&mut self) -> Result {
        let (stack, _) = self.stack()?;
        require!(stack.below.len() + 1 < MAX_DEPTH, STACK_OVERFLOW, "the stack holds {MAX_DEPTH} matrices");
        stack.below.push(stack.top);
        Ok(())
    }

    #[inline]
    pub(crate) fn pop_matrix(&mut self) -> Result {
        let matrix = self.stack()?.0.below.pop();
        self.load_matrix(matrix.ok_or_else(|| gl_error!(STACK_UNDERFLOW, "only one matrix is left"))?)
    }

    pub(crate) fn clip_plane(&mut self, plane: u32, equation: Vec4) -> Result {
        let index = enum_index(plane, CLIP_PLANE0, CLIP_PLANES)?;
        update!(self.transform.planes[index] = self.matrices.eye_plane(equation.into()));
        Ok(())
    }

    pub(crate) fn get_clip_plane(&mut self, plane: u32) -> Result<Values> {
        Ok(self.state.transform.planes[enum_index(plane, CLIP_PLANE0, CLIP_PLANES)?].values())
    }

    /// The matrices that programs ask for most. [`Context::get_matrix`] would copy them element by element.
    pub(super) fn get_main_matrix(&mut self, pname: u32) -> Option<Values> {
        let stack = match pname {
            MODELVIEW_MATRIX => &self.matrices.modelview,
            PROJECTION_MATRIX => &self.matrices.projection,
            _ => return None,
        };
        Some(stack.top.values())
    }

    pub(super) fn get_matrix(&mut self, pname: u32) -> Option<Values> {
        const CURRENT: [u32; 3] = [CURRENT_MATRIX_ARB, TRANSPOSE_CURRENT_MATRIX_ARB, CURRENT_MATRIX_STACK_DEPTH_ARB];
        if CURRENT.contains(&pname) {
            return self.stack().ok()?.0.get(CURRENT, pname);
        }
        let Matrices { modelview, projection, color, texture, .. } = &self.matrices;
        let texture = &texture[self.state.texturing.active.min(TEXTURE_UNITS - 1)];
        let stacks = [
            (modelview, [MODELVIEW_MATRIX, TRANSPOSE_MODELVIEW_MATRIX, MODELVIEW_STACK_DEPTH]),
            (projection, [PROJECTION_MATRIX, TRANSPOSE_PROJECTION_MATRIX, PROJECTION_STACK_DEPTH]),
            (color, [COLOR_MATRIX, TRANSPOSE_COLOR_MATRIX, COLOR_MATRIX_STACK_DEPTH]),
            (texture, [TEXTURE_MATRIX, TRANSPOSE_TEXTURE_MATRIX, TEXTURE_STACK_DEPTH]),
        ];
        stacks.into_iter().find_map(|(stack, names)| stack.get(names, pname))
    }

    pub(super) fn send_matrices(&mut self) {
        let (modelview, projection) = (self.matrices.modelview.top, self.matrices.projection.top);
        *self.renderer().state.matrices_mut() = render::state::Matrices { modelview, projection };
    }

    pub(super) fn send_clipping(&mut self) {
        let Transform { clips, planes, depth_clamp, .. } = self.state.transform;
        let planes = std::array::from_fn(|index| clips[index].then_some(planes[index]));
        *self.renderer().state.clipping_mut() = render::state::Clipping { planes, depth_clamp };
    }
}
