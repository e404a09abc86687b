//! What passes into and out of the stages in the newer versions: attributes, varyings, blocks, outputs and captures.

use crate::steps::*;

const POSITION: &str = "void main() { gl_Position = gl_Vertex; }";

#[track_caller]
fn link(sources: &[(u32, &str)]) -> u32 {
    try_program(&sources.iter().map(|(stage, text)| (*stage, format!("{GLSL_330}{text}"))).collect::<Vec<_>>()).unwrap()
}

fn ask(query: unsafe fn(u32, *const u8) -> i32, program: u32, name: &str) -> i32 {
    unsafe { query(program, c_string(name).as_ptr().cast()) }
}

/// Links the program again with these captures, and tells whether that succeeded.
fn captures(program: u32, names: &[&str]) -> bool {
    let names: Vec<_> = names.iter().map(|name| c_string(name)).collect();
    let starts: Vec<*const u8> = names.iter().map(|name| name.as_ptr().cast()).collect();
    unsafe {
        glTransformFeedbackVaryings(program, starts.len() as i32, starts.as_ptr().cast(), INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
    }
    program_integer(program, LINK_STATUS) == 1
}

gl_tests! {
    fn blocks_match_by_their_own_names_through_a_geometry_shader() {
        let types = "struct S { float a; ivec2 b; };";
        let vertex = format!("{types} out Data {{ flat S s; float list[2]; }};
            void main() {{ gl_Position = gl_Vertex; s = S(1.0, ivec2(2, 1 << 30)); list = float[](3.0, 4.0); }}");
        let geometry = format!("{types} layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
            in Data {{ flat S s; float list[2]; }} from[]; out Data {{ flat vec4 sum; }} to[2]; uniform int one = 1;
            void corner(int i) {{ gl_Position = gl_in[i].gl_Position; EmitVertex(); }}
            void main() {{
                to[one].sum = vec4(from[one].s.a, from[2].s.b.y >> 28, from[one].list[one], from.length());
                for (int i = 0; i < 3 * one; i++) corner(i);
            }}");
        let fragment = "in Data { flat vec4 sum; } data[2]; out vec4 color; void main() { color = data[1].sum + data[0].sum; }";
        let program = link(&[(VERTEX_SHADER, &vertex), (GEOMETRY_SHADER, &geometry), (FRAGMENT_SHADER, fragment)]);
        target_floats();
        glBegin(TRIANGLES);
        [(-1, -1), (3, -1), (-1, 3)].into_iter().for_each(|(x, y)| glVertex2i(x, y));
        glEnd();
        assert_eq!(answer(|out: *mut f32| glReadPixels(3, 9, 1, 1, RGBA, FLOAT, out.cast())), [1.0, 4.0, 4.0, 3.0]);
        let layout = [GEOMETRY_INPUT_TYPE, GEOMETRY_OUTPUT_TYPE, GEOMETRY_VERTICES_OUT].map(|pname| program_integer(program, pname) as u32);
        assert_eq!(layout, [TRIANGLES, TRIANGLE_STRIP, 3]);
        assert_errors! { program_integer(link(&[(VERTEX_SHADER, POSITION)]), GEOMETRY_VERTICES_OUT) => INVALID_OPERATION, }
    }

    fn a_location_in_the_source_wins_over_one_that_is_bound() {
        let vertex = "layout(location = 3) in mat2 a[2]; in ivec2 b; void main() { gl_Position = vec4(a[1][0], b); }";
        let fragment = "layout(location = 2) out vec4 c[2]; out uint d; out float e; void main() { c[0] = vec4(0); d = 1u; e = 2.0; }";
        let program = link(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)]);
        [(c"a", 9), (c"b", 1)].into_iter().for_each(|(name, at)| glBindAttribLocation(program, at, name.as_ptr().cast()));
        [(c"c", 5), (c"d", 0)].into_iter().for_each(|(name, at)| glBindFragDataLocation(program, at, name.as_ptr().cast()));
        glBindFragDataLocationIndexed(program, 0, 1, c"e".as_ptr().cast());
        glLinkProgram(program);
        assert_eq!(["a", "a[1]", "a[2]", "b"].map(|name| ask(glGetAttribLocation, program, name)), [3, 5, -1, 1]);
        assert_eq!(["c", "c[1]", "d", "e", "f"].map(|name| ask(glGetFragDataLocation, program, name)), [2, 3, 0, 0, -1]);
        assert_eq!(["d", "e"].map(|name| ask(glGetFragDataIndex, program, name)), [0, 1]);
        assert_errors! {
            glBindFragDataLocationIndexed(program, 1, 1, c"e".as_ptr().cast()) => INVALID_VALUE,
            glBindFragDataLocation(program, 0, c"gl_FragColor".as_ptr().cast()) => INVALID_OPERATION,
        }
        glBindFragDataLocation(program, 3, c"d".as_ptr().cast());
        glLinkProgram(program);
        assert_eq!(program_integer(program, LINK_STATUS), 0);
    }

    fn the_window_position_follows_its_layout_in_both_languages() {
        target_floats();
        let expected = [5.0, (SIDE - 1) as f32];
        fragment_program("#version 150\nlayout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
            void main() { gl_FragColor = gl_FragCoord; }");
        assert_eq!(covered_floats()[5][..2], expected);
        glUseProgram(0);
        assembly(FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0 OPTION ARB_fragment_coord_origin_upper_left;
            OPTION ARB_fragment_coord_pixel_center_integer; MOV result.color, fragment.position.yxzw; END");
        assert_eq!(covered_floats()[5][..2], [expected[1], expected[0]]);
    }

    fn a_capture_can_name_an_element_a_field_or_a_member() {
        let program = link(&[(VERTEX_SHADER, "struct S { int a; vec2 b[3]; }; out S s; out B { uint m; } b[2]; out mat2 list[2];
            void main() { s.a = 1; }")]);
        assert!(captures(program, &["s.b", "B[1].m", "list[1]", "gl_Position"]));
        let describe = |index| {
            let (mut size, mut ty) = (0, 0);
            (text(|room, out| glGetTransformFeedbackVarying(program, index, room, null_mut(), &mut size, &mut ty, out)), size, ty)
        };
        let expected = [("s.b", 3, FLOAT_VEC2), ("B[1].m", 1, UNSIGNED_INT), ("list[1]", 1, FLOAT_MAT2), ("gl_Position", 1, FLOAT_VEC4)];
        assert_eq!([0, 1, 2, 3].map(describe), expected.map(|(name, size, ty)| (name.to_owned(), size, ty)));
        assert_eq!(program_integer(program, TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH), 12);
        for names in [&["s"][..], &["list[2]"], &["list", "list[0]"], &["b[1].m"], &["lis"], &["list[0][0]"]] {
            assert!(!captures(program, names), "{names:?}");
        }
    }

    fn the_fixed_function_inputs_of_fragments_can_be_redeclared_as_a_block() {
        let block = "in gl_PerFragment { vec4 gl_TexCoord[2]; flat in vec4 gl_Color; };";
        program_460(&[(FRAGMENT_SHADER, &format!("{block} void main() {{ gl_FragColor = gl_Color * gl_TexCoord[1]; }}"))]);
        glColor4f(0.0, 1.0, 1.0, 1.0);
        glMultiTexCoord4f(TEXTURE1, 1.0, 1.0, 0.0, 1.0);
        assert_eq!(covered(), PURE_GREEN);
        assert_refusals("460 compatibility", &[
            (&[(FRAGMENT_SHADER, &format!("{block} float x = gl_FogFragCoord;"))], "`gl_FogFragCoord` is not declared"),
            (&[(FRAGMENT_SHADER, &format!("vec4 x = gl_Color; {block}"))], "after its members were used"),
            (&[(FRAGMENT_SHADER, "in gl_PerFragment { vec4 gl_FragCoord; };")], "has no member"),
            (&[(VERTEX_SHADER, "out gl_PerFragment { vec4 gl_Color; };")], "fragment shader"),
        ]);
        assert_refusals("460 core", &[(&[(FRAGMENT_SHADER, block)], "compatibility")]);
    }

    fn stages_may_differ_in_the_name_of_a_structure_and_in_their_access_to_an_image() {
        program_460(&[
            (VERTEX_SHADER, "out struct A { vec4 c; } s; layout(r32f) writeonly uniform image2D i;
                void main() { s.c = vec4(0, 1, 0, 1); gl_Position = gl_Vertex; }"),
            (FRAGMENT_SHADER, "in struct B { vec4 c; } s; layout(r32f) readonly uniform image2D i;
                void main() { gl_FragColor = s.c; }"),
        ]);
        assert_eq!(covered(), PURE_GREEN);
    }

    fn interfaces_that_break_the_rules_are_refused() {
        let [vertex, geometry, fragment] = [VERTEX_SHADER, GEOMETRY_SHADER, FRAGMENT_SHADER].map(|stage| move |text| (stage, text));
        const POINTS: &str = "layout(points) in; layout(points, max_vertices = 1) out; void main() {}";
        assert_refusals("330", &[
            (&[fragment("in int i;")], "must be flat"),
            (&[fragment("out mat2 m;")], "an output cannot be"),
            (&[fragment("out vec4 c; void main() { c = gl_FragColor = vec4(0); }")], "only one of"),
            (&[vertex("flat in float x;")], "only a varying"),
            (&[vertex("out float gl_ClipDistance[9];")], "cannot have 9 elements"),
            (&[vertex("out gl_PerVertex { vec4 gl_Position; }; float x = gl_PointSize;")], "`gl_PointSize` is not declared"),
            (&[vertex("flat out float x; void main() {}"), fragment("in float x; void main() {}")], "differ in interpolation"),
            (&[vertex("out B { float x; }; void main() {}"), fragment("in B { float y; }; void main() {}")], "block `B` differ"),
            (&[vertex("out gl_PerVertex { vec4 gl_Position; }; void main() {}"),
                geometry(&POINTS.replace("{}", "{ gl_Position = gl_in[0].gl_Position; }"))], "must redeclare gl_PerVertex"),
            (&[geometry("in float x;")], "must be an array"),
            (&[geometry("in float x[2]; layout(triangles) in;")], "primitive of 3 vertices"),
            (&[geometry("layout(max_vertices = 1025) out;")], "above 1024"),
            (&[geometry(POINTS)], "no Vertex shader"),
            (&[vertex("void main() {}"), geometry("void main() {}")], "must declare its input primitive"),
        ]);
    }
}
