//! How a command names the object that it acts on.

pub use ObjectRef::{Bound, ByName};

/// A command and its direct state access form share a handler, and differ only in this argument.
#[derive(Clone, Copy, PartialEq)]
pub enum ObjectRef {
    /// Whichever object is bound to a target.
    Bound(u32),
    ByName(u32),
}

impl ObjectRef {
    /// The error for an object of the wrong kind. A target is a wrong enum, but a name is a wrong operation.
    pub fn wrong_kind(self) -> crate::gl::error::GlError {
        match self {
            Bound(target) => crate::gl::error::invalid_enum(target),
            ByName(name) => crate::gl::error::gl_error!(INVALID_OPERATION, "object {name} is of another kind"),
        }
    }
}
