//! The caller's buffer as the output of a surface. It is written only when the context is flushed or released.
#![allow(unsafe_code)]

use std::ffi::c_void;

use parking_lot::{Mutex, MutexGuard};
use tilegl_format::{Channel, Conversion, DataType, Format, PixelType, Storage, Swizzle};
use tilegl_render::{MAX_SIZE, Rect, Renderer};

use crate::gl::drawable::Precision;
use crate::gl::enums as gl;
use crate::window::surface::{Output, SurfaceImage};

const BGRA: u32 = 0x1;
const ARGB: u32 = 0x2;
const BGR: u32 = 0x4;
pub const RGB_565: u32 = 0x5;
pub const PACKED_565: u32 = gl::UNSIGNED_SHORT_5_6_5;

/// The GL format that an OSMesa format is written as, after a reordering of the channels.
fn channels(format: u32) -> Option<(Format, Swizzle)> {
    Some(match format {
        gl::RGBA => (Format::Rgba, Swizzle::IDENTITY),
        BGRA => (Format::Bgra, Swizzle::IDENTITY),
        ARGB => (Format::Rgba, Swizzle([Channel::Alpha, Channel::Red, Channel::Green, Channel::Blue])),
        gl::RGB | RGB_565 => (Format::Rgb, Swizzle::IDENTITY),
        BGR => (Format::Bgr, Swizzle::IDENTITY),
        gl::COLOR_INDEX => (Format::Red, Swizzle::IDENTITY),
        _ => return None,
    })
}

/// `None` if there is no such format.
pub fn has_alpha(format: u32) -> Option<bool> {
    channels(format).map(|(format, _)| format.channels().len() == 4)
}

/// What `OSMesaMakeCurrent` says about a buffer.
#[derive(Clone, Copy)]
pub struct Layout {
    address: usize,
    pub size: [u32; 2],
    pub kind: u32,
    pixel: PixelType,
    order: Swizzle,
}

impl Layout {
    pub fn new(start: *mut c_void, format: u32, kind: u32, size: [i32; 2]) -> Option<Self> {
        let data = match (format, kind) {
            (RGB_565, PACKED_565) => DataType::Packed565,
            (RGB_565, _) => return None,
            (_, gl::UNSIGNED_BYTE) => DataType::U8,
            (gl::COLOR_INDEX, _) => return None,
            (_, gl::UNSIGNED_SHORT) => DataType::U16,
            (_, gl::FLOAT) => DataType::F32,
            _ => return None,
        };
        let (format, order) = channels(format)?;
        let (address, size, pixel) =
            (start.expose_provenance(), size.map(|side| side as u32), PixelType::new(format, data)?);
        let is_valid = address != 0 && size.iter().all(|side| (1..=MAX_SIZE).contains(side));
        is_valid.then_some(Self { address, size, kind, pixel, order })
    }

    pub fn is_same_buffer(&self, other: &Self) -> bool {
        (self.address, self.size, self.kind) == (other.address, other.size, other.kind)
    }

    pub fn start(&self) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.address)
    }

    pub fn precision(&self) -> Precision {
        match self.pixel.data {
            DataType::U16 => Precision::Shorts,
            DataType::F32 => Precision::Floats,
            _ => Precision::Bytes,
        }
    }

    fn convert(&self, format: Storage, stored: &[u8], row: &mut [u8]) {
        if let Some(shuffle) = self.pixel.pack_shuffle(format, self.order) {
            return shuffle.run(stored, row);
        }
        let mut colors = vec![[0.0; 4]; stored.len() / format.bytes()];
        Conversion::swizzled(format, self.order).load(stored, &mut colors);
        self.pixel.encode_row(&colors, row);
    }
}

/// What `OSMesaPixelStore` sets.
#[derive(Clone, Copy, Default)]
pub struct Store {
    pub row_length: u32,
    pub y_down: bool,
}

#[derive(Default)]
pub struct CallerBuffer {
    /// The last buffer that was bound, and whether it may still be written.
    layout: Mutex<(Option<Layout>, bool)>,
    store: Mutex<Store>,
}

impl CallerBuffer {
    pub fn attach(&self, layout: Layout) {
        *self.layout.lock() = (Some(layout), true);
    }

    pub fn detach(&self) {
        self.layout.lock().1 = false;
    }

    pub fn layout(&self) -> Option<Layout> {
        self.layout.lock().0
    }

    pub fn store(&self) -> MutexGuard<'_, Store> {
        self.store.lock()
    }
}

impl Output for CallerBuffer {
    fn show(&self, buffer: SurfaceImage, _: Rect, renderer: &mut Renderer) {
        let (Some(layout), true) = *self.layout.lock() else { return };
        let (Store { row_length, y_down }, [width, height]) = (*self.store(), layout.size);
        let (row_length, pixel_bytes) =
            (if row_length == 0 { width } else { row_length } as usize, layout.pixel.bits() / 8);
        let (width, format) = (row_length.min(width as usize), buffer.image.format());
        renderer.wait_for_writes(&buffer.image);
        for y in 0..height {
            let offset = (if y_down { height - 1 - y } else { y }) as usize * row_length * pixel_bytes;
            // SAFETY: while a buffer is bound, the caller keeps `height` rows of `row_length` pixels there for us.
            let row =
                unsafe { std::slice::from_raw_parts_mut(layout.start().cast::<u8>().add(offset), width * pixel_bytes) };
            layout.convert(format, &buffer.image.row(y, 0)[..width * format.bytes()], row);
        }
    }
}
