//! GLX contexts: making, copying and destroying them, and making them current.

use std::ffi::{c_int, c_ulong};
use std::sync::Arc;

use super::config::{CONFIGS, answer};
use super::display::GlxDisplay;
use super::drawable::{self, GlxDrawable};
use super::enums::*;
use super::error::{Error, Request, Result};
use super::{Bool, Dpy};
use crate::gl::{ContextOptions, Version};
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::context::{self as thread, grant};
use crate::window::x11::xlib::{Display, VisualInfo, Xid};
use crate::window::{Config, Context, Handle, Handles};

static CONTEXTS: Handles<GlxContext> = Handles::empty();

pub struct GlxContext {
    context: Arc<Context>,
    config: Arc<Config>,
    display: Display,
}

pub type ContextHandle = Handle<GlxContext>;

/// What is current in a thread.
#[derive(Clone)]
pub struct Binding {
    pub display: Display,
    context: Arc<GlxContext>,
    pub draw: Arc<GlxDrawable>,
    read: Arc<GlxDrawable>,
}

pub fn binding() -> Option<Binding> {
    thread::current()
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
    config: Arc<Config>,
    share: ContextHandle,
    options: ContextOptions,
) -> Result<ContextHandle> {
    let share = (!share.is_null()).then(|| find(share)).transpose()?;
    let context = Context::new(options, share.as_ref().map(|it| &*it.context));
    Ok(CONTEXTS.insert(GlxContext { context, config, display: display.xlib }))
}

/// Checks the attributes of GLX_ARB_create_context, and returns what they ask for.
fn check_attributes(config: &Config, attributes: &[(i32, i32)]) -> Result<ContextOptions> {
    const PROFILES: [i32; 2] = [CONTEXT_CORE_PROFILE_BIT_ARB, CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB];
    const NAMES: [i32; 6] = [
        CONTEXT_MAJOR_VERSION_ARB,
        CONTEXT_MINOR_VERSION_ARB,
        CONTEXT_FLAGS_ARB,
        CONTEXT_PROFILE_MASK_ARB,
        RENDER_TYPE,
        SCREEN,
    ];
    let value = |name, default| value_of(attributes, name).unwrap_or(default);
    let (major, minor) = (value(CONTEXT_MAJOR_VERSION_ARB, 1), value(CONTEXT_MINOR_VERSION_ARB, 0));
    let flags = value(CONTEXT_FLAGS_ARB, 0);
    let has_unknown_flag = flags & !(CONTEXT_DEBUG_BIT_ARB | CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) != 0;
    if has_unknown_flag || attributes.iter().any(|(name, _)| !NAMES.contains(name)) {
        return Err(Error::Value);
    }
    check_render_type(config, value(RENDER_TYPE, render_type(config)))?;
    let profile = value(CONTEXT_PROFILE_MASK_ARB, CONTEXT_CORE_PROFILE_BIT_ARB);
    if !PROFILES.contains(&profile) {
        return Err(Error::GlxProfile);
    }
    let is_forward_compatible = flags & CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
    let wanted = Version::desktop(major, minor, profile == CONTEXT_CORE_PROFILE_BIT_ARB, is_forward_compatible);
    let features = grant("glXCreateContextAttribsARB", wanted.ok_or(Error::Match)?).ok_or(Error::GlxFbConfig)?;
    Ok(ContextOptions { features, debug: flags & CONTEXT_DEBUG_BIT_ARB != 0, ..Default::default() })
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
        if draw == 0 || read == 0 {
            return Err(Error::Match);
        }
        // Drawing that is still to be shown must be handed over before its surface takes another size.
        thread::flush();
        let bind = |id| drawable::for_context(display, id, &context.config);
        let draw = bind(draw)?;
        let read = if read == draw.id { draw.clone() } else { bind(read)? };
        let binding =
            Binding { display: display.xlib, context: context.clone(), draw: draw.clone(), read: read.clone() };
        context.context.make_current(Some((&draw.surface, &read.surface)), binding).map_err(|_| Error::Access)?;
        Ok(1)
    })
}

exports!(
    fn glXCreateContext(dpy: Dpy, info: Option<&VisualInfo>, share: ContextHandle, _direct: Bool) -> ContextHandle {
        Request::CreateContext.run(dpy, |display| {
            create(
                display,
                display.configs.of_visual_info(&display.server, info).ok_or(Error::Value)?,
                share,
                ContextOptions::default(),
            )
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
            create(display, config, share, ContextOptions::default())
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
            let config = CONFIGS.get(config).ok_or(Error::GlxFbConfig)?;
            let options = check_attributes(&config, &attributes.pairs(0))?;
            create(display, config, share, options)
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
            if source.config.screen != target.config.screen {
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
        let config = &context.config;
        let values = [(FBCONFIG_ID, config.id), (RENDER_TYPE, render_type(config)), (SCREEN, config.screen as c_int)];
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
        binding().map_or(0, |binding| binding.draw.id)
    }

    fn glXGetCurrentReadDrawable() -> Xid {
        binding().map_or(0, |binding| binding.read.id)
    }

    fn glXGetCurrentReadDrawableSGI() -> Xid {
        glXGetCurrentReadDrawable()
    }
);
