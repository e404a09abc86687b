//! GLX 1.4, done wholly on the client's side, so the X server needs no GLX of its own.

mod choose;
mod config;
mod context;
mod context_attributes;
mod display;
mod drawable;
mod error;
mod font;
mod fortran;
mod query;
mod swap;
mod texture;
mod unsupported;
mod vendor;

/// The constants of GLX, without their prefix.
#[allow(dead_code)]
mod enums {
    include!(concat!(env!("OUT_DIR"), "/glx_enums.rs"));
}

/// The C `Bool` of Xlib.
type Bool = std::ffi::c_int;

/// The `Display*` argument of a GLX function.
type Dpy = Option<crate::window::x11::xlib::Display>;
