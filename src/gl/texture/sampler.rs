//! The parameters that say how a texture is filtered, and the sampler objects that can stand in for a texture's own
//! (OpenGL 3.3, section 3.8.2).

use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use parking_lot::{Mutex, MutexGuard};
use render::state::Compare;
use render::{Filter, MAX_ANISOTROPY, SAMPLER_UNITS, Wrap};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

gl_enum!(Filter: Nearest = NEAREST, Linear = LINEAR);
gl_enum! {
    Wrap: Repeat = REPEAT, MirroredRepeat = MIRRORED_REPEAT, Clamp = CLAMP, ClampToEdge = CLAMP_TO_EDGE,
    ClampToBorder = CLAMP_TO_BORDER, MirrorClamp = MIRROR_CLAMP_EXT, MirrorClampToEdge = MIRROR_CLAMP_TO_EDGE,
    MirrorClampToBorder = MIRROR_CLAMP_TO_BORDER_EXT,
}

const MIN_FILTERS: [u32; 6] =
    [NEAREST, LINEAR, NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR, LINEAR_MIPMAP_LINEAR];

state_group! {
    SamplerParameters;
    minify: u32 = NEAREST_MIPMAP_LINEAR => param(TEXTURE_MIN_FILTER, one_of(&MIN_FILTERS)),
    magnify: Filter = Filter::Linear => param(TEXTURE_MAG_FILTER),
    wrap: [Wrap; 3] = [Wrap::Repeat; 3] => params([TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R]),
    /// If it was given as integers, their bits.
    border_color: Color = Color::CLEAR => param(TEXTURE_BORDER_COLOR),
    min_lod: f32 = -1000.0 => param(TEXTURE_MIN_LOD),
    max_lod: f32 = 1000.0 => param(TEXTURE_MAX_LOD),
    lod_bias: f32 = 0.0 => param(TEXTURE_LOD_BIAS),
    anisotropy: f32 = 1.0 => param(TEXTURE_MAX_ANISOTROPY, anisotropy),
    compare_mode: u32 = NONE => param(TEXTURE_COMPARE_MODE, one_of(&[NONE, COMPARE_R_TO_TEXTURE])),
    compare: Compare = Compare::LessEqual => param(TEXTURE_COMPARE_FUNC),
    srgb_decode: u32 = DECODE_EXT => param(TEXTURE_SRGB_DECODE_EXT, one_of(&[DECODE_EXT, SKIP_DECODE_EXT])),
    seamless: bool = false => param(TEXTURE_CUBE_MAP_SEAMLESS),
}

fn anisotropy(degree: f32) -> Result<f32> {
    value_if(|degree: f32| degree >= 1.0)(degree).map(|degree| degree.min(MAX_ANISOTROPY))
}

impl SamplerParameters {
    /// The filter within a level, and that between levels.
    pub fn filters(&self) -> (Filter, Option<Filter>) {
        let filter = |linear| if linear { Filter::Linear } else { Filter::Nearest };
        let mipmap = (self.minify >= NEAREST_MIPMAP_NEAREST).then(|| filter(self.minify >= NEAREST_MIPMAP_LINEAR));
        (filter(matches!(self.minify, LINEAR | LINEAR_MIPMAP_NEAREST | LINEAR_MIPMAP_LINEAR)), mipmap)
    }

    pub fn blends_texels(&self) -> bool {
        self.magnify == Filter::Linear || !matches!(self.minify, NEAREST | NEAREST_MIPMAP_NEAREST)
    }

    /// Whether it needs no mipmaps, and has only these wrap modes.
    pub fn suits_one_level(&self, wraps: &[Wrap]) -> bool {
        self.filters().1.is_none() && self.wrap.iter().all(|wrap| wraps.contains(wrap))
    }

    /// Like [`Group::set`], but a border colour keeps the bits of its integers.
    pub fn set_integer(&mut self, pname: u32, params: Params) -> Result<bool> {
        if pname != TEXTURE_BORDER_COLOR {
            return self.set(pname, params);
        }
        self.border_color = Normalized(params.to::<[u32; 4]>()?.map(f32::from_bits));
        Ok(true)
    }

    pub fn border_bits(&self) -> Values {
        Values::bits(self.border_color.0.map(f32::to_bits))
    }
}

pub struct SamplerObject {
    pub name: u32,
    data: Mutex<SamplerData>,
}

pub struct SamplerData {
    pub parameters: SamplerParameters,
    /// Stands for these parameters: it is new whenever they change, is never 0, and no other sampler has it.
    pub stamp: u64,
}

fn next_stamp() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Relaxed)
}

impl SamplerObject {
    pub fn lock(&self) -> MutexGuard<'_, SamplerData> {
        self.data.lock()
    }
}

impl Context {
    pub(crate) fn gen_samplers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.samplers.lock().create(count, names, |name| {
            let data = Mutex::new(SamplerData { parameters: SamplerParameters::default(), stamp: next_stamp() });
            Ok(Arc::new(SamplerObject { name, data }))
        })
    }

    pub(crate) fn is_sampler(&mut self, name: u32) -> bool {
        self.shared.samplers.lock().exists(name)
    }

    pub(crate) fn delete_samplers(&mut self, names: Listed<u32>) {
        for name in names {
            let Some(deleted) = self.shared.samplers.lock().remove(name) else { continue };
            self.textures.samplers.iter_mut().for_each(|unit| drop(unit.take_if(|it| Arc::ptr_eq(it, &deleted))));
            self.dirty |= Dirty::TEXTURES;
        }
    }

    fn sampler_named(&self, name: u32) -> Result<Arc<SamplerObject>> {
        self.shared.samplers.lock().existing(name, "a sampler").cloned()
    }

    pub(crate) fn bind_samplers(&mut self, first: usize, count: usize, names: In<u32>) -> Result {
        bind_each(first, count, SAMPLER_UNITS, |unit, entry| self.bind_sampler(unit, names.at(entry)))
    }

    pub(crate) fn bind_sampler(&mut self, unit: usize, name: u32) -> Result {
        require!(unit < SAMPLER_UNITS, INVALID_VALUE, "there are {SAMPLER_UNITS} texture units");
        self.textures.samplers[unit] = (name != 0).then(|| self.sampler_named(name)).transpose()?;
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }

    /// `change` tells whether it changed anything.
    fn change_sampler(&mut self, name: u32, change: impl FnOnce(&mut SamplerParameters) -> Result<bool>) -> Result {
        let sampler = self.sampler_named(name)?;
        let mut data = sampler.lock();
        if change(&mut data.parameters)? {
            data.stamp = next_stamp();
            self.dirty |= Dirty::TEXTURES;
        }
        Ok(())
    }

    pub(crate) fn sampler_parameter(&mut self, name: u32, pname: u32, params: Params) -> Result {
        require!(params.has_all_of(pname), INVALID_ENUM, "{} takes several values", Named(pname));
        self.change_sampler(name, |parameters| parameters.set(pname, params))
    }

    pub(crate) fn sampler_parameter_integer(&mut self, name: u32, pname: u32, params: Params) -> Result {
        self.change_sampler(name, |parameters| parameters.set_integer(pname, params))
    }

    pub(crate) fn get_sampler_parameter(&mut self, name: u32, pname: u32) -> Result<Values> {
        self.sampler_named(name)?.lock().parameters.query(pname)
    }

    pub(crate) fn get_sampler_parameter_integer(&mut self, name: u32, pname: u32) -> Result<Values> {
        match pname {
            TEXTURE_BORDER_COLOR => Ok(self.sampler_named(name)?.lock().parameters.border_bits()),
            _ => self.get_sampler_parameter(name, pname),
        }
    }
}
