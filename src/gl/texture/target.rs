//! Texture targets, and the sizes of image that each allows.

use super::InternalFormat;
use crate::gl::prelude::*;
use render::TextureKind::{self, *};
use render::{Image, MAX_SIZE, SAMPLES};

pub const MAX_3D_SIZE: usize = 2048;
pub const MAX_LEVELS: usize = MAX_SIZE.ilog2() as usize + 1;
pub const MAX_LAYERS: usize = 2048;
/// A proxy accepts an image only if this many would fit in memory. Programs ask it for the largest size that they can
/// use, and the system would kill one that then filled nearly all of its memory.
const PROXY_MARGIN: usize = 4;
/// The kinds that fixed-function code can sample, in the order in which they take precedence when several are enabled.
pub const FIXED_KINDS: [TextureKind; 5] = [Cube, D3, Rectangle, D2, D1];
/// Every kind, in the order of its number, with the query of its binding.
pub const KINDS: [(TextureKind, u32); 12] = [
    (D1, TEXTURE_BINDING_1D),
    (D2, TEXTURE_BINDING_2D),
    (D3, TEXTURE_BINDING_3D),
    (Cube, TEXTURE_BINDING_CUBE_MAP),
    (Rectangle, TEXTURE_BINDING_RECTANGLE),
    (D1Array, TEXTURE_BINDING_1D_ARRAY),
    (D2Array, TEXTURE_BINDING_2D_ARRAY),
    (CubeArray, TEXTURE_BINDING_CUBE_MAP_ARRAY),
    (Buffer, TEXTURE_BINDING_BUFFER),
    (D2Multisample, TEXTURE_BINDING_2D_MULTISAMPLE),
    (D2MultisampleArray, TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY),
    (External, TEXTURE_BINDING_EXTERNAL_OES),
];

gl_enum! {
    TextureKind: D1 = TEXTURE_1D, D2 = TEXTURE_2D, D3 = TEXTURE_3D, Cube = TEXTURE_CUBE_MAP,
    Rectangle = TEXTURE_RECTANGLE, D1Array = TEXTURE_1D_ARRAY, D2Array = TEXTURE_2D_ARRAY, CubeArray = TEXTURE_CUBE_MAP_ARRAY, Buffer = TEXTURE_BUFFER,
    D2Multisample = TEXTURE_2D_MULTISAMPLE, D2MultisampleArray = TEXTURE_2D_MULTISAMPLE_ARRAY,
    External = TEXTURE_EXTERNAL_OES,
}

/// How many sizes the commands take that give it an image.
pub fn dimensions(kind: TextureKind) -> usize {
    kind.axes() + usize::from(kind.is_array())
}

pub fn has_mipmaps(kind: TextureKind) -> bool {
    matches!(kind, D1 | D2 | D3 | Cube | D1Array | D2Array | CubeArray)
}

/// Whether a program can give it pixels, and get them back.
pub fn takes_pixels(kind: TextureKind) -> bool {
    has_mipmaps(kind) || kind == Rectangle
}

/// Turns the sizes or offsets of a command into those of an image, or back. Commands count the layers of a 1D array
/// along y, and images along z.
pub fn oriented<T>(kind: TextureKind, [x, y, z]: [T; 3]) -> [T; 3] {
    if kind == D1Array { [x, z, y] } else { [x, y, z] }
}

pub fn faces(kind: TextureKind) -> usize {
    if kind == Cube { 6 } else { 1 }
}

pub fn proxied(target: u32) -> Option<TextureKind> {
    Some(match target {
        PROXY_TEXTURE_1D => D1,
        PROXY_TEXTURE_2D => D2,
        PROXY_TEXTURE_3D => D3,
        PROXY_TEXTURE_CUBE_MAP => Cube,
        PROXY_TEXTURE_RECTANGLE => Rectangle,
        PROXY_TEXTURE_1D_ARRAY => D1Array,
        PROXY_TEXTURE_2D_ARRAY => D2Array,
        PROXY_TEXTURE_CUBE_MAP_ARRAY => CubeArray,
        PROXY_TEXTURE_2D_MULTISAMPLE => D2Multisample,
        PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY => D2MultisampleArray,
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
    /// Level 0 of a texture's first face.
    pub fn first(kind: TextureKind) -> Self {
        Self { kind, face: 0, level: 0, is_proxy: false }
    }

    /// Level 0 of any image that a target names, be it a proxy's.
    pub fn named(target: u32) -> Result<Self> {
        let face = target.checked_sub(TEXTURE_CUBE_MAP_POSITIVE_X).filter(|&face| face < 6);
        let plain = TextureKind::from_gl(target).filter(|&kind| kind != Cube && kind != External);
        let kind = plain.or(proxied(target)).or(face.map(|_| Cube)).ok_or_else(|| invalid_enum(target))?;
        Ok(Self { face: face.unwrap_or(0) as usize, is_proxy: proxied(target).is_some(), ..Self::first(kind) })
    }

    pub fn at_level(self, level: i32) -> Result<Self> {
        let levels = if has_mipmaps(self.kind) { self.max_size().ilog2() as i32 + 1 } else { 1 };
        require!((0..levels).contains(&level), INVALID_VALUE, "there is no level {level}");
        Ok(Self { level: level as usize, ..self })
    }

    /// An image that [takes pixels](takes_pixels). `dims` is how many dimensions the command has, if it says.
    pub fn or_proxy(target: u32, level: i32, dims: Option<usize>) -> Result<Self> {
        let this = Self::named(target)?;
        let suits = takes_pixels(this.kind) && dims.is_none_or(|dims| dims == dimensions(this.kind));
        if suits { this.at_level(level) } else { Err(invalid_enum(target)) }
    }

    pub fn new(target: u32, level: i32, dims: Option<usize>) -> Result<Self> {
        require!(proxied(target).is_none(), INVALID_ENUM, "a proxy has no image");
        Self::or_proxy(target, level, dims)
    }

    pub fn max_size(self) -> usize {
        if self.kind == D3 { MAX_3D_SIZE } else { MAX_SIZE as usize }
    }

    /// How many layers an image may have.
    pub fn max_layers(self) -> usize {
        if self.kind.is_array() {
            MAX_LAYERS
        } else if self.kind == D3 {
            MAX_3D_SIZE
        } else {
            1
        }
    }

    /// Checks all but the limits, which are no error for a proxy. `size` is as the command has it.
    pub fn shape(self, format: InternalFormat, size: [usize; 3], border: usize) -> Result<Shape> {
        let kind = self.kind;
        require!(border <= usize::from(kind != Rectangle), INVALID_VALUE, "no such border");
        require!(!kind.is_cube() || size[0] == size[1], INVALID_VALUE, "a face must be square");
        require!(kind != CubeArray || size[2].is_multiple_of(6), INVALID_VALUE, "a cube has six faces");
        if let Some(codec) = format.compression {
            let is_volume = kind == D3 && codec.is_bptc();
            require!(
                kind != D3 || is_volume || codec.s3tc().is_some(),
                INVALID_OPERATION,
                "a volume cannot have this format"
            );
            let suits = is_volume || matches!(kind, D2 | Cube | D2Array | CubeArray);
            require!(suits, INVALID_ENUM, "this target cannot be compressed");
            require!(border == 0, INVALID_OPERATION, "a border cannot be compressed");
        }
        require!(format.base.is_color() || kind != D3, INVALID_OPERATION, "a volume cannot hold depths");
        let borders = std::array::from_fn(|axis| if axis < kind.axes() { border } else { 0 });
        Ok(Shape { kind, format, size: oriented(kind, size), borders, has_fixed_samples: true })
    }

    pub fn require_fit(self, shape: Shape) -> Result {
        let limit = self.max_size() >> self.level;
        let limits = [limit, limit, if self.kind.is_array() { MAX_LAYERS } else { limit }];
        let fits = |axis: usize| {
            shape.size[axis].checked_sub(2 * shape.borders[axis]).is_some_and(|side| side <= limits[axis])
        };
        require!((0..3).all(fits), INVALID_VALUE, "a side of this level has 0 to {limit} texels, and its border");
        // One face is of no use without the other five.
        let [width, height, depth] = shape.size;
        let layers = depth * if self.kind.is_multisampled() { SAMPLES as usize } else { faces(self.kind) };
        let copies = if self.is_proxy { PROXY_MARGIN } else { 1 };
        let may_fit = Image::may_fit(shape.format.native_storage(), [width, height, layers * copies]);
        require!(may_fit, OUT_OF_MEMORY, "the level is larger than the machine's memory");
        Ok(())
    }
}

/// All that there is to know of an image but its texels.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub kind: TextureKind,
    pub format: InternalFormat,
    /// With the border. The layers of an array are the last.
    pub size: [usize; 3],
    /// The border along each axis.
    pub borders: [usize; 3],
    /// What the program asked of a multisample texture. Its samples lie at fixed places either way.
    pub has_fixed_samples: bool,
}

impl Shape {
    /// The shape of the next mipmap level, unless this is the last.
    pub fn halved(self) -> Option<Self> {
        let half = |axis: usize| ((self.size[axis] - 2 * self.borders[axis]) / 2).max(1) + 2 * self.borders[axis];
        let size = std::array::from_fn(|axis| if axis < self.kind.axes() { half(axis) } else { self.size[axis] });
        Some(Self { size, ..self }).filter(|next| next.size != self.size && !self.is_empty())
    }

    pub fn is_empty(self) -> bool {
        (0..3).any(|axis| self.size[axis] == 2 * self.borders[axis])
    }

    /// The same shape for its texels, which are not bound to blocks.
    pub fn decoded(self) -> Self {
        Self { format: InternalFormat { compression: None, ..self.format }, ..self }
    }

    /// All of the image, with its border.
    pub fn whole(self) -> render::Region {
        let [width, height, layers] = self.size.map(|side| side as u32);
        render::Region { x: 0, y: 0, layer: 0, width, height, layers }
    }

    /// Checks a part of the image, whose offsets count from inside the border. Both are as the command has them.
    pub fn region(self, offset: [i32; 3], size: [usize; 3]) -> Result<render::Region> {
        let (offset, size) = (oriented(self.kind, offset), oriented(self.kind, size));
        let start = [0, 1, 2].map(|axis| i64::from(offset[axis]) + self.borders[axis] as i64);
        let end = [0, 1, 2].map(|axis| start[axis] + size[axis] as i64);
        let inside = |axis: usize| start[axis] >= 0 && end[axis] <= self.size[axis] as i64;
        require!((0..3).all(inside), INVALID_VALUE, "the region exceeds the image");
        let block = self.format.native_storage().block_size().map(i64::from);
        let on_blocks = |axis: usize| {
            start[axis] % block[axis] == 0 && (end[axis] % block[axis] == 0 || end[axis] == self.size[axis] as i64)
        };
        let aligned = (0..2).all(on_blocks);
        require!(aligned, INVALID_OPERATION, "a compressed image changes by whole blocks");
        let ([x, y, layer], [width, height, layers]) = (start.map(|at| at as u32), size.map(|side| side as u32));
        Ok(render::Region { x, y, layer, width, height, layers })
    }
}
