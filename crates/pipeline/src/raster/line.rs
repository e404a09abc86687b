//! Set-up of line segments (OpenGL 2.1, section 3.4).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, math};

use super::{Edge, Outline, Point, Vertex, minus, pixels, record, store_interpolation, store_plane, values, vertex};
use crate::abi::{HALF_PIXEL, PIXEL, RasterValues, field};
use crate::key::{Coverage, RasterKey};

struct Segment {
    ends: [Point; 2],
    /// In pixels.
    width: F32,
    /// The stipple counter at the first end.
    counter: F32,
}

pub fn set_up(key: RasterKey, [first, second]: [I32; 2], counter: I32) -> Outline {
    let [a, b]: [Vertex; 2] = [first, second].map(vertex);
    let width = F32::uniform(field!(values(), RasterValues, width));
    let segment = Segment { ends: [a.at, b.at], width, counter: counter.to_float() };
    let (outline, progress) =
        if key.coverage == Coverage::Aliased { aliased(key, &segment) } else { rectangle(key, &segment) };
    store_interpolation([first, second, first], [a, b, a], [progress, [0.0.into(); 2]], |_| 0.0.into());
    outline
}

fn magnitude(value: I32) -> I32 {
    value.max(I32::from(0) - value)
}

/// The diamond-exit rule makes one fragment (or a column as high as the width) for each step along the major axis.
/// Also gives the slopes of the way from the first end to the second.
fn aliased(key: RasterKey, segment: &Segment) -> (Outline, [F32; 2]) {
    let [a, b] = segment.ends;
    let delta = minus(b, a);
    let y_major = magnitude(delta[1]).greater(magnitude(delta[0]));
    let major = |point: Point| y_major.select(point[1], point[0]);
    let backwards = major(delta).less(0);
    let [start, end] = segment.ends.map(|at| {
        // An end inside a pixel's diamond counts as its centre. Ties go as if the line lay a hair left and down,
        // but an end between two diamonds of the major axis is in neither.
        let centre = at.map(|at| ((at - 1) & -PIXEL) + HALF_PIXEL);
        let [x, y] = minus(at, centre);
        let inside = (magnitude(x) + magnitude(y) - x.clamp(0, 1)).less(HALF_PIXEL) & (y_major | x.less(HALF_PIXEL));
        inside.select(major(centre) + backwards.select(I32::from(1), 0.into()), major(at))
    });

    let half_width = (segment.width * HALF_PIXEL as f32).round_to_int();
    let reversed = minus(a, b);
    let forwards: Point = from_fn(|axis| backwards.select(reversed[axis], delta[axis]));
    let left = [y_major.select(I32::from(0) - half_width, 0.into()), y_major.select(0.into(), half_width)];
    let edges = vec![
        Edge { through: minus(a, left), direction: forwards, widened: false.into() },
        Edge {
            through: from_fn(|axis| a[axis] + left[axis]),
            direction: minus([0.into(); 2], forwards),
            widened: false.into(),
        },
    ];
    // The line goes on for up to half a pixel past its ends.
    let loose = Outline::around(&segment.ends, HALF_PIXEL + 1, edges);
    let is_major = [!y_major, y_major];
    let low = from_fn(|axis| is_major[axis].select(start.min(end), loose.low[axis] - half_width));
    let high = from_fn(|axis| is_major[axis].select(start.max(end), loose.high[axis] + half_width));

    let along_major = |slope: F32| is_major.map(|is_major: Mask| is_major.select(slope, 0.0.into()));
    if key.stippled {
        let step = backwards.select(F32::from(-1.0), 1.0.into());
        let first_centre =
            ((start + (HALF_PIXEL - 1)) & -PIXEL) + backwards.select(I32::from(-HALF_PIXEL), HALF_PIXEL.into());
        let at_origin = pixels(major(a) - first_centre).mul_add(step, segment.counter + 0.5);
        store_plane(record!(stipple_counter), 0, at_origin, along_major(step));
    }
    (Outline { low, high, ..loose }, along_major(F32::from(1.0) / pixels(major(delta))))
}

/// The rectangle round the segment, which smoothing widens by half a pixel.
fn rectangle(key: RasterKey, segment: &Segment) -> (Outline, [F32; 2]) {
    let [a, b] = segment.ends;
    let delta = minus(b, a).map(pixels);
    let length = math::dot(delta, delta).sqrt();
    let along = delta.map(|delta| delta / length);
    let across = [-along[1], along[0]];
    let half_width = segment.width * 0.5;
    let fringe = if key.coverage == Coverage::Smooth { 0.5 } else { 0.0 };
    if key.coverage == Coverage::Smooth {
        let negated = |slopes: [F32; 2]| slopes.map(|slope| -slope);
        let distances =
            [(half_width, across), (half_width, negated(across)), (0.0.into(), along), (length, negated(along))];
        for (index, (at_origin, slopes)) in distances.into_iter().enumerate() {
            store_plane(record!(edges), index, at_origin + fringe, slopes);
        }
    }
    if key.stippled {
        store_plane(record!(stipple_counter), 0, segment.counter, along);
    }
    let subpixels =
        |direction: [F32; 2], distance: F32| direction.map(|part| (part * distance * PIXEL as f32).round_to_int());
    let (side, cap) = (subpixels(across, half_width + fringe), subpixels(along, fringe.into()));
    let (back, front) = (minus(a, cap), from_fn(|axis| b[axis] + cap[axis]));
    let left = |at: Point| from_fn(|axis| at[axis] + side[axis]);
    let corners = [minus(back, side), minus(front, side), left(front), left(back)];
    let margin = if key.coverage == Coverage::Multisampled { HALF_PIXEL } else { 0 };
    (Outline::polygon(&corners, margin, |_| false.into()), along.map(|slope| slope / length))
}
