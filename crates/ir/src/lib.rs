//! The vector IR that every kernel is written in, with its builder, interpreter, printer and verifier.
//!
//! A program works on 16 lanes at once. They are the pixels of a 4x4 block, row by row, or 16 vertices. Inside
//! [`build`], the operators of [`F32`], [`I32`], [`I16x2`], [`U8x4`], [`Mask`] and [`Scalar`] append to the program:
//!
//! ```
//! use tilegl_ir::{F32, Scalar, build};
//!
//! let double = build(|| {
//!     let data = Scalar::argument(0);
//!     (F32::load(data.at(0)) * 2.0).store(data.at(0));
//! });
//! assert!(!double.ops().is_empty());
//! ```
//!
//! Every operation has one exact result, which the interpreter defines: IEEE arithmetic, rounding to nearest, with
//! denormals. The payload and sign of a NaN are left open, and the few cases that [`Op`] names.
//!
//! The builder folds constants, shares subexpressions, moves what a loop does not change out of it, and drops what is
//! not used. It folds `x * 0` to 0 and `x + 0` to `x`, as if `x` were finite, and merges two constant
//! factors of a converted integer.
//!
//! [`I64`] and [`F64`] have 64-bit lanes, and [`Mask`] has the memory operations that only some lanes take part in. A
//! [`Template`] is code that is built once and copied into many programs. A [`Program`] prints as text, and
//! [`Program::verify`] checks it.

mod builder;
mod control;
mod dead_code;
pub mod evaluate;
mod fold;
mod interpreter;
mod lanes;
mod latency;
mod masked;
pub mod math;
mod op;
mod phases;
mod print;
mod program;
mod scalar;
mod splat;
mod template;
mod verify;
mod wide;

pub use builder::build;
pub use control::{
    Function, Loop, Value, Var, either, for_each_distinct, for_range, if_lanes_agree, repeat, suspend, when,
};
pub use interpreter::interpret;
pub use lanes::{F32, I16x2, I32, Mask, U8x4};
pub use latency::cutting_freely;
pub use masked::Atomic;
pub use op::{Access, Address, Binary, Class, Comparison, Id, Lanes, Logic, Op, ScalarOp, Shift, Unary};
pub use phases::{Slot, for_each_in_phases, item, next_phase};
pub use program::{Frame, Program};
pub use scalar::{Offsets, Scalar, Scratch, scratch, table};
pub use splat::{assume_splat, is_splat};
pub use template::{External, Template};
pub use wide::{F64, I64};

pub const LANES: usize = 16;
/// The size of a vector in memory.
pub const VECTOR_BYTES: usize = 64;
/// The number of word-sized arguments that a program takes.
pub const ARGUMENTS: usize = 4;

/// The argument that points to where a program which [suspends](Op::Suspend) goes on.
pub const RESUME_ARGUMENT: usize = ARGUMENTS - 1;
