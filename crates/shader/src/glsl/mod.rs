//! GLSL 1.10 and 1.20.
//!
//! ```text
//! source ─ preprocess ─► tokens ─ parse ─► tree ─ link ─► linked stages ─ lower ─► shaders
//!          └────────── compile ─────────┘         └─────────────── link ──────────────┘
//! ```
//!
//! Each module imports only those before it in this list: `diagnostic`, `features`, `preprocess`, `types`, `values`,
//! `builtins`, `tree`, `link`, `lower`, `parse`. The parser comes last since it uses `lower` to evaluate constants.

mod builtins;
mod diagnostic;
mod features;
mod link;
mod lower;
mod parse;
mod preprocess;
mod tree;
mod types;
mod values;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use link::{Attribute, Uniform};
pub use tree::Unit;
pub use types::{Scalar, Type};

use crate::stack::on_large_stack;
use crate::{Executable, Stage, StageCode};

const OUT_OF_MEMORY: &str = "error: out of memory\n";

/// Returns the unit unless there was an error, and the info log.
pub fn compile(stage: Stage, source: &[u8], is_lenient: bool) -> (Option<Arc<Unit>>, String) {
    let attempt = |source: &[u8]| {
        let mut log = diagnostic::Log::new(is_lenient);
        let unit = preprocess::run(stage, source, &mut log).and_then(|source| parse::unit(source, &mut log));
        let unit = unit.map_err(|error| log.error(error)).ok().filter(|_| !log.has_errors());
        (unit.map(Arc::new), log.into_text())
    };
    on_large_stack(|| match attempt(source) {
        // In these versions a backslash continues neither a comment nor a token. On Mesa it does, and shaders lean on it.
        (None, log) => {
            let spliced = preprocess::splice_lines(source).map(|source| attempt(&source));
            spliced.filter(|(unit, _)| unit.is_some()).unwrap_or((None, log))
        }
        compiled => compiled,
    })
    .unwrap_or_else(|| (None, OUT_OF_MEMORY.into()))
}

pub struct Program {
    pub executable: Executable,
    pub attributes: Vec<Attribute>,
    pub uniforms: Vec<Uniform>,
}

/// `locations` are those that `glBindAttribLocation` gave. The error is the info log.
pub fn link(units: &[Arc<Unit>], locations: &BTreeMap<String, usize>) -> Result<Program, String> {
    on_large_stack(|| {
        let link::Linked { stages, layout, attributes } =
            link::link(units, locations).map_err(|problem| format!("error: {problem}\n"))?;
        let lowered =
            |code: link::LinkedStage| StageCode { shader: Arc::new(lower::lower(&code)), samplers: code.samplers };
        let stages = stages.into_iter().map(lowered).collect();
        let executable = Executable { stages, words: layout.words, state: layout.state };
        Ok(Program { executable, attributes, uniforms: layout.uniforms })
    })
    .unwrap_or_else(|| Err(OUT_OF_MEMORY.into()))
}
