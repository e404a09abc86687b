//! Watches frames go by, for the settings that capture them, count them, time them or draw over them.

mod capture;
mod clock;
mod folder;
mod hud;
mod outcomes;
mod stats;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use tilegl_render::{Image, Renderer};

pub use self::hud::Hud;
pub use self::stats::{Wait, timed};
use crate::host;
use crate::settings::{self, Outcome};

/// The frames of all the process's drawables.
static FRAMES: AtomicU64 = AtomicU64::new(0);

/// To be called once, before the first context is made.
pub fn start() {
    outcomes::start();
    if settings::get().stats {
        stats::start();
    }
}

/// Whether any setting depends on where frames end.
pub fn counts_frames() -> bool {
    let settings = settings::get();
    settings.capture.is_some()
        || settings.exit_after.is_some()
        || settings.repeatable
        || settings.stats
        || outcomes::are_wanted()
}

/// How many frames have ended.
pub fn frames() -> u64 {
    FRAMES.load(Ordering::Relaxed)
}

/// Counts a frame, whose picture is `image` once `renderer` has drawn what it recorded.
pub fn end_frame(image: &Arc<Image>, is_indexed: bool, renderer: &mut Renderer) {
    let (settings, frame) = (settings::get(), FRAMES.fetch_add(1, Ordering::Relaxed) + 1);
    if let Some(folder) = &settings.capture
        && settings.frames.as_ref().is_none_or(|frames| frames.contains(frame))
    {
        capture::save(
            &folder::of_this_process(folder).join(settings::file_of_frame(frame)),
            image,
            is_indexed,
            renderer,
        );
    }
    if settings.repeatable {
        clock::end_frame();
    }
    outcomes::note_frame();
    if settings.exit_after.is_some_and(|last| frame >= last.get()) {
        renderer.finish();
        outcomes::record(Outcome::ReachedLastFrame);
        host::exit(capture::has_failed().into());
    }
}
