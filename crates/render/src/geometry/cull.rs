//! Takes triangles through the culling kernel. Those of small draws wait for each other, so that they fill its lanes.
#![allow(unsafe_code)]

use std::ops::Range;

use arrayvec::ArrayVec;
use tilegl_ir::{Frame, LANES};
use tilegl_pipeline::abi::{BACK_FACING, CHUNK_PRIMITIVES, CHUNK_VERTICES, CullValues, Survivors, VERTEX_BYTES};
use tilegl_pipeline::key::PrimitiveKind;

use super::batch::GeometryState;
use super::binner::Primitives;
use super::bins::Destination;
use super::primitives::PrimitiveStream;
use super::vertices::Vertices;

/// Triangles, by the places of their vertices.
pub struct Triangles<'a> {
    pub geometry_state: &'a GeometryState,
    /// The vertex at place 0.
    pub first: u32,
    /// The outcode of each place. `None` stands for vertices that are inside every plane.
    pub outcodes: Option<&'a [u32; CHUNK_VERTICES]>,
    /// They fill whole vectors. The results of the spare lanes mean nothing.
    pub places: &'a [[u8; 4]],
}

impl Triangles<'_> {
    /// Fills in `survivors`. The geometry state must have a culling kernel.
    pub fn cull(&self, vertices: &Vertices, survivors: &mut Survivors, frame: &mut Frame) {
        let Triangles { geometry_state, first, outcodes, places } = *self;
        let routine = geometry_state.cull_kernel.as_ref().expect("the caller has seen to it");
        assert!(places.len() <= CHUNK_PRIMITIVES && places.len().is_multiple_of(LANES));
        let bounds = geometry_state.bounds[PrimitiveKind::Triangle as usize];
        let is_back = [!geometry_state.front_is_clockwise, geometry_state.front_is_clockwise];
        let values = CullValues {
            positions: vertices.positions(first).as_ptr().expose_provenance(),
            outcodes: outcodes.map_or(0, |outcodes| outcodes.as_ptr().expose_provenance()),
            first,
            margin: geometry_state.margin[PrimitiveKind::Triangle as usize],
            bounds: [bounds.x0, bounds.y0, bounds.x1, bounds.y1],
            culled: is_back.map(|back| geometry_state.cull[usize::from(back)].into()),
            facing: is_back.map(|back| if back { BACK_FACING } else { 0 }),
        };
        let arguments = [
            (&raw mut *survivors).expose_provenance(),
            (&raw const values).expose_provenance(),
            places.as_ptr().expose_provenance(),
            size_of_val(places),
        ];
        // SAFETY: a place is a byte, and there is a position and an outcode for each. The triangles fit `survivors`.
        unsafe { routine.run(arguments, frame) };
    }
}

/// As many as one word of [`Survivors::kept`] has bits for.
const QUEUED: usize = 64;

/// Triangles that wait to be culled. They need no clipping, and so nothing of their chunks but the shaded vertices.
/// To keep the order of primitives, it must be flushed before any other is added to the batch's.
pub struct CullQueue<'a> {
    geometry_state: Option<&'a GeometryState>,
    /// The vertex at place 0.
    first: u32,
    places: [[u8; 4]; QUEUED],
    len: usize,
    /// The stretches of triangles that have one destination, by where each starts.
    destinations: ArrayVec<(usize, Destination), QUEUED>,
}

impl Default for CullQueue<'_> {
    fn default() -> Self {
        CullQueue { geometry_state: None, first: 0, places: [[0; 4]; _], len: 0, destinations: ArrayVec::new() }
    }
}

impl<'a> CullQueue<'a> {
    /// Whether some triangles of a stream may wait, and are too few to be worth a run of the kernel by themselves.
    #[inline]
    pub fn takes(stream: &PrimitiveStream, range: &Range<usize>) -> bool {
        stream.is_inside && range.len() < LANES && stream.geometry_state.cull_kernel.is_some()
    }

    /// Adds triangles that it [takes](CullQueue::takes). `geometry_state` is the stream's.
    #[inline]
    pub fn push(
        &mut self,
        (geometry_state, destination): (&'a GeometryState, Destination),
        stream: &mut PrimitiveStream,
        range: Range<usize>,
        primitives: &mut Primitives,
    ) {
        let shift = |first: u32| stream.first.wrapping_sub(first) as usize / VERTEX_BYTES;
        let is_alike = self.geometry_state.is_some_and(|own| std::ptr::eq(own, geometry_state));
        if !is_alike || self.len + range.len() > QUEUED || shift(self.first) + stream.count > CHUNK_VERTICES {
            self.flush(stream.vertices, stream.survivors, stream.frame, primitives);
            (self.geometry_state, self.first) = (Some(geometry_state), stream.first);
        }
        if self.destinations.last().is_none_or(|&(_, last)| last != destination) {
            self.destinations.push((self.len, destination));
        }
        // No byte carries into the next, since every vertex of the chunk has a place.
        let shifts = u32::from_ne_bytes([shift(self.first) as u8; 4]);
        for &places in &stream.chunk.primitives.places[range] {
            self.places[self.len] = (u32::from_ne_bytes(places) + shifts).to_ne_bytes();
            self.len += 1;
        }
    }

    /// Culls the triangles, and adds what is left of them to the batch's primitives.
    #[inline]
    pub fn flush(&mut self, vertices: &Vertices, survivors: &mut Survivors, frame: &mut Frame, to: &mut Primitives) {
        let Some(geometry_state) = self.geometry_state.take() else { return };
        let places = &self.places[..self.len.next_multiple_of(LANES)];
        Triangles { geometry_state, first: self.first, outcodes: None, places }.cull(vertices, survivors, frame);
        let ends = self.destinations.iter().skip(1).map(|&(start, _)| start).chain([self.len]);
        for (&(start, destination), end) in self.destinations.iter().zip(ends) {
            let own = u64::MAX.unbounded_shl(start as u32) & !u64::MAX.unbounded_shl(end as u32);
            to.push_survivors(destination, survivors, 0, survivors.kept[0] & own);
        }
        self.len = 0;
        self.destinations.clear();
    }
}
