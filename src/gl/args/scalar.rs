//! The numeric types of GL commands. No conversion here can raise a floating-point trap other than "inexact",
//! because vertex commands run in the program's floating-point mode.

use glam::{Mat4, Vec4};

/// 16.16 fixed point, as OpenGL ES 1 has it.
#[repr(transparent)]
#[derive(Clone, Copy, Default)]
pub struct Fixed(pub i32);

#[repr(transparent)]
#[derive(Clone, Copy, Default)]
pub struct Boolean(pub u8);

pub const FIXED_ONE: f64 = 65536.0;

pub trait Scalar: Copy + Default {
    /// The value that stands for 1.0 in a colour.
    const UNIT: f64 = 1.0;
    /// The value that stands for 1.0 in any other real number.
    const SCALE: f64 = 1.0;

    fn raw(self) -> f64;

    #[inline(always)]
    fn real(self) -> f32 {
        (self.raw() / Self::SCALE) as f32
    }

    #[inline(always)]
    fn normalized(self) -> f32 {
        self.real()
    }
}

macro_rules! integer_scalars {
    ($($type:ty),*) => {$(
        impl Scalar for $type {
            const UNIT: f64 = <$type>::MAX as f64;

            #[inline(always)]
            fn raw(self) -> f64 {
                self.into()
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                let half_step = if <$type>::MIN == 0 { 0.0 } else { 0.5 };
                ((self.raw() + half_step) * (1.0 / (Self::UNIT + half_step))) as f32
            }
        }
    )*};
}
integer_scalars!(i8, u8, i16, u16, i32, u32);

impl Scalar for f32 {
    fn raw(self) -> f64 {
        self.into()
    }

    #[inline(always)]
    fn real(self) -> f32 {
        self
    }
}

impl Scalar for f64 {
    fn raw(self) -> f64 {
        self
    }

    #[inline(always)]
    fn real(self) -> f32 {
        const NORMAL: std::ops::RangeInclusive<u64> =
            (f32::MIN_POSITIVE as f64).to_bits()..=(f32::MAX as f64).to_bits();
        let magnitude = self.abs().to_bits();
        let tame = NORMAL.contains(&magnitude) || magnitude == 0;
        (if tame { self } else { beyond_f32(self.to_bits()) }) as f32
    }
}

/// The zero, infinity or quiet NaN that a double outside the range of floats narrows to.
#[cold]
#[inline(never)]
fn beyond_f32(bits: u64) -> f64 {
    let limit = match bits << 1 >> 1 {
        magnitude if magnitude > f64::INFINITY.to_bits() => f64::NAN,
        magnitude if magnitude > 1f64.to_bits() => f64::INFINITY,
        _ => 0.0,
    };
    limit.copysign(f64::from_bits(bits))
}

impl Scalar for Fixed {
    const UNIT: f64 = FIXED_ONE;
    const SCALE: f64 = FIXED_ONE;

    fn raw(self) -> f64 {
        self.0.into()
    }
}

impl Scalar for Boolean {
    fn raw(self) -> f64 {
        u8::from(self.0 != 0).into()
    }
}

#[inline(always)]
fn complete<const N: usize>(given: [f32; N]) -> Vec4 {
    let at = |index: usize, missing| given.get(index).copied().unwrap_or(missing);
    Vec4::new(at(0, 0.0), at(1, 0.0), at(2, 0.0), at(3, 1.0))
}

/// One to four values, completed from (0, 0, 0, 1).
#[inline(always)]
pub fn values<T: Scalar, const N: usize>(given: [T; N]) -> Vec4 {
    complete(given.map(T::real))
}

/// Like [`values`], with integers mapped to [0, 1] or [-1, 1].
#[inline(always)]
pub fn normalized<T: Scalar, const N: usize>(given: [T; N]) -> Vec4 {
    complete(given.map(T::normalized))
}

/// Sixteen values in column-major order.
pub fn matrix<T: Scalar>(elements: [T; 16]) -> Mat4 {
    Mat4::from_cols_array(&elements.map(T::real))
}

/// Limits a value to [0, 1].
pub fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}
