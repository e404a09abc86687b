//! Displays: which platform each stands for, and their life from `eglInitialize` to `eglTerminate`.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::NonNull;
use std::sync::Arc;

use parking_lot::Mutex;
use tilegl_host::c_entry;

use super::context::EglContext;
use super::enums::*;
use super::surface::EglSurface;
use super::sync::EglSync;
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, config, device, require};
use crate::notes;
use crate::window::VENDOR_NAME;
use crate::window::abi::{self, AttributeList, Out, exports, value_of};
use crate::window::wayland::Compositor;
use crate::window::x11::{HostConnection, Server, xlib};
use crate::window::{Config, Handle, Handles, identify};

/// The specification keeps a display's handle valid for good.
static DISPLAYS: Handles<Display> = Handles::empty();

pub const PLATFORM_EXTENSIONS: &CStr = c"EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_EXT_platform_xcb \
    EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless EGL_EXT_platform_wayland EGL_KHR_platform_wayland";

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_EXT_platform_xcb \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless \
    EGL_EXT_platform_wayland EGL_KHR_platform_wayland";

const DISPLAY_EXTENSIONS: &CStr = c"EGL_EXT_buffer_age EGL_EXT_create_context_robustness \
    EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context EGL_KHR_surfaceless_context \
    EGL_KHR_swap_buffers_with_damage EGL_KHR_wait_sync EGL_KHR_image_base EGL_KHR_gl_renderbuffer_image \
    EGL_KHR_gl_texture_2D_image EGL_KHR_gl_texture_3D_image EGL_KHR_gl_texture_cubemap_image EGL_EXT_present_opaque";

/// What a program names when it asks for a display.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Native {
    platform: i32,
    address: usize,
    screen: Option<usize>,
}

pub struct Display {
    native: Native,
    /// The Xlib display, once it is known: the program's, or the default one that we opened.
    xlib: Mutex<Option<xlib::Display>>,
    session: Mutex<Option<Arc<InitializedDisplay>>>,
}

/// An initialised display.
pub struct InitializedDisplay {
    /// At most one of these two is there.
    pub server: Option<Server>,
    pub compositor: Option<Compositor>,
    pub configs: Vec<Arc<Config>>,
    pub contexts: Handles<EglContext>,
    pub surfaces: Handles<EglSurface>,
    pub syncs: Handles<EglSync>,
    pub images: Handles<crate::gl::sharing::SharedImage>,
}

pub fn session(dpy: Dpy) -> Result<Arc<InitializedDisplay>> {
    DISPLAYS.get(dpy).ok_or(BAD_DISPLAY)?.session.lock().clone().ok_or(NOT_INITIALIZED)
}

pub fn exists(dpy: Dpy) -> bool {
    DISPLAYS.get(dpy).is_some()
}

impl Display {
    /// The X server and the screen. `Ok(None)` stands for a platform without X.
    fn connect(&self) -> Result<Option<(Server, usize)>> {
        let Native { platform, address, screen } = self.native;
        let pointer = address as *mut c_void;
        // The program may have closed it since it asked for the display.
        require(is_of_platform(platform, address), NOT_INITIALIZED)?;
        if let (PLATFORM_XCB_EXT, Some(connection)) = (platform, NonNull::new(pointer)) {
            // SAFETY: the program gave this connection, and must keep it until it has terminated the display.
            let host = unsafe { HostConnection::borrow(connection, None) };
            return Ok(Some((
                host.and_then(|host| Server::new(host, None)).ok_or(NOT_INITIALIZED)?,
                screen.unwrap_or(0),
            )));
        }
        if matches!(platform, PLATFORM_SURFACELESS_MESA | PLATFORM_DEVICE_EXT | PLATFORM_WAYLAND_KHR) {
            return Ok(None);
        }
        // The lock is not held while a server is waited for, since closing any other display takes it.
        let mut known = *self.xlib.lock();
        if known.is_none() {
            // SAFETY: the pointer is null for the default display, or was identified as a display above.
            known = unsafe { xlib::Display::from_raw(pointer) }.or_else(xlib::Display::open_default);
            known.inspect(|display| display.on_close(close));
            *self.xlib.lock() = known;
        }
        match known {
            // With no X server to be had, the default display still serves pbuffers.
            None if platform == NONE => Ok(None),
            None => Err(NOT_INITIALIZED),
            Some(display) => {
                let server = Server::of_display(display).ok_or(NOT_INITIALIZED)?;
                Ok(Some((server, screen.unwrap_or_else(|| display.default_screen()))))
            }
        }
    }

    fn initialize(&self) -> Result {
        let mut session = self.session.lock();
        if session.is_none() {
            let connection = self.connect()?;
            let configs = config::all(connection.as_ref().map(|(server, screen)| (server, *screen)));
            require(!configs.is_empty(), NOT_INITIALIZED)?;
            let server = connection.map(|(server, _)| server);
            // SAFETY: `connect` has identified the display, and the program keeps it until it has terminated ours.
            let compositor = || unsafe { Compositor::new(self.native.address) }.ok_or(NOT_INITIALIZED);
            let compositor = (self.native.platform == PLATFORM_WAYLAND_KHR).then(compositor).transpose()?;
            let (contexts, surfaces, syncs) = (Handles::empty(), Handles::empty(), Handles::empty());
            *session = Some(Arc::new(InitializedDisplay {
                server,
                compositor,
                configs,
                contexts,
                surfaces,
                syncs,
                images: Handles::empty(),
            }));
        }
        Ok(())
    }

    /// Contexts and surfaces that are current in some thread live on. They show no more frames, because the program
    /// may now close its connection.
    fn terminate(&self) {
        let Some(session) = self.session.lock().take() else { return };
        session.contexts.remove_all(|_| true);
        session.syncs.remove_all(|_| true);
        session.images.remove_all(|_| true);
        session.surfaces.remove_all(|_| true).into_iter().for_each(|surface| surface.surface.close());
        session.server.as_ref().inspect(|server| server.close());
    }
}

c_entry!(
    extern "C" fn close(closed: xlib::Display, _: *mut c_void) -> c_int {
        abi::guard(|| {
            for display in DISPLAYS.all().into_iter().filter(|display| *display.xlib.lock() == Some(closed)) {
                display.terminate();
                *display.xlib.lock() = None;
            }
            0
        })
    }
);

/// Whether a native display can be what `platform` takes. Null stands for the default one.
fn is_of_platform(platform: i32, address: usize) -> bool {
    match platform {
        PLATFORM_WAYLAND_KHR if address != 0 => identify::is_wayland_display(address),
        NONE | PLATFORM_X11_KHR if address != 0 => identify::is_xlib_display(address),
        PLATFORM_XCB_EXT if address != 0 => identify::is_xcb_connection(address),
        _ => true,
    }
}

/// `NONE` stands for whichever platform works.
pub fn get(platform: i32, native: *mut c_void, attributes: &[(i32, i32)]) -> Result<Dpy> {
    static CREATING: Mutex<()> = Mutex::new(());
    let is_wayland = platform == NONE && !native.is_null() && identify::is_wayland_display(native.addr());
    let platform = if is_wayland { PLATFORM_WAYLAND_KHR } else { platform };
    let screen_name = match platform {
        PLATFORM_WAYLAND_KHR => None,
        NONE | PLATFORM_X11_KHR => Some(PLATFORM_X11_SCREEN_KHR),
        PLATFORM_XCB_EXT => Some(PLATFORM_XCB_SCREEN_EXT),
        PLATFORM_SURFACELESS_MESA if native.is_null() => None,
        PLATFORM_DEVICE_EXT if native == device::handle() => None,
        _ => return Err(BAD_PARAMETER),
    };
    require(attributes.iter().all(|&(name, value)| Some(name) == screen_name && value >= 0), BAD_ATTRIBUTE)?;
    if !is_of_platform(platform, native.addr()) {
        let trouble = format_args!("the native display is not the X11 or Wayland connection that it should be");
        notes::note("eglGetDisplay", "", trouble);
        // Without a platform, it is no error that there is no such display.
        return require(platform == NONE, BAD_PARAMETER).map(|()| Dpy::default());
    }
    let screen = screen_name.and_then(|name| value_of(attributes, name)).map(|screen| screen as usize);
    let platform = if platform == NONE && !native.is_null() { PLATFORM_X11_KHR } else { platform };
    let native = Native { platform, address: native as usize, screen };
    let _one_at_a_time = CREATING.lock();
    let known = DISPLAYS.find(|display| display.native == native).as_ref().map(Handle::of);
    Ok(known.unwrap_or_else(|| DISPLAYS.insert(Display { native, xlib: Mutex::default(), session: Mutex::default() })))
}

exports!(
    fn eglGetDisplay(native: *mut c_void) -> Dpy {
        run(|| get(NONE, native, &[]))
    }

    fn eglGetPlatformDisplay(platform: i32, native: *mut c_void, attributes: AttributeList<isize>) -> Dpy {
        run(|| get(platform, native, &attributes.pairs(NONE)))
    }

    fn eglGetPlatformDisplayEXT(platform: i32, native: *mut c_void, attributes: AttributeList) -> Dpy {
        run(|| get(platform, native, &attributes.pairs(NONE)))
    }

    fn eglInitialize(dpy: Dpy, major: Out<i32>, minor: Out<i32>) -> Boolean {
        check(|| {
            DISPLAYS.get(dpy).ok_or(BAD_DISPLAY)?.initialize()?;
            major.set(1);
            minor.set(5);
            Ok(())
        })
    }

    fn eglTerminate(dpy: Dpy) -> Boolean {
        check(|| DISPLAYS.get(dpy).map(|display| display.terminate()).ok_or(BAD_DISPLAY))
    }

    fn eglQueryString(dpy: Dpy, name: i32) -> *const c_char {
        run(|| {
            if !dpy.is_null() || !matches!(name, EXTENSIONS | VERSION) {
                session(dpy)?;
            }
            let string = match name {
                EXTENSIONS if dpy.is_null() => CLIENT_EXTENSIONS,
                EXTENSIONS => DISPLAY_EXTENSIONS,
                VENDOR => VENDOR_NAME,
                VERSION => c"1.5 tilegl",
                CLIENT_APIS => c"OpenGL OpenGL_ES",
                _ => return Err(BAD_PARAMETER),
            };
            Ok(string.as_ptr())
        })
    }
);
