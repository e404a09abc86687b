//! GLX drawables: windows, pixmaps and pbuffers, and the plain X windows that programs use in their place.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use x11rb::connection::Connection;

use super::Dpy;
use super::config::CONFIGS;
use super::display::GlxDisplay;
use super::enums::*;
use super::error::{Error, Request, Result};
use super::texture::TextureAttributes;
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::surface::Pacing;
use crate::window::x11::xlib::{VisualInfo, Xid};
use crate::window::x11::{Kind, Target};
use crate::window::{Config, Handle, Surface};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// An X drawable that a context was made current on.
    Plain,
    /// A `GLXWindow` for this X window.
    Window(Xid),
    Pixmap(TextureAttributes),
    Pbuffer {
        largest: bool,
    },
}

impl Role {
    fn is_pixmap(self) -> bool {
        matches!(self, Role::Pixmap(_))
    }
}

pub struct GlxDrawable {
    pub id: Xid,
    pub role: Role,
    pub surface: Arc<Surface>,
    config: Arc<Config>,
    /// No buffer is ever clobbered, so the events that this selects never happen.
    event_mask: AtomicUsize,
}

impl GlxDrawable {
    pub fn is_glx(&self) -> bool {
        self.role != Role::Plain
    }

    fn attribute(&self, name: c_int) -> Option<c_uint> {
        Some(match name {
            WIDTH => self.surface.query_size()[0],
            HEIGHT => self.surface.query_size()[1],
            FBCONFIG_ID => self.config.id as c_uint,
            SCREEN => self.config.screen as c_uint,
            PRESERVED_CONTENTS => 1,
            LARGEST_PBUFFER => (self.role == Role::Pbuffer { largest: true }).into(),
            EVENT_MASK => self.event_mask.load(Ordering::Relaxed) as c_uint,
            BACK_BUFFER_AGE_EXT => self.surface.buffer_age(),
            SWAP_INTERVAL_EXT => self.surface.pacing.interval(),
            MAX_SWAP_INTERVAL_EXT => Pacing::MAX_INTERVAL,
            Y_INVERTED_EXT => 1,
            _ if let Role::Pixmap(texture) = self.role => texture.get(name)? as c_uint,
            _ => return None,
        })
    }
}

fn register(
    display: &GlxDisplay,
    id: Xid,
    role: Role,
    surface: Arc<Surface>,
    config: &Arc<Config>,
) -> Arc<GlxDrawable> {
    let drawable = Arc::new(GlxDrawable { id, role, surface, config: config.clone(), event_mask: AtomicUsize::new(0) });
    let _replaced = display.drawables.lock().insert(id as u32, drawable.clone());
    drawable
}

fn register_new(display: &GlxDisplay, role: Role, surface: Option<Arc<Surface>>, config: &Arc<Config>) -> Result<Xid> {
    let id = display.server.program.with(|connection| connection.generate_id().ok()).ok_or(Error::Alloc)?;
    Ok(register(display, id.into(), role, surface.ok_or(Error::Alloc)?, config).id)
}

/// No event tells us that a window is gone, so its buffers are let go when the next window needs some.
fn forget_dead_windows(display: &GlxDisplay) {
    let idle = |drawable: &&Arc<GlxDrawable>| !drawable.is_glx() && Arc::strong_count(drawable) == 1;
    let candidates: Vec<_> = display.drawables.lock().values().filter(idle).cloned().collect();
    for dead in candidates.iter().filter(|drawable| !drawable.surface.update_size()) {
        display.drawables.lock().remove(&(dead.id as u32));
    }
}

fn target(display: &GlxDisplay, id: Xid, config: &Config) -> Option<Arc<Target>> {
    Target::new(&display.server, id as u32, config.visual.as_ref(), config.buffers.alpha)
}

fn surface(target: Arc<Target>, config: &Config) -> Result<Option<Arc<Surface>>> {
    (target.visual.is_rgb() != config.buffers.indexed).then(|| target.surface(config.buffers)).ok_or(Error::Match)
}

/// The drawable on which a context of `config` is to be made current, at its present size.
/// A plain window has the buffers of that context, since its visual need not tell which config was meant.
pub fn for_context(display: &GlxDisplay, id: Xid, config: &Arc<Config>) -> Result<Arc<GlxDrawable>> {
    let known = display.drawable(id);
    if let Some(drawable) = known.as_ref().filter(|it| it.is_glx() || it.config.buffers == config.buffers) {
        // A `GLXPixmap` outlives its X pixmap.
        if !drawable.surface.update_size() && !drawable.role.is_pixmap() {
            return Err(Error::GlxDrawable);
        }
        return (drawable.config.buffers.indexed == config.buffers.indexed)
            .then(|| drawable.clone())
            .ok_or(Error::Match);
    }
    forget_dead_windows(display);
    let surface = surface(target(display, id, config).ok_or(Error::GlxDrawable)?, config)?.ok_or(Error::GlxDrawable)?;
    known.inspect(|replaced| surface.pacing.set_interval(replaced.surface.pacing.interval()));
    Ok(register(display, id, Role::Plain, surface, config))
}

/// Finds a drawable by its id. An X window that no context has used yet is registered now.
pub fn find(display: &GlxDisplay, id: Xid) -> Result<Arc<GlxDrawable>> {
    let adopt = || {
        let target = Target::new(&display.server, id as u32, None, true).filter(|it| it.kind == Kind::Window)?;
        let config = display.configs.of_visual(&display.server, target.visual.id)?;
        Some(register(display, id, Role::Plain, target.surface(config.buffers)?, &config))
    };
    display.drawable(id).or_else(adopt).ok_or(Error::GlxDrawable)
}

fn create_pixmap(display: &GlxDisplay, config: &Arc<Config>, pixmap: Xid, attributes: &[(i32, i32)]) -> Result<Xid> {
    let target = target(display, pixmap, config).filter(|it| it.kind == Kind::Pixmap).ok_or(Error::Pixmap)?;
    register_new(display, Role::Pixmap(TextureAttributes::new(config, attributes)?), surface(target, config)?, config)
}

fn create_pbuffer(dpy: Dpy, config: Handle<Config>, size: [u32; 2], attributes: &[(i32, i32)]) -> Xid {
    Request::CreatePbuffer.run(dpy, |display| {
        let config = CONFIGS.get(config).ok_or(Error::GlxFbConfig)?;
        let largest = value_of(attributes, LARGEST_PBUFFER).is_some_and(|value| value != 0);
        let surface = Surface::pbuffer(config.buffers, size, largest);
        register_new(display, Role::Pbuffer { largest }, surface, &config)
    })
}

/// A drawable that is current somewhere lives on until it is released.
fn destroy(request: Request, dpy: Dpy, id: Xid, has_role: fn(Role) -> bool, error: Error) {
    let Some(display) = GlxDisplay::known(dpy) else { return };
    match display.drawable(id).filter(|drawable| has_role(drawable.role)) {
        Some(_kept_until_unlocked) => _ = display.drawables.lock().remove(&(id as u32)),
        None => request.fail(dpy, error),
    }
}

exports!(
    fn glXCreateWindow(dpy: Dpy, config: Handle<Config>, window: Xid, _attributes: AttributeList) -> Xid {
        Request::CreateWindow.run(dpy, |display| {
            let config = CONFIGS.get(config).ok_or(Error::GlxFbConfig)?;
            let target = target(display, window, &config).filter(|it| it.kind == Kind::Window).ok_or(Error::Window)?;
            if display.drawables.lock().values().any(|drawable| drawable.role == Role::Window(window)) {
                return Err(Error::Alloc);
            }
            register_new(display, Role::Window(window), surface(target, &config)?, &config)
        })
    }

    fn glXDestroyWindow(dpy: Dpy, window: Xid) {
        // Programs pass the X window itself too, and other implementations let them.
        let is_window = |role| matches!(role, Role::Window(_) | Role::Plain);
        // A `GLXWindow` has ended already if its X window has.
        let is_gone = |it: Arc<GlxDrawable>| matches!(it.role, Role::Window(_)) && !it.surface.update_size();
        if GlxDisplay::known(dpy).and_then(|display| display.drawable(window)).is_some_and(is_gone) {
            Request::DestroyWindow.fail::<()>(dpy, Error::GlxWindow);
        }
        if window != 0 {
            destroy(Request::DestroyWindow, dpy, window, is_window, Error::GlxWindow);
        }
    }

    fn glXCreateGLXPixmap(dpy: Dpy, info: Option<&VisualInfo>, pixmap: Xid) -> Xid {
        Request::CreateGlxPixmap.run(dpy, |display| {
            create_pixmap(
                display,
                &display.configs.of_visual_info(&display.server, info).ok_or(Error::Value)?,
                pixmap,
                &[],
            )
        })
    }

    fn glXCreateGLXPixmapWithConfigSGIX(dpy: Dpy, config: Handle<Config>, pixmap: Xid) -> Xid {
        Request::CreatePixmap
            .run(dpy, |display| create_pixmap(display, &CONFIGS.get(config).ok_or(Error::GlxFbConfig)?, pixmap, &[]))
    }

    fn glXCreatePixmap(dpy: Dpy, config: Handle<Config>, pixmap: Xid, attributes: AttributeList) -> Xid {
        Request::CreatePixmap.run(dpy, |display| {
            create_pixmap(display, &CONFIGS.get(config).ok_or(Error::GlxFbConfig)?, pixmap, &attributes.pairs(0))
        })
    }

    fn glXDestroyGLXPixmap(dpy: Dpy, pixmap: Xid) {
        destroy(Request::DestroyGlxPixmap, dpy, pixmap, Role::is_pixmap, Error::GlxPixmap)
    }

    fn glXDestroyPixmap(dpy: Dpy, pixmap: Xid) {
        destroy(Request::DestroyPixmap, dpy, pixmap, Role::is_pixmap, Error::GlxPixmap)
    }

    fn glXCreatePbuffer(dpy: Dpy, config: Handle<Config>, attributes: AttributeList) -> Xid {
        let attributes = attributes.pairs(0);
        let size = [PBUFFER_WIDTH, PBUFFER_HEIGHT].map(|name| value_of(&attributes, name).unwrap_or(0) as u32);
        create_pbuffer(dpy, config, size, &attributes)
    }

    fn glXCreateGLXPbufferSGIX(
        dpy: Dpy,
        config: Handle<Config>,
        width: c_uint,
        height: c_uint,
        attributes: AttributeList,
    ) -> Xid {
        create_pbuffer(dpy, config, [width, height], &attributes.pairs(0))
    }

    fn glXDestroyPbuffer(dpy: Dpy, pbuffer: Xid) {
        destroy(Request::DestroyPbuffer, dpy, pbuffer, |role| matches!(role, Role::Pbuffer { .. }), Error::GlxPbuffer)
    }

    fn glXDestroyGLXPbufferSGIX(dpy: Dpy, pbuffer: Xid) {
        glXDestroyPbuffer(dpy, pbuffer)
    }

    fn glXQueryDrawable(dpy: Dpy, id: Xid, name: c_int, value: Out<c_uint>) {
        Request::GetDrawableAttributes.run(dpy, |display| {
            find(display, id)?.attribute(name).inspect(|&answer| value.set(answer));
            Ok(())
        })
    }

    fn glXQueryGLXPbufferSGIX(dpy: Dpy, pbuffer: Xid, name: c_int, value: Out<c_uint>) -> c_int {
        glXQueryDrawable(dpy, pbuffer, name, value);
        0
    }

    fn glXSelectEvent(dpy: Dpy, id: Xid, mask: c_ulong) {
        Request::ChangeDrawableAttributes.run(dpy, |display| {
            find(display, id).map(|drawable| drawable.event_mask.store(mask as usize, Ordering::Relaxed))
        })
    }

    fn glXSelectEventSGIX(dpy: Dpy, id: Xid, mask: c_ulong) {
        glXSelectEvent(dpy, id, mask)
    }

    fn glXGetSelectedEvent(dpy: Dpy, id: Xid, mask: Out<c_ulong>) {
        Request::GetDrawableAttributes.run(dpy, |display| {
            find(display, id).map(|drawable| mask.set(drawable.event_mask.load(Ordering::Relaxed) as c_ulong))
        })
    }

    fn glXGetSelectedEventSGIX(dpy: Dpy, id: Xid, mask: Out<c_ulong>) {
        glXGetSelectedEvent(dpy, id, mask)
    }
);
