//! Tells what a native handle is before it is used. `eglGetDisplay` takes the display of any window system, and a
//! `wl_display*` that is handed to Xlib crashes the host.
#![allow(unsafe_code)]

use std::ffi::{c_int, c_void};
use std::io::Read;
use std::mem::MaybeUninit;
use std::os::fd::AsRawFd;

use bytemuck::Pod;

use crate::loader;

const X_PROTOCOL_VERSION: u16 = 11;

/// Reads a small value from any address, or returns `None` if that would fault.
pub fn read<T: Pod>(address: usize) -> Option<T> {
    let Ok((mut reader, writer)) = std::io::pipe() else {
        // SAFETY: with no descriptor to spare we cannot check, and rely on the caller to pass a handle that it may.
        return (address != 0).then(|| unsafe { (address as *const T).read_unaligned() });
    };
    // SAFETY: the kernel checks the address, and fails with EFAULT. The call is a bare one because sanitizers
    // intercept `write`, and would report a read past the end of an object that is smaller than `T`.
    let written = unsafe { libc::syscall(libc::SYS_write, writer.as_raw_fd(), address, size_of::<T>()) };
    let mut value = T::zeroed();
    (usize::try_from(written) == Ok(size_of::<T>()))
        .then(|| reader.read_exact(bytemuck::bytes_of_mut(&mut value)).ok())??;
    Some(value)
}

fn is_socket(descriptor: c_int) -> bool {
    let mut status = MaybeUninit::uninit();
    // SAFETY: `fstat` takes any number, and fills in `status` when it returns 0.
    unsafe {
        libc::fstat(descriptor, status.as_mut_ptr()) == 0
            && status.assume_init().st_mode & libc::S_IFMT == libc::S_IFSOCK
    }
}

/// Whether `address` is a `Display*`, by the fields that Xlib's public macros read.
pub fn is_xlib_display(address: usize) -> bool {
    // The descriptor follows two pointers. After it come a private word and the protocol's version.
    let fields = read::<[c_int; 4]>(address.wrapping_add(2 * size_of::<usize>()));
    fields.is_some_and(|[descriptor, _, major, minor]| {
        (major, minor) == (X_PROTOCOL_VERSION.into(), 0) && is_socket(descriptor)
    })
}

/// Whether `address` is an `xcb_connection_t*` that is connected.
pub fn is_xcb_connection(address: usize) -> bool {
    type Getter<R> = unsafe extern "C" fn(*const c_void) -> R;
    let check = || {
        // The two functions only load a field from the start of the structure, and this shows that they can.
        read::<[usize; 4]>(address)?;
        // SAFETY: these are the functions' types, and the memory that they read is mapped.
        let (setup, descriptor) = unsafe {
            let setup: Getter<usize> = loader::function(c"libxcb.so.1", c"xcb_get_setup")?;
            let descriptor: Getter<c_int> = loader::function(c"libxcb.so.1", c"xcb_get_file_descriptor")?;
            (setup(address as _), descriptor(address as _))
        };
        let [_status, major] = read::<[u16; 2]>(setup)?;
        Some(major == X_PROTOCOL_VERSION && is_socket(descriptor))
    };
    check().unwrap_or(false)
}

/// Whether `address` is a Wayland object of this interface. An object starts with a pointer to its interface, and
/// that with a pointer to its name.
fn is_wayland_object(address: usize, interface: &[u8; 11]) -> bool {
    read(address).and_then(read).and_then(read).as_ref() == Some(interface)
}

pub fn is_wayland_display(address: usize) -> bool {
    is_wayland_object(address, b"wl_display\0")
}

pub fn is_wayland_surface(address: usize) -> bool {
    is_wayland_object(address, b"wl_surface\0")
}
