//! x86-64 instructions over virtual registers.

use tilegl_ir::{Access, ScalarOp};

use super::codes::{Code, Length};
use crate::target::{Instruction, Reg, Role};

#[derive(Clone, Copy, Debug)]
pub enum Base {
    Reg(Reg),
    Frame,
    Arguments,
}

#[derive(Clone, Copy, Debug)]
pub struct Mem {
    pub base: Base,
    pub index: Option<Reg>,
    pub offset: i32,
}

#[derive(Clone, Copy, Debug)]
pub enum Operand {
    Reg(Reg),
    Mem(Mem),
    /// One word of memory in every lane.
    Broadcast(Mem),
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

#[derive(Clone, Copy, Debug)]
pub enum Right {
    Reg(Reg),
    Immediate(i32),
}

#[derive(Clone, Copy, Debug)]
pub enum Count {
    Ones = 0xB8,
    TrailingZeros = 0xBC,
}

/// What a jump compares with 0.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub value: Reg,
    pub minus: Option<Reg>,
}

#[derive(Clone, Copy, Debug)]
pub enum Inst {
    /// Any VEX or EVEX instruction with a destination of its own.
    Coded {
        code: Code,
        length: Length,
        to: Reg,
        a: Option<Reg>,
        b: Operand,
        extra: Extra,
        commutes: bool,
    },
    MulAdd {
        to: Reg,
        a: Reg,
        b: Operand,
        c: Operand,
        negate: bool,
        doubles: bool,
    },
    Shift {
        code: Code,
        extension: u8,
        to: Reg,
        a: Reg,
        count: u8,
    },
    /// Without a register, the value is read from the constants wherever it is used.
    Constant {
        to: Reg,
        offset: i32,
    },
    Move {
        to: Reg,
        from: Reg,
    },
    Load {
        to: Reg,
        access: Access,
        from: Mem,
    },
    Store {
        to: Mem,
        access: Access,
        from: Reg,
    },
    /// Stores the word of one of the first four lanes.
    StoreLane {
        to: Mem,
        from: Reg,
        lane: u8,
    },
    MaskedStore {
        to: Mem,
        from: Reg,
        mask: Reg,
    },
    /// `lock cmpxchg` if there is an expected value, and else `lock xadd`.
    Atomic {
        to: Reg,
        at: Mem,
        value: Reg,
        expected: Option<Reg>,
    },
    /// The address of an offset in the constants.
    ConstantAddress {
        to: Reg,
        offset: i32,
    },
    Immediate {
        to: Reg,
        value: i64,
    },
    FrameAddress {
        to: Reg,
    },
    /// Shifts are by an immediate only.
    Scalar {
        op: ScalarOp,
        to: Reg,
        a: Reg,
        b: Right,
    },
    Count {
        op: Count,
        to: Reg,
        a: Reg,
    },
    Label(u32),
    Jump {
        label: u32,
        if_zero: Option<Test>,
    },
    /// The label that a loop goes back to.
    LoopStart(u32),
    LoopEnd {
        label: u32,
        unless_zero: Option<Test>,
    },
    Call(u32),
    Return,
}

impl Instruction for Inst {
    fn role(&self) -> Role {
        match *self {
            Inst::Atomic { .. } => Role::Effect,
            Inst::Constant { offset, .. } => Role::Constant(offset),
            Inst::LoopStart(_) => Role::LoopStart,
            Inst::LoopEnd { .. } => Role::LoopEnd,
            Inst::Call(_) => Role::Call,
            Inst::Return => Role::Return,
            _ => Role::Plain,
        }
    }

    fn for_each_hint(&self, mut hint: impl FnMut(Reg)) {
        match *self {
            Inst::Move { from: a, .. } | Inst::Scalar { a, .. } => hint(a),
            Inst::MulAdd { a, b, c, .. } => {
                for operand in [c, Operand::Reg(a), b] {
                    if let Operand::Reg(reg) = operand {
                        hint(reg);
                    }
                }
            }
            _ => {}
        }
    }

    fn written(&self) -> Option<Reg> {
        use Inst::*;
        match *self {
            Coded { to, .. }
            | MulAdd { to, .. }
            | Shift { to, .. }
            | Constant { to, .. }
            | Move { to, .. }
            | Load { to, .. }
            | Atomic { to, .. }
            | ConstantAddress { to, .. }
            | Immediate { to, .. }
            | FrameAddress { to }
            | Scalar { to, .. }
            | Count { to, .. } => Some(to),
            Store { .. } | StoreLane { .. } | MaskedStore { .. } | Call(_) | Return => None,
            Label(_) | Jump { .. } | LoopStart(_) | LoopEnd { .. } => None,
        }
    }

    fn for_each_read(&self, mut read: impl FnMut(Reg)) {
        let mut operand = |operand| match operand {
            Operand::Reg(reg) => read(reg),
            Operand::Mem(mem) | Operand::Broadcast(mem) => {
                if let Base::Reg(base) = mem.base {
                    read(base);
                }
                mem.index.into_iter().for_each(&mut read);
            }
        };
        match *self {
            Inst::Coded { a, b, extra, .. } => {
                a.map(Operand::Reg).into_iter().chain([b]).for_each(&mut operand);
                if let Extra::Selector(selector) = extra {
                    operand(Operand::Reg(selector));
                }
            }
            Inst::MulAdd { a, b, c, .. } => [Operand::Reg(a), b, c].into_iter().for_each(operand),
            Inst::Scalar { a, b: Right::Reg(b), .. } => [a, b].into_iter().for_each(read),
            Inst::Shift { a, .. } | Inst::Move { from: a, .. } | Inst::Scalar { a, .. } | Inst::Count { a, .. } => {
                read(a)
            }
            Inst::Load { from, .. } => operand(Operand::Mem(from)),
            Inst::MaskedStore { to, from, mask } => {
                [Operand::Mem(to), Operand::Reg(from), Operand::Reg(mask)].into_iter().for_each(operand)
            }
            Inst::Atomic { at, value, expected, .. } => {
                [Operand::Mem(at), Operand::Reg(value)].into_iter().chain(expected.map(Operand::Reg)).for_each(operand)
            }
            Inst::Store { to, from, .. } | Inst::StoreLane { to, from, .. } => {
                [Operand::Mem(to), Operand::Reg(from)].into_iter().for_each(operand)
            }
            Inst::Jump { if_zero: tested, .. } | Inst::LoopEnd { unless_zero: tested, .. } => {
                tested.into_iter().flat_map(|test| [Some(test.value), test.minus]).flatten().for_each(read);
            }
            Inst::Constant { .. } | Inst::Immediate { .. } | Inst::FrameAddress { .. } => {}
            Inst::ConstantAddress { .. } | Inst::Label(_) | Inst::LoopStart(_) | Inst::Call(_) | Inst::Return => {}
        }
    }
}
