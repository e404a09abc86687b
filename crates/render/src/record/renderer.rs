//! One context's way to the workers: it records batches and passes, and hands them over.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_host::reserve;

use super::arena::Arena;
use super::batch_state::RecordedState;
use super::capture::Capturer;
use super::feedback::Feedback;
use super::gather::Gathered;
use super::kernels::BoundKernels;
use super::state::{State, stale};
use crate::geometry::{Batch, release_spare_geometry};
use crate::resource::{PassId, bytes_handed_out, release_pooled_memory};
use crate::schedule;
use crate::schedule::{Fence, Job};
use crate::tile::{Command, Pass};
use crate::transfer::count_pass;

/// The work in a batch, counted in primitives. More would leave workers idle; less would leave vectors half empty.
pub(super) const BATCH_WORK: u32 = 4096;
/// The most memory that is recorded before it is submitted. As much again may be in flight.
const SCENE_BYTES: usize = 48 << 20;
/// What a batch or a job is taken to hold, beyond what is counted.
const JOB_BYTES: usize = 32 << 10;

/// This many batches keep all threads busy.
pub(super) fn batches_in_flight() -> usize {
    2 * crate::options().threads
}

/// Records the commands of one context. Callers must have the default floating-point mode, except to wait and to flush.
/// Dropping it submits what was recorded.
pub struct Renderer {
    pub state: State,
    /// The id of the pass that is being recorded, or else of the next.
    pub(super) pass_id: PassId,
    pub(super) pass: Option<Pass>,
    pub(super) batch: Batch,
    pub(super) batch_work: u32,
    /// The batches of the pass that have been submitted.
    pub(super) pass_batches: Vec<Fence>,
    /// The last of those that tessellate. What they take is known only once they are done.
    tessellating: VecDeque<(Fence, Arc<Batch>)>,
    pub(super) feedback: Feedback,
    pub(super) kernels: BoundKernels,
    pub(super) recorded: RecordedState,
    pub(super) arena: Arena,
    pub(super) gathered: Gathered,
    pub(super) capturer: Option<Box<Capturer>>,
    /// The memory that has been recorded since the last flush.
    pub(super) scene_bytes: usize,
    /// The bytes of the images that were replaced since the last flush, while the pass still had to sample them.
    pub(super) retired_bytes: usize,
    /// What [`bytes_handed_out`] gave at the last flush. Images and buffers that were made since then count towards the
    /// scene, which may be their only owner.
    handed_out_before: usize,
    /// The jobs that were submitted since the last flush.
    scene_jobs: Vec<Fence>,
    /// The end of all that was submitted before the last flush.
    last_scene: Fence,
    scenes: u64,
}

impl Default for Renderer {
    fn default() -> Self {
        schedule::watch_forks();
        Renderer {
            state: State::default(),
            pass_id: PassId::first(),
            pass: None,
            batch: Batch::default(),
            batch_work: 0,
            pass_batches: Vec::new(),
            tessellating: VecDeque::new(),
            feedback: Feedback::default(),
            kernels: BoundKernels::default(),
            recorded: RecordedState::default(),
            arena: Arena::default(),
            gathered: Gathered::default(),
            capturer: None,
            scene_bytes: 0,
            retired_bytes: 0,
            handed_out_before: bytes_handed_out(),
            scene_jobs: Vec::new(),
            last_scene: Fence::default(),
            scenes: 0,
        }
    }
}

impl Renderer {
    /// Submits what was recorded, and gives a fence for all of this renderer's work. It waits only for the scene
    /// before, so that the program never gets more than one scene ahead.
    pub fn flush(&mut self) -> Fence {
        self.end_pass();
        (self.scene_bytes, self.retired_bytes, self.handed_out_before) = (0, 0, bytes_handed_out());
        if !self.scene_jobs.is_empty() {
            self.last_scene.wait();
            (self.last_scene, self.scenes) = (schedule::join(&self.scene_jobs), self.scenes + 1);
            self.scene_jobs.clear();
        }
        self.last_scene
    }

    /// Submits what was recorded, and waits for it.
    pub fn finish(&mut self) {
        self.flush().wait();
    }

    /// Counts another renderer's work as part of this one's, so that a later flush or finish covers it too.
    pub fn follow(&mut self, fence: Fence) {
        if !fence.has_passed() && !self.scene_jobs.contains(&fence) {
            self.scene_jobs.push(fence);
        }
    }

    /// The number of the scene that is being recorded. A scene is the work between two flushes.
    pub fn scene(&self) -> u64 {
        self.scenes
    }

    /// Tells whether a draw has been lost for want of memory since the last call.
    #[inline]
    pub fn take_out_of_memory(&mut self) -> bool {
        self.batch.out_of_memory.load(Relaxed) && self.batch.out_of_memory.swap(false, Relaxed)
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
            self.state.use_fastest_textures();
            self.kernels.invalidate();
        }
        self.recorded.forget(stale);
    }

    /// The pass that draws to the target. [`Renderer::validate`] must have been called since the state last changed.
    #[inline]
    pub(super) fn pass(&mut self) -> &mut Pass {
        self.pass.get_or_insert_with(|| Pass::new(self.pass_id, &self.state.target))
    }

    /// Submits the batch or the scene if it has grown past its limit.
    #[inline]
    pub(super) fn flush_if_full(&mut self) {
        if reserve::is_low() {
            self.finish();
            release_spare_geometry();
            release_pooled_memory();
        } else if self.scene_bytes.max(bytes_handed_out().wrapping_sub(self.handed_out_before)) > SCENE_BYTES {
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
        self.scene_bytes += size_of_val(&batch.submeshes[..]) + size_of_val(&batch.slices[..]);
        (self.batch_work, self.recorded) = (0, RecordedState::default());
        let fence = schedule::submit(batch.clone(), &[]);
        self.pass_batches.push(fence);
        self.feedback.follow(fence);
        let mut stages = batch.geometry_states.iter().filter_map(|state| state.early_stages.as_ref());
        if stages.any(|stages| stages.tessellation.is_some()) {
            self.count_tessellated(fence, &batch);
        }
        self.pass().commands.push(Command::Draw(batch));
    }

    /// Keeps the program from running so far ahead of tessellation that the scene outgrows its limit unseen.
    fn count_tessellated(&mut self, fence: Fence, batch: &Arc<Batch>) {
        self.tessellating.push_back((fence, batch.clone()));
        for (fence, batch) in self.tessellating.drain(..self.tessellating.len().saturating_sub(batches_in_flight())) {
            fence.wait();
            self.scene_bytes += batch.binned_bytes();
        }
    }

    pub(super) fn end_pass(&mut self) {
        self.seal_batch();
        let Some(mut pass) = self.pass.take() else { return };
        (self.pass_id, self.recorded) = (self.pass_id.next(), RecordedState::default());
        if pass.commands.is_empty() {
            return;
        }
        self.resolve_deferred_copies(&mut pass);
        for texture in pass.textures.iter().filter(|texture| texture.key().format.compression().is_some()) {
            if crate::options().fast_paths && count_pass(texture) {
                self.state.stale |= stale::KEYS;
            }
        }
        let further_layers: Vec<_> = pass.further_layers().collect();
        for pass in [pass].into_iter().chain(further_layers) {
            pass.surfaces.iter().for_each(|surface| surface.image().usage.last_drawn_by.set(pass.pass_id));
            self.scene_bytes += JOB_BYTES;
            self.scene_jobs.push(schedule::submit(Arc::new(pass), &self.pass_batches));
        }
        self.pass_batches.clear();
        self.tessellating.clear();
    }

    /// Submits a job that is no part of a pass. It comes before the pass that is being recorded.
    pub(super) fn submit(&mut self, job: impl Job + 'static) {
        self.scene_bytes += JOB_BYTES;
        self.scene_jobs.push(schedule::submit(Arc::new(job), &[]));
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.end_pass();
    }
}
