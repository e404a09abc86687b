//! Branches, loops, and the variables that carry values through them. A branch is taken by all lanes or by none.

use std::marker::PhantomData;

use crate::builder::{Builder, push, with};
use crate::{Access, I32, Id, LANES, Mask, Op, Scalar};

/// A typed handle on the result of an operation.
pub trait Value: Copy {
    fn id(self) -> Id;
    fn from_id(id: Id) -> Self;

    /// Appends an operation that gives a value of this type.
    fn from_op(op: Op) -> Self {
        Self::from_id(push(op))
    }
}

/// A value that can be assigned. It lasts to the end of the branch or loop that it was made in.
#[derive(Clone, Copy, Debug)]
pub struct Var<T>(Id, PhantomData<T>);

impl<T: Value> Var<T> {
    pub fn new(value: T) -> Var<T> {
        Var(push(Op::Variable(value.id())), PhantomData)
    }

    pub(crate) fn id(self) -> Id {
        self.0
    }

    pub fn get(self) -> T {
        T::from_op(Op::Get(self.0))
    }

    /// Assigns every lane.
    pub fn set(self, value: T) {
        push(Op::Set { variable: self.0, value: value.id() });
    }
}

pub fn when(condition: Scalar, then: impl FnOnce()) {
    match condition.as_constant() {
        Some(0) => {}
        Some(_) => then(),
        None => {
            with(|builder| builder.open(Op::If(condition.id())));
            then();
            end_if();
        }
    }
}

/// Calls `arm` with true for the code that runs if the condition holds, and with false for the other.
pub fn either(condition: Scalar, mut arm: impl FnMut(bool)) {
    if let Some(constant) = condition.as_constant() {
        return arm(constant != 0);
    }
    with(|builder| builder.open(Op::If(condition.id())));
    arm(true);
    with(Builder::open_else);
    arm(false);
    end_if();
}

pub(crate) fn end_if() {
    with(|builder| {
        builder.leave_scope();
        builder.push(Op::EndIf);
    });
}

/// Code that is made once, and called from any number of places.
#[derive(Clone, Copy, Debug)]
pub struct Function(Id);

impl Function {
    /// `body` may use no value from outside it, so arguments and results pass through [`Scratch`](crate::Scratch)
    /// memory. It can call only functions that are finished, which rules out recursion.
    pub fn new(body: impl FnOnce()) -> Function {
        let (start, caller) = with(Builder::open_function);
        body();
        with(|builder| builder.close_function(caller));
        Function(start)
    }

    pub fn call(self) {
        push(Op::Call(self.0));
    }
}

/// The innermost loop.
pub struct Loop(());

impl Loop {
    /// Leaves the loop unless the condition holds. It may stand in a branch, but not in an inner loop.
    pub fn go_on_if(&self, condition: Scalar) {
        push(Op::While(condition.id()));
    }
}

/// Runs `body` until it leaves.
pub fn repeat(body: impl FnOnce(&Loop)) {
    with(|builder| builder.open(Op::Loop));
    body(&Loop(()));
    with(|builder| builder.close_loop());
}

/// Runs `body` for `start`, `start + step` and so on, up to but without `end`, which must be one of them.
pub fn for_range(start: Scalar, end: Scalar, step: usize, body: impl FnOnce(Scalar)) {
    when(end - start, || {
        let cursor = Var::new(start);
        repeat(|this| {
            let current = cursor.get();
            body(current);
            let next = current + step;
            cursor.set(next);
            this.go_on_if(end - next);
        });
    });
}

/// Calls `arm` with the value of the `active` lanes for the code that runs if they all agree, and with `None` for the
/// other. If no lane is active, the value is that of the last.
pub fn if_lanes_agree(values: I32, active: Mask, mut arm: impl FnMut(Option<Scalar>)) {
    let lane = values.stored().indexed((active.bits() | 1 << (LANES - 1)).trailing_zeros() << 2);
    let (value, others) = (Scalar::load(Access::U32, lane), active & !values.equal(I32::load_word(lane)));
    either(others.bits(), |differ| arm((!differ).then_some(value)));
}

/// Runs `body` once for each value that the `active` lanes hold, with that value (unsigned) and the lanes that hold it.
/// This is how lanes index an array, or choose an image, each for itself: mostly they agree, and it runs once.
pub fn for_each_distinct(values: I32, active: Mask, body: impl FnOnce(Scalar, Mask)) {
    let stored = values.stored();
    let bits = active.bits();
    when(bits, || {
        let remaining = Var::new(bits);
        repeat(|this| {
            let waiting = remaining.get();
            let lane = stored.indexed(waiting.trailing_zeros() << 2);
            let (value, same) = (Scalar::load(Access::U32, lane), values.equal(I32::load_word(lane)) & active);
            let rest = waiting - same.bits();
            remaining.set(rest);
            body(value, same);
            this.go_on_if(rest);
        });
    });
}

/// Returns to whoever runs the program, who may then resume it. All values are kept.
pub fn suspend() {
    push(Op::Suspend);
}
