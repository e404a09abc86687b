//! Display lists, and the merging of primitives that must not show.

use crate::gl::*;

/// A point at the centre of a pixel of the bottom row, under [`pixel_projection`].
fn point(x: i32) {
    unsafe { glVertex2f(x as f32 + 0.5, 0.5) }
}

fn points(body: impl FnOnce()) {
    unsafe { glBegin(POINTS) };
    body();
    unsafe { glEnd() };
}

/// The colour first varies after a vertex, and again between two primitives.
fn late_colors() {
    points(|| {
        point(0);
        color(PURE_GREEN);
        point(1);
    });
    color(PURE_BLUE);
    points(|| point(2));
    color(WHITE);
}

gl_tests! {
    fn earlier_vertices_keep_the_colour_that_was_current() {
        pixel_projection();
        list(1, late_colors);
        let ways: [fn(); 2] = [late_colors, || unsafe { glCallList(1) }];
        for draw in ways {
            glClear(COLOR_BUFFER_BIT);
            color(PURE_RED);
            draw();
            assert_eq!(row(0, 0), [PURE_RED, PURE_GREEN, PURE_BLUE]);
            assert_eq!(floats(CURRENT_COLOR), [1.0; 4]);
        }
    }

    fn a_primitive_may_span_lists() {
        pixel_projection();
        list(1, || glBegin(POINTS));
        list(2, || [(0, PURE_RED), (1, PURE_GREEN)].into_iter().for_each(|(x, pixel)| { color(pixel); point(x) }));
        list(3, || { glCallList(2); point(2); glEnd() });
        glCallLists(2, UNSIGNED_BYTE, bytes(&[1u8, 3]));
        assert_eq!(row(0, 0), [PURE_RED, PURE_GREEN, PURE_GREEN]);
    }

    fn compiling_changes_nothing_unless_it_also_executes() {
        for (mode, expected) in [(COMPILE, CLEARED), (COMPILE_AND_EXECUTE, PURE_RED)] {
            glNewList(1, mode);
            glEnable(DEPTH_TEST);
            color(PURE_RED);
            cover();
            assert_eq!((centre(), glIsEnabled(DEPTH_TEST)), (expected, mode != COMPILE));
            glEndList();
        }
    }

    fn an_error_belongs_to_the_time_when_the_list_runs() {
        list(1, || glLineWidth(-1.0));
        list(2, || glBegin(FOG));
        assert_errors! {
            glFlush() => NO_ERROR,
            glCallList(1) => INVALID_VALUE,
            glCallList(2) => INVALID_ENUM,
        }
    }

    fn a_list_copies_arrays_and_pixels_when_it_is_compiled() {
        let (mut corners, mut texel) = ([-1i16, -1, 3, -1, -1, 3], PURE_GREEN);
        glEnableClientState(VERTEX_ARRAY);
        glVertexPointer(2, SHORT, 0, bytes(&corners));
        list(1, || { upload(std::slice::from_ref(&texel)); glDrawArrays(TRIANGLES, 0, 3) });
        std::hint::black_box((&mut corners, &mut texel)).0.fill(0);
        std::hint::black_box(&mut texel).fill(0);
        glPixelStorei(UNPACK_SKIP_PIXELS, 100);
        glCallList(1);
        assert_eq!(centre(), PURE_GREEN);
    }

    fn nesting_stops_at_its_limit() {
        list(1, || { glTranslatef(1.0, 0.0, 0.0); glCallList(1) });
        glCallList(1);
        assert_eq!(floats::<16>(MODELVIEW_MATRIX)[12], integer(MAX_LIST_NESTING) as f32);
    }

    fn a_list_that_calls_itself_twice_comes_to_an_end() {
        list(1, || { glCallList(1); glCallList(1); glLineWidth(3.0) });
        glCallList(1);
        assert_eq!(floats(LINE_WIDTH), [3.0]);
    }

    fn generated_lists_are_consecutive_and_avoid_those_in_use() {
        list(3, || ());
        let first = glGenLists(5);
        assert!(first > 3 && (first..first + 5).all(|name| glIsList(name)));
        glDeleteLists(1, i32::MAX);
        assert!(!glIsList(3) && !glIsList(first));
    }
}
