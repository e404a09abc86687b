//! Living in another program's process: its signals, its threads, its stack and its memory are not ours.

mod c_entry;
pub mod memory_limit;
pub mod reserve;
pub mod signals;

use std::fmt::Arguments;
use std::io::Write;

/// Kernels keep their frames on the heap, so a thread of ours needs little stack.
const STACK_BYTES: usize = 512 << 10;

/// Starts a thread that handles none of the host's signals, and tells whether the system allowed it.
pub fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> bool {
    let builder = std::thread::Builder::new().name(name.into()).stack_size(STACK_BYTES);
    // The C library aborts if a new thread cannot allocate its first few bytes.
    reserve::has_address_space(4 * STACK_BYTES) && signals::with_all_blocked(|| builder.spawn(work)).is_ok()
}

/// Runs `work` on a stack of its own, since the host's thread may have only a few pages to spare. Only the part that
/// is touched costs memory.
pub fn on_own_stack<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    stacker::grow(bytes, work)
}

/// Runs `work` on an aligned stack, for an export that cannot be defined with [`c_entry!`]. The export must do no more.
pub fn on_aligned_stack<T>(work: fn() -> T) -> T {
    c_entry!(
        extern "C" fn call(work: &mut &mut dyn FnMut()) {
            work();
        }
    );
    let mut result = None;
    let mut run: &mut dyn FnMut() = &mut || result = Some(work());
    call(&mut run);
    result.expect("the work has run")
}

/// Writes one line to stderr, in one piece. `eprintln!` would panic in a program whose stderr is gone.
pub fn say(line: Arguments) {
    let line = format!("tilegl: {line}\n");
    let _ = signals::without_write_signals(|| std::io::stderr().write_all(line.as_bytes()));
}
