//! The NEON instructions, over virtual registers.

use crate::inst::{Instruction, Mem, Reg};

#[derive(Clone, Copy, Debug)]
pub enum Vector {
    /// `to = code(a, b)`
    Plain {
        code: u32,
        to: Reg,
        a: Reg,
        b: Option<Reg>,
    },
    /// An instruction that also reads its destination, which starts as a copy of `first`.
    Accumulate {
        code: u32,
        to: Reg,
        first: Reg,
        a: Reg,
        b: Reg,
    },
    /// Chooses bit by bit. It has a form that overwrites each of the three operands.
    Select {
        to: Reg,
        mask: Reg,
        yes: Reg,
        no: Reg,
    },
    /// Loads the first 4, 8 or 16 bytes, and clears the rest.
    LoadFirst {
        to: Reg,
        from: Mem,
        bytes: u8,
    },
    /// `row`, with a later piece of 4 or 8 bytes replaced.
    LoadPiece {
        to: Reg,
        row: Reg,
        from: Mem,
        bytes: u8,
        piece: u8,
    },
    LoadSplat {
        to: Reg,
        from: Mem,
    },
}

impl Instruction for Vector {
    fn written(&self) -> Option<Reg> {
        use Vector::*;
        let (Plain { to, .. }
        | Accumulate { to, .. }
        | Select { to, .. }
        | LoadFirst { to, .. }
        | LoadPiece { to, .. }
        | LoadSplat { to, .. }) = *self;
        Some(to)
    }

    fn for_each_read(&self, mut read: impl FnMut(Reg)) {
        match *self {
            Vector::Plain { a, b, .. } => [a].into_iter().chain(b).for_each(read),
            Vector::Accumulate { first: a, a: b, b: c, .. } | Vector::Select { mask: a, yes: b, no: c, .. } => {
                [a, b, c].into_iter().for_each(read)
            }
            Vector::LoadFirst { from, .. } | Vector::LoadSplat { from, .. } => from.for_each_read(read),
            Vector::LoadPiece { row, from, .. } => {
                read(row);
                from.for_each_read(read);
            }
        }
    }

    fn for_each_hint(&self, mut hint: impl FnMut(Reg)) {
        match *self {
            Vector::Accumulate { first, .. } | Vector::LoadPiece { row: first, .. } => hint(first),
            Vector::Select { mask, yes, no, .. } => [no, yes, mask].into_iter().for_each(hint),
            _ => {}
        }
    }

    fn for_each_late_read(&self, read: impl FnMut(Reg)) {
        if let Vector::Accumulate { first, a, b, .. } = *self {
            [a, b].into_iter().filter(|&it| it != first).for_each(read);
        }
    }
}
