//! The slots in which one stage hands values to the next. A slot is one 32-bit word.
//!
//! Colours and texture coordinates take four slots each.

use crate::TEXTURE_UNITS;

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
pub const COUNT: usize = GENERIC + GENERIC_COUNT;

/// How a fragment's value follows from those of the vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interpolation {
    /// As a float, corrected for perspective, at the pixel's centre.
    Smooth,
    /// The same, at a point that lies inside both the pixel and the primitive.
    Centroid,
    /// The bits of the provoking vertex, whatever their type.
    Flat,
}

/// A slot as a fragment shader reads it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Varying {
    pub slot: usize,
    pub interpolation: Interpolation,
}
