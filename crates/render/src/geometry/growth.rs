//! Growing the geometry's lists, which can be too large for the memory reserve to cover.
//!
//! They grow deep inside loops that must stay tight. So a failure unwinds to the start of the job, and is not passed
//! up as a result. It is no panic, and nothing reports it as one.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::resource::OutOfMemory;

/// Makes a list at least `len` long. It must run inside [`catch_out_of_memory`].
pub fn grow<T: Clone>(list: &mut Vec<T>, len: usize, value: T) {
    if list.len() < len {
        reserve(list, len - list.len());
        list.resize(len, value);
    }
}

/// Makes room for more items in a list. It too must run inside [`catch_out_of_memory`].
pub fn reserve<T>(list: &mut Vec<T>, more: usize) {
    list.try_reserve(more).unwrap_or_else(|_| resume_unwind(Box::new(OutOfMemory)));
}

pub fn catch_out_of_memory<R>(work: impl FnOnce() -> R) -> Result<R, OutOfMemory> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|cause| *cause.downcast().unwrap_or_else(|panic| resume_unwind(panic)))
}
