//! Separable programs and program pipelines (OpenGL 4.6, sections 7.4 and 11.1.3.11).

use crate::steps::*;

#[track_caller]
fn separable(stage: u32, source: &str) -> u32 {
    let source = c_string(&format!("{GLSL_460}{source}"));
    let program = unsafe { glCreateShaderProgramv(stage, 1, &source.as_ptr().cast()) };
    let log = text(|room, out| unsafe { glGetProgramInfoLog(program, room, null_mut(), out) });
    assert_eq!(program_integer(program, LINK_STATUS), 1, "{log}");
    program
}

/// A pipeline that is bound, and takes from each program all the stages that it has.
fn pipeline(programs: &[(u32, u32)]) -> u32 {
    unsafe {
        let [pipeline] = answer(|out| glGenProgramPipelines(1, out));
        programs.iter().for_each(|&(bits, program)| glUseProgramStages(pipeline, bits, program));
        glUseProgram(0);
        glBindProgramPipeline(pipeline);
        pipeline
    }
}

fn is_valid(pipeline: u32) -> bool {
    unsafe {
        glValidateProgramPipeline(pipeline);
        answer(|out| glGetProgramPipelineiv(pipeline, VALIDATE_STATUS, out)) == [1]
    }
}

gl_tests! {
    fn programs_meet_by_locations_and_by_names_in_any_order() {
        let vertex = separable(VERTEX_SHADER, "out float b; layout(location = 1) out mat2 m; out Block { float c; }; out float a;
            layout(location = 1 + 2, component = 3) out float d; layout(location = 0) uniform float scale;
            void main() { gl_Position = gl_Vertex; a = 1; b = 2; c = 3; m = mat2(4, 5, 6, 7) * scale; d = 8; }");
        let fragment = separable(FRAGMENT_SHADER, "flat in float a, b; in Block { flat float c; } block;
            layout(location = 1) flat in vec2 columns[2]; layout(location = 3, component = 3) flat in float other;
            layout(location = 0) uniform int column; out vec4 color;
            void main() { color = vec4(a + 10 * b + 100 * block.c, columns[column], other); }");
        let pipeline = pipeline(&[(VERTEX_SHADER_BIT, vertex), (FRAGMENT_SHADER_BIT, fragment)]);
        assert_errors! { glUniform1i(0, 1) => INVALID_OPERATION, }
        glActiveShaderProgram(pipeline, fragment);
        glUniform1i(0, 1);
        glProgramUniform1f(vertex, 0, 2.0);
        // The pipeline keeps a program that is deleted.
        glDeleteProgram(vertex);
        target_floats();
        assert_eq!(covered_floats()[0], [321.0, 12.0, 14.0, 8.0]);
        glDeleteProgramPipelines(1, &pipeline);
        assert_eq!((glIsProgram(vertex), integer(PROGRAM_PIPELINE_BINDING)), (false, 0));
    }

    fn the_current_program_comes_before_the_pipeline() {
        let color = |value: i32| format!("out vec4 color; void main() {{ color = vec4({value}); }}");
        pipeline(&[(ALL_SHADER_BITS, separable(FRAGMENT_SHADER, &color(1)))]);
        target_floats();
        program_460(&[(FRAGMENT_SHADER, &color(2))]);
        assert_eq!(covered_floats()[0], [2.0; 4]);
        glUseProgram(0);
        assert_eq!(covered_floats()[0], [1.0; 4]);
    }

    fn stages_that_cannot_run_together_fail_validation_and_draws() {
        let both = program_460(&[(VERTEX_SHADER, "void main() {}"), (FRAGMENT_SHADER, "void main() {}")]);
        let geometry = separable(GEOMETRY_SHADER, "layout(points) in; layout(points, max_vertices = 1) out; void main() {}");
        assert_errors! { pipeline(&[(ALL_SHADER_BITS, both)]) => INVALID_OPERATION, }
        glProgramParameteri(both, PROGRAM_SEPARABLE, 1);
        glLinkProgram(both);
        for programs in [
            &[(VERTEX_SHADER_BIT, both)][..],
            &[(ALL_SHADER_BITS, both), (GEOMETRY_SHADER_BIT, geometry)],
            &[(ALL_SHADER_BITS, geometry)],
        ] {
            assert!(!is_valid(pipeline(programs)));
            assert_errors! { glDrawArrays(POINTS, 0, 1) => INVALID_OPERATION, }
        }
        let whole = pipeline(&[(ALL_SHADER_BITS, both)]);
        assert!(is_valid(whole));
        glProgramParameteri(both, PROGRAM_SEPARABLE, 0);
        glLinkProgram(both);
        assert!(!is_valid(whole));
    }

    fn a_program_is_separable_only_once_it_is_linked() {
        let program = glCreateProgram();
        glAttachShader(program, shader(VERTEX_SHADER, format!("{GLSL_460}void main() {{}}")));
        glProgramParameteri(program, PROGRAM_SEPARABLE, 1);
        assert_eq!(program_integer(program, PROGRAM_SEPARABLE), 0);
        glLinkProgram(program);
        assert_eq!(program_integer(program, PROGRAM_SEPARABLE), 1);
    }

    fn a_lone_control_shader_links_with_names_to_capture() {
        let program = glCreateProgram();
        glAttachShader(program, shader(TESS_CONTROL_SHADER, format!("{GLSL_460}layout(vertices = 1) out; patch out float a; void main() {{}}")));
        glProgramParameteri(program, PROGRAM_SEPARABLE, 1);
        glTransformFeedbackVaryings(program, 1, &c"a".as_ptr().cast(), INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        assert_eq!(program_integer(program, LINK_STATUS), 1);
    }
}
