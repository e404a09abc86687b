//! Picks the NEON instructions for the memory operations that go lane by lane.

use tilegl_ir::{Access, Id, Op, ScalarOp};

use super::Selector;
use crate::aarch64::inst::Vector;
use crate::inst::{Bank, Base, Inst, Mem, Reg, Right};
use crate::passes::select::Gathers;

impl Selector<'_> {
    pub(super) fn access(&mut self, id: Id) -> Option<Reg> {
        match self.program.op(id) {
            Op::Load { access: Access::Splat, from, .. } => {
                let from = self.mem(from);
                return Some(self.vector(|to| Vector::LoadSplat { to, from }));
            }
            Op::Gather { .. } => return Some(self.gather(id, Self::gather_row)),
            Op::MaskedLoad { from, mask } => return Some(self.load_lane_by_lane(from, mask)),
            Op::MaskedStore { to, value, mask } => self.store_lane_by_lane(to, value, mask),
            Op::Scatter { base, offsets, value } => self.scatter_row(base, offsets, 0, self.reg(value)),
            op => unreachable!("{op:?} is selected elsewhere"),
        }
        None
    }

    /// An address has an index or an offset, but not both.
    fn without_offset(&mut self, mem: Mem) -> Mem {
        let base = match mem.base {
            _ if mem.offset == 0 => return mem,
            Base::Reg(base) => base,
            Base::Frame => self.define(Bank::General, |to| Inst::FrameAddress { to }),
            Base::Arguments => unreachable!("nothing gathers from the arguments"),
        };
        Mem { base: Base::Reg(self.scalar(ScalarOp::Add, base, Right::Immediate(mem.offset))), offset: 0, ..mem }
    }

    /// One row from each base.
    fn gather_row(&mut self, Gathers { bases, offsets, bytes }: Gathers) -> Vec<Reg> {
        let bases: Vec<Mem> = bases.into_iter().map(|base| self.without_offset(base)).collect();
        let firsts = self.pieces(&bases, offsets).into_iter();
        let mut rows: Vec<Reg> = firsts.map(|from| self.vector(|to| Vector::LoadFirst { to, from, bytes })).collect();
        for piece in 1..16 / bytes {
            for (row, from) in rows.iter_mut().zip(self.pieces(&bases, offsets.further(usize::from(piece) * 4))) {
                *row = self.vector(|to| Vector::LoadPiece { to, row: *row, from, bytes, piece });
            }
        }
        rows
    }
}
