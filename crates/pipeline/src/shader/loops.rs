//! The guard against endless loops.
//!
//! Each run of a shader has a budget of iterations. A run that uses it up marks its draw as stopped. Later runs of that
//! draw then start with no budget, and their vertices and fragments are dropped.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use tilegl_ir::{Access, Address, Mask, Scalar, when};

use super::{Output, Outputs};
use crate::uniforms::Uniforms;

/// The iterations of all loops in one run of a shader.
pub const BUDGET: usize = 1 << 24;

/// Entry `n % LEN` holds `n` once draw `n` is stopped. Two draws that share an entry cannot stop each other.
static STOPPED_DRAWS: [AtomicU32; 1024] = [const { AtomicU32::new(0) }; _];
static HAS_STOPPED_ANY: AtomicU32 = AtomicU32::new(0);

/// A value for [`State::draw_number`](crate::State::draw_number).
pub fn next_draw_number() -> u32 {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let number = NEXT.fetch_add(1, Relaxed);
    // The entry holds this number only at the start, or if the numbers have wrapped round.
    let entry = &STOPPED_DRAWS[number as usize % STOPPED_DRAWS.len()];
    if entry.load(Relaxed) == number {
        entry.store(!number, Relaxed);
    }
    number
}

/// Whether any draw of this process has been stopped.
#[inline]
pub fn has_stopped_a_draw() -> bool {
    HAS_STOPPED_ANY.load(Relaxed) != 0
}

/// The offset of the draw's number in a kernel's uniforms.
#[derive(Clone, Copy)]
pub(crate) struct LoopGuard(usize);

impl LoopGuard {
    pub fn new(uniforms: &Uniforms) -> LoopGuard {
        LoopGuard(uniforms.declare(|inputs| [inputs.state.draw_number]))
    }

    /// The draw's number, and its entry.
    fn draw(self) -> (Scalar, Address) {
        let number = Scalar::fixed(Access::U32, Uniforms::at(self.0));
        let entries = Scalar::from(STOPPED_DRAWS.as_ptr().expose_provenance());
        (number, (entries + ((number & (STOPPED_DRAWS.len() - 1)) << 2)).at(0))
    }

    /// It is -1 if the draw is stopped.
    pub fn budget(self) -> Scalar {
        let (number, entry) = self.draw();
        let difference = Scalar::load(Access::U32, entry) - number;
        let differs = (difference | (Scalar::from(0) - difference)).is_negative();
        differs * (BUDGET + 1) - 1
    }

    /// Stops the draw if the shader has used up its budget. Gives the lanes to drop, which are all or none.
    pub fn check(self, outputs: &Outputs) -> Mask {
        let is_stopped = outputs.single(Output::LoopBudget).map_or(0.into(), Scalar::is_negative);
        when(is_stopped, || {
            let (number, entry) = self.draw();
            number.store(Access::U32, entry);
            Scalar::from(1).store(Access::U32, Scalar::from(HAS_STOPPED_ANY.as_ptr().expose_provenance()).at(0));
        });
        is_stopped.splat().greater(0)
    }
}
