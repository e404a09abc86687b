//! The values that lowering computes with, one IR value for each component, and the operators on them.

pub mod integers;
pub mod operators;

use tilegl_ir::{F32, I32, Mask, Var, assume_splat, is_splat};

use crate::glsl::types::{Scalar, Type};
use crate::math::one_if;

/// One scalar in every lane. Only its type says whether the bits are a float or an integer.
/// A sampler is the integer offset of its uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Bits(I32),
    Mask(Mask),
}

impl From<F32> for Component {
    fn from(value: F32) -> Self {
        Self::Bits(value.bits())
    }
}

impl Component {
    /// A scalar as memory holds it.
    pub fn from_word(word: I32, scalar: Option<Scalar>) -> Self {
        if scalar == Some(Scalar::Bool) { Self::Mask(!word.equal(0)) } else { Self::Bits(word) }
    }

    /// The scalar as memory holds it, which for an integer is its value.
    pub fn word(self) -> I32 {
        match self {
            Self::Bits(bits) => bits,
            Self::Mask(mask) => mask.select(I32::from(1), 0.into()),
        }
    }

    pub fn float(self) -> F32 {
        self.word().as_float()
    }

    pub fn mask(self) -> Mask {
        match self {
            Self::Bits(bits) => !bits.equal(0),
            Self::Mask(mask) => mask,
        }
    }

    pub fn constant(self) -> Option<u32> {
        self.word().as_constant().map(|word| word as u32)
    }

    /// Whether all lanes are known to agree.
    pub fn is_splat(self) -> bool {
        match self {
            Self::Bits(bits) => is_splat(bits),
            Self::Mask(mask) => is_splat(mask),
        }
    }

    pub fn select(condition: Mask, yes: Self, no: Self) -> Self {
        match (yes, no) {
            _ if yes == no => yes,
            (Self::Mask(yes), Self::Mask(no)) => Self::Mask((yes & condition) | (no & !condition)),
            _ => Self::Bits(condition.select(yes.word(), no.word())),
        }
    }

    pub fn convert(self, from: Option<Scalar>, to: Option<Scalar>) -> Self {
        match (from, to) {
            (Some(Scalar::Int), Some(Scalar::Float)) => self.word().to_float().into(),
            (Some(Scalar::Bool), Some(Scalar::Float)) => one_if(self.mask()).into(),
            (Some(Scalar::Float), Some(Scalar::Int)) => Self::Bits(self.float().truncate_to_int()),
            (Some(Scalar::Uint), Some(Scalar::Float)) => integers::unsigned_to_float(self.word()).into(),
            (Some(Scalar::Float), Some(Scalar::Uint)) => Self::Bits(integers::float_to_unsigned(self.float())),
            (Some(Scalar::Bool), Some(Scalar::Int | Scalar::Uint)) => Self::Bits(self.word()),
            (Some(Scalar::Float), Some(Scalar::Bool)) => Self::Mask(self.float().not_equal(0.0)),
            (Some(Scalar::Int | Scalar::Uint), Some(Scalar::Bool)) => Self::Mask(self.mask()),
            _ => self,
        }
    }
}

/// An IR variable that takes a component into and out of a branch or a loop, as a phi node does in SSA form.
#[derive(Clone, Copy)]
pub enum Phi {
    Bits(Var<I32>),
    Mask(Var<Mask>),
}

impl Phi {
    pub fn new(component: Component) -> Self {
        match component {
            Component::Bits(bits) => Self::Bits(Var::new(bits)),
            Component::Mask(mask) => Self::Mask(Var::new(mask)),
        }
    }

    /// `is_splat` promises that all lanes agree in whatever it may hold.
    pub fn get(self, is_splat: bool) -> Component {
        fn read<T: tilegl_ir::Value>(variable: Var<T>, is_splat: bool) -> T {
            let value = variable.get();
            if is_splat {
                assume_splat(value);
            }
            value
        }
        match self {
            Self::Bits(variable) => Component::Bits(read(variable, is_splat)),
            Self::Mask(variable) => Component::Mask(read(variable, is_splat)),
        }
    }

    pub fn set(self, component: Component) {
        match self {
            Self::Bits(variable) => variable.set(component.word()),
            Self::Mask(variable) => variable.set(component.mask()),
        }
    }
}

#[derive(Clone)]
pub struct Value {
    pub ty: Type,
    pub components: Vec<Component>,
}

impl Value {
    /// The value with these bits, or zeroes where there are none.
    pub fn from_words(ty: &Type, words: &[u32]) -> Self {
        let word = |index| I32::from(words.get(index).copied().unwrap_or(0) as i32);
        let components =
            ty.scalars().into_iter().enumerate().map(|(index, scalar)| Component::from_word(word(index), scalar));
        Self { ty: ty.clone(), components: components.collect() }
    }

    /// One component, where a scalar has the same in every place.
    pub fn broadcast(&self, index: usize) -> Component {
        self.components[if self.components.len() == 1 { 0 } else { index }]
    }

    pub fn floats(&self) -> Vec<F32> {
        self.components.iter().map(|component| component.float()).collect()
    }

    pub fn words(&self) -> Vec<I32> {
        self.components.iter().map(|component| component.word()).collect()
    }

    pub fn masks(&self) -> impl Iterator<Item = Mask> {
        self.components.iter().map(|component| component.mask())
    }

    /// The components as scalars of the kind that a basic type has. Those of any other type stay as they are.
    pub fn components_for(&self, ty: &Type) -> impl Iterator<Item = Component> {
        let (from, to) = (self.ty.scalar(), ty.scalar());
        self.components.iter().map(move |component| component.convert(from, to))
    }
}
