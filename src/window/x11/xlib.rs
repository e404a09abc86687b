//! The little of Xlib that GLX needs, found at run time, and the layouts of its structures.
#![allow(unsafe_code)]

use std::ffi::{CStr, CString, c_char, c_int, c_long, c_uint, c_ulong, c_void};
use std::ptr::{NonNull, null_mut};

use once_cell::sync::Lazy;

use crate::loader;
use crate::window::abi::Out;

/// An X resource id, as Xlib passes it.
pub type Xid = c_ulong;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct VisualInfo {
    pub visual: *mut c_void,
    pub visual_id: Xid,
    pub screen: c_int,
    pub depth: c_int,
    pub class: c_int,
    pub masks: [c_ulong; 3],
    pub colormap_size: c_int,
    pub bits_per_rgb: c_int,
}

#[repr(C)]
struct ExtensionCodes {
    extension: c_int,
    major_opcode: c_int,
    first_event: c_int,
    first_error: c_int,
}

/// An error as it comes over the wire.
#[repr(C)]
#[derive(Default)]
struct WireError {
    kind: u8,
    code: u8,
    sequence: u16,
    resource: u32,
    minor_opcode: u16,
    major_opcode: u8,
    padding: [u8; 21],
}

type CloseHook = extern "C" fn(Display, *mut c_void) -> c_int;

/// It takes an error code, and a buffer and its size for the text. Xlib ignores the result.
type ErrorTextHook = extern "C" fn(Display, c_int, *mut c_void, Out<u8>, c_int) -> *mut c_char;

macro_rules! functions {
    ($($library:literal $symbol:literal $field:ident: fn($($argument:ty),*) -> $result:ty;)*) => {
        struct Functions {
            $($field: unsafe extern "C" fn($($argument),*) -> $result,)*
        }

        static FUNCTIONS: Lazy<Option<Functions>> = Lazy::new(|| {
            // SAFETY: each row gives the type that Xlib's headers declare.
            unsafe { Some(Functions { $($field: loader::function($library, $symbol)?,)* }) }
        });
    };
}

functions! {
    c"libX11-xcb.so.1" c"XGetXCBConnection" xcb_connection: fn(Display) -> *mut c_void;
    c"libX11.so.6" c"XOpenDisplay" open: fn(*const c_char) -> Option<Display>;
    c"libX11.so.6" c"XDisplayString" name: fn(Display) -> *const c_char;
    c"libX11.so.6" c"XDefaultScreen" default_screen: fn(Display) -> c_int;
    c"libX11.so.6" c"XGetVisualInfo" visual_info: fn(Display, c_long, *mut VisualInfo, *mut c_int) -> *mut VisualInfo;
    c"libX11.so.6" c"XAddExtension" add_extension: fn(Display) -> *mut ExtensionCodes;
    c"libX11.so.6" c"XInitExtension" init_extension: fn(Display, *const c_char) -> *mut ExtensionCodes;
    c"libX11.so.6" c"XESetErrorString" set_error_text_hook: fn(Display, c_int, ErrorTextHook) -> *mut c_void;
    c"libX11.so.6" c"XESetCloseDisplay" set_close_hook: fn(Display, c_int, CloseHook) -> *mut c_void;
    c"libX11.so.6" c"XLastKnownRequestProcessed" last_request: fn(Display) -> c_ulong;
    c"libX11.so.6" c"XNextRequest" next_request: fn(Display) -> c_ulong;
    c"libX11.so.6" c"XSync" sync: fn(Display, c_uint) -> c_int;
    c"libX11.so.6" c"_XError" error: fn(Display, *mut WireError) -> c_int;
}

/// The start of Xlib's `struct _XDisplay`, as far as the fields that its `LockDisplay` macro reads.
#[repr(C)]
struct DisplayFields {
    before: [u8; if cfg!(target_pointer_width = "64") { 0x968 } else { 0x4d0 }],
    locking: *const [unsafe extern "C" fn(Display); 2],
}

/// A `Display*` that the program passed in. Whoever makes one vouches that it is open.
#[repr(transparent)]
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Display(NonNull<c_void>);

// SAFETY: only the address is shared. Its methods are called where the program has just passed it in.
unsafe impl Send for Display {}
// SAFETY: as for `Send`.
unsafe impl Sync for Display {}

impl Display {
    /// Opens the display that `DISPLAY` names.
    pub fn open_default() -> Option<Self> {
        // SAFETY: a null name is allowed.
        unsafe { (FUNCTIONS.as_ref()?.open)(null_mut()) }
    }

    /// # Safety
    /// `pointer` must be null or an open `Display*`.
    pub unsafe fn from_raw(pointer: *mut c_void) -> Option<Self> {
        NonNull::new(pointer).map(Self)
    }

    pub fn address(self) -> usize {
        self.0.addr().get()
    }

    pub fn xcb_connection(self) -> Option<NonNull<c_void>> {
        // SAFETY: the display is open.
        NonNull::new(unsafe { (FUNCTIONS.as_ref()?.xcb_connection)(self) })
    }

    /// The name under which another connection reaches the same server.
    pub fn name(self) -> Option<CString> {
        // SAFETY: the display is open, and its name is a C string.
        Some(unsafe { CStr::from_ptr((FUNCTIONS.as_ref()?.name)(self)) }.to_owned())
    }

    pub fn default_screen(self) -> usize {
        // SAFETY: the display is open.
        FUNCTIONS.as_ref().map_or(0, |xlib| unsafe { (xlib.default_screen)(self) } as usize)
    }

    /// The serial number that the program's next request will have.
    pub fn next_request(self) -> usize {
        // SAFETY: the display is open.
        FUNCTIONS.as_ref().map_or(0, |xlib| unsafe { (xlib.next_request)(self) } as usize)
    }

    /// A description of the visual, for the program to `XFree`; null if there is no such visual.
    pub fn visual_info(self, visual: u32) -> *mut VisualInfo {
        const BY_ID: c_long = 1;
        let Some(xlib) = FUNCTIONS.as_ref() else { return null_mut() };
        // SAFETY: the structure is valid when zeroed, and the display is open.
        unsafe {
            let mut template = VisualInfo { visual_id: visual.into(), ..std::mem::zeroed() };
            (xlib.visual_info)(self, BY_ID, &mut template, &mut 0)
        }
    }

    /// Has `XCloseDisplay` call `hook`, while the connection still works.
    pub fn on_close(self, hook: CloseHook) {
        let Some(xlib) = FUNCTIONS.as_ref() else { return };
        // SAFETY: the display is open, and the codes are null or live as long as it does.
        unsafe {
            if let Some(codes) = (xlib.add_extension)(self).as_ref() {
                (xlib.set_close_hook)(self, codes.extension, hook);
            }
        }
    }

    /// Has Xlib ask `hook` for the text of errors. If the server has `extension`, Xlib then names its requests too.
    pub fn name_errors(self, extension: &CStr, hook: ErrorTextHook) {
        let Some(xlib) = FUNCTIONS.as_ref() else { return };
        // SAFETY: the display is open, and the codes are null or live as long as it does.
        unsafe {
            let of_server = (xlib.init_extension)(self, extension.as_ptr()).as_ref();
            if let Some(codes) = of_server.or_else(|| (xlib.add_extension)(self).as_ref()) {
                (xlib.set_error_text_hook)(self, codes.extension, hook);
            }
        }
    }

    /// Calls the program's error handler, as if the server had refused a request.
    pub fn raise(self, code: u8, major_opcode: u8, minor_opcode: u16) {
        let Some(xlib) = FUNCTIONS.as_ref() else { return };
        // SAFETY: the display is open. `_XError` expects it to be locked, and the place of the two locking functions
        // is part of Xlib's ABI, since every extension library compiles `LockDisplay` in.
        unsafe {
            // Earlier requests' errors come first, and a handler that traps by serial number sees a fresh one.
            (xlib.sync)(self, 0);
            let sequence = (xlib.last_request)(self) as u16;
            let mut error = WireError { code, sequence, minor_opcode, major_opcode, ..Default::default() };
            let locking = self.0.cast::<DisplayFields>().as_ref().locking.as_ref();
            locking.inspect(|[lock, _]| lock(self));
            (xlib.error)(self, &mut error);
            locking.inspect(|[_, unlock]| unlock(self));
        }
    }
}
