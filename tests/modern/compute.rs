//! Compute shaders (OpenGL 4.6, chapter 19).

use crate::steps::*;
use crate::support::on_every_backend;

/// Makes a compute shader current that has the array `data` at binding point 0.
fn compute(local_size: [u32; 3], source: &str) {
    let [x, y, z] = local_size;
    let layout = format!("layout(local_size_x = {x}, local_size_y = {y}, local_size_z = {z}) in;");
    program_430(&[(COMPUTE_SHADER, &format!("{layout} layout(std430) buffer B {{ int data[]; }}; {source}"))]);
}

#[test]
fn every_invocation_runs_once_whatever_the_size_of_its_group() {
    on_every_backend(|| {
        let _context = context();
        for (size, groups) in
            [([1, 1, 1], [37, 2, 3]), ([3, 1, 2], [11, 3, 1]), ([16, 2, 1], [9, 1, 2]), ([5, 7, 9], [2, 1, 1])]
        {
            let body = "uvec3 at = gl_GlobalInvocationID, all = gl_NumWorkGroups * gl_WorkGroupSize;
                        atomicAdd(data[at.x + all.x * (at.y + all.y * at.z)], 1);";
            compute(size, &format!("void main() {{ {body} }}"));
            let (output, count) = (storage_buffer(0, &[0; 700]), size.iter().chain(&groups).product::<u32>() as usize);
            unsafe { glDispatchCompute(groups[0], groups[1], groups[2]) };
            assert_eq!(contents::<700>(output), std::array::from_fn(|index| i32::from(index < count)), "{size:?}");
        }
    });
}

#[test]
fn a_barrier_in_a_loop_waits_for_the_whole_group() {
    on_every_backend(|| {
        let _context = context();
        let sum = "shared int sums[100];
            void main() {
                uint own = gl_LocalInvocationIndex;
                sums[own] = int(gl_GlobalInvocationID.x);
                for (uint step = uint(data[3]); step > 0u; step /= 2u) {
                    barrier();
                    if (own < step && own + step < 100u) sums[own] += sums[own + step];
                }
                if (own == 0u) data[gl_WorkGroupID.x] = sums[0];
            }";
        compute([100, 1, 1], sum);
        let output = storage_buffer(0, &[0, 0, 0, 64]);
        unsafe { glDispatchCompute(3, 1, 1) };
        assert_eq!(contents(output), [4950, 14950, 24950, 64]);
    });
}

gl_tests! {
    fn loads_and_stores_outside_the_bound_range_reach_nothing() {
        compute([8, 1, 1], "void main() { int at = int(gl_LocalInvocationID.x) - 2; data[at] = data.length(); }");
        let output = storage_buffer(0, &[-1; 10]);
        glBindBufferRange(SHADER_STORAGE_BUFFER, 0, output, 16, 12);
        glDispatchCompute(1, 1, 1);
        assert_eq!(contents(output), [-1, -1, -1, -1, 3, 3, 3, -1, -1, -1]);
        glBindBufferBase(SHADER_STORAGE_BUFFER, 0, 0);
        glDispatchCompute(1, 1, 1);
        glFinish();
    }

    fn dispatches_and_writes_keep_their_order() {
        compute([1, 1, 1], "void main() { data[0] = 10 * data[0] + data[1]; }");
        let output = storage_buffer(0, &[0, 0]);
        for digit in 1..=5 {
            glBufferSubData(SHADER_STORAGE_BUFFER, 4, 4, bytes(&[digit]));
            glDispatchCompute(1, 1, 1);
            glMemoryBarrier(ALL_BARRIER_BITS);
        }
        assert_eq!(contents(output), [12345]);
    }

    fn a_dispatch_gives_the_next_its_groups() {
        compute([1, 1, 1], "void main() { atomicAdd(data[0], 1); }");
        let output = storage_buffer(0, &[0, 1, 1]);
        glBindBuffer(DISPATCH_INDIRECT_BUFFER, output);
        glDispatchCompute(3, 1, 1);
        glMemoryBarrier(COMMAND_BARRIER_BIT);
        glDispatchComputeIndirect(0);
        assert_eq!(contents(output), [6]);
        assert_errors! {
            glDispatchComputeIndirect(4) => INVALID_OPERATION,
            glDispatchComputeIndirect(2) => INVALID_VALUE,
            glDispatchCompute(65536, 1, 1) => INVALID_VALUE,
            glMemoryBarrierByRegion(COMMAND_BARRIER_BIT) => INVALID_VALUE,
        }
    }

    fn an_image_that_was_cleared_and_stored_to_is_cleared_again() {
        let [texture] = answer(|name| glCreateTextures(TEXTURE_2D, 1, name));
        let [framebuffer] = answer(|name| glCreateFramebuffers(1, name));
        glTextureStorage2D(texture, 1, RGBA8, 64, 64);
        glNamedFramebufferTexture(framebuffer, COLOR_ATTACHMENT0, texture, 0);
        glBindFramebuffer(FRAMEBUFFER, framebuffer);
        glBindImageTexture(0, texture, 0, 0, 0, WRITE_ONLY, RGBA8);
        compute([2, 1, 1], "writeonly uniform image2D t; void main() { imageStore(t, ivec2(gl_LocalInvocationID), vec4(1, 0, 0, 1)); }");
        glClear(COLOR_BUFFER_BIT);
        glDispatchCompute(1, 1, 1);
        glMemoryBarrier(FRAMEBUFFER_BARRIER_BIT);
        assert_eq!(row(0, 0), [PURE_RED, PURE_RED, CLEARED]);
        glClear(COLOR_BUFFER_BIT);
        assert_eq!(row(0, 0), [CLEARED; 3]);
    }
}
