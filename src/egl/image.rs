//! EGL images, which share a texture's or a renderbuffer's pixels between contexts (EGL 1.5, section 3.9).

use tilegl_render::TextureKind;

use super::context::ContextHandle;
use super::display::session;
use super::enums::*;
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, require};
use crate::gl::sharing::{ImageSource, SharedImage, SharingError};
use crate::window::abi::{AttributeList, exports, value_of};
use crate::window::{Handle, context};

type ImageHandle = Handle<SharedImage>;

fn source(target: i32, attributes: &[(i32, i32)]) -> Result<ImageSource> {
    // The pixels are always preserved.
    let is_known = |&(name, _): &(i32, i32)| matches!(name, GL_TEXTURE_LEVEL | GL_TEXTURE_ZOFFSET | IMAGE_PRESERVED);
    require(attributes.iter().all(is_known), BAD_PARAMETER)?;
    let [level, zoffset] = [GL_TEXTURE_LEVEL, GL_TEXTURE_ZOFFSET].map(|name| value_of(attributes, name).unwrap_or(0));
    let (kind, face, layer) = match target {
        GL_RENDERBUFFER => return Ok(ImageSource::Renderbuffer),
        GL_TEXTURE_2D => (TextureKind::D2, 0, 0),
        GL_TEXTURE_3D => (TextureKind::D3, 0, zoffset.try_into().map_err(|_| BAD_PARAMETER)?),
        GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            (TextureKind::Cube, (target - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize, 0)
        }
        _ => return Err(BAD_PARAMETER),
    };
    Ok(ImageSource::Texture { kind, face, level: level.try_into().map_err(|_| BAD_MATCH)?, layer })
}

/// `name` is that of a GL object, passed as a pointer.
fn create(
    dpy: Dpy,
    context: ContextHandle,
    target: i32,
    name: usize,
    attributes: &[(i32, i32)],
) -> Result<ImageHandle> {
    let session = session(dpy)?;
    let owner = (!context.is_null()).then(|| session.contexts.get(context).ok_or(BAD_CONTEXT)).transpose()?;
    let (source, owner) = (source(target, attributes)?, owner.ok_or(BAD_CONTEXT)?);
    let image = owner.context.share_group.share_image(name.try_into().map_err(|_| BAD_PARAMETER)?, source);
    let image = image.map_err(|error| match error {
        SharingError::UnfitObject => BAD_PARAMETER,
        SharingError::UnfitLevel => BAD_MATCH,
        SharingError::AlreadyShared => BAD_ACCESS,
    })?;
    // Other contexts can wait only for drawing that has been submitted.
    context::flush();
    Ok(session.images.insert(image))
}

exports!(
    fn eglCreateImage(
        dpy: Dpy,
        context: ContextHandle,
        target: i32,
        name: usize,
        attributes: AttributeList<isize>,
    ) -> ImageHandle {
        run(|| create(dpy, context, target, name, &attributes.pairs(NONE)))
    }

    fn eglCreateImageKHR(
        dpy: Dpy,
        context: ContextHandle,
        target: i32,
        name: usize,
        attributes: AttributeList,
    ) -> ImageHandle {
        run(|| create(dpy, context, target, name, &attributes.pairs(NONE)))
    }

    fn eglDestroyImage(dpy: Dpy, image: ImageHandle) -> Boolean {
        check(|| session(dpy)?.images.remove(image).map(drop).ok_or(BAD_PARAMETER))
    }

    fn eglDestroyImageKHR(dpy: Dpy, image: ImageHandle) -> Boolean {
        eglDestroyImage(dpy, image)
    }
);
