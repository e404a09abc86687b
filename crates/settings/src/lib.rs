//! The `TILEGL_*` environment variables. Each is declared here once and read once, at first use.
//!
//! The command's flags, its manual page and `docs/settings.md` all follow from these declarations.

pub mod mesa;
mod outcome;
mod value;

use std::env;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::sync::LazyLock;

pub use outcome::{
    OUTCOMES_VARIABLE, Outcome, VERSION_FILE, claim_file, file_of_frame, folder_of_process, frame_of_file,
};
pub use tilegl_jit::Backend;
pub use value::{FrameSet, Value, backend_name};

/// What there is to tell about one variable.
pub struct Declaration {
    pub name: &'static str,
    /// The flag of `tilegl run` that sets it, followed by the name of its value if it takes one.
    pub flag: Option<&'static str>,
    pub expected: &'static str,
    pub accepts: fn(&std::ffi::OsStr) -> bool,
    /// In Markdown, with a space before each line.
    pub effect: &'static str,
}

impl Declaration {
    pub fn flag_name(&self) -> Option<&'static str> {
        self.flag?.split(' ').next()
    }

    pub fn flag_value(&self) -> Option<&'static str> {
        self.flag?.split(' ').nth(1)
    }
}

macro_rules! settings {
    ($($(#[doc = $doc:literal])* $name:literal $($flag:literal)? => $field:ident: $type:ty = $default:expr;)*) => {
        /// What the environment asked for.
        pub struct Settings {
            $($(#[doc = $doc])* pub $field: $type,)*
        }

        pub const DECLARATIONS: &[Declaration] = &[$(Declaration {
            name: $name,
            flag: <[&str]>::first(&[$($flag)?]).copied(),
            expected: <$type>::EXPECTED,
            accepts: |text| <$type>::parse(text).is_some(),
            effect: concat!($($doc),*),
        },)*];

        fn read_all() -> Settings {
            Settings { $($field: read($name).unwrap_or($default),)* }
        }
    };
}

settings! {
    /// Say on stderr why calls fail, and report likely mistakes that GL does not treat as errors.
    "TILEGL_DEBUG" "debug" => debug: bool = false;
    /// Save frames as PNG files in this folder.
    "TILEGL_CAPTURE" "capture DIR" => capture: Option<PathBuf> = None;
    /// Save only these frames, as in 10,20-30.
    "TILEGL_FRAMES" "frames LIST" => frames: Option<FrameSet> = None;
    /// End the program, with status 0, after this many frames.
    "TILEGL_EXIT_AFTER" "exit-after N" => exit_after: Option<NonZeroU64> = None;
    /// Give the program a clock that advances by a sixtieth of a second for each frame, and a fixed date and process id.
    /// Shaders that store to memory run in a fixed order. The clock needs `tilegl run`.
    "TILEGL_REPEATABLE" "repeatable" => repeatable: bool = false;
    /// Draw the frame rate and a graph of frame times over the picture.
    "TILEGL_HUD" "hud" => hud: bool = false;
    /// Print at exit where the time went, and how much was drawn.
    "TILEGL_STATS" "stats" => stats: bool = false;
    /// Draw on this many threads, the program's own included. With 1, all work happens inside the calls. The default
    /// is the number of CPUs that the affinity mask and the cgroup quota allow.
    "TILEGL_THREADS" => threads: Option<NonZeroUsize> = None;
    /// Run pipeline code on this back end. The default is the best that the CPU has, which also stands in for one that
    /// it lacks. The pictures are the same, but see `TILEGL_EXACT`.
    "TILEGL_BACKEND" => backend: Option<Backend> = None;
    /// Give the same bytes on a CPU without FMA as on any other, which is slower there. Without this, such a CPU rounds
    /// a multiply-add twice. The default is 1 if frames are captured or the run is repeatable, and else 0.
    "TILEGL_EXACT" => exact: Option<bool> = None;
    /// Take the renderer's shortcuts. The pictures are the same either way, so 0 is only for finding faults. The default
    /// is 1.
    "TILEGL_FAST_PATHS" => fast_paths: bool = true;
    /// Leave this many sixtieths of a second between swaps, whatever the program asks for. 0 lifts all pacing.
    "TILEGL_SWAP_INTERVAL" => swap_interval: Option<u32> = None;
    /// Send frames to the X server through shared memory where that works. The default is 1.
    "TILEGL_SHM" => shm: bool = true;
    /// Take on a window's new size only at a swap, a flush of the front buffer or `MakeCurrent`, and not at
    /// `glViewport`, `glXWaitX`, `glXQueryDrawable` or a frame's first draw. That spares round trips to a remote
    /// display. The first frame after a resize then has the old size.
    "TILEGL_LATE_RESIZE" => late_resize: bool = false;
    /// Answer `dlopen` of a GL library with tilegl, when it is preloaded. The default is 1.
    "TILEGL_DLOPEN_HOOK" => dlopen_hook: bool = true;
    /// Treat `GL_CLAMP` as `GL_CLAMP_TO_EDGE`, which removes the seams in some old games.
    "TILEGL_CLAMP_TO_EDGE" => clamp_to_edge: bool = false;
    /// Accept, with a warning, the GLSL that only some drivers take.
    "TILEGL_GLSL_LENIENT" => glsl_lenient: bool = false;
    /// Keep `GL_EXTENSIONS` within this many bytes, for a program that copies it into a buffer. The default is 4096 if the
    /// program asks for no version or one before 3.0, and no limit otherwise.
    "TILEGL_EXTENSIONS_LIMIT" => extensions_limit: Option<u32> = None;
    /// Abort the program at an internal fault of tilegl's, and do not go on with a spoilt frame. The tests set it.
    "TILEGL_ABORT_ON_FAULT" => abort_on_fault: bool = false;
    /// Name generated code for `perf`, in `/tmp/perf-PID.map`.
    "TILEGL_PERF_MAP" => perf_map: bool = false;
    /// Write each job, what it waits for and the time of its tasks to this file, from which `bench/simulate.py` works out
    /// the speed on more cores.
    "TILEGL_JOB_TRACE" => job_trace: Option<PathBuf> = None;
    /// Print the IR of each kernel on stderr as it is compiled, after that of its shader.
    "TILEGL_DUMP_KERNELS" => dump_kernels: bool = false;
    /// Check the IR of each kernel before it is compiled. The tests do.
    "TILEGL_VERIFY_KERNELS" => verify_kernels: bool = cfg!(debug_assertions);
}

impl Settings {
    /// Whether pictures must have the same bytes on every CPU.
    pub fn is_exact(&self) -> bool {
        self.exact.unwrap_or(self.capture.is_some() || self.repeatable)
    }
}

fn read<T: Value>(name: &str) -> Option<T> {
    let text = env::var_os(name).filter(|text| !text.is_empty())?;
    let value = T::parse(&text);
    if value.is_none() {
        tilegl_host::say(format_args!("ignoring {name}={text:?}: it must be {}", T::EXPECTED));
    }
    value
}

/// Whether the program has rights that whoever set the environment may lack, as a setuid one does.
#[allow(unsafe_code)]
fn is_privileged() -> bool {
    // SAFETY: the call has no preconditions.
    unsafe { libc::getauxval(libc::AT_SECURE) != 0 }
}

/// The folder in which `tilegl run` expects the [`Outcome`]s, if it does.
pub fn outcomes_folder() -> Option<PathBuf> {
    read(OUTCOMES_VARIABLE).filter(|_| !is_privileged())
}

pub fn get() -> &'static Settings {
    static SETTINGS: LazyLock<Settings> = LazyLock::new(|| match read_all() {
        settings if is_privileged() => {
            Settings { capture: None, perf_map: false, job_trace: None, exit_after: None, ..settings }
        }
        settings => settings,
    });
    &SETTINGS
}
