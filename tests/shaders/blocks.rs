//! Uniform blocks: their layout by the rules of `std140`, what shaders read of them, and their queries.

use crate::steps::*;

/// The offsets in the comments are in bytes.
const BLOCK: &str = "struct Pair { bool on; vec2 at; };
    layout(std140) uniform Scene {
        float a;                        // 0
        vec3 b;                         // 16
        int c;                          // 28
        float d[3];                     // 32, 16 apart
        mat2x3 e;                       // 80, two columns
        layout(row_major) mat2x3 f[2];  // 112, three rows each
        Pair g[2];                      // 208, 16 apart
        uvec2 h;                        // 240
    };\n";

/// Binds a new buffer in which each word is a float: its own offset in bytes, plus `base`.
fn bind_offsets(point: u32, words: usize, base: f32) {
    let offsets: Vec<f32> = (0..words).map(|word| base + 4.0 * word as f32).collect();
    unsafe {
        glBindBufferBase(UNIFORM_BUFFER, point, answer::<_, 1>(|name| glGenBuffers(1, name))[0]);
        glBufferData(UNIFORM_BUFFER, 4 * words as isize, bytes(&offsets), STATIC_DRAW);
    }
}

fn uniform_index(program: u32, name: &str) -> u32 {
    answer::<_, 1>(|out| unsafe { glGetUniformIndices(program, 1, [c_string(name).as_ptr()].as_ptr().cast(), out) })[0]
}

fn block_index(program: u32, name: &str) -> u32 {
    unsafe { glGetUniformBlockIndex(program, c_string(name).as_ptr().cast()) }
}

fn block_integer(program: u32, name: &str, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetActiveUniformBlockiv(program, block_index(program, name), pname, out) })[0]
}

gl_tests! {
    fn queries_give_the_layout_of_std140() {
        let program = fragment_program(&format!("{GLSL_330}{BLOCK} uniform float x; void main() {{ gl_FragColor = vec4(x); }}"));
        for (name, expected) in [
            ("a", [0, 0, 0, 0]),
            ("b", [16, 0, 0, 0]),
            ("c", [28, 0, 0, 0]),
            ("d[0]", [32, 16, 0, 0]),
            ("e", [80, 0, 16, 0]),
            ("f", [112, 48, 16, 1]),
            ("g[1].at", [232, 0, 0, 0]),
            ("h", [240, 0, 0, 0]),
            ("x", [-1, -1, -1, 0]),
        ] {
            let property = |pname| answer::<_, 1>(|out| glGetActiveUniformsiv(program, 1, &uniform_index(program, name), pname, out))[0];
            assert_eq!([UNIFORM_OFFSET, UNIFORM_ARRAY_STRIDE, UNIFORM_MATRIX_STRIDE, UNIFORM_IS_ROW_MAJOR].map(property), expected, "{name}");
        }
        let of_block = [UNIFORM_BLOCK_DATA_SIZE, UNIFORM_BLOCK_ACTIVE_UNIFORMS, UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER];
        assert_eq!(of_block.map(|pname| block_integer(program, "Scene", pname)), [256, 11, 0]);
        assert_eq!((location("a"), uniform_index(program, "d[1]"), block_index(program, "Pair")), (-1, INVALID_INDEX, INVALID_INDEX));
        assert_errors! {
            glUniformBlockBinding(program, 1, 0) => INVALID_VALUE,
            glUniformBlockBinding(program, 0, integer(MAX_UNIFORM_BUFFER_BINDINGS) as u32) => INVALID_VALUE,
            glGetActiveUniformsiv(program, 1, &12, UNIFORM_SIZE, &mut 0) => INVALID_VALUE,
            glGetActiveUniformsiv(program, 1, &0, UNIFORM_BLOCK_BINDING, &mut 0) => INVALID_ENUM,
        }
    }

    fn shaders_read_each_member_at_its_offset() {
        bind_offsets(0, 64, 0.0);
        let check = |expression: &str, offset: fn(i32) -> i32| {
            assert_results(&format!("{GLSL_330}{BLOCK}"), &format!("return {expression};"), offset);
        };
        check("b.zy[n % 2] + intBitsToFloat(c)", |n| 24 - n % 2 * 4 + 28);
        check("e[n % 2][n % 3]", |n| 80 + n % 2 * 16 + n % 3 * 4);
        check("f[n / 128][n % 2][n % 3]", |n| 112 + n / 128 * 48 + n % 2 * 4 + n % 3 * 16);
        check("(f[one] * vec2(0, 1)).z + f[0][1].zx.x", |_| 196 + 148);
        check("(n < 9 ? g[0] : g[n % 2]).at.y + float(g[1].on)", |n| 221 + if n < 9 { 0 } else { n % 2 * 16 });
    }

    fn an_index_out_of_range_stays_in_its_array() {
        bind_offsets(0, 64, 0.0);
        assert_results(&format!("{GLSL_330}{BLOCK}"), "return d[(n - 1) * 100000] + d[one * -77];", |n| 32 + if n < 2 { 32 } else { 64 });
    }

    fn what_a_short_buffer_lacks_reads_as_zero() {
        bind_offsets(0, 13, 0.0);
        assert_results(&format!("{GLSL_330}{BLOCK}"), "return d[n % 3];", |n| [32, 48, 0][n as usize % 3]);
    }

    fn each_block_of_an_array_has_its_own_binding_and_every_draw_sees_changes() {
        let source = "uniform Light { vec4 color; } lights[2]; void main() { gl_FragColor = vec4(lights[0].color.y, lights[1].color.zw, 0); }";
        let program = fragment_program(&format!("{GLSL_330}{source}"));
        target_floats();
        bind_offsets(0, 4, 100.0);
        bind_offsets(5, 4, 200.0);
        assert_eq!(covered_floats()[0], [104.0, 108.0, 112.0, 0.0]);
        glUniformBlockBinding(program, block_index(program, "Light[1]"), 5);
        assert_eq!(covered_floats()[0], [104.0, 208.0, 212.0, 0.0]);
        glBufferSubData(UNIFORM_BUFFER, 12, 4, bytes(&[9f32]));
        assert_eq!(covered_floats()[0], [104.0, 208.0, 9.0, 0.0]);
        assert_eq!(text(|room, out| glGetActiveUniformName(program, 0, room, null_mut(), out)), "Light.color");
        assert_eq!(block_integer(program, "Light[1]", UNIFORM_BLOCK_BINDING), 5);
    }

    fn blocks_must_agree_and_fit() {
        const VERTEX: (u32, &str) = (VERTEX_SHADER, "uniform B { mat2 m; float x; }; void main() {}");
        let fragment = |text| (FRAGMENT_SHADER, text);
        assert_refusals("150", &[
            (&[VERTEX, fragment("uniform B { float x; mat2 m; }; void main() {}")], "block `B` differ"),
            (&[VERTEX, fragment("layout(row_major) uniform B { mat2 m; float x; }; void main() {}")], "`m` differ"),
            (&[VERTEX, fragment("uniform float x; void main() {}")], "`x` differ"),
            (&[fragment("uniform B { float x[4097]; }; void main() {}")], "more than 65536 bytes"),
            (&[fragment("uniform B { float x; } b[15]; void main() {}")], "more than 14 uniform blocks"),
            (&[fragment("uniform B { int x; } b[2]; int y = b[b[0].x].x;")], "need a constant index"),
            (&[fragment("uniform B { sampler2D s; };")], "is opaque"),
        ]);
    }
}
