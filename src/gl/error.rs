//! GL errors. Each carries its reason, which is formatted only while someone listens.

use super::enums::*;
use super::features::LACKING;
use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};

pub type Result<T = ()> = std::result::Result<T, GlError>;

/// The name of the GL function that is running. The second reference keeps it one word wide.
pub type CommandName = &'static &'static str;

static LISTENING: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Debug)]
pub struct GlError {
    pub code: u32,
    reason: Option<Box<str>>,
}

impl GlError {
    #[cold]
    pub fn new(code: u32, reason: fmt::Arguments) -> Self {
        Self { code, reason: LISTENING.load(Ordering::Relaxed).then(|| reason.to_string().into()) }
    }

    /// What a caught panic is reported as: the one error after which the specification leaves the state undefined.
    #[cold]
    pub fn internal() -> Self {
        Self::new(OUT_OF_MEMORY, format_args!("internal fault"))
    }

    pub fn reason(&self) -> &str {
        self.reason.as_deref().unwrap_or_default()
    }

    /// From now on errors carry their reasons.
    pub fn start_listening() {
        LISTENING.store(true, Ordering::Relaxed);
    }
}

/// Shows an enum by its name.
pub struct Named(pub u32);

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Ok(value) = u16::try_from(self.0 ^ LACKING) {
            return write!(f, "{} (which this context lacks)", Named(value.into()));
        }
        let digits = format!("{:04X}", self.0);
        match ENUM_NAMES.split(' ').find_map(|entry| entry.strip_prefix(&digits)).filter(|_| digits.len() == 4) {
            Some(name) => write!(f, "GL_{name}"),
            None => write!(f, "0x{digits}"),
        }
    }
}

impl From<tilegl_render::OutOfMemory> for GlError {
    fn from(_: tilegl_render::OutOfMemory) -> Self {
        Self::new(OUT_OF_MEMORY, format_args!("the allocation failed"))
    }
}

impl From<std::collections::TryReserveError> for GlError {
    fn from(_: std::collections::TryReserveError) -> Self {
        tilegl_render::OutOfMemory.into()
    }
}

/// The error for an enum that a command does not accept.
#[cold]
pub fn invalid_enum(value: u32) -> GlError {
    gl_error!(INVALID_ENUM, "{} is not accepted here", Named(value))
}

/// A vector whose length the program chose.
pub fn try_vec<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(len)?;
    vector.resize(len, value);
    Ok(vector)
}

macro_rules! gl_error {
    ($code:ident, $($reason:tt)+) => {
        $crate::gl::error::GlError::new($crate::gl::enums::$code, format_args!($($reason)+))
    };
}

/// Returns the error unless the condition holds.
macro_rules! require {
    ($condition:expr, $code:ident, $($reason:tt)+) => {
        match $condition {
            true => {}
            false => return Err(gl_error!($code, $($reason)+)),
        }
    };
}

pub(crate) use {gl_error, require};
