//! Viewport arrays (OpenGL 4.6, section 13.8.1).

use crate::steps::*;

gl_tests! {
    fn each_primitive_goes_to_its_viewport_and_scissor_box() {
        let geometry = "layout(triangles, invocations = 2) in; layout(triangle_strip, max_vertices = 3) out;
            void main() {
                for (int i = 0; i < 3; i++) {
                    gl_ViewportIndex = 15 * gl_InvocationID;
                    gl_Position = gl_in[i].gl_Position;
                    EmitVertex();
                }
            }";
        let fragment = "out vec4 color; void main() { color = vec4(gl_ViewportIndex == 0, gl_FragCoord.z, 0, 1); }";
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (GEOMETRY_SHADER, geometry), (FRAGMENT_SHADER, fragment)]);
        glDepthRange(0.0, 0.0);
        glDepthRangeIndexed(15, 1.0, 1.0);
        glViewportIndexedf(0, 1.0, 0.0, 1.0, 1.0);
        glViewportIndexedf(15, 3.0, 0.0, 3.0, 1.0);
        glScissorIndexed(15, 0, 0, 5, 1);
        glEnablei(SCISSOR_TEST, 15);
        glBegin(TRIANGLES);
        [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]].into_iter().for_each(|[x, y]| glVertex2f(x, y));
        glEnd();
        assert_eq!(row(0, 0), [CLEARED, PURE_RED, CLEARED, PURE_GREEN, PURE_GREEN, CLEARED]);
    }

    fn without_a_depth_buffer_a_fragment_has_the_depth_of_the_viewport_exactly() {
        for sixteenths in 0..=16 {
            let depth = f64::from(sixteenths) / 16.0;
            glDepthRange(depth, depth);
            assert_eq!(look_up("float", "gl_FragCoord.z")[0], depth as f32);
        }
    }

    fn the_commands_without_an_index_set_them_all() {
        glViewportIndexedf(2, 0.5, 1.0, 2.0, 3.0);
        assert_eq!(answer(|out| glGetFloati_v(VIEWPORT, 2, out)), [0.5, 1.0, 2.0, 3.0]);
        glViewport(4, 5, 6, 7);
        glEnable(SCISSOR_TEST);
        assert_eq!((answer(|out| glGetIntegeri_v(VIEWPORT, 2, out)), glIsEnabledi(SCISSOR_TEST, 9)), ([4, 5, 6, 7], true));
        assert_errors! {
            glViewportArrayv(15, 2, [0.0; 8].as_ptr()) => INVALID_VALUE,
            glScissorArrayv(0, 2, [0, 0, 1, 1, 0, 0, -1, 1].as_ptr()) => INVALID_VALUE,
        }
        assert_eq!(answer(|out| glGetIntegerv(SCISSOR_BOX, out)), [0, 0, SIDE, SIDE]);
    }
}
