//! From a native window or pixmap to the surface that shows there.

use std::sync::Arc;

use super::display::InitializedDisplay;
use super::enums::*;
use super::{Result, require};
use crate::gl::drawable::Visual as Buffers;
use crate::window::surface::Output;
use crate::window::x11::{Kind, Target};
use crate::window::{Config, Surface, identify, wayland};

/// A window or a pixmap, as a program passes it.
#[derive(Clone, Copy)]
pub enum NativeArgument {
    Handle(Kind, usize),
    /// The platform functions take a pointer to an X id, but a `wl_egl_window*` as it is.
    Platform(Kind, usize),
}

/// An X drawable by its id, or a `wl_egl_window` by its address.
#[derive(Clone, Copy, PartialEq)]
pub struct Native {
    pub kind: Kind,
    handle: usize,
}

fn missing(kind: Kind) -> i32 {
    if kind == Kind::Window { BAD_NATIVE_WINDOW } else { BAD_NATIVE_PIXMAP }
}

impl Native {
    pub fn new(session: &InitializedDisplay, argument: NativeArgument) -> Result<Self> {
        let (NativeArgument::Handle(kind, handle) | NativeArgument::Platform(kind, handle)) = argument;
        match (argument, &session.server, &session.compositor) {
            // Xlib's ids have 64 bits and xcb's have 32, but they start alike.
            (NativeArgument::Platform(..), Some(_), _) => {
                Ok(Self { kind, handle: identify::read(handle).unwrap_or(x11rb::NONE) as usize })
            }
            (NativeArgument::Platform(Kind::Pixmap, _), _, Some(_)) => Err(BAD_PARAMETER),
            (_, None, None) => Err(missing(kind)),
            _ => Ok(Self { kind, handle }),
        }
    }

    pub fn x11_target(self, session: &InitializedDisplay, config: &Config, has_alpha: bool) -> Result<Arc<Target>> {
        // An X id has 32 bits. A larger value is a pointer of some other window system.
        let find =
            || Target::new(session.server.as_ref()?, self.handle.try_into().ok()?, config.visual.as_ref(), has_alpha);
        let target = find().filter(|target| target.kind == self.kind).ok_or(missing(self.kind))?;
        require(target.visual.is_rgb(), BAD_MATCH).map(|()| target)
    }

    /// `shows_alpha` tells whether the window is translucent where its alpha says so.
    pub fn surface(
        self,
        session: &InitializedDisplay,
        config: &Config,
        buffers: Buffers,
        shows_alpha: bool,
    ) -> Result<Arc<Surface>> {
        let (Some(compositor), Kind::Window) = (&session.compositor, self.kind) else {
            return self.x11_target(session, config, shows_alpha)?.surface(buffers).ok_or(BAD_ALLOC);
        };
        let window = wayland::Window::new(compositor, self.handle, shows_alpha).ok_or(BAD_NATIVE_WINDOW)?;
        let surface = Surface::new(buffers, window.size().ok_or(BAD_NATIVE_WINDOW)?, Some(window));
        // Wayland programs count on EGL's default to pace them.
        surface.pacing.set_interval(1);
        Ok(surface)
    }
}
