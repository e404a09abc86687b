//! Drops the operations that lead to no effect.

use crate::stages::slot_of;
use crate::{Id, Op};

/// The live operations in the given order, numbered by their new places.
pub(crate) fn remove_dead_code(ops: &[Op], order: &[Id], slots: usize) -> Vec<Op> {
    let (live, mut places, mut kept) = (live(ops, slots), vec![Id(u32::MAX); ops.len()], Vec::new());
    for id in order.iter().filter(|id| live[id.index()]) {
        let mut op = ops[id.index()];
        op.visit_operands(|operand| *operand = places[operand.index()]);
        places[id.index()] = Id(kept.len() as u32);
        kept.push(op);
    }
    kept
}

/// Which operations have an effect, or lead to one. A store to a slot or a variable counts only if that is read.
fn live(ops: &[Op], slots: usize) -> Vec<bool> {
    let (mut sets, mut fills) = (vec![Vec::new(); ops.len()], vec![Vec::new(); slots]);
    let mut pending = Vec::new();
    for (index, op) in ops.iter().enumerate() {
        match op {
            Op::Set { variable, .. } => sets[variable.index()].push(index),
            Op::Store { .. } => slot_of(*op).map_or(&mut pending, |slot| &mut fills[slot]).push(index),
            _ if op.is_control() || op.writes_memory() || matches!(op, Op::Yield(_)) => pending.push(index),
            _ => {}
        }
    }
    let mut live = vec![false; ops.len()];
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut live[index], true) {
            ops[index].for_each_operand(|operand| pending.push(operand.index()));
            pending.append(&mut sets[index]);
            slot_of(ops[index]).into_iter().for_each(|slot| pending.append(&mut fills[slot]));
        }
    }
    live
}
