//! Runs the AVX-512 back end's code on a machine without AVX-512, from what an independent decoder makes of its bytes.
//!
//! Each `unsafe fn` here reads or writes wherever the simulated code points, and has the contract of `Simulation::run`.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use std::array::from_fn;
use std::collections::HashMap;

use iced_x86::{Decoder, DecoderOptions, Instruction, Mnemonic, OpKind, Register};
use tilegl_ir::{ARGUMENTS, Binary, Comparison, Frame, LANES, Lanes, Logic, ScalarOp, Shift, Unary, evaluate};

use crate::target::Compiled;

/// The size of a general register.
const WORD: usize = size_of::<usize>();

pub struct Simulation {
    bytes: Vec<u8>,
    instructions: Vec<Instruction>,
    /// Which instruction starts at each address.
    indices: HashMap<u64, usize>,
    frame_bytes: usize,
}

struct Machine {
    general: [u64; 16],
    vectors: [Lanes; 32],
    masks: [u16; 8],
    /// What was last compared.
    compared: [isize; 2],
}

impl Simulation {
    pub fn new(mut compiled: Compiled) -> Simulation {
        let start = compiled.bytes.as_ptr().expose_provenance();
        compiled.relocate(start);
        let (bytes, options) = (compiled.bytes, DecoderOptions::NONE);
        let decoder = Decoder::with_ip(usize::BITS, &bytes[..compiled.instruction_bytes], start as u64, options);
        let instructions: Vec<_> = decoder.into_iter().collect();
        let indices = instructions.iter().map(Instruction::ip).zip(0..).collect();
        Simulation { bytes, instructions, indices, frame_bytes: compiled.frame_bytes }
    }

    /// # Safety
    /// As for [`Kernel::run`](crate::Kernel::run).
    pub unsafe fn run(&self, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
        // The 32-bit mode passes everything on the stack, above the return address.
        let ([a, b, c, d], frame) = (arguments, frame.reserve(self.frame_bytes).expose_provenance());
        let mut stack = [[0; 16].as_slice(), &[0, a, b, c, d, frame]].concat();
        let mut machine =
            Machine { general: [0xBAD; 16], vectors: [[0xBAD; LANES]; 32], masks: [0xBAD; 8], compared: [0; 2] };
        let addresses = [frame, stack.as_mut_ptr().wrapping_add(16).expose_provenance()];
        let registers = [Register::RDI, Register::RSI, Register::RDX, Register::RCX, Register::R8, Register::RSP];
        for (register, value) in registers.into_iter().zip(arguments.into_iter().chain(addresses)) {
            machine.general[register.number()] = value as u64;
        }
        let mut next = self.indices[&(self.bytes.as_ptr().addr() as u64)];
        let mut returns = Vec::new();
        loop {
            let (instruction, [left, right]) = (&self.instructions[next], machine.compared);
            let jumps = match instruction.mnemonic() {
                Mnemonic::Ret => {
                    let Some(caller) = returns.pop() else { return };
                    next = caller;
                    false
                }
                Mnemonic::Call => {
                    returns.push(next);
                    true
                }
                Mnemonic::Jmp => true,
                Mnemonic::Je => left == right,
                Mnemonic::Jne => left != right,
                _ => {
                    machine.step(instruction);
                    false
                }
            };
            next = if jumps { self.indices[&instruction.near_branch_target()] } else { next + 1 };
        }
    }
}

fn widened(value: u64) -> Lanes {
    from_fn(|lane| value.unbounded_shr(32 * lane as u32) as u32)
}

fn narrowed(lanes: Lanes) -> u64 {
    u64::from(lanes[0]) | u64::from(lanes[1]) << 32
}

/// Keeps the first bytes, and clears the rest.
fn cut(lanes: Lanes, bytes: usize) -> Lanes {
    from_fn(|lane| lanes[lane] & !u32::MAX.unbounded_shl(8 * bytes.saturating_sub(4 * lane) as u32))
}

impl Machine {
    fn address(&self, instruction: &Instruction) -> u64 {
        if instruction.is_ip_rel_memory_operand() {
            return instruction.ip_rel_memory_address();
        }
        let value = |register: Register| if register == Register::None { 0 } else { self.general[register.number()] };
        let index = value(instruction.memory_index()).wrapping_mul(instruction.memory_index_scale().into());
        value(instruction.memory_base()).wrapping_add(index).wrapping_add(instruction.memory_displacement64())
    }

    unsafe fn copy(address: u64, lanes: &mut Lanes, bytes: usize, stores: bool) {
        let (memory, own) =
            (std::ptr::with_exposed_provenance_mut::<u8>(address as usize), lanes.as_mut_ptr().cast::<u8>());
        // SAFETY: whoever runs the simulation vouches for the addresses, and no operand is longer than a vector.
        unsafe { if stores { memory.copy_from(own, bytes) } else { own.copy_from(memory, bytes) } }
    }

    /// Loads or stores the memory operand. Under a mask, the other lanes touch no memory.
    unsafe fn access(&self, instruction: &Instruction, lanes: &mut Lanes, stores: bool) {
        if instruction.op_mask() == Register::None || instruction.is_broadcast() {
            return Machine::copy(self.address(instruction), lanes, instruction.memory_size().size(), stores);
        }
        for lane in (0..LANES).filter(|lane| self.masks[instruction.op_mask().number()] >> lane & 1 != 0) {
            let mut word = [lanes[lane]; LANES];
            Machine::copy(self.address(instruction) + 4 * lane as u64, &mut word, 4, stores);
            lanes[lane] = word[0];
        }
    }

    /// Any operand, in the first lanes.
    unsafe fn read(&self, instruction: &Instruction, operand: u32) -> Lanes {
        match (instruction.op_kind(operand), instruction.op_register(operand)) {
            (OpKind::Register, register) if register.is_k() => widened(self.masks[register.number()].into()),
            (OpKind::Register, register) if register.is_gpr() => {
                cut(widened(self.general[register.full_register().number()]), register.size())
            }
            (OpKind::Register, register) => cut(self.vectors[register.number()], register.size()),
            (OpKind::Memory, _) => {
                let mut lanes = [0; LANES];
                self.access(instruction, &mut lanes, false);
                if instruction.is_broadcast() { [lanes[0]; LANES] } else { lanes }
            }
            _ => widened(instruction.immediate(operand)),
        }
    }

    unsafe fn write(&mut self, instruction: &Instruction, mut lanes: Lanes) {
        match (instruction.op0_kind(), instruction.op0_register()) {
            (OpKind::Memory, _) => self.access(instruction, &mut lanes, true),
            (_, register) if register.is_k() => self.masks[register.number()] = lanes[0] as u16,
            (_, register) if register.is_gpr() => {
                self.general[register.full_register().number()] = narrowed(cut(lanes, register.size()))
            }
            (_, register) => self.vectors[register.number()] = cut(lanes, register.size()),
        }
    }

    unsafe fn step(&mut self, instruction: &Instruction) {
        use Mnemonic::*;
        let mnemonic = instruction.mnemonic();
        let is_store = mnemonic == Vmovups && instruction.op0_kind() == OpKind::Memory;
        assert!(
            mnemonic == Vpblendmd || is_store || instruction.op_mask() == Register::None,
            "{instruction} has a mask"
        );
        let read = |operand| {
            if operand < instruction.op_count() && mnemonic != Lea {
                self.read(instruction, operand)
            } else {
                [0; LANES]
            }
        };
        let operands: [Lanes; 4] = from_fn(|operand| read(operand as u32));
        let ([a, b, c, _], stack) = (operands.map(|lanes| narrowed(lanes) as isize), Register::RSP.number());
        let scalar = match mnemonic {
            Vzeroupper => return,
            Cmp => return self.compared = [a, b],
            Test => return self.compared = [a & b, 0],
            Push => {
                self.general[stack] -= WORD as u64;
                return Machine::copy(self.general[stack], &mut widened(a as u64), WORD, true);
            }
            Pop => {
                let mut popped = [0; LANES];
                Machine::copy(self.general[stack], &mut popped, WORD, false);
                self.general[stack] += WORD as u64;
                narrowed(popped) as isize
            }
            Xadd | Cmpxchg => {
                assert!(instruction.has_lock_prefix());
                let (is_expected, rax) = (a as u32 == self.general[0] as u32, self.general[0]);
                self.general[0] = if mnemonic == Cmpxchg && is_expected { rax } else { a as u64 };
                if mnemonic == Xadd { a.wrapping_add(b) } else { [a, b][usize::from(is_expected)] }
            }
            Vpextrd => operands[1][c as usize] as isize,
            Lea => self.address(instruction) as isize,
            Setl => isize::from(self.compared[0] < self.compared[1]),
            Add => evaluate::scalar(ScalarOp::Add, a, b),
            Sub => evaluate::scalar(ScalarOp::Sub, a, b),
            And => a & b,
            Or => a | b,
            Imul if instruction.op_count() == 3 => b.wrapping_mul(c),
            Imul => a.wrapping_mul(b),
            Shl => evaluate::scalar(ScalarOp::ShiftLeft, a, b),
            Shr => evaluate::scalar(ScalarOp::ShiftRight, a, b),
            Popcnt => b.count_ones() as isize,
            Tzcnt => b.trailing_zeros() as isize,
            Kmovw => b & 0xFFFF,
            _ => match mask(mnemonic, &operands) {
                Some(bits) => bits as isize,
                None => {
                    return self.write(
                        instruction,
                        vector(instruction, &operands, self.masks[instruction.op_mask().number()]),
                    );
                }
            },
        };
        self.write(instruction, widened(scalar as u64));
    }
}

fn mask(mnemonic: Mnemonic, [_, a, b, immediate]: &[Lanes; 4]) -> Option<u16> {
    let (logic, compare) = (|op| evaluate::logic(op, a[0] as u16, b[0] as u16), |op| evaluate::compare(op, a, b));
    Some(match (mnemonic, immediate[0]) {
        (Mnemonic::Kandw, _) => logic(Logic::And),
        (Mnemonic::Kandnw, _) => logic(Logic::AndNot),
        (Mnemonic::Korw, _) => logic(Logic::Or),
        (Mnemonic::Kxorw, _) => logic(Logic::Xor),
        (Mnemonic::Vpcmpeqd, _) => compare(Comparison::Equal32),
        (Mnemonic::Vpcmpgtd, _) => compare(Comparison::Greater32),
        (Mnemonic::Vcmpps, 0) => compare(Comparison::EqualF),
        (Mnemonic::Vcmpps, 1) => compare(Comparison::LessF),
        (Mnemonic::Vcmpps, 2) => compare(Comparison::LessEqualF),
        (Mnemonic::Vcmpps, 4) => compare(Comparison::NotEqualF),
        (Mnemonic::Vcmppd, predicate) => {
            let holds = evaluate::binary([Binary::EqualD, Binary::LessD, Binary::LessEqualD][predicate as usize], a, b);
            (0..LANES / 2).fold(0, |bits, element| bits | (holds[2 * element] as u16 & 1) << element)
        }
        _ => return None,
    })
}

fn vector(instruction: &Instruction, [first, a, b, immediate]: &[Lanes; 4], selector: u16) -> Lanes {
    use Mnemonic::*;
    let (unary, shift) = (|op| evaluate::unary(op, a), |op| evaluate::shift(op, a, b[0] as u8));
    let insert = |lanes: usize, place: u32| {
        from_fn(|lane| if lane / lanes == place as usize { b[lane % lanes] } else { a[lane] })
    };
    let extended: Lanes = from_fn(|lane| if lane % 2 == 0 { a[lane / 2] } else { 0 });
    let packed = |lanes: Lanes| from_fn(|lane| lanes[2 * lane % LANES]);
    match instruction.mnemonic() {
        Vpermps => a.map(|index| b[index as usize % LANES]),
        Vpmovzxdq => extended,
        Vpmovm2q => from_fn(|lane| (a[0] >> (lane / 2) & 1).wrapping_neg()),
        Vsqrtpd => unary(Unary::SqrtD),
        Vrndscalepd => unary([Unary::RoundD, Unary::FloorD, Unary::CeilD, Unary::TruncateD][b[0] as usize - 8]),
        Vcvtps2pd => evaluate::unary(Unary::DoubleFromFloat, &extended),
        Vcvtdq2pd => evaluate::unary(Unary::DoubleFromInt, &extended),
        Vcvtpd2ps => packed(unary(Unary::DoubleToFloat)),
        Vcvttpd2dq => packed(unary(Unary::DoubleTruncateToInt)),
        Vfmadd132pd => evaluate::mul_add_doubles(first, b, a),
        Vfmadd213pd => evaluate::mul_add_doubles(a, first, b),
        Vfmadd231pd => evaluate::mul_add_doubles(a, b, first),
        Mov | Movzx | Vmovups | Vmovd | Vmovq => *a,
        Vbroadcastss => [a[0]; LANES],
        Vpinsrd => insert(1, immediate[0]),
        Vmovhps => insert(2, 1),
        Vinserti32x4 | Vinserti128 => insert(4, immediate[0]),
        Vextracti32x8 => from_fn(|lane| a[8 * b[0] as usize + lane % 8]),
        Vshufps => evaluate::shuffle(a, b, immediate[0] as u8),
        Vshufi32x4 => from_fn(|lane| [a, b][lane / 8][(immediate[0] as usize >> (lane / 4 * 2) & 3) * 4 + lane % 4]),
        Vpblendmd => evaluate::select(selector, b, a),
        Vsqrtps => unary(Unary::Sqrt),
        Vrndscaleps => unary([Unary::Round, Unary::Floor, Unary::Ceil, Unary::Truncate][b[0] as usize - 8]),
        Vcvtdq2ps => unary(Unary::FromInt),
        Vcvtps2dq => unary(Unary::RoundToInt),
        Vcvttps2dq => unary(Unary::TruncateToInt),
        Vpslld => shift(Shift::Left32),
        Vpsrld => shift(Shift::Right32),
        Vpsrad => shift(Shift::RightSigned32),
        Vpsllw => shift(Shift::Left16),
        Vpsrlw => shift(Shift::Right16),
        Vpsraw => shift(Shift::RightSigned16),
        fused @ (Vfmadd132ps | Vfnmadd132ps) => evaluate::mul_add(first, b, a, fused == Vfnmadd132ps),
        fused @ (Vfmadd213ps | Vfnmadd213ps) => evaluate::mul_add(a, first, b, fused == Vfnmadd213ps),
        fused @ (Vfmadd231ps | Vfnmadd231ps) => evaluate::mul_add(a, b, first, fused == Vfnmadd231ps),
        other => evaluate::binary(binary(other).unwrap_or_else(|| panic!("{instruction} is not simulated")), a, b),
    }
}

fn binary(mnemonic: Mnemonic) -> Option<Binary> {
    macro_rules! table {
        ($($mnemonic:ident $op:ident),*) => {
            match mnemonic { $(Mnemonic::$mnemonic => Some(Binary::$op),)* _ => None }
        };
    }
    table! {
        Vaddps AddF, Vsubps SubF, Vmulps MulF, Vdivps DivF, Vminps MinF, Vmaxps MaxF,
        Vpandd And, Vpord Or, Vpxord Xor, Vpandnd AndNot,
        Vpaddd Add32, Vpsubd Sub32, Vpmulld Mul32, Vpminsd Min32, Vpmaxsd Max32, Vpminud MinU32,
        Vpsllvd ShiftLeft32, Vpsrlvd ShiftRight32,
        Vpaddw Add16, Vpsubw Sub16, Vpaddsw AddSaturate16, Vpsubsw SubSaturate16, Vpsubusw SubSaturateU16,
        Vpmullw Mul16, Vpmulhuw MulHighU16, Vpmulhrsw MulRound16, Vpminsw Min16, Vpmaxsw Max16,
        Vpaddusb AddSaturateU8, Vpsubusb SubSaturateU8, Vpminub MinU8, Vpmaxub MaxU8, Vpshufb PickBytes,
        Vaddpd AddD, Vsubpd SubD, Vmulpd MulD, Vdivpd DivD, Vminpd MinD, Vmaxpd MaxD,
        Vpaddq Add64, Vpsubq Sub64, Vpsllvq ShiftLeft64, Vpsrlvq ShiftRight64, Vpmuludq MulWideU32
    }
}
