//! Memory operations in which only the lanes of a mask take part. The others may have any offset, and touch nothing.
//!
//! A back end supplies masked loads and stores of whole vectors, plain gathers and scatters, and two scalar atomic
//! operations. The rest is built from those here, so it is the same on every CPU.

use crate::builder::push;
use crate::{Access, Address, I32, Mask, Offsets, Op, Scalar, Value, Var, either, is_splat, repeat, when};

/// How an atomic operation combines the word in memory with a lane's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atomic<Expected = I32> {
    Add,
    And,
    Or,
    Xor,
    Min,
    Max,
    MinUnsigned,
    MaxUnsigned,
    Exchange,
    /// Stores the value if the word equals the lane of this vector.
    CompareExchange(Expected),
}

impl<T> Atomic<T> {
    /// The same operation, with another expected value if it has one.
    pub fn expecting<U>(self, expected: U) -> Atomic<U> {
        use Atomic::*;
        match self {
            Add => Add,
            And => And,
            Or => Or,
            Xor => Xor,
            Min => Min,
            Max => Max,
            MinUnsigned => MinUnsigned,
            MaxUnsigned => MaxUnsigned,
            Exchange => Exchange,
            CompareExchange(_) => CompareExchange(expected),
        }
    }
}

impl I32 {
    /// The word at each lane's unsigned byte offset. It takes four loads, and not 16, whenever the lanes of each row turn
    /// out to want neighbouring words, as those of a compute shader mostly do.
    pub fn gather_neighbours(self, base: Address) -> I32 {
        let in_rows = self.shuffle(self, [0; 4]) + I32::from_lanes(|lane| 4 * (lane % 4) as i32);
        let (offsets, words) = (Offsets::new(self), Var::new(I32::from(0)));
        either((!self.equal(in_rows)).bits(), |is_scattered| {
            words.set(if is_scattered { offsets.word(base) } else { offsets.rows(base) })
        });
        words.get()
    }
}

impl Mask {
    /// Loads the lanes of a vector that are in the mask. The others give 0.
    pub fn load(self, from: Address) -> I32 {
        I32::from_op(Op::MaskedLoad { from, mask: self.id() })
    }

    /// Stores the lanes of a vector that are in the mask.
    pub fn store(self, to: Address, value: I32) {
        push(Op::MaskedStore { to, value: value.id(), mask: self.id() });
    }

    /// The vector, with the first lane of the mask copied to the lanes outside it. The mask must not be empty.
    fn filled(self, value: I32) -> I32 {
        let first = value.stored().indexed(self.bits().trailing_zeros() << 2);
        self.select(value, I32::load_word(first))
    }

    /// The word at each lane's unsigned byte offset. The lanes outside the mask give 0.
    pub fn gather(self, base: Address, offsets: I32) -> I32 {
        let words = Var::new(I32::from(0));
        when(self.bits(), || words.set(self.select(Offsets::new(self.filled(offsets)).word(base), 0.into())));
        words.get()
    }

    /// Stores each lane's word at its unsigned byte offset. Of lanes that have the same offset, one wins.
    pub fn scatter(self, base: Address, offsets: I32, value: I32) {
        self.scatter_words(base, offsets, &[value]);
    }

    /// The same with one store, whenever the lanes turn out to have neighbouring words.
    pub fn scatter_neighbours(self, base: Address, offsets: I32, value: I32) {
        let first = offsets.first_lane();
        let is_stray = self & !offsets.equal(first.splat() + I32::from_lanes(|lane| 4 * lane as i32));
        // The first lane's offset can be trusted only if that lane is in the mask.
        either(is_stray.bits() | ((self.bits() & 1) - 1), |is_scattered| match is_scattered {
            true => self.scatter(base, offsets, value),
            false => self.store(base.indexed(first), value),
        });
    }

    /// The same for several neighbouring words.
    pub fn scatter_words(self, base: Address, offsets: I32, words: &[I32]) {
        let scatter = |fill: &dyn Fn(I32) -> I32| {
            let offsets = Offsets::new(fill(offsets));
            (0..).zip(words).for_each(|(index, &word)| offsets.scatter(base + 4 * index, fill(word)));
        };
        either((!self).bits(), |lacks_lanes| match lacks_lanes {
            true => when(self.bits(), || scatter(&|vector| self.filled(vector))),
            false => scatter(&|vector| vector),
        });
    }

    /// Stores the low byte or the low half of each lane's word at its offset, in the order of the lanes.
    pub fn scatter_narrow(self, access: Access, base: Address, offsets: I32, value: I32) {
        let [offsets, values] = [offsets, value].map(I32::stored);
        self.for_each_lane(|lane| {
            let [offset, value] = [offsets, values].map(|it| Scalar::load(Access::U32, it.indexed(lane)));
            value.store(access, base.indexed(offset));
        });
    }

    /// Runs `body` for each lane of the mask, with the lane's byte offset in a vector.
    fn for_each_lane(self, body: impl FnOnce(Scalar)) {
        let remaining = Var::new(self.bits());
        repeat(|this| {
            let lanes = remaining.get();
            this.go_on_if(lanes);
            body(lanes.trailing_zeros() << 2);
            remaining.set(lanes & (lanes - 1));
        });
    }

    /// Applies an atomic operation to the aligned word at each lane's offset, in the order of the lanes. Each lane gets
    /// the word that it found, and the lanes outside the mask get 0.
    pub fn atomic(self, op: Atomic, base: Address, offsets: I32, value: I32) -> I32 {
        if op == Atomic::Add && is_splat(offsets) {
            return self.add_to_one_word(base.indexed(offsets.first_lane()), value);
        }
        let expected = if let Atomic::CompareExchange(expected) = op { expected } else { value };
        let [offsets, values, expected, found] = [offsets, value, expected, 0.into()].map(I32::stored);
        self.for_each_lane(|lane| {
            let [offset, value, expected] =
                [offsets, values, expected].map(|it| Scalar::load(Access::U32, it.indexed(lane)));
            op.apply(base.indexed(offset), value, expected).store(Access::U32, found.indexed(lane));
        });
        I32::load(found)
    }

    /// Adds the sum of the lanes in one step. A counter is a word that all threads contend for.
    fn add_to_one_word(self, at: Address, value: I32) -> I32 {
        let [values, sums_before] = [value, 0.into()].map(I32::stored);
        let sum = Var::new(Scalar::from(0));
        self.for_each_lane(|lane| {
            sum.get().store(Access::U32, sums_before.indexed(lane));
            sum.set(sum.get() + Scalar::load(Access::U32, values.indexed(lane)));
        });
        let found = Var::new(I32::from(0));
        when(self.bits(), || {
            let old = Scalar::from_op(Op::AtomicAdd { at, value: sum.get().id() });
            found.set(self.select(old.splat() + I32::load(sums_before), 0.into()));
        });
        found.get()
    }
}

fn compare_exchange(at: Address, expected: Scalar, value: Scalar) -> Scalar {
    Scalar::from_op(Op::CompareExchange { at, expected: expected.id(), value: value.id() })
}

impl Atomic {
    /// Changes one word, and gives the old one.
    fn apply(self, at: Address, value: Scalar, expected: Scalar) -> Scalar {
        match self {
            Atomic::Add => return Scalar::from_op(Op::AtomicAdd { at, value: value.id() }),
            Atomic::CompareExchange(_) => return compare_exchange(at, expected, value),
            _ => {}
        }
        let latest = Var::new(Scalar::load(Access::U32, at));
        repeat(|this| {
            let assumed = latest.get();
            let found = compare_exchange(at, assumed, self.combine(assumed, value));
            latest.set(found);
            this.go_on_if(found - assumed);
        });
        latest.get()
    }

    /// The new word, from two that are extended with zeroes.
    fn combine(self, old: Scalar, value: Scalar) -> Scalar {
        // At the top of a scalar, a word compares as signed.
        let signed_less = |a: Scalar, b: Scalar| (a << (Scalar::BITS - 32)).less(b << (Scalar::BITS - 32));
        let unsigned_less = |a: Scalar, b: Scalar| signed_less(a + (1 << 31), b + (1 << 31));
        let value_if = |condition: Scalar| old + (value - old) * condition;
        match self {
            Atomic::Add => old + value,
            Atomic::And => old & value,
            Atomic::Or => old | value,
            Atomic::Xor => (old | value) - (old & value),
            Atomic::Min => value_if(signed_less(value, old)),
            Atomic::Max => value_if(signed_less(old, value)),
            Atomic::MinUnsigned => value_if(unsigned_less(value, old)),
            Atomic::MaxUnsigned => value_if(unsigned_less(old, value)),
            Atomic::Exchange | Atomic::CompareExchange(_) => value,
        }
    }
}
