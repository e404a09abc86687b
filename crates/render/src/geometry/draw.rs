//! What one draw is made of: its arrays, its indices and its runs of primitives.

use std::sync::Arc;

use tilegl_pipeline::VertexFormat;
use tilegl_pipeline::abi::DrawParameters;
use tilegl_pipeline::attribute::Current;
use tilegl_pipeline::key::PrimitiveKind;

use crate::resource::Buffer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topology {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    // Only a geometry shader sees the adjacent vertices of these.
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
    /// For tessellation. The state says how many vertices each has.
    Patches,
}

impl Topology {
    /// That of primitives which share no vertices.
    pub fn separate(kind: PrimitiveKind) -> Topology {
        [Topology::Points, Topology::Lines, Topology::Triangles][kind as usize]
    }

    /// Whether each of its units is drawn as two triangles.
    #[inline]
    pub fn is_quads(self) -> bool {
        matches!(self, Topology::Quads | Topology::QuadStrip)
    }
}

/// `count` vertices from vertex `first` or, in an indexed draw, `count` indices from index `first`.
/// Vertices that complete no primitive are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub topology: Topology,
    pub first: u32,
    pub count: u32,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// Copied whole during the call, so pass no more than the draw reads. Overlapping slices are copied once.
    Client(&'a [u8]),
    /// A buffer from an offset on. It is shared, not copied.
    Buffer(&'a Arc<Buffer>, usize),
}

/// The values of one attribute. An element that lies outside the source reads as one that lies inside, or as zeroes.
#[derive(Clone, Copy)]
pub struct Array<'a> {
    /// A slot of [`attribute`](crate::attribute).
    pub attribute: usize,
    pub format: VertexFormat,
    pub source: Source<'a>,
    /// The element that the source starts with, which lets a client slice leave out those before it.
    pub start: u32,
    /// Bytes from one element to the next.
    pub stride: u32,
    /// 0 for an element per vertex, else the number of instances that share one.
    pub divisor: u32,
}

impl Array<'_> {
    /// The last whole element in a source of `len` bytes, counted from its start. It stands for any that is not there.
    #[inline]
    pub(crate) fn last_in(&self, len: usize) -> Option<usize> {
        Some(len.checked_sub(self.format.bytes())?.checked_div(self.stride as usize).unwrap_or(0))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexType {
    U8,
    U16,
    U32,
}

impl IndexType {
    pub const fn bytes(self) -> usize {
        1 << self as usize
    }
}

/// Runs are cut short where the source ends.
#[derive(Clone, Copy)]
pub struct Indices<'a> {
    pub kind: IndexType,
    pub source: Source<'a>,
}

/// A box in object coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: [f32; 3],
    pub max: [f32; 3],
}

#[derive(Clone, Copy)]
pub struct Draw<'a> {
    /// They may mix topologies. Primitives are numbered on from one run to the next.
    pub runs: &'a [Run],
    /// At most one for each attribute.
    pub arrays: &'a [Array<'a>],
    pub current: &'a Current,
    pub indices: Option<Indices<'a>>,
    pub instances: u32,
    pub parameters: DrawParameters,
    /// A box round every position, if one is known and every w is 1. A draw that cannot be seen is then dropped whole.
    pub bounds: Option<Bounds>,
}

impl<'a> Draw<'a> {
    /// One instance, without indices.
    #[inline]
    pub fn of_arrays(runs: &'a [Run], arrays: &'a [Array<'a>], current: &'a Current) -> Self {
        Draw { runs, arrays, current, indices: None, instances: 1, parameters: DrawParameters::default(), bounds: None }
    }
}

/// One of the draws of a multi-draw. They share their topology, their arrays and the source of their indices.
#[derive(Clone, Copy)]
pub struct DrawCommand {
    pub run: Run,
    pub instances: u32,
    pub parameters: DrawParameters,
}
