//! An edge as a linear function of the pixel.

use std::array::from_fn;

use tilegl_ir::{F32, I32};

use super::{Edge, Point, SUBPIXELS};
use crate::abi::HALF_PIXEL;

/// An edge as a function of the pixel, which is not negative inside.
pub struct EdgeFunction {
    pub steps: Point,
    /// For each sample, the value at the pixel from which the primitive's blocks are counted.
    pub starts: Vec<I32>,
}

/// An edge's value is clamped to this. A larger one cannot change its sign inside a tile either.
const FAR: i32 = 1 << 30;

impl EdgeFunction {
    pub fn new(edge: &Edge, samples: &[[i32; 2]], first_pixel: Point) -> EdgeFunction {
        let steps = [I32::from(0) - edge.direction[1], edge.direction[0]];
        // A sample exactly on an edge belongs to the primitive on the right of it or, failing that, above it.
        let bias = (steps[0] + steps[0] + steps[1].clamp(0, 1)).greater(0).select(I32::from(0), (-1).into());
        let widening = edge.widened.select(reach(steps) >> 1, 0.into());
        let start = |sample: &[i32; 2]| {
            // The products need 47 bits. Whole pixels and the rest are multiplied apart, and floats tell if they fit.
            let distance: Point = from_fn(|axis| I32::from(sample[axis] + HALF_PIXEL) - edge.through[axis]);
            let whole: Point = from_fn(|axis| distance[axis].shr_signed(SUBPIXELS) + first_pixel[axis]);
            let rest = distance.map(|distance| (distance & (2 * HALF_PIXEL - 1)) - HALF_PIXEL);
            let exact = dot(steps, whole) + (dot(steps, rest) + bias).shr_signed(SUBPIXELS) + widening;
            let estimate = steps[0].to_float().mul_add(whole[0].to_float(), steps[1].to_float() * whole[1].to_float());
            estimate
                .abs()
                .less(FAR as f32)
                .select(exact, estimate.less(F32::from(0.0)).select(I32::from(-FAR), FAR.into()))
        };
        EdgeFunction { steps, starts: samples.iter().map(start).collect() }
    }

    /// No less than the highest value in a box that starts at the first pixel.
    pub fn highest(&self, last_pixel: Point) -> I32 {
        let between_samples = if self.starts.len() > 1 { reach(self.steps) } else { 0.into() };
        self.starts[0] + dot(self.steps.map(|step| step.max(0)), last_pixel) + between_samples
    }
}

fn dot(a: Point, b: Point) -> I32 {
    a[0] * b[0] + a[1] * b[1]
}

/// The most that a step to a diagonal neighbour changes the function.
pub fn reach(steps: Point) -> I32 {
    let [x, y] = steps.map(|step| step.max(I32::from(0) - step));
    x + y
}
