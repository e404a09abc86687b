//! Transform feedback (OpenGL 4.6, section 13.3).
//!
//! A draw waits for its geometry, so the buffers and the counts are always up to date.

use super::buffer::{BufferObject, BufferRange};
use super::names::Names;
use super::prelude::*;
use render::shader::emit::MAX_STREAMS;
use render::{Draw, PrimitiveKind, Renderer, Run};

pub const BUFFERS: usize = 4;

gl_enum!(PrimitiveKind: Point = POINTS, Line = LINES, Triangle = TRIANGLES);

/// What goes to one buffer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CapturedBuffer {
    pub stream: usize,
    /// For each word from a vertex to the next: its varying slot, or None if it is skipped. An unused buffer has none.
    pub words: Vec<Option<usize>>,
}

pub type CapturedSlots = Arc<[CapturedBuffer]>;

/// The primitives of one stream that there was room for, and the others.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub written: u64,
    pub dropped: u64,
}

/// What holds from `glBeginTransformFeedback` to `glEndTransformFeedback`.
struct Capture {
    kind: PrimitiveKind,
    program: u32,
    buffers: CapturedSlots,
    /// Those of each buffer in turn. The renderer gives them all for each vertex.
    slots: Arc<[usize]>,
    is_paused: bool,
    /// The vertices of each stream that were written so far.
    vertices: [usize; MAX_STREAMS],
}

#[derive(Default)]
pub struct TransformFeedback {
    pub ranges: [BufferRange; BUFFERS],
    capture: Option<Capture>,
    /// The vertices of the last capture that has ended.
    vertices: Option<[usize; MAX_STREAMS]>,
}

#[derive(Default)]
pub struct TransformFeedbacks {
    pub bound: TransformFeedback,
    name: u32,
    /// The objects that are not bound, and a placeholder for the one that is.
    pub objects: Names<TransformFeedback>,
    /// Those of all objects, since the context was made.
    pub counts: [Counts; MAX_STREAMS],
}

impl Capture {
    fn vertices_per_primitive(&self) -> usize {
        self.kind as usize + 1
    }

    /// How many more primitives all the buffers of a stream have room for. None if it has no buffer.
    fn room(&self, ranges: &[BufferRange], stream: usize) -> Option<usize> {
        let own = self.buffers.iter().zip(ranges).filter(|(buffer, _)| buffer.stream == stream);
        let fitting = own.filter_map(|(buffer, range)| range.size().checked_div(4 * buffer.words.len())).min()?;
        Some(fitting.saturating_sub(self.vertices[stream]) / self.vertices_per_primitive())
    }
}

impl CapturedBuffer {
    /// Writes some vertices to a buffer from `offset` on. Each has this buffer's slots, with none for a skipped word.
    fn write<'a>(
        &self,
        (renderer, buffer, offset): (&mut Renderer, &BufferObject, usize),
        count: usize,
        vertices: impl Iterator<Item = &'a [u32]>,
    ) -> Result {
        let (mut buffer, len) = (buffer.unmapped()?, count * self.words.len());
        let mut staged = try_vec(0u32, len)?;
        let places = staged.chunks_mut(self.words.len());
        if self.words.contains(&None) {
            let range = buffer.range(offset, 4 * len)?;
            let old = buffer.read(renderer)[range].chunks(4 * self.words.len());
            for ((place, vertex), old) in places.zip(vertices).zip(old) {
                bytemuck::cast_slice_mut(place).copy_from_slice(old);
                let taken = place.iter_mut().zip(&self.words).filter(|(_, slot)| slot.is_some());
                taken.zip(vertex).for_each(|((word, _), &value)| *word = value);
            }
        } else {
            places.zip(vertices).for_each(|(place, vertex)| place.copy_from_slice(vertex));
        }
        buffer.write_within(renderer, offset, bytemuck::cast_slice(&staged))
    }
}

impl TransformFeedbacks {
    fn running(&self) -> Option<&Capture> {
        self.bound.capture.as_ref().filter(|capture| !capture.is_paused)
    }

    /// Whether the bound object is active and not paused.
    #[inline]
    pub fn is_capturing(&self) -> bool {
        self.running().is_some()
    }

    /// Whether the bound object is active, paused or not.
    pub fn is_active(&self) -> bool {
        self.bound.capture.is_some()
    }

    /// Whether any object is active, paused or not, with this program.
    pub fn uses_program(&self, name: u32) -> bool {
        let captures = self.objects.all().chain([&self.bound]).filter_map(|object| object.capture.as_ref());
        captures.into_iter().any(|capture| capture.program == name)
    }

    /// Refuses primitives of another kind than the one that is being captured.
    pub fn check_kind(&self, kind: PrimitiveKind) -> Result {
        let wanted = self.running().map_or(kind, |capture| capture.kind);
        require!(kind == wanted, INVALID_OPERATION, "transform feedback is capturing {}", Named(wanted.to_gl()));
        Ok(())
    }

    /// OpenGL ES 3.0 captures only whole draws, from arrays. Strips and fans are accepted as in ES 3.2.
    pub fn check_for_es(&self, run: Run, is_indexed: bool, instances: u32) -> Result {
        let Some(capture) = self.running() else { return Ok(()) };
        require!(!is_indexed, INVALID_OPERATION, "transform feedback cannot capture an indexed draw");
        let primitives = (run.primitives() as usize).saturating_mul(instances as usize);
        require!(
            Some(primitives) <= capture.room(&self.bound.ranges, 0),
            INVALID_OPERATION,
            "a feedback buffer is too small"
        );
        Ok(())
    }

    /// Records a draw, and writes as many of its primitives as fit.
    pub fn capture(&mut self, renderer: &mut Renderer, draw: &Draw) -> Result {
        let TransformFeedback { ranges, capture: Some(capture), .. } = &mut self.bound else { return Ok(()) };
        let rooms: [_; MAX_STREAMS] = std::array::from_fn(|stream| capture.room(ranges, stream));
        let streams = renderer.feed_back(draw, rooms.map(|room| room.unwrap_or(0) as u64))?;
        let kept = |stream: usize| streams[stream].primitives.min(rooms[stream].unwrap_or(0) as u64);
        let (corners, mut own) = (capture.vertices_per_primitive(), 0..0);
        for (captured, range) in capture.buffers.iter().zip(ranges) {
            own = own.end..own.end + captured.words.iter().flatten().count();
            let count = kept(captured.stream) as usize * corners;
            if let Some(buffer) = range.buffer.as_ref().filter(|_| count > 0 && !own.is_empty()) {
                let offset = range.offset + 4 * captured.words.len() * capture.vertices[captured.stream];
                let vertices =
                    streams[captured.stream].words.iter().flat_map(|it| it.chunks_exact(capture.slots.len()));
                captured.write((renderer, buffer, offset), count, vertices.map(|vertex| &vertex[own.clone()]))?;
            }
        }
        for stream in (0..MAX_STREAMS).filter(|&stream| rooms[stream].is_some()) {
            capture.vertices[stream] += kept(stream) as usize * corners;
            self.counts[stream].written += kept(stream);
            self.counts[stream].dropped += streams[stream].primitives - kept(stream);
        }
        Ok(())
    }

    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            TRANSFORM_FEEDBACK_BINDING => self.name.values(),
            TRANSFORM_FEEDBACK_ACTIVE => self.is_active().values(),
            TRANSFORM_FEEDBACK_PAUSED => (self.is_active() && !self.is_capturing()).values(),
            _ => return None,
        })
    }

    fn bind(&mut self, name: u32) {
        if name != self.name {
            let object = std::mem::take(self.objects.get_or_create(name, TransformFeedback::default));
            self.objects.insert(std::mem::replace(&mut self.name, name), std::mem::replace(&mut self.bound, object));
        }
    }

    fn named(&self, name: u32) -> Option<&TransformFeedback> {
        if name == self.name { Some(&self.bound) } else { self.objects.get(name) }
    }

    /// For the commands that name their object.
    fn existing(&mut self, name: u32) -> Result<&mut TransformFeedback> {
        let found = if name == self.name { Some(&mut self.bound) } else { self.objects.get_mut(name) };
        found.ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not a transform feedback object"))
    }
}

fn buffer_index(index: usize) -> Result<usize> {
    value_if(|index| index < BUFFERS)(index)
}

impl Context {
    /// Changes the bound object's capture, once the vertices that wait have been drawn as it stood.
    fn change_capture<R>(&mut self, change: impl FnOnce(&mut Option<Capture>) -> R) -> R {
        self.flush_vertices();
        self.dirty |= Dirty::EVERY_DRAW;
        let result = change(&mut self.transform_feedback.bound.capture);
        self.renderer.state.set_captured_slots(self.transform_feedback.running().map(|capture| capture.slots.clone()));
        result
    }

    pub(crate) fn begin_transform_feedback(&mut self, kind: PrimitiveKind) -> Result {
        require!(!self.transform_feedback.is_active(), INVALID_OPERATION, "transform feedback is active already");
        let captured = self.captured_slots();
        let (program, buffers) =
            captured.ok_or_else(|| gl_error!(INVALID_OPERATION, "no program captures anything"))?;
        for (index, (captured, range)) in buffers.iter().zip(&self.transform_feedback.bound.ranges).enumerate() {
            require!(
                captured.words.is_empty() || range.buffer.is_some(),
                INVALID_OPERATION,
                "point {index} has no buffer"
            );
        }
        let slots = buffers.iter().flat_map(|buffer| &buffer.words).flatten().copied().collect();
        let capture = Capture { kind, program, buffers, slots, is_paused: false, vertices: [0; _] };
        self.change_capture(|own| *own = Some(capture));
        Ok(())
    }

    pub(crate) fn end_transform_feedback(&mut self) -> Result {
        let capture = self.change_capture(Option::take);
        let capture = capture.ok_or_else(|| gl_error!(INVALID_OPERATION, "transform feedback is not active"))?;
        self.transform_feedback.bound.vertices = Some(capture.vertices);
        Ok(())
    }

    fn set_paused(&mut self, is_paused: bool) {
        self.change_capture(|capture| capture.iter_mut().for_each(|capture| capture.is_paused = is_paused));
    }

    pub(crate) fn pause_transform_feedback(&mut self) -> Result {
        require!(self.transform_feedback.is_capturing(), INVALID_OPERATION, "nothing is being captured");
        self.set_paused(true);
        Ok(())
    }

    pub(crate) fn resume_transform_feedback(&mut self) -> Result {
        let paused = self.transform_feedback.bound.capture.as_ref().filter(|capture| capture.is_paused);
        let program = paused.ok_or_else(|| gl_error!(INVALID_OPERATION, "transform feedback is not paused"))?.program;
        let current = self.captured_slots().map(|(program, _)| program);
        require!(current == Some(program), INVALID_OPERATION, "program {program} is not in use");
        self.set_paused(false);
        Ok(())
    }

    pub(crate) fn create_transform_feedbacks(&mut self, count: usize, names: Out<u32>) -> Result {
        self.transform_feedback.objects.create(count, names, |_| Ok(TransformFeedback::default()))
    }

    pub(crate) fn transform_feedback_buffer(
        &mut self,
        name: u32,
        index: usize,
        buffer: u32,
        offset: isize,
        len: Option<isize>,
    ) -> Result {
        let is_active = self.transform_feedback.existing(name)?.capture.is_some();
        require!(!is_active, INVALID_OPERATION, "transform feedback is active");
        let buffer = self.existing_buffer(buffer).map_err(|error| gl_error!(INVALID_VALUE, "{}", error.reason()))?;
        let (index, range) = (buffer_index(index)?, BufferRange::checked(TRANSFORM_FEEDBACK_BUFFER, offset, len)?);
        self.transform_feedback.existing(name).map(|object| object.ranges[index] = BufferRange { buffer, ..range })
    }

    pub(crate) fn get_transform_feedback(&mut self, name: u32, pname: u32) -> Result<Values> {
        let capture = self.transform_feedback.existing(name)?.capture.as_ref();
        match pname {
            TRANSFORM_FEEDBACK_ACTIVE => Ok(capture.is_some().values()),
            TRANSFORM_FEEDBACK_PAUSED => Ok(capture.is_some_and(|capture| capture.is_paused).values()),
            _ => Err(invalid_enum(pname)),
        }
    }

    /// The start and the size of a range are asked for as 64-bit integers, and its buffer is not.
    pub(crate) fn get_transform_feedback_range(
        &mut self,
        name: u32,
        pname: u32,
        index: usize,
        is_wide: bool,
    ) -> Result<Values> {
        let object = self.transform_feedback.existing(name)?;
        let query = BufferRange::query(pname).filter(|&(target, _)| target == TRANSFORM_FEEDBACK_BUFFER);
        let query = query.filter(|_| is_wide != (pname == TRANSFORM_FEEDBACK_BUFFER_BINDING));
        let (_, answer) = query.ok_or_else(|| invalid_enum(pname))?;
        Ok(answer(&object.ranges[buffer_index(index)?]))
    }

    pub(crate) fn gen_transform_feedbacks(&mut self, count: usize, names: Out<u32>) -> Result {
        self.transform_feedback.objects.generate(count, names)
    }

    pub(crate) fn is_transform_feedback(&mut self, name: u32) -> bool {
        name != 0 && self.transform_feedback.objects.exists(name)
    }

    pub(crate) fn bind_transform_feedback(&mut self, target: u32, name: u32) -> Result {
        one_of(&[TRANSFORM_FEEDBACK])(target)?;
        let feedbacks = &mut self.transform_feedback;
        require!(!feedbacks.is_capturing(), INVALID_OPERATION, "transform feedback is active, and not paused");
        require!(name == 0 || feedbacks.objects.is_reserved(name), INVALID_OPERATION, "{name} was never generated");
        feedbacks.bind(name);
        Ok(())
    }

    pub(crate) fn delete_transform_feedbacks(&mut self, names: Vec<u32>) -> Result {
        let feedbacks = &mut self.transform_feedback;
        let is_active = |&name: &u32| name != 0 && feedbacks.named(name).is_some_and(|it| it.capture.is_some());
        require!(!names.iter().any(is_active), INVALID_OPERATION, "an active object cannot be deleted");
        for name in names.into_iter().filter(|&name| name != 0) {
            if name == feedbacks.name {
                feedbacks.bind(0);
            }
            feedbacks.objects.remove(name);
        }
        Ok(())
    }

    pub(crate) fn draw_transform_feedback(&mut self, mode: u32, name: u32, stream: usize, instances: usize) -> Result {
        let _: render::Topology = mode.convert()?;
        value_if(|stream| stream < MAX_STREAMS)(stream)?;
        let object = self.transform_feedback.named(name);
        let object = object.ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is not a transform feedback object"))?;
        let vertices = object.vertices.ok_or_else(|| gl_error!(INVALID_OPERATION, "no capture of {name} has ended"))?;
        match instances {
            1 => self.draw_arrays(mode, 0, vertices[stream] as i32),
            _ => self.draw_arrays_instanced(mode, 0, vertices[stream] as i32, instances as i32, 0),
        }
    }
}
