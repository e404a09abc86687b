//! The memory operations that go lane by lane, as far as they are alike on every CPU.

use tilegl_ir::{Access, Address, Id, Op, ScalarOp};

use super::Selector;
use crate::inst::{Bank, Inst, Mem, Reg, Right, STAGING, Test};
use crate::target::Target;

/// Gathers from several bases with the same offsets.
pub struct Gathers {
    pub bases: Vec<Mem>,
    /// The first offset that the current part needs.
    pub offsets: Mem,
    /// The size of a piece.
    pub bytes: u8,
}

impl<T: Target> Selector<'_, T> {
    pub(super) fn atomic(&mut self, at: Address, value: Id, expected: Option<Reg>) -> Reg {
        let (at, value) = (self.mem(at), self.reg(value));
        self.define(Bank::General, |to| Inst::Atomic { to, at, value, expected })
    }

    /// The gathers that follow at once with the same offsets are made now too, so that each offset is loaded once.
    /// `make` gives a register for each base.
    pub fn gather(&mut self, id: Id, make: impl FnOnce(&mut Self, Gathers) -> Vec<Reg>) -> Reg {
        if let Some(made) = self.gathered.remove(&(id.index(), self.part)) {
            return made;
        }
        let Op::Gather { offsets, bytes, first, .. } = self.program.op(id) else { unreachable!("it is a gather") };
        let base_of = |op: &Op| match *op {
            Op::Gather { base, .. } => (*op == Op::Gather { base, offsets, bytes, first }).then(|| self.mem(base)),
            _ => None,
        };
        let bases = self.program.ops()[id.index()..].iter().map_while(base_of).take(4).collect();
        let offsets = self.accessed(offsets, Access::Vector).further(usize::from(first) * 4);
        let made = make(self, Gathers { bases, offsets, bytes });
        self.gathered.extend((id.index()..).zip(&made).skip(1).map(|(place, &reg)| ((place, self.part), reg)));
        made[0]
    }

    /// What lies at one offset from each base.
    pub fn pieces(&mut self, bases: &[Mem], offset: Mem) -> Vec<Mem> {
        let index = Some(self.load(Access::U32, offset));
        bases.iter().map(|&base| Mem { index, ..base }).collect()
    }

    /// Stores the first four lanes of a register, which are this row of the current part.
    pub fn scatter_row(&mut self, base: Address, offsets: Address, row: usize, from: Reg) {
        for lane in 0..4 {
            let offset = self.accessed(offsets, Access::Vector).further(row * 16 + usize::from(lane) * 4);
            let to = self.pieces(&[self.mem(base)], offset)[0];
            self.push(Inst::StoreLane { to, from, lane });
        }
    }

    /// For a target whose registers have four lanes, and that has no masked load.
    pub fn load_lane_by_lane(&mut self, from: Address, mask: Id) -> Reg {
        let zero = self.constant(|_| 0);
        self.push(Inst::Store { to: STAGING, access: Access::Vector, from: zero });
        self.copy_lanes(STAGING, self.accessed(from, Access::Vector), mask);
        self.load(Access::Vector, STAGING)
    }

    /// The same for a masked store.
    pub fn store_lane_by_lane(&mut self, to: Address, value: Id, mask: Id) {
        self.push(Inst::Store { to: STAGING, access: Access::Vector, from: self.reg(value) });
        self.copy_lanes(self.accessed(to, Access::Vector), STAGING, mask);
    }

    fn copy_lanes(&mut self, to: Mem, from: Mem, mask: Id) {
        let signs = STAGING.further(16);
        self.push(Inst::Store { to: signs, access: Access::Vector, from: self.reg(mask) });
        for offset in (0..16).step_by(4) {
            let label = self.code.labels as u32;
            self.code.labels += 1;
            let word = self.load(Access::U32, signs.further(offset));
            let sign = self.scalar(ScalarOp::ShiftRight, word, Right::Immediate(31));
            self.push(Inst::Jump { label, if_zero: Some(Test { value: sign, minus: None }) });
            let word = self.load(Access::U32, from.further(offset));
            self.push(Inst::Store { to: to.further(offset), access: Access::U32, from: word });
            self.push(Inst::Label(label));
        }
    }
}
