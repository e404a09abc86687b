//! Runs the features of OpenGL 4 that read and write memory: storage buffers, images, views, dispatches, indirect draws
//! and copies. Every write gives the same bytes in any order, and however often an invocation runs.

use crate::modern_scene::{WILD, new_buffer, new_texture};
use crate::random::Random;
use crate::steps::*;
use crate::support::Offscreen;

/// Each target of an image, what GLSL calls it, and its coordinates.
const TARGETS: [(u32, &str, &str); 8] = [
    (TEXTURE_1D, "1D", "place.x"),
    (TEXTURE_1D_ARRAY, "1DArray", "place.xy"),
    (TEXTURE_2D, "2D", "place.yx"),
    (TEXTURE_RECTANGLE, "2DRect", "place.zw"),
    (TEXTURE_2D_ARRAY, "2DArray", "place.xyz"),
    (TEXTURE_3D, "3D", "place.wzy"),
    (TEXTURE_CUBE_MAP, "Cube", "place.xyw"),
    (TEXTURE_CUBE_MAP_ARRAY, "CubeArray", "place.yzw"),
];
const DECLARATIONS: &str = "#version 460
    struct Item { uvec3 key; mat2x3 turn; double fine; };
    layout(std430, binding = 0) readonly buffer Source { ivec4 places[4]; Item items[]; };
    layout(std430, binding = 1) buffer Sums { uint first; uint words[]; } sums[2];
    layout(std430, binding = 3) buffer Marks { uvec4 marks[]; };
    layout(binding = 0, offset = 4) uniform atomic_uint counters[3];
    layout(binding = 3, r32ui) uniform uimageBuffer row;";
/// What an invocation reads as `value`, and then what it does with that. `AT` stands for an image's coordinates.
const READS: [&str; 6] = [
    "items[place.x].key[place.y]",
    "floatBitsToUint(items[place.z].turn[place.w][place.x])",
    "unpackDouble2x32(items[place.y].fine).y + uint(items.length())",
    "imageLoad(source, AT).g",
    "texelFetch(viewed, place.xyz, place.w).r",
    "textureGatherOffset(viewed, vec3(place.xyz) / 5.0, place.zw, 1).z",
];
const WRITES: [&str; 6] = [
    "atomicMax(sums[places[0].x & 1].words[place.x], value)",
    "marks[place.y] = uvec4(7); atomicMax(sums[1].first, value)",
    "imageAtomicMax(target, AT, value)",
    "imageStore(marked, AT, uvec4(9)); atomicMax(sums[0].first, value)",
    "imageAtomicMax(row, place.z, value)",
    "atomicCounterMax(counters[places[1].y], value)",
];

struct Scene<'a, 'b> {
    random: &'a mut Random<'b>,
    /// Whether some indices, offsets and sizes point far outside. A copy may then be refused.
    is_wild: bool,
    /// The buffers with their sizes, and the textures with the width, height and depth of their first level.
    buffers: Vec<(u32, usize)>,
    textures: Vec<(u32, u32, [i32; 3])>,
}

/// Runs one scene in a context of its own, and returns its buffers, the first levels of its textures and its pixels.
pub fn draw(random: &mut Random, is_wild: bool) -> Vec<u8> {
    let (mut context, (target, suffix, coordinates)) = (Offscreen::core(13, 9), random.pick(&TARGETS));
    let mut scene = Scene { random, is_wild, buffers: Vec::new(), textures: Vec::new() };
    let declarations = format!(
        "{DECLARATIONS}\n#define AT {coordinates}\nlayout(binding = 0) uniform usampler2DArray viewed;
        layout(binding = 0, rgba8ui) readonly uniform uimage{suffix} source;
        layout(binding = 1, r32ui) uniform uimage{suffix} target; layout(binding = 2) writeonly uniform uimage{suffix} marked;"
    );
    unsafe {
        glBindVertexArray(answer::<_, 1>(|name| glGenVertexArrays(1, name))[0]);
        glClear(COLOR_BUFFER_BIT);
        scene.bind_buffers();
        scene.bind_images(target);
        scene.bind_view();
        scene.dispatch(&declarations);
        glMemoryBarrier(ALL_BARRIER_BITS);
        scene.draw_indirectly(&declarations);
        glMemoryBarrier(ALL_BARRIER_BITS);
    }
    assert_eq!(error(), NO_ERROR);
    (0..6).for_each(|_| scene.copy());
    [scene.contents(), context.pixels().concat()].concat()
}

impl Scene<'_, '_> {
    fn index(&mut self, bound: i32) -> i32 {
        if self.is_wild && self.random.one_in(6) {
            self.random.pick(&WILD)
        } else {
            self.random.below(bound as usize) as i32
        }
    }

    fn indices(&mut self, count: usize, bound: i32) -> Vec<i32> {
        let mut indices = vec![0; count];
        indices.fill_with(|| self.index(bound));
        indices
    }

    /// A wild scene's buffers may be shorter than their blocks, and end in the middle of a word.
    fn bind_buffers(&mut self) {
        let points =
            (0..4).map(|point| (SHADER_STORAGE_BUFFER, point)).chain([(ATOMIC_COUNTER_BUFFER, 0), (TEXTURE_BUFFER, 0)]);
        for (target, point) in points {
            let size = if self.is_wild { 1 + self.random.below(400) } else { 64 + 4 * self.random.below(100) };
            let name = new_buffer(target, &vec![0u8; size]);
            let words = self.indices(size / 4, 6);
            self.buffers.push((name, size));
            unsafe {
                glBufferSubData(target, 0, 4 * words.len() as isize, bytes(&words));
                if target == TEXTURE_BUFFER {
                    let row = new_texture(1, target);
                    glTexBuffer(target, R32UI, name);
                    glBindImageTexture(3, row, 0, 0, 0, READ_WRITE, R32UI);
                } else {
                    glBindBufferBase(target, point, name);
                }
            }
        }
    }

    /// A texture of words, with as many levels as it can have up to two.
    fn new_storage(&mut self, target: u32) -> (u32, [i32; 3]) {
        let [width, height, depth] = [(); 3].map(|()| 2 + self.random.below(9) as i32);
        let (name, levels) = (new_texture(0, target), if target == TEXTURE_RECTANGLE { 1 } else { 2 });
        let size @ [width, height, depth] = match target {
            TEXTURE_1D => [width, 1, 1],
            TEXTURE_CUBE_MAP => [width, width, 6],
            TEXTURE_CUBE_MAP_ARRAY => [width, width, 12],
            TEXTURE_2D_ARRAY | TEXTURE_3D => [width, height, depth],
            _ => [width, height, 1],
        };
        let texels = self.random.bytes((4 * width * height * depth) as usize);
        unsafe {
            match target {
                TEXTURE_1D => glTextureStorage1D(name, levels, R32UI, width),
                _ if depth == 1 || target == TEXTURE_CUBE_MAP => glTextureStorage2D(name, levels, R32UI, width, height),
                _ => glTextureStorage3D(name, levels, R32UI, width, height, depth),
            }
            (0..levels).for_each(|level| glClearTexImage(name, level, RED_INTEGER, UNSIGNED_INT, bytes(&texels)));
            if depth > 1 {
                glTextureSubImage3D(name, 0, 0, 0, 0, width, height, depth, RED_INTEGER, UNSIGNED_INT, bytes(&texels));
            }
            set_filter(target, NEAREST);
        }
        self.textures.push((name, target, size));
        (name, size)
    }

    /// In a wild scene, the level, the layer and the format of an image may not suit its texture or its shader.
    fn bind_images(&mut self, target: u32) {
        for (unit, own) in (0..).zip([RGBA8UI, R32UI, R32UI]) {
            let (name, is_odd) = (self.new_storage(target).0, self.is_wild && self.random.one_in(3));
            let format = if is_odd && unit != 1 { self.random.pick(&[RGBA32UI, R8UI, RG16UI, RGBA16UI]) } else { own };
            let [level, layer] = [2, 6].map(|bound| self.index(bound) & i32::MAX);
            unsafe { glBindImageTexture(unit, name, level, (!is_odd).into(), layer, READ_WRITE, format) };
        }
    }

    /// A view asks for more levels and layers than are left, and gets those that are.
    fn bind_view(&mut self) {
        let (original, [.., layers]) = self.new_storage(TEXTURE_2D_ARRAY);
        let [level, layer] = [2, layers].map(|bound| self.random.below(bound as usize) as u32);
        let [levels, layers] = [2, layers].map(|bound| (self.index(bound) as u32).max(1));
        unsafe {
            let [view] = answer(|name| glGenTextures(1, name));
            glTextureView(
                view,
                TEXTURE_2D_ARRAY,
                original,
                self.random.pick(&[RGBA8UI, RG16UI, R32UI]),
                level,
                levels,
                layer,
                layers,
            );
            glBindTextureUnit(0, view);
            set_filter(TEXTURE_2D_ARRAY, NEAREST);
        }
    }

    /// Statements that read and write at `place`.
    fn accesses(&mut self) -> String {
        (0..2)
            .map(|_| format!("{{ uint value = {}; {}; }}", self.random.pick(&READS), self.random.pick(&WRITES)))
            .collect()
    }

    fn dispatch(&mut self, declarations: &str) {
        let ([x, y], accesses) = ([(); 2].map(|()| 1 + self.random.below(11)), self.accesses());
        let source = format!(
            "{declarations} layout(local_size_x = {x}, local_size_y = {y}) in; shared ivec4 row_of_group[{x} * {y}];
            void main() {{
                row_of_group[gl_LocalInvocationIndex] = places[gl_LocalInvocationID.x & 3u] + ivec4(gl_GlobalInvocationID, 0) / 3;
                barrier();
                ivec4 place = row_of_group[places[gl_LocalInvocationID.y & 3u].w];
                {accesses}
            }}"
        );
        try_program(&[(COMPUTE_SHADER, source)]).unwrap();
        let groups = [(); 4].map(|()| 1 + self.random.below(3) as u32);
        new_buffer(DISPATCH_INDIRECT_BUFFER, &groups);
        unsafe {
            if self.random.one_in(2) {
                glDispatchComputeIndirect(4)
            } else {
                glDispatchCompute(groups[0], groups[1], groups[2])
            }
        }
    }

    /// Gives the mode to draw with.
    fn link_stages(&mut self, declarations: &str) -> u32 {
        let vertex = format!(
            "layout(location = 0) in ivec4 number; layout(location = 0) flat out ivec4 place;
            void main() {{
                place = number + places[gl_DrawID & 3]; gl_Position = vec4(vec2(place.xy & 7) / 2.0 - 2.0, 0, 1); {}
            }}",
            self.accesses()
        );
        let fragment = format!(
            "layout(location = 0) flat in ivec4 place; out vec4 color; void main() {{ color = vec4(place & 7) / 7.0; {} }}",
            self.accesses()
        );
        let control = "layout(vertices = 4) out; layout(location = 0) in ivec4 from[]; layout(location = 0) out ivec4 to[];
            void main() {
                to[gl_InvocationID] = from[from[0].x]; gl_TessLevelOuter[gl_InvocationID] = float(from[1][gl_InvocationID]);
                gl_TessLevelInner[gl_InvocationID & 1] = float(from[2].y % 9);
            }";
        let evaluation = format!(
            "layout({}, {}) in; layout(location = 0) in ivec4 from[]; layout(location = 0) flat out ivec4 place;
            void main() {{ place = from[from[0].y]; gl_Position = vec4(gl_TessCoord.xy * 2.0 - 1.0, 0, 1); }}",
            self.random.pick(&["triangles", "quads", "isolines"]),
            self.random.pick(&["equal_spacing", "fractional_odd_spacing", "point_mode"])
        );
        let stages = [
            (VERTEX_SHADER, &*vertex),
            (FRAGMENT_SHADER, &fragment),
            (TESS_CONTROL_SHADER, control),
            (TESS_EVALUATION_SHADER, &evaluation),
        ];
        let mode = self.random.pick(&[PATCHES, TRIANGLES, LINE_STRIP, POINTS]);
        let sources = stages.map(|(stage, text)| (stage, format!("{declarations} {text}")));
        try_program(&sources[..if mode == PATCHES { 4 } else { 2 }]).unwrap();
        mode
    }

    /// Each command has a count, its instances, and then its first vertex or index and its bases.
    fn draw_indirectly(&mut self, declarations: &str) {
        let (mode, draws, count) =
            (self.link_stages(declarations), 1 + self.random.below(3), 1 + self.random.below(20));
        let mut command =
            || [vec![self.random.below(12) as i32, self.random.below(3) as i32], self.indices(3, 4)].concat();
        let commands: Vec<_> = (0..draws).flat_map(|_| command()).collect();
        new_buffer(DRAW_INDIRECT_BUFFER, &commands);
        new_buffer(PARAMETER_BUFFER, &[self.index(4)]);
        new_buffer(ELEMENT_ARRAY_BUFFER, &self.indices(count, count as i32));
        new_buffer(ARRAY_BUFFER, &self.indices(4 * count, 6));
        unsafe {
            glVertexAttribIPointer(0, 4, INT, 0, null());
            glVertexAttribDivisor(0, self.random.pick(&[0, 0, 0, 1]));
            glEnableVertexAttribArray(0);
            match self.random.below(4) {
                0 => glMultiDrawArraysIndirect(mode, null(), draws as i32, 20),
                1 => glMultiDrawArraysIndirectCount(mode, null(), 0, draws as i32, 20),
                2 => glMultiDrawElementsIndirect(mode, UNSIGNED_INT, null(), draws as i32, 0),
                _ => glMultiDrawElementsIndirectCount(mode, UNSIGNED_INT, null(), 0, draws as i32, 0),
            }
        }
    }

    /// One copy or clear. It is refused if its box or its range passes an edge.
    fn copy(&mut self) {
        let [(from, from_target, size), (to, to_target, _)] = [(); 2].map(|()| self.random.pick(&self.textures));
        let [(source, length), (target, _)] = [(); 2].map(|()| self.random.pick(&self.buffers));
        let [[x, y, z], [u, v, w]] = [(); 2].map(|()| size.map(|side| self.index((side + 1) / 2)));
        let [width, height, depth] = size.map(|side| self.index((side + 1) / 2).saturating_add(1));
        let [start, other, count] = [(); 3].map(|()| self.index(length as i32 / 2 + 1) as isize);
        unsafe {
            match self.random.below(5) {
                0 => glCopyImageSubData(
                    from,
                    from_target,
                    0,
                    x,
                    y,
                    z,
                    to,
                    to_target,
                    self.index(2),
                    u,
                    v,
                    w,
                    width,
                    height,
                    depth,
                ),
                1 => glClearTexSubImage(
                    from,
                    self.index(2),
                    x,
                    y,
                    z,
                    width,
                    height,
                    depth,
                    RED_INTEGER,
                    UNSIGNED_BYTE,
                    &5,
                ),
                2 => glCopyNamedBufferSubData(source, target, start, other, count),
                3 => glClearNamedBufferSubData(source, R8UI, start, count, RED_INTEGER, UNSIGNED_BYTE, &3),
                _ => {
                    let mut room = vec![0; 1 + self.random.below(400)];
                    let (format, length) = (RED_INTEGER, room.len() as i32);
                    glGetTextureSubImage(
                        from,
                        0,
                        x,
                        y,
                        z,
                        width,
                        height,
                        depth,
                        format,
                        UNSIGNED_INT,
                        length,
                        room.as_mut_ptr(),
                    );
                }
            }
        }
        assert!([NO_ERROR, INVALID_VALUE, INVALID_OPERATION].contains(&error()));
    }

    fn contents(&self) -> Vec<u8> {
        let buffers = self.buffers.iter().flat_map(|&(name, size)| {
            let mut bytes = vec![0; size];
            unsafe { glGetNamedBufferSubData(name, 0, size as isize, bytes.as_mut_ptr()) };
            bytes
        });
        let textures = self.textures.iter().flat_map(|&(name, _, size)| {
            let mut bytes = vec![0; 4 * size.iter().product::<i32>() as usize];
            unsafe { glGetTextureImage(name, 0, RED_INTEGER, UNSIGNED_INT, bytes.len() as i32, bytes.as_mut_ptr()) };
            bytes
        });
        let all = buffers.chain(textures).collect();
        assert_eq!(error(), NO_ERROR);
        all
    }
}
