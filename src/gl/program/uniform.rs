//! Setting and reading the values of uniforms (OpenGL 4.6, section 7.6.1).

use super::linked::Linked;
use crate::gl::list::Keep;
use crate::gl::prelude::*;
use render::{IMAGE_UNITS, SAMPLER_UNITS};
use std::borrow::Cow;
use tilegl_shader::glsl::{Scalar as Kind, Type};

/// The types in which uniforms are given.
pub trait Word: bytemuck::Pod + Default {
    const KIND: Kind;
}

impl Word for f32 {
    const KIND: Kind = Kind::Float;
}

impl Word for i32 {
    const KIND: Kind = Kind::Int;
}

impl Word for u32 {
    const KIND: Kind = Kind::Uint;
}

#[derive(Clone)]
enum Words {
    Given([u32; 4]),
    Client(In<u32>),
    ClientDoubles(In<f64>),
    Kept(Vec<u32>),
}

/// The values that a command gives to a uniform, or to consecutive parameters of an assembly program.
#[derive(Clone)]
pub struct Supplied {
    kind: Kind,
    rows: usize,
    columns: usize,
    is_transposed: bool,
    count: i32,
    words: Words,
}

impl Supplied {
    pub fn one<T: Word, const N: usize>(values: [T; N]) -> Self {
        let words = std::array::from_fn(|index| values.get(index).map_or(0, |&value| bytemuck::cast(value)));
        Self { words: Words::Given(words), ..Self::vectors::<T>(N, 1, In::default()) }
    }

    pub fn vectors<T: Word>(rows: usize, count: i32, values: In<T>) -> Self {
        Self { kind: T::KIND, rows, columns: 1, is_transposed: false, count, words: Words::Client(values.cast()) }
    }

    pub fn matrices([columns, rows]: [usize; 2], count: i32, transpose: Boolean, values: In<f32>) -> Self {
        Self { columns, is_transposed: transpose.0 != 0, ..Self::vectors(rows, count, values) }
    }

    pub fn double<const N: usize>(values: [f64; N]) -> Self {
        Self { words: Words::Kept(bytemuck::cast_slice(&values).into()), ..Self::double_vectors(N, 1, In::default()) }
    }

    pub fn double_vectors(rows: usize, count: i32, values: In<f64>) -> Self {
        Self { kind: Kind::Double, rows, columns: 1, is_transposed: false, count, words: Words::ClientDoubles(values) }
    }

    pub fn double_matrices([columns, rows]: [usize; 2], count: i32, transpose: Boolean, values: In<f64>) -> Self {
        Self { columns, is_transposed: transpose.0 != 0, ..Self::double_vectors(rows, count, values) }
    }

    pub(super) fn count(&self) -> Result<usize> {
        self.count.convert()
    }

    /// The words of the first `count` values.
    pub(super) fn words(&self, count: usize) -> Result<Cow<'_, [u32]>> {
        let len = count * self.rows * self.columns;
        match &self.words {
            Words::Given(words) => Ok(words[..len].into()),
            Words::Client(pointer) => pointer.slice(len),
            Words::ClientDoubles(pointer) => Ok(bytemuck::cast_slice(&pointer.slice(len)?).to_vec().into()),
            Words::Kept(words) => Ok(words[..len * self.kind.words()].into()),
        }
    }

    fn fits(&self, ty: &Type) -> bool {
        let (kind, rows, columns) = ty.basic().unwrap_or((Kind::Int, 1, 1));
        (rows, columns) == (self.rows, self.columns)
            && (kind == self.kind || kind == Kind::Bool && self.kind != Kind::Double)
    }

    /// The first `count` values, as a uniform of this type holds them.
    fn stored_as(&self, ty: &Type, count: usize) -> Result<Cow<'_, [u32]>> {
        let (words, rows, columns) = (self.words(count)?, self.rows, self.columns);
        // A float is tested by its bits, since this runs in the program's floating-point mode.
        let is_true = |word: u32| if self.kind == Kind::Float { word << 1 != 0 } else { word != 0 };
        Ok(match ty.scalar() {
            Some(Kind::Bool) => words.iter().map(|&word| u32::from(is_true(word))).collect(),
            Some(_) if self.is_transposed => {
                let size = self.kind.words();
                let order = (0..rows * columns).map(|index| (index % rows * columns + index / rows) * size);
                let order = order.flat_map(|first| first..first + size);
                words.chunks(ty.size()).flat_map(|matrix| order.clone().map(|index| matrix[index])).collect()
            }
            Some(_) => words,
            None => {
                let units = if matches!(ty, Type::Image(_)) { IMAGE_UNITS } else { SAMPLER_UNITS };
                require!(
                    words.iter().all(|&unit| (unit as usize) < units),
                    INVALID_VALUE,
                    "there are {units} units for {ty}"
                );
                words
            }
        })
    }
}

impl Keep for Supplied {
    fn keep(self, _: &Context) -> Result<Self> {
        let words = self.words(self.count().unwrap_or(0))?;
        let mut kept = try_vec(0, words.len())?;
        kept.copy_from_slice(&words);
        Ok(Self { words: Words::Kept(kept), ..self })
    }
}

impl Context {
    pub(crate) fn uniform(&mut self, location: i32, supplied: Supplied) -> Result {
        let active = self.programs.active().ok_or_else(|| gl_error!(INVALID_OPERATION, "no program is in use"))?;
        self.set_uniform(&active.linked, location, supplied).map(|dirty| self.dirty |= dirty)
    }

    pub(crate) fn program_uniform(&mut self, program: u32, location: i32, supplied: Supplied) -> Result {
        let linked = self.shared.shaders.lock().linked(program)?;
        self.set_uniform(&linked, location, supplied).map(|dirty| self.dirty |= dirty)
    }

    /// Gives what must be sent again.
    #[inline]
    fn set_uniform(&self, linked: &Linked, location: i32, supplied: Supplied) -> Result<Dirty> {
        let count = supplied.count()?;
        // OpenGL ES 2.0, which cannot transpose, is the one API without matrices that are not square.
        let may_transpose = || self.features().has_enum(FLOAT_MAT2x3);
        require!(!supplied.is_transposed || may_transpose(), INVALID_VALUE, "matrices cannot be transposed");
        let found = if location == -1 { None } else { linked.uniform_at(location)? };
        let Some((uniform, element)) = found else { return Ok(Dirty::empty()) };
        let (name, ty) = (&uniform.name, &uniform.ty);
        require!(supplied.fits(ty), INVALID_OPERATION, "`{name}` is {ty}, which this command does not set");
        require!(count <= 1 || uniform.length.is_some(), INVALID_OPERATION, "`{name}` is not an array");
        let is_fixed = matches!(ty, Type::Image(_)) && self.features().is_es();
        require!(!is_fixed, INVALID_OPERATION, "only the shader can choose the unit of `{name}`");
        let values = supplied.stored_as(ty, count.min(uniform.length.unwrap_or(1) - element))?;
        let mut words = linked.executable.words.lock();
        let place = &mut words[uniform.offset + element * ty.size()..][..values.len()];
        if *place == *values {
            return Ok(Dirty::empty());
        }
        place.copy_from_slice(&values);
        Ok(if ty.scalar().is_some() { Dirty::UNIFORM_VALUES } else { Dirty::SAMPLERS })
    }

    pub(crate) fn get_uniform(&mut self, program: u32, location: i32) -> Result<Values> {
        let linked = self.shared.shaders.lock().linked(program)?;
        let found = linked.uniform_at(location)?;
        let (uniform, element) = found.ok_or_else(|| gl_error!(INVALID_OPERATION, "the uniform is not active"))?;
        let (words, size) = (linked.executable.words.lock(), uniform.ty.size());
        let words = &words[uniform.offset + element * size..][..size];
        Ok(match uniform.ty.scalar() {
            Some(Kind::Float) => Values::numbers(words.iter().map(|&word| f32::from_bits(word))),
            Some(Kind::Double) => {
                Values::numbers(words.as_chunks().0.iter().map(|&pair| bytemuck::cast::<[u32; 2], f64>(pair)))
            }
            Some(Kind::Uint) => Values::bits(words.iter().copied()),
            _ => Values::numbers(words.iter().map(|&word| word as i32)),
        })
    }

    /// `room` is the size of the answer's buffer in bytes, where each value takes `value_bytes`.
    pub(crate) fn get_uniform_within(
        &mut self,
        program: u32,
        location: i32,
        room: i32,
        value_bytes: usize,
    ) -> Result<Values> {
        let values = self.get_uniform(program, location)?;
        let bytes = values.count() * value_bytes;
        require!(room >= bytes as i32, INVALID_OPERATION, "the uniform takes {bytes} bytes");
        Ok(values)
    }
}
