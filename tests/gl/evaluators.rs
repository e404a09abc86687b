//! Evaluators, observed through feedback.

use crate::gl::*;
use crate::selection::fed_back;

const PATCH: [[f32; 3]; 4] = [[0.0, 0.0, 0.0], [0.0, 16.0, 0.0], [16.0, 0.0, 0.0], [16.0, 16.0, 0.0]];

fn use_patch() {
    pixel_projection();
    unsafe {
        glMap2f(MAP2_VERTEX_3, 0.0, 1.0, 6, 2, 0.0, 1.0, 3, 2, PATCH.as_ptr().cast());
        glEnable(MAP2_VERTEX_3);
    }
}

gl_tests! {
    fn a_curve_follows_its_bernstein_polynomials() {
        pixel_projection();
        glMap1d(MAP1_VERTEX_3, 2.0, 4.0, 3, 3, [0.0, 0.0, 0.0, 8.0, 16.0, 0.0, 16.0, 0.0, 0.0].as_ptr());
        glEnable(MAP1_VERTEX_3);
        glMapGrid1f(4, 2.0, 4.0);
        let token = POINT_TOKEN as f32;
        assert_eq!(fed_back(GL_2D, || glEvalMesh1(POINT, 1, 2)), [token, 4.0, 6.0, token, 8.0, 8.0]);
    }

    fn a_mesh_is_filled_with_evaluated_colours_and_leaves_the_current_one() {
        use_patch();
        glMap2f(MAP2_COLOR_4, 0.0, 1.0, 4, 2, 0.0, 1.0, 4, 1, [0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0].as_ptr());
        glEnable(MAP2_COLOR_4);
        glMapGrid2f(4, 0.0, 1.0, 4, 0.0, 1.0);
        glEvalMesh2(FILL, 0, 4, 0, 4);
        assert_near(pixel(3, 9), [56, 0, 0, 255]);
        assert_eq!(floats(CURRENT_COLOR), [1.0; 4]);
    }

    fn the_automatic_normal_is_the_cross_product_of_the_tangents() {
        use_patch();
        glMatrixMode(PROJECTION);
        glLoadMatrixf(floats::<16>(MODELVIEW_MATRIX).as_ptr());
        glMatrixMode(MODELVIEW);
        glLoadIdentity();
        [LIGHTING, LIGHT0, AUTO_NORMAL].into_iter().for_each(|cap| glEnable(cap));
        glNormal3f(1.0, 0.0, 0.0);
        glEvalMesh2(FILL, 0, 1, 0, 1);
        // The ambient 0.04, and the whole diffuse 0.8.
        assert_near(centre(), [214, 214, 214, 255]);
    }

    fn a_map_is_read_back_without_its_stride() {
        glMap1f(MAP1_INDEX, 1.0, 5.0, 2, 2, [7.0, 0.0, 9.0].as_ptr());
        let query = |pname| answer::<_, 2>(|out| glGetMapiv(MAP1_INDEX, pname, out));
        assert_eq!([COEFF, DOMAIN, ORDER].map(query), [[7, 9], [1, 5], [2, 0]]);
        assert_errors! {
            glMap1f(MAP1_VERTEX_3, 0.0, 1.0, 2, 1, PATCH.as_ptr().cast()) => INVALID_VALUE,
            glMap1f(MAP2_VERTEX_3, 0.0, 1.0, 3, 1, PATCH.as_ptr().cast()) => INVALID_ENUM,
        }
    }
}
