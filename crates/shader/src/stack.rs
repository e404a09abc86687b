//! The GLSL compiler recurses as deep as a shader nests, and the program's thread may have little stack to spare.

use tilegl_host::on_own_stack;
use tilegl_host::reserve::has_address_space;

/// Several times what a shader at the limits takes. Only the pages that are touched cost memory.
const BYTES: usize = 16 << 20;

/// Runs `work` on a stack of its own, unless there is no room for one.
pub fn on_large_stack<T>(work: impl FnOnce() -> T) -> Option<T> {
    // The stack has guard pages too.
    has_address_space(BYTES + BYTES / 16).then(|| on_own_stack(BYTES, work))
}
