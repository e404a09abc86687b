//! The preload behind `tilegl run --repeatable`. It gives a program a clock that follows its frames, a fixed date, and
//! a fixed process id and fixed bytes to seed random numbers with.
//!
//! `build/small_libraries.rs` links this crate as a shared library, which the command carries. That build has no other
//! crates, so the few C types are declared here. Cargo only checks and tests it.
#![allow(unsafe_code)]
#![cfg_attr(not(shared_library), allow(dead_code))]

mod arch;
#[macro_use]
#[path = "../../host/src/c_entry.rs"]
mod c_entry;
mod callers;
mod entropy;
mod hooks;
mod system;
mod timeline;

/// The library calls this at the end of each frame.
#[cfg_attr(shared_library, unsafe(export_name = "tileglClockEndFrame"))]
extern "C" fn end_frame() {
    timeline::end_frame();
}
