//! Where a draw goes: to transform feedback, and then to the framebuffer, to selection or
//! feedback, or nowhere. Conditional rendering (OpenGL 3.3, section 2.15) and rasterizer discard (3.1) decide that.

use super::feedback::Feedback;
use super::prelude::*;
use super::transform_feedback::TransformFeedbacks;
use render::{Draw, Renderer};

#[derive(Default)]
pub struct Routing {
    /// `GL_RASTERIZER_DISCARD`
    pub discards: bool,
    /// During conditional rendering: whether commands are carried out.
    condition: Option<bool>,
}

/// The parts of a context that a draw may go to. They are borrowed apart from those that the draw borrows.
pub struct Route<'a> {
    pub routing: &'a Routing,
    pub transform_feedback: &'a mut TransformFeedbacks,
    pub feedback: &'a mut Feedback,
    pub renderer: &'a mut Renderer,
}

macro_rules! route {
    ($gl:expr) => {
        $crate::gl::route::Route {
            routing: &$gl.routing,
            transform_feedback: &mut $gl.transform_feedback,
            feedback: &mut $gl.feedback,
            renderer: &mut $gl.renderer,
        }
    };
}
pub(super) use route;

impl Route<'_> {
    #[inline]
    pub fn submit(self, draw: &Draw) -> Result {
        let Route { routing, transform_feedback, feedback, renderer } = self;
        if routing.condition == Some(false) {
            return Ok(());
        }
        let is_drawn = !routing.discards && feedback.prepare(renderer);
        renderer.state.set_discards(!is_drawn);
        if transform_feedback.is_capturing() {
            transform_feedback.capture(renderer, draw)?
        } else {
            renderer.draw(draw)?
        }
        if is_drawn || routing.discards { Ok(()) } else { feedback.report(renderer, draw) }
    }
}

impl Context {
    /// False while conditional rendering drops commands.
    pub(super) fn passes_condition(&self) -> bool {
        self.routing.condition != Some(false)
    }

    /// False while the context selects, feeds back, discards primitives, or drops commands on a condition.
    pub fn is_rendering(&self) -> bool {
        self.feedback.is_off() && !self.routing.discards && self.passes_condition()
    }

    pub(super) fn set_rasterizer_discard(&mut self, discards: bool) {
        self.flush_vertices();
        self.routing.discards = discards;
    }

    /// Every mode waits for the query, so that the picture does not depend on how far the workers have got.
    pub(crate) fn begin_conditional_render(&mut self, query: u32, mode: u32) -> Result {
        require!(self.routing.condition.is_none(), INVALID_OPERATION, "conditional rendering is on already");
        let is_inverted = enum_index(mode, QUERY_WAIT, 8)? >= 4;
        self.flush_vertices();
        self.routing.condition = Some(self.condition_of(query)? != is_inverted);
        Ok(())
    }

    pub(crate) fn end_conditional_render(&mut self) -> Result {
        self.flush_vertices();
        require!(self.routing.condition.take().is_some(), INVALID_OPERATION, "conditional rendering is off");
        Ok(())
    }
}
