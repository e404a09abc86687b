//! What the two tessellation shaders take and give, and the memory of the patches between them.
//!
//! The memory holds 16 patches, one in each lane of its vectors. It has a vector for each word of a patch, then for each
//! slot of each output vertex, and then for each slot of each input vertex. A lane of the control shader is a patch, and
//! the shader runs once for each output vertex. A lane of the evaluation shader is a point of any of the patches.

use std::array::from_fn;

use tilegl_ir::{Address, F32, I32, Mask, Offsets, VECTOR_BYTES, is_splat};

use super::interface::splat;
use super::{Input, Interface, StageLayout, varying};
use crate::key::PrimitiveKind;

pub const MAX_PATCH_VERTICES: usize = 32;
pub const MAX_LEVEL: usize = 64;

/// The words of a patch: four outer levels, two inner ones, and the shaders' own.
pub const OUTER_LEVELS: usize = 0;
pub const INNER_LEVELS: usize = 4;
pub const PATCH_GENERIC: usize = 8;
pub const PATCH_GENERIC_COUNT: usize = 128;
const PATCH_WORDS: usize = PATCH_GENERIC + PATCH_GENERIC_COUNT;

/// Where the parts of the memory start, and its size, in vectors.
pub const OUTPUT_VERTICES: usize = PATCH_WORDS;
pub const INPUT_VERTICES: usize = OUTPUT_VERTICES + MAX_PATCH_VERTICES * varying::COUNT;
pub const MEMORY_VECTORS: usize = INPUT_VERTICES + MAX_PATCH_VERTICES * varying::COUNT;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ControlLayout {
    /// Those of an output patch.
    pub vertices: usize,
    /// The slots of [`varying`] that it may read of an input vertex.
    pub inputs: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Domain {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spacing {
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// How a patch is cut up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tessellator {
    pub domain: Domain,
    pub spacing: Spacing,
    pub is_clockwise: bool,
    pub makes_points: bool,
}

impl Tessellator {
    pub fn kind(&self) -> PrimitiveKind {
        match self.domain {
            _ if self.makes_points => PrimitiveKind::Point,
            Domain::Isolines => PrimitiveKind::Line,
            Domain::Triangles | Domain::Quads => PrimitiveKind::Triangle,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EvaluationLayout {
    pub tessellator: Tessellator,
    /// The slots of [`varying`] that it may read of a vertex of its patch.
    pub inputs: Vec<usize>,
}

/// An index may hold anything, in any lane: it is clamped. The evaluation shader has the outputs of a vertex shader.
impl Interface {
    /// A control shader calls this first.
    pub fn declare_control(&mut self, layout: ControlLayout) {
        self.layout = Some(StageLayout::Control(layout));
    }

    /// An evaluation shader calls this first.
    pub fn declare_evaluation(&mut self, layout: EvaluationLayout) {
        self.layout = Some(StageLayout::Evaluation(layout));
    }

    fn is_control(&self) -> bool {
        matches!(self.layout, Some(StageLayout::Control(_)))
    }

    /// The vertices of the patch that the stage gets.
    pub fn patch_vertices(&mut self) -> I32 {
        splat(self.input(Input::PatchVertices, &[]).vector(0))
    }

    pub fn tess_coord(&mut self) -> [F32; 3] {
        let external = self.input(Input::TessCoord, &[]);
        from_fn(|axis| external.vector(axis).as_float())
    }

    /// A slot of a vertex of the patch that the stage gets.
    pub fn input_vertex(&mut self, vertex: I32, slot: I32) -> F32 {
        self.read_patch(if self.is_control() { INPUT_VERTICES } else { OUTPUT_VERTICES }, vertex_vector(vertex, slot))
    }

    /// A slot of a vertex of the patch that a control shader makes.
    pub fn output_vertex(&mut self, vertex: I32, slot: I32) -> F32 {
        self.read_patch(OUTPUT_VERTICES, vertex_vector(vertex, slot))
    }

    /// Writes a slot of the control shader's own vertex.
    pub fn write_output_vertex(&mut self, slot: I32, value: F32, active: Mask) {
        let vector = vertex_vector(self.invocation_id(), slot);
        self.write_patch(OUTPUT_VERTICES, vector, value, active);
    }

    pub fn patch_word(&mut self, word: I32) -> F32 {
        self.read_patch(0, word.min_unsigned(PATCH_WORDS as i32 - 1))
    }

    pub fn write_patch_word(&mut self, word: I32, value: F32, active: Mask) {
        self.write_patch(0, word.min_unsigned(PATCH_WORDS as i32 - 1), value, active);
    }

    /// The start of a part of the memory, and the bytes from the start of a vector to each lane's patch.
    fn patch_memory(&mut self, part: usize) -> (Address, I32) {
        let external = self.input(Input::PatchMemory, &[]);
        (external.scalar(0).at(part * VECTOR_BYTES), external.vector(1))
    }

    fn read_patch(&mut self, part: usize, vector: I32) -> F32 {
        let ((start, patch), offset) = (self.patch_memory(part), vector * VECTOR_BYTES as i32);
        match (self.is_control(), uniform_address(start, offset)) {
            (true, Some(address)) => F32::load(address),
            (true, None) => Offsets::new(offset + patch).word(start).as_float(),
            (false, _) => (offset + patch).look_up(start).as_float(),
        }
    }

    fn write_patch(&mut self, part: usize, vector: I32, value: F32, active: Mask) {
        let ((start, patch), offset) = (self.patch_memory(part), vector * VECTOR_BYTES as i32);
        match uniform_address(start, offset) {
            Some(address) => active.select(value, F32::load(address)).store(address),
            None => active.scatter(start, offset + patch, value.bits()),
        }
    }
}

fn vertex_vector(vertex: I32, slot: I32) -> I32 {
    vertex.min_unsigned(MAX_PATCH_VERTICES as i32 - 1) * varying::COUNT as i32
        + slot.min_unsigned(varying::COUNT as i32 - 1)
}

/// The address at an offset that is known to be the same in every lane.
fn uniform_address(start: Address, offset: I32) -> Option<Address> {
    match offset.as_constant() {
        Some(offset) => Some(start + offset as usize),
        None => is_splat(offset).then(|| start.indexed(offset.first_lane())),
    }
}
