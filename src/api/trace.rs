//! Keeps the arguments of the running call while `TILEGL_DEBUG` is on, so that an error can show them.

use super::current;
use crate::gl::error::CommandName;
use crate::gl::{Argument, Features};

/// The slow start of an entry point. Returns the current context's features, if they include the command `number`.
#[cold]
#[inline(never)]
pub fn call(name: CommandName, number: usize, arguments: &[Argument]) -> Option<&'static Features> {
    let features = current::with(|gl| {
        if crate::settings::get().debug {
            gl.remember_call(name, arguments);
        }
        gl.features()
    });
    features.filter(|features| features.has_command(number))
}
