//! Shifts by a count for each lane under SSE, whose own shifts take one count for all lanes.

use tilegl_ir::{Access, Binary, Id, Op, Shift};

use super::{Selector, picks};
use crate::inst::Reg;
use crate::x86::codes;
use crate::x86::inst::{Extra, Operand};

pub fn is_by_lanes(op: Binary) -> bool {
    matches!(op, Binary::ShiftLeft32 | Binary::ShiftRight32 | Binary::ShiftLeft64 | Binary::ShiftRight64)
}

impl Selector<'_> {
    pub(super) fn shift_by_lanes(&mut self, op: Binary, value: Id, counts: Id) -> Reg {
        let is_splat = matches!(self.program.op(counts), Op::Splat(_) | Op::Load { access: Access::Splat, .. });
        let (constant, value, counts) = (self.constant_of(counts), self.reg(value), self.reg(counts));
        match (op, constant) {
            (Binary::ShiftLeft64 | Binary::ShiftRight64, _) => {
                let second = self.shuffle(counts, counts, picks([2, 3, 2, 3]));
                let [first, second] = [counts, second].map(|count| self.shift_all(op, value, count));
                self.take_lanes(first, second, 0b1100)
            }
            (Binary::ShiftLeft32, Some(counts)) => {
                self.apply_constant(Binary::Mul32, value, |lane| 1u32.unbounded_shl(counts[lane]))
            }
            (_, Some(counts)) => self.shift_right_by_constants(value, &counts[self.lanes()]),
            _ if is_splat => self.shift_as_lane(op, value, counts, 0),
            (Binary::ShiftLeft32, _) => {
                let factors = self.powers_of_two(counts);
                self.apply(Binary::Mul32, value, factors)
            }
            _ => (1..4).fold(self.shift_as_lane(op, value, counts, 0), |result, lane| {
                let shifted = self.shift_as_lane(op, value, counts, lane);
                self.take_lanes(result, shifted, 1 << lane)
            }),
        }
    }

    /// Shifts all lanes by the low 64 bits of `count`.
    fn shift_all(&mut self, op: Binary, value: Reg, count: Reg) -> Reg {
        self.vector(codes::shift_all(op), Some(value), Operand::Reg(count), Extra::None)
    }

    /// Shifts all lanes by the count of one.
    fn shift_as_lane(&mut self, op: Binary, value: Reg, counts: Reg, lane: u32) -> Reg {
        let own_bytes = 0x0302_0100 + 0x0404_0404 * lane;
        let count = self.apply_constant(Binary::PickBytes, counts, |to| if to % 4 == 0 { own_bytes } else { u32::MAX });
        self.shift_all(op, value, count)
    }

    /// `rest`, but for the lanes that have a bit in `lanes`.
    fn take_lanes(&mut self, rest: Reg, taken: Reg, lanes: u8) -> Reg {
        self.vector(codes::BLEND_BY_IMMEDIATE, Some(rest), Operand::Reg(taken), Extra::Immediate(lanes))
    }

    /// It shifts once for each count that differs from the others.
    fn shift_right_by_constants(&mut self, value: Reg, counts: &[u32]) -> Reg {
        let mut result = None;
        for (_, &count) in counts.iter().enumerate().filter(|&(lane, count)| !counts[..lane].contains(count)) {
            let shifted =
                if count == 0 { self.copy(value) } else { self.shift(Shift::Right32, value, count.min(32) as u8) };
            let lanes = (0..4).fold(0, |lanes, lane| lanes | u8::from(counts[lane] == count) << lane);
            result = Some(result.map_or(shifted, |rest| self.take_lanes(rest, shifted, lanes)));
        }
        result.expect("there are four lanes")
    }

    /// Two to each count, or 0 past 31. A float with that exponent is converted, and 2^31 overflows to the right bits.
    fn powers_of_two(&mut self, counts: Reg) -> Reg {
        let counts = self.apply_constant(Binary::MinU32, counts, |_| 32);
        let exponents = self.shift(Shift::Left32, counts, 23);
        let floats = self.apply_constant(Binary::Add32, exponents, |_| 1f32.to_bits());
        let powers = self.unary_of(tilegl_ir::Unary::TruncateToInt, Operand::Reg(floats));
        // Only a count of 32 has the bit that this moves to the sign, where it takes out that of the overflow.
        let is_past = self.shift(Shift::Left32, counts, 26);
        let overflow = self.apply_constant(Binary::And, is_past, |_| 1 << 31);
        self.apply(Binary::Xor, powers, overflow)
    }
}
