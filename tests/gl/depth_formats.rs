//! Depth buffers and depth textures of 16, 24 and 32 bits, with a stencil buffer in the same image or in another.

use crate::gl::*;
use crate::support::on_every_backend;

const FORMATS: [(u32, i32); 3] = [(DEPTH_COMPONENT16, 16), (DEPTH_COMPONENT24, 24), (DEPTH_COMPONENT32, 32)];

/// Covers the viewport at a window depth, and tells whether that drew anything.
fn draws_at(depth: f64) -> bool {
    unsafe {
        glDepthRange(depth, depth);
        glClear(COLOR_BUFFER_BIT);
    }
    covered() == WHITE
}

fn start(format: u32) {
    attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8, 0);
    attach_renderbuffer(DEPTH_ATTACHMENT, format, 0);
    unsafe { glEnable(DEPTH_TEST) };
}

#[test]
fn a_buffer_tells_depths_apart_by_one_of_its_steps_and_not_by_less() {
    on_every_backend(|| unsafe {
        let _context = context();
        for (format, bits) in FORMATS {
            start(format);
            glClear(DEPTH_BUFFER_BIT);
            let step = 1.0 / ((1u64 << bits) - 1) as f64;
            assert_eq!(integer(DEPTH_BITS), bits);
            let drawn = [1000.0, 999.7, 999.0, 1000.0].map(|steps| draws_at(steps * step));
            assert_eq!(drawn, [true, false, true, false], "{bits} bits");
        }
    });
}

#[test]
fn a_drawn_depth_equals_the_same_depth_from_a_clear() {
    on_every_backend(|| unsafe {
        let _context = context();
        glDepthFunc(EQUAL);
        for (format, bits) in FORMATS {
            start(format);
            let awkward =
                [0.0, 0.5, 1.0, 0.75, 0.5f32.next_up(), 0.5f32.next_down(), 1f32.next_down(), 4194305.5 / 4294967296.0];
            for depth in awkward.into_iter().chain((1..200).map(|step| (step as f32 * 0.618_034).fract().powi(3))) {
                glClearDepth(depth.into());
                glClear(DEPTH_BUFFER_BIT);
                assert!(draws_at(depth.into()), "{depth} in {bits} bits");
            }
        }
    });
}

gl_tests! {
    fn depths_keep_their_order_across_the_whole_range() {
        for (format, _) in FORMATS {
            start(format);
            glClear(DEPTH_BUFFER_BIT);
            assert_eq!([1.0, 0.9, 0.6, 0.7, 0.5, 0.4, 0.6, 0.0].map(draws_at), [0, 1, 1, 0, 1, 1, 0, 1].map(|it| it == 1));
        }
    }

    fn a_stencil_buffer_works_beside_each_depth_buffer() {
        glEnable(STENCIL_TEST);
        glStencilOp(KEEP, INVERT, INCR);
        for (format, stencil) in FORMATS.into_iter().flat_map(|(depth, _)| [STENCIL_INDEX8, DEPTH24_STENCIL8].map(|it| (depth, it))) {
            start(format);
            attach_renderbuffer(STENCIL_ATTACHMENT, stencil, 0);
            glClearStencil(4);
            glClear(DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT);
            assert_eq!([1.0 / 3.0, 0.5].map(draws_at), [true, false]);
            assert_eq!(read_all::<u32>(DEPTH_STENCIL, UNSIGNED_INT_24_8), [0x5555_5500 | u32::from(!5u8); 256], "{format:#x}");
            glWindowPos2i(0, 0);
            glDrawPixels(1, 1, DEPTH_STENCIL, UNSIGNED_INT_24_8, bytes(&[0x3333_3309u32]));
            assert_eq!(read_all::<u32>(DEPTH_STENCIL, UNSIGNED_INT_24_8)[0], 0x3333_3309, "{format:#x}");
        }
    }

    fn a_texture_keeps_every_bit_of_its_depths_and_compares_with_them() {
        set_filter(TEXTURE_2D, NEAREST);
        glTexParameteri(TEXTURE_2D, TEXTURE_COMPARE_MODE, COMPARE_R_TO_TEXTURE as i32);
        glEnable(TEXTURE_2D);
        for (format, bits) in FORMATS {
            let (step, depth) = (1.0 / ((1u64 << bits) - 1) as f64, 1001u32 << (32 - bits));
            glTexImage2D(TEXTURE_2D, 0, format as i32, 1, 1, 0, DEPTH_COMPONENT, UNSIGNED_INT, bytes(&[depth]));
            let [read] = answer(|out: *mut u32| glGetTexImage(TEXTURE_2D, 0, DEPTH_COMPONENT, UNSIGNED_INT, out.cast()));
            assert_eq!((read >> (32 - bits), level_parameter(TEXTURE_2D, 0, TEXTURE_DEPTH_SIZE)), (1001, bits));
            let is_lit = |steps: f64| {
                glTexCoord3d(0.5, 0.5, steps * step);
                glRectf(-1.0, -1.0, 1.0, 1.0);
                centre() == WHITE
            };
            assert_eq!([1001.0, 1002.0].map(is_lit), [true, false], "{bits} bits");
        }
    }
}
