//! Runs a program without making machine code: the reference for the back ends, and the fallback.
#![allow(unsafe_code)]

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

use crate::{
    ARGUMENTS, Access, Address, Frame, Id, LANES, Lanes, Op, Program, RESUME_ARGUMENT, VECTOR_BYTES, evaluate,
};

/// # Safety
/// Every address that the program computes from these arguments must be valid for its access.
pub unsafe fn interpret(program: &Program, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
    let count = program.ops().len();
    let scratch = frame.reserve(program.scratch_bytes() + count * VECTOR_BYTES);
    // SAFETY: the frame has room for a vector for each operation after the scratch memory, and is borrowed.
    let values = unsafe { std::slice::from_raw_parts_mut(scratch.add(program.scratch_bytes()).cast(), count) };
    let mut machine = Machine { program, arguments, scratch, values };
    let resume_at = program.suspends().then(|| std::ptr::with_exposed_provenance_mut(arguments[RESUME_ARGUMENT]));
    // SAFETY: the caller vouches for the word of a program that suspends.
    let mut resume_at: Option<&mut u32> = resume_at.map(|word: *mut u32| unsafe { &mut *word });
    let mut next = resume_at.as_deref_mut().map_or(0, std::mem::take) as usize;
    while next < count {
        let id = Id(next as u32);
        if let (Op::Suspend, Some(resume_at)) = (program.op(id), &mut resume_at) {
            **resume_at = id.0 + 1;
            return;
        }
        // SAFETY: the caller vouches for the program's addresses.
        next = unsafe { machine.step(id) }.index() + 1;
    }
}

/// A scalar or a mask lies in the first two lanes of its value.
fn narrow(value: usize) -> Lanes {
    let mut lanes = [0; LANES];
    [lanes[0], lanes[1]] = [value as u32, value.unbounded_shr(32) as u32];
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

    fn scalar(&self, id: Id) -> isize {
        (u64::from(self.lanes(id)[0]) | u64::from(self.lanes(id)[1]) << 32) as isize
    }

    fn mask(&self, id: Id) -> u16 {
        self.lanes(id)[0] as u16
    }

    fn pointer(&self, address: Address) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.scalar(address.base).wrapping_add(address.offset as isize) as usize)
    }

    /// The address of each lane of the vector at `address` that is in the mask.
    fn masked_words(&self, address: Address, mask: Id) -> impl Iterator<Item = (usize, *mut u32)> + use<> {
        let (start, mask) = (self.pointer(address).cast::<u32>(), self.mask(mask));
        (0..LANES).filter(move |lane| mask >> lane & 1 != 0).map(move |lane| (lane, start.wrapping_add(lane)))
    }

    /// Runs one operation, and gives the one after which the program goes on.
    unsafe fn step(&mut self, id: Id) -> Id {
        match self.program.op(id) {
            Op::If(condition) | Op::While(condition) if self.scalar(condition) == 0 => return self.program.target(id),
            Op::Else | Op::EndLoop | Op::Function => return self.program.target(id),
            // Nothing recurses, so a function's own value can hold the call that it returns to.
            Op::Call(function) => {
                self.values[function.index()][0] = id.0;
                return function;
            }
            Op::EndFunction => return Id(self.lanes(self.program.target(id))[0]),
            Op::If(_) | Op::While(_) | Op::EndIf | Op::Loop => {}
            Op::Set { variable, value } => self.values[variable.index()] = *self.lanes(value),
            // SAFETY: the caller vouches for the address, and the value is at least as large as the access.
            Op::Store { access, to, value } => unsafe {
                self.pointer(to).copy_from_nonoverlapping(self.lanes(value).as_ptr().cast(), access.bytes());
            },
            Op::Load { access, from, fixed } => {
                let from = self.pointer(from);
                assert!(
                    !fixed || access != Access::Vector || from.addr().is_multiple_of(16),
                    "a fixed vector is aligned"
                );
                // SAFETY: the caller vouches for the address.
                self.values[id.index()] = unsafe { load(access, from) };
            }
            Op::Gather { base, offsets, bytes, first } => {
                // SAFETY: the caller vouches for the addresses.
                self.values[id.index()] = unsafe { gather(self.pointer(base), self.pointer(offsets), bytes, first) };
            }
            op @ (Op::Scatter { .. } | Op::MaskedLoad { .. } | Op::MaskedStore { .. }) => {
                // SAFETY: the caller vouches for the addresses.
                self.values[id.index()] = unsafe { self.access_lanes(op) };
            }
            Op::AtomicAdd { at, value } => {
                // SAFETY: the caller vouches for the address.
                let word = unsafe { AtomicU32::from_ptr(self.pointer(at).cast()) };
                self.values[id.index()] = narrow(word.fetch_add(self.lanes(value)[0], SeqCst) as usize);
            }
            Op::CompareExchange { at, expected, value } => {
                // SAFETY: the caller vouches for the address.
                let word = unsafe { AtomicU32::from_ptr(self.pointer(at).cast()) };
                let (Ok(old) | Err(old)) =
                    word.compare_exchange(self.lanes(expected)[0], self.lanes(value)[0], SeqCst, SeqCst);
                self.values[id.index()] = narrow(old as usize);
            }
            op => self.values[id.index()] = self.compute(op),
        }
        id
    }

    /// Runs a scatter, a masked load or a masked store.
    unsafe fn access_lanes(&self, op: Op) -> Lanes {
        let mut loaded = [0; LANES];
        // SAFETY: the caller vouches for the address of each lane that takes part.
        unsafe {
            match op {
                Op::Scatter { base, offsets, value } => {
                    for (offset, &word) in
                        load(Access::Vector, self.pointer(offsets)).into_iter().zip(self.lanes(value))
                    {
                        self.pointer(base).add(offset as usize).cast::<u32>().write_unaligned(word);
                    }
                }
                Op::MaskedLoad { from, mask } => {
                    self.masked_words(from, mask).for_each(|(lane, word)| loaded[lane] = word.read_unaligned());
                }
                Op::MaskedStore { to, value, mask } => {
                    self.masked_words(to, mask).for_each(|(lane, word)| word.write_unaligned(self.lanes(value)[lane]));
                }
                _ => unreachable!("{op:?} does not go lane by lane"),
            }
        }
        loaded
    }

    fn compute(&self, op: Op) -> Lanes {
        let lanes = |id| self.lanes(id);
        match op {
            Op::Constant(index) => *self.program.constant(index),
            Op::MaskConstant(bits) => narrow(bits.into()),
            Op::ScalarConstant(value) => narrow(value as usize),
            Op::Argument(index) => narrow(self.arguments[index as usize]),
            Op::Scratch => narrow(self.scratch.expose_provenance()),
            Op::Table(index) => narrow(self.program.tables()[index as usize].as_ptr().expose_provenance()),
            Op::MulAddD(a, b, c) => evaluate::mul_add_doubles(lanes(a), lanes(b), lanes(c)),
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
            Op::Scalar(op, a, b) => narrow(evaluate::scalar(op, self.scalar(a), self.scalar(b)) as usize),
            Op::CountOnes(a) => narrow(self.scalar(a).count_ones() as usize),
            Op::TrailingZeros(a) => narrow(self.scalar(a).trailing_zeros() as usize),
            Op::Variable(a) | Op::Get(a) => *lanes(a),
            _ => unreachable!("{op:?} has an effect"),
        }
    }
}

unsafe fn load(access: Access, from: *const u8) -> Lanes {
    let mut lanes = [0; LANES];
    // SAFETY: the caller vouches for the address, and no access is larger than a vector.
    unsafe { from.copy_to_nonoverlapping(lanes.as_mut_ptr().cast(), access.bytes()) };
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
