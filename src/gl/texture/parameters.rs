//! `glTexParameter` (OpenGL 2.1, section 3.8.4).

use super::object::TextureData;
use crate::gl::prelude::*;
use render::state::Compare;
use render::{Channel, Filter, MAX_ANISOTROPY, TextureKind, Wrap};

gl_enum!(Filter: Nearest = NEAREST, Linear = LINEAR);
gl_enum!(Channel: Red = RED, Green = GREEN, Blue = BLUE, Alpha = ALPHA, Zero = ZERO, One = ONE);
gl_enum! {
    Wrap: Repeat = REPEAT, MirroredRepeat = MIRRORED_REPEAT, Clamp = CLAMP, ClampToEdge = CLAMP_TO_EDGE,
    ClampToBorder = CLAMP_TO_BORDER,
}

const MIN_FILTERS: [u32; 6] =
    [NEAREST, LINEAR, NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR, LINEAR_MIPMAP_LINEAR];

state_group! {
    Parameters;
    minify: u32 = NEAREST_MIPMAP_LINEAR => param(TEXTURE_MIN_FILTER, one_of(&MIN_FILTERS)),
    magnify: Filter = Filter::Linear => param(TEXTURE_MAG_FILTER),
    wrap: [Wrap; 3] = [Wrap::Repeat; 3] => params([TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R]),
    border_color: Color = Color::CLEAR => param(TEXTURE_BORDER_COLOR),
    priority: Normalized<1> = Normalized([1.0])
        => param(TEXTURE_PRIORITY, |priority: Normalized<1>| Ok(Normalized(priority.0.map(saturate)))),
    resident: bool = true => get(TEXTURE_RESIDENT),
    min_lod: f32 = -1000.0 => param(TEXTURE_MIN_LOD),
    max_lod: f32 = 1000.0 => param(TEXTURE_MAX_LOD),
    lod_bias: f32 = 0.0 => param(TEXTURE_LOD_BIAS),
    base_level: i32 = 0 => param(TEXTURE_BASE_LEVEL, non_negative),
    max_level: i32 = 1000 => param(TEXTURE_MAX_LEVEL, non_negative),
    anisotropy: f32 = 1.0 => param(TEXTURE_MAX_ANISOTROPY, anisotropy),
    generate_mipmap: bool = false => param(GENERATE_MIPMAP),
    depth_mode: u32 = LUMINANCE => param(DEPTH_TEXTURE_MODE, one_of(&[LUMINANCE, INTENSITY, ALPHA, RED])),
    compare_mode: u32 = NONE => param(TEXTURE_COMPARE_MODE, one_of(&[NONE, COMPARE_R_TO_TEXTURE])),
    compare: Compare = Compare::LessEqual => param(TEXTURE_COMPARE_FUNC),
    swizzle: [Channel; 4] = Channel::IDENTITY => params(run(TEXTURE_SWIZZLE_R)),
    srgb_decode: u32 = DECODE_EXT => param(TEXTURE_SRGB_DECODE_EXT, one_of(&[DECODE_EXT, SKIP_DECODE_EXT])),
    immutable: bool = false => get(TEXTURE_IMMUTABLE_FORMAT),
}

fn anisotropy(degree: f32) -> Result<f32> {
    value_if(|degree: f32| degree >= 1.0)(degree).map(|degree| degree.min(MAX_ANISOTROPY))
}

impl Parameters {
    pub fn initial(kind: TextureKind) -> Self {
        match kind {
            TextureKind::Rectangle => Self { minify: LINEAR, wrap: [Wrap::ClampToEdge; 3], ..Self::default() },
            _ => Self::default(),
        }
    }

    /// The filter within a level, and that between levels.
    pub fn filters(&self) -> (Filter, Option<Filter>) {
        let filter = |linear| if linear { Filter::Linear } else { Filter::Nearest };
        let mipmap = (self.minify >= NEAREST_MIPMAP_NEAREST).then(|| filter(self.minify >= NEAREST_MIPMAP_LINEAR));
        (filter(matches!(self.minify, LINEAR | LINEAR_MIPMAP_NEAREST | LINEAR_MIPMAP_LINEAR)), mipmap)
    }

    fn require_fit_for_rectangle(&self) -> Result {
        let repeats = self.wrap.iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat));
        require!(!repeats && self.filters().1.is_none(), INVALID_ENUM, "a rectangle neither repeats nor has mipmaps");
        require!(self.base_level == 0, INVALID_OPERATION, "a rectangle has one level");
        Ok(())
    }
}

impl TextureData {
    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        if assign(&mut self.parameters, parameters) {
            self.snapshot = None;
        }
    }
}

impl Context {
    pub(crate) fn tex_parameter(&mut self, kind: TextureKind, pname: u32, params: Params) -> Result {
        let mut data = self.textures.bound(self.state.texturing.active, kind).lock();
        let mut parameters = data.parameters.clone();
        if pname == TEXTURE_SWIZZLE_RGBA {
            for (channel, name) in parameters.swizzle.iter_mut().zip(params.to::<[u32; 4]>()?) {
                *channel = name.convert()?;
            }
        } else if !parameters.set(pname, params)? {
            return Ok(());
        }
        if kind == TextureKind::Rectangle {
            parameters.require_fit_for_rectangle()?;
        }
        data.set_parameters(parameters);
        // Queries show the levels that are in effect, as on other drivers.
        let (base, max) = data.level_range().into_inner();
        match pname {
            TEXTURE_BASE_LEVEL => data.parameters.base_level = base as i32,
            TEXTURE_MAX_LEVEL => data.parameters.max_level = max as i32,
            _ => {}
        }
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }

    pub(crate) fn get_tex_parameter(&mut self, kind: TextureKind, pname: u32) -> Result<Values> {
        let parameters = self.bound_texture(kind).lock().parameters.clone();
        let values =
            if pname == TEXTURE_SWIZZLE_RGBA { parameters.swizzle.values() } else { parameters.query(pname)? };
        Ok(self.clamp_queried(pname, values))
    }
}
