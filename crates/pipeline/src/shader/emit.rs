//! What a geometry shader takes and gives, and the memory that it emits its vertices to.
//!
//! Each lane runs the shader for one input primitive. The memory is a list of vectors:
//!
//! | vectors | what each lane has there |
//! |---|---|
//! | 1 | how many vertices it has emitted |
//! | 1 | not 0 if its next vertex starts a strip |
//! | 1 + slots, for each vertex | twice its stream, plus 1 if the vertex starts a strip, and then the vertex's slots |

use tilegl_ir::{Address, F32, I32, Mask, Scalar, VECTOR_BYTES, for_each_distinct};

use crate::key::PrimitiveKind;

/// The most vertices that one run of a geometry shader may emit.
pub const MAX_VERTICES: usize = 1024;
pub const MAX_INVOCATIONS: usize = 32;
pub const MAX_STREAMS: usize = 4;
/// The most vertices of an input primitive.
pub const MAX_INPUTS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

impl InputPrimitive {
    pub const fn vertices(self) -> usize {
        [1, 2, 4, 3, 6][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct GeometryLayout {
    pub input: InputPrimitive,
    /// Lines and triangles are emitted as strips.
    pub output: PrimitiveKind,
    /// At most [`MAX_VERTICES`]. Further vertices are dropped.
    pub max_vertices: usize,
    /// How often it runs for each primitive.
    pub invocations: usize,
    /// The slots of [`varying`](super::varying) that an emitted vertex has.
    pub slots: Vec<usize>,
}

impl GeometryLayout {
    const HEADER_VECTORS: usize = 2;

    /// Where a vertex starts, in vectors.
    pub fn vertex_start(&self, vertex: usize) -> usize {
        Self::HEADER_VECTORS + vertex * (1 + self.slots.len())
    }

    /// The size of the memory, in vectors.
    pub fn vectors(&self) -> usize {
        self.vertex_start(self.max_vertices)
    }

    /// The bytes from the start of a vertex to one of its slots, if it has that.
    pub(crate) fn offset(&self, slot: usize) -> Option<usize> {
        self.slots.iter().position(|&own| own == slot).map(|index| (1 + index) * VECTOR_BYTES)
    }
}

/// No other thread has this memory, so all lanes may be written. That is quicker than a masked store on most CPUs.
fn replace(lanes: Mask, at: Address, value: I32) {
    lanes.select(value, I32::load(at)).store(at);
}

/// The memory, by its address.
#[derive(Clone, Copy)]
pub(crate) struct Emitted(pub Scalar);

impl Emitted {
    fn counts(self) -> Address {
        self.0.at(0)
    }

    fn starts_strip(self) -> Address {
        self.0.at(VECTOR_BYTES)
    }

    /// Drops what some lanes have emitted.
    pub fn reset(self, lanes: Mask) {
        replace(lanes, self.counts(), 0.into());
        self.end_primitive(lanes);
    }

    pub fn vertex(self, layout: &GeometryLayout, active: Mask, values: &[F32], stream: usize) {
        assert_eq!(values.len(), layout.slots.len(), "a vertex has a value for each slot");
        let (counts, starts_strip) = (I32::load(self.counts()), I32::load(self.starts_strip()));
        let active = active & counts.less(layout.max_vertices as i32);
        for_each_distinct(counts, active, |count, lanes| {
            let vertex =
                (self.0 + count * ((1 + values.len()) * VECTOR_BYTES)).at(layout.vertex_start(0) * VECTOR_BYTES);
            for (index, word) in [starts_strip | (2 * stream as i32)]
                .into_iter()
                .chain(values.iter().map(|value| value.bits()))
                .enumerate()
            {
                replace(lanes, vertex + index * VECTOR_BYTES, word);
            }
        });
        replace(active, self.counts(), counts + 1);
        replace(active, self.starts_strip(), 0.into());
    }

    pub fn end_primitive(self, active: Mask) {
        replace(active, self.starts_strip(), 1.into());
    }
}
