//! The kernels that the present state needs. Each is looked up when it is first asked for.

use std::sync::Arc;

use tilegl_pipeline::fragment::Plan;
use tilegl_pipeline::geometry;
use tilegl_pipeline::key::{DrawKey, FragmentKey, FragmentSource, PrimitiveKind, RasterKey, ShaderKey, VertexKey};
use tilegl_pipeline::layout::{Layout, Word};
use tilegl_pipeline::shader::ShaderStage;
use tilegl_pipeline::shader::varying::{LAYER, PRIMITIVE_ID};

use super::state::State;
use crate::geometry::{Draw, GeometryKernels};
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
    pub geometry_shader: Option<Arc<GeometryKernels>>,
    pub primitive_id_word: Option<u8>,
    pub layer_word: Option<u8>,
}

impl VertexKernels {
    fn find(cache: &KernelCache, keys: &(VertexKey, Option<ShaderKey>), layout: Arc<Layout>, state: &State) -> Self {
        let word = |slot| layout.index(Word::float(slot)).map(|index| index as u8);
        let (Some(key), Some(shader)) = (&keys.1, state.shader(ShaderStage::Geometry)) else {
            let (vertex, primitive_id_word) = (cache.vertex(keys.0.clone(), &layout, state), word(PRIMITIVE_ID));
            return VertexKernels { vertex, layout, geometry_shader: None, primitive_id_word, layer_word: None };
        };
        let ([before, after], inputs) = (keys.0.clone().split_around(key.id), Arc::new(geometry::layout(shader)));
        let kernels = GeometryKernels {
            vertex: cache.vertex(before, &inputs, state),
            planes: inputs.planes(),
            geometry: cache.geometry(key, shader),
            layout: shader.geometry().expect("it is a geometry shader").clone(),
        };
        let layer_word = word(LAYER);
        let (vertex, geometry_shader) = (cache.vertex(after, &layout, state), Some(Arc::new(kernels)));
        VertexKernels { vertex, layout, geometry_shader, primitive_id_word: None, layer_word }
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
    /// With the keys of the vertex stage and of the geometry shader.
    vertex: Cached<((VertexKey, Option<ShaderKey>), VertexKernels)>,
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

    /// The kernels that write `layout`, or else the layout that fragments read.
    pub fn vertex(&mut self, state: &State, layout: Option<Arc<Layout>>, with_geometry_shader: bool) -> VertexKernels {
        let is_usual = layout.is_none();
        if !self.vertex.is_valid || !is_usual {
            let layout = layout.unwrap_or_else(|| self.shading(state, false).layout.clone());
            let geometry = ShaderKey::new(state, ShaderStage::Geometry, state).filter(|_| with_geometry_shader);
            let keys = (VertexKey::new(state, state, &self.draw_key, self.makes_points), geometry);
            if self.vertex.value.as_ref().is_none_or(|(own_keys, own)| *own_keys != keys || own.layout != layout) {
                let kernels = VertexKernels::find(&self.cache, &keys, layout, state);
                self.vertex.value = Some((keys, kernels));
            }
            self.vertex.is_valid = is_usual;
        }
        self.vertex.value.as_ref().expect("it was just made").1.clone()
    }
}

pub fn source_of(state: &State, kind: PrimitiveKind) -> FragmentSource {
    FragmentSource::Primitive(RasterKey::new(state, kind))
}
