//! The x86 instructions on vectors and masks, over virtual registers.

use super::codes::{Code, Length};
use crate::inst::{Instruction, Mem, Reg};

#[derive(Clone, Copy, Debug)]
pub enum Operand {
    Reg(Reg),
    Mem(Mem),
    /// One word of memory in every lane.
    Broadcast(Mem),
}

impl Operand {
    fn reg(self) -> Option<Reg> {
        if let Operand::Reg(reg) = self { Some(reg) } else { None }
    }

    fn for_each_read(self, mut read: impl FnMut(Reg)) {
        match self {
            Operand::Reg(reg) => read(reg),
            Operand::Mem(mem) | Operand::Broadcast(mem) => mem.for_each_read(read),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Extra {
    None,
    Immediate(u8),
    /// What a blend chooses by.
    Selector(Reg),
}

impl From<Option<u8>> for Extra {
    fn from(immediate: Option<u8>) -> Extra {
        immediate.map_or(Extra::None, Extra::Immediate)
    }
}

/// `to = code(a, b)`. Under SSE, `to` is first made a copy of `a`.
#[derive(Clone, Copy, Debug)]
pub struct Coded {
    pub code: Code,
    pub length: Length,
    pub to: Reg,
    pub a: Option<Reg>,
    pub b: Operand,
    pub extra: Extra,
    pub commutes: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Vector {
    Coded(Coded),
    MulAdd { to: Reg, a: Reg, b: Operand, c: Operand, negate: bool, doubles: bool },
    Shift { code: Code, length: Length, extension: u8, to: Reg, a: Reg, count: u8 },
    MaskedStore { to: Mem, from: Reg, mask: Reg },
    StoreUpperHalf { to: Mem, from: Reg },
}

impl Instruction for Vector {
    fn written(&self) -> Option<Reg> {
        match *self {
            Vector::Coded(Coded { to, .. }) | Vector::MulAdd { to, .. } | Vector::Shift { to, .. } => Some(to),
            Vector::MaskedStore { .. } | Vector::StoreUpperHalf { .. } => None,
        }
    }

    fn for_each_read(&self, mut read: impl FnMut(Reg)) {
        match *self {
            Vector::Coded(Coded { a, b, extra, .. }) => {
                a.into_iter().for_each(&mut read);
                b.for_each_read(&mut read);
                if let Extra::Selector(selector) = extra {
                    read(selector);
                }
            }
            Vector::MulAdd { a, b, c, .. } => {
                [Operand::Reg(a), b, c].into_iter().for_each(|operand| operand.for_each_read(&mut read))
            }
            Vector::Shift { a, .. } => read(a),
            Vector::MaskedStore { to, from, mask } => {
                to.for_each_read(&mut read);
                [from, mask].into_iter().for_each(read);
            }
            Vector::StoreUpperHalf { to, from } => {
                to.for_each_read(&mut read);
                read(from);
            }
        }
    }

    fn for_each_hint(&self, mut hint: impl FnMut(Reg)) {
        match *self {
            Vector::MulAdd { a, b, c, .. } => [c.reg(), Some(a), b.reg()].into_iter().flatten().for_each(hint),
            Vector::Coded(Coded { length: Length::Xmm, a: Some(a), b, commutes, .. }) => {
                [a].into_iter().chain(b.reg().filter(|_| commutes)).for_each(hint)
            }
            Vector::Shift { length: Length::Xmm, a, .. } => hint(a),
            _ => {}
        }
    }

    fn for_each_late_read(&self, read: impl FnMut(Reg)) {
        if let Vector::Coded(Coded { length: Length::Xmm, a: Some(a), b, commutes: false, .. }) = *self {
            b.reg().filter(|&b| b != a).into_iter().for_each(read);
        }
    }
}
