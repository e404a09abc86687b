//! Turns a linked stage into IR, by running it on values that stand for IR operations.
//!
//! Every call is inlined. A variable is a row of such values, so assigning to it costs nothing, and whatever is
//! constant stays so. All lanes run the same code: `active` holds those for which it counts.

mod control;
mod expressions;
mod loops;
mod operators;
mod places;
mod stages;
mod values;

use tilegl_ir::{Mask, Scalar, Var};
use tilegl_pipeline::shader::{FragmentInputs, Resources, VertexInputs};

pub use self::operators::compare;
use self::places::Store;
pub use self::stages::Linked;
pub use self::values::{Cell, Value};
use super::link::Code;
use super::tree::{Expression, Kind, Words};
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
    code: &'a Code,
    inputs: Inputs<'a>,
    /// The unit whose code is being lowered.
    unit: usize,
    /// By slot. A variable that has a home outside the shader, or is not declared yet, has none.
    stores: Vec<Option<Store>>,
    active: Mask,
    discarded: Mask,
    /// The iterations that are left to all loops together.
    fuel: Var<Scalar>,
    /// How much more code unrolling may add.
    unrolling_budget: usize,
    early_exits: usize,
}

impl<'a> Lowering<'a> {
    fn new(code: &'a Code, inputs: Inputs<'a>) -> Self {
        Self {
            code,
            inputs,
            unit: 0,
            stores: code.slots.iter().map(|_| None).collect(),
            active: true.into(),
            discarded: false.into(),
            fuel: Var::new(limits::LOOP_ITERATIONS.into()),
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
            let value = Lowering::new(&Code::default(), Inputs::None).value(expression);
            words = value.cells.iter().map(|cell| cell.constant()).collect();
        });
    }
    words
}
