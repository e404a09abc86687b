//! Turns a linked stage into a stored shader, by running it on values that stand for IR operations.
//!
//! A small variable is a row of such values, so assigning to it costs nothing, and whatever is constant stays so. All
//! lanes run the same code: `active` holds those for which it counts.

mod calls;
mod control;
mod expressions;
mod loops;
mod memory;
mod places;
mod stages;

use rustc_hash::FxHashMap;
use tilegl_ir::{Mask, Scalar, Var};
use tilegl_pipeline::shader::Interface;

use self::places::Store;
pub use self::stages::lower;
use super::link::{Callee, LinkedStage};
use super::tree::{Expression, Kind, Words};
use super::values::{Component, Value};

struct Lowering<'a> {
    code: &'a LinkedStage,
    interface: &'a mut Interface,
    /// The unit whose code is being lowered.
    unit: usize,
    /// By symbol. A variable that lies outside the shader, or is not declared yet, has none.
    stores: Vec<Option<Store>>,
    active: Mask,
    discarded: Mask,
    /// The lanes whose results anyone looks at.
    live: Mask,
    /// The iterations that are left to all loops together.
    budget: Var<Scalar>,
    has_real_loops: bool,
    /// How many of those enclose the code that is being lowered.
    open_loops: usize,
    /// The functions that have been made for real calls.
    subroutines: FxHashMap<Callee, calls::Subroutine>,
    /// How much more code unrolling may add.
    unrolling_budget: usize,
    early_exits: usize,
}

impl<'a> Lowering<'a> {
    fn new(code: &'a LinkedStage, interface: &'a mut Interface) -> Self {
        Self {
            code,
            unit: 0,
            stores: code.symbols.iter().map(|_| None).collect(),
            active: true.into(),
            discarded: false.into(),
            live: true.into(),
            budget: Var::new(interface.loop_budget()),
            has_real_loops: false,
            open_loops: 0,
            subroutines: FxHashMap::default(),
            unrolling_budget: loops::UNROLLING_BUDGET,
            early_exits: control::EARLY_EXITS,
            interface,
        }
    }

    /// The active lanes that someone will look at.
    fn needed(&self) -> Mask {
        self.active & self.live
    }
}

/// The value of a constant expression. The IR builder folds it, so it is just what the shader would compute.
pub fn evaluate(expression: &Expression) -> Option<Words> {
    if let Kind::Constant(words) = &expression.kind {
        return Some(words.clone());
    }
    let mut words = None;
    if expression.is_constant {
        tilegl_ir::build(|| {
            let value = Lowering::new(&LinkedStage::default(), &mut Interface::default()).value(expression);
            words = value.components.iter().map(|component| component.constant()).collect();
        });
    }
    words
}
