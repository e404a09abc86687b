//! Array, buffer and cube textures, texel fetches, and sampler objects (OpenGL 3.3, sections 2.11.7 and 3.8).

use crate::steps::*;

/// Gives the bound 2D array a layer of one texel for each value.
fn layers(values: &[f32]) {
    let count = values.len() as i32;
    unsafe { glTexImage3D(TEXTURE_2D_ARRAY, 0, R32F as i32, 1, 1, count, 0, RED, FLOAT, bytes(values)) };
    set_filter(TEXTURE_2D_ARRAY, LINEAR);
}

/// Gives the bound 2D texture a row of two texels, 0 and 1.
fn ramp() {
    unsafe { glTexImage2D(TEXTURE_2D, 0, R32F as i32, 2, 1, 0, RED, FLOAT, bytes(&[0f32, 1.0])) };
    set_filter(TEXTURE_2D, NEAREST);
}

gl_tests! {
    fn a_layer_is_rounded_and_clamped_but_never_filtered() {
        layers(&[10.0, 20.0, 30.0]);
        let at = |layer: &str| look_up("sampler2DArray", &format!("texture(t, vec3(0.5, 0.5, {layer}))"))[0];
        assert_eq!(["-7", "0.4", "0.6", "1e9"].map(at), [10.0, 10.0, 20.0, 30.0]);
        assert_eq!(look_up("sampler2DArray", "textureSize(t, 0), 0"), [1.0, 1.0, 3.0, 0.0]);
    }

    fn mipmaps_of_an_array_keep_its_layers_apart() {
        let texels = [0f32, 2.0, 10.0, 30.0];
        glTexImage2D(TEXTURE_1D_ARRAY, 0, R32F as i32, 2, 2, 0, RED, FLOAT, bytes(&texels));
        glGenerateMipmap(TEXTURE_1D_ARRAY);
        assert_eq!(answer(|out: *mut f32| glGetTexImage(TEXTURE_1D_ARRAY, 1, RED, FLOAT, out.cast())), [1.0, 20.0]);
    }

    fn a_fetch_outside_the_texture_reads_zero() {
        layers(&[10.0, 20.0]);
        let at = |place: &str| look_up("sampler2DArray", &format!("texelFetch(t, ivec3({place}), 0)"))[0];
        assert_eq!(["0, 0, 1", "-1, 0, 1", "0, 1, 1", "0, 0, 2", "0, 0, 0x7fffffff"].map(at), [20.0, 0.0, 0.0, 0.0, 0.0]);
    }

    fn a_buffer_texture_follows_its_buffer() {
        glTexBuffer(TEXTURE_BUFFER, RG32F, buffer(TEXTURE_BUFFER, &[1f32, 2.0, 3.0, 4.0, 5.0]));
        let read = || look_up("samplerBuffer", "texelFetch(t, 1).rg, texelFetch(t, 2).r, textureSize(t)");
        assert_eq!(read(), [3.0, 4.0, 0.0, 2.0]);
        glBufferSubData(TEXTURE_BUFFER, 8, 4, bytes(&[9f32]));
        assert_eq!(covered_floats()[0], [9.0, 4.0, 0.0, 2.0]);
        assert_errors! { glTexBuffer(TEXTURE_BUFFER, RGB8, 0) => INVALID_ENUM, }
    }

    /// On the edge between +x and +z, a seamless filter takes half of each face.
    fn a_seamless_cube_map_filters_across_its_edges() {
        for (face, value) in (0..6).zip([8f32, 0.0, 0.0, 0.0, 2.0, 0.0]) {
            glTexImage2D(TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, R32F as i32, 2, 2, 0, RED, FLOAT, bytes(&[value; 4]));
        }
        set_filter(TEXTURE_CUBE_MAP, LINEAR);
        let at_edge = || look_up("samplerCube", "texture(t, vec3(1, 0, 0.99999))")[0];
        assert_eq!(at_edge(), 8.0);
        glEnable(TEXTURE_CUBE_MAP_SEAMLESS);
        assert_eq!(at_edge(), 5.0);
    }

    fn a_sampler_object_stands_in_until_it_is_deleted() {
        ramp();
        let [sampler] = answer(|name| glGenSamplers(1, name));
        glBindSampler(0, sampler);
        glSamplerParameteri(sampler, TEXTURE_MIN_FILTER, LINEAR as i32);
        assert_eq!(look_up("sampler2D", "texture(t, vec2(0.625))")[0], 0.75);
        glDeleteSamplers(1, &sampler);
        assert_eq!(covered_floats()[0][0], 1.0);
        assert_errors! { glBindSampler(0, sampler) => INVALID_OPERATION, }
    }

    fn a_sampler_object_applies_to_fixed_function_texturing() {
        upload(&[PURE_RED]);
        let [sampler] = answer(|name| glGenSamplers(1, name));
        glSamplerParameteri(sampler, TEXTURE_WRAP_S, CLAMP_TO_BORDER as i32);
        glSamplerParameterfv(sampler, TEXTURE_BORDER_COLOR, [0.0, 1.0, 0.0, 1.0].as_ptr());
        glBindSampler(0, sampler);
        glTexCoord2f(5.0, 0.5);
        glRectf(-1.0, -1.0, 1.0, 1.0);
        assert_eq!(centre(), PURE_GREEN);
    }

    fn a_comparison_gives_its_result_in_every_depth_mode() {
        glTexImage2D(TEXTURE_2D, 0, DEPTH_COMPONENT as i32, 1, 1, 0, DEPTH_COMPONENT, FLOAT, bytes(&[0.5f32]));
        glTexParameteri(TEXTURE_2D, TEXTURE_COMPARE_MODE, COMPARE_R_TO_TEXTURE as i32);
        for mode in [LUMINANCE, INTENSITY, ALPHA, RED] {
            glTexParameteri(TEXTURE_2D, DEPTH_TEXTURE_MODE, mode as i32);
            let results = look_up("sampler2DShadow", "texture(t, vec3(0.4)), texture(t, vec3(0.6)), 0, 0");
            assert_eq!(results, [1.0, 0.0, 0.0, 0.0]);
        }
    }

    fn an_offset_is_wrapped_like_the_coordinate() {
        ramp();
        let moved = |by: i32| look_up("sampler2D", &format!("textureOffset(t, vec2(0.25), ivec2({by}, 0))"))[0];
        assert_eq!([-1, 0, 1, 2].map(moved), [1.0, 0.0, 1.0, 0.0]);
    }

    /// It is too large to be copied for each draw.
    fn each_draw_sees_its_own_contents_of_a_large_buffer_texture() {
        glTexBuffer(TEXTURE_BUFFER, R32F, buffer(TEXTURE_BUFFER, &vec![0f32; 1 << 20]));
        look_up("samplerBuffer", "texelFetch(t, 7)");
        let expected: Vec<f32> = (1..=SIDE).map(|x| x as f32).collect();
        for (x, value) in (0..).zip(&expected) {
            glBufferSubData(TEXTURE_BUFFER, 4 * 7, 4, bytes(&[*value]));
            glViewport(x, 0, 1, 1);
            cover();
        }
        assert_eq!(read_all::<f32>(RED, FLOAT)[..SIDE as usize], expected);
    }

    /// In sRGB, 188 stands for 0.503.
    fn a_fetch_decodes_srgb_even_if_filters_skip_that() {
        glTexImage2D(TEXTURE_2D, 0, SRGB8_ALPHA8 as i32, 1, 1, 0, RGBA, UNSIGNED_BYTE, bytes(&[188u8; 4]));
        glTexParameteri(TEXTURE_2D, TEXTURE_SRGB_DECODE_EXT, SKIP_DECODE_EXT as i32);
        let read = |lookup| (255.0 * look_up("sampler2D", lookup)[0]).round();
        assert_eq!(["texture(t, vec2(0))", "texelFetch(t, ivec2(0), 0)"].map(read), [188.0, 128.0]);
    }

    fn a_negative_reference_is_compared_with_a_negative_border() {
        glTexImage2D(TEXTURE_2D, 0, DEPTH_COMPONENT32F as i32, 1, 1, 0, DEPTH_COMPONENT, FLOAT, bytes(&[0.5f32]));
        glTexParameteri(TEXTURE_2D, TEXTURE_COMPARE_MODE, COMPARE_R_TO_TEXTURE as i32);
        glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP_TO_BORDER as i32);
        glTexParameterfv(TEXTURE_2D, TEXTURE_BORDER_COLOR, [-2.0; 4].as_ptr());
        let passes = |reference| look_up("sampler2DShadow", &format!("texture(t, vec3(9, 0, {reference}))"))[0];
        assert_eq!([-3, -2, -1, 1].map(passes), [1.0, 1.0, 0.0, 0.0]);
    }

    fn a_border_colour_keeps_small_integers() {
        glTexParameteriv(TEXTURE_2D, TEXTURE_BORDER_COLOR, [0, 1, 2, i32::MAX].as_ptr());
        assert_eq!(answer(|out| glGetTexParameteriv(TEXTURE_2D, TEXTURE_BORDER_COLOR, out)), [0, 1, 2, i32::MAX]);
    }

    fn only_the_signed_bptc_format_keeps_negative_pixels() {
        for (format, red) in [(COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, 0.0), (COMPRESSED_RGB_BPTC_SIGNED_FLOAT, -2.0)] {
            glTexImage2D(TEXTURE_2D, 0, format as i32, 1, 1, 0, RGB, FLOAT, bytes(&[-2f32, 0.0, 2.0]));
            assert_eq!(look_up("sampler2D", "texture(t, vec2(0))"), [red, 0.0, 2.0, 1.0]);
        }
    }
}
