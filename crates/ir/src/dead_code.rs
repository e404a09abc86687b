//! Drops the operations that lead to no effect.

use crate::phases::slot_of;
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
    // The stores to each variable and each slot are a linked list: the last of them, and for each the one before.
    let (mut last_set, mut last_fill, mut earlier) = (vec![None; ops.len()], vec![None; slots], vec![None; ops.len()]);
    let mut pending = Vec::new();
    for (index, op) in (0..).zip(ops) {
        match (op, slot_of(*op)) {
            (Op::Set { variable, .. }, _) => earlier[index as usize] = last_set[variable.index()].replace(index),
            (Op::Store { .. }, Some(slot)) => earlier[index as usize] = last_fill[slot].replace(index),
            _ if op.is_control() || op.writes_memory() || matches!(op, Op::Yield(_)) => pending.push(index),
            _ => {}
        }
    }
    let mut live = vec![false; ops.len()];
    while let Some(index) = pending.pop().map(|index: u32| index as usize) {
        if !std::mem::replace(&mut live[index], true) {
            ops[index].for_each_operand(|operand| pending.push(operand.0));
            let fill = slot_of(ops[index]).and_then(|slot| last_fill[slot].take());
            pending.extend([last_set[index], earlier[index], fill].into_iter().flatten());
        }
    }
    live
}
