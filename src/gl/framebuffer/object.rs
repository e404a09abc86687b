//! Framebuffer objects, their attachments and their completeness (`GL_ARB_framebuffer_object`).

use super::binding::Selection;
use super::surface::{Point, Surface};
use super::{Renderbuffer, Role};
use crate::gl::prelude::*;
use crate::gl::texture::{ImageTarget, MAX_3D_SIZE, TextureObject};
use parking_lot::{Mutex, MutexGuard};
use render::{COLOR_TARGETS, TextureKind};
use std::ops::Range;

/// The colour attachments come first.
const DEPTH_SLOT: usize = COLOR_TARGETS;
const STENCIL_SLOT: usize = COLOR_TARGETS + 1;

#[derive(Clone)]
pub enum Attached {
    Renderbuffer(Arc<Renderbuffer>),
    Texture { texture: Arc<TextureObject>, target: ImageTarget, layer: u32 },
}

impl Attached {
    /// `None` if the image does not exist.
    pub fn surface(&self) -> Option<Surface> {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.storage.lock().clone(),
            Self::Texture { texture, target, layer } => {
                let data = texture.lock();
                let level = data.level(target.level, target.face).filter(|level| *layer < level.image.layers())?;
                Some(Surface { image: level.image.clone(), layer: *layer, format: level.shape.format })
            }
        }
    }

    /// What tells one attached object from another.
    pub fn address(&self) -> usize {
        match self {
            Self::Renderbuffer(renderbuffer) => Arc::as_ptr(renderbuffer) as usize,
            Self::Texture { texture, .. } => Arc::as_ptr(texture) as usize,
        }
    }
}

pub struct Framebuffer {
    pub name: u32,
    data: Mutex<FramebufferData>,
}

pub struct FramebufferData {
    pub(super) attached: [Option<Attached>; STENCIL_SLOT + 1],
    pub(super) selection: Selection,
}

/// The slots of [`FramebufferData::attached`] that an attachment's name stands for.
pub fn attachment_slots(attachment: u32) -> Result<Range<usize>> {
    match attachment {
        DEPTH_ATTACHMENT => Ok(DEPTH_SLOT..STENCIL_SLOT),
        STENCIL_ATTACHMENT => Ok(STENCIL_SLOT..STENCIL_SLOT + 1),
        DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH_SLOT..STENCIL_SLOT + 1),
        _ => {
            let slot = enum_index(attachment, COLOR_ATTACHMENT0, 32)?;
            require!(slot < COLOR_TARGETS, INVALID_OPERATION, "there are {COLOR_TARGETS} colour attachments");
            Ok(slot..slot + 1)
        }
    }
}

/// The role whose framebuffer a target names.
pub fn target_role(target: u32) -> Result<Role> {
    one_of(&[FRAMEBUFFER, DRAW_FRAMEBUFFER, READ_FRAMEBUFFER])(target)?;
    Ok(if target == READ_FRAMEBUFFER { Role::Read } else { Role::Draw })
}

impl Framebuffer {
    pub(super) fn lock(&self) -> MutexGuard<'_, FramebufferData> {
        self.data.lock()
    }

    pub(super) fn surface(&self, point: Point) -> Option<Surface> {
        let slot = match point {
            Point::Color(slot) => slot,
            Point::Depth => DEPTH_SLOT,
            Point::Stencil => STENCIL_SLOT,
            Point::Window(_) => return None,
        };
        self.lock().attached[slot].as_ref()?.surface()
    }

    pub(super) fn is_multisampled(&self) -> bool {
        self.lock()
            .attached
            .iter()
            .flatten()
            .filter_map(Attached::surface)
            .any(|surface| surface.image.is_multisampled())
    }

    /// As since OpenGL 4.1, a draw or read buffer that names an empty attachment does not make it incomplete.
    pub(super) fn status(&self) -> u32 {
        let data = self.lock();
        let mut sampling = [false; 2];
        for (slot, attached) in data.attached.iter().enumerate().filter_map(|(slot, at)| Some((slot, at.as_ref()?))) {
            let suits = |surface: &Surface| match slot {
                DEPTH_SLOT => surface.format.base.has_depth(),
                STENCIL_SLOT => surface.format.base.has_stencil(),
                _ => surface.format.base.is_color() && surface.format.compression.is_none(),
            };
            match attached.surface().filter(suits).filter(|surface| !surface.image.rect().is_empty()) {
                Some(surface) => sampling[usize::from(surface.image.is_multisampled())] = true,
                None => return FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            }
        }
        match sampling {
            [false, false] => FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            [true, true] => FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            _ => FRAMEBUFFER_COMPLETE,
        }
    }
}

impl Context {
    pub(crate) fn gen_framebuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.framebuffers.lock().generate(count, names)
    }

    pub(crate) fn is_framebuffer(&mut self, name: u32) -> bool {
        self.shared.framebuffers.lock().exists(name)
    }

    pub(crate) fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        let role = target_role(target)?;
        let data = FramebufferData { attached: Default::default(), selection: Selection::only(COLOR_ATTACHMENT0) };
        let create = || Arc::new(Framebuffer { name, data: Mutex::new(data) });
        let object = (name != 0).then(|| self.shared.framebuffers.lock().bind(name, create)).transpose()?;
        if target == FRAMEBUFFER {
            self.bind_object(Role::Read, object.clone());
        }
        self.bind_object(role, object);
        Ok(())
    }

    pub(crate) fn delete_framebuffers(&mut self, names: Listed<u32>) {
        for name in names {
            let Some(deleted) = self.shared.framebuffers.lock().remove(name) else { continue };
            for role in [Role::Draw, Role::Read] {
                if self.framebuffers.objects[role as usize].as_ref().is_some_and(|bound| Arc::ptr_eq(bound, &deleted)) {
                    self.bind_object(role, None);
                }
            }
        }
    }

    pub(crate) fn check_framebuffer_status(&mut self, target: u32) -> Result<u32> {
        target_role(target).map(|role| self.status(role))
    }

    fn attach(&mut self, target: u32, attachment: u32, find: impl FnOnce(&Self) -> Result<Option<Attached>>) -> Result {
        let object = self.framebuffers.objects[target_role(target)? as usize].as_ref();
        let object = object.ok_or_else(|| gl_error!(INVALID_OPERATION, "no framebuffer object is bound"))?;
        let (attached, slots) = (find(self)?, attachment_slots(attachment)?);
        object.lock().attached[slots].fill(attached);
        self.attachments_changed();
        Ok(())
    }

    pub(crate) fn framebuffer_renderbuffer(&mut self, target: u32, attachment: u32, kind: u32, name: u32) -> Result {
        one_of(&[RENDERBUFFER])(kind)?;
        self.attach(target, attachment, |gl| {
            let renderbuffer = gl.shared.renderbuffers.lock().get(name).cloned();
            require!(name == 0 || renderbuffer.is_some(), INVALID_OPERATION, "{name} is not a renderbuffer");
            Ok(renderbuffer.map(Attached::Renderbuffer))
        })
    }

    /// `image` is the target of the texture's image, its level and its layer.
    pub(crate) fn framebuffer_texture(
        &mut self,
        dims: usize,
        target: u32,
        attachment: u32,
        name: u32,
        image: (u32, i32, i32),
    ) -> Result {
        self.attach(target, attachment, |gl| {
            let Some(texture) = gl.shared.textures.lock().get(name).cloned() else {
                require!(name == 0, INVALID_OPERATION, "{name} is not a texture");
                return Ok(None);
            };
            let kind = ImageTarget::new(image.0, 0, None)?.kind;
            let matches = kind == texture.kind && ImageTarget::new(image.0, 0, Some(dims)).is_ok();
            require!(matches, INVALID_OPERATION, "texture {name} is not a {}", Named(image.0));
            let layers = if kind == TextureKind::D3 { MAX_3D_SIZE as i32 } else { 1 };
            require!((0..layers).contains(&image.2), INVALID_VALUE, "there is no layer {}", image.2);
            Ok(Some(Attached::Texture {
                texture,
                target: ImageTarget::new(image.0, image.1, None)?,
                layer: image.2 as u32,
            }))
        })
    }

    /// Detaches an object from the framebuffers that are bound.
    fn detach(&mut self, address: usize) {
        for object in self.framebuffers.objects.iter().flatten() {
            object.lock().attached.iter_mut().for_each(|slot| drop(slot.take_if(|at| at.address() == address)));
        }
        self.attachments_changed();
    }

    pub(in crate::gl) fn detach_texture(&mut self, texture: &Arc<TextureObject>) {
        self.detach(Arc::as_ptr(texture) as usize);
    }

    pub(super) fn detach_renderbuffer(&mut self, renderbuffer: &Arc<Renderbuffer>) {
        self.detach(Arc::as_ptr(renderbuffer) as usize);
    }
}
