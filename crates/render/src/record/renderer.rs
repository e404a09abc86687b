//! One context's way to the workers: it records batches and passes, and hands them over.

use std::sync::Arc;

use super::arena::Arena;
use super::batch_state::RecordedState;
use super::capture::Capturer;
use super::gather::Gathered;
use super::kernels::BoundKernels;
use super::state::{State, stale};
use crate::geometry::Batch;
use crate::resource::{PassId, bytes_handed_out};
use crate::schedule;
use crate::schedule::Fence;
use crate::tile::{Command, Pass};

/// The work in a batch, counted in primitives. More would leave workers idle; less would leave vectors half empty.
pub(super) const BATCH_WORK: u32 = 4096;
/// The memory that may be recorded before it is handed over. As much again may be in flight.
const SCENE_BYTES: usize = 48 << 20;
/// What a batch or a job is taken to hold, beyond what is counted.
const JOB_BYTES: usize = 32 << 10;

/// Callers must have the default floating-point mode, except to wait and to hand over.
/// Dropping it hands over what was recorded.
pub struct Renderer {
    pub state: State,
    /// Of the pass that is being recorded, or of the next.
    pub(super) pass_id: PassId,
    pub(super) pass: Option<Pass>,
    pub(super) batch: Batch,
    pub(super) batch_work: u32,
    /// What the batch's vertex shaders must wait for.
    pub(super) batch_needs: Fence,
    pub(super) kernels: BoundKernels,
    pub(super) recorded: RecordedState,
    pub(super) arena: Arena,
    pub(super) gathered: Gathered,
    pub(super) capturer: Option<Box<Capturer>>,
    /// Since the last flush.
    pub(super) scene_bytes: usize,
    /// What [`bytes_handed_out`] gave at the last flush. A scene may be all that keeps the memory made since alive.
    handed_out_before: usize,
    /// Of the last job, and of the last scene with anything to draw.
    last_job: Fence,
    last_scene: Fence,
}

impl Default for Renderer {
    fn default() -> Self {
        schedule::watch_forks();
        let (state, pass, batch, batch_work, batch_needs, kernels, recorded, arena, gathered) = Default::default();
        let (pass_id, capturer, scene_bytes, last_job, last_scene) =
            (PassId::first(), None, 0, Fence::default(), Fence::default());
        Renderer {
            state,
            pass_id,
            pass,
            batch,
            batch_work,
            batch_needs,
            kernels,
            recorded,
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
    pub(super) fn validate(&mut self) {
        self.state.number_draw();
        let stale = std::mem::take(&mut self.state.stale);
        if stale & !stale::MATRICES == 0 {
            return;
        }
        if stale & stale::TARGET != 0 && self.pass.as_ref().is_some_and(|pass| pass.target != self.state.target) {
            self.end_pass();
        }
        if stale & stale::KEYS != 0 {
            self.kernels.invalidate();
        }
        self.recorded.forget(stale & (stale::KEYS | stale::RASTER) != 0);
    }

    /// The pass that draws to the target. The renderer must have caught up.
    #[inline]
    pub(super) fn pass(&mut self) -> &mut Pass {
        self.pass.get_or_insert_with(|| Pass::new(self.pass_id, &self.state.target))
    }

    /// Hands over what has grown past its limit.
    #[inline]
    pub(super) fn flush_if_full(&mut self) {
        if self.scene_bytes.max(bytes_handed_out().wrapping_sub(self.handed_out_before)) > SCENE_BYTES {
            self.flush();
        } else if self.batch_work >= BATCH_WORK {
            self.seal_batch();
        }
    }

    /// Lets the workers start on the batch's geometry.
    pub(super) fn seal_batch(&mut self) {
        if self.batch.items.is_empty() {
            return;
        }
        let successor = self.batch.successor();
        let batch = Arc::new(std::mem::replace(&mut self.batch, successor));
        self.scene_bytes += JOB_BYTES + size_of_val(&batch.words[..]) + size_of_val(&batch.items[..]);
        (self.batch_work, self.recorded) = (0, RecordedState::default());
        self.last_job = schedule::submit_after(batch.clone(), std::mem::take(&mut self.batch_needs));
        self.pass().commands.push(Command::Draw(batch));
    }

    pub(super) fn end_pass(&mut self) {
        self.seal_batch();
        let Some(mut pass) = self.pass.take() else { return };
        (self.pass_id, self.recorded) = (self.pass_id.next(), RecordedState::default());
        if pass.commands.is_empty() {
            return;
        }
        self.settle_lineages(&mut pass);
        let pass = Arc::new(pass);
        let fence = self.submit(pass.clone());
        for surface in &pass.surfaces {
            for image in surface.images() {
                image.usage.unread_from.set(pass.pass_id);
                if surface.is_written {
                    image.usage.note_write(fence);
                }
            }
        }
    }

    /// Hands over a job that draws or copies. It runs before the pass that is being recorded.
    pub(super) fn submit(&mut self, job: Arc<dyn schedule::Job>) -> Fence {
        self.scene_bytes += JOB_BYTES;
        self.submit_aside(job)
    }

    /// Hands over a job that is no part of a scene, so that a flush after it need not wait.
    pub(super) fn submit_aside(&mut self, job: Arc<dyn schedule::Job>) -> Fence {
        self.last_job = schedule::submit(job);
        self.last_job
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.end_pass();
    }
}
