//! `GLX_EXT_texture_from_pixmap`. Binding copies the pixmap's pixels, so later drawing shows only at the next bind.

use std::ffi::c_int;

use tilegl_render::TextureKind;

use super::Dpy;
use super::drawable::Role;
use super::enums::*;
use super::error::{Error, Request, Result};
use crate::api;
use crate::window::Config;
use crate::window::abi::{AttributeList, exports, value_of};
use crate::window::x11::xlib::Xid;

/// What a pixmap was made to be bound as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TextureAttributes {
    format: c_int,
    target: c_int,
}

impl TextureAttributes {
    pub fn new(config: &Config, attributes: &[(i32, i32)]) -> Result<Self> {
        let format = value_of(attributes, TEXTURE_FORMAT_EXT).unwrap_or(TEXTURE_FORMAT_NONE_EXT);
        let target = value_of(attributes, TEXTURE_TARGET_EXT).unwrap_or(TEXTURE_2D_EXT);
        match (format, target) {
            (TEXTURE_FORMAT_NONE_EXT, _) => Ok(Self { format, target: NO_TEXTURE_TARGET }),
            (TEXTURE_FORMAT_RGB_EXT | TEXTURE_FORMAT_RGBA_EXT, TEXTURE_2D_EXT | TEXTURE_RECTANGLE_EXT) => {
                let binds = config.binds_to_texture(format == TEXTURE_FORMAT_RGBA_EXT);
                binds.then_some(Self { format, target }).ok_or(Error::Match)
            }
            _ => Err(Error::Value),
        }
    }

    pub fn get(self, name: c_int) -> Option<c_int> {
        value_of(&[(TEXTURE_FORMAT_EXT, self.format), (TEXTURE_TARGET_EXT, self.target), (MIPMAP_TEXTURE_EXT, 0)], name)
    }
}

/// The extension has no name for this.
const NO_TEXTURE_TARGET: c_int = 0;

/// The attributes of a pixmap that can be bound. It has only a front buffer.
fn bindable(role: Role, buffer: c_int) -> Result<TextureAttributes> {
    let Role::Pixmap(attributes) = role else { return Err(Error::GlxPixmap) };
    match buffer {
        _ if attributes.format == TEXTURE_FORMAT_NONE_EXT => Err(Error::Match),
        FRONT_LEFT_EXT => Ok(attributes),
        _ => Err(Error::Value),
    }
}

exports!(
    fn glXBindTexImageEXT(dpy: Dpy, pixmap: Xid, buffer: c_int, _attributes: AttributeList) {
        Request::VendorPrivate.run(dpy, |display| {
            let drawable = display.drawable(pixmap).ok_or(Error::GlxPixmap)?;
            let TextureAttributes { format, target } = bindable(drawable.role, buffer)?;
            let kind = if target == TEXTURE_2D_EXT { TextureKind::D2 } else { TextureKind::Rectangle };
            api::current::with(|gl| {
                gl.flush();
                // If the X pixmap is gone, the texture keeps what it has.
                let image = drawable.surface.read_output(gl.renderer())?;
                gl.bind_surface_image(kind, image, format == TEXTURE_FORMAT_RGBA_EXT)
            });
            Ok(())
        })
    }

    /// The texture keeps its copy. Its contents are undefined from now on, but compositors go on drawing with it.
    fn glXReleaseTexImageEXT(dpy: Dpy, pixmap: Xid, buffer: c_int) {
        Request::VendorPrivate
            .run(dpy, |display| bindable(display.drawable(pixmap).ok_or(Error::GlxPixmap)?.role, buffer).map(drop))
    }
);
