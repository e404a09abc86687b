//! Picks the instructions for each operation.

mod memory;

use rustc_hash::FxHashMap;
use tilegl_ir::{Access, Address, Binary, Comparison, Id, Lanes, Op, Program, ScalarOp, Unary, VECTOR_BYTES};

use super::codes::{self, Code, Length};
use super::inst::{Base, Count, Extra, Inst, Mem, Operand, Right, Test};
use crate::passes::liveness::Liveness;
use crate::passes::split::Part;
use crate::target::{Bank, MachineCode, Reg};

pub fn select(program: &Program, liveness: &Liveness, order: &[(Id, Part)], length: Length) -> MachineCode<Inst> {
    let count = program.ops().len();
    let mut code = MachineCode { insts: vec![], banks: vec![], labels: count, constants: vec![] };
    let mut tables = Vec::new();
    for table in program.tables() {
        tables.push(code.constants.len() as i32);
        code.constants.extend(table.iter().flat_map(|word| word.to_le_bytes()));
        code.constants.resize(code.constants.len().next_multiple_of(VECTOR_BYTES), 0);
    }
    let values = vec![[Reg(u32::MAX); 2]; count];
    let (is_filled, gathered, constants) = (vec![false; count], FxHashMap::default(), FxHashMap::default());
    let mut selector =
        Selector { program, liveness, length, code, values, is_filled, gathered, constants, tables, half: 0 };
    order.iter().for_each(|&(id, part)| selector.step(id, part));
    selector.code
}

struct Selector<'a> {
    program: &'a Program,
    liveness: &'a Liveness,
    length: Length,
    code: MachineCode<Inst>,
    /// The register of each value's halves. They are the same where the halves are known to be equal.
    values: Vec<[Reg; 2]>,
    /// Without mask registers, a mask is a vector of which only the sign bits count. This tells the masks whose other
    /// bits are known to be copies of those.
    is_filled: Vec<bool>,
    /// The gathers that were made together with an earlier one, by their place and their half.
    gathered: FxHashMap<(usize, usize), Reg>,
    /// The offset of each vector in the constants, and of each table.
    constants: FxHashMap<Lanes, i32>,
    tables: Vec<i32>,
    half: usize,
}

impl Selector<'_> {
    fn step(&mut self, id: Id, part: Part) {
        self.half = usize::from(part == Part::Second);
        if let Some(value) = self.operation(id) {
            self.values[id.index()][self.half..].fill(value);
        }
    }

    fn has_mask_registers(&self) -> bool {
        self.length == Length::Zmm
    }

    fn mask_bank(&self) -> Bank {
        if self.has_mask_registers() { Bank::Mask } else { Bank::Vector }
    }

    fn reg(&self, id: Id) -> Reg {
        self.values[id.index()][self.half]
    }

    fn new_register(&mut self, bank: Bank) -> Reg {
        self.code.banks.push(bank);
        Reg(self.code.banks.len() as u32 - 1)
    }

    /// Appends an instruction that writes a new register.
    fn define(&mut self, bank: Bank, inst: impl FnOnce(Reg) -> Inst) -> Reg {
        let reg = self.new_register(bank);
        self.code.insts.push(inst(reg));
        reg
    }

    fn coded(&mut self, bank: Bank, code: Code, length: Length, a: Option<Reg>, b: Operand, extra: Extra) -> Reg {
        self.define(bank, |to| Inst::Coded { code, length, to, a, b, extra, commutes: false })
    }

    fn vector(&mut self, code: Code, a: Option<Reg>, b: Operand, extra: Extra) -> Reg {
        self.coded(Bank::Vector, code, self.length, a, b, extra)
    }

    fn scalar(&mut self, op: ScalarOp, a: Reg, b: Right) -> Reg {
        self.define(Bank::General, |to| Inst::Scalar { op, to, a, b })
    }

    fn mem(&self, address: Address, further: usize) -> Mem {
        let base =
            if self.program.op(address.base) == Op::Scratch { Base::Frame } else { Base::Reg(self.reg(address.base)) };
        Mem { base, index: None, offset: address.offset + further as i32 }
    }

    fn accessed(&self, address: Address, access: Access) -> Mem {
        self.mem(address, if access == Access::Vector { self.half * 32 } else { 0 })
    }

    /// What is loaded for this use alone becomes part of the instruction.
    fn operand(&self, id: Id, code: Code) -> Operand {
        let is_private = self.liveness.in_loop[id.index()] && self.liveness.uses[id.index()] == 1;
        match self.program.op(id) {
            Op::Load { access: Access::Splat, from, fixed: true }
                if is_private && code.broadcasts && self.has_mask_registers() =>
            {
                Operand::Broadcast(self.mem(from, 0))
            }
            Op::Load { access: Access::Vector, from, fixed: true } if is_private && !code.register_only => {
                Operand::Mem(self.accessed(from, Access::Vector))
            }
            _ => Operand::Reg(self.reg(id)),
        }
    }

    fn is_zero(&self, id: Id) -> bool {
        matches!(self.program.op(id), Op::Constant(index) if *self.program.constant(index) == Lanes::default())
    }

    /// Orders two operands that commute so that one in memory comes last.
    fn ordered(&self, a: Id, b: Id, code: Code) -> (Reg, Operand) {
        match self.operand(a, code) {
            Operand::Reg(a) => (a, self.operand(b, code)),
            memory => (self.reg(b), memory),
        }
    }

    fn constant(&mut self, lane: impl Fn(usize) -> u32) -> Reg {
        let count = usize::from(self.length.bytes()) / 4;
        let lanes = std::array::from_fn(|i| if i < count { lane(self.half * count + i) } else { 0 });
        let pool = &mut self.code.constants;
        let offset = *self.constants.entry(lanes).or_insert_with_key(|lanes| {
            lanes[..count].iter().for_each(|lane| pool.extend_from_slice(&lane.to_le_bytes()));
            (pool.len() - count * 4) as i32
        });
        self.define(Bank::Vector, |to| Inst::Constant { to, offset })
    }

    fn operation(&mut self, id: Id) -> Option<Reg> {
        let label = |id: Id| id.index() as u32;
        let target = label(self.program.target(id));
        let insts = match self.program.op(id) {
            Op::Store { access, to, value } => {
                vec![Inst::Store { to: self.accessed(to, access), access, from: self.reg(value) }]
            }
            Op::MaskedStore { to, value, mask } => {
                vec![Inst::MaskedStore {
                    to: self.accessed(to, Access::Vector),
                    from: self.reg(value),
                    mask: self.reg(mask),
                }]
            }
            Op::Scatter { base, offsets, value } => {
                self.scatter(base, offsets, self.reg(value));
                return None;
            }
            Op::Function => vec![Inst::Jump { label: target, if_zero: None }, Inst::Label(label(id))],
            Op::EndFunction => vec![Inst::Return, Inst::Label(label(id))],
            Op::Call(function) => vec![Inst::Call(label(function))],
            Op::Set { variable, value } => vec![Inst::Move { to: self.reg(variable), from: self.reg(value) }],
            Op::If(condition) | Op::While(condition) => {
                vec![Inst::Jump { label: target, if_zero: Some(self.test(condition)) }]
            }
            Op::Get(variable) if self.liveness.needs_no_copy[id.index()] => return Some(self.reg(variable)),
            Op::Variable(value) if !self.liveness.needs_first_value[id.index()] => {
                return Some(self.new_register(self.code.banks[self.reg(value).index()]));
            }
            Op::Else => vec![Inst::Jump { label: target, if_zero: None }, Inst::Label(label(id))],
            Op::EndIf => vec![Inst::Label(label(id))],
            Op::Loop => vec![Inst::LoopStart(label(id))],
            Op::EndLoop => {
                vec![Inst::LoopEnd { label: target, unless_zero: self.take_exit(label(id)) }, Inst::Label(label(id))]
            }
            Op::Gather { .. } => return Some(self.gather(id)),
            Op::MaskToBits(mask) if !self.has_mask_registers() && self.is_only_tested(id) => {
                let [low, high] = self.values[mask.index()];
                let any = self.vector(codes::binary(Binary::Or), Some(low), Operand::Reg(high), Extra::None);
                return Some(self.signs(any));
            }
            op @ (Op::MaskConstant(_) | Op::Compare(..) | Op::Logic(..) | Op::MaskFromBits(_)) => {
                self.is_filled[id.index()] = match op {
                    Op::Compare(op, a, _) => !(op == Comparison::Greater32 && self.is_zero(a)),
                    Op::Logic(_, a, b) => self.is_filled[a.index()] && self.is_filled[b.index()],
                    _ => matches!(op, Op::MaskConstant(_)),
                };
                return Some(self.mask_value(op));
            }
            op => return Some(self.value(op)),
        };
        self.code.insts.extend(insts);
        None
    }

    /// Whether all that matters of a scalar is whether it is 0.
    fn is_only_tested(&self, id: Id) -> bool {
        self.liveness.uses[id.index()] == 1
            && matches!(self.program.ops()[self.liveness.last_use[id.index()]], Op::If(it) | Op::While(it) if it == id)
    }

    fn signs(&mut self, mask: Reg) -> Reg {
        self.coded(Bank::General, codes::SIGNS_TO_BITS, Length::Ymm, None, Operand::Reg(mask), Extra::None)
    }

    /// A difference that was made just now, and for this alone, becomes a comparison.
    fn test(&mut self, condition: Id) -> Test {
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

    fn value(&mut self, op: Op) -> Reg {
        let length = self.length;
        match op {
            Op::Constant(index) => {
                let lanes = self.program.constant(index);
                self.constant(|lane| lanes[lane])
            }
            Op::Unary(op, a) => self.unary(op, a),
            Op::Binary(op, a, b) if codes::predicate(op).is_some() => self.compare_doubles(op, a, b),
            Op::Binary(op, a, b) => {
                let (code, commutes) = (codes::binary(op), op.commutes());
                let (a, b) = if commutes { self.ordered(a, b, code) } else { (self.reg(a), self.operand(b, code)) };
                self.define(Bank::Vector, |to| Inst::Coded {
                    code,
                    length,
                    to,
                    a: Some(a),
                    b,
                    extra: Extra::None,
                    commutes,
                })
            }
            Op::Shift(op, a, count) => {
                let ((code, extension), a) = (codes::shift(op), self.reg(a));
                self.define(Bank::Vector, |to| Inst::Shift { code, extension, to, a, count })
            }
            Op::MulAdd { a, b, c, negate } => {
                let code = codes::mul_add(codes::Fused::AddendFirst, negate, false);
                let (a, b) = self.ordered(a, b, code);
                let c = if matches!(b, Operand::Reg(_)) { self.operand(c, code) } else { Operand::Reg(self.reg(c)) };
                self.define(Bank::Vector, |to| Inst::MulAdd { to, a, b, c, negate, doubles: false })
            }
            Op::MulAddD(a, b, c) => {
                let (a, [b, c]) = (self.reg(a), [b, c].map(|it| Operand::Reg(self.reg(it))));
                self.define(Bank::Vector, |to| Inst::MulAdd { to, a, b, c, negate: false, doubles: true })
            }
            Op::MaskedLoad { from, mask } => self.masked_load(self.accessed(from, Access::Vector), self.reg(mask)),
            Op::Shuffle(a, b, picks) => {
                self.vector(codes::SHUFFLE, Some(self.reg(a)), Operand::Reg(self.reg(b)), Extra::Immediate(picks))
            }
            // More of a core's units do logic than blends.
            Op::Select { mask, yes, no }
                if !self.has_mask_registers()
                    && self.is_filled[mask.index()]
                    && (self.is_zero(no) || self.is_zero(yes)) =>
            {
                let (op, kept) = if self.is_zero(no) { (Binary::And, yes) } else { (Binary::AndNot, no) };
                self.vector(codes::binary(op), Some(self.reg(mask)), self.operand(kept, codes::binary(op)), Extra::None)
            }
            Op::Select { mask, yes, no } => {
                let code = if self.has_mask_registers() { codes::BLEND_BY_MASK } else { codes::BLEND_BY_SIGN };
                self.vector(code, Some(self.reg(no)), self.operand(yes, code), Extra::Selector(self.reg(mask)))
            }
            Op::Splat(a) => self.splat(self.reg(a)),
            Op::Load { access: Access::Splat, from, .. } => {
                self.vector(codes::BROADCAST, None, Operand::Mem(self.mem(from, 0)), Extra::None)
            }
            Op::Load { access, from, .. } => {
                let (bank, from) =
                    (if access == Access::Vector { Bank::Vector } else { Bank::General }, self.accessed(from, access));
                self.define(bank, |to| Inst::Load { to, access, from })
            }
            Op::Variable(value) | Op::Get(value) => {
                let from = self.reg(value);
                self.define(self.code.banks[from.index()], |to| Inst::Move { to, from })
            }
            _ => self.scalar_value(op),
        }
    }

    fn mask_value(&mut self, op: Op) -> Reg {
        match op {
            Op::MaskConstant(bits) if self.has_mask_registers() => {
                let bits = self.define(Bank::General, |to| Inst::Immediate { to, value: bits.into() });
                self.mask_from_bits(bits)
            }
            Op::MaskConstant(bits) => self.constant(|lane| u32::from(bits >> lane & 1).wrapping_neg()),
            Op::MaskFromBits(bits) => self.mask_from_bits(self.reg(bits)),
            Op::Compare(Comparison::Greater32, zero, signs) if !self.has_mask_registers() && self.is_zero(zero) => {
                let from = self.reg(signs);
                self.define(Bank::Vector, |to| Inst::Move { to, from })
            }
            Op::Compare(op, a, b) => {
                let (code, immediate) = codes::compare(op);
                let (a, b) = (Some(self.reg(a)), self.operand(b, code));
                self.coded(self.mask_bank(), code, self.length, a, b, immediate.into())
            }
            Op::Logic(op, a, b) => {
                let (on_masks, on_vectors) = codes::logic(op);
                let code = if self.has_mask_registers() { on_masks } else { on_vectors };
                // The instructions on mask registers are encoded with the length bit set.
                self.coded(
                    self.mask_bank(),
                    code,
                    Length::Ymm,
                    Some(self.reg(a)),
                    Operand::Reg(self.reg(b)),
                    Extra::None,
                )
            }
            _ => unreachable!("{op:?} gives no mask"),
        }
    }

    fn scalar_value(&mut self, op: Op) -> Reg {
        match op {
            Op::ScalarConstant(value) => self.define(Bank::General, |to| Inst::Immediate { to, value: value as i64 }),
            Op::Scratch => self.define(Bank::General, |to| Inst::FrameAddress { to }),
            Op::Table(index) => {
                let offset = self.tables[index as usize];
                self.define(Bank::General, |to| Inst::ConstantAddress { to, offset })
            }
            Op::AtomicAdd { at, value } => self.atomic(at, value, None),
            Op::CompareExchange { at, expected, value } => self.atomic(at, value, Some(self.reg(expected))),
            Op::Argument(index) => {
                let from = Mem { base: Base::Arguments, index: None, offset: i32::from(index) * 8 };
                self.define(Bank::General, |to| Inst::Load { to, access: Access::Pointer, from })
            }
            Op::Scalar(op, a, b) => match (op, self.program.op(b)) {
                (_, Op::ScalarConstant(value)) if i32::try_from(value).is_ok() => {
                    self.scalar(op, self.reg(a), Right::Immediate(value as i32))
                }
                (ScalarOp::ShiftLeft | ScalarOp::ShiftRight, _) => {
                    let code = if op == ScalarOp::ShiftLeft { codes::SHIFT_LEFT } else { codes::SHIFT_RIGHT };
                    self.coded(
                        Bank::General,
                        code,
                        Length::Xmm,
                        Some(self.reg(b)),
                        Operand::Reg(self.reg(a)),
                        Extra::None,
                    )
                }
                _ => self.scalar(op, self.reg(a), Right::Reg(self.reg(b))),
            },
            Op::CountOnes(a) | Op::TrailingZeros(a) => {
                let (op, a) =
                    (if matches!(op, Op::CountOnes(_)) { Count::Ones } else { Count::TrailingZeros }, self.reg(a));
                self.define(Bank::General, |to| Inst::Count { op, to, a })
            }
            Op::MaskToBits(mask) if self.has_mask_registers() => self.coded(
                Bank::General,
                codes::MASK_TO_BITS,
                Length::Xmm,
                None,
                Operand::Reg(self.reg(mask)),
                Extra::None,
            ),
            Op::MaskToBits(mask) => {
                let [low, high] = self.values[mask.index()].map(|half| self.signs(half));
                let high = self.scalar(ScalarOp::ShiftLeft, high, Right::Immediate(8));
                self.scalar(ScalarOp::Or, high, Right::Reg(low))
            }
            _ => unreachable!("{op:?} gives no scalar"),
        }
    }

    fn unary(&mut self, op: Unary, a: Id) -> Reg {
        let Some((code, immediate)) = codes::unary(op) else { return self.swap_rows(self.reg(a)) };
        let mut operand = self.operand(a, code);
        if matches!(op, Unary::DoubleFromFloat | Unary::DoubleFromInt) {
            let low_words = self.constant(|lane| 2 * lane as u32);
            operand = Operand::Reg(self.vector(codes::PERMUTE, Some(low_words), operand, Extra::None));
        }
        let result = self.vector(code, None, operand, immediate.into());
        if matches!(op, Unary::DoubleToFloat | Unary::DoubleTruncateToInt) {
            return self.vector(codes::ZERO_EXTEND, None, Operand::Reg(result), Extra::None);
        }
        result
    }

    fn compare_doubles(&mut self, op: Binary, a: Id, b: Id) -> Reg {
        let (a, b) = (Some(self.reg(a)), Operand::Reg(self.reg(b)));
        let holds = self.coded(self.mask_bank(), codes::binary(op), self.length, a, b, codes::predicate(op).into());
        if !self.has_mask_registers() {
            return holds;
        }
        self.vector(codes::ELEMENTS_FROM_MASK, None, Operand::Reg(holds), Extra::None)
    }

    fn swap_rows(&mut self, a: Reg) -> Reg {
        let (code, picks) =
            if self.has_mask_registers() { (codes::SHUFFLE_ROWS, 0b10_11_00_01) } else { (codes::PERMUTE_TWO_ROWS, 1) };
        self.vector(code, Some(a), Operand::Reg(a), Extra::Immediate(picks))
    }

    fn splat(&mut self, scalar: Reg) -> Reg {
        let word = self.coded(Bank::Vector, codes::LOAD_WORD, Length::Xmm, None, Operand::Reg(scalar), Extra::None);
        self.vector(codes::BROADCAST, None, Operand::Reg(word), Extra::None)
    }

    fn mask_from_bits(&mut self, bits: Reg) -> Reg {
        if self.has_mask_registers() {
            return self.coded(Bank::Mask, codes::MASK_FROM_BITS, Length::Xmm, None, Operand::Reg(bits), Extra::None);
        }
        let (all, to_sign) = (self.splat(bits), self.constant(|lane| 31 - lane as u32));
        self.vector(codes::binary(Binary::ShiftLeft32), Some(all), Operand::Reg(to_sign), Extra::None)
    }
}
