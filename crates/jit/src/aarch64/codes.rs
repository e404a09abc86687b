//! The opcodes of the NEON instructions, with 0 in their register fields.
//!
//! A name is the mnemonic, and then the elements of the result: B, H, S and D have 8, 16, 32 and 64 bits.

use tilegl_ir::{Binary, Shift, Unary};

/// Declares opcodes together with the list of their names, which a test holds to a disassembler.
macro_rules! codes {
    ($($name:ident = $code:expr),* $(,)?) => {
        $(pub const $name: u32 = $code;)*

        #[cfg(test)]
        pub const ALL: &[(&str, u32)] = &[$((stringify!($name), $name)),*];
    };
}

/// The size field of an instruction on integers.
const H: u32 = 1 << 22;
const S: u32 = 2 << 22;
const D: u32 = 3 << 22;
/// The bit that turns an instruction on floats into one on doubles.
const DOUBLE: u32 = 1 << 22;

codes! {
    FADD_S = 0x4E20_D400, FSUB_S = 0x4EA0_D400, FMUL_S = 0x6E20_DC00, FDIV_S = 0x6E20_FC00,
    FADD_D = FADD_S | DOUBLE, FSUB_D = FSUB_S | DOUBLE, FMUL_D = FMUL_S | DOUBLE, FDIV_D = FDIV_S | DOUBLE,
    FMLA_S = 0x4E20_CC00, FMLS_S = 0x4EA0_CC00, FMLA_D = FMLA_S | DOUBLE,
    FMINNM_S = 0x4EA0_C400, FMAXNM_S = 0x4E20_C400,
    FCMEQ_S = 0x4E20_E400, FCMGE_S = 0x6E20_E400, FCMGT_S = 0x6EA0_E400,
    FCMEQ_D = FCMEQ_S | DOUBLE, FCMGE_D = FCMGE_S | DOUBLE, FCMGT_D = FCMGT_S | DOUBLE, FACGT_D = 0x6EE0_EC00,

    FSQRT_S = 0x6EA1_F800, FRINTN_S = 0x4E21_8800, FRINTM_S = 0x4E21_9800, FRINTP_S = 0x4EA1_8800,
    FRINTZ_S = 0x4EA1_9800, SCVTF_S = 0x4E21_D800, FCVTNS_S = 0x4E21_A800, FCVTZS_S = 0x4EA1_B800,
    FSQRT_D = FSQRT_S | DOUBLE, FRINTN_D = FRINTN_S | DOUBLE, FRINTM_D = FRINTM_S | DOUBLE,
    FRINTP_D = FRINTP_S | DOUBLE, FRINTZ_D = FRINTZ_S | DOUBLE, SCVTF_D = SCVTF_S | DOUBLE,
    FCVTZS_D = FCVTZS_S | DOUBLE,
    FCVTL_D = 0x0E61_7800, FCVTN_S = 0x0E61_6800, XTN_S = 0x0EA1_2800, USHLL_D = 0x2F20_A400, SSHLL_D = 0x0F20_A400,

    AND_B = 0x4E20_1C00, BIC_B = 0x4E60_1C00, ORR_B = 0x4EA0_1C00, EOR_B = 0x6E20_1C00, MVN_B = 0x6E20_5800,
    BSL_B = 0x6E60_1C00, BIT_B = 0x6EA0_1C00, BIF_B = 0x6EE0_1C00,

    ADD_H = 0x4E20_8400 | H, ADD_S = 0x4E20_8400 | S, ADD_D = 0x4E20_8400 | D,
    SUB_H = 0x6E20_8400 | H, SUB_S = 0x6E20_8400 | S, SUB_D = 0x6E20_8400 | D,
    MUL_H = 0x4E20_9C00 | H, MUL_S = 0x4E20_9C00 | S, SQRDMULH_H = 0x6E20_B400 | H,
    UMULL_S = 0x2E20_C000 | H, UMULL2_S = 0x6E20_C000 | H, UMULL_D = 0x2E20_C000 | S,
    SMIN_H = 0x4E20_6C00 | H, SMIN_S = 0x4E20_6C00 | S, SMAX_H = 0x4E20_6400 | H, SMAX_S = 0x4E20_6400 | S,
    UMIN_B = 0x6E20_6C00, UMIN_S = UMIN_B | S, UMAX_B = 0x6E20_6400,
    SQADD_H = 0x4E20_0C00 | H, SQSUB_H = 0x4E20_2C00 | H,
    UQADD_B = 0x6E20_0C00, UQSUB_B = 0x6E20_2C00, UQSUB_H = UQSUB_B | H,
    USHL_S = 0x6E20_4400 | S, USHL_D = 0x6E20_4400 | D, NEG_S = 0x6E20_B800 | S, NEG_D = 0x6E20_B800 | D,
    CMEQ_S = 0x6E20_8C00 | S, CMGT_S = 0x4E20_3400 | S, CMHI_D = 0x6E20_3400 | D, CMTST_S = 0x4E20_8C00 | S,
    CMLT_S = 0x4E20_A800 | S, CNT_B = 0x4E20_5800,
    SHL_H = 0x4F10_5400, SHL_S = 0x4F20_5400, USHR_H = 0x6F10_0400, USHR_S = 0x6F20_0400,
    SSHR_H = 0x4F10_0400, SSHR_S = 0x4F20_0400,

    UZP1_H = 0x4E00_1800 | H, UZP1_S = 0x4E00_1800 | S, UZP2_H = 0x4E00_5800 | H, UZP2_S = 0x4E00_5800 | S,
    ZIP1_S = 0x4E00_3800 | S, ZIP1_D = 0x4E00_3800 | D, ZIP2_S = 0x4E00_7800 | S, ZIP2_D = 0x4E00_7800 | D,
    TRN1_S = 0x4E00_2800 | S, TRN2_S = 0x4E00_6800 | S, REV64_S = 0x4E20_0800 | S,
    TBL_B = 0x4E00_0000, TBX_B = 0x4E00_1000, DUP_S = 0x4E04_0400,

    // The result is one element.
    ADDV_B = 0x4E31_B800, ADDV_H = ADDV_B | H, UMAXV_S = 0x6E30_A800 | S,
    // One side is a general register.
    DUP_S_FROM_GENERAL = 0x4E04_0C00, FMOV_D_FROM_GENERAL = 0x9E67_0000, FMOV_W = 0x1E26_0000,
}

/// Copies one lane to all.
pub fn dup(lane: u8) -> u32 {
    DUP_S | u32::from(lane) << 19
}

/// The operations that are one instruction.
pub fn unary(op: Unary) -> Option<u32> {
    use Unary::*;
    Some(match op {
        Sqrt => FSQRT_S,
        Round => FRINTN_S,
        Floor => FRINTM_S,
        Ceil => FRINTP_S,
        Truncate => FRINTZ_S,
        FromInt => SCVTF_S,
        SqrtD => FSQRT_D,
        RoundD => FRINTN_D,
        FloorD => FRINTM_D,
        CeilD => FRINTP_D,
        TruncateD => FRINTZ_D,
        _ => return None,
    })
}

/// The operations that are one instruction, with their operands in the same order.
pub fn binary(op: Binary) -> Option<u32> {
    macro_rules! table {
        ($($op:ident $code:ident),*) => {
            match op { $(Binary::$op => Some($code),)* _ => None }
        };
    }
    table! {
        AddF FADD_S, SubF FSUB_S, MulF FMUL_S, DivF FDIV_S, And AND_B, Or ORR_B, Xor EOR_B,
        Add32 ADD_S, Sub32 SUB_S, Mul32 MUL_S, Min32 SMIN_S, Max32 SMAX_S, MinU32 UMIN_S,
        Add16 ADD_H, Sub16 SUB_H, AddSaturate16 SQADD_H, SubSaturate16 SQSUB_H, SubSaturateU16 UQSUB_H,
        Mul16 MUL_H, MulRound16 SQRDMULH_H, Min16 SMIN_H, Max16 SMAX_H,
        AddSaturateU8 UQADD_B, SubSaturateU8 UQSUB_B, MinU8 UMIN_B, MaxU8 UMAX_B,
        AddD FADD_D, SubD FSUB_D, MulD FMUL_D, DivD FDIV_D, EqualD FCMEQ_D, Add64 ADD_D, Sub64 SUB_D
    }
}

/// A shift to the right keeps the width less the count, which must not be 0.
pub fn shift(op: Shift, count: u8) -> u32 {
    let (code, field) = match op {
        Shift::Left32 => (SHL_S, count),
        Shift::Right32 => (USHR_S, 32 - count),
        Shift::RightSigned32 => (SSHR_S, 32 - count),
        Shift::Left16 => (SHL_H, count),
        Shift::Right16 => (USHR_H, 16 - count),
        Shift::RightSigned16 => (SSHR_H, 16 - count),
    };
    code | u32::from(field) << 16
}
