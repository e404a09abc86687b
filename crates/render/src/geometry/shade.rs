//! Takes a mesh through the vertex kernel, chunk by chunk.
#![allow(unsafe_code)]

use std::array::from_fn;

use tilegl_ir::{Frame, LANES, VECTOR_BYTES};
use tilegl_pipeline::abi::{lane_of, outcode};
use tilegl_pipeline::key::PrimitiveKind;

use super::Workspace;
use super::amplify::Emitted;
use super::assemble::{Assembler, Chunk, IndexBytes};
use super::batch::{Batch, Mesh, Slice, part};
use super::primitives::{Consumer, PrimitiveStream};
use super::vertices::Vertices;
use crate::kernel::Routine;
use crate::statistics::PRIMITIVES;

pub fn mesh(batch: &Batch, mesh: &Mesh, workspace: &mut Workspace, vertices: &mut Vertices, sink: &mut impl Consumer) {
    let Workspace { assembler, amplifier, frame } = workspace;
    let geometry_state = &batch.geometry_states[mesh.geometry_state as usize];
    if let Some(kernels) = &geometry_state.geometry_shader {
        let mut shade = |emitted: &Emitted, frame: &mut Frame| {
            assembler.chunk.shaded.fetches[0].base = emitted.address();
            let stage = LastStage { batch, mesh, emitted: Some(emitted) };
            stage.slices(emitted.strips(), None, assembler, frame, vertices, sink);
        };
        return amplifier.get_or_insert_default().mesh(batch, mesh, kernels, frame, &mut shade);
    }
    let (stage, mut is_assembled) = (LastStage { batch, mesh, emitted: None }, false);
    for instance in mesh.instances.clone() {
        bind_arrays(batch, mesh, instance, assembler);
        // All instances have the same elements and primitives, so a chunk that holds a whole one serves them all.
        if is_assembled {
            stage.shade(assembler, frame, vertices, sink);
        } else {
            let slices = part(&batch.slices, &mesh.slices).iter().cloned();
            is_assembled = stage.slices(slices, batch.index_bytes(mesh), assembler, frame, vertices, sink) == 1;
        }
    }
}

/// Points the assembler's chunk to the arrays of one of a mesh's instances.
#[inline]
pub fn bind_arrays(batch: &Batch, mesh: &Mesh, instance: u32, assembler: &mut Assembler) {
    assembler.chunk.shaded.instance = instance;
    for array in part(&batch.arrays, &mesh.arrays) {
        assembler.chunk.shaded.fetches[usize::from(array.slot)] = array.fetch_for(instance);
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
/// kernel takes emitted vertices, each element must be one.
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

/// The vertex kernel whose vertices go on to clipping.
struct LastStage<'a> {
    batch: &'a Batch,
    mesh: &'a Mesh,
    /// What it reads in place of the mesh's arrays.
    emitted: Option<&'a Emitted>,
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
        sink: &mut impl Consumer,
    ) -> usize {
        let (geometry_state, mut chunks) = (&self.batch.geometry_states[self.mesh.geometry_state as usize], 1);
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

    fn chunk<S: Consumer>(&self, assembler: &mut Assembler, frame: &mut Frame, vertices: &mut Vertices, sink: &mut S) {
        if let Some(emitted) = self.emitted {
            emitted.locate(&mut assembler.chunk.elements[..assembler.vertices]);
        }
        load_lanes(assembler);
        self.shade(assembler, frame, vertices, sink);
    }

    /// Shades a chunk whose lanes are loaded, and hands on its primitives.
    fn shade<S: Consumer>(&self, assembler: &mut Assembler, frame: &mut Frame, vertices: &mut Vertices, sink: &mut S) {
        let geometry_state = &self.batch.geometry_states[self.mesh.geometry_state as usize];
        let kernel = (&*geometry_state.vertex, self.batch.uniforms(self.mesh.uniforms), geometry_state.layout.planes());
        // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
        // Emitted vertices were just located.
        let first = unsafe { vertex_kernel(kernel, assembler, frame, vertices) };

        let (chunk, vectors) = (&mut *assembler.chunk, assembler.vertices.div_ceil(LANES));
        let (any, all) = gather_outcodes(chunk, vectors);
        let may_be_wide = || assembler.stretches.iter().any(|&(kind, _)| kind != PrimitiveKind::Triangle);
        let may_show = all & outcode::PLANES == 0 || all & geometry_state.spared_planes != 0 && may_be_wide();
        if may_show || S::PRECEDES_CLIPPING {
            let mut stream = PrimitiveStream {
                geometry_state,
                chunk,
                first,
                count: assembler.vertices,
                is_inside: any & !outcode::NO_EDGE == 0,
                vertices,
                survivors: &mut assembler.survivors,
                frame,
            };
            let ends = assembler.stretches.iter().skip(1).map(|&(_, start)| start).chain([assembler.primitives]);
            for (&(kind, start), end) in assembler.stretches.iter().zip(ends) {
                sink.primitives(&mut stream, kind, start..end);
            }
        }
        PRIMITIVES.add(|| assembler.primitives as u64);
    }
}
