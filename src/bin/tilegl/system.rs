//! The few system calls that the standard library lacks.
#![allow(unsafe_code)]

use std::ffi::{CString, c_int};
use std::fs::{File, Metadata};
use std::io;
use std::mem::MaybeUninit;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicI32, Ordering};

pub fn user_id() -> u32 {
    // SAFETY: the call has no preconditions.
    unsafe { libc::geteuid() }
}

/// Whether executing a file changes the user or the group.
pub fn gains_rights(file: &Metadata) -> bool {
    // SAFETY: the calls have no preconditions.
    let (group, may_gain) = unsafe { (libc::getegid(), libc::prctl(libc::PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0) != 1) };
    let has = |bit| file.mode() & bit != 0;
    may_gain && (has(libc::S_ISUID) && file.uid() != user_id() || has(libc::S_ISGID) && file.gid() != group)
}

/// Whether a library in `folder` can be mapped as code.
pub fn allows_execution(folder: &Path) -> bool {
    let Ok(folder) = CString::new(folder.as_os_str().as_encoded_bytes()) else { return false };
    let mut status = MaybeUninit::uninit();
    // SAFETY: the path is a C string, and `status` is filled in when the call returns 0.
    unsafe {
        libc::statvfs(folder.as_ptr(), status.as_mut_ptr()) == 0 && status.assume_init().f_flag & libc::ST_NOEXEC == 0
    }
}

/// A file that is gone when this process is.
pub fn anonymous_file() -> io::Result<File> {
    // SAFETY: the name is a C string.
    match unsafe { libc::memfd_create(c"tilegl".as_ptr(), libc::MFD_CLOEXEC) } {
        -1 => Err(io::Error::last_os_error()),
        // SAFETY: the descriptor is new, so nothing else owns it.
        descriptor => Ok(unsafe { File::from_raw_fd(descriptor) }),
    }
}

/// A path by which this user's other processes can open `file`.
pub fn path_of(file: &File) -> String {
    format!("/proc/{}/fd/{}", std::process::id(), file.as_raw_fd())
}

/// Has the kernel send the child SIGTERM when this process ends, even by SIGKILL.
pub fn end_with_this_process(command: &mut Command) {
    // SAFETY: `prctl` is a bare system call, which may be made between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGTERM);
            Ok(())
        });
    }
}

pub fn terminate(child: &Child) {
    // SAFETY: the child has not been waited for, so the id is still its own.
    unsafe { libc::kill(child.id() as i32, libc::SIGTERM) };
}

/// Passes on the signals that ask a program to end, so that it decides how to.
pub fn forward_signals_to(child: &Child) {
    static CHILD: AtomicI32 = AtomicI32::new(0);
    extern "C" fn forward(signal: c_int) {
        // SAFETY: `kill` may be called in a signal handler.
        unsafe { libc::kill(CHILD.load(Ordering::Relaxed), signal) };
    }
    CHILD.store(child.id() as i32, Ordering::Relaxed);
    for signal in [libc::SIGHUP, libc::SIGINT, libc::SIGQUIT, libc::SIGTERM] {
        // SAFETY: the handler has the type that `signal` expects, and is async-signal-safe.
        unsafe { libc::signal(signal, forward as *const () as libc::sighandler_t) };
    }
}
