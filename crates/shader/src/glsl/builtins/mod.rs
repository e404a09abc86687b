//! What GLSL has built in (GLSL 3.30, chapters 7 and 8).

mod functions;
mod packing;
mod textures;
mod variables;

pub use self::functions::Function;
pub use self::textures::TextureFunction;
pub use self::variables::{attribute_slot, declarations, is_per_vertex, state_bindings, varying_slot};
use super::features::{Feature, Language};
use super::types::{Scalar, Type};
use crate::{SamplerType, TextureKind};

#[derive(Clone, Copy, Debug)]
pub enum Builtin {
    Function(&'static Function),
    Texture(TextureFunction),
    /// `ftransform`
    FixedPosition,
    EmitVertex,
    EndPrimitive,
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

    pub fn feature(self) -> Feature {
        match self {
            Self::Function(function) => function.feature,
            Self::Texture(function) => function.feature,
            Self::FixedPosition => Feature::FixedFunctionVertex,
            Self::EmitVertex | Self::EndPrimitive => Feature::GeometryShaders,
        }
    }

    /// About how many operations one scalar of the result takes.
    pub fn cost(self) -> usize {
        match self {
            Self::Function(function) => function.cost,
            Self::Texture(_) => 20,
            _ => 4,
        }
    }
}

/// Each built-in function of this name that the language can name, with the types of its result and its parameters.
/// Of the texture functions, which are many, it gives only those whose sampler is `first`.
pub fn overloads(name: &str, first: Option<&Type>, language: Language) -> Vec<(Builtin, Type, Vec<Type>)> {
    let mut all: Vec<_> = match (name, first) {
        ("ftransform", _) => vec![(Builtin::FixedPosition, Type::vector(Scalar::Float, 4), Vec::new())],
        ("EmitVertex", _) => vec![(Builtin::EmitVertex, Type::Void, Vec::new())],
        ("EndPrimitive", _) => vec![(Builtin::EndPrimitive, Type::Void, Vec::new())],
        (_, Some(&Type::Sampler(sampler))) => TextureFunction::named(name, sampler, language.stage)
            .into_iter()
            .flat_map(|it| {
                it.signatures(language).into_iter().map(move |types| (Builtin::Texture(it), it.result(), types))
            })
            .collect(),
        _ => Function::named(name)
            .flat_map(|it| it.signatures().map(move |(result, types)| (Builtin::Function(it), result, types)))
            .collect(),
    };
    all.retain(|(builtin, ..)| language.can_name(builtin.feature()));
    all
}

/// Whether the language has any built-in function of this name.
pub fn is_function(name: &str, language: Language) -> bool {
    let sampler = Type::Sampler(SamplerType { target: TextureKind::D2, shadow: false, texel: Scalar::Float });
    let mut all = [None, Some(&sampler)].into_iter().flat_map(|first| overloads(name, first, language));
    all.any(|(builtin, ..)| language.has(builtin.feature()))
}
