//! Contexts, and which one each thread has current, whether through GLX, EGL or OSMesa.
#![allow(unsafe_code)]

use std::any::Any;
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::{AtomicI32, Ordering, fence};
use std::sync::{Arc, Once};

use tilegl_render::{Options, Renderer, Rounding};

use super::Surface;
use super::thread_id::ThreadId;
use crate::gl::drawable::Drawable;
use crate::gl::{self, ContextOptions, ShareGroup, Version};
use crate::{api, notes, observe, settings};

const NO_THREAD: i32 = 0;

/// The error for a context that is current in another thread.
pub struct Busy;

pub struct Context {
    /// An owned box. Only the thread in `owner` may dereference it.
    gl: NonNull<gl::Context>,
    /// A raw [`ThreadId`], or [`NO_THREAD`].
    owner: AtomicI32,
    pub share_group: ShareGroup,
    pub options: ContextOptions,
}

// SAFETY: `owner` gives the GL context to one thread at a time.
unsafe impl Send for Context {}
// SAFETY: as for `Send`.
unsafe impl Sync for Context {}

impl Context {
    pub fn new(options: ContextOptions, share_with: Option<&Context>) -> Arc<Self> {
        static FIRST: Once = Once::new();
        FIRST.call_once(|| {
            configure_renderer();
            tilegl_host::reserve::refill();
            observe::start();
        });
        let share_group = share_with.map(|other| other.share_group.clone()).unwrap_or_default();
        let mut gl = gl::Context::new(options, share_group.clone());
        gl.on_read_back =
            observe::counts_frames().then_some(|image, renderer| observe::end_frame(image, false, renderer));
        let gl = NonNull::from(Box::leak(gl));
        Arc::new(Self { gl, owner: AtomicI32::new(NO_THREAD), share_group, options })
    }

    fn is_current_here(&self) -> bool {
        api::current::get() == self.gl.as_ptr() && !was_taken_over()
    }

    /// Takes the context for this thread, unless a running thread has it.
    fn claim(&self) -> Result<(), Busy> {
        let this_thread = ThreadId::current().to_raw();
        let take = |owner| (!ThreadId::from_raw(owner).is_some_and(ThreadId::is_alive)).then_some(this_thread);
        self.owner.fetch_update(Ordering::Acquire, Ordering::Relaxed, take).map_err(|_| Busy)?;
        // An owner that has ended released nothing through `owner`. This orders our use of the context after the read
        // by which the kernel found that thread gone, and so after the thread's last writes.
        fence(Ordering::Acquire);
        Ok(())
    }

    /// Lets the next [`Context::make_current`] succeed even if another thread has not released the context.
    ///
    /// OSMesa allows that, and leaves it to the program to call GL from one thread at a time. The other thread keeps
    /// the context alive until it releases it, and releasing it there no longer touches it.
    pub fn allow_take_over(&self) {
        if !self.is_current_here() {
            self.owner.swap(NO_THREAD, Ordering::AcqRel);
        }
    }

    /// Runs `work` on the GL context, which must be current here or nowhere. `work` must not borrow it again.
    pub fn borrow<R>(&self, work: impl FnOnce(&mut gl::Context) -> R) -> Result<R, Busy> {
        let is_borrowed = !self.is_current_here();
        if is_borrowed {
            self.claim()?;
        }
        // SAFETY: this thread is the owner.
        let result = work(unsafe { &mut *self.gl.as_ptr() });
        if is_borrowed {
            self.owner.store(NO_THREAD, Ordering::Release);
        }
        Ok(result)
    }

    /// Makes this the thread's context. `binding` is the calling API's record of what is current, which
    /// [`current`] returns.
    pub fn make_current(
        self: &Arc<Self>,
        surfaces: Option<(&Arc<Surface>, &Arc<Surface>)>,
        binding: impl Any,
    ) -> Result<(), Busy> {
        if !self.is_current_here() {
            let is_stale_here = api::current::get() == self.gl.as_ptr();
            if is_stale_here {
                release();
            }
            self.claim()?;
            release();
        }
        // SAFETY: this thread is the owner, and `CURRENT` keeps the context alive until `release` unsets it.
        unsafe { api::current::set(self.gl.as_ptr()) };
        let owner = self.owner.load(Ordering::Relaxed);
        drop(replace_current(Some(Box::new(Current { context: self.clone(), owner, binding: Box::new(binding) }))));
        let drawable = |surface: &Arc<Surface>| surface.clone() as Arc<dyn Drawable>;
        let (draw, read) = surfaces.map(|(draw, read)| (drawable(draw), drawable(read))).unzip();
        api::current::with(|gl| gl.bind(draw, read));
        Ok(())
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: the pointer came from a box, and a context that is current anywhere is not dropped.
        drop(unsafe { Box::from_raw(self.gl.as_ptr()) });
    }
}

struct Current {
    context: Arc<Context>,
    /// What the context's `owner` was when this thread made it current.
    owner: i32,
    binding: Box<dyn Any>,
}

thread_local! {
    /// It has no destructor, because programs call GL from `atexit`.
    static CURRENT: Cell<ManuallyDrop<Option<Box<Current>>>> = const { Cell::new(ManuallyDrop::new(None)) };
}

fn replace_current(current: Option<Box<Current>>) -> Option<Box<Current>> {
    ManuallyDrop::into_inner(CURRENT.replace(ManuallyDrop::new(current)))
}

fn inspect_current<R>(inspect: impl FnOnce(&Current) -> Option<R>) -> Option<R> {
    let current = replace_current(None);
    let result = current.as_deref().and_then(inspect);
    replace_current(current);
    result
}

/// What was passed to [`Context::make_current`], if the API whose binding is a `T` made the context current.
pub fn current<T: Any + Clone>() -> Option<T> {
    inspect_current(|current| current.binding.downcast_ref().cloned())
}

/// Whether another thread has made this thread's context current since this one did.
fn was_taken_over() -> bool {
    inspect_current(|current| Some(current.context.owner.load(Ordering::Relaxed) != current.owner)).unwrap_or(false)
}

/// Runs `work` on the thread's context, unless there is none or another thread may be using it.
fn with_own_context(work: impl FnOnce(&mut gl::Context)) -> Option<()> {
    if was_taken_over() { None } else { api::current::with(work) }
}

/// Flushes the thread's context, and leaves the thread without one.
pub fn release() {
    with_own_context(|gl| gl.bind(None, None));
    // SAFETY: null is always allowed.
    unsafe { api::current::set(null_mut()) };
    if let Some(current) = replace_current(None) {
        let _ = current.context.owner.compare_exchange(current.owner, NO_THREAD, Ordering::Release, Ordering::Relaxed);
    }
}

/// `glFlush`, if there is a current context.
pub fn flush() {
    with_own_context(gl::Context::flush);
}

/// `glFinish`, if there is a current context.
pub fn finish() {
    with_own_context(gl::Context::finish);
}

/// Whether the frames of the thread's context are those that it reads back from framebuffer objects.
pub fn reads_frames_back() -> bool {
    let mut does = false;
    with_own_context(|gl| does = gl.reads_frames_back());
    does
}

/// Runs `work` with the current context's renderer, or with a temporary one if there is no context.
pub fn with_renderer(work: impl Fn(&mut Renderer)) {
    if with_own_context(|gl| work(gl.renderer())).is_none() {
        configure_renderer();
        work(&mut Renderer::default());
    }
}

/// Gives the renderer the `TILEGL_*` settings. This must come before any other use of the renderer.
pub fn configure_renderer() -> &'static Options {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let (settings, default) = (settings::get(), Options::default());
        tilegl_render::configure(Options {
            backend: settings.backend.unwrap_or(default.backend),
            rounding: if settings.is_exact() { Rounding::Exact } else { Rounding::Fast },
            threads: settings.threads.or(settings::mesa::get().threads).map_or(default.threads, usize::from),
            perf_map: settings.perf_map,
            job_trace: settings.job_trace.as_deref(),
            dump_kernels: settings.dump_kernels,
            verify_kernels: settings.verify_kernels,
            fast_paths: settings.fast_paths,
            stores_in_order: settings.repeatable,
        });
    });
    tilegl_render::options()
}

/// The options of the context that `function` may make for a request. Under `TILEGL_DEBUG` a refusal is reported.
pub fn grant(function: &str, wanted: Version) -> Option<ContextOptions> {
    let options = ContextOptions::granted(wanted);
    if options.is_none() {
        let offers = Version::offered().map(|version| version.to_string()).collect::<Vec<_>>().join(", ");
        notes::note(function, "", format_args!("refused a context for {wanted}: tilegl offers {offers}"));
    }
    options
}
