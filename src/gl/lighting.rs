//! Lights, materials and colour processing (OpenGL 2.1, section 2.14).

use super::prelude::*;
use super::raster::Face;
use glam::{Vec3, Vec4};
use render::LIGHTS;
use render::state::{self, Normals};
use slot::Material;

pub const MAX_EXPONENT: f32 = 128.0;
const NO_SPOT: f32 = 180.0;

gl_enum! {
    /// When colours are limited to [0, 1].
    enum Clamp: Never = FALSE, Always = TRUE, FixedOnly = FIXED_ONLY
}
gl_enum!(enum ShadeModel: Flat = FLAT, Smooth = SMOOTH);
gl_enum!(enum Provoking: First = FIRST_VERTEX_CONVENTION, Last = LAST_VERTEX_CONVENTION);
gl_enum!(enum ColorControl: Single = SINGLE_COLOR, Separate = SEPARATE_SPECULAR_COLOR);

impl Clamp {
    pub fn applies(self, is_float_buffer: bool) -> bool {
        self == Self::Always || self == Self::FixedOnly && !is_float_buffer
    }
}

state_group! {
    Lighting;
    enabled: bool = false => enable(LIGHTING),
    shade_model: ShadeModel = ShadeModel::Smooth => get(SHADE_MODEL),
    provoking: Provoking = Provoking::Last => get(PROVOKING_VERTEX),
    clamp: Clamp = Clamp::Always => get(CLAMP_VERTEX_COLOR),
    ambient: Color = Normalized([0.2, 0.2, 0.2, 1.0]) => param(LIGHT_MODEL_AMBIENT),
    local_viewer: bool = false => param(LIGHT_MODEL_LOCAL_VIEWER),
    two_sided: bool = false => param(LIGHT_MODEL_TWO_SIDE),
    color_control: ColorControl = ColorControl::Single => param(LIGHT_MODEL_COLOR_CONTROL),
    color_material: bool = false => enable(COLOR_MATERIAL),
    tracked_face: Face = Face::Both => get(COLOR_MATERIAL_FACE),
    tracked_property: u32 = AMBIENT_AND_DIFFUSE => get(COLOR_MATERIAL_PARAMETER),
}

state_group! {
    Lights;
    enabled: [bool; LIGHTS] = [false; LIGHTS] => enables(run(LIGHT0)),
    each: [Light; LIGHTS] = std::array::from_fn(Light::initial),
}

state_group! {
    /// Its position and direction are in eye coordinates.
    Light;
    colors: [Color; 3] = [Color::BLACK; 3] => params([AMBIENT, DIFFUSE, SPECULAR]),
    position: [f32; 4] = [0.0, 0.0, 1.0, 0.0] => get(POSITION),
    spot_direction: [f32; 3] = [0.0, 0.0, -1.0] => get(SPOT_DIRECTION),
    spot_exponent: f32 = 0.0 => param(SPOT_EXPONENT, exponent),
    spot_cutoff: f32 = NO_SPOT => param(SPOT_CUTOFF, value_if(|angle| (0.0..=90.0).contains(&angle) || angle == NO_SPOT)),
    attenuation: [f32; 3] = [1.0, 0.0, 0.0] => params(run(CONSTANT_ATTENUATION), non_negative),
}

fn exponent(value: f32) -> Result<f32> {
    value_if(|value| (0.0..=MAX_EXPONENT).contains(&value))(value)
}

impl Light {
    fn initial(index: usize) -> Self {
        let color = if index == 0 { Normalized([1.0; 4]) } else { Color::BLACK };
        Self { colors: [Color::BLACK, color, color], ..Self::default() }
    }

    fn for_renderer(&self) -> state::Light {
        let Self { colors, position, spot_direction, spot_exponent, spot_cutoff, attenuation } = *self;
        let [ambient, diffuse, specular] = colors.map(|color| color.0);
        state::Light { ambient, diffuse, specular, position, spot_direction, spot_exponent, spot_cutoff, attenuation }
    }
}

/// The attribute slots of a material property, a bit for each.
fn material_slots(face: Face, pname: u32) -> Result<u64> {
    let property = match pname {
        EMISSION => Material::Emission,
        AMBIENT => Material::Ambient,
        DIFFUSE => Material::Diffuse,
        SPECULAR => Material::Specular,
        SHININESS => Material::Shininess,
        COLOR_INDEXES => Material::Indexes,
        AMBIENT_AND_DIFFUSE => return Ok(material_slots(face, AMBIENT)? | material_slots(face, DIFFUSE)?),
        _ => return Err(invalid_enum(pname)),
    };
    Ok(face.sides().map(|side| 1 << slot::material(property, side == 1)).sum())
}

/// The positions of the bits that are set.
pub fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

impl Lighting {
    fn tracked_slots(&self) -> u64 {
        if self.color_material { material_slots(self.tracked_face, self.tracked_property).unwrap_or(0) } else { 0 }
    }
}

impl Context {
    pub(crate) fn shade_model(&mut self, model: ShadeModel) {
        update!(self.lighting.shade_model = model);
    }

    pub(crate) fn provoking_vertex(&mut self, convention: Provoking) {
        update!(self.lighting.provoking = convention);
    }

    pub(crate) fn light_model(&mut self, pname: u32, params: Params) -> Result {
        set_param!(self.lighting, pname, params)
    }

    pub(crate) fn light(&mut self, light: u32, pname: u32, params: Params) -> Result {
        let light = &mut self.state.lights.each[enum_index(light, LIGHT0, LIGHTS)?];
        let modelview = self.matrices.modelview.top;
        let changed = match pname {
            POSITION => assign(&mut light.position, (modelview * Vec4::from_array(params.to()?)).into()),
            SPOT_DIRECTION => {
                let direction = modelview * Vec3::from_array(params.to()?).extend(0.0);
                assign(&mut light.spot_direction, direction.truncate().into())
            }
            _ => light.set(pname, params)?,
        };
        self.mark_if(changed, super::state::dirties::lights);
        Ok(())
    }

    pub(crate) fn get_light(&mut self, light: u32, pname: u32) -> Result<Values> {
        self.state.lights.each[enum_index(light, LIGHT0, LIGHTS)?].query(pname)
    }

    pub(crate) fn material(&mut self, face: u32, pname: u32, params: Params) -> Result {
        let checked = face.convert().and_then(|face| material_slots(face, pname)).and_then(|slots| {
            let value = match pname {
                SHININESS => values([exponent(params.to()?)?]),
                COLOR_INDEXES => values(params.to::<[f32; 3]>()?),
                _ => params.to::<Color>()?.0.into(),
            };
            Ok((slots, value))
        });
        let (slots, value) = match checked {
            Ok(checked) => checked,
            Err(error) => return self.defer_error(&"glMaterial", error),
        };
        set_bits(slots).for_each(|slot| self.attribute(slot, 4, value));
        Ok(())
    }

    pub(crate) fn get_material(&mut self, face: Face, pname: u32) -> Result<Values> {
        let slots = material_slots(face, pname)?;
        require!(slots.is_power_of_two(), INVALID_ENUM, "only one property of one face can be asked for");
        self.track_color_material();
        let value = self.stream.current[slots.trailing_zeros() as usize];
        Ok(match pname {
            SHININESS => value[0].values(),
            COLOR_INDEXES => Values::numbers(value.into_iter().take(3)),
            _ => Normalized(value).values(),
        })
    }

    pub(crate) fn color_material(&mut self, face: Face, property: u32) -> Result {
        one_of(&[EMISSION, AMBIENT, DIFFUSE, SPECULAR, AMBIENT_AND_DIFFUSE])(property)?;
        self.track_color_material();
        update!(self.lighting.tracked_face = face);
        update!(self.lighting.tracked_property = property);
        Ok(())
    }

    /// Gives the tracked materials the current colour. The renderer does that by itself, so `glColor` need not:
    /// it is enough to catch up before the materials are read or the tracking changes.
    pub(super) fn track_color_material(&mut self) {
        let color = self.stream.current[slot::COLOR];
        set_bits(self.state.lighting.tracked_slots()).for_each(|slot| self.replace_current(slot, color));
    }

    pub(crate) fn clamp_color(&mut self, target: u32, clamp: Clamp) -> Result {
        match target {
            CLAMP_VERTEX_COLOR => update!(self.lighting.clamp = clamp),
            CLAMP_FRAGMENT_COLOR => update!(self.color.clamp_fragment = clamp),
            CLAMP_READ_COLOR => update!(self.color.clamp_read = clamp),
            _ => return Err(invalid_enum(target)),
        }
        self.dirty |= Dirty::CLAMPED;
        Ok(())
    }

    pub(super) fn send_lighting(&mut self) {
        let (lighting, transform) = (&self.state.lighting, &self.state.transform);
        let normals = match (transform.normalize, transform.rescale_normal) {
            (true, _) => Normals::Normalized,
            (false, true) => Normals::Rescaled,
            (false, false) => Normals::AsGiven,
        };
        let has_shader = self.programs.stages.has_vertex_shader();
        let model = state::Lighting {
            enabled: lighting.enabled,
            normals,
            ambient: lighting.ambient.0,
            local_viewer: lighting.local_viewer,
            two_sided: if has_shader { self.state.programs.two_sided } else { lighting.two_sided },
            separate_specular: lighting.color_control == ColorControl::Separate,
            color_material: lighting.tracked_slots(),
        };
        let shading = state::Shading {
            flat: lighting.shade_model == ShadeModel::Flat,
            provoking_first: lighting.provoking == Provoking::First,
            color_sum: self.state.fog.color_sum,
            clamp_vertex_color: self.framebuffers.clamps(lighting.clamp),
            clamp_fragment_color: self.framebuffers.clamps(self.state.color.clamp_fragment),
        };
        let state = &mut self.renderer().state;
        (*state.lighting_mut(), *state.shading_mut()) = (model, shading);
    }

    pub(super) fn send_lights(&mut self) {
        let Lights { enabled, each } = &self.state.lights;
        let lights = std::array::from_fn(|index| enabled[index].then(|| each[index].for_renderer()));
        *self.renderer().state.lights_mut() = lights;
    }
}
