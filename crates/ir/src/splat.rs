//! Which values are known to be the same in every lane. A real branch can test such a value, and one load can follow it.

use crate::builder::{Builder, push, with};
use crate::scalar::temporary_vector;
use crate::{Access, Address, Class, I32, Id, Op, Scalar, Value};

impl Builder {
    /// Whether the value is known to be the same in every lane. The flags are computed only when one is asked for.
    pub(crate) fn splat_flag(&mut self, id: Id) -> &mut bool {
        for index in self.splats.len()..=id.index() {
            let id = Id(index as u32);
            let is_splat = match self.op(id) {
                Op::Constant(_) => self.word_of(id).is_some(),
                Op::MaskConstant(bits) => bits == 0 || bits == u16::MAX,
                Op::Splat(_) | Op::Load { access: Access::Splat, .. } => true,
                Op::MaskFromBits(_) | Op::Load { .. } => false,
                Op::Extract { class, .. } => class == Class::Scalar,
                // These may give different words in one row, though each operand has one word throughout.
                Op::Shuffle(a, b, _) if a != b => false,
                Op::Unary(op, _) if op.is_64_bit() => false,
                Op::Binary(op, ..) if op.is_64_bit() => false,
                Op::MulAddD(..) => false,
                op => {
                    let mut all = op.is_pure();
                    op.for_each_operand(|operand| all &= self.splats[operand.index()]);
                    all
                }
            };
            self.splats.push(is_splat);
        }
        &mut self.splats[id.index()]
    }
}

/// Whether a vector or a mask is known to be the same in every lane.
pub fn is_splat(value: impl Value) -> bool {
    with(|builder| *builder.splat_flag(value.id()))
}

/// Promises that a value which was just read from a [`Var`](crate::Var) or an external is the same in every lane.
pub fn assume_splat(value: impl Value) {
    with(|builder| *builder.splat_flag(value.id()) = true);
}

impl I32 {
    /// Stores the first four lanes. A back end with short registers then need not make the others.
    pub fn store_row(self, to: Address) {
        push(Op::Store { access: Access::Row, to, value: self.id() });
    }

    /// The first lane, unsigned.
    pub fn first_lane(self) -> Scalar {
        let stored = temporary_vector();
        self.store_row(stored);
        Scalar::load(Access::U32, stored)
    }
}
