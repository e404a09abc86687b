//! Code that is built once and copied into many programs, as a shader is into its kernels.
//!
//! A template has branches, loops, functions, scratch memory and tables, as a program has. What differs from one
//! program to the next is an [`External`]: a numbered piece of code, which whoever instantiates the template supplies.
//! The copy goes through the builder, so it is folded, hoisted and cut into phases with the code around it.

use std::fmt;

use crate::builder::{Builder, build_with, push, with};
use crate::control::end_if;
use crate::phases::{slot_address, slot_base, slot_of};
use crate::{Class, I32, Id, Mask, Op, Program, Scalar, Slot, Unary, VECTOR_BYTES, Value};

/// One use of code that the template leaves open. Uses with the same number and operands are shared, and a use whose
/// results lead to nothing is dropped.
#[derive(Clone, Copy)]
pub struct External(Id);

impl External {
    pub fn new(number: u32, operands: &[Id]) -> External {
        External(push(Op::External { number, operands: list(operands), has_effects: false }))
    }

    /// A use that reads or writes memory. It is neither shared, moved nor dropped.
    pub fn with_effects(number: u32, operands: &[Id]) -> External {
        External(push(Op::External { number, operands: list(operands), has_effects: true }))
    }

    fn result<T: Value>(self, index: usize, class: Class) -> T {
        T::from_op(Op::Extract { from: self.0, index: index as u8, class })
    }

    pub fn vector(self, index: usize) -> I32 {
        self.result(index, Class::Vector)
    }

    pub fn mask(self, index: usize) -> Mask {
        self.result(index, Class::Mask)
    }

    pub fn scalar(self, index: usize) -> Scalar {
        self.result(index, Class::Scalar)
    }
}

fn list(values: &[Id]) -> Id {
    values.iter().fold(push(Op::EmptyList), |list, &value| push(Op::Append { list, value }))
}

#[derive(Hash)]
pub struct Template(Program);

impl Template {
    /// Makes a template of the operations that `body` performs. Its results are the values that `body` gives.
    pub fn build(body: impl FnOnce() -> Vec<Id>) -> Template {
        let mut builder = Box::<Builder>::default();
        builder.is_template = true;
        Template(build_with(builder, || _ = push(Op::Yield(list(&body())))))
    }

    pub fn operations(&self) -> usize {
        self.0.ops().len()
    }

    /// The numbers of the externals that lead to a result or an effect.
    pub fn externals(&self) -> impl Iterator<Item = u32> {
        self.0.ops().iter().filter_map(|op| if let Op::External { number, .. } = op { Some(*number) } else { None })
    }

    pub fn suspends(&self) -> bool {
        self.0.suspends()
    }

    /// Whether any lane takes a value from another, as derivatives do.
    pub fn exchanges_lanes(&self) -> bool {
        // A shuffle of two vectors only sorts the words that a gather has loaded.
        let exchanges =
            |op: &Op| matches!(op, Op::Unary(Unary::SwapRows, _)) || matches!(op, Op::Shuffle(a, b, _) if a == b);
        self.0.ops().iter().any(exchanges)
    }

    pub fn verify(&self) -> Result<(), String> {
        self.0.verify_as(true)
    }

    /// Appends a copy to the program that is being built, and gives its results. `supply` builds each external from
    /// its number and its operands, and gives that one's results.
    pub fn instantiate(&self, mut supply: impl FnMut(u32, &[Id]) -> Vec<Id>) -> Vec<Id> {
        let scratch = with(|builder| builder.reserve(self.0.scratch_bytes()));
        let mut copy =
            Instance { template: &self.0, values: Vec::new(), slots: Vec::new(), scratch, scratch_start: None };
        let (mut supplied, mut callers, mut results) = (Vec::new(), Vec::new(), Vec::new());
        // An operation without a value gets this one, which nothing reads.
        let none = Id(u32::MAX);
        for &op in self.0.ops() {
            let mut value = none;
            match op {
                Op::EmptyList | Op::Append { .. } => {}
                Op::External { number, operands, .. } => {
                    // An external's value is where its results start in `supplied`.
                    value = Id(supplied.len() as u32);
                    supplied.extend(supply(number, &copy.list(operands)));
                }
                Op::Extract { from, index, .. } => value = supplied[copy.value(from).index() + usize::from(index)],
                Op::Yield(list) => results = copy.list(list),
                Op::Function => {
                    let (start, caller) = with(Builder::open_function);
                    callers.push(caller);
                    value = start;
                }
                Op::EndFunction => with(|builder| builder.close_function(callers.pop().expect("a function is open"))),
                Op::If(condition) => with(|builder| builder.open(Op::If(copy.value(condition)))),
                Op::Else => with(Builder::open_else),
                Op::EndIf => end_if(),
                Op::Loop => with(|builder| builder.open(Op::Loop)),
                Op::EndLoop => with(Builder::close_loop),
                _ => value = copy.operation(op),
            }
            copy.values.push(value);
        }
        results
    }
}

impl fmt::Display for Template {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What a template's values and memory have become in the program.
struct Instance<'a> {
    template: &'a Program,
    values: Vec<Id>,
    slots: Vec<Option<Slot>>,
    /// Where the template's scratch memory starts in the program's.
    scratch: usize,
    /// The latest value that holds that address.
    scratch_start: Option<Id>,
}

impl Instance<'_> {
    fn value(&self, id: Id) -> Id {
        self.values[id.index()]
    }

    fn list(&self, mut rest: Id) -> Vec<Id> {
        let mut values = Vec::new();
        while let Op::Append { list, value } = self.template.op(rest) {
            values.push(self.value(value));
            rest = list;
        }
        values.reverse();
        values
    }

    fn operation(&mut self, mut op: Op) -> Id {
        match op {
            Op::Constant(index) => return with(|builder| builder.constant(*self.template.constant(index))),
            Op::Table(index) => return with(|builder| builder.table(&self.template.tables()[index as usize])),
            Op::Item => return slot_base(),
            Op::Scratch => {
                with(Builder::pin_phase);
                return *self.scratch_start.insert((Scalar::from_op(Op::Scratch) + self.scratch).id());
            }
            _ => {}
        }
        let original = op;
        op.visit_operands(|operand| *operand = self.value(*operand));
        // An address that counts straight from the start of scratch memory needs no register.
        op.visit_addresses(|address| {
            if Some(address.base) == self.scratch_start && address.offset >= 0 {
                *address = Scalar::from_op(Op::Scratch).at(self.scratch) + address.offset as usize;
            }
        });
        if let Some((number, address)) = slot_of(original).zip(slot_address(&mut op)) {
            self.slots.resize(self.slots.len().max(number + 1), None);
            let slot = self.slots[number].get_or_insert_with(Slot::new);
            address.offset = slot.offset() + address.offset.rem_euclid(VECTOR_BYTES as i32);
        }
        push(op)
    }
}
