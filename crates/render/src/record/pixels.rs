//! Records bitmaps and rectangles of pixels.

use std::array::from_fn;

use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::Addressing;
use tilegl_pipeline::color::packed_word;
use tilegl_pipeline::key::PixelsKey;
use tilegl_pipeline::layout::Word;

use super::batch_state::scissored;
use super::renderer::Renderer;
use crate::geometry::{Item, PixelData, Pixels, Rectangle, WindowVertex, varying_of};
use crate::resource::OutOfMemory;

/// What a rectangle costs the geometry of a batch, in primitives.
const RECTANGLE_WORK: u32 = 2;

/// The first pixel whose centre is not below a window coordinate. Text calls this too often for `ceilf`.
#[inline]
fn first_pixel_from(coordinate: f32) -> i32 {
    let truncated = (coordinate - 0.5) as i32;
    truncated.saturating_add(i32::from((truncated as f32) < coordinate - 0.5))
}

impl Renderer {
    /// Draws a rectangle of pixels whose first corner is at `origin`. Of `raster`'s position only z and w count.
    /// An image of 2 GiB or more is refused.
    pub fn draw_pixels(
        &mut self,
        raster: &WindowVertex,
        origin: [f32; 2],
        zoom: [f32; 2],
        pixels: Pixels,
    ) -> Result<(), OutOfMemory> {
        let (key, image) = match pixels {
            Pixels::Bitmap(bitmap) => {
                let corner = origin.map(|at| first_pixel_from(at) as f32);
                self.rectangle(raster, PixelsKey::Bitmap, PixelData::Bitmap(bitmap.clone()), corner, [1.0; 2]);
                return Ok(());
            }
            Pixels::Color(image) => (PixelsKey::Color(image.format()), image),
            Pixels::Depth(image) => (PixelsKey::Depth(image.format()), image),
            Pixels::Stencil(image) => (PixelsKey::Stencil(image.format()), image),
            Pixels::DepthStencil(image) => (PixelsKey::DepthStencil(image.format()), image),
        };
        assert_eq!(matches!(key, PixelsKey::Color(_)), image.format().is_color());
        if image.addressing() != Addressing::Bytes {
            return Err(OutOfMemory);
        }
        self.before_reading(image);
        image.usage.sampled_by.set(self.pass_id);
        self.rectangle(raster, key, PixelData::Image(image.clone()), origin, zoom);
        Ok(())
    }

    fn rectangle(&mut self, raster: &WindowVertex, key: PixelsKey, data: PixelData, origin: [f32; 2], zoom: [f32; 2]) {
        let (size, bytes) = match &data {
            PixelData::Bitmap(bitmap) => (bitmap.size(), bitmap.bytes()),
            PixelData::Image(image) => ([image.width(), image.height()], image.bytes()),
        };
        let first_centres =
            |steps: [u32; 2]| from_fn(|axis| first_pixel_from(origin[axis] + zoom[axis] * steps[axis] as f32));
        let ([x0, y0], [x1, y1]) = (first_centres([0; 2]), first_centres(size));
        self.validate();
        let area = self.pass().area;
        let area = Rect { x0, y0, x1, y1 }.sorted().intersect(scissored(&self.state, area));
        if area.is_empty() || bytes == 0 || self.state.selection.is_some() {
            return;
        }
        let fragment_state = self.record_pixel_state(key);
        let start = self.batch.words.len() as u32;
        self.batch.words.extend(self.kernels.shading(&self.state, true).layout.words().iter().map(
            |&word| match word {
                Word::Float(_) => varying_of(raster, word.slot()).to_bits(),
                Word::TimesW(_) => (varying_of(raster, word.slot()) * raster.position[3]).to_bits(),
                Word::Packed { half, .. } => {
                    packed_word(|channel| varying_of(raster, word.slot() + channel), half.into())
                }
            },
        ));
        let (varyings, [_, _, depth, w]) = (start..self.batch.words.len() as u32, raster.position);
        if let PixelData::Image(image) = &data {
            self.pass().images.push(image.clone());
        }
        let depth = depth * self.state.framebuffer.depth_field().scale();
        let rectangle = Rectangle { fragment_state, data, area, origin, zoom, depth, inverse_w: 1.0 / w, varyings };
        self.batch.items.push(Item::Rectangle(rectangle));
        self.batch_work += RECTANGLE_WORK;
        self.scene_bytes += bytes;
        self.flush_if_full();
    }
}
