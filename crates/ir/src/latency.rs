//! Cuts phases where a core would otherwise wait.
//!
//! A core looks only a few dozen operations ahead, so it runs a long chain of dependent ones a step at a time. The
//! model here issues one operation in each cycle. A phase ends when an operation's result would be ready many cycles
//! after its issue, so that the same operation of the next item can fill the wait.

use crate::builder::{Builder, with};
use crate::phases::slot_of;
use crate::{Access, Binary, Id, Op, Unary};

/// The most cycles between an operation's issue and its result before the phase ends.
const LONGEST_LEAD: u32 = 14;
/// Each cut costs memory for what it hands on, so a body of more operations gets no more of them.
const MOST_OPERATIONS: usize = 1 << 14;

#[derive(Default)]
pub(crate) struct LatencyModel {
    pub is_cutting: bool,
    /// The first operation of the open phase, and when each from there on has its result.
    first: usize,
    done: Vec<u32>,
    now: u32,
}

impl LatencyModel {
    pub fn restart(&mut self, first: Id) {
        (self.first, self.now) = (first.index(), 0);
        self.done.clear();
    }
}

/// Says whether phases may end between any two operations of `body`. That needs items which share no memory.
pub fn cutting_freely<T>(is_allowed: bool, body: impl FnOnce() -> T) -> T {
    let set = |is_cutting| with(|builder| std::mem::replace(&mut builder.latency.is_cutting, is_cutting));
    let outer = set(is_allowed);
    let result = body();
    set(outer);
    result
}

impl Op {
    /// The cycle at which its operands are ready, given when each operation from `first` on has its result.
    pub fn operands_ready(self, first: usize, done: &[u32]) -> u32 {
        let mut ready = 0;
        self.for_each_operand(|it| ready = ready.max(it.index().checked_sub(first).map_or(0, |it| done[it])));
        ready
    }

    /// About how many cycles its result takes.
    pub fn latency(self) -> u32 {
        use Binary::{AddF, DivF, Mul32, MulF, SubF};
        match self {
            Op::Unary(Unary::Sqrt, _) => 15,
            Op::Binary(DivF, ..) => 11,
            Op::Gather { .. } => 14,
            // These are the offsets of a gather, which reads them back.
            Op::Store { access: Access::Vector, .. } if slot_of(self).is_some() => 16,
            Op::MulAdd { .. } | Op::Unary(..) | Op::Binary(AddF | SubF | MulF | Mul32, ..) => 4,
            Op::Store { .. } | Op::MaskedStore { .. } | Op::Variable(_) | Op::Get(_) | Op::Set { .. } => 0,
            _ => 1,
        }
    }
}

impl Builder {
    /// Whether the phase should end after this operation.
    pub(crate) fn should_cut(&mut self, last: Id) -> bool {
        if !self.latency.is_cutting || self.phased.is_none() || last.index() > MOST_OPERATIONS {
            return false;
        }
        let mut lead = 0;
        for index in self.latency.first + self.latency.done.len()..=last.index() {
            let (op, is_in_loop) = (self.op(Id(index as u32)), self.is_in_loop(Id(index as u32)));
            let LatencyModel { first, done, now, .. } = &mut self.latency;
            let ready = op.operands_ready(*first, done).max(*now);
            done.push(if is_in_loop { ready + op.latency() } else { 0 });
            *now += u32::from(is_in_loop);
            lead = done[index - *first].saturating_sub(*now);
        }
        lead > LONGEST_LEAD
    }
}
