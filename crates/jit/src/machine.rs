//! x86-64 instructions over virtual registers.

use tilegl_ir::{Access, ScalarOp};

use crate::codes::{Code, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reg(pub u32);

impl Reg {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bank {
    General,
    Vector,
    Mask,
}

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
}

impl Inst {
    pub fn written(&self) -> Option<Reg> {
        use Inst::*;
        match *self {
            Coded { to, .. }
            | MulAdd { to, .. }
            | Shift { to, .. }
            | Constant { to, .. }
            | Move { to, .. }
            | Load { to, .. }
            | Immediate { to, .. }
            | FrameAddress { to }
            | Scalar { to, .. }
            | Count { to, .. } => Some(to),
            Store { .. } | Label(_) | Jump { .. } | LoopStart(_) | LoopEnd { .. } => None,
        }
    }

    pub fn for_each_read(&self, mut read: impl FnMut(Reg)) {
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
            Inst::Store { to, from, .. } => [Operand::Mem(to), Operand::Reg(from)].into_iter().for_each(operand),
            Inst::Jump { if_zero: tested, .. } | Inst::LoopEnd { unless_zero: tested, .. } => {
                tested.into_iter().flat_map(|test| [Some(test.value), test.minus]).flatten().for_each(read);
            }
            Inst::Constant { .. } | Inst::Immediate { .. } | Inst::FrameAddress { .. } => {}
            Inst::Label(_) | Inst::LoopStart(_) => {}
        }
    }
}

pub struct Function {
    /// The length of a whole vector.
    pub length: Length,
    pub insts: Vec<Inst>,
    pub banks: Vec<Bank>,
    pub labels: usize,
    pub constants: Vec<u8>,
}

impl Function {
    /// Removes what writes a register that nothing reads.
    pub fn drop_unused(&mut self) {
        let mut reads = vec![0u32; self.banks.len()];
        self.insts.iter().for_each(|inst| inst.for_each_read(|reg| reads[reg.index()] += 1));
        self.insts.reverse();
        self.insts.retain(|inst| {
            let is_unused = inst.written().is_some_and(|reg| reads[reg.index()] == 0);
            if is_unused {
                inst.for_each_read(|reg| reads[reg.index()] -= 1);
            }
            !is_unused
        });
        self.insts.reverse();
    }
}
