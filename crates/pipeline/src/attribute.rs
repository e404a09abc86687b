//! The slots of a vertex's inputs. Each is four floats, from an array or from the current values of the draw.

use crate::TEXTURE_UNITS;

/// The position, which is also generic attribute 0.
pub const POSITION: usize = 0;
/// Generic attribute `i` is slot `i`.
pub const GENERIC_COUNT: usize = 16;
pub const NORMAL: usize = 16;
pub const COLOR: usize = 17;
pub const SECONDARY_COLOR: usize = 18;
pub const FOG_COORD: usize = 19;
pub const COLOR_INDEX: usize = 20;
/// Not zero where the vertex starts a boundary edge.
pub const EDGE_FLAG: usize = 21;
/// When an array feeds it, it takes the place of [`PointState::size`](crate::state::PointState::size).
pub const POINT_SIZE: usize = 22;
/// The first of [`TEXTURE_UNITS`] slots.
pub const TEXCOORD: usize = 23;
/// The first of [`GENERIC_COUNT`] slots, which have the third and the fourth double of each generic attribute. An array
/// of doubles feeds its attribute's own slot with all four.
pub const HIGH: usize = TEXCOORD + TEXTURE_UNITS;
/// The first slot of the materials: see [`material`].
pub const MATERIAL: usize = HIGH + GENERIC_COUNT;
pub const COUNT: usize = MATERIAL + 12;

/// The value of every slot that no array feeds.
pub type Current = [[f32; 4]; COUNT];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Material {
    Emission,
    Ambient,
    Diffuse,
    Specular,
    /// The exponent, in the first component.
    Shininess,
    /// The ambient, diffuse and specular colour indices.
    Indexes,
}

/// The slot of one property of the front or the back material.
pub const fn material(property: Material, back: bool) -> usize {
    MATERIAL + property as usize * 2 + back as usize
}
