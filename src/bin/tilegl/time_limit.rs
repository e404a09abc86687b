//! Notices a program that has stopped drawing, and ends it.

use std::fs;
use std::path::PathBuf;
use std::process::Child;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::system;

const POLL_TIME: Duration = Duration::from_millis(250);
/// How long a program has to end by itself after SIGTERM.
const GRACE_TIME: Duration = Duration::from_secs(2);

/// It is disconnected when the child has ended.
fn end_of(child: &Child) -> Receiver<()> {
    let ((sender, receiver), id) = (mpsc::channel(), child.id());
    std::thread::spawn(move || {
        system::wait_without_reaping(id);
        drop(sender);
    });
    receiver
}

/// Waits for the child's end. Gives up, and returns false, if none of the files has changed for `timeout`.
///
/// It counts its own polls, so the time that the job spends suspended by Ctrl-Z does not count.
pub fn wait_while_changing(child: &Child, files: &[PathBuf], timeout: Duration) -> bool {
    let times = || files.iter().map(|file| file.metadata().and_then(|it| it.modified()).ok()).collect::<Vec<_>>();
    let (end, mut last, mut quiet) = (end_of(child), times(), Duration::ZERO);
    while quiet < timeout {
        if end.recv_timeout(POLL_TIME) != Err(RecvTimeoutError::Timeout) {
            return true;
        }
        quiet = if std::mem::replace(&mut last, times()) == last { quiet + POLL_TIME } else { Duration::ZERO };
    }
    false
}

/// A process and all that it has started. A wrapper script's child would otherwise live on, and hold its pipes open.
fn family(process: u32) -> Vec<u32> {
    let parent_of = |id: u32| {
        fs::read_to_string(format!("/proc/{id}/stat")).ok()?.rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()
    };
    let ids =
        fs::read_dir("/proc").into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok());
    let all: Vec<(u32, u32)> = ids.filter_map(|id| Some((id, parent_of(id)?))).collect();
    let (mut family, mut visited) = (vec![process], 0);
    while let Some(&parent) = family.get(visited) {
        family.extend(all.iter().filter(|it| it.1 == parent).map(|it| it.0));
        visited += 1;
    }
    family
}

pub fn end_with_descendants(child: &mut Child) {
    let family = family(child.id());
    family.iter().for_each(|&id| system::send_signal(id, libc::SIGTERM));
    _ = end_of(child).recv_timeout(GRACE_TIME);
    family.iter().for_each(|&id| system::send_signal(id, libc::SIGKILL));
    _ = child.wait();
}
