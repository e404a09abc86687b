//! Selection and feedback (OpenGL 2.1, sections 5.2 and 5.3).

use super::prelude::*;
use render::{Captured, DepthBounds, Draw, Renderer, WindowVertex};

pub const MAX_NAMES: usize = 128;
/// Hits are written out once this many wait, so that they take bounded memory.
const MAX_PENDING_HITS: usize = 1 << 14;

gl_enum!(enum RenderMode: Render = RENDER, Select = SELECT, Feedback = FEEDBACK);

/// An array in the program's memory that is filled from the start.
#[derive(Clone, Copy, Default)]
struct Output<T> {
    /// Its length is the capacity.
    pointer: Out<T>,
    /// `None` until the program gives the array.
    capacity: Option<usize>,
    /// It counts on beyond the capacity.
    len: usize,
}

impl<T: Copy> Output<T> {
    #[inline(always)]
    fn push<const N: usize>(&mut self, values: [T; N]) {
        self.pointer.set_from(self.len, values);
        self.len += N;
    }

    /// Starts afresh, and returns how many values were written, unless they overflowed.
    fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.len)).filter(|&len| Some(len) <= self.capacity)
    }
}

pub struct Feedback {
    mode: RenderMode,
    tokens: Output<f32>,
    kind: u32,
    /// Whether a colour is fed back as an index.
    pub is_indexed: bool,
    records: Output<u32>,
    hits: usize,
    names: Vec<u32>,
    /// Where the draws under the present names report, once there was one.
    bounds: Option<Arc<DepthBounds>>,
    /// Earlier name stacks, whose draws may still be running.
    pending: Vec<(Vec<u32>, Arc<DepthBounds>)>,
}

impl Default for Feedback {
    fn default() -> Self {
        let (tokens, records, names, pending) = Default::default();
        let mode = RenderMode::Render;
        Self { mode, tokens, kind: GL_2D, is_indexed: false, records, hits: 0, names, bounds: None, pending }
    }
}

impl Feedback {
    /// Gets the renderer ready for a draw, and tells whether that is to be rasterised or selected.
    #[inline]
    pub fn prepare(&mut self, renderer: &mut Renderer) -> bool {
        if self.mode == RenderMode::Select {
            self.bounds(renderer);
        }
        self.mode != RenderMode::Feedback
    }

    /// Writes a draw's primitives to the feedback buffer.
    pub fn report(&mut self, renderer: &mut Renderer, draw: &Draw) -> Result {
        Ok(renderer.capture(draw, &mut |primitive| self.write(primitive))?)
    }

    pub fn is_off(&self) -> bool {
        self.mode == RenderMode::Render
    }

    fn bounds(&mut self, renderer: &mut Renderer) -> Arc<DepthBounds> {
        self.bounds.get_or_insert_with(|| renderer.state.selection_mut().insert(Arc::default()).clone()).clone()
    }

    fn write(&mut self, primitive: Captured) {
        match primitive {
            Captured::Point(vertex) => self.write_token(POINT_TOKEN, std::slice::from_ref(vertex)),
            Captured::Line { ends, resets } => {
                self.write_token(if resets { LINE_RESET_TOKEN } else { LINE_TOKEN }, ends)
            }
            Captured::Polygon(vertices) => self.write_token(POLYGON_TOKEN, vertices),
        }
    }

    fn write_token(&mut self, token: u32, vertices: &[WindowVertex]) {
        let mut tokens = self.tokens;
        match token {
            POLYGON_TOKEN => tokens.push([token as f32, vertices.len() as f32]),
            _ => tokens.push([token as f32]),
        }
        for vertex in vertices {
            let [x, y, z, _] = vertex.position;
            match self.kind {
                GL_2D => tokens.push([x, y]),
                GL_4D_COLOR_TEXTURE => tokens.push(vertex.position),
                _ => tokens.push([x, y, z]),
            }
            match (self.kind >= GL_3D_COLOR, self.is_indexed) {
                (false, _) => {}
                (true, false) => tokens.push(vertex.color),
                (true, true) => tokens.push([vertex.color_index]),
            }
            if self.kind >= GL_3D_COLOR_TEXTURE {
                tokens.push(vertex.texcoords[0]);
            }
        }
        self.tokens.len = tokens.len;
    }

    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            RENDER_MODE => self.mode.values(),
            NAME_STACK_DEPTH => self.names.len().values(),
            FEEDBACK_BUFFER_TYPE => self.kind.values(),
            FEEDBACK_BUFFER_SIZE => self.tokens.capacity.unwrap_or(0).values(),
            SELECTION_BUFFER_SIZE => self.records.capacity.unwrap_or(0).values(),
            _ => return None,
        })
    }

    pub fn pointer(&self, pname: u32) -> Option<usize> {
        match pname {
            FEEDBACK_BUFFER_POINTER => Some(self.tokens.pointer.address()),
            SELECTION_BUFFER_POINTER => Some(self.records.pointer.address()),
            _ => None,
        }
    }
}

impl Context {
    /// Reports a pixel command at the raster position, in place of drawing it.
    pub(super) fn feed_back_pixels(&mut self, token: u32) {
        if self.feedback.mode == RenderMode::Feedback {
            self.flush_vertices();
            self.feedback.write_token(token, &[self.state.raster.vertex]);
        }
    }

    /// A valid raster position is a hit.
    pub(super) fn select_depth(&mut self, depth: f32) {
        if self.feedback.mode == RenderMode::Select {
            self.feedback.bounds(&mut self.renderer).include(depth);
        }
    }

    pub(crate) fn feedback_buffer(&mut self, size: usize, kind: u32, pointer: Out<f32>) -> Result {
        require!(self.feedback.mode != RenderMode::Feedback, INVALID_OPERATION, "feedback is on");
        enum_index(kind, GL_2D, 5)?;
        (self.feedback.tokens, self.feedback.kind) = (Output { pointer, capacity: Some(size), len: 0 }, kind);
        Ok(())
    }

    pub(crate) fn select_buffer(&mut self, size: usize, pointer: Out<u32>) -> Result {
        require!(self.feedback.mode != RenderMode::Select, INVALID_OPERATION, "selection is on");
        self.feedback.records = Output { pointer, capacity: Some(size), len: 0 };
        Ok(())
    }

    pub(crate) fn pass_through(&mut self, token: f32) {
        if self.feedback.mode == RenderMode::Feedback {
            self.flush_vertices();
            self.feedback.tokens.push([PASS_THROUGH_TOKEN as f32, token]);
        }
    }

    pub(crate) fn render_mode(&mut self, mode: RenderMode) -> Result<i32> {
        let has_buffer = match mode {
            RenderMode::Render => true,
            RenderMode::Select => self.feedback.records.capacity.is_some(),
            RenderMode::Feedback => self.feedback.tokens.capacity.is_some(),
        };
        require!(has_buffer, INVALID_OPERATION, "{} has no buffer yet", Named(mode.to_gl()));
        self.flush_vertices();
        let count = match self.feedback.mode {
            RenderMode::Render => Some(0),
            RenderMode::Feedback => self.feedback.tokens.rewind(),
            RenderMode::Select => {
                self.init_names()?;
                self.write_hits();
                *self.renderer.state.selection_mut() = None;
                let hits = std::mem::take(&mut self.feedback.hits);
                self.feedback.records.rewind().map(|_| hits)
            }
        };
        self.feedback.mode = mode;
        Ok(count.map_or(-1, |count| count as i32))
    }

    fn write_hits(&mut self) {
        self.renderer().finish();
        let feedback = &mut self.feedback;
        for (names, bounds) in feedback.pending.drain(..) {
            let Some(depths) = bounds.get() else { continue };
            let [near, far] = depths.map(|depth| tilegl_format::color::to_unorm(depth, u32::MAX));
            feedback.records.push([names.len() as u32, near, far]);
            names.into_iter().for_each(|name| feedback.records.push([name]));
            feedback.hits += 1;
        }
    }

    /// Closes the hit of the present names, then changes them. It does nothing unless selection is on.
    fn change_names(&mut self, change: impl FnOnce(&mut Vec<u32>) -> Result) -> Result {
        if self.feedback.mode != RenderMode::Select {
            return Ok(());
        }
        self.flush_vertices();
        let names = self.feedback.names.clone();
        change(&mut self.feedback.names)?;
        self.feedback.pending.extend(self.feedback.bounds.take().map(|bounds| (names, bounds)));
        if self.feedback.pending.len() >= MAX_PENDING_HITS {
            self.write_hits();
        }
        Ok(())
    }

    pub(crate) fn init_names(&mut self) -> Result {
        self.change_names(|names| {
            names.clear();
            Ok(())
        })
    }

    pub(crate) fn load_name(&mut self, name: u32) -> Result {
        let empty = || gl_error!(INVALID_OPERATION, "the name stack is empty");
        self.change_names(|names| names.last_mut().map(|top| *top = name).ok_or_else(empty))
    }

    pub(crate) fn push_name(&mut self, name: u32) -> Result {
        let full = || gl_error!(STACK_OVERFLOW, "the stack holds {MAX_NAMES} names");
        self.change_names(|names| (names.len() < MAX_NAMES).then(|| names.push(name)).ok_or_else(full))
    }

    pub(crate) fn pop_name(&mut self) -> Result {
        self.change_names(|names| names.pop().map(drop).ok_or_else(|| gl_error!(STACK_UNDERFLOW, "the stack is empty")))
    }
}
