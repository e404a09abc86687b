//! Images of more than 4 GiB. Only the few pages that are written take any memory.

use crate::gl::*;
use crate::support::on_every_backend;

/// Draws the texture at one coordinate.
fn sample(coordinates: [f64; 3]) -> Pixel {
    unsafe {
        glTexCoord3dv(coordinates.as_ptr());
        glRectf(-1.0, -1.0, 1.0, 1.0);
    }
    centre()
}

#[test]
fn a_volume_is_sampled_to_its_last_texel() {
    const SIZE: [i32; 3] = [2048, 2048, 1100];
    on_every_backend(|| unsafe {
        let _context = context();
        glTexImage3D(TEXTURE_3D, 0, LUMINANCE8 as i32, SIZE[0], SIZE[1], SIZE[2], 0, LUMINANCE, UNSIGNED_BYTE, null());
        glEnable(TEXTURE_3D);
        let texels = [
            ([0, 0, 0], 10),
            ([5, 2047, 511], 20),
            ([9, 3, 1030], 30),
            ([2047, 2047, 1098], 100),
            ([2047, 2047, 1099], 200u8),
        ];
        for ([x, y, z], value) in texels {
            glTexSubImage3D(TEXTURE_3D, 0, x, y, z, 1, 1, 1, LUMINANCE, UNSIGNED_BYTE, &value);
        }
        let centre_of = |at: [i32; 3]| std::array::from_fn(|axis| (f64::from(at[axis]) + 0.5) / f64::from(SIZE[axis]));
        for filter in [NEAREST, LINEAR] {
            set_filter(TEXTURE_3D, filter);
            assert_eq!(texels.map(|(at, _)| sample(centre_of(at))[0]), texels.map(|(_, value)| value));
        }
        let [s, t, _] = centre_of(texels[4].0);
        assert_eq!(sample([s, t, 1099.0 / 1100.0])[0], 150);

        // The pixels of one block lie in layers that are gigabytes apart.
        glBegin(LINES);
        for (x, r) in [(-1.0, 0.5 - 1099.0 / 6.0), (-0.5, 1099.5 + 1099.0 / 6.0)] {
            glTexCoord3d(s, t, r / 1100.0);
            glVertex2f(x, -0.95);
        }
        glEnd();
        assert_eq!((row(0, 0).map(|pixel| pixel[0]), error()), ([0, 0, 0, 200], NO_ERROR));
    });
}

gl_tests! {
    fn the_last_pixel_of_the_largest_float_target_is_drawn_and_sampled() {
        let side = integer(MAX_TEXTURE_SIZE);
        glBindTexture(TEXTURE_2D, 1);
        glTexImage2D(TEXTURE_2D, 0, RGBA32F as i32, side, side, 0, RGBA, FLOAT, null());
        set_filter(TEXTURE_2D, NEAREST);
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 0);
        glViewport(side - 1, side - 1, 1, 1);
        color(PURE_GREEN);
        cover();
        assert_eq!(row(side - 2, side - 1), [CLEARED, PURE_GREEN]);
        glBindFramebuffer(FRAMEBUFFER, 0);
        glViewport(0, 0, SIDE, SIDE);
        glEnable(TEXTURE_2D);
        assert_eq!([0.99999, 0.5].map(|at| sample([at; 3])), [PURE_GREEN, CLEARED]);
    }
}
