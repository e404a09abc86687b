//! Rectangles of pixels.

use std::ops::Range;

/// The pixels with `x0 <= x < x1` and `y0 <= y < y1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Rect {
        Rect { x0: x, y0: y, x1: x.saturating_add(width), y1: y.saturating_add(height) }
    }

    #[inline]
    pub fn intersect(self, other: Rect) -> Rect {
        Rect {
            x0: self.x0.max(other.x0),
            y0: self.y0.max(other.y0),
            x1: self.x1.min(other.x1),
            y1: self.y1.min(other.y1),
        }
    }

    /// The same rectangle with the ends of each side in order.
    #[inline]
    pub fn sorted(self) -> Rect {
        let Rect { x0, y0, x1, y1 } = self;
        Rect { x0: x0.min(x1), y0: y0.min(y1), x1: x0.max(x1), y1: y0.max(y1) }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    #[inline]
    pub fn contains(self, other: Rect) -> bool {
        self.intersect(other) == other
    }

    /// The x of each pixel, for a rectangle that lies inside an image.
    pub fn columns(self) -> Range<u32> {
        self.x0 as u32..self.x1 as u32
    }
}
