//! The shaded vertices of a batch. They lie in pages, each with a plane for every four words of a vertex.
//!
//! A vertex is named by the byte offset of its position.

use bytemuck::{Pod, Zeroable, cast, cast_slice, cast_slice_mut};
use tilegl_pipeline::abi::{CHUNK_VERTICES, PLANE_VERTICES, Position, VERTEX_BYTES};
use tilegl_pipeline::layout::{Layout, Word};

use super::growth::grow;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct CacheLine([[u32; 4]; 4]);

#[derive(Default)]
pub struct Vertices {
    /// The storage. It never shrinks, so that a later batch can reuse it without clearing it.
    lines: Vec<CacheLine>,
    /// Where the last page starts, in vertices.
    page: usize,
    planes: usize,
    used: usize,
}

impl Vertices {
    pub fn clear(&mut self) {
        (self.page, self.planes, self.used) = (0, 0, 0);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.lines[..])
    }

    pub fn address(&self) -> usize {
        self.lines.as_ptr().expose_provenance()
    }

    pub fn address_mut(&mut self) -> usize {
        self.lines.as_mut_ptr().expose_provenance()
    }

    /// Makes room for `count` vertices in a row, and for the vertex kernel to write a vector past them.
    #[inline]
    pub fn reserve(&mut self, planes: usize, count: usize) -> u32 {
        if count > 4 {
            self.used = self.used.next_multiple_of(4);
        }
        if planes > self.planes || self.used + count > CHUNK_VERTICES {
            (self.page, self.planes, self.used) = (self.page + self.planes * PLANE_VERTICES, planes, 0);
            // The spare plane lets any chunk be seen as a full one.
            let lines = (self.page + (planes + 1) * PLANE_VERTICES) / 4;
            assert!(lines <= i32::MAX as usize / size_of::<CacheLine>(), "a batch has too many vertices");
            if self.lines.len() < lines {
                grow(&mut self.lines, lines, CacheLine::zeroed());
            }
        }
        self.used += count;
        ((self.page + self.used - count) * VERTEX_BYTES) as u32
    }

    #[inline]
    fn plane(&self, vertex: u32, plane: usize) -> [u32; 4] {
        cast_slice(&self.lines)[vertex as usize / VERTEX_BYTES + plane * PLANE_VERTICES]
    }

    #[inline]
    fn plane_mut(&mut self, vertex: u32, plane: usize) -> &mut [u32; 4] {
        &mut cast_slice_mut(&mut self.lines)[vertex as usize / VERTEX_BYTES + plane * PLANE_VERTICES]
    }

    #[inline]
    pub fn position(&self, vertex: u32) -> Position {
        cast(self.plane(vertex, 0))
    }

    /// The positions of the chunk that starts at a vertex.
    #[inline]
    pub fn positions(&self, first: u32) -> &[Position; CHUNK_VERTICES] {
        let all: &[Position] = cast_slice(&self.lines);
        all[first as usize / VERTEX_BYTES..].first_chunk().expect("there is a spare plane")
    }

    /// One of the words of the layout.
    #[inline]
    pub fn word(&self, vertex: u32, index: usize) -> u32 {
        self.plane(vertex, 1 + index / 4)[index % 4]
    }

    /// Four words of the layout, from a multiple of four on.
    #[inline]
    pub fn vector(&self, vertex: u32, index: usize) -> [f32; 4] {
        cast(self.plane(vertex, 1 + index / 4))
    }

    /// Adds a vertex that has only varyings: nothing reads its position.
    pub fn push_varyings(&mut self, words: &[u32]) -> u32 {
        let vertex = self.reserve(1 + words.len().div_ceil(4), 1);
        for (index, &word) in words.iter().enumerate() {
            self.plane_mut(vertex, 1 + index / 4)[index % 4] = word;
        }
        vertex
    }

    fn push_copy(&mut self, layout: &Layout, source: u32) -> u32 {
        let vertex = self.reserve(layout.planes(), 1);
        (0..layout.planes()).for_each(|plane| *self.plane_mut(vertex, plane) = self.plane(source, plane));
        vertex
    }

    /// A copy of a vertex at another depth.
    pub fn push_deeper(&mut self, layout: &Layout, source: u32, offset: f32) -> u32 {
        let (vertex, position) = (self.push_copy(layout, source), self.position(source));
        *self.plane_mut(vertex, 0) = cast(Position { z: position.z + offset, ..position });
        vertex
    }

    /// A copy of a vertex with another value for one word of the layout.
    pub fn push_with_word(&mut self, layout: &Layout, source: u32, index: usize, word: u32) -> u32 {
        let vertex = self.push_copy(layout, source);
        self.plane_mut(vertex, 1 + index / 4)[index % 4] = word;
        vertex
    }

    /// A vertex between three others, given the weights of the second and the third.
    pub fn push_between(&mut self, layout: &Layout, position: Position, sources: [u32; 3], weights: [f64; 2]) -> u32 {
        let vertex = self.reserve(layout.planes(), 1);
        *self.plane_mut(vertex, 0) = cast(position);
        let mix = |[a, b, c]: [f64; 3]| a + (b - a) * weights[0] + (c - a) * weights[1];
        for (index, word) in layout.words().iter().enumerate() {
            let given = sources.map(|source| self.word(source, index));
            let half = |shift: u32| u32::from((mix(given.map(|word| f64::from((word >> shift) as u16))) + 0.5) as u16);
            self.plane_mut(vertex, 1 + index / 4)[index % 4] = match word {
                Word::Float(_) | Word::TimesW(_) => {
                    (mix(given.map(|word| f32::from_bits(word).into())) as f32).to_bits()
                }
                Word::Packed { .. } => half(0) | half(16) << 16,
            };
        }
        vertex
    }
}
