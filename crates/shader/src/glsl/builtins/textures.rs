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
    Gather,
    /// A gather with an offset for each of its four texels.
    GatherOffsets,
    QueryLod,
    QueryLevels,
    QuerySamples,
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
    pub(super) fn named(name: &str, sampler: SamplerType, language: Language) -> Option<Self> {
        Self::query_or_gather(name, sampler).or_else(|| Self::lookup(name, sampler, language.stage))
    }

    fn query_or_gather(name: &str, sampler: SamplerType) -> Option<Self> {
        let is_plain = !sampler.shadow && sampler.target != TextureKind::Rectangle;
        let (operation, feature) = match name {
            "textureGather" | "textureGatherOffset" if is_plain => (Gather, Feature::Gathers),
            "textureGather" | "textureGatherOffset" => (Gather, Feature::FullGathers),
            "textureGatherOffsets" => (GatherOffsets, Feature::GatherOffsets),
            "textureQueryLod" => (QueryLod, Feature::LodQueries),
            "textureQueryLOD" => (QueryLod, Feature::LodQueriesArb),
            "textureQueryLevels" => (QueryLevels, Feature::LevelQueries),
            "textureSamples" => (QuerySamples, Feature::SampleCounts),
            _ => return None,
        };
        let has_offset = name.contains("Offset");
        Some(Self { sampler, operation, projects: false, has_offset, is_typed: false, feature })
            .filter(|it| it.suits_sampler())
    }

    fn lookup(name: &str, sampler: SamplerType, stage: Stage) -> Option<Self> {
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

    /// Whether any version has this operation for this sampler (GLSL 4.60, section 8.9).
    fn suits_sampler(self) -> bool {
        use TextureKind::*;
        let SamplerType { target, shadow, .. } = self.sampler;
        let is_filtered = !matches!(target, Buffer | D2Multisample | D2MultisampleArray);
        let has_operation = match self.operation {
            Size => !self.projects && !self.has_offset,
            Fetch => !self.projects && !shadow && !self.sampler.is_cube(),
            Sample => is_filtered,
            SampleLod => is_filtered && !matches!(target, Rectangle | External),
            SampleGrad => is_filtered && target != External && !(shadow && target == CubeArray),
            Gather | GatherOffsets => matches!(target, D2 | D2Array | Cube | CubeArray | Rectangle),
            QueryLod | QueryLevels => self.sampler.has_levels() && target != External,
            QuerySamples => self.sampler.is_multisampled(),
        };
        has_operation
            && !(self.projects && (target == Cube || self.sampler.is_array()))
            && !(self.has_offset && (!is_filtered || matches!(target, Cube | CubeArray | External)))
    }

    /// Whether it is a shadow lookup whose coordinates, with the value to compare, take all four components.
    fn is_full_shadow(self) -> bool {
        self.sampler.shadow && self.sampler.coordinates() > 2
    }

    fn gathers(self) -> bool {
        matches!(self.operation, Gather | GatherOffsets)
    }

    /// Whether the value to compare is an argument of its own, after the coordinates.
    fn has_separate_reference(self) -> bool {
        self.sampler.shadow && (self.gathers() || self.sampler.target == TextureKind::CubeArray)
    }

    /// What brings the function, if its name has this suffix.
    fn feature_with(self, suffix: &str, stage: Stage) -> Option<Feature> {
        use TextureKind::*;
        let SamplerType { target, shadow, texel } = self.sampler;
        let is_plain = self.is_typed && texel == Scalar::Float && !self.has_offset && !(shadow && target == Cube);
        Some(match (suffix, self.operation) {
            ("ARB", SampleGrad) if is_plain && !self.sampler.is_array() => Feature::LookupGradients,
            ("EXT", SampleLod | SampleGrad) if is_plain && matches!(target, D2 | Cube) => Feature::EsLookupLod,
            _ if !suffix.is_empty() || self.is_typed && target == CubeArray => return None,
            _ if matches!(target, D2Multisample | D2MultisampleArray) => {
                (!self.is_typed).then_some(Feature::FetchFromSamples)?
            }
            (_, SampleLod) if self.is_full_shadow() => (!self.is_typed).then_some(Feature::LevelsInFullShadows)?,
            _ if target == CubeArray => Feature::CubeArraySamplers,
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

    pub fn result(self) -> Type {
        match self.operation {
            Size => integers(self.sampler.sizes()),
            QueryLod => vector(2),
            QueryLevels | QuerySamples => Type::INT,
            Gather | GatherOffsets => Type::vector(self.sampler.texel, 4),
            _ if self.sampler.shadow && !self.is_typed => Type::FLOAT,
            _ => Type::vector(self.sampler.texel, 4),
        }
    }

    /// The parameters of each overload.
    pub(super) fn signatures(self, language: Language) -> Vec<Vec<Type>> {
        let shadow = self.sampler.shadow;
        let has_reference = shadow && !self.has_separate_reference();
        let needed = if has_reference { self.sampler.reference() + 1 } else { self.sampler.coordinates() };
        let coordinates = match self.operation {
            Size | QueryLevels | QuerySamples => vec![None],
            Fetch => vec![Some(integers(needed))],
            QueryLod => vec![Some(vector(self.sampler.dimensions()))],
            _ if self.projects && needed < 3 => vec![Some(vector(needed + 1)), Some(vector(4))],
            _ => vec![Some(vector(if self.projects { 4 } else { needed }))],
        };
        let mut tail = match self.operation {
            SampleLod => vec![Type::FLOAT; 1 + usize::from(self.has_separate_reference())],
            SampleGrad => vec![vector(self.sampler.dimensions()); 2],
            Fetch if self.sampler.is_multisampled() => vec![Type::INT],
            Fetch | Size => vec![Type::INT; self.sampler.has_levels().into()],
            QueryLod | QueryLevels | QuerySamples => Vec::new(),
            _ => vec![Type::FLOAT; self.has_separate_reference().into()],
        };
        let offset = integers(self.sampler.dimensions());
        tail.extend(self.has_offset.then(|| if self.operation == GatherOffsets { offset.array(4) } else { offset }));
        let may_have_bias = !(self.is_full_shadow() && self.sampler.is_array())
            || !self.is_typed && language.has(Feature::LevelsInFullShadows);
        // That is a bias, or the channel of a gather.
        let optional = match self.operation {
            Sample if self.sampler.has_levels() && may_have_bias => {
                language.has(Feature::LookupBias).then_some(Type::FLOAT)
            }
            Gather | GatherOffsets if !shadow => language.has(Feature::FullGathers).then_some(Type::INT),
            _ => None,
        };
        let lasts = &[None, optional.clone()][..=usize::from(optional.is_some())];
        let signature = |coordinates: &Option<Type>, last: &Option<Type>| {
            [Type::Sampler(self.sampler)].iter().chain(coordinates).chain(&tail).chain(last).cloned().collect()
        };
        coordinates.iter().flat_map(|it| lasts.iter().map(move |last| signature(it, last))).collect()
    }

    fn offset_argument(self) -> Option<usize> {
        let before = match self.operation {
            SampleLod => 1,
            SampleGrad => 2,
            Fetch => self.sampler.has_levels().into(),
            _ => self.has_separate_reference().into(),
        };
        self.has_offset.then_some(2 + before)
    }

    /// Which argument is the offset, if that must be constant.
    pub fn constant_offset_argument(self, language: Language) -> Option<usize> {
        self.offset_argument().filter(|_| !(self.operation == Gather && language.has(Feature::GatherOffsets)))
    }

    /// Which argument is the channel of a gather, if the call has that many. It must be constant.
    pub fn channel_argument(self) -> Option<usize> {
        (self.gathers() && !self.sampler.shadow).then_some(2 + usize::from(self.has_offset))
    }

    /// The words of the result for one of the stage's textures. The first argument is the sampler.
    pub fn apply(self, interface: &mut Interface, index: usize, arguments: &[Value], active: Mask) -> Vec<I32> {
        let texture =
            TextureUse { index, is_integer: self.sampler.texel.is_integer(), is_scalar: self.result() == Type::FLOAT };
        let padded = |argument: Option<usize>| -> [I32; 3] {
            let words = argument.and_then(|it| arguments.get(it)).map(Value::words).unwrap_or_default();
            from_fn(|axis| words.get(axis).copied().unwrap_or(0.into()))
        };
        let (offset, floats) = (padded(self.offset_argument()), |argument| padded(Some(argument)).map(I32::as_float));
        let lookup = |lod| self.lookup_of(arguments, lod, offset, active);
        let channel = || padded(self.channel_argument())[0].as_constant().unwrap_or(0) as u8 & 3;
        let floats: Vec<F32> = match self.operation {
            Size => interface.texture_size(texture, padded(Some(1))[0]).map(I32::as_float).into(),
            QueryLevels | QuerySamples => vec![interface.texture_levels(texture).as_float()],
            QueryLod => interface.texture_lod(texture, floats(1)).into(),
            Fetch => {
                let (texel, level) =
                    (padded(Some(1)), padded(Some(2).filter(|&it| Some(it) != self.offset_argument())));
                let fetch = TexelFetch { coordinates: from_fn(|axis| texel[axis] + offset[axis]), level: level[0] };
                interface.fetch(texture, fetch).into()
            }
            Sample => {
                let bias = floats(2 + usize::from(self.has_offset) + usize::from(self.has_separate_reference()))[0];
                interface.sample(texture, lookup(Lod::Implicit(bias))).into()
            }
            SampleLod => {
                let lod = floats(2 + usize::from(self.has_separate_reference()))[0];
                interface.sample(texture, lookup(Lod::Explicit(lod))).into()
            }
            SampleGrad => interface.sample(texture, lookup(Lod::Gradients([floats(2), floats(3)]))).into(),
            Gather => interface.gather(texture, lookup(Lod::Explicit(0.0.into())), channel()).into(),
            GatherOffsets => {
                let offsets = arguments[2 + usize::from(self.sampler.shadow)].words();
                // Each result is the texel (0, 0) of a gather of its own.
                let corner = |offset: &[I32]| {
                    let lookup =
                        Lookup { offset: [offset[0], offset[1], 0.into()], ..lookup(Lod::Explicit(0.0.into())) };
                    interface.gather(texture, lookup, channel())[3]
                };
                offsets.chunks(2).map(corner).collect()
            }
        };
        floats.into_iter().take(self.result().size()).map(F32::bits).collect()
    }

    /// The coordinates and the value to compare are both projected.
    fn lookup_of(self, arguments: &[Value], lod: Lod, offset: [I32; 3], active: Mask) -> Lookup {
        let given = arguments[1].floats();
        let scale = if self.projects { reciprocal(given[given.len() - 1]) } else { 1.0.into() };
        let component = |index: usize, is_used: bool| if is_used { given[index] * scale } else { 0.0.into() };
        let [x, y, z, cube] = from_fn(|axis| component(axis, axis < self.sampler.coordinates()));
        let reference = match self.has_separate_reference() {
            true => arguments[2].components[0].float(),
            false => component(self.sampler.reference(), self.sampler.shadow),
        };
        Lookup { coordinates: [x, y, z], cube, reference, lod, offset, active }
    }
}
