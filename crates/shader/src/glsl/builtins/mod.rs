//! What GLSL has built in (GLSL 1.20, chapters 7 and 8).

mod functions;
mod textures;
mod variables;

pub use self::functions::Function;
pub use self::textures::TextureFunction;
pub use self::variables::{Prelude, attribute_slot, state_bindings, varying_slot};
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
        matches!(self, Self::Function(function) if !function.is_noise())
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

/// Each built-in function of this name, with the types of its result and its parameters.
pub fn overloads(name: &str, stage: Stage) -> Vec<(Builtin, Type, Vec<Type>)> {
    let vec4 = Type::vector(Scalar::Float, 4);
    if name == "ftransform" && stage == Stage::Vertex {
        return vec![(Builtin::FixedPosition, vec4, Vec::new())];
    }
    if let Some(function) = TextureFunction::named(name) {
        return function
            .signatures(stage)
            .into_iter()
            .map(|it| (Builtin::Texture(function), vec4.clone(), it))
            .collect();
    }
    let of_function =
        |it: &'static Function| it.signatures().map(move |(result, types)| (Builtin::Function(it), result, types));
    Function::named(name, stage).flat_map(of_function).collect()
}
