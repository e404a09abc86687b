//! The texture functions, whose names spell out what they do, as in `textureProjLodOffset` and `shadow2DProj`.

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask};
use tilegl_pipeline::shader::{Interface, Lod, Lookup, TexelFetch, TextureUse};

use crate::glsl::features::{Feature, Language};
use crate::glsl::types::{Scalar, TARGETS, Type, strip_choice};
use crate::glsl::values::Value;
use crate::math::reciprocal;
use crate::{SamplerType, Stage, TextureKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operation {
    /// A filtered lookup, whose level of detail is implicit.
    Sample,
    SampleLod,
    SampleGrad,
    Fetch,
    Size,
}

use Operation::*;

/// A texture function for one type of sampler.
#[derive(Clone, Copy, Debug)]
pub struct TextureFunction {
    pub sampler: SamplerType,
    operation: Operation,
    projects: bool,
    has_offset: bool,
    /// Whether its name has the kind of texture in it. Such a shadow lookup gives a vector.
    is_typed: bool,
    pub(super) feature: Feature,
}

fn vector(size: usize) -> Type {
    Type::vector(Scalar::Float, size)
}

fn integers(size: usize) -> Type {
    Type::vector(Scalar::Int, size)
}

impl TextureFunction {
    /// The function of this name whose first parameter is such a sampler.
    pub(super) fn named(name: &str, sampler: SamplerType, stage: Stage) -> Option<Self> {
        let stems = [("texelFetch", Fetch), ("textureSize", Size), ("texture", Sample), ("shadow", Sample)];
        let (stem, rest) = strip_choice(name, &stems)?;
        let (target, rest) = strip_choice(rest, &TARGETS).map_or((None, rest), |(target, rest)| (Some(target), rest));
        let (projects, rest) = strip_choice(rest, &[("Proj", true), ("", false)])?;
        let (operation, rest) = strip_choice(rest, &[("Lod", SampleLod), ("Grad", SampleGrad), ("", stem)])?;
        let (has_offset, suffix) = strip_choice(rest, &[("Offset", true), ("", false)])?;
        let names_sampler = match target {
            None => !name.starts_with("shadow"),
            Some(target) => {
                let own = if sampler.target == TextureKind::External { TextureKind::D2 } else { sampler.target };
                target == own && name.starts_with("shadow") == sampler.shadow
            }
        };
        let this =
            Self { sampler, operation, projects, has_offset, is_typed: target.is_some(), feature: Feature::Base };
        let is_well_formed = names_sampler && (stem == Sample || operation == stem) && this.suits_sampler();
        Some(Self { feature: this.feature_with(suffix, stage).filter(|_| is_well_formed)?, ..this })
    }

    /// Whether any version has this operation for this sampler (GLSL 3.30, section 8.7).
    fn suits_sampler(self) -> bool {
        use TextureKind::*;
        let SamplerType { target, shadow, .. } = self.sampler;
        let is_filtered = !matches!(target, Buffer | D2Multisample | D2MultisampleArray);
        // The coordinates of these two shadow lookups take all four components.
        let is_full = shadow && matches!(target, Cube | D2Array);
        let has_operation = match self.operation {
            Size => !self.projects && !self.has_offset,
            Fetch => !self.projects && !shadow && target != Cube,
            Sample => is_filtered,
            SampleLod => is_filtered && !is_full && !matches!(target, Rectangle | External),
            SampleGrad => is_filtered && target != External,
        };
        has_operation
            && !(self.projects && (target == Cube || self.sampler.is_array()))
            && !(self.has_offset && (!is_filtered || matches!(target, Cube | External)))
    }

    /// What brings the function, if its name has this suffix.
    fn feature_with(self, suffix: &str, stage: Stage) -> Option<Feature> {
        use TextureKind::*;
        let SamplerType { target, shadow, texel } = self.sampler;
        let is_plain = self.is_typed && texel == Scalar::Float && !self.has_offset && !(shadow && target == Cube);
        Some(match (suffix, self.operation) {
            ("ARB", SampleGrad) if is_plain && !self.sampler.is_array() => Feature::LookupGradients,
            ("EXT", SampleLod | SampleGrad) if is_plain && matches!(target, D2 | Cube) => Feature::EsLookupLod,
            _ if !suffix.is_empty() => return None,
            _ if matches!(target, D2Multisample | D2MultisampleArray) => {
                (!self.is_typed).then_some(Feature::FetchFromSamples)?
            }
            _ if !self.is_typed && target == External => Feature::ExternalLookups,
            (_, Sample) if !self.is_typed && self.has_offset && shadow && target == D2Array => {
                Feature::OffsetsInShadowArrays
            }
            _ if !self.is_typed => Feature::Lookups,
            (_, Sample | SampleLod) if is_plain && self.sampler.is_array() => Feature::ArrayLookups,
            (_, SampleLod) if is_plain && stage == Stage::Fragment => Feature::FragmentLookupLod,
            (_, Sample | SampleLod) if is_plain => Feature::TypedLookups,
            _ => Feature::Shader4Functions,
        })
    }

    /// Whether a fetch, or a query of the size, names a level.
    fn has_levels(self) -> bool {
        use TextureKind::*;
        !matches!(self.sampler.target, Rectangle | Buffer | D2Multisample | D2MultisampleArray)
    }

    pub fn result(self) -> Type {
        match self.operation {
            Size if self.sampler.target == TextureKind::Cube => integers(2),
            Size => integers(self.sampler.coordinates()),
            _ if self.sampler.shadow && !self.is_typed => Type::FLOAT,
            _ => Type::vector(self.sampler.texel, 4),
        }
    }

    /// The parameters of each overload.
    pub(super) fn signatures(self, language: Language) -> Vec<Vec<Type>> {
        use TextureKind::*;
        let SamplerType { target, shadow, .. } = self.sampler;
        let needed = if shadow { self.sampler.reference() + 1 } else { self.sampler.coordinates() };
        let coordinates = match self.operation {
            Size => vec![None],
            Fetch => vec![Some(integers(needed))],
            _ if self.projects && needed < 3 => vec![Some(vector(needed + 1)), Some(vector(4))],
            _ => vec![Some(vector(if self.projects { 4 } else { needed }))],
        };
        let mut tail = match self.operation {
            Sample => vec![],
            SampleLod => vec![Type::FLOAT],
            SampleGrad => vec![vector(self.sampler.dimensions()); 2],
            Fetch if matches!(target, D2Multisample | D2MultisampleArray) => vec![Type::INT],
            Fetch | Size => vec![Type::INT; self.has_levels().into()],
        };
        tail.extend(self.has_offset.then(|| integers(self.sampler.dimensions())));
        let takes_bias = self.operation == Sample && self.has_levels() && !(shadow && target == D2Array);
        let biases = &[None, Some(Type::FLOAT)][..=usize::from(takes_bias && language.has(Feature::LookupBias))];
        let signature = |coordinates: &Option<Type>, bias: &Option<Type>| {
            [Type::Sampler(self.sampler)].iter().chain(coordinates).chain(&tail).chain(bias).cloned().collect()
        };
        coordinates.iter().flat_map(|it| biases.iter().map(move |bias| signature(it, bias))).collect()
    }

    /// Which argument is the offset, which must be constant.
    pub fn offset_argument(self) -> Option<usize> {
        let levels = match self.operation {
            Sample | Size => 0,
            SampleLod => 1,
            SampleGrad => 2,
            Fetch => self.has_levels().into(),
        };
        self.has_offset.then_some(2 + levels)
    }

    /// The words of the result for one of the stage's textures. The first argument is the sampler.
    pub fn apply(self, interface: &mut Interface, index: usize, arguments: &[Value], active: Mask) -> Vec<I32> {
        let texture =
            TextureUse { index, is_integer: self.sampler.texel.is_integer(), is_scalar: self.result() == Type::FLOAT };
        let padded = |argument: Option<usize>| -> [I32; 3] {
            let words = argument.and_then(|it| arguments.get(it)).map(Value::words).unwrap_or_default();
            from_fn(|axis| words.get(axis).copied().unwrap_or(0.into()))
        };
        let offset = padded(self.offset_argument());
        let mut words = match self.operation {
            Size => interface.texture_size(texture, padded(Some(1))[0]).to_vec(),
            Fetch => {
                let (texel, level) =
                    (padded(Some(1)), padded(Some(2).filter(|&it| Some(it) != self.offset_argument())));
                let fetch = TexelFetch { coordinates: from_fn(|axis| texel[axis] + offset[axis]), level: level[0] };
                interface.fetch(texture, fetch).map(F32::bits).to_vec()
            }
            _ => {
                let floats = |argument| padded(Some(argument)).map(I32::as_float);
                let lod = match self.operation {
                    SampleLod => Lod::Explicit(floats(2)[0]),
                    SampleGrad => Lod::Gradients([floats(2), floats(3)]),
                    _ => Lod::Implicit(floats(2 + usize::from(self.has_offset))[0]),
                };
                let (coordinates, reference) = self.coordinates(&arguments[1].floats());
                interface
                    .sample(texture, Lookup { coordinates, cube: 0.0.into(), reference, lod, offset, active })
                    .map(F32::bits)
                    .to_vec()
            }
        };
        words.truncate(self.result().size());
        words
    }

    /// The coordinates and the value to compare, both projected.
    fn coordinates(self, given: &[F32]) -> ([F32; 3], F32) {
        let scale = if self.projects { reciprocal(given[given.len() - 1]) } else { 1.0.into() };
        let component = |index: usize, is_used: bool| if is_used { given[index] * scale } else { 0.0.into() };
        let coordinates = from_fn(|axis| component(axis, axis < self.sampler.coordinates()));
        (coordinates, component(self.sampler.reference(), self.sampler.shadow))
    }
}
