//! The passes that know no CPU.

pub mod allocate;
pub mod liveness;
pub mod select;
pub mod split;
