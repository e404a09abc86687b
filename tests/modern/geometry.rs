//! Geometry shaders, layers and clip distances (OpenGL 3.3, sections 2.12 and 2.19).

use crate::steps::*;

/// Emits a triangle that covers the viewport.
const COVER: &str = "void cover() {
    for (int i = 0; i < 3; i++) { set(); gl_Position = vec4(i == 1 ? 3 : -1, i == 2 ? 3 : -1, 0, 1); EmitVertex(); }
    EndPrimitive();
}";

fn with_geometry(geometry: &str, fragment: &str) -> u32 {
    program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (GEOMETRY_SHADER, geometry), (FRAGMENT_SHADER, fragment)])
}

fn points(count: usize) {
    unsafe {
        glBegin(POINTS);
        (0..count).for_each(|_| glVertex2f(0.0, 0.0));
        glEnd();
    }
}

/// The vertex numbers of each primitive that a geometry shader with this input gets from a draw.
fn inputs<const N: usize>(layout: &str, mode: u32, count: i32) -> [i32; N] {
    let geometry = format!(
        "layout({layout}) in; layout(points, max_vertices = 6) out; flat in int n[]; flat out int m;
        void main() {{ for (int i = 0; i < n.length(); i++) {{ m = n[i]; EmitVertex(); }} }}"
    );
    let vertex = "flat out int n; void main() { n = gl_VertexID; }";
    capture(program_330(&[(VERTEX_SHADER, vertex), (GEOMETRY_SHADER, &geometry)]), &["m"], INTERLEAVED_ATTRIBS);
    let output = feedback_buffer(0, N);
    feed_back(POINTS, || unsafe { glDrawArrays(mode, 0, count) });
    contents(output)
}

gl_tests! {
    /// Table 2.4 gives the strip of triangles.
    fn primitives_with_adjacency_bring_their_neighbours() {
        assert_eq!(inputs("lines_adjacency", LINE_STRIP_ADJACENCY, 5), [0, 1, 2, 3, 1, 2, 3, 4, -1]);
        assert_eq!(inputs("triangles_adjacency", TRIANGLES_ADJACENCY, 11), [0, 1, 2, 3, 4, 5, -1]);
        assert_eq!(inputs("triangles_adjacency", TRIANGLE_STRIP_ADJACENCY, 6), [0, 1, 2, 5, 4, 3, -1]);
        assert_eq!(
            inputs("triangles_adjacency", TRIANGLE_STRIP_ADJACENCY, 10),
            [0, 1, 2, 6, 4, 3, 4, 0, 2, 5, 6, 8, 4, 2, 6, 9, 8, 7]
        );
    }

    fn a_draw_must_suit_the_shaders_input() {
        with_geometry("layout(lines) in; layout(points, max_vertices = 1) out; void main() {}", WHITE_FRAGMENTS);
        assert_errors! {
            glDrawArrays(LINE_LOOP, 0, 3) => NO_ERROR,
            glDrawArrays(TRIANGLES, 0, 3) => INVALID_OPERATION,
            glDrawArrays(LINES_ADJACENCY, 0, 4) => INVALID_OPERATION,
        }
    }

    /// Neighbouring primitives emit different amounts, and some more than they may.
    fn each_primitive_emits_its_own_strips_up_to_the_maximum() {
        let geometry = "layout(points) in; layout(line_strip, max_vertices = 5) out; void main() {
            for (int i = 0; i < gl_PrimitiveIDIn % 8; i++) { EmitVertex(); if (i == 2) EndPrimitive(); }
        }";
        with_geometry(geometry, WHITE_FRAGMENTS);
        let lines_of_eight = [0, 0, 1, 2, 2, 3, 3, 3];
        assert_eq!(measure(PRIMITIVES_GENERATED, || points(800)), 100 * lines_of_eight.iter().sum::<u64>());
    }

    fn emitted_primitives_are_drawn_in_order() {
        let geometry = format!(
            "layout(points) in; layout(triangle_strip, max_vertices = 3) out;
            void set() {{ gl_PrimitiveID = gl_PrimitiveIDIn; }} {COVER} void main() {{ cover(); }}"
        );
        with_geometry(&geometry, "out vec4 c; void main() { c = vec4(gl_PrimitiveID % 256, gl_PrimitiveID / 256, 0, 0) / 255; }");
        points(3000);
        assert_eq!(centre(), [(2999 % 256) as u8, (2999 / 256) as u8, 0, 0]);
    }

    fn each_primitive_goes_to_its_layer_and_a_clear_to_all() {
        glBindTexture(TEXTURE_2D_ARRAY, 1);
        glTexImage3D(TEXTURE_2D_ARRAY, 0, RGBA8 as i32, 1, 1, 4, 0, RGBA, UNSIGNED_BYTE, null());
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferTexture(FRAMEBUFFER, COLOR_ATTACHMENT0, 1, 0);
        glClearBufferfv(COLOR, 0, [0.0, 0.0, 1.0, 1.0].as_ptr());
        let geometry = format!(
            "layout(points) in; layout(triangle_strip, max_vertices = 3) out;
            void set() {{ gl_Layer = 2 * gl_PrimitiveIDIn + 1; }} {COVER} void main() {{ cover(); }}"
        );
        with_geometry(&geometry, WHITE_FRAGMENTS);
        points(2);
        let layers = answer(|out: *mut Pixel| glGetTexImage(TEXTURE_2D_ARRAY, 0, RGBA, UNSIGNED_BYTE, out.cast()));
        assert_eq!(layers, [PURE_BLUE, WHITE, PURE_BLUE, WHITE]);
    }

    fn without_a_geometry_shader_primitives_are_numbered_from_each_draw() {
        let fragment = "out vec4 c; void main() { c = vec4(gl_PrimitiveID) / 255; }";
        program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        glPointSize(4.0);
        points(100);
        points(7);
        assert_eq!(centre(), [6; 4]);
    }

    fn only_the_enabled_clip_distances_clip() {
        let vertex = "layout(location = 0) in vec4 p; out float gl_ClipDistance[8];
            void main() { gl_Position = p; gl_ClipDistance[0] = -1.0; gl_ClipDistance[7] = p.x - 0.5; }";
        program_330(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, WHITE_FRAGMENTS)]);
        glEnable(CLIP_DISTANCE7);
        cover();
        assert_eq!(row(11, 8), [CLEARED, WHITE]);
    }

    fn selection_and_feedback_see_what_the_geometry_shader_emits() {
        let geometry = "layout(points) in; layout(points, max_vertices = 2) out; void main() {
            gl_Position = vec4(0.5, 0, 0, 1); EmitVertex(); gl_Position = vec4(2, 0, 0, 1); EmitVertex();
        }";
        with_geometry(geometry, WHITE_FRAGMENTS);
        let mut tokens = [0.0; 6];
        glFeedbackBuffer(6, GL_2D, tokens.as_mut_ptr());
        glRenderMode(FEEDBACK);
        points(1);
        assert_eq!(glRenderMode(RENDER), 3);
        assert_eq!(tokens[..3], [POINT_TOKEN as f32, 12.0, 8.0]);
    }
}
