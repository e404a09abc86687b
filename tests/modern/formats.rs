//! Integer, signed, packed and compressed formats (OpenGL 3.3, sections 2.1 and 3.8 and appendix C, and OpenGL ES 3.0,
//! appendix C).

use crate::steps::*;

/// Makes one texel the whole of the bound 2D texture.
fn one_texel<T>(internal: u32, format: u32, kind: u32, texel: &[T]) {
    unsafe { glTexImage2D(TEXTURE_2D, 0, internal as i32, 1, 1, 0, format, kind, bytes(texel)) };
    set_filter(TEXTURE_2D, NEAREST);
}

/// The first texel of the first row of a block, and those after it.
fn decoded<const N: usize>(format: u32, block: &[u8]) -> [[f32; 4]; N] {
    unsafe { glCompressedTexImage2D(TEXTURE_2D, 0, format, 4, 4, 0, block.len() as i32, bytes(block)) };
    set_filter(TEXTURE_2D, NEAREST);
    std::array::from_fn(|x| look_up("sampler2D", &format!("texelFetch(t, ivec2({x}, 0), 0)")))
}

fn as_bytes(color: [f32; 4]) -> Pixel {
    color.map(|channel| (channel * 255.0).round() as u8)
}

gl_tests! {
    fn integers_reach_a_shader_unscaled() {
        one_texel(RG16I, RG_INTEGER, SHORT, &[-32768i16, 77]);
        assert_eq!(look_up("isampler2D", "texture(t, vec2(0.5))"), [-32768.0, 77.0, 0.0, 1.0]);
        one_texel(R32UI, RED_INTEGER, UNSIGNED_INT, &[0xFFFF_FFF1u32]);
        assert_eq!(look_up("usampler2D", "~texture(t, vec2(0.5)).r"), [14.0; 4]);
        one_texel(RGB10_A2UI, RGBA_INTEGER, UNSIGNED_INT_2_10_10_10_REV, &[1023u32 | 2 << 10 | 3 << 20 | 2 << 30]);
        assert_eq!(look_up("usampler2D", "texture(t, vec2(0.5))"), [1023.0, 2.0, 3.0, 2.0]);
    }

    fn an_upload_clamps_integers_to_the_format() {
        one_texel(RGBA8I, RGBA_INTEGER, INT, &[-1000, 1000, -128, 5]);
        assert_eq!(look_up("isampler2D", "texture(t, vec2(0.5))"), [-128.0, 127.0, -128.0, 5.0]);
    }

    fn integers_neither_filter_nor_mix_with_other_pixels() {
        one_texel(R8UI, RED_INTEGER, UNSIGNED_BYTE, &[9u8]);
        set_filter(TEXTURE_2D, LINEAR);
        assert_eq!(look_up("usampler2D", "texture(t, vec2(0.5))"), [0.0, 0.0, 0.0, 1.0]);
        assert_errors! {
            one_texel(R8UI, RED, UNSIGNED_BYTE, &[0u8]) => INVALID_OPERATION,
            one_texel(R8, RED_INTEGER, UNSIGNED_BYTE, &[0u8]) => INVALID_OPERATION,
            glGenerateMipmap(TEXTURE_2D) => INVALID_OPERATION,
        }
    }

    fn both_lowest_signed_values_mean_minus_one() {
        one_texel(RGBA8_SNORM, RGBA, BYTE, &[-128i8, -127, 0, 127]);
        assert_eq!(look_up("sampler2D", "texture(t, vec2(0.5))"), [-1.0, -1.0, 0.0, 1.0]);
    }

    fn small_floats_have_five_bits_of_exponent() {
        let texel: u32 = (15 << 6 | 32) | (17 << 6) << 11 | (14 << 5 | 8) << 22;
        one_texel(R11F_G11F_B10F, RGB, UNSIGNED_INT_10F_11F_11F_REV, &[texel]);
        assert_eq!(look_up("sampler2D", "texture(t, vec2(0.5))"), [1.5, 4.0, 0.625, 1.0]);
        one_texel(R11F_G11F_B10F, RGB, FLOAT, &[-3.0f32, 1e9, 0.25]);
        assert_eq!(look_up("sampler2D", "texture(t, vec2(0.5))"), [0.0, 65024.0, 0.25, 1.0]);
    }

    fn a_shared_exponent_scales_all_three_mantissas() {
        one_texel(RGB9_E5, RGB, UNSIGNED_INT_5_9_9_9_REV, &[511u32 | 2 << 9 | 3 << 18 | 23 << 27]);
        assert_eq!(look_up("sampler2D", "texture(t, vec2(0.5))"), [255.5, 1.0, 1.5, 1.0]);
    }

    /// The codes of the first row are 0, 1, 2 and 7.
    fn an_rgtc_block_has_eight_steps_or_six_and_the_extremes() {
        let reds = |ends: [u8; 2]| decoded::<4>(COMPRESSED_RED_RGTC1, &[ends[0], ends[1], 0x88, 0x0E, 0, 0, 0, 0]);
        assert_eq!(reds([210, 70]).map(|texel| as_bytes(texel)[0]), [210, 70, 190, 90]);
        assert_eq!(reds([50, 100]).map(|texel| as_bytes(texel)[0]), [50, 100, 60, 255]);
    }

    /// Every index is 0, which adds the smaller modifier of each half's table: 2 and 5.
    fn an_etc_block_has_a_colour_for_each_half() {
        let texels = decoded::<4>(COMPRESSED_RGB8_ETC2, &[0x1A, 0x2B, 0x3C, 0b0000_0100, 0, 0, 0, 0]).map(as_bytes);
        assert_eq!([texels[1], texels[2]], [[0x13, 0x24, 0x35, 255], [0xAF, 0xC0, 0xD1, 255]]);
        assert_errors! { one_texel(COMPRESSED_RGB8_ETC2, RGB, FLOAT, &[0f32; 3]) => INVALID_OPERATION, }
    }

    /// Index 0 of table 0 is -3, which the multiplier doubles.
    fn an_eac_block_has_eleven_bits() {
        let [[red, ..]] = decoded(COMPRESSED_R11_EAC, &[100, 0x20, 0, 0, 0, 0, 0, 0]);
        assert_eq!((red * 2047.0).round() as i32, 100 * 8 + 4 - 3 * 2 * 8);
    }
}

#[test]
fn es_keeps_blocks_and_pixels_apart() {
    crate::support::egl::in_es(3, SIDE, || unsafe {
        let (format, data) = (COMPRESSED_RGB8_ETC2, [0u8; 48]);
        assert_errors! {
            glTexImage2D(TEXTURE_2D, 0, format as i32, 4, 4, 0, RGB, UNSIGNED_BYTE, bytes(&data)) => INVALID_VALUE,
            glCompressedTexImage2D(TEXTURE_2D, 0, format, 4, 4, 0, 8, bytes(&data)) => NO_ERROR,
            glTexSubImage2D(TEXTURE_2D, 0, 0, 0, 4, 4, RGB, UNSIGNED_BYTE, bytes(&data)) => INVALID_OPERATION,
            glCompressedTexSubImage2D(TEXTURE_2D, 0, 0, 0, 4, 4, RGB, 8, bytes(&data)) => INVALID_OPERATION,
        }
    });
}
