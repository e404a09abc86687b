//! The `wl_egl_window` that a program makes with libwayland-egl. It carries the size that the program wants.
#![allow(unsafe_code)]

use std::ffi::c_int;
use std::ptr::null;
use std::sync::Arc;

use parking_lot::Mutex;
use tilegl_host::c_entry;
use wayland_client::backend::ObjectId;
use wayland_client::protocol::wl_surface::WlSurface;
use wayland_client::{Connection, Proxy};

use crate::window::identify;

/// The first version of the structure that starts with its version.
const VERSION: usize = 3;

/// The structure that libwayland-egl shares with EGL libraries.
#[repr(C)]
struct Native {
    version: usize,
    size: [c_int; 2],
    /// How far the window's top left corner moves with this size.
    offset: [c_int; 2],
    attached_size: [c_int; 2],
    private: *const Shared,
    on_resize: Option<unsafe extern "C" fn(*mut Native, *const Shared)>,
    on_destroy: Option<unsafe extern "C" fn(*const Shared)>,
    surface: usize,
}

/// A copy of the structure's fields, since the program may resize on one thread while another draws.
struct State {
    native: usize,
    size: [c_int; 2],
    offset: [c_int; 2],
}

/// `None` once the program has destroyed the window, or we have let go of it.
type Shared = Mutex<Option<State>>;

pub struct EglWindow(Arc<Shared>);

c_entry!(
    unsafe extern "C" fn on_resize(native: *mut Native, shared: *const Shared) {
        // SAFETY: libwayland-egl passes the window and its `private`, which `EglWindow::release` clears before it goes.
        let (size, offset, shared) = unsafe { ((*native).size, (*native).offset, &*shared) };
        if let Some(state) = &mut *shared.lock() {
            (state.size, state.offset) = (size, offset);
        }
    }

    unsafe extern "C" fn on_destroy(shared: *const Shared) {
        // SAFETY: as in `on_resize`.
        *unsafe { &*shared }.lock() = None;
    }
);

impl EglWindow {
    /// Takes the window at `address`, and gives its surface. `None` if there is no window there.
    pub fn new(address: usize, connection: &Connection) -> Option<(Self, WlSurface)> {
        let [version, .., surface] = identify::read::<[usize; size_of::<Native>() / size_of::<usize>()]>(address)?;
        (version >= VERSION && identify::is_wayland_surface(surface)).then_some(())?;
        // SAFETY: the checks show a window with its surface, and the program keeps both while it draws to them.
        let (native, id) =
            unsafe { (&mut *(address as *mut Native), ObjectId::from_ptr(WlSurface::interface(), surface as _).ok()?) };
        let surface = WlSurface::from_id(connection, id).ok()?;
        let shared = Arc::new(Mutex::new(Some(State { native: address, size: native.size, offset: [0; 2] })));
        native.private = Arc::as_ptr(&shared);
        native.on_resize = Some(on_resize);
        native.on_destroy = Some(on_destroy);
        Some((Self(shared), surface))
    }

    /// `None` if the window is gone.
    pub fn size(&self) -> Option<[u32; 2]> {
        self.0.lock().as_ref().map(|state| state.size.map(|side| side.max(1) as u32))
    }

    /// Tells the window that a buffer of this size is attached, and gives the offset that goes with it.
    pub fn attach(&self, size: [u32; 2]) -> Option<[i32; 2]> {
        let (mut state, size) = (self.0.lock(), size.map(|side| side as c_int));
        let state = state.as_mut()?;
        // SAFETY: the window exists until `on_destroy` has run, which waits for the lock.
        unsafe { (*(state.native as *mut Native)).attached_size = size };
        Some(if size == state.size { std::mem::take(&mut state.offset) } else { [0; 2] })
    }

    /// Takes our callbacks out of the window, unless a newer surface has put its own there.
    pub fn release(&self) {
        let mut state = self.0.lock();
        // SAFETY: as in `attach`.
        let native = state.take().map(|state| unsafe { &mut *(state.native as *mut Native) });
        if let Some(native) = native.filter(|native| native.private == Arc::as_ptr(&self.0)) {
            (native.private, native.on_resize, native.on_destroy) = (null(), None, None);
        }
    }
}

impl Drop for EglWindow {
    fn drop(&mut self) {
        self.release();
    }
}
