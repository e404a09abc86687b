//! The operations. What each computes is in `evaluate`.

use crate::{LANES, VECTOR_BYTES};

pub type Lanes = [u32; LANES];

/// An operation, and the value that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub(crate) u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Vector,
    Mask,
    Scalar,
}

/// Declares an enum together with the list of its variants, by which tests reach every one.
macro_rules! listed {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($(#[$variant_doc])* $variant),* }

        impl $name {
            pub const ALL: &[$name] = &[$($name::$variant),*];
        }
    };
}

listed! {
    Unary {
        Sqrt, Round, Floor, Ceil, Truncate, FromInt,
        /// NaN, and what does not fit, give `i32::MIN`.
        RoundToInt,
        /// NaN, and what does not fit, give `i32::MIN`.
        TruncateToInt,
        /// Row 0 changes places with row 1, and row 2 with row 3.
        SwapRows,

        // On eight 64-bit elements. A float or a 32-bit integer is an element's low word; a high word is made 0.
        SqrtD, RoundD, FloorD, CeilD, TruncateD, DoubleFromFloat, DoubleFromInt, DoubleToFloat,
        /// NaN, and what does not fit, give `i32::MIN`.
        DoubleTruncateToInt,
    }
}

impl Unary {
    pub fn is_64_bit(self) -> bool {
        self as u8 >= Unary::SqrtD as u8
    }
}

listed! {
    Binary {
        AddF, SubF, MulF, DivF,
        /// `if a < b { a } else { b }`, so a NaN on either side gives `b`.
        MinF,
        /// `if a > b { a } else { b }`, so a NaN on either side gives `b`.
        MaxF,
        And, Or, Xor,
        /// `!a & b`
        AndNot,
        Add32, Sub32, Mul32, Min32, Max32, MinU32,
        /// A count past 31 gives 0.
        ShiftLeft32,
        /// A count past 31 gives 0.
        ShiftRight32,
        Add16, Sub16, AddSaturate16, SubSaturate16, SubSaturateU16, Mul16, MulHighU16,
        /// `(a * b + 0x4000) >> 15`. The result is left open if both are -32768.
        MulRound16,
        Min16, Max16,
        AddSaturateU8, SubSaturateU8, MinU8, MaxU8,
        /// Each byte of `b` picks one of the 16 bytes in its row of `a`, or 0 if its top bit is set.
        PickBytes,

        // On eight 64-bit elements. Each is like its 32-bit namesake.
        AddD, SubD, MulD, DivD, MinD, MaxD, Add64, Sub64, ShiftLeft64, ShiftRight64,
        /// The whole product of the unsigned low words.
        MulWideU32,
        /// All ones where it holds, and else 0. So are the next two.
        LessD, LessEqualD, EqualD,
    }
}

impl Binary {
    pub fn is_64_bit(self) -> bool {
        self as u8 >= Binary::AddD as u8
    }

    pub fn commutes(self) -> bool {
        use Binary::*;
        matches!(self, AddF | MulF | And | Or | Xor | Add32 | Mul32 | Min32 | Max32 | MinU32)
            || matches!(self, Add16 | AddSaturate16 | Mul16 | MulHighU16 | MulRound16 | Min16 | Max16)
            || matches!(self, AddSaturateU8 | MinU8 | MaxU8 | AddD | MulD | Add64 | MulWideU32)
    }
}

listed! {
    /// By a constant count that is less than the width.
    Shift { Left32, Right32, RightSigned32, Left16, Right16, RightSigned16 }
}

listed! {
    /// Of the float comparisons only `NotEqualF` holds for a NaN.
    Comparison { LessF, LessEqualF, EqualF, NotEqualF, Equal32, Greater32 }
}

listed! {
    Logic {
        And, Or, Xor,
        /// `!a & b`
        AndNot,
    }
}

listed! {
    /// On integers as wide as a pointer. Shifts take their count modulo that width.
    ScalarOp {
        Add, Sub, Mul, And, Or, ShiftLeft, ShiftRight,
        /// 1 if `a < b` as signed numbers, else 0.
        Less,
    }
}

/// What a load or a store moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    Vector,
    /// One word into every lane. It is only loaded.
    Splat,
    /// The first four lanes. They are only stored.
    Row,
    U8,
    U16,
    U32,
    /// A whole scalar: an address, or a `usize`.
    Pointer,
}

impl Access {
    pub fn bytes(self) -> usize {
        match self {
            Access::Vector => VECTOR_BYTES,
            Access::Row => 16,
            Access::U8 => 1,
            Access::U16 => 2,
            Access::U32 | Access::Splat => 4,
            Access::Pointer => size_of::<usize>(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address {
    pub base: Id,
    pub offset: i32,
}

impl std::ops::Add<usize> for Address {
    type Output = Address;

    fn add(self, bytes: usize) -> Address {
        Address { base: self.base, offset: self.offset + bytes as i32 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// An index into the program's constants.
    Constant(u32),
    MaskConstant(u16),
    ScalarConstant(isize),
    Argument(u8),
    /// The start of the program's scratch memory.
    Scratch,
    /// The address of one of the program's read-only tables.
    Table(u32),

    Unary(Unary, Id),
    Binary(Binary, Id, Id),
    Shift(Shift, Id, u8),
    /// `a * b + c`, or `c - a * b` if negated, rounded once.
    MulAdd {
        a: Id,
        b: Id,
        c: Id,
        negate: bool,
    },
    /// `a * b + c` on eight doubles, rounded once.
    MulAddD(Id, Id, Id),
    /// In each row, two lanes of the first vector and then two of the second, each picked by two bits.
    Shuffle(Id, Id, u8),
    Compare(Comparison, Id, Id),
    Select {
        mask: Id,
        yes: Id,
        no: Id,
    },
    Logic(Logic, Id, Id),
    MaskFromBits(Id),
    MaskToBits(Id),
    /// The low word of a scalar in every lane.
    Splat(Id),
    Scalar(ScalarOp, Id, Id),
    CountOnes(Id),
    /// The result for 0 is left open.
    TrailingZeros(Id),

    /// `fixed` promises that the memory does not change while the program runs, and is readable wherever its address
    /// is known. Such a load may be shared and moved. If it is of a vector, the address must be a multiple of 16.
    Load {
        access: Access,
        from: Address,
        fixed: bool,
    },
    Store {
        access: Access,
        to: Address,
        value: Id,
    },
    /// Fills each row with pieces of `bytes` bytes (4, 8 or 16) from `base`. Their unsigned byte offsets are those of
    /// the row's lanes from `first` on, in the vector that was stored at `offsets`.
    Gather {
        base: Address,
        offsets: Address,
        bytes: u8,
        first: u8,
    },
    /// Stores each lane's word at its unsigned byte offset from `base`, in the order of the lanes. The offsets are the
    /// vector that was stored at `offsets`.
    Scatter {
        base: Address,
        offsets: Address,
        value: Id,
    },
    /// A vector. The lanes outside the mask touch no memory, and give 0.
    MaskedLoad {
        from: Address,
        mask: Id,
    },
    /// A vector. The lanes outside the mask touch no memory.
    MaskedStore {
        to: Address,
        value: Id,
        mask: Id,
    },
    /// Adds a scalar to an aligned word, and gives the old word. Atomic operations are sequentially consistent.
    AtomicAdd {
        at: Address,
        value: Id,
    },
    /// Replaces an aligned word if it is the low word of `expected`, and gives the old word.
    CompareExchange {
        at: Address,
        expected: Id,
        value: Id,
    },

    /// Declares a variable, with its first value.
    Variable(Id),
    Get(Id),
    Set {
        variable: Id,
        value: Id,
    },

    /// Runs what follows if the scalar is not 0.
    If(Id),
    Else,
    EndIf,
    Loop,
    /// Leaves the innermost loop if the scalar is 0.
    While(Id),
    EndLoop,
    /// Starts a function, which runs only when it is called. Functions come first in a program, and each comes before
    /// its callers. They share no values with other code, only memory.
    Function,
    EndFunction,
    Call(Id),
    /// Returns to whoever runs the program, who may resume it here. It cannot stand in a function.
    ///
    /// The [last argument](crate::RESUME_ARGUMENT) of such a program points to a word, which is 0 before the first run
    /// and after the last. Until then it must be run again, with the same arguments and the same frame.
    Suspend,

    // Only a `Template` has the rest.
    /// The base of the addresses of slots.
    Item,
    EmptyList,
    /// A list with one more value at its end.
    Append {
        list: Id,
        value: Id,
    },
    /// Code that is supplied when the template is instantiated. Unless it has effects, only its results count.
    External {
        number: u32,
        operands: Id,
        has_effects: bool,
    },
    /// One of the results of an `External`.
    Extract {
        from: Id,
        index: u8,
        class: Class,
    },
    /// The list of the template's results.
    Yield(Id),
}

impl Op {
    pub(crate) fn visit_operands(&mut self, mut visit: impl FnMut(&mut Id)) {
        use Op::*;
        match self {
            Constant(_) | MaskConstant(_) | ScalarConstant(_) | Argument(_) | Scratch => {}
            Table(_) | Else | EndIf | Loop | EndLoop | Function | EndFunction | Suspend | Item | EmptyList => {}
            Call(a) | External { operands: a, .. } | Extract { from: a, .. } | Yield(a) => visit(a),
            Append { list, value } => [list, value].into_iter().for_each(visit),
            MulAddD(a, b, c) => [a, b, c].into_iter().for_each(visit),
            MaskedLoad { from: at, mask: a } | AtomicAdd { at, value: a } => {
                [&mut at.base, a].into_iter().for_each(visit)
            }
            MaskedStore { to: at, value: a, mask: b } | CompareExchange { at, expected: a, value: b } => {
                [&mut at.base, a, b].into_iter().for_each(visit)
            }
            Scatter { base, offsets, value } => [&mut base.base, &mut offsets.base, value].into_iter().for_each(visit),
            Unary(_, a)
            | Shift(_, a, _)
            | MaskFromBits(a)
            | MaskToBits(a)
            | Splat(a)
            | CountOnes(a)
            | TrailingZeros(a)
            | Variable(a)
            | Get(a)
            | If(a)
            | While(a) => visit(a),
            Binary(_, a, b)
            | Shuffle(a, b, _)
            | Compare(_, a, b)
            | Logic(_, a, b)
            | Scalar(_, a, b)
            | Set { variable: a, value: b } => [a, b].into_iter().for_each(visit),
            MulAdd { a, b, c, .. } | Select { mask: a, yes: b, no: c } => [a, b, c].into_iter().for_each(visit),
            Load { from, .. } => visit(&mut from.base),
            Store { to, value, .. } => [&mut to.base, value].into_iter().for_each(visit),
            Gather { base, offsets, .. } => [&mut base.base, &mut offsets.base].into_iter().for_each(visit),
        }
    }

    pub fn for_each_operand(mut self, mut visit: impl FnMut(Id)) {
        self.visit_operands(|id| visit(*id));
    }

    pub(crate) fn visit_addresses(&mut self, mut visit: impl FnMut(&mut Address)) {
        use Op::*;
        match self {
            Load { from: at, .. } | MaskedLoad { from: at, .. } | Store { to: at, .. } => visit(at),
            MaskedStore { to: at, .. } | AtomicAdd { at, .. } | CompareExchange { at, .. } => visit(at),
            Gather { base, offsets, .. } | Scatter { base, offsets, .. } => [base, offsets].into_iter().for_each(visit),
            _ => {}
        }
    }

    pub fn is_control(self) -> bool {
        use Op::*;
        matches!(self, If(_) | Else | EndIf | Loop | While(_) | EndLoop | Function | EndFunction | Call(_) | Suspend)
    }

    /// Whether other operations can have it as an operand.
    pub(crate) fn has_value(self) -> bool {
        use Op::*;
        let is_statement = matches!(self, Store { .. } | MaskedStore { .. } | Scatter { .. } | Set { .. } | Yield(_));
        self == Function || !(is_statement || self.is_control())
    }

    pub fn writes_memory(self) -> bool {
        use Op::*;
        matches!(self, Store { .. } | MaskedStore { .. } | Scatter { .. } | AtomicAdd { .. } | CompareExchange { .. })
            || matches!(self, External { has_effects: true, .. })
    }

    /// Whether the result follows from the operands alone.
    pub(crate) fn is_pure(self) -> bool {
        use Op::*;
        let reads_memory = matches!(self, Load { fixed: false, .. } | MaskedLoad { .. } | Gather { .. });
        let is_variable = matches!(self, Variable(_) | Get(_) | Set { .. });
        !(self.is_control() || self.writes_memory() || reads_memory || is_variable || matches!(self, Yield(_)))
    }

    /// The class of the result, or of the value that is stored, given the classes of earlier operations.
    pub(crate) fn class(self, classes: &[Class]) -> Class {
        use Op::*;
        match self {
            Constant(_)
            | Unary(..)
            | Binary(..)
            | Shift(..)
            | MulAdd { .. }
            | Shuffle(..)
            | Select { .. }
            | Splat(_)
            | MulAddD(..)
            | Gather { .. }
            | Scatter { .. }
            | MaskedLoad { .. }
            | MaskedStore { .. }
            | Load { access: Access::Vector | Access::Splat, .. } => Class::Vector,
            MaskConstant(_) | Compare(..) | Logic(..) | MaskFromBits(_) => Class::Mask,
            Variable(value) | Get(value) | Set { value, .. } | Store { value, .. } => {
                // An operand that does not come first is for the verifier to report.
                classes.get(value.index()).copied().unwrap_or(Class::Scalar)
            }
            Extract { class, .. } => class,
            _ => Class::Scalar,
        }
    }
}
