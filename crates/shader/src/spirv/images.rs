//! The instructions on samplers and images, as the built-in functions of GLSL (SPIR-V 1.0, section 3.32.10).

use spirv::Op;

use super::binary::{first, unsupported};
use super::values::{Value, filled, with_sign};
use super::{Id, Result, Translator};
use crate::SamplerType;
use crate::glsl::tree::Expression;
use crate::glsl::types::{Scalar, Type};

/// The optional operands. They follow a mask that has a bit for each, in this order.
#[derive(Default)]
struct Options {
    bias: Option<Expression>,
    lod: Option<Expression>,
    gradients: Vec<Expression>,
    offset: Option<Expression>,
    /// One for each texel of a gather.
    offsets: Option<Expression>,
    sample: Option<Expression>,
}

fn compares(op: Op) -> bool {
    use Op::*;
    matches!(
        op,
        ImageSampleDrefImplicitLod
            | ImageSampleDrefExplicitLod
            | ImageSampleProjDrefImplicitLod
            | ImageSampleProjDrefExplicitLod
            | ImageDrefGather
    )
}

impl Translator<'_, '_> {
    fn options(&mut self, operands: &[u32]) -> Result<Options> {
        let Some((&mask, ids)) = operands.split_first() else { return Ok(Options::default()) };
        let mut values = self.signed_operands(ids, Scalar::Int)?.into_iter();
        if mask >= 1 << 7 || values.len() != (mask.count_ones() + (mask >> 2 & 1)) as usize {
            return unsupported();
        }
        let mut take = |bit: u32| (mask >> bit & 1 == 1).then(|| values.next()).flatten();
        let (bias, lod, gradients) = (take(0), take(1), take(2).into_iter().chain(take(2)).collect());
        Ok(Options { bias, lod, gradients, offset: take(3).or(take(4)), offsets: take(5), sample: take(6) })
    }

    /// The first components of a vector. Coordinates may have more than an instruction needs.
    fn leading(&mut self, vector: Expression, count: usize) -> Result<Expression> {
        self.swizzle(with_sign(vector, Scalar::Int), (0..count).collect())
    }

    pub(super) fn image_operation(&mut self, op: Op, operands: &[u32]) -> Result<Expression> {
        let (mut image, operands) = (self.operand(first::<1>(operands)?[0])?, &operands[1..]);
        // In SPIR-V the instruction says whether a lookup compares depth, and in GLSL the sampler's type does.
        if let Type::Sampler(sampler) = &mut image.ty {
            sampler.shadow = compares(op);
            if sampler.shadow && !sampler.can_compare() {
                return Err("a texture of this kind cannot compare depth".into());
            }
        }
        let (name, rest) = match (op, &image.ty) {
            (Op::ImageQuerySize, Type::Image(_)) => ("imageSize", Vec::new()),
            (Op::ImageQuerySamples, Type::Image(_)) => ("imageSamples", Vec::new()),
            (Op::ImageRead, Type::Image(_)) => {
                let (coordinates, options) = (self.operand(first::<1>(operands)?[0])?, self.options(&operands[1..])?);
                let arguments = self.texel(image, coordinates, options.sample)?;
                return self.builder.call_builtin("imageLoad", arguments);
            }
            (Op::ImageQuerySize | Op::ImageQuerySizeLod, _) => {
                ("textureSize", self.signed_operands(operands, Scalar::Int)?)
            }
            (Op::ImageQueryLevels, _) => ("textureQueryLevels", Vec::new()),
            (Op::ImageQuerySamples, _) => ("textureSamples", Vec::new()),
            (Op::ImageQueryLod, &Type::Sampler(sampler)) => {
                let coordinates = self.operand(first::<1>(operands)?[0])?;
                ("textureQueryLod", vec![self.leading(coordinates, sampler.dimensions())?])
            }
            (Op::ImageFetch, &Type::Sampler(sampler)) => self.fetch(sampler, operands)?,
            (Op::ImageGather | Op::ImageDrefGather, &Type::Sampler(sampler)) => self.gather(sampler, operands)?,
            (_, &Type::Sampler(sampler)) if op <= Op::ImageSampleProjDrefExplicitLod => {
                return self.sample(op, image, sampler, operands);
            }
            _ => return unsupported(),
        };
        self.builder.call_builtin(name, [image].into_iter().chain(rest).collect())
    }

    fn fetch(&mut self, sampler: SamplerType, operands: &[u32]) -> Result<(&'static str, Vec<Expression>)> {
        let (coordinates, options) = (self.operand(first::<1>(operands)?[0])?, self.options(&operands[1..])?);
        let name = if options.offset.is_some() { "texelFetchOffset" } else { "texelFetch" };
        let level = sampler.has_levels().then(|| options.lod.unwrap_or_else(|| filled(&Type::INT, 0)));
        let arguments =
            [Some(self.leading(coordinates, sampler.coordinates())?), level, options.sample, options.offset];
        Ok((name, arguments.into_iter().flatten().collect()))
    }

    fn gather(&mut self, sampler: SamplerType, operands: &[u32]) -> Result<(&'static str, Vec<Expression>)> {
        let [coordinates, last] = first(operands)?;
        let (coordinates, last, options) =
            (self.operand(coordinates)?, self.operand(last)?, self.options(&operands[2..])?);
        let name = match (&options.offset, &options.offsets) {
            (None, None) => "textureGather",
            (Some(_), _) => "textureGatherOffset",
            (None, Some(_)) => "textureGatherOffsets",
        };
        let mut arguments = vec![self.leading(coordinates, sampler.coordinates())?];
        arguments.extend(options.offset.or(options.offsets));
        // The value to compare comes before the offsets, and the channel after them.
        arguments.insert(if sampler.shadow { 1 } else { arguments.len() }, with_sign(last, Scalar::Int));
        Ok((name, arguments))
    }

    fn sample(&mut self, op: Op, image: Expression, sampler: SamplerType, operands: &[u32]) -> Result<Expression> {
        let projects = op >= Op::ImageSampleProjImplicitLod;
        let (ids, options) = operands.split_at_checked(1 + usize::from(sampler.shadow)).map_or_else(unsupported, Ok)?;
        let (mut arguments, mut options) = (vec![image], self.options(options)?);
        arguments.extend(self.sample_coordinates(sampler, ids, projects)?);
        options.lod.take_if(|_| !sampler.has_levels());
        let words = [
            (true, "texture"),
            (projects, "Proj"),
            (options.lod.is_some(), "Lod"),
            (!options.gradients.is_empty(), "Grad"),
            (options.offset.is_some(), "Offset"),
        ];
        let name: String = words.into_iter().filter(|it| it.0).map(|it| it.1).collect();
        arguments.extend(options.lod.into_iter().chain(options.gradients).chain(options.offset).chain(options.bias));
        self.builder.call_builtin(&name, arguments)
    }

    /// GLSL has the value to compare among the coordinates, and the divisor after both.
    fn sample_coordinates(&mut self, sampler: SamplerType, ids: &[Id], projects: bool) -> Result<Vec<Expression>> {
        let count = sampler.coordinates();
        let &[given, reference] = ids else {
            return self
                .operand(ids[0])
                .and_then(|it| self.leading(it, count + usize::from(projects)))
                .map(|it| vec![it]);
        };
        let given = self.value(given)?;
        let mut parts = vec![self.read(&given).and_then(|it| self.leading(it, count))?];
        parts.extend((count == 1).then(|| filled(&Type::FLOAT, 0)));
        parts.push(self.operand(reference)?);
        if projects {
            parts.push(self.read(&given).and_then(|it| self.swizzle(it, vec![count]))?);
        }
        match parts.iter().map(|it| it.ty.size()).sum() {
            size @ ..=4 => Ok(vec![self.builder.construct(Type::vector(Scalar::Float, size), parts)?]),
            _ => Ok(parts),
        }
    }

    /// The arguments that name a texel of an image.
    pub(super) fn texel(
        &mut self,
        image: Expression,
        coordinates: Expression,
        sample: Option<Expression>,
    ) -> Result<Vec<Expression>> {
        let Type::Image(ty) = image.ty else { return unsupported() };
        let sample = sample.filter(|_| ty.is_multisampled()).map(|it| with_sign(it, Scalar::Int));
        Ok([image, self.leading(coordinates, ty.coordinates().min(3))?].into_iter().chain(sample).collect())
    }

    pub(super) fn texel_pointer(&mut self, operands: &[u32]) -> Result<Value> {
        let [image, coordinates, sample] = first(operands)?;
        let parts = [Value::Opaque(self.pointer(image)?), self.value(coordinates)?, self.value(sample)?];
        // This refuses pointers, so that no chain of texels can grow.
        parts[1..].iter().try_for_each(|it| self.read(it).map(drop))?;
        Ok(Value::Texel(Box::new(parts)))
    }

    /// A texel may come with fewer than four channels.
    pub(super) fn image_write(&mut self, operands: &[u32]) -> Result<Expression> {
        let [image, coordinates, texel] = first(operands)?;
        let (image, coordinates, texel) = (self.operand(image)?, self.operand(coordinates)?, self.operand(texel)?);
        let (&Type::Image(ty), sample) = (&image.ty, self.options(&operands[3..])?.sample) else {
            return unsupported();
        };
        let padding = (texel.ty.components()..4).map(|_| filled(&Type::vector(ty.texel, 1), 0));
        let texel = self.builder.construct(Type::vector(ty.texel, 4), [texel].into_iter().chain(padding).collect())?;
        let mut arguments = self.texel(image, coordinates, sample)?;
        arguments.push(texel);
        self.builder.call_builtin("imageStore", arguments)
    }
}
