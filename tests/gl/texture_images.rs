//! Texture images: formats, mipmaps, proxies, copies and compression.

use crate::gl::*;
use crate::support::{Setup, under_each};

fn tex_image(target: u32, format: u32, [width, height]: [i32; 2], texels: *const u8) {
    unsafe { glTexImage2D(target, 0, format as i32, width, height, 0, RGBA, UNSIGNED_BYTE, texels) }
}

gl_tests! {
    fn a_dxt1_texel_is_opaque_or_transparent_black() {
        let (format, given) = (COMPRESSED_RGBA_S3TC_DXT1_EXT as i32, [[255, 0, 0, 100], [255, 0, 0, 200u8]]);
        glTexImage2D(TEXTURE_2D, 0, format, 2, 1, 0, RGBA, UNSIGNED_BYTE, bytes(&given));
        assert_eq!(texels(0), [CLEARED, PURE_RED]);
    }

    fn each_base_format_keeps_its_components() {
        let kept = [
            (ALPHA, [0, 0, 0, 40]),
            (LUMINANCE, [10, 0, 0, 255]),
            (LUMINANCE_ALPHA, [10, 0, 0, 40]),
            (INTENSITY, [10, 0, 0, 255]),
            (RGB, [10, 20, 30, 255]),
            (RGBA32F, [10, 20, 30, 40]),
        ];
        for (format, expected) in kept {
            tex_image(TEXTURE_2D, format, [1, 1], bytes(&[10u8, 20, 30, 40]));
            assert_eq!(texels(0), [expected]);
        }
    }

    fn a_texture_that_lacks_its_mipmaps_is_off() {
        upload(&[PURE_RED, PURE_RED]);
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST as i32);
        assert_eq!(covered(), WHITE);
        glTexParameteri(TEXTURE_2D, TEXTURE_MAX_LEVEL, 0);
        assert_eq!(covered(), PURE_RED);
    }

    fn generated_mipmaps_are_means_and_follow_changes() {
        glTexParameteri(TEXTURE_2D, GENERATE_MIPMAP, 1);
        tex_image(TEXTURE_2D, RGBA, [2, 2], bytes(&[[0u8; 4], [40; 4], [80; 4], [120; 4]]));
        assert_eq!(texels(1), [[60; 4]]);
        glTexSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&[160u8; 4]));
        assert_eq!(texels(1), [[100; 4]]);
    }

    fn a_border_is_part_of_the_image_and_lies_at_offset_minus_one() {
        glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 3, 3, 1, RGBA, UNSIGNED_BYTE, bytes(&[WHITE; 9]));
        glTexSubImage2D(TEXTURE_2D, 0, -1, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&PURE_RED));
        assert_eq!(texels::<9>(0)[3..5], [PURE_RED, WHITE]);
        assert_eq!(level_parameter(TEXTURE_2D, 0, TEXTURE_BORDER), 1);
    }

    fn a_proxy_tells_what_fits_without_an_error() {
        let largest = integer(MAX_TEXTURE_SIZE);
        for (width, reported) in [(largest, largest), (2 * largest, 0)] {
            tex_image(PROXY_TEXTURE_2D, RGBA, [width, 1], null());
            assert_eq!(level_parameter(PROXY_TEXTURE_2D, 0, TEXTURE_WIDTH), reported);
        }
    }

    fn an_image_that_is_refused_leaves_the_old_one() {
        upload(&[PURE_RED]);
        let largest = integer(MAX_TEXTURE_SIZE);
        assert_errors! {
            tex_image(TEXTURE_2D, RGBA, [2 * largest, 1], null()) => INVALID_VALUE,
                        tex_image(TEXTURE_2D, DEPTH_COMPONENT, [1, 1], null()) => INVALID_OPERATION,
            tex_image(TEXTURE_2D, 5, [1, 1], null()) => INVALID_VALUE,
            glTexSubImage2D(TEXTURE_2D, 0, 1, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&WHITE)) => INVALID_VALUE,
            glBufferData(ARRAY_BUFFER, 1, null(), STATIC_DRAW) => INVALID_OPERATION,
        }
        assert_eq!(covered(), PURE_RED);
    }

    fn a_copy_takes_what_was_drawn_before_it() {
        color(PURE_GREEN);
        cover();
        glCopyTexImage2D(TEXTURE_2D, 0, RGB, 3, 3, 2, 1, 0);
        color(PURE_BLUE);
        cover();
        glCopyTexSubImage2D(TEXTURE_2D, 0, 1, 0, 0, 0, 1, 1);
        assert_eq!(texels(0), [PURE_GREEN, PURE_BLUE]);
    }

    fn s3tc_blocks_are_decoded_and_come_back_as_they_were() {
        // The end colours are red and blue, and each row selects the first, the second, the first and the second.
        let block: [u8; 8] = [0x00, 0xf8, 0x1f, 0x00, 0x44, 0x44, 0x44, 0x44];
        glCompressedTexImage2D(TEXTURE_2D, 0, COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, 8, bytes(&block));
        assert_eq!(texels::<16>(0)[..2], [PURE_RED, PURE_BLUE]);
        assert_eq!(answer(|out| glGetCompressedTexImage(TEXTURE_2D, 0, out)), block);
    }

    /// Half of white is 188 in sRGB. The larger images are filtered by the workers.
    fn mipmaps_of_any_size_are_means_in_linear_space() {
        for (format, mean) in [(RGBA, 128), (SRGB8, 188)] {
            for side in [2, 512] {
                let columns = [[0, 0, 0, 255], WHITE].repeat(side * side / 2);
                tex_image(TEXTURE_2D, format, [side as i32; 2], bytes(&columns));
                glGenerateMipmap(TEXTURE_2D);
                assert_eq!(texels(side.ilog2() as i32), [[mean, mean, mean, 255]]);
            }
        }
        tex_image(TEXTURE_2D, RGBA, [5, 1], bytes(&[0u8, 40, 80, 120, 160].map(|value| [value; 4])));
        glGenerateMipmap(TEXTURE_2D);
        assert_eq!(texels(1), [[30; 4], [130; 4]]);
    }

    fn a_shadow_filter_reaches_across_the_edge_as_the_wrap_mode_says() {
        glTexImage2D(TEXTURE_2D, 0, DEPTH_COMPONENT as i32, 2, 1, 0, DEPTH_COMPONENT, FLOAT, bytes(&[0f32, 1.0]));
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR as i32);
        glTexParameteri(TEXTURE_2D, TEXTURE_COMPARE_MODE, COMPARE_R_TO_TEXTURE as i32);
        glEnable(TEXTURE_2D);
        let lit = |s: f32| {
            glTexCoord3f(s, 0.5, 0.5);
            glRectf(-1.0, -1.0, 1.0, 1.0);
            centre()[0]
        };
        let modes = [(REPEAT, [64, 64, 191]), (CLAMP_TO_EDGE, [0, 64, 255]), (CLAMP_TO_BORDER, [0, 64, 191])];
        for (wrap, expected) in modes {
            glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, wrap as i32);
            assert_eq!([0.125, 0.375, 0.875].map(lit), expected, "{wrap:#x}");
        }
    }
}

#[test]
fn a_setting_removes_the_seams_of_gl_clamp() {
    let edges = under_each([0, 1].map(|flag| Setup::default().with("TILEGL_CLAMP_TO_EDGE", flag)), || {
        let _context = context();
        upload(&[WHITE]);
        unsafe {
            glTexParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, LINEAR as i32);
            glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP as i32);
        }
        cover();
        pixel(0, 0).to_vec()
    });
    // The first pixel's centre is 1/32 of the way across, so the border's black has a weight of 15/32.
    assert_near(edges[0][..].try_into().unwrap(), [135; 4]);
    assert_eq!(edges[1], WHITE);
}
