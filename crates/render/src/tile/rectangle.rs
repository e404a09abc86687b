//! Does for bitmaps and rectangles of pixels what the raster kernel does for primitives.

use tilegl_ir::{LANES, VECTOR_BYTES};
use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::{Addressing, BLOCKS_ACROSS, Block, Planes, Primitive, Records, TILE, TileWork};

use crate::geometry::{Batch, Item, PixelData, Rectangle};

/// A centre on the border of two zoomed pixels takes the one to its right, or above it, in spite of rounding.
const NUDGE: f32 = 1.0 / 2048.0;

/// What one call of [`rasterize`] has made.
pub struct Rasterized {
    pub rectangles: usize,
    pub blocks: usize,
    pub has_image: bool,
}

/// Takes up to 16 bitmaps or one image off the list. It writes a set of the work's records, and its blocks from
/// `first_block` on.
pub fn rasterize(
    batch: &Batch,
    primitives: &[Primitive],
    list: &[u32],
    work: &mut TileWork,
    record_set: usize,
    first_block: usize,
) -> Rasterized {
    let mut blocks = 0;
    for (lane, &offset) in list.iter().enumerate().take(LANES) {
        let [vertex, item, _] = primitives[offset as usize / size_of::<Primitive>()].words;
        let Item::Rectangle(rectangle) = &batch.items[item as usize] else {
            unreachable!("a state without a raster kernel has only rectangles")
        };
        set_up(&mut work.records[record_set], lane, rectangle, vertex, work.corner);
        let [left, bottom] = work.corner;
        let area = rectangle.area.intersect(Rect::new(left, bottom, TILE, TILE));
        let inside = Rect { x0: area.x0 - left, y0: area.y0 - bottom, x1: area.x1 - left, y1: area.y1 - bottom };
        let (out, record) = (&mut work.blocks[first_block + blocks..], work.next_records + 4 * lane as u32);
        match &rectangle.data {
            PixelData::Bitmap(bitmap) => {
                let [x, y] = rectangle.origin.map(|at| at as i32);
                let row = |row: i32| bitmap.bits((area.x0 - x) as u32, (row + bottom - y) as u32) << inside.x0;
                blocks += cover(inside, record, out, row);
            }
            PixelData::Image(image) => {
                work.source = image.level(Addressing::Bytes, [0; 3]);
                return Rasterized { rectangles: 1, blocks: cover(inside, record, out, |_| !0), has_image: true };
            }
        }
    }
    Rasterized { rectangles: list.len().min(LANES), blocks, has_image: false }
}

fn set_up(records: &mut Records, lane: usize, rectangle: &Rectangle, vertex: u32, corner: [i32; 2]) {
    let set = |planes: &mut Planes, at_origin: f32, [along_x, along_y]: [f32; 2]| {
        (planes.at_origin[lane], planes.along_x[lane], planes.along_y[lane]) = (at_origin, along_x, along_y);
    };
    records.vertices.iter_mut().for_each(|column| column[lane] = vertex);
    (records.provoking[lane], records.back_facing[lane]) = (vertex, 0);
    set(&mut records.depth, rectangle.depth, [0.0; 2]);
    set(&mut records.inverse_w, rectangle.inverse_w, [0.0; 2]);
    for (axis, zoom) in rectangle.zoom.into_iter().enumerate() {
        records.origin[axis][lane] = rectangle.origin[axis] - corner[axis] as f32;
        set(&mut records.weights[axis], NUDGE / zoom, [0, 1].map(|own| if own == axis { 1.0 / zoom } else { 0.0 }));
    }
}

/// Lists the blocks of an area of the tile, given the pixels of each row as bits. Tells how many they are.
#[inline(always)]
fn cover(area: Rect, record: u32, out: &mut [Block], row: impl Fn(i32) -> u64) -> usize {
    let columns = !0 << area.x0 & !0 >> (TILE - area.x1);
    let mut count = 0;
    for y in (area.y0 & !3..area.y1).step_by(4) {
        let rows = [y, y + 1, y + 2, y + 3].map(|y| if (area.y0..area.y1).contains(&y) { row(y) & columns } else { 0 });
        for x in (area.x0 & !3..area.x1).step_by(4) {
            let mask = rows.iter().rev().fold(0, |mask, row| mask << 4 | (row >> x) as u16 & 0xF);
            let offset = ((y as usize / 4 * BLOCKS_ACROSS + x as usize / 4) * VECTOR_BYTES) as u16;
            out[count] = Block { mask, offset, record, sample_masks: [0; _] };
            count += usize::from(mask != 0);
        }
    }
    count
}
