//! Picks the x86 instructions for the memory operations that go lane by lane.

use tilegl_ir::{Access, Address, Id, Op};

use super::Selector;
use crate::inst::{Bank, Inst, Mem, Reg};
use crate::passes::select::Gathers;
use crate::x86::codes::{self, Length};
use crate::x86::inst::{Extra, Operand, Vector};

/// A store is taken to have left the core's store buffer after this many operations.
const STORE_IN_FLIGHT: usize = 64;

impl Selector<'_> {
    /// Intel's cores cannot forward a word from the upper half of a 64-byte store, and such a load waits until the store
    /// has retired. So the offsets of a gather or a scatter that follows soon get a store of that half.
    pub(in crate::x86) fn store_upper_half_again(&mut self, store: Id) {
        let Op::Store { access: Access::Vector, to, value } = self.program.op(store) else { return };
        let reads_it =
            |op: &Op| matches!(op, Op::Gather { offsets, .. } | Op::Scatter { offsets, .. } if *offsets == to);
        let soon = self.program.ops()[store.index()..].iter().take(STORE_IN_FLIGHT);
        if self.target.length == Length::Zmm && soon.take_while(|op| **op != Op::EndLoop).any(reads_it) {
            let (to, from) = (self.accessed(to, Access::Vector).further(32), self.reg(value));
            self.push(Inst::Vector(Vector::StoreUpperHalf { to, from }));
        }
    }

    pub(super) fn access_lanes(&mut self, id: Id) -> Option<Reg> {
        match self.program.op(id) {
            Op::Gather { .. } => return Some(self.gather(id, Self::gather_rows)),
            Op::MaskedLoad { from, mask } => return Some(self.masked_load(from, mask)),
            Op::MaskedStore { to, value, mask } if self.target.is_sse() => self.store_lane_by_lane(to, value, mask),
            Op::MaskedStore { to, value, mask } => {
                let (to, from, mask) = (self.accessed(to, Access::Vector), self.reg(value), self.reg(mask));
                self.push(Inst::Vector(Vector::MaskedStore { to, from, mask }));
            }
            Op::Scatter { base, offsets, value } => self.scatter(base, offsets, self.reg(value)),
            op => unreachable!("{op:?} is selected elsewhere"),
        }
        None
    }

    fn masked_load(&mut self, from: Address, mask: Id) -> Reg {
        let memory = Operand::Mem(self.accessed(from, Access::Vector));
        match self.target.length {
            Length::Xmm => self.load_lane_by_lane(from, mask),
            Length::Ymm => self.vector(codes::LOAD_BY_SIGN, Some(self.reg(mask)), memory, Extra::None),
            Length::Zmm => {
                // A blend does not touch the memory of the lanes that it does not take.
                let zero = self.constant(|_| 0);
                self.vector(codes::BLEND_BY_MASK, Some(zero), memory, Extra::Selector(self.reg(mask)))
            }
        }
    }

    /// Plain stores, since AVX2 has no scatter, and that of AVX-512 is slow on AMD.
    fn scatter(&mut self, base: Address, offsets: Address, value: Reg) {
        let move_row = if self.target.has_mask_registers() { codes::SHUFFLE_ROWS } else { codes::PERMUTE_TWO_ROWS };
        for row in 0..self.lanes().len() / 4 {
            let from = match row {
                0 => value,
                _ => self.vector(move_row, Some(value), Operand::Reg(value), Extra::Immediate(row as u8)),
            };
            self.scatter_row(base, offsets, row, from);
        }
    }

    /// Plain loads and inserts, which beat the gather instructions on AMD and on patched Intel cores.
    fn gather_rows(&mut self, Gathers { bases, offsets, bytes }: Gathers) -> Vec<Reg> {
        let mut wholes = self.gather_row(&bases, offsets, bytes);
        for row in 1..self.lanes().len() / 4 {
            let offsets = offsets.further(row * 16);
            let rows: Vec<Operand> = match bytes {
                16 => self.pieces(&bases, offsets).into_iter().map(Operand::Mem).collect(),
                _ => self.gather_row(&bases, offsets, bytes).into_iter().map(Operand::Reg).collect(),
            };
            for (whole, next) in wholes.iter_mut().zip(rows) {
                *whole = self.vector(codes::INSERT_ROW, Some(*whole), next, Extra::Immediate(row as u8));
            }
        }
        wholes
    }

    /// One row from each base.
    fn gather_row(&mut self, bases: &[Mem], offsets: Mem, bytes: u8) -> Vec<Reg> {
        let mut rows = Vec::new();
        for piece in 0..16 / bytes {
            let (code, extra) = match (bytes, piece) {
                (4, 0) => (codes::LOAD_WORD, Extra::None),
                (4, _) => (codes::INSERT_WORD, Extra::Immediate(piece)),
                (8, 0) => (codes::LOAD_LOW_PAIR, Extra::None),
                (8, _) => (codes::LOAD_HIGH_PAIR, Extra::None),
                _ => (codes::LOAD, Extra::None),
            };
            let pieces = self.pieces(bases, offsets.further(usize::from(piece) * 4)).into_iter().map(Operand::Mem);
            rows = (pieces.enumerate())
                .map(|(index, from)| self.coded(Bank::Vector, code, Length::Xmm, rows.get(index).copied(), from, extra))
                .collect();
        }
        rows
    }
}
