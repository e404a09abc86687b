//! `tilegl run --expect`: compares the frames of a run with saved ones, once the program has ended.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use tilegl_settings::{FrameSet, VERSION_FILE};

use crate::flags::Flags;
use crate::frames::{self, Frame};
use crate::picture::{Picture, Tolerance};

/// Where the frames that differ go, below the current folder, if there is no `--capture`.
const REPORT_FOLDER: &str = "tilegl-differences";
/// Further frames that differ are only counted.
const MAX_REPORTS: usize = 10;

pub struct Comparison {
    folder: PathBuf,
    frames: Vec<Frame>,
    tolerance: Tolerance,
    reports: PathBuf,
}

impl Comparison {
    /// Makes the program capture the frames that `folder` has, to `scratch` unless the flags name a folder.
    pub fn new(folder: PathBuf, tolerance: Tolerance, flags: &mut Flags, scratch: &Path) -> Result<Self> {
        let (chosen, name) = (flags.value_or_variable::<FrameSet>("TILEGL_FRAMES"), folder.display());
        let is_chosen = |frame: &Frame| chosen.as_ref().is_none_or(|chosen| chosen.contains(frame.number));
        let frames: Vec<Frame> = frames::list(&folder).into_keys().filter(is_chosen).collect();
        let numbers: BTreeSet<u64> = frames.iter().map(|frame| frame.number).collect();
        if let Some(number) =
            chosen.as_ref().and_then(|it| FrameSet::first_missing(Some(it), |it| numbers.contains(&it)))
        {
            bail!("--expect: {name} has no frame {number}; save it first, with --capture");
        }
        ensure!(!frames.is_empty(), "--expect: {name} has no frames; save them first, with --capture");
        let capture = flags.value_or_variable::<PathBuf>("TILEGL_CAPTURE");
        let is_same = capture.as_ref().is_some_and(|it| it.canonicalize().ok() == folder.canonicalize().ok());
        ensure!(!is_same, "--capture would overwrite the frames of --expect; give it another folder");
        if capture.is_none() {
            flags.set("TILEGL_CAPTURE", scratch.join("frames").into());
            flags.set("TILEGL_FRAMES", as_ranges(&numbers).into());
        }
        Ok(Self { folder, frames, tolerance, reports: capture.unwrap_or(REPORT_FOLDER.into()) })
    }

    /// Says on stderr how the frames that were saved to `capture` differ, and tells whether none does.
    pub fn check(&self, capture: &Path, saved: &BTreeSet<Frame>) -> bool {
        let mut failures = 0;
        for &frame in &self.frames {
            let outcome = match saved.contains(&frame) {
                true => self.compare(frame, capture, failures < MAX_REPORTS),
                false => Ok(Some("never came".into())),
            };
            let Some(trouble) = outcome.unwrap_or_else(|error| Some(format!("failed: {error:#}"))) else { continue };
            failures += 1;
            if failures <= MAX_REPORTS {
                eprintln!("tilegl: --expect: {frame} {trouble}");
            }
        }
        if failures > MAX_REPORTS {
            eprintln!("tilegl: --expect: {failures} of {} frames failed in all", self.frames.len());
        }
        self.mention_version(failures > 0);
        failures == 0
    }

    /// What is wrong with a frame, if anything.
    fn compare(&self, frame: Frame, capture: &Path, is_reported: bool) -> Result<Option<String>> {
        let (actual, expected) =
            (Picture::read(&frame.file_in(capture))?, Picture::read(&frame.file_in(&self.folder))?);
        let copy = frame.file_in(&self.reports);
        let (trouble, marked) = if actual.size != expected.size {
            let ([width, height], [saved_width, saved_height]) = (actual.size, expected.size);
            (format!("is {width}x{height}, and not {saved_width}x{saved_height}"), None)
        } else if let Some(it) = actual.difference(&expected, self.tolerance) {
            let share = 100.0 * it.pixels as f64 / f64::from(actual.size[0] * actual.size[1]);
            (
                format!("differs in {} pixels ({share:.2}%), by up to {} levels", it.pixels, it.most_levels),
                Some(it.marked),
            )
        } else {
            return Ok(None);
        };
        let shown = if marked.is_some() { copy.with_extension("difference.png") } else { copy.clone() };
        let write = || -> Result<()> {
            copy.parent().map(fs::create_dir_all).transpose()?;
            if self.reports != capture {
                fs::copy(frame.file_in(capture), &copy)?;
            }
            marked.map_or(Ok(()), |picture| picture.write(&shown))
        };
        Ok(Some(match is_reported.then(write) {
            Some(Err(error)) => format!("{trouble}; cannot write {}: {error}", shown.display()),
            _ => format!("{trouble}; see {}", shown.display()),
        }))
    }

    fn mention_version(&self, has_failed: bool) {
        const OWN: &str = env!("CARGO_PKG_VERSION");
        let advice = if has_failed {
            ". Bytes are the same only within one release: use --tolerance, or save them anew"
        } else {
            ""
        };
        match fs::read_to_string(self.folder.join(VERSION_FILE)).as_deref().map(str::trim) {
            Ok(OWN) => {}
            Ok(other) => eprintln!(
                "tilegl: --expect: the frames are from tilegl {}, and this is {OWN}{advice}",
                other.escape_debug()
            ),
            Err(_) if has_failed => eprintln!("tilegl: --expect: the frames have no {VERSION_FILE}{advice}"),
            Err(_) => {}
        }
    }
}

/// The numbers as `TILEGL_FRAMES` takes them.
fn as_ranges(numbers: &BTreeSet<u64>) -> String {
    let numbers = Vec::from_iter(numbers);
    let runs = numbers.chunk_by(|&a, &b| a + 1 == *b).map(|run| format!("{}-{}", run[0], run[run.len() - 1]));
    runs.collect::<Vec<_>>().join(",")
}
