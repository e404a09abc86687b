//! A finished program, and the memory that it runs in.

use crate::stages::{Items, place_slots, slot_of};
use crate::{Class, Id, LANES, Lanes, Op, VECTOR_BYTES};

/// Operations in the order in which they run. Each one's [`Id`] is its place.
pub struct Program {
    ops: Vec<Op>,
    classes: Vec<Class>,
    targets: Vec<u32>,
    constants: Vec<Lanes>,
    scratch_bytes: usize,
}

impl Program {
    pub(crate) fn new(
        ops: &[Op],
        order: &[Id],
        constants: Vec<Lanes>,
        scratch_bytes: usize,
        slots: &[Items],
    ) -> Program {
        let live = live(ops, slots.len());
        let mut places = vec![Id(u32::MAX); ops.len()];
        let mut program = Program { ops: vec![], classes: vec![], targets: vec![], constants, scratch_bytes };
        for id in order.iter().filter(|id| live[id.index()]) {
            let mut op = ops[id.index()];
            op.visit_operands(|operand| *operand = places[operand.index()]);
            places[id.index()] = Id(program.ops.len() as u32);
            program.classes.push(op.class(&program.classes));
            program.ops.push(op);
        }
        place_slots(&mut program.ops, slots, &mut program.scratch_bytes);
        program.targets = targets(&program.ops);
        program
    }

    pub fn ops(&self) -> &[Op] {
        &self.ops
    }

    pub fn op(&self, id: Id) -> Op {
        self.ops[id.index()]
    }

    pub fn ids(&self) -> impl Iterator<Item = Id> + use<> {
        (0..self.ops.len() as u32).map(Id)
    }

    pub fn class(&self, id: Id) -> Class {
        self.classes[id.index()]
    }

    /// The operation after which a jump from this one goes on.
    pub fn target(&self, id: Id) -> Id {
        Id(self.targets[id.index()])
    }

    pub fn constant(&self, index: u32) -> &Lanes {
        &self.constants[index as usize]
    }

    pub fn scratch_bytes(&self) -> usize {
        self.scratch_bytes
    }
}

/// Which operations have an effect, or lead to one.
fn live(ops: &[Op], slots: usize) -> Vec<bool> {
    let (mut sets, mut fills) = (vec![Vec::new(); ops.len()], vec![Vec::new(); slots]);
    let mut pending = Vec::new();
    for (index, op) in ops.iter().enumerate() {
        match op {
            Op::Set { variable, .. } => sets[variable.index()].push(index),
            Op::Store { .. } => slot_of(*op).map_or(&mut pending, |slot| &mut fills[slot]).push(index),
            _ if op.is_control() => pending.push(index),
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

fn targets(ops: &[Op]) -> Vec<u32> {
    let mut targets = vec![0; ops.len()];
    let (mut branches, mut loops) = (Vec::new(), Vec::new());
    for (index, op) in ops.iter().enumerate() {
        if matches!(op, Op::Else | Op::EndIf) {
            targets[branches.pop().unwrap_or(index)] = index as u32;
        }
        match op {
            Op::If(_) | Op::Else => branches.push(index),
            Op::Loop => loops.push((index, Vec::new())),
            Op::While(_) => loops.last_mut().expect("a loop is open").1.push(index),
            Op::EndLoop => {
                let (start, exits) = loops.pop().expect("a loop is open");
                targets[index] = start as u32;
                exits.into_iter().for_each(|exit| targets[exit] = index as u32);
            }
            _ => {}
        }
    }
    targets
}

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Aligned(Lanes);

/// Scratch memory and room for values. One serves any number of programs, one at a time.
#[derive(Default)]
pub struct Frame {
    slots: Vec<Aligned>,
}

impl Frame {
    /// The start of at least `bytes` bytes, aligned for vectors.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> *mut u8 {
        if self.slots.len() * VECTOR_BYTES < bytes {
            self.slots.resize(bytes.div_ceil(VECTOR_BYTES), Aligned([0; LANES]));
        }
        self.slots.as_mut_ptr().cast()
    }
}
