//! Tessellation (OpenGL 4.6, section 11.2).

use crate::steps::*;

const NUMBERED: &str = "out int n; void main() { n = gl_VertexID; }";

gl_tests! {
    fn neighbouring_patches_cover_each_pixel_once() {
        // Two by two patches, with a bent edge wherever two meet. A level follows from the ends of its edge.
        let control = "layout(vertices = 1) out;
            float level(int x, int y) { return 1.0 + mod(float(7 * x + 13 * y) * 1.37, 9.0); }
            void main() {
                int x = 2 * (gl_PrimitiveID & 1), y = gl_PrimitiveID & 2;
                gl_TessLevelOuter = float[4](level(x, y + 1), level(x + 1, y), level(x + 2, y + 1), level(x + 1, y + 2));
                gl_TessLevelInner = float[2](level(x + 1, y + 1) + 3.0, 6.5);
            }";
        glEnable(BLEND);
        glBlendFunc(ONE, ONE);
        glPatchParameteri(PATCH_VERTICES, 1);
        for spacing in ["equal_spacing", "fractional_even_spacing", "fractional_odd_spacing"] {
            let evaluation = format!("layout(quads, {spacing}) in;
                void main() {{
                    vec2 at = gl_TessCoord.xy + vec2(gl_PrimitiveID & 1, gl_PrimitiveID >> 1) - 1.0;
                    gl_Position = vec4(at + 0.05 * (1.0 - at * at) * sin(5.0 * at.yx), 0, 1);
                }}");
            let fragment = "out vec4 color; void main() { color = vec4(0.2); }";
            program_430(&[(VERTEX_SHADER, NUMBERED), (TESS_CONTROL_SHADER, control), (TESS_EVALUATION_SHADER, &evaluation), (FRAGMENT_SHADER, fragment)]);
            glClear(COLOR_BUFFER_BIT);
            glDrawArrays(PATCHES, 0, 4);
            assert_eq!(read_all::<Pixel>(RGBA, UNSIGNED_BYTE), [[51; 4]; _], "{spacing}");
        }
    }

    fn control_invocations_share_their_patch_across_a_barrier() {
        let control = "layout(vertices = 3) out; in int n[]; out int doubled[]; patch out int sum;
            void main() {
                doubled[gl_InvocationID] = 2 * n[gl_PatchVerticesIn - 1 - gl_InvocationID];
                barrier();
                if (gl_InvocationID == 0) sum = doubled[0] + doubled[1] + doubled[2];
                gl_TessLevelOuter[gl_InvocationID] = 1.0;
            }";
        let evaluation = "layout(isolines) in; in int doubled[]; patch in int sum; flat out int result;
            void main() { result = gl_TessCoord.x == 0.0 ? sum : doubled[0]; }";
        let program = program_430(&[(VERTEX_SHADER, NUMBERED), (TESS_CONTROL_SHADER, control), (TESS_EVALUATION_SHADER, evaluation)]);
        capture(program, &["result"], INTERLEAVED_ATTRIBS);
        let output = feedback_buffer(0, 81);
        glPatchParameteri(PATCH_VERTICES, 20);
        feed_back(LINES, || glDrawArrays(PATCHES, 0, 40 * 20 + 19));
        let expected = |word: usize| [120 * (word as i32 / 2) + 108, 40 * (word as i32 / 2) + 38][word % 2];
        assert_eq!(contents::<81>(output), std::array::from_fn(|word| if word < 80 { expected(word) } else { -1 }));
    }

    fn the_default_levels_count_without_a_control_shader() {
        let evaluation = (TESS_EVALUATION_SHADER, "layout(triangles) in; void main() { gl_Position = vec4(gl_TessCoord, 1); }");
        let geometry = "layout(triangles, invocations = 3) in; layout(points, max_vertices = 1) out; void main() { EmitVertex(); }";
        glPatchParameterfv(PATCH_DEFAULT_OUTER_LEVEL, [2.0; 4].as_ptr());
        program_430(&[(VERTEX_SHADER, NUMBERED), evaluation]);
        assert_eq!(measure(PRIMITIVES_GENERATED, || glDrawArrays(PATCHES, 0, 6)), 12);
        program_430(&[(VERTEX_SHADER, NUMBERED), evaluation, (GEOMETRY_SHADER, geometry)]);
        assert_eq!(measure(PRIMITIVES_GENERATED, || glDrawArrays(PATCHES, 0, 6)), 36);
        assert_errors! {
            glDrawArrays(TRIANGLES, 0, 3) => INVALID_OPERATION,
            glPatchParameteri(PATCH_VERTICES, 33) => INVALID_VALUE,
        }
        glUseProgram(0);
        assert_errors! { glDrawArrays(PATCHES, 0, 3) => INVALID_OPERATION, }
    }
}
