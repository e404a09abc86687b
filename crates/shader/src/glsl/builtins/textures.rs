//! The texture lookups, whose names spell out what they do, as in `shadow2DProjLod`.

use tilegl_ir::{F32, Mask};
use tilegl_pipeline::shader::{Lod, Lookup};

use crate::glsl::features::{Feature, Language};
use crate::glsl::types::{Scalar, Type};
use crate::math::reciprocal;
use crate::{SamplerType, Stage, TextureKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Implicit,
    Explicit,
    Gradients,
}

#[derive(Clone, Copy, Debug)]
pub struct TextureFunction {
    pub sampler: SamplerType,
    projects: bool,
    level: Level,
}

impl TextureFunction {
    pub(super) fn named(name: &str) -> Option<Self> {
        use TextureKind::*;
        fn strip<'a, T: Copy>(text: &'a str, choices: &[(&str, T)]) -> Option<(T, &'a str)> {
            choices.iter().find_map(|&(prefix, meaning)| Some((meaning, text.strip_prefix(prefix)?)))
        }
        let (shadow, rest) = strip(name, &[("texture", false), ("shadow", true)])?;
        let (target, rest) = strip(rest, &[("1D", D1), ("2DRect", Rectangle), ("2D", D2), ("3D", D3), ("Cube", Cube)])?;
        let (projects, rest) = strip(rest, &[("Proj", true), ("", false)])?;
        let (level, rest) =
            strip(rest, &[("Lod", Level::Explicit), ("GradARB", Level::Gradients), ("", Level::Implicit)])?;
        let is_undefined = (shadow && crate::dimensions(target) == 3)
            || (projects && target == Cube)
            || (target, level) == (Rectangle, Level::Explicit);
        (rest.is_empty() && !is_undefined).then_some(Self { sampler: SamplerType { target, shadow }, projects, level })
    }

    pub(super) fn feature(self, stage: Stage) -> Feature {
        match self.level {
            Level::Gradients => Feature::LookupGradients,
            Level::Explicit if stage == Stage::Fragment => Feature::FragmentLookupLod,
            _ => Feature::TypedLookups,
        }
    }

    /// The parameters of each overload.
    pub(super) fn signatures(self, language: Language) -> Vec<Vec<Type>> {
        let vector = |size| Type::vector(Scalar::Float, size);
        let dimensions = crate::dimensions(self.sampler.target);
        let needed = if self.sampler.shadow { 3 } else { dimensions };
        let sizes = if self.projects { vec![needed + 1, 4] } else { vec![needed] };
        let has_bias = language.has(Feature::LookupBias) && self.sampler.target != TextureKind::Rectangle;
        let tails = match self.level {
            Level::Implicit if has_bias => vec![vec![], vec![Type::FLOAT]],
            Level::Implicit => vec![vec![]],
            Level::Explicit => vec![vec![Type::FLOAT]],
            Level::Gradients => vec![vec![vector(dimensions); 2]],
        };
        let signature = |size, tail: &Vec<Type>| [&[Type::Sampler(self.sampler), vector(size)], &tail[..]].concat();
        sizes.into_iter().flat_map(|size| tails.iter().map(move |tail| signature(size, tail))).collect()
    }

    /// `arguments` are those after the sampler.
    pub fn lookup(self, arguments: &[Vec<F32>], active: Mask) -> Lookup {
        let padded = |values: &[F32]| [0, 1, 2].map(|index| values.get(index).copied().unwrap_or(0.0.into()));
        let mut coordinates = padded(&arguments[0]);
        if let Some(&q) = arguments[0].last().filter(|_| self.projects) {
            coordinates = coordinates.map(|coordinate| coordinate * reciprocal(q));
        }
        let lod = match self.level {
            Level::Implicit => Lod::Implicit(arguments.get(1).map_or(0.0.into(), |bias| bias[0])),
            Level::Explicit => Lod::Explicit(arguments[1][0]),
            Level::Gradients => Lod::Gradients([padded(&arguments[1]), padded(&arguments[2])]),
        };
        Lookup { coordinates, reference: coordinates[2], lod, offset: [0.into(); 3], active }
    }
}
