//! Texture objects, their names and their bindings (OpenGL 2.1, section 3.8.12).

use super::ImageTarget;
use super::footprint::Footprint;
use super::parameters::Parameters;
use super::recent::Recent;
use super::target::{KINDS, MAX_LEVELS, Shape, faces};
use crate::gl::prelude::*;
use parking_lot::{Mutex, MutexGuard};
use render::{Image, SAMPLER_UNITS, TEXTURE_UNITS, TextureKind};

pub struct TextureObject {
    pub name: u32,
    pub kind: TextureKind,
    data: Mutex<TextureData>,
}

pub struct TextureData {
    pub(super) name: u32,
    pub(super) kind: TextureKind,
    pub(super) parameters: Parameters,
    /// Level by level, and within a level face by face.
    levels: Vec<Option<Level>>,
    footprint: Footprint,
    /// What the renderer samples, once that has been worked out. `None` inside means incomplete.
    pub(super) snapshot: Option<Option<Arc<render::Texture>>>,
}

#[derive(Clone)]
pub struct Level {
    pub shape: Shape,
    pub image: Arc<Image>,
}

impl Level {
    pub fn new(shape: Shape, image: impl Into<Arc<Image>>) -> Self {
        Self { shape, image: image.into() }
    }

    fn bytes(&self) -> usize {
        let format = self.image.format();
        let [width, height, layers] = self.shape.size;
        let blocks = |side: usize| side.div_ceil(format.block_side() as usize);
        blocks(width) * blocks(height) * layers * format.bytes()
    }

    pub fn blank(shape: Shape) -> Result<Self> {
        let [width, height, layers] = shape.size.map(|side| side as u32);
        Ok(Self::new(shape, Image::new(shape.format.native_storage(), width, height, layers)?))
    }

    /// Its pixels, decoded if they are stored as blocks.
    pub fn pixels(&self) -> Result<Arc<Image>> {
        Ok(render::decompressed(&self.image)?)
    }
}

impl TextureObject {
    fn new(name: u32, kind: TextureKind) -> Arc<Self> {
        let (levels, footprint) = Default::default();
        let data = TextureData { name, kind, parameters: Parameters::initial(kind), levels, footprint, snapshot: None };
        Arc::new(Self { name, kind, data: Mutex::new(data) })
    }

    pub fn lock(&self) -> MutexGuard<'_, TextureData> {
        self.data.lock()
    }
}

impl TextureData {
    pub fn level(&self, level: usize, face: usize) -> Option<&Level> {
        self.levels.get(level * faces(self.kind) + face)?.as_ref()
    }

    pub(super) fn existing(&mut self, target: ImageTarget) -> Result<&mut Level> {
        let level = self.levels.get_mut(target.level * faces(self.kind) + target.face).and_then(Option::as_mut);
        level.ok_or_else(|| gl_error!(INVALID_OPERATION, "level {} has no image", target.level))
    }

    pub(super) fn set_level(&mut self, level: usize, face: usize, image: Level) {
        let index = level * faces(self.kind) + face;
        self.levels.resize(self.levels.len().max(index + 1), None);
        (self.levels[index], self.snapshot) = (Some(image), None);
        self.footprint.set(self.levels.iter().flatten().map(Level::bytes).sum());
    }

    pub(super) fn clear_levels(&mut self) {
        self.levels.clear();
    }

    pub(super) fn level_count(&self) -> usize {
        self.levels.len() / faces(self.kind)
    }
}

/// A texture of each kind.
type Bindings = [Arc<TextureObject>; KINDS.len()];

pub struct Textures {
    bound: [Bindings; SAMPLER_UNITS],
    defaults: Bindings,
    recent: Recent,
    pub(super) proxies: [[Option<Shape>; MAX_LEVELS]; KINDS.len()],
    /// The id of the snapshot that the renderer has for each unit, if that is known. 0 stands for none.
    pub(super) sent: [Option<u64>; TEXTURE_UNITS],
}

impl Default for Textures {
    fn default() -> Self {
        let mut defaults = KINDS.map(|kind| TextureObject::new(0, kind));
        defaults.sort_by_key(|texture| texture.kind as usize);
        let bound = std::array::from_fn(|_| defaults.clone());
        Self { bound, defaults, recent: Recent::default(), proxies: Default::default(), sent: Default::default() }
    }
}

impl Textures {
    pub fn bound(&self, unit: usize, kind: TextureKind) -> &Arc<TextureObject> {
        &self.bound[unit][kind as usize]
    }
}

/// The unit, the object and the parameters of each binding. A default texture is listed once.
pub struct SavedBindings(Vec<(usize, Arc<TextureObject>, Parameters)>);

impl Context {
    pub(super) fn bound_texture(&self, kind: TextureKind) -> Arc<TextureObject> {
        self.textures.bound(self.state.texturing.active, kind).clone()
    }

    /// What a shader's sampler of this kind reads on a unit. None if the texture is incomplete.
    pub(in crate::gl) fn sampled_texture(&mut self, unit: usize, kind: TextureKind) -> Option<render::Binding> {
        let texture = self.textures.bound(unit, kind).lock().snapshot()?.clone();
        Some(render::Binding { texture, lod_bias: self.state.texturing.lod_bias(unit) })
    }

    /// To be called when the images of a texture have changed.
    pub(in crate::gl) fn textures_changed(&mut self) {
        self.textures.sent = Default::default();
        self.programs.stages.forget_textures();
        self.dirty |= Dirty::TEXTURES;
        self.attachments_changed();
    }

    pub(crate) fn gen_textures(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.textures.lock().generate(count, names)
    }

    pub(crate) fn is_texture(&mut self, name: u32) -> bool {
        self.shared.textures.lock().exists(name)
    }

    pub(crate) fn bind_texture(&mut self, kind: TextureKind, name: u32) -> Result {
        let is_alone = self.shared.is_private();
        if !is_alone {
            self.textures.recent.clear();
        }
        let texture = match name {
            0 => self.textures.defaults[kind as usize].clone(),
            _ => match self.textures.recent.take(name) {
                Some(texture) => texture,
                None => self.shared.textures.lock().bind(name, || TextureObject::new(name, kind))?,
            },
        };
        let first = Named(texture.kind.to_gl());
        require!(texture.kind == kind, INVALID_OPERATION, "texture {name} was first bound as {first}");
        let old = std::mem::replace(&mut self.textures.bound[self.state.texturing.active][kind as usize], texture);
        if is_alone {
            self.textures.recent.put(old);
        }
        // Even if the object is the same: this is when another context's changes to it must show.
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }

    pub(crate) fn delete_textures(&mut self, names: Listed<u32>) {
        for name in names {
            let Some(texture) = self.shared.textures.lock().remove(name) else { continue };
            self.textures.recent.take(name);
            let kind = texture.kind as usize;
            for unit in self.textures.bound.iter_mut().filter(|unit| Arc::ptr_eq(&unit[kind], &texture)) {
                unit[kind] = self.textures.defaults[kind].clone();
                self.dirty |= Dirty::TEXTURES;
            }
            self.detach_texture(&texture);
        }
    }

    pub(crate) fn prioritize_textures(&mut self, names: Vec<u32>, priorities: Vec<f32>) {
        let textures = self.shared.textures.lock();
        for (name, priority) in names.into_iter().zip(priorities) {
            if let Some(texture) = textures.get(name) {
                texture.lock().parameters.priority = Normalized([saturate(priority)]);
            }
        }
    }

    /// Every texture is resident, and then the array of results is left alone.
    pub(crate) fn are_textures_resident(&mut self, names: Vec<u32>) -> Result<bool> {
        require!(names.into_iter().all(|name| self.is_texture(name)), INVALID_VALUE, "a name is not a texture");
        Ok(true)
    }

    pub(in crate::gl) fn get_texture_binding(&self, pname: u32) -> Option<Values> {
        let kind = match pname {
            ACTIVE_TEXTURE => return Some((TEXTURE0 + self.state.texturing.active as u32).values()),
            TEXTURE_BINDING_1D => TextureKind::D1,
            TEXTURE_BINDING_2D => TextureKind::D2,
            TEXTURE_BINDING_3D => TextureKind::D3,
            TEXTURE_BINDING_CUBE_MAP => TextureKind::Cube,
            TEXTURE_BINDING_RECTANGLE => TextureKind::Rectangle,
            _ => return None,
        };
        Some(self.bound_texture(kind).name.values())
    }

    pub(in crate::gl) fn save_bindings(&self) -> SavedBindings {
        let defaults = self.textures.defaults.iter().map(|texture| (0, texture));
        let units = self.textures.bound.iter().enumerate();
        let named = units.flat_map(|(unit, bound)| bound.iter().filter(|t| t.name != 0).map(move |t| (unit, t)));
        let save =
            |(unit, texture): (usize, &Arc<TextureObject>)| (unit, texture.clone(), texture.lock().parameters.clone());
        SavedBindings(defaults.chain(named).map(save).collect())
    }

    /// A texture that was deleted meanwhile gives way to the default one.
    pub(in crate::gl) fn restore_bindings(&mut self, SavedBindings(saved): SavedBindings) {
        for bound in self.textures.bound.iter_mut().flatten().filter(|texture| texture.name != 0) {
            *bound = self.textures.defaults[bound.kind as usize].clone();
        }
        let names = self.shared.textures.lock();
        for (unit, mut texture, parameters) in saved {
            let kind = texture.kind as usize;
            if texture.name == 0 {
                texture = self.textures.defaults[kind].clone();
            } else if names.get(texture.name).is_some_and(|named| Arc::ptr_eq(named, &texture)) {
                self.textures.bound[unit][kind] = texture.clone();
            }
            let mut data = texture.lock();
            let immutable = data.parameters.immutable;
            data.set_parameters(Parameters { immutable, ..parameters });
        }
        self.dirty |= Dirty::TEXTURES;
    }
}
