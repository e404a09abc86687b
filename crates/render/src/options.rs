//! The choices that hold for the whole process.

use std::path::Path;
use std::sync::OnceLock;

pub use tilegl_jit::{Backend, Rounding};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The back end to use. One that the machine cannot run gives way to the best that it can.
    pub backend: Backend,
    /// How it rounds a multiply-add, if it has no FMA.
    pub rounding: Rounding,
    /// Threads that draw, the caller's included: with 1, all work happens inside the calls.
    pub threads: usize,
    /// Whether to name generated code for `perf`.
    pub perf_map: bool,
    /// Where to write the jobs and their times.
    pub job_trace: Option<&'static Path>,
    /// Whether to print each kernel's IR, and whether to check it.
    pub dump_kernels: bool,
    pub verify_kernels: bool,
    /// Whether to take the shortcuts that must not change a pixel. Tests compare the pictures with and without.
    pub fast_paths: bool,
    /// Whether shaders that store to buffers or images run on one thread, so that their order is always the same.
    pub stores_in_order: bool,
}

impl Default for Options {
    fn default() -> Self {
        // The standard library's count follows the affinity mask and the cgroup quota.
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Options {
            backend: Backend::best_for_cpu(),
            rounding: Rounding::Exact,
            threads,
            perf_map: false,
            job_trace: None,
            dump_kernels: false,
            verify_kernels: cfg!(debug_assertions),
            fast_paths: true,
            stores_in_order: false,
        }
    }
}

/// More threads than this would find no tile to work on.
const MAX_THREADS: usize = 256;

static OPTIONS: OnceLock<Options> = OnceLock::new();

/// Sets the options. Only the first call counts, and only before the first [`Renderer`](crate::Renderer) is made.
pub fn configure(wanted: Options) {
    OPTIONS.get_or_init(|| feasible(wanted));
}

/// The options in force, with the back end that really runs.
pub fn options() -> &'static Options {
    OPTIONS.get_or_init(|| feasible(Options::default()))
}

fn feasible(wanted: Options) -> Options {
    tilegl_pipeline::set_fast_paths(wanted.fast_paths);
    let backend = wanted.backend.or_next_available();
    tilegl_pipeline::set_fused(backend.has_fma() || wanted.rounding == Rounding::Exact);
    Options { backend, threads: wanted.threads.clamp(1, MAX_THREADS), ..wanted }
}
