//! Gathers the vertices of consecutive `glBegin` and `glEnd` pairs.
//!
//! A vertex holds only the attributes that have varied among the waiting vertices, four floats each. Every other
//! attribute has had its current value for all of them. The quick paths only move bits.

use crate::gl::prelude::*;
use arrayvec::ArrayVec;
use glam::Vec4;
use render::{Run, Topology};
use slot::Material;

const LONG_BYTES: usize = 256 << 10;
const LONG_LINE_STRIP: usize = 1 << 20;

pub struct Stream {
    pub current: slot::Current,
    /// How many components of each attribute matter; 0 if vertices do not hold it.
    sizes: [u8; slot::COUNT],
    /// The attributes that follow the position in each vertex.
    varying: ArrayVec<u8, { slot::COUNT }>,
    /// The vertices fill the first `used` entries.
    data: Vec<[f32; 4]>,
    used: usize,
    count: u32,
    /// The finished primitives. Their vertices come before vertex `finished`.
    pub runs: Vec<Run>,
    finished: u32,
    pub open: Option<Topology>,
}

/// What is left of a primitive that was split.
pub struct Remainder {
    topology: Topology,
    data: Vec<[f32; 4]>,
    sizes: [u8; slot::COUNT],
    varying: ArrayVec<u8, { slot::COUNT }>,
}

impl Default for Stream {
    fn default() -> Self {
        let mut current = [[0.0, 0.0, 0.0, 1.0]; slot::COUNT];
        current[slot::NORMAL][2] = 1.0;
        current[slot::COLOR] = [1.0; 4];
        for one in [slot::COLOR_INDEX, slot::EDGE_FLAG, slot::POINT_SIZE] {
            current[one][0] = 1.0;
        }
        for back in [false, true] {
            current[slot::material(Material::Ambient, back)] = [0.2, 0.2, 0.2, 1.0];
            current[slot::material(Material::Diffuse, back)] = [0.8, 0.8, 0.8, 1.0];
            current[slot::material(Material::Indexes, back)] = [0.0, 1.0, 1.0, 1.0];
        }
        let (varying, data, runs) = Default::default();
        Self { current, sizes: [0; slot::COUNT], varying, data, used: 0, count: 0, runs, finished: 0, open: None }
    }
}

/// How many components it takes to state a value, when the rest come from (0, 0, 0, 1).
pub fn significant_size(value: [f32; 4]) -> u8 {
    match value.map(f32::to_bits) {
        [.., w] if w != 1f32.to_bits() => 4,
        [_, _, z, _] if z != 0 => 3,
        _ => 2,
    }
}

impl Stream {
    /// Sets an attribute if that changes nothing about the waiting vertices' layout.
    #[inline(always)]
    pub fn try_set(&mut self, slot: usize, size: u8, value: Vec4) -> bool {
        if self.sizes[slot] >= size || self.count == 0 {
            self.current[slot] = value.into();
            return true;
        }
        self.sizes[slot] == 0 && self.is_current(slot, value)
    }

    #[inline(always)]
    fn is_current(&self, slot: usize, value: Vec4) -> bool {
        bytemuck::cast::<_, u128>(self.current[slot]) == bytemuck::cast(value)
    }

    /// Whether giving the attribute this value would change a constant of the waiting vertices.
    pub fn would_vary(&self, slot: usize, value: Vec4) -> bool {
        self.count > 0 && self.sizes[slot] == 0 && !self.is_current(slot, value)
    }

    /// Sets any attribute, and widens the vertices if it starts to vary.
    pub fn set(&mut self, slot: usize, size: u8, value: Vec4) -> Result {
        if self.would_vary(slot, value) {
            self.widen(slot)?;
        }
        if self.sizes[slot] > 0 {
            self.sizes[slot] = self.sizes[slot].max(size);
        }
        self.current[slot] = value.into();
        Ok(())
    }

    fn widen(&mut self, slot: usize) -> Result {
        let (old, count) = (self.stride(), self.count as usize);
        self.make_room(count)?;
        self.used += count;
        for vertex in (0..count).rev() {
            self.data[vertex * (old + 1) + old] = self.current[slot];
            for part in (0..old).rev() {
                self.data[vertex * (old + 1) + part] = self.data[vertex * old + part];
            }
        }
        self.varying.push(slot as u8);
        self.sizes[slot] = significant_size(self.current[slot]);
        Ok(())
    }

    fn make_room(&mut self, entries: usize) -> Result {
        let needed = self.used + entries;
        if needed > self.data.len() {
            require!(needed < i32::MAX as usize / size_of::<Vec4>(), OUT_OF_MEMORY, "too many vertices");
            let len = needed + needed / 2 + slot::COUNT;
            self.data.try_reserve_exact(len - self.data.len())?;
            self.data.resize(len, [0.0; 4]);
        }
        Ok(())
    }

    /// Adds a vertex if there is room for it. It cannot panic.
    #[inline(always)]
    pub fn try_push(&mut self, size: u8, position: Vec4) -> bool {
        let end = self.used.wrapping_add(self.stride());
        let Some([first, rest @ ..]) = self.data.get_mut(self.used..end) else { return false };
        *first = position.into();
        for (value, &slot) in rest.iter_mut().zip(&self.varying) {
            *value = self.current[usize::from(slot).min(slot::COUNT - 1)];
        }
        if self.sizes[slot::POSITION] < size {
            self.sizes[slot::POSITION] = size;
        }
        (self.used, self.count) = (end, self.count.wrapping_add(1));
        true
    }

    pub fn push(&mut self, size: u8, position: Vec4) -> Result {
        self.make_room(self.stride()).map(|()| _ = self.try_push(size, position))
    }

    /// Finishes the open primitive. Independent primitives join the run before them.
    pub fn end(&mut self) {
        let (first, count) = (self.finished, self.count - self.finished);
        let Some(topology) = self.open.take().filter(|_| count > 0) else { return };
        self.finished = self.count;
        let joins = |last: &Run| match topology {
            Topology::Points => true,
            Topology::Lines => last.count.is_multiple_of(2),
            Topology::Triangles => last.count.is_multiple_of(3),
            Topology::Quads => last.count.is_multiple_of(4),
            _ => false,
        };
        match self.runs.last_mut() {
            Some(last) if last.topology == topology && joins(last) => last.count += count,
            _ => self.runs.push(Run { topology, first, count }),
        }
    }

    /// Finishes what there is of an open primitive that has grown long, and gives the vertices that [`Stream::resume`]
    /// must start the rest with. A loop or a polygon stays whole, and a line strip for longer, for its stipple's sake.
    pub fn split_if_long(&mut self) -> Option<Remainder> {
        let (first, count, stride) = (self.finished as usize, (self.count - self.finished) as usize, self.stride());
        let topology = self.open.filter(|_| count * stride * size_of::<Vec4>() >= LONG_BYTES)?;
        let (whole, shared) = match topology {
            Topology::Points | Topology::Lines | Topology::Triangles | Topology::Quads => (count / 12 * 12, 0),
            Topology::TriangleStrip | Topology::QuadStrip => (count / 2 * 2, 2),
            Topology::TriangleFan => (count, 1),
            Topology::LineStrip if count >= LONG_LINE_STRIP => (count, 1),
            _ => return None,
        };
        let kept = (topology == Topology::TriangleFan).then_some(0).into_iter().chain(whole - shared..count);
        let data = kept.flat_map(|index| &self.data[(first + index) * stride..][..stride]).copied().collect();
        (self.count, self.used) = ((first + whole) as u32, (first + whole) * stride);
        self.end();
        Some(Remainder { topology, data, sizes: self.sizes, varying: self.varying.clone() })
    }

    /// The stream must have been emptied since the split.
    pub fn resume(&mut self, Remainder { topology, data, sizes, varying }: Remainder) {
        self.open = Some(topology);
        if !data.is_empty() {
            (self.sizes, self.varying) = (sizes, varying);
            (self.used, self.count) = (data.len(), (data.len() / self.stride()) as u32);
            self.data[..data.len()].copy_from_slice(&data);
        }
    }

    /// Whether there are vertices that belong to no finished primitive.
    pub fn has_unfinished(&self) -> bool {
        self.count > self.finished
    }

    /// Counts every vertex as finished, without making a primitive of them.
    pub fn abandon(&mut self) {
        self.finished = self.count;
    }

    /// The attributes of a vertex, each with the number of components that matter.
    pub fn layout(&self) -> impl Iterator<Item = (usize, u8)> {
        let slots = [slot::POSITION].into_iter().chain(self.varying.iter().map(|&slot| slot.into()));
        slots.map(|slot| (slot, self.sizes[slot]))
    }

    #[inline(always)]
    pub fn stride(&self) -> usize {
        1 + self.varying.len()
    }

    pub fn bytes(&self) -> usize {
        self.used * size_of::<Vec4>()
    }

    /// The number of vertices in finished primitives.
    pub fn finished_count(&self) -> u32 {
        self.finished
    }

    pub fn finished_data(&self) -> &[[f32; 4]] {
        &self.data[..self.finished as usize * self.stride()]
    }

    pub fn discard_finished(&mut self) {
        let discarded = self.finished_data().len();
        self.data.copy_within(discarded..self.used, 0);
        self.used -= discarded;
        self.count -= std::mem::take(&mut self.finished);
        self.runs.clear();
        if self.count == 0 {
            self.sizes = [0; slot::COUNT];
            self.varying.clear();
        }
    }
}
