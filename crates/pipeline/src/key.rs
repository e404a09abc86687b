//! The parts of the state that change code, as opposed to values that code reads.

use std::array::from_fn;

use glam::Mat4;

use crate::attribute::{self, Current, Material};
use crate::image::ImageKey;
use crate::shader::varying::{LAYER, Location};
use crate::shader::{Input, Shader, ShaderId, ShaderStage};
use crate::state::{
    Blend, ColorFormat, ColorMasks, Compare, Coordinates, EnvMode, FogDistance, FogMode, LogicOp, Multisample, Normals,
    StencilOp, TexGen,
};
use crate::{Bindings, COLOR_TARGETS, LIGHTS, SamplerKey, State, Storage, TEXTURE_UNITS, TextureSlot, VertexFormat};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PrimitiveKind {
    Point,
    Line,
    Triangle,
}

impl PrimitiveKind {
    pub const ALL: [PrimitiveKind; 3] = [PrimitiveKind::Point, PrimitiveKind::Line, PrimitiveKind::Triangle];
}

/// What the keys need to know of a draw, beyond the state.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct DrawKey {
    pub arrays: Vec<(u8, VertexFormat)>,
    /// The sets of texture coordinates whose q may not be 1, a bit for each.
    projective: u8,
    /// Whether a specular material may not be black.
    specular: bool,
}

impl DrawKey {
    /// Notes the arrays (by their slots) and the current values of a draw, and tells whether they have changed.
    #[inline]
    pub fn update(&mut self, arrays: impl Iterator<Item = (u8, VertexFormat)> + Clone, current: &Current) -> bool {
        let projective = (0..TEXTURE_UNITS)
            .fold(0, |bits, unit| bits | u8::from(current[attribute::TEXCOORD + unit][3] != 1.0) << unit);
        let specular =
            [false, true].iter().any(|&back| current[attribute::material(Material::Specular, back)][..3] != [0.0; 3]);
        let changed = (projective, specular) != (self.projective, self.specular)
            || !arrays.clone().eq(self.arrays.iter().copied());
        if changed {
            self.arrays.clear();
            self.arrays.extend(arrays);
            (self.projective, self.specular) = (projective, specular);
        }
        changed
    }

    pub fn format(&self, slot: usize) -> Option<VertexFormat> {
        self.arrays.iter().find(|(fed, _)| usize::from(*fed) == slot).map(|&(_, format)| format)
    }

    fn is_projective(&self, unit: usize, coordinates: &Coordinates) -> bool {
        let given = self
            .format(attribute::TEXCOORD + unit)
            .map_or(self.projective >> unit & 1 != 0, |format| format.count == 4);
        given || coordinates.generate[3].is_some() || coordinates.matrix.row(3) != glam::Vec4::W
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ShaderKey {
    pub id: ShaderId,
    pub samplers: Vec<Option<SamplerKey>>,
    pub images: Vec<Option<ImageKey>>,
}

impl ShaderKey {
    /// None if the stage has no shader.
    pub fn new(state: &State, stage: ShaderStage, bindings: &impl Bindings) -> Option<ShaderKey> {
        let id = state.shader(stage)?.id();
        let sampler = |index| bindings.texture(TextureSlot::Shader(stage, index)).map(|texture| texture.key);
        let images = (0..bindings.images(stage)).map(|index| Some(bindings.image(stage, index)?.0)).collect();
        Some(ShaderKey { id, samplers: (0..bindings.samplers(stage)).map(sampler).collect(), images })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LightKey {
    pub positional: bool,
    pub attenuated: bool,
    pub spot: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LightingKey {
    pub lights: [Option<LightKey>; LIGHTS],
    pub local_viewer: bool,
    pub specular: bool,
    pub separate_specular: bool,
    pub color_material: u64,
}

impl LightingKey {
    fn new(state: &State, draw_key: &DrawKey) -> LightingKey {
        let lighting = &state.lighting;
        let varies = |slot| lighting.color_material >> slot & 1 != 0 || draw_key.format(slot).is_some();
        LightingKey {
            lights: state.lights.each_ref().map(|light| {
                light.as_ref().map(|light| LightKey {
                    positional: light.position[3] != 0.0,
                    attenuated: light.position[3] != 0.0 && light.attenuation != [1.0, 0.0, 0.0],
                    spot: light.spot_cutoff != 180.0,
                })
            }),
            local_viewer: lighting.local_viewer,
            specular: state.framebuffer.indexed
                || draw_key.specular
                || [false, true].iter().any(|&back| varies(attribute::material(Material::Specular, back))),
            separate_specular: lighting.separate_specular,
            color_material: lighting.color_material,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Generate {
    Object,
    Eye,
    Sphere,
    Reflection,
    Normal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CoordinatesKey {
    pub generate: [Option<Generate>; 4],
    pub transformed: bool,
}

impl CoordinatesKey {
    fn new(coordinates: &Coordinates) -> CoordinatesKey {
        let mode = |mode| match mode {
            TexGen::Object(_) => Generate::Object,
            TexGen::Eye(_) => Generate::Eye,
            TexGen::Sphere => Generate::Sphere,
            TexGen::Reflection => Generate::Reflection,
            TexGen::Normal => Generate::Normal,
        };
        CoordinatesKey {
            generate: coordinates.generate.map(|given| given.map(mode)),
            transformed: coordinates.matrix != Mat4::IDENTITY,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub draw_key: DrawKey,
    /// Where the vertices come from: arrays, the tessellator, or what a geometry shader has emitted.
    pub stage: ShaderStage,
    /// That stage's shader. A geometry shader runs in a kernel of its own, so only its id counts.
    pub shader: Option<ShaderKey>,
    pub lighting: Option<LightingKey>,
    pub normals: Normals,
    pub coordinates: [CoordinatesKey; TEXTURE_UNITS],
    pub fog: FogDistance,
    /// The user's planes that are on, a bit for each.
    pub planes: u8,
    pub depth_clamp: bool,
    pub is_near_at_zero: bool,
    pub chooses_viewport: bool,
    pub clamp_color: bool,
    pub points: Option<PointSizeKey>,
    pub edge_flags: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PointSizeKey {
    pub attenuated: bool,
    pub from_shader: bool,
}

impl VertexKey {
    pub fn new(state: &State, bindings: &impl Bindings, draw_key: &DrawKey, makes_points: bool) -> VertexKey {
        let shader = ShaderKey::new(state, ShaderStage::Vertex, bindings);
        VertexKey {
            draw_key: draw_key.clone(),
            lighting: (state.lighting.enabled && shader.is_none()).then(|| LightingKey::new(state, draw_key)),
            normals: state.lighting.normals,
            coordinates: state.coordinates.each_ref().map(CoordinatesKey::new),
            fog: state.fog_distance,
            planes: state.clipping.planes.iter().rev().fold(0, |bits, plane| bits << 1 | u8::from(plane.is_some())),
            depth_clamp: state.clipping.depth_clamp,
            is_near_at_zero: state.viewport.is_near_at_zero,
            chooses_viewport: state.chosen_viewports().is_some(),
            clamp_color: state.shading.clamp_vertex_color,
            points: makes_points.then(|| PointSizeKey {
                attenuated: shader.is_none() && state.points.attenuation != [1.0, 0.0, 0.0],
                from_shader: state.points.shader_size,
            }),
            edge_flags: state.polygons.smooth || !state.polygons.is_filled(),
            shader,
            stage: ShaderStage::Vertex,
        }
    }

    /// The keys of two kernels that share this one's work: the one that feeds a later stage, and the one that takes the
    /// vertices of that.
    pub fn split_around(self, stage: ShaderStage, shader: ShaderKey) -> [VertexKey; 2] {
        let after = VertexKey {
            draw_key: DrawKey::default(),
            stage,
            shader: Some(shader),
            lighting: None,
            edge_flags: false,
            ..self
        };
        let before = VertexKey {
            planes: 0,
            chooses_viewport: false,
            clamp_color: false,
            points: None,
            edge_flags: false,
            ..self
        };
        [before, after]
    }
}

/// How the edge of a primitive is decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Coverage {
    /// By the pixel's centre.
    Aliased,
    /// Alpha takes the covered share.
    Smooth,
    Multisampled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RasterKey {
    pub kind: PrimitiveKind,
    pub coverage: Coverage,
    /// For lines.
    pub stippled: bool,
    /// For points.
    pub sprite: bool,
}

impl RasterKey {
    pub fn new(state: &State, kind: PrimitiveKind) -> RasterKey {
        let sprite = kind == PrimitiveKind::Point && state.points.sprite;
        let smooth = [state.points.smooth && !sprite, state.lines.smooth, state.polygons.smooth][kind as usize];
        let coverage = if state.is_multisampling() {
            Coverage::Multisampled
        } else if smooth {
            Coverage::Smooth
        } else {
            Coverage::Aliased
        };
        RasterKey { kind, coverage, stippled: kind == PrimitiveKind::Line && state.lines.stipple.is_some(), sprite }
    }
}

/// What a rectangle of pixels gives to its fragments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelsKey {
    Bitmap,
    Color(Storage),
    Depth(Storage),
    Stencil(Storage),
    DepthStencil(Storage),
}

impl PixelsKey {
    /// Whether the pixels go straight to the depth and stencil buffers, and make no fragments.
    pub fn bypasses_tests(self) -> bool {
        matches!(self, PixelsKey::Stencil(_) | PixelsKey::DepthStencil(_))
    }
}

/// Where fragments come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FragmentSource {
    Primitive(RasterKey),
    Pixels(PixelsKey),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnitKey {
    pub unit: u8,
    pub sampler: SamplerKey,
    pub mode: EnvMode,
    pub projective: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StencilKey {
    pub compare: Compare,
    /// On failing the stencil test, on failing the depth test, and on passing both.
    pub ops: [StencilOp; 3],
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    pub shader: Option<ShaderKey>,
    pub units: Vec<UnitKey>,
    /// Whether colours are the same all over a primitive.
    pub flat: bool,
    pub two_sided: bool,
    /// Whether colours need floats.
    pub float_color: bool,
    pub clamp_color: bool,
    pub color_sum: bool,
    pub fog: Option<FogMode>,
    pub polygon_stipple: bool,
    /// The sets of texture coordinates that a sprite replaces.
    pub sprite_units: u8,
    pub alpha_test: Option<Compare>,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// The samples that may be written, a bit for each.
    pub sample_mask: u8,
    pub stencil: Option<[StencilKey; 2]>,
    pub depth_test: Option<Compare>,
    pub depth_write: bool,
    pub counts: bool,
    pub blends: [Option<[Blend; 2]>; COLOR_TARGETS],
    pub logic_op: Option<LogicOp>,
    /// Those of missing targets are empty.
    pub color_masks: ColorMasks,
    pub targets: [Option<ColorFormat>; COLOR_TARGETS],
    /// The formats of the depth and the stencil buffer, where the kernel may use them.
    pub depth_format: Option<Storage>,
    pub stencil_format: Option<Storage>,
    /// Whether the stencil values lie in the depth buffer's planes.
    pub is_depth_stencil_packed: bool,
    pub indexed: bool,
    pub samples: u8,
    /// Whether the shader runs for each sample.
    pub shades_samples: bool,
    /// Whether a shader chooses each primitive's layer, and its viewport.
    pub is_layered: bool,
    pub chooses_viewport: bool,
}

impl FragmentKey {
    /// A rectangle of pixels has no draw key.
    pub fn new(state: &State, bindings: &impl Bindings, draw_key: Option<&DrawKey>) -> FragmentKey {
        let State { framebuffer: target, tests, output, shading, .. } = state;
        let shader = ShaderKey::new(state, ShaderStage::Fragment, bindings);
        let fixed = shader.is_none();
        let (lit, programmed) = (state.lighting.enabled, state.has_vertex_shader());
        let targets = target.colors;
        let color_arrays = [attribute::COLOR, attribute::SECONDARY_COLOR, attribute::COLOR_INDEX];
        let depth_test = tests.depth.filter(|_| target.depth.is_some());
        let stencil_format = target.stencil.filter(|_| tests.stencil.is_some() || draw_key.is_none());
        let multisampling = state.is_multisampling();
        let has_opacity = targets[0].is_none_or(|first| !first.format.is_integer());
        let may_blend = output.logic_op.is_none() && !target.indexed;
        let is_blendable = |index: usize| may_blend && targets[index].is_some_and(|it| !it.format.is_integer());
        let missing_targets = (0..COLOR_TARGETS).filter(|&index| targets[index].is_none());
        let color_masks = if target.indexed { ColorMasks::ALL } else { output.color_masks };
        FragmentKey {
            units: if fixed && !target.indexed { units(state, bindings, draw_key) } else { Vec::new() },
            flat: shading.flat
                || draw_key.is_none_or(|draw_key| {
                    !lit && !programmed && color_arrays.iter().all(|&slot| draw_key.format(slot).is_none())
                }),
            two_sided: draw_key.is_some() && state.lighting.two_sided && (lit || programmed),
            float_color: !fixed
                || !shading.clamp_vertex_color
                || targets.iter().flatten().any(|target| target.srgb || !target.format.fits_bytes()),
            clamp_color: shading.clamp_fragment_color,
            color_sum: fixed && (shading.color_sum || programmed || lit && state.lighting.separate_specular),
            fog: state.fog.filter(|_| fixed).map(|fog| fog.mode),
            polygon_stipple: state.polygons.stipple.is_some(),
            sprite_units: if state.points.sprite { state.points.replace } else { 0 },
            alpha_test: tests
                .alpha
                .map(|(compare, _)| compare)
                .filter(|&compare| compare != Compare::Always && !target.indexed && has_opacity),
            alpha_to_coverage: multisampling && has_opacity && state.multisample.alpha_to_coverage,
            alpha_to_one: multisampling && has_opacity && state.multisample.alpha_to_one,
            sample_mask: if multisampling { sample_mask(&state.multisample) } else { ALL_SAMPLES },
            stencil: tests.stencil.filter(|_| target.stencil.is_some()).map(|faces| {
                from_fn(|face| {
                    let test = faces[face];
                    let ops = [test.fail, test.depth_fail, test.pass];
                    StencilKey {
                        compare: test.compare,
                        ops: if output.stencil_mask[face] == 0 { [StencilOp::Keep; 3] } else { ops },
                    }
                })
            }),
            depth_test,
            depth_write: depth_test.is_some() && output.depth_mask,
            counts: state.counts_samples,
            blends: from_fn(|index| output.blends[index].filter(|_| is_blendable(index))),
            logic_op: output.logic_op,
            color_masks: missing_targets.fold(color_masks, |masks, index| masks.with(index, [false; 4])),
            targets,
            depth_format: target.depth.filter(|_| depth_test.is_some() || draw_key.is_none()),
            stencil_format,
            is_depth_stencil_packed: target.is_depth_stencil_packed && stencil_format.is_some(),
            indexed: target.indexed,
            samples: target.samples as u8,
            shades_samples: target.samples > 1
                && state.shader(ShaderStage::Fragment).is_some_and(|shader| shades_samples(state, shader)),
            is_layered: target.is_layered && draw_key.is_some() && state.writes_slot(LAYER),
            chooses_viewport: draw_key.is_some() && state.chosen_viewports().is_some(),
            shader,
        }
    }

    pub fn is_integer(&self, target: usize) -> bool {
        self.targets[target].is_some_and(|target| target.format.is_integer())
    }

    pub fn is_blended(&self) -> bool {
        self.blends.iter().any(Option::is_some)
    }

    pub fn writes_stencil(&self) -> bool {
        self.stencil.iter().flatten().any(|face| face.ops != [StencilOp::Keep; 3])
    }

    #[inline]
    pub fn writes_color(&self) -> bool {
        self.color_masks.writes_any()
    }
}

fn shades_samples(state: &State, shader: &Shader) -> bool {
    let asks = shader.reads(Input::SampleId) || shader.varyings().any(|it| it.location == Location::Sample);
    shader.reads_framebuffer() || state.multisample.enabled && (asks || state.multisample.shades_samples)
}

fn units(state: &State, bindings: &impl Bindings, draw_key: Option<&DrawKey>) -> Vec<UnitKey> {
    let textured = (0..TEXTURE_UNITS).filter_map(|unit| Some((unit, bindings.texture(TextureSlot::Unit(unit))?)));
    textured
        .map(|(unit, texture)| UnitKey {
            unit: unit as u8,
            sampler: texture.key,
            mode: state.environments[unit].mode,
            projective: state.has_vertex_shader()
                || draw_key.is_none_or(|draw_key| draw_key.is_projective(unit, &state.coordinates[unit])),
        })
        .collect()
}

const ALL_SAMPLES: u8 = (1 << crate::SAMPLES) - 1;

fn sample_mask(multisample: &Multisample) -> u8 {
    let (share, inverted) = multisample.coverage.unwrap_or((1.0, false));
    let kept = (1 << (share.clamp(0.0, 1.0) * crate::SAMPLES as f32 + 0.5) as u32) - 1;
    (if inverted { !kept } else { kept }) & !multisample.masked_samples & ALL_SAMPLES
}
