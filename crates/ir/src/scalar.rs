//! Scalars, which are addresses, counts and conditions, and the ways to reach memory through them.

use std::array::from_fn;
use std::ops;
use std::sync::Arc;

use crate::builder::{push, with};
use crate::{Access, Address, I32, Id, Op, ScalarOp, Slot, VECTOR_BYTES, Value};

/// One integer for all lanes, as wide as a pointer. As a condition, it holds unless it is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Scalar(Id);

impl Value for Scalar {
    fn id(self) -> Id {
        self.0
    }

    fn from_id(id: Id) -> Self {
        Scalar(id)
    }
}

impl From<usize> for Scalar {
    fn from(value: usize) -> Scalar {
        Scalar(push(Op::ScalarConstant(value as isize)))
    }
}

impl From<Address> for Scalar {
    fn from(address: Address) -> Scalar {
        Scalar(address.base) + address.offset as usize
    }
}

impl Address {
    /// The address `bytes` further on.
    pub fn indexed(self, bytes: Scalar) -> Address {
        match bytes.as_constant().and_then(|bytes| u16::try_from(bytes).ok()) {
            Some(bytes) => self + bytes.into(),
            None => Address { base: (Scalar(self.base) + bytes).0, ..self },
        }
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $variant:ident),*) => {$(
        impl<T: Into<Scalar>> ops::$trait<T> for Scalar {
            type Output = Scalar;

            fn $method(self, other: T) -> Scalar {
                Scalar(push(Op::Scalar(ScalarOp::$variant, self.0, other.into().0)))
            }
        }
    )*};
}

operators!(Add add Add, Sub sub Sub, Mul mul Mul, BitAnd bitand And, BitOr bitor Or);
operators!(Shl shl ShiftLeft, Shr shr ShiftRight);

impl Scalar {
    pub const BITS: usize = usize::BITS as usize;

    pub fn argument(index: u8) -> Scalar {
        Scalar(push(Op::Argument(index)))
    }

    /// The address `offset` bytes on from this one.
    pub fn at(self, offset: usize) -> Address {
        Address { base: self.0, offset: offset as i32 }
    }

    pub fn load(access: Access, from: Address) -> Scalar {
        Scalar(push(Op::Load { access, from, fixed: false }))
    }

    /// Loads from memory that does not change while the program runs.
    pub fn fixed(access: Access, from: Address) -> Scalar {
        Scalar(push(Op::Load { access, from, fixed: true }))
    }

    pub fn store(self, access: Access, to: Address) {
        push(Op::Store { access, to, value: self.0 });
    }

    pub fn as_constant(self) -> Option<isize> {
        with(|builder| builder.scalar_of(self.0))
    }

    /// 1 or 0. The comparison is signed, so it does not order addresses.
    pub fn less(self, other: impl Into<Scalar>) -> Scalar {
        Scalar(push(Op::Scalar(ScalarOp::Less, self.0, other.into().0)))
    }

    /// 1 or 0.
    pub fn is_negative(self) -> Scalar {
        self >> (Scalar::BITS - 1)
    }

    pub fn count_ones(self) -> Scalar {
        Scalar(push(Op::CountOnes(self.0)))
    }

    /// It means nothing for 0.
    pub fn trailing_zeros(self) -> Scalar {
        Scalar(push(Op::TrailingZeros(self.0)))
    }

    /// The low word in every lane.
    pub fn splat(self) -> I32 {
        I32::from_op(Op::Splat(self.0))
    }
}

/// Memory of the program's own, aligned for vectors. It starts out with whatever an earlier program left.
pub fn scratch(bytes: usize) -> Address {
    Scratch::new(bytes).address()
}

/// [`scratch`] memory that any function of the program can reach.
#[derive(Clone, Copy, Debug)]
pub struct Scratch(usize);

impl Scratch {
    pub fn new(bytes: usize) -> Scratch {
        Scratch(with(|builder| builder.reserve(bytes)))
    }

    /// The bytes from the start of the program's scratch memory.
    pub fn offset(self) -> usize {
        self.0
    }

    pub fn address(self) -> Address {
        with(|builder| builder.pin_phase());
        Scalar(push(Op::Scratch)).at(self.0)
    }
}

/// The address of read-only words that the program keeps with its code.
pub fn table(words: &Arc<[u32]>) -> Address {
    Scalar(with(|builder| builder.table(words))).at(0)
}

/// Memory for a vector that is stored and then loaded. If a phase may end between the two, it has to be a slot.
pub(crate) fn temporary_vector() -> Address {
    if with(|builder| builder.latency.is_cutting || builder.is_template) {
        return Slot::new().address();
    }
    Scalar(push(Op::Scratch)).at(with(|builder| builder.reserve(VECTOR_BYTES)))
}

/// An unsigned byte offset for each lane, for gathers and scatters. Every lane takes part, so all must be in bounds.
#[derive(Clone, Copy)]
pub struct Offsets(Address);

impl Offsets {
    pub fn new(offsets: I32) -> Offsets {
        Offsets(offsets.stored())
    }

    /// The offsets that were stored, as a vector, at `place`.
    pub fn stored_at(place: Address) -> Offsets {
        Offsets(place)
    }

    fn gather(self, base: Address, bytes: u8, first: u8) -> I32 {
        I32::from_op(Op::Gather { base, offsets: self.0, bytes, first })
    }

    /// The word at each offset.
    pub fn word(self, base: Address) -> I32 {
        self.gather(base, 4, 0)
    }

    /// Stores each lane's word at its offset. Of lanes that have the same offset, the last wins.
    pub fn scatter(self, base: Address, value: I32) {
        push(Op::Scatter { base, offsets: self.0, value: value.id() });
    }

    /// The two words at each offset.
    pub fn pair(self, base: Address) -> [I32; 2] {
        self.pair_of_each([base])[0]
    }

    /// [`Offsets::pair`] from several bases. A back end may then read each offset only once.
    pub fn pair_of_each<const N: usize>(self, bases: [Address; N]) -> [[I32; 2]; N] {
        let [left, right] = [0, 2].map(|first| bases.map(|base| self.gather(base, 8, first)));
        from_fn(|base| [[0, 2, 0, 2], [1, 3, 1, 3]].map(|picks| left[base].shuffle(right[base], picks)))
    }

    /// The four words at each offset.
    pub fn quad(self, base: Address) -> [I32; 4] {
        I32::transpose(from_fn(|first| self.gather(base, 16, first as u8)))
    }

    /// For each row, the four words at the offset of its first lane.
    pub fn rows(self, base: Address) -> I32 {
        self.gather(base, 16, 0)
    }
}

impl I32 {
    pub(crate) fn stored(self) -> Address {
        let place = temporary_vector();
        self.store(place);
        place
    }

    /// The word at each lane's unsigned byte offset, in memory that does not change while the program runs. Asking for
    /// the same again costs nothing.
    pub fn look_up(self, base: Address) -> I32 {
        let key = Op::Gather { base, offsets: Address { base: self.id(), offset: 0 }, bytes: 4, first: 0 };
        with(|builder| builder.recall(key)).map(I32::from_id).unwrap_or_else(|| {
            let words = Offsets::new(self).word(base);
            with(|builder| builder.remember(key, words.id()));
            words
        })
    }

    /// Transposes the 4x4 matrix that the same row of four vectors makes, for each row.
    pub fn transpose([a, b, c, d]: [I32; 4]) -> [I32; 4] {
        let halves = [[0, 1, 0, 1], [2, 3, 2, 3]].map(|picks| (a.shuffle(b, picks), c.shuffle(d, picks)));
        from_fn(|i| halves[i / 2].0.shuffle(halves[i / 2].1, [[0, 2, 0, 2], [1, 3, 1, 3]][i % 2]))
    }
}
