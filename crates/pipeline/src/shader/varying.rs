//! The slots in which one stage hands values to the next. A slot is one 32-bit word.
//!
//! Colours and texture coordinates take four slots each.

use crate::{CLIP_PLANES, TEXTURE_UNITS};

/// A fragment reads the front slots of colours, and gets the back ones where its face calls for them.
pub const COLOR: usize = 0;
pub const SECONDARY_COLOR: usize = 4;
pub const BACK_COLOR: usize = 8;
pub const BACK_SECONDARY_COLOR: usize = 12;
pub const COLOR_INDEX: usize = 16;
pub const BACK_COLOR_INDEX: usize = 17;
pub const FOG: usize = 18;
pub const TEXCOORD: usize = 20;
pub const GENERIC: usize = TEXCOORD + 4 * TEXTURE_UNITS;
pub const GENERIC_COUNT: usize = 128;
/// The first of [`CLIP_PLANES`] slots. If a shader writes any of them, they take the place of the user's planes.
pub const CLIP_DISTANCE: usize = GENERIC + GENERIC_COUNT;
/// The first of as many slots again. A primitive is dropped if one of them is negative at all its vertices.
pub const CULL_DISTANCE: usize = CLIP_DISTANCE + CLIP_PLANES;
/// An integer from the last stage before clipping: which layer of the target its primitive goes to.
pub const LAYER: usize = CULL_DISTANCE + CLIP_PLANES;
/// The same for the viewport.
pub const VIEWPORT: usize = LAYER + 3;
/// An integer, which fragments read as flat. Without a geometry shader, the pipeline numbers the primitives.
pub const PRIMITIVE_ID: usize = LAYER + 1;
/// A vertex shader writes these three as outputs of their own. Geometry shaders and captures know them as slots.
pub const POINT_SIZE: usize = LAYER + 2;
pub const POSITION: usize = LAYER + 4;
pub const CLIP_VERTEX: usize = POSITION + 4;
pub const COUNT: usize = CLIP_VERTEX + 4;

/// What a slot holds that no stage has written: the integer 0, or else a component of (0, 0, 0, 1).
pub fn default_value(slot: usize) -> f32 {
    f32::from(slot % 4 == 3 && !(CLIP_DISTANCE..POSITION).contains(&slot))
}

/// How a fragment's value follows from those of the vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interpolation {
    /// Flat for a colour while the shade model is flat, and smooth otherwise.
    ShadeModel,
    /// As a float, corrected for perspective.
    Smooth,
    /// As a float, linearly in the window.
    NoPerspective,
    /// The bits of the provoking vertex, whatever their type.
    Flat,
}

/// Where in its pixel a fragment takes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    Centre,
    /// At a point inside both the pixel and the primitive.
    Centroid,
    /// At the sample, for each of which the shader then runs.
    Sample,
}

/// A slot as a fragment shader reads it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Varying {
    pub slot: usize,
    pub interpolation: Interpolation,
    pub location: Location,
}

impl Varying {
    /// A slot that is read with no qualifier.
    pub const fn plain(slot: usize) -> Varying {
        Varying { slot, interpolation: Interpolation::ShadeModel, location: Location::Centre }
    }
}
