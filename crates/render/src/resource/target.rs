//! The images that draws go to.

use std::sync::Arc;

use tilegl_format::Base;
use tilegl_pipeline::state::{ColorFormat, Framebuffer};
use tilegl_pipeline::{COLOR_TARGETS, Rect};

use super::image::Image;

/// One layer of an image, or all the samples of a multisampled one.
#[derive(Clone)]
pub struct Attachment {
    pub image: Arc<Image>,
    pub layer: u32,
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.image, &other.image) && self.layer == other.layer
    }
}

#[derive(Clone, PartialEq)]
pub struct ColorTarget {
    pub attachment: Attachment,
    /// Blending takes a missing alpha as 1.
    pub components: Base,
    /// Whether colours are blended in linear space and stored as sRGB.
    pub srgb: bool,
}

/// Drawing stays inside the smallest of the images. Either all are multisampled or none is.
#[derive(Clone, Default, PartialEq)]
pub struct Target {
    /// The draw buffers. Each gets the fragment's colour, unless a shader gives each its own.
    pub colors: [Option<ColorTarget>; COLOR_TARGETS],
    pub depth: Option<Attachment>,
    /// It may be the same attachment as the depth, or another.
    pub stencil: Option<Attachment>,
    /// Whether the colour buffers hold indices.
    pub indexed: bool,
    /// For a layered target, whose first layer is the above: the others. Each has the same buffers, with the same sizes
    /// and formats. A clear reaches them all, and a geometry shader chooses among them.
    pub further_layers: Option<Arc<[Target]>>,
    /// For a target with no images: its area, and the samples in a pixel.
    pub bare: Option<(Rect, u32)>,
}

impl Target {
    pub(crate) fn attachments(&self) -> impl Iterator<Item = &Attachment> {
        self.colors.iter().flatten().map(|color| &color.attachment).chain(&self.depth).chain(&self.stencil)
    }

    /// Whether an image is attached to any layer.
    pub(crate) fn holds(&self, image: &Arc<Image>) -> bool {
        self.attachments().any(|attachment| attachment.image.aliases(image))
            || self.further_layers.as_ref().is_some_and(|layers| layers.iter().any(|layer| layer.holds(image)))
    }

    /// What kernels need to know of it.
    pub(crate) fn formats(&self) -> Framebuffer {
        let color = |ColorTarget { attachment, components, srgb }: &ColorTarget| ColorFormat {
            format: attachment.image.format(),
            components: *components,
            srgb: *srgb,
        };
        let [depth, stencil] = [&self.depth, &self.stencil].map(|buffer| Some(buffer.as_ref()?.image.format()));
        let colors = self.colors.each_ref().map(|target| target.as_ref().map(color));
        let is_depth_stencil_packed = self.depth.is_some() && self.depth == self.stencil;
        let (indexed, samples, is_layered) = (self.indexed, self.samples(), self.further_layers.is_some());
        let height = self.attachments().map(|attachment| attachment.image.height()).min();
        let height = height.or(self.bare.map(|(area, _)| area.y1 as u32)).unwrap_or(0);
        Framebuffer { colors, depth, stencil, is_depth_stencil_packed, indexed, samples, is_layered, height }
    }

    #[inline]
    pub(crate) fn samples(&self) -> u32 {
        let of_images = self.attachments().next().map(|attachment| attachment.image.samples());
        of_images.or(self.bare.map(|(_, samples)| samples)).unwrap_or(1)
    }
}
