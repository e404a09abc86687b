//! No shortcut skips or repeats a shader that stores to memory (OpenGL 4.6, section 7.13).

use crate::steps::*;

const COUNT: &str = "layout(std430) buffer B { int count; };";
const PIXELS: i32 = SIDE * SIDE;

/// Makes a program current whose fragments count themselves and then do `rest`.
fn count_fragments(layout: &str, rest: &str) -> u32 {
    let fragment =
        format!("{layout} {COUNT} out vec4 color; void main() {{ atomicAdd(count, 1); color = vec4(1); {rest} }}");
    program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, &fragment)]);
    storage_buffer(0, &[0])
}

gl_tests! {
    fn fragments_that_are_replaced_or_write_nothing_still_run() {
        let count = count_fragments("", "");
        (0..3).for_each(|_| cover());
        glColorMask(0, 0, 0, 0);
        cover();
        glColorMask(1, 1, 1, 1);
        glClear(COLOR_BUFFER_BIT);
        assert_eq!(contents(count), [4 * PIXELS]);
    }

    fn the_depth_test_comes_after_the_shader_unless_that_asks_otherwise() {
        glEnable(DEPTH_TEST);
        glDepthFunc(NEVER);
        for (layout, expected) in [("", PIXELS), ("layout(early_fragment_tests) in;", 0)] {
            let count = count_fragments(layout, "");
            cover();
            assert_eq!(contents(count), [expected]);
        }
    }

    fn neither_helpers_nor_discarded_fragments_store() {
        let count = count_fragments("", "if (dFdx(gl_FragCoord.x) > 0.0) discard; atomicAdd(count, 1000);");
        glEnable(SCISSOR_TEST);
        glScissor(1, 1, 3, 1);
        cover();
        assert_eq!(contents(count), [3]);
    }

    fn vertices_run_once_even_if_they_are_captured_and_never_seen() {
        let vertex = format!("{COUNT} flat out int n; void main() {{ n = atomicAdd(count, 1); gl_Position = vec4(9, 9, 9, 1); }}");
        capture(program_430(&[(VERTEX_SHADER, &vertex), (FRAGMENT_SHADER, WHITE_FRAGMENTS)]), &["n"], INTERLEAVED_ATTRIBS);
        let (count, numbers) = (storage_buffer(0, &[0]), feedback_buffer(0, 5));
        assert_eq!(measure(PRIMITIVES_GENERATED, || feed_back(POINTS, || glDrawArrays(POINTS, 0, 5))), 5);
        let mut numbers: [i32; 5] = contents(numbers);
        numbers.sort_unstable();
        assert_eq!(numbers, [0, 1, 2, 3, 4]);
        glEnable(RASTERIZER_DISCARD);
        glDrawArrays(POINTS, 0, 2);
        assert_eq!(contents(count), [7]);
    }

    fn a_draw_reads_the_storage_block_as_it_was_at_its_call() {
        let fragment = format!("{COUNT} out vec4 color; void main() {{ color = vec4(count & 1, count >> 1, 0, 1); }}");
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, &fragment)]);
        glEnable(SCISSOR_TEST);
        // A small buffer is renamed, and a large one is not.
        for words in [1, 100_000] {
            storage_buffer(0, &vec![0; words]);
            for x in 0..2 {
                glBufferSubData(SHADER_STORAGE_BUFFER, 0, 4, bytes(&[x + 1]));
                glScissor(x, 0, 1, 1);
                cover();
            }
            assert_eq!(row(0, 0), [PURE_RED, PURE_GREEN]);
        }
    }

    fn a_framebuffer_without_images_makes_fragments() {
        let [framebuffer] = answer(|name| glCreateFramebuffers(1, name));
        glNamedFramebufferParameteri(framebuffer, FRAMEBUFFER_DEFAULT_WIDTH, 100);
        glNamedFramebufferParameteri(framebuffer, FRAMEBUFFER_DEFAULT_HEIGHT, 3);
        glBindFramebuffer(FRAMEBUFFER, framebuffer);
        glViewport(0, 0, 200, 200);
        let count = count_fragments("", "");
        cover();
        assert_eq!(contents(count), [300]);
    }
}
