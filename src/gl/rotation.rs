//! The matrix of `glRotate*` (OpenGL 2.1, section 2.11.2).
//!
//! It takes only operations whose results IEEE 754 defines, so it is the same on every machine.

use glam::{DVec3, Mat4, Vec4};

/// The Taylor series of sin(x) / x and of cos(x), as pairs of coefficients for each power of x squared.
/// Up to 45 degrees their error is below 1e-13, which is a millionth of what a float can show.
const SERIES: [[f64; 2]; 8] = {
    let (mut series, mut power) = ([[1.0; 2]; 8], 1);
    while power < series.len() {
        let cos = -series[power - 1][0] / (2 * power) as f64;
        series[power] = [cos / (2 * power + 1) as f64, cos];
        power += 1;
    }
    series
};

/// Adding this to a double of less than 2^51 rounds that to an integer, which the sum has in its lowest bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The sine and the cosine. Whole quarter turns are taken off in degrees, where that is exact.
#[inline(always)]
fn sin_cos(degrees: f32) -> [f64; 2] {
    let degrees = f64::from(if degrees.abs() < 1e12 { degrees } else { libm::fmodf(degrees, 360.0) });
    let quarters = degrees * (1.0 / 90.0) + ROUNDER;
    let x = (degrees - (quarters - ROUNDER) * 90.0).to_radians();
    let (x2, x4) = (x * x, (x * x) * (x * x));
    // The terms are summed in pairs, so that few operations wait for each other.
    let [sin_over_x, cos] = std::array::from_fn(|which| {
        let pair = |power: usize| SERIES[power][which] + SERIES[power + 1][which] * x2;
        (pair(0) + pair(2) * x4) + (pair(4) + pair(6) * x4) * (x4 * x4)
    });
    let sin = sin_over_x * x;
    match quarters.to_bits() % 4 {
        0 => [sin, cos],
        1 => [cos, -sin],
        2 => [-sin, -cos],
        _ => [-cos, sin],
    }
}

/// A matrix times a turn about an axis.
#[inline(always)]
pub fn rotated(matrix: Mat4, degrees: f32, axis: DVec3) -> Mat4 {
    let [sin, cos] = sin_cos(degrees);
    // A turn about a coordinate axis mixes the other two columns, and leaves that coordinate exactly as it is.
    let turn = |from: Vec4, to: Vec4, direction: f64| {
        let (sin, cos) = (if direction > 0.0 { sin } else { -sin } as f32, cos as f32);
        [from * cos + to * sin, to * cos - from * sin]
    };
    let Mat4 { mut x_axis, mut y_axis, mut z_axis, w_axis } = matrix;
    match axis.to_array().map(|part| part != 0.0) {
        [false, false, true] => [x_axis, y_axis] = turn(x_axis, y_axis, axis.z),
        [false, true, false] => [z_axis, x_axis] = turn(z_axis, x_axis, axis.y),
        [true, false, false] => [y_axis, z_axis] = turn(y_axis, z_axis, axis.x),
        _ => return matrix * rotation([sin, cos], axis),
    }
    Mat4 { x_axis, y_axis, z_axis, w_axis }
}

fn rotation([sin, cos]: [f64; 2], axis: DVec3) -> Mat4 {
    let Some(axis @ DVec3 { x, y, z }) = axis.try_normalize() else { return Mat4::IDENTITY };
    // `along` is the part of a unit vector that lies along the axis, and `across` its cross product with the axis.
    let column = |unit: DVec3, along: DVec3, across: [f64; 3]| {
        (along + (unit - along) * cos + DVec3::from(across) * sin).as_vec3().extend(0.0)
    };
    Mat4::from_cols(
        column(DVec3::X, axis * x, [0.0, z, -y]),
        column(DVec3::Y, axis * y, [-z, 0.0, x]),
        column(DVec3::Z, axis * z, [y, -x, 0.0]),
        Vec4::W,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_agree_with_libm() {
        for degrees in (-4000..4000).map(|step| step as f32 * 0.37).chain([1e9, -3e11, 2e12, f32::MAX]) {
            let (sin, cos) = libm::sincos(libm::fmod(degrees.into(), 360.0).to_radians());
            let found = sin_cos(degrees);
            assert!((found[0] - sin).abs() < 1e-13 && (found[1] - cos).abs() < 1e-13, "{degrees}: {found:?}");
        }
    }

    #[test]
    fn a_turn_about_a_coordinate_axis_equals_the_general_one() {
        let matrix = Mat4::from_cols_array(&std::array::from_fn(|index| 1.0 / (index as f32 - 4.5)));
        for axis in DVec3::AXES.into_iter().flat_map(|axis| [axis, axis * -4.0]) {
            assert_eq!(rotated(matrix, 33.0, axis), matrix * rotation(sin_cos(33.0), axis));
        }
    }

    #[test]
    fn quarter_turns_are_exact() {
        assert_eq!([90.0, 180.0, -90.0, 720.0].map(sin_cos), [[1.0, 0.0], [0.0, -1.0], [-1.0, 0.0], [0.0, 1.0]]);
    }
}
