//! Subroutines, and the uniforms that choose among them (OpenGL 4.6, section 7.10).

use crate::steps::*;

const SOURCE: &str = "subroutine float Step(inout float x, int by); subroutine float Other(inout float x, int by);
    layout(index = 2) subroutine(Step) float add(inout float x, int by) { return x += by; }
    subroutine(Step, Other) float scale(inout float x, int by) { x *= by; return 0; }
    layout(location = 1) subroutine uniform Step steps[2]; subroutine uniform Other other;
    uniform int count = 2; out vec4 color;
    void main() {
        float x = 1, sum = 0;
        for (int i = 0; i < count; i++) sum += steps[i](x, i + 3);
        color = vec4(x, sum, other(x, 2), x);
    }";

gl_tests! {
    fn a_call_goes_to_the_subroutine_that_the_context_has_chosen() {
        let program = program_460(&[(FRAGMENT_SHADER, SOURCE)]);
        let [add, scale] = [c"add", c"scale"].map(|name| glGetSubroutineIndex(program, FRAGMENT_SHADER, name.as_ptr().cast()));
        let locations = [c"other", c"steps[1]"].map(|name| glGetSubroutineUniformLocation(program, FRAGMENT_SHADER, name.as_ptr().cast()));
        assert_eq!((add, locations), (2, [0, 2]));
        target_floats();
        let choose = |indices: &[u32]| glUniformSubroutinesuiv(FRAGMENT_SHADER, indices.len() as i32, indices.as_ptr());
        choose(&[scale, add, scale]);
        assert_eq!(covered_floats()[0], [16.0, 4.0, 0.0, 32.0]);
        choose(&[scale, scale, add]);
        assert_eq!(covered_floats()[0], [7.0, 7.0, 0.0, 14.0]);
        assert_errors! {
            choose(&[scale, add]) => INVALID_VALUE,
            choose(&[scale, add, 3]) => INVALID_VALUE,
            choose(&[add, add, add]) => INVALID_OPERATION,
            glUniformSubroutinesuiv(VERTEX_SHADER, 0, null()) => INVALID_OPERATION,
        }
        assert_eq!(answer(|out| glGetUniformSubroutineuiv(FRAGMENT_SHADER, 2, out)), [add]);
        glUseProgram(program);
        assert_eq!(covered_floats()[0], [12.0, 0.0, 0.0, 24.0]);
        assert_eq!(properties(program, FRAGMENT_SUBROUTINE_UNIFORM, "steps", [ARRAY_SIZE, NUM_COMPATIBLE_SUBROUTINES]), [2, 2]);
    }

    fn each_stage_names_its_subroutines_and_their_uniforms() {
        let program = program_460(&[(FRAGMENT_SHADER, SOURCE)]);
        let function = |stage| text(|room, out| glGetActiveSubroutineName(program, stage, 2, room, null_mut(), out));
        let uniform = |index| text(|room, out| glGetActiveSubroutineUniformName(program, FRAGMENT_SHADER, index, room, null_mut(), out));
        let mut uniforms = [0, 1].map(uniform);
        uniforms.sort();
        assert_eq!([function(FRAGMENT_SHADER), uniforms.join(" ")], ["add", "other steps[0]"]);
        assert_errors! {
            function(VERTEX_SHADER) => INVALID_VALUE,
            function(TEXTURE_2D) => INVALID_ENUM,
        }
    }

    fn subroutines_that_cannot_be_called_are_refused() {
        let with = |rest: &str| format!("subroutine void T(); subroutine uniform T t; {rest} void main() {{ t(); }}");
        assert_refusals("460", &[
            (&[(VERTEX_SHADER, &with(""))], "not defined"),
            (&[(VERTEX_SHADER, &with("subroutine(T) int f() { return 1; }"))], "differs from `T`"),
            (&[(VERTEX_SHADER, &with("subroutine(T) void f() { t(); }"))], "recursively"),
            (&[(VERTEX_SHADER, &with("subroutine(T) void f() {} void f(int a) {}"))], "its name"),
            (&[(VERTEX_SHADER, "int T; subroutine void T(); subroutine(T) void f() {}")], "already declared"),
        ]);
    }
}
