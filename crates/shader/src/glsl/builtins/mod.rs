//! What GLSL has built in (GLSL 4.60, chapters 7 and 8).

mod bits;
mod constants;
mod functions;
mod images;
mod intrinsics;
mod packing;
mod signatures;
mod textures;
mod variables;

pub use self::constants::constant;
pub use self::functions::Function;
pub use self::images::{ImageFormat, ImageFunction};
pub use self::intrinsics::{Intrinsic, atomic_for};
use self::signatures::{Signature, expand};
pub use self::textures::TextureFunction;
pub use self::variables::{
    SystemValue, attribute_slot, declarations, is_per_vertex, patch_word, state_bindings, varying_slot,
};
use super::features::{Feature, Language};
use super::types::{Scalar, Type};
use crate::{SamplerType, TextureKind};

#[derive(Clone, Copy, Debug)]
pub enum Builtin {
    Function(&'static Function),
    Texture(TextureFunction),
    Image(ImageFunction),
    Intrinsic(Intrinsic),
}

impl Builtin {
    /// Whether a call with constant arguments is a constant.
    pub fn folds(self) -> bool {
        matches!(self, Self::Function(function) if function.feature != Feature::Noise && function.outputs() == 0)
    }

    /// How many of its last parameters are outputs.
    pub fn outputs(self) -> usize {
        if let Self::Function(function) = self { function.outputs() } else { 0 }
    }

    /// About how many operations one scalar of the result takes.
    pub fn cost(self) -> usize {
        match self {
            Self::Function(function) => function.cost,
            Self::Intrinsic(Intrinsic::FixedPosition) => 4,
            _ => 20,
        }
    }
}

pub struct Overload {
    pub builtin: Builtin,
    pub feature: Feature,
    pub result: Type,
    pub parameters: Vec<Type>,
}

/// Each built-in function of this name that the language can name. Of the functions on samplers and images, which are
/// many, it gives only those for `first`.
pub fn overloads(name: &str, first: Option<&Type>, language: Language) -> Vec<Overload> {
    let mut all = Vec::new();
    let mut add = |builtin, feature, signatures: &mut dyn Iterator<Item = Signature>| {
        if language.can_name(feature) {
            all.extend(signatures.map(|(result, parameters)| Overload { builtin, feature, result, parameters }));
        }
    };
    match (first, Intrinsic::named(name, language.stage)) {
        (_, Some((it, signatures, feature))) => {
            add(Builtin::Intrinsic(it), feature, &mut expand(signatures, Scalar::Float))
        }
        (Some(&Type::Sampler(sampler)), _) => {
            if let Some(it) = TextureFunction::named(name, sampler, language) {
                let mut signatures = it.signatures(language).into_iter().map(|types| (it.result(), types));
                add(Builtin::Texture(it), it.feature, &mut signatures);
            }
        }
        (Some(&Type::Image(image)), _) => {
            if let Some(it) = ImageFunction::named(name, image) {
                add(Builtin::Image(it), it.feature, &mut [it.signature()].into_iter());
            }
        }
        _ => {
            for it in Function::named(name) {
                add(Builtin::Function(it), it.feature, &mut it.signatures(Scalar::Float));
                add(Builtin::Function(it), Feature::Doubles, &mut it.signatures(Scalar::Double));
            }
        }
    }
    all
}

/// Whether the language has any built-in function of this name.
pub fn is_function(name: &str, language: Language) -> bool {
    let texture = SamplerType { target: TextureKind::D2, shadow: false, texel: Scalar::Float };
    let firsts = [None, Some(Type::Sampler(texture)), Some(Type::Image(texture))];
    firsts.iter().flat_map(|first| overloads(name, first.as_ref(), language)).any(|it| language.has(it.feature))
}
