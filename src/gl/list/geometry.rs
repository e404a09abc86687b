//! The vertices of a display list, packed into a buffer that every call of the list shares with the renderer.

use crate::gl::lighting::set_bits;
use crate::gl::prelude::*;
use crate::gl::route::route;
use crate::gl::vertex::Stream;
use arrayvec::ArrayVec;
use glam::Vec4;
use render::{Array, Bounds, Buffer, Draw, Run, Source, VertexFormat};

/// A material property that a list sets. Shaders read materials as uniforms, which cannot change inside a primitive.
#[derive(Clone, Copy)]
pub struct MaterialChange {
    /// The first vertex of the first primitive whose shaders see it.
    pub vertex: u32,
    pub slot: usize,
    pub value: [f32; 4],
}

pub struct Geometry {
    /// If there are none, the vertices are loose: they go to whatever primitive is open when the list runs.
    runs: Vec<Run>,
    /// The slot, the number of floats and the offset of each attribute of a vertex. The position comes first.
    layout: Vec<(usize, u8, usize)>,
    /// Floats in a vertex.
    stride: usize,
    vertices: Arc<Buffer>,
    bounds: Option<Bounds>,
    /// The current values that it leaves behind. Those that vertices do not hold count for every vertex.
    current: Vec<(usize, [f32; 4])>,
    /// In order. It is empty if they all come before the first vertex.
    materials: Vec<MaterialChange>,
}

fn bounds(mut positions: impl Iterator<Item = Vec4>) -> Option<Bounds> {
    let widen =
        |(min, max): (Vec4, Vec4), at: Vec4| (at.is_finite() && at.w == 1.0).then(|| (min.min(at), max.max(at)));
    let (min, max) = positions.try_fold((Vec4::INFINITY, Vec4::NEG_INFINITY), widen)?;
    Some(Bounds { min: min.truncate().into(), max: max.truncate().into() })
}

impl Geometry {
    /// Packs the stream's finished vertices, and the current values of the attributes in `known`.
    pub fn new(stream: &Stream, known: u64, mut materials: Vec<MaterialChange>) -> Result<Self> {
        let (mut layout, mut stride) = (Vec::new(), 0);
        for (slot, size) in stream.layout() {
            layout.push((slot, size, stride));
            stride += usize::from(size);
        }
        let unpacked = stream.finished_data().chunks_exact(stream.stride());
        let mut vertices = Buffer::zeroed(unpacked.len() * stride * size_of::<f32>())?;
        let packed: &mut [f32] = bytemuck::cast_slice_mut(vertices.bytes_mut());
        for (part, &(_, size, offset)) in layout.iter().enumerate() {
            for component in 0..usize::from(size) {
                let places = packed.chunks_exact_mut(stride).zip(unpacked.clone());
                places.for_each(|(to, from)| to[offset + component] = from[part][component]);
            }
        }
        let bounds = bounds(unpacked.map(|vertex| vertex[0].into()));
        let current = set_bits(known).map(|slot| (slot, stream.current[slot])).collect();
        if materials.iter().all(|change| change.vertex == 0) {
            materials = Vec::new();
        }
        Ok(Self { runs: stream.runs.clone(), layout, stride, vertices: Arc::new(vertices), bounds, current, materials })
    }

    pub fn run(&self, gl: &mut Context) -> Result {
        if self.runs.is_empty() {
            self.replay(gl);
            return Ok(());
        }
        gl.outside_primitive()?;
        gl.flush_vertices();
        if !self.materials.is_empty() {
            gl.prepare_draw()?;
            if gl.programs.stages.reads_materials() {
                return self.draw_by_material(gl);
            }
        }
        self.set_current(gl);
        self.draw(gl, &self.runs)
    }

    /// Makes a draw of each stretch of primitives that start with the same materials.
    fn draw_by_material(&self, gl: &mut Context) -> Result {
        let others = self.current.iter().filter(|(slot, _)| *slot < slot::MATERIAL);
        others.for_each(|&(slot, value)| gl.replace_current(slot, value));
        let (mut changes, mut runs) = (self.materials.iter().peekable(), self.runs.iter().copied());
        let mut next = runs.next();
        while let Some(run) = next {
            while let Some(change) = changes.next_if(|change| change.vertex <= run.first) {
                gl.replace_current(change.slot, change.value);
            }
            let count = changes.peek().map_or(run.count, |change| run.count.min(change.vertex - run.first));
            self.draw(gl, &[Run { count, ..run }])?;
            let rest = Run { first: run.first + count, count: run.count - count, ..run };
            next = if rest.count > 0 { Some(rest) } else { runs.next() };
        }
        changes.for_each(|change| gl.replace_current(change.slot, change.value));
        Ok(())
    }

    fn draw(&self, gl: &mut Context, runs: &[Run]) -> Result {
        gl.prepare_draw()?;
        match runs {
            [run] => gl.check_primitives(run.topology)?,
            _ if gl.has_primitive_rules() => return runs.iter().try_for_each(|run| self.draw(gl, &[*run])),
            _ => {}
        }
        let mut arrays = ArrayVec::<Array, { slot::COUNT }>::new();
        arrays.extend(self.layout.iter().map(|&(attribute, size, offset)| Array {
            attribute,
            format: VertexFormat::floats(size),
            source: Source::Buffer(&self.vertices, offset * size_of::<f32>()),
            start: 0,
            stride: (self.stride * size_of::<f32>()) as u32,
            divisor: 0,
        }));
        let (current, bounds) = (&gl.stream.current, self.bounds);
        route!(gl).submit(&Draw { bounds, ..Draw::of_arrays(runs, &arrays, current) })
    }

    fn set_current(&self, gl: &mut Context) {
        self.current.iter().for_each(|&(slot, value)| gl.replace_current(slot, value));
    }

    fn replay(&self, gl: &mut Context) {
        self.set_current(gl);
        let floats: &[f32] = bytemuck::cast_slice(self.vertices.bytes());
        for vertex in floats.chunks_exact(self.stride.max(1)) {
            for &(slot, size, offset) in self.layout.iter().rev() {
                let mut value = Vec4::W;
                value.as_mut()[..size.into()].copy_from_slice(&vertex[offset..][..size.into()]);
                if slot == slot::POSITION { gl.vertex(size, value) } else { gl.attribute(slot, size, value) }
            }
        }
        if !floats.is_empty() {
            self.set_current(gl);
        }
    }
}
