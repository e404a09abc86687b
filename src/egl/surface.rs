//! EGL surfaces, and posting them (EGL 1.5, sections 3.5 and 3.10).

use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use tilegl_render::Rect;

use super::context::binding;
use super::display::{InitializedDisplay, session};
use super::enums::*;
use super::native::{Native, NativeArgument};
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, config, require};
use crate::gl::drawable::{Drawable, Visual as Buffers};
use crate::gl::sharing::SurfaceBinding;
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::context::{self as thread, with_renderer};
use crate::window::surface::Output;
use crate::window::thread_id::ThreadId;
use crate::window::x11::Kind;
use crate::window::{Config, Handle, Surface};

pub struct EglSurface {
    pub surface: Arc<Surface>,
    config: Arc<Config>,
    /// A pbuffer has none.
    native: Option<Native>,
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
            PRESENT_OPAQUE_EXT => given(FALSE),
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
            (PRESENT_OPAQUE_EXT, Some(Kind::Window)) => require(matches!(value, TRUE | FALSE), BAD_PARAMETER),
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

fn pbuffer(buffers: Buffers, attributes: &[(i32, i32)]) -> Option<Arc<Surface>> {
    let size = [WIDTH, HEIGHT].map(|name| value_of(attributes, name).unwrap_or(0) as u32);
    let may_shrink = value_of(attributes, LARGEST_PBUFFER).is_some_and(|value| value != FALSE);
    Surface::pbuffer(buffers, size, may_shrink)
}

fn create(
    dpy: Dpy,
    config: Handle<Config>,
    native: Option<NativeArgument>,
    attributes: Vec<(i32, i32)>,
) -> SurfaceHandle {
    run(|| {
        let session = session(dpy)?;
        let native = native.map(|argument| Native::new(&session, argument)).transpose()?;
        let config = config::find(&session, config)?;
        let buffers = buffers(&config, native.map(|native| native.kind), &attributes)?;
        require(native.is_none() || session.surfaces.find(|other| other.native == native).is_none(), BAD_ALLOC)?;
        let shows_alpha = buffers.alpha && value_of(&attributes, PRESENT_OPAQUE_EXT) != Some(TRUE);
        let surface = match native {
            Some(native) => native.surface(&session, &config, buffers, shows_alpha)?,
            None => pbuffer(buffers, &attributes).ok_or(BAD_ALLOC)?,
        };
        let swap_behavior = AtomicI32::new(BUFFER_DESTROYED);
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

fn swap(dpy: Dpy, surface: SurfaceHandle, damage: Result<Vec<Rect>>) -> Boolean {
    check(|| {
        let (surface, damage) = (find(&*session(dpy)?, surface)?, damage?);
        require(binding().and_then(|it| it.draw).is_some_and(|draw| Arc::ptr_eq(&draw, &surface)), BAD_SURFACE)?;
        if surface.native.is_some() {
            surface.surface.post(&damage);
        } else {
            thread::flush();
        }
        Ok(())
    })
}

exports!(
    fn eglCreateWindowSurface(
        dpy: Dpy,
        config: Handle<Config>,
        window: usize,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Handle(Kind::Window, window)), attributes.pairs(NONE))
    }

    fn eglCreatePlatformWindowSurface(
        dpy: Dpy,
        config: Handle<Config>,
        window: usize,
        attributes: AttributeList<isize>,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Platform(Kind::Window, window)), attributes.pairs(NONE))
    }

    fn eglCreatePlatformWindowSurfaceEXT(
        dpy: Dpy,
        config: Handle<Config>,
        window: usize,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Platform(Kind::Window, window)), attributes.pairs(NONE))
    }

    fn eglCreatePixmapSurface(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: usize,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Handle(Kind::Pixmap, pixmap)), attributes.pairs(NONE))
    }

    fn eglCreatePlatformPixmapSurface(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: usize,
        attributes: AttributeList<isize>,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Platform(Kind::Pixmap, pixmap)), attributes.pairs(NONE))
    }

    fn eglCreatePlatformPixmapSurfaceEXT(
        dpy: Dpy,
        config: Handle<Config>,
        pixmap: usize,
        attributes: AttributeList,
    ) -> SurfaceHandle {
        create(dpy, config, Some(NativeArgument::Platform(Kind::Pixmap, pixmap)), attributes.pairs(NONE))
    }

    fn eglCreatePbufferSurface(dpy: Dpy, config: Handle<Config>, attributes: AttributeList) -> SurfaceHandle {
        create(dpy, config, None, attributes.pairs(NONE))
    }

    fn eglDestroySurface(dpy: Dpy, surface: SurfaceHandle) -> Boolean {
        check(|| {
            let session = session(dpy)?;
            let surface = session.surfaces.remove(surface).ok_or(BAD_SURFACE)?;
            // It lives on while it is current, and by its end the program may have closed the connection.
            if session.compositor.is_some() {
                surface.surface.close();
            }
            Ok(())
        })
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
        swap(dpy, surface, Ok(Vec::new()))
    }

    fn eglSwapBuffersWithDamageKHR(
        dpy: Dpy,
        surface: SurfaceHandle,
        rectangles: *const [i32; 4],
        count: i32,
    ) -> Boolean {
        // SAFETY: the caller has `count` rectangles there.
        #[expect(unsafe_code)]
        let read = |index| unsafe { rectangles.add(index).read() };
        let all =
            || (0..count as usize).map(read).map(|[x, y, width, height]| Rect::new(x, y, width, height)).collect();
        swap(dpy, surface, require(count == 0 || count > 0 && !rectangles.is_null(), BAD_PARAMETER).map(|()| all()))
    }

    fn eglSwapInterval(dpy: Dpy, interval: i32) -> Boolean {
        check(|| {
            session(dpy)?;
            binding().ok_or(BAD_CONTEXT)?.draw.ok_or(BAD_SURFACE)?.surface.pacing.set_interval(interval.max(0) as u32);
            Ok(())
        })
    }

    fn eglCopyBuffers(dpy: Dpy, surface: SurfaceHandle, pixmap: usize) -> Boolean {
        check(|| {
            let session = session(dpy)?;
            let surface = find(&session, surface)?;
            let pixmap = Native::new(&session, NativeArgument::Handle(Kind::Pixmap, pixmap))?;
            let target = pixmap.x11_target(&session, &surface.config, surface.config.buffers.alpha)?;
            require(target.size() == Some(surface.surface.size()), BAD_MATCH)?;
            with_renderer(|renderer| surface.surface.copy_to(&*target, renderer));
            Ok(())
        })
    }
);
