//! GLSL 1.10 to 4.60, and GLSL ES 1.00 to 3.20.
//!
//! ```text
//! source ─ preprocess ─► tokens ─ parse ─► tree ─ link ─► linked stages ─ lower ─► shaders
//!          └────────── compile ─────────┘         └─────────────── link ──────────────┘
//! ```
//!
//! Each module imports only those before it in this list: `diagnostic`, `extensions`, `features`, `preprocess`, `types`,
//! `layout`, `values`, `builtins`, `tree`, `link`, `lower`, `parse`. The parser comes last since it uses `lower` to
//! evaluate constants.

mod builtins;
mod diagnostic;
mod extensions;
mod features;
pub(crate) mod layout;
mod link;
mod lower;
mod parse;
mod preprocess;
pub(crate) mod tree;
pub(crate) mod types;
mod values;

use std::sync::Arc;

pub use extensions::Support;
pub use link::{
    Block, BlockMember, Capture, CaptureBuffer, InterfaceVariable, OpenInterface, Reflection, Request, StageSet,
    Subroutine, Subroutines, Uniform, UniformList, UniformLocation,
};
pub(crate) use parse::Builder;
pub use tree::Unit;
pub use types::{Scalar, Type};

use crate::stack::on_large_stack;
use crate::{Executable, Stage};

pub(crate) const OUT_OF_MEMORY: &str = "error: out of memory\n";

/// Returns the unit unless there was an error, and the info log.
pub fn compile(stage: Stage, source: &[u8], support: Support, is_lenient: bool) -> (Option<Arc<Unit>>, String) {
    // Also tells whether the source's language has continued lines.
    let attempt = |source: &[u8]| {
        let mut log = diagnostic::Log::new(is_lenient);
        let source = preprocess::run(stage, support, source, &mut log);
        let continues_lines = source.as_ref().is_ok_and(|it| it.language.has(features::Feature::LineContinuation));
        let unit = source.and_then(|source| parse::unit(source, &mut log));
        let unit = unit.map_err(|error| log.error(error)).ok().filter(|_| !log.has_errors());
        ((unit.map(Arc::new), log.into_text()), continues_lines)
    };
    on_large_stack(|| {
        let Some(spliced) = preprocess::splice_lines(source) else { return attempt(source).0 };
        let (joined, continues_lines) = attempt(&spliced);
        if continues_lines {
            return joined;
        }
        // In the other versions a backslash continues neither a comment nor a token. On Mesa it does, and shaders lean
        // on it.
        let (plain, _) = attempt(source);
        if plain.0.is_none() && joined.0.is_some() { joined } else { plain }
    })
    .unwrap_or_else(|| (None, OUT_OF_MEMORY.into()))
}

pub struct Program {
    pub executable: Executable,
    pub reflection: Reflection,
}

/// The error is the info log.
pub fn link(units: &[Arc<Unit>], request: &Request) -> Result<Program, String> {
    on_large_stack(|| {
        let link::Linked { stages, words, state, reflection } =
            link::link(units, request).map_err(|problem| format!("error: {problem}\n"))?;
        let stages = stages.into_iter().map(lower::lower).collect();
        Ok(Program { executable: Executable { stages, words, state }, reflection })
    })
    .unwrap_or_else(|| Err(OUT_OF_MEMORY.into()))
}
