//! Framebuffer objects.

use crate::gl::*;

fn attach_texture(name: u32) {
    upload_solid(name, CLEARED);
    unsafe {
        glBindTexture(TEXTURE_2D, 0);
        glBindFramebuffer(FRAMEBUFFER, name);
        glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, name, 0);
    }
}

gl_tests! {
    fn a_texture_shows_what_was_drawn_to_it_each_time() {
        attach_texture(1);
        for drawn in [PURE_RED, PURE_GREEN] {
            for (framebuffer, texture, tint) in [(1, 0, drawn), (0, 1, WHITE)] {
                glBindFramebuffer(FRAMEBUFFER, framebuffer);
                glBindTexture(TEXTURE_2D, texture);
                color(tint);
                cover();
            }
            assert_eq!(centre(), drawn);
        }
    }

    fn an_incomplete_framebuffer_refuses_draws_and_reads() {
        attach_texture(1);
        glDeleteTextures(1, &1);
        assert_eq!(glCheckFramebufferStatus(FRAMEBUFFER), FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
        assert_errors! {
            glClear(COLOR_BUFFER_BIT) => INVALID_FRAMEBUFFER_OPERATION,
            centre() => INVALID_FRAMEBUFFER_OPERATION,
            glDrawBuffer(FRONT) => INVALID_OPERATION,
        }
    }

    fn a_float_buffer_keeps_values_beyond_one() {
        glBindRenderbuffer(RENDERBUFFER, 1);
        glRenderbufferStorage(RENDERBUFFER, RGBA32F, 1, 1);
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);
        glClearColor(4.0, -2.0, 0.5, 1.0);
        glClear(COLOR_BUFFER_BIT);
        assert_eq!(answer::<f32, 4>(|out| glReadPixels(0, 0, 1, 1, RGBA, FLOAT, out.cast())), [4.0, -2.0, 0.5, 1.0]);
    }

    fn a_blit_scales_into_the_scissor() {
        attach_texture(1);
        color(PURE_BLUE);
        cover();
        glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
        glEnable(SCISSOR_TEST);
        glScissor(1, 0, 2, 1);
        glBlitFramebuffer(0, 0, 1, 1, 0, 0, SIDE, SIDE, COLOR_BUFFER_BIT, NEAREST);
        glBindFramebuffer(READ_FRAMEBUFFER, 0);
        assert_eq!(row(0, 0), [CLEARED, PURE_BLUE, PURE_BLUE, CLEARED]);
    }
}
