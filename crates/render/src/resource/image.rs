//! The one kind of pixel storage, behind windows, renderbuffers and every level of a texture.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_format::Storage;
use tilegl_pipeline::abi::{Addressing, Level};
use tilegl_pipeline::{MAX_SIZE, Rect, SAMPLES};

use super::buffer::Buffer;
use super::memory::{ExternalMemory, Memory, OutOfMemory};
use super::stale_rows::RowRange;
use super::usage::Usage;

/// A gather reaches this far from its base, with room to read a vector there.
const GATHER_BYTES: usize = i32::MAX as usize - 128;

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

/// Rows of pixels, in one layer or several. Its memory stays at one address, and jobs share it by reference count.
///
/// Each sample of each layer is a *slice* of rows. A row of a compressed image is a row of blocks.
///
/// Whoever owns an image alone fills it through [`Image::row_mut`]. Once it is shared, it is read after
/// [`Renderer::wait_for_writes`](crate::Renderer::wait_for_writes) and changed by
/// [`Renderer::write`](crate::Renderer::write).
pub struct Image {
    format: Storage,
    width: u32,
    height: u32,
    layers: u32,
    samples: u32,
    /// The rows of a slice, and the pixels or blocks of a row.
    rows: u32,
    columns: u32,
    /// Where row 0 starts in the memory.
    origin: usize,
    /// Bytes from a row to the one above it.
    pitch: isize,
    memory: Memory,
    pub(crate) usage: SharedUsage,
}

/// Where an image has its [`Usage`]. That belongs to the memory, so a view has that of the image it was made from.
pub(crate) enum SharedUsage {
    Own(Usage),
    Of(Arc<Image>),
}

impl std::ops::Deref for SharedUsage {
    type Target = Usage;

    #[inline]
    fn deref(&self) -> &Usage {
        let mut shared = self;
        loop {
            match shared {
                SharedUsage::Own(usage) => return usage,
                SharedUsage::Of(image) => shared = &image.usage,
            }
        }
    }
}

/// Some layers of an image.
#[derive(Clone)]
pub struct Layers {
    pub image: Arc<Image>,
    pub range: Range<u32>,
}

type Allocate = fn(usize) -> Result<Memory, OutOfMemory>;

impl Image {
    /// An image full of zeroes. A side may be 0, or reach two border texels past [`MAX_SIZE`].
    pub fn new(format: Storage, width: u32, height: u32, layers: u32) -> Result<Image, OutOfMemory> {
        Image::allocate(format, [width, height, layers], 1, Memory::zeroed)
    }

    /// An image whose every pixel the caller is about to set. Until then they hold anything.
    pub fn recycled(format: Storage, width: u32, height: u32, layers: u32) -> Result<Image, OutOfMemory> {
        let mut image = Image::allocate(format, [width, height, layers], 1, Memory::recycled)?;
        image.own_usage().forget_contents(RowRange::ALL);
        Ok(image)
    }

    /// An image of [`SAMPLES`] samples a pixel. A [`Blit`](crate::Blit) resolves it.
    pub fn multisampled(format: Storage, width: u32, height: u32) -> Result<Image, OutOfMemory> {
        Image::multisampled_array(format, width, height, 1)
    }

    pub fn multisampled_array(format: Storage, width: u32, height: u32, layers: u32) -> Result<Image, OutOfMemory> {
        Image::allocate(format, [width, height, layers], SAMPLES, Memory::zeroed)
    }

    /// One row of as many whole texels as a range of a buffer holds. No job may write to it, and no filter read it.
    pub fn of_buffer(format: Storage, buffer: Arc<Buffer>, range: Range<usize>) -> Image {
        let (size, pitch) = ([(range.len() / format.bytes()) as u32, 1, 1], range.len() as isize);
        Image { pitch, ..Image::in_memory(Memory::of_buffer(buffer, range), format, size, 1) }
    }

    /// A [`Storage::Bgra8`] image in someone else's memory, with unpadded rows and the top one first, as X has them.
    pub fn top_down(memory: Box<dyn ExternalMemory>, width: u32, height: u32) -> Image {
        let (memory, pitch) = (Memory::external(memory), width as usize * 4);
        assert!(width <= MAX_SIZE && height <= MAX_SIZE && memory.len() >= pitch * height as usize);
        let origin = pitch * height.saturating_sub(1) as usize;
        Image { origin, pitch: -(pitch as isize), ..Image::in_memory(memory, Storage::Bgra8, [width, height, 1], 1) }
    }

    /// The same memory in another format, whose pixels or blocks have the same size.
    pub fn view(self: &Arc<Image>, format: Storage) -> Arc<Image> {
        assert_eq!((format.bytes(), format.block_size()), (self.format.bytes(), self.format.block_size()));
        let original = if let SharedUsage::Of(original) = &self.usage { original } else { self };
        if format == original.format {
            return original.clone();
        }
        let (memory, usage) = (Memory::of_image(original.clone()), SharedUsage::Of(original.clone()));
        Arc::new(Image { format, memory, usage, ..**original })
    }

    pub(crate) fn is_view(&self) -> bool {
        matches!(self.usage, SharedUsage::Of(_))
    }

    /// Whether two images are one, or views of one.
    #[inline]
    pub fn aliases(&self, other: &Image) -> bool {
        std::ptr::eq::<Usage>(&*self.usage, &*other.usage)
    }

    pub(super) fn memory(&self) -> &Memory {
        &self.memory
    }

    #[inline]
    fn own_usage(&mut self) -> &mut Usage {
        let SharedUsage::Own(usage) = &mut self.usage else { unreachable!("a view never has its memory alone") };
        usage
    }

    /// Whether an image of this size could ever be made: one larger than the machine's memory is refused.
    pub fn may_fit(format: Storage, size: [usize; 3]) -> bool {
        let pixels = size.into_iter().fold(1, |product: u64, side| product.saturating_mul(side as u64));
        let bytes = (pixels / u64::from(format.block_size().into_iter().product::<u32>()))
            .saturating_mul(format.bytes() as u64);
        usize::try_from(bytes).is_ok_and(tilegl_host::memory_limit::may_fit)
    }

    fn allocate(format: Storage, size: [u32; 3], samples: u32, allocate: Allocate) -> Result<Image, OutOfMemory> {
        let [width, height, layers] = size;
        let slices = layers * samples;
        if width.max(height).max(layers) > MAX_SIZE + 2
            || !Image::may_fit(format, [width, height, slices].map(|it| it as usize))
        {
            return Err(OutOfMemory);
        }
        let [columns, rows] = format.blocks([width, height]).map(|side| side as usize);
        let row = columns * format.bytes();
        // The padding holds the wrap column, and keeps rows a large power of two long out of each other's cache sets.
        let pitch = row + if row >= 512 { 64 } else { format.bytes() };
        let memory = allocate(pitch.saturating_mul(rows).saturating_mul(slices as usize))?;
        Ok(Image { pitch: pitch as isize, ..Image::in_memory(memory, format, size, samples) })
    }

    /// An image in this memory. The caller must still set where its rows lie.
    fn in_memory(memory: Memory, format: Storage, [width, height, layers]: [u32; 3], samples: u32) -> Image {
        let ([columns, rows], usage) = (format.blocks([width, height]), SharedUsage::Own(Usage::default()));
        Image { format, width, height, layers, samples, rows, columns, origin: 0, pitch: 0, memory, usage }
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

    pub(crate) fn samples(&self) -> u32 {
        self.samples
    }

    pub fn is_multisampled(&self) -> bool {
        self.samples > 1
    }

    /// From now on several objects hold the image, and each must see what the others write. It is never renamed.
    pub fn share(&self) {
        self.usage.is_shared.store(true, Relaxed);
    }

    pub fn is_shared(&self) -> bool {
        self.usage.is_shared.load(Relaxed)
    }

    pub fn rect(&self) -> Rect {
        Rect::new(0, 0, self.width as i32, self.height as i32)
    }

    pub fn region(&self) -> Region {
        Region { x: 0, y: 0, layer: 0, width: self.width, height: self.height, layers: self.layers }
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.memory.len()
    }

    /// The slices of a layer's samples.
    pub(crate) fn slices(&self, layer: u32) -> Range<u32> {
        layer * self.samples..(layer + 1) * self.samples
    }

    /// One row of a layer's first sample. It is aligned for the format's elements.
    pub fn row(&self, y: u32, layer: u32) -> &[u8] {
        self.span(0..self.columns, y, layer * self.samples)
    }

    pub fn row_mut(&mut self, y: u32, layer: u32) -> &mut [u8] {
        self.own_usage().forget_contents(RowRange::new(y..y + 1, layer..layer + 1));
        let (offset, len) = self.locate(0..self.columns, y, layer * self.samples);
        self.memory.slice_mut(offset, len)
    }

    /// The bytes of some pixels of a row.
    #[inline]
    pub(crate) fn span(&self, columns: Range<u32>, y: u32, slice: u32) -> &[u8] {
        let (offset, len) = self.locate(columns, y, slice);
        self.memory.slice(offset, len)
    }

    /// # Safety
    /// Nothing else may use these pixels while the slice lives.
    #[inline]
    #[expect(unsafe_code, clippy::mut_from_ref)]
    pub(crate) unsafe fn span_mut(&self, columns: Range<u32>, y: u32, slice: u32) -> &mut [u8] {
        let (offset, len) = self.locate(columns, y, slice);
        // SAFETY: the caller has the range alone.
        unsafe { self.memory.slice_shared_mut(offset, len) }
    }

    /// Copies the first pixel of some rows to the padding just after their last, which is called the wrap column. One load
    /// then gets a texel and the one to its right, even where a texture repeats.
    #[expect(unsafe_code)]
    pub(crate) fn fill_wrap_column(&self, rows: RowRange) {
        assert!(self.pitch >= ((self.columns as usize + 1) * self.format.bytes()) as isize);
        let [rows, layers] = rows.within([self.rows, self.layers]);
        let slices = layers.flat_map(|layer| self.slices(layer));
        for (slice, y) in slices.flat_map(|slice| rows.clone().map(move |y| (slice, y))) {
            let (first, (offset, len)) = (self.span(0..1, y, slice), self.locate(0..self.columns, y, slice));
            // SAFETY: no span reaches the padding. Kernels may read it meanwhile, but only if it has no weight.
            unsafe { self.memory.slice_shared_mut(offset + len, first.len()) }.copy_from_slice(first);
        }
    }

    /// The first pixel of an area, which must be inside and not empty, and the bytes from a row to the next.
    pub(crate) fn first_pixel(&self, area: Rect, slice: u32) -> (*mut u8, isize) {
        assert!(self.rect().contains(area) && !area.is_empty() && self.format.compression().is_none());
        let (offset, _) = self.locate(area.columns(), area.y0 as u32, slice);
        (self.memory.start().wrapping_add(offset), self.pitch)
    }

    /// How kernels must address it, and any smaller image of its format.
    pub fn addressing(&self) -> Addressing {
        match self.format.compression() {
            Some(_) => Addressing::Blocks,
            None if self.is_within_one_gather() => Addressing::Bytes,
            None => Addressing::Slabs,
        }
    }

    pub(crate) fn is_within_one_gather(&self) -> bool {
        self.bytes() <= GATHER_BYTES
    }

    /// The image as kernels read it, which must not be empty. `borders` are the texels that each side has too many.
    pub(crate) fn level(&self, addressing: Addressing, borders: [i32; 3]) -> Level {
        self.level_of(0..self.layers, addressing, borders)
    }

    /// The same for some of its layers.
    pub(crate) fn level_of(&self, layers: Range<u32>, addressing: Addressing, borders: [i32; 3]) -> Level {
        assert!(layers.end <= self.layers);
        let size: [i32; 3] =
            std::array::from_fn(|axis| [self.width, self.height, layers.len() as u32][axis] as i32 - borders[axis]);
        let row_bytes =
            i32::try_from(self.pitch).ok().filter(|&pitch| pitch > 0).expect("the image has rows, bottom first");
        let pitch = match addressing {
            Addressing::Bytes => [row_bytes, row_bytes * self.rows as i32],
            Addressing::Blocks => [1 << 16, 0],
            Addressing::Slabs => [1, self.rows as i32],
        };
        Level {
            texels: self.memory.start().expose_provenance() + self.layer_offset(layers.start),
            size,
            last: size.map(|side| side - 1),
            fixed_size: size.map(|side| side as f32 * 256.0),
            pitch,
            row_bytes,
            slab_shift: (GATHER_BYTES / row_bytes as usize).ilog2() as i32,
            _padding: Default::default(),
        }
    }

    /// The bytes from the start of the first layer to that of another.
    pub(crate) fn layer_offset(&self, layer: u32) -> usize {
        self.locate(0..0, 0, layer * self.samples).0
    }

    /// The offset and the length of a span.
    #[inline]
    fn locate(&self, columns: Range<u32>, y: u32, slice: u32) -> (usize, usize) {
        assert!(columns.end <= self.columns && y < self.rows && slice < self.layers * self.samples);
        let row = self.origin.wrapping_add_signed((slice as isize * self.rows as isize + y as isize) * self.pitch);
        (row + columns.start as usize * self.format.bytes(), columns.len() * self.format.bytes())
    }
}

impl Region {
    /// The same part of an image, counted in the blocks of its format. It must start at a block.
    pub fn in_blocks(self, format: Storage) -> Region {
        let [[x, y], [width, height]] = [[self.x, self.y], [self.width, self.height]].map(|it| format.blocks(it));
        Region { x, y, width, height, ..self }
    }

    pub fn is_empty(self) -> bool {
        [self.width, self.height, self.layers].contains(&0)
    }
}
