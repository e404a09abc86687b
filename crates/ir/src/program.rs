//! A finished program, and the memory that it runs in.

use std::sync::Arc;

use crate::{Class, Id, LANES, Lanes, Op, VECTOR_BYTES};

/// Operations in the order in which they run. Each one's [`Id`] is its place.
#[derive(Hash)]
pub struct Program {
    ops: Vec<Op>,
    classes: Vec<Class>,
    targets: Vec<u32>,
    constants: Vec<Lanes>,
    tables: Vec<Arc<[u32]>>,
    scratch_bytes: usize,
}

impl Program {
    pub(crate) fn new(ops: Vec<Op>, constants: Vec<Lanes>, tables: Vec<Arc<[u32]>>, scratch_bytes: usize) -> Program {
        let mut classes = Vec::with_capacity(ops.len());
        ops.iter().for_each(|op| classes.push(op.class(&classes)));
        Program { targets: targets(&ops), ops, classes, constants, tables, scratch_bytes }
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

    /// The operation after which a jump from this one goes on. For the end of a function, it is the start.
    pub fn target(&self, id: Id) -> Id {
        Id(self.targets[id.index()])
    }

    pub fn constant(&self, index: u32) -> &Lanes {
        &self.constants[index as usize]
    }

    pub fn tables(&self) -> &[Arc<[u32]>] {
        &self.tables
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        let tables: usize = self.tables.iter().map(|table| size_of_val(&**table)).sum();
        size_of_val(&self.ops[..]) + size_of_val(&self.constants[..]) + tables
    }

    /// Whether it has an [`Op::Suspend`].
    pub fn suspends(&self) -> bool {
        self.ops.contains(&Op::Suspend)
    }

    pub fn scratch_bytes(&self) -> usize {
        self.scratch_bytes
    }
}

fn targets(ops: &[Op]) -> Vec<u32> {
    let mut targets = vec![0; ops.len()];
    let (mut branches, mut loops) = (Vec::new(), Vec::new());
    for (index, op) in ops.iter().enumerate() {
        if matches!(op, Op::Else | Op::EndIf | Op::EndFunction) {
            let start = branches.pop().unwrap_or(index);
            (targets[start], targets[index]) = (index as u32, start as u32);
        }
        match op {
            Op::If(_) | Op::Else | Op::Function => branches.push(index),
            Op::Loop => loops.push((index, Vec::new())),
            Op::While(_) => loops.last_mut().into_iter().for_each(|(_, exits)| exits.push(index)),
            Op::EndLoop => {
                let (start, exits) = loops.pop().unwrap_or_default();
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
