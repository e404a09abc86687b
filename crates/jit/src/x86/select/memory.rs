//! Picks the instructions for the memory operations that go lane by lane.

use tilegl_ir::{Access, Address, Id, Op};

use super::Selector;
use crate::target::{Bank, Reg};
use crate::x86::codes::{self, Length};
use crate::x86::inst::{Extra, Inst, Mem, Operand};

impl Selector<'_> {
    pub(super) fn masked_load(&mut self, from: Mem, mask: Reg) -> Reg {
        if !self.has_mask_registers() {
            return self.vector(codes::LOAD_BY_SIGN, Some(mask), Operand::Mem(from), Extra::None);
        }
        // A blend does not touch the memory of the lanes that it does not take.
        let zero = self.constant(|_| 0);
        self.vector(codes::BLEND_BY_MASK, Some(zero), Operand::Mem(from), Extra::Selector(mask))
    }

    pub(super) fn atomic(&mut self, at: Address, value: Id, expected: Option<Reg>) -> Reg {
        let (at, value) = (self.mem(at, 0), self.reg(value));
        self.define(Bank::General, |to| Inst::Atomic { to, at, value, expected })
    }

    /// Plain stores, since AVX2 has no scatter, and that of AVX-512 is slow on AMD.
    pub(super) fn scatter(&mut self, base: Address, offsets: Address, value: Reg) {
        let rows = usize::from(self.length.bytes()) / 16;
        let move_row = if self.has_mask_registers() { codes::SHUFFLE_ROWS } else { codes::PERMUTE_TWO_ROWS };
        for row in 0..rows {
            let from = match row {
                0 => value,
                _ => self.vector(move_row, Some(value), Operand::Reg(value), Extra::Immediate(row as u8)),
            };
            for lane in 0..4 {
                let to = self.piece(base, offsets + (self.half * rows + row) * 16 + usize::from(lane) * 4);
                self.code.insts.push(Inst::StoreLane { to, from, lane });
            }
        }
    }

    /// Plain loads and inserts, which beat the gather instructions on AMD and on patched Intel cores. The gathers that
    /// follow at once with the same offsets are made now too, so that each offset is loaded once.
    pub(super) fn gather(&mut self, id: Id) -> Reg {
        if let Some(made) = self.gathered.remove(&(id.index(), self.half)) {
            return made;
        }
        let Op::Gather { offsets, bytes, first, .. } = self.program.op(id) else { unreachable!("it is a gather") };
        let base_of = |op: &Op| match *op {
            Op::Gather { base, .. } => (*op == Op::Gather { base, offsets, bytes, first }).then_some(base),
            _ => None,
        };
        let bases: Vec<Address> = self.program.ops()[id.index()..].iter().map_while(base_of).take(4).collect();
        let (rows, mut wholes) = (usize::from(self.length.bytes()) / 16, Vec::new());
        for row in 0..rows {
            let offsets = offsets + (self.half * rows + row) * 16 + usize::from(first) * 4;
            let parts: Vec<Operand> = match bytes {
                16 if row > 0 => self.pieces(&bases, offsets),
                _ => self.gather_row(&bases, offsets, bytes).into_iter().map(Operand::Reg).collect(),
            };
            let insert = |(index, part)| match part {
                Operand::Reg(first) if row == 0 => first,
                _ => self.vector(codes::INSERT_ROW, Some(wholes[index]), part, Extra::Immediate(row as u8)),
            };
            wholes = parts.into_iter().enumerate().map(insert).collect();
        }
        self.gathered.extend((id.index()..).zip(&wholes).skip(1).map(|(place, &whole)| ((place, self.half), whole)));
        wholes[0]
    }

    /// One row from each base.
    fn gather_row(&mut self, bases: &[Address], offsets: Address, bytes: u8) -> Vec<Reg> {
        let mut rows = Vec::new();
        for piece in 0..16 / bytes {
            let (code, extra) = match (bytes, piece) {
                (4, 0) => (codes::LOAD_WORD, Extra::None),
                (4, _) => (codes::INSERT_WORD, Extra::Immediate(piece)),
                (8, 0) => (codes::LOAD_LOW_PAIR, Extra::None),
                (8, _) => (codes::LOAD_HIGH_PAIR, Extra::None),
                _ => (codes::LOAD, Extra::None),
            };
            let pieces = self.pieces(bases, offsets + usize::from(piece) * 4).into_iter().enumerate();
            rows = pieces
                .map(|(index, from)| self.coded(Bank::Vector, code, Length::Xmm, rows.get(index).copied(), from, extra))
                .collect();
        }
        rows
    }

    /// What lies at one offset from each base.
    fn pieces(&mut self, bases: &[Address], offset: Address) -> Vec<Operand> {
        let index = self.piece(bases[0], offset).index;
        bases.iter().map(|&base| Operand::Mem(Mem { index, ..self.mem(base, 0) })).collect()
    }

    fn piece(&mut self, base: Address, offset: Address) -> Mem {
        let from = self.mem(offset, 0);
        let index = self.define(Bank::General, |to| Inst::Load { to, access: Access::U32, from });
        Mem { index: Some(index), ..self.mem(base, 0) }
    }
}
