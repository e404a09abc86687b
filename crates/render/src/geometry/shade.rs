//! Takes a mesh through the vertex and culling kernels, chunk by chunk.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use tilegl_ir::{Frame, LANES, VECTOR_BYTES};
use tilegl_pipeline::abi::{BACK_FACING, CullValues, lane_of, outcode};
use tilegl_pipeline::key::PrimitiveKind;

use super::Workspace;
use super::assemble::{Assembler, IndexBytes};
use super::batch::{Batch, Mesh, part};
use super::primitives::{PrimitiveStream, Sink};
use super::vertices::Vertices;
use crate::kernel::Routine;
use crate::statistics::PRIMITIVES;

pub fn mesh(batch: &Batch, mesh: &Mesh, workspace: &mut Workspace, vertices: &mut Vertices, sink: &mut impl Sink) {
    let Workspace { assembler, frame } = workspace;
    let geometry_state = &batch.geometry_states[mesh.geometry_state as usize];
    assembler.clear();
    assembler.chunk.shaded.instance = mesh.instance as f32;
    for &(slot, fetch) in part(&batch.fetches, &mesh.fetches) {
        assembler.chunk.shaded.fetches[usize::from(slot)] = fetch;
    }
    let indices = mesh.indices.map(|list| IndexBytes {
        kind: list.kind,
        bytes: batch.buffers[list.buffer as usize].memory().slice(list.offset, list.len),
        base_vertex: list.base_vertex,
    });
    for mut slice in part(&batch.slices, &mesh.slices).iter().cloned() {
        while !slice.units.is_empty() {
            if !assembler.add(&mut slice, indices, geometry_state) {
                chunk(batch, mesh, assembler, frame, vertices, sink);
            }
        }
    }
    chunk(batch, mesh, assembler, frame, vertices, sink);
}

fn transposed(lanes: &[u32; LANES]) -> [u32; LANES] {
    from_fn(|lane| lanes[lane_of(lane)])
}

fn chunk(
    batch: &Batch,
    mesh: &Mesh,
    assembler: &mut Assembler,
    frame: &mut Frame,
    vertices: &mut Vertices,
    sink: &mut impl Sink,
) {
    let (geometry_state, chunk, count) =
        (&batch.geometry_states[mesh.geometry_state as usize], &mut *assembler.chunk, assembler.vertices);
    let (vectors, filler) = (count.div_ceil(LANES), chunk.elements[0]);
    chunk.elements[count..vectors * LANES].fill(filler);
    for (lanes, elements) in
        chunk.shaded.elements.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.elements.as_chunks().0)
    {
        *lanes = transposed(elements);
    }
    let first = vertices.reserve(geometry_state.layout.planes(), count);
    let arguments = [
        (&raw mut chunk.shaded).expose_provenance(),
        batch.uniforms(mesh.uniforms),
        vertices.address_mut() + first as usize,
        vectors * VECTOR_BYTES,
    ];
    // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
    // The kernel clamps every element to its source, and room was made for the planes of its layout.
    unsafe { geometry_state.vertex.run(arguments, frame) };

    for (outcodes, lanes) in
        chunk.outcodes.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.shaded.outcodes.as_chunks().0)
    {
        *outcodes = transposed(lanes);
    }
    let (any, all) =
        chunk.outcodes[..vectors * LANES].iter().fold((0, !0), |(any, all), code| (any | code, all & code));
    if all & outcode::PLANES == 0 {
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
            stream.primitives(kind, start..end, sink);
        }
    }
    PRIMITIVES.add(|| assembler.primitives as u64);
    assembler.clear();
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
