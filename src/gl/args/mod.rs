//! The arguments and results of commands, between their C types and the types that handlers use.

mod convert;
mod object;
mod params;
mod pointer;
mod raw;
mod scalar;
mod values;

pub(crate) use convert::*;
pub(crate) use object::*;
pub(crate) use params::*;
pub(crate) use pointer::*;
pub(crate) use raw::*;
pub(crate) use scalar::*;
pub(crate) use values::*;
