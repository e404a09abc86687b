//! The frames that a folder holds.

use std::collections::BTreeMap;
use std::fmt;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use tilegl_settings::{file_of_frame, folder_of_process, frame_of_file};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Frame {
    pub process: u32,
    pub number: u64,
}

impl Frame {
    pub fn file_in(self, folder: &Path) -> PathBuf {
        folder_of_process(folder, self.process).join(file_of_frame(self.number))
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "frame {}", self.number)?;
        if self.process == 1 { Ok(()) } else { write!(out, " of process {}", self.process) }
    }
}

/// The frames of all processes, each with what tells its file from one that an earlier run left.
pub type Listing = BTreeMap<Frame, (u64, i64, i64)>;

fn entries(folder: &Path) -> impl Iterator<Item = (String, PathBuf)> + use<> {
    let all = fs::read_dir(folder).into_iter().flatten().flatten();
    all.filter_map(|entry| Some((entry.file_name().into_string().ok()?, entry.path())))
}

pub fn list(folder: &Path) -> Listing {
    let later = entries(folder).filter_map(|(name, _)| name.rsplit_once('-')?.1.parse().ok());
    let of_process = |process: u32| {
        entries(&folder_of_process(folder, process)).filter_map(move |(name, path)| {
            let (number, status) = (frame_of_file(&name)?, path.metadata().ok()?);
            Some((Frame { process, number }, (status.ino(), status.mtime(), status.mtime_nsec())))
        })
    };
    [1].into_iter().chain(later).flat_map(of_process).collect()
}
