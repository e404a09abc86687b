//! The kernels that the present state needs. Each is looked up when it is first asked for.

use std::sync::Arc;

use crate::batch::Access;
use crate::pipeline::key::{FragmentKey, Kind, Origin, PixelsKey, RasterKey, Shape, VertexKey};
use crate::pipeline::layout::Layout;
use crate::pipeline::{Pipelines, Routine};
use crate::{Draw, State};

/// A fragment key, and what has been found for it.
pub struct Shading {
    pub key: FragmentKey,
    pub layout: Arc<Layout>,
    routines: Vec<(Origin, Option<Arc<Routine>>, Arc<Routine>)>,
}

impl Shading {
    pub fn access(&self, origin: Origin) -> Access {
        if let Origin::Pixels(PixelsKey::Stencil | PixelsKey::DepthStencil) = origin {
            return Access { reads_depth_stencil: true, writes_depth_stencil: true, writes_color: false };
        }
        Access {
            reads_depth_stencil: self.key.depth_test.is_some() || self.key.stencil.is_some(),
            writes_depth_stencil: self.key.depth_write || self.key.writes_stencil(),
            writes_color: self.key.writes_color(),
        }
    }
}

/// A value, and whether it is known to fit the state.
struct Kept<T> {
    value: Option<T>,
    is_sure: bool,
}

impl<T> Default for Kept<T> {
    fn default() -> Self {
        Kept { value: None, is_sure: false }
    }
}

#[derive(Default)]
pub struct Bound {
    pub pipelines: Pipelines,
    pub shape: Shape,
    makes_points: bool,
    /// For meshes, then for rectangles of pixels.
    shadings: [Kept<Shading>; 2],
    vertex: Kept<(VertexKey, Arc<Layout>, Arc<Routine>)>,
}

impl Bound {
    pub fn doubt(&mut self) {
        (self.shadings[0].is_sure, self.shadings[1].is_sure, self.vertex.is_sure) = (false, false, false);
    }

    /// Takes on what the keys need to know of a draw, and tells whether that is a change.
    #[inline]
    pub fn follow(&mut self, draw: &Draw, makes_points: bool) -> bool {
        let changed =
            self.shape.update(draw) | (std::mem::replace(&mut self.makes_points, makes_points) != makes_points);
        if changed {
            (self.shadings[0].is_sure, self.vertex.is_sure) = (false, false);
        }
        changed
    }

    pub fn shading(&mut self, state: &State, for_pixels: bool) -> &mut Shading {
        let kept = &mut self.shadings[usize::from(for_pixels)];
        if !kept.is_sure {
            let key = FragmentKey::new(state, Some(&self.shape).filter(|_| !for_pixels));
            if kept.value.as_ref().is_none_or(|shading| shading.key != key) {
                kept.value = Some(Shading { layout: self.pipelines.layout(&key, state), key, routines: Vec::new() });
            }
            kept.is_sure = true;
        }
        kept.value.as_mut().expect("it was just made")
    }

    /// The raster kernel, if there is one, and the fragment kernel.
    pub fn painter(&mut self, state: &State, origin: Origin) -> (Option<Arc<Routine>>, Arc<Routine>, &Shading) {
        let for_pixels = matches!(origin, Origin::Pixels(_));
        self.shading(state, for_pixels);
        let shading = self.shadings[usize::from(for_pixels)].value.as_mut().expect("it was just made");
        let found = shading.routines.iter().position(|(own, ..)| *own == origin).unwrap_or_else(|| {
            let raster = if let Origin::Primitive(key) = origin { Some(self.pipelines.raster(key)) } else { None };
            shading.routines.push((
                origin,
                raster,
                self.pipelines.fragment(&shading.key, origin, &shading.layout, state),
            ));
            shading.routines.len() - 1
        });
        let (_, raster, fragment) = shading.routines[found].clone();
        (raster, fragment, shading)
    }

    /// The vertex kernel, and the layout that it writes: `layout`, or else the one that fragments read.
    pub fn vertex(&mut self, state: &State, layout: Option<Arc<Layout>>) -> (Arc<Routine>, Arc<Layout>) {
        let is_usual = layout.is_none();
        if !self.vertex.is_sure || !is_usual {
            let layout = layout.unwrap_or_else(|| self.shading(state, false).layout.clone());
            let key = VertexKey::new(state, &self.shape, self.makes_points);
            if self
                .vertex
                .value
                .as_ref()
                .is_none_or(|(own_key, own_layout, _)| *own_key != key || *own_layout != layout)
            {
                let routine = self.pipelines.vertex(key.clone(), &layout, state);
                self.vertex.value = Some((key, layout, routine));
            }
            self.vertex.is_sure = is_usual;
        }
        let (_, layout, routine) = self.vertex.value.as_ref().expect("it was just made");
        (routine.clone(), layout.clone())
    }
}

pub fn origin_of(state: &State, kind: Kind) -> Origin {
    Origin::Primitive(RasterKey::new(state, kind))
}
