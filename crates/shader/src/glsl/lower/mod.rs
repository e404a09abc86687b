//! Turns a linked stage into a stored shader, by running it on values that stand for IR operations.
//!
//! A small variable is a row of such values, so assigning to it costs nothing, and whatever is constant stays so. All
//! lanes run the same code: `active` holds those for which it counts.

mod buffers;
mod calls;
mod control;
mod expressions;
mod inputs;
mod intrinsics;
mod loops;
mod memory;
mod outputs;
mod places;
mod stages;

use rustc_hash::FxHashMap;
use tilegl_ir::{I32, Mask, Scalar, Var, is_splat, when};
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
    /// The lanes that are invocations, if the stage needs to know. The others may change no memory.
    real: Mask,
    /// The iterations that are left to all loops together.
    budget: Var<Scalar>,
    has_real_loops: bool,
    /// How many of those enclose the code that is being lowered.
    open_loops: usize,
    /// The functions that have been made for real calls.
    functions: FxHashMap<Callee, calls::OutOfLine>,
    /// How much more code unrolling may add.
    unrolling_budget: usize,
    early_exits: usize,
    /// The slots of the vertices that a geometry shader emits.
    emitted_slots: Vec<usize>,
    /// A bit for each of the stage's textures that the code so far looks up.
    reached_samplers: u32,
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
            real: true.into(),
            budget: Var::new(interface.loop_budget()),
            has_real_loops: false,
            open_loops: 0,
            functions: FxHashMap::default(),
            unrolling_budget: loops::UNROLLING_BUDGET,
            early_exits: control::EARLY_EXITS,
            emitted_slots: Vec::new(),
            reached_samplers: 0,
            interface,
        }
    }

    /// The active lanes that someone will look at.
    fn needed(&self) -> Mask {
        self.active & self.live
    }

    /// The active lanes whose side effects count.
    fn effective(&self) -> Mask {
        self.active & self.real & !self.discarded
    }

    /// Runs `access` for the candidate that each of the `lanes` chooses, and gives the `size` words of its result. A
    /// candidate comes with the value of the selector that chooses it. A lane that chooses none gets zeroes.
    fn choose_among(
        &mut self,
        (selector, lanes): (I32, Mask),
        candidates: impl IntoIterator<Item = (usize, usize)>,
        size: usize,
        mut access: impl FnMut(&mut Self, usize, Mask) -> Vec<I32>,
    ) -> Vec<I32> {
        let zeroes = vec![I32::from(0); size];
        if let Some(constant) = selector.as_constant() {
            let chosen = candidates.into_iter().find(|&(value, _)| value == constant as usize);
            return chosen.map_or(zeroes, |(_, candidate)| access(self, candidate, lanes));
        }
        let result: Vec<_> = zeroes.into_iter().map(Var::new).collect();
        for (value, candidate) in candidates {
            let is_chosen = selector.equal(value as i32);
            // What all lanes choose is read for all of them, so that the result is the same in each.
            let reached = if is_splat(selector) { is_chosen } else { lanes & is_chosen };
            when(reached.bits(), || {
                let words = access(self, candidate, lanes & is_chosen);
                result.iter().zip(words).for_each(|(sum, word)| sum.set(reached.select(word, sum.get())))
            });
        }
        result.into_iter().map(Var::get).collect()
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
