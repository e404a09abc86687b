//! Takes note of whole primitives as the last shader gave them, before they are clipped: for transform feedback, and for
//! the queries that count them.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::MAX_STREAMS;

use super::growth::reserve;
use super::primitives::PrimitiveStream;
use crate::resource::{Counted, Counters};

/// What a batch has captured of one stream.
#[derive(Default)]
pub struct CapturedWords {
    pub primitives: u64,
    /// Those of each vertex in turn.
    pub words: Vec<u32>,
}

pub struct Observer {
    pub counters: Counters,
    /// For transform feedback: the words of the layout that are captured of each vertex.
    words: Option<Vec<usize>>,
    captured: Mutex<[CapturedWords; MAX_STREAMS]>,
}

impl Observer {
    pub fn new(counters: Counters, words: Option<Vec<usize>>) -> Observer {
        Observer { counters, words, captured: Mutex::default() }
    }

    pub fn captured(&self) -> MutexGuard<'_, [CapturedWords; MAX_STREAMS]> {
        self.captured.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `number` is that of the geometry shader's stream, or 0.
    pub fn primitives(&self, stream: &PrimitiveStream, number: usize, kind: PrimitiveKind, range: Range<usize>) {
        let (state, count) = (stream.geometry_state, || range.len() as u64);
        self.counters.add(Counted::Generated(number as u8), count);
        if state.early_stages.as_ref().is_some_and(|stages| stages.geometry.is_some()) {
            self.counters.add(Counted::Emitted, count);
        }
        if number == 0 && !state.discards {
            let may_show = |&index: &usize| stream.outcodes(stream.chunk.primitives.get(index).corners).1 == 0;
            self.counters.add(Counted::ClippingInputs, count);
            self.counters.add(Counted::ClippingOutputs, || range.clone().filter(may_show).count() as u64);
        }
        let Some(words) = &self.words else { return };
        let (captured, corners) = (&mut self.captured()[number], kind as usize + 1);
        captured.primitives += count();
        reserve(&mut captured.words, range.len() * corners * words.len());
        for index in range {
            let mut primitive = stream.chunk.primitives.get(index);
            // A triangle is turned so that it has the same provoking vertex when it is drawn from the capture.
            let end = if state.provoking_first { 0 } else { 2 };
            if kind == PrimitiveKind::Triangle && primitive.corners[end] != primitive.provoking {
                let at = primitive.corners.iter().position(|&corner| corner == primitive.provoking).unwrap_or(end);
                primitive.corners.rotate_left((at + 3 - end) % 3);
            }
            for vertex in primitive.corners[..corners].iter().map(|&place| stream.vertex(place)) {
                captured.words.extend(words.iter().map(|&word| stream.vertices.word(vertex, word)));
            }
        }
    }
}
