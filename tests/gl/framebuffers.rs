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

fn attach_float_buffer() {
    unsafe {
        glBindRenderbuffer(RENDERBUFFER, 1);
        glRenderbufferStorage(RENDERBUFFER, RGBA32F, 1, 1);
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);
        glViewport(0, 0, 1, 1);
    }
}

fn first_float_pixel() -> [f32; 4] {
    answer(|out: *mut f32| unsafe { glReadPixels(0, 0, 1, 1, RGBA, FLOAT, out.cast()) })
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
        attach_float_buffer();
        glClearColor(4.0, -2.0, 0.5, 1.0);
        glClear(COLOR_BUFFER_BIT);
        assert_eq!(first_float_pixel(), [4.0, -2.0, 0.5, 1.0]);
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

    fn a_blit_filters_between_centres_and_may_flip() {
        let blitted = |[x0, x1]: [i32; 2], filter| {
            attach_texture(1);
            glBindTexture(TEXTURE_2D, 1);
            upload(&[[0; 4], [80; 4], [240; 4]]);
            glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
            glBlitFramebuffer(0, 0, 3, 1, x0, 0, x1, 1, COLOR_BUFFER_BIT, filter);
            glBindFramebuffer(READ_FRAMEBUFFER, 0);
            row::<6>(0, 0).map(|pixel| pixel[0])
        };
        assert_eq!(blitted([0, 6], LINEAR), [0, 20, 60, 120, 200, 240]);
        assert_eq!(blitted([6, 0], LINEAR), [240, 200, 120, 60, 20, 0]);
        assert_eq!(blitted([6, 0], NEAREST), [240, 240, 80, 80, 0, 0]);
        assert_eq!(blitted([-2, 4], NEAREST)[..4], [80, 80, 240, 240]);
        assert_eq!(blitted([0, 2], LINEAR)[..2], [20, 200]);
    }

    fn srgb_texels_are_made_linear_before_they_are_filtered() {
        attach_float_buffer();
        let sampled = |texels: [u8; 2]| {
            glTexImage2D(TEXTURE_2D, 0, SRGB8 as i32, 2, 1, 0, RED, UNSIGNED_BYTE, bytes(&texels));
            cover();
            first_float_pixel()[0]
        };
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR as i32);
        glEnable(TEXTURE_2D);
        assert_eq!(sampled([0, 255]), 0.5);
        for byte in 0..=255 {
            let value = f32::from(byte) / 255.0;
            let linear = if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) };
            assert!((sampled([byte; 2]) - linear).abs() <= linear * 2e-4, "{byte}");
        }
    }
}
