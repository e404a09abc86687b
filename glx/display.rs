//! What GLX keeps for each `Display*`, from its first use until `XCloseDisplay`.

use std::collections::HashMap;
use std::ffi::{c_char, c_int, c_void};
use std::sync::Arc;

use parking_lot::Mutex;
use tilegl_host::c_entry;
use x11rb::connection::RequestConnection;
use x11rb::x11_utils::ExtensionInformation;

use super::config::Configs;
use super::drawable::GlxDrawable;
use super::{Dpy, context, error};
use crate::gl::drawable::Drawable;
use crate::window::abi::Out;
use crate::window::identify;
use crate::window::x11::{Server, xlib};
use crate::window::{Handles, abi};

static DISPLAYS: Handles<GlxDisplay> = Handles::empty();

/// The opcode and the first event and error, for a server without GLX. They are numbers
/// from the top of each range, which servers hand out from the bottom.
const STAND_IN_CODES: ExtensionInformation =
    ExtensionInformation { major_opcode: 255, first_event: 110, first_error: 240 };

pub struct GlxDisplay {
    pub xlib: xlib::Display,
    pub server: Server,
    pub codes: ExtensionInformation,
    pub configs: Configs,
    pub drawables: Mutex<HashMap<u32, Arc<GlxDrawable>>>,
}

impl GlxDisplay {
    /// Looks the pointer up without following it, so it may be one that was closed.
    pub fn known(dpy: Dpy) -> Option<Arc<Self>> {
        DISPLAYS.find(|display| Some(display.xlib) == dpy)
    }

    pub fn get(dpy: Dpy) -> Option<Arc<Self>> {
        Self::known(dpy).or_else(|| Self::open(dpy.filter(|xlib| identify::is_xlib_display(xlib.address()))?))
    }

    fn open(xlib: xlib::Display) -> Option<Arc<Self>> {
        let server = Server::of_display(xlib)?;
        let codes = server.program.with(|connection| connection.extension_information("GLX").ok()?);
        xlib.name_errors(c"GLX", error_text);
        // No round trip follows, so a stopped server does not hold up the displays of other servers.
        static REGISTERING: Mutex<()> = Mutex::new(());
        let _one_at_a_time = REGISTERING.lock();
        if let Some(opened_meanwhile) = Self::known(Some(xlib)) {
            return Some(opened_meanwhile);
        }
        let (codes, configs) = (codes.unwrap_or(STAND_IN_CODES), Configs::new(&server));
        let display = Arc::new(Self { xlib, server, codes, configs, drawables: Mutex::default() });
        xlib.on_close(close);
        DISPLAYS.insert(display.clone());
        Some(display)
    }

    /// A drawable that was made on this connection, or on another one to the same server.
    pub fn drawable(&self, id: xlib::Xid) -> Option<Arc<GlxDrawable>> {
        let own = |display: &Self| display.drawables.lock().get(&(id as u32)).cloned();
        let has_it = |other: &Self| other.server.name == self.server.name && own(other).is_some_and(|it| it.is_glx());
        own(self).or_else(|| own(&*DISPLAYS.find(has_it)?))
    }
}

c_entry!(
    /// Gives `XGetErrorText` and Xlib's default handler the name of a GLX error, and leaves `text` alone for any other.
    extern "C" fn error_text(
        xlib: xlib::Display,
        code: c_int,
        _: *mut c_void,
        text: Out<u8>,
        room: c_int,
    ) -> *mut c_char {
        abi::guard(|| {
            let name = error::name(code - c_int::from(GlxDisplay::known(Some(xlib))?.codes.first_error))?;
            let length = name.len().min(usize::try_from(room).ok()?.checked_sub(1)?);
            // SAFETY: with its terminator, the text is no longer than `room`.
            #[expect(unsafe_code)]
            unsafe {
                text.set_all(&[&name.as_bytes()[..length], &[0]].concat())
            };
            Some(())
        });
        std::ptr::null_mut()
    }

    /// Runs inside `XCloseDisplay`. It forgets all about the display, since a new one may get the same address.
    extern "C" fn close(xlib: xlib::Display, _: *mut c_void) -> c_int {
        abi::guard(|| {
            for display in DISPLAYS.remove_all(|display| display.xlib == xlib) {
                context::destroy_all(xlib);
                let drawables = std::mem::take(&mut *display.drawables.lock());
                drawables.into_values().for_each(|drawable| drawable.surface.wait_until_shown());
                display.server.close();
            }
            0
        })
    }
);
