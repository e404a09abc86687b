//! Texture objects, their names and their bindings (OpenGL 2.1, section 3.8.12).

use super::ImageTarget;
use super::buffer::TexelBuffer;
use super::footprint::Footprint;
use super::parameters::Parameters;
use super::recent::Recent;
use super::sampler::SamplerObject;
use super::snapshot::Snapshots;
use super::target::{KINDS, MAX_LEVELS, Shape, faces};
use super::view::ViewOrigin;
use crate::gl::names::{Names, bind_each};
use crate::gl::prelude::*;
use crate::gl::{Api, Feature};
use parking_lot::{Mutex, MutexGuard};
use render::{Image, Layers, Region, SAMPLER_UNITS, TEXTURE_UNITS, TextureKind};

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
    /// Whether the program has given it compressed blocks. Decoding and encoding those again would change them.
    pub(super) has_given_blocks: bool,
    pub(super) view: Option<ViewOrigin>,
    pub(super) buffer: TexelBuffer,
    pub(super) snapshots: Snapshots,
}

#[derive(Clone)]
pub struct Level {
    pub shape: Shape,
    pub image: Arc<Image>,
    /// Where its texels start in the image. It is 0 unless other textures or faces share that image.
    pub first_layer: u32,
}

impl Level {
    pub fn new(shape: Shape, image: impl Into<Arc<Image>>) -> Self {
        Self { shape, image: image.into(), first_layer: 0 }
    }

    fn bytes(&self) -> usize {
        let format = self.image.format();
        let Region { width, height, layers, .. } = self.shape.whole().in_blocks(format);
        width as usize * height as usize * layers as usize * format.bytes()
    }

    /// Where a region of the level lies in its image.
    pub fn in_image(&self, region: Region) -> Region {
        Region { layer: self.first_layer + region.layer, ..region }
    }

    pub fn layers(&self) -> Layers {
        Layers { image: self.image.clone(), range: self.first_layer..self.first_layer + self.shape.size[2] as u32 }
    }

    pub fn blank(shape: Shape) -> Result<Self> {
        let [width, height, layers] = shape.size.map(|side| side as u32);
        let allocate = if shape.kind.is_multisampled() { Image::multisampled_array } else { Image::new };
        Ok(Self::new(shape, allocate(shape.format.native_storage(), width, height, layers)?))
    }

    /// Its pixels, decoded if they are stored as blocks.
    pub fn pixels(&self) -> Result<Arc<Image>> {
        Ok(render::decompressed(&self.image)?)
    }
}

impl TextureObject {
    pub(super) fn new(name: u32, kind: TextureKind) -> Arc<Self> {
        let ((levels, footprint, has_given_blocks, view, buffer, snapshots), parameters) =
            (Default::default(), Parameters::initial(kind));
        let data = TextureData { name, kind, parameters, levels, footprint, has_given_blocks, view, buffer, snapshots };
        Arc::new(Self { name, kind, data: Mutex::new(data) })
    }

    /// How many levels it has, if its storage is immutable.
    pub fn immutable_levels(&self) -> Option<usize> {
        let data = self.lock();
        data.parameters.immutable.then(|| data.level_count())
    }

    pub fn is_immutable(&self) -> bool {
        self.immutable_levels().is_some()
    }

    pub fn lock(&self) -> MutexGuard<'_, TextureData> {
        self.data.lock()
    }
}

impl TextureData {
    pub fn level(&self, level: usize, face: usize) -> Option<&Level> {
        self.levels.get(level.min(MAX_LEVELS) * faces(self.kind) + face)?.as_ref()
    }

    pub(super) fn existing(&mut self, target: ImageTarget) -> Result<&mut Level> {
        let level = self.levels.get_mut(target.level * faces(self.kind) + target.face).and_then(Option::as_mut);
        level.ok_or_else(|| gl_error!(INVALID_OPERATION, "level {} has no image", target.level))
    }

    pub(super) fn set_level(&mut self, level: usize, face: usize, image: Level) {
        let index = level * faces(self.kind) + face;
        self.levels.resize(self.levels.len().max(index + 1), None);
        self.levels[index] = Some(image);
        self.snapshots.clear();
        self.footprint.set(self.levels.iter().flatten().filter(|_| self.view.is_none()).map(Level::bytes).sum());
    }

    pub(super) fn clear_levels(&mut self) {
        self.levels.clear();
        self.snapshots.clear();
        self.footprint.set(0);
    }

    pub(super) fn level_count(&self) -> usize {
        self.levels.len() / faces(self.kind)
    }
}

/// A texture of each kind.
type Bindings = [Arc<TextureObject>; KINDS.len()];

pub struct Textures {
    bound: [Bindings; SAMPLER_UNITS],
    /// The units from this one on have only ever had the default textures.
    used_units: usize,
    pub(super) samplers: [Option<Arc<SamplerObject>>; SAMPLER_UNITS],
    defaults: Bindings,
    recent: Recent,
    pub(super) proxies: [[Option<Shape>; MAX_LEVELS]; KINDS.len()],
    /// The id of the snapshot that the renderer has for each unit, if that is known. 0 stands for none.
    pub(super) sent: [Option<u64>; TEXTURE_UNITS],
}

impl Default for Textures {
    fn default() -> Self {
        let defaults = KINDS.map(|(kind, _)| TextureObject::new(0, kind));
        let (bound, samplers) = (std::array::from_fn(|_| defaults.clone()), [const { None }; _]);
        let (used_units, recent, proxies, sent) = Default::default();
        Self { bound, used_units, samplers, defaults, recent, proxies, sent }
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

    pub(in crate::gl) fn texture_named(&self, name: u32) -> Option<Arc<TextureObject>> {
        self.shared.textures.lock().get(name).cloned()
    }

    /// The texture that a command acts on, if the command `accepts` its kind.
    pub(super) fn texture_of_kind(
        &self,
        texture: ObjectRef,
        accepts: impl Fn(TextureKind) -> bool,
    ) -> Result<Arc<TextureObject>> {
        let object = match texture {
            Bound(target) => self.bound_texture(target.convert()?),
            ByName(name) => self.shared.textures.lock().existing(name, "a texture")?.clone(),
        };
        if accepts(object.kind) { Ok(object) } else { Err(texture.wrong_kind()) }
    }

    /// What a shader's sampler of this kind reads on a unit. None if the texture is incomplete.
    pub(in crate::gl) fn sampled_texture(
        &mut self,
        unit: usize,
        kind: TextureKind,
        fetches_above_base: bool,
    ) -> Option<render::Binding> {
        let texture = self.snapshot(unit, kind, fetches_above_base)?;
        Some(render::Binding { texture, lod_bias: self.state.texturing.lod_bias(unit) })
    }

    /// To be called when the images of a texture have changed.
    pub fn textures_changed(&mut self) {
        self.textures.sent = Default::default();
        self.programs.stages.forget_textures();
        self.dirty |= Dirty::TEXTURES;
        self.attachments_changed();
    }

    pub(crate) fn gen_textures(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.textures.lock().generate(count, names)
    }

    pub(crate) fn create_textures(&mut self, kind: TextureKind, count: usize, names: Out<u32>) -> Result {
        self.shared.textures.lock().create(count, names, |name| Ok(TextureObject::new(name, kind)))
    }

    pub(crate) fn is_texture(&mut self, name: u32) -> bool {
        self.shared.textures.lock().exists(name)
    }

    /// The object that a bind finds or makes. The core profile takes only names that were generated.
    pub(in crate::gl) fn bind_name<T: Clone>(
        &self,
        names: &Mutex<Names<T>>,
        name: u32,
        create: impl FnOnce() -> T,
    ) -> Result<T> {
        let mut names = names.lock();
        let is_allowed = self.features().version.api != Api::Core || names.is_reserved(name);
        require!(is_allowed, INVALID_OPERATION, "the name {name} was not generated");
        names.bind(name, create)
    }

    #[inline]
    fn recent_texture(&mut self, name: u32) -> Option<Arc<TextureObject>> {
        if !self.shared.is_private() {
            self.textures.recent.clear();
        }
        self.textures.recent.take(name)
    }

    #[inline]
    fn bind_to_unit(&mut self, unit: usize, texture: Arc<TextureObject>) {
        let old = std::mem::replace(&mut self.textures.bound[unit][texture.kind as usize], texture);
        self.textures.used_units = self.textures.used_units.max(unit + 1);
        if self.shared.is_private() {
            self.textures.recent.put(old);
        }
        // Even if the object is the same: this is when another context's changes to it must show.
        self.dirty |= Dirty::TEXTURES;
    }

    pub(crate) fn bind_texture(&mut self, kind: TextureKind, name: u32) -> Result {
        let texture = match name {
            0 => self.textures.defaults[kind as usize].clone(),
            _ => match self.recent_texture(name) {
                Some(texture) => texture,
                None => self.bind_name(&self.shared.textures, name, || TextureObject::new(name, kind))?,
            },
        };
        let first = Named(texture.kind.to_gl());
        require!(texture.kind == kind, INVALID_OPERATION, "texture {name} was first bound as {first}");
        self.bind_to_unit(self.state.texturing.active, texture);
        Ok(())
    }

    /// The name 0 unbinds the textures of every kind.
    pub(crate) fn bind_texture_unit(&mut self, unit: usize, name: u32) -> Result {
        require!(unit < SAMPLER_UNITS, INVALID_VALUE, "there are {SAMPLER_UNITS} texture units");
        if name != 0 {
            let texture = self.recent_texture(name).map_or_else(|| self.texture_of_kind(ByName(name), |_| true), Ok)?;
            self.bind_to_unit(unit, texture);
            return Ok(());
        }
        for kind in 0..KINDS.len() {
            if self.textures.bound[unit][kind].name != 0 {
                self.bind_to_unit(unit, self.textures.defaults[kind].clone());
            }
        }
        Ok(())
    }

    pub(crate) fn bind_textures(&mut self, first: usize, count: usize, names: In<u32>) -> Result {
        bind_each(first, count, SAMPLER_UNITS, |unit, entry| self.bind_texture_unit(unit, names.at(entry)))
    }

    pub(crate) fn texture_barrier(&mut self) {
        self.renderer().texture_barrier();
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
            self.image_units.release(&texture);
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

    /// The name of the sampler object or the texture on a unit, if that is what `pname` asks for.
    fn name_on_unit(&self, pname: u32, unit: usize) -> Option<u32> {
        Some(match pname {
            SAMPLER_BINDING => self.textures.samplers[unit].as_ref().map_or(0, |sampler| sampler.name),
            _ => self.textures.bound(unit, KINDS.iter().find(|it| it.1 == pname)?.0).name,
        })
    }

    pub(in crate::gl) fn get_texture_binding(&self, pname: u32) -> Option<Values> {
        let (active, texels) = (self.state.texturing.active, || self.bound_texture(TextureKind::Buffer));
        Some(match pname {
            ACTIVE_TEXTURE => (TEXTURE0 + active as u32).values(),
            TEXTURE_BUFFER_DATA_STORE_BINDING => texels().lock().buffer.range.buffer.name().values(),
            TEXTURE_BUFFER_FORMAT_ARB => texels().lock().buffer.format(self.features()).name.values(),
            _ => self.name_on_unit(pname, active)?.values(),
        })
    }

    pub(in crate::gl) fn get_unit_binding(&self, pname: u32, unit: usize) -> Option<Result<Values>> {
        let name = self.name_on_unit(pname, unit.min(SAMPLER_UNITS - 1))?;
        let has_query = self.features().has(Feature::ARB_direct_state_access);
        has_query.then(|| value_if(|unit| unit < SAMPLER_UNITS)(unit).map(|_| name.values()))
    }

    pub(in crate::gl) fn save_bindings(&self) -> SavedBindings {
        let defaults = self.textures.defaults.iter().map(|texture| (0, texture));
        let units = self.textures.bound.iter().enumerate().take(self.textures.used_units);
        let named = units.flat_map(|(unit, bound)| bound.iter().filter(|t| t.name != 0).map(move |t| (unit, t)));
        let save =
            |(unit, texture): (usize, &Arc<TextureObject>)| (unit, texture.clone(), texture.lock().parameters.clone());
        SavedBindings(defaults.chain(named).map(save).collect())
    }

    /// A texture that was deleted meanwhile gives way to the default one.
    pub(in crate::gl) fn restore_bindings(&mut self, SavedBindings(saved): SavedBindings) {
        for bound in
            self.textures.bound.iter_mut().take(self.textures.used_units).flatten().filter(|texture| texture.name != 0)
        {
            *bound = self.textures.defaults[bound.kind as usize].clone();
        }
        let names = self.shared.textures.lock();
        for (unit, mut texture, parameters) in saved {
            let kind = texture.kind as usize;
            if texture.name == 0 {
                texture = self.textures.defaults[kind].clone();
            } else if names.get(texture.name).is_some_and(|named| Arc::ptr_eq(named, &texture)) {
                self.textures.bound[unit][kind] = texture.clone();
                self.textures.used_units = self.textures.used_units.max(unit + 1);
            }
            let mut data = texture.lock();
            let immutable = data.parameters.immutable;
            data.set_parameters(Parameters { immutable, ..parameters });
        }
        self.dirty |= Dirty::TEXTURES;
    }
}
