//! Tells `tilegl run` what the tools have done. Without the command, a line at exit says which frame never came.

use std::fs::File;
use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::host;
use crate::settings::{self, FrameSet, Outcome};

static FOLDER: LazyLock<Option<PathBuf>> = LazyLock::new(settings::outcomes_folder);

pub fn start() {
    record(Outcome::MadeContext);
    if FOLDER.is_none() && settings::get().capture.is_some() {
        host::report_at_exit(report_missing_frame);
    }
}

pub fn are_wanted() -> bool {
    FOLDER.is_some()
}

pub fn record(outcome: Outcome) {
    static RECORDED: AtomicU32 = AtomicU32::new(0);
    let bit = 1 << outcome as u32;
    if let Some(folder) = FOLDER.as_ref().filter(|_| RECORDED.fetch_or(bit, Ordering::Relaxed) & bit == 0) {
        let _ = File::create_new(outcome.file_in(folder));
    }
}

/// Shows that frames are still coming.
pub fn note_frame() {
    const PERIOD: Duration = Duration::from_millis(100);
    static LAST: Mutex<Option<Instant>> = Mutex::new(None);
    let Some(folder) = &*FOLDER else { return };
    let Some(mut last) = LAST.try_lock() else { return };
    if last.is_none_or(|last| last.elapsed() > PERIOD) {
        *last = Some(Instant::now());
        _ = File::create(Outcome::EndedFrame.file_in(folder));
    }
}

/// Takes a number among the processes of the run, unless an earlier one has had it.
pub fn claim(process: u32) -> bool {
    let made = FOLDER.as_ref().map(|folder| File::create_new(settings::claim_file(folder, process)));
    !matches!(made, Some(Err(error)) if error.kind() == ErrorKind::AlreadyExists)
}

fn report_missing_frame() {
    let drawn = super::frames();
    if let Some(frame) = FrameSet::first_missing(settings::get().frames.as_ref(), |frame| frame <= drawn) {
        host::say(format_args!("frame {frame} never came, so it was not saved: the program drew {drawn}"));
    }
}
