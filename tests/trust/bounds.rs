//! Generated code stays inside textures, buffers and framebuffers, which lie between guard pages here.

use std::cell::LazyCell;

use crate::gl::*;
use crate::random::Random;
use crate::support::programs::Program;
use crate::support::{BACKENDS, Setup, under};
use crate::{compressed, modern_scene, scene, storage_scene, unpack};

/// Runs `test` on each back end, with allocations against the guard before them and against the one after.
fn between_guards(test: impl FnOnce()) {
    let guards = LazyCell::new(|| {
        Program::build(&crate::support::target::c_compiler(), "tests/clients/guard_pages.c", &["-shared", "-fPIC"])
    });
    let setup = |backend, side| {
        Setup::default()
            .with("LD_PRELOAD", guards.path.display())
            .with("GUARD_SIDE", side)
            .with("TILEGL_BACKEND", backend)
    };
    under(BACKENDS.into_iter().flat_map(|backend| ["before", "after"].map(|side| setup(backend, side))), || {
        let count = unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"guarded_bytes".as_ptr()) }.cast::<usize>();
        let (_context, before) = (context(), unsafe { count.read_volatile() });
        unsafe { glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 512, 512, 0, RGBA, UNSIGNED_BYTE, null()) };
        assert!(unsafe { count.read_volatile() } - before >= 1 << 20, "images do not come from the guarded allocator");
        test();
    });
}

#[test]
fn wild_coordinates_and_indices_touch_no_guard_page() {
    between_guards(|| (0..60).for_each(|seed| _ = scene::draw(&mut Random::new(seed, &[]), true)));
}

#[test]
fn nor_do_wild_layers_texel_fetches_and_reads_of_uniform_blocks() {
    between_guards(|| (0..60).for_each(|seed| _ = modern_scene::draw(&mut Random::new(seed, &[]), true)));
}

#[test]
fn nor_do_wild_storage_buffers_images_views_indirect_draws_and_copies() {
    between_guards(|| (0..60).for_each(|seed| _ = storage_scene::draw(&mut Random::new(seed, &[]), true)));
}

#[test]
fn nor_do_random_blocks_of_bptc_and_astc() {
    between_guards(|| {
        let (_context, random) = (context(), &mut Random::new(0, &[]));
        for count in (1..=30).cycle().take(600) {
            let blocks = random.bytes(16 * count);
            compressed::decode(random, &blocks);
        }
    });
}

#[test]
fn a_draw_that_is_far_longer_than_its_buffer_touches_no_guard_page() {
    between_guards(|| unsafe {
        let _context = context();
        glBindBuffer(ARRAY_BUFFER, 1);
        glEnableClientState(VERTEX_ARRAY);
        for usage in [STATIC_DRAW, STREAM_DRAW] {
            glBufferData(ARRAY_BUFFER, 24, bytes(&[-1.0f32, -1.0, 3.0, -1.0, -1.0, 3.0]), usage);
            for stride in [0, 4096, i32::MAX] {
                glVertexPointer(2, FLOAT, stride, null());
                glDrawArrays(TRIANGLES, i32::MAX - 3000, 3000);
                glDrawArrays(POINTS, 0, 3000);
                list(1, || glDrawArrays(LINES, 0, 3000));
                glCallList(1);
            }
            glVertexPointer(2, FLOAT, 0, null());
            glClear(COLOR_BUFFER_BIT);
            glDrawArrays(TRIANGLES, 0, 3000);
            assert_eq!((centre(), error()), (WHITE, NO_ERROR));
        }
    });
}

#[test]
fn pixel_transfers_touch_only_the_bytes_that_they_span() {
    between_guards(|| {
        assert!((0..1500).map(|seed| unpack::transfer(&mut Random::new(seed, &[]))).sum::<usize>() > 1500)
    });
}
