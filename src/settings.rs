//! The `TILEGL_*` environment variables. Each is declared here once and read once, at first use.

use std::env;
use std::ffi::CStr;
use std::io::Write;
use std::num::NonZeroUsize;

use once_cell::sync::Lazy;
use tilegl_render::Backend;

/// A type that a variable's text can hold.
trait Value: Sized {
    /// Completes "it must be ..." in the complaint about a bad value.
    const EXPECTED: &str;

    fn parse(text: &str) -> Option<Self>;
}

impl Value for bool {
    const EXPECTED: &str = "0 or 1";

    fn parse(text: &str) -> Option<Self> {
        ["0", "1"].iter().position(|&digit| digit == text).map(|value| value == 1)
    }
}

macro_rules! parsed_values {
    ($($type:ty => $expected:literal,)*) => {$(
        impl Value for $type {
            const EXPECTED: &str = $expected;

            fn parse(text: &str) -> Option<Self> {
                text.parse().ok()
            }
        }
    )*};
}

parsed_values! {
    u32 => "a whole number",
    NonZeroUsize => "a whole number above 0",
}

impl Value for Backend {
    const EXPECTED: &str = "avx512, avx2 or interpreter";

    fn parse(text: &str) -> Option<Self> {
        let backends = [Self::Avx512, Self::Avx2, Self::Interpreter];
        backends.into_iter().find(|&backend| backend_name(backend).to_bytes() == text.as_bytes())
    }
}

pub fn backend_name(backend: Backend) -> &'static CStr {
    match backend {
        Backend::Avx512 => c"avx512",
        Backend::Avx2 => c"avx2",
        Backend::Interpreter => c"interpreter",
    }
}

impl<T: Value> Value for Option<T> {
    const EXPECTED: &str = T::EXPECTED;

    fn parse(text: &str) -> Option<Self> {
        T::parse(text).map(Some)
    }
}

fn read<T: Value>(name: &str) -> Option<T> {
    let text = env::var_os(name).filter(|text| !text.is_empty())?;
    let value = text.to_str().and_then(T::parse);
    if value.is_none() {
        // `eprintln!` would panic in a program whose stderr is gone.
        let _ = writeln!(std::io::stderr(), "tilegl: ignoring {name}={text:?}: it must be {}", T::EXPECTED);
    }
    value
}

macro_rules! settings {
    ($($(#[$doc:meta])* $name:literal => $field:ident: $type:ty = $default:expr;)*) => {
        /// What the environment asked for.
        pub struct Settings {
            $($(#[$doc])* pub $field: $type,)*
        }

        static SETTINGS: Lazy<Settings> = Lazy::new(|| Settings { $($field: read($name).unwrap_or($default),)* });
    };
}

settings! {
    /// How many threads render, the program's own included.
    "TILEGL_THREADS" => threads: Option<NonZeroUsize> = None;
    /// The most capable back end to use.
    "TILEGL_BACKEND" => backend: Option<Backend> = None;
    /// Whether to name generated code for `perf`.
    "TILEGL_PERF_MAP" => perf_map: bool = false;
    /// Overrides the swap interval that the program asks for; 0 lifts all pacing.
    "TILEGL_SWAP_INTERVAL" => swap_interval: Option<u32> = None;
    /// Whether frames may reach the X server through shared memory.
    "TILEGL_SHM" => shm: bool = true;
    /// Whether `dlopen` of a GL library by name gives tilegl.
    "TILEGL_DLOPEN_HOOK" => dlopen_hook: bool = true;
    /// Whether to say on stderr why a call failed.
    "TILEGL_DEBUG" => debug: bool = false;
    /// Whether `GL_CLAMP` means `GL_CLAMP_TO_EDGE`, as on the drivers that some old games were tested with.
    "TILEGL_CLAMP_TO_EDGE" => clamp_to_edge: bool = false;
    /// The most bytes of `GL_EXTENSIONS`, for programs that copy it into a small buffer.
    "TILEGL_EXTENSIONS_LIMIT" => extensions_limit: Option<u32> = None;
}

pub fn get() -> &'static Settings {
    &SETTINGS
}
