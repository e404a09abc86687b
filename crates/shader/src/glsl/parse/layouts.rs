//! The items in the parentheses of `layout` (GLSL 4.60, section 4.4). The declaration that has them gives them their
//! meaning.

use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::InputPrimitive;
use tilegl_pipeline::shader::tessellation::{Domain, Spacing};

use super::Parser;
use crate::Stage;
use crate::glsl::builtins::ImageFormat;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::layout::Packing;
use crate::glsl::preprocess::{Class, Token, integer_value};
use crate::glsl::tree::DepthLayout;

/// Offsets, strides and alignments are in bytes here, as the source gives them.
#[derive(Clone, Copy, PartialEq)]
pub enum LayoutId {
    Location(usize),
    Component(usize),
    Index(usize),
    Binding(usize),
    Offset(usize),
    Align(usize),
    Packing(Packing),
    RowMajor(bool),
    Format(ImageFormat),
    Stream(usize),
    FeedbackBuffer(usize),
    FeedbackOffset(usize),
    FeedbackStride(usize),
    OriginUpperLeft,
    PixelCenterInteger,
    Depth(DepthLayout),
    EarlyTests,
    /// A bit for each advanced blend equation.
    BlendSupport(u16),
    /// What it means for a geometry shader's input, and for its output.
    Primitive(Option<InputPrimitive>, Option<PrimitiveKind>),
    MaxVertices(usize),
    Invocations(usize),
    Vertices(usize),
    Domain(Domain),
    Spacing(Spacing),
    Clockwise(bool),
    PointMode,
    /// An axis, and the size along it.
    LocalSize(usize, usize),
}

pub type LayoutList = Vec<(Token, LayoutId)>;

/// In the order of `BlendEquation::advanced`.
#[rustfmt::skip]
const BLEND_EQUATIONS: [&str; 15] = [
    "multiply", "screen", "overlay", "darken", "lighten", "colordodge", "colorburn", "hardlight", "softlight",
    "difference", "exclusion", "hsl_hue", "hsl_saturation", "hsl_color", "hsl_luminosity",
];

impl LayoutId {
    /// An item that comes with `Feature::Base` needs a feature that depends on what it qualifies.
    fn with_value(name: &str, value: usize) -> Option<(Self, Feature)> {
        Some(match name {
            "location" => (Self::Location(value), Feature::Base),
            "index" => (Self::Index(value), Feature::Base),
            "offset" => (Self::Offset(value), Feature::Base),
            "component" => (Self::Component(value), Feature::FullLayouts),
            "align" => (Self::Align(value), Feature::FullLayouts),
            "binding" => (Self::Binding(value), Feature::Bindings),
            "stream" => (Self::Stream(value), Feature::Streams),
            "xfb_buffer" => (Self::FeedbackBuffer(value), Feature::FeedbackLayouts),
            "xfb_offset" => (Self::FeedbackOffset(value), Feature::FeedbackLayouts),
            "xfb_stride" => (Self::FeedbackStride(value), Feature::FeedbackLayouts),
            "max_vertices" => (Self::MaxVertices(value), Feature::GeometryShaders),
            "invocations" => (Self::Invocations(value), Feature::Invocations),
            "vertices" => (Self::Vertices(value), Feature::ControlShaders),
            "local_size_x" => (Self::LocalSize(0, value), Feature::ComputeShaders),
            "local_size_y" => (Self::LocalSize(1, value), Feature::ComputeShaders),
            "local_size_z" => (Self::LocalSize(2, value), Feature::ComputeShaders),
            _ => return None,
        })
    }

    fn without_value(name: &str, stage: Stage) -> Option<(Self, Feature)> {
        use InputPrimitive::*;
        let primitive = |input, output| (Self::Primitive(input, output), Feature::GeometryShaders);
        let depth = |layout| (Self::Depth(layout), Feature::DepthLayouts);
        let tessellation = |id| (id, Feature::EvaluationShaders);
        Some(match name {
            "shared" => (Self::Packing(Packing::Shared), Feature::UniformBlocks),
            "packed" => (Self::Packing(Packing::Packed), Feature::UniformBlocks),
            "std140" => (Self::Packing(Packing::Std140), Feature::UniformBlocks),
            "std430" => (Self::Packing(Packing::Std430), Feature::StorageBlocks),
            "row_major" => (Self::RowMajor(true), Feature::UniformBlocks),
            "column_major" => (Self::RowMajor(false), Feature::UniformBlocks),
            "origin_upper_left" => (Self::OriginUpperLeft, Feature::FragCoordLayouts),
            "pixel_center_integer" => (Self::PixelCenterInteger, Feature::FragCoordLayouts),
            "depth_any" => depth(DepthLayout::Any),
            "depth_greater" => depth(DepthLayout::Greater),
            "depth_less" => depth(DepthLayout::Less),
            "depth_unchanged" => depth(DepthLayout::Unchanged),
            "early_fragment_tests" => (Self::EarlyTests, Feature::EarlyTests),
            "triangles" if stage == Stage::TessEvaluation => tessellation(Self::Domain(Domain::Triangles)),
            "quads" => tessellation(Self::Domain(Domain::Quads)),
            "isolines" => tessellation(Self::Domain(Domain::Isolines)),
            "equal_spacing" => tessellation(Self::Spacing(Spacing::Equal)),
            "fractional_even_spacing" => tessellation(Self::Spacing(Spacing::FractionalEven)),
            "fractional_odd_spacing" => tessellation(Self::Spacing(Spacing::FractionalOdd)),
            "cw" | "ccw" => tessellation(Self::Clockwise(name == "cw")),
            "point_mode" => tessellation(Self::PointMode),
            "points" => primitive(Some(Points), Some(PrimitiveKind::Point)),
            "lines" => primitive(Some(Lines), None),
            "lines_adjacency" => primitive(Some(LinesAdjacency), None),
            "triangles" => primitive(Some(Triangles), None),
            "triangles_adjacency" => primitive(Some(TrianglesAdjacency), None),
            "line_strip" => primitive(None, Some(PrimitiveKind::Line)),
            "triangle_strip" => primitive(None, Some(PrimitiveKind::Triangle)),
            "blend_support_all_equations" => {
                (Self::BlendSupport((1 << BLEND_EQUATIONS.len()) - 1), Feature::BlendSupport)
            }
            _ => match name.strip_prefix("blend_support_") {
                Some(name) => {
                    (Self::BlendSupport(1 << BLEND_EQUATIONS.iter().position(|&it| it == name)?), Feature::BlendSupport)
                }
                None => ImageFormat::named(name).map(|(format, feature)| (Self::Format(format), feature))?,
            },
        })
    }
}

/// The error for a layout qualifier on a declaration that has no use for it.
pub fn misplaced<T>(name: &Token) -> Result<T> {
    name.at.error(format_args!("the layout qualifier `{}` cannot be used here", name.text))
}

/// Checks that `count` things from `first` on are among the `limit` that exist.
pub fn within(word: &Token, first: usize, count: usize, limit: usize) -> Result<usize> {
    if first.saturating_add(count) > limit {
        return word.at.error(format_args!("`{}` must stay below {limit}", word.text));
    }
    Ok(first)
}

/// A number of bytes as words.
pub fn in_words(word: &Token, bytes: usize) -> Result<usize> {
    if !bytes.is_multiple_of(4) {
        return word.at.error(format_args!("`{}` must be a multiple of 4", word.text));
    }
    Ok(bytes / 4)
}

impl Parser<'_> {
    fn layout_value(&mut self) -> Result<usize> {
        if self.language.has(Feature::FullLayouts) {
            let (at, value) = (self.at(), self.conditional()?);
            return match self.fold_integer(&value)? {
                Some(value @ 0..) => Ok(value as usize),
                _ => at.error("the value must be a constant integer that is not negative"),
            };
        }
        // Macros often put a number in parentheses, and Mesa takes that.
        if self.accept("(") {
            let value = self.nested(Self::layout_value)?;
            return self.expect(")").map(|()| value);
        }
        let text = &self.peek().text;
        let value = integer_value(text.strip_suffix(['u', 'U']).unwrap_or(text)).and_then(|it| i32::try_from(it).ok());
        let Some(value) = value else { return self.unexpected("an integer of 31 bits") };
        self.take();
        Ok(value as usize)
    }

    /// Parses the parentheses after `layout`, and appends their items.
    pub(super) fn layout(&mut self, items: &mut LayoutList) -> Result {
        self.expect("(")?;
        loop {
            self.at().check_length(items.len(), "layout qualifiers")?;
            if self.peek().class != Class::Name {
                return self.unexpected("a layout qualifier");
            }
            let name = self.take();
            let ignores_case = self.language.has(Feature::LayoutsIgnoreCase);
            let spelling = if ignores_case { name.text.to_ascii_lowercase() } else { name.text.to_string() };
            let found = match self.accept("=") {
                true => LayoutId::with_value(&spelling, self.layout_value()?),
                false => LayoutId::without_value(&spelling, self.stage()),
            };
            let Some((id, feature)) = found.filter(|it| it.1.is_in(self.stage())) else {
                return name.at.error(format_args!("`{}` is not a layout qualifier of this form and stage", name.text));
            };
            self.require_for(feature, &name);
            if items.iter().any(|(other, earlier)| other.text == name.text && *earlier != id) {
                self.require(Feature::OverriddenLayouts, format_args!("a second value for `{}`", name.text), name.at);
            }
            items.push((name, id));
            if !self.accept(",") {
                return self.expect(")");
            }
        }
    }
}
