//! The lists of a program's resources, and their properties (OpenGL 4.6, section 7.3.1).

use crate::steps::*;

/// The names in an interface, sorted.
fn names(program: u32, interface: u32) -> Vec<String> {
    unsafe {
        let [count] = answer(|out| glGetProgramInterfaceiv(program, interface, ACTIVE_RESOURCES, out));
        let name = |index| text(|room, out| glGetProgramResourceName(program, interface, index, room, null_mut(), out));
        let mut names: Vec<_> = (0..count as u32).map(name).collect();
        names.sort();
        names
    }
}

gl_tests! {
    fn aggregates_are_listed_by_their_parts() {
        let program = program_460(&[
            (VERTEX_SHADER, "struct S { float a; vec2 b[2]; }; layout(location = 10) uniform S s[2]; uniform int grid[2][3], i;
                layout(std430) buffer B { float plain[3]; S list[]; } b[2]; layout(location = 4) in mat3 m[2];
                void main() { gl_Position = vec4(s[i].a, grid[i][i], b[1].list[i].a, m[i][0].x + gl_VertexID); }"),
            (FRAGMENT_SHADER, "uniform int i; layout(location = 1) out vec4 colors[2]; void main() { colors[1] = vec4(i); }"),
        ]);
        assert_eq!(names(program, UNIFORM), ["grid[0][0]", "grid[1][0]", "i", "s[0].a", "s[0].b[0]", "s[1].a", "s[1].b[0]"]);
        assert_eq!(names(program, BUFFER_VARIABLE), ["B.list[0].a", "B.list[0].b[0]", "B.plain[0]"]);
        assert_eq!(names(program, SHADER_STORAGE_BLOCK), ["B[0]", "B[1]"]);
        assert_eq!(names(program, PROGRAM_INPUT), ["gl_VertexID", "m[0]"]);
        let place = |interface, name: &str| glGetProgramResourceLocation(program, interface, c_string(name).as_ptr().cast());
        assert_eq!(["s[1].a", "s[1].b[1]", "s[1].b[2]", "s"].map(|name| place(UNIFORM, name)), [13, 15, -1, -1]);
        assert_eq!(place(UNIFORM, "grid[1][2]"), place(UNIFORM, "grid[1]") + 2);
        assert_eq!([place(PROGRAM_INPUT, "m[1]"), place(PROGRAM_INPUT, "gl_VertexID"), place(PROGRAM_OUTPUT, "colors[1]")], [7, -1, 2]);
        let layout = [OFFSET, ARRAY_SIZE, ARRAY_STRIDE, TOP_LEVEL_ARRAY_SIZE, TOP_LEVEL_ARRAY_STRIDE];
        assert_eq!(properties(program, BUFFER_VARIABLE, "B.list[0].b", layout), [24, 2, 8, 0, 24]);
        assert_eq!(properties(program, BUFFER_VARIABLE, "B.plain", layout), [0, 3, 4, 1, 0]);
        let users = [REFERENCED_BY_VERTEX_SHADER, REFERENCED_BY_FRAGMENT_SHADER];
        assert_eq!(["i", "s[0].a"].map(|name| properties(program, UNIFORM, name, users)), [[1, 1], [1, 0]]);
        assert_errors! {
            properties(program, PROGRAM_INPUT, "m", [OFFSET]) => INVALID_OPERATION,
            properties(program, PROGRAM_INPUT, "m", [TEXTURE_2D]) => INVALID_ENUM,
            place(BUFFER_VARIABLE, "B.plain") => INVALID_ENUM,
        }
    }

    fn counters_are_grouped_by_their_binding_points() {
        let program = program_460(&[(FRAGMENT_SHADER, "layout(binding = 5, offset = 8) uniform atomic_uint;
            layout(binding = 5) uniform atomic_uint a[2], b; layout(binding = 1) uniform atomic_uint c;
            void main() { atomicCounterIncrement(a[0]); atomicCounterIncrement(b); atomicCounterIncrement(c); }")]);
        let [offset, buffer, block, location] = properties(program, UNIFORM, "b", [OFFSET, ATOMIC_COUNTER_BUFFER_INDEX, BLOCK_INDEX, LOCATION]);
        assert_eq!([offset, block, location, program_integer(program, ACTIVE_ATOMIC_COUNTER_BUFFERS)], [16, -1, -1, 2]);
        let ask = |pname| answer::<_, 1>(|out| glGetActiveAtomicCounterBufferiv(program, buffer as u32, pname, out))[0];
        let pnames = [ATOMIC_COUNTER_BUFFER_BINDING, ATOMIC_COUNTER_BUFFER_DATA_SIZE, ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS];
        assert_eq!(pnames.map(ask), [5, 20, 2]);
    }

    fn the_location_of_an_inactive_uniform_stays_its_own() {
        program_460(&[(FRAGMENT_SHADER, "layout(location = 0) uniform int unused[2]; uniform int used;
            layout(binding = 3) uniform sampler2D maps[2]; void main() { gl_FragColor = texture(maps[used], vec2(0)); }")]);
        assert!(location("unused") == -1 && location("used") > 1);
        glUniform1i(1, 7);
        assert_eq!(answer(|out| glGetUniformiv(integer(CURRENT_PROGRAM) as u32, location("maps[1]"), out)), [4]);
    }

    fn a_stage_references_only_the_blocks_of_an_array_that_it_can_name() {
        let block = "uniform B { vec4 v; } b[2][2]; uniform int i;";
        let program = program_460(&[
            (VERTEX_SHADER, &format!("{block} void main() {{ gl_Position = b[1][0].v; }}")),
            (FRAGMENT_SHADER, &format!("{block} void main() {{ gl_FragColor = b[i][i].v; }}")),
        ]);
        let users = |name| properties(program, UNIFORM_BLOCK, name, [REFERENCED_BY_VERTEX_SHADER, REFERENCED_BY_FRAGMENT_SHADER]);
        assert_eq!(["B[0][0]", "B[0][1]", "B[1][0]", "B[1][1]"].map(users), [[0, 1], [0, 1], [1, 1], [0, 1]]);
    }
}
