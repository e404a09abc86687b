//! Images that textures and renderbuffers share with the window system, and through it with other contexts
//! (`GL_OES_EGL_image`, and binding a surface as a texture).
//!
//! All holders of a shared image, its *siblings*, hold the same [`Image`], so each sees what the others write. One that
//! is given a new image lets go of the shared one, and leaves it to the rest.

use super::object::{Level, TextureObject};
use super::target::faces;
use super::{ImageTarget, InternalFormat};
use crate::gl::ShareGroup;
use crate::gl::framebuffer::Surface;
use crate::gl::prelude::*;
use parking_lot::Mutex;
use render::{Image, TextureKind};
use std::collections::BTreeMap;
use std::sync::Weak;

/// What each live [`SharedImage`] stands for, by its address.
static SHARED: Mutex<BTreeMap<usize, Surface>> = Mutex::new(BTreeMap::new());

/// An `EGLImage`. Its address is the handle by which GL commands name it, for as long as it lives.
pub struct SharedImage(());

/// What a [`SharedImage`] is made from.
#[derive(Clone, Copy)]
pub enum ImageSource {
    Renderbuffer,
    Texture { kind: TextureKind, face: usize, level: usize, layer: u32 },
}

/// Why an image cannot be shared.
pub enum SharingError {
    /// There is no such object or layer, or the object is incomplete or multisampled.
    UnfitObject,
    /// There is no such level, or it is compressed or has a border.
    UnfitLevel,
    AlreadyShared,
}

type SharingResult<T> = std::result::Result<T, SharingError>;

impl Drop for SharedImage {
    fn drop(&mut self) {
        SHARED.lock().remove(&std::ptr::from_ref(self).addr());
    }
}

fn texture_image(texture: &TextureObject, face: usize, level: usize, layer: u32) -> SharingResult<Surface> {
    let data = texture.lock();
    let missing = if level == 0 { SharingError::UnfitObject } else { SharingError::UnfitLevel };
    let Level { shape, image, first_layer } =
        data.level(level, face).filter(|it| !it.shape.is_empty()).ok_or(missing)?;
    let has_faces = |(level, shape)| {
        (0..faces(texture.kind)).all(|face| data.level(level, face).is_some_and(|it| it.shape == shape))
    };
    let is_complete = if level == 0 { has_faces((0, *shape)) } else { data.mipmap_chain(0).all(has_faces) };
    if !is_complete || layer as usize >= shape.size[2] {
        return Err(SharingError::UnfitObject);
    }
    if shape.format.compression.is_some() || shape.borders != [0; 3] {
        return Err(SharingError::UnfitLevel);
    }
    Ok(Surface { image: image.clone(), layer: first_layer + layer, format: shape.format })
}

impl ShareGroup {
    /// Shares the image of one of these objects.
    pub fn share_image(&self, name: u32, source: ImageSource) -> SharingResult<Arc<SharedImage>> {
        let surface = match source {
            ImageSource::Renderbuffer => {
                let surface = self.0.renderbuffers.lock().get(name).and_then(|it| it.surface());
                surface
                    .filter(|it| !it.image.is_multisampled() && !it.image.rect().is_empty())
                    .ok_or(SharingError::UnfitObject)?
            }
            ImageSource::Texture { kind, face, level, layer } => {
                let texture = self.0.textures.lock().get(name).filter(|it| it.kind == kind).cloned();
                texture_image(&*texture.ok_or(SharingError::UnfitObject)?, face, level, layer)?
            }
        };
        let mut all = SHARED.lock();
        if all.values().any(|other| Arc::ptr_eq(&other.image, &surface.image) && other.layer == surface.layer) {
            return Err(SharingError::AlreadyShared);
        }
        surface.image.share();
        let shared = Arc::new(SharedImage(()));
        all.insert(Arc::as_ptr(&shared).addr(), surface);
        Ok(shared)
    }
}

/// A texture whose image is the colour buffer of a surface.
pub struct SurfaceBinding {
    texture: Weak<TextureObject>,
    image: Arc<Image>,
}

impl SurfaceBinding {
    fn texture(&self) -> Option<Arc<TextureObject>> {
        let has_image =
            |it: &Arc<TextureObject>| it.lock().level(0, 0).is_some_and(|it| Arc::ptr_eq(&it.image, &self.image));
        self.texture.upgrade().filter(has_image)
    }

    /// Whether the texture still exists, and has been given no other image.
    pub fn is_bound(&self) -> bool {
        self.texture().is_some()
    }

    /// Leaves the texture with no image. The current context must then be told: see [`Context::textures_changed`].
    pub fn release(self) {
        self.texture().inspect(|texture| texture.lock().clear_levels());
    }
}

fn find(handle: usize) -> Result<Surface> {
    SHARED.lock().get(&handle).cloned().ok_or_else(|| gl_error!(INVALID_VALUE, "that is no EGLImage"))
}

impl Context {
    /// Makes a shared image the only one of the bound texture of a kind.
    fn adopt_image(&mut self, kind: TextureKind, Surface { image, layer, format }: Surface) -> Result {
        let target = ImageTarget::first(kind);
        let shape = target.shape(format, [image.width() as usize, image.height() as usize, 1], 0)?;
        self.define_level(target, shape, |gl| {
            gl.bound_texture(kind).lock().clear_levels();
            Ok(Level { shape, image, first_layer: layer })
        })
    }

    pub(crate) fn egl_image_target_texture(&mut self, kind: TextureKind, handle: usize) -> Result {
        one_of(&[TEXTURE_2D, TEXTURE_EXTERNAL_OES])(kind.to_gl())?;
        let surface = find(handle)?;
        self.adopt_image(kind, surface)
    }

    pub(crate) fn egl_image_target_renderbuffer(&mut self, target: u32, handle: usize) -> Result {
        let (renderbuffer, surface) = (self.renderbuffer(Bound(target))?, find(handle)?);
        let format = Named(surface.format.name);
        require!(surface.format.is_renderable(self.features()), INVALID_OPERATION, "{format} cannot be drawn to");
        self.set_renderbuffer_storage(&renderbuffer, surface);
        Ok(())
    }

    /// Makes a BGRA8 image that of the bound 2D or rectangle texture. `None` if that texture is immutable.
    pub fn bind_surface_image(
        &mut self,
        kind: TextureKind,
        image: Arc<Image>,
        has_alpha: bool,
    ) -> Option<SurfaceBinding> {
        let format = InternalFormat::new(if has_alpha { RGBA } else { RGB })?;
        image.share();
        self.adopt_image(kind, Surface { image: image.clone(), layer: 0, format }).ok()?;
        Some(SurfaceBinding { texture: Arc::downgrade(&self.bound_texture(kind)), image })
    }
}
