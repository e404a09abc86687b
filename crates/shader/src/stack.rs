//! The GLSL compiler recurses as deep as a shader nests, and the program's thread may have little stack to spare.

/// Several times what a shader at the limits takes. Only the pages that are touched cost memory.
const BYTES: usize = 16 << 20;

/// Runs `work` on a stack of its own.
pub fn on_large_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(BYTES, work)
}
