//! From the C type of an argument to the type that its handler takes, and from a handler's result to a `Result`.

use crate::gl::prelude::*;

pub trait Convert<T> {
    fn convert(self) -> Result<T>;
}

impl<T> Convert<T> for T {
    #[inline(always)]
    fn convert(self) -> Result<T> {
        Ok(self)
    }
}

/// An argument that was read and checked ahead, and whose error belongs to the time when the command runs.
impl<T> Convert<T> for Result<T> {
    fn convert(self) -> Result<T> {
        self
    }
}

macro_rules! conversions {
    ($($($from:ty),* => $to:ty: |$value:ident| $body:expr;)*) => {$(
        conversions!(@each $($from),* => $to: |$value| $body);
    )*};
    (@each $($from:ty),* => $to:ty: |$value:ident| $body:expr) => {$(
        impl Convert<$to> for $from {
            #[inline(always)]
            fn convert(self) -> Result<$to> {
                let $value = self;
                $body
            }
        }
    )*};
}

conversions! {
    i32, isize => usize: |size| usize::try_from(size).map_err(|_| gl_error!(INVALID_VALUE, "{size} is negative"));
    u32 => usize: |index| Ok(index as usize);
    i32 => u32: |bits| Ok(bits as u32);
    u32 => i32: |bits| Ok(bits as i32);
    Boolean => bool: |flag| Ok(flag.0 != 0);
    i16, i32, f64, Fixed => f32: |number| Ok(number.real());
    f32, Fixed => f64: |number| Ok(number.real().into());
}

/// A Rust enum whose variants stand for GL enums.
pub trait GlEnum: Copy {
    fn from_gl(value: u32) -> Option<Self>;
    fn to_gl(self) -> u32;
}

impl<T: GlEnum> Convert<T> for u32 {
    #[inline]
    fn convert(self) -> Result<T> {
        T::from_gl(self).ok_or_else(|| invalid_enum(self))
    }
}

/// Pairs the variants of an enum with GL enums. With `enum` in front it also declares the type.
macro_rules! gl_enum {
    ($(#[$doc:meta])* enum $name:ident: $($variant:ident = $value:ident),* $(,)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum $name { $($variant),* }
        gl_enum!($name: $($variant = $value),*);
    };
    ($name:ty: $($variant:ident = $value:ident),* $(,)?) => {
        impl GlEnum for $name {
            #[inline]
            fn from_gl(value: u32) -> Option<Self> {
                match value {
                    $($crate::gl::enums::$value => Some(Self::$variant),)*
                    _ => None,
                }
            }

            fn to_gl(self) -> u32 {
                match self {
                    $(Self::$variant => $crate::gl::enums::$value,)*
                }
            }
        }
    };
}
pub(crate) use gl_enum;

/// The index of `value` in the run of `count` enums that starts at `first`.
#[inline]
pub fn enum_index(value: u32, first: u32, count: usize) -> Result<usize> {
    Some(value.wrapping_sub(first) as usize).filter(|&index| index < count).ok_or_else(|| invalid_enum(value))
}

/// Lets a handler that cannot fail return its value as it is.
pub trait Outcome<T> {
    fn outcome(self) -> Result<T>;
}

impl<T> Outcome<T> for Result<T> {
    #[inline(always)]
    fn outcome(self) -> Self {
        self
    }
}

macro_rules! plain_outcomes {
    ($($type:ty),*) => {$(
        impl Outcome<$type> for $type {
            #[inline(always)]
            fn outcome(self) -> Result<Self> {
                Ok(self)
            }
        }
    )*};
}
plain_outcomes!((), bool, u32, i32);

impl<T: GlEnum> Convert<Option<T>> for Option<u32> {
    fn convert(self) -> Result<Option<T>> {
        self.map(Convert::convert).transpose()
    }
}
