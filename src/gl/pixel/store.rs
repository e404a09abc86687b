//! Finds pixels in the program's memory or in a pixel buffer, by the storage modes (OpenGL 2.1, section 3.6.4).
#![allow(unsafe_code)]

use super::Source;
use crate::gl::buffer::Binding;
use crate::gl::list::Keep;
use crate::gl::prelude::*;
use crate::gl::texture::InternalFormat;
use render::Buffer;
use std::ops::Range;
use tilegl_format::{Compression, DataType, Format, Layout, PixelType, Store};

gl_enum! {
    Format: ColorIndex = COLOR_INDEX, Stencil = STENCIL_INDEX, Depth = DEPTH_COMPONENT, DepthStencil = DEPTH_STENCIL,
    Red = RED, Green = GREEN, Blue = BLUE, Alpha = ALPHA, Rg = RG, Rgb = RGB, Bgr = BGR, Rgba = RGBA, Bgra = BGRA,
    Abgr = ABGR_EXT, Luminance = LUMINANCE, LuminanceAlpha = LUMINANCE_ALPHA,
}
gl_enum! {
    DataType: Bitmap = BITMAP, U8 = UNSIGNED_BYTE, I8 = BYTE, U16 = UNSIGNED_SHORT, I16 = SHORT, U32 = UNSIGNED_INT,
    I32 = INT, F16 = HALF_FLOAT, F32 = FLOAT, Packed332 = UNSIGNED_BYTE_3_3_2, Packed233Rev = UNSIGNED_BYTE_2_3_3_REV,
    Packed565 = UNSIGNED_SHORT_5_6_5, Packed565Rev = UNSIGNED_SHORT_5_6_5_REV, Packed4444 = UNSIGNED_SHORT_4_4_4_4,
    Packed4444Rev = UNSIGNED_SHORT_4_4_4_4_REV, Packed5551 = UNSIGNED_SHORT_5_5_5_1,
    Packed1555Rev = UNSIGNED_SHORT_1_5_5_5_REV, Packed8888 = UNSIGNED_INT_8_8_8_8,
    Packed8888Rev = UNSIGNED_INT_8_8_8_8_REV, Packed1010102 = UNSIGNED_INT_10_10_10_2,
    Packed2101010Rev = UNSIGNED_INT_2_10_10_10_REV, Packed248 = UNSIGNED_INT_24_8,
    PackedFloats = UNSIGNED_INT_10F_11F_11F_REV, SharedExponent = UNSIGNED_INT_5_9_9_9_REV,
    FloatAndStencil = FLOAT_32_UNSIGNED_INT_24_8_REV,
}

const UNPACK: usize = 0;
const PACK: usize = 1;

state_group! {
    /// Pairs hold the mode for unpacking, then that for packing.
    PixelStore;
    alignment: [i32; 2] = [4; 2] => params([UNPACK_ALIGNMENT, PACK_ALIGNMENT], value_if(|n| [1, 2, 4, 8].contains(&n))),
    swap_bytes: [bool; 2] = [false; 2] => params([UNPACK_SWAP_BYTES, PACK_SWAP_BYTES]),
    lsb_first: [bool; 2] = [false; 2] => params([UNPACK_LSB_FIRST, PACK_LSB_FIRST]),
    row_length: [i32; 2] = [0; 2] => params([UNPACK_ROW_LENGTH, PACK_ROW_LENGTH], non_negative),
    image_height: [i32; 2] = [0; 2] => params([UNPACK_IMAGE_HEIGHT, PACK_IMAGE_HEIGHT], non_negative),
    skip_pixels: [i32; 2] = [0; 2] => params([UNPACK_SKIP_PIXELS, PACK_SKIP_PIXELS], non_negative),
    skip_rows: [i32; 2] = [0; 2] => params([UNPACK_SKIP_ROWS, PACK_SKIP_ROWS], non_negative),
    skip_images: [i32; 2] = [0; 2] => params([UNPACK_SKIP_IMAGES, PACK_SKIP_IMAGES], non_negative),
    block_width: [i32; 2] = [0; 2] => params([UNPACK_COMPRESSED_BLOCK_WIDTH, PACK_COMPRESSED_BLOCK_WIDTH], non_negative),
    block_height: [i32; 2] = [0; 2] => params([UNPACK_COMPRESSED_BLOCK_HEIGHT, PACK_COMPRESSED_BLOCK_HEIGHT], non_negative),
    block_depth: [i32; 2] = [0; 2] => params([UNPACK_COMPRESSED_BLOCK_DEPTH, PACK_COMPRESSED_BLOCK_DEPTH], non_negative),
    block_bytes: [i32; 2] = [0; 2] => params([UNPACK_COMPRESSED_BLOCK_SIZE, PACK_COMPRESSED_BLOCK_SIZE], non_negative),
    invert: bool = false => param(PACK_INVERT_MESA),
    unpack_buffer: Binding = Binding::default(),
    pack_buffer: Binding = Binding::default(),
}

impl PixelStore {
    fn layout(&self, direction: usize, pixel: PixelType, size: [usize; 3], dims: usize) -> Result<Layout> {
        let store = Store {
            swap_bytes: self.swap_bytes[direction],
            lsb_first: self.lsb_first[direction],
            row_length: self.row_length[direction] as u32,
            image_height: if dims == 3 { self.image_height[direction] as u32 } else { 0 },
            skip_pixels: self.skip_pixels[direction] as u32,
            skip_rows: self.skip_rows[direction] as u32,
            skip_images: if dims == 3 { self.skip_images[direction] as u32 } else { 0 },
            alignment: self.alignment[direction] as u32,
            invert: self.invert && direction == PACK,
        };
        Layout::new(pixel, size, store).ok_or_else(|| gl_error!(INVALID_VALUE, "the image exceeds the address space"))
    }

    /// Where the blocks of a compressed image lie, each taken as one pixel. The storage modes apply along the axes for
    /// which the program has said how large a block is (OpenGL 4.6, section 8.7).
    fn block_layout(&self, direction: usize, codec: Compression, size: [usize; 3], dims: usize) -> Result<Layout> {
        let given = [self.block_width, self.block_height, self.block_depth].map(|side| side[direction] as u32);
        let axes = given.iter().take(dims).take_while(|&&side| side > 0 && self.block_bytes[direction] > 0).count();
        let in_blocks =
            |mode: [i32; 2], axis: usize| if axis < axes { (mode[direction] as u32).div_ceil(given[axis]) } else { 0 };
        let skips = [self.skip_pixels, self.skip_rows, self.skip_images];
        let is_aligned = (0..axes).all(|axis| (skips[axis][direction] as u32).is_multiple_of(given[axis]));
        require!(is_aligned, INVALID_OPERATION, "only whole blocks can be skipped");
        let [skip_pixels, skip_rows, skip_images] = [0, 1, 2].map(|axis| in_blocks(skips[axis], axis));
        let (row_length, image_height) = (in_blocks(self.row_length, 0), in_blocks(self.image_height, 1));
        let store = Store { row_length, image_height, skip_pixels, skip_rows, skip_images, ..Store::default() };
        let block = PixelType::plain(if codec.block_bytes() == 8 { Format::Rg } else { Format::Rgba }, DataType::U32);
        let [across, up] = codec.block_size().map(|side| side as usize);
        let layout = Layout::new(block, [size[0].div_ceil(across), size[1].div_ceil(up), size[2]], store);
        layout.ok_or_else(|| gl_error!(INVALID_VALUE, "the image exceeds the address space"))
    }
}

/// The format that has the same components as one of integers.
pub(super) fn without_integer(format: u32) -> Option<u32> {
    Some(match format {
        RED_INTEGER..=ALPHA_INTEGER => format - RED_INTEGER + RED,
        RG_INTEGER => RG,
        RGB_INTEGER => RGB,
        RGBA_INTEGER => RGBA,
        BGR_INTEGER => BGR,
        BGRA_INTEGER => BGRA,
        LUMINANCE_INTEGER_EXT => LUMINANCE,
        LUMINANCE_ALPHA_INTEGER_EXT => LUMINANCE_ALPHA,
        _ => return None,
    })
}

pub fn require_pixel_format(format: u32) -> Result<Format> {
    without_integer(format).unwrap_or(format).convert()
}

pub fn data_type(kind: u32) -> Result<DataType> {
    if kind == HALF_FLOAT_OES { Ok(DataType::F16) } else { kind.convert() }
}

pub fn pixel_type(name: u32, kind: u32) -> Result<PixelType> {
    let (format, data, is_integer) = (require_pixel_format(name)?, data_type(kind)?, without_integer(name).is_some());
    let pixel = PixelType::new(format, data).filter(|_| !(is_integer && data.is_float()));
    pixel.map(|pixel| PixelType { is_integer, ..pixel }).ok_or_else(|| {
        let is_unpacked_float = matches!(data, DataType::F16 | DataType::F32);
        let is_unknown = data == DataType::Bitmap || format == Format::DepthStencil || is_integer && is_unpacked_float;
        let code = if is_unknown { INVALID_ENUM } else { INVALID_OPERATION };
        GlError::new(code, format_args!("{} cannot hold {}", Named(kind), Named(name)))
    })
}

pub fn sizes([width, height, depth]: [i32; 3]) -> Result<[usize; 3]> {
    Ok([width.convert()?, height.convert()?, depth.convert()?])
}

/// The range of a pixel buffer of `size` bytes that a command uses.
pub(super) fn buffer_range(size: usize, offset: usize, len: usize, alignment: usize) -> Result<Range<usize>> {
    require!(
        offset.is_multiple_of(alignment.min(4)),
        INVALID_OPERATION,
        "the offset is not a multiple of the type's size"
    );
    require!(len == 0 || offset <= size && len <= size - offset, INVALID_OPERATION, "the pixel buffer is too small");
    Ok(if len == 0 { 0..0 } else { offset..offset + len })
}

/// Bytes to be unpacked.
#[derive(Clone)]
pub enum Bytes {
    /// Good only until the command returns.
    Program(&'static [u8]),
    Shared(Arc<Buffer>, Range<usize>),
}

impl std::ops::Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Program(bytes) => bytes,
            Self::Shared(buffer, range) => &buffer.bytes()[range.clone()],
        }
    }
}

impl Bytes {
    /// A copy that a display list can keep.
    fn shared(self) -> Result<Self> {
        Ok(Self::Shared(Arc::new(Buffer::from_bytes(&self)?), 0..self.len()))
    }
}

/// What a display list found when it was compiled: the data, none for a null pointer, or an error.
type Kept<T> = Option<Arc<Result<Option<T>>>>;

/// The arguments that describe an image to be unpacked.
#[derive(Clone)]
pub struct ClientImage {
    pub dims: usize,
    size: [i32; 3],
    format: u32,
    kind: u32,
    pointer: RawIn<u8>,
    kept: Kept<(Layout, Bytes)>,
}

impl ClientImage {
    /// # Safety
    /// Unless an unpack buffer is bound, the pointer must be null or good for such an image under the storage modes.
    pub unsafe fn new<const N: usize>(size: [i32; N], format: u32, kind: u32, pointer: RawIn<u8>) -> Self {
        let size = std::array::from_fn(|axis| size.get(axis).copied().unwrap_or(1));
        Self { dims: N, size, format, kind, pointer, kept: None }
    }

    /// The format and the type, as the program named them.
    pub fn enums(&self) -> [u32; 2] {
        [self.format, self.kind]
    }

    /// The same pixels under another name for their format, which must give them the same size.
    pub(in crate::gl) fn with_format(self, format: u32) -> Self {
        Self { format, ..self }
    }

    pub fn size(&self) -> Result<[usize; 3]> {
        sizes(self.size)
    }

    pub fn pixel_type(&self) -> Result<PixelType> {
        pixel_type(self.format, self.kind)
    }
}

impl Keep for ClientImage {
    fn keep(self, gl: &Context) -> Result<Self> {
        let found = gl.find_pixels(&self);
        let kept = found.and_then(|found| found.map(|(layout, bytes)| Ok((layout, bytes.shared()?))).transpose());
        Ok(Self { kept: Some(Arc::new(kept)), ..self })
    }
}

/// The arguments that describe a table of values, or the blocks of a compressed image.
#[derive(Clone)]
pub struct ClientBytes {
    pub len: i64,
    pointer: RawIn<u8>,
    /// For blocks: the image's format, its size and its dimensions.
    image: Option<(u32, [i32; 3], usize)>,
    kept: Kept<Bytes>,
}

impl ClientBytes {
    /// # Safety
    /// Unless an unpack buffer is bound, the pointer must be null or good for `count` values.
    pub unsafe fn new<T: Copy + Default>(count: i32, pointer: RawIn<T>) -> Self {
        Self { len: i64::from(count) * size_of::<T>() as i64, pointer: pointer.cast(), image: None, kept: None }
    }

    /// # Safety
    /// As for [`ClientBytes::new`]. If the program has given the size of a block, the pointer must instead be good for
    /// such an image under the storage modes.
    pub unsafe fn blocks<const N: usize>(size: [i32; N], format: u32, len: i32, pointer: RawIn<u8>) -> Self {
        let size = std::array::from_fn(|axis| size.get(axis).copied().unwrap_or(1));
        Self { len: len.into(), pointer, image: Some((format, size, N)), kept: None }
    }
}

impl Keep for ClientBytes {
    fn keep(self, gl: &Context) -> Result<Self> {
        let kept = gl.unpack_bytes(&self).and_then(|found| found.map(Bytes::shared).transpose());
        Ok(Self { kept: Some(Arc::new(kept)), ..self })
    }
}

/// The arguments that describe the value of a clear. Neither the storage modes nor the unpack buffer apply to it.
#[derive(Clone)]
pub struct ClientPixel {
    format: u32,
    /// Without bytes it stands for zeroes.
    found: Result<(PixelType, Option<Bytes>)>,
}

impl Keep for ClientPixel {}

impl ClientPixel {
    /// # Safety
    /// The pointer must be null, or good for one pixel of this format and type.
    pub unsafe fn new(format: u32, kind: u32, pointer: RawIn<u8>) -> Self {
        let read = |pixel: PixelType| {
            // SAFETY: the caller vouches for the pixel, which is copied at once.
            let bytes = || unsafe { pointer.bytes(pixel.bits().div_ceil(8)) }.map(Bytes::Program)?.shared();
            Ok((pixel, (!pointer.is_null()).then(bytes).transpose()?))
        };
        Self { format, found: pixel_type(format, kind).and_then(read) }
    }

    pub fn format(&self) -> Result<Format> {
        require_pixel_format(self.format)
    }

    pub fn pixel_type(&self) -> Result<PixelType> {
        self.found.clone().map(|(pixel, _)| pixel)
    }

    /// Its bytes as a texel of an uncompressed format.
    pub(in crate::gl) fn stored_as(&self, format: InternalFormat) -> Result<Vec<u8>> {
        let ((pixel, bytes), mut texel) = (self.found.clone()?, vec![0; format.storage.bytes()]);
        if let Some((layout, bytes)) = Layout::new(pixel, [1; 3], Store::default()).zip(bytes) {
            Source::client(layout, bytes).storer(format.storage, format.base.stored())?(0, 0, &mut texel);
        }
        Ok(texel)
    }
}

impl Context {
    pub(crate) fn pixel_store(&mut self, pname: u32, params: Params) -> Result {
        self.store.set(pname, params).map(drop)
    }

    /// # Safety
    /// Unless an unpack buffer is bound, the pointer must be null or good for `len` bytes until the command returns.
    unsafe fn find_bytes(&self, pointer: RawIn<u8>, len: usize, alignment: usize) -> Result<Option<Bytes>> {
        let Some(buffer) = &*self.store.unpack_buffer else {
            // SAFETY: the caller vouches for the length.
            return (!pointer.is_null()).then(|| unsafe { pointer.bytes(len) }.map(Bytes::Program)).transpose();
        };
        let store = buffer.contents()?.store;
        let range = buffer_range(store.size(), pointer.address(), len, alignment)?;
        Ok(Some(Bytes::Shared(store, range)))
    }

    pub(super) fn find_pixels(&self, image: &ClientImage) -> Result<Option<(Layout, Bytes)>> {
        if let Some(kept) = &image.kept {
            return (**kept).clone();
        }
        let size = image.size()?;
        let layout = self.store.layout(UNPACK, image.pixel_type()?, size, image.dims)?;
        // SAFETY: that is the extent of the image for which the caller of `ClientImage::new` has vouched.
        let bytes = unsafe { self.find_bytes(image.pointer, layout.extent, layout.pixel.data.bytes()) }?;
        Ok(bytes.map(|bytes| (layout, bytes)))
    }

    /// `None` if the program passed no data.
    pub(in crate::gl) fn unpack(&self, image: &ClientImage) -> Result<Option<Source>> {
        Ok(self.find_pixels(image)?.map(|(layout, bytes)| Source::client(layout, bytes)))
    }

    pub(in crate::gl) fn unpack_bytes(&self, data: &ClientBytes) -> Result<Option<Bytes>> {
        if let Some(kept) = &data.kept {
            return (**kept).clone();
        }
        if let Some((format, size, dims)) = data.image.filter(|_| self.store.block_bytes[UNPACK] > 0)
            && let Some(codec) = InternalFormat::new(format).and_then(|format| format.compression)
            && usize::try_from(data.len) == Ok(codec.bytes(sizes(size)?))
        {
            return self.gather_blocks(data, self.store.block_layout(UNPACK, codec, sizes(size)?, dims)?);
        }
        // SAFETY: that is the length for which the caller of `ClientBytes::new` has vouched.
        unsafe { self.find_bytes(data.pointer, (data.len as isize).convert()?, 1) }
    }

    /// A copy of an image's blocks, with nothing between their rows.
    fn gather_blocks(&self, data: &ClientBytes, layout: Layout) -> Result<Option<Bytes>> {
        // SAFETY: that is the extent of the image for which the caller of `ClientBytes::blocks` has vouched.
        let Some(bytes) = unsafe { self.find_bytes(data.pointer, layout.extent, 1) }? else { return Ok(None) };
        let (mut blocks, [across, rows, _]) = (Buffer::zeroed(data.len as usize)?, layout.size);
        for (number, row) in blocks.bytes_mut().chunks_exact_mut((across * layout.pixel.bits() / 8).max(1)).enumerate()
        {
            row.copy_from_slice(&bytes[layout.row(number % rows, number / rows)]);
        }
        Ok(Some(Bytes::Shared(Arc::new(blocks), 0..data.len as usize)))
    }

    pub(in crate::gl) fn pack_block_layout(&self, codec: Compression, size: [usize; 3], dims: usize) -> Result<Layout> {
        self.store.block_layout(PACK, codec, size, dims)
    }

    pub(in crate::gl) fn pack_layout(&self, pixel: PixelType, size: [usize; 3], dims: usize) -> Result<Layout> {
        self.store.layout(PACK, pixel, size, dims)
    }
}
