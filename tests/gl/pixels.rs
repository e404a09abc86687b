//! Pixel rectangles, bitmaps and the accumulation buffer.

use crate::gl::*;

pub fn draw_row(pixels: &[Pixel]) {
    unsafe { glDrawPixels(pixels.len() as i32, 1, RGBA, UNSIGNED_BYTE, bytes(pixels)) }
}

gl_tests! {
    /// A user's plane that clips nothing sends the position through the vertex kernel.
    fn a_plain_raster_position_equals_one_that_takes_the_whole_pipeline() {
        glMatrixMode(PROJECTION);
        glFrustum(-1.0, 1.1, -0.9, 1.0, 1.0, 30.0);
        glMatrixMode(MODELVIEW);
        glTranslatef(0.1, 0.2, -7.3);
        glRotatef(33.0, 1.0, 2.0, 3.0);
        glClipPlane(CLIP_PLANE0, [0.0, 0.0, 0.0, 1.0].as_ptr());
        glColor4f(-0.5, 0.3, 1.5, 0.7);
        glTexCoord4f(1.0, 2.0, 3.0, 4.0);
        for step in 0..50 {
            let [plain, general] = [glDisable, glEnable].map(|switch| {
                switch(CLIP_PLANE0);
                glRasterPos4f(step as f32 * 0.037, 1.0 - step as f32 * 0.051, 0.3, 1.0 + step as f32 * 0.01);
                assert_eq!(integer(CURRENT_RASTER_POSITION_VALID), 1);
                [CURRENT_RASTER_POSITION, CURRENT_RASTER_COLOR, CURRENT_RASTER_TEXTURE_COORDS, CURRENT_RASTER_DISTANCE]
                    .map(floats::<4>)
            });
            assert_eq!(plain, general);
            assert_eq!(plain[1..3], [[0.0, 0.3, 1.0, 0.7], [1.0, 2.0, 3.0, 4.0]]);
        }
    }

    fn the_raster_distance_is_from_the_eye_or_the_fog_coordinate_also_while_fog_is_off() {
        glFogCoordf(3.0);
        for (source, distance) in [(FRAGMENT_DEPTH, 0.5), (FOG_COORD, 3.0)] {
            glFogi(FOG_COORD_SRC, source as i32);
            glRasterPos3f(0.0, 0.0, -0.5);
            assert_eq!(floats(CURRENT_RASTER_DISTANCE), [distance]);
        }
    }

    fn storage_modes_pick_a_part_of_a_larger_image() {
        [(UNPACK_ROW_LENGTH, 3), (UNPACK_SKIP_PIXELS, 1), (UNPACK_SKIP_ROWS, 1), (UNPACK_SWAP_BYTES, 1)]
            .into_iter().for_each(|(pname, value)| glPixelStorei(pname, value));
        glDrawPixels(2, 1, RGB, UNSIGNED_SHORT_5_6_5, bytes(&[0u16, 0, 0, 0, 0, 0x00f8, 0x1f00]));
        assert_eq!(row(0, 0), [PURE_RED, PURE_BLUE, CLEARED]);
    }

    fn a_negative_zoom_mirrors_about_the_raster_position() {
        glWindowPos2i(4, 0);
        glPixelZoom(-2.0, 1.0);
        draw_row(&[PURE_RED, PURE_GREEN]);
        assert_eq!(row(0, 0), [PURE_GREEN, PURE_GREEN, PURE_RED, PURE_RED, CLEARED]);
    }

    fn a_copy_onto_itself_reads_everything_first() {
        draw_row(&[PURE_RED, PURE_GREEN, PURE_BLUE]);
        glWindowPos2i(1, 0);
        glCopyPixels(0, 0, 3, 1, COLOR);
        assert_eq!(row(0, 0), [PURE_RED, PURE_RED, PURE_GREEN, PURE_BLUE]);
    }

    fn indices_are_shifted_and_then_mapped_to_colours() {
        glPixelMapfv(PIXEL_MAP_I_TO_G, 4, [0.0, 0.2, 0.0, 1.0].as_ptr());
        glPixelTransferi(INDEX_SHIFT, 1);
        glPixelTransferi(INDEX_OFFSET, 1);
        glDrawPixels(2, 1, COLOR_INDEX, UNSIGNED_BYTE, bytes(&[0u8, 3]));
        assert_eq!(row(0, 0), [[0, 51, 0, 0], [0, 255, 0, 0]]);
    }

    fn luminance_is_read_as_the_sum_of_the_colours() {
        draw_row(&[[10, 20, 30, 255], [200, 200, 0, 255]]);
        assert_eq!(answer(|out| glReadPixels(0, 0, 2, 1, LUMINANCE, UNSIGNED_BYTE, out)), [60, 255]);
    }

    fn a_bitmap_takes_the_raster_colour_and_moves_the_position() {
        color(PURE_RED);
        glWindowPos2i(2, 0);
        color(PURE_BLUE);
        glPixelStorei(UNPACK_SKIP_PIXELS, 6);
        glBitmap(3, 1, 1.0, 0.0, 5.0, 0.5, bytes(&[0b10u8, 0b1100_0000]));
        assert_eq!(row(0, 0), [CLEARED, PURE_RED, CLEARED, PURE_RED, CLEARED]);
        assert_eq!(floats(CURRENT_RASTER_POSITION), [7.0, 0.5, 0.0, 1.0]);
    }

    fn a_clipped_raster_position_draws_nothing_unless_clipping_is_off() {
        for (unclipped, expected) in [(false, CLEARED), (true, PURE_GREEN)] {
            if unclipped {
                glEnable(RASTER_POSITION_UNCLIPPED_IBM);
            }
            glRasterPos2f(-1.125, -1.0);
            draw_row(&[PURE_RED, PURE_GREEN]);
            assert_eq!(pixel(0, 0), expected);
        }
    }

    fn a_pixel_buffer_bounds_what_is_read_into_it() {
        draw_row(&[PURE_GREEN]);
        glBindBuffer(PIXEL_PACK_BUFFER, 1);
        glBufferData(PIXEL_PACK_BUFFER, 8, null(), STREAM_READ);
        assert_errors! {
            glReadPixels(0, 0, 2, 1, RGBA, UNSIGNED_BYTE, 4 as _) => INVALID_OPERATION,
            glReadPixels(0, 0, 1, 1, RGBA, UNSIGNED_BYTE, 4 as _) => NO_ERROR,
        }
        assert_eq!(answer(|out| glGetBufferSubData(PIXEL_PACK_BUFFER, 4, 4, out)), PURE_GREEN);
    }

    fn the_accumulation_buffer_sums_frames_and_returns_under_the_mask() {
        for (pixel, op) in [(PURE_RED, LOAD), (PURE_BLUE, ACCUM)] {
            draw_row(&[pixel]);
            glAccum(op, 0.2);
        }
        glAccum(MULT, 2.0);
        glColorMask(1, 1, 0, 1);
        glAccum(RETURN, 0.5);
        assert_eq!(pixel(0, 0), [51, 0, 255, 102]);
    }

    fn a_clear_of_the_accumulation_buffer_outlasts_a_nan_and_keeps_to_the_scissor() {
        glAccum(ADD, f32::NAN);
        glClearAccum(0.2, 0.2, 0.2, 0.2);
        glClear(ACCUM_BUFFER_BIT);
        glEnable(SCISSOR_TEST);
        glScissor(1, 0, 1, 1);
        glAccum(ADD, 0.4);
        glDisable(SCISSOR_TEST);
        glAccum(RETURN, 1.0);
        assert_eq!(row(0, 0), [[51; 4], [153; 4], [51; 4]]);
    }
}
