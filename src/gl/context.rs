//! A GL context, and the objects that it shares with others.

use super::buffer::{BufferObject, Buffers};
use super::call::Call;
use super::debug::Debug;
use super::drawable::Drawable;
use super::features::Features;
use super::feedback::Feedback;
use super::framebuffer::{Framebuffer, Framebuffers, Renderbuffer};
use super::list::{Compiler, List, Nesting};
use super::names::Names;
use super::options::ContextOptions;
use super::pixel::{Imaging, PixelMaps, PixelStore};
use super::prelude::*;
use super::program::{Assembly, Objects, Programs};
use super::query::Queries;
use super::route::Routing;
use super::state::{KnownGetters, SavedAttributes, SavedClientAttributes, State};
use super::texture::{ImageUnits, SamplerObject, TextureObject, Textures};
use super::transform::Matrices;
use super::transform_feedback::TransformFeedbacks;
use super::vertex::{Arrays, EvaluatorMaps, Stream};
use parking_lot::Mutex;
use render::{Fence, Renderer};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

#[derive(Default)]
pub(super) struct Shared {
    pub textures: Mutex<Names<Arc<TextureObject>>>,
    pub samplers: Mutex<Names<Arc<SamplerObject>>>,
    pub lists: Mutex<Names<Arc<List>>>,
    pub buffers: Mutex<Names<Arc<BufferObject>>>,
    pub renderbuffers: Mutex<Names<Arc<Renderbuffer>>>,
    pub framebuffers: Mutex<Names<Arc<Framebuffer>>>,
    pub shaders: Mutex<Objects>,
    pub assemblies: Mutex<Names<Arc<Assembly>>>,
    pub syncs: Mutex<Names<Fence>>,
    /// How many contexts have ever joined.
    members: AtomicU64,
}

impl Shared {
    /// Whether no second context has ever shared these objects.
    #[inline]
    pub fn is_private(&self) -> bool {
        self.members.load(Relaxed) < 2
    }
}

/// The objects that contexts share. Clone it to share them; the default shares with no one.
#[derive(Clone, Default)]
pub struct ShareGroup(pub(super) Arc<Shared>);

#[derive(Default)]
pub struct Context {
    pub options: ContextOptions,
    /// It is set while a tool counts frames.
    pub on_read_back: Option<super::framebuffer::ReadBackHook>,
    pub(super) shared: Arc<Shared>,
    error: u32,
    /// Its state lags behind ours by what `dirty` names. The vertices that wait in `stream` are drawn under its state,
    /// so a handler changes ours freely, and reaches the renderer through [`Context::renderer`].
    pub(super) renderer: Renderer,
    pub(super) dirty: Dirty,
    pub(super) state: State,
    pub(super) known_getters: KnownGetters,
    pub(super) stream: Stream,
    pub(super) compiler: Option<Box<Compiler>>,
    pub(super) list_nesting: Nesting,
    pub(super) matrices: Matrices,
    pub(super) textures: Textures,
    pub(super) programs: Programs,
    pub(super) arrays: Arrays,
    pub(super) buffers: Buffers,
    pub(super) transform_feedback: TransformFeedbacks,
    pub(super) store: PixelStore,
    pub(super) maps: PixelMaps,
    pub(super) imaging: Imaging,
    pub(super) evaluator_maps: EvaluatorMaps,
    pub(super) framebuffers: Framebuffers,
    pub(super) feedback: Feedback,
    pub(super) routing: Routing,
    /// Whether blending, as the renderer has it, takes a second source or an advanced equation.
    pub(super) needs_one_draw_buffer: bool,
    pub(super) image_units: ImageUnits,
    pub(super) queries: Queries,
    pub(super) debug: Debug,
    pub(super) call: Call,
    pub(super) attribute_stack: Vec<SavedAttributes>,
    pub(super) client_attribute_stack: Vec<SavedClientAttributes>,
}

impl Context {
    pub fn new(options: ContextOptions, shared: ShareGroup) -> Box<Self> {
        let debug = Debug::new(options.debug);
        shared.0.members.fetch_add(1, Relaxed);
        let make = || Box::new(Self { options, shared: shared.0, debug, dirty: Dirty::all(), ..Self::default() });
        // A context is large, and is put together on the stack before it is moved into its box.
        let mut context = tilegl_host::on_own_stack(16 * size_of::<Self>(), make);
        // OpenGL ES has no switch for it: an sRGB buffer is always encoded.
        context.state.color.srgb = !options.features.has_enum(FRAMEBUFFER_SRGB);
        context
    }

    #[inline]
    pub fn features(&self) -> &'static Features {
        self.options.features
    }

    /// Refuses a command, given by its number in the API table, that this context's API lacks.
    #[inline]
    pub(crate) fn require_command(&self, number: usize) -> Result {
        if self.features().has_command(number) { Ok(()) } else { Err(self.lacks_command()) }
    }

    #[cold]
    pub(crate) fn lacks_command(&self) -> GlError {
        gl_error!(INVALID_OPERATION, "{} and its extensions do not have this function", self.features().version)
    }

    pub fn share_group(&self) -> ShareGroup {
        ShareGroup(self.shared.clone())
    }

    /// Flushes, and from now on draws to `draw` and reads from `read`.
    pub fn bind(&mut self, draw: Option<Arc<dyn Drawable>>, read: Option<Arc<dyn Drawable>>) {
        self.flush();
        self.bind_drawables([draw, read]);
        // Other contexts may have changed shared objects meanwhile.
        self.textures_changed();
        self.dirty |= Dirty::PROGRAMS;
    }

    /// The renderer, after it was given every finished primitive.
    #[inline]
    pub fn renderer(&mut self) -> &mut Renderer {
        self.flush_vertices();
        &mut self.renderer
    }

    pub fn flush(&mut self) {
        self.show_front();
        self.renderer().flush();
    }

    pub fn finish(&mut self) {
        self.show_front();
        self.renderer().finish();
        if let Some(drawable) = self.drawable() {
            drawable.wait_until_shown();
        }
    }

    #[inline]
    pub(crate) fn mark_if(&mut self, changed: bool, dirty: Dirty) {
        if changed {
            self.dirty |= dirty;
        }
    }

    #[cold]
    pub(crate) fn record_error(&mut self, command: CommandName, error: GlError) {
        if self.error == NO_ERROR && (!self.options.hides_errors || error.code == OUT_OF_MEMORY) {
            self.error = error.code;
        }
        self.debug.report(command, &self.call, &error);
    }

    /// No context is ever reset.
    pub(crate) fn get_graphics_reset_status(&mut self) -> u32 {
        NO_ERROR
    }

    pub(crate) fn get_error(&mut self) -> u32 {
        match std::mem::take(&mut self.error) {
            NO_ERROR if self.renderer.take_out_of_memory() => OUT_OF_MEMORY,
            error => error,
        }
    }
}
