//! Runs a geometry shader: shades a mesh's vertices, takes its primitives through the shader 16 at a time, and hands
//! on the strips that they emit, in order.
#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};
use tilegl_ir::{Frame, LANES};
use tilegl_pipeline::abi::{CHUNK_VERTICES, InputPrimitives, VERTEX_BYTES};
use tilegl_pipeline::shader::emit::{GeometryLayout, MAX_INPUTS};

use super::assemble::{Assembler, units_in};
use super::batch::{Batch, GeometryKernels, Mesh, Slice, part};
use super::draw::{Run, Topology};
use super::growth::grow;
use super::shade::{bind_arrays, load_lanes, vertex_kernel};
use super::vertices::Vertices;

/// Emitted vertices are handed on once their memory has this many vectors, while they are still in the cache.
const EMITTED_VECTORS: usize = 2048;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct Vector([u32; LANES]);

/// The vertices that some runs of the shader have emitted.
#[derive(Default)]
pub struct Emitted {
    /// The [memory](tilegl_pipeline::shader::emit) of each run of the kernel, one after the other.
    memory: Vec<Vector>,
    used: usize,
    /// The byte offset of each vertex in that memory, in the order of the primitives.
    offsets: Vec<u32>,
    /// They count in `offsets`.
    strips: Vec<Run>,
}

impl Emitted {
    pub fn address(&self) -> usize {
        self.memory.as_ptr().expose_provenance()
    }

    pub fn strips(&self) -> impl Iterator<Item = Slice> {
        self.strips.iter().map(|&run| Slice { run, units: 0..units_in(run), first_id: 0 })
    }

    /// Replaces vertices of the strips by their offsets.
    pub fn locate(&self, elements: &mut [u32]) {
        elements.iter_mut().for_each(|element| *element = self.offsets[*element as usize]);
    }

    fn clear(&mut self) {
        self.used = 0;
        self.offsets.clear();
        self.strips.clear();
    }

    /// Takes what the first `lanes` lanes have emitted, from the end of the used memory on.
    fn collect(&mut self, layout: &GeometryLayout, lanes: usize) {
        let topology = [Topology::Points, Topology::LineStrip, Topology::TriangleStrip][layout.output as usize];
        let counts = self.memory[self.used].0;
        for (lane, &count) in counts[..lanes].iter().enumerate() {
            for start in (0..count as usize).map(|vertex| self.used + layout.vertex_start(vertex)) {
                let goes_on = self.memory[start].0[lane] == 0 || topology == Topology::Points;
                match self.strips.last_mut() {
                    Some(strip) if goes_on => strip.count += 1,
                    _ => self.strips.push(Run { topology, first: self.offsets.len() as u32, count: 1 }),
                }
                self.offsets.push((start * size_of::<Vector>() + lane * size_of::<u32>()) as u32);
            }
        }
        self.used += layout.vertex_start(counts.into_iter().max().unwrap_or(0) as usize);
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

impl Amplifier {
    pub fn mesh(&mut self, batch: &Batch, mesh: &Mesh, kernels: &GeometryKernels, frame: &mut Frame, take: Take) {
        for instance in mesh.instances.clone() {
            bind_arrays(batch, mesh, instance, &mut self.assembler);
            self.instance(batch, mesh, kernels, frame, take);
        }
    }

    fn instance(&mut self, batch: &Batch, mesh: &Mesh, kernels: &GeometryKernels, frame: &mut Frame, take: Take) {
        let provoking_first = batch.geometry_states[mesh.geometry_state as usize].provoking_first;
        let (indices, inputs) = (batch.index_bytes(mesh), kernels.layout.input.vertices());
        self.assembler.clear();
        self.primitives.clear();
        self.emitted.clear();
        for &Slice { run, ref units, first_id } in part(&batch.slices, &mesh.slices) {
            for unit in units.clone() {
                let is_full = self.assembler.vertices + inputs > CHUNK_VERTICES;
                if is_full || self.primitives.len() == CHUNK_VERTICES {
                    self.chunk(batch, mesh, kernels, frame, take);
                }
                let mut places = [0; MAX_INPUTS];
                for (place, at) in places.iter_mut().zip(corners(run, unit, provoking_first)).take(inputs) {
                    let at = run.first.wrapping_add(at);
                    *place = self.assembler.place(indices.map_or(at, |indices| indices.element(at)));
                }
                self.primitives.push((places, first_id.wrapping_add(unit)));
            }
        }
        self.chunk(batch, mesh, kernels, frame, take);
        take(&self.emitted, frame);
    }

    fn chunk(&mut self, batch: &Batch, mesh: &Mesh, kernels: &GeometryKernels, frame: &mut Frame, take: Take) {
        let Amplifier { assembler, primitives, vertices, emitted } = self;
        let [vertex_uniforms, uniforms] = mesh.geometry_shader_uniforms.map(|start| batch.uniforms(start));
        vertices.clear();
        load_lanes(assembler);
        // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
        let first =
            unsafe { vertex_kernel((&kernels.vertex, vertex_uniforms, kernels.planes), assembler, frame, vertices) };
        for primitives in primitives.chunks(LANES) {
            let mut inputs = InputPrimitives::zeroed();
            // The spare lanes repeat the first primitive, so that they run no longer than it does.
            for lane in 0..LANES {
                let (places, id) = *primitives.get(lane).unwrap_or(&primitives[0]);
                for (offsets, place) in inputs.vertices.iter_mut().zip(places) {
                    offsets[lane] = first + u32::from(place) * VERTEX_BYTES as u32;
                }
                inputs.ids[lane] = id;
            }
            grow(&mut emitted.memory, emitted.used + kernels.layout.vectors(), Vector::zeroed());
            let memory = emitted.memory[emitted.used..].as_mut_ptr().expose_provenance();
            let arguments = [(&raw const inputs).expose_provenance(), uniforms, memory, vertices.address()];
            // SAFETY: the uniforms were recorded for this kernel, and the offsets are those of vertices that were just
            // shaded for it. It emits no more vertices than its layout allows, and there is room for those.
            unsafe { kernels.geometry.run(arguments, frame) };
            emitted.collect(&kernels.layout, primitives.len());
            if emitted.used >= EMITTED_VECTORS {
                take(emitted, frame);
                emitted.clear();
            }
        }
        assembler.clear();
        primitives.clear();
    }
}
