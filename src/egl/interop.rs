//! Binding a pbuffer as a texture (EGL 1.5, section 3.6), and pbuffers made of a client API's buffer.

use std::sync::Arc;

use tilegl_render::TextureKind;

use super::display::session;
use super::enums::*;
use super::surface::{self, EglSurface, SurfaceHandle};
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, require};
use crate::api;
use crate::gl::drawable::{Drawable, Plane};
use crate::gl::sharing::SurfaceBinding;
use crate::window::abi::exports;

/// A pbuffer that was made to be a texture, and whether that has alpha.
fn bindable(dpy: Dpy, surface: SurfaceHandle, buffer: i32) -> Result<(Arc<EglSurface>, bool)> {
    let surface = surface::find(&*session(dpy)?, surface)?;
    require(buffer == BACK_BUFFER, BAD_PARAMETER)?;
    let format = surface.texture_format().ok_or(BAD_SURFACE)?;
    let has_alpha = format == TEXTURE_RGBA && surface.surface.visual().alpha;
    require(format != NO_TEXTURE, BAD_MATCH).map(|()| (surface, has_alpha))
}

exports!(
    /// The texture shares the pbuffer's image, so nothing is copied. With no current context it does nothing.
    fn eglBindTexImage(dpy: Dpy, surface: SurfaceHandle, buffer: i32) -> Boolean {
        check(|| {
            let (surface, has_alpha) = bindable(dpy, surface, buffer)?;
            let mut texture = surface.texture.lock();
            require(!texture.as_ref().is_some_and(SurfaceBinding::is_bound), BAD_ACCESS)?;
            let bound = api::current::with(|gl| {
                gl.flush();
                let image = surface.surface.image(Plane::Back, gl.renderer()).ok_or(BAD_ALLOC)?;
                gl.bind_surface_image(TextureKind::D2, image, has_alpha).ok_or(BAD_MATCH)
            });
            *texture = bound.transpose()?;
            Ok(())
        })
    }

    fn eglReleaseTexImage(dpy: Dpy, surface: SurfaceHandle, buffer: i32) -> Boolean {
        check(|| {
            if let Some(binding) = bindable(dpy, surface, buffer)?.0.texture.lock().take() {
                binding.release();
                api::current::with(|gl| gl.textures_changed());
            }
            Ok(())
        })
    }

    /// Only OpenVG has such buffers.
    fn eglCreatePbufferFromClientBuffer(dpy: Dpy) -> SurfaceHandle {
        run(|| session(dpy).and(Err(BAD_PARAMETER)))
    }
);
