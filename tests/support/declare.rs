//! C declarations that find their functions at the first call.

/// Declares functions of the library, as an `extern` block would: `c_functions! { fn glClear(mask: u32); }`.
#[macro_export]
macro_rules! c_functions {
    ($(fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)?;)*) => {$(
        /// # Safety
        /// As for the C function.
        #[allow(non_snake_case, clippy::too_many_arguments)]
        pub unsafe fn $name($($argument: $type),*) $(-> $result)? {
            type Function = unsafe extern "C" fn($($type),*) $(-> $result)?;
            static FUNCTION: std::sync::OnceLock<Function> = std::sync::OnceLock::new();
            // SAFETY: the declaration gives the function's type, and the caller keeps its contract.
            unsafe { FUNCTION.get_or_init(|| $crate::support::library::function(stringify!($name)))($($argument),*) }
        }
    )*};
}
