//! Swapping buffers, swap intervals, and ordering GL's drawing against X's.

use std::ffi::{c_int, c_uint};
use std::sync::Arc;

use tilegl_render::Rect;

use super::Dpy;
use super::context::current_drawable;
use super::display::GlxDisplay;
use super::drawable::{self, GlxDrawable, Role};
use super::enums::{BAD_CONTEXT, BAD_VALUE};
use super::error::{Error, Request};
use crate::window::abi::exports;
use crate::window::context::{self as thread, with_renderer};
use crate::window::x11::xlib::Xid;

/// Finds the drawable to swap. Some programs pass the X window's id while its `GLXWindow` is current.
fn to_swap(dpy: Dpy, id: Xid) -> Option<Arc<GlxDrawable>> {
    let current = current_drawable().filter(|draw| draw.id == id || draw.role == Role::Window(id));
    current.or_else(|| {
        let found = drawable::find(&*GlxDisplay::known(dpy)?, id);
        found.map_or_else(|error| Request::SwapBuffers.fail(dpy, error), Some)
    })
}

exports!(
    fn glXSwapBuffers(dpy: Dpy, id: Xid) {
        to_swap(dpy, id).inspect(|drawable| drawable.surface.post(&[]));
    }

    fn glXCopySubBufferMESA(dpy: Dpy, id: Xid, x: c_int, y: c_int, width: c_int, height: c_int) {
        if let Some(drawable) = to_swap(dpy, id) {
            with_renderer(|renderer| drawable.surface.copy_to_front(Rect::new(x, y, width, height), renderer));
        }
    }

    fn glXWaitGL() {
        thread::finish()
    }

    fn glXWaitX() {
        let Some(draw) = current_drawable() else { return };
        thread::flush();
        draw.surface.query_size();
        with_renderer(|renderer| draw.surface.load_output(renderer));
    }

    fn glXSwapIntervalEXT(dpy: Dpy, id: Xid, interval: c_int) {
        Request::VendorPrivate.run(dpy, |display| {
            let interval = interval.try_into().map_err(|_| Error::Value)?;
            drawable::find(display, id).map(|it| it.surface.pacing.set_interval(interval)).map_err(|_| Error::Window)
        })
    }

    fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
        match current_drawable() {
            None => BAD_CONTEXT,
            Some(_) if c_int::try_from(interval).is_err() => BAD_VALUE,
            Some(draw) => {
                draw.surface.pacing.set_interval(interval);
                0
            }
        }
    }

    fn glXSwapIntervalSGI(interval: c_int) -> c_int {
        if interval > 0 { glXSwapIntervalMESA(interval as c_uint) } else { BAD_VALUE }
    }

    fn glXGetSwapIntervalMESA() -> c_int {
        current_drawable().map_or(0, |draw| draw.surface.pacing.interval() as c_int)
    }
);
