//! Fog (OpenGL 2.1, section 3.10).

use crate::gl::*;

gl_tests! {
    fn a_polygon_that_reaches_behind_the_eye_is_clear_where_it_passes_the_eye() {
        glMatrixMode(PROJECTION);
        glOrtho(0.0, 1.0, 0.0, 1.0, -9.0, 9.0);
        glEnable(FOG);
        glFogi(FOG_MODE, LINEAR as i32);
        glFogf(FOG_END, 2.5);
        glBegin(QUADS);
        for [x, y] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
            glVertex3f(x, y, 16.0 * x - 8.0);
        }
        glEnd();
        assert_eq!(row::<6>(5, 0).map(|pixel| pixel[0]), [0, 102, 204, 204, 102, 0]);
    }
}
