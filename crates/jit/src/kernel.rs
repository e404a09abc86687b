//! A program made ready to run.
#![allow(unsafe_code)]

use std::ffi::c_void;
use std::fs::OpenOptions;
use std::io::Write;
use std::os::unix::fs::OpenOptionsExt;

use tilegl_ir::{ARGUMENTS, Frame, Program, interpret};

use crate::mapping::{Backing, Mapping, fits_file_size_limit};
use crate::target::Compiled;
use crate::{Backend, Rounding};

enum Body {
    Native { code: Mapping, instructions: usize, instruction_bytes: usize, frame_bytes: usize },
    Interpreted(Program),
}

pub struct Kernel(Body);

impl Kernel {
    /// `backend` must come from [`Backend::or_next_available`]. If no code can be mapped, the program is interpreted.
    pub fn compile(program: Program, backend: Backend, rounding: Rounding) -> Kernel {
        Kernel::new(program, backend, rounding, Backing::File)
    }

    /// Like [`Kernel::compile`], for [`Kernel::add_to_perf_map`]: `perf` reads the map only for memory that belongs to
    /// no file.
    pub fn compile_for_perf(program: Program, backend: Backend, rounding: Rounding) -> Kernel {
        Kernel::new(program, backend, rounding, Backing::Anonymous)
    }

    fn new(program: Program, backend: Backend, rounding: Rounding, backing: Backing) -> Kernel {
        let native = backend.compile(&program, rounding).and_then(|compiled| {
            let Compiled { instructions, instruction_bytes, frame_bytes, .. } = compiled;
            Some(Body::Native { code: Mapping::new(compiled, backing)?, instructions, instruction_bytes, frame_bytes })
        });
        Kernel(native.unwrap_or(Body::Interpreted(program)))
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        match &self.0 {
            Body::Native { code, .. } => code.len(),
            Body::Interpreted(program) => program.bytes(),
        }
    }

    /// The number of its machine instructions, unless it is interpreted.
    pub fn instructions(&self) -> Option<usize> {
        if let Body::Native { instructions, .. } = self.0 { Some(instructions) } else { None }
    }

    /// # Safety
    /// Every address that the program computes from these arguments must be valid for its access.
    #[inline]
    pub unsafe fn run(&self, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
        type Entry = unsafe extern "C" fn(usize, usize, usize, usize, *mut u8);
        match &self.0 {
            // SAFETY: the mapping starts with a function of this type, which needs this much frame. The caller
            // vouches for the addresses.
            Body::Native { code, frame_bytes, .. } => unsafe {
                let [a, b, c, d] = arguments;
                std::mem::transmute::<*const c_void, Entry>(code.start())(a, b, c, d, frame.reserve(*frame_bytes));
            },
            // SAFETY: the caller vouches for the addresses.
            Body::Interpreted(program) => unsafe { interpret(program, arguments, frame) },
        }
    }

    /// Adds the code to the file in which `perf` looks for the names of generated functions.
    pub fn add_to_perf_map(&self, name: &str) -> std::io::Result<()> {
        let Body::Native { code, instruction_bytes, .. } = &self.0 else { return Ok(()) };
        let path = format!("/tmp/perf-{}.map", std::process::id());
        let mut map = OpenOptions::new().create(true).append(true).custom_flags(libc::O_NOFOLLOW).open(path)?;
        let line = format!("{:x} {instruction_bytes:x} {name}\n", code.start().addr());
        if !fits_file_size_limit(map.metadata()?.len() as usize + line.len()) {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        map.write_all(line.as_bytes())
    }
}
