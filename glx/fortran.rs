//! GLX for Fortran, as SGI's binding has it: `fglX` names, every argument by reference, handles as `INTEGER*8`.

use std::ffi::{c_int, c_ulong};

use super::context::{self, ContextHandle};
use super::{Bool, Dpy, choose, config, drawable, font, query, swap};
use crate::window::abi::{AttributeList, Out, exports};
use crate::window::x11::xlib::{VisualInfo, Xid};

/// Each row names the C function, then the arguments to dereference, then those that C takes by reference too.
macro_rules! bindings {
    ($($name:ident = $function:path [$($value:ident: $type:ty),*] [$($pointer:ident: $of:ty),*] $result:ty;)*) => {
        exports! {$(
            fn $name($($value: &$type,)* $($pointer: $of),*) -> $result {
                $function($(*$value,)* $($pointer),*)
            }
        )*}
    };
}

type Info<'a> = Option<&'a VisualInfo>;

bindings! {
    fglxchoosevisual_ = choose::glXChooseVisual [dpy: Dpy, screen: c_int] [list: AttributeList] *mut VisualInfo;
    fglxcopycontext_ = context::glXCopyContext [dpy: Dpy, from: ContextHandle, to: ContextHandle, mask: c_ulong] [] ();
    fglxcreatecontext_ = context::glXCreateContext [dpy: Dpy, info: Info, share: ContextHandle, direct: Bool] []
        ContextHandle;
    fglxcreateglxpixmap_ = drawable::glXCreateGLXPixmap [dpy: Dpy, info: Info, pixmap: Xid] [] Xid;
    fglxdestroycontext_ = context::glXDestroyContext [dpy: Dpy, context: ContextHandle] [] ();
    fglxdestroyglxpixmap_ = drawable::glXDestroyGLXPixmap [dpy: Dpy, pixmap: Xid] [] ();
    fglxgetconfig_ = config::glXGetConfig [dpy: Dpy, info: Info, name: c_int] [value: Out<c_int>] c_int;
    fglxgetcurrentcontext_ = context::glXGetCurrentContext [] [] ContextHandle;
    fglxgetcurrentdisplay_ = context::glXGetCurrentDisplay [] [] Dpy;
    fglxgetcurrentdrawable_ = context::glXGetCurrentDrawable [] [] Xid;
    fglxisdirect_ = context::glXIsDirect [dpy: Dpy, context: ContextHandle] [] Bool;
    fglxmakecurrent_ = context::glXMakeCurrent [dpy: Dpy, drawable: Xid, context: ContextHandle] [] Bool;
    fglxqueryextension_ = query::glXQueryExtension [dpy: Dpy] [error: Out<c_int>, event: Out<c_int>] Bool;
    fglxqueryversion_ = query::glXQueryVersion [dpy: Dpy] [major: Out<c_int>, minor: Out<c_int>] Bool;
    fglxswapbuffers_ = swap::glXSwapBuffers [dpy: Dpy, drawable: Xid] [] ();
    fglxusexfont_ = font::glXUseXFont [font: Xid, first: c_int, count: c_int, list: c_int] [] ();
    fglxwaitgl_ = swap::glXWaitGL [] [] ();
    fglxwaitx_ = swap::glXWaitX [] [] ();
}
