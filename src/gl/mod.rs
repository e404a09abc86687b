//! The OpenGL state machine.

mod context;
pub mod drawable;
pub mod error;

pub use context::{Context, ContextOptions, Profile, ShareGroup};

/// The registry's constants, without their `GL_` prefix.
#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
}

/// What nearly every handler needs.
pub(crate) mod prelude {
    pub use super::Context;
    pub(crate) use super::error::*;

    pub trait Outcome: Sized {
        fn outcome(self) -> Result<Self> {
            Ok(self)
        }
    }
    impl Outcome for u32 {}
}
