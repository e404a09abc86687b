//! Transform feedback: takes whole primitives as the last shader gave them, before they are clipped.

use std::ops::Range;

use tilegl_pipeline::key::PrimitiveKind;

use super::Workspace;
use super::batch::{Batch, Item};
use super::primitives::{Consumer, PrimitiveStream};
use super::vertices::Vertices;

struct Feedback<'a> {
    words: Vec<u32>,
    report: &'a mut dyn FnMut(&[u32]),
}

impl Consumer for Feedback<'_> {
    const PRECEDES_CLIPPING: bool = true;

    fn primitives(&mut self, stream: &mut PrimitiveStream, kind: PrimitiveKind, range: Range<usize>) {
        let (geometry_state, count) = (stream.geometry_state, kind as usize + 1);
        for index in range {
            let mut primitive = stream.chunk.primitives.get(index);
            // A triangle is turned so that it has the same provoking vertex when it is drawn from the capture.
            let end = if geometry_state.provoking_first { 0 } else { 2 };
            if kind == PrimitiveKind::Triangle && primitive.corners[end] != primitive.provoking {
                let at = primitive.corners.iter().position(|&corner| corner == primitive.provoking).unwrap_or(end);
                primitive.corners.rotate_left((at + 3 - end) % 3);
            }
            self.words.clear();
            for &place in &primitive.corners[..count] {
                stream.vertices.append_words(&geometry_state.layout, stream.vertex(place), &mut self.words);
            }
            (self.report)(&self.words);
        }
        // No vertex is needed again.
        stream.vertices.restart_page();
    }
}

/// Reports each primitive of a batch, as the words of the layout for each of its vertices in turn.
pub fn feed_back(batch: &Batch, workspace: &mut Workspace, vertices: &mut Vertices, report: &mut dyn FnMut(&[u32])) {
    let mut feedback = Feedback { words: Vec::new(), report };
    for item in &batch.items {
        let Item::Mesh(mesh) = item else { continue };
        vertices.clear();
        super::shade::mesh(batch, mesh, workspace, vertices, &mut feedback);
    }
}
