//! The one kind of pixel storage, behind windows, renderbuffers and every level of a texture.

use std::ops::Range;

use tilegl_format::Storage;
use tilegl_pipeline::abi::Level;
use tilegl_pipeline::{MAX_SIZE, Rect, SAMPLES};

use super::memory::{ExternalMemory, Memory, OutOfMemory};
use super::usage::Usage;

/// A box of texels inside an image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Region {
    pub x: u32,
    pub y: u32,
    pub layer: u32,
    pub width: u32,
    pub height: u32,
    pub layers: u32,
}

/// Rows of pixels, in one layer or several. Scenes share an image by reference count.
///
/// Whoever owns an image alone fills it through [`Image::row_mut`]. Once it is shared, it is read after
/// [`Renderer::wait_for_writes`](crate::Renderer::wait_for_writes) and changed by [`Renderer::write`](crate::Renderer::write).
pub struct Image {
    format: Storage,
    width: u32,
    height: u32,
    layers: u32,
    multisampled: bool,
    /// Where row 0 starts in the memory.
    origin: usize,
    /// Bytes from a row to the one above it.
    pitch: isize,
    memory: Memory,
    pub(crate) usage: Usage,
}

impl Image {
    /// An image full of zeroes. A side may be 0, or reach two border texels past [`MAX_SIZE`].
    pub fn new(format: Storage, width: u32, height: u32, layers: u32) -> Result<Image, OutOfMemory> {
        Image::allocate(format, [width, height, layers], Memory::zeroed)
    }

    /// An image whose every pixel the caller is about to set. Until then they hold anything.
    pub fn recycled(format: Storage, width: u32, height: u32, layers: u32) -> Result<Image, OutOfMemory> {
        let mut image = Image::allocate(format, [width, height, layers], Memory::recycled)?;
        image.usage.forget_contents();
        Ok(image)
    }

    /// An image of [`SAMPLES`] layers, one for each sample. A [`Blit`](crate::Blit) resolves it.
    pub fn multisampled(format: Storage, width: u32, height: u32) -> Result<Image, OutOfMemory> {
        Ok(Image { multisampled: true, ..Image::new(format, width, height, SAMPLES)? })
    }

    /// A [`Storage::Bgra8`] image in someone else's memory, with unpadded rows and the top one first, as X has them.
    pub fn top_down(memory: Box<dyn ExternalMemory>, width: u32, height: u32) -> Image {
        let (memory, pitch) = (Memory::external(memory), width as usize * 4);
        assert!(width <= MAX_SIZE && height <= MAX_SIZE && memory.len() >= pitch * height as usize);
        let (origin, pitch) = (pitch * height.saturating_sub(1) as usize, -(pitch as isize));
        Image {
            format: Storage::Bgra8,
            width,
            height,
            layers: 1,
            multisampled: false,
            origin,
            pitch,
            memory,
            usage: Usage::default(),
        }
    }

    fn allocate(
        format: Storage,
        [width, height, layers]: [u32; 3],
        source: fn(usize) -> Result<Memory, OutOfMemory>,
    ) -> Result<Image, OutOfMemory> {
        if width.max(height).max(layers) > MAX_SIZE + 2 {
            return Err(OutOfMemory);
        }
        let row = width as usize * format.bytes();
        // The padding holds the seam, and keeps rows a large power of two long out of each other's cache sets.
        let pitch = row + if row >= 512 { 64 } else { format.bytes() };
        if pitch * height as usize * layers as usize > i32::MAX as usize - 128 {
            return Err(OutOfMemory);
        }
        let memory = source(pitch * height as usize * layers as usize)?;
        Ok(Image {
            format,
            width,
            height,
            layers,
            multisampled: false,
            origin: 0,
            pitch: pitch as isize,
            memory,
            usage: Usage::default(),
        })
    }

    pub fn format(&self) -> Storage {
        self.format
    }

    pub fn width(&self) -> u32 {
        self.width
    }

    pub fn height(&self) -> u32 {
        self.height
    }

    pub fn layers(&self) -> u32 {
        self.layers
    }

    pub fn is_multisampled(&self) -> bool {
        self.multisampled
    }

    pub fn rect(&self) -> Rect {
        Rect::new(0, 0, self.width as i32, self.height as i32)
    }

    pub fn region(&self) -> Region {
        Region { x: 0, y: 0, layer: 0, width: self.width, height: self.height, layers: self.layers }
    }

    /// The pixels of one row, aligned to their size.
    pub fn row(&self, y: u32, layer: u32) -> &[u8] {
        self.memory.slice(self.row_offset(y, layer), self.width as usize * self.format.bytes())
    }

    pub fn row_mut(&mut self, y: u32, layer: u32) -> &mut [u8] {
        self.usage.forget_contents();
        self.memory.slice_mut(self.row_offset(y, layer), self.width as usize * self.format.bytes())
    }

    pub(crate) fn samples(&self) -> u32 {
        if self.multisampled { SAMPLES } else { 1 }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.memory.len()
    }

    /// The words of some pixels of a row.
    #[inline]
    pub(crate) fn words(&self, columns: Range<u32>, y: u32, layer: u32) -> &[u32] {
        let (offset, len) = self.span(columns, y, layer);
        bytemuck::cast_slice(self.memory.slice(offset, len))
    }

    /// # Safety
    /// Nothing else may use these pixels while the slice lives.
    #[inline]
    #[expect(unsafe_code, clippy::mut_from_ref)]
    pub(crate) unsafe fn words_mut(&self, columns: Range<u32>, y: u32, layer: u32) -> &mut [u32] {
        let (offset, len) = self.span(columns, y, layer);
        // SAFETY: the caller has the range alone.
        bytemuck::cast_slice_mut(unsafe { self.memory.slice_shared_mut(offset, len) })
    }

    /// Copies each row's first pixel to just after its last, so that one load gets both where a texture repeats.
    #[expect(unsafe_code)]
    pub(crate) fn fill_wrap_column(&self) {
        let bytes = self.format.bytes();
        assert!(self.pitch >= ((self.width as usize + 1) * bytes) as isize);
        for (layer, y) in (0..self.layers).flat_map(|layer| (0..self.height).map(move |y| (layer, y))) {
            // SAFETY: no slice of a row reaches the padding. Kernels may read it meanwhile, but only if it has no weight.
            let seam =
                unsafe { self.memory.slice_shared_mut(self.row_offset(y, layer) + self.width as usize * bytes, bytes) };
            seam.copy_from_slice(&self.row(y, layer)[..bytes]);
        }
    }

    /// The first pixel of an area, which must be inside and not empty, and the bytes from a row to the next.
    pub(crate) fn rows(&self, area: Rect, layer: u32) -> (*mut u8, isize) {
        assert!(self.rect().contains(area) && !area.is_empty());
        let (offset, _) = self.span(area.x0 as u32..area.x1 as u32, area.y0 as u32, layer);
        (self.memory.start().wrapping_add(offset), self.pitch)
    }

    /// The image as kernels read it, which must not be empty. `borders` are the texels that each side has too many.
    pub(crate) fn level(&self, borders: [i32; 3]) -> Level {
        let size: [i32; 3] =
            std::array::from_fn(|axis| [self.width, self.height, self.layers][axis] as i32 - borders[axis]);
        // Offsets from the first row are unsigned.
        let pitch =
            i32::try_from(self.pitch).ok().filter(|&pitch| pitch > 0).expect("the image has rows, bottom first");
        Level {
            texels: self.memory.start().expose_provenance(),
            size,
            last: size.map(|side| side - 1),
            fixed_size: size.map(|side| side as f32 * 256.0),
            pitch: [pitch, pitch * self.height as i32],
            ..Level::default()
        }
    }

    #[inline]
    fn span(&self, columns: Range<u32>, y: u32, layer: u32) -> (usize, usize) {
        assert!(columns.end <= self.width);
        (self.row_offset(y, layer) + columns.start as usize * self.format.bytes(), columns.len() * self.format.bytes())
    }

    #[inline]
    fn row_offset(&self, y: u32, layer: u32) -> usize {
        assert!(y < self.height && layer < self.layers);
        self.origin.wrapping_add_signed((layer as isize * self.height as isize + y as isize) * self.pitch)
    }
}
