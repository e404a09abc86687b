//! tilegl as a GLX vendor of libglvnd (its ABI 1.0).
//!
//! libGLX dispatches core GLX itself. For an extension's function it takes a stub from whichever vendor offers one
//! first, so that stub must serve the other vendors' screens as well.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_int, c_void};
use std::sync::atomic::{AtomicI32, Ordering};

use once_cell::sync::OnceCell;
use tilegl_host::c_entry;

use super::context_attributes::is_valid;
use super::enums::SCREEN;
use super::{Bool, Dpy};
use crate::window::abi::{AttributeList, Text, exports, proc_address, value_of};

/// An argument or a result. Every function in [`STUBS`] passes at most six, each in an integer register.
type Word = usize;
type Function = unsafe extern "C" fn(Word, Word, Word, Word, Word, Word) -> Word;
type Vendor = usize;

/// The functions of one kind of object's table in libGLX.
#[repr(C)]
#[derive(Clone, Copy)]
struct Mapping {
    add: unsafe extern "C" fn(Word, Word, Vendor) -> c_int,
    remove: unsafe extern "C" fn(Word, Word),
    vendor: unsafe extern "C" fn(Word, Word) -> Vendor,
}

/// `__GLXapiExports`
#[repr(C)]
#[derive(Clone, Copy)]
struct Glvnd {
    screen_vendor: unsafe extern "C" fn(Word, c_int) -> Vendor,
    current_vendor: unsafe extern "C" fn() -> Vendor,
    function: unsafe extern "C" fn(Vendor, c_int) -> Option<Function>,
    current_context: unsafe extern "C" fn() -> Word,
    contexts: Mapping,
    configs: Mapping,
    drawables: Mapping,
}

/// The start of `__GLXapiImports`. libGLX has zeroed the optional rest.
#[repr(C)]
struct Imports {
    is_screen_supported: Option<extern "C" fn(Dpy, c_int) -> Bool>,
    proc_address: Option<extern "C" fn(Text) -> *const c_void>,
    stub_address: Option<extern "C" fn(Text) -> Option<Function>>,
    set_stub_index: Option<extern "C" fn(Text, c_int)>,
}

/// How a stub finds the vendor to call: from the current context, or from the argument that follows the display.
enum DispatchBy {
    Current,
    Screen,
    Visual,
    Config,
    /// By the config. A context may be made without one, and then its attributes name the screen.
    ConfigOrScreen,
    Drawable,
}

/// What libGLX must be told after a call.
enum AfterCall {
    Nothing,
    AddContext,
    AddConfig,
    AddConfigs,
    AddDrawable,
    RemoveDrawable,
}

macro_rules! stubs {
    ($($index:literal $name:literal $by:ident $then:ident)*) => {
        [$(($name, DispatchBy::$by, AfterCall::$then, stub::<$index> as Function)),*]
    };
}

static STUBS: [(&CStr, DispatchBy, AfterCall, Function); 23] = stubs! {
    0 c"glXChooseFBConfigSGIX" Screen AddConfigs
    1 c"glXCopySubBufferMESA" Drawable Nothing
    2 c"glXCreateContextAttribsARB" ConfigOrScreen AddContext
    3 c"glXCreateContextWithConfigSGIX" Config AddContext
    4 c"glXCreateGLXPbufferSGIX" Config AddDrawable
    5 c"glXCreateGLXPixmapWithConfigSGIX" Config AddDrawable
    6 c"glXDestroyGLXPbufferSGIX" Drawable RemoveDrawable
    7 c"glXGetFBConfigAttribSGIX" Config Nothing
    8 c"glXGetFBConfigFromVisualSGIX" Visual AddConfig
    9 c"glXGetSelectedEventSGIX" Drawable Nothing
    10 c"glXGetSwapIntervalMESA" Current Nothing
    11 c"glXGetVisualFromFBConfigSGIX" Config Nothing
    12 c"glXQueryCurrentRendererIntegerMESA" Current Nothing
    13 c"glXQueryCurrentRendererStringMESA" Current Nothing
    14 c"glXQueryGLXPbufferSGIX" Drawable Nothing
    15 c"glXQueryRendererIntegerMESA" Screen Nothing
    16 c"glXQueryRendererStringMESA" Screen Nothing
    17 c"glXSelectEventSGIX" Drawable Nothing
    18 c"glXSwapIntervalEXT" Drawable Nothing
    19 c"glXSwapIntervalMESA" Current Nothing
    20 c"glXSwapIntervalSGI" Current Nothing
    21 c"glXBindTexImageEXT" Drawable Nothing
    22 c"glXReleaseTexImageEXT" Drawable Nothing
};

/// libGLX's number for each stub.
static INDICES: [AtomicI32; STUBS.len()] = [const { AtomicI32::new(-1) }; STUBS.len()];
static GLVND: OnceCell<Glvnd> = OnceCell::new();

c_entry!(
    unsafe extern "C" fn stub<const N: usize>(dpy: Word, object: Word, c: Word, d: Word, e: Word, f: Word) -> Word {
        let (Some(glvnd), (_, by, then, _)) = (GLVND.get(), &STUBS[N]) else { return 0 };
        // SAFETY: the table says what each function's arguments and result are, and the caller passed those.
        unsafe {
            let vendor = match by {
                DispatchBy::Current => (glvnd.current_vendor)(),
                DispatchBy::Screen => (glvnd.screen_vendor)(dpy, object as c_int),
                DispatchBy::Visual => {
                    (glvnd.screen_vendor)(dpy, (*(object as *const crate::window::x11::xlib::VisualInfo)).screen)
                }
                DispatchBy::ConfigOrScreen if object == 0 => {
                    let attributes =
                        std::mem::transmute::<Word, AttributeList>(e).valid_pairs(0, is_valid).unwrap_or_default();
                    (glvnd.screen_vendor)(dpy, value_of(&attributes, SCREEN).unwrap_or(0))
                }
                DispatchBy::Config | DispatchBy::ConfigOrScreen => (glvnd.configs.vendor)(dpy, object),
                DispatchBy::Drawable => (glvnd.drawables.vendor)(dpy, object),
            };
            let function = (vendor != 0).then(|| (glvnd.function)(vendor, INDICES[N].load(Ordering::Relaxed)));
            let Some(function) = function.flatten() else { return 0 };
            let result = function(dpy, object, c, d, e, f);
            let add = |mapping: Mapping, new: Word| _ = (mapping.add)(dpy, new, vendor);
            match then {
                AfterCall::RemoveDrawable => (glvnd.drawables.remove)(dpy, object),
                _ if result == 0 => {}
                AfterCall::Nothing => {}
                AfterCall::AddContext => add(glvnd.contexts, result),
                AfterCall::AddConfig => add(glvnd.configs, result),
                AfterCall::AddDrawable => add(glvnd.drawables, result),
                AfterCall::AddConfigs => {
                    let configs = std::slice::from_raw_parts(result as *const Word, *(d as *const c_int) as usize);
                    configs.iter().for_each(|&config| add(glvnd.configs, config));
                }
            }
            result
        }
    }
);

fn stub_number(name: Text) -> Option<usize> {
    STUBS.iter().position(|stub| Some(stub.0) == name.get())
}

c_entry!(
    extern "C" fn is_screen_supported(_: Dpy, _: c_int) -> Bool {
        1
    }

    extern "C" fn own_function(name: Text) -> *const c_void {
        proc_address(name)
    }

    extern "C" fn stub_address(name: Text) -> Option<Function> {
        stub_number(name).map(|number| STUBS[number].3)
    }

    extern "C" fn set_stub_index(name: Text, index: c_int) {
        stub_number(name).inspect(|&number| INDICES[number].store(index, Ordering::Relaxed));
    }
);

exports!(
    fn __glx_Main(version: u32, glvnd: &Glvnd, _vendor: Vendor, imports: &mut Imports) -> Bool {
        if version >> 16 != 1 {
            return 0;
        }
        GLVND.get_or_init(|| *glvnd);
        *imports = Imports {
            is_screen_supported: Some(is_screen_supported),
            proc_address: Some(own_function),
            stub_address: Some(stub_address),
            set_stub_index: Some(set_stub_index),
        };
        1
    }
);
