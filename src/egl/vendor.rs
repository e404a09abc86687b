//! tilegl as an EGL vendor of libglvnd (its ABI 0.2).
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::{AtomicI32, Ordering};

use once_cell::sync::OnceCell;

use super::enums::*;
use super::{Boolean, Dpy, display, thread};
use crate::window::abi::{AttributeList, Text, exports, guard, proc_address};

type Vendor = usize;
type DeviceQuery = unsafe extern "C" fn(usize, i32, usize) -> usize;

/// `__EGLapiExports`, as far as it is used.
#[repr(C)]
#[derive(Clone, Copy)]
struct Glvnd {
    begin_call: unsafe extern "C" fn(),
    bound_api: unsafe extern "C" fn() -> i32,
    current_objects: [usize; 4],
    function: unsafe extern "C" fn(Vendor, c_int) -> Option<DeviceQuery>,
    set_error: unsafe extern "C" fn(i32),
    set_last_vendor: unsafe extern "C" fn(Vendor) -> Boolean,
    display_vendor: usize,
    device_vendor: unsafe extern "C" fn(usize) -> Vendor,
}

/// The start of `__EGLapiImports`. libEGL has zeroed the optional rest.
#[repr(C)]
struct Imports {
    display: Option<extern "C" fn(i32, *mut c_void, AttributeList<isize>) -> Dpy>,
    supports_api: Option<extern "C" fn(i32) -> Boolean>,
    vendor_string: Option<extern "C" fn(c_int) -> *const c_char>,
    proc_address: Option<extern "C" fn(Text) -> *const c_void>,
    stub_address: Option<extern "C" fn(Text) -> Option<DeviceQuery>>,
    set_stub_index: Option<extern "C" fn(Text, c_int)>,
}

/// The functions that libEGL leaves to its vendors to dispatch. A stub serves every vendor's devices.
static STUBS: [(&CStr, DeviceQuery); 2] =
    [(c"eglQueryDeviceAttribEXT", stub::<0>), (c"eglQueryDeviceStringEXT", stub::<1>)];
static INDICES: [AtomicI32; 2] = [const { AtomicI32::new(-1) }; 2];
static GLVND: OnceCell<Glvnd> = OnceCell::new();

/// Under libEGL, the API that it has bound for this thread.
pub fn bound_api() -> Option<i32> {
    // SAFETY: the function has no preconditions.
    GLVND.get().map(|glvnd| unsafe { (glvnd.bound_api)() })
}

unsafe extern "C" fn stub<const N: usize>(device: usize, name: i32, value: usize) -> usize {
    let Some(glvnd) = GLVND.get() else { return 0 };
    // SAFETY: this is the sequence that libEGL's ABI prescribes, and the arguments go on as they came.
    unsafe {
        (glvnd.begin_call)();
        let vendor = (glvnd.device_vendor)(device);
        let function = (vendor != 0).then(|| (glvnd.function)(vendor, INDICES[N].load(Ordering::Relaxed)));
        let Some(function) = function.flatten() else {
            (glvnd.set_error)(BAD_DEVICE_EXT);
            return 0;
        };
        (glvnd.set_last_vendor)(vendor);
        function(device, name, value)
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

extern "C" fn stub_address(name: Text) -> Option<DeviceQuery> {
    STUBS.iter().find(|stub| Some(stub.0) == name.get()).map(|stub| stub.1)
}

extern "C" fn set_stub_index(name: Text, index: c_int) {
    let number = STUBS.iter().position(|stub| Some(stub.0) == name.get());
    number.inspect(|&number| INDICES[number].store(index, Ordering::Relaxed));
}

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
