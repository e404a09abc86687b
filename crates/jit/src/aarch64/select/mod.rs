//! Picks the NEON instructions for arithmetic on vectors.
//!
//! The IR follows x86 where the two differ: in the NaNs of a minimum, in conversions that overflow, and in shifts past
//! the width. Those take a fix-up here, unless the operands are known not to need it.

mod masks;
mod memory;

use tilegl_ir::{Binary, Id, Op, Unary};

use super::Neon;
use super::codes::{self, *};
use super::inst::Vector;
use crate::inst::{Bank, Inst, Reg};

type Selector<'a> = crate::passes::select::Selector<'a, Neon>;

/// The first float that does not fit an `i32`.
const INT_LIMIT: f32 = 2147483648.0;

impl Selector<'_> {
    pub(super) fn select(&mut self, id: Id) -> Option<Reg> {
        Some(match self.program.op(id) {
            Op::Unary(op, a) => self.unary(op, a),
            Op::Binary(op, a, b) => self.binary(op, a, b),
            Op::Shift(op, a, count) => self.one(codes::shift(op, count), self.reg(a)),
            Op::MulAdd { a, b, c, negate } => {
                self.accumulate(if negate { FMLS_S } else { FMLA_S }, [c, a, b].map(|it| self.reg(it)))
            }
            Op::MulAddD(a, b, c) => self.accumulate(FMLA_D, [c, a, b].map(|it| self.reg(it))),
            Op::Shuffle(a, b, picks) => self.shuffle(self.reg(a), self.reg(b), picks),
            Op::Select { mask, yes, no } if self.is_zero(no) => self.two(AND_B, self.reg(yes), self.reg(mask)),
            Op::Select { mask, yes, no } if self.is_zero(yes) => self.two(BIC_B, self.reg(no), self.reg(mask)),
            Op::Select { mask, yes, no } => self.choose(self.reg(mask), self.reg(yes), self.reg(no)),
            Op::Splat(a) => self.one(DUP_S_FROM_GENERAL, self.reg(a)),
            Op::MaskConstant(_) | Op::Compare(..) | Op::Logic(..) | Op::MaskFromBits(_) => self.mask(id),
            Op::MaskToBits(mask) => self.mask_to_bits(mask, self.is_only_tested(id)),
            Op::CountOnes(a) => {
                let counts = self.chain(&[FMOV_D_FROM_GENERAL, CNT_B, ADDV_B], self.reg(a));
                self.first_word(counts)
            }
            _ => return self.access(id),
        })
    }

    fn vector(&mut self, inst: impl FnOnce(Reg) -> Vector) -> Reg {
        self.define(Bank::Vector, |to| Inst::Vector(inst(to)))
    }

    fn one(&mut self, code: u32, a: Reg) -> Reg {
        self.vector(|to| Vector::Plain { code, to, a, b: None })
    }

    /// Applies instructions of one operand in turn.
    fn chain(&mut self, codes: &[u32], a: Reg) -> Reg {
        codes.iter().fold(a, |value, &code| self.one(code, value))
    }

    fn two(&mut self, code: u32, a: Reg, b: Reg) -> Reg {
        self.vector(|to| Vector::Plain { code, to, a, b: Some(b) })
    }

    fn with_constant(&mut self, code: u32, a: Reg, lane: impl Fn(usize) -> u32) -> Reg {
        let b = self.constant(lane);
        self.two(code, a, b)
    }

    fn constant_elements(&mut self, bits: u64) -> Reg {
        self.constant(|lane| (bits >> (lane % 2 * 32)) as u32)
    }

    fn accumulate(&mut self, code: u32, [first, a, b]: [Reg; 3]) -> Reg {
        self.vector(|to| Vector::Accumulate { code, to, first, a, b })
    }

    fn choose(&mut self, mask: Reg, yes: Reg, no: Reg) -> Reg {
        self.vector(|to| Vector::Select { to, mask, yes, no })
    }

    fn first_word(&mut self, a: Reg) -> Reg {
        self.define(Bank::General, |to| Inst::Vector(Vector::Plain { code: FMOV_W, to, a, b: None }))
    }

    /// Whether a value is a constant whose every lane, as a float, passes a test.
    fn is_constant_with(&self, id: Id, test: impl Fn(f32) -> bool) -> bool {
        self.constant_of(id).is_some_and(|lanes| lanes.into_iter().map(f32::from_bits).all(test))
    }

    /// Whether a value cannot be a signalling NaN. Arithmetic gives none.
    fn is_quiet(&self, id: Id) -> bool {
        use Binary::{AddF, DivF, MaxF, MinF, MulF, SubF};
        match self.program.op(id) {
            Op::MulAdd { .. } | Op::Binary(AddF | SubF | MulF | DivF, ..) => true,
            Op::Unary(op, _) => codes::unary(op).is_some() && !op.is_64_bit(),
            Op::Binary(MinF | MaxF, _, b) => self.is_constant_with(b, |it| !it.is_nan()),
            _ => false,
        }
    }

    fn unary(&mut self, op: Unary, a: Id) -> Reg {
        let value = self.reg(a);
        match op {
            Unary::RoundToInt => self.convert_to_int(FCVTNS_S, a),
            Unary::TruncateToInt => self.convert_to_int(FCVTZS_S, a),
            Unary::DoubleFromFloat => self.chain(&[XTN_S, FCVTL_D], value),
            Unary::DoubleFromInt => self.chain(&[XTN_S, SSHLL_D, SCVTF_D], value),
            Unary::DoubleToFloat => self.chain(&[FCVTN_S, USHLL_D], value),
            Unary::DoubleTruncateToInt => {
                let [limit, overflow] = [f64::from(INT_LIMIT).to_bits(), 1 << 31].map(|it| self.constant_elements(it));
                let (fits, whole) = (self.two(FACGT_D, limit, value), self.chain(&[FCVTZS_D, XTN_S, USHLL_D], value));
                self.choose(fits, whole, overflow)
            }
            _ => self.one(codes::unary(op).expect("the rest are one instruction"), value),
        }
    }

    /// The instruction gives 0 for NaN, and `i32::MAX` for what is too large.
    fn convert_to_int(&mut self, code: u32, a: Id) -> Reg {
        let (value, whole) = (self.reg(a), self.one(code, self.reg(a)));
        if matches!(self.program.op(a), Op::Binary(Binary::MinF, _, b) if self.is_constant_with(b, |it| it < INT_LIMIT))
        {
            return whole;
        }
        let [limit, overflow] = [INT_LIMIT.to_bits(), 1 << 31].map(|bits| self.constant(|_| bits));
        let fits = self.two(FCMGT_S, limit, value);
        self.choose(fits, whole, overflow)
    }

    fn binary(&mut self, op: Binary, left: Id, right: Id) -> Reg {
        use Binary::*;
        let (a, b) = (self.reg(left), self.reg(right));
        // These two give the constant for a quiet NaN, as the IR does, but they take -0 to be less than 0.
        let is_plain_bound = |zero: f32| {
            self.is_quiet(left) && self.is_constant_with(right, |it| !it.is_nan() && it.to_bits() != zero.to_bits())
        };
        match op {
            MinF if is_plain_bound(0.0) => self.two(FMINNM_S, a, b),
            MaxF if is_plain_bound(-0.0) => self.two(FMAXNM_S, a, b),
            MinF | MaxF | MinD | MaxD => {
                let (larger, smaller) = if matches!(op, MinF | MinD) { (b, a) } else { (a, b) };
                let takes_first = self.two(if op.is_64_bit() { FCMGT_D } else { FCMGT_S }, larger, smaller);
                self.choose(takes_first, a, b)
            }
            AndNot => self.two(BIC_B, b, a),
            LessD => self.two(FCMGT_D, b, a),
            LessEqualD => self.two(FCMGE_D, b, a),
            ShiftLeft32 | ShiftRight32 => self.shift_words(a, right, op == ShiftRight32),
            ShiftLeft64 | ShiftRight64 => {
                let (width, counts) =
                    (self.constant_elements(64), if op == ShiftRight64 { self.one(NEG_D, b) } else { b });
                let (is_inside, shifted) = (self.two(CMHI_D, width, b), self.two(USHL_D, a, counts));
                self.two(AND_B, shifted, is_inside)
            }
            MulHighU16 => {
                let [low, high] = [UMULL_S, UMULL2_S].map(|code| self.two(code, a, b));
                self.two(UZP2_H, low, high)
            }
            MulWideU32 => {
                let [a, b] = [a, b].map(|it| self.one(XTN_S, it));
                self.two(UMULL_D, a, b)
            }
            // A look-up gives 0 for every index past 15.
            PickBytes => {
                const MEANINGFUL: u32 = 0x8F8F_8F8F;
                let picks = match self.constant_of(right) {
                    Some(picks) if picks.iter().all(|picks| picks & !MEANINGFUL == 0) => b,
                    Some(picks) => self.constant(|lane| picks[lane] & MEANINGFUL),
                    None => self.with_constant(AND_B, b, |_| MEANINGFUL),
                };
                self.two(TBL_B, a, picks)
            }
            _ => self.two(codes::binary(op).expect("the rest are one instruction"), a, b),
        }
    }

    /// The instruction takes a count's low byte as signed, and goes right for a negative one.
    fn shift_words(&mut self, value: Reg, counts: Id, is_right: bool) -> Reg {
        if let Some(counts) = self.constant_of(counts) {
            let sign: i32 = if is_right { -1 } else { 1 };
            return self.with_constant(USHL_S, value, |lane| (sign * counts[lane].min(32) as i32) as u32);
        }
        let counts = self.with_constant(UMIN_S, self.reg(counts), |_| 32);
        let counts = if is_right { self.one(NEG_S, counts) } else { counts };
        self.two(USHL_S, value, counts)
    }

    fn shuffle(&mut self, a: Reg, b: Reg, picks: u8) -> Reg {
        let lanes = [0, 2, 4, 6].map(|shift| picks >> shift & 3);
        let bytes_of = |lane: usize| 0x0302_0100 + 0x0404_0404 * u32::from(lanes[lane % 4]);
        let code = match (lanes, a == b) {
            ([0, 1, 0, 1], _) => ZIP1_D,
            ([2, 3, 2, 3], _) => ZIP2_D,
            ([0, 2, 0, 2], _) => UZP1_S,
            ([1, 3, 1, 3], _) => UZP2_S,
            ([0, 0, 1, 1], true) => ZIP1_S,
            ([2, 2, 3, 3], true) => ZIP2_S,
            ([0, 0, 2, 2], true) => TRN1_S,
            ([1, 1, 3, 3], true) => TRN2_S,
            ([1, 0, 3, 2], true) => return self.one(REV64_S, a),
            (_, true) if lanes == [lanes[0]; 4] => return self.one(codes::dup(lanes[0]), a),
            (_, true) => return self.with_constant(TBL_B, a, bytes_of),
            (_, false) => {
                let first = self.with_constant(TBL_B, a, bytes_of);
                let last_two = self.constant(|lane| if lane % 4 < 2 { u32::MAX } else { bytes_of(lane) });
                return self.accumulate(TBX_B, [first, b, last_two]);
            }
        };
        self.two(code, a, b)
    }
}
