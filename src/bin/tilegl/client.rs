//! The library as the command sees it: loaded at run time and called through its C ABI, like any program's GL.
#![allow(unsafe_code, non_snake_case)]

use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::{null, null_mut};

use anyhow::{Result, ensure};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, CreateWindowAux, EventMask, WindowClass};
use x11rb::rust_connection::RustConnection;

use crate::libdir;

#[allow(dead_code, non_upper_case_globals)]
pub mod gl {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
}

#[allow(dead_code)]
mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl_enums.rs"));
}

type Object = *mut c_void;

/// A function is `safe` if no values of its arguments can make it touch memory that is not its own.
macro_rules! functions {
    (safe { $($safe:ident($($argument:ident: $type:ty),*);)* } unsafe { $($raw:ident: $raw_type:ty;)* }) => {
        pub struct Gl {
            $($safe: extern "C" fn($($type),*),)*
            $($raw: $raw_type,)*
        }

        impl Gl {
            pub fn load() -> Result<Self> {
                let library = open()?;
                // SAFETY: each type is the one in the function's C declaration.
                unsafe {
                    Ok(Self { $($safe: find(library, stringify!($safe))?,)* $($raw: find(library, stringify!($raw))?,)* })
                }
            }

            $(pub fn $safe(&self, $($argument: $type),*) {
                (self.$safe)($($argument),*)
            })*
        }
    };
}

functions! {
    safe {
        glBegin(mode: u32);
        glBindTexture(target: u32, name: u32);
        glCallList(list: u32);
        glClear(mask: u32);
        glClearColor(red: f32, green: f32, blue: f32, alpha: f32);
        glColor3f(red: f32, green: f32, blue: f32);
        glEnable(capability: u32);
        glEnd();
        glEndList();
        glFinish();
        glFogf(name: u32, value: f32);
        glFogfv(name: u32, values: &[f32; 4]);
        glFrustum(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
        glLightModeli(name: u32, value: u32);
        glLightfv(light: u32, name: u32, values: &[f32; 4]);
        glLoadIdentity();
        glMaterialf(face: u32, name: u32, value: f32);
        glMaterialfv(face: u32, name: u32, values: &[f32; 4]);
        glMatrixMode(mode: u32);
        glNewList(list: u32, mode: u32);
        glNormal3fv(normal: &[f32; 3]);
        glPopMatrix();
        glPushMatrix();
        glRotatef(degrees: f32, x: f32, y: f32, z: f32);
        glTexCoord2f(s: f32, t: f32);
        glTexParameteri(target: u32, name: u32, value: u32);
        glTranslatef(x: f32, y: f32, z: f32);
        glVertex3fv(position: &[f32; 3]);
        glViewport(x: i32, y: i32, width: i32, height: i32);
    }
    unsafe {
        tileglGetBackend: extern "C" fn() -> *const c_char;
        tileglGetThreadCount: extern "C" fn() -> i32;
        tileglUsesSharedMemory: extern "C" fn() -> i32;
        glGetString: unsafe extern "C" fn(u32) -> *const c_char;
        glReadPixels: unsafe extern "C" fn(i32, i32, i32, i32, u32, u32, *mut [u8; 4]);
        glTexImage2D: unsafe extern "C" fn(u32, i32, u32, i32, i32, i32, u32, u32, *const u32);
        eglBindAPI: unsafe extern "C" fn(i32) -> u32;
        eglChooseConfig: unsafe extern "C" fn(Object, *const i32, &mut Object, i32, &mut i32) -> u32;
        eglCreateContext: unsafe extern "C" fn(Object, Object, Object, *const i32) -> Object;
        eglCreatePbufferSurface: unsafe extern "C" fn(Object, Object, *const i32) -> Object;
        eglCreateWindowSurface: unsafe extern "C" fn(Object, Object, std::ffi::c_ulong, *const i32) -> Object;
        eglGetError: unsafe extern "C" fn() -> i32;
        eglGetPlatformDisplay: unsafe extern "C" fn(i32, Object, *const isize) -> Object;
        eglInitialize: unsafe extern "C" fn(Object, *mut i32, *mut i32) -> u32;
        eglMakeCurrent: unsafe extern "C" fn(Object, Object, Object, Object) -> u32;
        eglSwapBuffers: unsafe extern "C" fn(Object, Object) -> u32;
        eglSwapInterval: unsafe extern "C" fn(Object, i32) -> u32;
    }
}

fn open() -> Result<Object> {
    let path = CString::new(libdir::find()?.join("libGL.so.1").into_os_string().into_encoded_bytes())?;
    // SAFETY: the path is a C string.
    let library = unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW) };
    ensure!(!library.is_null(), "cannot load {path:?}");
    Ok(library)
}

/// # Safety
/// `F` must be the function's pointer type.
unsafe fn find<F>(library: Object, name: &str) -> Result<F> {
    // SAFETY: the library is open, and the name is a C string.
    let address = unsafe { libc::dlsym(library, CString::new(name)?.as_ptr()) };
    ensure!(!address.is_null(), "the library lacks {name}");
    // SAFETY: the caller vouches for the type.
    Ok(unsafe { std::mem::transmute_copy(&address) })
}

impl Gl {
    pub fn string(&self, name: u32) -> String {
        // SAFETY: the result is a C string, or null if there is no context.
        let name = unsafe { (self.glGetString)(name).as_ref().map(|name| CStr::from_ptr(name)) };
        name.unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn backend(&self) -> String {
        // SAFETY: the result is a C string.
        unsafe { CStr::from_ptr((self.tileglGetBackend)()) }.to_string_lossy().into_owned()
    }

    pub fn thread_count(&self) -> i32 {
        (self.tileglGetThreadCount)()
    }

    pub fn uses_shared_memory(&self) -> bool {
        (self.tileglUsesSharedMemory)() != 0
    }

    /// Whether EGL can use the compositor that the environment names.
    pub fn reaches_wayland(&self) -> bool {
        // SAFETY: all the pointers may be null.
        unsafe {
            let display = (self.eglGetPlatformDisplay)(egl::PLATFORM_WAYLAND_KHR, null_mut(), null());
            (self.eglInitialize)(display, null_mut(), null_mut()) != 0
        }
    }

    /// Loads a square image of `0xAARRGGBB` texels into the bound texture.
    pub fn load_texture(&self, texels: &[u32]) {
        let side = texels.len().isqrt() as i32;
        // SAFETY: there are at least side * side texels.
        unsafe {
            (self.glTexImage2D)(gl::TEXTURE_2D, 0, gl::RGB, side, side, 0, gl::BGRA, gl::UNSIGNED_BYTE, texels.as_ptr())
        }
    }

    pub fn read_rgb_top_down(&self, [width, height]: [u16; 2]) -> Vec<u8> {
        let mut pixels = vec![[0; 4]; usize::from(width) * usize::from(height)];
        // SAFETY: the buffer holds that many pixels.
        unsafe {
            (self.glReadPixels)(0, 0, width.into(), height.into(), gl::RGBA, gl::UNSIGNED_BYTE, pixels.as_mut_ptr())
        };
        pixels.chunks(width.into()).rev().flatten().flat_map(|&[red, green, blue, _]| [red, green, blue]).collect()
    }
}

/// A window that is not mapped yet, and that reports its size and key presses.
pub fn create_window(connection: &RustConnection, screen: usize, [width, height]: [u16; 2]) -> Result<u32> {
    let (window, root) = (connection.generate_id()?, connection.setup().roots[screen].root);
    let events = CreateWindowAux::new().event_mask(EventMask::STRUCTURE_NOTIFY | EventMask::KEY_PRESS);
    connection
        .create_window(0, window, root, 0, 0, width, height, 0, WindowClass::INPUT_OUTPUT, 0, &events)?
        .check()?;
    Ok(window)
}

/// A multisampled EGL surface, with a context current on it.
pub struct Canvas<'a> {
    gl: &'a Gl,
    display: Object,
    surface: Object,
}

impl<'a> Canvas<'a> {
    pub fn on_window(gl: &'a Gl, window: u32) -> Result<Self> {
        // SAFETY: the attribute list may be null.
        let create = |display, config| unsafe { (gl.eglCreateWindowSurface)(display, config, window.into(), null()) };
        Self::new(gl, egl::PLATFORM_X11_KHR, create)
    }

    pub fn offscreen(gl: &'a Gl, [width, height]: [u16; 2]) -> Result<Self> {
        let size = [egl::WIDTH, width.into(), egl::HEIGHT, height.into(), egl::NONE];
        // SAFETY: the attribute list is terminated.
        let create = |display, config| unsafe { (gl.eglCreatePbufferSurface)(display, config, size.as_ptr()) };
        Self::new(gl, egl::PLATFORM_SURFACELESS_MESA, create)
    }

    fn new(gl: &'a Gl, platform: i32, create_surface: impl Fn(Object, Object) -> Object) -> Result<Self> {
        let attributes = [egl::SURFACE_TYPE, egl::PBUFFER_BIT, egl::DEPTH_SIZE, 16, egl::SAMPLES, 4, egl::NONE];
        let mut config = null_mut();
        // SAFETY: every list is terminated or null, and EGL checks its handles, so one failure fails the rest.
        unsafe {
            let display = (gl.eglGetPlatformDisplay)(platform, null_mut(), null());
            (gl.eglInitialize)(display, null_mut(), null_mut());
            (gl.eglBindAPI)(egl::OPENGL_API);
            (gl.eglChooseConfig)(display, attributes.as_ptr(), &mut config, 1, &mut 0);
            let (surface, context) =
                (create_surface(display, config), (gl.eglCreateContext)(display, config, null_mut(), null()));
            let is_current = !surface.is_null() && (gl.eglMakeCurrent)(display, surface, surface, context) != 0;
            ensure!(is_current, "cannot make a context: EGL error {:#x}", (gl.eglGetError)());
            (gl.eglSwapInterval)(display, 1);
            Ok(Self { gl, display, surface })
        }
    }

    pub fn swap(&self) {
        // SAFETY: EGL checks its handles.
        unsafe { (self.gl.eglSwapBuffers)(self.display, self.surface) };
    }
}
