//! Interpolation, blending and the depth convention (OpenGL 3.3, sections 3.6.1 and 4.1.7, and
//! `GL_ARB_clip_control`).

use crate::steps::*;

fn with_fragments(source: &str) {
    program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, source)]);
}

gl_tests! {
    fn a_second_output_can_be_the_blend_factor() {
        with_fragments(
            "layout(location = 0, index = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b;
            void main() { a = vec4(1, 1, 0, 1); b = vec4(0.2, 1, 0.4, 0); }",
        );
        glClearBufferfv(COLOR, 0, [0.0, 0.0, 1.0, 0.6].as_ptr());
        glEnable(BLEND);
        glBlendFunc(SRC1_COLOR, ONE_MINUS_SRC1_COLOR);
        assert_near(covered(), [51, 255, 153, 153]);
    }

    fn a_signed_target_keeps_a_negative_blend_constant() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA16_SNORM, 0);
        glEnable(BLEND);
        glBlendFunc(CONSTANT_COLOR, ZERO);
        glBlendColor(-1.0, -3.0, 0.0, 2.0);
        cover();
        glClampColor(CLAMP_READ_COLOR, 0);
        assert_eq!(read_all::<[f32; 4]>(RGBA, FLOAT)[0], [-1.0, -1.0, 0.0, 1.0]);
    }

    /// The plane keeps x > 0 of the position, whatever the projection is.
    fn without_a_clip_vertex_the_planes_clip_the_position() {
        with_fragments(WHITE_FRAGMENTS);
        glClipPlane(CLIP_PLANE0, [1.0, 0.0, 0.0, 0.0].as_ptr());
        glEnable(CLIP_PLANE0);
        glMatrixMode(PROJECTION);
        glScalef(-1.0, 1.0, 1.0);
        cover();
        assert_eq!(row(7, 0), [CLEARED, WHITE]);
    }

    fn each_target_has_its_own_blend_switch_and_mask() {
        let targets = [0, 1, 2].map(|index| COLOR_ATTACHMENT0 + index);
        targets.into_iter().for_each(|target| attach_renderbuffer(target, RGBA8, 0));
        glDrawBuffers(3, targets.as_ptr());
        glClearColor(0.2, 0.2, 0.2, 0.2);
        glClear(COLOR_BUFFER_BIT);
        glBlendFunc(ONE, ONE);
        glEnablei(BLEND, 1);
        glColorMaski(2, 1, 0, 0, 1);
        color([102; 4]);
        cover();
        assert_eq!(targets.map(|target| (glReadBuffer(target), centre()).1), [[102; 4], [153; 4], [102, 51, 51, 102]]);
        assert_eq!([0, 1].map(|index| glIsEnabledi(BLEND, index)), [false, true]);
        assert_errors! { glEnablei(BLEND, 8) => INVALID_VALUE, glEnablei(DEPTH_TEST, 0) => INVALID_ENUM, }
    }

    /// The right side is three times as far away, and part of it is clipped.
    fn noperspective_varyings_are_linear_on_the_screen() {
        let vertex = "layout(location = 0) in vec4 p; noperspective out float level; out float deep;
            void main() { float w = p.x + 2.0; gl_Position = vec4(2.0 * p.xy * w, 0, w); level = deep = p.x * 0.5 + 0.5; }";
        let fragment = "noperspective in float level; in float deep; out vec4 c; void main() { c = vec4(level, deep, 0, 0); }";
        program_330(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)]);
        let t = 16.5 / 32.0f32;
        assert_near(covered(), [t, t / 3.0 / (1.0 - t + t / 3.0), 0.0, 0.0].map(|value| (255.0 * value).round() as u8));
    }

    fn an_upper_left_origin_flips_the_picture_and_keeps_the_faces() {
        glEnable(CULL_FACE);
        glClipControl(UPPER_LEFT, NEGATIVE_ONE_TO_ONE);
        glRectf(-1.0, -1.0, 1.0, 0.0);
        assert_eq!([pixel(8, 7), pixel(8, 8)], [CLEARED, WHITE]);
    }

    fn depth_from_zero_to_one_keeps_the_precision_of_small_floats() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8, 0);
        attach_renderbuffer(DEPTH_ATTACHMENT, DEPTH_COMPONENT32F, 0);
        glClear(DEPTH_BUFFER_BIT);
        glEnable(DEPTH_TEST);
        glClipControl(LOWER_LEFT, ZERO_TO_ONE);
        for z in [1e-12, -0.5] {
            glLoadIdentity();
            glTranslatef(0.0, 0.0, z);
            cover();
            assert_eq!(read_all::<f32>(DEPTH_COMPONENT, FLOAT)[0], 1e-12);
        }
    }

    fn the_sample_mask_keeps_some_samples() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8, 4);
        glClear(COLOR_BUFFER_BIT);
        glEnable(SAMPLE_MASK);
        glSampleMaski(0, 0b0100);
        cover();
        glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, COLOR_BUFFER_BIT, NEAREST);
        glBindFramebuffer(FRAMEBUFFER, 0);
        assert_near(centre(), [64; 4]);
    }
}
