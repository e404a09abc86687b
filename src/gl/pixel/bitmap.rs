//! Bitmaps and the polygon stipple (OpenGL 2.1, sections 3.5.2 and 3.7).

use super::ClientImage;
use super::Packed;
use crate::gl::list::Keep;
use crate::gl::prelude::*;
use render::{Bitmap, Pixels};
use tilegl_format::{DataType, Format, Layout, PixelType, Store};

const BITS: PixelType = PixelType::plain(Format::ColorIndex, DataType::Bitmap);
const STIPPLE_SIDE: usize = 32;
/// A raster position that should be whole often comes out of the matrices a little below that.
const POSITION_SLACK: f32 = 1e-4;

state_group! {
    PolygonStipple;
    rows: [u32; STIPPLE_SIDE] = [u32::MAX; STIPPLE_SIDE],
}

#[derive(Clone)]
pub enum BitmapData {
    Client(ClientImage),
    /// As a display list holds it. `None` if it has no pixels.
    Ready(Result<Option<Arc<Bitmap>>>),
}

impl BitmapData {
    fn ready(self, gl: &Context) -> Result<Option<Arc<Bitmap>>> {
        match self {
            Self::Client(image) => gl.find_pixels(&image)?.map_or(Ok(None), |(layout, bytes)| convert(layout, &bytes)),
            Self::Ready(bitmap) => bitmap,
        }
    }
}

impl Keep for BitmapData {
    fn keep(self, gl: &Context) -> Result<Self> {
        Ok(Self::Ready(self.ready(gl)))
    }
}

fn convert(layout: Layout, bytes: &[u8]) -> Result<Option<Arc<Bitmap>>> {
    let [width, height, _] = layout.size;
    let fill = |y: u32, row: &mut [u8]| layout.decode_bits(&bytes[layout.row(y as usize, 0)], row);
    Ok((layout.extent > 0).then(|| Bitmap::new(width as u32, height as u32, fill)).transpose()?.map(Arc::new))
}

impl Context {
    pub(crate) fn bitmap(&mut self, origin: [f32; 2], advance: [f32; 2], data: BitmapData) -> Result {
        let bitmap = data.ready(self)?;
        self.prepare_draw()?;
        if !self.state.raster.is_valid {
            return Ok(());
        }
        self.feed_back_pixels(BITMAP_TOKEN);
        if let Some(bitmap) = bitmap.filter(|_| self.is_rendering()) {
            self.flush_vertices();
            let raster = &self.state.raster.vertex;
            let corner = [0, 1].map(|axis| libm::floorf(raster.position[axis] + POSITION_SLACK - origin[axis]));
            self.renderer.draw_pixels(raster, corner, [1.0; 2], Pixels::Bitmap(&bitmap))?;
        }
        (0..2).for_each(|axis| self.state.raster.vertex.position[axis] += advance[axis]);
        Ok(())
    }

    /// Makes `list` a list that draws one glyph. `rows` go bottom up, each padded to whole bytes, top bit first.
    pub fn define_glyph(&mut self, list: u32, size: [u32; 2], origin: [f32; 2], advance: [f32; 2], rows: &[u8]) {
        let layout =
            Layout::new(BITS, [size[0] as usize, size[1] as usize, 1], Store { alignment: 1, ..Store::default() });
        let data = BitmapData::Ready(layout.map_or(Ok(None), |layout| convert(layout, rows)));
        let draw = move |gl: &mut Self| gl.outside_primitive().and_then(|()| gl.bitmap(origin, advance, data.clone()));
        self.define_list(list, &"glBitmap", Box::new(draw));
    }

    pub(crate) fn polygon_stipple(&mut self, image: ClientImage) -> Result {
        let Some((layout, bytes)) = self.find_pixels(&image)? else { return Ok(()) };
        let mut rows = [[0; 4]; STIPPLE_SIDE];
        rows.iter_mut().enumerate().for_each(|(y, row)| layout.decode_bits(&bytes[layout.row(y, 0)], row));
        update!(self.stipple.rows = rows.map(u32::from_le_bytes));
        Ok(())
    }

    pub(crate) fn get_polygon_stipple(&mut self) -> Result<Packed> {
        let (layout, rows) = (self.pack_layout(BITS, [STIPPLE_SIDE, STIPPLE_SIDE, 1], 2)?, self.state.stipple.rows);
        Ok(Packed::bytes(layout.extent, 1, move |bytes| {
            for (y, row) in rows.into_iter().enumerate() {
                let bits: [u32; STIPPLE_SIDE] = std::array::from_fn(|x| row >> x);
                layout.encode_indices(&bits, &mut bytes[layout.row(y, 0)]);
            }
        }))
    }
}
