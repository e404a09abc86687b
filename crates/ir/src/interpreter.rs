//! Runs a program without making machine code: the reference for the back ends, and the fallback.
#![allow(unsafe_code)]

use crate::{ARGUMENTS, Access, Address, Frame, Id, LANES, Lanes, Op, Program, VECTOR_BYTES, evaluate};

/// # Safety
/// Every address that the program computes from these arguments must be valid for its access.
pub unsafe fn interpret(program: &Program, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
    let count = program.ops().len();
    let scratch = frame.reserve(program.scratch_bytes() + count * VECTOR_BYTES);
    // SAFETY: the frame has room for a vector for each operation after the scratch memory, and is borrowed.
    let values = unsafe { std::slice::from_raw_parts_mut(scratch.add(program.scratch_bytes()).cast(), count) };
    let mut machine = Machine { program, arguments, scratch, values };
    let mut next = 0;
    while next < count {
        let id = Id(next as u32);
        // SAFETY: the caller vouches for the program's addresses.
        let jumps = unsafe { machine.step(id) };
        next = if jumps { program.target(id) } else { id }.index() + 1;
    }
}

/// A scalar or a mask lies in the first two lanes of its value.
fn narrow(value: i64) -> Lanes {
    let mut lanes = [0; LANES];
    [lanes[0], lanes[1]] = [value as u32, (value >> 32) as u32];
    lanes
}

struct Machine<'a> {
    program: &'a Program,
    arguments: [usize; ARGUMENTS],
    scratch: *mut u8,
    values: &'a mut [Lanes],
}

impl Machine<'_> {
    fn lanes(&self, id: Id) -> &Lanes {
        &self.values[id.index()]
    }

    fn scalar(&self, id: Id) -> i64 {
        i64::from(self.lanes(id)[0]) | i64::from(self.lanes(id)[1]) << 32
    }

    fn mask(&self, id: Id) -> u16 {
        self.lanes(id)[0] as u16
    }

    fn pointer(&self, address: Address) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.scalar(address.base).wrapping_add(address.offset.into()) as usize)
    }

    /// Runs one operation, and tells whether it jumps.
    unsafe fn step(&mut self, id: Id) -> bool {
        match self.program.op(id) {
            Op::If(condition) | Op::While(condition) => return self.scalar(condition) == 0,
            Op::Else | Op::EndLoop => return true,
            Op::EndIf | Op::Loop => {}
            Op::Set { variable, value } => self.values[variable.index()] = *self.lanes(value),
            // SAFETY: the caller vouches for the address, and the value is at least as large as the access.
            Op::Store { access, to, value } => unsafe {
                self.pointer(to).copy_from_nonoverlapping(self.lanes(value).as_ptr().cast(), size(access));
            },
            // SAFETY: the caller vouches for the address.
            Op::Load { access, from, .. } => self.values[id.index()] = unsafe { load(access, self.pointer(from)) },
            Op::Gather { base, offsets, bytes, first } => {
                // SAFETY: the caller vouches for the addresses.
                self.values[id.index()] = unsafe { gather(self.pointer(base), self.pointer(offsets), bytes, first) };
            }
            op => self.values[id.index()] = self.compute(op),
        }
        false
    }

    fn compute(&self, op: Op) -> Lanes {
        let lanes = |id| self.lanes(id);
        match op {
            Op::Constant(index) => *self.program.constant(index),
            Op::MaskConstant(bits) => narrow(bits.into()),
            Op::ScalarConstant(value) => narrow(value),
            Op::Argument(index) => narrow(self.arguments[index as usize] as i64),
            Op::Scratch => narrow(self.scratch.expose_provenance() as i64),
            Op::Unary(op, a) => evaluate::unary(op, lanes(a)),
            Op::Binary(op, a, b) => evaluate::binary(op, lanes(a), lanes(b)),
            Op::Shift(op, a, count) => evaluate::shift(op, lanes(a), count),
            Op::MulAdd { a, b, c, negate } => evaluate::mul_add(lanes(a), lanes(b), lanes(c), negate),
            Op::Shuffle(a, b, picks) => evaluate::shuffle(lanes(a), lanes(b), picks),
            Op::Compare(op, a, b) => narrow(evaluate::compare(op, lanes(a), lanes(b)).into()),
            Op::Select { mask, yes, no } => evaluate::select(self.mask(mask), lanes(yes), lanes(no)),
            Op::Logic(op, a, b) => narrow(evaluate::logic(op, self.mask(a), self.mask(b)).into()),
            Op::MaskFromBits(a) | Op::MaskToBits(a) => narrow(self.mask(a).into()),
            Op::Splat(a) => [lanes(a)[0]; LANES],
            Op::Scalar(op, a, b) => narrow(evaluate::scalar(op, self.scalar(a), self.scalar(b))),
            Op::CountOnes(a) => narrow(self.scalar(a).count_ones().into()),
            Op::TrailingZeros(a) => narrow(self.scalar(a).trailing_zeros().into()),
            Op::Variable(a) | Op::Get(a) => *lanes(a),
            _ => unreachable!("{op:?} has an effect"),
        }
    }
}

fn size(access: Access) -> usize {
    match access {
        Access::Vector => VECTOR_BYTES,
        Access::Row => 16,
        Access::U16 => 2,
        Access::U32 | Access::Splat => 4,
        Access::U64 => 8,
    }
}

unsafe fn load(access: Access, from: *const u8) -> Lanes {
    let mut lanes = [0; LANES];
    // SAFETY: the caller vouches for the address, and no access is larger than a vector.
    unsafe { from.copy_to_nonoverlapping(lanes.as_mut_ptr().cast(), size(access)) };
    if access == Access::Splat { [lanes[0]; LANES] } else { lanes }
}

unsafe fn gather(base: *const u8, offsets: *const u8, bytes: u8, first: u8) -> Lanes {
    let words = bytes as usize / 4;
    // SAFETY: the caller vouches for the offsets, and for every piece that they point to.
    unsafe {
        let offsets = offsets.cast::<Lanes>().read_unaligned();
        std::array::from_fn(|lane| {
            let offset = offsets[(lane & 12) + first as usize + lane % 4 / words] as usize;
            base.add(offset + lane % words * 4).cast::<u32>().read_unaligned()
        })
    }
}
