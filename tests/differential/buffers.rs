//! Steps on buffer objects. Each vertex buffer is a list of rectangles.

use crate::gl::*;
use crate::player::{Player, WINDOW};

/// How many rectangles each vertex buffer has. The renderer treats small and large buffers differently.
pub const RECTANGLES: [usize; 3] = [4, 200, 5000];
pub const INDEX_BUFFER: u32 = 4;
pub const PIXEL_BUFFER: u32 = 5;
const PIXEL_BUFFER_BYTES: usize = 1 << 20;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Vertex {
    pub position: [f32; 3],
    pub color: Pixel,
}

pub type Quad = [Vertex; 4];

impl Player {
    /// Its depth is a whole number of sixteenths.
    pub fn quad(&mut self, is_small: bool) -> Quad {
        let [x, y, width, height] = self.rect_in(if is_small { [4, 4] } else { WINDOW });
        let [left, bottom] = [WINDOW[0], WINDOW[1]].map(|side| if is_small { self.below(side) } else { 0 });
        let (z, color) = ((1 + self.below(15)) as f32 / 8.0 - 1.0, self.color());
        let corners = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
        corners.map(|[x, y]| Vertex { position: [(left + x) as f32, (bottom + y) as f32, z], color })
    }

    fn quads(&mut self, count: usize) -> Vec<Quad> {
        (0..count).map(|index| self.quad(index >= 8)).collect()
    }

    pub fn set_up_buffers(&mut self) {
        let fill = |name: u32, len: usize, data: *const u8| unsafe {
            glBindBuffer(COPY_WRITE_BUFFER, name);
            glBufferData(COPY_WRITE_BUFFER, len as isize, data, DYNAMIC_DRAW);
        };
        for (name, count) in (1..).zip(RECTANGLES) {
            fill(name, count * size_of::<Quad>(), bytes(&self.quads(count)));
        }
        let indices: Vec<u32> = (0..4 * RECTANGLES[2] as u32).collect();
        fill(INDEX_BUFFER, 4 * indices.len(), bytes(&indices));
        fill(PIXEL_BUFFER, PIXEL_BUFFER_BYTES, bytes(&self.random.bytes(PIXEL_BUFFER_BYTES)));
    }

    /// A vertex buffer, and the first and the count of some of its rectangles. The first few are chosen most, so that
    /// draws and updates meet.
    pub fn rectangles_of_a_buffer(&mut self) -> (u32, usize, usize) {
        let buffer = self.random.below(RECTANGLES.len());
        let total = RECTANGLES[buffer];
        let (first, count) = match self.below(40) {
            0 => (0, total),
            1..5 => (self.random.below(total), 1),
            _ => (self.random.below(3), 1 + self.random.below(2)),
        };
        (buffer as u32 + 1, first, count)
    }

    pub fn update_buffer(&mut self) {
        let (name, first, count) = self.rectangles_of_a_buffer();
        let quads = self.quads(count);
        let [offset, len] = [first, count].map(|quads| (quads * size_of::<Quad>()) as isize);
        unsafe { glBindBuffer(COPY_WRITE_BUFFER, name) };
        match self.below(8) {
            0 => unsafe {
                let mapped = glMapBufferRange(COPY_WRITE_BUFFER, offset, len, MAP_WRITE_BIT) as *mut Quad;
                mapped.copy_from(quads.as_ptr(), count);
                glUnmapBuffer(COPY_WRITE_BUFFER);
            },
            1 if name > 1 && count <= RECTANGLES[0] => unsafe {
                glBindBuffer(COPY_READ_BUFFER, name - 1);
                glCopyBufferSubData(COPY_READ_BUFFER, COPY_WRITE_BUFFER, 0, offset, len);
            },
            2 => unsafe {
                // One of the first rectangles takes the indices of another.
                let corners = [0, 1, 2, 3].map(|corner| 4 * (first % RECTANGLES[0]) as u32 + corner);
                glBindBuffer(COPY_WRITE_BUFFER, INDEX_BUFFER);
                glBufferSubData(COPY_WRITE_BUFFER, 16 * self.below(4) as isize, 16, bytes(&corners));
            },
            3 | 4 if count == RECTANGLES[name as usize - 1] => unsafe {
                glBufferData(COPY_WRITE_BUFFER, len, null(), DYNAMIC_DRAW);
                glBufferSubData(COPY_WRITE_BUFFER, 0, len, bytes(&quads));
            },
            _ => unsafe { glBufferSubData(COPY_WRITE_BUFFER, offset, len, bytes(&quads)) },
        }
    }

    pub fn read_buffer(&mut self) {
        let name = 1 + self.below(PIXEL_BUFFER as i32) as u32;
        unsafe { glBindBuffer(COPY_READ_BUFFER, name) };
        let [len] = answer(|out| unsafe { glGetBufferParameteriv(COPY_READ_BUFFER, BUFFER_SIZE, out) });
        let mut contents = vec![0; len as usize];
        unsafe { glGetBufferSubData(COPY_READ_BUFFER, 0, len as isize, contents.as_mut_ptr()) };
        self.observe(format_args!("buffer {name}"), contents);
    }
}
