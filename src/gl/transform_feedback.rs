//! Transform feedback (OpenGL 3.3, section 2.16), with the objects of `GL_ARB_transform_feedback2`.
//!
//! A draw is captured inside its call, so the buffers and the counts are always up to date.

use super::buffer::BufferRange;
use super::names::Names;
use super::prelude::*;
use super::program::CapturedSlots;
use render::{Draw, PrimitiveKind, Renderer, Run};

pub const BUFFERS: usize = 4;

gl_enum!(PrimitiveKind: Point = POINTS, Line = LINES, Triangle = TRIANGLES);

/// What holds from `glBeginTransformFeedback` to `glEndTransformFeedback`.
struct Capture {
    kind: PrimitiveKind,
    program: u32,
    slots: CapturedSlots,
    is_paused: bool,
    /// The vertices that were written so far.
    vertices: usize,
}

#[derive(Default)]
pub struct TransformFeedback {
    pub ranges: [BufferRange; BUFFERS],
    capture: Option<Capture>,
    /// The vertices of the last capture that has ended.
    vertices: Option<usize>,
}

#[derive(Default)]
pub struct TransformFeedbacks {
    pub bound: TransformFeedback,
    name: u32,
    /// The objects that are not bound, and a placeholder for the one that is.
    pub objects: Names<TransformFeedback>,
    /// The primitives that all objects have ever written.
    pub written: u64,
}

impl Capture {
    fn vertices_per_primitive(&self) -> usize {
        self.kind as usize + 1
    }

    /// How many more primitives all the buffers have room for.
    fn room(&self, ranges: &[BufferRange]) -> usize {
        let vertices = |(slots, range): (&Vec<usize>, &BufferRange)| range.size().checked_div(4 * slots.len());
        let fitting = self.slots.iter().zip(ranges).filter_map(vertices).min().unwrap_or(0);
        fitting.saturating_sub(self.vertices) / self.vertices_per_primitive()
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
        require!(primitives <= capture.room(&self.bound.ranges), INVALID_OPERATION, "a feedback buffer is too small");
        Ok(())
    }

    /// Writes as many of a draw's primitives as fit, and tells how many it has.
    pub fn capture(&mut self, renderer: &mut Renderer, draw: &Draw) -> Result<u64> {
        let TransformFeedback { ranges, capture: Some(capture), .. } = &mut self.bound else { return Ok(0) };
        let (room, all_slots) = (capture.room(ranges), capture.slots.concat());
        let (mut staged, mut count, mut outcome) = (<[Vec<u32>; BUFFERS]>::default(), 0, Ok(()));
        renderer.feed_back(draw, &all_slots, &mut |mut words| {
            count += 1;
            while count <= room && !words.is_empty() && outcome.is_ok() {
                for (staged, slots) in staged.iter_mut().zip(capture.slots.iter()) {
                    let own;
                    (own, words) = words.split_at(slots.len());
                    outcome =
                        outcome.clone().and(staged.try_reserve(own.len())).map(|()| staged.extend_from_slice(own));
                }
            }
        })?;
        outcome?;
        for ((words, slots), range) in staged.iter().zip(capture.slots.iter()).zip(ranges) {
            if let Some(buffer) = range.buffer.as_ref().filter(|_| !words.is_empty()) {
                let offset = range.offset + 4 * slots.len() * capture.vertices;
                buffer.unmapped()?.write_within(renderer, offset, bytemuck::cast_slice(words))?;
            }
        }
        capture.vertices += count.min(room) * capture.vertices_per_primitive();
        self.written += count.min(room) as u64;
        Ok(count as u64)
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
}

impl Context {
    /// The bound object's capture, once the vertices that wait have been drawn as it stood.
    fn capture_to_change(&mut self) -> &mut Option<Capture> {
        self.flush_vertices();
        self.dirty |= Dirty::EVERY_DRAW;
        &mut self.transform_feedback.bound.capture
    }

    pub(crate) fn begin_transform_feedback(&mut self, kind: PrimitiveKind) -> Result {
        require!(!self.transform_feedback.is_active(), INVALID_OPERATION, "transform feedback is active already");
        let captured = self.captured_slots();
        let (program, slots) = captured.ok_or_else(|| gl_error!(INVALID_OPERATION, "no program captures anything"))?;
        let has_buffers = self.transform_feedback.bound.ranges.iter().take(slots.len()).all(|it| it.buffer.is_some());
        require!(has_buffers, INVALID_OPERATION, "the program needs {} feedback buffers", slots.len());
        *self.capture_to_change() = Some(Capture { kind, program, slots, is_paused: false, vertices: 0 });
        Ok(())
    }

    pub(crate) fn end_transform_feedback(&mut self) -> Result {
        let capture = self.capture_to_change().take();
        let capture = capture.ok_or_else(|| gl_error!(INVALID_OPERATION, "transform feedback is not active"))?;
        self.transform_feedback.bound.vertices = Some(capture.vertices);
        Ok(())
    }

    pub(crate) fn pause_transform_feedback(&mut self) -> Result {
        let running = self.capture_to_change().as_mut().filter(|capture| !capture.is_paused);
        running.map(|it| it.is_paused = true).ok_or_else(|| gl_error!(INVALID_OPERATION, "nothing is being captured"))
    }

    pub(crate) fn resume_transform_feedback(&mut self) -> Result {
        let current = self.captured_slots().map(|(program, _)| program);
        let paused = self.capture_to_change().as_mut().filter(|capture| capture.is_paused);
        let paused = paused.ok_or_else(|| gl_error!(INVALID_OPERATION, "transform feedback is not paused"))?;
        require!(current == Some(paused.program), INVALID_OPERATION, "program {} is not in use", paused.program);
        paused.is_paused = false;
        Ok(())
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

    pub(crate) fn draw_transform_feedback(&mut self, mode: u32, name: u32) -> Result {
        let _: render::Topology = mode.convert()?;
        let object = self.transform_feedback.named(name);
        let object = object.ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is not a transform feedback object"))?;
        let vertices = object.vertices.ok_or_else(|| gl_error!(INVALID_OPERATION, "no capture of {name} has ended"))?;
        self.draw_arrays(mode, 0, vertices as i32)
    }
}
