//! Direct state access, immutable storage, views, copies and indirect draws.

use crate::steps::*;

/// A 2D array texture of one texel a layer.
fn layers(format: u32, texels: &[Pixel]) -> u32 {
    unsafe {
        let [texture] = answer(|name| glCreateTextures(TEXTURE_2D_ARRAY, 1, name));
        glTextureStorage3D(texture, 1, format, 1, 1, texels.len() as i32);
        let kind = if format == RGBA8UI { RGBA_INTEGER } else { RGBA };
        glTextureSubImage3D(texture, 0, 0, 0, 0, 1, 1, texels.len() as i32, kind, UNSIGNED_BYTE, bytes(texels));
        texture
    }
}

fn texels_of<const N: usize>(texture: u32) -> [Pixel; N] {
    answer(|out: *mut Pixel| unsafe { glGetTextureImage(texture, 0, RGBA, UNSIGNED_BYTE, 4 * N as i32, out.cast()) })
}

gl_tests! {
    fn a_view_shares_its_layers_both_ways_and_outlives_its_texture() {
        let texture = layers(RGBA8, &[PURE_RED, [1, 2, 3, 4]]);
        let [view] = answer(|name| glGenTextures(1, name));
        glTextureView(view, TEXTURE_2D, texture, R32UI, 0, 1, 1, 1);
        glTextureParameteri(view, TEXTURE_MIN_FILTER, NEAREST as i32);
        glTextureParameteri(view, TEXTURE_MAG_FILTER, NEAREST as i32);
        glBindTextureUnit(0, view);
        assert_eq!(look_up("usampler2D", "texture(t, vec2(0)).r == 0x04030201u"), [1.0; 4]);
        glClearTexImage(view, 0, RED_INTEGER, UNSIGNED_INT, bytes(&[0x0807_0605u32]));
        assert_eq!(texels_of(texture), [PURE_RED, [5, 6, 7, 8]]);
        glDeleteTextures(1, &texture);
        assert_eq!(look_up("usampler2D", "texture(t, vec2(0)).r == 0x08070605u"), [1.0; 4]);
    }

    fn a_copy_moves_bits_between_formats_of_one_size() {
        let (source, destination) = (layers(RGBA8UI, &[[1, 2, 3, 4], [5, 6, 7, 8]]), layers(RGBA8, &[WHITE; 3]));
        glTextureParameteri(source, TEXTURE_MIN_FILTER, NEAREST as i32);
        glTextureParameteri(source, TEXTURE_MAG_FILTER, NEAREST as i32);
        let copy = |layer| glCopyImageSubData(source, TEXTURE_2D_ARRAY, 0, 0, 0, 0, destination, TEXTURE_2D_ARRAY, 0, 0, 0, layer, 1, 1, 2);
        copy(1);
        assert_errors! { copy(2) => INVALID_VALUE, }
        assert_eq!(texels_of(destination), [WHITE, [1, 2, 3, 4], [5, 6, 7, 8]]);
    }

    fn draws_see_what_is_written_through_a_coherent_mapping() {
        const FLAGS: u32 = MAP_WRITE_BIT | MAP_PERSISTENT_BIT | MAP_COHERENT_BIT;
        let fragment = "uniform U { vec4 own; }; out vec4 color; void main() { color = own; }";
        program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        let [buffer] = answer(|name| glCreateBuffers(1, name));
        glNamedBufferStorage(buffer, 16, null(), FLAGS);
        glBindBufferBase(UNIFORM_BUFFER, 0, buffer);
        let mapped = glMapNamedBufferRange(buffer, 0, 16, FLAGS) as *mut [f32; 4];
        for (floats, expected) in [([1.0, 0.0, 0.0, 1.0], PURE_RED), ([0.0, 0.0, 1.0, 1.0], PURE_BLUE)] {
            mapped.write(floats);
            assert_eq!(covered(), expected);
        }
        assert_errors! {
            glNamedBufferSubData(buffer, 0, 4, bytes(&[0])) => INVALID_OPERATION,
            glNamedBufferData(buffer, 4, null(), STATIC_DRAW) => INVALID_OPERATION,
        }
    }

    fn indirect_draws_take_their_vertices_and_instances_from_a_buffer() {
        let vertex = "layout(location = 1) in int own; flat out int n; void main() { n = own + gl_VertexID; }";
        capture(program_330(&[(VERTEX_SHADER, vertex)]), &["n"], INTERLEAVED_ATTRIBS);
        let [array] = answer(|name| glCreateVertexArrays(1, name));
        glVertexArrayVertexBuffer(array, 5, buffer(ARRAY_BUFFER, &[100, 200, 300]), 0, 4);
        glVertexArrayAttribIFormat(array, 1, 1, INT, 0);
        glVertexArrayAttribBinding(array, 1, 5);
        glVertexArrayBindingDivisor(array, 5, 1);
        glEnableVertexArrayAttrib(array, 1);
        glBindVertexArray(array);
        buffer(DRAW_INDIRECT_BUFFER, &[[2, 1, 5, 0], [1, 2, 9, 1]]);
        let output = feedback_buffer(0, 5);
        feed_back(POINTS, || glMultiDrawArraysIndirect(POINTS, null(), 2, 0));
        assert_eq!(contents(output), [105, 106, 209, 309, -1]);
        assert_errors! { glMultiDrawArraysIndirect(POINTS, null(), 3, 0) => INVALID_OPERATION, }
    }

    fn a_result_goes_to_the_query_buffer_while_one_is_bound() {
        let [query] = answer(|name| glCreateQueries(SAMPLES_PASSED, 1, name));
        glBeginQuery(SAMPLES_PASSED, query);
        cover();
        glEndQuery(SAMPLES_PASSED);
        let results = buffer(QUERY_BUFFER, &[-1; 4]);
        glGetQueryObjecti64v(query, QUERY_RESULT, 4 as _);
        assert_errors! { glGetQueryObjecti64v(query, QUERY_RESULT, 12 as _) => INVALID_OPERATION, }
        assert_eq!(contents(results), [-1, SIDE * SIDE, 0, -1]);
    }

    fn only_the_mapped_part_of_a_buffer_is_closed_to_changes() {
        let name = buffer(ARRAY_BUFFER, &[1, 2, 3]);
        let mapped = glMapBufferRange(ARRAY_BUFFER, 4, 4, MAP_WRITE_BIT) as *mut i32;
        glBufferSubData(ARRAY_BUFFER, 0, 4, bytes(&[7]));
        assert_errors! { glBufferSubData(ARRAY_BUFFER, 0, 5, bytes(&[0, 0])) => INVALID_OPERATION, }
        mapped.write(8);
        glUnmapBuffer(ARRAY_BUFFER);
        assert_eq!(contents(name), [7, 8, 3]);
    }

    /// The draw makes the clear give the buffer new storage. The later buffers would take the old one if it were freed.
    fn a_mapping_outlasts_a_change_beside_it() {
        let fragment = "readonly buffer B { vec4 own; }; out vec4 color; void main() { color = own; }";
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        let name = storage_buffer(0, &[5; 64]);
        glDrawArrays(POINTS, 0, 1);
        let mapped = glMapNamedBufferRange(name, 128, 4, MAP_READ_BIT) as *const i32;
        glClearNamedBufferSubData(name, R32I, 0, 4, RED_INTEGER, INT, null());
        covered();
        (0..64).for_each(|_| _ = buffer(ARRAY_BUFFER, &[9; 64]));
        assert_eq!(mapped.read(), 5);
    }

    fn the_offset_of_a_range_is_checked_even_without_a_buffer() {
        assert_errors! {
            glBindBufferRange(UNIFORM_BUFFER, 0, 0, -16, 0) => INVALID_VALUE,
            glBindBufferRange(SHADER_STORAGE_BUFFER, 0, 0, 1, 0) => INVALID_VALUE,
            glBindBufferRange(SHADER_STORAGE_BUFFER, 0, 0, 0, 0) => NO_ERROR,
        }
    }

    fn each_unit_tells_its_bindings_by_its_number() {
        let (texture, [sampler]) = (layers(RGBA8, &[WHITE]), answer(|name| glCreateSamplers(1, name)));
        glBindTextures(3, 1, &texture);
        glBindSamplers(4, 1, &sampler);
        let bound = |pname| [3, 4].map(|unit| answer::<_, 1>(|out| glGetIntegeri_v(pname, unit, out))[0] as u32);
        let pnames = [TEXTURE_BINDING_2D_ARRAY, TEXTURE_BINDING_2D, SAMPLER_BINDING];
        assert_eq!(pnames.map(bound), [[texture, 0], [0, 0], [0, sampler]]);
        let units = integer(MAX_COMBINED_TEXTURE_IMAGE_UNITS) as u32;
        assert_errors! { glGetIntegeri_v(SAMPLER_BINDING, units, &mut 0) => INVALID_VALUE, }
    }

    fn a_colour_texture_is_not_cleared_with_depth_and_stencil() {
        let texture = layers(RGBA8, &[WHITE]);
        assert_errors! {
            glClearTexImage(texture, 0, DEPTH_STENCIL, UNSIGNED_INT_24_8, null()) => INVALID_OPERATION,
            glClearTexImage(texture, 0, DEPTH_STENCIL, UNSIGNED_SHORT, null()) => INVALID_OPERATION,
        }
    }

    fn an_image_unit_shows_one_layer_as_an_array_and_nothing_of_24_bits() {
        let fragment = "layout(rgba8) readonly uniform image2DArray t; out vec4 color;
            void main() { color = imageLoad(t, ivec3(0)) + imageLoad(t, ivec3(0, 0, 1)); }";
        program_430(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, fragment)]);
        for (format, expected) in [(RGBA8, [0, 255, 0]), (RGB8, [0; 3])] {
            glBindImageTexture(0, layers(format, &[PURE_RED, PURE_GREEN, PURE_BLUE]), 0, 0, 1, READ_ONLY, RGBA8);
            assert_eq!(covered()[..3], expected);
        }
    }

    /// A block can hold the two values at its ends exactly, but not all of the sixteen.
    fn reading_blocks_from_pixels_encodes_that_part_and_leaves_the_texture_alone() {
        let pixels: [u8; 64] = std::array::from_fn(|at| if at % 8 >= 4 && at >= 32 { 200 } else { at as u8 });
        glBindTexture(TEXTURE_2D, 1);
        glTexImage2D(TEXTURE_2D, 0, COMPRESSED_RED_RGTC1 as i32, 8, 8, 0, RED, UNSIGNED_BYTE, bytes(&pixels));
        set_filter(TEXTURE_2D, NEAREST);
        let [copy] = answer(|name| glCreateTextures(TEXTURE_2D, 1, name));
        glTextureStorage2D(copy, 1, COMPRESSED_RED_RGTC1, 8, 4);
        glCopyImageSubData(1, TEXTURE_2D, 0, 4, 4, 0, copy, TEXTURE_2D, 0, 0, 0, 0, 4, 4, 1);
        let block: [u8; 8] = answer(|out| glGetCompressedTextureSubImage(1, 0, 4, 4, 0, 4, 4, 1, 8, out));
        glCompressedTextureSubImage2D(copy, 0, 4, 0, 4, 4, COMPRESSED_RED_RGTC1, 8, bytes(&block));
        assert_eq!(answer(|out| glGetTextureImage(copy, 0, RED, UNSIGNED_BYTE, 32, out)), [200; 32]);
        assert_eq!(answer(|out| glGetTextureImage(1, 0, RED, UNSIGNED_BYTE, 64, out)), pixels);
    }

    /// An encoder would choose other ends for the first block, whose texels use neither.
    fn pixels_for_one_block_leave_the_given_blocks_beside_it_alone() {
        let given = [250, 3, 0x92, 0x24, 0x49, 0x92, 0x24, 0x49u8];
        glCompressedTexImage2D(TEXTURE_2D, 0, COMPRESSED_RED_RGTC1, 8, 4, 0, 16, bytes(&[given; 2]));
        glTexSubImage2D(TEXTURE_2D, 0, 4, 0, 4, 4, RED, UNSIGNED_BYTE, bytes(&[77u8; 16]));
        let [first, _]: [[u8; 8]; 2] = answer(|out: *mut [u8; 8]| glGetCompressedTexImage(TEXTURE_2D, 0, out.cast()));
        assert_eq!(first, given);
        assert_eq!(texels::<32>(0)[4], [77, 0, 0, 255]);
    }

    /// The shader is slow, so it has not yet read the texel when the second context changes that.
    fn a_change_after_a_server_wait_comes_after_the_other_contexts_reads(first) {
        let source = "layout(local_size_x = 1) in; uniform isamplerBuffer t; buffer B { int sum; };
            void main() { int all = 0; for (int i = 0; i < 50000; i++) all += texelFetch(t, all >> 30).r; sum = all; }";
        program_430(&[(COMPUTE_SHADER, source)]);
        let ([texels], sum) = (answer(|name| glCreateBuffers(1, name)), storage_buffer(0, &[0]));
        glNamedBufferStorage(texels, 4, bytes(&[1]), DYNAMIC_STORAGE_BIT | MAP_WRITE_BIT | MAP_PERSISTENT_BIT);
        glTexBuffer(TEXTURE_BUFFER, R32I, texels);
        let mut second = first.sharing();
        first.make_current();
        glDispatchCompute(64, 1, 1);
        let done = glFenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0);
        second.make_current();
        glWaitSync(done, 0, u64::MAX);
        glNamedBufferSubData(texels, 0, 4, bytes(&[2]));
        assert_eq!(contents(sum), [50000]);
    }
}
