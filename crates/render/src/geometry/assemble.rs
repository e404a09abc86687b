//! Cuts runs into chunks: the elements to shade, and the points, lines and triangles that join them.

use std::ops::Range;

use bytemuck::Zeroable;
use tilegl_ir::LANES;
use tilegl_pipeline::abi::{ALL_EDGES, CHUNK_PRIMITIVES, CHUNK_VERTICES, Survivors, VertexChunk};
use tilegl_pipeline::key::PrimitiveKind;

use super::batch::{GeometryState, Slice};
use super::draw::{IndexType, Run, Topology};

const CACHE_SLOTS: usize = 2048;

/// The primitive is the first of a strip, a loop or a polygon, so the line stipple starts afresh.
pub const STARTS: u8 = 8;
/// The vertices' edge flags count.
pub const FLAGGED: u8 = 16;
const WHOLE: u8 = ALL_EDGES as u8 | STARTS;

/// A primitive, by the places of its vertices in the chunk.
#[derive(Clone, Copy)]
pub struct Assembled {
    pub corners: [u8; 3],
    pub provoking: u8,
    /// The edges that are a polygon's, as in [`ALL_EDGES`], with [`STARTS`] and [`FLAGGED`].
    pub flags: u8,
}

#[derive(Clone, Copy, Zeroable)]
pub struct Chunk {
    pub shaded: VertexChunk,
    pub elements: [u32; CHUNK_VERTICES],
    pub outcodes: [u32; CHUNK_VERTICES],
    pub primitives: Joined,
    /// The number of each primitive in its draw. It is written only if fragments read that.
    pub primitive_ids: [u32; CHUNK_PRIMITIVES],
    /// A cache from an element's number to its place in the chunk. An entry is checked against `elements` before use.
    cache: [u8; CACHE_SLOTS],
}

/// The chunk's primitives, as one array for each part of an [`Assembled`]. The culling kernel reads `places` in whole
/// vectors, so that array has a vector to spare.
#[derive(Clone, Copy, Zeroable)]
pub struct Joined {
    pub places: [[u8; 4]; CHUNK_PRIMITIVES + LANES],
    flags: [u8; CHUNK_PRIMITIVES],
}

impl Joined {
    #[inline(always)]
    pub fn get(&self, index: usize) -> Assembled {
        let [corners @ .., provoking] = self.places[index];
        Assembled { corners, provoking, flags: self.flags[index] }
    }

    fn from(&mut self, start: usize) -> Room<'_> {
        (&mut self.places[start..], &mut self.flags[start..])
    }
}

type Room<'a> = (&'a mut [[u8; 4]], &'a mut [u8]);

pub struct Assembler {
    pub chunk: Box<Chunk>,
    pub survivors: Box<Survivors>,
    pub vertices: usize,
    pub primitives: usize,
    /// The stretches of primitives of one kind, by where each starts.
    pub stretches: Vec<(PrimitiveKind, usize)>,
}

impl Default for Assembler {
    fn default() -> Self {
        Assembler {
            chunk: bytemuck::zeroed_box(),
            survivors: bytemuck::zeroed_box(),
            vertices: 0,
            primitives: 0,
            stretches: Vec::new(),
        }
    }
}

/// The indices of a draw, as bytes.
#[derive(Clone, Copy)]
pub struct IndexBytes<'a> {
    pub kind: IndexType,
    pub bytes: &'a [u8],
    pub base_vertex: i32,
}

pub const fn kind_of(topology: Topology) -> PrimitiveKind {
    match topology {
        Topology::Points => PrimitiveKind::Point,
        Topology::Lines | Topology::LineLoop | Topology::LineStrip => PrimitiveKind::Line,
        Topology::LinesAdjacency | Topology::LineStripAdjacency => PrimitiveKind::Line,
        _ => PrimitiveKind::Triangle,
    }
}

/// The vertices that each unit adds, and those that it shares with the one before.
const fn pace(topology: Topology) -> (u32, u32) {
    match topology {
        Topology::Points | Topology::Patches => (1, 0),
        Topology::Lines => (2, 0),
        Topology::LineLoop | Topology::LineStrip => (1, 1),
        Topology::Triangles => (3, 0),
        Topology::TriangleStrip | Topology::TriangleFan | Topology::Polygon => (1, 2),
        Topology::Quads | Topology::LinesAdjacency => (4, 0),
        Topology::QuadStrip => (2, 2),
        Topology::LineStripAdjacency => (1, 3),
        Topology::TrianglesAdjacency => (6, 0),
        Topology::TriangleStripAdjacency => (2, 4),
    }
}

/// The points, lines, triangles or quads that a run makes.
#[inline]
pub const fn units_in(run: Run) -> u32 {
    let (step, shared) = pace(run.topology);
    match run.topology {
        Topology::LineLoop if run.count > 1 => run.count,
        _ => run.count.saturating_sub(shared) / step,
    }
}

impl Run {
    /// Its primitives as a shader numbers them: a quad is one, and so is a whole polygon.
    #[inline]
    pub const fn primitives(self) -> u32 {
        if matches!(self.topology, Topology::Polygon) && self.count > 2 { 1 } else { units_in(self) }
    }
}

impl IndexBytes<'_> {
    /// The element that an index stands for.
    pub fn element(&self, at: u32) -> u32 {
        let mut word = [0; 4];
        word[..self.kind.bytes()].copy_from_slice(&self.bytes[at as usize * self.kind.bytes()..][..self.kind.bytes()]);
        u32::from_le_bytes(word).wrapping_add_signed(self.base_vertex)
    }
}

impl Assembler {
    pub fn clear(&mut self) {
        (self.vertices, self.primitives) = (0, 0);
        self.stretches.clear();
    }

    /// Takes as many units off the front of the slice as the chunk has room for, and tells whether that was any.
    pub fn add(&mut self, slice: &mut Slice, indices: Option<IndexBytes>, geometry_state: &GeometryState) -> bool {
        let (run, (step, shared)) = (slice.run, pace(slice.run.topology));
        let room = (CHUNK_VERTICES - self.vertices) as u32;
        let fitting = if indices.is_some() { room / (step + shared) } else { room.saturating_sub(shared) / step };
        let count = (slice.units.len() as u32).min(fitting).min((CHUNK_PRIMITIVES - self.primitives) as u32 / 2);
        if count == 0 {
            return false;
        }
        let units = slice.units.start..slice.units.start + count;
        slice.units.start = units.end;
        if self.stretches.last().is_none_or(|&(kind, _)| kind != kind_of(run.topology)) {
            self.stretches.push((kind_of(run.topology), self.primitives));
        }
        let first_primitive = self.primitives;
        match indices {
            None => self.add_in_order(run, units.clone(), geometry_state),
            Some(list) => match list.kind {
                IndexType::U8 => self.add_indexed(run, units.clone(), geometry_state, list, |[byte]| byte.into()),
                IndexType::U16 => {
                    self.add_indexed(run, units.clone(), geometry_state, list, |bytes| u16::from_ne_bytes(bytes).into())
                }
                IndexType::U32 => self.add_indexed(run, units.clone(), geometry_state, list, u32::from_ne_bytes),
            },
        }
        if geometry_state.primitive_id_word.is_some() {
            let ids = &mut self.chunk.primitive_ids[first_primitive..self.primitives];
            let step = u32::from(run.topology != Topology::Polygon);
            for (ids, unit) in ids.chunks_mut(ids.len() / count as usize).zip(units) {
                ids.fill(slice.first_id.wrapping_add(unit * step));
            }
        }
        true
    }

    /// The place of an element, which is added unless the chunk has it. There must be room for it.
    pub fn place(&mut self, element: u32) -> u8 {
        let cached = &mut self.chunk.cache[element as usize % CACHE_SLOTS];
        if usize::from(*cached) >= self.vertices || self.chunk.elements[usize::from(*cached)] != element {
            (*cached, self.chunk.elements[self.vertices]) = (self.vertices as u8, element);
            self.vertices += 1;
        }
        *cached
    }

    fn add_in_order(&mut self, run: Run, units: Range<u32>, geometry_state: &GeometryState) {
        let (step, shared) = pace(run.topology);
        let (low, count, base) = (units.start * step, units.len() * step as usize + shared as usize, self.vertices);
        let elements = &mut self.chunk.elements[base..base + count];
        for (element, step) in elements.iter_mut().zip(0..) {
            *element = run.first.wrapping_add(low).wrapping_add(step);
        }
        match run.topology {
            Topology::TriangleFan | Topology::Polygon => elements[0] = run.first,
            Topology::LineLoop if units.end == run.count => elements[count - 1] = run.first,
            _ => {}
        }
        self.vertices += count;
        let out = self.chunk.primitives.from(self.primitives);
        self.primitives += join(run, units, geometry_state, out, |at| (base as u32 + at.saturating_sub(low)) as u8);
    }

    fn add_indexed<const N: usize>(
        &mut self,
        run: Run,
        units: Range<u32>,
        geometry_state: &GeometryState,
        list: IndexBytes,
        read: impl Fn([u8; N]) -> u32,
    ) {
        let indices = &list.bytes.as_chunks::<N>().0[run.first as usize..][..run.count as usize];
        let Chunk { elements, cache, primitives, .. } = &mut *self.chunk;
        let mut count = self.vertices;
        self.primitives += join(run, units, geometry_state, primitives.from(self.primitives), |at| {
            // Only a line loop reads past the end of its run, to close itself.
            let element = read(*indices.get(at as usize).unwrap_or(&indices[0])).wrapping_add_signed(list.base_vertex);
            let cached = &mut cache[element as usize % CACHE_SLOTS];
            let is_known = (usize::from(*cached) < count) & (elements[usize::from(*cached)] == element);
            *cached = std::hint::select_unpredictable(is_known, *cached, count as u8);
            elements[count % CHUNK_VERTICES] = element;
            count += usize::from(!is_known);
            *cached
        });
        self.vertices = count;
    }
}

/// Writes the primitives of some units, and tells how many they are. `place` finds the run's vertices in the chunk.
#[inline(always)]
fn join(
    run: Run,
    units: Range<u32>,
    geometry_state: &GeometryState,
    out: Room,
    mut place: impl FnMut(u32) -> u8,
) -> usize {
    let pick = |first: u8, last: u8| if geometry_state.provoking_first { first } else { last };
    let made = |corners: [u8; 3], provoking: u8, flags: u8| Assembled { corners, provoking, flags };
    let line = |a: u8, b: u8, starts: bool| [made([a, b, b], pick(a, b), if starts { STARTS } else { 0 })];
    // An outline goes round in order, for the stipple's sake.
    let quad = |[a, b, c, d]: [u8; 4], provoking: u8, flags: u8| match geometry_state.plain_triangles {
        true => [made([a, b, d], provoking, 0b101 | flags), made([b, c, d], provoking, 0b011 | flags)],
        false => [made([a, b, c], provoking, 0b011 | STARTS | flags), made([a, c, d], provoking, 0b110 | flags)],
    };
    match run.topology {
        Topology::Points | Topology::Patches => each(units, out, |i| {
            let a = place(i);
            [made([a; 3], a, 0)]
        }),
        Topology::Lines => each(units, out, |i| line(place(2 * i), place(2 * i + 1), true)),
        Topology::LineStrip | Topology::LineLoop => each(units, out, |i| line(place(i), place(i + 1), i == 0)),
        Topology::Triangles => each(units, out, |i| {
            let (a, b, c) = (place(3 * i), place(3 * i + 1), place(3 * i + 2));
            [made([a, b, c], pick(a, c), WHOLE | FLAGGED)]
        }),
        Topology::TriangleStrip => each(units, out, |i| {
            let (a, b, c) = (place(i), place(i + 1), place(i + 2));
            [made(if i % 2 == 0 { [a, b, c] } else { [b, a, c] }, pick(a, c), WHOLE)]
        }),
        Topology::TriangleFan => each(units, out, |i| {
            let (a, b, c) = (place(0), place(i + 1), place(i + 2));
            [made([a, b, c], pick(b, c), WHOLE)]
        }),
        Topology::Polygon => each(units, out, |i| {
            let (a, b, c) = (place(0), place(i + 1), place(i + 2));
            let ends = if i == 0 { 0b001 | STARTS } else { 0 } | if i + 3 == run.count { 0b100 } else { 0 };
            [made([a, b, c], a, 0b010 | ends | FLAGGED)]
        }),
        Topology::Quads => each(units, out, |i| {
            let corners = [place(4 * i), place(4 * i + 1), place(4 * i + 2), place(4 * i + 3)];
            quad(corners, corners[3], FLAGGED)
        }),
        Topology::QuadStrip => each(units, out, |i| {
            let (a, b, c, d) = (place(2 * i), place(2 * i + 1), place(2 * i + 2), place(2 * i + 3));
            quad(if geometry_state.plain_triangles { [c, a, b, d] } else { [a, b, d, c] }, d, 0)
        }),
        Topology::LinesAdjacency => each(units, out, |i| line(place(4 * i + 1), place(4 * i + 2), true)),
        Topology::LineStripAdjacency => each(units, out, |i| line(place(i + 1), place(i + 2), i == 0)),
        Topology::TrianglesAdjacency => each(units, out, |i| {
            let (a, b, c) = (place(6 * i), place(6 * i + 2), place(6 * i + 4));
            [made([a, b, c], pick(a, c), WHOLE)]
        }),
        Topology::TriangleStripAdjacency => each(units, out, |i| {
            let (a, b, c) = (place(2 * i), place(2 * i + 2), place(2 * i + 4));
            [made(if i % 2 == 0 { [a, b, c] } else { [b, a, c] }, pick(a, c), WHOLE)]
        }),
    }
}

#[inline(always)]
fn each<const N: usize>(units: Range<u32>, out: Room, mut make: impl FnMut(u32) -> [Assembled; N]) -> usize {
    let count = units.len() * N;
    let rows = out.0[..count].as_chunks_mut::<N>().0.iter_mut().zip(out.1[..count].as_chunks_mut::<N>().0);
    for ((places, flags), unit) in rows.zip(units) {
        for (index, Assembled { corners: [a, b, c], provoking, flags: own }) in make(unit).into_iter().enumerate() {
            (places[index], flags[index]) = ([a, b, c, provoking], own);
        }
    }
    count
}
