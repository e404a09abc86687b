//! Where each value of a program is used, and for how long it is live.

use tilegl_ir::{Access, Op, Program};

/// Each list has an entry for every operation.
pub struct Liveness {
    pub uses: Vec<u32>,
    pub last_use: Vec<usize>,
    pub in_loop: Vec<bool>,
    /// Whether it reads a variable that keeps its value for as long as the result is used.
    pub needs_no_copy: Vec<bool>,
}

impl Liveness {
    pub fn new(program: &Program) -> Liveness {
        let count = program.ops().len();
        let (mut uses, mut last_use, mut in_loop) = (vec![0; count], vec![0; count], Vec::with_capacity(count));
        // The start of each open loop, with the older values that it is the outermost to use.
        let mut loops: Vec<(usize, Vec<usize>)> = Vec::new();
        for (index, op) in program.ops().iter().enumerate() {
            in_loop.push(!loops.is_empty());
            op.for_each_operand(|operand| {
                (uses[operand.index()], last_use[operand.index()]) = (uses[operand.index()] + 1, index);
                if let Some((_, carried)) = loops.iter_mut().find(|(start, _)| *start > operand.index()) {
                    carried.push(operand.index());
                }
            });
            match op {
                Op::Loop => loops.push((index, Vec::new())),
                Op::EndLoop => {
                    loops.pop().into_iter().flat_map(|(_, carried)| carried).for_each(|id| last_use[id] = index)
                }
                _ => {}
            }
        }

        let (mut next_set, mut needs_no_copy) = (vec![usize::MAX; count], vec![false; count]);
        for (index, op) in program.ops().iter().enumerate().rev() {
            match op {
                Op::Set { variable, .. } => next_set[variable.index()] = index,
                // Such a load may become part of the instruction that uses it, and reads its base only then.
                Op::Load { from, access: Access::Splat | Access::Vector, fixed: true } => {
                    last_use[from.base.index()] = last_use[from.base.index()].max(last_use[index]);
                }
                Op::Get(variable) => needs_no_copy[index] = last_use[index] <= next_set[variable.index()],
                _ => {}
            }
        }
        Liveness { uses, last_use, in_loop, needs_no_copy }
    }
}
