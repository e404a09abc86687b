//! Draws a scene with the features of OpenGL 3.3 that index into memory. Every call in it is valid.

use crate::random::Random;
use crate::steps::*;
use crate::support::Offscreen;

pub const WILD: [i32; 8] = [-1, i32::MIN, i32::MAX, 1 << 30, 65536, -65536, 4097, 0x1555_5556];
const LAYERS: i32 = 3;
/// The size of the uniform block `Table`, in words.
const TABLE_WORDS: usize = 4 * 16;

/// What every stage may read. `place` is any four integers.
const SOURCES: &str = "#version 330
    layout(std140) uniform Table { vec4 rows[16]; };
    uniform samplerBuffer texels; uniform sampler2DArray slices; uniform usampler2D numbers; uniform ivec4 shift;";
const READS: [&str; 8] = [
    "rows[place.x]",
    "vec4(rows[place.y][place.z])",
    "texelFetch(texels, place.x)",
    "texelFetch(slices, place.xyz, place.w)",
    "textureLod(slices, vec3(place.xyz) / 7.0, float(place.w))",
    "textureOffset(slices, vec3(place.zyx) / 3.0, ivec2(-8, 7))",
    "vec4(texelFetch(numbers, place.zw, place.x) % 256u) / 255.0",
    "vec4(place / (place.yzwx | 1) % 5 << (place.x & 3)) / 16.0",
];
/// Each input of a geometry shader, with the modes that give it.
const INPUTS: [(&str, [u32; 2]); 5] = [
    ("points", [POINTS; 2]),
    ("lines", [LINES, LINE_LOOP]),
    ("lines_adjacency", [LINES_ADJACENCY, LINE_STRIP_ADJACENCY]),
    ("triangles", [TRIANGLE_STRIP, TRIANGLE_FAN]),
    ("triangles_adjacency", [TRIANGLES_ADJACENCY, TRIANGLE_STRIP_ADJACENCY]),
];
const OUTPUTS: [(&str, u32); 3] = [("points", POINTS), ("line_strip", LINES), ("triangle_strip", TRIANGLES)];

struct Painter<'a, 'b> {
    random: &'a mut Random<'b>,
    /// Whether some indices, offsets, layers and texel coordinates point far outside.
    is_wild: bool,
}

/// Draws one scene in a context of its own, and returns every layer and what transform feedback captured.
pub fn draw(random: &mut Random, is_wild: bool) -> Vec<u8> {
    let [width, height] = [(); 2].map(|()| 1 + random.below(100) as i32);
    let (_context, mut painter) = (Offscreen::core(width, height), Painter { random, is_wild });
    unsafe {
        glBindVertexArray(answer::<_, 1>(|name| glGenVertexArrays(1, name))[0]);
        let target = painter.bind_framebuffer(width, height);
        let mut results: Vec<u8> = (0..3).flat_map(|_| painter.pass()).collect();
        let mut layers = vec![0; (4 * width * height * LAYERS) as usize];
        glBindTexture(TEXTURE_2D_ARRAY, target);
        glGetTexImage(TEXTURE_2D_ARRAY, 0, RGBA, UNSIGNED_BYTE, layers.as_mut_ptr());
        assert_eq!(error(), NO_ERROR);
        results.extend(layers);
        results
    }
}

pub fn new_texture(unit: u32, target: u32) -> u32 {
    unsafe {
        let [name] = answer(|name| glGenTextures(1, name));
        glActiveTexture(TEXTURE0 + unit);
        glBindTexture(target, name);
        name
    }
}

pub fn new_buffer<T>(target: u32, contents: &[T]) -> u32 {
    unsafe {
        let [name] = answer(|name| glGenBuffers(1, name));
        glBindBuffer(target, name);
        glBufferData(target, size_of_val(contents) as isize, bytes(contents), STATIC_DRAW);
        name
    }
}

impl Painter<'_, '_> {
    fn index(&mut self, bound: usize) -> i32 {
        if self.is_wild && self.random.one_in(6) { self.random.pick(&WILD) } else { self.random.below(bound) as i32 }
    }

    fn reals(&mut self, count: usize) -> Vec<f32> {
        let mut reals = vec![0.0; count];
        reals.fill_with(|| self.random.between(-1.2, 1.2));
        reals
    }

    /// Returns the name of the layered colour texture.
    fn bind_framebuffer(&mut self, width: i32, height: i32) -> u32 {
        let color = self.random.pick(&[RGBA8, RGBA8, RGBA16F, R11F_G11F_B10F, RGB10_A2, SRGB8_ALPHA8]);
        unsafe {
            glBindFramebuffer(FRAMEBUFFER, answer::<_, 1>(|name| glGenFramebuffers(1, name))[0]);
            let [_, target] =
                [(DEPTH_COMPONENT32F, DEPTH_ATTACHMENT), (color, COLOR_ATTACHMENT0)].map(|(format, point)| {
                    let name = new_texture(0, TEXTURE_2D_ARRAY);
                    glTexStorage3D(TEXTURE_2D_ARRAY, 1, format, width, height, LAYERS);
                    glFramebufferTexture(FRAMEBUFFER, point, name, 0);
                    name
                });
            glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
            target
        }
    }

    /// One program with new sources and arrays, and a few draws. Returns what they captured.
    fn pass(&mut self) -> Vec<u8> {
        let (input, modes) = self.random.pick(&INPUTS);
        let output = self.random.one_in(2).then(|| self.random.pick(&OUTPUTS));
        let captured_kind = output.map_or([POINTS, LINES, TRIANGLES]["plt".find(&input[..1]).unwrap()], |it| it.1);
        self.link(output.map(|(output, _)| (input, output)));
        self.bind_sources();
        let vertices = self.bind_arrays();
        let mut captured = vec![0u8; 4 * self.random.below(300) + 4];
        let captures = self.random.one_in(2) && (output.is_some() || !input.contains("adjacency"));
        unsafe {
            glBindBufferBase(TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(TRANSFORM_FEEDBACK_BUFFER, &captured));
            captures.then(|| glBeginTransformFeedback(captured_kind));
            for _ in 0..3 {
                let switch = self.random.pick(&[BLEND, DEPTH_TEST, CLIP_DISTANCE0, PRIMITIVE_RESTART, DEPTH_CLAMP]);
                if self.random.one_in(3) {
                    glDisable(switch)
                } else {
                    glEnable(switch)
                }
                glBlendFunc(SRC_ALPHA, self.random.pick(&[ONE, ONE_MINUS_SRC_ALPHA]));
                glPrimitiveRestartIndex(self.index(vertices) as u32);
                glUniform4iv(location("shift"), 1, [(); 4].map(|()| self.index(2)).as_ptr());
                let mut indices = vec![0; 1 + self.random.below(60)];
                indices.fill_with(|| self.index(vertices));
                new_buffer(ELEMENT_ARRAY_BUFFER, &indices);
                let (mode, instances, base) = (self.random.pick(&modes), self.random.below(4) as i32, self.index(1));
                glDrawElementsInstancedBaseVertex(mode, indices.len() as i32, UNSIGNED_INT, null(), instances, base);
            }
            captures.then(|| glEndTransformFeedback());
            glGetBufferSubData(TRANSFORM_FEEDBACK_BUFFER, 0, captured.len() as isize, captured.as_mut_ptr());
        }
        captured
    }

    /// `geometry` is the input and the output of a geometry shader.
    fn link(&mut self, geometry: Option<(&str, &str)>) {
        let reads = [(); 3].map(|()| self.random.pick(&READS));
        let mode = self.random.pick(&["smooth", "noperspective", "flat"]);
        let block = format!("Corner {{ {mode} vec4 color; flat ivec4 place; }}");
        let vertex = format!(
            "{SOURCES} layout(location = 0) in vec4 position; layout(location = 1) in ivec4 number; out {block} to;
            void main() {{
                ivec4 place = number + shift;
                to.place = place; to.color = {}; gl_ClipDistance[0] = position.x + 0.5;
                gl_Position = vec4(position.xyz + float(gl_InstanceID) / 8.0, 1.5 + position.w);
            }}",
            reads[0]
        );
        let fragment = format!(
            "{SOURCES} in {block} from; out vec4 color;
            void main() {{ ivec4 place = from.place + ivec4(gl_FragCoord.xy, 0, 0) % 3; color = abs(from.color + {}) / 2.0; }}",
            reads[1]
        );
        let geometry = geometry.map(|(input, output)| {
            format!(
                "{SOURCES} layout({input}) in; layout({output}, max_vertices = 7) out; in {block} from[]; out {block} to;
                void main() {{
                    for (int i = 0; i < (from[0].place.x & 15); i++) {{
                        ivec4 place = from[i % from.length()].place;
                        to.place = place; to.color = {}; gl_Layer = from[0].place.y; gl_ClipDistance[0] = to.color.g + 0.3;
                        gl_Position = gl_in[place.z].gl_Position + rows[i] / 4.0;
                        EmitVertex();
                        if (place.w == 0) EndPrimitive();
                    }}
                }}",
                reads[2]
            )
        });
        let mut stages = vec![(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)];
        stages.extend(geometry.map(|source| (GEOMETRY_SHADER, source)));
        let program = try_program(&stages).unwrap();
        unsafe {
            let names = [c"gl_Position".as_ptr(), c"Corner.place".as_ptr()];
            glTransformFeedbackVaryings(program, 2, names.as_ptr().cast(), INTERLEAVED_ATTRIBS);
            glLinkProgram(program);
            (1..).zip(["texels", "slices", "numbers"]).for_each(|(unit, name)| glUniform1i(location(name), unit));
        }
    }

    /// The uniform block and the textures. A wild scene's block may be shorter than the shader's.
    fn bind_sources(&mut self) {
        let words = if self.is_wild { 1 + self.random.below(TABLE_WORDS) } else { TABLE_WORDS };
        let (table, [width, height, depth]) = (self.reals(words), [(); 3].map(|()| 1 + self.random.below(9) as i32));
        let format = self.random.pick(&[RGBA8, RGBA8_SNORM, RGB9_E5, R11F_G11F_B10F, RG16, COMPRESSED_RG_RGTC2]);
        let random = &mut *self.random;
        let (texels, buffer_bytes) = (random.bytes((4 * width * height * depth) as usize), 1 + random.below(100));
        unsafe {
            glBindBufferBase(UNIFORM_BUFFER, 0, new_buffer(UNIFORM_BUFFER, &table));
            new_texture(1, TEXTURE_BUFFER);
            let buffer = new_buffer(TEXTURE_BUFFER, &random.bytes(buffer_bytes));
            glTexBuffer(TEXTURE_BUFFER, random.pick(&[R8, RG16, RGBA8, RGBA16]), buffer);
            new_texture(2, TEXTURE_2D_ARRAY);
            glTexImage3D(
                TEXTURE_2D_ARRAY,
                0,
                format as i32,
                width,
                height,
                depth,
                0,
                RGBA,
                UNSIGNED_BYTE,
                bytes(&texels),
            );
            glGenerateMipmap(TEXTURE_2D_ARRAY);
            new_texture(3, TEXTURE_2D);
            let format = random.pick(&[R8UI, RGBA16UI, RGB32UI]) as i32;
            glTexImage2D(TEXTURE_2D, 0, format, width, height, 0, RGBA_INTEGER, UNSIGNED_BYTE, bytes(&texels));
            set_filter(TEXTURE_2D, NEAREST);
        }
    }

    /// Returns the number of vertices.
    fn bind_arrays(&mut self) -> usize {
        let count = 1 + self.random.below(30);
        let mut numbers = vec![0; 4 * count];
        numbers.fill_with(|| self.index(6));
        unsafe {
            if self.random.one_in(3) {
                new_buffer(ARRAY_BUFFER, &self.random.bytes(4 * count));
                glVertexAttribPointer(0, 4, INT_2_10_10_10_REV, 1, 0, null());
            } else {
                new_buffer(ARRAY_BUFFER, &self.reals(4 * count));
                glVertexAttribPointer(0, 4, FLOAT, 0, 0, null());
            }
            new_buffer(ARRAY_BUFFER, &numbers);
            glVertexAttribIPointer(1, 4, INT, 0, null());
            glVertexAttribDivisor(1, self.random.pick(&[0, 0, 0, 1, u32::MAX]));
            (0..2).for_each(|index| glEnableVertexAttribArray(index));
        }
        count
    }
}
