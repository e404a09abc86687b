//! How the arguments of a command get into a display list. A bare pointer cannot, which the compiler enforces.

use crate::gl::prelude::*;

pub trait Keep: Clone + Send + Sync + 'static {
    /// A value that no longer depends on the program's memory or on client state.
    fn keep(self, _: &Context) -> Result<Self> {
        Ok(self)
    }

    /// Commands on proxy targets run at once, and are never compiled.
    fn is_proxy(&self) -> bool {
        false
    }
}

macro_rules! plain {
    ($($type:ty),*) => { $(impl Keep for $type {})* };
}
plain!((), bool, u8, i16, u16, i32, u32, f32, f64, Fixed, Boolean, Params, Option<u32>, glam::Vec4, glam::Mat4);
plain!(usize, Option<usize>, ObjectRef);

impl<T: Keep, const N: usize> Keep for [T; N] {}

impl<T: Clone + Send + Sync + 'static> Keep for Result<T> {}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[allow(non_snake_case)]
        impl<$first: Keep, $($rest: Keep),*> Keep for ($first, $($rest),*) {
            fn keep(self, gl: &Context) -> Result<Self> {
                let ($first, $($rest),*) = self;
                Ok(($first.keep(gl)?, $($rest.keep(gl)?),*))
            }

            fn is_proxy(&self) -> bool {
                self.0.is_proxy()
            }
        }
        tuples!($($rest)*);
    };
}
tuples!(A B C D E F G H);

/// A target that may be a proxy. It must be a command's first argument.
#[derive(Clone, Copy)]
pub struct Proxyable(pub u32);

impl Keep for Proxyable {
    fn is_proxy(&self) -> bool {
        let tables = PROXY_COLOR_TABLE..=PROXY_POST_COLOR_MATRIX_COLOR_TABLE;
        tables.contains(&self.0) || crate::gl::texture::proxied(self.0).is_some() || self.0 == PROXY_HISTOGRAM
    }
}

impl Convert<u32> for Proxyable {
    fn convert(self) -> Result<u32> {
        Ok(self.0)
    }
}
