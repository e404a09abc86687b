//! Writes instructions on real registers as words.

use tilegl_ir::ScalarOp;

use crate::target::Compiled;

/// An address or an immediate that does not fit its instruction passes through this register.
pub const SCRATCH: u8 = 16;
/// The stack pointer as a base, and elsewhere zero.
const SP_OR_ZERO: u8 = 31;
const LINK: u8 = 30;

/// The length of code in which every conditional branch reaches its label.
pub const SHORT_BRANCH_BYTES: usize = 1 << 20;

#[derive(Clone, Copy)]
pub struct Place {
    pub base: u8,
    pub index: Option<u8>,
    pub offset: i32,
}

/// A load or a store of one register.
#[derive(Clone, Copy)]
pub struct Transfer {
    pub is_vector: bool,
    pub is_load: bool,
    pub bytes: usize,
}

#[derive(Clone, Copy)]
pub enum Condition {
    Zero(u8),
    NotZero(u8),
    /// By the flags of the last comparison.
    Equal,
    NotEqual,
}

impl Condition {
    pub fn negated(self) -> Condition {
        match self {
            Condition::Zero(register) => Condition::NotZero(register),
            Condition::NotZero(register) => Condition::Zero(register),
            Condition::Equal => Condition::NotEqual,
            Condition::NotEqual => Condition::Equal,
        }
    }

    /// The branch that goes this many instructions on.
    fn branch(self, distance: i32) -> u32 {
        let code = match self {
            Condition::Zero(register) => 0xB400_0000 | u32::from(register),
            Condition::NotZero(register) => 0xB500_0000 | u32::from(register),
            Condition::Equal => 0x5400_0000,
            Condition::NotEqual => 0x5400_0001,
        };
        code | (distance as u32 & 0x7_FFFF) << 5
    }
}

#[derive(Clone, Copy)]
enum Branch {
    If(Condition),
    Always,
    Call,
}

pub struct Assembler {
    words: Vec<u32>,
    labels: Vec<usize>,
    /// Where a branch goes, and the label that it leads to.
    branches: Vec<(usize, Branch, u32)>,
    /// Whether a conditional branch only skips a plain one, which reaches further.
    is_long: bool,
    /// Where the two instructions go that put the address of the constants in a register.
    constants_address: Option<(usize, u8)>,
}

impl Assembler {
    pub fn new(labels: usize, is_long: bool) -> Assembler {
        Assembler { words: vec![], labels: vec![0; labels], branches: vec![], is_long, constants_address: None }
    }

    /// An instruction whose registers are in the usual fields. Those that it lacks are 0.
    pub fn inst(&mut self, code: u32, [to, a, b]: [u8; 3]) {
        self.words.push(code | u32::from(b) << 16 | u32::from(a) << 5 | u32::from(to));
    }

    pub fn copy(&mut self, to: u8, from: u8) {
        self.scalar(ScalarOp::Or, [to, SP_OR_ZERO, from]);
    }

    /// It starts from all zeroes or all ones, whichever leaves fewer 16-bit pieces to set.
    pub fn immediate(&mut self, to: u8, value: i64) {
        const MOVN: u32 = 0x9280_0000;
        const MOVZ: u32 = 0xD280_0000;
        const MOVK: u32 = 0xF280_0000;
        let (first, background) = if value < 0 { (MOVN, u16::MAX) } else { (MOVZ, 0) };
        let piece = |index: u32| (value >> (16 * index)) as u16;
        let start = (0..4).find(|&index| piece(index) != background).unwrap_or(0);
        self.inst(first | start << 21 | u32::from(piece(start) ^ background) << 5, [to, 0, 0]);
        for index in (start + 1..4).filter(|&index| piece(index) != background) {
            self.inst(MOVK | index << 21 | u32::from(piece(index)) << 5, [to, 0, 0]);
        }
    }

    pub fn compare(&mut self, a: u8, b: u8) {
        self.inst(0xEB00_0000, [SP_OR_ZERO, a, b]);
    }

    pub fn scalar(&mut self, op: ScalarOp, [to, a, b]: [u8; 3]) {
        const CSET_LESS: u32 = 0x9A9F_A7E0;
        let code = match op {
            ScalarOp::Add => 0x8B00_0000,
            ScalarOp::Sub => 0xCB00_0000,
            ScalarOp::Mul => 0x9B00_7C00,
            ScalarOp::And => 0x8A00_0000,
            ScalarOp::Or => 0xAA00_0000,
            ScalarOp::ShiftLeft => 0x9AC0_2000,
            ScalarOp::ShiftRight => 0x9AC0_2400,
            ScalarOp::Less => {
                self.compare(a, b);
                return self.inst(CSET_LESS, [to, 0, 0]);
            }
        };
        self.inst(code, [to, a, b]);
    }

    /// `a` must not be [`SCRATCH`].
    pub fn scalar_immediate(&mut self, op: ScalarOp, to: u8, a: u8, value: i32) {
        // The two fields of an instruction on a run of bits: how far it rotates right, and its last bit.
        let run = |code: u32, rotation: u32, last: u32| code | (rotation & 63) << 16 | last << 10;
        let (size, count, lowest) = (value.unsigned_abs(), value as u32 & 63, value.trailing_zeros());
        let add = if (op == ScalarOp::Add) == (value >= 0) { 0x9100_0000 } else { 0xD100_0000 };
        let code = match op {
            ScalarOp::Add | ScalarOp::Sub if size < 1 << 12 => add | size << 10,
            ScalarOp::Add | ScalarOp::Sub if size < 1 << 24 => {
                self.inst(add | 1 << 22 | size >> 12 << 10, [to, a, 0]);
                if size & 0xFFF != 0 {
                    self.inst(add | (size & 0xFFF) << 10, [to, to, 0]);
                }
                return;
            }
            ScalarOp::ShiftLeft => run(0xD340_0000, 64 - count, 63 - count),
            ScalarOp::ShiftRight => run(0xD340_0000, count, 63),
            ScalarOp::And | ScalarOp::Or if value > 0 && ((size >> lowest) + 1).is_power_of_two() => {
                run(if op == ScalarOp::And { 0x9240_0000 } else { 0xB240_0000 }, 64 - lowest, size.count_ones() - 1)
            }
            _ => {
                self.immediate(SCRATCH, value.into());
                return self.scalar(op, [to, a, SCRATCH]);
            }
        };
        self.inst(code, [to, a, 0]);
    }

    pub fn trailing_zeros(&mut self, to: u8, a: u8) {
        const RBIT: u32 = 0xDAC0_0000;
        const CLZ: u32 = 0xDAC0_1000;
        self.inst(RBIT, [to, a, 0]);
        self.inst(CLZ, [to, to, 0]);
    }

    /// A register that holds the whole address.
    pub fn address(&mut self, Place { mut base, index, offset }: Place) -> u8 {
        if offset != 0 {
            self.scalar_immediate(ScalarOp::Add, SCRATCH, base, offset);
            base = SCRATCH;
        }
        index.inspect(|&index| self.scalar(ScalarOp::Add, [SCRATCH, base, index])).map_or(base, |_| SCRATCH)
    }

    pub fn transfer(&mut self, Transfer { is_vector, is_load, bytes }: Transfer, register: u8, place: Place) {
        let (size, scale) = (bytes.ilog2(), bytes as i32);
        let code =
            0x3800_0000 | (size & 3) << 30 | size >> 2 << 23 | u32::from(is_vector) << 26 | u32::from(is_load) << 22;
        match place {
            Place { base, index: Some(index), offset } => {
                let base = self.address(Place { base, index: None, offset });
                self.inst(code | 0x0020_6800, [register, base, index]);
            }
            Place { base, offset, .. } if offset % scale == 0 && (0..4096).contains(&(offset / scale)) => {
                self.inst(code | 1 << 24 | ((offset / scale) as u32) << 10, [register, base, 0]);
            }
            Place { base, offset: offset @ -256..256, .. } => {
                self.inst(code | (offset as u32 & 0x1FF) << 12, [register, base, 0]);
            }
            Place { base, offset, .. } => {
                let near = if offset % scale == 0 { offset & 0xFFF } else { 0 };
                let base = self.address(Place { base, index: None, offset: offset - near });
                self.transfer(
                    Transfer { is_vector, is_load, bytes },
                    register,
                    Place { base, index: None, offset: near },
                );
            }
        }
    }

    /// Loads or stores one piece of 4 or 8 bytes of a vector register.
    pub fn transfer_piece(&mut self, is_load: bool, register: u8, place: Place, bytes: u8, piece: u8) {
        let (base, word) = (self.address(place), u32::from(piece * bytes / 4));
        let code = 0x0D00_8000 | u32::from(is_load) << 22 | u32::from(bytes == 8) << 10;
        self.inst(code | word >> 1 << 30 | (word & 1) << 12, [register, base, 0]);
    }

    pub fn load_splat(&mut self, register: u8, place: Place) {
        let base = self.address(place);
        self.inst(0x4D40_C800, [register, base, 0]);
    }

    /// Pushes two general registers, or the low halves of two vector registers.
    pub fn push(&mut self, is_vector: bool, [first, second]: [u8; 2]) {
        self.inst(if is_vector { 0x6DBF_0000 } else { 0xA9BF_0000 } | u32::from(second) << 10, [first, SP_OR_ZERO, 0]);
    }

    pub fn pop(&mut self, is_vector: bool, [first, second]: [u8; 2]) {
        self.inst(if is_vector { 0x6CC1_0000 } else { 0xA8C1_0000 } | u32::from(second) << 10, [first, SP_OR_ZERO, 0]);
    }

    /// Replaces the word at an address by its sum with `value`, or with an `expected` register by `value` if it equals
    /// that. It tries until no other core has come between. The old word goes to `old`, and the last two registers are
    /// overwritten.
    pub fn atomic(&mut self, address: u8, value: u8, expected: Option<u8>, old: u8, [new, failed]: [u8; 2]) {
        const LDAXR: u32 = 0x885F_FC00;
        const STLXR: u32 = 0x8800_FC00;
        const COMPARE_WORDS: u32 = 0x6B00_0000;
        let start = self.words.len();
        self.inst(LDAXR, [old, address, 0]);
        match expected {
            Some(expected) => {
                self.inst(COMPARE_WORDS, [SP_OR_ZERO, old, expected]);
                self.words.push(Condition::NotEqual.branch(3));
            }
            None => self.scalar(ScalarOp::Add, [new, old, value]),
        }
        self.inst(STLXR, [if expected.is_some() { value } else { new }, address, failed]);
        self.words.push(Condition::NotZero(failed).branch(start as i32 - self.words.len() as i32));
    }

    pub fn label(&mut self, label: u32) {
        self.labels[label as usize] = self.words.len();
    }

    fn branch(&mut self, branch: Branch, label: u32) {
        self.branches.push((self.words.len(), branch, label));
        self.words.push(0);
    }

    pub fn jump(&mut self, condition: Option<Condition>, label: u32) {
        match condition {
            Some(condition) if !self.is_long => return self.branch(Branch::If(condition), label),
            Some(condition) => self.words.push(condition.negated().branch(2)),
            None => {}
        }
        self.branch(Branch::Always, label);
    }

    pub fn call(&mut self, label: u32) {
        self.push(false, [LINK, SP_OR_ZERO]);
        self.branch(Branch::Call, label);
        self.pop(false, [LINK, SP_OR_ZERO]);
    }

    pub fn ret(&mut self) {
        self.inst(0xD65F_0000, [0, LINK, 0]);
    }

    /// Puts the address of the constants in a register. The code must be mapped at a multiple of 4096.
    pub fn find_constants(&mut self, register: u8) {
        self.constants_address = Some((self.words.len(), register));
        self.words.extend([0; 2]);
    }

    /// The code with the constants after it.
    pub fn finish(mut self, constants: &[u8], frame_bytes: usize) -> Compiled {
        let instructions = self.words.len();
        let start = (4 * instructions).next_multiple_of(64);
        for &(at, branch, label) in &self.branches {
            let distance = self.labels[label as usize] as i32 - at as i32;
            self.words[at] = match branch {
                Branch::If(condition) => condition.branch(distance),
                Branch::Always => 0x1400_0000 | distance as u32 & 0x3FF_FFFF,
                Branch::Call => 0x9400_0000 | distance as u32 & 0x3FF_FFFF,
            };
        }
        if let Some((at, register)) = self.constants_address {
            // adrp gives the page, and add the rest.
            let (pages, register) = ((start / 4096 - 4 * at / 4096) as u32, u32::from(register));
            self.words[at] = 0x9000_0000 | (pages & 3) << 29 | pages >> 2 << 5 | register;
            self.words[at + 1] = 0x9100_0000 | (start as u32 & 0xFFF) << 10 | register << 5 | register;
        }
        let mut bytes: Vec<u8> = self.words.iter().flat_map(|word| word.to_le_bytes()).collect();
        bytes.resize(start, 0);
        bytes.extend_from_slice(constants);
        Compiled { bytes, instructions, instruction_bytes: 4 * instructions, frame_bytes, relocations: vec![] }
    }
}
