//! The folder that a process saves its frames in, so that two processes never overwrite each other's.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use parking_lot::Mutex;

use crate::settings::{VERSION_FILE, folder_of_process};
use crate::signals;

struct Claim {
    /// A forked child must find a folder of its own.
    process: u32,
    folder: PathBuf,
    /// The locked folder. The lock keeps out the processes that run at the same time, even those of another run.
    _lock: Option<File>,
}

/// `None` if another process has the number. If the folder cannot be made, saving a frame will say so.
fn claim(capture: &Path, number: u32) -> Option<Claim> {
    super::outcomes::claim(number).then_some(())?;
    let folder = folder_of_process(capture, number);
    let lock = fs::create_dir_all(&folder).and_then(|()| File::open(&folder)).ok();
    if lock.as_ref().is_some_and(|lock| matches!(lock.try_lock(), Err(TryLockError::WouldBlock))) {
        return None;
    }
    let version = folder.join(VERSION_FILE);
    if signals::without_write_signals(|| fs::write(&version, concat!(env!("CARGO_PKG_VERSION"), "\n"))).is_err() {
        _ = fs::remove_file(version);
    }
    Some(Claim { process: std::process::id(), folder, _lock: lock })
}

pub fn of_this_process(capture: &Path) -> PathBuf {
    static CLAIM: Mutex<Option<Claim>> = Mutex::new(None);
    let mut own = CLAIM.lock();
    if own.as_ref().is_none_or(|claim| claim.process != std::process::id()) {
        *own = (1..).find_map(|number| claim(capture, number));
    }
    own.as_ref().map_or(capture, |claim| &claim.folder).into()
}
