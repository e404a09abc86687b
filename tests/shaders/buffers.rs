//! Buffer variables and atomic counters: where they lie, and which lanes may change them (OpenGL 4.6, sections 7.6.2.2,
//! 7.7 and 7.8).

use crate::steps::*;

/// Runs one work group of a compute shader.
#[track_caller]
fn run(invocations: u32, source: &str) -> u32 {
    let program = program_460(&[(COMPUTE_SHADER, &format!("layout(local_size_x = {invocations}) in; {source}"))]);
    unsafe { glDispatchCompute(1, 1, 1) };
    program
}

gl_tests! {
    fn std430_pads_less_than_std140_and_stores_leave_the_padding_alone() {
        let members = "struct S { uint a; uvec2 b; }; layout(LAYOUT) buffer B { uint list[2]; uvec3 v; bool on; S s[2]; };
            void main() { list = uint[](1, 2); v.zx = uvec2(5, 3); on = true; s[1] = S(6, uvec2(7, 8)); }";
        let std430 = [(0, 1), (1, 2), (4, 3), (6, 5), (7, 1), (12, 6), (14, 7), (15, 8)];
        let std140 = [(0, 1), (4, 2), (8, 3), (10, 5), (11, 1), (16, 6), (18, 7), (19, 8)];
        for (layout, written) in [("std430", std430), ("std140", std140)] {
            let (buffer, mut expected) = (bound_buffer(SHADER_STORAGE_BUFFER, 0, &[99; 20]), [99; 20]);
            run(1, &members.replace("LAYOUT", layout));
            written.into_iter().for_each(|(word, value)| expected[word] = value);
            assert_eq!(buffer_words(buffer, 20), expected, "{layout}");
        }
    }

    fn offsets_alignments_and_row_major_matrices_place_each_word() {
        let buffer = bound_buffer(SHADER_STORAGE_BUFFER, 3, &[0; 24]);
        let program = run(3, "layout(std430, binding = 3) buffer B {
                layout(offset = 8) uint a; layout(align = 32, row_major) mat3x2 m; dvec3 d;
            };
            void main() { a = 1; m[gl_LocalInvocationIndex].y = uintBitsToFloat(2 + gl_LocalInvocationIndex); d.z = 2; }");
        let mut expected = [0; 24];
        [(2, 1), (12, 2), (13, 3), (14, 4), (21, 0x4000_0000)].into_iter().for_each(|(word, value)| expected[word] = value);
        assert_eq!(buffer_words(buffer, 24), expected);
        assert_eq!(properties(program, BUFFER_VARIABLE, "m", [OFFSET, MATRIX_STRIDE, IS_ROW_MAJOR]), [32, 16, 1]);
        assert_eq!(properties(program, SHADER_STORAGE_BLOCK, "B", [BUFFER_BINDING, BUFFER_DATA_SIZE]), [3, 96]);
    }

    fn the_last_array_has_the_length_of_its_buffer_and_nothing_lies_past_that() {
        let buffer = bound_buffer(SHADER_STORAGE_BUFFER, 0, &[7; 16]);
        glBindBufferRange(SHADER_STORAGE_BUFFER, 0, buffer, 0, 4 * 9);
        run(5, "struct S { uint a[3]; }; layout(std430) buffer B { uint count, past; S rest[]; };
            void main() { count = rest.length(); past = rest[1000].a[0]; rest[int(gl_LocalInvocationIndex) * 3 - 2].a[2] = 1; }");
        assert_eq!(buffer_words(buffer, 16), [2, 0, 7, 7, 7, 7, 7, 1, 7, 7, 7, 7, 7, 7, 7, 7]);
    }

    fn each_invocation_can_choose_its_own_block_and_counter() {
        let blocks = [1, 2, 3, 4].map(|point| bound_buffer(SHADER_STORAGE_BUFFER, point, &[0]));
        [0, 1].into_iter().for_each(|point| _ = bound_buffer(UNIFORM_BUFFER, point, &[10 + point; 4]));
        let counters = bound_buffer(ATOMIC_COUNTER_BUFFER, 2, &[100; 4]);
        run(7, "layout(binding = 1) buffer B { uint sum; } b[2][2]; layout(binding = 0) uniform U { uint step; } u[2];
            layout(binding = 2, offset = 4) uniform atomic_uint even_and_odd[2], all;
            void count(atomic_uint counter) { atomicCounterIncrement(counter); }
            void main() {
                uint n = gl_LocalInvocationIndex;
                atomicAdd(b[n / 4][n % 2].sum, u[n % 2].step); count(even_and_odd[n % 2]); atomicCounterSubtract(all, n);
            }");
        assert_eq!(blocks.map(|buffer| buffer_words(buffer, 1)[0]), [20, 22, 20, 11]);
        assert_eq!(buffer_words(counters, 4), [100, 104, 103, 79]);
    }

    fn a_fragment_changes_no_memory_after_it_is_discarded_or_if_it_only_helps() {
        let buffer = bound_buffer(SHADER_STORAGE_BUFFER, 0, &[0; 2]);
        program_460(&[(FRAGMENT_SHADER, "buffer B { uint before, after; };
            void main() {
                // This is the loop of a lock-free sum. Each try starts from what the last one found.
                for (uint found = 1u << 20, assumed = 0; found != assumed;) {
                    assumed = found; found = atomicCompSwap(before, assumed, assumed + 1);
                }
                if (gl_FragCoord.x > 2) discard;
                atomicAdd(after, 1);
            }")]);
        glViewport(1, 1, 5, 3);
        cover();
        assert_eq!(buffer_words(buffer, 2), [15, 3]);
    }

    fn work_groups_vote_apart() {
        let buffer = bound_buffer(SHADER_STORAGE_BUFFER, 0, &[0; 3]);
        program_460(&[(COMPUTE_SHADER, "layout(local_size_x = 3) in; layout(std430) buffer B { uint votes[]; };
            void main() {
                bool yes = gl_GlobalInvocationID.x > 3;
                votes[gl_WorkGroupID.x] = uint(anyInvocation(yes)) + 2 * uint(allInvocations(yes)) + 4 * uint(allInvocationsEqual(yes));
            }")]);
        glDispatchCompute(3, 1, 1);
        assert_eq!(buffer_words(buffer, 3), [4, 1, 7]);
    }
}
