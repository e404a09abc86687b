//! The buffers and images that shaders load from and store to.

use std::ops::Range;
use std::sync::Arc;

use tilegl_format::Storage;
use tilegl_pipeline::image::{ImageDescriptor, ImageKey, ImageShape, PIECE_ROWS};

use super::buffer::Buffer;
use super::image::{Image, Layers};
use crate::schedule::Dependencies;

/// The bytes of a storage block, or of a buffer of atomic counters.
#[derive(Clone)]
pub struct StorageBlock {
    pub buffer: Arc<Buffer>,
    /// It lies in the buffer.
    pub range: Range<usize>,
    pub is_written: bool,
}

impl PartialEq for StorageBlock {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.buffer, &other.buffer) && (&self.range, self.is_written) == (&other.range, other.is_written)
    }
}

/// Where the texels of an image unit are.
#[derive(Clone)]
pub enum Texels {
    /// The layers of each part in turn. All parts have one size and one format, and as many layers.
    Layers(Vec<Layers>),
    Buffer(Arc<Buffer>, Range<usize>),
}

impl PartialEq for Texels {
    fn eq(&self, other: &Self) -> bool {
        let is_same =
            |(one, other): (&Layers, &Layers)| Arc::ptr_eq(&one.image, &other.image) && one.range == other.range;
        match (self, other) {
            (Texels::Layers(one), Texels::Layers(other)) => {
                one.len() == other.len() && one.iter().zip(other).all(is_same)
            }
            (Texels::Buffer(one, range), Texels::Buffer(other, its)) => Arc::ptr_eq(one, other) && range == its,
            _ => false,
        }
    }
}

/// What an image unit shows to a shader.
#[derive(Clone, PartialEq)]
pub struct ImageView {
    pub texels: Texels,
    /// What the shader takes the texels for.
    pub format: Storage,
    pub shape: ImageShape,
    pub is_written: bool,
}

/// An [`ImageView`] as kernels see it.
pub struct ShaderImage {
    pub view: ImageView,
    pub(crate) key: ImageKey,
    pub(crate) descriptor: ImageDescriptor,
    /// What the descriptor of a split image points to.
    _pieces: Box<[usize]>,
}

impl ShaderImage {
    /// None if the view has no texel, or if its format has another size than that of its images.
    pub fn new(view: ImageView) -> Option<Arc<ShaderImage>> {
        let (format, shape) = (view.format, view.shape);
        let mut key = ImageKey { format, is_swapped: false, shape, is_multisampled: false, is_split: false };
        let mut pieces = Box::default();
        let descriptor = match &view.texels {
            Texels::Buffer(buffer, range) => {
                let (texels, size) = (buffer.address() + range.start, [(range.len() / format.bytes()) as u32, 1, 1]);
                ImageDescriptor { texels, size, samples: 1, row_bytes: 0, slice_step: 0 }
            }
            Texels::Layers(parts) => {
                let Layers { image, range } = parts.first()?;
                let size = [image.width(), image.height(), (parts.len() * range.len()) as u32];
                if size.contains(&0) || image.format().bytes() != format.bytes() {
                    return None;
                }
                (key.is_swapped, key.is_multisampled) = (image.format() == Storage::Bgra8, image.is_multisampled());
                key.is_split = parts.len() > 1 || !image.is_within_one_gather();
                let (first, row_bytes) = image.first_pixel(image.rect(), image.slices(range.start).start);
                let (texels, slice_step) = if key.is_split {
                    pieces = parts.iter().flat_map(pieces_of).collect();
                    (pieces.as_ptr().expose_provenance(), image.height().div_ceil(PIECE_ROWS))
                } else {
                    (first.expose_provenance(), row_bytes as u32 * image.height())
                };
                ImageDescriptor { texels, size, samples: image.samples(), row_bytes: row_bytes as u32, slice_step }
            }
        };
        (descriptor.size[0] > 0).then(|| Arc::new(ShaderImage { view, key, descriptor, _pieces: pieces }))
    }

    pub(crate) fn images(&self) -> impl Iterator<Item = &Arc<Image>> {
        let parts = if let Texels::Layers(parts) = &self.view.texels { &parts[..] } else { &[] };
        parts.iter().map(|part| &part.image)
    }
}

fn pieces_of(Layers { image, range }: &Layers) -> impl Iterator<Item = usize> {
    range.clone().flat_map(|layer| image.slices(layer)).flat_map(move |slice| {
        let rows = (0..image.height()).step_by(PIECE_ROWS as usize);
        rows.map(move |y| image.span(0..1, y, slice).as_ptr().expose_provenance())
    })
}

/// What the shaders of a job may load and store, each with whether they may store to it.
#[derive(Clone, Default)]
pub struct MemoryUses {
    buffers: Vec<(Arc<Buffer>, bool)>,
    images: Vec<(Arc<Image>, bool)>,
    /// These hold the tables that kernels read.
    shader_images: Vec<Arc<ShaderImage>>,
    is_written: bool,
}

/// A long pass may name very many, so only the last few are searched for one that is there already.
const SEARCHED: usize = 32;

fn add<T>(list: &mut Vec<(Arc<T>, bool)>, shared: &Arc<T>, is_written: bool) {
    match list.iter_mut().rev().take(SEARCHED).find(|it| Arc::ptr_eq(&it.0, shared)) {
        Some(found) => found.1 |= is_written,
        None => list.push((shared.clone(), is_written)),
    }
}

impl MemoryUses {
    pub fn add_block(&mut self, block: &StorageBlock) {
        add(&mut self.buffers, &block.buffer, block.is_written);
        self.is_written |= block.is_written;
    }

    pub fn add_image(&mut self, image: &Arc<ShaderImage>) {
        if self.shader_images.iter().rev().take(SEARCHED).any(|own| Arc::ptr_eq(own, image)) {
            return;
        }
        let is_written = image.view.is_written;
        if let Texels::Buffer(buffer, _) = &image.view.texels {
            add(&mut self.buffers, buffer, is_written);
        }
        image.images().for_each(|image| add(&mut self.images, image, is_written));
        self.shader_images.push(image.clone());
        self.is_written |= is_written;
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.buffers.is_empty() && self.images.is_empty()
    }

    #[inline]
    pub fn is_written(&self) -> bool {
        self.is_written
    }

    #[inline]
    pub fn has_buffer(&self, buffer: &Arc<Buffer>) -> bool {
        self.buffers.iter().rev().any(|it| Arc::ptr_eq(&it.0, buffer))
    }

    #[inline]
    pub fn has_image(&self, image: &Image) -> bool {
        self.images.iter().any(|it| it.0.aliases(image))
    }

    #[inline]
    pub fn writes_image(&self, image: &Image) -> bool {
        self.images.iter().any(|(own, is_written)| *is_written && own.aliases(image))
    }

    pub fn declare(&self, dependencies: &mut Dependencies) {
        for (buffer, is_written) in &self.buffers {
            if *is_written { dependencies.writes(&buffer.hazards) } else { dependencies.reads(&buffer.hazards) }
        }
        for (image, is_written) in &self.images {
            if *is_written { image.usage.declare_write(dependencies) } else { image.usage.declare_read(dependencies) }
        }
    }

    /// The job calls this once it may run.
    pub fn forget_contents(&self) {
        let written = self.images.iter().filter(|(_, is_written)| *is_written);
        written.for_each(|(image, _)| image.usage.forget_clear_values());
    }
}
