//! The state of transformation, lighting and texture coordinates. Positions, directions and planes are in eye space.

use glam::Mat4;

use crate::CLIP_PLANES;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Matrices {
    pub modelview: Mat4,
    pub projection: Mat4,
}

impl Matrices {
    /// From object to clip coordinates.
    #[inline]
    pub fn combined(&self) -> Mat4 {
        self.projection * self.modelview
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clipping {
    /// The planes that are on.
    pub planes: [Option<[f32; 4]>; CLIP_PLANES],
    /// Whether depth is clamped to its range, in place of clipping to the near and far planes.
    pub depth_clamp: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Normals {
    #[default]
    AsGiven,
    Rescaled,
    Normalized,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lighting {
    pub enabled: bool,
    /// This counts for generated texture coordinates too.
    pub normals: Normals,
    pub ambient: [f32; 4],
    pub local_viewer: bool,
    /// With a vertex shader, whether back faces take the back colours.
    pub two_sided: bool,
    pub separate_specular: bool,
    /// The material slots that take the colour attribute's value, a bit for each [`attribute`](crate::attribute).
    pub color_material: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub ambient: [f32; 4],
    pub diffuse: [f32; 4],
    pub specular: [f32; 4],
    pub position: [f32; 4],
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees. 180 means no spot.
    pub spot_cutoff: f32,
    /// The constant, linear and quadratic factors.
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TexGen {
    Object([f32; 4]),
    Eye([f32; 4]),
    Sphere,
    Reflection,
    Normal,
}

/// How one set of texture coordinates is made.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Coordinates {
    /// For s, t, r and q.
    pub generate: [Option<TexGen>; 4],
    pub matrix: Mat4,
}
