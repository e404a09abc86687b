//! Integer and multisample targets, and clearing one buffer (OpenGL 3.3, sections 4.2.3, 4.3.2 and 4.4).

use crate::steps::*;
use crate::support::egl::in_es;

fn first_integers() -> [i32; 4] {
    read_all(RGBA_INTEGER, INT)[0]
}

gl_tests! {
    fn an_integer_target_is_neither_blended_nor_read_as_floats() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA32I, 0);
        glClearBufferiv(COLOR, 0, [i32::MIN, -1, 16_777_217, i32::MAX].as_ptr());
        assert_eq!(first_integers(), [i32::MIN, -1, 16_777_217, i32::MAX]);
        let fragment = "out ivec4 color; void main() { color = ivec4(-5, 0x7fc00001, 0, 1); }";
        program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        glEnable(BLEND);
        glBlendFunc(ONE, ONE);
        cover();
        assert_eq!(first_integers(), [-5, 0x7fc0_0001, 0, 1]);
        assert_errors! { read_all::<[f32; 4]>(RGBA, FLOAT) => INVALID_OPERATION, }
    }

    fn clearing_one_buffer_leaves_the_others() {
        let targets = [COLOR_ATTACHMENT0, COLOR_ATTACHMENT1];
        targets.into_iter().for_each(|target| attach_renderbuffer(target, RGBA8, 0));
        glDrawBuffers(2, targets.as_ptr());
        glClearBufferfv(COLOR, 0, [1.0, 0.0, 0.0, 1.0].as_ptr());
        glClearBufferfv(COLOR, 1, [0.0, 1.0, 0.0, 1.0].as_ptr());
        assert_eq!(targets.map(|target| (glReadBuffer(target), centre()).1), [PURE_RED, PURE_GREEN]);
        assert_errors! {
            glClearBufferfv(COLOR, 8, [0.0; 4].as_ptr()) => INVALID_VALUE,
            glClearBufferfv(STENCIL, 0, [0.0].as_ptr()) => INVALID_ENUM,
        }
    }

    fn a_shader_reads_each_sample_that_the_mask_let_through() {
        glBindTexture(TEXTURE_2D_MULTISAMPLE, 1);
        glTexImage2DMultisample(TEXTURE_2D_MULTISAMPLE, 4, RGBA8, SIDE, SIDE, 1);
        glBindFramebuffer(FRAMEBUFFER, 2);
        glFramebufferTexture(FRAMEBUFFER, COLOR_ATTACHMENT0, 1, 0);
        glClear(COLOR_BUFFER_BIT);
        glEnable(SAMPLE_MASK);
        glSampleMaski(0, 0b0110);
        cover();
        let samples = [0, 1, 2, 3].map(|sample| format!("texelFetch(t, ivec2(3), {sample}).r"));
        assert_eq!(look_up("sampler2DMS", &samples.join(", ")), [0.0, 1.0, 1.0, 0.0]);
    }

    fn drawing_to_one_layer_leaves_the_others() {
        glBindTexture(TEXTURE_2D_ARRAY, 1);
        glTexImage3D(TEXTURE_2D_ARRAY, 0, RGBA8 as i32, 1, 1, 3, 0, RGBA, UNSIGNED_BYTE, bytes(&[PURE_BLUE; 3]));
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferTextureLayer(FRAMEBUFFER, COLOR_ATTACHMENT0, 1, 0, 1);
        cover();
        let all = answer(|out: *mut Pixel| glGetTexImage(TEXTURE_2D_ARRAY, 0, RGBA, UNSIGNED_BYTE, out.cast()));
        assert_eq!(all, [PURE_BLUE, WHITE, PURE_BLUE]);
        glFramebufferTextureLayer(FRAMEBUFFER, COLOR_ATTACHMENT0, 1, 0, 3);
        assert_eq!(glCheckFramebufferStatus(FRAMEBUFFER), FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }

    fn integers_are_blitted_only_to_integers() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8UI, 0);
        glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
        assert_errors! { glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, COLOR_BUFFER_BIT, NEAREST) => INVALID_OPERATION, }
    }
}

#[test]
fn es_draws_to_a_mipmap_only_while_its_texture_has_them_all() {
    in_es(3, SIDE, || unsafe {
        glBindTexture(TEXTURE_2D, 1);
        for (level, side) in [(0, 4), (1, 2)] {
            glTexImage2D(TEXTURE_2D, level, RGBA8 as i32, side, side, 0, RGBA, UNSIGNED_BYTE, null());
        }
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 1);
        assert_eq!(glCheckFramebufferStatus(FRAMEBUFFER), FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        assert_errors! {
            glClear(COLOR_BUFFER_BIT) => INVALID_FRAMEBUFFER_OPERATION,
            glTexParameteri(TEXTURE_2D, TEXTURE_MAX_LEVEL, 1) => NO_ERROR,
            glClear(COLOR_BUFFER_BIT) => NO_ERROR,
        }
    });
}
