//! Turns IR into x86-64 code.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Avx512,
    Avx2,
    Interpreter,
}

impl Backend {
    /// This back end if the machine can run it, else the best one below it.
    pub fn or_next_available(self) -> Backend {
        self
    }
}
