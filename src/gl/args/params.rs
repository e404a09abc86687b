//! The value that a command such as `glLightf` or `glTexParameteriv` gives to a named parameter.

use crate::gl::Features;
use crate::gl::prelude::*;

#[derive(Clone, Copy)]
pub struct Params {
    raw: [f64; 4],
    /// [`Scalar::UNIT`] and [`Scalar::SCALE`] of the type that was passed.
    unit: f64,
    scale: f64,
    is_scalar: bool,
    /// What the value is checked against if it turns out to be an enum.
    features: Option<&'static Features>,
}

impl Params {
    /// How many values a parameter takes.
    pub(super) fn count(pname: u32) -> usize {
        match pname {
            SPOT_DIRECTION | COLOR_INDEXES | POINT_DISTANCE_ATTENUATION => 3,
            AMBIENT | DIFFUSE | SPECULAR | POSITION | EMISSION | AMBIENT_AND_DIFFUSE | LIGHT_MODEL_AMBIENT => 4,
            FOG_COLOR | TEXTURE_ENV_COLOR | TEXTURE_BORDER_COLOR | TEXTURE_SWIZZLE_RGBA | OBJECT_PLANE | EYE_PLANE => 4,
            COLOR_TABLE_SCALE | COLOR_TABLE_BIAS => 4,
            CONVOLUTION_FILTER_SCALE | CONVOLUTION_FILTER_BIAS | CONVOLUTION_BORDER_COLOR => 4,
            _ => 1,
        }
    }

    /// Given to a parameter that takes several values, it is followed by zeroes: drivers allow that, and programs do it.
    pub fn scalar<T: Scalar>(value: T) -> Self {
        Self { raw: [value.raw(), 0.0, 0.0, 0.0], unit: T::UNIT, scale: T::SCALE, is_scalar: true, features: None }
    }

    #[inline]
    pub(super) fn from_values<T: Scalar>(values: In<T>) -> Self {
        let raw = std::array::from_fn(|index| values.at(index).raw());
        Self { raw, unit: T::UNIT, scale: T::SCALE, is_scalar: false, features: None }
    }

    pub fn gated_by(self, features: &'static Features) -> Self {
        Self { features: Some(features), ..self }
    }

    /// Whether it has as many values as a parameter takes.
    pub fn has_all_of(self, pname: u32) -> bool {
        !self.is_scalar || Self::count(pname) == 1
    }

    pub fn to<T: FromParams>(self) -> Result<T> {
        T::from_params(self)
    }

    fn several<const N: usize>(self) -> [f64; N] {
        std::array::from_fn(|index| self.raw[index])
    }
}

pub trait FromParams: Sized {
    fn from_params(params: Params) -> Result<Self>;
}

macro_rules! from_params {
    ($([$($generics:tt)*] $type:ty: |$params:ident| $body:expr;)*) => {$(
        impl<$($generics)*> FromParams for $type {
            fn from_params($params: Params) -> Result<Self> {
                Ok($body)
            }
        }
    )*};
}

from_params! {
    [] bool: |params| params.raw[0] != 0.0;
    [] i32: |params| libm::round(params.raw[0]) as i32;
    [] u32: |params| {
        let value = params.to::<i32>()? as u32;
        params.features.map_or(value, |features| features.gate(value))
    };
    [] f32: |params| (params.raw[0] / params.scale) as f32;
    [T: GlEnum] T: |params| params.to::<u32>()?.convert()?;
    [const N: usize] [f32; N]: |params| params.several().map(|raw| (raw / params.scale) as f32);
    [const N: usize] Normalized<N>: |params| Normalized(params.several().map(|raw| (raw / params.unit) as f32));
    [] [u32; 4]: |params| params.several().map(|raw| raw as i64 as u32);
}
