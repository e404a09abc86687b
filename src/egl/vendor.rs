//! tilegl as an EGL vendor of libglvnd (its ABI 0.2).
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::{AtomicI32, Ordering};

use once_cell::sync::OnceCell;
use tilegl_host::c_entry;

use super::enums::*;
use super::{Boolean, Dpy, display, thread};
use crate::window::abi::{AttributeList, Text, exports, guard, proc_address};

type Vendor = usize;
/// Stands for any function of at most five integers and pointers, whose first is a device or a display.
type Function = unsafe extern "C" fn(usize, usize, usize, usize, usize) -> usize;

/// `__EGLapiExports`, as far as it is used.
#[repr(C)]
#[derive(Clone, Copy)]
struct Glvnd {
    begin_call: unsafe extern "C" fn(),
    bound_api: unsafe extern "C" fn() -> i32,
    current_objects: [usize; 4],
    function: unsafe extern "C" fn(Vendor, c_int) -> Option<Function>,
    set_error: unsafe extern "C" fn(i32),
    set_last_vendor: unsafe extern "C" fn(Vendor) -> Boolean,
    display_vendor: unsafe extern "C" fn(usize) -> Vendor,
    device_vendor: unsafe extern "C" fn(usize) -> Vendor,
}

/// The start of `__EGLapiImports`. libEGL has zeroed the optional rest.
#[repr(C)]
struct Imports {
    display: Option<extern "C" fn(i32, *mut c_void, AttributeList<isize>) -> Dpy>,
    supports_api: Option<extern "C" fn(i32) -> Boolean>,
    vendor_string: Option<extern "C" fn(c_int) -> *const c_char>,
    proc_address: Option<extern "C" fn(Text) -> *const c_void>,
    stub_address: Option<extern "C" fn(Text) -> Option<Function>>,
    set_stub_index: Option<extern "C" fn(Text, c_int)>,
}

/// The functions that libEGL leaves to its vendors to dispatch. A stub serves every vendor's devices and displays.
static STUBS: [(&CStr, Function); 10] = [
    (c"eglQueryDeviceAttribEXT", stub::<0>),
    (c"eglQueryDeviceStringEXT", stub::<1>),
    (c"eglCreateSyncKHR", stub::<2>),
    (c"eglDestroySyncKHR", stub::<3>),
    (c"eglClientWaitSyncKHR", stub::<4>),
    (c"eglWaitSyncKHR", stub::<5>),
    (c"eglGetSyncAttribKHR", stub::<6>),
    (c"eglSwapBuffersWithDamageKHR", stub::<7>),
    (c"eglCreateImageKHR", stub::<8>),
    (c"eglDestroyImageKHR", stub::<9>),
];
/// This many of the stubs, from the first on, take a device. The others take a display.
const DEVICE_STUBS: usize = 2;
static INDICES: [AtomicI32; STUBS.len()] = [const { AtomicI32::new(-1) }; _];
static GLVND: OnceCell<Glvnd> = OnceCell::new();

/// Under libEGL, the API that it has bound for this thread.
pub fn bound_api() -> Option<i32> {
    // SAFETY: the function has no preconditions.
    GLVND.get().map(|glvnd| unsafe { (glvnd.bound_api)() })
}

c_entry!(
    unsafe extern "C" fn stub<const N: usize>(handle: usize, a: usize, b: usize, c: usize, d: usize) -> usize {
        let Some(glvnd) = GLVND.get() else { return 0 };
        let (vendor_of, unknown) =
            if N < DEVICE_STUBS { (glvnd.device_vendor, BAD_DEVICE_EXT) } else { (glvnd.display_vendor, BAD_DISPLAY) };
        // SAFETY: this is the sequence that libEGL's ABI prescribes, and the arguments go on as they came.
        unsafe {
            (glvnd.begin_call)();
            let vendor = vendor_of(handle);
            let function = (vendor != 0).then(|| (glvnd.function)(vendor, INDICES[N].load(Ordering::Relaxed)));
            let Some(function) = function.flatten() else {
                (glvnd.set_error)(unknown);
                return 0;
            };
            (glvnd.set_last_vendor)(vendor);
            function(handle, a, b, c, d)
        }
    }

    extern "C" fn platform_display(platform: i32, native: *mut c_void, attributes: AttributeList<isize>) -> Dpy {
        guard(|| thread::run(|| display::get(platform, native, &attributes.pairs(NONE))))
    }

    extern "C" fn supports_api(api: i32) -> Boolean {
        thread::is_offered(api).into()
    }

    extern "C" fn vendor_string(name: c_int) -> *const c_char {
        const PLATFORM_EXTENSIONS: c_int = 0;
        if name == PLATFORM_EXTENSIONS { display::PLATFORM_EXTENSIONS.as_ptr() } else { std::ptr::null() }
    }

    extern "C" fn own_function(name: Text) -> *const c_void {
        proc_address(name)
    }

    extern "C" fn stub_address(name: Text) -> Option<Function> {
        STUBS.iter().find(|stub| Some(stub.0) == name.get()).map(|stub| stub.1)
    }

    extern "C" fn set_stub_index(name: Text, index: c_int) {
        let number = STUBS.iter().position(|stub| Some(stub.0) == name.get());
        number.inspect(|&number| INDICES[number].store(index, Ordering::Relaxed));
    }
);

exports!(
    fn __egl_Main(version: u32, glvnd: &Glvnd, _vendor: Vendor, imports: &mut Imports) -> Boolean {
        if version >> 16 != 0 {
            return 0;
        }
        GLVND.get_or_init(|| *glvnd);
        *imports = Imports {
            display: Some(platform_display),
            supports_api: Some(supports_api),
            vendor_string: Some(vendor_string),
            proc_address: Some(own_function),
            stub_address: Some(stub_address),
            set_stub_index: Some(set_stub_index),
        };
        1
    }
);
