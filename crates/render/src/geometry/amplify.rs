//! Runs a geometry shader: shades the vertices of a mesh or of its tessellated patches, takes the primitives through the
//! shader 16 at a time, and hands on the strips that they emit, in order.
#![allow(unsafe_code)]

use arrayvec::ArrayVec;
use bytemuck::{Pod, Zeroable};
use tilegl_ir::{Frame, LANES};
use tilegl_pipeline::abi::{CHUNK_VERTICES, InputPrimitives, VERTEX_BYTES};
use tilegl_pipeline::shader::emit::{GeometryLayout, MAX_INPUTS, MAX_INVOCATIONS, MAX_STREAMS};

use super::assemble::{Assembler, IndexBytes, units_in};
use super::batch::{EarlyKernel, GeometryStage, Instance, MeshInBatch, Slice};
use super::draw::{Run, Topology};
use super::growth::grow;
use super::patches::Tessellated;
use super::shade::{bind_arrays, load_lanes, vertex_kernel};
use super::vertices::Vertices;
use crate::resource::Counted;

/// Emitted vertices are handed on once their memory has this many vectors, while they are still in the cache.
const EMITTED_VECTORS: usize = 2048;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Vector(pub [u32; LANES]);

/// What was emitted to one stream.
#[derive(Default)]
pub struct Stream {
    /// The byte offset of each vertex in the memory, in the order of the primitives.
    offsets: Vec<u32>,
    /// They count in `offsets`.
    strips: Vec<Run>,
}

impl Stream {
    pub fn strips(&self) -> impl Iterator<Item = Slice> {
        self.strips.iter().map(|&run| Slice { run, units: 0..units_in(run), first_id: 0 })
    }

    /// Replaces vertices of the strips by their offsets.
    pub fn locate(&self, elements: &mut [u32]) {
        elements.iter_mut().for_each(|element| *element = self.offsets[*element as usize]);
    }
}

/// The vertices that some runs of the shader have emitted.
#[derive(Default)]
pub struct Emitted {
    /// The [memory](tilegl_pipeline::shader::emit) of each run of the kernel, one after the other.
    memory: Vec<Vector>,
    used: usize,
    streams: [Stream; MAX_STREAMS],
}

impl Emitted {
    pub fn address(&self) -> usize {
        self.memory.as_ptr().expose_provenance()
    }

    /// Those that have any vertex, with their numbers.
    pub fn streams(&self) -> impl Iterator<Item = (usize, &Stream)> {
        self.streams.iter().enumerate().filter(|(_, stream)| !stream.strips.is_empty())
    }

    fn clear(&mut self) {
        self.used = 0;
        for stream in &mut self.streams {
            stream.offsets.clear();
            stream.strips.clear();
        }
    }

    /// Takes what one lane has emitted, in the run whose memory starts at the vector `first`.
    fn collect(&mut self, layout: &GeometryLayout, first: usize, lane: usize) {
        let topology = [Topology::Points, Topology::LineStrip, Topology::TriangleStrip][layout.output as usize];
        for start in (0..self.memory[first].0[lane] as usize).map(|vertex| first + layout.vertex_start(vertex)) {
            let header = self.memory[start].0[lane] as usize;
            let Stream { offsets, strips } = &mut self.streams[header / 2 % MAX_STREAMS];
            match strips.last_mut() {
                Some(strip) if header & 1 == 0 || topology == Topology::Points => strip.count += 1,
                _ => strips.push(Run { topology, first: offsets.len() as u32, count: 1 }),
            }
            offsets.push((start * size_of::<Vector>() + lane * size_of::<u32>()) as u32);
        }
    }
}

/// The vertices of one of a run's primitives, counted in the run, in the order in which a shader gets them (OpenGL 3.3,
/// sections 2.6.1 and 2.12.4). A strip's or a fan's provoking vertex keeps its end of the triangle.
fn corners(run: Run, i: u32, provoking_first: bool) -> [u32; MAX_INPUTS] {
    let triangle = |a, b, c| [a, b, c, c, c, c];
    let from = |first: u32, count: u32| std::array::from_fn(|corner| first + (corner as u32).min(count - 1));
    match run.topology {
        Topology::Points | Topology::Patches => from(i, 1),
        Topology::Lines => from(2 * i, 2),
        Topology::LineStrip | Topology::LineLoop => from(i, 2).map(|at| at % run.count),
        Topology::LinesAdjacency | Topology::Quads => from(4 * i, 4),
        Topology::LineStripAdjacency => from(i, 4),
        Topology::Triangles => from(3 * i, 3),
        Topology::TriangleStrip if i.is_multiple_of(2) => from(i, 3),
        Topology::TriangleStrip if provoking_first => triangle(i, i + 2, i + 1),
        Topology::TriangleStrip => triangle(i + 1, i, i + 2),
        Topology::TriangleFan if provoking_first => triangle(i + 1, i + 2, 0),
        Topology::TriangleFan | Topology::Polygon => triangle(0, i + 1, i + 2),
        Topology::QuadStrip => from(2 * i, 4),
        Topology::TrianglesAdjacency => from(6 * i, 6),
        Topology::TriangleStripAdjacency => {
            let (a, b, c, beside) = (2 * i, 2 * i + 2, 2 * i + 4, 2 * i + 3);
            let before = if i == 0 { 1 } else { 2 * i - 2 };
            let after = if i + 1 == units_in(run) { 2 * i + 5 } else { 2 * i + 6 };
            match (i.is_multiple_of(2), provoking_first) {
                (true, _) => [a, before, b, after, c, beside],
                (false, false) => [b, before, a, beside, c, after],
                (false, true) => [a, beside, c, after, b, before],
            }
        }
    }
}

/// What a thread needs for geometry shaders.
#[derive(Default)]
pub struct Amplifier {
    assembler: Assembler,
    /// The input primitives of the assembler's chunk: the places of their vertices, and their numbers.
    primitives: Vec<([u8; MAX_INPUTS], u32)>,
    vertices: Vertices,
    emitted: Emitted,
}

type Take<'a> = &'a mut dyn FnMut(&Emitted, &mut Frame);

/// The primitives that the shader takes.
#[derive(Clone, Copy)]
struct Source<'a> {
    mesh: MeshInBatch<'a>,
    stage: &'a GeometryStage,
    slices: &'a [Slice],
    indices: Option<IndexBytes<'a>>,
    /// Where they come from, unless that is the mesh's arrays.
    patches: Option<&'a Tessellated>,
}

impl Amplifier {
    pub fn mesh(&mut self, mesh: MeshInBatch, stage: &GeometryStage, frame: &mut Frame, take: Take) {
        for instance in mesh.instances() {
            bind_arrays(mesh, &instance, &mut self.assembler);
            let Instance { slices, indices, .. } = instance;
            self.slices(Source { mesh, stage, slices, indices, patches: None }, frame, take);
        }
    }

    /// `slice` has all the primitives of `patches`.
    pub fn patches(
        &mut self,
        (mesh, stage): (MeshInBatch, &GeometryStage),
        (patches, slice): (&Tessellated, Slice),
        frame: &mut Frame,
        take: Take,
    ) {
        patches.bind(&mut self.assembler);
        let indices = Some(patches.index_bytes());
        self.slices(Source { mesh, stage, slices: &[slice], indices, patches: Some(patches) }, frame, take);
    }

    fn slices(&mut self, source: Source, frame: &mut Frame, take: Take) {
        let (provoking_first, inputs) = (source.mesh.state().provoking_first, source.stage.layout.input.vertices());
        self.assembler.clear();
        self.primitives.clear();
        self.emitted.clear();
        for &Slice { run, ref units, first_id } in source.slices {
            for unit in units.clone() {
                let is_full = self.assembler.vertices + inputs > CHUNK_VERTICES;
                if is_full || self.primitives.len() == CHUNK_VERTICES {
                    self.chunk(source, frame, take);
                }
                let mut places = [0; MAX_INPUTS];
                for (place, at) in places.iter_mut().zip(corners(run, unit, provoking_first)).take(inputs) {
                    let at = run.first.wrapping_add(at);
                    *place = self.assembler.place(source.indices.map_or(at, |indices| indices.element(at)));
                }
                let first_element = self.assembler.chunk.elements[usize::from(places[0])] as usize;
                let id = source.patches.map_or(first_id.wrapping_add(unit), |it| it.points[first_element].patch_id);
                self.primitives.push((places, id));
            }
        }
        self.chunk(source, frame, take);
        take(&self.emitted, frame);
    }

    fn chunk(&mut self, Source { mesh, stage, patches, .. }: Source, frame: &mut Frame, take: Take) {
        let (Amplifier { assembler, primitives, vertices, emitted }, layout) = (self, &stage.layout);
        vertices.clear();
        load_lanes(assembler);
        // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
        let first =
            unsafe { vertex_kernel(mesh.feeder(EarlyKernel::Feeder, &stage.feeder), assembler, frame, vertices) };
        mesh.count(if patches.is_some() { Counted::EvaluationRuns } else { Counted::VertexRuns }, || {
            assembler.vertices
        });
        mesh.count(Counted::GeometryRuns, || primitives.len() * layout.invocations);
        for primitives in primitives.chunks(LANES) {
            let mut inputs = InputPrimitives { count: primitives.len() as u32, ..InputPrimitives::zeroed() };
            // The spare lanes repeat the first primitive, so that they run no longer than it does.
            for lane in 0..LANES {
                let (places, id) = *primitives.get(lane).unwrap_or(&primitives[0]);
                for (offsets, place) in inputs.vertices.iter_mut().zip(places) {
                    offsets[lane] = first + u32::from(place) * VERTEX_BYTES as u32;
                }
                inputs.ids[lane] = id;
            }
            let mut runs = ArrayVec::<usize, MAX_INVOCATIONS>::new();
            for invocation in 0..layout.invocations as u32 {
                inputs.invocation = invocation;
                grow(&mut emitted.memory, emitted.used + layout.vectors(), Vector::zeroed());
                let memory = emitted.memory[emitted.used..].as_mut_ptr().expose_provenance();
                let uniforms = mesh.early_uniforms(EarlyKernel::Geometry);
                let arguments = [(&raw const inputs).expose_provenance(), uniforms, memory, vertices.address()];
                // SAFETY: the uniforms were recorded for this kernel, and the offsets are those of vertices that were
                // just shaded for it. It emits no more vertices than its layout allows, and there is room for those.
                unsafe { stage.routine.run(arguments, frame) };
                runs.push(emitted.used);
                let most = emitted.memory[emitted.used].0.into_iter().max();
                emitted.used += layout.vertex_start(most.unwrap_or(0) as usize);
            }
            for lane in 0..primitives.len() {
                runs.iter().for_each(|&run| emitted.collect(layout, run, lane));
            }
            if emitted.used >= EMITTED_VECTORS {
                take(emitted, frame);
                emitted.clear();
            }
        }
        assembler.clear();
        primitives.clear();
    }
}
