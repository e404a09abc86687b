//! The values that lowering computes with, one IR value for each component, and the operators on them.

pub mod integers;
pub mod operators;

use tilegl_ir::{F32, F64, I32, I64, Mask, Var, assume_splat, is_splat};

use crate::glsl::types::{Scalar, Type};
use crate::math::one_if;
use crate::real::Real;

/// One word in every lane. Only its type says whether the bits are a float or an integer.
/// A sampler or an image is the integer offset of its uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Bits(I32),
    Mask(Mask),
    /// A word of a double that was computed. The double is taken apart only if something needs the word.
    Half {
        of: F64,
        is_high: bool,
    },
}

/// A floating-point type, as components.
pub trait Floating: Real {
    fn join(components: &[Component]) -> Vec<Self>;
    fn split(values: impl IntoIterator<Item = Self>) -> Vec<Component>;
}

impl Floating for F32 {
    fn join(components: &[Component]) -> Vec<Self> {
        components.iter().map(|component| component.float()).collect()
    }

    fn split(values: impl IntoIterator<Item = Self>) -> Vec<Component> {
        values.into_iter().map(Component::from).collect()
    }
}

impl Floating for F64 {
    fn join(components: &[Component]) -> Vec<Self> {
        let join = |&[low, high]: &[Component; 2]| match low {
            Component::Half { of, is_high: false } if high == (Component::Half { of, is_high: true }) => of,
            _ => I64::from_words(low.word(), high.word()).as_double(),
        };
        components.as_chunks().0.iter().map(join).collect()
    }

    fn split(values: impl IntoIterator<Item = Self>) -> Vec<Component> {
        values.into_iter().flat_map(|of| [false, true].map(|is_high| Component::Half { of, is_high })).collect()
    }
}

fn to_double(component: Component, from: Scalar) -> F64 {
    match from {
        Scalar::Float => F64::from_float(component.float()),
        Scalar::Uint => F64::from_int(component.word() ^ i32::MIN) + 2f64.powi(31),
        _ => F64::from_int(component.word()),
    }
}

fn from_double(value: F64, to: Scalar) -> Component {
    match to {
        Scalar::Float => value.to_float().into(),
        Scalar::Bool => Component::Mask(!value.equal(0.0)),
        Scalar::Uint => Component::Bits((value.truncate() - 2f64.powi(31)).truncate_to_int() ^ i32::MIN),
        _ => Component::Bits(value.truncate_to_int()),
    }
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
            Self::Half { of, is_high: false } => of.bits().low(),
            Self::Half { of, is_high: true } => of.bits().high(),
        }
    }

    pub fn float(self) -> F32 {
        self.word().as_float()
    }

    pub fn mask(self) -> Mask {
        match self {
            Self::Mask(mask) => mask,
            _ => !self.word().equal(0),
        }
    }

    pub fn constant(self) -> Option<u32> {
        self.word().as_constant().map(|word| word as u32)
    }

    /// Whether all lanes are known to agree.
    pub fn is_splat(self) -> bool {
        match self {
            Self::Mask(mask) => is_splat(mask),
            _ => is_splat(self.word()),
        }
    }

    pub fn select(condition: Mask, yes: Self, no: Self) -> Self {
        match (yes, no) {
            _ if yes == no => yes,
            (Self::Half { .. }, _) if condition.as_constant() == Some(true) => yes,
            (Self::Mask(yes), Self::Mask(no)) => Self::Mask((yes & condition) | (no & !condition)),
            _ => Self::Bits(condition.select(yes.word(), no.word())),
        }
    }

    fn convert(self, from: Option<Scalar>, to: Option<Scalar>) -> Self {
        match (from, to) {
            (Some(Scalar::Int), Some(Scalar::Float)) => self.word().to_float().into(),
            (Some(Scalar::Bool), Some(Scalar::Float)) => one_if::<F32>(self.mask()).into(),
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
            Component::Mask(mask) => Self::Mask(Var::new(mask)),
            _ => Self::Bits(Var::new(component.word())),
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

    /// One component, where a scalar has the same in every place. The value must have no doubles.
    pub fn broadcast(&self, index: usize) -> Component {
        self.components[if self.components.len() == 1 { 0 } else { index }]
    }

    pub fn floats(&self) -> Vec<F32> {
        self.reals()
    }

    pub fn reals<T: Floating>(&self) -> Vec<T> {
        T::join(&self.components)
    }

    pub fn is_double(&self) -> bool {
        self.ty.scalar() == Some(Scalar::Double)
    }

    /// The components of each scalar of a basic type.
    pub fn scalars(&self) -> std::slice::Chunks<'_, Component> {
        self.components.chunks(self.ty.scalar().map_or(1, Scalar::words))
    }

    pub fn words(&self) -> Vec<I32> {
        self.components.iter().map(|component| component.word()).collect()
    }

    pub fn masks(&self) -> impl Iterator<Item = Mask> {
        self.components.iter().map(|component| component.mask())
    }

    /// The components as scalars of the kind that a basic type has. Those of any other type stay as they are.
    pub fn components_for(&self, ty: &Type) -> Vec<Component> {
        match (self.ty.scalar(), ty.scalar()) {
            (from, to) if from == to => self.components.clone(),
            (Some(Scalar::Double), Some(to)) => self.reals().into_iter().map(|it| from_double(it, to)).collect(),
            (Some(from), Some(Scalar::Double)) => F64::split(self.components.iter().map(|&it| to_double(it, from))),
            (from, to) => self.components.iter().map(|component| component.convert(from, to)).collect(),
        }
    }
}

/// Applies a formula to each component of its arguments. A scalar argument serves every component.
pub fn for_each_component<T: Copy>(arguments: &[Vec<T>], formula: impl Fn(&[T]) -> T) -> Vec<T> {
    let column = |index: usize| arguments.iter().map(|it| it[index.min(it.len() - 1)]).collect::<Vec<_>>();
    (0..arguments.iter().map(Vec::len).max().unwrap_or(0)).map(|index| formula(&column(index))).collect()
}
