//! The lighting equations (OpenGL 2.1, sections 2.14.1 and 2.14.5).

use std::array::from_fn;

use glam::{Vec3, Vec4};
use tilegl_ir::{F32, math};

use super::Vector;
use super::fixed::Fixed;
use crate::attribute::{self, Material};
use crate::key::{LightKey, LightingKey};
use crate::state::Light;

/// What one light's ambient, diffuse and specular colours are multiplied by.
struct LightFactors {
    ambient: F32,
    diffuse: F32,
    specular: F32,
}

struct Face<'a> {
    fixed: &'a Fixed<'a>,
    key: &'a LightingKey,
    back: bool,
}

impl Face<'_> {
    fn material(&self, property: Material) -> Vector {
        let slot = attribute::material(property, self.back);
        self.fixed.attributes.get(if self.key.color_material >> slot & 1 != 0 { attribute::COLOR } else { slot })
    }

    fn light<const N: usize>(&self, index: usize, part: fn(&Light) -> [f32; N]) -> [F32; N] {
        self.fixed.uniforms.floats(move |inputs| inputs.state.lights[index].as_ref().map_or([0.0; N], part))
    }

    fn lights(&self) -> impl Iterator<Item = (usize, LightFactors)> {
        self.key.lights.iter().enumerate().filter_map(|(index, light)| Some((index, self.factors(index, (*light)?))))
    }

    /// The unit vector towards the light, and how much of the light arrives.
    fn incidence(&self, index: usize, light: LightKey) -> ([F32; 3], F32) {
        if !light.positional {
            return (
                self.light(index, |light| Vec4::from(light.position).truncate().normalize_or_zero().into()),
                1.0.into(),
            );
        }
        let position = self.light(index, |light| (Vec4::from(light.position).truncate() / light.position[3]).into());
        let vertex = self.fixed.eye_point();
        let towards: [F32; 3] = from_fn(|i| position[i] - vertex[i]);
        let mut strength = F32::from(1.0);
        if light.attenuated {
            let [constant, linear, quadratic] = self.light(index, |light| light.attenuation);
            let distance = math::dot(towards, towards).max(f32::MIN_POSITIVE).sqrt();
            strength = strength / quadratic.mul_add(distance, linear).mul_add(distance, constant);
        }
        (math::normalize(towards), strength)
    }

    fn spot(&self, index: usize, towards: [F32; 3]) -> F32 {
        let away = self.light(index, |light| (-Vec3::from(light.spot_direction)).normalize_or_zero().into());
        let [least, exponent] =
            self.light(index, |light| [libm::cosf(light.spot_cutoff.to_radians()), light.spot_exponent]);
        let cosine = math::dot(towards, away);
        cosine.greater_equal(least).select(math::pow(cosine.max(0.0), exponent), 0.0.into())
    }

    fn factors(&self, index: usize, light: LightKey) -> LightFactors {
        let (towards, mut strength) = self.incidence(index, light);
        if light.spot {
            strength = strength * self.spot(index, towards);
        }
        let facing = |direction| {
            let cosine = math::dot(self.fixed.normal(), direction);
            (if self.back { -cosine } else { cosine }).max(0.0)
        };
        let diffuse = facing(towards);
        let specular = self.key.specular.then(|| {
            let from_viewer = if self.key.local_viewer {
                math::normalize(self.fixed.eye_point())
            } else {
                [0.0, 0.0, -1.0].map(F32::from)
            };
            let halfway = math::normalize(from_fn(|i| towards[i] - from_viewer[i]));
            let highlight = math::pow(facing(halfway), self.material(Material::Shininess)[0]);
            diffuse.greater(0.0).select(highlight * strength, 0.0.into())
        });
        LightFactors { ambient: strength, diffuse: diffuse * strength, specular: specular.unwrap_or(0.0.into()) }
    }
}

/// The primary and the secondary colour.
pub fn colors(fixed: &Fixed, key: &LightingKey, back: bool) -> [Vector; 2] {
    let face = Face { fixed, key, back };
    let black = [F32::from(0.0); 4];
    let mut sums = [fixed.uniforms.floats(|inputs| inputs.state.lighting.ambient), black, black];
    for (index, factors) in face.lights() {
        let mut add = |sum: usize, share: F32, color: fn(&Light) -> [f32; 4]| {
            let color = face.light(index, color);
            sums[sum] = from_fn(|i| color[i].mul_add(share, sums[sum][i]));
        };
        add(0, factors.ambient, |light| light.ambient);
        add(1, factors.diffuse, |light| light.diffuse);
        if key.specular {
            add(2, factors.specular, |light| light.specular);
        }
    }
    let [emission, ambient, diffuse, specular] =
        [Material::Emission, Material::Ambient, Material::Diffuse, Material::Specular]
            .map(|property| face.material(property));
    let matte: Vector = from_fn(|i| sums[1][i].mul_add(diffuse[i], sums[0][i].mul_add(ambient[i], emission[i])));
    let shine: Vector = from_fn(|i| sums[2][i] * specular[i]);
    let ([r, g, b, _], [sr, sg, sb, _]) =
        if key.separate_specular { (matte, shine) } else { (from_fn(|i| matte[i] + shine[i]), black) };
    [[r, g, b, diffuse[3]], [sr, sg, sb, 1.0.into()]]
}

pub fn color_index(fixed: &Fixed, key: &LightingKey, back: bool) -> F32 {
    fn intensity([r, g, b, _]: [f32; 4]) -> f32 {
        0.30 * r + 0.59 * g + 0.11 * b
    }
    let face = Face { fixed, key, back };
    let (mut matte, mut shine) = (F32::from(0.0), F32::from(0.0));
    for (index, factors) in face.lights() {
        let [diffuse, specular] = face.light(index, |light| [light.diffuse, light.specular].map(intensity));
        (matte, shine) = (diffuse.mul_add(factors.diffuse, matte), specular.mul_add(factors.specular, shine));
    }
    let [ambient, diffuse, specular, _] = face.material(Material::Indexes);
    let shine = shine.min(1.0);
    let index = (matte * (F32::from(1.0) - shine)).mul_add(diffuse - ambient, math::lerp(ambient, specular, shine));
    index.min(specular)
}
