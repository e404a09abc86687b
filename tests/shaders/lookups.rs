//! The texture functions of the newer versions pass each of their arguments to the right place.

use crate::steps::*;

/// Gives a target two levels of floats, 4 and 2 texels wide and high. A texel is 1000 level + 100 layer + 10 y + x.
fn numbered_texels(target: u32) {
    for (level, side) in [(0, 4), (1, 2)] {
        let number =
            |index: i32| 1000 * level + 100 * (index / side / side) + 10 * (index / side % side) + index % side;
        let texels: Vec<f32> = (0..3 * side * side).map(|index| number(index) as f32).collect();
        match target {
            TEXTURE_2D => unsafe {
                glTexImage2D(target, level, R32F as i32, side, side, 0, RED, FLOAT, bytes(&texels))
            },
            _ => unsafe { glTexImage3D(target, level, R32F as i32, side, side, 3, 0, RED, FLOAT, bytes(&texels)) },
        }
    }
    unsafe {
        glTexParameteri(target, TEXTURE_MAX_LEVEL, 1);
        glTexParameteri(target, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST as i32);
        glTexParameteri(target, TEXTURE_MAG_FILTER, NEAREST as i32);
    }
}

#[track_caller]
fn assert_gives(globals: &str, cases: &[(&str, i32)]) {
    for &(expression, expected) in cases {
        assert_results(globals, &format!("return float({expression});"), |_| expected);
    }
}

gl_tests! {
    /// Whether it is one texel wide or high, and whether its texels are bytes, halves or floats.
    fn a_lookup_table_is_filtered_along_its_one_side() {
        let texels: Vec<[f32; 4]> = [0.0, 1.0, 1.0, 0.0].map(|value| [value; 4]).into();
        set_filter(TEXTURE_2D, LINEAR);
        for (format, [width, height]) in [RGBA8, RGBA16F, R32F].into_iter().flat_map(|it| [(it, [4, 1]), (it, [1, 4])]) {
            glTexImage2D(TEXTURE_2D, 0, format as i32, width, height, 0, RGBA, FLOAT, bytes(&texels));
            let swizzle = if width == 1 { "yx" } else { "xy" };
            let body = format!("return floor(4.0 * texture2D(s, vec2(float(n) / 16.0, float(n) * 0.37).{swizzle}).r + 0.5);");
            assert_results("uniform sampler2D s;", &body, |n| [0, 0, 0, 1, 2, 3, 4, 4, 4, 4, 4, 3, 2, 1, 0, 0][n as usize % 16]);
        }
    }

    fn half_floats_keep_their_denormals_and_infinities() {
        const INFINITY: u16 = 0x7C00;
        let texels = [[1, 0xC000, 0x7BFF, 0], [0, INFINITY, 0, 0], [0, 0, 0x8000 | INFINITY, 0x7E00]];
        glTexImage2D(TEXTURE_2D, 0, RGBA16F as i32, 3, 1, 0, RGBA, HALF_FLOAT, bytes(&texels));
        set_filter(TEXTURE_2D, NEAREST);
        target_floats();
        let texel = |x: usize| {
            fragment_program(&format!("uniform sampler2D s; void main() {{ gl_FragColor = texture2D(s, vec2({x}.5 / 3.0)); }}"));
            covered_floats()[0]
        };
        assert_eq!(texel(0), [1.0 / 16_777_216.0, -2.0, 65504.0, 0.0]);
        assert_eq!(texel(1), [0.0, f32::INFINITY, 0.0, 0.0]);
        assert!(texel(2)[2] == f32::NEG_INFINITY && texel(2)[3].is_nan());
    }

    fn levels_offsets_and_projections() {
        numbered_texels(TEXTURE_2D);
        assert_gives(&format!("{GLSL_330}uniform sampler2D s;"), &[
            ("texture(s, vec2(0.3, 0.6))", 21),
            ("textureOffset(s, vec2(0.3, 0.6), ivec2(2, -1))", 13),
            ("textureProj(s, vec4(0.6, 1.2, 9, 2))", 21),
            ("textureProjLodOffset(s, vec3(0.6, 1.2, 2), 1.0, ivec2(1, 0))", 1011),
            ("textureGradOffset(s, vec2(0.3, 0.6), vec2(0.5, 0), vec2(0), ivec2(0, -1))", 1000),
            ("texelFetch(s, ivec2(0, 1), one)", 1010),
            ("texelFetchOffset(s, ivec2(0, 1), 0, ivec2(3, 1))", 23),
            ("textureSize(s, one).y", 2),
        ]);
    }

    /// The specification leaves this open, but programs rely on it.
    fn a_fetch_finds_its_level_under_a_filter_without_mipmaps() {
        numbered_texels(TEXTURE_2D_ARRAY);
        set_filter(TEXTURE_2D_ARRAY, NEAREST);
        assert_gives(&format!("{GLSL_330}uniform sampler2DArray s;"), &[
            ("texelFetch(s, ivec3(1, 0, 2), 1)", 1201),
            ("texelFetch(s, ivec3(1, 0, 2), one)", 1201),
            ("textureLod(s, vec3(0.3, 0.6, 1), 1.0)", 121),
        ]);
    }

    fn the_layer_follows_the_other_coordinates_under_every_name() {
        numbered_texels(TEXTURE_2D_ARRAY);
        assert_gives(&format!("{GLSL_330}uniform sampler2DArray s;"), &[
            ("textureLodOffset(s, vec3(0.3, 0.6, 2), 0.0, ivec2(1, 1))", 232),
            ("texelFetch(s, ivec3(1, 0, 2), 1)", 1201),
            ("textureSize(s, 1).z", 3),
        ]);
        let with = |extension| format!("#extension GL_EXT_{extension} : require\nuniform sampler2DArray s;");
        assert_gives(&with("texture_array"), &[("texture2DArray(s, vec3(0.3, 0.6, 1))", 121)]);
        assert_gives(&with("gpu_shader4"), &[("texelFetch2DArrayOffset(s, ivec3(1), 0, ivec2(1, 2))", 132), ("textureSize2DArray(s, 0).x << 1", 8)]);
        glUseProgram(0);
        assembly(FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0 TEX result.color, {0.3, 0.6, 2}, texture, ARRAY2D; END");
        assert_eq!(covered_floats()[0][0], 221.0);
    }

    fn a_shadow_array_compares_with_the_fourth_coordinate() {
        glTexImage3D(TEXTURE_2D_ARRAY, 0, DEPTH_COMPONENT32F as i32, 1, 1, 2, 0, DEPTH_COMPONENT, FLOAT, bytes(&[0.25f32, 0.75]));
        set_filter(TEXTURE_2D_ARRAY, NEAREST);
        glTexParameteri(TEXTURE_2D_ARRAY, TEXTURE_COMPARE_MODE, COMPARE_REF_TO_TEXTURE as i32);
        let body = "return texture(s, vec4(0.5, 0.5, n % 2, n / 256.0));";
        assert_results(&format!("{GLSL_330}uniform sampler2DArrayShadow s;"), body, |n| (n <= 64 + n % 2 * 128).into());
    }

    fn integer_samplers_give_every_bit() {
        glTexImage2D(TEXTURE_2D, 0, R32UI as i32, 1, 1, 0, RED_INTEGER, UNSIGNED_INT, bytes(&[0xffc0_0001u32]));
        set_filter(TEXTURE_2D, NEAREST);
        assert_eq!(words("uniform usampler2D s;", "uvec4 texel = texture(s, vec2(0));", "texel.x + texel.w"), [0xffc0_0002; 256]);
    }

    fn an_extension_gives_all_shadow_lookups_a_level() {
        let start = format!("{GLSL_460}#extension GL_EXT_texture_shadow_lod : require\n");
        depth_levels(TEXTURE_2D_ARRAY);
        assert_gives(&format!("{start}uniform sampler2DArrayShadow s;"), &[
            ("textureLod(s, vec4(0, 0, 1, 0.5), 0.0)", 0),
            ("textureLodOffset(s, vec4(0, 0, 1, 0.5), one, ivec2(1))", 1),
        ]);
        depth_levels(TEXTURE_CUBE_MAP_ARRAY);
        assert_gives(&format!("{start}uniform samplerCubeArrayShadow s;"), &[
            ("textureLod(s, vec4(1, 0, 0, 0), 0.5, 0.0)", 0),
            ("textureLod(s, vec4(1, 0, 0, 0), 0.5, one)", 1),
            ("textureLod(s, vec4(1, 0, 0, 0), 0.8, one)", 0),
        ]);
        let source = "uniform samplerCubeShadow s; void main() { textureLod(s, vec4(1), 0.0); }";
        assert_refusals("460", &[(&[(FRAGMENT_SHADER, source)], "no function")]);
    }

    fn lookups_that_no_version_has_are_refused() {
        for (sampler, call, cause) in [
            ("samplerCube", "textureOffset(s, vec3(0), ivec3(0))", "there is no function"),
            ("sampler2DRect", "textureLod(s, vec2(0), 0.0)", "there is no function"),
            ("sampler2DShadow", "texelFetch(s, ivec2(0), 0)", "there is no function"),
            ("sampler2DMS", "texture(s, vec2(0))", "there is no function"),
            ("isampler2D", "texture2D(s, vec2(0))", "there is no function"),
            ("sampler2D", "textureOffset(s, vec2(0), ivec2(i))", "must be constant"),
            ("sampler2D[2]", "texture(s[i], vec2(0))", "choosing a sampler"),
        ] {
            let source = format!("uniform {sampler} s; uniform int i; void main() {{ {call}; }}");
            assert_refusals("330", &[(&[(FRAGMENT_SHADER, &source)], cause)]);
        }
    }
}
