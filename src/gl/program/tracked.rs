//! The values of the GL state that shaders read (GLSL 1.20, section 7.5, and the bindings of assembly programs).

use super::Executable;
use crate::gl::prelude::*;
use crate::gl::transform::inverse;
use glam::{Mat4, Vec3, Vec4};
use tilegl_shader::state::{Color, Item, Light, Material, Matrix};

/// What becomes dirty when an item changes.
pub fn source_of(item: Item) -> Dirty {
    match item {
        Item::MatrixRow { matrix: Matrix::Texture(_), .. } | Item::TexGenPlane { .. } => Dirty::COORDINATES,
        Item::MatrixRow { matrix: Matrix::Program(_), .. } | Item::Env(_) | Item::Local(_) => Dirty::empty(),
        Item::MatrixRow { .. } | Item::NormalScale => Dirty::MATRICES,
        Item::Light(..) => Dirty::LIGHTS,
        Item::LightModelAmbient => Dirty::LIGHTING,
        Item::Material { .. } | Item::SceneColor { .. } | Item::LightProduct { .. } => Dirty::EVERY_DRAW,
        Item::TexEnvColor(_) => Dirty::ENVIRONMENTS,
        Item::FogColor | Item::FogParameters => Dirty::FOG,
        Item::ClipPlane(_) => Dirty::CLIPPING,
        Item::PointSize | Item::PointAttenuation => Dirty::POINTS,
        Item::DepthRange => Dirty::VIEWPORT,
    }
}

struct Reader<'a> {
    gl: &'a Context,
    executable: &'a Executable,
    /// The last matrix that was worked out, and whether it is an inverse. Its rows are asked for one after another.
    last: Option<((Matrix, bool), Mat4)>,
}

impl Reader<'_> {
    fn matrix(&mut self, matrix: Matrix, is_inverse: bool) -> Mat4 {
        if let Some((_, value)) = self.last.filter(|(which, _)| *which == (matrix, is_inverse)) {
            return value;
        }
        let matrices = &self.gl.matrices;
        let plain = match matrix {
            Matrix::ModelView => matrices.modelview.top,
            Matrix::Projection => matrices.projection.top,
            Matrix::ModelViewProjection => matrices.projection.top * matrices.modelview.top,
            Matrix::Texture(unit) => matrices.texture[unit].top,
            Matrix::Program(index) => matrices.program[index].top,
        };
        self.last.insert(((matrix, is_inverse), if is_inverse { inverse(plain).as_mat4() } else { plain })).1
    }

    fn light(&self, index: usize, property: Light) -> Vec4 {
        let light = &self.gl.state.lights.each[index];
        match property {
            Light::Color(color) => light.colors[color as usize].0.into(),
            Light::Position => light.position.into(),
            Light::HalfVector => {
                (Vec3::from_slice(&light.position).normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0)
            }
            Light::Attenuation => Vec3::from(light.attenuation).extend(light.spot_exponent),
            Light::SpotDirection => {
                Vec3::from(light.spot_direction).extend(libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32)
            }
            Light::SpotCutoff => Vec4::splat(light.spot_cutoff),
        }
    }

    fn material(&self, back: bool, property: Material) -> Vec4 {
        let property = match property {
            Material::Color(Color::Ambient) => slot::Material::Ambient,
            Material::Color(Color::Diffuse) => slot::Material::Diffuse,
            Material::Color(Color::Specular) => slot::Material::Specular,
            Material::Emission => slot::Material::Emission,
            Material::Shininess => slot::Material::Shininess,
        };
        self.gl.stream.current[slot::material(property, back)].into()
    }

    fn item(&mut self, item: Item) -> Vec4 {
        let (gl, state) = (self.gl, &self.gl.state);
        match item {
            Item::MatrixRow { matrix, inverse, transpose: true, row } => self.matrix(matrix, inverse).col(row),
            Item::MatrixRow { matrix, inverse, transpose: false, row } => self.matrix(matrix, inverse).row(row),
            Item::NormalScale => Vec4::splat(self.matrix(Matrix::ModelView, true).row(2).truncate().length_recip()),
            Item::Light(index, property) => self.light(index, property),
            Item::Material { back, property } => self.material(back, property),
            Item::LightModelAmbient => state.lighting.ambient.0.into(),
            Item::SceneColor { back } => {
                let [ambient, diffuse] =
                    [Color::Ambient, Color::Diffuse].map(|it| self.material(back, Material::Color(it)));
                (self.material(back, Material::Emission) + ambient * self.item(Item::LightModelAmbient))
                    .with_w(diffuse.w)
            }
            Item::LightProduct { light, back, color } => {
                let material = self.material(back, Material::Color(color));
                (material * self.light(light, Light::Color(color))).with_w(material.w)
            }
            Item::TexGenPlane { unit, eye, coordinate } => {
                let generator = &state.texturing.units[unit].generators[coordinate];
                if eye { generator.eye_plane } else { generator.object_plane }.into()
            }
            Item::TexEnvColor(unit) => gl.fragment_color(state.texturing.units[unit].environment.color).into(),
            Item::FogColor => gl.fragment_color(state.fog.color).into(),
            Item::FogParameters => {
                let (density, start, end) = (state.fog.density, state.fog.start, state.fog.end);
                Vec4::new(density, start, end, 1.0 / (end - start))
            }
            Item::ClipPlane(index) => state.transform.planes[index].into(),
            Item::PointSize => {
                Vec4::new(state.point.size, state.point.min_size, state.point.max_size, state.point.fade_threshold)
            }
            Item::PointAttenuation => Vec3::from(state.point.attenuation).extend(1.0),
            Item::DepthRange => {
                let [near, far] = state.viewport.depth_range.0;
                Vec4::new(near, far, far - near, 1.0)
            }
            Item::Env(index) => {
                gl.programs.assemblies.environments[self.executable.stages[0].shader.stage() as usize].get(index).into()
            }
            Item::Local(index) => self.executable.locals.as_ref().map_or(Vec4::ZERO, |it| it.lock().get(index).into()),
        }
    }
}

/// Writes the state that an executable reads into its words.
pub fn update(gl: &Context, executable: &Executable, words: &mut [u32]) {
    let mut reader = Reader { gl, executable, last: None };
    for binding in &executable.state {
        let value = reader.item(binding.item).to_array().map(f32::to_bits);
        let components = value.into_iter().take(binding.components.end).skip(binding.components.start);
        words[binding.offset..].iter_mut().zip(components).for_each(|(word, component)| *word = component);
    }
}
