//! EGL surfaces, and posting them (EGL 1.5, sections 3.5 and 3.10).

use std::ffi::c_void;
use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use super::context::binding;
use super::display::{InitializedDisplay, session};
use super::enums::*;
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, config, require};
use crate::gl::drawable::{Drawable, Visual as Buffers};
use crate::gl::sharing::SurfaceBinding;
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::context::{self as thread, with_renderer};
use crate::window::surface::Output;
use crate::window::thread_id::ThreadId;
use crate::window::x11::xlib::Xid;
use crate::window::x11::{Kind, Target, identify};
use crate::window::{Config, Handle, Surface};

pub struct EglSurface {
    pub surface: Arc<Surface>,
    config: Arc<Config>,
    /// The X drawable. A pbuffer has none.
    native: Option<(Kind, u32)>,
    attributes: Vec<(i32, i32)>,
    /// The back buffer always survives a swap, which satisfies either behaviour.
    swap_behavior: AtomicI32,
    /// The thread in which it is current. That thread's binding holds the strong reference.
    user: Mutex<Weak<ThreadId>>,
    /// The texture that `eglBindTexImage` last gave the colour buffer to.
    pub texture: Mutex<Option<SurfaceBinding>>,
}

pub type SurfaceHandle = Handle<EglSurface>;

pub fn find(session: &InitializedDisplay, handle: SurfaceHandle) -> Result<Arc<EglSurface>> {
    session.surfaces.get(handle).ok_or(BAD_SURFACE)
}

impl EglSurface {
    /// Reserves the surface for this thread, for as long as the result is kept.
    pub fn claim(&self) -> Result<Arc<ThreadId>> {
        let (mut user, this_thread) = (self.user.lock(), ThreadId::current());
        let claim = user.upgrade().filter(|thread| thread.is_alive()).unwrap_or_else(|| Arc::new(this_thread));
        *user = Arc::downgrade(&claim);
        require(*claim == this_thread, BAD_ACCESS).map(|()| claim)
    }

    /// `EGL_TEXTURE_RGB`, `EGL_TEXTURE_RGBA` or `EGL_NO_TEXTURE`. `None` unless it is a pbuffer.
    pub fn texture_format(&self) -> Option<i32> {
        self.native.is_none().then(|| value_of(&self.attributes, TEXTURE_FORMAT).unwrap_or(NO_TEXTURE))
    }

    pub fn render_buffer(&self) -> i32 {
        if self.surface.visual().double_buffered { BACK_BUFFER } else { SINGLE_BUFFER }
    }

    pub fn wait_until_shown(&self) {
        self.surface.wait_until_shown();
    }

    /// `Ok(None)` for an attribute that only pbuffers have.
    fn attribute(&self, name: i32) -> Result<Option<i32>> {
        const UNKNOWN: i32 = -1;
        let given = |default| value_of(&self.attributes, name).unwrap_or(default);
        Ok(Some(match name {
            WIDTH | HEIGHT => {
                self.surface.update_size();
                self.surface.size()[usize::from(name == HEIGHT)] as i32
            }
            BUFFER_AGE_EXT => {
                let is_current = binding().and_then(|it| it.draw).is_some_and(|draw| std::ptr::eq(&*draw, self));
                require(is_current, BAD_SURFACE).map(|()| self.surface.buffer_age() as i32)?
            }
            CONFIG_ID => self.config.id,
            RENDER_BUFFER => self.render_buffer(),
            SWAP_BEHAVIOR => self.swap_behavior.load(Ordering::Relaxed),
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            GL_COLORSPACE => given(GL_COLORSPACE_LINEAR),
            VG_ALPHA_FORMAT => VG_ALPHA_FORMAT_NONPRE,
            VG_COLORSPACE => VG_COLORSPACE_SRGB,
            HORIZONTAL_RESOLUTION | VERTICAL_RESOLUTION | PIXEL_ASPECT_RATIO => UNKNOWN,
            LARGEST_PBUFFER | TEXTURE_FORMAT..=MIPMAP_LEVEL if self.native.is_some() => return Ok(None),
            LARGEST_PBUFFER | MIPMAP_TEXTURE | MIPMAP_LEVEL => given(0),
            TEXTURE_FORMAT | TEXTURE_TARGET => given(NO_TEXTURE),
            _ => return Err(BAD_ATTRIBUTE),
        }))
    }
}

/// The buffers that the attributes of a new surface ask for. A pbuffer has no `kind`.
fn buffers(config: &Config, kind: Option<Kind>, attributes: &[(i32, i32)]) -> Result<Buffers> {
    for &(name, value) in attributes {
        match (name, kind) {
            (GL_COLORSPACE, _) => require(matches!(value, GL_COLORSPACE_LINEAR | GL_COLORSPACE_SRGB), BAD_ATTRIBUTE),
            (RENDER_BUFFER, Some(Kind::Window)) => require(matches!(value, BACK_BUFFER | SINGLE_BUFFER), BAD_ATTRIBUTE),
            (WIDTH | HEIGHT, None) => require(value >= 0, BAD_PARAMETER),
            // As in Mesa, a config without alpha can be an RGBA texture too, which is then opaque.
            (TEXTURE_FORMAT, None) if matches!(value, TEXTURE_RGB | TEXTURE_RGBA) => {
                require(config.binds_to_texture(false), BAD_ATTRIBUTE)
            }
            (TEXTURE_TARGET, None) if value == TEXTURE_2D => Ok(()),
            (TEXTURE_FORMAT | TEXTURE_TARGET, None) => require(value == NO_TEXTURE, BAD_ATTRIBUTE),
            (LARGEST_PBUFFER | MIPMAP_TEXTURE, None) | (VG_ALPHA_FORMAT | VG_COLORSPACE, _) => Ok(()),
            _ => Err(BAD_ATTRIBUTE),
        }?;
    }
    let has_texture = |name| value_of(attributes, name).is_some_and(|value| value != NO_TEXTURE);
    require(has_texture(TEXTURE_FORMAT) == has_texture(TEXTURE_TARGET), BAD_MATCH)?;
    let double_buffered = value_of(attributes, RENDER_BUFFER) != Some(SINGLE_BUFFER);
    let srgb_capable = value_of(attributes, GL_COLORSPACE) == Some(GL_COLORSPACE_SRGB);
    Ok(Buffers { double_buffered, srgb_capable, ..config.buffers })
}

fn missing(kind: Kind) -> i32 {
    if kind == Kind::Window { BAD_NATIVE_WINDOW } else { BAD_NATIVE_PIXMAP }
}

fn target(session: &InitializedDisplay, config: &Config, (kind, id): (Kind, u32)) -> Result<Arc<Target>> {
    let target =
        session.server.as_ref().and_then(|it| Target::new(it, id, config.visual.as_ref(), config.buffers.alpha));
    let target = target.filter(|target| target.kind == kind).ok_or(missing(kind))?;
    require(target.visual.is_rgb(), BAD_MATCH).map(|()| target)
}

fn pbuffer(buffers: Buffers, attributes: &[(i32, i32)]) -> Option<Arc<Surface>> {
    let size = [WIDTH, HEIGHT].map(|name| value_of(attributes, name).unwrap_or(0) as u32);
    let may_shrink = value_of(attributes, LARGEST_PBUFFER).is_some_and(|value| value != FALSE);
    Surface::pbuffer(buffers, size, may_shrink)
}

fn create(dpy: Dpy, config: Handle<Config>, native: Option<(Kind, u32)>, attributes: Vec<(i32, i32)>) -> SurfaceHandle {
    run(|| {
        let session = session(dpy)?;
        native.map_or(Ok(()), |(kind, _)| require(session.server.is_some(), missing(kind)))?;
        let config = config::find(&session, config)?;
        let buffers = buffers(&config, native.map(|(kind, _)| kind), &attributes)?;
        require(native.is_none() || session.surfaces.find(|other| other.native == native).is_none(), BAD_ALLOC)?;
        let surface = match native {
            Some(native) => target(&session, &config, native)?.surface(buffers),
            None => pbuffer(buffers, &attributes),
        };
        let (surface, swap_behavior) = (surface.ok_or(BAD_ALLOC)?, AtomicI32::new(BUFFER_DESTROYED));
        Ok(session.surfaces.insert(EglSurface {
            surface,
            config,
            native,
            attributes,
            swap_behavior,
            user: Mutex::default(),
            texture: Mutex::default(),
        }))
    })
}

/// The platform functions take a pointer to the id: to Xlib's 64 bits or xcb's 32, which start alike.
fn platform_native(kind: Kind, id: *const c_void) -> Option<(Kind, u32)> {
    Some((kind, identify::read(id.addr()).unwrap_or(x11rb::NONE)))
}

/// An X id has 32 bits. A larger value is a pointer of some other window system, and names no drawable.
fn drawable(id: Xid) -> u32 {
    id.try_into().unwrap_or(x11rb::NONE)
}

exports!(
    fn eglCreateWindowSurface(
        dpy: Dpy,
        config: Handle<Config>,
        window: Xid,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some((Kind::Window, drawable(window))), attributes.pairs(NONE))
    }

    fn eglCreatePlatformWindowSurface(
        dpy: Dpy,
        config: Handle<Config>,
        window: *const c_void,
        attributes: AttributeList<isize>,
    ) -> SurfaceHandle {
        create(dpy, config, platform_native(Kind::Window, window), attributes.pairs(NONE))
    }

    fn eglCreatePlatformWindowSurfaceEXT(
        dpy: Dpy,
        config: Handle<Config>,
        window: *const c_void,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, platform_native(Kind::Window, window), attributes.pairs(NONE))
    }

    fn eglCreatePixmapSurface(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: Xid,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some((Kind::Pixmap, drawable(pixmap))), attributes.pairs(NONE))
    }

    fn eglCreatePlatformPixmapSurface(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: *const c_void,
        attributes: AttributeList<isize>,
    ) -> SurfaceHandle {
        create(dpy, config, platform_native(Kind::Pixmap, pixmap), attributes.pairs(NONE))
    }

    fn eglCreatePlatformPixmapSurfaceEXT(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: *const c_void,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, platform_native(Kind::Pixmap, pixmap), attributes.pairs(NONE))
    }

    fn eglCreatePbufferSurface(dpy: Dpy, config: Handle<Config>, attributes: AttributeList) -> SurfaceHandle {
        create(dpy, config, None, attributes.pairs(NONE))
    }

    fn eglDestroySurface(dpy: Dpy, surface: SurfaceHandle) -> Boolean {
        check(|| session(dpy)?.surfaces.remove(surface).map(drop).ok_or(BAD_SURFACE))
    }

    fn eglQuerySurface(dpy: Dpy, surface: SurfaceHandle, name: i32, value: Out<i32>) -> Boolean {
        check(|| find(&*session(dpy)?, surface)?.attribute(name).map(|answer| _ = answer.map(|it| value.set(it))))
    }

    fn eglSurfaceAttrib(dpy: Dpy, surface: SurfaceHandle, name: i32, value: i32) -> Boolean {
        check(|| {
            let surface = find(&*session(dpy)?, surface)?;
            match (name, value) {
                (SWAP_BEHAVIOR, BUFFER_PRESERVED | BUFFER_DESTROYED) => {
                    surface.swap_behavior.store(value, Ordering::Relaxed)
                }
                (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_DEFAULT) | (MIPMAP_LEVEL, _) => {}
                (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_BOX) => return Err(BAD_MATCH),
                (SWAP_BEHAVIOR | MULTISAMPLE_RESOLVE, _) => return Err(BAD_PARAMETER),
                _ => return Err(BAD_ATTRIBUTE),
            }
            Ok(())
        })
    }

    fn eglSwapBuffers(dpy: Dpy, surface: SurfaceHandle) -> Boolean {
        check(|| {
            let surface = find(&*session(dpy)?, surface)?;
            require(binding().and_then(|it| it.draw).is_some_and(|draw| Arc::ptr_eq(&draw, &surface)), BAD_SURFACE)?;
            if surface.native.is_some() {
                surface.surface.post();
            } else {
                thread::flush();
            }
            Ok(())
        })
    }

    /// The whole picture is sent, which is right wherever the damage lies.
    fn eglSwapBuffersWithDamageKHR(dpy: Dpy, surface: SurfaceHandle, rectangles: *const i32, count: i32) -> Boolean {
        if count == 0 || count > 0 && !rectangles.is_null() {
            return eglSwapBuffers(dpy, surface);
        }
        check(|| find(&*session(dpy)?, surface).and(Err(BAD_PARAMETER)))
    }

    fn eglSwapInterval(dpy: Dpy, interval: i32) -> Boolean {
        check(|| {
            session(dpy)?;
            binding().ok_or(BAD_CONTEXT)?.draw.ok_or(BAD_SURFACE)?.surface.pacing.set_interval(interval.max(0) as u32);
            Ok(())
        })
    }

    fn eglCopyBuffers(dpy: Dpy, surface: SurfaceHandle, pixmap: Xid) -> Boolean {
        check(|| {
            let session = session(dpy)?;
            let surface = find(&session, surface)?;
            let target = target(&session, &surface.config, (Kind::Pixmap, drawable(pixmap)))?;
            require(target.size() == Some(surface.surface.size()), BAD_MATCH)?;
            with_renderer(|renderer| surface.surface.copy_to(&*target, renderer));
            Ok(())
        })
    }
);
