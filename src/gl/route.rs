//! Where a draw goes: to transform feedback and the count of primitives, and then to the framebuffer, to selection or
//! feedback, or nowhere. Conditional rendering (OpenGL 3.3, section 2.15) and rasterizer discard (3.1) decide that.

use super::feedback::Feedback;
use super::prelude::*;
use super::transform_feedback::TransformFeedbacks;
use render::{Draw, Renderer};

#[derive(Default)]
pub struct Routing {
    /// `GL_RASTERIZER_DISCARD`
    pub discards: bool,
    /// During conditional rendering: whether the query counted any sample.
    condition: Option<bool>,
    /// The count of the active `GL_PRIMITIVES_GENERATED` query.
    pub generated: Option<u64>,
}

/// The parts of a context that a draw may go to. They are borrowed apart from those that the draw borrows.
pub struct Route<'a> {
    pub routing: &'a mut Routing,
    pub transform_feedback: &'a mut TransformFeedbacks,
    pub feedback: &'a mut Feedback,
    pub renderer: &'a mut Renderer,
}

macro_rules! route {
    ($gl:expr) => {
        $crate::gl::route::Route {
            routing: &mut $gl.routing,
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
        if transform_feedback.is_capturing() {
            let count = transform_feedback.capture(renderer, draw)?;
            routing.generated.iter_mut().for_each(|generated| *generated += count);
        } else if let Some(generated) = &mut routing.generated {
            *generated += renderer.count_primitives(draw)?;
        }
        if routing.discards { Ok(()) } else { feedback.submit(renderer, draw) }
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
        one_of(&[QUERY_WAIT, QUERY_NO_WAIT, QUERY_BY_REGION_WAIT, QUERY_BY_REGION_NO_WAIT])(mode)?;
        self.flush_vertices();
        self.routing.condition = Some(self.any_sample_passed(query)?);
        Ok(())
    }

    pub(crate) fn end_conditional_render(&mut self) -> Result {
        self.flush_vertices();
        require!(self.routing.condition.take().is_some(), INVALID_OPERATION, "conditional rendering is off");
        Ok(())
    }
}
