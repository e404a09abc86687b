//! Where each value of a program is used, and for how long it is live.

use tilegl_ir::{Access, Binary, Op, Program, Unary};

/// Each list has an entry for every operation.
pub struct Liveness {
    pub uses: Vec<u32>,
    pub last_use: Vec<usize>,
    pub in_loop: Vec<bool>,
    /// Whether it reads a variable that keeps its value for as long as the result is used.
    pub needs_no_copy: Vec<bool>,
    /// Whether it declares a variable that may be read before it is set.
    pub needs_first_value: Vec<bool>,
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
        let mut is_read_late = vec![false; count];
        for (index, op) in program.ops().iter().enumerate().rev() {
            match op {
                Op::Set { variable, .. } => next_set[variable.index()] = index,
                // Such a load may become part of the instruction that uses it, and reads its base only then.
                Op::Load { from, access: Access::Splat | Access::Vector, fixed: true } => {
                    last_use[from.base.index()] = last_use[from.base.index()].max(last_use[index]);
                }
                // A back end may give these two no instruction, and read the operand where the result is used.
                Op::Unary(Unary::SwapRows, a) | Op::Binary(Binary::ShiftLeft32, a, _) => is_read_late[a.index()] = true,
                Op::Get(_) if is_read_late[index] => {}
                Op::Get(variable) => needs_no_copy[index] = last_use[index] <= next_set[variable.index()],
                _ => {}
            }
        }
        Liveness { uses, last_use, in_loop, needs_no_copy, needs_first_value: read_before_set(program.ops()) }
    }
}

fn read_before_set(ops: &[Op]) -> Vec<bool> {
    let (mut is_read, mut is_set) = (vec![false; ops.len()], vec![false; ops.len()]);
    // The variables that are set on every way to here, in order. Each open branch or loop knows how many were at its
    // start, and an `Else` which ones the first arm added.
    let (mut set, mut scopes) = (Vec::<usize>::new(), Vec::<(usize, Vec<usize>)>::new());
    for op in ops {
        match *op {
            Op::Get(variable) => is_read[variable.index()] |= !is_set[variable.index()],
            Op::Set { variable, .. } if !is_set[variable.index()] => {
                is_set[variable.index()] = true;
                set.push(variable.index());
            }
            Op::If(_) | Op::Loop => scopes.push((set.len(), Vec::new())),
            Op::Else | Op::EndIf | Op::EndLoop => {
                let (start, mut in_both) = scopes.pop().expect("a scope is open");
                in_both.retain(|&variable| is_set[variable]);
                let in_this = set.split_off(start);
                in_this.iter().for_each(|&variable| is_set[variable] = false);
                in_both.iter().for_each(|&variable| is_set[variable] = true);
                set.extend(in_both);
                scopes.extend((*op == Op::Else).then_some((start, in_this)));
            }
            _ => {}
        }
    }
    is_read
}
