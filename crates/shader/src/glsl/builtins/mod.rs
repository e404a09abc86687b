//! What GLSL has built in (GLSL 1.20, chapters 7 and 8).

mod functions;
mod textures;
mod variables;

pub use self::functions::Function;
pub use self::textures::TextureFunction;
pub use self::variables::{attribute_slot, declarations, state_bindings, varying_slot};
use super::features::{Feature, Language};
use super::types::{Scalar, Type};
use crate::Stage;

#[derive(Clone, Copy, Debug)]
pub enum Builtin {
    Function(&'static Function),
    Texture(TextureFunction),
    /// `ftransform`
    FixedPosition,
}

impl Builtin {
    /// Whether a call with constant arguments is a constant.
    pub fn folds(self) -> bool {
        matches!(self, Self::Function(function) if function.feature != Feature::Noise)
    }

    pub fn feature(self, stage: Stage) -> Feature {
        match self {
            Self::Function(function) => function.feature,
            Self::Texture(function) => function.feature(stage),
            Self::FixedPosition => Feature::FixedFunctionVertex,
        }
    }

    /// About how many operations one scalar of the result takes.
    pub fn cost(self) -> usize {
        match self {
            Self::Function(function) => function.cost,
            Self::Texture(_) => 20,
            Self::FixedPosition => 4,
        }
    }
}

/// Each built-in function of this name that the language can name, with the types of its result and its parameters.
pub fn overloads(name: &str, language: Language) -> Vec<(Builtin, Type, Vec<Type>)> {
    let vec4 = || Type::vector(Scalar::Float, 4);
    let mut all: Vec<_> = match TextureFunction::named(name) {
        _ if name == "ftransform" => vec![(Builtin::FixedPosition, vec4(), Vec::new())],
        Some(it) => it.signatures(language).into_iter().map(|types| (Builtin::Texture(it), vec4(), types)).collect(),
        None => Function::named(name)
            .flat_map(|it| it.signatures().map(move |(result, types)| (Builtin::Function(it), result, types)))
            .collect(),
    };
    all.retain(|(builtin, ..)| language.can_name(builtin.feature(language.stage)));
    all
}
