//! Copies between images: scaled, flipped, converted and resolved.

use std::sync::Arc;

use tilegl_format::Swizzle;
use tilegl_pipeline::{Filter, Rect};

use crate::resource::Image;

/// Which parts of a depth and stencil pixel are meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspects {
    Depth,
    Stencil,
    Both,
}

/// A copy between two colour images or two depth and stencil images.
///
/// A multisampled source is averaged (of integers, depth and stencil, sample 0 is taken), and a multisampled
/// destination gets every sample set. Pixels whose source lies outside the image are left alone. Source and destination
/// may overlap.
#[derive(Clone)]
pub struct Blit {
    pub source: Arc<Image>,
    pub source_layer: u32,
    /// Either rectangle may have its ends swapped, which flips the copy.
    pub from: Rect,
    pub destination: Arc<Image>,
    pub destination_layer: u32,
    pub to: Rect,
    pub scissor: Option<Rect>,
    pub filter: Filter,
    /// Where each channel of a colour comes from.
    pub channels: Swizzle,
    pub decode_srgb: bool,
    pub encode_srgb: bool,
    pub aspects: Aspects,
}

impl Blit {
    /// An unscaled, unconverted copy of `from` to where (`x`, `y`) is its first pixel.
    pub fn copy(source: &Arc<Image>, from: Rect, destination: &Arc<Image>, x: i32, y: i32) -> Blit {
        Blit {
            source: source.clone(),
            source_layer: 0,
            from,
            destination: destination.clone(),
            destination_layer: 0,
            to: Rect::new(x, y, from.x1.saturating_sub(from.x0), from.y1.saturating_sub(from.y0)),
            scissor: None,
            filter: Filter::Nearest,
            channels: Swizzle::IDENTITY,
            decode_srgb: false,
            encode_srgb: false,
            aspects: Aspects::Both,
        }
    }
}
