//! The ways in which vertices arrive (OpenGL 3.3, sections 2.6 to 2.8 and 5.1).

mod arrays;
mod draw;
mod element;
mod evaluators;
mod format;
mod generic;
mod immediate;
mod indices;
mod indirect;
mod packed;
mod restart;
mod stream;

pub use arrays::{Arrays, SavedArrays};
pub use evaluators::{EvaluatorMaps, Evaluators, MAX_ORDER, control_points};
pub use format::{Interpretation, doubles, integers};
pub use indices::{ClientIndices, IndexLists, Indirect};
pub use stream::{Stream, significant_size};

use super::prelude::*;
use render::Topology;

gl_enum! {
    Topology: Points = POINTS, Lines = LINES, LineLoop = LINE_LOOP, LineStrip = LINE_STRIP, Triangles = TRIANGLES,
    TriangleStrip = TRIANGLE_STRIP, TriangleFan = TRIANGLE_FAN, Quads = QUADS, QuadStrip = QUAD_STRIP,
    Polygon = POLYGON, LinesAdjacency = LINES_ADJACENCY, LineStripAdjacency = LINE_STRIP_ADJACENCY,
    TrianglesAdjacency = TRIANGLES_ADJACENCY, TriangleStripAdjacency = TRIANGLE_STRIP_ADJACENCY,
    Patches = PATCHES,
}
