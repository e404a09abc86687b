//! What a module asks of the implementation, and the execution modes of an entry point (OpenGL 4.6, appendix C).

use std::ffi::CStr;
use std::ops::RangeInclusive;

use spirv::{Capability, ExecutionMode, ExecutionModel};
use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::InputPrimitive;
use tilegl_pipeline::shader::tessellation::{Domain, Spacing};

use super::binary::first;
use super::{Result, Translator};
use crate::glsl::tree::DepthLayout;
use crate::{Stage, limits};

/// What `GL_SPIR_V_EXTENSIONS` lists.
pub const EXTENSIONS: [&CStr; 4] = [
    c"SPV_KHR_shader_draw_parameters",
    c"SPV_KHR_subgroup_vote",
    c"SPV_KHR_shader_atomic_counter_ops",
    c"SPV_KHR_storage_buffer_storage_class",
];

#[rustfmt::skip]
const CAPABILITIES: [Capability; 37] = {
    use Capability::*;
    [
        Matrix, Shader, Geometry, Tessellation, Float64, AtomicStorage, TessellationPointSize, GeometryPointSize,
        ImageGatherExtended, StorageImageMultisample, UniformBufferArrayDynamicIndexing,
        SampledImageArrayDynamicIndexing, StorageBufferArrayDynamicIndexing, StorageImageArrayDynamicIndexing,
        ClipDistance, CullDistance, ImageCubeArray, SampleRateShading, ImageRect, SampledRect, Sampled1D, Image1D,
        SampledCubeArray, SampledBuffer, ImageBuffer, ImageMSArray, StorageImageExtendedFormats, ImageQuery,
        DerivativeControl, InterpolationFunction, TransformFeedback, GeometryStreams, StorageImageWriteWithoutFormat,
        MultiViewport, DrawParameters, SubgroupVoteKHR, AtomicStorageOps,
    ]
};

pub fn check_capability(number: u32) -> Result {
    let is_offered = CAPABILITIES.iter().any(|&it| it as u32 == number);
    if is_offered { Ok(()) } else { Err(format!("capability {number} is not offered")) }
}

pub fn check_extension(name: &[u8]) -> Result {
    let is_offered = EXTENSIONS.iter().any(|it| it.to_bytes() == name);
    if is_offered { Ok(()) } else { Err(format!("extension {} is not offered", String::from_utf8_lossy(name))) }
}

pub fn execution_model(stage: Stage) -> ExecutionModel {
    match stage {
        Stage::Vertex => ExecutionModel::Vertex,
        Stage::TessControl => ExecutionModel::TessellationControl,
        Stage::TessEvaluation => ExecutionModel::TessellationEvaluation,
        Stage::Geometry => ExecutionModel::Geometry,
        Stage::Fragment => ExecutionModel::Fragment,
        Stage::Compute => ExecutionModel::GLCompute,
    }
}

pub fn within(what: &str, value: u32, range: RangeInclusive<usize>) -> Result<usize> {
    let problem = || format!("{what} is {value}, and not from {} to {}", range.start(), range.end());
    Some(value as usize).filter(|value| range.contains(value)).ok_or_else(problem)
}

impl Translator<'_, '_> {
    pub(super) fn execution_mode(&mut self, mode: u32, operands: &[u32]) -> Result {
        use ExecutionMode::*;
        use Stage::*;
        let refusal = || format!("the stage cannot have execution mode {mode}");
        let number = |what, range| within(what, first::<1>(operands)?[0], range).map(Some);
        let unit = self.builder.unit();
        let declared = &mut unit.declared;
        match (ExecutionMode::from_u32(mode).ok_or_else(refusal)?, self.stage) {
            (Xfb, _) => self.captures = true,
            (OutputVertices, TessControl) => declared.vertices = number("OutputVertices", 1..=limits::PATCH_VERTICES)?,
            (Triangles, TessEvaluation) => declared.domain = Some(Domain::Triangles),
            (Quads, TessEvaluation) => declared.domain = Some(Domain::Quads),
            (Isolines, TessEvaluation) => declared.domain = Some(Domain::Isolines),
            (SpacingEqual, TessEvaluation) => declared.spacing = Some(Spacing::Equal),
            (SpacingFractionalEven, TessEvaluation) => declared.spacing = Some(Spacing::FractionalEven),
            (SpacingFractionalOdd, TessEvaluation) => declared.spacing = Some(Spacing::FractionalOdd),
            (order @ (VertexOrderCw | VertexOrderCcw), TessEvaluation) => {
                declared.is_clockwise = Some(order == VertexOrderCw)
            }
            (PointMode, TessEvaluation) => declared.makes_points = true,
            // Either stage of tessellation may repeat the modes of the other.
            (OutputVertices, TessEvaluation) | (Triangles | Quads | Isolines | PointMode, TessControl) => {}
            (SpacingEqual | SpacingFractionalEven | SpacingFractionalOdd, TessControl) => {}
            (VertexOrderCw | VertexOrderCcw, TessControl) => {}
            (Invocations, Geometry) => declared.invocations = number("Invocations", 1..=limits::GEOMETRY_INVOCATIONS)?,
            (OutputVertices, Geometry) => {
                declared.max_vertices = number("OutputVertices", 0..=limits::GEOMETRY_VERTICES)?
            }
            (InputPoints, Geometry) => declared.input = Some(InputPrimitive::Points),
            (InputLines, Geometry) => declared.input = Some(InputPrimitive::Lines),
            (InputLinesAdjacency, Geometry) => declared.input = Some(InputPrimitive::LinesAdjacency),
            (Triangles, Geometry) => declared.input = Some(InputPrimitive::Triangles),
            (InputTrianglesAdjacency, Geometry) => declared.input = Some(InputPrimitive::TrianglesAdjacency),
            (OutputPoints, Geometry) => declared.output = Some(PrimitiveKind::Point),
            (OutputLineStrip, Geometry) => declared.output = Some(PrimitiveKind::Line),
            (OutputTriangleStrip, Geometry) => declared.output = Some(PrimitiveKind::Triangle),
            (OriginUpperLeft, Fragment) => unit.frag_coord.get_or_insert_default().origin_upper_left = true,
            (PixelCenterInteger, Fragment) => unit.frag_coord.get_or_insert_default().pixel_center_integer = true,
            (OriginLowerLeft | DepthReplacing, Fragment) => {}
            (EarlyFragmentTests, Fragment) => declared.has_early_tests = true,
            (DepthGreater, Fragment) => declared.depth = Some(DepthLayout::Greater),
            (DepthLess, Fragment) => declared.depth = Some(DepthLayout::Less),
            (DepthUnchanged, Fragment) => declared.depth = Some(DepthLayout::Unchanged),
            (LocalSize, Compute) => declared.local_size = Some(first(operands)?),
            _ => return Err(refusal()),
        }
        Ok(())
    }

    /// The size is checked last, since a constant can take the place of the mode.
    pub(super) fn check_local_size(&mut self) -> Result {
        let Some(size) = self.builder.unit().declared.local_size else { return Ok(()) };
        let invocations = size.into_iter().fold(1, u32::saturating_mul);
        within("the number of invocations in a work group", invocations, 1..=limits::WORK_GROUP_INVOCATIONS).map(drop)
    }
}
