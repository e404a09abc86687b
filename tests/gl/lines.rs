//! Which pixels a line segment covers: those whose diamond it leaves (OpenGL 2.1, section 3.4.1).

use crate::gl::*;

fn pixels_of(from: [f32; 2], to: [f32; 2]) -> Vec<[i32; 2]> {
    unsafe {
        glLoadIdentity();
        pixel_projection();
        glClear(COLOR_BUFFER_BIT);
        glBegin(LINES);
        glVertex2fv(from.as_ptr());
        glVertex2fv(to.as_ptr());
        glEnd();
    }
    (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| [x, y])).filter(|&[x, y]| pixel(x, y) == WHITE).collect()
}

gl_tests! {
    fn the_last_pixel_is_left_out() {
        assert_eq!(pixels_of([2.5, 1.5], [5.5, 1.5]), [[2, 1], [3, 1], [4, 1]]);
        assert_eq!(pixels_of([5.5, 1.5], [2.5, 1.5]), [[3, 1], [4, 1], [5, 1]]);
        assert_eq!(pixels_of([1.5, 5.5], [1.5, 2.5]), [[1, 3], [1, 4], [1, 5]]);
        assert_eq!(pixels_of([2.5, 2.5], [5.5, 5.5]), [[2, 2], [3, 3], [4, 4]]);
    }

    fn a_segment_that_leaves_no_diamond_draws_nothing() {
        assert!(pixels_of([2.25, 1.5], [2.75, 1.5]).is_empty());
        assert_eq!(pixels_of([2.75, 1.5], [3.25, 1.5]), [[2, 1]]);
    }

    fn ends_on_pixel_borders_enclose_their_pixels() {
        for (from, to) in [(2.0, 5.0), (5.0, 2.0)] {
            assert_eq!(pixels_of([from, 1.5], [to, 1.5]), [[2, 1], [3, 1], [4, 1]]);
            assert_eq!(pixels_of([1.5, from], [1.5, to]), [[1, 2], [1, 3], [1, 4]]);
        }
    }
}
