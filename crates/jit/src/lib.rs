//! Turns IR into machine code, or hands it to the interpreter.
//!
//! ```text
//! Program ─► liveness ─► split ─► select ──────► allocate ─► emit ─► Kernel
//!            passes      passes   passes and     passes      Target
//!                                 Target
//! ```
//!
//! The `passes` know no CPU. A back end is a folder such as `x86` that implements `target::Target`, and a variant of
//! [`Backend`].

#[cfg(any(target_arch = "aarch64", all(test, target_pointer_width = "64")))]
mod aarch64;
mod arch;
mod inst;
mod kernel;
mod mapping;
mod passes;
mod target;
#[cfg(test)]
mod tests;
#[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
mod x86;

use tilegl_ir::{Op, Program};

pub use self::kernel::Kernel;
use self::target::{Compiled, compile};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Avx512,
    Avx2,
    Avx2NoFma,
    Sse4,
    Neon,
    Interpreter,
}

/// How a back end without FMA computes a multiply-add. The others always round once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// It rounds the product, and then the sum.
    Fast,
    /// It rounds once, as the IR says. That takes some fifty instructions.
    Exact,
}

impl Backend {
    /// The fastest come first.
    pub const ALL: [Backend; 6] =
        [Backend::Avx512, Backend::Avx2, Backend::Avx2NoFma, Backend::Sse4, Backend::Neon, Backend::Interpreter];

    /// The fastest that the CPU has, whether or not the process may map code.
    pub fn best_for_cpu() -> Backend {
        Backend::ALL.into_iter().find(|&backend| arch::has(backend)).unwrap_or(Backend::Interpreter)
    }

    /// This back end if the machine can run it, else the best one that it can.
    pub fn or_next_available(self) -> Backend {
        match self {
            _ if self == Backend::Interpreter || !mapping::may_execute() => Backend::Interpreter,
            _ if arch::has(self) => self,
            _ => Backend::best_for_cpu(),
        }
    }

    pub fn has_fma(self) -> bool {
        !matches!(self, Backend::Avx2NoFma | Backend::Sse4)
    }

    /// `None` means that the program is to be interpreted.
    fn compile(self, program: &Program, rounding: Rounding) -> Option<Compiled> {
        // No wider type has the exact product of two doubles.
        let fuses_doubles = || program.ops().iter().any(|op| matches!(op, Op::MulAddD(..)));
        if !self.has_fma() && rounding == Rounding::Exact && fuses_doubles() {
            return None;
        }
        match self {
            #[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
            Backend::Avx512 | Backend::Avx2 | Backend::Avx2NoFma | Backend::Sse4 => {
                Some(compile(program, &x86::X86::new(self, rounding)))
            }
            #[cfg(any(target_arch = "aarch64", all(test, target_pointer_width = "64")))]
            Backend::Neon => Some(compile(program, &aarch64::Neon)),
            _ => None,
        }
    }
}
