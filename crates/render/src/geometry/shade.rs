//! Takes a mesh through the vertex and sifting kernels, chunk by chunk.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use tilegl_ir::{Frame, LANES, VECTOR_BYTES};

use super::assemble::{Assembler, IndexBytes};
use super::vertices::Vertices;
use super::walk::{Sink, Walk};
use crate::batch::{Batch, Mesh, part};
use crate::pipeline::Routine;
use crate::pipeline::abi::{BACK_FACING, SiftValues, lane_of, outcode};
use crate::pipeline::key::Kind;
use crate::pool::Worker;
use crate::statistics::PRIMITIVES;

pub fn mesh(batch: &Batch, mesh: &Mesh, worker: &mut Worker, vertices: &mut Vertices, sink: &mut impl Sink) {
    let Worker { assembler, frame, .. } = worker;
    let rules = &batch.rules[mesh.rules as usize];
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
            if !assembler.add(&mut slice, indices, rules) {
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
    let (rules, chunk, count) = (&batch.rules[mesh.rules as usize], &mut *assembler.chunk, assembler.vertices);
    let (vectors, filler) = (count.div_ceil(LANES), chunk.elements[0]);
    chunk.elements[count..vectors * LANES].fill(filler);
    for (lanes, elements) in
        chunk.shaded.elements.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.elements.as_chunks().0)
    {
        *lanes = transposed(elements);
    }
    let first = vertices.reserve(rules.layout.planes(), count);
    let arguments = [
        (&raw mut chunk.shaded).expose_provenance(),
        batch.uniforms(mesh.uniforms),
        vertices.address_mut() + first as usize,
        vectors * VECTOR_BYTES,
    ];
    // SAFETY: the uniforms and the fetches were recorded for this kernel, and the batch keeps what they point to.
    // The kernel clamps every element to its source, and room was made for the planes of its layout.
    unsafe { rules.vertex.kernel.run(arguments, frame) };

    for (outcodes, lanes) in
        chunk.outcodes.as_chunks_mut().0[..vectors].iter_mut().zip(chunk.shaded.outcodes.as_chunks().0)
    {
        *outcodes = transposed(lanes);
    }
    let (any, all) =
        chunk.outcodes[..vectors * LANES].iter().fold((0, !0), |(any, all), code| (any | code, all & code));
    if all & outcode::PLANES == 0 {
        let mut walk = Walk {
            rules,
            chunk,
            first,
            is_inside: any & !outcode::NO_EDGE == 0,
            vertices,
            sifted: &mut assembler.sifted,
            frame,
        };
        let ends = assembler.stretches.iter().skip(1).map(|&(_, start)| start).chain([assembler.primitives]);
        for (&(kind, start), end) in assembler.stretches.iter().zip(ends) {
            walk.primitives(kind, start..end, sink);
        }
    }
    PRIMITIVES.add(|| assembler.primitives as u64);
    assembler.clear();
}

/// Fills in `walk.sifted` for some of the chunk's primitives, which are triangles.
pub fn sift(routine: &Routine, walk: &mut Walk, range: Range<usize>) {
    let (rules, len) = (walk.rules, range.len().next_multiple_of(LANES));
    let (bounds, is_back) =
        (rules.bounds[Kind::Triangle as usize], [!rules.front_is_clockwise, rules.front_is_clockwise]);
    let values = SiftValues {
        positions: walk.vertices.positions(walk.first).as_ptr().expose_provenance(),
        outcodes: if walk.is_inside { 0 } else { walk.chunk.outcodes.as_ptr().expose_provenance() },
        first: walk.first,
        margin: rules.margin[Kind::Triangle as usize],
        bounds: [bounds.x0, bounds.y0, bounds.x1, bounds.y1],
        culled: is_back.map(|back| rules.cull[usize::from(back)].into()),
        facing: is_back.map(|back| if back { BACK_FACING } else { 0 }),
    };
    let list = &walk.chunk.primitives.places[range.start..][..len];
    let arguments = [
        (&raw mut *walk.sifted).expose_provenance(),
        (&raw const values).expose_provenance(),
        list.as_ptr().expose_provenance(),
        size_of_val(list),
    ];
    // SAFETY: a place is a byte, and there is a position and an outcode for each. A chunk's triangles fit `sifted`.
    unsafe { routine.kernel.run(arguments, walk.frame) };
}
