//! Checks, after a program has ended, that the tools did what the flags asked for.
//!
//! The library cannot do that alone: the program may never load it, or may end without running exit handlers.

use std::collections::BTreeSet;
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use tilegl_settings::{FrameSet, Outcome};

use crate::comparison::Comparison;
use crate::flags::Flags;
use crate::frames::{Frame, Listing, list};

pub struct Expectations {
    capture: Option<(PathBuf, Listing)>,
    comparison: Option<Comparison>,
    frames: Option<FrameSet>,
    exit_after: Option<NonZeroU64>,
    stats: bool,
    hud: bool,
    debug: bool,
}

impl Expectations {
    /// `None` if no flag was given.
    pub fn new(flags: &Flags, comparison: Option<Comparison>) -> Result<Option<Self>> {
        let capture = flags.value_or_variable::<PathBuf>("TILEGL_CAPTURE");
        ensure!(
            capture.is_some() || !flags.has("TILEGL_FRAMES"),
            "--frames does nothing without --capture or --expect"
        );
        Ok((!flags.is_empty()).then(|| Self {
            frames: flags.value_or_variable("TILEGL_FRAMES").filter(|_| capture.is_some()),
            capture: capture.map(|folder| (folder.clone(), list(&folder))),
            comparison,
            exit_after: flags.value_or_variable("TILEGL_EXIT_AFTER"),
            stats: flags.has("TILEGL_STATS"),
            hud: flags.has("TILEGL_HUD"),
            debug: flags.has("TILEGL_DEBUG"),
        }))
    }

    fn saved_frames(&self) -> BTreeSet<Frame> {
        let Some((folder, before)) = &self.capture else { return BTreeSet::new() };
        list(folder).into_iter().filter(|(frame, file)| before.get(frame) != Some(file)).map(|it| it.0).collect()
    }

    /// Says what was not done, given the folder of the library's [`Outcome`]s. Tells whether the run may pass.
    pub fn check(&self, outcomes: &Path) -> bool {
        let happened = |outcome: Outcome| outcome.file_in(outcomes).exists();
        let frames = self.saved_frames();
        let saved: BTreeSet<u64> = frames.iter().map(|frame| frame.number).collect();
        let mut failures = Vec::new();
        if self.capture.is_some() {
            let missing = FrameSet::first_missing(self.frames.as_ref(), |frame| saved.contains(&frame));
            if happened(Outcome::FailedToSave) {
                failures.push("--capture: a frame could not be saved".into());
            } else if let Some(frame) = missing.filter(|_| self.comparison.is_none()) {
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
        let compared = self.comparison.as_ref().zip(self.capture.as_ref());
        let passes =
            compared.is_none_or(|(comparison, (folder, _))| comparison.check(folder, &frames)) && failures.is_empty();
        if (self.debug || !passes) && !happened(Outcome::MadeContext) && saved.is_empty() {
            eprintln!("tilegl: the program made no context with tilegl");
        }
        passes
    }
}
