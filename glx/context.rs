//! GLX contexts: making, copying and destroying them, and making them current.

use std::ffi::{c_int, c_ulong};
use std::sync::Arc;

use super::config::{CONFIGS, answer};
use super::display::GlxDisplay;
use super::drawable::{self, GlxDrawable};
use super::enums::*;
use super::error::{Error, Request, Result};
use super::{Bool, Dpy, context_attributes};
use crate::gl::{ContextOptions, Feature};
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::context::{self as thread};
use crate::window::x11::xlib::{Display, VisualInfo, Xid};
use crate::window::{Config, Context, Handle, Handles};

static CONTEXTS: Handles<GlxContext> = Handles::empty();

pub struct GlxContext {
    context: Arc<Context>,
    /// A context without one suits any drawable of its screen.
    config: Option<Arc<Config>>,
    screen: usize,
    display: Display,
}

pub type ContextHandle = Handle<GlxContext>;

/// What is current in a thread.
#[derive(Clone)]
pub struct Binding {
    pub display: Display,
    context: Arc<GlxContext>,
    /// From OpenGL 3.0 on, a context can be current without drawables.
    pub draw: Option<Arc<GlxDrawable>>,
    read: Option<Arc<GlxDrawable>>,
}

pub fn binding() -> Option<Binding> {
    thread::current()
}

pub fn current_drawable() -> Option<Arc<GlxDrawable>> {
    binding()?.draw
}

/// A destroyed context lives on for as long as it is current.
fn find(handle: ContextHandle) -> Result<Arc<GlxContext>> {
    let current = || binding().map(|it| it.context).filter(|it| Handle::of(it).address() == handle.address());
    CONTEXTS.get(handle).or_else(current).ok_or(Error::GlxContext)
}

/// Ends the contexts of a display that is being closed.
pub fn destroy_all(display: Display) {
    if binding().is_some_and(|binding| binding.display == display) {
        thread::release();
    }
    CONTEXTS.remove_all(|context| context.display == display);
}

fn render_type(config: &Config) -> c_int {
    if config.buffers.indexed { COLOR_INDEX_TYPE } else { RGBA_TYPE }
}

fn check_render_type(config: &Config, wanted: c_int) -> Result<()> {
    match wanted {
        _ if wanted == render_type(config) => Ok(()),
        RGBA_TYPE | COLOR_INDEX_TYPE => Err(Error::Match),
        _ => Err(Error::Value),
    }
}

fn create(
    display: &GlxDisplay,
    (config, screen): (Option<Arc<Config>>, usize),
    share: ContextHandle,
    options: ContextOptions,
) -> Result<ContextHandle> {
    let share = (!share.is_null()).then(|| find(share)).transpose()?;
    let share = share.as_ref().map(|it| &*it.context);
    if options.conflicts(share.map(|it| &it.options)) {
        return Err(Error::Match);
    }
    Ok(CONTEXTS.insert(GlxContext { context: Context::new(options, share), config, screen, display: display.xlib }))
}

/// Makes the context that a program gets without attributes.
fn create_classic(display: &GlxDisplay, config: Arc<Config>, share: ContextHandle) -> Result<ContextHandle> {
    let screen = config.screen;
    create(display, (Some(config), screen), share, ContextOptions::default())
}

fn make_current(request: Request, dpy: Dpy, draw: Xid, read: Xid, context: ContextHandle) -> Bool {
    if context.is_null() {
        if draw != 0 || read != 0 {
            return request.fail(dpy, Error::Match);
        }
        if binding().is_some() {
            thread::release();
        }
        return 1;
    }
    request.run(dpy, |display| {
        let context = find(context)?;
        let features = context.context.options.features;
        let may_lack_drawables = features.has_any(&[Feature::VERSION_3_0, Feature::ES_VERSION_2_0]);
        if (draw == 0) != (read == 0) || draw == 0 && !may_lack_drawables {
            return Err(Error::Match);
        }
        // Drawing that is still to be shown must be handed over before its surface takes another size.
        thread::flush();
        let bind = |id| match &context.config {
            _ if id == 0 => Ok(None),
            Some(config) => drawable::for_context(display, id, config).map(Some),
            None => drawable::find(display, id).inspect(|drawable| _ = drawable.surface.update_size()).map(Some),
        };
        let (is_same, draw) = (read == draw, bind(draw)?);
        let read = if is_same { draw.clone() } else { bind(read)? };
        let binding =
            Binding { display: display.xlib, context: context.clone(), draw: draw.clone(), read: read.clone() };
        let surfaces = draw.as_ref().zip(read.as_ref()).map(|(draw, read)| (&draw.surface, &read.surface));
        context.context.make_current(surfaces, binding).map_err(|_| Error::Access)?;
        Ok(1)
    })
}

exports!(
    fn glXCreateContext(dpy: Dpy, info: Option<&VisualInfo>, share: ContextHandle, _direct: Bool) -> ContextHandle {
        Request::CreateContext.run(dpy, |display| {
            create_classic(display, display.configs.of_visual_info(&display.server, info).ok_or(Error::Value)?, share)
        })
    }

    fn glXCreateNewContext(
        dpy: Dpy,
        config: Handle<Config>,
        render_type: c_int,
        share: ContextHandle,
        _direct: Bool,
    ) -> ContextHandle {
        Request::CreateNewContext.run(dpy, |display| {
            let config = CONFIGS.get(config).ok_or(Error::GlxFbConfig)?;
            check_render_type(&config, render_type)?;
            create_classic(display, config, share)
        })
    }

    fn glXCreateContextWithConfigSGIX(
        dpy: Dpy,
        config: Handle<Config>,
        render_type: c_int,
        share: ContextHandle,
        direct: Bool,
    ) -> ContextHandle {
        glXCreateNewContext(dpy, config, render_type, share, direct)
    }

    fn glXCreateContextAttribsARB(
        dpy: Dpy,
        config: Handle<Config>,
        share: ContextHandle,
        _direct: Bool,
        attributes: AttributeList,
    ) -> ContextHandle {
        Request::CreateContextAttribs.run(dpy, |display| {
            let config = (!config.is_null()).then(|| CONFIGS.get(config).ok_or(Error::GlxFbConfig)).transpose()?;
            let attributes = attributes.valid_pairs(0, context_attributes::is_valid).ok_or(Error::Value)?;
            let screen = match (&config, value_of(&attributes, SCREEN)) {
                (Some(config), _) => {
                    check_render_type(config, value_of(&attributes, RENDER_TYPE).unwrap_or(render_type(config)))?;
                    config.screen
                }
                (None, screen) => {
                    screen.and_then(|it| display.configs.on_screen(it).next()).ok_or(Error::Value)?.screen
                }
            };
            create(display, (config, screen), share, context_attributes::options(&attributes)?)
        })
    }

    fn glXDestroyContext(dpy: Dpy, context: ContextHandle) {
        if !context.is_null() && CONTEXTS.remove(context).is_none() && find(context).is_err() {
            Request::DestroyContext.fail(dpy, Error::GlxContext)
        }
    }

    fn glXCopyContext(dpy: Dpy, source: ContextHandle, target: ContextHandle, mask: c_ulong) {
        Request::CopyContext.run(dpy, |_| {
            let (source, target) = (find(source)?, find(target)?);
            if source.screen != target.screen {
                return Err(Error::Match);
            }
            if binding().is_some_and(|binding| Arc::ptr_eq(&binding.context, &target)) {
                return Err(Error::Access);
            }
            if Arc::ptr_eq(&source, &target) {
                return Ok(());
            }
            thread::flush();
            let copied = source.context.borrow(|from| target.context.borrow(|to| to.copy_state(from, mask as u32)));
            copied.flatten().map_err(|_| Error::Access)
        })
    }

    fn glXIsDirect(dpy: Dpy, context: ContextHandle) -> Bool {
        find(context).map_or_else(|error| Request::IsDirect.fail(dpy, error), |_| 1)
    }

    fn glXQueryContext(dpy: Dpy, context: ContextHandle, name: c_int, value: Out<c_int>) -> c_int {
        let Ok(context) = find(context) else {
            Request::QueryContext.fail::<()>(dpy, Error::GlxContext);
            return BAD_CONTEXT;
        };
        let (id, render_type) = context.config.as_ref().map_or((0, RGBA_TYPE), |it| (it.id, render_type(it)));
        let values = [(FBCONFIG_ID, id), (RENDER_TYPE, render_type), (SCREEN, context.screen as c_int)];
        answer(value_of(&values, name), value)
    }

    fn glXMakeCurrent(dpy: Dpy, drawable: Xid, context: ContextHandle) -> Bool {
        make_current(Request::MakeCurrent, dpy, drawable, drawable, context)
    }

    fn glXMakeContextCurrent(dpy: Dpy, draw: Xid, read: Xid, context: ContextHandle) -> Bool {
        make_current(Request::MakeContextCurrent, dpy, draw, read, context)
    }

    fn glXMakeCurrentReadSGI(dpy: Dpy, draw: Xid, read: Xid, context: ContextHandle) -> Bool {
        glXMakeContextCurrent(dpy, draw, read, context)
    }

    fn glXGetCurrentContext() -> ContextHandle {
        binding().map(|binding| Handle::of(&binding.context)).unwrap_or_default()
    }

    fn glXGetCurrentDisplay() -> Dpy {
        binding().map(|binding| binding.display)
    }

    fn glXGetCurrentDisplayEXT() -> Dpy {
        glXGetCurrentDisplay()
    }

    fn glXGetCurrentDrawable() -> Xid {
        current_drawable().map_or(0, |draw| draw.id)
    }

    fn glXGetCurrentReadDrawable() -> Xid {
        binding().and_then(|binding| binding.read).map_or(0, |read| read.id)
    }

    fn glXGetCurrentReadDrawableSGI() -> Xid {
        glXGetCurrentReadDrawable()
    }
);
