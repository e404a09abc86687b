//! Antialiased points, lines and polygons: alpha is the share of a pixel that the primitive covers.

use crate::gl::*;

fn draw_smooth(cap: u32, mode: u32, vertices: &[[f32; 2]]) {
    pixel_projection();
    unsafe {
        glEnable(cap);
        glBegin(mode);
        vertices.iter().for_each(|vertex| glVertex2fv(vertex.as_ptr()));
        glEnd();
    }
}

/// The sum of the alphas, in pixels.
fn covered_area() -> f32 {
    (0..SIDE).flat_map(|y| row::<{ SIDE as usize }>(0, y)).map(|pixel| f32::from(pixel[3]) / 255.0).sum()
}

#[track_caller]
fn assert_area(expected: f32) {
    let area = covered_area();
    assert!((area / expected - 1.0).abs() < 0.06, "{area} is not {expected}");
}

gl_tests! {
    fn a_point_is_a_disc() {
        glPointSize(7.0);
        draw_smooth(POINT_SMOOTH, POINTS, &[[8.3, 7.6]]);
        assert_area(std::f32::consts::PI * 3.5 * 3.5);
        assert_eq!((centre()[3], pixel(5, 4)[3]), (255, 0));
    }

    fn a_line_is_a_rectangle() {
        glLineWidth(1.5);
        draw_smooth(LINE_SMOOTH, LINES, &[[2.0, 8.0], [14.0, 8.0]]);
        assert_area(12.0 * 1.5);
        assert_near(centre(), [255, 255, 255, 191]);
    }

    fn a_polygon_has_soft_edges() {
        draw_smooth(POLYGON_SMOOTH, TRIANGLES, &[[2.5, 1.0], [14.5, 1.0], [2.5, 15.0]]);
        assert_area(12.0 * 14.0 / 2.0);
        assert_near(pixel(2, 5), [255, 255, 255, 128]);
    }
}
