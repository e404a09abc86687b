//! Takes a mesh through the vertex and culling kernels, chunk by chunk.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use tilegl_ir::{Frame, LANES, VECTOR_BYTES};
use tilegl_pipeline::abi::{BACK_FACING, CullValues, lane_of, outcode};
use tilegl_pipeline::key::PrimitiveKind;

use super::Workspace;
use super::amplify::Emitted;
use super::assemble::{Assembler, IndexBytes};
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
            assembler.clear();
            assembler.chunk.shaded.fetches[0].base = emitted.address();
            let stage = LastStage { batch, mesh, emitted: Some(emitted) };
            stage.slices(emitted.strips(), None, assembler, frame, vertices, sink);
        };
        return amplifier.get_or_insert_default().mesh(batch, mesh, kernels, frame, &mut shade);
    }
    start(batch, mesh, assembler);
    let (slices, stage) = (part(&batch.slices, &mesh.slices).iter().cloned(), LastStage { batch, mesh, emitted: None });
    stage.slices(slices, batch.index_bytes(mesh), assembler, frame, vertices, sink);
}

/// Empties the assembler, and points its chunk to a mesh's arrays.
#[inline]
pub fn start(batch: &Batch, mesh: &Mesh, assembler: &mut Assembler) {
    assembler.clear();
    assembler.chunk.shaded.instance = mesh.instance;
    for &(slot, fetch) in part(&batch.fetches, &mesh.fetches) {
        assembler.chunk.shaded.fetches[usize::from(slot)] = fetch;
    }
}

fn transposed(lanes: &[u32; LANES]) -> [u32; LANES] {
    from_fn(|lane| lanes[lane_of(lane)])
}

/// Shades the chunk's elements, and gives the first of their vertices.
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
    let (chunk, count) = (&mut *assembler.chunk, assembler.vertices);
    let (vectors, filler) = (count.div_ceil(LANES), chunk.elements[0]);
    chunk.elements[count..vectors * LANES].fill(filler);
    for (lanes, elements) in
        chunk.shaded.elements.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.elements.as_chunks().0)
    {
        *lanes = transposed(elements);
    }
    let first = vertices.reserve(planes, count);
    let chunk = (&raw mut chunk.shaded).expose_provenance();
    // SAFETY: the caller vouches for the uniforms and the fetches. The kernel clamps every element to its array, and
    // room was made for its planes.
    unsafe { routine.run([chunk, uniforms, vertices.address_mut() + first as usize, vectors * VECTOR_BYTES], frame) };
    first
}

/// The vertex kernel whose vertices go on to clipping.
struct LastStage<'a> {
    batch: &'a Batch,
    mesh: &'a Mesh,
    /// What it reads in place of the mesh's arrays.
    emitted: Option<&'a Emitted>,
}

impl LastStage<'_> {
    #[inline]
    fn slices(
        &self,
        slices: impl Iterator<Item = Slice>,
        indices: Option<IndexBytes>,
        assembler: &mut Assembler,
        frame: &mut Frame,
        vertices: &mut Vertices,
        sink: &mut impl Consumer,
    ) {
        let geometry_state = &self.batch.geometry_states[self.mesh.geometry_state as usize];
        for mut slice in slices {
            while !slice.units.is_empty() {
                if !assembler.add(&mut slice, indices, geometry_state) {
                    self.chunk(assembler, frame, vertices, sink);
                }
            }
        }
        self.chunk(assembler, frame, vertices, sink);
    }

    fn chunk<S: Consumer>(&self, assembler: &mut Assembler, frame: &mut Frame, vertices: &mut Vertices, sink: &mut S) {
        let geometry_state = &self.batch.geometry_states[self.mesh.geometry_state as usize];
        if let Some(emitted) = self.emitted {
            emitted.locate(&mut assembler.chunk.elements[..assembler.vertices]);
        }
        let kernel = (&*geometry_state.vertex, self.batch.uniforms(self.mesh.uniforms), geometry_state.layout.planes());
        // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
        // Emitted vertices were just located.
        let first = unsafe { vertex_kernel(kernel, assembler, frame, vertices) };

        let (chunk, vectors) = (&mut *assembler.chunk, assembler.vertices.div_ceil(LANES));
        for (outcodes, lanes) in
            chunk.outcodes.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.shaded.outcodes.as_chunks().0)
        {
            *outcodes = transposed(lanes);
        }
        let (any, all) =
            chunk.outcodes[..vectors * LANES].iter().fold((0, !0), |(any, all), code| (any | code, all & code));
        let has_points = || assembler.stretches.iter().any(|&(kind, _)| kind == PrimitiveKind::Point);
        let may_show = all & outcode::PLANES == 0 || all & geometry_state.spared_by_points != 0 && has_points();
        if may_show || S::PRECEDES_CLIPPING {
            let mut stream = PrimitiveStream {
                geometry_state,
                chunk,
                first,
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
        assembler.clear();
    }
}

/// Fills in `stream.survivors` for some of the chunk's primitives, which are triangles.
pub fn cull_kernel(routine: &Routine, stream: &mut PrimitiveStream, range: Range<usize>) {
    let (geometry_state, len) = (stream.geometry_state, range.len().next_multiple_of(LANES));
    let (bounds, is_back) = (
        geometry_state.bounds[PrimitiveKind::Triangle as usize],
        [!geometry_state.front_is_clockwise, geometry_state.front_is_clockwise],
    );
    let values = CullValues {
        positions: stream.vertices.positions(stream.first).as_ptr().expose_provenance(),
        outcodes: if stream.is_inside { 0 } else { stream.chunk.outcodes.as_ptr().expose_provenance() },
        first: stream.first,
        margin: geometry_state.margin[PrimitiveKind::Triangle as usize],
        bounds: [bounds.x0, bounds.y0, bounds.x1, bounds.y1],
        culled: is_back.map(|back| geometry_state.cull[usize::from(back)].into()),
        facing: is_back.map(|back| if back { BACK_FACING } else { 0 }),
    };
    let list = &stream.chunk.primitives.places[range.start..][..len];
    let arguments = [
        (&raw mut *stream.survivors).expose_provenance(),
        (&raw const values).expose_provenance(),
        list.as_ptr().expose_provenance(),
        size_of_val(list),
    ];
    // SAFETY: a place is a byte, and there is a position and an outcode for each. A chunk's triangles fit `survivors`.
    unsafe { routine.run(arguments, stream.frame) };
}
