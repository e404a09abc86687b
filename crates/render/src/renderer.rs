//! One context's way to the workers: it records batches and passes, and hands them over.

use std::sync::Arc;

use crate::batch::Batch;
use crate::memory::bytes_handed_out;
use crate::pass::{Command, Pass};
use crate::record::{Arena, Bound, Capturer, Gathered, Placed};
use crate::state::stale;
use crate::usage::Stamp;
use crate::{Fence, State, host, pool};

/// The work in a batch, counted in primitives. More would leave workers idle; less would leave vectors half empty.
pub(crate) const BATCH_WORK: u32 = 4096;
/// The memory that may be recorded before it is handed over. As much again may be in flight.
const SCENE_BYTES: usize = 48 << 20;
/// What a batch or a job is taken to hold, beyond what is counted.
const JOB_BYTES: usize = 32 << 10;

/// Callers must have the default floating-point mode, except to wait and to hand over.
/// Dropping it hands over what was recorded.
pub struct Renderer {
    pub state: State,
    /// Of the pass that is being recorded, or of the next.
    pub(crate) stamp: Stamp,
    pub(crate) pass: Option<Pass>,
    pub(crate) batch: Batch,
    pub(crate) batch_work: u32,
    /// What the batch's vertex shaders must wait for.
    pub(crate) batch_needs: Fence,
    pub(crate) bound: Bound,
    pub(crate) placed: Placed,
    pub(crate) arena: Arena,
    pub(crate) gathered: Gathered,
    pub(crate) capturer: Option<Box<Capturer>>,
    /// Since the last flush.
    pub(crate) scene_bytes: usize,
    /// What [`bytes_handed_out`] gave at the last flush. A scene may be all that keeps the memory made since alive.
    handed_out_before: usize,
    /// Of the last job, and of the last scene with anything to draw.
    last_job: Fence,
    last_scene: Fence,
}

impl Default for Renderer {
    fn default() -> Self {
        host::watch_forks();
        let (state, pass, batch, batch_work, batch_needs, bound, placed, arena, gathered) = Default::default();
        let (stamp, capturer, scene_bytes, last_job, last_scene) =
            (Stamp::first(), None, 0, Fence::default(), Fence::default());
        Renderer {
            state,
            stamp,
            pass,
            batch,
            batch_work,
            batch_needs,
            bound,
            placed,
            arena,
            gathered,
            capturer,
            scene_bytes,
            handed_out_before: bytes_handed_out(),
            last_job,
            last_scene,
        }
    }
}

impl Renderer {
    /// Hands over what was recorded. It waits only until the scene that this renderer handed over before is done.
    pub fn flush(&mut self) -> Fence {
        self.end_pass();
        self.handed_out_before = bytes_handed_out();
        if std::mem::take(&mut self.scene_bytes) > 0 {
            std::mem::replace(&mut self.last_scene, self.last_job).wait();
        }
        self.last_job
    }

    /// Hands over what was recorded, and waits for it.
    pub fn finish(&mut self) {
        self.flush().wait();
    }

    /// A value that stays the same until the next flush.
    pub fn scene(&self) -> Fence {
        self.last_scene
    }

    /// Forgets what followed from state that has changed since.
    #[inline]
    pub(crate) fn catch_up(&mut self) {
        let stale = std::mem::take(&mut self.state.stale);
        if stale & !stale::MATRICES == 0 {
            return;
        }
        if stale & stale::TARGET != 0 && self.pass.as_ref().is_some_and(|pass| pass.target != self.state.target) {
            self.end_pass();
        }
        if stale & stale::KEYS != 0 {
            self.bound.doubt();
        }
        self.placed.forget(stale & (stale::KEYS | stale::RASTER) != 0);
    }

    /// The pass that draws to the target. The renderer must have caught up.
    #[inline]
    pub(crate) fn pass(&mut self) -> &mut Pass {
        self.pass.get_or_insert_with(|| Pass::new(self.stamp, &self.state.target))
    }

    /// Hands over what has grown past its limit.
    #[inline]
    pub(crate) fn make_room(&mut self) {
        if self.scene_bytes.max(bytes_handed_out().wrapping_sub(self.handed_out_before)) > SCENE_BYTES {
            self.flush();
        } else if self.batch_work >= BATCH_WORK {
            self.seal_batch();
        }
    }

    /// Lets the workers start on the batch's geometry.
    pub(crate) fn seal_batch(&mut self) {
        if self.batch.items.is_empty() {
            return;
        }
        let successor = self.batch.successor();
        let batch = Arc::new(std::mem::replace(&mut self.batch, successor));
        self.scene_bytes += JOB_BYTES + size_of_val(&batch.words[..]) + size_of_val(&batch.items[..]);
        (self.batch_work, self.placed) = (0, Placed::default());
        self.last_job = pool::submit_after(batch.clone(), std::mem::take(&mut self.batch_needs));
        self.pass().commands.push(Command::Draw(batch));
    }

    pub(crate) fn end_pass(&mut self) {
        self.seal_batch();
        let Some(mut pass) = self.pass.take() else { return };
        (self.stamp, self.placed) = (self.stamp.next(), Placed::default());
        if pass.commands.is_empty() {
            return;
        }
        self.settle_lineages(&mut pass);
        let pass = Arc::new(pass);
        let fence = self.submit(pass.clone());
        for surface in &pass.surfaces {
            for image in surface.images() {
                image.usage.unread_from.set(pass.stamp);
                if surface.is_written {
                    image.usage.note_write(fence);
                }
            }
        }
    }

    /// Hands over a job that draws or copies. It runs before the pass that is being recorded.
    pub(crate) fn submit(&mut self, job: Arc<dyn pool::Job>) -> Fence {
        self.scene_bytes += JOB_BYTES;
        self.submit_aside(job)
    }

    /// Hands over a job that is no part of a scene, so that a flush after it need not wait.
    pub(crate) fn submit_aside(&mut self, job: Arc<dyn pool::Job>) -> Fence {
        self.last_job = pool::submit(job);
        self.last_job
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.end_pass();
    }
}
