//! The process that we live in: its stderr, its memory, its end, and its clock.
#![allow(unsafe_code)]

use std::panic::{self, PanicHookInfo};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use parking_lot::Mutex;
pub use tilegl_host::say;
use tilegl_host::{c_entry, reserve};

/// What to print at exit, with the process that asked: a forked child has nothing of its own to report.
type Report = (u32, fn());

static REPORTS: Mutex<Vec<Report>> = Mutex::new(Vec::new());

/// Runs `report` at exit. It must free nothing, because the program's own exit handlers may call GL later.
pub fn report_at_exit(report: fn()) {
    REPORTS.lock().push((std::process::id(), report));
    // SAFETY: the library is never unloaded, so the handler is still there at exit.
    unsafe { libc::atexit(run_reports) };
}

c_entry!(
    extern "C" fn run_reports() {
        let reports = REPORTS.try_lock().map(|mut reports| std::mem::take(&mut *reports)).unwrap_or_default();
        reports.into_iter().filter(|&(process, _)| process == std::process::id()).for_each(|(_, report)| report());
    }
);

/// Ends the process from inside a GL call. The program's exit handlers do not expect that, so they do not run.
pub fn exit(status: i32) -> ! {
    run_reports();
    // SAFETY: a null stream means all of them, and `_exit` has no preconditions.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}

#[global_allocator]
static ALLOCATOR: reserve::Allocator = reserve::Allocator;

/// A panic is a fault of ours. It is caught before it reaches the program, and costs a call or a tile. It tends to
/// come back in every frame, so only the first is reported, in one line.
///
/// The library has a Rust runtime of its own, so a Rust program's hook is left alone.
pub fn report_panics() {
    static HAS_REPORTED: AtomicBool = AtomicBool::new(false);
    static ONCE: Once = Once::new();
    let report = |fault: &PanicHookInfo| {
        let aborts = crate::settings::get().abort_on_fault;
        if !HAS_REPORTED.swap(true, Ordering::Relaxed) || aborts {
            let message = fault.payload_as_str().unwrap_or_default().replace('\n', " ");
            let place = fault.location().map(ToString::to_string).unwrap_or_default();
            say(format_args!("an internal fault spoilt a call or a frame; please report it: {message} ({place})"));
        }
        if aborts {
            std::process::abort();
        }
    };
    ONCE.call_once(|| panic::set_hook(Box::new(report)));
}

/// The CPU time of all the process's threads so far.
pub fn cpu_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call writes one `timespec`.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

#[cfg(test)]
mod tests {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, Output};

    use super::*;

    /// Runs the calling test again in a child, which catches three panics on another thread.
    fn three_panics(abort_on_fault: Option<&str>) -> Output {
        if std::env::var_os("PANIC_THRICE").is_some() {
            report_panics();
            let faults = || (0..3).for_each(|number| _ = panic::catch_unwind(|| panic!("fault\n{number}")));
            std::process::exit(std::thread::spawn(faults).join().is_err().into());
        }
        let mut child = Command::new(std::env::current_exe().unwrap());
        child.args([std::thread::current().name().unwrap(), "--exact"]);
        child.envs([("PANIC_THRICE", "1"), ("RUST_BACKTRACE", "1")]);
        child.envs(abort_on_fault.map(|value| ("TILEGL_ABORT_ON_FAULT", value))).output().unwrap()
    }

    #[test]
    fn a_user_sees_one_line_and_the_program_goes_on() {
        let output = three_panics(Some("0"));
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && stderr.lines().count() == 1 && stderr.contains("fault 0"), "{stderr}");
    }

    #[test]
    fn under_cargo_a_caught_panic_ends_the_process() {
        assert_eq!(three_panics(None).status.signal(), Some(libc::SIGABRT));
    }
}
