//! The kernels that the present state needs. Each is looked up when it is first asked for.

use std::sync::Arc;

use tilegl_pipeline::fragment::Plan;
use tilegl_pipeline::geometry;
use tilegl_pipeline::key::{DrawKey, FragmentKey, FragmentSource, PrimitiveKind, RasterKey, ShaderKey, VertexKey};
use tilegl_pipeline::layout::{Layout, Word};
use tilegl_pipeline::shader::ShaderStage;
use tilegl_pipeline::shader::varying::{LAYER, PRIMITIVE_ID, VIEWPORT};
use tilegl_pipeline::state::Patches;

use super::state::State;
use crate::compute::ComputeKernel;
use crate::geometry::{Draw, EarlyStages, Feeder, GeometryStage, Tessellation};
use crate::kernel::{KernelCache, Routine};

/// A fragment key, with the kernels that have been looked up for it.
pub struct Shading {
    pub key: FragmentKey,
    pub layout: Arc<Layout>,
    routines: Vec<(FragmentSource, FragmentKernels)>,
}

#[derive(Clone)]
pub struct FragmentKernels {
    /// Rectangles of pixels have none.
    pub raster: Option<Arc<Routine>>,
    pub fragment: Arc<Routine>,
    pub plan: Plan,
}

/// The kernels that take a draw to clipping. The fields are those of a `GeometryState`.
#[derive(Clone)]
pub struct VertexKernels {
    pub vertex: Arc<Routine>,
    pub layout: Arc<Layout>,
    pub early_stages: Option<Arc<EarlyStages>>,
    pub primitive_id_word: Option<u8>,
    pub layer_word: Option<u8>,
    pub viewport_word: Option<u8>,
}

/// All that decides the kernels before clipping.
#[derive(PartialEq)]
struct GeometryKeys {
    vertex: VertexKey,
    control: Option<ShaderKey>,
    evaluation: Option<(ShaderKey, Patches)>,
    geometry: Option<ShaderKey>,
    /// Whether a shader chooses the layer.
    is_layered: bool,
}

impl VertexKernels {
    fn find(cache: &KernelCache, keys: &GeometryKeys, layout: Arc<Layout>, state: &State) -> Self {
        let mut last = keys.vertex.clone();
        // The kernel that was the last so far feeds a later stage, whose own vertices then go on to clipping.
        let mut feed = |stage, key: &ShaderKey, inputs: Layout| {
            let [before, after] = last.clone().split_around(stage, key.clone());
            last = after;
            Feeder { planes: inputs.planes(), routine: cache.vertex(before, &Arc::new(inputs), state) }
        };
        let tessellation = keys.evaluation.as_ref().zip(state.evaluation_layout()).map(|((key, patches), layout)| {
            let control = keys.control.as_ref().zip(state.shader(ShaderStage::TessControl));
            let inputs = control.and_then(|(_, shader)| shader.control()).map_or(&layout.inputs, |it| &it.inputs);
            let words = inputs.iter().copied().map(Word::float).collect();
            Tessellation {
                vertex: feed(ShaderStage::TessEvaluation, key, Layout::new(words, false)),
                inputs: inputs.clone(),
                patches: *patches,
                control: control.map(|(key, shader)| cache.shader(key, shader)),
                has_barriers: control.is_some_and(|(_, shader)| shader.has_barriers()),
                output_vertices: state.output_patch_vertices(),
                tessellator: layout.tessellator,
            }
        });
        let geometry =
            keys.geometry.as_ref().zip(state.shader(ShaderStage::Geometry)).map(|(key, shader)| GeometryStage {
                feeder: feed(ShaderStage::Geometry, key, geometry::layout(shader)),
                routine: cache.shader(key, shader),
                layout: shader.geometry().expect("it is a geometry shader").clone(),
            });
        let is_amplified = tessellation.is_some() || geometry.is_some();
        let word = |slot, is_used: bool| layout.index(Word::float(slot)).filter(|_| is_used).map(|index| index as u8);
        VertexKernels {
            primitive_id_word: word(PRIMITIVE_ID, !is_amplified),
            layer_word: word(LAYER, keys.is_layered),
            viewport_word: word(VIEWPORT, last.chooses_viewport),
            vertex: cache.vertex(last, &layout, state),
            layout,
            early_stages: is_amplified.then(|| Arc::new(EarlyStages { tessellation, geometry })),
        }
    }
}

/// A value, and whether it is known to fit the state.
struct Cached<T> {
    value: Option<T>,
    is_valid: bool,
}

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Cached { value: None, is_valid: false }
    }
}

#[derive(Default)]
pub struct BoundKernels {
    pub cache: KernelCache,
    pub draw_key: DrawKey,
    makes_points: bool,
    /// The fragment kernel for meshes, then the one for rectangles of pixels.
    shadings: [Cached<Shading>; 2],
    vertex: Cached<(GeometryKeys, VertexKernels)>,
    compute: Option<(ShaderKey, Arc<ComputeKernel>)>,
}

impl BoundKernels {
    pub fn invalidate(&mut self) {
        (self.shadings[0].is_valid, self.shadings[1].is_valid, self.vertex.is_valid) = (false, false, false);
    }

    /// Notes what the keys need to know of a draw, and tells whether that has changed.
    #[inline]
    pub fn follow(&mut self, draw: &Draw, makes_points: bool) -> bool {
        let arrays = draw.arrays.iter().map(|array| (array.attribute as u8, array.format));
        let changed = self.draw_key.update(arrays, draw.current)
            | (std::mem::replace(&mut self.makes_points, makes_points) != makes_points);
        if changed {
            (self.shadings[0].is_valid, self.vertex.is_valid) = (false, false);
        }
        changed
    }

    pub fn shading(&mut self, state: &State, for_pixels: bool) -> &mut Shading {
        let kept = &mut self.shadings[usize::from(for_pixels)];
        if !kept.is_valid {
            let key = FragmentKey::new(state, state, Some(&self.draw_key).filter(|_| !for_pixels));
            if kept.value.as_ref().is_none_or(|shading| shading.key != key) {
                kept.value = Some(Shading { layout: self.cache.layout(&key, state), key, routines: Vec::new() });
            }
            kept.is_valid = true;
        }
        kept.value.as_mut().expect("it was just made")
    }

    pub fn fragment_state(&mut self, state: &State, source: FragmentSource) -> (FragmentKernels, &Shading) {
        let for_pixels = matches!(source, FragmentSource::Pixels(_));
        self.shading(state, for_pixels);
        let shading = self.shadings[usize::from(for_pixels)].value.as_mut().expect("it was just made");
        let found = shading.routines.iter().position(|(own, ..)| *own == source).unwrap_or_else(|| {
            let raster = if let FragmentSource::Primitive(key) = source { Some(self.cache.raster(key)) } else { None };
            let fragment = self.cache.fragment(&shading.key, source, &shading.layout, state);
            let plan = Plan::new(&shading.key, source, state.shader(ShaderStage::Fragment));
            shading.routines.push((source, FragmentKernels { raster, fragment, plan }));
            shading.routines.len() - 1
        });
        (shading.routines[found].1.clone(), shading)
    }

    /// The kernels that write `layout`, or else what fragments read and what is fed back. Unless `is_amplified`, the
    /// vertex stage alone runs.
    pub fn vertex(&mut self, state: &State, layout: Option<Arc<Layout>>, is_amplified: bool) -> VertexKernels {
        let is_usual = layout.is_none();
        if !self.vertex.is_valid || !is_usual {
            let layout = layout.unwrap_or_else(|| self.usual_layout(state));
            let key = |stage| ShaderKey::new(state, stage, state).filter(|_| is_amplified);
            let keys = GeometryKeys {
                vertex: VertexKey::new(state, state, &self.draw_key, self.makes_points),
                control: key(ShaderStage::TessControl),
                evaluation: key(ShaderStage::TessEvaluation).map(|key| (key, state.patches)),
                geometry: key(ShaderStage::Geometry),
                is_layered: state.framebuffer.is_layered && state.writes_slot(LAYER),
            };
            if self.vertex.value.as_ref().is_none_or(|(own_keys, own)| *own_keys != keys || own.layout != layout) {
                let kernels = VertexKernels::find(&self.cache, &keys, layout, state);
                self.vertex.value = Some((keys, kernels));
            }
            self.vertex.is_valid = is_usual;
        }
        self.vertex.value.as_ref().expect("it was just made").1.clone()
    }

    fn usual_layout(&mut self, state: &State) -> Arc<Layout> {
        let shaded = match state.discards || state.selection.is_some() {
            true => Arc::default(),
            false => self.shading(state, false).layout.clone(),
        };
        match &state.captured_slots {
            Some(slots) => Arc::new(shaded.extended(slots.iter().copied().map(Word::float))),
            None => shaded,
        }
    }

    /// None if there is no compute shader.
    pub fn compute(&mut self, state: &State) -> Option<Arc<ComputeKernel>> {
        let (shader, key) =
            state.shader(ShaderStage::Compute).zip(ShaderKey::new(state, ShaderStage::Compute, state))?;
        if self.compute.as_ref().is_none_or(|(own, _)| *own != key) {
            self.compute = Some((key.clone(), Arc::new(ComputeKernel::new(self.cache.shader(&key, shader), shader))));
        }
        self.compute.as_ref().map(|(_, kernel)| kernel.clone())
    }
}

pub fn source_of(state: &State, kind: PrimitiveKind) -> FragmentSource {
    FragmentSource::Primitive(RasterKey::new(state, kind))
}
