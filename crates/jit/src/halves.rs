//! The order in which AVX2 runs the two halves of each vector.
//!
//! The halves must meet at a branch, and where a scalar depends on both. In a stretch between two such points they
//! take turns if the registers suffice, and then share what is the same in both. Otherwise all of the first half
//! comes before all of the second, so that each has every register to itself.

use std::ops::Range;

use tilegl_ir::{Access, Class, Id, LANES, Op, Program};

use crate::facts::Facts;

/// The most vectors that may be alive at once while the halves take turns.
const CROWD: usize = 15;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// The first half, which stands for the second too until that is made.
    Both,
    Second,
}

pub fn order(program: &Program, facts: &Facts) -> Vec<(Id, Part)> {
    let ids: Vec<Id> = program.ids().collect();
    let alike = alike(program);
    let mut order = Vec::with_capacity(2 * ids.len());
    for stretch in stretches(program) {
        let takes_turns = most_alive(program, facts, &alike, &ids[stretch.clone()]) <= CROWD;
        let has_second = |id: &&Id| {
            let is_single = program.class(**id) == Class::Scalar
                || matches!(program.op(**id), Op::Store { access: Access::Row, .. });
            // Inside a loop, making a value again is cheaper than keeping it for the whole of a half.
            let is_remade = facts.in_loop[id.index()] && !matches!(program.op(**id), Op::Load { fixed: false, .. });
            !is_single && (!alike[id.index()] || !takes_turns && is_remade)
        };
        for turn in ids[stretch.clone()].chunks(if takes_turns { 1 } else { stretch.len() }) {
            order.extend(turn.iter().map(|&id| (id, Part::Both)));
            order.extend(turn.iter().filter(has_second).map(|&id| (id, Part::Second)));
        }
    }
    order
}

fn stretches(program: &Program) -> Vec<Range<usize>> {
    let (mut stretches, mut start, mut has_stored) = (Vec::new(), 0, false);
    for id in program.ids() {
        let (op, is_scalar) = (program.op(id), program.class(id) == Class::Scalar);
        let meets = match op {
            Op::MaskToBits(_) | Op::Store { access: Access::Row, .. } => true,
            Op::Store { .. } | Op::Set { .. } => is_scalar,
            Op::Load { access, fixed: false, .. } => access != Access::Vector && has_stored,
            _ => op.is_control(),
        };
        if meets && id.index() > start {
            stretches.push(start..id.index());
            (start, has_stored) = (id.index(), false);
        }
        has_stored |= matches!(op, Op::Store { access: Access::Vector, .. });
    }
    stretches.extend((start < program.ops().len()).then_some(start..program.ops().len()));
    stretches
}

/// Whether the halves of each value are known to be equal.
fn alike(program: &Program) -> Vec<bool> {
    let mut alike: Vec<bool> = Vec::with_capacity(program.ops().len());
    for &op in program.ops() {
        alike.push(match op {
            Op::Constant(index) => program.constant(index)[..LANES / 2] == program.constant(index)[LANES / 2..],
            Op::MaskConstant(bits) => bits >> 8 == bits & 0xFF,
            Op::Load { access, .. } => access == Access::Splat,
            Op::Splat(_) => true,
            Op::MaskFromBits(_)
            | Op::Gather { .. }
            | Op::Store { .. }
            | Op::Variable(_)
            | Op::Get(_)
            | Op::Set { .. } => false,
            op => {
                let mut all = true;
                op.for_each_operand(|operand| all &= alike[operand.index()]);
                all
            }
        });
    }
    alike
}

/// The registers that the values made in a stretch need, if the halves take turns.
fn most_alive(program: &Program, facts: &Facts, alike: &[bool], ids: &[Id]) -> usize {
    let stretch = ids[0].index()..ids[0].index() + ids.len();
    let mut freed = vec![0; stretch.len()];
    let (mut alive, mut most) = (0, 0);
    for &id in ids {
        alive -= freed[id.index() - stretch.start];
        // What outlives the stretch costs the same in either order.
        let last_use = facts.last_use[id.index()];
        if program.class(id) != Class::Scalar && stretch.contains(&last_use) && last_use > id.index() {
            let registers = if alike[id.index()] { 1 } else { 2 };
            freed[last_use - stretch.start] += registers;
            alive += registers;
            most = most.max(alive);
        }
    }
    most
}
