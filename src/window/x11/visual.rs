//! X visuals, and the conversion between our BGRA8 pixels and a drawable's.

use x11rb::protocol::xproto::{ImageOrder, Screen, Setup, VisualClass};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visual {
    pub id: u32,
    pub depth: u8,
    pub class: VisualClass,
    /// Where red, green and blue lie in a pixel.
    masks: [u32; 3],
}

impl Visual {
    /// The screen's visuals, its default one first.
    pub fn all_of(screen: &Screen) -> Vec<Self> {
        let described = screen.allowed_depths.iter().flat_map(|group| group.visuals.iter().map(|it| (group.depth, it)));
        let mut visuals: Vec<_> = described
            .map(|(depth, it)| Self {
                id: it.visual_id,
                depth,
                class: it.class,
                masks: [it.red_mask, it.green_mask, it.blue_mask],
            })
            .collect();
        visuals.sort_by_key(|visual| visual.id != screen.root_visual);
        visuals
    }

    /// Whether a pixel holds red, green and blue, and not an index into a colormap.
    pub fn is_rgb(&self) -> bool {
        [VisualClass::TRUE_COLOR, VisualClass::DIRECT_COLOR].contains(&self.class)
    }

    pub fn is_color_index(&self) -> bool {
        [VisualClass::PSEUDO_COLOR, VisualClass::STATIC_COLOR].contains(&self.class) && self.depth == 8
    }

    /// Whether the class is the one that programs expect for this kind of pixel.
    pub fn is_usual_class(&self) -> bool {
        [VisualClass::TRUE_COLOR, VisualClass::PSEUDO_COLOR].contains(&self.class)
    }

    /// Whether the two differ in nothing but their ids.
    pub fn is_like(&self, other: &Self) -> bool {
        *self == Self { id: self.id, ..*other }
    }

    /// The bits of a pixel that hold no colour. A compositor takes them for alpha.
    pub fn alpha_mask(&self) -> u32 {
        let all = u32::MAX >> (32 - u32::from(self.depth).clamp(1, 32));
        if self.is_rgb() { self.masks.iter().fold(all, |rest, mask| rest & !mask) } else { 0 }
    }
}

/// How a drawable's pixels lie in the images that the server takes and gives.
#[derive(Clone, Copy, Debug)]
pub struct PixelLayout {
    pub depth: u8,
    bytes: usize,
    row_alignment: usize,
    big_endian: bool,
    /// The masks of blue, green, red and alpha. A colour index travels in red.
    masks: [u32; 4],
    /// Whether the drawable has alpha bits which our pixels do not define.
    force_opaque: bool,
}

impl PixelLayout {
    /// `None` if the pixels are not whole bytes.
    pub fn new(setup: &Setup, visual: &Visual, has_alpha: bool) -> Option<Self> {
        let format = setup.pixmap_formats.iter().find(|format| format.depth == visual.depth)?;
        let [red, green, blue] = if visual.is_rgb() { visual.masks } else { [0xff, 0, 0] };
        (format.bits_per_pixel % 8 == 0).then(|| Self {
            depth: visual.depth,
            bytes: usize::from(format.bits_per_pixel / 8),
            row_alignment: usize::from(format.scanline_pad / 8).max(1),
            big_endian: setup.image_byte_order == ImageOrder::MSB_FIRST,
            masks: [blue, green, red, visual.alpha_mask()],
            force_opaque: !has_alpha && visual.alpha_mask() != 0,
        })
    }

    /// Whether the server can read our pixels as they are.
    pub fn is_bgra8(&self) -> bool {
        let same_bytes = self.bytes == 4 && self.row_alignment <= 4 && !self.big_endian;
        same_bytes && self.masks[..3] == [0xff, 0xff00, 0xff_0000] && !self.force_opaque
    }

    pub fn row_bytes(&self, width: usize) -> usize {
        (width * self.bytes).next_multiple_of(self.row_alignment)
    }

    /// Converts a row, each channel to the nearest value that the drawable has.
    pub fn encode(&self, bgra: &[u8], row: &mut [u8]) {
        if self.is_bgra8() {
            return row[..bgra.len()].copy_from_slice(bgra);
        }
        let fields = self.masks.map(field);
        let opaque = if self.force_opaque { self.masks[3] } else { 0 };
        for (from, to) in bgra.chunks_exact(4).zip(row.chunks_exact_mut(self.bytes)) {
            let channel = |(&value, (shift, max)): (&u8, (u32, u32))| ((u32::from(value) * max + 127) / 255) << shift;
            let pixel = from.iter().zip(fields).map(channel).fold(opaque, |pixel, channel| pixel | channel);
            to.copy_from_slice(&pixel.to_le_bytes()[..self.bytes]);
            if self.big_endian {
                to.reverse();
            }
        }
    }

    /// The inverse of `encode`. A channel that the drawable lacks is full.
    pub fn decode(&self, row: &[u8], bgra: &mut [u8]) {
        let fields = self.masks.map(field);
        for (from, to) in row.chunks_exact(self.bytes).zip(bgra.chunks_exact_mut(4)) {
            let append = |pixel: u32, &byte: &u8| pixel << 8 | u32::from(byte);
            let pixel = if self.big_endian { from.iter().fold(0, append) } else { from.iter().rev().fold(0, append) };
            for (value, (shift, max)) in to.iter_mut().zip(fields) {
                *value = ((pixel >> shift & max) * 255 + max / 2).checked_div(max).unwrap_or(255) as u8;
            }
        }
    }
}

/// The position and the largest value of the field that `mask` covers.
fn field(mask: u32) -> (u32, u32) {
    let shift = mask.trailing_zeros() % 32;
    (shift, mask >> shift)
}
