//! Turns IR into machine code, or hands it to the interpreter.
//!
//! ```text
//! Program ─► liveness ─► split ─► select ─► allocate ─► emit ─► Kernel
//!            passes      passes   Target    passes      Target
//! ```
//!
//! The `passes` know no CPU. A back end is a folder such as `x86` that implements `target::Target`, and a variant of
//! [`Backend`].

mod kernel;
mod passes;
mod target;
#[cfg(test)]
mod tests;
mod x86;

use self::target::{Compiled, Target, compile};

pub use kernel::Kernel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Avx512,
    Avx2,
    Interpreter,
}

impl Backend {
    /// The fastest that the CPU has, whether or not the process may map code.
    pub fn best_for_cpu() -> Backend {
        if x86::AVX2.is_available() { Backend::Avx2 } else { Backend::Interpreter }
    }

    /// This back end if the machine can run it, else the best one below it.
    pub fn or_next_available(self) -> Backend {
        match self {
            Backend::Avx512 if !self.is_available() => Backend::Avx2.or_next_available(),
            Backend::Avx2 if !self.is_available() => Backend::Interpreter,
            _ => self,
        }
    }

    fn is_available(self) -> bool {
        match self {
            Backend::Avx512 => x86::AVX512.is_available() && kernel::may_execute(),
            Backend::Avx2 => x86::AVX2.is_available() && kernel::may_execute(),
            Backend::Interpreter => true,
        }
    }

    /// The interpreter has no machine code.
    fn compile(self, program: &tilegl_ir::Program) -> Option<Compiled> {
        match self {
            Backend::Avx512 => Some(compile(program, &x86::AVX512)),
            Backend::Avx2 => Some(compile(program, &x86::AVX2)),
            Backend::Interpreter => None,
        }
    }
}
