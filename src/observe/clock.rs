//! Moves the repeatable clock on. It lives in a preload of its own, `crates/clock`, which `tilegl run` adds.
#![allow(unsafe_code)]

use std::sync::LazyLock;

use crate::{host, loader};

static END_FRAME: LazyLock<Option<extern "C" fn()>> = LazyLock::new(|| {
    // SAFETY: that is the function's type.
    let found = unsafe { loader::global_function(c"tileglClockEndFrame") };
    if found.is_none() {
        host::say(format_args!("the clock is not repeatable: that needs `tilegl run --repeatable`"));
    }
    found
});

pub fn end_frame() {
    END_FRAME.inspect(|end_frame| end_frame());
}
