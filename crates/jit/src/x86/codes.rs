//! The opcodes of the vector instructions. Most are the same in the three encodings: SSE, VEX and EVEX.

use tilegl_ir::{Binary, Comparison, Logic, Shift, Unary};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    Xmm,
    Ymm,
    Zmm,
}

impl Length {
    pub fn bytes(self) -> u8 {
        16 << self as u8
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code {
    /// 0 for none, then 66, F3 and F2.
    pub prefix: u8,
    /// 1 for 0F, 2 for 0F38, 3 for 0F3A.
    pub map: u8,
    pub opcode: u8,
    /// The W bit under EVEX.
    pub wide: bool,
    /// The W bit under VEX. It is left clear where it is ignored, since valgrind does not know those forms.
    pub wide_in_vex: bool,
    /// The size of the memory operand, where that is not the whole vector.
    pub memory_bytes: Option<u8>,
    /// Whether EVEX can spread one word of memory over the operand.
    pub broadcasts: bool,
    /// Whether the last operand must be a register.
    pub register_only: bool,
    /// Whether the instruction has no EVEX form.
    pub vex_only: bool,
}

const fn code(prefix: u8, map: u8, opcode: u8) -> Code {
    Code {
        prefix,
        map,
        opcode,
        wide: false,
        wide_in_vex: false,
        memory_bytes: None,
        broadcasts: false,
        register_only: false,
        vex_only: false,
    }
}

/// An instruction on 32-bit lanes.
const fn words(prefix: u8, map: u8, opcode: u8) -> Code {
    Code { broadcasts: true, ..code(prefix, map, opcode) }
}

/// An instruction on 64-bit elements.
const fn wide(map: u8, opcode: u8) -> Code {
    Code { wide: true, ..code(1, map, opcode) }
}

/// One whose opcode differs from that for 32-bit lanes only by the W bit.
const fn widened(code: Code) -> Code {
    Code { wide: true, wide_in_vex: true, broadcasts: false, ..code }
}

const fn on_registers(code: Code) -> Code {
    Code { register_only: true, ..code }
}

const fn partial(prefix: u8, map: u8, opcode: u8, bytes: u8) -> Code {
    Code { memory_bytes: Some(bytes), ..code(prefix, map, opcode) }
}

const fn vex(prefix: u8, map: u8, opcode: u8) -> Code {
    Code { vex_only: true, register_only: true, ..code(prefix, map, opcode) }
}

pub const LOAD: Code = code(0, 1, 0x10);
pub const STORE: Code = code(0, 1, 0x11);
pub const BROADCAST: Code = partial(1, 2, 0x18, 4);
pub const LOAD_WORD: Code = partial(1, 1, 0x6E, 4);
pub const INSERT_WORD: Code = partial(1, 3, 0x22, 4);
pub const LOAD_LOW_PAIR: Code = Code { wide: true, ..partial(2, 1, 0x7E, 8) };
pub const LOAD_HIGH_PAIR: Code = partial(0, 1, 0x16, 8);
pub const INSERT_ROW: Code = partial(1, 3, 0x38, 16);
pub const STORE_LANE: Code = partial(1, 3, 0x16, 4);
pub const STORE_HALF: Code = partial(1, 3, 0x3B, 32);
pub const LOAD_BY_SIGN: Code = code(1, 2, 0x2C);
pub const STORE_BY_SIGN: Code = code(1, 2, 0x2E);
pub const PERMUTE: Code = code(1, 2, 0x16);
/// Extends the words of the low half to 64 bits.
pub const ZERO_EXTEND: Code = on_registers(code(1, 2, 0x35));
pub const ELEMENTS_FROM_MASK: Code = on_registers(Code { wide: true, ..code(2, 2, 0x38) });
pub const SHUFFLE: Code = words(0, 1, 0xC6);
pub const SHUFFLE_ROWS: Code = words(1, 3, 0x43);
pub const PERMUTE_TWO_ROWS: Code = code(1, 3, 0x46);
pub const BLEND_BY_MASK: Code = words(1, 2, 0x64);
pub const BLEND_BY_SIGN: Code = code(1, 3, 0x4A);
pub const SIGNS_TO_BITS: Code = vex(0, 1, 0x50);
pub const MASK_LOAD: Code = Code { register_only: false, ..vex(0, 1, 0x90) };
pub const MASK_STORE: Code = Code { register_only: false, ..vex(0, 1, 0x91) };
pub const MASK_FROM_BITS: Code = vex(0, 1, 0x92);
pub const MASK_TO_BITS: Code = vex(0, 1, 0x93);
/// The code and the extension of a shift of 64-bit elements by an immediate.
pub const SHIFT_LEFT_64: (Code, u8) = (on_registers(wide(1, 0x73)), 6);
pub const SHIFT_RIGHT_64: (Code, u8) = (on_registers(wide(1, 0x73)), 2);

// Only SSE needs these.
pub const SHUFFLE_ONE: Code = code(1, 1, 0x70);
pub const BLEND_BY_XMM0: Code = code(1, 2, 0x14);
pub const BLEND_BY_IMMEDIATE: Code = code(1, 3, 0x0C);
pub const PACK_WORDS: Code = code(1, 1, 0x6B);
pub const PACK_HALVES: Code = code(1, 1, 0x63);
pub const BYTE_SIGNS_TO_BITS: Code = vex(1, 1, 0xD7);

/// The shift that is like `op`, but takes the low 64 bits of its operand as the count of all lanes.
pub fn shift_all(op: Binary) -> Code {
    let (is_left, is_wide) = (matches!(op, Binary::ShiftLeft32 | Binary::ShiftLeft64), op.is_64_bit());
    code(1, 1, if is_left { 0xF2 } else { 0xD2 } + u8::from(is_wide))
}

/// Which operand of a fused multiply-add the destination starts as, and what the last operand is.
#[derive(Clone, Copy)]
pub enum Fused {
    /// `first = first * last + second`
    FactorFirst = 0x98,
    /// `first = first * second + last`
    AddendLast = 0xA8,
    /// `first = second * last + first`
    AddendFirst = 0xB8,
}

pub fn mul_add(form: Fused, negate: bool, doubles: bool) -> Code {
    let code = words(1, 2, form as u8 + 4 * u8::from(negate));
    if doubles { widened(code) } else { code }
}

/// The code and its immediate. Swapping rows takes two operands, and is not here.
pub fn unary(op: Unary) -> Option<(Code, Option<u8>)> {
    // Bit 3 keeps the inexact flag quiet.
    let round = |mode: u8| (words(1, 3, 0x08), Some(8 | mode));
    let round_doubles = |mode: u8| (wide(3, 0x09), Some(8 | mode));
    Some(match op {
        Unary::Sqrt => (words(0, 1, 0x51), None),
        Unary::Round => round(0),
        Unary::Floor => round(1),
        Unary::Ceil => round(2),
        Unary::Truncate => round(3),
        Unary::FromInt => (words(0, 1, 0x5B), None),
        Unary::RoundToInt => (words(1, 1, 0x5B), None),
        Unary::TruncateToInt => (words(2, 1, 0x5B), None),
        Unary::SwapRows => return None,
        Unary::SqrtD => (wide(1, 0x51), None),
        Unary::RoundD => round_doubles(0),
        Unary::FloorD => round_doubles(1),
        Unary::CeilD => round_doubles(2),
        Unary::TruncateD => round_doubles(3),
        // These four have their 32-bit side packed in the low half of a register.
        Unary::DoubleFromFloat => (on_registers(code(0, 1, 0x5A)), None),
        Unary::DoubleFromInt => (on_registers(code(2, 1, 0xE6)), None),
        Unary::DoubleToFloat => (wide(1, 0x5A), None),
        Unary::DoubleTruncateToInt => (wide(1, 0xE6), None),
    })
}

pub fn binary(op: Binary) -> Code {
    use Binary::*;
    match op {
        AddF => words(0, 1, 0x58),
        SubF => words(0, 1, 0x5C),
        MulF => words(0, 1, 0x59),
        DivF => words(0, 1, 0x5E),
        MinF => words(0, 1, 0x5D),
        MaxF => words(0, 1, 0x5F),
        And => words(1, 1, 0xDB),
        Or => words(1, 1, 0xEB),
        Xor => words(1, 1, 0xEF),
        AndNot => words(1, 1, 0xDF),
        Add32 => words(1, 1, 0xFE),
        Sub32 => words(1, 1, 0xFA),
        Mul32 => words(1, 2, 0x40),
        Min32 => words(1, 2, 0x39),
        Max32 => words(1, 2, 0x3D),
        MinU32 => words(1, 2, 0x3B),
        ShiftLeft32 => words(1, 2, 0x47),
        ShiftRight32 => words(1, 2, 0x45),
        Add16 => code(1, 1, 0xFD),
        Sub16 => code(1, 1, 0xF9),
        AddSaturate16 => code(1, 1, 0xED),
        SubSaturate16 => code(1, 1, 0xE9),
        SubSaturateU16 => code(1, 1, 0xD9),
        Mul16 => code(1, 1, 0xD5),
        MulHighU16 => code(1, 1, 0xE4),
        MulRound16 => code(1, 2, 0x0B),
        Min16 => code(1, 1, 0xEA),
        Max16 => code(1, 1, 0xEE),
        AddSaturateU8 => code(1, 1, 0xDC),
        SubSaturateU8 => code(1, 1, 0xD8),
        MinU8 => code(1, 1, 0xDA),
        MaxU8 => code(1, 1, 0xDE),
        PickBytes => code(1, 2, 0x00),
        AddD => wide(1, 0x58),
        SubD => wide(1, 0x5C),
        MulD => wide(1, 0x59),
        DivD => wide(1, 0x5E),
        MinD => wide(1, 0x5D),
        MaxD => wide(1, 0x5F),
        Add64 => wide(1, 0xD4),
        Sub64 => wide(1, 0xFB),
        ShiftLeft64 => widened(binary(ShiftLeft32)),
        ShiftRight64 => widened(binary(ShiftRight32)),
        MulWideU32 => wide(1, 0xF4),
        LessD | LessEqualD | EqualD => wide(1, 0xC2),
    }
}

/// The immediate of a comparison of doubles.
pub fn predicate(op: Binary) -> Option<u8> {
    [Binary::EqualD, Binary::LessD, Binary::LessEqualD].iter().position(|&it| it == op).map(|it| it as u8)
}

/// The code, and the rest of the opcode, which goes in the register field.
pub fn shift(op: Shift) -> (Code, u8) {
    let (opcode, extension) = match op {
        Shift::Left32 => (0x72, 6),
        Shift::Right32 => (0x72, 2),
        Shift::RightSigned32 => (0x72, 4),
        Shift::Left16 => (0x71, 6),
        Shift::Right16 => (0x71, 2),
        Shift::RightSigned16 => (0x71, 4),
    };
    (Code { register_only: true, ..code(1, 1, opcode) }, extension)
}

/// The code and its immediate.
pub fn compare(op: Comparison) -> (Code, Option<u8>) {
    let floats = |predicate| (words(0, 1, 0xC2), Some(predicate));
    match op {
        Comparison::EqualF => floats(0),
        Comparison::LessF => floats(1),
        Comparison::LessEqualF => floats(2),
        Comparison::NotEqualF => floats(4),
        Comparison::Equal32 => (words(1, 1, 0x76), None),
        Comparison::Greater32 => (words(1, 1, 0x66), None),
    }
}

/// The instruction on mask registers, and the operation on masks that are vectors.
pub fn logic(op: Logic) -> (Code, Binary) {
    let (opcode, on_vectors) = match op {
        Logic::And => (0x41, Binary::And),
        Logic::AndNot => (0x42, Binary::AndNot),
        Logic::Or => (0x45, Binary::Or),
        Logic::Xor => (0x47, Binary::Xor),
    };
    (vex(0, 1, opcode), on_vectors)
}
