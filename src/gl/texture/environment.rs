//! Texture units: their enables, environments and generated coordinates (OpenGL 2.1, sections 2.11.4 and 3.8.13).

use super::MAX_LOD_BIAS;
use super::target::FIXED_KINDS;
use crate::gl::prelude::*;
use render::state::{self, Argument, CombineFunction, CombineSource, Combiner, EnvMode, TexGen};
use render::{SAMPLER_UNITS, TEXTURE_UNITS};

/// The level-of-detail bias of each unit.
#[derive(Clone, PartialEq)]
struct LodBiases([f32; SAMPLER_UNITS]);

impl Default for LodBiases {
    fn default() -> Self {
        Self([0.0; _])
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Texturing {
    pub active: usize,
    pub units: [Unit; TEXTURE_UNITS],
    lod_bias: LodBiases,
    pub seamless_cube_maps: bool,
}

state_group! {
    Unit;
    enabled: [bool; FIXED_KINDS.len()] = [false; FIXED_KINDS.len()] => enables(FIXED_KINDS.map(GlEnum::to_gl)),
    generates: [bool; 4] = [false; 4] => enables(run(TEXTURE_GEN_S)),
    generators: [Generator; 4] = std::array::from_fn(Generator::initial),
    environment: Environment = Environment::default(),
}

state_group! {
    Generator;
    mode: u32 = EYE_LINEAR => get(TEXTURE_GEN_MODE),
    object_plane: [f32; 4] = [0.0; 4] => param(OBJECT_PLANE),
    eye_plane: [f32; 4] = [0.0; 4] => get(EYE_PLANE),
}

const MODES: [u32; 8] = [MODULATE, REPLACE, REPLACE_EXT, DECAL, BLEND, ADD, COMBINE, COMBINE4_NV];
const ALPHA_OPERANDS: [u32; 2] = [SRC_ALPHA, ONE_MINUS_SRC_ALPHA];
const OPERANDS: [u32; 4] = [SRC_COLOR, ONE_MINUS_SRC_COLOR, SRC_ALPHA, ONE_MINUS_SRC_ALPHA];

state_group! {
    Environment;
    mode: u32 = MODULATE => param(TEXTURE_ENV_MODE, one_of(&MODES)),
    color: Color = Color::CLEAR => param(TEXTURE_ENV_COLOR),
    function: u32 = MODULATE => param(COMBINE_RGB, |name| function(name).map(|_| name)),
    alpha_function: u32 = MODULATE => param(COMBINE_ALPHA, alpha_function),
    sources: [u32; 4] = [TEXTURE, PREVIOUS, CONSTANT, ZERO] => params(run(SRC0_RGB), |name| source(name).map(|_| name)),
    alpha_sources: [u32; 4] = [TEXTURE, PREVIOUS, CONSTANT, ZERO]
        => params(run(SRC0_ALPHA), |name| source(name).map(|_| name)),
    operands: [u32; 4] = [SRC_COLOR, SRC_COLOR, SRC_ALPHA, ONE_MINUS_SRC_COLOR]
        => params(run(OPERAND0_RGB), one_of(&OPERANDS)),
    alpha_operands: [u32; 4] = [SRC_ALPHA, SRC_ALPHA, SRC_ALPHA, ONE_MINUS_SRC_ALPHA]
        => params(run(OPERAND0_ALPHA), one_of(&ALPHA_OPERANDS)),
    scales: [f32; 2] = [1.0; 2] => params([RGB_SCALE, ALPHA_SCALE], value_if(|scale| [1.0, 2.0, 4.0].contains(&scale))),
}

fn function(name: u32) -> Result<CombineFunction> {
    Ok(match name {
        REPLACE => CombineFunction::Replace,
        MODULATE => CombineFunction::Modulate,
        ADD => CombineFunction::Add,
        ADD_SIGNED => CombineFunction::AddSigned,
        INTERPOLATE => CombineFunction::Interpolate,
        SUBTRACT => CombineFunction::Subtract,
        DOT3_RGB | DOT3_RGB_EXT => CombineFunction::Dot3Rgb,
        DOT3_RGBA | DOT3_RGBA_EXT => CombineFunction::Dot3Rgba,
        MODULATE_ADD_ATI => CombineFunction::ModulateAdd,
        MODULATE_SIGNED_ADD_ATI => CombineFunction::ModulateSignedAdd,
        MODULATE_SUBTRACT_ATI => CombineFunction::ModulateSubtract,
        _ => return Err(invalid_enum(name)),
    })
}

fn alpha_function(name: u32) -> Result<u32> {
    let is_dot = matches!(function(name)?, CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba);
    if is_dot { Err(invalid_enum(name)) } else { Ok(name) }
}

fn source(name: u32) -> Result<CombineSource> {
    Ok(match name {
        TEXTURE => CombineSource::Texture,
        CONSTANT => CombineSource::Constant,
        PRIMARY_COLOR => CombineSource::Primary,
        PREVIOUS => CombineSource::Previous,
        ZERO => CombineSource::Zero,
        ONE => CombineSource::One,
        _ => CombineSource::Unit(enum_index(name, TEXTURE0, TEXTURE_UNITS)? as u8),
    })
}

impl Environment {
    fn combiner(&self, name: u32, sources: [u32; 4], operands: [u32; 4], scale: f32) -> Combiner {
        let function = match (self.mode, name) {
            (COMBINE4_NV, ADD) => CombineFunction::AddProducts,
            (COMBINE4_NV, ADD_SIGNED) => CombineFunction::AddProductsSigned,
            _ => function(name).unwrap_or(CombineFunction::Modulate),
        };
        let arguments = std::array::from_fn(|index| Argument {
            source: source(sources[index]).unwrap_or(CombineSource::Zero),
            alpha: ALPHA_OPERANDS.contains(&operands[index]),
            complement: matches!(operands[index], ONE_MINUS_SRC_COLOR | ONE_MINUS_SRC_ALPHA),
        });
        // The older dot product extension ignores the scale.
        let shift = if matches!(name, DOT3_RGB_EXT | DOT3_RGBA_EXT) { 0 } else { scale as u8 / 2 };
        Combiner { function, arguments, shift }
    }

    fn mode(&self) -> EnvMode {
        let alpha_scale = if self.function == DOT3_RGBA_EXT { 1.0 } else { self.scales[1] };
        match self.mode {
            MODULATE => EnvMode::Modulate,
            REPLACE | REPLACE_EXT => EnvMode::Replace,
            DECAL => EnvMode::Decal,
            BLEND => EnvMode::Blend,
            ADD => EnvMode::Add,
            _ => EnvMode::Combine([
                self.combiner(self.function, self.sources, self.operands, self.scales[0]),
                self.combiner(self.alpha_function, self.alpha_sources, self.alpha_operands, alpha_scale),
            ]),
        }
    }
}

impl Generator {
    fn initial(coordinate: usize) -> Self {
        let plane = std::array::from_fn(|axis| f32::from(axis == coordinate && coordinate < 2));
        Self { object_plane: plane, eye_plane: plane, ..Self::default() }
    }

    fn for_renderer(&self) -> TexGen {
        match self.mode {
            OBJECT_LINEAR => TexGen::Object(self.object_plane),
            EYE_LINEAR => TexGen::Eye(self.eye_plane),
            SPHERE_MAP => TexGen::Sphere,
            REFLECTION_MAP => TexGen::Reflection,
            _ => TexGen::Normal,
        }
    }
}

/// Queries and enables go to the active unit.
impl Group for Texturing {
    fn get(&self, pname: u32) -> Option<Values> {
        if pname == TEXTURE_CUBE_MAP_SEAMLESS {
            return Some(self.seamless_cube_maps.values());
        }
        self.units.get(self.active)?.get(pname)
    }

    fn set(&mut self, pname: u32, params: Params) -> Result<bool> {
        self.units[self.fixed_unit()?].environment.set(pname, params)
    }

    fn flag(&mut self, cap: u32) -> Option<&mut bool> {
        if cap == TEXTURE_CUBE_MAP_SEAMLESS {
            return Some(&mut self.seamless_cube_maps);
        }
        self.units.get_mut(self.active)?.flag(cap)
    }

    fn copy_flags(&mut self, from: &Self) -> bool {
        let changed = assign(&mut self.seamless_cube_maps, from.seamless_cube_maps);
        self.units.iter_mut().zip(&from.units).fold(changed, |changed, (unit, from)| unit.copy_flags(from) | changed)
    }
}

impl Texturing {
    pub fn lod_bias(&self, unit: usize) -> f32 {
        self.lod_bias.0[unit].clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS)
    }

    /// The active unit, if it is one that has texture coordinates and an environment.
    pub fn fixed_unit(&self) -> Result<usize> {
        require!(self.active < TEXTURE_UNITS, INVALID_OPERATION, "only shaders can use unit {}", self.active);
        Ok(self.active)
    }

    /// Refuses the names of state that the active unit lacks.
    #[inline(always)]
    pub fn require_fixed_unit_for(&self, pname: u32) -> Result {
        if self.active < TEXTURE_UNITS { Ok(()) } else { self.refuse_fixed_state(pname) }
    }

    fn refuse_fixed_state(&self, pname: u32) -> Result {
        const NAMES: [u32; 5] = [
            TEXTURE_MATRIX,
            TRANSPOSE_TEXTURE_MATRIX,
            TEXTURE_STACK_DEPTH,
            CURRENT_TEXTURE_COORDS,
            CURRENT_RASTER_TEXTURE_COORDS,
        ];
        if NAMES.contains(&pname) || self.units[0].get(pname).is_some() {
            self.fixed_unit()?;
        }
        Ok(())
    }
}

impl Context {
    pub(crate) fn active_texture(&mut self, texture: u32) -> Result {
        enum_index(texture, TEXTURE0, SAMPLER_UNITS).map(|unit| self.state.texturing.active = unit)
    }

    pub(crate) fn tex_env(&mut self, target: u32, pname: u32, params: Params) -> Result {
        let texturing = &mut self.state.texturing;
        let changed = match (target, pname) {
            (TEXTURE_ENV, _) => texturing.set(pname, params)?,
            (TEXTURE_FILTER_CONTROL, TEXTURE_LOD_BIAS) => {
                assign(&mut texturing.lod_bias.0[texturing.active], params.to()?)
            }
            (POINT_SPRITE, COORD_REPLACE) => {
                let (unit, replace) = (texturing.fixed_unit()?, value_if(|flag: u32| flag <= 1)(params.to()?)?);
                update!(self.point.replace = self.state.point.replace & !(1 << unit) | (replace as u8) << unit);
                false
            }
            _ => return Err(gl_error!(INVALID_ENUM, "{} has no {}", Named(target), Named(pname))),
        };
        self.mark_if(changed, Dirty::ENVIRONMENTS);
        Ok(())
    }

    pub(crate) fn get_tex_env(&mut self, target: u32, pname: u32) -> Result<Values> {
        let texturing = &self.state.texturing;
        let values = match (target, pname) {
            (TEXTURE_ENV, _) => texturing.units[texturing.fixed_unit()?].environment.query(pname)?,
            (TEXTURE_FILTER_CONTROL, TEXTURE_LOD_BIAS) => texturing.lod_bias.0[texturing.active].values(),
            (POINT_SPRITE, COORD_REPLACE) => (self.state.point.replace >> texturing.fixed_unit()? & 1 != 0).values(),
            _ => return Err(gl_error!(INVALID_ENUM, "{} has no {}", Named(target), Named(pname))),
        };
        Ok(self.clamp_queried(pname, values))
    }

    pub(crate) fn tex_gen(&mut self, coordinate: u32, pname: u32, params: Params) -> Result {
        const MODES: [u32; 5] = [OBJECT_LINEAR, EYE_LINEAR, REFLECTION_MAP, NORMAL_MAP, SPHERE_MAP];
        let (unit, coordinate) = (self.state.texturing.fixed_unit()?, enum_index(coordinate, S, 4)?);
        let generator = &mut self.state.texturing.units[unit].generators[coordinate];
        let changed = match pname {
            TEXTURE_GEN_MODE => assign(&mut generator.mode, one_of(&MODES[..[5, 5, 4, 2][coordinate]])(params.to()?)?),
            EYE_PLANE => assign(&mut generator.eye_plane, self.matrices.eye_plane(params.to()?)),
            _ => generator.set(pname, params)?,
        };
        self.mark_if(changed, Dirty::COORDINATES);
        Ok(())
    }

    pub(crate) fn get_tex_gen(&mut self, coordinate: u32, pname: u32) -> Result<Values> {
        let texturing = &self.state.texturing;
        texturing.units[texturing.fixed_unit()?].generators[enum_index(coordinate, S, 4)?].query(pname)
    }

    pub(in crate::gl) fn send_environments(&mut self) {
        let environments = self.state.texturing.units.each_ref().map(|Unit { environment, .. }| state::Environment {
            mode: environment.mode(),
            color: self.fragment_color(environment.color),
        });
        let lod_bias = std::array::from_fn(|unit| self.state.texturing.lod_bias(unit));
        let state = &mut self.renderer().state;
        (*state.environments_mut(), *state.lod_bias_mut()) = (environments, lod_bias);
    }

    pub(in crate::gl) fn send_coordinates(&mut self) {
        self.flush_vertices();
        let units = self.state.texturing.units.iter().zip(&self.matrices.texture);
        for (coordinates, (unit, stack)) in self.renderer.state.coordinates_mut().iter_mut().zip(units) {
            let generate =
                std::array::from_fn(|index| unit.generates[index].then(|| unit.generators[index].for_renderer()));
            *coordinates = state::Coordinates { generate, matrix: stack.top };
        }
    }
}
