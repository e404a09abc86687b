//! Picks the x86 instructions for a multiply-add, with FMA or without.

use tilegl_ir::{Binary, Id, Unary};

use super::{Selector, picks};
use crate::Rounding;
use crate::inst::{Bank, Inst, Reg};
use crate::x86::codes::{self, Fused};
use crate::x86::inst::{Operand, Vector};

impl Selector<'_> {
    pub(super) fn mul_add(&mut self, [a, b, c]: [Id; 3], negate: bool, doubles: bool) -> Reg {
        use Binary::{AddD, AddF, MulD, MulF, SubF};
        match self.target.without_fma {
            None => {
                let code = codes::mul_add(Fused::AddendFirst, negate, doubles);
                let (a, b) = self.ordered(a, b, code);
                let c = if matches!(b, Operand::Reg(_)) { self.operand(c, code) } else { Operand::Reg(self.reg(c)) };
                self.define(Bank::Vector, |to| Inst::Vector(Vector::MulAdd { to, a, b, c, negate, doubles }))
            }
            Some(Rounding::Exact) => {
                assert!(!doubles, "such a program is interpreted");
                self.mul_add_in_doubles([a, b, c].map(|it| self.reg(it)), negate)
            }
            Some(Rounding::Fast) => {
                let (multiply, add) = if doubles { (MulD, AddD) } else { (MulF, AddF) };
                let product = self.binary(multiply, a, b);
                match negate {
                    true => self.apply(SubF, self.reg(c), product),
                    false => self.with_operand(add, product, self.operand(c, codes::binary(add))),
                }
            }
        }
    }

    /// The product of two floats is exact as a double. The sum is rounded to odd, after which rounding it again to a
    /// float gives what rounding once would (Boldo and Melquiond, 2008).
    fn mul_add_in_doubles(&mut self, [mut a, b, c]: [Reg; 3], negate: bool) -> Reg {
        if negate {
            a = self.apply_constant(Binary::Xor, a, |_| 1 << 31);
        }
        let [even, odd] = [false, true].map(|is_odd| {
            let [a, b, c] = [a, b, c].map(|floats| {
                let floats = if is_odd { self.shuffle(floats, floats, picks([1, 1, 3, 3])) } else { floats };
                self.unary_of(Unary::DoubleFromFloat, Operand::Reg(floats))
            });
            let product = self.apply(Binary::MulD, a, b);
            let sum = self.add_rounding_to_odd(product, c);
            self.unary_of(Unary::DoubleToFloat, Operand::Reg(sum))
        });
        let odd = self.shift_coded(codes::SHIFT_LEFT_64, odd, 32);
        self.apply(Binary::Or, even, odd)
    }

    /// If the sum is not exact, it is the one of its two neighbours whose last bit is set.
    fn add_rounding_to_odd(&mut self, a: Reg, b: Reg) -> Reg {
        use Binary::{AddD, And, LessD, Or, Sub64, SubD, Xor};
        // Knuth's two-sum gives the error exactly, or NaN if the sum is not finite.
        let sum = self.apply(AddD, a, b);
        let share_of_b = self.apply(SubD, sum, a);
        let share_of_a = self.apply(SubD, sum, share_of_b);
        let [rest_of_a, rest_of_b] = [(a, share_of_a), (b, share_of_b)].map(|(it, share)| self.apply(SubD, it, share));
        let error = self.apply(AddD, rest_of_a, rest_of_b);

        let (zero, size) = (self.constant(|_| 0), self.apply_constant(And, error, |lane| u32::MAX >> (lane % 2)));
        let is_inexact = self.compare_doubles(LessD, zero, size);
        let signs = self.apply(Xor, sum, error);
        let is_too_large = self.apply(And, signs, is_inexact);
        let [step_back, last_bit] =
            [is_too_large, is_inexact].map(|it| self.shift_coded(codes::SHIFT_RIGHT_64, it, 63));
        let truncated = self.apply(Sub64, sum, step_back);
        self.apply(Or, truncated, last_bit)
    }
}
