//! Writes instructions on real registers as bytes.

use super::IS_64_BIT;
use super::codes::{Code, Length};
use crate::target::Compiled;

pub const RSP: u8 = 4;
pub const RBP: u8 = 5;

/// The operand that may be in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Register(u8),
    Memory {
        base: u8,
        index: Option<u8>,
        offset: i32,
    },
    /// An offset into the constants that follow the code.
    Constant(i32),
}

impl Place {
    /// The bits that extend the index and the base or register. Under EVEX the first extends a register further.
    fn extensions(self) -> (u8, u8) {
        match self {
            Place::Register(number) => (number >> 4 & 1, number >> 3 & 1),
            Place::Memory { base, index, .. } => (index.unwrap_or(0) >> 3, base >> 3),
            Place::Constant(_) => (0, 0),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Operands {
    pub register: u8,
    /// The second register, or 0 where there is none.
    pub second: u8,
    pub place: Place,
    pub broadcast: bool,
    /// The mask register that selects, or 0.
    pub selector: u8,
    pub immediate: Option<u8>,
}

impl Operands {
    pub fn new(register: u8, second: u8, place: Place) -> Operands {
        Operands { register, second, place, broadcast: false, selector: 0, immediate: None }
    }
}

#[derive(Clone, Copy)]
pub enum Condition {
    Zero = 0x84,
    NotZero = 0x85,
}

pub struct Assembler {
    /// Whether vector instructions take the encoding of SSE.
    is_sse: bool,
    bytes: Vec<u8>,
    instructions: usize,
    labels: Vec<usize>,
    /// Where a 32-bit distance goes, and the label that it leads to.
    jumps: Vec<(usize, u32)>,
    /// Where a 32-bit distance or address lies that still lacks the start of the constants.
    constant_uses: Vec<usize>,
}

impl Assembler {
    pub fn new(labels: usize, is_sse: bool) -> Assembler {
        let labels = vec![0; labels];
        Assembler { is_sse, bytes: vec![], instructions: 0, labels, jumps: vec![], constant_uses: vec![] }
    }

    /// A prefix of the next instruction, or more of the last one.
    pub fn raw(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    /// The opcode of an instruction.
    pub fn plain(&mut self, opcode: &[u8]) {
        self.instructions += 1;
        self.raw(opcode);
    }

    /// The prefix that makes an instruction as wide as a pointer, or gives it registers from 8 on.
    fn rex(&mut self, wide: bool, register: u8, place: Place) {
        let (index, base) = place.extensions();
        let rex = u8::from(wide && IS_64_BIT) << 3 | (register >> 3) << 2 | index << 1 | base;
        if rex != 0 {
            self.raw(&[0x40 | rex]);
        }
    }

    /// An instruction whose opcode has the register in its low bits.
    fn with_register(&mut self, wide: bool, opcode: u8, register: u8) {
        self.rex(wide, 0, Place::Register(register));
        self.plain(&[opcode | register & 7]);
    }

    pub fn push(&mut self, register: u8) {
        self.with_register(false, 0x50, register);
    }

    pub fn pop(&mut self, register: u8) {
        self.with_register(false, 0x58, register);
    }

    pub fn immediate(&mut self, register: u8, value: isize) {
        let is_wide = u32::try_from(value as usize).is_err();
        self.with_register(is_wide, 0xB8, register);
        self.raw(&value.to_le_bytes()[..if is_wide { size_of::<isize>() } else { 4 }]);
    }

    /// `scale` is what EVEX multiplies a one-byte offset by. `trailing` bytes follow the operand.
    fn operand(&mut self, register: u8, place: Place, scale: i32, trailing: usize) {
        let register = (register & 7) << 3;
        match place {
            Place::Register(number) => self.raw(&[0xC0 | register | number & 7]),
            Place::Constant(offset) => {
                self.raw(&[register | 5]);
                self.constant_uses.push(self.bytes.len());
                let origin = if IS_64_BIT { self.bytes.len() + 4 + trailing } else { 0 };
                self.raw(&(offset - origin as i32).to_le_bytes());
            }
            Place::Memory { base, index, offset } => {
                let short = i8::try_from(offset / scale).ok().filter(|_| offset % scale == 0);
                let mode = match short {
                    Some(0) if base & 7 != RBP => 0x00,
                    Some(_) => 0x40,
                    None => 0x80,
                };
                if index.is_some() || base & 7 == RSP {
                    self.raw(&[mode | register | 4, (index.unwrap_or(RSP) & 7) << 3 | base & 7]);
                } else {
                    self.raw(&[mode | register | base & 7]);
                }
                match (mode, short) {
                    (0x00, _) => {}
                    (_, Some(short)) => self.raw(&[short as u8]),
                    (_, None) => self.raw(&offset.to_le_bytes()),
                }
            }
        }
    }

    /// An instruction on general registers. Any prefix goes before it, and any immediate after it.
    pub fn general(&mut self, wide: bool, opcode: &[u8], register: u8, place: Place) {
        self.rex(wide, register, place);
        self.plain(opcode);
        self.operand(register, place, 1, 0);
    }

    /// Takes EVEX only where VEX cannot say it.
    pub fn coded(&mut self, code: Code, length: Length, operands: Operands) {
        let Operands { register, second, place, broadcast, selector, immediate } = operands;
        let (index, base) = place.extensions();
        let inverted = !((register >> 3 & 1) << 7 | index << 6 | base << 5) & 0xE0;
        let middle = u8::from(code.wide) << 7 | (!second & 15) << 3 | code.prefix;
        let high_register = register >= 16 || second >= 16 || matches!(place, Place::Register(16..));
        let scale = if self.is_sse {
            self.bytes.extend([None, Some(0x66), Some(0xF3), Some(0xF2)][usize::from(code.prefix)]);
            self.rex(false, register, place);
            self.raw([&[0x0F][..], &[0x0F, 0x38], &[0x0F, 0x3A]][usize::from(code.map) - 1]);
            1
        } else if !code.vex_only && (length == Length::Zmm || high_register) {
            let last = (length as u8) << 5 | u8::from(broadcast) << 4 | (!second & 16) >> 1 | selector;
            self.raw(&[0x62, inverted | !register & 16 | code.map, middle | 4, last]);
            if broadcast { 4 } else { code.memory_bytes.unwrap_or(length.bytes()) }
        } else {
            let middle = if code.wide_in_vex { middle } else { middle & 0x7F };
            let last = middle | u8::from(length == Length::Ymm) << 2;
            // The short prefix has no room for the map, the W bit or the extensions of the last operand.
            match (code.map, last & 0x80, index | base) {
                (1, 0, 0) => self.raw(&[0xC5, inverted & 0x80 | last]),
                _ => self.raw(&[0xC4, inverted | code.map, last]),
            }
            1
        };
        self.plain(&[code.opcode]);
        self.operand(register, place, scale.into(), immediate.iter().len());
        self.bytes.extend(immediate);
    }

    pub fn label(&mut self, label: u32) {
        self.labels[label as usize] = self.bytes.len();
    }

    pub fn jump(&mut self, condition: Option<Condition>, label: u32) {
        match condition {
            Some(condition) => self.plain(&[0x0F, condition as u8]),
            None => self.plain(&[0xE9]),
        }
        self.distance_to(label);
    }

    pub fn call(&mut self, label: u32) {
        self.plain(&[0xE8]);
        self.distance_to(label);
    }

    fn distance_to(&mut self, label: u32) {
        self.jumps.push((self.bytes.len(), label));
        self.raw(&[0; 4]);
    }

    /// The code with the constants after it.
    pub fn finish(mut self, constants: &[u8], frame_bytes: usize) -> Compiled {
        let len = self.bytes.len();
        let start = len.next_multiple_of(64);
        let jumps = self.jumps.iter().map(|&(at, label)| (at, self.labels[label as usize] as i32 - (at + 4) as i32));
        for (at, distance) in jumps.chain(self.constant_uses.iter().map(|&at| (at, start as i32))) {
            let field = self.bytes[at..].first_chunk_mut().expect("the field was written");
            *field = (i32::from_le_bytes(*field) + distance).to_le_bytes();
        }
        self.bytes.resize(start, 0xCC);
        self.raw(constants);
        let relocations = if IS_64_BIT { vec![] } else { self.constant_uses };
        Compiled {
            bytes: self.bytes,
            instructions: self.instructions,
            instruction_bytes: len,
            frame_bytes,
            relocations,
        }
    }
}
