//! The functions on images, and the formats that an image can be declared with (GLSL 4.60, sections 4.4.7 and 8.12).

use std::array::from_fn;

use tilegl_ir::{Atomic, F32, I32, Mask};
use tilegl_pipeline::shader::{ImageTexel, Interface};

use super::intrinsics::{atomic_for, atomic_named};
use super::signatures::Signature;
use crate::glsl::features::Feature;
use crate::glsl::types::{Scalar, Type};
use crate::glsl::values::Value;
use crate::glsl::values::integers::divide;
use crate::{SamplerType, TextureKind};

/// The formats of GLSL ES come first.
#[rustfmt::skip]
const FORMATS: [&str; 39] = [
    "r32f", "r32i", "r32ui", "rgba32f", "rgba16f", "rgba8", "rgba8_snorm", "rgba32i", "rgba16i", "rgba8i", "rgba32ui",
    "rgba16ui", "rgba8ui",
    "rg32f", "rg16f", "r11f_g11f_b10f", "r16f", "rgba16", "rgb10_a2", "rg16", "rg8", "r16", "r8", "rgba16_snorm",
    "rg16_snorm", "rg8_snorm", "r16_snorm", "r8_snorm", "rg32i", "rg16i", "rg8i", "r16i", "r8i", "rgb10_a2ui", "rg32ui",
    "rg16ui", "rg8ui", "r16ui", "r8ui",
];
const ES_FORMATS: usize = 13;

/// It takes part only in checks. The format of the image unit says how texels are converted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageFormat(u8);

impl ImageFormat {
    pub fn named(name: &str) -> Option<(Self, Feature)> {
        let number = FORMATS.iter().position(|&it| it == name)?;
        Some((Self(number as u8), if number < ES_FORMATS { Feature::Images } else { Feature::DesktopImages }))
    }

    pub fn texel(self) -> Scalar {
        match FORMATS[usize::from(self.0)].as_bytes() {
            [.., b'u', b'i'] => Scalar::Uint,
            [.., b'i'] => Scalar::Int,
            _ => Scalar::Float,
        }
    }

    /// Whether a texel is one channel of 32 bits, as atomic operations need.
    pub fn is_one_word(self) -> bool {
        FORMATS[usize::from(self.0)].starts_with("r32")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operation {
    Load,
    Store,
    Atomic(Atomic<()>),
    Size,
    Samples,
}

/// A function for one type of image.
#[derive(Clone, Copy, Debug)]
pub struct ImageFunction {
    pub image: SamplerType,
    operation: Operation,
    pub(super) feature: Feature,
}

impl ImageFunction {
    pub(super) fn named(name: &str, image: SamplerType) -> Option<Self> {
        let (operation, feature) = match name.strip_prefix("image")? {
            "Load" => (Operation::Load, Feature::Images),
            "Store" => (Operation::Store, Feature::Images),
            "Size" => (Operation::Size, Feature::SizeOfImages),
            "Samples" if image.is_multisampled() => (Operation::Samples, Feature::SampleCounts),
            rest => match atomic_named(rest.strip_prefix("Atomic")?)? {
                op if image.texel.is_integer() => (Operation::Atomic(op), Feature::ImageAtomics),
                op @ Atomic::Exchange => (Operation::Atomic(op), Feature::FloatImageExchange),
                _ => return None,
            },
        };
        Some(Self { image, operation, feature })
    }

    pub fn reads(self) -> bool {
        matches!(self.operation, Operation::Load | Operation::Atomic(_))
    }

    pub fn writes(self) -> bool {
        matches!(self.operation, Operation::Store | Operation::Atomic(_))
    }

    pub fn signature(self) -> Signature {
        let (image, scalar, texel) = (self.image, Type::vector(self.image.texel, 1), Type::vector(self.image.texel, 4));
        let mut parameters = vec![Type::Image(image)];
        if self.reads() || self.writes() {
            parameters.push(Type::vector(Scalar::Int, image.coordinates().min(3)));
            parameters.extend(image.is_multisampled().then_some(Type::INT));
        }
        let (result, values) = match self.operation {
            Operation::Load => (texel, vec![]),
            Operation::Store => (Type::Void, vec![texel]),
            Operation::Atomic(Atomic::CompareExchange(())) => (scalar.clone(), vec![scalar; 2]),
            Operation::Atomic(_) => (scalar.clone(), vec![scalar]),
            Operation::Size => (Type::vector(Scalar::Int, image.sizes()), vec![]),
            Operation::Samples => (Type::INT, vec![]),
        };
        (result, [parameters, values].concat())
    }

    /// The words of the result for one of the stage's images. The first argument is the image.
    pub fn apply(self, interface: &mut Interface, index: usize, arguments: &[Value], active: Mask) -> Vec<I32> {
        let word = |argument: usize| arguments[argument].components[0].word();
        let texel = || {
            let given = arguments[1].words();
            let sample = if self.image.is_multisampled() { word(2) } else { 0.into() };
            ImageTexel { coordinates: from_fn(|axis| given.get(axis).copied().unwrap_or(0.into())), sample, active }
        };
        let last = arguments.len() - 1;
        match self.operation {
            Operation::Load => interface.image_load(index, texel()).map(F32::bits).into(),
            Operation::Store => {
                interface.image_store(index, texel(), from_fn(|channel| arguments[last].components[channel].float()));
                Vec::new()
            }
            Operation::Atomic(op) => {
                let op = atomic_for(op, Some(self.image.texel)).expecting(word(last - 1));
                vec![interface.image_atomic(index, texel(), op, word(last))]
            }
            Operation::Size => {
                let mut size = interface.image_size(index);
                if self.image.target == TextureKind::CubeArray {
                    size[2] = divide(size[2], 6.into());
                }
                size[..self.image.sizes()].into()
            }
            Operation::Samples => vec![interface.image_samples(index)],
        }
    }
}
