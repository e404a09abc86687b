//! Whatever the renderer puts off, leaves out or reorders, commands take effect in the order of the calls.

use crate::gl::*;

fn depth() -> f32 {
    answer::<f32, 1>(|out| unsafe { glReadPixels(3, 3, 1, 1, DEPTH_COMPONENT, FLOAT, out.cast()) })[0]
}

fn stencil() -> u8 {
    answer::<u8, 1>(|out| unsafe { glReadPixels(3, 3, 1, 1, STENCIL_INDEX, UNSIGNED_BYTE, out) })[0]
}

/// Covers one column of pixels with the whole texture.
fn draw_column(x: i32) {
    unsafe { glViewport(x, 0, 1, SIDE) };
    cover();
}

gl_tests! {
    /// A small image is copied for the change, and a large one is changed in turn.
    fn each_draw_sees_the_texels_of_its_own_time() {
        for side in [1, 513] {
            let image = vec![PURE_RED; side * side];
            upload(&[WHITE]);
            glTexImage2D(TEXTURE_2D, 0, RGBA as i32, side as i32, side as i32, 0, RGBA, UNSIGNED_BYTE, bytes(&image));
            draw_column(0);
            for (x, texel) in [(1, PURE_GREEN), (2, PURE_BLUE)] {
                let column = vec![texel; side];
                glTexSubImage2D(TEXTURE_2D, 0, side as i32 / 2, 0, 1, side as i32, RGBA, UNSIGNED_BYTE, bytes(&column));
                draw_column(x);
            }
            assert_eq!(row(0, 5), [PURE_RED, PURE_GREEN, PURE_BLUE]);
        }
    }

    fn a_repeating_texture_blends_its_last_texel_with_the_first_as_that_changes() {
        upload(&[PURE_RED, WHITE, CLEARED]);
        glTexParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, LINEAR as i32);
        let at_the_seam = || {
            glTexCoord2f(1.0, 0.5);
            glRectf(-1.0, -1.0, 1.0, 1.0);
            centre()
        };
        assert_near(at_the_seam(), [128, 0, 0, 128]);
        glTexSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&PURE_GREEN));
        assert_near(at_the_seam(), [0, 128, 0, 128]);
        glClearColor(0.0, 0.0, 1.0, 1.0);
        glClear(COLOR_BUFFER_BIT);
        glCopyTexSubImage2D(TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
        assert_near(at_the_seam(), [0, 0, 128, 128]);
    }

    fn a_depth_that_is_copied_before_a_clear_is_the_one_drawn() {
        glEnable(DEPTH_TEST);
        cover();
        glCopyTexImage2D(TEXTURE_2D, 0, DEPTH_COMPONENT, 3, 3, 1, 1, 0);
        glClear(DEPTH_BUFFER_BIT);
        let [copied] = answer(|out: *mut f32| glGetTexImage(TEXTURE_2D, 0, DEPTH_COMPONENT, FLOAT, out.cast()));
        assert!((copied - 0.5).abs() < 1e-6);
        assert_eq!(depth(), 1.0);
    }

    fn clearing_depth_leaves_the_stencil_that_a_draw_wrote() {
        glEnable(STENCIL_TEST);
        glStencilFunc(ALWAYS, 9, 0xFF);
        glStencilOp(REPLACE, REPLACE, REPLACE);
        cover();
        glFlush();
        glClearDepth(0.0);
        glClear(DEPTH_BUFFER_BIT);
        assert_eq!((depth(), stencil()), (0.0, 9));
    }

    fn any_number_of_clears_with_draws_between_them_reach_the_picture() {
        let _large = crate::support::Offscreen::new(128, 128);
        glViewport(0, 0, 8, 8); glEnable(DEPTH_TEST);
        for layers in 1..=40 {
            for layer in 1..=layers {
                glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
                color([layer, 0, 0, 255]);
                cover();
            }
            assert_eq!(row(7, 2), [[layers, 0, 0, 255], CLEARED]);
        }
    }

    /// A small buffer is renamed. A large one is changed in turn at first, and later its draws copy what they read.
    fn each_draw_sees_the_vertices_of_its_own_time() {
        glEnableClientState(VERTEX_ARRAY); glBindBuffer(ARRAY_BUFFER, 1); pixel_projection();
        for (size, maps) in [(8, false), (8, true), (1 << 20, false), (1 << 20, true)] {
            glClear(COLOR_BUFFER_BIT);
            glBufferData(ARRAY_BUFFER, size, null(), STATIC_DRAW);
            glVertexPointer(2, FLOAT, 0, null());
            for x in 0..SIDE {
                let point = [x as f32 + 0.5, 0.5];
                if maps {
                    (glMapBuffer(ARRAY_BUFFER, WRITE_ONLY) as *mut [f32; 2]).write(point);
                    glUnmapBuffer(ARRAY_BUFFER);
                } else {
                    glBufferSubData(ARRAY_BUFFER, 0, 4, bytes(&point));
                    glBufferSubData(ARRAY_BUFFER, 4, 4, bytes(&point[1..]));
                }
                glDrawArrays(POINTS, 0, 1);
            }
            assert_eq!(answer(|out: *mut f32| glGetBufferSubData(ARRAY_BUFFER, 0, 8, out.cast())), [15.5, 0.5]);
            assert_eq!(row(0, 0), [WHITE; SIDE as usize], "{size} bytes");
        }
    }

    fn a_large_buffer_keeps_its_storage_when_it_changes_between_draws() {
        glEnableClientState(VERTEX_ARRAY); glBindBuffer(ARRAY_BUFFER, 1); glVertexPointer(2, FLOAT, 0, null());
        glBufferData(ARRAY_BUFFER, 1 << 20, null(), DYNAMIC_DRAW);
        let addresses = [(); 8].map(|()| {
            glDrawArrays(POINTS, 0, 1); glBufferSubData(ARRAY_BUFFER, 0, 4, bytes(&WHITE)); glDrawArrays(POINTS, 0, 1);
            (glMapBuffer(ARRAY_BUFFER, READ_WRITE), glUnmapBuffer(ARRAY_BUFFER)).0
        });
        assert_eq!(addresses, [addresses[0]; 8]);
    }

    fn a_list_keeps_the_pixels_that_a_buffer_had_when_it_was_compiled() {
        glBindBuffer(PIXEL_UNPACK_BUFFER, 1);
        glBufferData(PIXEL_UNPACK_BUFFER, 4, bytes(&PURE_GREEN), STATIC_DRAW);
        list(1, || glDrawPixels(1, 1, RGBA, UNSIGNED_BYTE, null()));
        glBufferSubData(PIXEL_UNPACK_BUFFER, 0, 4, bytes(&PURE_RED));
        glCallList(1);
        assert_eq!(pixel(0, 0), PURE_GREEN);
    }

    fn a_clear_to_the_same_colour_undoes_a_draw_in_between() {
        for _ in 0..2 {
            assert_eq!(covered(), WHITE);
            glClear(COLOR_BUFFER_BIT);
            assert_eq!(centre(), CLEARED);
        }
    }
}

gl_tests! {
    /// Small draws are culled together, but one that is cut, a line or a rectangle of pixels is not.
    fn small_draws_keep_their_order_among_others() {
        pixel_projection();
        let shade = |step: i32| [step as u8, 0, 0, 255];
        let draw = |kind: i32, x: i32| match kind {
            0 => glRecti(x, 1, x + 1, 9),
            1 => glRecti(x, -20, x + 1, 9),
            2 => {
                glBegin(LINES);
                [1.0, 9.0].into_iter().for_each(|y| glVertex2f(x as f32 + 0.5, y));
                glEnd();
            }
            _ => {
                glRasterPos2i(x, 5);
                glBitmap(1, 1, 0.0, 0.0, 0.0, 0.0, [0x80].as_ptr());
            }
        };
        for (step, (x, kind)) in (1..).zip((0..SIDE).flat_map(|x| [(x, x / 4), (x, x % 4)])) {
            // A change of matrix keeps the draws apart.
            glTranslatef(0.0, 0.0, 0.01);
            color(shade(step));
            draw(kind, x);
        }
        assert_eq!(row::<16>(0, 5), std::array::from_fn(|x| shade(2 * x as i32 + 2)));
    }

    /// Together the images are larger than what one pass keeps.
    fn each_draw_sees_the_image_that_was_given_before_it() {
        const LARGE: i32 = 512;
        upload(&[WHITE]);
        for x in 0..SIDE {
            let image = vec![[x as u8, 0, 0, 255]; (LARGE * LARGE) as usize];
            match x < SIDE / 2 {
                true => glTexImage2D(TEXTURE_2D, 0, RGBA as i32, LARGE, LARGE, 0, RGBA, UNSIGNED_BYTE, bytes(&image)),
                false => glTexSubImage2D(TEXTURE_2D, 0, 0, 0, LARGE, LARGE, RGBA, UNSIGNED_BYTE, bytes(&image)),
            }
            draw_column(x);
        }
        assert_eq!(row::<16>(0, 5), std::array::from_fn(|x| [x as u8, 0, 0, 255]));
    }
}
