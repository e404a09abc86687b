//! Transform feedback. The workers capture a draw's primitives as they shade them, so its shaders run only once.

use std::collections::VecDeque;
use std::sync::Arc;

use tilegl_pipeline::shader::emit::MAX_STREAMS;

use super::renderer::Renderer;
use crate::geometry::{Draw, Observer};
use crate::resource::OutOfMemory;
use crate::schedule::Fence;

/// What a draw gave in one stream.
#[derive(Default)]
pub struct FedBack {
    pub primitives: u64,
    /// The captured slots of each vertex in turn, in pieces of whole primitives.
    pub words: Vec<Vec<u32>>,
}

#[derive(Default)]
pub struct Feedback {
    /// Those of the batch that is being recorded.
    pub observers: Vec<Arc<Observer>>,
    /// Those of the batches that were submitted, in order.
    pending: VecDeque<(Fence, Arc<Observer>)>,
    room: [u64; MAX_STREAMS],
    streams: [FedBack; MAX_STREAMS],
}

impl Feedback {
    /// Takes the observers of a batch that was just submitted.
    #[inline]
    pub fn follow(&mut self, batch: Fence) {
        if !self.observers.is_empty() {
            self.pending.extend(self.observers.drain(..).map(|observer| (batch, observer)));
            // A draw may give far more than there is room for, and that must not pile up.
            self.collect(super::renderer::batches_in_flight());
        }
    }

    /// Waits for all but the last few batches, and takes what they have captured.
    fn collect(&mut self, left: usize) {
        for (batch, observer) in self.pending.drain(..self.pending.len().saturating_sub(left)) {
            batch.wait();
            let captured = std::mem::take(&mut *observer.captured());
            for ((all, room), own) in self.streams.iter_mut().zip(self.room).zip(captured) {
                all.words.extend(Some(own.words).filter(|words| all.primitives < room && !words.is_empty()));
                all.primitives += own.primitives;
            }
        }
    }
}

impl Renderer {
    /// Records a draw, waits for its geometry, and gives the [captured slots](super::State::set_captured_slots) of its
    /// primitives, unclipped. Of each stream it keeps at least as many primitives as there is `room` for.
    pub fn feed_back(&mut self, draw: &Draw, room: [u64; MAX_STREAMS]) -> Result<[FedBack; MAX_STREAMS], OutOfMemory> {
        self.feedback.room = room;
        let outcome = self.draw(draw);
        self.seal_batch();
        self.feedback.collect(0);
        let streams = std::mem::take(&mut self.feedback.streams);
        outcome.map(|()| streams)
    }
}
