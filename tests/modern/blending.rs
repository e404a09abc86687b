//! Blending for each draw buffer, the advanced equations, and shaders that read the framebuffer.

use crate::steps::*;

gl_tests! {
    fn each_draw_buffer_blends_in_its_own_way() {
        let [framebuffer] = answer(|name| glGenFramebuffers(1, name));
        glBindFramebuffer(FRAMEBUFFER, framebuffer);
        let buffers = [COLOR_ATTACHMENT0, COLOR_ATTACHMENT1];
        buffers.into_iter().for_each(|buffer| attach_renderbuffer(buffer, RGBA8, 0));
        glDrawBuffers(2, buffers.as_ptr());
        glClearColor(0.4, 0.4, 0.4, 0.4);
        glClear(COLOR_BUFFER_BIT);
        glEnable(BLEND);
        glBlendFunc(ONE, ONE);
        glBlendEquationi(1, FUNC_REVERSE_SUBTRACT);
        color([51; 4]);
        cover();
        assert_eq!(buffers.map(|buffer| (glReadBuffer(buffer), centre()).1), [[153; 4], [51; 4]]);
        assert_eq!(answer(|out| glGetIntegeri_v(BLEND_EQUATION_RGB, 1, out)), [FUNC_REVERSE_SUBTRACT as i32]);
    }

    fn an_advanced_equation_needs_a_shader_that_declares_it() {
        let fragment = "#extension GL_KHR_blend_equation_advanced : require
            layout(blend_support_multiply) out; out vec4 color; void main() { color = vec4(0.5, 1, 0, 1); }";
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        glClearColor(0.8, 0.4, 1.0, 1.0);
        glClear(COLOR_BUFFER_BIT);
        glEnable(BLEND);
        glBlendEquation(MULTIPLY);
        assert_near(covered(), [102, 102, 0, 255]);
        glBlendEquation(SCREEN);
        assert_errors! {
            glDrawArrays(TRIANGLES, 0, 3) => INVALID_OPERATION,
            glBlendEquationSeparate(SCREEN, SCREEN) => INVALID_ENUM,
        }
    }

    fn a_shader_reads_what_the_fragments_before_it_wrote() {
        let fragment = "#extension GL_EXT_shader_framebuffer_fetch : require
            inout vec4 color; void main() { color = color.gbra + vec4(0, 0, 0.2, 0.2); }";
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        (0..4).for_each(|_| cover());
        assert_eq!(centre(), [51, 51, 102, 204]);
    }
}
