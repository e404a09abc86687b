//! Takes a mesh through the vertex kernel, chunk by chunk.
#![allow(unsafe_code)]

use std::array::from_fn;

use tilegl_ir::{Frame, LANES, VECTOR_BYTES};
use tilegl_pipeline::VIEWPORTS;
use tilegl_pipeline::abi::{VERTEX_BYTES, lane_of, outcode};
use tilegl_pipeline::key::PrimitiveKind;

use super::Workspace;
use super::amplify::{Emitted, Stream};
use super::assemble::{Assembler, Chunk, IndexBytes};
use super::batch::{EarlyStages, Instance, MeshInBatch, Slice, part};
use super::patches::Tessellated;
use super::primitives::{PrimitiveStream, Sink};
use super::vertices::Vertices;
use crate::kernel::Routine;
use crate::resource::Counted;
use crate::statistics::PRIMITIVES;

pub fn mesh(mesh: MeshInBatch, workspace: &mut Workspace, vertices: &mut Vertices, sink: &mut impl Sink) {
    if let Some(stages) = &mesh.state().early_stages {
        return amplified(mesh, stages, workspace, vertices, sink);
    }
    let Workspace { assembler, frame, .. } = workspace;
    let (stage, mut is_assembled) = (LastStage { mesh, source: Source::Arrays }, false);
    for instance in mesh.instances() {
        bind_arrays(mesh, &instance, assembler);
        // A chunk that holds a whole instance serves all its repeats.
        if is_assembled && instance.is_repeat {
            stage.shade(assembler, frame, vertices, sink);
        } else {
            let slices = instance.slices.iter().cloned();
            is_assembled = stage.slices(slices, instance.indices, assembler, frame, vertices, sink) == 1;
        }
    }
}

/// The same for a mesh whose shaders make primitives of their own.
fn amplified(
    mesh: MeshInBatch,
    stages: &EarlyStages,
    Workspace { assembler, amplifier, patches, frame }: &mut Workspace,
    vertices: &mut Vertices,
    sink: &mut impl Sink,
) {
    let mut shade_emitted = |emitted: &Emitted, frame: &mut Frame| {
        assembler.chunk.shaded.fetches[0].base = emitted.address();
        for (number, stream) in emitted.streams() {
            let stage = LastStage { mesh, source: Source::Emitted(number, stream) };
            stage.slices(stream.strips(), None, assembler, frame, vertices, sink);
        }
    };
    match (&stages.tessellation, &stages.geometry) {
        (Some(tessellation), Some(geometry)) => {
            let mut amplify = |patches: &Tessellated, frame: &mut Frame| {
                let patches = (patches, patches.slice(tessellation));
                amplifier.get_or_insert_default().patches((mesh, geometry), patches, frame, &mut shade_emitted);
            };
            patches.get_or_insert_default().mesh(mesh, tessellation, frame, &mut amplify);
        }
        (Some(tessellation), None) => {
            let mut evaluate = |patches: &Tessellated, frame: &mut Frame| {
                patches.bind(assembler);
                let (stage, slice) = (LastStage { mesh, source: Source::Patches }, patches.slice(tessellation));
                stage.slices([slice].into_iter(), Some(patches.index_bytes()), assembler, frame, vertices, sink);
            };
            patches.get_or_insert_default().mesh(mesh, tessellation, frame, &mut evaluate);
        }
        (None, Some(geometry)) => amplifier.get_or_insert_default().mesh(mesh, geometry, frame, &mut shade_emitted),
        (None, None) => unreachable!("there is an early stage"),
    }
}

/// Points the assembler's chunk to the arrays of one of a mesh's instances.
#[inline]
pub fn bind_arrays(mesh: MeshInBatch, instance: &Instance, assembler: &mut Assembler) {
    let chunk = &mut assembler.chunk.shaded;
    (chunk.instance, chunk.parameters) = (instance.number, instance.parameters);
    for array in part(&mesh.batch.arrays, &mesh.arrays) {
        chunk.fetches[usize::from(array.slot)] = array.fetch_for(instance.number, instance.parameters.base_instance);
    }
}

fn transposed(lanes: &[u32; LANES]) -> [u32; LANES] {
    from_fn(|lane| lanes[lane_of(lane)])
}

/// Puts the chunk's elements in the lanes of the vertex kernel.
#[inline]
pub fn load_lanes(assembler: &mut Assembler) {
    let (chunk, count) = (&mut *assembler.chunk, assembler.vertices);
    let (vectors, filler) = (count.div_ceil(LANES), chunk.elements[0]);
    chunk.elements[count..vectors * LANES].fill(filler);
    chunk.shaded.count = count as u32;
    for (lanes, elements) in
        chunk.shaded.elements.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.elements.as_chunks().0)
    {
        *lanes = transposed(elements);
    }
}

/// Shades the elements that [`load_lanes`] has loaded, and gives the first of their vertices.
///
/// # Safety
/// `uniforms` and the chunk's fetches must have been recorded for this kernel, which writes `planes` planes. If the
/// kernel takes emitted vertices or the points of patches, each element must be one.
#[inline]
pub unsafe fn vertex_kernel(
    (routine, uniforms, planes): (&Routine, usize, usize),
    assembler: &mut Assembler,
    frame: &mut Frame,
    vertices: &mut Vertices,
) -> u32 {
    let (first, vectors) = (vertices.reserve(planes, assembler.vertices), assembler.vertices.div_ceil(LANES));
    let chunk = (&raw mut assembler.chunk.shaded).expose_provenance();
    // SAFETY: the caller vouches for the uniforms and the fetches. The kernel clamps every element to its array, and
    // room was made for its planes.
    unsafe { routine.run([chunk, uniforms, vertices.address_mut() + first as usize, vectors * VECTOR_BYTES], frame) };
    first
}

/// Puts the outcodes of some vectors in the order of the vertices. Gives the bits that any has, and those that all have.
#[inline(always)]
fn gather_outcodes(chunk: &mut Chunk, vectors: usize) -> (u32, u32) {
    let lanes = &chunk.shaded.outcodes.as_chunks::<LANES>().0[..vectors];
    let outcodes = &mut chunk.outcodes.as_chunks_mut().0[..vectors];
    let mut any = [0; LANES];
    // Most chunks lie inside every plane. Their outcodes are all 0, and need no reordering.
    for (outcodes, lanes) in outcodes.iter_mut().zip(lanes) {
        (*outcodes, any) = (*lanes, from_fn(|lane| any[lane] | lanes[lane]));
    }
    let any = any.into_iter().fold(0, |any, code| any | code);
    if any == 0 {
        return (0, 0);
    }
    outcodes.iter_mut().zip(lanes).for_each(|(outcodes, lanes)| *outcodes = transposed(lanes));
    (any, lanes.as_flattened().iter().fold(!0, |all, code| all & code))
}

/// What the elements of the last vertex kernel are.
#[derive(Clone, Copy)]
enum Source<'a> {
    Arrays,
    Patches,
    /// The vertices of the stream with this number.
    Emitted(usize, &'a Stream),
}

/// The vertex kernel whose vertices go on to clipping.
struct LastStage<'a> {
    mesh: MeshInBatch<'a>,
    source: Source<'a>,
}

impl LastStage<'_> {
    /// Tells how many chunks the slices took. The assembler is left with the last.
    #[inline]
    fn slices(
        &self,
        slices: impl Iterator<Item = Slice>,
        indices: Option<IndexBytes>,
        assembler: &mut Assembler,
        frame: &mut Frame,
        vertices: &mut Vertices,
        sink: &mut impl Sink,
    ) -> usize {
        let (geometry_state, mut chunks) = (self.mesh.state(), 1);
        assembler.clear();
        for mut slice in slices {
            while !slice.units.is_empty() {
                if !assembler.add(&mut slice, indices, geometry_state) {
                    self.chunk(assembler, frame, vertices, sink);
                    assembler.clear();
                    chunks += 1;
                }
            }
        }
        self.chunk(assembler, frame, vertices, sink);
        chunks
    }

    fn chunk(&self, assembler: &mut Assembler, frame: &mut Frame, vertices: &mut Vertices, sink: &mut impl Sink) {
        if let Source::Emitted(_, stream) = self.source {
            stream.locate(&mut assembler.chunk.elements[..assembler.vertices]);
        }
        load_lanes(assembler);
        self.shade(assembler, frame, vertices, sink);
    }

    /// Shades a chunk whose lanes are loaded, and hands on its primitives.
    fn shade(&self, assembler: &mut Assembler, frame: &mut Frame, vertices: &mut Vertices, sink: &mut impl Sink) {
        let (mesh, geometry_state) = (self.mesh, self.mesh.state());
        let kernel = (&*geometry_state.vertex, mesh.batch.uniforms(mesh.uniforms), geometry_state.layout.planes());
        // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
        // Emitted vertices were just located, and the indices of patches name their points.
        let first = unsafe { vertex_kernel(kernel, assembler, frame, vertices) };
        PRIMITIVES.add(|| assembler.primitives as u64);

        let (chunk, vectors) = (&mut *assembler.chunk, assembler.vertices.div_ceil(LANES));
        let (mut any, all) = gather_outcodes(chunk, vectors);
        let viewport_of = |word: u8, vertices: &Vertices, place: u8| {
            vertices.word(first + u32::from(place) * VERTEX_BYTES as u32, word.into()).min(VIEWPORTS as u32 - 1)
        };
        if let Some(word) = geometry_state.viewport_word {
            any |= unproject_strays(chunk, assembler.primitives, |place| viewport_of(word, vertices, place));
        }
        let (count, is_inside, survivors) =
            (assembler.vertices, any & !outcode::NO_EDGE == 0, &mut assembler.survivors);
        let mut stream = PrimitiveStream { geometry_state, chunk, first, count, is_inside, vertices, survivors, frame };
        let ends = assembler.stretches.iter().skip(1).map(|&(_, start)| start).chain([assembler.primitives]);
        let stretches = assembler.stretches.iter().zip(ends).map(|(&(kind, start), end)| (kind, start..end));

        let number = if let Source::Emitted(number, _) = self.source { number } else { 0 };
        if let Some(observer) = &geometry_state.observer {
            match self.source {
                Source::Arrays => mesh.count(Counted::VertexRuns, || count),
                Source::Patches => mesh.count(Counted::EvaluationRuns, || count),
                Source::Emitted(..) => {}
            }
            stretches.clone().for_each(|(kind, range)| observer.primitives(&stream, number, kind, range));
        }
        if geometry_state.discards {
            return stream.vertices.clear();
        }
        let may_be_wide = || assembler.stretches.iter().any(|&(kind, _)| kind != PrimitiveKind::Triangle);
        let may_show = all & outcode::PLANES == 0 || all & geometry_state.spared_planes != 0 && may_be_wide();
        for (kind, mut range) in stretches.filter(|_| may_show && number == 0) {
            while !range.is_empty() {
                let mut end = range.end;
                if let Some(word) = geometry_state.viewport_word {
                    let viewport =
                        |index| viewport_of(word, stream.vertices, stream.chunk.primitives.get(index).provoking);
                    let chosen = viewport(range.start);
                    end = range.clone().find(|&index| viewport(index) != chosen).unwrap_or(end);
                    stream.geometry_state = &mesh.batch.geometry_states[(mesh.geometry_state + chosen) as usize];
                    sink.choose_viewport(chosen);
                }
                sink.primitives(&mut stream, kind, range.start..end);
                range.start = end;
            }
        }
    }
}

/// The kernel has projected each vertex to its own viewport, but a primitive goes to that of its provoking vertex. This
/// marks the vertices for which the two differ, so that clipping projects them anew. It gives the bits that it has set.
fn unproject_strays(chunk: &mut Chunk, primitives: usize, viewport_of: impl Fn(u8) -> u32) -> u32 {
    let mut any = 0;
    for &[a, b, c, provoking] in &chunk.primitives.places[..primitives] {
        for place in [a, b, c].into_iter().filter(|&place| viewport_of(place) != viewport_of(provoking)) {
            chunk.outcodes[usize::from(place)] |= outcode::GUARD_BAND;
            any = outcode::GUARD_BAND;
        }
    }
    any
}
