//! Set-up of points (OpenGL 2.1, section 3.3). Fragments make the round ones round.

use tilegl_ir::{F32, I32};

use super::{Outline, record, store_interpolation, values, vertex};
use crate::abi::{HALF_PIXEL, RasterValues, field};
use crate::key::{Coverage, RasterKey};

pub fn set_up(key: RasterKey, offsets: I32, size: F32) -> Outline {
    let centre = vertex(offsets);
    store_interpolation([offsets; 3], [centre; 3], [[0.0.into(); 2]; 2], |_| 0.0.into());
    let width = match key.coverage {
        // The specification leaves a tie open. Programs are used to the smaller size.
        Coverage::Aliased if !key.sprite => (size - 0.5).ceil().max(1.0),
        Coverage::Aliased => size.max(1.0),
        Coverage::Smooth => size,
        Coverage::Multisampled => {
            let width = size.max(F32::uniform(field!(values(), RasterValues, fade_threshold)));
            ((size / width) * (size / width)).saturate().store(record!(fade));
            width
        }
    };
    width.store(record!(point_size));
    let half = (width * HALF_PIXEL as f32).round_to_int();
    let [x, y] = centre.at;
    let corners = [[x - half, y - half], [x + half, y - half], [x + half, y + half], [x - half, y + half]];
    match key.coverage {
        // The specification truncates the centre, so of two pixels that tie the upper one is taken.
        Coverage::Aliased => Outline::around(&corners.map(|at| at.map(|at| at + i32::from(!key.sprite))), 0, vec![]),
        Coverage::Smooth => Outline::around(&corners, HALF_PIXEL, vec![]),
        Coverage::Multisampled => Outline::polygon(&corners, HALF_PIXEL, |_| false.into()),
    }
}
