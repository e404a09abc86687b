//! Texture targets, and the sizes of image that each allows.

use super::InternalFormat;
use crate::gl::prelude::*;
use render::{Image, MAX_SIZE, TextureKind};

pub const MAX_3D_SIZE: usize = 2048;
pub const MAX_LEVELS: usize = MAX_SIZE.ilog2() as usize + 1;
/// Every kind, in the order in which they take precedence when several are enabled.
pub const KINDS: [TextureKind; 5] =
    [TextureKind::Cube, TextureKind::D3, TextureKind::Rectangle, TextureKind::D2, TextureKind::D1];

gl_enum! {
    TextureKind: D1 = TEXTURE_1D, D2 = TEXTURE_2D, D3 = TEXTURE_3D, Cube = TEXTURE_CUBE_MAP,
    Rectangle = TEXTURE_RECTANGLE, D1Array = TEXTURE_1D_ARRAY, D2Array = TEXTURE_2D_ARRAY, Buffer = TEXTURE_BUFFER,
    D2Multisample = TEXTURE_2D_MULTISAMPLE, D2MultisampleArray = TEXTURE_2D_MULTISAMPLE_ARRAY,
    External = TEXTURE_EXTERNAL_OES,
}

pub fn dimensions(kind: TextureKind) -> usize {
    match kind {
        TextureKind::D1 => 1,
        TextureKind::D3 => 3,
        _ => 2,
    }
}

pub fn faces(kind: TextureKind) -> usize {
    if kind == TextureKind::Cube { 6 } else { 1 }
}

pub fn proxied(target: u32) -> Option<TextureKind> {
    Some(match target {
        PROXY_TEXTURE_1D => TextureKind::D1,
        PROXY_TEXTURE_2D => TextureKind::D2,
        PROXY_TEXTURE_3D => TextureKind::D3,
        PROXY_TEXTURE_CUBE_MAP => TextureKind::Cube,
        PROXY_TEXTURE_RECTANGLE => TextureKind::Rectangle,
        _ => return None,
    })
}

/// One image of whichever texture is bound.
#[derive(Clone, Copy, PartialEq)]
pub struct ImageTarget {
    pub kind: TextureKind,
    pub face: usize,
    pub level: usize,
    pub is_proxy: bool,
}

impl ImageTarget {
    /// `dims` is how many dimensions the command has, if it says.
    pub fn or_proxy(target: u32, level: i32, dims: Option<usize>) -> Result<Self> {
        let face = enum_index(target, TEXTURE_CUBE_MAP_POSITIVE_X, 6).ok();
        let plain = TextureKind::from_gl(target).filter(|&kind| kind != TextureKind::Cube);
        let kind = plain.or(proxied(target)).or(face.map(|_| TextureKind::Cube));
        let kind = kind
            .filter(|&kind| dims.is_none_or(|dims| dims == dimensions(kind)))
            .ok_or_else(|| invalid_enum(target))?;
        let this = Self { kind, face: face.unwrap_or(0), level: level.convert()?, is_proxy: proxied(target).is_some() };
        let levels = if kind == TextureKind::Rectangle { 1 } else { this.max_size().ilog2() as usize + 1 };
        require!(this.level < levels, INVALID_VALUE, "there is no level {level}");
        Ok(this)
    }

    pub fn new(target: u32, level: i32, dims: Option<usize>) -> Result<Self> {
        require!(proxied(target).is_none(), INVALID_ENUM, "a proxy has no image");
        Self::or_proxy(target, level, dims)
    }

    fn max_size(self) -> usize {
        if self.kind == TextureKind::D3 { MAX_3D_SIZE } else { MAX_SIZE as usize }
    }

    /// Checks all but the limits, which are no error for a proxy.
    pub fn shape(self, format: InternalFormat, size: [usize; 3], border: usize) -> Result<Shape> {
        let is_flat = matches!(self.kind, TextureKind::D2 | TextureKind::Cube);
        require!(border <= usize::from(self.kind != TextureKind::Rectangle), INVALID_VALUE, "no such border");
        require!(self.kind != TextureKind::Cube || size[0] == size[1], INVALID_VALUE, "a face must be square");
        require!(format.compression.is_none() || is_flat, INVALID_ENUM, "this target cannot be compressed");
        require!(format.compression.is_none() || border == 0, INVALID_OPERATION, "a border cannot be compressed");
        require!(
            format.base.is_color() || self.kind != TextureKind::D3,
            INVALID_OPERATION,
            "a volume cannot hold depths"
        );
        let borders = std::array::from_fn(|axis| if axis < dimensions(self.kind) { border } else { 0 });
        Ok(Shape { format, size, borders })
    }

    pub fn require_fit(self, shape: Shape) -> Result {
        let limit = self.max_size() >> self.level;
        let fits =
            |axis: usize| shape.size[axis].checked_sub(2 * shape.borders[axis]).is_some_and(|side| side <= limit);
        require!((0..3).all(fits), INVALID_VALUE, "a side of this level has 0 to {limit} texels, and its border");
        // One face is of no use without the other five.
        let [width, height, depth] = shape.size;
        let layers = if self.kind == TextureKind::Cube { 6 } else { depth };
        let may_fit = Image::may_fit(shape.format.native_storage(), [width, height, layers]);
        require!(may_fit, OUT_OF_MEMORY, "the level is larger than the machine's memory");
        Ok(())
    }
}

/// All that there is to know of an image but its texels.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub format: InternalFormat,
    /// With the border.
    pub size: [usize; 3],
    /// The border along each axis.
    pub borders: [usize; 3],
}

impl Shape {
    /// The shape of the next mipmap level, unless this is the last.
    pub fn halved(self) -> Option<Self> {
        let half = |axis: usize| ((self.size[axis] - 2 * self.borders[axis]) / 2).max(1) + 2 * self.borders[axis];
        Some(Self { size: std::array::from_fn(half), ..self }).filter(|next| next.size != self.size && !self.is_empty())
    }

    pub fn is_empty(self) -> bool {
        (0..3).any(|axis| self.size[axis] == 2 * self.borders[axis])
    }

    /// Checks a part of the image, whose offsets count from inside the border.
    pub fn region(self, offset: [i32; 3], size: [usize; 3]) -> Result<render::Region> {
        let start = [0, 1, 2].map(|axis| i64::from(offset[axis]) + self.borders[axis] as i64);
        let end = [0, 1, 2].map(|axis| start[axis] + size[axis] as i64);
        let inside = |axis: usize| start[axis] >= 0 && end[axis] <= self.size[axis] as i64;
        require!((0..3).all(inside), INVALID_VALUE, "the region exceeds the image");
        let on_blocks =
            |axis: usize| start[axis] % 4 == 0 && (end[axis] % 4 == 0 || end[axis] == self.size[axis] as i64);
        let aligned = self.format.compression.is_none() || (0..2).all(on_blocks);
        require!(aligned, INVALID_OPERATION, "a compressed image changes by whole blocks");
        let ([x, y, layer], [width, height, layers]) = (start.map(|at| at as u32), size.map(|side| side as u32));
        Ok(render::Region { x, y, layer, width, height, layers })
    }
}
