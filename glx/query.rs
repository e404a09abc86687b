//! What GLX says about itself and about the renderer, and `glXGetProcAddress`.

use std::ffi::{CStr, CString, c_char, c_int, c_uint, c_void};

use once_cell::sync::Lazy;

use super::context::binding;
use super::display::GlxDisplay;
use super::enums::*;
use super::{Bool, Dpy};
use crate::gl;
use crate::window::VENDOR_NAME;
use crate::window::abi::{Out, Text, exports, proc_address};
use crate::window::context::configure_renderer;

const EXTENSION_NAMES: &CStr = c"GLX_ARB_context_flush_control GLX_ARB_create_context \
    GLX_ARB_create_context_no_error GLX_ARB_create_context_profile GLX_ARB_create_context_robustness \
    GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address GLX_ARB_multisample GLX_EXT_buffer_age \
    GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile GLX_EXT_framebuffer_sRGB \
    GLX_EXT_no_config_context GLX_EXT_swap_control GLX_EXT_texture_from_pixmap \
    GLX_EXT_visual_info GLX_EXT_visual_rating \
    GLX_MESA_copy_sub_buffer GLX_MESA_query_renderer GLX_MESA_swap_control GLX_SGIX_fbconfig GLX_SGIX_pbuffer \
    GLX_SGI_make_current_read GLX_SGI_swap_control ";

fn string(name: c_int) -> *const c_char {
    match name {
        VENDOR => VENDOR_NAME.as_ptr(),
        VERSION => c"1.4".as_ptr(),
        EXTENSIONS => EXTENSION_NAMES.as_ptr(),
        _ => std::ptr::null(),
    }
}

fn memory_megabytes() -> c_uint {
    let text = std::fs::read_to_string("/proc/meminfo").unwrap_or_default();
    let kilobytes = text.strip_prefix("MemTotal:").and_then(|rest| rest.split_whitespace().next()?.parse().ok());
    (kilobytes.unwrap_or(0u64) >> 10) as c_uint
}

fn renderer_integers(name: c_int) -> Option<Vec<c_uint>> {
    const NO_PCI_DEVICE: c_uint = !0;
    let latest = |api| {
        let version = gl::Version::offered().find(|version| version.api == api);
        version.map_or(vec![0, 0], |version| vec![version.major.into(), version.minor.into()])
    };
    Some(match name {
        RENDERER_VENDOR_ID_MESA | RENDERER_DEVICE_ID_MESA => vec![NO_PCI_DEVICE],
        RENDERER_VERSION_MESA => env!("CARGO_PKG_VERSION").split('.').take(3).map(|n| n.parse().unwrap_or(0)).collect(),
        RENDERER_ACCELERATED_MESA => vec![0],
        RENDERER_VIDEO_MEMORY_MESA => vec![memory_megabytes()],
        RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => vec![1],
        RENDERER_PREFERRED_PROFILE_MESA => vec![CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB as c_uint],
        RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => latest(gl::Api::Compatibility),
        RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => latest(gl::Api::Core),
        RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => latest(gl::Api::Es1),
        RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => latest(gl::Api::Es2),
        _ => return None,
    })
}

fn query_integers(exists: bool, name: c_int, values: Out<c_uint>) -> Bool {
    let Some(integers) = renderer_integers(name).filter(|_| exists) else { return 0 };
    // SAFETY: the extension says how many values each attribute has, and the caller gives room for them.
    #[expect(unsafe_code)]
    unsafe {
        values.set_all(&integers)
    };
    1
}

fn query_string(exists: bool, name: c_int) -> *const c_char {
    static RENDERER: Lazy<CString> = Lazy::new(|| {
        configure_renderer();
        CString::new(VENDOR_NAME.to_bytes()).unwrap_or_default()
    });
    match name {
        RENDERER_VENDOR_ID_MESA if exists => VENDOR_NAME.as_ptr(),
        RENDERER_DEVICE_ID_MESA if exists => RENDERER.as_ptr(),
        _ => std::ptr::null(),
    }
}

fn renderer_exists(dpy: Dpy, screen: c_int, renderer: c_int) -> bool {
    renderer == 0 && GlxDisplay::get(dpy).is_some_and(|display| display.configs.on_screen(screen).next().is_some())
}

exports!(
    fn glXQueryExtension(dpy: Dpy, first_error: Out<c_int>, first_event: Out<c_int>) -> Bool {
        let Some(display) = GlxDisplay::get(dpy) else { return 0 };
        first_error.set(display.codes.first_error.into());
        first_event.set(display.codes.first_event.into());
        1
    }

    fn glXQueryVersion(_dpy: Dpy, major: Out<c_int>, minor: Out<c_int>) -> Bool {
        major.set(1);
        minor.set(4);
        1
    }

    fn glXGetClientString(_dpy: Dpy, name: c_int) -> *const c_char {
        string(name)
    }

    fn glXQueryServerString(_dpy: Dpy, _screen: c_int, name: c_int) -> *const c_char {
        string(name)
    }

    fn glXQueryExtensionsString(_dpy: Dpy, _screen: c_int) -> *const c_char {
        string(EXTENSIONS)
    }

    fn glXQueryRendererIntegerMESA(dpy: Dpy, screen: c_int, renderer: c_int, name: c_int, values: Out<c_uint>) -> Bool {
        query_integers(renderer_exists(dpy, screen, renderer), name, values)
    }

    fn glXQueryCurrentRendererIntegerMESA(name: c_int, values: Out<c_uint>) -> Bool {
        query_integers(binding().is_some(), name, values)
    }

    fn glXQueryRendererStringMESA(dpy: Dpy, screen: c_int, renderer: c_int, name: c_int) -> *const c_char {
        query_string(renderer_exists(dpy, screen, renderer), name)
    }

    fn glXQueryCurrentRendererStringMESA(name: c_int) -> *const c_char {
        query_string(binding().is_some(), name)
    }

    fn glXGetProcAddress(name: Text) -> *const c_void {
        proc_address(name)
    }

    fn glXGetProcAddressARB(name: Text) -> *const c_void {
        proc_address(name)
    }
);
