//! Instructions over virtual registers. Every target has these, and adds its own for vectors and masks.

use tilegl_ir::{Access, ScalarOp};

/// A virtual register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reg(pub u32);

impl Reg {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A class of registers.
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
    /// The part of the frame that keeps the arguments, and after them has [`STAGING`].
    Arguments,
}

#[derive(Clone, Copy, Debug)]
pub struct Mem {
    pub base: Base,
    pub index: Option<Reg>,
    pub offset: i32,
}

/// Room for two rows of four lanes, for operations that take a register apart.
pub const STAGING: Mem = Mem { base: Base::Arguments, index: None, offset: 32 };

impl Mem {
    pub fn further(self, bytes: usize) -> Mem {
        Mem { offset: self.offset + bytes as i32, ..self }
    }

    pub fn for_each_read(self, mut read: impl FnMut(Reg)) {
        if let Base::Reg(base) = self.base {
            read(base);
        }
        self.index.into_iter().for_each(read);
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Right {
    Reg(Reg),
    Immediate(i32),
}

#[derive(Clone, Copy, Debug)]
pub enum Count {
    #[cfg_attr(target_arch = "aarch64", expect(dead_code, reason = "NEON counts in a vector register"))]
    Ones,
    TrailingZeros,
}

/// What a jump compares with 0.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub value: Reg,
    pub minus: Option<Reg>,
}

/// What the passes need to know of an instruction.
pub trait Instruction: Copy {
    fn written(&self) -> Option<Reg>;
    fn for_each_read(&self, read: impl FnMut(Reg));
    /// The operands that it saves a move to keep in the register that is written.
    fn for_each_hint(&self, hint: impl FnMut(Reg));
    /// The operands that it costs a move to keep there, since that register is first filled with another.
    fn for_each_late_read(&self, read: impl FnMut(Reg));
}

#[derive(Clone, Copy, Debug)]
pub enum Inst<V> {
    /// One of the target's own.
    Vector(V),
    /// Loads the vector at this offset in the constants. Without a register, it is read from there wherever it is used.
    Constant {
        to: Reg,
        offset: i32,
    },
    Move {
        to: Reg,
        from: Reg,
    },
    /// The access is not a splat.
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
    /// A compare-and-exchange if there is an expected value, and else an addition.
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
        value: isize,
    },
    FrameAddress {
        to: Reg,
    },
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
    /// It overwrites every register.
    Call(u32),
    Return,
}

impl<V> Inst<V> {
    /// Whether it must run even if nothing reads what it writes.
    pub fn has_effect(&self) -> bool {
        matches!(self, Inst::Atomic { .. })
    }

    /// Whether the code after it can be reached with other values in the registers than the code before it left.
    pub fn is_entry(&self) -> bool {
        matches!(self, Inst::Label(_) | Inst::LoopStart(_) | Inst::Call(_))
    }
}

impl<V: Instruction> Instruction for Inst<V> {
    fn written(&self) -> Option<Reg> {
        use Inst::*;
        match *self {
            Vector(inst) => inst.written(),
            Constant { to, .. }
            | Move { to, .. }
            | Load { to, .. }
            | Atomic { to, .. }
            | ConstantAddress { to, .. }
            | Immediate { to, .. }
            | FrameAddress { to }
            | Scalar { to, .. }
            | Count { to, .. } => Some(to),
            Store { .. } | StoreLane { .. } | Call(_) | Return => None,
            Label(_) | Jump { .. } | LoopStart(_) | LoopEnd { .. } => None,
        }
    }

    fn for_each_read(&self, mut read: impl FnMut(Reg)) {
        match *self {
            Inst::Vector(inst) => inst.for_each_read(read),
            Inst::Scalar { a, b: Right::Reg(b), .. } => [a, b].into_iter().for_each(read),
            Inst::Move { from: a, .. } | Inst::Scalar { a, .. } | Inst::Count { a, .. } => read(a),
            Inst::Load { from, .. } => from.for_each_read(read),
            Inst::Atomic { at, value, expected, .. } => {
                at.for_each_read(&mut read);
                [value].into_iter().chain(expected).for_each(read);
            }
            Inst::Store { to, from, .. } | Inst::StoreLane { to, from, .. } => {
                to.for_each_read(&mut read);
                read(from);
            }
            Inst::Jump { if_zero: tested, .. } | Inst::LoopEnd { unless_zero: tested, .. } => {
                tested.into_iter().flat_map(|test| [Some(test.value), test.minus]).flatten().for_each(read);
            }
            Inst::Constant { .. } | Inst::Immediate { .. } | Inst::FrameAddress { .. } => {}
            Inst::ConstantAddress { .. } | Inst::Label(_) | Inst::LoopStart(_) | Inst::Call(_) | Inst::Return => {}
        }
    }

    fn for_each_hint(&self, mut hint: impl FnMut(Reg)) {
        match *self {
            Inst::Vector(inst) => inst.for_each_hint(hint),
            Inst::Move { from: a, .. } | Inst::Scalar { a, .. } => hint(a),
            _ => {}
        }
    }

    fn for_each_late_read(&self, read: impl FnMut(Reg)) {
        if let Inst::Vector(inst) = self {
            inst.for_each_late_read(read);
        }
    }
}

/// A program as instructions over virtual registers.
pub struct MachineCode<V> {
    pub insts: Vec<Inst<V>>,
    /// By register.
    pub banks: Vec<Bank>,
    pub labels: usize,
    /// The labels at which it is resumed. No register keeps its value across one.
    pub resumptions: Vec<u32>,
    pub constants: Vec<u8>,
}

impl<V: Instruction> MachineCode<V> {
    /// Removes what writes a register that nothing reads.
    pub fn drop_unused(&mut self) {
        let mut reads = vec![0u32; self.banks.len()];
        self.insts.iter().for_each(|inst| inst.for_each_read(|reg| reads[reg.index()] += 1));
        self.insts.reverse();
        self.insts.retain(|inst| {
            let is_unused = inst.written().is_some_and(|reg| reads[reg.index()] == 0) && !inst.has_effect();
            if is_unused {
                inst.for_each_read(|reg| reads[reg.index()] -= 1);
            }
            !is_unused
        });
        self.insts.reverse();
    }
}
