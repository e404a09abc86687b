//! Finding, setting and reading uniforms.

use crate::steps::*;

const SOURCE: &str = "#version 120
    struct Lamp { vec3 place; bool on; };
    uniform Lamp lamps[2];
    uniform float weights[3], unused;
    uniform mat2x3 m;
    uniform ivec2 start = ivec2(4, 5);
    uniform sampler2D image;
    void main() {
        gl_FragColor = texture2D(image, vec2(start)) * weights[start.x] + vec4(lamps[1].place + m[0], lamps[0].on);
    }";

fn value<const N: usize>(name: &str) -> [f32; N] {
    answer(|out| unsafe { glGetUniformfv(integer(CURRENT_PROGRAM) as u32, location(name), out) })
}

gl_tests! {
    fn structures_are_listed_by_field_and_arrays_once() {
        let program = fragment_program(SOURCE);
        let describe = |index| {
            let (mut size, mut kind) = (0, 0);
            let name = text(|room, out| glGetActiveUniform(program, index, room, null_mut(), &mut size, &mut kind, out));
            (name, size, kind)
        };
        let listed: Vec<_> = (0..program_integer(program, ACTIVE_UNIFORMS) as u32).map(describe).collect();
        for (name, size, kind) in [("lamps[1].on", 1, BOOL), ("weights[0]", 3, FLOAT), ("m", 1, FLOAT_MAT2x3)] {
            assert!(listed.contains(&(name.into(), size, kind)), "{listed:?}");
        }
        assert_eq!(listed.len(), 8);
        assert_eq!(program_integer(program, ACTIVE_UNIFORM_MAX_LENGTH), "lamps[0].place".len() as i32 + 1);
        assert_eq!(location("weights"), location("weights[0]"));
        assert_eq!(["unused", "weights[3]", "weights[01]", "lamps", "m[0]", "gl_Fog.end"].map(location), [-1; 6]);
    }

    fn an_array_ends_with_its_highest_constant_index() {
        fragment_program("#version 120\nuniform vec4 a[9], given = vec4(1); void main() { gl_FragColor = a[4]; }");
        assert_eq!(["a[4]", "a[5]", "given"].map(|name| location(name) >= 0), [true, false, true]);
    }

    fn values_are_stored_as_their_types_have_them() {
        let program = fragment_program(SOURCE);
        glUniform1f(location("lamps[0].on"), 0.25);
        glUniformMatrix2x3fv(location("m"), 1, 1, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0].as_ptr());
        // What would lie past the array's end is ignored.
        glUniform1fv(location("weights[1]"), 3, [7.0, 8.0, 9.0].as_ptr());
        assert_eq!(["lamps[0].on", "weights[0]", "weights[1]", "weights[2]"].map(value), [[1.0], [0.0], [7.0], [8.0]]);
        assert_eq!(value("m"), [1.0, 3.0, 5.0, 2.0, 4.0, 6.0]);
        glUniform2i(location("start"), 0, 0);
        glLinkProgram(program);
        assert_eq!((value("start"), value("weights[1]")), ([4.0, 5.0], [0.0]));
    }

    fn a_list_keeps_a_copy_of_the_values() {
        fragment_program(SOURCE);
        let mut weights = [2.0];
        list(1, || glUniform1fv(location("weights"), 1, weights.as_ptr()));
        weights.fill(3.0);
        assert_eq!(value("weights"), [0.0]);
        glCallList(1);
        assert_eq!(value("weights"), [2.0]);
    }

    fn a_command_that_does_not_fit_changes_nothing() {
        assert_errors!(glUniform1f(0, 1.0) => INVALID_OPERATION,);
        fragment_program(SOURCE);
        assert_errors! {
            glUniform1f(-1, 1.0) => NO_ERROR,
            glUniform1f(1000, 1.0) => INVALID_OPERATION,
            glUniform2f(location("start"), 1.0, 1.0) => INVALID_OPERATION,
            glUniform1i(location("start"), 1) => INVALID_OPERATION,
            glUniform2iv(location("start"), 2, [1; 4].as_ptr()) => INVALID_OPERATION,
            glUniform2iv(location("start"), -1, null()) => INVALID_VALUE,
            glUniform1f(location("image"), 1.0) => INVALID_OPERATION,
            glUniform1i(location("image"), integer(MAX_COMBINED_TEXTURE_IMAGE_UNITS)) => INVALID_VALUE,
        }
        assert_eq!((value("start"), value("image")), ([4.0, 5.0], [0.0]));
    }
}
