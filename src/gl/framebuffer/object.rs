//! Framebuffer objects, their attachments and their completeness (`GL_ARB_framebuffer_object`).

use super::binding::Selection;
use super::surface::{Point, Surface};
use super::{Renderbuffer, Role};
use crate::gl::prelude::*;
use crate::gl::texture::{ImageTarget, TextureObject, dimensions};
use crate::gl::{Api, Feature, Features};
use arrayvec::ArrayVec;
use parking_lot::{Mutex, MutexGuard};
use render::{COLOR_TARGETS, MAX_SIZE, Rect, TextureKind};
use std::ops::Range;

/// The colour attachments come first.
const DEPTH_SLOT: usize = COLOR_TARGETS;
const STENCIL_SLOT: usize = COLOR_TARGETS + 1;

#[derive(Clone)]
pub enum Attached {
    Renderbuffer(Arc<Renderbuffer>),
    /// With no layer it is *layered*: it has all the layers of a level, or all the faces of a cube map.
    Texture {
        texture: Arc<TextureObject>,
        target: ImageTarget,
        layer: Option<u32>,
    },
}

impl Attached {
    /// Its first layer. `None` if the image does not exist.
    pub fn surface(&self) -> Option<Surface> {
        self.layer(0)
    }

    /// `index` counts only if it is layered.
    fn layer(&self, index: u32) -> Option<Surface> {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.surface(),
            Self::Texture { texture, target, layer } => {
                let (face, layer) = match layer {
                    None if target.kind == TextureKind::Cube => (index as usize, 0),
                    _ => (target.face, layer.unwrap_or(index)),
                };
                let data = texture.lock();
                let level = data.level(target.level, face).filter(|level| (layer as usize) < level.shape.size[2])?;
                Some(Surface {
                    image: level.image.clone(),
                    layer: level.first_layer + layer,
                    format: level.shape.format,
                })
            }
        }
    }

    /// For a layered one: its kind, and how many layers it has. A cube map whose faces differ has none.
    pub fn layers(&self) -> Option<(TextureKind, u32)> {
        let Self::Texture { texture, target, layer: None } = self else { return None };
        let data = texture.lock();
        let shape = |face| data.level(target.level, face).map(|level| level.shape);
        let count = match target.kind {
            TextureKind::Cube => 6 * usize::from((1..6).all(|face| shape(face) == shape(0))),
            _ => shape(0).map_or(0, |shape| shape.size[2]),
        };
        Some((target.kind, count as u32))
    }

    fn has_fixed_samples(&self) -> bool {
        let Self::Texture { texture, target, .. } = self else { return true };
        texture.lock().level(target.level, target.face).is_none_or(|level| level.shape.has_fixed_samples)
    }

    fn is_stray_mipmap(&self) -> bool {
        matches!(self, Self::Texture { texture, target, .. } if texture.lock().is_stray_mipmap(target.level))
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
    pub(super) defaults: Defaults,
}

fn at_most(limit: usize) -> impl Fn(i32) -> Result<i32> {
    move |value| {
        require!(usize::try_from(value).is_ok_and(|value| value <= limit), INVALID_VALUE, "it must be 0 to {limit}");
        Ok(value)
    }
}

state_group! {
    /// What a framebuffer has while nothing is attached (OpenGL 4.6, section 9.2.1).
    Defaults;
    size: [i32; 2] = [0; 2] => params([FRAMEBUFFER_DEFAULT_WIDTH, FRAMEBUFFER_DEFAULT_HEIGHT], at_most(MAX_SIZE as usize)),
    layers: i32 = 0 => param(FRAMEBUFFER_DEFAULT_LAYERS, at_most(crate::gl::texture::MAX_LAYERS)),
    samples: i32 = 0 => param(FRAMEBUFFER_DEFAULT_SAMPLES, at_most(render::SAMPLES as usize)),
    has_fixed_samples: bool = false => param(FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS),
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
    fn new(name: u32) -> Arc<Self> {
        let ((attached, defaults), selection) = (Default::default(), Selection::only(COLOR_ATTACHMENT0));
        Arc::new(Self { name, data: Mutex::new(FramebufferData { attached, selection, defaults }) })
    }

    /// Its area and the samples in a pixel, if nothing is attached.
    pub(super) fn bare(&self) -> Option<(Rect, u32)> {
        let data = self.lock();
        let Defaults { size: [width, height], samples, .. } = data.defaults;
        let samples = if samples > 0 { render::SAMPLES } else { 1 };
        data.attached.iter().all(Option::is_none).then_some((Rect::new(0, 0, width, height), samples))
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, FramebufferData> {
        self.data.lock()
    }

    pub(super) fn surface(&self, point: Point) -> Option<Surface> {
        self.layer(point, 0)
    }

    /// How many layers all of its attachments have.
    pub(super) fn layers(&self) -> u32 {
        let data = self.lock();
        let counts = data.attached.iter().flatten().map(|it| it.layers().map_or(1, |(_, count)| count));
        counts.min().unwrap_or(data.defaults.layers as u32)
    }

    pub(super) fn layer(&self, point: Point, layer: u32) -> Option<Surface> {
        let slot = match point {
            Point::Color(slot) => slot,
            Point::Depth => DEPTH_SLOT,
            Point::Stencil => STENCIL_SLOT,
            Point::Window(_) => return None,
        };
        self.lock().attached[slot].as_ref()?.layer(layer)
    }

    pub(super) fn is_multisampled(&self) -> bool {
        if let Some((_, samples)) = self.bare() {
            return samples > 1;
        }
        self.lock().attached.iter().flatten().filter_map(Attached::surface).any(|it| it.image.is_multisampled())
    }

    /// As since OpenGL 4.1, a draw or read buffer that names an empty attachment does not make it incomplete.
    pub(super) fn status(&self, features: &Features) -> u32 {
        let (data, is_es3) = (self.lock(), features.has(Feature::ES_VERSION_3_0));
        let mut found = ArrayVec::<_, { STENCIL_SLOT + 1 }>::new();
        for (slot, attached) in data.attached.iter().enumerate().filter_map(|(slot, at)| Some((slot, at.as_ref()?))) {
            let suits = |Surface { format, image, .. }: &Surface| match slot {
                _ if image.rect().is_empty() || attached.layers().is_some_and(|(_, count)| count == 0) => false,
                // Desktop programs may draw each mipmap before they define the next.
                _ if is_es3 && attached.is_stray_mipmap() => false,
                DEPTH_SLOT => format.base.has_depth(),
                STENCIL_SLOT => format.base.has_stencil(),
                _ => format.base.is_color() && format.is_renderable(features),
            };
            let Some(Surface { image, .. }) = attached.surface().filter(suits) else {
                return FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            };
            let samples = image.is_multisampled().then(|| attached.has_fixed_samples());
            found.push(Found {
                samples,
                layered: attached.layers().map(|it| it.0),
                is_color: slot < DEPTH_SLOT,
                rect: image.rect(),
            });
        }
        let differ = |is_unlike: fn(&Found, &Found) -> bool| found.iter().any(|one| is_unlike(one, &found[0]));
        let [depth, stencil] =
            [DEPTH_SLOT, STENCIL_SLOT].map(|slot| data.attached[slot].as_ref().map(Attached::address));
        if found.is_empty() && data.defaults.size.contains(&0) {
            FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
        } else if differ(|a, b| a.samples != b.samples) {
            FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
        } else if differ(|a, b| a.layered.is_some() != b.layered.is_some() || a.is_color && a.layered != b.layered) {
            FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
        } else if features.version.api == Api::Es2 && !is_es3 && differ(|a, b| a.rect != b.rect) {
            FRAMEBUFFER_INCOMPLETE_DIMENSIONS
        } else if is_es3 && depth.zip(stencil).is_some_and(|(depth, stencil)| depth != stencil) {
            FRAMEBUFFER_UNSUPPORTED
        } else {
            FRAMEBUFFER_COMPLETE
        }
    }
}

/// What the attachments of a complete framebuffer may have to agree on.
struct Found {
    /// If it is multisampled, whether the samples were asked to lie at fixed places.
    samples: Option<bool>,
    layered: Option<TextureKind>,
    is_color: bool,
    rect: Rect,
}

impl Context {
    pub(crate) fn gen_framebuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.framebuffers.lock().generate(count, names)
    }

    pub(crate) fn create_framebuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.framebuffers.lock().create(count, names, |name| Ok(Framebuffer::new(name)))
    }

    /// Runs a command on a framebuffer, and tells it the role in which that is bound. One that is given by its name is
    /// bound in `role` for the time. The name 0 stands for the drawable.
    pub(super) fn with_framebuffer<R>(
        &mut self,
        framebuffer: ObjectRef,
        role: Role,
        run: impl FnOnce(&mut Self, Role) -> Result<R>,
    ) -> Result<R> {
        let name = match framebuffer {
            Bound(target) => return run(self, target_role(target)?),
            ByName(name) => name,
        };
        let named = (name != 0).then(|| self.shared.framebuffers.lock().existing(name, "a framebuffer").cloned());
        let bound = self.framebuffers.objects[role as usize].clone();
        self.bind_object(role, named.transpose()?);
        let result = run(self, role);
        self.bind_object(role, bound);
        result
    }

    /// The object that a command changes, which cannot be the drawable.
    fn framebuffer_object(&self, framebuffer: ObjectRef) -> Result<Arc<Framebuffer>> {
        match framebuffer {
            Bound(target) => {
                let object = self.framebuffers.objects[target_role(target)? as usize].clone();
                object.ok_or_else(|| gl_error!(INVALID_OPERATION, "no framebuffer object is bound"))
            }
            ByName(name) => self.shared.framebuffers.lock().existing(name, "a framebuffer").cloned(),
        }
    }

    pub(crate) fn framebuffer_parameter(&mut self, framebuffer: ObjectRef, pname: u32, params: Params) -> Result {
        Defaults::default().query(pname)?;
        self.framebuffer_object(framebuffer)?.lock().defaults.set(pname, params)?;
        self.attachments_changed();
        Ok(())
    }

    pub(crate) fn is_framebuffer(&mut self, name: u32) -> bool {
        self.shared.framebuffers.lock().exists(name)
    }

    pub(crate) fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        let role = target_role(target)?;
        let create = || Framebuffer::new(name);
        let object = (name != 0).then(|| self.bind_name(&self.shared.framebuffers, name, create)).transpose()?;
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

    pub(crate) fn check_framebuffer_status(&mut self, framebuffer: ObjectRef, target: u32) -> Result<u32> {
        self.with_framebuffer(framebuffer, target_role(target)?, |gl, role| Ok(gl.status(role)))
    }

    fn attach(
        &mut self,
        framebuffer: ObjectRef,
        attachment: u32,
        find: impl FnOnce(&Self) -> Result<Option<Attached>>,
    ) -> Result {
        let object = self.framebuffer_object(framebuffer)?;
        let (attached, slots) = (find(self)?, attachment_slots(attachment)?);
        object.lock().attached[slots].fill(attached);
        self.attachments_changed();
        Ok(())
    }

    pub(crate) fn framebuffer_renderbuffer(
        &mut self,
        framebuffer: ObjectRef,
        attachment: u32,
        kind: u32,
        name: u32,
    ) -> Result {
        one_of(&[RENDERBUFFER])(kind)?;
        self.attach(framebuffer, attachment, |gl| {
            (name != 0).then(|| gl.renderbuffer(ByName(name)).map(Attached::Renderbuffer)).transpose()
        })
    }

    /// `choose` gives the image of a texture of some kind, and its layer unless it is to be layered.
    fn attach_texture(
        &mut self,
        framebuffer: ObjectRef,
        [attachment, name]: [u32; 2],
        level: i32,
        choose: &dyn Fn(TextureKind) -> Result<(ImageTarget, Option<i32>)>,
    ) -> Result {
        self.attach(framebuffer, attachment, |gl| {
            let Some(texture) = gl.texture_named(name) else {
                require!(name == 0, INVALID_OPERATION, "{name} is not a texture");
                return Ok(None);
            };
            let (image, layer) = choose(texture.kind)?;
            let has_images = !matches!(image.kind, TextureKind::Buffer | TextureKind::External);
            require!(has_images, INVALID_OPERATION, "texture {name} cannot be drawn to");
            let exists = layer.is_none_or(|layer| (0..image.max_layers() as i32).contains(&layer));
            require!(exists, INVALID_VALUE, "there is no such layer");
            let target = image.at_level(level)?;
            require!(
                texture.immutable_levels().is_none_or(|it| target.level < it),
                INVALID_VALUE,
                "there is no level {level}"
            );
            Ok(Some(Attached::Texture { texture, target, layer: layer.map(|it| it as u32) }))
        })
    }

    /// `glFramebufferTexture1D` to `3D`. `place` is the attachment and the texture.
    pub(crate) fn framebuffer_texture_image(
        &mut self,
        framebuffer: ObjectRef,
        dims: usize,
        place: [u32; 2],
        target: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        let is_es = self.features().is_es();
        self.attach_texture(framebuffer, place, level, &|kind| {
            let image = ImageTarget::named(target)?;
            let is_taken = !image.is_proxy && !image.kind.is_array() && dimensions(image.kind) == dims;
            require!(is_taken || !is_es, INVALID_ENUM, "{} does not have {dims} dimensions", Named(target));
            require!(
                is_taken && image.kind == kind,
                INVALID_OPERATION,
                "the texture is not a {} of {dims} dimensions",
                Named(target)
            );
            Ok((image, Some(layer)))
        })
    }

    pub(crate) fn framebuffer_texture_layer(
        &mut self,
        framebuffer: ObjectRef,
        place: [u32; 2],
        level: i32,
        layer: i32,
    ) -> Result {
        let takes_faces = self.features().has(Feature::ARB_direct_state_access);
        self.attach_texture(framebuffer, place, level, &|kind| {
            if kind == TextureKind::Cube && takes_faces {
                require!((0..6).contains(&layer), INVALID_VALUE, "there is no face {layer}");
                return Ok((ImageTarget { face: layer as usize, ..ImageTarget::first(kind) }, Some(0)));
            }
            require!(kind.is_array() || kind == TextureKind::D3, INVALID_OPERATION, "the texture has no layers");
            Ok((ImageTarget::first(kind), Some(layer)))
        })
    }

    pub(crate) fn framebuffer_texture(
        &mut self,
        framebuffer: ObjectRef,
        place @ [_, name]: [u32; 2],
        level: i32,
    ) -> Result {
        self.framebuffer_object(framebuffer)?;
        require!(name == 0 || self.is_texture(name), INVALID_VALUE, "{name} is not a texture");
        self.attach_texture(framebuffer, place, level, &|kind| {
            let is_layered = kind.is_array() || matches!(kind, TextureKind::D3 | TextureKind::Cube);
            Ok((ImageTarget::first(kind), (!is_layered).then_some(0)))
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
