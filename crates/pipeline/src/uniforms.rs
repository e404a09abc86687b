//! The values that a kernel reads from the state. Each is declared, with the way to get it, where it is used.

use std::array::from_fn;
use std::cell::RefCell;

use tilegl_ir::{Access, Address, F32, I32, Scalar};

use super::color::{Color, packed_words};
use crate::attribute::Current;
use crate::{Bindings, State};

pub struct Inputs<'a> {
    pub state: &'a State,
    pub bindings: &'a dyn Bindings,
    pub current: &'a Current,
}

pub type Writer = Box<dyn Fn(&Inputs, &mut Vec<u32>) + Send + Sync>;

/// A way to get a value for each draw.
pub trait Source<T>: Fn(&Inputs) -> T + Send + Sync + 'static {}
impl<T, F: Fn(&Inputs) -> T + Send + Sync + 'static> Source<T> for F {}

#[derive(Default)]
struct Declared {
    writers: Vec<Writer>,
    bytes: usize,
}

/// The block that is a kernel's second argument.
#[derive(Default)]
pub struct Uniforms(RefCell<Declared>);

impl Uniforms {
    pub fn into_writers(self) -> Vec<Writer> {
        self.0.into_inner().writers
    }

    /// Makes room for some words, and gives their offset.
    pub fn declare<const N: usize>(&self, source: impl Source<[u32; N]>) -> usize {
        let mut declared = self.0.borrow_mut();
        declared.writers.push(Box::new(move |inputs, block| block.extend_from_slice(&source(inputs))));
        declared.bytes += 4 * N;
        declared.bytes - 4 * N
    }

    pub fn declare_pointer(&self, source: impl Source<usize>) -> usize {
        self.declare::<{ size_of::<usize>() / 4 }>(move |inputs: &Inputs| bytemuck::cast(source(inputs)))
    }

    pub fn at(offset: usize) -> Address {
        Scalar::argument(1).at(offset)
    }

    pub fn pointer_at(offset: usize) -> Scalar {
        Scalar::fixed(Access::Pointer, Uniforms::at(offset))
    }

    pub fn words<const N: usize>(&self, source: impl Source<[u32; N]>) -> [I32; N] {
        let offset = self.declare(source);
        from_fn(|i| I32::uniform(Uniforms::at(offset + 4 * i)))
    }

    pub fn floats<const N: usize>(&self, source: impl Source<[f32; N]>) -> [F32; N] {
        self.words(move |inputs: &Inputs| source(inputs).map(f32::to_bits)).map(I32::as_float)
    }

    pub fn float(&self, source: impl Source<f32>) -> F32 {
        self.floats(move |inputs: &Inputs| [source(inputs)])[0]
    }

    /// A colour that mixes with `like` without conversion.
    pub fn color(&self, like: Color, source: impl Source<[f32; 4]>) -> Color {
        match like {
            Color::Packed(_) => {
                Color::Packed(self.words(move |inputs: &Inputs| packed_words(source(inputs))).map(I32::as_halves))
            }
            Color::Float(_) => Color::Float(self.floats(source)),
        }
    }
}
