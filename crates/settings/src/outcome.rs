//! What the library leaves behind for `tilegl run`, which checks after the program's end that its flags had an effect.

use std::path::{Path, PathBuf};

/// Names the folder for the [`Outcome`]s. It is no setting: only the command sets it.
pub const OUTCOMES_VARIABLE: &str = "TILEGL_RUN_OUTCOMES";

/// Something that happened in some process of a run. It is noted as an empty file, which no size limit forbids.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    MadeContext,
    /// Its file is touched as long as frames keep coming.
    EndedFrame,
    DrewHud,
    FailedToSave,
    ReachedLastFrame,
    PrintedStats,
}

impl Outcome {
    pub fn file_in(self, folder: &Path) -> PathBuf {
        folder.join(format!("{self:?}"))
    }
}

/// The name under which a captured frame is saved.
pub fn file_of_frame(frame: u64) -> String {
    format!("frame-{frame:06}.png")
}

pub fn frame_of_file(name: &str) -> Option<u64> {
    name.strip_prefix("frame-")?.strip_suffix(".png")?.parse().ok()
}

/// The file beside captured frames that has the version of tilegl which drew them.
pub const VERSION_FILE: &str = "tilegl-version.txt";

/// Where a process saves its frames. Processes count from 1, in the order in which they save their first.
pub fn folder_of_process(capture: &Path, process: u32) -> PathBuf {
    if process == 1 { capture.into() } else { capture.join(format!("process-{process}")) }
}

/// The file among the outcomes that a process makes to take its number.
pub fn claim_file(outcomes: &Path, process: u32) -> PathBuf {
    outcomes.join(format!("Process{process}"))
}
