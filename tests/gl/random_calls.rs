//! Seeded random calls of every built function, with good pointers and wild values.

use crate::gl::*;
use crate::support::library::address;
use std::ffi::c_void;

/// Far more than any call can touch whose sizes come from [`SMALL`].
const ARENA_BYTES: usize = 32 << 20;
const SMALL: [i64; 12] = [0, 0, 1, 1, 2, 3, 4, 4, 8, 16, -1, i32::MIN as i64];
const REALS: [f64; 12] = [0.0, 1.0, 1.0, -1.0, 0.5, 2.0, 16.0, 1e30, -1e-40, f64::INFINITY, f64::NAN, 0.25];
/// These take pointers to pointers or to code.
const SKIPPED: [&str; 3] = ["MultiDrawElements", "DebugMessageCallback", "ShaderSource"];

/// Calls a function of any signature. In the System V ABI integers and floats are placed independently,
/// and arguments that a function does not take are harmless.
pub unsafe fn call(function: *mut c_void, integers: [u64; 16], floats: [f64; 8]) {
    #[rustfmt::skip]
    type Any = extern "C" fn(f64, f64, f64, f64, f64, f64, f64, f64, u64, u64, u64, u64, u64, u64, Spilled);
    #[repr(C)]
    struct Spilled([u64; 10]);
    let ([a, b, c, d, e, f, g, h], [i, j, k, l, m, n, rest @ ..]) = (floats, integers);
    let function = unsafe { std::mem::transmute::<*mut c_void, Any>(function) };
    function(a, b, c, d, e, f, g, h, i, j, k, l, m, n, Spilled(rest));
}

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

/// Makes calls, and learns which arguments each function accepts, so that calls get past the first checks.
struct Caller {
    random: Random,
    enums: Vec<u32>,
    accepted: Vec<Vec<[u64; 16]>>,
    /// Small numbers, which serve as names, counts and indices.
    input: Vec<u32>,
    output: Vec<u8>,
}

impl Caller {
    fn integer(&mut self, param: &str) -> u64 {
        const COMMON: [u32; 14] = [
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
        ];
        let is_enum = param.ends_with("u32") || param.starts_with("internalformat");
        match self.random.below(3) {
            _ if param.contains("*const") => self.input.as_ptr() as u64,
            _ if param.contains("*mut") => self.output.as_ptr() as u64,
            0 if is_enum => self.random.pick(&self.enums).into(),
            1 if is_enum => self.random.pick(&COMMON).into(),
            _ => self.random.pick(&SMALL) as u64,
        }
    }

    /// Calls one function, and returns its name.
    fn step(&mut self) -> &'static str {
        let index = self.random.below(SIGNATURES.len());
        let (name, params) = SIGNATURES[index];
        if SKIPPED.iter().any(|part| name.contains(part)) {
            return name;
        }
        let known = (!self.accepted[index].is_empty()).then(|| self.random.pick(&self.accepted[index]));
        let (mut integers, mut floats, mut used) = (known.unwrap_or_default(), [0.0; 8], [0, 0]);
        for param in params {
            let real = self.random.pick(&REALS);
            let is_real = param.ends_with(": f32") || param.ends_with(": f64");
            if is_real {
                floats[used[1]] =
                    if param.ends_with("f64") { real } else { f64::from_bits((real as f32).to_bits().into()) };
            } else if known.is_none() || self.random.below(params.len() + 1) == 0 {
                integers[used[0]] = self.integer(param);
            }
            used[usize::from(is_real)] += 1;
        }
        // Loops from the most negative integer are endless by the program's own wish.
        if name.starts_with("glEvalMesh") || name.contains("BaseVertex") {
            integers.iter_mut().filter(|value| **value as i32 == i32::MIN).for_each(|value| *value = 0);
        }
        unsafe { call(address(name), integers, floats) };
        if name != "glBegin" && error() == NO_ERROR && self.accepted[index].len() < 64 {
            self.accepted[index].push(integers);
        }
        name
    }
}

/// A panic inside the library is caught at the boundary and reported with this reason.
extern "C" fn refuse_faults(_: u32, _: u32, _: u32, _: u32, length: i32, text: *const u8, faults: *mut Vec<String>) {
    let text = String::from_utf8_lossy(unsafe { std::slice::from_raw_parts(text, length as usize) });
    if text.contains("internal fault") {
        unsafe { (*faults).push(text.into()) };
    }
}

#[test]
fn no_sequence_of_calls_crashes_or_panics() {
    let enums = ENUM_NAMES.split_whitespace().map(|entry| u32::from_str_radix(&entry[..4], 16).unwrap());
    let mut caller = Caller {
        random: Random(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap())),
        enums: enums.filter(|&value| value < 0x8e50).collect(),
        accepted: vec![Vec::new(); SIGNATURES.len()],
        input: (0..ARENA_BYTES as u32 / 4).map(|index| (index + 1) % 5).collect(),
        output: vec![0; ARENA_BYTES],
    };
    let mut faults = Vec::<String>::new();
    for _ in 0..100 {
        let _context = context();
        unsafe {
            glEnable(DEBUG_OUTPUT);
            glDebugMessageCallback(refuse_faults as *const () as usize, (&raw mut faults).cast());
        }
        for step in 0..10_000 {
            caller.step();
            if step % 64 == 0 {
                unsafe { (glEnd(), glEndList(), glGetError()) };
            }
        }
    }
    assert_eq!(faults, [""; 0]);
    let reached = caller.accepted.iter().filter(|accepted| !accepted.is_empty()).count();
    assert!(reached > SIGNATURES.len() * 2 / 3, "only {reached} functions ever accepted their arguments");
}
