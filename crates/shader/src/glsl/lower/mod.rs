//! Turns a linked stage into IR, by running it on values that stand for IR operations.
//!
//! Every call is inlined. A variable is a row of such values, so assigning to it costs nothing, and whatever is
//! constant stays so. All lanes run the same code: `active` holds those for which it counts.

mod control;
mod expressions;
mod loops;
mod places;
mod stages;

use tilegl_ir::{Mask, Scalar, Var};
use tilegl_pipeline::shader::{FragmentInputs, Resources, VertexInputs};

use self::places::Store;
pub use self::stages::Linked;
use super::link::LinkedStage;
use super::tree::{Expression, Kind, Words};
use super::values::{Component, Value};
use crate::limits;

enum Inputs<'a> {
    Vertex(&'a mut dyn VertexInputs),
    Fragment(&'a mut dyn FragmentInputs),
    /// A constant expression has no inputs.
    None,
}

impl Inputs<'_> {
    fn resources(&mut self) -> &mut dyn Resources {
        match self {
            Self::Vertex(inputs) => *inputs,
            Self::Fragment(inputs) => *inputs,
            Self::None => unreachable!("a constant expression reads no uniform and no texture"),
        }
    }
}

struct Lowering<'a> {
    code: &'a LinkedStage,
    inputs: Inputs<'a>,
    /// The unit whose code is being lowered.
    unit: usize,
    /// By symbol. A variable that has a location outside the shader, or is not declared yet, has none.
    stores: Vec<Option<Store>>,
    active: Mask,
    discarded: Mask,
    /// The iterations that are left to all loops together.
    budget: Var<Scalar>,
    /// How much more code unrolling may add.
    unrolling_budget: usize,
    early_exits: usize,
}

impl<'a> Lowering<'a> {
    fn new(code: &'a LinkedStage, inputs: Inputs<'a>) -> Self {
        Self {
            code,
            inputs,
            unit: 0,
            stores: code.symbols.iter().map(|_| None).collect(),
            active: true.into(),
            discarded: false.into(),
            budget: Var::new(limits::LOOP_ITERATIONS.into()),
            unrolling_budget: loops::UNROLLING_BUDGET,
            early_exits: control::EARLY_EXITS,
        }
    }

    /// The active lanes that someone will look at.
    fn needed(&mut self) -> Mask {
        if let Inputs::Fragment(inputs) = &mut self.inputs { self.active & inputs.live() } else { self.active }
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
            let value = Lowering::new(&LinkedStage::default(), Inputs::None).value(expression);
            words = value.components.iter().map(|component| component.constant()).collect();
        });
    }
    words
}
