//! The qualifiers that start a declaration (GLSL 4.60, sections 4.3 and 4.5 to 4.12).

use std::sync::Arc;

use tilegl_pipeline::shader::varying::{Interpolation, Location};

use super::layouts::LayoutList;
use super::{Parser, Symbol};
use crate::Stage;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Decorations, MemoryQualifiers, Storage};
use crate::glsl::types::{Precision, Type};

/// The kinds of qualifiers. Before GLSL 4.20 the first six must stand in this order, and `layout` before the storage.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kind {
    Precise,
    Invariant,
    Interpolation,
    /// `centroid`, `sample` or `patch`.
    Auxiliary,
    Storage,
    Precision,
    Layout,
    Memory,
    Subroutine,
}

#[derive(Clone, Default)]
pub struct Qualifiers {
    pub storage: Option<Storage>,
    /// Whether the storage is written `attribute` or `varying`.
    pub is_legacy: bool,
    /// Without what `layout` says.
    pub decorations: Decorations,
    pub layout: LayoutList,
    /// A precision that other qualifiers follow. One right before the type is parsed with the type.
    pub precision: Option<Precision>,
    /// The types in the parentheses after `subroutine`. The list is empty if the word has none.
    pub subroutine: Option<Vec<Arc<str>>>,
}

impl Qualifiers {
    /// Whether they say anything that only a variable can have, other than in `layout`.
    pub fn are_for_variable(&self) -> bool {
        self.storage.is_some() || self.decorations != Decorations::default()
    }
}

impl Parser<'_> {
    /// The kind of a token, if it is a qualifier. In some versions the newer words can also be names.
    fn qualifier_at(&self, ahead: usize) -> Option<Kind> {
        let (next, has) = (self.peek_ahead(ahead + 1), |feature| self.language.has(feature));
        Some(match &*self.peek_ahead(ahead).text {
            "const" | "uniform" | "attribute" | "varying" | "in" | "out" => Kind::Storage,
            "layout" if next.is("(") && has(Feature::Layouts) => Kind::Layout,
            "subroutine" if has(Feature::Subroutines) => Kind::Subroutine,
            "buffer" if has(Feature::StorageBlocks) => Kind::Storage,
            _ if next.class != Class::Name => return None,
            "inout" if has(Feature::FetchedOutputs) => Kind::Storage,
            "shared" if has(Feature::ComputeShaders) => Kind::Storage,
            "precise" if has(Feature::Precise) => Kind::Precise,
            "invariant" => Kind::Invariant,
            "centroid" => Kind::Auxiliary,
            "sample" if has(Feature::SampleQualifier) => Kind::Auxiliary,
            "patch" if has(Feature::PatchKeyword) => Kind::Auxiliary,
            "flat" | "smooth" | "noperspective" if has(Feature::Interpolation) => Kind::Interpolation,
            "lowp" | "mediump" | "highp" => Kind::Precision,
            word if MemoryQualifiers::WORDS.contains(&word) && has(Feature::MemoryQualifiers) => Kind::Memory,
            _ => return None,
        })
    }

    fn peek_qualifier(&self) -> Option<Kind> {
        self.qualifier_at(0).filter(|&kind| kind != Kind::Precision || self.qualifier_at(1).is_some())
    }

    pub(super) fn starts_with_qualifier(&self) -> bool {
        self.qualifier_at(0).is_some()
    }

    /// Checks a qualifier against the kinds of those before it.
    fn check_order(&mut self, word: &Token, kind: Kind, earlier: &[Kind]) -> Result {
        match kind {
            Kind::Memory => return Ok(()),
            Kind::Layout if earlier.contains(&kind) => {
                self.require(Feature::RepeatedLayouts, "a second `layout`", word.at)
            }
            _ if earlier.contains(&kind) => {
                return word.at.error(format_args!("`{}` follows another qualifier of its kind", word.text));
            }
            _ => {}
        }
        let must_follow = |&earlier: &Kind| match earlier {
            Kind::Layout | Kind::Memory | Kind::Subroutine => false,
            Kind::Auxiliary if self.language.has(Feature::Shader4Syntax) => false,
            Kind::Storage | Kind::Precision if kind == Kind::Layout => true,
            _ => earlier > kind,
        };
        if !self.language.has(Feature::FreeQualifiers) && earlier.iter().any(must_follow) {
            self.log.forgivable(word.at, format_args!("`{}` must come before the other qualifiers", word.text));
        }
        Ok(())
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (mut qualifiers, mut seen) = (Qualifiers::default(), Vec::new());
        while let Some(kind) = self.peek_qualifier() {
            let (precision, word, decorations) = (self.peek_precision(), self.take(), &mut qualifiers.decorations);
            word.at.check_length(seen.len(), "qualifiers")?;
            self.check_order(&word, kind, &seen)?;
            seen.push(kind);
            match kind {
                Kind::Precise => self.unit.declared.is_precise = true,
                Kind::Invariant => decorations.invariant = true,
                Kind::Auxiliary if word.is("patch") => decorations.patch = true,
                Kind::Auxiliary if word.is("sample") => decorations.sampling = Some(Location::Sample),
                Kind::Auxiliary => {
                    // Drivers take `centroid varying` in GLSL 1.10 too.
                    if self.language.is_es() || !self.peek().is("varying") {
                        self.require_for(Feature::CentroidKeyword, &word);
                    }
                    decorations.sampling = Some(Location::Centroid);
                }
                Kind::Interpolation => decorations.interpolation = Some(self.interpolation(&word)),
                Kind::Storage => {
                    decorations.is_fetched = word.is("inout");
                    qualifiers.is_legacy = word.is("attribute") || word.is("varying");
                    qualifiers.storage = Some(self.storage(&word)?);
                }
                Kind::Precision => qualifiers.precision = precision,
                Kind::Layout => self.layout(&mut qualifiers.layout)?,
                Kind::Memory => decorations.memory = decorations.memory.union(MemoryQualifiers::named(&word.text)),
                Kind::Subroutine => qualifiers.subroutine = Some(self.subroutine_types()?),
            }
        }
        Ok(qualifiers)
    }

    fn interpolation(&mut self, word: &Token) -> Interpolation {
        match &*word.text {
            "flat" => Interpolation::Flat,
            "smooth" => Interpolation::Smooth,
            _ => {
                self.require_for(Feature::NoPerspective, word);
                Interpolation::NoPerspective
            }
        }
    }

    fn storage(&mut self, word: &Token) -> Result<Storage> {
        let (storage, feature) = match (&*word.text, self.stage()) {
            ("const", _) => return Ok(Storage::Const),
            ("uniform", _) => (Storage::Uniform, Feature::Base),
            ("buffer", _) => (Storage::Buffer, Feature::Base),
            ("shared", _) => (Storage::Shared, Feature::Base),
            ("in", _) => (Storage::Input, Feature::InAndOut),
            ("out" | "inout", _) => (Storage::Output, Feature::InAndOut),
            ("varying", Stage::Fragment) if self.accept("out") => (Storage::Output, Feature::Shader4Syntax),
            ("attribute", Stage::Vertex) | ("varying", Stage::Fragment) => {
                (Storage::Input, Feature::AttributeAndVarying)
            }
            ("varying", _) => (Storage::Output, Feature::AttributeAndVarying),
            _ => return word.at.error("only a vertex shader has attributes"),
        };
        if !self.is_global() {
            return word.at.error(format_args!("what is declared `{}` must be global", word.text));
        }
        self.require(feature, format_args!("this use of `{}`", word.text), word.at);
        Ok(storage)
    }

    /// Parses the parentheses after `subroutine`, if it has them.
    fn subroutine_types(&mut self) -> Result<Vec<Arc<str>>> {
        let mut types = Vec::new();
        if !self.accept("(") {
            return Ok(types);
        }
        while types.is_empty() || self.accept(",") {
            let name = self.take();
            name.at.check_length(types.len(), "subroutine types")?;
            match self.look_up(&name.text) {
                Some(Symbol::Type(Type::Subroutine(ty))) if !types.contains(&ty) => types.push(ty),
                _ => return name.at.error(format_args!("`{}` is not a subroutine type, or is there twice", name.text)),
            }
        }
        self.expect(")").map(|()| types)
    }
}
