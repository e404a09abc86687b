//! The qualifiers that start a declaration (GLSL 3.30, sections 4.3 and 4.7).

use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::InputPrimitive;
use tilegl_pipeline::shader::varying::Interpolation;

use super::Parser;
use crate::Stage;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token, integer_value};
use crate::glsl::tree::{Decorations, Packing, Storage};

/// One item in the parentheses of `layout`.
#[derive(Clone, Copy, PartialEq)]
pub enum LayoutId {
    Location(usize),
    Index(usize),
    Packing(Packing),
    RowMajor(bool),
    OriginUpperLeft,
    PixelCenterInteger,
    /// What it means for a geometry shader's input, and for its output.
    Primitive(Option<InputPrimitive>, Option<PrimitiveKind>),
    MaxVertices(usize),
}

impl LayoutId {
    fn named(name: &str, value: Option<usize>) -> Option<(Self, Feature)> {
        use InputPrimitive::*;
        let primitive = |input, output| (Self::Primitive(input, output), Feature::GeometryShaders);
        Some(match (name, value) {
            ("location", Some(value)) => (Self::Location(value), Feature::Locations),
            ("index", Some(value)) => (Self::Index(value), Feature::OutputIndex),
            ("max_vertices", Some(value)) => (Self::MaxVertices(value), Feature::GeometryShaders),
            ("shared", None) => (Self::Packing(Packing::Shared), Feature::UniformBlocks),
            ("packed", None) => (Self::Packing(Packing::Packed), Feature::UniformBlocks),
            ("std140", None) => (Self::Packing(Packing::Std140), Feature::UniformBlocks),
            ("row_major", None) => (Self::RowMajor(true), Feature::UniformBlocks),
            ("column_major", None) => (Self::RowMajor(false), Feature::UniformBlocks),
            ("origin_upper_left", None) => (Self::OriginUpperLeft, Feature::FragCoordLayouts),
            ("pixel_center_integer", None) => (Self::PixelCenterInteger, Feature::FragCoordLayouts),
            ("points", None) => primitive(Some(Points), Some(PrimitiveKind::Point)),
            ("lines", None) => primitive(Some(Lines), None),
            ("lines_adjacency", None) => primitive(Some(LinesAdjacency), None),
            ("triangles", None) => primitive(Some(Triangles), None),
            ("triangles_adjacency", None) => primitive(Some(TrianglesAdjacency), None),
            ("line_strip", None) => primitive(None, Some(PrimitiveKind::Line)),
            ("triangle_strip", None) => primitive(None, Some(PrimitiveKind::Triangle)),
            _ => return None,
        })
    }
}

/// The error for a layout qualifier on a declaration that has no use for it.
pub fn misplaced<T>(name: &Token) -> Result<T> {
    name.at.error(format_args!("the layout qualifier `{}` cannot be used here", name.text))
}

/// The kinds of qualifiers, in the order in which they must stand. `layout` can stand anywhere before the storage.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kind {
    Invariant,
    Interpolation,
    Centroid,
    Storage,
    Layout,
}

#[derive(Clone, Default)]
pub struct Qualifiers {
    pub storage: Option<Storage>,
    /// Whether the storage is written `attribute` or `varying`.
    pub is_legacy: bool,
    /// Without what `layout` says.
    pub decorations: Decorations,
    pub layout: Vec<(Token, LayoutId)>,
}

impl Qualifiers {
    pub fn is_empty(&self) -> bool {
        self.storage.is_none() && self.layout.is_empty() && self.decorations == Decorations::default()
    }
}

impl Parser<'_> {
    /// The kind of the next token, if it is a qualifier. In some versions the newer words can also be names.
    fn peek_qualifier(&self) -> Option<Kind> {
        let precedes_name = || self.peek_ahead(1).class == Class::Name;
        Some(match &*self.peek().text {
            "const" | "uniform" | "attribute" | "varying" | "in" | "out" => Kind::Storage,
            "invariant" if precedes_name() => Kind::Invariant,
            "centroid" if precedes_name() => Kind::Centroid,
            "flat" | "smooth" | "noperspective" if precedes_name() && self.language.has(Feature::Interpolation) => {
                Kind::Interpolation
            }
            "layout" if self.peek_ahead(1).is("(") && self.language.has(Feature::Layouts) => Kind::Layout,
            _ => return None,
        })
    }

    pub(super) fn starts_with_qualifier(&self) -> bool {
        self.peek_qualifier().is_some()
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (mut qualifiers, mut seen) = (Qualifiers::default(), Vec::new());
        while let Some(kind) = self.peek_qualifier() {
            let word = self.take();
            if seen.contains(&kind) {
                return word.at.error(format_args!("`{}` follows another qualifier of its kind", word.text));
            }
            let is_free = |earlier| {
                earlier == Kind::Layout || earlier == Kind::Centroid && self.language.has(Feature::Shader4Syntax)
            };
            if seen.iter().any(|&earlier| earlier == Kind::Storage || earlier > kind && !is_free(earlier)) {
                self.log.forgivable(word.at, format_args!("`{}` must come before the other qualifiers", word.text));
            }
            seen.push(kind);
            match kind {
                Kind::Invariant => qualifiers.decorations.invariant = true,
                Kind::Centroid => {
                    // Drivers take `centroid varying` in GLSL 1.10 too.
                    if self.language.is_es() || !self.peek().is("varying") {
                        self.require(Feature::CentroidKeyword, "`centroid`", word.at);
                    }
                    qualifiers.decorations.centroid = true;
                }
                Kind::Interpolation => qualifiers.decorations.interpolation = Some(self.interpolation(&word)),
                Kind::Storage => {
                    qualifiers.is_legacy = word.is("attribute") || word.is("varying");
                    qualifiers.storage = Some(self.storage(&word)?);
                }
                Kind::Layout => qualifiers.layout = self.layout()?,
            }
        }
        Ok(qualifiers)
    }

    fn interpolation(&mut self, word: &Token) -> Interpolation {
        match &*word.text {
            "flat" => Interpolation::Flat,
            "smooth" => Interpolation::Smooth,
            _ => {
                self.require(Feature::NoPerspective, "`noperspective`", word.at);
                Interpolation::NoPerspective
            }
        }
    }

    fn storage(&mut self, word: &Token) -> Result<Storage> {
        let (storage, feature) = match (&*word.text, self.stage()) {
            ("const", _) => return Ok(Storage::Const),
            ("uniform", _) => (Storage::Uniform, Feature::Base),
            ("in", _) => (Storage::Input, Feature::InAndOut),
            ("out", _) => (Storage::Output, Feature::InAndOut),
            ("varying", Stage::Fragment) if self.accept("out") => (Storage::Output, Feature::Shader4Syntax),
            ("attribute", Stage::Vertex) | ("varying", Stage::Fragment) => {
                (Storage::Input, Feature::AttributeAndVarying)
            }
            ("varying", _) => (Storage::Output, Feature::AttributeAndVarying),
            _ => return word.at.error("only a vertex shader has attributes"),
        };
        if !self.is_global() {
            return word.at.error("inputs, outputs and uniforms must be global");
        }
        self.require(feature, format_args!("this use of `{}`", word.text), word.at);
        Ok(storage)
    }

    fn layout_value(&mut self) -> Result<usize> {
        let text = &self.peek().text;
        let value = integer_value(text.strip_suffix(['u', 'U']).unwrap_or(text)).and_then(|it| i32::try_from(it).ok());
        let Some(value) = value else { return self.unexpected("an integer of 31 bits") };
        self.take();
        Ok(value as usize)
    }

    fn layout(&mut self) -> Result<Vec<(Token, LayoutId)>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while items.is_empty() || self.accept(",") {
            self.at().check_length(items.len(), "layout qualifiers")?;
            if self.peek().class != Class::Name {
                return self.unexpected("a layout qualifier");
            }
            let name = self.take();
            let value = self.accept("=").then(|| self.layout_value()).transpose()?;
            let ignores_case = self.language.has(Feature::LayoutsIgnoreCase);
            let spelling = if ignores_case { name.text.to_ascii_lowercase() } else { name.text.to_string() };
            let Some((id, feature)) = LayoutId::named(&spelling, value).filter(|it| it.1.is_in(self.stage())) else {
                return name.at.error(format_args!("`{}` is not a layout qualifier of this form and stage", name.text));
            };
            self.require(feature, format_args!("`{}`", name.text), name.at);
            items.push((name, id));
        }
        self.expect(")").map(|()| items)
    }
}
