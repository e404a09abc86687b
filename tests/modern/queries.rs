//! Timers and conditional rendering (OpenGL 3.3, sections 2.15 and 5.1).

use crate::steps::*;

/// A finished occlusion query that saw some samples, or none. It leaves the picture as it was.
fn occlusion_query(sees_samples: bool) -> u32 {
    unsafe {
        let [query] = answer(|name| glGenQueries(1, name));
        glColorMask(0, 0, 0, 0);
        glBeginQuery(ANY_SAMPLES_PASSED, query);
        sees_samples.then(cover);
        glEndQuery(ANY_SAMPLES_PASSED);
        glColorMask(1, 1, 1, 1);
        query
    }
}

fn timestamp() -> u64 {
    answer::<_, 1>(|out| unsafe { glGetInteger64v(TIMESTAMP, out) })[0] as u64
}

gl_tests! {
    fn a_query_that_saw_nothing_stops_every_kind_of_drawing() {
        glClearColor(1.0, 1.0, 1.0, 1.0);
        glWindowPos2i(SIDE / 2, SIDE / 2);
        list(1, cover);
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8, 0);
        glClear(COLOR_BUFFER_BIT);
        glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
        let commands: [&dyn Fn(); 8] = [
            &cover,
            &|| glCallList(1),
            &|| glClear(COLOR_BUFFER_BIT),
            &|| glClearBufferfv(COLOR, 0, [1.0; 4].as_ptr()),
            &|| glDrawPixels(1, 1, RGBA, UNSIGNED_BYTE, bytes(&WHITE)),
            &|| glCopyPixels(0, 0, 1, 1, COLOR),
            &|| glBitmap(1, 1, 0.0, 0.0, 0.0, 0.0, [255].as_ptr()),
            &|| glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, COLOR_BUFFER_BIT, NEAREST),
        ];
        for (number, command) in commands.into_iter().enumerate() {
            for (sees_samples, expected) in [(false, CLEARED), (true, WHITE)] {
                glClearBufferfv(COLOR, 0, [0.0; 4].as_ptr());
                glBindFramebuffer(READ_FRAMEBUFFER, 1);
                glBeginConditionalRender(occlusion_query(sees_samples), QUERY_WAIT);
                command();
                glEndConditionalRender();
                glBindFramebuffer(READ_FRAMEBUFFER, 0);
                assert_eq!(centre(), expected, "command {number}");
            }
        }
    }

    fn a_condition_needs_a_finished_occlusion_query() {
        let [timer] = answer(|name| glGenQueries(1, name));
        assert_errors! {
            glEndConditionalRender() => INVALID_OPERATION,
            glBeginConditionalRender(99, QUERY_WAIT) => INVALID_VALUE,
            glQueryCounter(timer, TIMESTAMP) => NO_ERROR,
            glBeginConditionalRender(timer, QUERY_WAIT) => INVALID_OPERATION,
            glBeginConditionalRender(occlusion_query(true), NEVER) => INVALID_ENUM,
            glBeginQuery(TIME_ELAPSED, timer) => INVALID_OPERATION,
            glBeginQuery(TIMESTAMP, timer) => INVALID_ENUM,
        }
    }

    fn timers_and_the_clock_agree_on_the_order_of_events() {
        let [counter] = answer(|name| glGenQueries(1, name));
        let before = timestamp();
        let elapsed = measure(TIME_ELAPSED, cover);
        glQueryCounter(counter, TIMESTAMP);
        let [stamp] = answer(|out| glGetQueryObjectui64v(counter, QUERY_RESULT, out));
        assert!(elapsed > 0 && before + elapsed <= stamp && stamp <= timestamp());
    }
}
