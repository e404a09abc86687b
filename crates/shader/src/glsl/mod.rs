//! GLSL 1.10 and 1.20.
//!
//! [`compile`] preprocesses one source and, in one more pass, parses and checks it into a typed tree. [`link`] joins
//! the trees and lays out their interfaces. A linked stage becomes IR whenever the pipeline asks for it.

mod builtins;
mod diagnostic;
mod link;
mod lower;
mod parse;
mod preprocess;
mod tree;
mod types;

use std::sync::Arc;

pub use link::{Attribute, Executable, Program, Uniform, link};
pub use tree::Unit;
pub use types::{Scalar, Type};

use crate::{Stage, stack};

/// Returns the unit unless there was an error, and the info log.
pub fn compile(stage: Stage, source: &[u8], is_lenient: bool) -> (Option<Arc<Unit>>, String) {
    let mut log = diagnostic::Log { text: String::new(), is_lenient };
    let unit = stack::roomy(|| parse::unit(stage, preprocess::run(source, &mut log)?, &mut log));
    (unit.map_err(|error| log.error(error)).ok().map(Arc::new), log.text)
}
