//! What a context draws to and reads from, and the selection of colour buffers (OpenGL 2.1, sections 4.2.1 and 4.3.2).

use super::Framebuffer;
use super::surface::{Point, Surface};
use crate::gl::Feature;
use crate::gl::drawable::{Drawable, Plane, Visual};
use crate::gl::lighting::Clamp;
use crate::gl::prelude::*;
use crate::gl::texture::Encoding;
use render::{COLOR_TARGETS, ColorTarget, Target};
use tilegl_format::{Number, Storage};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Draw,
    Read,
}

/// The colour buffers that a framebuffer has selected. While it is bound, the context's state has the say.
#[derive(Clone, Copy, Default)]
pub struct Selection {
    pub draw: [u32; COLOR_TARGETS],
    pub read: u32,
}

impl Selection {
    pub fn only(buffer: u32) -> Self {
        Self { draw: std::array::from_fn(|index| if index == 0 { buffer } else { NONE }), read: buffer }
    }
}

/// Pairs are indexed by [`Role`].
#[derive(Default)]
pub struct Framebuffers {
    pub(super) drawables: [Option<Arc<dyn Drawable>>; 2],
    pub(super) objects: [Option<Arc<Framebuffer>>; 2],
    pub(super) renderbuffer: Option<Arc<super::Renderbuffer>>,
    window_selection: Selection,
    /// The visual of the last drawable that was drawn to.
    visual: Option<Visual>,
    /// The rest describes the target that the renderer was last given.
    generation: u64,
    /// Whether it is complete, and has all its buffers.
    is_ready: bool,
    is_float: bool,
    is_indexed: bool,
    /// What a draw to it adds to `drawn`.
    target: Drawn,
    pub(super) drawn: Drawn,
}

bitflags::bitflags! {
    /// What a context has drawn to.
    #[derive(Clone, Copy, Default)]
    pub(super) struct Drawn: u8 {
        /// The front buffer, since it was last shown.
        const NEW_FRONT = 1;
        /// A framebuffer object, since one was last read back as a frame.
        const NEW_OBJECT = 2;
        const DRAWABLE = 4;
        const OBJECT = 8;
    }
}

impl Drawn {
    /// Removes flags, and tells whether they were there.
    pub fn take(&mut self, flags: Drawn) -> bool {
        std::mem::replace(self, self.difference(flags)).contains(flags)
    }
}

impl Framebuffers {
    #[inline]
    pub fn drawable_changed(&self) -> bool {
        self.drawables[Role::Draw as usize].as_ref().is_some_and(|drawable| drawable.generation() != self.generation)
    }

    #[inline]
    pub fn start_drawing(&mut self) -> Result {
        if !self.is_ready {
            return Err(self.refuse_drawing());
        }
        self.drawn |= self.target;
        Ok(())
    }

    #[cold]
    fn refuse_drawing(&mut self) -> GlError {
        if self.window(Role::Draw).is_none() {
            return gl_error!(INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is incomplete");
        }
        // The next draw asks for the buffers again.
        self.generation = u64::MAX;
        gl_error!(OUT_OF_MEMORY, "there is no memory for buffers of the drawable's size")
    }

    pub fn is_indexed(&self) -> bool {
        self.is_indexed
    }

    pub fn clamps(&self, clamp: Clamp) -> bool {
        clamp.applies(self.is_float)
    }

    /// The drawable that plays a role, unless an object does.
    pub(super) fn window(&self, role: Role) -> Option<&Arc<dyn Drawable>> {
        self.drawables[role as usize].as_ref().filter(|_| self.objects[role as usize].is_none())
    }

    pub(super) fn visual(&self, role: Role) -> Visual {
        self.window(role).map(|drawable| drawable.visual()).unwrap_or_default()
    }
}

impl Context {
    /// Checks the name of a colour buffer against the framebuffer that plays a role.
    fn check_buffer(&self, role: Role, buffer: u32) -> Result {
        let is_of_window = if self.features().is_es() { buffer == BACK } else { matches!(buffer, FRONT_LEFT..=AUX3) };
        let known = is_of_window || matches!(buffer, NONE | COLOR_ATTACHMENT0..=COLOR_ATTACHMENT31);
        require!(known, INVALID_ENUM, "{} is not a colour buffer", Named(buffer));
        let exists = |point| match (point, &self.framebuffers.objects[role as usize]) {
            (Point::Color(_), object) => object.is_some(),
            (_, Some(_)) => false,
            (Point::Window(Plane::Back), _) => self.framebuffers.visual(role).double_buffered,
            _ => true,
        };
        let is_there = buffer == NONE || self.first_point(role, buffer).is_some_and(exists);
        require!(is_there, INVALID_OPERATION, "there is no {}", Named(buffer));
        Ok(())
    }

    pub(in crate::gl) fn drawable(&self) -> Option<&Arc<dyn Drawable>> {
        self.framebuffers.drawables[Role::Draw as usize].as_ref()
    }

    pub(in crate::gl) fn bind_drawables(&mut self, drawables: [Option<Arc<dyn Drawable>>; 2]) {
        self.framebuffers.drawables = drawables;
        self.dirty |= Dirty::FRAMEBUFFER;
        self.renderer().state.set_target(Target::default());
        let Some(drawable) = self.drawable().cloned() else { return };
        let (visual, [width, height]) = (drawable.visual(), drawable.size());
        let previous = self.framebuffers.visual.replace(visual);
        if previous.is_none() {
            update!(self.viewport.rect = [0, 0, width as i32, height as i32]);
            update!(self.scissor.rect = self.state.viewport.rect);
        }
        if previous.is_none_or(|previous| previous.double_buffered != visual.double_buffered) {
            self.framebuffers.window_selection =
                Selection::only(if visual.double_buffered || self.features().is_es() { BACK } else { FRONT });
            for role in [Role::Draw, Role::Read] {
                if self.framebuffers.objects[role as usize].is_none() {
                    self.load_selection(role);
                }
            }
        }
    }

    fn with_selection(&mut self, role: Role, visit: impl FnOnce(&mut Selection, &mut crate::gl::state::State)) {
        match &self.framebuffers.objects[role as usize] {
            Some(object) => visit(&mut object.lock().selection, &mut self.state),
            None => visit(&mut self.framebuffers.window_selection, &mut self.state),
        }
    }

    fn load_selection(&mut self, role: Role) {
        self.with_selection(role, |selection, state| match role {
            Role::Draw => state.color.draw_buffers = selection.draw,
            Role::Read => state.pixel.read_buffer = selection.read,
        });
    }

    /// Gives the bound framebuffer the selection that the context's state has.
    fn save_selection(&mut self, role: Role) {
        self.with_selection(role, |selection, state| match role {
            Role::Draw => selection.draw = state.color.draw_buffers,
            Role::Read => selection.read = state.pixel.read_buffer,
        });
    }

    pub(super) fn bind_object(&mut self, role: Role, object: Option<Arc<Framebuffer>>) {
        self.save_selection(role);
        self.framebuffers.objects[role as usize] = object;
        self.load_selection(role);
        self.mark_if(role == Role::Draw, Dirty::FRAMEBUFFER);
    }

    /// To be called when an image that may be attached to a framebuffer object has changed.
    pub(in crate::gl) fn attachments_changed(&mut self) {
        self.mark_if(self.framebuffers.objects[Role::Draw as usize].is_some(), Dirty::FRAMEBUFFER);
    }

    pub(in crate::gl) fn check_drawable_size(&mut self) {
        if let Some(drawable) = self.framebuffers.window(Role::Draw).cloned() {
            drawable.check_size(self.renderer());
        }
    }

    pub(in crate::gl) fn show_front(&mut self) {
        if let (true, Some(drawable)) = (self.framebuffers.drawn.take(Drawn::NEW_FRONT), self.drawable().cloned()) {
            drawable.show_front(self.renderer());
        }
    }

    pub(crate) fn draw_buffer(&mut self, framebuffer: ObjectRef, buffer: u32) -> Result {
        self.with_framebuffer(framebuffer, Role::Draw, |gl, role| {
            gl.check_buffer(role, buffer).map(|()| gl.select_draw_buffers(Selection::only(buffer).draw))
        })
    }

    pub(crate) fn draw_buffers(&mut self, framebuffer: ObjectRef, buffers: Vec<u32>) -> Result {
        self.with_framebuffer(framebuffer, Role::Draw, |gl, _| gl.set_draw_buffers(buffers))
    }

    fn set_draw_buffers(&mut self, mut buffers: Vec<u32>) -> Result {
        require!(buffers.len() <= COLOR_TARGETS, INVALID_VALUE, "there are {COLOR_TARGETS} draw buffers");
        // Since OpenGL 4.5 a drawable takes `GL_BACK` too, alone, for its back buffer or else its only one.
        if buffers.contains(&BACK) && self.features().has(Feature::VERSION_4_5) {
            let is_alone = buffers.len() == 1 && self.framebuffers.objects[Role::Draw as usize].is_none();
            require!(is_alone, INVALID_OPERATION, "GL_BACK must be the only draw buffer of a drawable");
            if self.framebuffers.visual(Role::Draw).double_buffered {
                return self.draw_buffer(Bound(DRAW_FRAMEBUFFER), BACK);
            }
            buffers[0] = FRONT_LEFT;
        }
        if self.features().is_es() {
            buffers.iter().try_for_each(|&buffer| self.check_buffer(Role::Draw, buffer))?;
            let is_in_order = match self.framebuffers.objects[Role::Draw as usize] {
                Some(_) => {
                    buffers.iter().zip(COLOR_ATTACHMENT0..).all(|(&buffer, own)| buffer == NONE || buffer == own)
                }
                None => buffers.len() == 1,
            };
            require!(is_in_order, INVALID_OPERATION, "a draw buffer can name only the attachment of its own number");
        }
        for (index, &buffer) in buffers.iter().enumerate().filter(|_| !self.features().is_es()) {
            require!(
                !matches!(buffer, FRONT..=FRONT_AND_BACK),
                INVALID_ENUM,
                "{} names several buffers",
                Named(buffer)
            );
            require!(
                buffer == NONE || !buffers[..index].contains(&buffer),
                INVALID_OPERATION,
                "a buffer is named twice"
            );
            self.check_buffer(Role::Draw, buffer)?;
        }
        self.select_draw_buffers(std::array::from_fn(|index| buffers.get(index).copied().unwrap_or(NONE)));
        Ok(())
    }

    fn select_draw_buffers(&mut self, buffers: [u32; COLOR_TARGETS]) {
        let changed = assign(&mut self.state.color.draw_buffers, buffers);
        self.mark_if(changed, Dirty::FRAMEBUFFER);
    }

    pub(crate) fn read_buffer(&mut self, framebuffer: ObjectRef, buffer: u32) -> Result {
        self.with_framebuffer(framebuffer, Role::Read, |gl, role| {
            gl.check_buffer(role, buffer).map(|()| gl.state.pixel.read_buffer = buffer)
        })
    }

    /// Replaces a saved selection by the present one where it was made for another kind of framebuffer.
    pub(in crate::gl) fn keep_valid_buffers(&self, draw: &mut [u32; COLOR_TARGETS], read: &mut u32) {
        if draw.iter().any(|&buffer| self.check_buffer(Role::Draw, buffer).is_err()) {
            *draw = self.state.color.draw_buffers;
        }
        if self.check_buffer(Role::Read, *read).is_err() {
            *read = self.state.pixel.read_buffer;
        }
    }

    /// Whether colours are clamped under `clamp`, given the framebuffer that is bound now.
    pub(in crate::gl) fn clamps(&mut self, clamp: Clamp) -> bool {
        if self.dirty.contains(Dirty::FRAMEBUFFER) {
            self.send_state();
        }
        self.framebuffers.clamps(clamp)
    }

    /// One layer of the draw framebuffer, whose colour buffers are at `points`.
    fn target_of(
        &mut self,
        points: [Option<Point>; COLOR_TARGETS],
        find: impl Fn(&mut Self, Point) -> Option<Surface>,
    ) -> Target {
        let colors = points.map(|point| {
            let surface = find(self, point?)?;
            let (components, srgb) =
                (surface.format.base, self.state.color.srgb && surface.format.encoding == Encoding::Srgb);
            Some(ColorTarget { attachment: surface.attachment(), components, srgb })
        });
        let [depth, stencil] = [Point::Depth, Point::Stencil].map(|point| Some(find(self, point)?.attachment()));
        let bare = self.framebuffers.objects[Role::Draw as usize].as_ref().and_then(|object| object.bare());
        Target { colors, depth, stencil, bare, ..Target::default() }
    }

    /// The layers of the draw framebuffer after the first, if it has any.
    fn further_layers(&mut self, points: [Option<Point>; COLOR_TARGETS]) -> Option<Arc<[Target]>> {
        let object = self.framebuffers.objects[Role::Draw as usize].as_ref()?;
        let (layers, object) = (Some(object.layers()).filter(|&layers| layers > 1)?, object.clone());
        Some((1..layers).map(|layer| self.target_of(points, |_, point| object.layer(point, layer))).collect())
    }

    pub(in crate::gl) fn send_framebuffer(&mut self) {
        self.flush_vertices();
        let generation = self.drawable().map_or(0, |drawable| drawable.generation());
        let is_complete = self.status(Role::Draw) == FRAMEBUFFER_COMPLETE;
        let (visual, points) = (self.framebuffers.visual(Role::Draw), self.draw_points());
        let mut target = Target::default();
        if is_complete {
            target = self.target_of(points, |gl, point| gl.surface(Role::Draw, point));
            target.further_layers = self.further_layers(points);
        }
        // Colours are clamped to [0, 1] only for normalised buffers, and for signed ones only where that is state.
        let is_clamped = |format: Storage| match format.number() {
            Number::Snorm => self.features().has_fixed_function(),
            number => number == Number::Unorm,
        };
        let is_float = !target.colors.iter().flatten().all(|color| is_clamped(color.attachment.image.format()));
        let found = target.colors.iter().flatten().count() + target.depth.iter().chain(&target.stencil).count();
        let wanted = points.into_iter().flatten().chain([Point::Depth, Point::Stencil]);
        let is_ready =
            is_complete && found == wanted.filter(|&point| self.surface_format(Role::Draw, point).is_some()).count();
        self.renderer.state.set_target(Target { indexed: visual.indexed, ..target });
        let flushed = self.drawable().map_or(Plane::Front, |drawable| drawable.flushed_plane());
        let framebuffers = &mut self.framebuffers;
        (framebuffers.generation, framebuffers.is_ready) = (generation, is_ready);
        framebuffers.target = match framebuffers.objects[Role::Draw as usize] {
            Some(_) => Drawn::OBJECT | Drawn::NEW_OBJECT,
            None if points.contains(&Some(Point::Window(flushed))) => Drawn::DRAWABLE | Drawn::NEW_FRONT,
            None => Drawn::DRAWABLE,
        };
        self.feedback.is_indexed = visual.indexed;
        let changed =
            assign(&mut framebuffers.is_float, is_float) | assign(&mut framebuffers.is_indexed, visual.indexed);
        self.mark_if(changed, Dirty::CLAMPED);
    }
}
