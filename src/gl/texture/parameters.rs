//! `glTexParameter` (OpenGL 2.1, section 3.8.4).

use super::object::{TextureData, TextureObject};
use super::sampler::SamplerParameters;
use super::target::has_mipmaps;
use crate::gl::prelude::*;
use render::{Channel, TextureKind, Wrap};

gl_enum!(Channel: Red = RED, Green = GREEN, Blue = BLUE, Alpha = ALPHA, Zero = ZERO, One = ONE);

state_group! {
    Parameters;
    /// What counts while no sampler object is bound.
    sampler: SamplerParameters = SamplerParameters::default(),
    priority: Normalized<1> = Normalized([1.0])
        => param(TEXTURE_PRIORITY, |priority: Normalized<1>| Ok(Normalized(priority.0.map(saturate)))),
    resident: bool = true => get(TEXTURE_RESIDENT),
    base_level: i32 = 0 => param(TEXTURE_BASE_LEVEL, non_negative),
    max_level: i32 = 1000 => param(TEXTURE_MAX_LEVEL, non_negative),
    generate_mipmap: bool = false => param(GENERATE_MIPMAP),
    depth_mode: u32 = LUMINANCE => param(DEPTH_TEXTURE_MODE, one_of(&[LUMINANCE, INTENSITY, ALPHA, RED])),
    /// Which of the two a texture of depth and stencil gives.
    aspect: u32 = DEPTH_COMPONENT => param(DEPTH_STENCIL_TEXTURE_MODE, one_of(&[DEPTH_COMPONENT, STENCIL_INDEX])),
    swizzle: [Channel; 4] = Channel::IDENTITY => params(run(TEXTURE_SWIZZLE_R)),
    immutable: bool = false => get(TEXTURE_IMMUTABLE_FORMAT),
}

impl Parameters {
    pub fn initial(kind: TextureKind) -> Self {
        let mut parameters = Self::default();
        if matches!(kind, TextureKind::Rectangle | TextureKind::External) {
            (parameters.sampler.minify, parameters.sampler.wrap) = (LINEAR, [Wrap::ClampToEdge; 3]);
        } else if kind.is_multisampled() {
            let sampler = &mut parameters.sampler;
            (sampler.minify, sampler.magnify, sampler.wrap) =
                (NEAREST, render::Filter::Nearest, [Wrap::ClampToEdge; 3]);
        }
        parameters
    }

    fn require_fit_for(&self, kind: TextureKind) -> Result {
        let (sampler, target) = (&self.sampler, Named(kind.to_gl()));
        let suits = match kind {
            TextureKind::Rectangle => sampler.suits_one_level(&[Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder]),
            TextureKind::External => sampler.suits_one_level(&[Wrap::ClampToEdge]),
            _ => true,
        };
        require!(suits, INVALID_ENUM, "{target} neither repeats nor has mipmaps");
        require!(self.base_level == 0 || has_mipmaps(kind), INVALID_OPERATION, "{target} has one level");
        Ok(())
    }
}

impl TextureData {
    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        if assign(&mut self.parameters, parameters) {
            self.snapshots.clear();
        }
    }
}

impl Context {
    fn texture_with_parameters(&self, texture: ObjectRef) -> Result<Arc<TextureObject>> {
        self.texture_of_kind(texture, |kind| kind != TextureKind::Buffer)
    }

    /// `change` tells whether it changed anything.
    fn change_parameters(
        &mut self,
        texture: ObjectRef,
        pname: u32,
        change: impl FnOnce(&mut Parameters) -> Result<bool>,
    ) -> Result {
        // Programs set the parameters of the bound texture very often, so that takes no reference to it.
        let named;
        let object = match texture {
            Bound(target) if target != TEXTURE_BUFFER => {
                self.textures.bound(self.state.texturing.active, target.convert()?)
            }
            _ => {
                named = self.texture_with_parameters(texture)?;
                &named
            }
        };
        let (kind, mut data) = (object.kind, object.lock());
        if kind.is_multisampled() && data.parameters.sampler.get(pname).is_some() {
            return Err(texture.wrong_kind());
        }
        let mut parameters = data.parameters.clone();
        if !change(&mut parameters)? {
            return Ok(());
        }
        parameters.require_fit_for(kind)?;
        let [old_base, old_max] = [data.parameters.base_level, data.parameters.max_level];
        data.set_parameters(parameters);
        // Queries show the levels that are in effect, as on other drivers.
        let (base, max) = data.level_range().into_inner();
        match &mut data.parameters {
            _ if self.options.features.is_es() => {}
            new if new.base_level != old_base => new.base_level = base as i32,
            new if new.max_level != old_max => new.max_level = max as i32,
            _ => {}
        }
        drop(data);
        self.dirty |= Dirty::TEXTURES;
        if matches!(pname, TEXTURE_BASE_LEVEL | TEXTURE_MAX_LEVEL) {
            self.attachments_changed();
        }
        Ok(())
    }

    pub(crate) fn tex_parameter(&mut self, texture: ObjectRef, pname: u32, params: Params) -> Result {
        let is_lenient = matches!(texture, Bound(_)) && self.features().has_fixed_function();
        require!(is_lenient || params.has_all_of(pname), INVALID_ENUM, "{} takes several values", Named(pname));
        self.change_parameters(texture, pname, |parameters| match pname {
            TEXTURE_SWIZZLE_RGBA => {
                for (channel, name) in parameters.swizzle.iter_mut().zip(params.to::<[u32; 4]>()?) {
                    *channel = name.convert()?;
                }
                Ok(true)
            }
            _ if parameters.sampler.get(pname).is_some() => parameters.sampler.set(pname, params),
            _ => parameters.set(pname, params),
        })
    }

    /// `glTexParameterI*`, which differs only in leaving a border colour as integers.
    pub(crate) fn tex_parameter_integer(&mut self, texture: ObjectRef, pname: u32, params: Params) -> Result {
        match pname {
            TEXTURE_BORDER_COLOR => self.change_parameters(texture, pname, |it| it.sampler.set_integer(pname, params)),
            _ => self.tex_parameter(texture, pname, params),
        }
    }

    pub(crate) fn get_tex_parameter(&mut self, texture: ObjectRef, pname: u32) -> Result<Values> {
        let texture = self.texture_with_parameters(texture)?;
        let data = texture.lock();
        let parameters = &data.parameters;
        let values = match pname {
            TEXTURE_SWIZZLE_RGBA => parameters.swizzle.values(),
            TEXTURE_TARGET => texture.kind.values(),
            IMAGE_FORMAT_COMPATIBILITY_TYPE => IMAGE_FORMAT_COMPATIBILITY_BY_SIZE.values(),
            REQUIRED_TEXTURE_IMAGE_UNITS_OES if texture.kind == TextureKind::External => 1.values(),
            _ => data.get_view(pname).or(parameters.sampler.get(pname)).map_or_else(|| parameters.query(pname), Ok)?,
        };
        drop(data);
        Ok(self.clamp_queried(pname, values))
    }

    pub(crate) fn get_tex_parameter_integer(&mut self, texture: ObjectRef, pname: u32) -> Result<Values> {
        match pname {
            TEXTURE_BORDER_COLOR => Ok(self.texture_with_parameters(texture)?.lock().parameters.sampler.border_bits()),
            _ => self.get_tex_parameter(texture, pname),
        }
    }
}
