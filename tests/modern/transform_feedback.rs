//! Transform feedback (OpenGL 3.3, section 2.16, and `GL_ARB_transform_feedback2`).

use crate::steps::*;

/// Makes a program current that captures the vertex's number, and ten times that.
fn number_vertices(mode: u32) -> u32 {
    let source =
        "flat out int n, tens; void main() { n = gl_VertexID; tens = 10 * n; gl_Position = vec4(0, 0, 0, 1); }";
    let program = program_330(&[(VERTEX_SHADER, source), (FRAGMENT_SHADER, WHITE_FRAGMENTS)]);
    capture(program, &["n", "tens"], mode);
    // In the compatibility profile, only a draw with an array has vertices.
    buffer(ARRAY_BUFFER, &[0u8]);
    unsafe { (glVertexAttribPointer(0, 1, BYTE, 0, 0, null()), glEnableVertexAttribArray(0)) };
    program
}

gl_tests! {
    fn outputs_are_interleaved_or_apart() {
        number_vertices(INTERLEAVED_ATTRIBS);
        let both = feedback_buffer(0, 5);
        feed_back(POINTS, || glDrawArrays(POINTS, 1, 2));
        assert_eq!(contents(both), [1, 10, 2, 20, -1]);

        number_vertices(SEPARATE_ATTRIBS);
        let apart = [0, 1].map(|index| feedback_buffer(index, 3));
        glBindBufferRange(TRANSFORM_FEEDBACK_BUFFER, 1, apart[1], 4, 8);
        feed_back(POINTS, || glDrawArrays(POINTS, 1, 2));
        assert_eq!(apart.map(contents), [[1, 2, -1], [-1, 10, 20]]);
    }

    fn strips_and_fans_become_triangles_that_keep_their_winding_and_last_vertex() {
        number_vertices(SEPARATE_ATTRIBS);
        let [numbers, _] = [0, 1].map(|index| feedback_buffer(index, 12));
        feed_back(TRIANGLES, || [TRIANGLE_STRIP, TRIANGLE_FAN].into_iter().for_each(|mode| glDrawArrays(mode, 0, 4)));
        assert_eq!(contents(numbers), [0, 1, 2, 2, 1, 3, 0, 1, 2, 0, 2, 3]);
    }

    fn only_whole_primitives_that_fit_are_written() {
        number_vertices(INTERLEAVED_ATTRIBS);
        let output = feedback_buffer(0, 7);
        let mut written = 0;
        let draw = || feed_back(LINES, || glDrawArrays(LINES, 0, 6));
        let generated = measure(PRIMITIVES_GENERATED, || written = measure(TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, draw));
        assert_eq!((generated, written, contents(output)), (3, 1, [0, 0, 1, 10, -1, -1, -1]));
    }

    fn each_stream_fills_its_own_buffers_and_skipped_words_stay() {
        let geometry = "layout(points) in; layout(points, max_vertices = 3) out;
            layout(stream = 0) out int first; layout(stream = 2) out int second;
            void main() {
                first = gl_PrimitiveIDIn; EmitStreamVertex(0);
                second = 10; EmitStreamVertex(2);
                second = 20; EmitStreamVertex(2);
            }";
        let program = program_430(&[(VERTEX_SHADER, "void main() {}"), (GEOMETRY_SHADER, geometry)]);
        capture(program, &["gl_SkipComponents1", "first", "gl_NextBuffer", "second"], INTERLEAVED_ATTRIBS);
        let (first, second) = (feedback_buffer(0, 5), feedback_buffer(1, 3));
        assert_eq!(measure(TRANSFORM_FEEDBACK_OVERFLOW, || feed_back(POINTS, || glDrawArrays(POINTS, 0, 2))), 1);
        assert_eq!((contents(first), contents(second)), ([-1, 0, -1, 1, -1], [10, 20, 10]));
    }

    fn a_pause_skips_draws_and_keeps_the_place() {
        number_vertices(INTERLEAVED_ATTRIBS);
        let output = feedback_buffer(0, 4);
        feed_back(POINTS, || {
            glDrawArrays(POINTS, 1, 1);
            glPauseTransformFeedback();
            glDrawArrays(TRIANGLES, 2, 3);
            glResumeTransformFeedback();
            glDrawArrays(POINTS, 3, 1);
        });
        assert_eq!(contents(output), [1, 10, 3, 30]);
    }

    fn an_object_draws_as_many_vertices_as_it_captured() {
        number_vertices(INTERLEAVED_ATTRIBS);
        let [object] = answer(|name| glGenTransformFeedbacks(1, name));
        glBindTransformFeedback(TRANSFORM_FEEDBACK, object);
        feedback_buffer(0, 100);
        assert_errors! { glDrawTransformFeedback(POINTS, object) => INVALID_OPERATION, }
        feed_back(TRIANGLES, || glDrawArrays(TRIANGLE_STRIP, 0, 5));
        assert_eq!(measure(PRIMITIVES_GENERATED, || glDrawTransformFeedback(POINTS, object)), 9);
    }

    fn a_draw_reads_what_the_draw_before_it_captured() {
        let source = "layout(location = 0) in float x; out float next; void main() { next = 2.0 * x + 1.0; }";
        capture(program_330(&[(VERTEX_SHADER, source)]), &["next"], INTERLEAVED_ATTRIBS);
        let buffers = [(); 2].map(|()| buffer(ARRAY_BUFFER, &[0.0f32, 1.0]));
        glEnableVertexAttribArray(0);
        glEnable(RASTERIZER_DISCARD);
        for step in 0..4 {
            glBindBuffer(ARRAY_BUFFER, buffers[step % 2]);
            glVertexAttribPointer(0, 1, FLOAT, 0, 0, null());
            glBindBufferBase(TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1 - step % 2]);
            feed_back(POINTS, || glDrawArrays(POINTS, 0, 2));
        }
        assert_eq!(contents(buffers[0]), [15.0f32, 31.0].map(|value| value.to_bits() as i32));
    }

    fn discard_stops_draws_and_clears_but_not_the_capture() {
        number_vertices(INTERLEAVED_ATTRIBS);
        let output = feedback_buffer(0, 2);
        glPointSize(4.0);
        glClearColor(1.0, 0.0, 0.0, 1.0);
        glEnable(RASTERIZER_DISCARD);
        glClear(COLOR_BUFFER_BIT);
        feed_back(POINTS, || glDrawArrays(POINTS, 7, 1));
        assert_eq!((contents(output), centre()), ([7, 70], CLEARED));
    }

    fn what_would_disturb_a_capture_is_refused() {
        let program = number_vertices(INTERLEAVED_ATTRIBS);
        assert_errors! {
            glBeginTransformFeedback(POINTS) => INVALID_OPERATION,
            glEndTransformFeedback() => INVALID_OPERATION,
            glBindBufferRange(TRANSFORM_FEEDBACK_BUFFER, 0, feedback_buffer(0, 8), 2, 4) => INVALID_VALUE,
            glBeginTransformFeedback(LINE_STRIP) => INVALID_ENUM,
            glBeginTransformFeedback(LINES) => NO_ERROR,
            glBeginTransformFeedback(LINES) => INVALID_OPERATION,
            glDrawArrays(TRIANGLES, 0, 3) => INVALID_OPERATION,
            glBindBufferBase(TRANSFORM_FEEDBACK_BUFFER, 0, 0) => INVALID_OPERATION,
            glUseProgram(0) => INVALID_OPERATION,
            glLinkProgram(program) => INVALID_OPERATION,
            glResumeTransformFeedback() => INVALID_OPERATION,
            glEndTransformFeedback() => NO_ERROR,
        }
    }
}
