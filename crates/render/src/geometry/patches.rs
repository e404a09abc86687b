//! Tessellation: shades the vertices of a mesh's patches, takes those through the control shader 16 at a time, and hands
//! on the points and primitives that they are cut into, in order.
#![allow(unsafe_code)]

use std::array::from_fn;

use arrayvec::ArrayVec;
use bytemuck::Zeroable;
use tilegl_ir::{Frame, LANES};
use tilegl_pipeline::abi::{CHUNK_VERTICES, DomainPoint, InputPatches, VERTEX_BYTES};
use tilegl_pipeline::shader::tessellation::{INPUT_VERTICES, MAX_PATCH_VERTICES, MEMORY_VECTORS, OUTPUT_VERTICES};
use tilegl_pipeline::shader::varying;

use super::amplify::Vector;
use super::assemble::{Assembler, IndexBytes, units_in};
use super::batch::{EarlyKernel, MeshInBatch, Slice, Tessellation};
use super::draw::{IndexType, Run, Topology};
use super::growth::grow;
use super::shade::{bind_arrays, load_lanes, vertex_kernel};
use super::tessellator::Pattern;
use super::vertices::Vertices;
use crate::kernel::Turns;
use crate::resource::Counted;

/// Primitives are handed on once they have this many indices, while they are still in the cache.
const HANDED_INDICES: usize = 4096;

/// What some patches were cut into.
#[derive(Default)]
pub struct Tessellated {
    /// The [memory](tilegl_pipeline::shader::tessellation) of the patches.
    memory: Vec<Vector>,
    pub points: Vec<DomainPoint>,
    indices: Vec<u32>,
}

impl Tessellated {
    /// Points a chunk to what the evaluation kernel reads. An element is one of the points.
    pub fn bind(&self, assembler: &mut Assembler) {
        let fetches = &mut assembler.chunk.shaded.fetches;
        fetches[0].base = self.points.as_ptr().expose_provenance();
        fetches[1].base = self.memory.as_ptr().expose_provenance();
    }

    pub fn slice(&self, stage: &Tessellation) -> Slice {
        let topology = Topology::separate(stage.tessellator.kind());
        let run = Run { topology, first: 0, count: self.indices.len() as u32 };
        Slice { run, units: 0..units_in(run), first_id: 0 }
    }

    pub fn index_bytes(&self) -> IndexBytes<'_> {
        IndexBytes { kind: IndexType::U32, bytes: bytemuck::cast_slice(&self.indices), base_vertex: 0 }
    }
}

/// What a thread needs for patches.
#[derive(Default)]
pub struct Patches {
    assembler: Assembler,
    vertices: Vertices,
    turns: Turns,
    pattern: Pattern,
    tessellated: Tessellated,
}

type Take<'a> = &'a mut dyn FnMut(&Tessellated, &mut Frame);
/// Where a patch starts in its draw, and its number.
type Patch = (u32, u32);

impl Patches {
    pub fn mesh(&mut self, mesh: MeshInBatch, stage: &Tessellation, frame: &mut Frame, take: Take) {
        grow(&mut self.tessellated.memory, MEMORY_VECTORS, Vector::zeroed());
        for instance in mesh.instances() {
            bind_arrays(mesh, &instance, &mut self.assembler);
            let mut patches = instance.slices.iter().flat_map(|Slice { run, units, first_id }| {
                let first = |unit: u32| run.first.wrapping_add(unit * u32::from(stage.patches.vertices));
                units.clone().map(move |unit| (first(unit), first_id.wrapping_add(unit)))
            });
            loop {
                let some: ArrayVec<Patch, LANES> = patches.by_ref().take(LANES).collect();
                if some.is_empty() {
                    break;
                }
                self.load(mesh, stage, instance.indices, &some, frame);
                self.control(mesh, stage, &some, frame);
                self.cut(stage, &some, frame, take);
            }
        }
    }

    /// Shades the vertices of some patches, and puts them in the memory.
    fn load(
        &mut self,
        mesh: MeshInBatch,
        stage: &Tessellation,
        indices: Option<IndexBytes>,
        patches: &[Patch],
        frame: &mut Frame,
    ) {
        let Patches { assembler, vertices, tessellated: Tessellated { memory, .. }, .. } = self;
        let count = usize::from(stage.patches.vertices);
        // What a shader reads there before anything writes it must not depend on the thread.
        memory[..OUTPUT_VERTICES + stage.output_vertices * varying::COUNT].fill(Vector::zeroed());
        let start = if stage.control.is_some() { INPUT_VERTICES } else { OUTPUT_VERTICES };
        for (round, patches) in patches.chunks(CHUNK_VERTICES / count).enumerate() {
            let element = |at: u32| indices.map_or(at, |indices| indices.element(at));
            let elements =
                patches.iter().flat_map(|&(first, _)| (0..count as u32).map(move |at| first.wrapping_add(at)));
            assembler.clear();
            let places: ArrayVec<u8, CHUNK_VERTICES> = elements.map(|at| assembler.place(element(at))).collect();
            vertices.clear();
            load_lanes(assembler);
            let kernel = mesh.feeder(EarlyKernel::Vertex, &stage.vertex);
            // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
            let first = unsafe { vertex_kernel(kernel, assembler, frame, vertices) };
            mesh.count(Counted::VertexRuns, || assembler.vertices);
            for (places, lane) in places.chunks(count).zip(round * (CHUNK_VERTICES / count)..) {
                for (&place, slots) in places.iter().zip(memory[start..].chunks_mut(varying::COUNT)) {
                    let vertex = first + u32::from(place) * VERTEX_BYTES as u32;
                    for (word, &slot) in stage.inputs.iter().enumerate() {
                        slots[slot].0[lane] = vertices.word(vertex, word);
                    }
                }
            }
        }
    }

    fn control(&mut self, mesh: MeshInBatch, stage: &Tessellation, patches: &[Patch], frame: &mut Frame) {
        let memory = &mut self.tessellated.memory;
        mesh.count(Counted::Patches, || patches.len());
        let Some(routine) = &stage.control else {
            let levels = memory.iter_mut().zip(stage.patches.levels);
            return levels.for_each(|(vector, level)| *vector = Vector([level.to_bits(); LANES]));
        };
        // The spare lanes repeat the first patch, so that they run no longer than it does.
        if patches.len() < LANES {
            let vertices = memory[INPUT_VERTICES..].chunks_mut(varying::COUNT).take(stage.patches.vertices.into());
            for slots in vertices {
                for &slot in &stage.inputs {
                    let Vector(lanes) = &mut slots[slot];
                    let first = lanes[0];
                    lanes[patches.len()..].fill(first);
                }
            }
        }
        let (ids, count) = (from_fn(|lane| patches.get(lane).unwrap_or(&patches[0]).1), patches.len() as u32);
        let inputs: ArrayVec<_, MAX_PATCH_VERTICES> =
            (0..stage.output_vertices as u32).map(|invocation| InputPatches { ids, count, invocation }).collect();
        let (uniforms, memory) = (mesh.early_uniforms(EarlyKernel::Control), memory.as_mut_ptr().expose_provenance());
        let arguments = |invocation: usize| [(&raw const inputs[invocation]).expose_provenance(), uniforms, memory];
        if stage.has_barriers {
            // SAFETY: the uniforms were recorded for this kernel, and it clamps every index to the memory.
            return unsafe { self.turns.run(routine, inputs.len(), arguments) };
        }
        for [inputs, uniforms, memory] in (0..inputs.len()).map(arguments) {
            // SAFETY: as above.
            unsafe { routine.run([inputs, uniforms, memory, 0], frame) };
        }
    }

    fn cut(&mut self, stage: &Tessellation, patches: &[Patch], frame: &mut Frame, take: Take) {
        let Patches { pattern, tessellated, .. } = self;
        tessellated.points.clear();
        tessellated.indices.clear();
        for (lane, &(_, patch_id)) in patches.iter().enumerate() {
            pattern.make(stage.tessellator, from_fn(|level| f32::from_bits(tessellated.memory[level].0[lane])));
            let (first, patch) = (tessellated.points.len() as u32, (lane * size_of::<u32>()) as u32);
            let points = pattern.points.iter().map(|&coordinates| DomainPoint { coordinates, patch, patch_id });
            tessellated.points.extend(points);
            tessellated.indices.extend(pattern.indices.iter().map(|index| first + index));
            let is_last = lane + 1 == patches.len();
            if tessellated.indices.len() >= if is_last { 1 } else { HANDED_INDICES } {
                take(tessellated, frame);
                tessellated.points.clear();
                tessellated.indices.clear();
            }
        }
    }
}
