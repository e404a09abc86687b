//! Checks, after a program has ended, that the tools did what the flags asked for.
//!
//! The library cannot do that alone: the program may never load it, or may end without running exit handlers.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::num::NonZeroU64;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use tilegl_settings::{FrameSet, Outcome, frame_of_file};

use crate::flags::Flags;

/// The frames in a folder, each with what tells its file from one that an earlier run left.
type Listing = BTreeMap<u64, (u64, i64, i64)>;

fn list(folder: &Path) -> Listing {
    let describe = |entry: fs::DirEntry| {
        let status = entry.metadata().ok()?;
        Some((frame_of_file(entry.file_name().to_str()?)?, (status.ino(), status.mtime(), status.mtime_nsec())))
    };
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(describe).collect()
}

pub struct Expectations {
    capture: Option<(PathBuf, Listing)>,
    frames: Option<FrameSet>,
    exit_after: Option<NonZeroU64>,
    stats: bool,
    hud: bool,
    debug: bool,
}

impl Expectations {
    /// `None` if no flag was given.
    pub fn new(flags: &Flags) -> Result<Option<Self>> {
        let capture = flags.value_or_variable::<PathBuf>("TILEGL_CAPTURE");
        ensure!(capture.is_some() || !flags.has("TILEGL_FRAMES"), "--frames does nothing without --capture");
        Ok((!flags.is_empty()).then(|| Self {
            frames: flags.value_or_variable("TILEGL_FRAMES").filter(|_| capture.is_some()),
            capture: capture.map(|folder| (folder.clone(), list(&folder))),
            exit_after: flags.value_or_variable("TILEGL_EXIT_AFTER"),
            stats: flags.has("TILEGL_STATS"),
            hud: flags.has("TILEGL_HUD"),
            debug: flags.has("TILEGL_DEBUG"),
        }))
    }

    fn saved_frames(&self) -> BTreeSet<u64> {
        let Some((folder, before)) = &self.capture else { return BTreeSet::new() };
        list(folder).into_iter().filter(|(frame, file)| before.get(frame) != Some(file)).map(|it| it.0).collect()
    }

    /// Says what was not done, given the folder of the library's [`Outcome`]s. Tells whether the run may pass.
    pub fn check(&self, outcomes: &Path) -> bool {
        let happened = |outcome: Outcome| outcome.file_in(outcomes).exists();
        let saved = self.saved_frames();
        let mut failures = Vec::new();
        if self.capture.is_some() {
            let missing = FrameSet::first_missing(self.frames.as_ref(), |frame| saved.contains(&frame));
            if happened(Outcome::FailedToSave) {
                failures.push("--capture: a frame could not be saved".into());
            } else if let Some(frame) = missing {
                failures.push(format!("--capture: frame {frame} never came, so it was not saved"));
            }
        }
        // Beside a list of frames, the count only limits how long the program runs.
        if let Some(last) = self.exit_after.filter(|_| self.frames.is_none() && failures.is_empty())
            && !happened(Outcome::ReachedLastFrame)
            && !saved.contains(&last.get())
        {
            failures.push(format!("--exit-after: the program ended before frame {last}"));
        }
        if self.stats && !happened(Outcome::PrintedStats) {
            failures.push("--stats: there is no report, which needs a context and an end by `exit`".into());
        }
        failures.iter().for_each(|failure| eprintln!("tilegl: {failure}"));
        if self.hud && !happened(Outcome::DrewHud) {
            eprintln!("tilegl: --hud: the program showed no RGB frame to draw it on");
        }
        if (self.debug || !failures.is_empty()) && !happened(Outcome::MadeContext) && saved.is_empty() {
            eprintln!("tilegl: the program made no context with tilegl");
        }
        failures.is_empty()
    }
}
