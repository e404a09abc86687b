//! Vertex arrays and buffer objects.

use crate::gl::*;

const TRIANGLE: [f32; 6] = [-1.0, -1.0, 3.0, -1.0, -1.0, 3.0];

fn fill_buffer<T>(target: u32, name: u32, values: &[T]) {
    unsafe {
        glBindBuffer(target, name);
        glBufferData(target, size_of_val(values) as isize, bytes(values), STATIC_DRAW);
    }
}

fn use_triangle() {
    fill_buffer(ARRAY_BUFFER, 1, &TRIANGLE);
    unsafe {
        glEnableClientState(VERTEX_ARRAY);
        glVertexPointer(2, FLOAT, 0, null());
    }
}

/// The buffer of colours stays bound.
fn use_colored_triangle(colors: &[Pixel]) {
    use_triangle();
    fill_buffer(ARRAY_BUFFER, 2, colors);
    unsafe {
        glEnableClientState(COLOR_ARRAY);
        glColorPointer(4, UNSIGNED_BYTE, 0, null());
    }
}

gl_tests! {
    fn an_interleaved_format_sets_every_array() {
        let vertices = [0, 2, 4].map(|at| [u32::from_ne_bytes(PURE_BLUE), TRIANGLE[at].to_bits(), TRIANGLE[at + 1].to_bits()]);
        glEnableClientState(NORMAL_ARRAY);
        glInterleavedArrays(C4UB_V2F, 0, bytes(&vertices));
        glDrawElements(TRIANGLES, 3, UNSIGNED_SHORT, bytes(&[2u16, 0, 1]));
        assert_eq!((centre(), glIsEnabled(NORMAL_ARRAY), integer(COLOR_ARRAY_STRIDE)), (PURE_BLUE, false, 12));
    }

    fn each_draw_sees_the_buffer_as_it_was() {
        use_colored_triangle(&[CLEARED; 4]);
        glEnable(SCISSOR_TEST);
        let colors = [PURE_RED, PURE_GREEN, PURE_BLUE, WHITE];
        for (x, pixel) in (0..).zip(colors) {
            glBufferSubData(ARRAY_BUFFER, 0, 12, bytes(&[pixel; 3]));
            glScissor(x, 0, 1, 1);
            glDrawArrays(TRIANGLES, 0, 3);
        }
        assert_eq!(row(0, 0), colors);
    }

    fn a_mapped_buffer_cannot_be_drawn_from() {
        use_triangle();
        let mapped = glMapBuffer(ARRAY_BUFFER, READ_ONLY) as *const [f32; 6];
        assert_eq!(*mapped, TRIANGLE);
        assert_errors! { glDrawArrays(TRIANGLES, 0, 3) => INVALID_OPERATION, }
        assert_eq!((glUnmapBuffer(ARRAY_BUFFER), centre()), (true, CLEARED));
    }

    fn indices_past_a_buffer_do_not_spoil_the_others() {
        use_triangle();
        fill_buffer(ELEMENT_ARRAY_BUFFER, 2, &[0, 1, 2, 1 << 20, 1 << 30, u32::MAX]);
        glDrawElements(TRIANGLES, 3000, UNSIGNED_INT, null());
        glDrawElements(TRIANGLES, 3, UNSIGNED_INT, (1usize << 40) as _);
        assert_eq!(centre(), WHITE);
    }

    fn indices_far_apart_find_their_elements_in_memory_and_in_buffers() {
        let (mut positions, mut colors) = ([[9.0; 3]; 250], [[0u8; 3]; 250]);
        for (corner, element) in [249, 7, 120].into_iter().enumerate() {
            (positions[element], colors[element]) = ([TRIANGLE[2 * corner], TRIANGLE[2 * corner + 1], 0.0], [0, 0, 255]);
        }
        glEnableClientState(VERTEX_ARRAY);
        glVertexPointer(3, FLOAT, 0, bytes(&positions));
        fill_buffer(ARRAY_BUFFER, 1, &colors);
        glEnableClientState(COLOR_ARRAY);
        glColorPointer(3, UNSIGNED_BYTE, 0, null());
        let lists = [(UNSIGNED_BYTE, bytes(&[244u8, 2, 115])), (UNSIGNED_SHORT, bytes(&[244u16, 2, 115])), (UNSIGNED_INT, bytes(&[244u32, 2, 115]))];
        for (kind, indices) in lists {
            glClear(COLOR_BUFFER_BIT);
            glDrawElementsBaseVertex(TRIANGLES, 3, kind, indices, 5);
            assert_eq!([pixel(0, 0), pixel(SIDE - 1, SIDE - 1)], [PURE_BLUE; 2]);
        }
    }

    fn a_vertex_array_object_holds_the_arrays() {
        let [name] = answer(|out| glGenVertexArrays(1, out));
        glBindVertexArray(name);
        use_triangle();
        glBindVertexArray(0);
        glDrawArrays(TRIANGLES, 0, 3);
        assert_eq!(centre(), CLEARED);
        glBindVertexArray(name);
        glDrawArrays(TRIANGLES, 0, 3);
        assert_eq!(centre(), WHITE);
    }

    fn each_draw_sees_what_was_mapped_or_orphaned_before_it() {
        use_colored_triangle(&[CLEARED; 3]);
        glEnable(SCISSOR_TEST);
        let colors: [Pixel; 12] = std::array::from_fn(|x| [20 * x as u8; 4]);
        for (x, pixel) in (0..).zip(colors) {
            if x % 2 == 0 {
                glBufferData(ARRAY_BUFFER, 12, null(), STREAM_DRAW);
            }
            (glMapBuffer(ARRAY_BUFFER, WRITE_ONLY) as *mut [Pixel; 3]).write([pixel; 3]);
            glUnmapBuffer(ARRAY_BUFFER);
            glScissor(x, 0, 1, 1);
            glDrawArrays(TRIANGLES, 0, 3);
        }
        assert_eq!(row(0, 0), colors);
    }
}
