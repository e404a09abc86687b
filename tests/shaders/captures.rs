//! Where transform feedback puts each output (OpenGL 4.6, section 11.1.2.1, and GLSL 4.60, section 4.4.2.1).

use crate::steps::*;

/// The first words of two buffers, which were all 9, after two points.
fn captured() -> [Vec<u32>; 2] {
    let buffers = [0, 1].map(|point| bound_buffer(TRANSFORM_FEEDBACK_BUFFER, point, &[9; 32]));
    unsafe {
        glBeginTransformFeedback(POINTS);
        glDrawArrays(POINTS, 0, 2);
        glEndTransformFeedback();
    }
    buffers.map(|buffer| buffer_words(buffer, 10))
}

fn capture(program: u32, names: &[&str], mode: u32) {
    let names: Vec<_> = names.iter().map(|name| c_string(name)).collect();
    let starts: Vec<*const u8> = names.iter().map(|name| name.as_ptr().cast()).collect();
    unsafe { glTransformFeedbackVaryings(program, starts.len() as i32, starts.as_ptr().cast(), mode) };
}

gl_tests! {
    fn names_can_skip_words_and_go_on_to_the_next_buffer() {
        let program = program_460(&[(VERTEX_SHADER, "out uint a, b[2][2];
            void main() { a = 10 + gl_VertexID; b[1] = uint[](1, 2); }")]);
        capture(program, &["gl_SkipComponents2", "a", "gl_NextBuffer", "b[1]", "gl_SkipComponents1"], INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        assert_eq!(captured(), [[9, 9, 10, 9, 9, 11, 9, 9, 9, 9], [1, 2, 9, 1, 2, 9, 9, 9, 9, 9]]);
        assert_eq!(properties(program, TRANSFORM_FEEDBACK_VARYING, "a", [OFFSET, TRANSFORM_FEEDBACK_BUFFER_INDEX]), [8, 0]);
        assert_errors! { capture(program, &["a", "gl_NextBuffer"], SEPARATE_ATTRIBS) => INVALID_OPERATION, }
    }

    fn the_layouts_of_the_source_take_the_place_of_the_names() {
        let program = program_460(&[(VERTEX_SHADER, "struct S { uint a; double b; }; out uint ignored;
            layout(xfb_offset = 0) out S s; layout(xfb_buffer = 1, xfb_stride = 20) out;
            layout(xfb_offset = 4) out Block { uint c; layout(xfb_offset = 12) uint d; uint e; };
            void main() { s = S(gl_VertexID, packDouble2x32(uvec2(2, 3))); c = 4; d = 5; e = 6; ignored = 7; }")]);
        capture(program, &["ignored"], INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        assert_eq!(captured(), [[0, 9, 2, 3, 1, 9, 2, 3, 9, 9], [9, 4, 9, 5, 6, 9, 4, 9, 5, 6]]);
        assert_eq!(properties(program, TRANSFORM_FEEDBACK_VARYING, "s.b", [OFFSET, TYPE]), [8, DOUBLE as i32]);
    }

    fn captures_that_do_not_fit_together_are_refused() {
        let streams = "layout(points) in; layout(points, max_vertices = 1) out;
            layout(xfb_offset = 0) out float a; layout(stream = 1, xfb_offset = 4) out float b; void main() {}";
        assert_refusals("460", &[
            (&[(VERTEX_SHADER, "layout(xfb_offset = 0) out vec2 a; layout(xfb_offset = 4) out float b; void main() {}")], "overlaps"),
            (&[(VERTEX_SHADER, "layout(xfb_offset = 4, xfb_stride = 8) out vec2 a; void main() {}")], "too small"),
            (&[(VERTEX_SHADER, "layout(xfb_offset = 2147483644) out float a; void main() {}")], "128 components"),
            (&[(VERTEX_SHADER, "void main() {}"), (GEOMETRY_SHADER, streams)], "another stream"),
        ]);
    }
}
