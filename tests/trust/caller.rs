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
const EXTENTS: [&str; 11] =
    ["n:", "count", "size", "width", "height", "depth", "len", "stride", "order", "first", "base"];
/// Functions whose numbers tell how far an earlier or a later pointer is good for, or how long to loop.
const WALKERS: [&str; 6] = ["DrawArrays", "Element", "PixelStore", "EvalMesh", "Divisor", "GenLists"];
const COMMON_ENUMS: [u32; 24] = [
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
            enums: enums.filter(|&value| value < 0x9280).collect(),
            accepted: vec![Vec::new(); SIGNATURES.len()],
            pointers: vec![input.as_ptr() as usize; 16],
            input,
            output: vec![0; ARENA_BYTES],
        }
    }

    fn integer(&mut self, random: &mut Random, (name, params): (&str, &[&str]), param: &str) -> u64 {
        let is_enum = param.ends_with("u32") || param.starts_with("internalformat");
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
        unsafe { call(address(name), integers, floats) };
        let error = if name == "glBegin" { NO_ERROR } else { error() };
        if name != "glBegin" && error == NO_ERROR && self.accepted[index].len() < 64 {
            self.accepted[index].push(integers);
        }
        (name, error)
    }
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
