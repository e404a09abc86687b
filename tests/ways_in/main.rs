//! Every way in which a program reaches tilegl: the command, the loader, GLX, EGL, OSMesa and an installation.

mod command;
mod egl;
mod examples;
mod glx;
mod install;
mod loading;
mod osmesa;
mod presenting;
#[path = "../support/mod.rs"]
pub mod support;
mod wayland;
