//! Selection and feedback.

use crate::gl::*;

/// What `draw` writes in feedback mode.
pub fn fed_back(kind: u32, draw: impl FnOnce()) -> Vec<f32> {
    let mut buffer = vec![0.0; 1 << 20];
    unsafe {
        glFeedbackBuffer(buffer.len() as i32, kind, buffer.as_mut_ptr());
        glRenderMode(FEEDBACK);
        draw();
        buffer.truncate(glRenderMode(RENDER) as usize);
    }
    buffer
}

fn point_at(x: f32, z: f32) {
    unsafe {
        glBegin(POINTS);
        glVertex3f(x, 0.0, z);
        glEnd();
    }
}

gl_tests! {
    /// Arrays reach the renderer whole, while the vertices after `glBegin` go in pieces.
    fn a_very_long_primitive_is_the_same_as_its_array() {
        let corners: Vec<[f32; 2]> = (0..40_001).map(|at| [at % 199, at * at % 211].map(|at| at as f32 / 256.0)).collect();
        glVertexPointer(2, FLOAT, 0, bytes(&corners));
        glEnableClientState(VERTEX_ARRAY);
        for mode in POINTS..=POLYGON {
            let whole = fed_back(GL_2D, || glDrawArrays(mode, 0, corners.len() as i32));
            let pieces = fed_back(GL_2D, || {
                glBegin(mode);
                corners.iter().for_each(|corner| glVertex2fv(corner.as_ptr()));
                glEnd();
            });
            assert!(whole.len() > corners.len() && whole == pieces, "mode {mode}");
        }
    }

    fn picking_finds_the_one_name_among_a_million_triangles() {
        let triangle = |x: i32| [[0.0, 0.0], [0.9, 0.0], [0.0, 0.9]].map(|[dx, y]| [x as f32 + dx, y]);
        let (row, mut records): (Vec<_>, _) = ((0..1000).map(triangle).collect(), [0; 8]);
        glVertexPointer(2, FLOAT, 0, bytes(&row));
        glEnableClientState(VERTEX_ARRAY);
        glSelectBuffer(8, records.as_mut_ptr());
        glRenderMode(SELECT);
        glPushName(0);
        glOrtho(123.1, 123.2, 777.1, 777.2, -1.0, 1.0);
        for name in 0..1000 {
            glLoadName(name);
            glDrawArrays(TRIANGLES, 0, 3000);
            glTranslatef(0.0, 1.0, 0.0);
        }
        assert_eq!((glRenderMode(RENDER), records[0], records[3]), (1, 1, 777));
    }

    fn each_name_stack_that_was_hit_gets_a_record() {
        let mut records = [0; 9];
        glSelectBuffer(9, records.as_mut_ptr());
        glRenderMode(SELECT);
        glPushName(1);
        [-1.0, 1.0].into_iter().for_each(|z| point_at(0.0, z));
        glLoadName(2);
        point_at(5.0, 0.0);
        glPushName(3);
        glRasterPos3f(0.0, 0.0, 1.0);
        assert_eq!(glRenderMode(RENDER), 2);
        assert_eq!(records, [1, 0, u32::MAX, 1, 2, u32::MAX, u32::MAX, 2, 3]);
        assert_eq!(centre(), CLEARED);
    }

    fn an_overflow_is_reported_and_writes_no_further() {
        let mut records = [7; 3];
        glSelectBuffer(2, records.as_mut_ptr());
        glRenderMode(SELECT);
        point_at(0.0, -1.0);
        assert_eq!((glRenderMode(RENDER), records), (-1, [0, 0, 7]));
    }

    fn tokens_come_in_the_order_of_the_commands() {
        let tokens = fed_back(GL_3D, || {
            point_at(0.5, 0.0);
            glPassThrough(42.0);
            glBitmap(0, 0, 0.0, 0.0, 0.0, 0.0, null());
        });
        let [point, pass, bitmap] = [POINT_TOKEN, PASS_THROUGH_TOKEN, BITMAP_TOKEN].map(|token| token as f32);
        assert_eq!(tokens, [point, 12.0, 8.0, 0.5, pass, 42.0, bitmap, 0.0, 0.0, 0.0]);
    }

    fn a_query_counts_the_samples_between_its_ends() {
        cover();
        glBeginQuery(SAMPLES_PASSED, 1);
        glRectf(0.0, 0.0, 1.0, 1.0);
        glEndQuery(SAMPLES_PASSED);
        cover();
        assert_eq!(answer(|out| glGetQueryObjectiv(1, QUERY_RESULT, out)), [SIDE * SIDE / 4]);
    }
}
