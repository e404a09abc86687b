//! Random calls of every built function, with good pointers and wild values.

use crate::random::Random;
use crate::steps::*;
use crate::support::library::address;

/// Far more than any call can touch whose sizes come from [`SMALL`].
const ARENA_BYTES: usize = 32 << 20;
const SMALL: [i64; 12] = [0, 0, 1, 1, 2, 3, 4, 4, 8, 16, -1, i32::MIN as i64];
const HUGE: [i64; 4] = [65537, 1 << 30, i32::MAX as i64 - 1, i32::MAX as i64];
const REALS: [f64; 12] = [0.0, 1.0, 1.0, -1.0, 0.5, 2.0, 16.0, 1e30, -1e-40, f64::INFINITY, f64::NAN, 0.25];
/// Parameters that tell how much memory a pointer is good for.
const EXTENTS: [&str; 12] =
    ["n:", "numspec", "count", "size", "width", "height", "depth", "len", "stride", "order", "first", "base"];
/// Functions whose numbers tell how far an earlier or a later pointer is good for, or how long to loop.
const WALKERS: [&str; 8] =
    ["DrawArrays", "DrawTransform", "Dispatch", "Element", "PixelStore", "EvalMesh", "Divisor", "GenLists"];
const COMMON_ENUMS: [u32; 32] = [
    TEXTURE_2D,
    TEXTURE_3D,
    TEXTURE_1D,
    RGBA,
    RGBA,
    UNSIGNED_BYTE,
    UNSIGNED_BYTE,
    FLOAT,
    DEPTH_COMPONENT,
    FRAMEBUFFER,
    RENDERBUFFER,
    COLOR_ATTACHMENT0,
    ARRAY_BUFFER,
    COLOR_BUFFER_BIT,
    VERTEX_ARRAY,
    FRAGMENT_SHADER,
    TEXTURE_2D_ARRAY,
    TEXTURE_2D_MULTISAMPLE,
    TEXTURE_BUFFER,
    UNIFORM_BUFFER,
    TRANSFORM_FEEDBACK_BUFFER,
    RGBA32UI,
    RGBA_INTEGER,
    COLOR,
    SHADER_STORAGE_BUFFER,
    ATOMIC_COUNTER_BUFFER,
    DRAW_INDIRECT_BUFFER,
    DISPATCH_INDIRECT_BUFFER,
    TEXTURE_CUBE_MAP_ARRAY,
    READ_WRITE,
    RGBA8,
    UNSIGNED_INT,
];

/// Makes calls, and learns which arguments each function accepts, so that calls get past the first checks.
pub struct Caller {
    enums: Vec<u32>,
    pub accepted: Vec<Vec<[u64; 16]>>,
    /// Small numbers, which serve as names, counts and indices.
    input: Vec<u32>,
    /// For the functions that take a list of pointers.
    pointers: Vec<usize>,
    output: Vec<u8>,
}

impl Caller {
    pub fn new() -> Self {
        let enums = ENUM_NAMES.split_whitespace().map(|entry| u32::from_str_radix(&entry[..4], 16).unwrap());
        let input: Vec<u32> = (0..ARENA_BYTES as u32 / 4).map(|index| (index + 1) % 5).collect();
        Self {
            enums: enums.filter(|&value| value < 0x9560).collect(),
            accepted: vec![Vec::new(); SIGNATURES.len()],
            pointers: vec![input.as_ptr() as usize; 16],
            input,
            output: vec![0; ARENA_BYTES],
        }
    }

    fn integer(&mut self, random: &mut Random, (name, params): (&str, &[&str]), param: &str) -> u64 {
        let is_enum = param.ends_with("u32") && !param.starts_with("num_groups") || param.starts_with("internalformat");
        let is_extent = EXTENTS.iter().any(|part| param.contains(part)) && params.iter().any(|it| it.contains('*'));
        match random.below(9) {
            _ if param.starts_with("callback") => 0,
            _ if param.contains("*const *const") => self.pointers.as_ptr() as u64,
            _ if param.contains("*mut") => self.output.as_mut_ptr() as u64,
            _ if param.contains("*const") => self.input.as_ptr() as u64,
            0..3 if is_enum => random.pick(&self.enums).into(),
            3..6 if is_enum => random.pick(&COMMON_ENUMS).into(),
            6 if !is_extent && !WALKERS.iter().any(|part| name.contains(part)) => random.pick(&HUGE) as u64,
            _ => random.pick(&SMALL) as u64,
        }
    }

    /// Calls one function, and returns its name and its error. Between `glBegin` and `glEnd` no error can be asked for.
    pub fn step(&mut self, random: &mut Random) -> (&'static str, u32) {
        let index = random.below(SIGNATURES.len());
        let (name, params) = SIGNATURES[index];
        let known = (!self.accepted[index].is_empty()).then(|| random.pick(&self.accepted[index]));
        let (mut integers, mut floats, mut used) = (known.unwrap_or_default(), [0.0; 8], [0, 0]);
        for param in params {
            let is_real = param.ends_with(": f32") || param.ends_with(": f64");
            if is_real {
                // A storage mode is an extent too, when it is given as a float.
                let real = if name.contains("PixelStore") { random.pick(&SMALL) as f64 } else { random.pick(&REALS) };
                floats[used[1]] =
                    if param.ends_with("f64") { real } else { f64::from_bits((real as f32).to_bits().into()) };
            } else if known.is_none() || random.one_in(params.len() + 1) {
                integers[used[0]] = self.integer(random, (name, params), param);
            }
            used[usize::from(is_real)] += 1;
        }
        // Loops from the most negative integer are endless by the program's own wish.
        if name.starts_with("glEvalMesh") || name.contains("BaseVertex") {
            integers.iter_mut().filter(|value| **value as i32 == i32::MIN).for_each(|value| *value = 0);
        }
        if name.contains("Indirect") {
            shorten_commands();
        }
        unsafe { call(address(name), integers, floats) };
        let error = if name == "glBegin" { NO_ERROR } else { error() };
        if name != "glBegin" && error == NO_ERROR && self.accepted[index].len() < 64 {
            self.accepted[index].push(integers);
        }
        (name, error)
    }
}

/// Fills the buffers of indirect commands with small counts. Earlier calls may have left some that would take days.
fn shorten_commands() {
    for target in [DRAW_INDIRECT_BUFFER, DISPATCH_INDIRECT_BUFFER] {
        // The second clear is refused if the size is no multiple of 4.
        for (format, count) in [(R8UI, 0u8), (R32UI, 2)] {
            unsafe { glClearBufferData(target, format, RED_INTEGER, UNSIGNED_BYTE, &count) };
        }
    }
    error();
}

/// Leaves any primitive and any list.
pub fn surface() {
    unsafe { (glEnd(), glEndList(), glGetError()) };
}

/// Makes a program current that has a geometry shader, a uniform block and a texture, and that can capture. Wild calls
/// would hardly ever build one.
pub fn use_every_stage() {
    let sources = [
        (VERTEX_SHADER, "in vec4 a; uniform Block { vec4 b[4]; }; void main() { gl_Position = a + b[gl_VertexID]; }"),
        (
            GEOMETRY_SHADER,
            "layout(points) in; layout(triangle_strip, max_vertices = 3) out; void main() {
                for (int i = 0; i < 3; i++) { gl_Position = gl_in[0].gl_Position + vec4(i & 1, i / 2, 0, 1); EmitVertex(); }
            }",
        ),
        (FRAGMENT_SHADER, "uniform sampler2DArray s; out vec4 c; void main() { c = texture(s, gl_FragCoord.xyz); }"),
    ];
    let program = try_program(&sources.map(|(stage, text)| (stage, format!("#version 150\n{text}")))).unwrap();
    unsafe {
        glTransformFeedbackVaryings(program, 1, &c"gl_Position".as_ptr().cast(), INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
    }
}

/// Binds a pipeline with a compute shader and a vertex shader that both write memory, and gives it objects that are too
/// small. Their names are the small numbers that wild calls use, so those change them under the shaders.
pub fn use_storage() {
    let source = |layout: &str, place: &str| {
        c_string(&format!(
            "#version 460\n{layout} buffer Words {{ uint words[]; }}; layout(r32ui) uniform uimage2D image;
            void main() {{ int i = int({place}); words[i] = imageAtomicAdd(image, ivec2(i, words[i + 1]), 1u); }}"
        ))
    };
    let stages = [
        (COMPUTE_SHADER, COMPUTE_SHADER_BIT, source("layout(local_size_x = 3) in;", "gl_GlobalInvocationID.x")),
        (VERTEX_SHADER, VERTEX_SHADER_BIT, source("", "gl_VertexID")),
    ];
    unsafe {
        let [pipeline] = answer(|name| glCreateProgramPipelines(1, name));
        for (stage, bit, source) in stages {
            glUseProgramStages(pipeline, bit, glCreateShaderProgramv(stage, 1, &source.as_ptr().cast()));
        }
        glBindProgramPipeline(pipeline);
        let ([storage, commands], [image]) =
            (answer(|names| glCreateBuffers(2, names)), answer(|name| glCreateTextures(TEXTURE_2D, 1, name)));
        [storage, commands].into_iter().for_each(|name| glNamedBufferData(name, 40, bytes(&[2u32; 10]), STATIC_DRAW));
        glBindBufferBase(SHADER_STORAGE_BUFFER, 0, storage);
        [DRAW_INDIRECT_BUFFER, DISPATCH_INDIRECT_BUFFER, PARAMETER_BUFFER]
            .into_iter()
            .for_each(|it| glBindBuffer(it, commands));
        glTextureStorage2D(image, 2, R32UI, 4, 4);
        glBindImageTexture(0, image, 0, 0, 0, READ_WRITE, R32UI);
        glDispatchComputeIndirect(0);
    }
    assert_eq!(error(), NO_ERROR);
}
