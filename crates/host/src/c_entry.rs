//! Functions that the host program calls, whatever the alignment of its stack.
//!
//! Compiled code assumes a stack that is aligned to 16 bytes, and its vector moves fault on any other. The ABI of 32-bit
//! x86 once promised only 4, and programs from that time still call us so. The small libraries include this file too.

/// Defines functions that the host calls: exports and callbacks. Their arguments and results are scalars.
#[cfg(not(target_arch = "x86"))]
#[macro_export]
macro_rules! c_entry {
    ($($function:item)*) => { $($function)* };
}

/// Defines functions that the host calls: exports and callbacks. Their arguments and results are scalars.
///
/// Each is a stub, whose body is `NAME::body`. If the stack is aligned, the stub jumps there. Otherwise it calls the body
/// with an aligned copy of the arguments, which this ABI passes on the stack.
#[cfg(target_arch = "x86")]
#[macro_export]
macro_rules! c_entry {
    ($(
        $(#[$($attribute:tt)*])*
        $visibility:vis $(unsafe $(@$unsafe:tt)?)? extern "C" fn $name:ident $(<const $constant:ident: usize>)?
        ($($argument:tt: $type:ty),* $(,)?) $(-> $result:ty)? $body:block
    )*) => {$(
        $(#[$($attribute)*])*
        #[allow(unsafe_code)]
        #[unsafe(naked)]
        $visibility $(unsafe $(@$unsafe)?)? extern "C" fn $name $(<const $constant: usize>)? ($(_: $type),*) $(-> $result)? {
            ::core::arch::naked_asm!(
                ".cfi_startproc",
                "lea eax, [esp + 4]",
                "test al, 15",
                "jz {body}",
                "push ebp",
                ".cfi_def_cfa_offset 8",
                ".cfi_offset ebp, -8",
                "mov ebp, esp",
                ".cfi_def_cfa_register ebp",
                "and esp, -16",
                "sub esp, (-4 * {words}) & 15",
                // Each push moves the next lower word of the arguments.
                "lea eax, [eax + 4 * {words}]",
                ".rept {words}",
                "sub eax, 4",
                "push dword ptr [eax]",
                ".endr",
                "call {body}",
                "leave",
                ".cfi_def_cfa esp, 4",
                "ret",
                ".cfi_endproc",
                words = const 0usize $(+ size_of::<$type>().div_ceil(4))*,
                body = sym $name::body $(::<$constant>)?,
            )
        }

        #[allow(non_camel_case_types)]
        enum $name {}

        #[allow(unsafe_code, private_interfaces)]
        impl $name {
            $(unsafe $(@$unsafe)?)? extern "C" fn body $(<const $constant: usize>)? ($($argument: $type),*) $(-> $result)? $body
        }
    )*};
}
