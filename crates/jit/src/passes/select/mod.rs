//! Picks the instructions for control flow, variables, scalars and plain memory accesses, which are alike on every CPU.
//! The other operations go to [`Target::select`].

mod memory;
mod suspend;

use rustc_hash::FxHashMap;
use tilegl_ir::{Access, Address, Binary, Id, Lanes, Op, Program, ScalarOp, Unary, VECTOR_BYTES};

pub use self::memory::Gathers;
use super::liveness::Liveness;
use super::split::{MOST_PARTS, Step};
use crate::inst::{Bank, Base, Count, Inst, MachineCode, Mem, Reg, Right, Test};
use crate::target::Target;

pub fn select<T: Target>(program: &Program, liveness: &Liveness, order: &[Step], target: &T) -> MachineCode<T::Vector> {
    let count = program.ops().len();
    let resumptions = program.ids().filter(|&id| program.op(id) == Op::Suspend).map(|id| id.index() as u32).collect();
    let mut code = MachineCode { insts: vec![], banks: vec![], labels: count + 1, resumptions, constants: vec![] };
    let mut tables = Vec::new();
    for table in program.tables() {
        tables.push(code.constants.len() as i32);
        code.constants.extend(table.iter().flat_map(|word| word.to_le_bytes()));
        code.constants.resize(code.constants.len().next_multiple_of(VECTOR_BYTES), 0);
    }
    let mut selector = Selector {
        target,
        program,
        liveness,
        part: 0,
        is_filled: vec![false; count],
        code,
        values: vec![[Reg(u32::MAX); MOST_PARTS]; count],
        gathered: FxHashMap::default(),
        constants: FxHashMap::default(),
        tables,
    };
    selector.resume();
    for &Step { id, part } in order {
        selector.part = part.into();
        if let Some(value) = selector.operation(id) {
            selector.values[id.index()][usize::from(part)..].fill(value);
        }
    }
    selector.finish();
    selector.code
}

pub struct Selector<'a, T: Target> {
    pub target: &'a T,
    pub program: &'a Program,
    pub liveness: &'a Liveness,
    /// Which register's worth of each vector is being made.
    pub part: usize,
    /// A target may keep a mask as a vector of which only the sign bits count. It notes here the masks whose other bits
    /// are copies of those.
    #[cfg_attr(target_arch = "aarch64", expect(dead_code, reason = "NEON fills every mask"))]
    pub is_filled: Vec<bool>,
    code: MachineCode<T::Vector>,
    /// The register of each value's parts. They are the same where the parts are known to be equal.
    values: Vec<[Reg; MOST_PARTS]>,
    /// The gathers that were made together with an earlier one, by their place and their part.
    gathered: FxHashMap<(usize, usize), Reg>,
    /// The offset of each vector in the constants, and of each table.
    constants: FxHashMap<Lanes, i32>,
    tables: Vec<i32>,
}

impl<T: Target> Selector<'_, T> {
    /// The current part of a value.
    pub fn reg(&self, id: Id) -> Reg {
        self.values[id.index()][self.part]
    }

    pub fn all_parts(&self, id: Id) -> [Reg; MOST_PARTS] {
        self.values[id.index()]
    }

    /// The lanes of a vector that the current part has.
    pub fn lanes(&self) -> std::ops::Range<usize> {
        let count = self.target.register_bytes() / 4;
        self.part * count..(self.part + 1) * count
    }

    fn new_register(&mut self, bank: Bank) -> Reg {
        self.code.banks.push(bank);
        Reg(self.code.banks.len() as u32 - 1)
    }

    pub fn push(&mut self, inst: Inst<T::Vector>) {
        self.code.insts.push(inst);
    }

    /// Appends an instruction that writes a new register.
    pub fn define(&mut self, bank: Bank, inst: impl FnOnce(Reg) -> Inst<T::Vector>) -> Reg {
        let reg = self.new_register(bank);
        self.push(inst(reg));
        reg
    }

    pub fn copy(&mut self, from: Reg) -> Reg {
        self.define(self.code.banks[from.index()], |to| Inst::Move { to, from })
    }

    pub fn scalar(&mut self, op: ScalarOp, a: Reg, b: Right) -> Reg {
        self.define(Bank::General, |to| Inst::Scalar { op, to, a, b })
    }

    pub fn immediate(&mut self, value: isize) -> Reg {
        self.define(Bank::General, |to| Inst::Immediate { to, value })
    }

    pub fn load(&mut self, access: Access, from: Mem) -> Reg {
        let bank = if access == Access::Vector { Bank::Vector } else { Bank::General };
        self.define(bank, |to| Inst::Load { to, access, from })
    }

    fn argument(&mut self, index: usize) -> Reg {
        let offset = (index * Access::Pointer.bytes()) as i32;
        self.load(Access::Pointer, Mem { base: Base::Arguments, index: None, offset })
    }

    pub fn mem(&self, address: Address) -> Mem {
        let base =
            if self.program.op(address.base) == Op::Scratch { Base::Frame } else { Base::Reg(self.reg(address.base)) };
        Mem { base, index: None, offset: address.offset }
    }

    /// The memory of the current part of an access.
    pub fn accessed(&self, address: Address, access: Access) -> Mem {
        self.mem(address).further(if access == Access::Vector { 4 * self.lanes().start } else { 0 })
    }

    /// The current part of a constant vector.
    pub fn constant(&mut self, lane: impl Fn(usize) -> u32) -> Reg {
        let (first, count) = (self.lanes().start, self.lanes().len());
        let lanes = std::array::from_fn(|i| if i < count { lane(first + i) } else { 0 });
        let pool = &mut self.code.constants;
        let offset = *self.constants.entry(lanes).or_insert_with_key(|lanes| {
            lanes[..count].iter().for_each(|lane| pool.extend_from_slice(&lane.to_le_bytes()));
            (pool.len() - count * 4) as i32
        });
        self.define(Bank::Vector, |to| Inst::Constant { to, offset })
    }

    /// The lanes of a value, if it is a constant vector.
    pub fn constant_of(&self, id: Id) -> Option<Lanes> {
        let Op::Constant(index) = self.program.op(id) else { return None };
        Some(*self.program.constant(index))
    }

    pub fn is_zero(&self, id: Id) -> bool {
        self.constant_of(id) == Some(Lanes::default())
    }

    /// If a vector is a shift that brings one bit of each lane to the sign: what it shifts, and those bits.
    pub fn tested_bits(&self, signs: Id) -> Option<(Id, Lanes)> {
        let Op::Binary(Binary::ShiftLeft32, words, counts) = self.program.op(signs) else { return None };
        let counts = self.constant_of(counts).filter(|counts| counts.iter().all(|&count| count < 32))?;
        Some((words, counts.map(|count| 1 << 31 >> count)))
    }

    /// Whether all that matters of a scalar is whether it is 0.
    pub fn is_only_tested(&self, id: Id) -> bool {
        self.liveness.uses[id.index()] == 1
            && matches!(self.program.ops()[self.liveness.last_use[id.index()]], Op::If(it) | Op::While(it) if it == id)
    }

    fn operation(&mut self, id: Id) -> Option<Reg> {
        let (label, target) = (id.index() as u32, self.program.target(id).index() as u32);
        match self.program.op(id) {
            Op::Store { access, to, value } => {
                self.push(Inst::Store { to: self.accessed(to, access), access, from: self.reg(value) });
                T::follow_store(self, id);
            }
            Op::Set { variable, value } => self.push(Inst::Move { to: self.reg(variable), from: self.reg(value) }),
            Op::Function | Op::Else => {
                self.code.insts.extend([Inst::Jump { label: target, if_zero: None }, Inst::Label(label)])
            }
            Op::EndFunction => self.code.insts.extend([Inst::Return, Inst::Label(label)]),
            Op::Call(function) => self.push(Inst::Call(function.index() as u32)),
            Op::Suspend => self.suspend(label),
            Op::If(condition) | Op::While(condition) => {
                self.push(Inst::Jump { label: target, if_zero: Some(self.test(condition)) })
            }
            Op::EndIf => self.push(Inst::Label(label)),
            Op::Loop => self.push(Inst::LoopStart(label)),
            Op::EndLoop => {
                let unless_zero = self.take_exit(label);
                self.code.insts.extend([Inst::LoopEnd { label: target, unless_zero }, Inst::Label(label)]);
            }
            _ => return self.value(id),
        }
        None
    }

    /// A difference that was made just now, and for this alone, becomes a comparison.
    fn test(&self, condition: Id) -> Test {
        let (reg, is_private) = (self.reg(condition), self.liveness.uses[condition.index()] == 1);
        match self.code.insts.last() {
            Some(&Inst::Scalar { op: ScalarOp::Sub, to, a, b: Right::Reg(b) }) if to == reg && is_private => {
                Test { value: a, minus: Some(b) }
            }
            _ => Test { value: reg, minus: None },
        }
    }

    /// Removes a test that ends the loop's body, so that the jump back can make it.
    fn take_exit(&mut self, end: u32) -> Option<Test> {
        match self.code.insts.pop_if(|last| matches!(last, Inst::Jump { label, .. } if *label == end)) {
            Some(Inst::Jump { if_zero, .. }) => if_zero,
            _ => None,
        }
    }

    fn value(&mut self, id: Id) -> Option<Reg> {
        Some(match self.program.op(id) {
            Op::Constant(index) => {
                let lanes = self.program.constant(index);
                self.constant(|lane| lanes[lane])
            }
            Op::Load { access, from, .. } if access != Access::Splat => self.load(access, self.accessed(from, access)),
            Op::Get(variable) if self.liveness.needs_no_copy[id.index()] => self.reg(variable),
            Op::Variable(value) if !self.liveness.needs_first_value[id.index()] => {
                self.new_register(self.code.banks[self.reg(value).index()])
            }
            Op::Variable(value) | Op::Get(value) => self.copy(self.reg(value)),
            // Where each row has a register of its own, only the names change.
            Op::Unary(Unary::SwapRows, a) if self.target.parts() == MOST_PARTS => self.all_parts(a)[self.part ^ 1],
            Op::ScalarConstant(value) => self.immediate(value),
            Op::Scratch => self.define(Bank::General, |to| Inst::FrameAddress { to }),
            Op::Table(index) => {
                let offset = self.tables[index as usize];
                self.define(Bank::General, |to| Inst::ConstantAddress { to, offset })
            }
            Op::AtomicAdd { at, value } => self.atomic(at, value, None),
            Op::CompareExchange { at, expected, value } => self.atomic(at, value, Some(self.reg(expected))),
            Op::Argument(index) => self.argument(index.into()),
            Op::Scalar(op, a, b) => match self.program.op(b) {
                Op::ScalarConstant(value) if i32::try_from(value).is_ok() => {
                    self.scalar(op, self.reg(a), Right::Immediate(value as i32))
                }
                _ => self.scalar(op, self.reg(a), Right::Reg(self.reg(b))),
            },
            Op::TrailingZeros(a) => self.count(Count::TrailingZeros, a),
            _ => return T::select(self, id),
        })
    }

    pub fn count(&mut self, op: Count, a: Id) -> Reg {
        let a = self.reg(a);
        self.define(Bank::General, |to| Inst::Count { op, to, a })
    }
}
