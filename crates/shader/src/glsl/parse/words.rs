//! The words that cannot be names in each version: keywords, the names of types, and reserved words.

use super::Parser;
use crate::TextureKind;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::MemoryQualifiers;
use crate::glsl::types::{Scalar, Type};

/// GLSL ES 3.00, section 3.9.
const MAX_ES_NAME: usize = 1024;

/// Whether it is a keyword of every version.
#[rustfmt::skip]
pub fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "attribute" | "const" | "uniform" | "varying" | "break" | "continue" | "do" | "for" | "while" | "if" | "else"
        | "in" | "out" | "inout" | "true" | "false" | "discard" | "return" | "struct"
    )
}

/// The feature with which a word that older versions have as a name is a qualifier.
fn qualifier_with(word: &str) -> Option<Feature> {
    Some(match word {
        "buffer" => Feature::StorageBlocks,
        "shared" => Feature::SharedKeyword,
        "patch" => Feature::PatchKeyword,
        "sample" => Feature::SampleQualifier,
        "precise" => Feature::Precise,
        "subroutine" => Feature::Subroutines,
        _ if MemoryQualifiers::WORDS.contains(&word) => Feature::MemoryQualifiers,
        _ => return None,
    })
}

/// The feature with which a word cannot be a name. In GLSL 1.10 and 1.20 most can, as on most drivers.
#[rustfmt::skip]
fn reserved_with(word: &str) -> Option<Feature> {
    let is_image = || {
        let kind = ["image", "iimage", "uimage"].iter().find_map(|prefix| word.strip_prefix(prefix));
        let kind = kind.map(|kind| kind.strip_suffix("Shadow").unwrap_or(kind));
        matches!(kind, Some("1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer"))
    };
    Some(match word {
        "invariant" => Feature::QualifierKeywords,
        "centroid" => Feature::CentroidKeyword,
        "layout" => Feature::LayoutKeyword,
        "resource" => Feature::ResourceReserved,
        "precise" => Feature::PreciseReserved,
        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "goto" | "switch" | "default" | "inline"
        | "noinline" | "volatile" | "public" | "static" | "extern" | "external" | "interface" | "long" | "short"
        | "double" | "half" | "fixed" | "unsigned" | "superp" | "input" | "output" | "hvec2" | "hvec3" | "hvec4"
        | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" | "sizeof" | "cast" | "namespace" | "using"
        | "flat" | "lowp" | "mediump" | "highp" | "precision" | "sampler1D" | "sampler3D" | "sampler1DShadow"
        | "sampler2DShadow" | "sampler2DRect" | "sampler3DRect" | "sampler2DRectShadow" => Feature::ReservedWords,
        "case" | "smooth" | "noperspective" | "common" | "partition" | "active" | "filter" | "samplerBuffer" => {
            Feature::LaterReservedWords
        }
        "packed" => Feature::EarlierReservedWords,
        "row_major" => Feature::RowMajorReserved,
        "coherent" | "restrict" | "readonly" | "writeonly" | "atomic_uint" | "patch" | "sample"
        | "subroutine" => Feature::EsReservedWords,
        _ if is_image() && word.ends_with("Shadow") => Feature::ShadowImageWords,
        _ if is_image() => Feature::LaterReservedWords,
        _ if word.contains("sampler") && word != "samplerExternalOES" && !word.contains("CubeArray") && Type::named(word).is_some() => {
            Feature::EsReservedWords
        }
        _ => return None,
    })
}

/// The features that a type's keyword needs.
pub fn type_features(ty: &Type, word: &str) -> [Feature; 2] {
    use TextureKind::*;
    let Type::Sampler(sampler) = *ty else {
        let feature = match ty.scalar() {
            Some(Scalar::Uint) => Feature::FullIntegers,
            Some(Scalar::Double) => Feature::Doubles,
            _ if *ty == Type::AtomicCounter => Feature::Counters,
            _ if ty.is_matrix() && word.contains('x') => Feature::NonSquareMatrices,
            _ => Feature::Base,
        };
        return [feature, Feature::Base];
    };
    let of_target = match sampler.target {
        CubeArray => Feature::CubeArraySamplers,
        D2 | Cube => Feature::Base,
        D1 => Feature::Samplers1D,
        D3 => Feature::Samplers3D,
        Rectangle => Feature::RectangleSamplers,
        D1Array => Feature::ArraySamplers1D,
        D2Array => Feature::ArraySamplers,
        Buffer => Feature::BufferSamplers,
        D2Multisample => Feature::MultisampleSamplers,
        D2MultisampleArray => Feature::MultisampleArraySamplers,
        External => Feature::ExternalSamplers,
    };
    let of_texel = match sampler.shadow {
        true if sampler.target == Cube => Feature::CubeShadowSamplers,
        true => Feature::ShadowSamplers,
        false if sampler.texel.is_integer() => Feature::FullIntegers,
        false => Feature::Base,
    };
    [of_target, of_texel]
}

impl Parser<'_> {
    pub(super) fn keyword_type(&self, word: &str) -> Option<Type> {
        let is_known = |feature| feature == Feature::Base || self.language.can_name(feature);
        Type::named(word).filter(|ty| match ty {
            Type::Image(image) => self.has_images_of(image.target),
            _ => type_features(ty, word).into_iter().all(is_known),
        })
    }

    fn has_images_of(&self, target: TextureKind) -> bool {
        use TextureKind::*;
        let in_es = match target {
            D2 | D3 | Cube | D2Array => Feature::Images,
            Buffer => Feature::BufferSamplers,
            CubeArray => Feature::CubeArraySamplers,
            _ => Feature::DesktopImages,
        };
        self.language.has(Feature::DesktopImages) || self.language.has(Feature::Images) && self.language.has(in_es)
    }

    pub(super) fn name(&mut self) -> Result<Token> {
        let Token { class, text, .. } = self.peek();
        if *class != Class::Name || is_keyword(text) || self.keyword_type(text).is_some() {
            return self.unexpected("a name");
        }
        let name = self.take();
        if [reserved_with(&name.text), qualifier_with(&name.text)].into_iter().flatten().any(|it| self.language.has(it))
        {
            self.log.forgivable(name.at, format_args!("`{}` is a keyword in this version", name.text));
        }
        if name.text.len() > MAX_ES_NAME && self.language.has(Feature::LimitedNames) {
            self.log.forgivable(name.at, format_args!("a name has more than {MAX_ES_NAME} characters"));
        }
        Ok(name)
    }
}
