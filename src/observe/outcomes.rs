//! Tells `tilegl run` what the tools have done. Without the command, a line at exit says which frame never came.

use std::fs::File;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::host;
use crate::settings::{self, FrameSet, Outcome};

static FOLDER: LazyLock<Option<PathBuf>> = LazyLock::new(settings::outcomes_folder);

pub fn start() {
    record(Outcome::MadeContext);
    if FOLDER.is_none() && settings::get().capture.is_some() {
        host::report_at_exit(report_missing_frame);
    }
}

pub fn record(outcome: Outcome) {
    static RECORDED: AtomicU32 = AtomicU32::new(0);
    let bit = 1 << outcome as u32;
    if let Some(folder) = FOLDER.as_ref().filter(|_| RECORDED.fetch_or(bit, Ordering::Relaxed) & bit == 0) {
        let _ = File::create_new(outcome.file_in(folder));
    }
}

fn report_missing_frame() {
    let drawn = super::frames();
    if let Some(frame) = FrameSet::first_missing(settings::get().frames.as_ref(), |frame| frame <= drawn) {
        host::say(format_args!("frame {frame} never came, so it was not saved: the program drew {drawn}"));
    }
}
