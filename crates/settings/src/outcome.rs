//! What the library leaves behind for `tilegl run`, which checks after the program's end that its flags had an effect.

use std::path::{Path, PathBuf};

/// Names the folder for the [`Outcome`]s. It is no setting: only the command sets it.
pub const OUTCOMES_VARIABLE: &str = "TILEGL_RUN_OUTCOMES";

/// Something that happened in some process of a run. It is noted as an empty file, which no size limit forbids.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    MadeContext,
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
