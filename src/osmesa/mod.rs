//! OSMesa: contexts that draw into the caller's memory, with no window system.

mod buffer;

use std::ffi::{c_int, c_void};
use std::sync::Arc;

use parking_lot::Mutex;
use tilegl_render::MAX_SIZE;

use self::buffer::{CallerBuffer, Layout, RGB_565};
use crate::gl::drawable::{Drawable, Plane, Visual as Buffers};
use crate::gl::enums::{CLAMP_FRAGMENT_COLOR, COLOR_INDEX, RGBA, UNSIGNED_BYTE};
use crate::gl::{Clamp, ContextOptions, Version};
use crate::window::abi::{AttributeList, Out, Text, exports, proc_address, value_of};
use crate::window::context::{self as thread, grant};
use crate::window::{Context, Handle, Handles, Surface};

const ROW_LENGTH: c_int = 0x10;
const Y_UP: c_int = 0x11;
const WIDTH: c_int = 0x20;
const HEIGHT: c_int = 0x21;
const FORMAT: c_int = 0x22;
const TYPE: c_int = 0x23;
const MAX_WIDTH: c_int = 0x24;
const MAX_HEIGHT: c_int = 0x25;
const DEPTH_BITS: c_int = 0x30;
const STENCIL_BITS: c_int = 0x31;
const ACCUM_BITS: c_int = 0x32;
const PROFILE: c_int = 0x33;
const CORE_PROFILE: c_int = 0x34;
const COMPAT_PROFILE: c_int = 0x35;
const CONTEXT_MAJOR_VERSION: c_int = 0x36;
const CONTEXT_MINOR_VERSION: c_int = 0x37;

type Boolean = u8;
type ContextHandle = Handle<OsContext>;

static CONTEXTS: Handles<OsContext> = Handles::empty();

struct OsContext {
    context: Arc<Context>,
    format: u32,
    buffers: Buffers,
    output: Arc<CallerBuffer>,
    surface: Mutex<Option<Arc<Surface>>>,
    /// What `OSMesaGetDepthBuffer` last handed out, bottom row first.
    depth_copy: Mutex<Vec<u32>>,
}

fn current() -> Option<Arc<OsContext>> {
    thread::current()
}

impl OsContext {
    fn make_current(self: &Arc<Self>, layout: Layout) -> Option<()> {
        self.context.allow_take_over();
        let buffers = Buffers { precision: layout.precision(), ..self.buffers };
        let kept =
            self.surface.lock().clone().filter(|surface| (surface.size(), surface.visual()) == (layout.size, buffers));
        let surface = kept.unwrap_or_else(|| Surface::new(buffers, layout.size, Some(self.output.clone())));
        // Making a context current flushes it. A caller that gives it a new buffer may have freed the old one.
        if self.output.layout().is_none_or(|old| !old.is_same_buffer(&layout)) {
            self.output.detach();
        }
        self.context.make_current(Some((&surface, &surface)), self.clone()).ok()?;
        *self.surface.lock() = Some(surface);
        self.output.attach(layout);
        Some(())
    }

    fn copy_depth(&self) -> Option<([u32; 2], *mut c_void)> {
        let surface = self.surface.lock().clone().filter(|_| self.buffers.depth_bits > 0)?;
        thread::with_renderer(|renderer| {
            let Some(image) = surface.image(Plane::DepthStencil, renderer) else { return };
            renderer.wait_for_writes(&image);
            let words = (0..image.height()).flat_map(|y| bytemuck::cast_slice::<_, u32>(image.row(y, 0)));
            let mut copy = self.depth_copy.lock();
            // The copy stays where it is for as long as the size does, since callers keep the pointer.
            copy.clear();
            // As in Mesa, a word holds the stencil value above 24 bits of depth.
            copy.extend(words.map(|word| word.rotate_right(8)));
        });
        // Without memory for the depth buffer, nothing was copied.
        let (mut copy, [width, height]) = (self.depth_copy.lock(), surface.size());
        (copy.len() == width as usize * height as usize).then(|| ([width, height], copy.as_mut_ptr().cast()))
    }
}

fn create(
    format: u32,
    [depth, stencil, accum]: [c_int; 3],
    share: ContextHandle,
    options: ContextOptions,
) -> Option<ContextHandle> {
    let alpha = buffer::has_alpha(format)?;
    // As in Mesa, any depth buffer has the 24 bits that `OSMesaGetDepthBuffer` hands out.
    let depth_bits = if depth > 0 { 24 } else { 0 };
    let (stencil, accum, indexed) = (stencil > 0, accum > 0, format == COLOR_INDEX);
    let buffers = Buffers { indexed, alpha, depth_bits, stencil, accum: accum && !indexed, ..Buffers::default() };
    let share = if share.is_null() { None } else { Some(CONTEXTS.get(share)?) };
    let context = Context::new(options, share.as_ref().map(|share| &*share.context));
    let (output, surface, depth_copy) = Default::default();
    Some(CONTEXTS.insert(OsContext { context, format, buffers, output, surface, depth_copy }))
}

/// Stores the four results of a buffer query: zeroes if there is no buffer.
fn describe(
    found: Option<([u32; 2], c_int, *mut c_void)>,
    numbers: [Out<c_int>; 3],
    start: Out<*mut c_void>,
) -> Boolean {
    let ([width, height], kind, pointer) = found.unwrap_or_default();
    numbers.into_iter().zip([width as c_int, height as c_int, kind]).for_each(|(out, value)| out.set(value));
    start.set(pointer);
    found.is_some().into()
}

exports!(
    fn OSMesaCreateContext(format: u32, share: ContextHandle) -> ContextHandle {
        OSMesaCreateContextExt(format, 24, 8, 0, share)
    }

    fn OSMesaCreateContextExt(
        format: u32,
        depth: c_int,
        stencil: c_int,
        accum: c_int,
        share: ContextHandle,
    ) -> ContextHandle {
        create(format, [depth, stencil, accum], share, ContextOptions::default()).unwrap_or_default()
    }

    fn OSMesaCreateContextAttribs(attributes: AttributeList, share: ContextHandle) -> ContextHandle {
        let attributes = attributes.pairs(0);
        let value = |name, default| value_of(&attributes, name).unwrap_or(default);
        let is_known = |&(name, value): &(i32, i32)| {
            matches!(name, FORMAT | DEPTH_BITS..=PROFILE | CONTEXT_MAJOR_VERSION | CONTEXT_MINOR_VERSION) && value >= 0
        };
        let profile = value(PROFILE, COMPAT_PROFILE);
        let (major, minor) = (value(CONTEXT_MAJOR_VERSION, 1), value(CONTEXT_MINOR_VERSION, 0));
        // As in Mesa, the core profile may be asked for with no version.
        let (major, minor) = if profile == CORE_PROFILE { (major, minor).max((3, 2)) } else { (major, minor) };
        let wanted = Version::desktop(major, minor, profile == CORE_PROFILE, false);
        let is_valid = attributes.iter().all(is_known) && matches!(profile, CORE_PROFILE | COMPAT_PROFILE);
        let options = wanted.filter(|_| is_valid).and_then(|wanted| grant("OSMesaCreateContextAttribs", wanted));
        let (format, bits) =
            (value(FORMAT, RGBA as i32), [DEPTH_BITS, STENCIL_BITS, ACCUM_BITS].map(|it| value(it, 0)));
        options.and_then(|options| create(format as u32, bits, share, options)).unwrap_or_default()
    }

    fn OSMesaDestroyContext(context: ContextHandle) {
        let Some(context) = CONTEXTS.remove(context) else { return };
        context.output.detach();
        if current().is_some_and(|current| Arc::ptr_eq(&current, &context)) {
            thread::release();
        }
    }

    fn OSMesaMakeCurrent(
        context: ContextHandle,
        start: *mut c_void,
        kind: u32,
        width: c_int,
        height: c_int,
    ) -> Boolean {
        if context.is_null() && start.is_null() {
            thread::release();
            return 1;
        }
        let bind = |context: Arc<OsContext>| {
            // With this format, programs pass `GL_UNSIGNED_BYTE` when they mean 16-bit pixels.
            let kind = if context.format == RGB_565 && kind == UNSIGNED_BYTE { buffer::PACKED_565 } else { kind };
            context.make_current(Layout::new(start, context.format, kind, [width, height])?)
        };
        CONTEXTS.get(context).and_then(bind).is_some().into()
    }

    fn OSMesaGetCurrentContext() -> ContextHandle {
        current().as_ref().map(Handle::of).unwrap_or_default()
    }

    fn OSMesaPixelStore(name: c_int, value: c_int) {
        match (name, current()) {
            (ROW_LENGTH, Some(context)) if value >= 0 => context.output.store().row_length = value as u32,
            (Y_UP, Some(context)) => context.output.store().y_down = value == 0,
            _ => {}
        }
    }

    fn OSMesaGetIntegerv(name: c_int, value: Out<c_int>) {
        let of_context = |context: Arc<OsContext>| {
            let (layout, store) = (context.output.layout()?, *context.output.store());
            let values = [
                (WIDTH, layout.size[0]),
                (HEIGHT, layout.size[1]),
                (FORMAT, context.format),
                (TYPE, layout.kind),
                (ROW_LENGTH, store.row_length),
                (Y_UP, (!store.y_down).into()),
            ];
            values.into_iter().find(|pair| pair.0 == name).map(|pair| pair.1)
        };
        let answer =
            if matches!(name, MAX_WIDTH | MAX_HEIGHT) { Some(MAX_SIZE) } else { current().and_then(of_context) };
        value.set(answer.unwrap_or(0) as c_int);
    }

    fn OSMesaGetColorBuffer(
        context: ContextHandle,
        width: Out<c_int>,
        height: Out<c_int>,
        format: Out<c_int>,
        start: Out<*mut c_void>,
    ) -> Boolean {
        let find =
            |it: Arc<OsContext>| it.output.layout().map(|layout| (layout.size, it.format as c_int, layout.start()));
        describe(CONTEXTS.get(context).and_then(find), [width, height, format], start)
    }

    fn OSMesaGetDepthBuffer(
        context: ContextHandle,
        width: Out<c_int>,
        height: Out<c_int>,
        bytes: Out<c_int>,
        start: Out<*mut c_void>,
    ) -> Boolean {
        let copy = CONTEXTS.get(context).and_then(|context| context.copy_depth());
        describe(copy.map(|(size, start)| (size, 4, start)), [width, height, bytes], start)
    }

    fn OSMesaGetProcAddress(name: Text) -> *const c_void {
        proc_address(name)
    }

    /// Says whether fragments are clamped on their way to a buffer of floats.
    fn OSMesaColorClamp(enable: Boolean) {
        let clamp = if enable != 0 { Clamp::Always } else { Clamp::FixedOnly };
        crate::api::current::with(|gl| gl.clamp_color(CLAMP_FRAGMENT_COLOR, clamp));
    }

    /// Does nothing: the filters belong to Mesa's Gallium drivers, and Mesa too ignores a filter that it lacks.
    fn OSMesaPostprocess(_context: ContextHandle, _filter: Text, _enable: u32) {}
);
