//! The few system calls that the standard library lacks.
#![allow(unsafe_code)]

use std::ffi::{CString, c_int, c_void};
use std::fs::{self, Metadata};
use std::io;
use std::mem::MaybeUninit;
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

/// Like `fs::write`, but beyond the limit on file sizes it fails and leaves no file, where SIGXFSZ would kill us.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // SAFETY: the signal is ignored for a moment, and then handled as before.
    let written = unsafe {
        let before = libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
        let written = fs::write(path, bytes);
        libc::signal(libc::SIGXFSZ, before);
        written
    };
    written.inspect_err(|_| _ = fs::remove_file(path))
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

pub fn send_signal(process: u32, signal: c_int) {
    // SAFETY: the call has no preconditions.
    unsafe { libc::kill(process as i32, signal) };
}

/// Returns when a child has ended. Its id stays its own until it is reaped.
pub fn wait_without_reaping(child: u32) {
    let mut info = MaybeUninit::uninit();
    // SAFETY: the call writes one `siginfo_t`.
    let mut wait = || unsafe { libc::waitid(libc::P_PID, child, info.as_mut_ptr(), libc::WEXITED | libc::WNOWAIT) };
    while wait() != 0 && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted {}
}

/// Starts a child, and passes on the signals that are sent to us from then on, so that it decides what they do.
pub fn spawn_and_forward_signals(command: &mut Command) -> io::Result<Child> {
    use libc::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
    static CHILD: AtomicI32 = AtomicI32::new(0);
    /// A signal that came before the child's id was known.
    static EARLY: AtomicI32 = AtomicI32::new(0);
    extern "C" fn forward(signal: c_int, info: &libc::siginfo_t, _: *mut c_void) {
        match CHILD.load(Ordering::Relaxed) {
            0 => EARLY.store(signal, Ordering::Relaxed),
            // The terminal sends its keys' signals to the child as well. A second Ctrl-C makes many programs give up.
            _ if info.si_code == libc::SI_KERNEL && [SIGINT, SIGQUIT].contains(&signal) => {}
            // SAFETY: `kill` may be called in a signal handler.
            child => _ = unsafe { libc::kill(child, signal) },
        }
    }
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM] {
        // SAFETY: the structures are valid when zeroed, and the handler has the type that `SA_SIGINFO` calls for.
        unsafe {
            let (sa_sigaction, sa_flags) = (forward as *const () as usize, libc::SA_SIGINFO | libc::SA_RESTART);
            let mut before: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, &libc::sigaction { sa_sigaction, sa_flags, ..before }, &mut before);
            // What `nohup` or a shell has set to be ignored must be ignored in the child too.
            if before.sa_sigaction == libc::SIG_IGN {
                command.pre_exec(move || {
                    libc::signal(signal, libc::SIG_IGN);
                    Ok(())
                });
            }
        }
    }
    let child = command.spawn()?;
    CHILD.store(child.id() as i32, Ordering::SeqCst);
    // SAFETY: the child has not been waited for, so the id is its own. Signal 0 is not sent.
    unsafe { libc::kill(child.id() as i32, EARLY.load(Ordering::SeqCst)) };
    Ok(child)
}

/// Ends this process by a signal that ended its child. Only the child's core dump is of use, so we leave none.
pub fn die_of(signal: c_int) {
    // SAFETY: the calls have no preconditions.
    unsafe {
        libc::prctl(libc::PR_SET_DUMPABLE, 0);
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}
