//! Turns IR into x86-64 code for AVX-512 or AVX2, or hands it to the interpreter.
//!
//! `lower` picks instructions over virtual registers, for AVX2 in the order that `halves` gives. `allocate`
//! gives each a register or a place in memory for all
//! its life, `emit` fetches and stores what lives in memory, and `encode` writes the bytes.

mod allocate;
mod codes;
mod emit;
mod encode;
mod facts;
mod halves;
mod kernel;
mod lower;
mod machine;
#[cfg(test)]
mod simulation;
#[cfg(test)]
mod tests;

pub use kernel::Kernel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Avx512,
    Avx2,
    Interpreter,
}

impl Backend {
    /// This back end if the machine can run it, else the best one below it.
    pub fn or_next_available(self) -> Backend {
        match self {
            Backend::Avx512 if !self.is_available() => Backend::Avx2.or_next_available(),
            Backend::Avx2 if !self.is_available() => Backend::Interpreter,
            _ => self,
        }
    }

    fn is_available(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        {
            macro_rules! has {
                ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
            }
            match self {
                Backend::Avx512 => has!("avx512f", "avx512bw", "avx512dq", "avx512vl") && Backend::Avx2.is_available(),
                Backend::Avx2 => has!("avx2", "fma", "bmi1", "bmi2", "lzcnt", "popcnt") && kernel::may_execute(),
                Backend::Interpreter => true,
            }
        }
        #[cfg(not(target_arch = "x86_64"))]
        matches!(self, Backend::Interpreter)
    }
}

/// The machine code of a program, followed by its constants.
struct Compiled {
    bytes: Vec<u8>,
    instruction_bytes: usize,
    frame_bytes: usize,
}

fn compile(program: &tilegl_ir::Program, length: codes::Length) -> Compiled {
    let function = lower::lower(program, length);
    let allocation = allocate::allocate(&function, program.scratch_bytes());
    emit::emit(&function, &allocation)
}
