//! SPIR-V, as OpenGL 4.6 takes it (appendix C). An entry point of a module becomes the same typed tree as a source in
//! GLSL, and is linked and lowered like one.
//!
//! ```text
//! bytes ─ Module::new ─► words ─ Module::specialize ─► glsl::Unit ─ glsl::link ─► shaders
//! ```
//!
//! A module is not trusted. Every operand is looked up, and every node of the tree passes the checks of GLSL.

mod annotations;
mod atomics;
mod binary;
mod blocks;
mod composites;
mod control;
mod declarations;
mod extended;
mod functions;
mod images;
mod interface;
mod modes;
mod operations;
mod pointers;
mod types;
mod uniforms;
mod values;

use std::sync::Arc;

use rustc_hash::FxHashMap;
use spirv::{Decoration, Op};

use self::annotations::Annotations;
use self::binary::Instruction;
pub use self::binary::Module;
pub use self::modes::EXTENSIONS;
use crate::glsl::tree::{FunctionId, Storage, Unit, Variable, VariableId};
use crate::glsl::{Builder, OUT_OF_MEMORY};
use crate::stack::on_large_stack;
use crate::{Stage, limits};

/// The number by which instructions name a type, a value, a block or a function.
type Id = u32;

/// The error is the message for the info log.
type Result<T = ()> = std::result::Result<T, String>;

/// Why a module was not specialized.
#[derive(Debug, PartialEq, Eq)]
pub enum Refusal {
    NoEntryPoint,
    /// The entry points of that name are all of other stages.
    OtherStage,
    NoConstant(u32),
    /// The module is malformed, or passes a limit. This is the info log.
    Invalid(String),
}

struct Translator<'a, 'b> {
    builder: &'a mut Builder<'b>,
    stage: Stage,
    /// The word at which the current instruction starts, for the log.
    at: usize,
    annotations: Annotations,
    /// The values that the program has given to specialization constants, by their `SpecId`.
    specialized: FxHashMap<u32, u32>,
    /// The id of the extended instructions `GLSL.std.450`.
    glsl_set: Option<Id>,
    /// Whether the entry point has the mode `Xfb`.
    captures: bool,
    types: types::Types,
    /// The constants, and the global variables that have been declared in the unit.
    globals: FxHashMap<Id, values::Value>,
    /// The other global variables. One is declared when it is first used, since it may be another entry point's.
    undeclared: FxHashMap<Id, Instruction<'a>>,
    builtins: FxHashMap<(&'static str, Storage), VariableId>,
    /// The instructions of each function, without its `OpFunctionEnd`.
    sources: FxHashMap<Id, &'a [Instruction<'a>]>,
    functions: FxHashMap<Id, FunctionId>,
    /// The functions that are called, and have no body yet.
    undefined: Vec<Id>,
    body: functions::Body<'a>,
}

impl Translator<'_, '_> {
    fn variable(&mut self, id: VariableId) -> &mut Variable {
        &mut self.builder.unit().variables[id.0]
    }
}

impl Module {
    /// Translates an entry point. The two lists have the `SpecId` and the value of each constant that the program sets.
    pub fn specialize(
        &self,
        stage: Stage,
        name: &[u8],
        [ids, values]: [&[u32]; 2],
    ) -> std::result::Result<Arc<Unit>, Refusal> {
        if self.instructions().any(|it| it.at + it.operands.len() >= limits::MODULE_BYTES / 4) {
            return Err(Refusal::Invalid(format!("error: the module has more than {} bytes\n", limits::MODULE_BYTES)));
        }
        let all: Vec<_> = self.instructions().filter(|it| !it.is_debug()).collect();
        let named: Vec<_> = all.iter().filter(|it| it.op == Some(Op::EntryPoint) && it.text(2).0 == name).collect();
        let entry = named.iter().find(|it| it.word(0) == Ok(modes::execution_model(stage) as u32));
        let entry = **entry.ok_or(if named.is_empty() { Refusal::NoEntryPoint } else { Refusal::OtherStage })?;
        let annotations = Annotations::new(&all);
        let known = annotations.all(Decoration::SpecId);
        if let Some(&missing) = ids.iter().find(|id| !known.contains(id)) {
            return Err(Refusal::NoConstant(missing));
        }
        let translate = |builder: &mut Builder| {
            // Such a tree may be dropped on any thread, so it always gets a stack for that.
            (builder.unit().is_spirv, builder.unit().is_deep) = (true, true);
            let (glsl_set, types, globals, undeclared, builtins, sources, functions, undefined, body) =
                Default::default();
            let specialized = ids.iter().copied().zip(values.iter().copied()).collect();
            #[rustfmt::skip]
            let mut this = Translator {
                builder, stage, at: 0, annotations, specialized, glsl_set, captures: false, types, globals, undeclared,
                builtins, sources, functions, undefined, body,
            };
            this.module(&all, entry).map_err(|problem| format!("error: at word {}: {problem}\n", this.at))
        };
        let unit = on_large_stack(|| Builder::build(stage, translate)).unwrap_or_else(|| Err(OUT_OF_MEMORY.into()));
        unit.map(Arc::new).map_err(Refusal::Invalid)
    }
}
