//! Memory and threads stay flat, and running out of memory is only an error.

use std::process::Command;

use crate::gl::*;
use crate::support::process::succeed;
use crate::support::programs::Program;
use crate::support::{Offscreen, Setup, under};

const MIB: usize = 1 << 20;

/// A number from `/proc/self/status`.
fn status(field: &str) -> usize {
    let text = std::fs::read_to_string("/proc/self/status").unwrap();
    text.lines().find_map(|line| line.strip_prefix(field)?.split_whitespace().next()?.parse().ok()).unwrap()
}

/// The most memory that the process has had.
fn peak() -> usize {
    status("VmHWM:") << 10
}

/// Runs `step` in a process of its own. After the first tenth of the steps, the process must all but cease to grow.
fn assert_flat(steps: usize, step: impl Fn(usize)) {
    under([Setup::default().with("TILEGL_THREADS", 3)], || {
        let (threads, _context) = (status("Threads:"), context());
        (0..steps / 10).for_each(&step);
        let memory = peak();
        (steps / 10..steps).for_each(&step);
        assert!(peak() - memory < 4 * MIB, "from {memory} to {} bytes", peak());
        assert!(status("Threads:") <= threads + 2, "one pool serves all");
    });
}

#[test]
fn a_thousand_contexts_come_and_go_with_64_alive() {
    assert_flat(20, |round| {
        let mut contexts: Vec<_> =
            (0..64).map(|_| (Offscreen::new(64, 64), upload(&[[round as u8; 4]]), cover()).0).collect();
        for context in &mut contexts {
            context.make_current();
            assert_eq!(centre(), [round as u8; 4]);
        }
    });
}

#[test]
fn deleted_textures_do_not_pile_up_in_a_frame_that_never_ends() {
    under([Setup::default()], || {
        let (_context, texels) = (context(), vec![0u8; 4 * MIB]);
        for _ in 0..400 {
            upload_solid(1, WHITE);
            unsafe { glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 1024, 1024, 0, RGBA, UNSIGNED_BYTE, texels.as_ptr()) };
            cover();
            unsafe { glDeleteTextures(1, &1) };
        }
        // One scene is recorded and one is in flight, and freed images are pooled.
        assert!(peak() < 256 * MIB, "{} bytes", peak());
    });
}

/// Makes a texture, a list, a buffer and a program that no earlier frame had, draws with them, and deletes them.
fn wasteful_frame(frame: usize) {
    let text = format!("uniform sampler2D t; void main() {{ gl_FragColor = texture2D(t, vec2({frame}.5)); }}\0");
    unsafe {
        let [texture] = answer(|name| glGenTextures(1, name));
        let [buffer] = answer(|name| glGenBuffers(1, name));
        let (drawing, shader, program) = (glGenLists(1), glCreateShader(FRAGMENT_SHADER), glCreateProgram());
        glBindTexture(TEXTURE_2D, texture);
        upload(&[[frame as u8; 4]; 256]);
        glBindBuffer(ARRAY_BUFFER, buffer);
        glBufferData(ARRAY_BUFFER, 1000, null(), STATIC_DRAW);
        glShaderSource(shader, 1, &text.as_ptr(), null());
        glCompileShader(shader);
        glAttachShader(program, shader);
        glLinkProgram(program);
        glUseProgram(program);
        list(drawing, cover);
        glCallList(drawing);
        glDeleteTextures(1, &texture);
        glDeleteBuffers(1, &buffer);
        glDeleteLists(drawing, 1);
        glDeleteShader(shader);
        glDeleteProgram(program);
    }
    assert_eq!((centre(), error()), ([frame as u8; 4], NO_ERROR));
}

#[test]
fn frames_that_keep_making_textures_lists_and_shaders_do_not_add_up() {
    assert_flat(10_000, wasteful_frame);
}

#[test]
#[ignore = "a long run"]
fn nor_do_a_hundred_thousand() {
    assert_flat(100_000, wasteful_frame);
}

/// Runs `work` in a process of its own, which must grow by less than a few scenes' worth.
fn assert_capped(work: impl FnOnce()) {
    under([Setup::default()], || {
        let (_context, before) = (context(), peak());
        work();
        assert_eq!((centre(), error()), (PURE_GREEN, NO_ERROR));
        assert!(peak() - before < 200 * MIB, "it grew by {} MiB", (peak() - before) / MIB);
    });
}

#[test]
fn ten_million_triangles_in_one_primitive_stay_under_the_cap() {
    assert_capped(|| unsafe {
        color(PURE_GREEN);
        glBegin(TRIANGLES);
        (0..10_000_000).for_each(|_| _ = (glVertex2f(0.0, 0.0), glVertex2f(0.2, 0.0), glVertex2f(0.0, 0.2)));
        glEnd();
    });
}

#[test]
fn ten_million_triangles_in_one_draw_from_a_buffer_stay_under_the_cap() {
    assert_capped(|| unsafe {
        let corners = [[0.0f32, 0.0], [0.2, 0.0], [0.0, 0.2]].repeat(1000);
        color(PURE_GREEN);
        glBindBuffer(ARRAY_BUFFER, 1);
        glBufferData(ARRAY_BUFFER, 24_000, bytes(&corners), STATIC_DRAW);
        glVertexPointer(2, FLOAT, 0, null());
        glEnableClientState(VERTEX_ARRAY);
        glDrawArraysInstanced(TRIANGLES, 0, 3000, 10_000);
    });
}

#[test]
fn a_program_that_never_flushes_stays_under_the_cap() {
    assert_capped(|| unsafe {
        let texels = vec![PURE_GREEN; 512 * 512];
        upload(&[PURE_GREEN]);
        for _ in 0..400 {
            glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 512, 512, 0, RGBA, UNSIGNED_BYTE, bytes(&texels));
            glRectf(0.0, 0.0, 0.5, 0.5);
        }
        for _ in 0..400 {
            glBindBuffer(ARRAY_BUFFER, 1);
            glBufferData(ARRAY_BUFFER, MIB as isize, bytes(&texels), STATIC_DRAW);
            glVertexPointer(2, SHORT, 0, null());
            glEnableClientState(VERTEX_ARRAY);
            glDrawArrays(POINTS, 0, 1);
        }
        for _ in 0..400 {
            glDrawPixels(512, 512, RGBA, UNSIGNED_BYTE, bytes(&texels));
        }
    });
}

#[test]
#[ignore = "needs valgrind"]
fn valgrind_finds_no_leak_that_grows() {
    let client = Program::client("tests/clients/churn.c");
    let left_after = |rounds: &str| {
        let mut valgrind = Command::new("valgrind");
        valgrind.args(["--log-fd=1", "--smc-check=all", "--error-exitcode=1"]).arg(&client.path).arg(rounds);
        let log = succeed(valgrind.env("TILEGL_THREADS", "1"));
        log.split_once("in use at exit:").unwrap().1.lines().next().unwrap().to_owned()
    };
    assert_eq!(left_after("20"), left_after("60"));
}

/// Limits the address space to what the process has now, and this much more.
fn allow_only(bytes: usize) {
    let limit = ((status("VmSize:") << 10) + bytes) as libc::rlim_t;
    assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_AS, &libc::rlimit { rlim_cur: limit, rlim_max: limit }) }, 0);
}

/// Makes objects until memory runs out, takes no notice of that for a while, and then frees them and draws.
fn assert_recovers(make: impl Fn(u32), delete: impl Fn(&[u32])) {
    // With one arena, the C library keeps no address space of its own in hand.
    let setups = [1, 3].map(|threads| Setup::default().with("TILEGL_THREADS", threads).with("MALLOC_ARENA_MAX", 1));
    under(setups, || {
        let (_context, names) = (context(), Vec::from_iter(1..4_000_000));
        assert_eq!(covered(), WHITE);
        allow_only(48 * MIB);
        let count = names.iter().position(|&name| (make(name), error()).1 == OUT_OF_MEMORY).unwrap();
        let names = &names[..count + 50_000];
        for &name in &names[count + 1..] {
            make(name);
            unsafe { glRectf(0.0, 0.0, 0.1, 0.1) };
        }
        unsafe { (glFinish(), glEndList(), error(), error()) };
        delete(names);
        assert_eq!(error(), NO_ERROR);
        upload(&vec![PURE_GREEN; 4096]);
        assert_eq!((covered(), error()), (PURE_GREEN, NO_ERROR));
    });
}

fn delete_textures(names: &[u32]) {
    unsafe { glDeleteTextures(names.len() as i32, names.as_ptr()) }
}

#[test]
fn a_program_recovers_from_filling_its_memory_with_images() {
    let make = |name| unsafe {
        glBindTexture(TEXTURE_2D, name);
        glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 32, 32, 0, RGBA, UNSIGNED_BYTE, null());
    };
    assert_recovers(make, delete_textures);
}

#[test]
fn a_program_recovers_from_filling_its_memory_with_empty_objects() {
    assert_recovers(|name| unsafe { glBindTexture(TEXTURE_2D, name) }, delete_textures);
}

#[test]
fn a_program_recovers_from_filling_its_memory_with_lists() {
    let commands = || unsafe { _ = (cover(), glShadeModel(SMOOTH)) };
    assert_recovers(|name| list(name, commands), |names| unsafe { glDeleteLists(1, names.len() as i32) });
}

#[test]
fn a_large_draw_with_no_memory_to_spare_is_drawn_or_is_an_error() {
    under([Setup::default().with("MALLOC_ARENA_MAX", 1)], || unsafe {
        let (_context, corners) = (context(), [[0.0f32, 0.0], [0.2, 0.0], [0.0, 0.2]].repeat(1000));
        glVertexPointer(2, FLOAT, 0, bytes(&corners));
        glEnableClientState(VERTEX_ARRAY);
        allow_only(0);
        glDrawArraysInstanced(TRIANGLES, 0, 3000, 2000);
        glFinish();
        assert!(error() == OUT_OF_MEMORY || centre() == WHITE);
    });
}

#[test]
fn running_out_of_memory_is_an_error_and_keeps_the_old_contents() {
    under([Setup::default()], || unsafe {
        let mut small = context();
        upload(&[PURE_GREEN]);
        glBindBuffer(ARRAY_BUFFER, 1);
        glBufferData(ARRAY_BUFFER, 4, bytes(&PURE_RED), STATIC_DRAW);
        assert_eq!(covered(), PURE_GREEN);
        let (mut huge, mut names) = (Offscreen::new(16384, 16384), vec![0; 1 << 24]);
        small.make_current();
        allow_only(200 * MIB);
        assert_errors! {
            glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 16384, 16384, 0, RGBA, UNSIGNED_BYTE, null()) => OUT_OF_MEMORY,
            glBufferData(ARRAY_BUFFER, 1 << 30, null(), STATIC_DRAW) => OUT_OF_MEMORY,
            glGenLists(1 << 24) => OUT_OF_MEMORY,
            glGenTextures(1 << 24, names.as_mut_ptr()) => OUT_OF_MEMORY,
            glCopyTexImage2D(TEXTURE_2D, 0, RGBA, 0, 0, 16384, 16384, 0) => OUT_OF_MEMORY,
            glTexImage3D(TEXTURE_3D, 0, RGBA as i32, 2048, 2048, 64, 0, RGBA, UNSIGNED_BYTE, null()) => OUT_OF_MEMORY,
            (glBindRenderbuffer(RENDERBUFFER, 1), glRenderbufferStorage(RENDERBUFFER, RGBA8, 16384, 16384)) => OUT_OF_MEMORY,
            (huge.make_current(), glClear(COLOR_BUFFER_BIT)) => OUT_OF_MEMORY,
            glRectf(0.0, 0.0, 1.0, 1.0) => OUT_OF_MEMORY,
            small.make_current() => NO_ERROR,
        }
        assert_eq!((covered(), answer(|out| glGetBufferSubData(ARRAY_BUFFER, 0, 4, out))), (PURE_GREEN, PURE_RED));
    });
}
