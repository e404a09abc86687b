//! EGL contexts, and making them current (EGL 1.5, sections 3.7 and 3.8).

use std::sync::Arc;

use super::display::{self, session};
use super::enums::*;
use super::surface::{self, EglSurface, SurfaceHandle};
use super::thread::{bound_api, check, run};
use super::{Boolean, Dpy, Result, config, require};
use crate::gl::{ContextOptions, Version};
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::context::{self as thread, grant, with_renderer};
use crate::window::thread_id::ThreadId;
use crate::window::{Config, Context, Handle};

pub struct EglContext {
    pub context: Arc<Context>,
    config: Option<Arc<Config>>,
    api: i32,
    /// The major version that was asked for.
    version: i32,
}

pub type ContextHandle = Handle<EglContext>;

/// What is current in a thread.
#[derive(Clone)]
pub struct Binding {
    pub display: Dpy,
    context: Arc<EglContext>,
    pub draw: Option<Arc<EglSurface>>,
    read: Option<Arc<EglSurface>>,
    /// These keep other threads from making the surfaces current.
    _claims: [Option<Arc<ThreadId>>; 2],
}

pub fn binding() -> Option<Binding> {
    thread::current()
}

/// Releases the thread's context, unless another API made it current.
pub fn release() {
    if binding().is_some() {
        thread::release();
    }
}

fn is_valid(is_desktop: bool, name: i32, value: i32) -> bool {
    const DESKTOP_FLAGS: i32 = CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR | CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let is_boolean = matches!(value, FALSE | TRUE);
    match name {
        CONTEXT_MAJOR_VERSION | CONTEXT_MINOR_VERSION => true,
        CONTEXT_FLAGS_KHR => value & !(CONTEXT_OPENGL_DEBUG_BIT_KHR | if is_desktop { DESKTOP_FLAGS } else { 0 }) == 0,
        CONTEXT_OPENGL_DEBUG | CONTEXT_OPENGL_ROBUST_ACCESS | CONTEXT_OPENGL_NO_ERROR_KHR => is_boolean,
        CONTEXT_OPENGL_ROBUST_ACCESS_EXT => is_boolean,
        CONTEXT_OPENGL_FORWARD_COMPATIBLE | CONTEXT_OPENGL_PROFILE_MASK => is_desktop,
        CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT if is_desktop => false,
        CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY | CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT => {
            matches!(value, NO_RESET_NOTIFICATION | LOSE_CONTEXT_ON_RESET)
        }
        CONTEXT_RELEASE_BEHAVIOR_KHR => {
            matches!(value, CONTEXT_RELEASE_BEHAVIOR_NONE_KHR | CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR)
        }
        _ => false,
    }
}

fn options(api: i32, attributes: &[(i32, i32)], shared: Option<&ContextOptions>) -> Result<ContextOptions> {
    const PROFILES: i32 = CONTEXT_OPENGL_CORE_PROFILE_BIT | CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;
    let value = |name, default| value_of(attributes, name).unwrap_or(default);
    let wants = |name, flag| value(name, FALSE) != FALSE || value(CONTEXT_FLAGS_KHR, 0) & flag != 0;
    let (major, minor) = (value(CONTEXT_MAJOR_VERSION, 1), value(CONTEXT_MINOR_VERSION, 0));
    let is_forward_compatible = wants(CONTEXT_OPENGL_FORWARD_COMPATIBLE, CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR);
    let wanted = if api == OPENGL_API {
        let profile = value(CONTEXT_OPENGL_PROFILE_MASK, CONTEXT_OPENGL_CORE_PROFILE_BIT);
        require((major, minor) < (3, 2) || profile & !PROFILES == 0 && profile.count_ones() == 1, BAD_MATCH)?;
        // Of the later versions, only the core profile may stand in for 3.1.
        let is_core = is_forward_compatible || (major, minor) == (3, 1);
        Version::desktop(major, minor, profile == CONTEXT_OPENGL_CORE_PROFILE_BIT, is_core)
    } else {
        Version::embedded(major, minor)
    };
    let granted = grant("eglCreateContext", wanted.ok_or(BAD_MATCH)?).ok_or(BAD_MATCH)?;
    let strategies = [CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT];
    let options = ContextOptions {
        debug: wants(CONTEXT_OPENGL_DEBUG, CONTEXT_OPENGL_DEBUG_BIT_KHR),
        is_forward_compatible: is_forward_compatible || granted.is_forward_compatible,
        is_robust: wants(CONTEXT_OPENGL_ROBUST_ACCESS, CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR)
            || wants(CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 0),
        is_lost_on_reset: strategies.into_iter().any(|name| value(name, 0) == LOSE_CONTEXT_ON_RESET),
        hides_errors: wants(CONTEXT_OPENGL_NO_ERROR_KHR, 0),
        promises_flush_on_release: value_of(attributes, CONTEXT_RELEASE_BEHAVIOR_KHR)
            != Some(CONTEXT_RELEASE_BEHAVIOR_NONE_KHR),
        ..granted
    };
    require(!options.conflicts(shared), BAD_MATCH).map(|()| options)
}

exports!(
    fn eglCreateContext(
        dpy: Dpy,
        config: Handle<Config>,
        share: ContextHandle,
        attributes: AttributeList,
    ) -> ContextHandle {
        run(|| {
            let (session, api) = (session(dpy)?, bound_api());
            let config = (!config.is_null()).then(|| config::find(&session, config)).transpose()?;
            let share = (!share.is_null()).then(|| session.contexts.get(share).ok_or(BAD_CONTEXT)).transpose()?;
            let attributes = attributes.valid_pairs(NONE, |name, value| is_valid(api == OPENGL_API, name, value));
            let (share, attributes) = (share.as_ref().map(|it| &*it.context), attributes.ok_or(BAD_ATTRIBUTE)?);
            let context = Context::new(options(api, &attributes, share.map(|it| &it.options))?, share);
            let version = value_of(&attributes, CONTEXT_MAJOR_VERSION).unwrap_or(1);
            Ok(session.contexts.insert(EglContext { context, config, api, version }))
        })
    }

    fn eglDestroyContext(dpy: Dpy, context: ContextHandle) -> Boolean {
        check(|| session(dpy)?.contexts.remove(context).map(drop).ok_or(BAD_CONTEXT))
    }

    fn eglMakeCurrent(dpy: Dpy, draw: SurfaceHandle, read: SurfaceHandle, context: ContextHandle) -> Boolean {
        check(|| {
            if context.is_null() {
                require(display::exists(dpy), BAD_DISPLAY)?;
                return require(draw.is_null() && read.is_null(), BAD_MATCH).map(|()| release());
            }
            let session = session(dpy)?;
            let context = session.contexts.get(context).ok_or(BAD_CONTEXT)?;
            require(draw.is_null() == read.is_null(), BAD_MATCH)?;
            let find = |handle: SurfaceHandle| (!handle.is_null()).then(|| surface::find(&session, handle)).transpose();
            let (draw, read) = (find(draw)?, find(read)?);
            let claim = |surface: &Option<Arc<EglSurface>>| surface.as_ref().map(|it| it.claim()).transpose();
            let binding = Binding { display: dpy, context, _claims: [claim(&draw)?, claim(&read)?], draw, read };
            let surfaces =
                binding.draw.as_ref().zip(binding.read.as_ref()).map(|(it, read)| (&it.surface, &read.surface));
            thread::flush();
            surfaces.inspect(|(draw, _)| _ = draw.update_size());
            binding.context.context.make_current(surfaces, binding.clone()).map_err(|_| BAD_ACCESS)
        })
    }

    fn eglGetCurrentContext() -> ContextHandle {
        run(|| Ok(binding().map(|binding| Handle::of(&binding.context)).unwrap_or_default()))
    }

    fn eglGetCurrentDisplay() -> Dpy {
        run(|| Ok(binding().map(|binding| binding.display).unwrap_or_default()))
    }

    fn eglGetCurrentSurface(which: i32) -> SurfaceHandle {
        run(|| {
            require(matches!(which, DRAW | READ), BAD_PARAMETER)?;
            let surface = binding().and_then(|binding| if which == DRAW { binding.draw } else { binding.read });
            Ok(surface.as_ref().map(Handle::of).unwrap_or_default())
        })
    }

    fn eglQueryContext(dpy: Dpy, context: ContextHandle, name: i32, value: Out<i32>) -> Boolean {
        check(|| {
            let context = session(dpy)?.contexts.get(context).ok_or(BAD_CONTEXT)?;
            let draw = binding().filter(|it| Arc::ptr_eq(&it.context, &context)).and_then(|binding| binding.draw);
            let values = [
                (CONFIG_ID, context.config.as_ref().map_or(0, |config| config.id)),
                (CONTEXT_CLIENT_TYPE, context.api),
                (CONTEXT_CLIENT_VERSION, context.version),
                (RENDER_BUFFER, draw.map_or(NONE, |surface| surface.render_buffer())),
            ];
            value_of(&values, name).map(|answer| value.set(answer)).ok_or(BAD_ATTRIBUTE)
        })
    }

    fn eglWaitClient() -> Boolean {
        thread::finish();
        check(|| Ok(()))
    }

    fn eglWaitGL() -> Boolean {
        eglWaitClient()
    }

    fn eglWaitNative(engine: i32) -> Boolean {
        check(|| {
            require(engine == CORE_NATIVE_ENGINE, BAD_PARAMETER)?;
            if let Some(draw) = binding().and_then(|binding| binding.draw) {
                thread::flush();
                with_renderer(|renderer| draw.surface.load_output(renderer));
            }
            Ok(())
        })
    }
);
