//! The imaging subset.

use crate::gl::*;
use crate::pixels::draw_row;

/// Draws with the stage on, and reads back with it off.
fn through<const N: usize>(stage: u32, pixels: &[Pixel]) -> [Pixel; N] {
    unsafe {
        glEnable(stage);
        draw_row(pixels);
        glDisable(stage);
    }
    row(0, 0)
}

fn greys<const N: usize>(levels: [u8; N]) -> [Pixel; N] {
    levels.map(|level| [level, level, level, 255])
}

gl_tests! {
    fn a_colour_table_replaces_only_the_components_that_it_has() {
        glColorTableParameterfv(COLOR_TABLE, COLOR_TABLE_SCALE, [0.5; 4].as_ptr());
        glColorTable(COLOR_TABLE, LUMINANCE, 2, LUMINANCE, UNSIGNED_BYTE, bytes(&[200u8, 20]));
        assert_eq!(through(COLOR_TABLE, &[[0, 255, 100, 77]]), [[100, 10, 100, 77]]);
        assert_eq!(answer(|out| glGetColorTable(COLOR_TABLE, LUMINANCE, UNSIGNED_BYTE, out)), [100, 10]);
        assert_eq!(answer(|out| glGetColorTableParameteriv(COLOR_TABLE, COLOR_TABLE_WIDTH, out)), [2]);
    }

    fn each_border_mode_of_a_convolution_treats_the_edge_in_its_way() {
        glConvolutionFilter2D(CONVOLUTION_2D, LUMINANCE, 3, 1, LUMINANCE, FLOAT, bytes(&[0.5f32, 0.0, 0.25]));
        let modes = [(REDUCE, [50, 0, 0]), (CONSTANT_BORDER, [20, 50, 40]), (REPLICATE_BORDER, [40, 50, 70])];
        for (mode, expected) in modes {
            glConvolutionParameteri(CONVOLUTION_2D, CONVOLUTION_BORDER_MODE, mode as i32);
            assert_eq!(through(CONVOLUTION_2D, &greys([40, 80, 120])).map(|pixel| pixel[0]), expected);
        }
    }

    fn a_separable_filter_shrinks_a_texture() {
        let (across, up) = ([0.5f32, 0.5], [0.5f32]);
        glSeparableFilter2D(SEPARABLE_2D, LUMINANCE, 2, 1, LUMINANCE, FLOAT, bytes(&across), bytes(&up));
        glEnable(SEPARABLE_2D);
        upload(&greys([40, 80, 120]));
        assert_eq!(texels(0), greys([30, 50]));
    }

    fn the_colour_matrix_comes_between_its_scales() {
        glMatrixMode(COLOR);
        glLoadMatrixf([0., 1., 0., 0., 1., 0., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1.].as_ptr());
        glPixelTransferf(RED_SCALE, 2.0);
        glPixelTransferf(POST_COLOR_MATRIX_RED_BIAS, 0.2);
        upload(&[[10, 30, 50, 70]]);
        assert_eq!(texels(0), [[81, 20, 50, 70]]);
    }

    fn a_histogram_counts_and_can_swallow_pixels() {
        glHistogram(HISTOGRAM, 2, RGB, 1);
        assert_eq!(through(HISTOGRAM, &[PURE_RED, PURE_RED, PURE_BLUE]), [CLEARED]);
        let counts = || answer::<u32, 6>(|out| glGetHistogram(HISTOGRAM, 1, RGB, UNSIGNED_INT, out.cast()));
        assert_eq!([counts(), counts()], [[1, 3, 2, 2, 0, 1], [0; 6]]);
    }

    fn minmax_finds_the_extremes_of_each_component() {
        glMinmax(MINMAX, RGBA, 0);
        assert_eq!(through(MINMAX, &[[9, 2, 7, 4], [1, 8, 3, 6]]), [[9, 2, 7, 4]]);
        assert_eq!(answer(|out| glGetMinmax(MINMAX, 0, RGBA, UNSIGNED_BYTE, out)), [1, 2, 3, 4, 9, 8, 7, 6]);
    }
}
