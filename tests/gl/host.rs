//! Living in the program's process.

use crate::gl::*;
use crate::support::{Setup, under};
use std::arch::asm;

fn float_mode() -> u32 {
    let mut mode = 0;
    unsafe { asm!("stmxcsr [{}]", in(reg) &mut mode) };
    mode
}

fn set_float_mode(mode: u32) {
    unsafe { asm!("ldmxcsr [{}]", in(reg) &mode) };
}

fn draw_wild_geometry() {
    unsafe {
        glScalef(0.0, f32::MAX, 1.0);
        glRotatef(f32::INFINITY, 0.0, 0.0, 0.0);
        glBegin(TRIANGLES);
        for wild in [f64::NAN, f64::MAX, f64::MIN_POSITIVE, f64::from_bits(0x7ff0_0000_0000_0001), 0.0, 1.0] {
            glColor3d(wild, wild, wild);
            glVertex4d(wild, 0.0, wild, 0.0);
        }
        glEnd();
        glLoadIdentity();
    }
}

gl_tests! {
    fn traps_and_rounding_modes_neither_fire_nor_change() {
        // Rounding towards zero, and every trap on but "inexact".
        const HOST: u32 = 0x7000;
        const STATUS: u32 = 0x3f;
        let before = float_mode();
        set_float_mode(HOST);
        draw_wild_geometry();
        list(1, draw_wild_geometry);
        glCallList(1);
        color(PURE_GREEN);
        let (drawn, mode) = (covered(), float_mode());
        set_float_mode(before);
        assert_eq!((drawn, mode & !STATUS), (PURE_GREEN, HOST));
    }

    fn with_no_context_a_call_does_nothing(context) {
        context.release();
        glEnable(BLEND);
        cover();
        assert_eq!((glGetString(VENDOR), glGenLists(1), integer(MAX_LIGHTS)), (0, 0, 0));
        context.make_current();
        assert!(!glIsEnabled(BLEND));
    }
}

#[test]
fn running_out_of_memory_is_an_error_and_keeps_the_old_contents() {
    under([Setup::default()], || unsafe {
        let _context = context();
        upload(&[PURE_GREEN]);
        glBindBuffer(ARRAY_BUFFER, 1);
        glBufferData(ARRAY_BUFFER, 4, bytes(&PURE_RED), STATIC_DRAW);
        assert_eq!(covered(), PURE_GREEN);
        let pages = std::fs::read_to_string("/proc/self/statm").unwrap();
        let limit = pages.split(' ').next().unwrap().parse::<u64>().unwrap() * 4096 + (200 << 20);
        assert_eq!(libc::setrlimit(libc::RLIMIT_AS, &libc::rlimit { rlim_cur: limit, rlim_max: limit }), 0);
        assert_errors! {
            glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 16384, 16384, 0, RGBA, UNSIGNED_BYTE, null()) => OUT_OF_MEMORY,
            glBufferData(ARRAY_BUFFER, 1 << 30, null(), STATIC_DRAW) => OUT_OF_MEMORY,
            glGenLists(1 << 24) => OUT_OF_MEMORY,
        }
        assert_eq!((covered(), answer(|out| glGetBufferSubData(ARRAY_BUFFER, 0, 4, out))), (PURE_GREEN, PURE_RED));
    });
}
