//! The values that lowering computes with: one IR value for each scalar.

use tilegl_ir::{F32, I32, Mask, Var, assume_splat, is_splat};

use crate::glsl::types::{Scalar, Type};
use crate::math::one_if;

/// One scalar in every lane. Only its type says whether the bits are a float or an integer.
/// A sampler is the integer offset of its uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Bits(I32),
    Mask(Mask),
}

impl From<F32> for Cell {
    fn from(value: F32) -> Self {
        Self::Bits(value.bits())
    }
}

impl Cell {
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
            (Some(Scalar::Bool), Some(Scalar::Int)) => Self::Bits(self.word()),
            (Some(Scalar::Float), Some(Scalar::Bool)) => Self::Mask(self.float().not_equal(0.0)),
            (Some(Scalar::Int), Some(Scalar::Bool)) => Self::Mask(self.mask()),
            _ => self,
        }
    }
}

/// Carries a cell into and out of a real branch or loop.
#[derive(Clone, Copy)]
pub enum Carrier {
    Bits(Var<I32>),
    Mask(Var<Mask>),
}

impl Carrier {
    pub fn new(cell: Cell) -> Self {
        match cell {
            Cell::Bits(bits) => Self::Bits(Var::new(bits)),
            Cell::Mask(mask) => Self::Mask(Var::new(mask)),
        }
    }

    /// `is_splat` promises that all lanes agree in whatever it may hold.
    pub fn get(self, is_splat: bool) -> Cell {
        fn read<T: tilegl_ir::Value>(variable: Var<T>, is_splat: bool) -> T {
            let value = variable.get();
            if is_splat {
                assume_splat(value);
            }
            value
        }
        match self {
            Self::Bits(variable) => Cell::Bits(read(variable, is_splat)),
            Self::Mask(variable) => Cell::Mask(read(variable, is_splat)),
        }
    }

    pub fn set(self, cell: Cell) {
        match self {
            Self::Bits(variable) => variable.set(cell.word()),
            Self::Mask(variable) => variable.set(cell.mask()),
        }
    }
}

#[derive(Clone)]
pub struct Value {
    pub ty: Type,
    pub cells: Vec<Cell>,
}

impl Value {
    /// The value with these bits, or zeroes where there are none.
    pub fn from_words(ty: &Type, words: &[u32]) -> Self {
        let word = |index| I32::from(words.get(index).copied().unwrap_or(0) as i32);
        let cells = ty.scalars().into_iter().enumerate().map(|(index, scalar)| Cell::from_word(word(index), scalar));
        Self { ty: ty.clone(), cells: cells.collect() }
    }

    /// One component, where a scalar has the same in every place.
    pub fn broadcast(&self, index: usize) -> Cell {
        self.cells[if self.cells.len() == 1 { 0 } else { index }]
    }

    pub fn floats(&self) -> Vec<F32> {
        self.cells.iter().map(|cell| cell.float()).collect()
    }

    pub fn masks(&self) -> impl Iterator<Item = Mask> {
        self.cells.iter().map(|cell| cell.mask())
    }

    /// The cells as scalars of the kind that a basic type has. Those of any other type stay as they are.
    pub fn cells_for(&self, ty: &Type) -> impl Iterator<Item = Cell> {
        let (from, to) = (self.ty.scalar(), ty.scalar());
        self.cells.iter().map(move |cell| cell.convert(from, to))
    }
}
