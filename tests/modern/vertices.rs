//! Vertex formats, instances and primitive restart (OpenGL 3.3, sections 2.7 and 2.8).

use crate::steps::*;

/// The bits that the shader sees of attribute 1, whose type is `kind`, in one vertex.
fn fetched(kind: &str) -> [i32; 4] {
    let source = format!("layout(location = 1) in {kind} a; flat out {kind} b; void main() {{ b = a; }}");
    capture(program_330(&[(VERTEX_SHADER, &source)]), &["b"], INTERLEAVED_ATTRIBS);
    let output = feedback_buffer(0, 4);
    feed_back(POINTS, || unsafe { glDrawArrays(POINTS, 0, 1) });
    contents(output)
}

fn fetched_floats() -> [f32; 4] {
    fetched("vec4").map(|bits| f32::from_bits(bits as u32))
}

/// The first `N` values of `expression` that a draw captures.
fn captured<const N: usize>(expression: &str, kind: u32, draw: impl FnOnce()) -> [i32; N] {
    let source = format!("layout(location = 1) in int a; flat out int b; void main() {{ b = {expression}; }}");
    capture(program_330(&[(VERTEX_SHADER, &source)]), &["b"], INTERLEAVED_ATTRIBS);
    let output = feedback_buffer(0, N);
    feed_back(kind, draw);
    contents(output)
}

gl_tests! {
    fn integer_attributes_keep_every_bit() {
        glEnableVertexAttribArray(1);
        buffer(ARRAY_BUFFER, &[i32::MIN + 1, 0x7fa0_0001, -1]);
        glVertexAttribIPointer(1, 3, INT, 0, null());
        assert_eq!(fetched("ivec4"), [i32::MIN + 1, 0x7fa0_0001, -1, 1]);
        buffer(ARRAY_BUFFER, &[-128i8, 127]);
        glVertexAttribIPointer(1, 2, BYTE, 0, null());
        assert_eq!(fetched("ivec4"), [-128, 127, 0, 1]);
        glDisableVertexAttribArray(1);
        glVertexAttribI4ui(1, u32::MAX, 0x7fa0_0001, 2, 3);
        assert_eq!(fetched("uvec4"), [-1, 0x7fa0_0001, 2, 3]);
    }

    fn packed_attributes_are_signed_and_scaled_by_their_own_widths() {
        let word: u32 = 511 | 0x200 << 10 | 0x3ff << 20 | 1 << 30;
        glEnableVertexAttribArray(1);
        buffer(ARRAY_BUFFER, &[word]);
        glVertexAttribPointer(1, 4, INT_2_10_10_10_REV, 0, 0, null());
        assert_eq!(fetched_floats(), [511.0, -512.0, -1.0, 1.0]);
        glVertexAttribPointer(1, BGRA as i32, UNSIGNED_INT_2_10_10_10_REV, 1, 0, null());
        let expected = [1.0, 512.0 / 1023.0, 511.0 / 1023.0, 1.0 / 3.0];
        assert!(fetched_floats().iter().zip(expected).all(|(one, other)| (one - other).abs() < 1e-6));
        glDisableVertexAttribArray(1);
        glVertexAttribP3ui(1, UNSIGNED_INT_2_10_10_10_REV, 0, word);
        assert_eq!(fetched_floats(), [511.0, 512.0, 1023.0, 1.0]);
        assert_errors! {
            glVertexAttribPointer(1, 3, INT_2_10_10_10_REV, 0, 0, null()) => INVALID_OPERATION,
            glVertexAttribIPointer(1, 4, FLOAT, 0, null()) => INVALID_ENUM,
            glVertexAttribP1ui(1, FLOAT, 0, 0) => INVALID_ENUM,
        }
    }

    fn an_attribute_with_a_divisor_steps_by_instances() {
        glEnableVertexAttribArray(1);
        buffer(ARRAY_BUFFER, &[100, 200]);
        glVertexAttribIPointer(1, 1, INT, 0, null());
        glVertexAttribDivisor(1, 2);
        let values = captured("a + 10 * gl_InstanceID + gl_VertexID", POINTS, || glDrawArraysInstanced(POINTS, 4, 2, 3));
        assert_eq!(values, [104, 105, 114, 115, 224, 225]);
    }

    fn the_restart_index_ends_a_strip_before_the_base_vertex_is_added() {
        buffer(ELEMENT_ARRAY_BUFFER, &[0u8, 1, 2, 9, 9, 3, 9, 4, 5]);
        glEnable(PRIMITIVE_RESTART);
        glPrimitiveRestartIndex(9);
        let draw = || glDrawElementsBaseVertex(LINE_STRIP, 9, UNSIGNED_BYTE, null(), 8);
        assert_eq!(captured("gl_VertexID", LINES, draw), [8, 9, 9, 10, 12, 13, -1]);
    }

    fn the_fixed_restart_index_is_the_largest_of_its_type() {
        buffer(ELEMENT_ARRAY_BUFFER, &[0u16, 255, 65535, 2, 3]);
        glEnable(PRIMITIVE_RESTART_FIXED_INDEX);
        let draw = || glDrawElements(LINE_LOOP, 5, UNSIGNED_SHORT, null());
        assert_eq!(captured("gl_VertexID", LINES, draw), [0, 255, 255, 0, 2, 3, 3, 2]);
    }

    fn a_list_keeps_the_restarts_of_the_arrays_that_it_compiled() {
        pixel_projection();
        let corners = [[0i16, 0], [4, 0], [0, 16], [4, 16], [12, 0], [16, 0], [12, 16], [16, 16]];
        glVertexPointer(2, SHORT, 0, bytes(&corners));
        glEnableClientState(VERTEX_ARRAY);
        glEnable(PRIMITIVE_RESTART);
        glPrimitiveRestartIndex(200);
        list(1, || glDrawElements(TRIANGLE_STRIP, 9, UNSIGNED_BYTE, bytes(&[0u8, 1, 2, 3, 200, 4, 5, 6, 7])));
        glDisable(PRIMITIVE_RESTART);
        glCallList(1);
        assert_eq!([2, 8, 14].map(|x| pixel(x, 8)), [WHITE, CLEARED, WHITE]);
    }
}

/// A vertex shader that covers pixel `n % 256` with a strip of 4 vertices, and hands `n` on.
fn pixel_squares(declarations: &str, n: &str) -> String {
    format!(
        "{declarations} flat out int n; void main() {{ n = {n};
        gl_Position = vec4((vec2(n % 16, n / 16 % 16) + vec2(gl_VertexID % 2, gl_VertexID / 2 % 2)) / 8.0 - 1.0, 0, 1); }}"
    )
}

/// Asserts that each pixel has the last of `count` squares that fell on it, whose green is `green` of its number.
#[track_caller]
fn assert_last_squares(count: usize, green: impl Fn(usize) -> u8) {
    let pixels = read_all::<Pixel>(RGBA, UNSIGNED_BYTE);
    (count - 256..count).for_each(|n| assert_eq!(pixels[n % 256], [(n / 256) as u8, green(n), 0, 255], "square {n}"));
}

gl_tests! {
    /// The instances fill several batches. Those of 300 vertices take more than one chunk each.
    fn instances_are_drawn_in_order_with_their_own_elements() {
        const COUNT: usize = 5000;
        let vertex = pixel_squares("layout(location = 1) in int a; flat out int b;", "gl_InstanceID; b = a");
        let fragment = "flat in int n, b; out vec4 color; void main() { color = vec4(n / 256, b, 0, 255) / 255.0; }";
        program_330(&[(VERTEX_SHADER, &vertex), (FRAGMENT_SHADER, fragment)]);
        glEnableVertexAttribArray(1);
        buffer(ARRAY_BUFFER, &Vec::from_iter((0..COUNT as i32).map(|element| element % 251)));
        glVertexAttribIPointer(1, 1, INT, 0, null());
        for (divisor, vertices) in [(1, 4), (3, 4), (7, 300)] {
            glClear(COLOR_BUFFER_BIT);
            glVertexAttribDivisor(1, divisor as u32);
            glDrawArraysInstanced(TRIANGLE_STRIP, 0, vertices, COUNT as i32);
            assert_last_squares(COUNT, |n| (n / divisor % 251) as u8);
        }
    }

    /// The values fill several buffers of the arena.
    fn each_draw_has_the_uniforms_of_its_own_time() {
        const COUNT: usize = 3000;
        let vertex = pixel_squares("uniform int number; uniform ivec4 zeroes[20];", "number + zeroes[gl_VertexID].x");
        for (declarations, green) in [("", "7"), ("uniform int number;", "number % 251")] {
            let body = format!("color = vec4(n / 256, {green}, 0, 255) / 255.0;");
            let fragment = format!("{declarations} flat in int n; out vec4 color; void main() {{ {body} }}");
            let program = program_330(&[(VERTEX_SHADER, &vertex), (FRAGMENT_SHADER, &fragment)]);
            let location = glGetUniformLocation(program, c"number".as_ptr().cast());
            glClear(COLOR_BUFFER_BIT);
            for number in 0..COUNT {
                glUniform1i(location, number as i32);
                glDrawArrays(TRIANGLE_STRIP, 0, 4);
            }
            assert_last_squares(COUNT, |n| if declarations.is_empty() { 7 } else { (n % 251) as u8 });
        }
    }
}
