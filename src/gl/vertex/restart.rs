//! Primitive restart (OpenGL 3.3, section 2.8.1): one index ends a strip and starts the next.

use crate::gl::prelude::*;
use render::{IndexType, Run};

state_group! {
    Restart;
    enabled: bool = false => enable(PRIMITIVE_RESTART),
    /// Whether the largest index of a type restarts. It takes precedence.
    at_largest: bool = false => enable(PRIMITIVE_RESTART_FIXED_INDEX),
    index: u32 = 0 => get(PRIMITIVE_RESTART_INDEX),
}

/// `GL_NV_primitive_restart` has other enums for the same state.
pub fn core_name(name: u32) -> u32 {
    match name {
        PRIMITIVE_RESTART_NV => PRIMITIVE_RESTART,
        PRIMITIVE_RESTART_INDEX_NV => PRIMITIVE_RESTART_INDEX,
        _ => name,
    }
}

impl Restart {
    /// The index that restarts, if indices of this type have one.
    #[inline]
    pub fn index_of(&self, kind: IndexType) -> Option<u32> {
        let largest = u32::MAX >> (32 - 8 * kind.bytes());
        if self.at_largest { Some(largest) } else { Some(self.index).filter(|&index| self.enabled && index <= largest) }
    }
}

/// The parts of a run between the restarts among its indices. None if it has no restart.
pub fn split(run: Run, kind: IndexType, indices: &[u8], restart: u32) -> Result<Option<Vec<Run>>> {
    match kind {
        IndexType::U8 => split_at(run, indices.as_chunks().0, [restart as u8]),
        IndexType::U16 => split_at(run, indices.as_chunks().0, (restart as u16).to_ne_bytes()),
        IndexType::U32 => split_at(run, indices.as_chunks().0, restart.to_ne_bytes()),
    }
}

fn split_at<const N: usize>(run: Run, indices: &[[u8; N]], restart: [u8; N]) -> Result<Option<Vec<Run>>> {
    // Some programs leave restart on for all their draws. With no early exit, this loop takes many indices at once.
    let restarts = indices.iter().fold(0u32, |count, index| count + u32::from(*index == restart));
    if restarts == 0 {
        return Ok(None);
    }
    let (mut runs, mut first) = (Vec::new(), 0);
    runs.try_reserve_exact(restarts as usize + 1)?;
    for count in indices.split(|index| *index == restart).map(|part| part.len() as u32) {
        runs.extend((count > 0).then_some(Run { first, count, ..run }));
        first += count + 1;
    }
    Ok(Some(runs))
}

impl Context {
    pub(crate) fn primitive_restart_index(&mut self, index: u32) {
        self.arrays.restart.index = index;
    }

    /// Ends the open primitive, and begins another like it.
    pub(crate) fn restart_primitive(&mut self) -> Result {
        let compiled = self.compiler.as_ref().and_then(|list| list.open_primitive());
        match compiled.or(self.stream.open.filter(|_| !self.is_compiling())) {
            Some(topology) => self.end().and(self.begin(topology.to_gl())),
            None if self.is_compiling() => self.compile(&"glPrimitiveRestartNV", Box::new(Self::restart_primitive)),
            None => Err(gl_error!(INVALID_OPERATION, "there was no glBegin")),
        }
    }
}
