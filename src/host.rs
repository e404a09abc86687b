//! The process that we live in: its stderr, its end, and its clock.
#![allow(unsafe_code)]

use std::fmt::Arguments;
use std::io::Write;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use parking_lot::Mutex;

/// What to print at exit, with the process that asked: a forked child has nothing of its own to report.
type Report = (u32, fn());

static REPORTS: Mutex<Vec<Report>> = Mutex::new(Vec::new());

/// Writes one line to stderr, in one piece. `eprintln!` would panic in a program whose stderr is gone.
pub fn say(line: Arguments) {
    let line = format!("tilegl: {line}\n");
    let _ = crate::signals::without_write_signals(|| std::io::stderr().write_all(line.as_bytes()));
}

/// Runs `report` at exit. It must free nothing, because the program's own exit handlers may call GL later.
pub fn report_at_exit(report: fn()) {
    REPORTS.lock().push((std::process::id(), report));
    // SAFETY: the library is never unloaded, so the handler is still there at exit.
    unsafe { libc::atexit(run_reports) };
}

extern "C" fn run_reports() {
    let reports = REPORTS.try_lock().map(|mut reports| std::mem::take(&mut *reports)).unwrap_or_default();
    reports.into_iter().filter(|&(process, _)| process == std::process::id()).for_each(|(_, report)| report());
}

/// Ends the process from inside a GL call. The program's exit handlers do not expect that, so they do not run.
pub fn exit(status: i32) -> ! {
    run_reports();
    // SAFETY: a null stream means all of them, and `_exit` has no preconditions.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}

/// A fault in drawing tends to come back in every tile of every frame, so only the first panic is told.
/// The library has a Rust runtime of its own, so a Rust program's hook is left alone.
pub fn tell_only_the_first_panic() {
    let (tell, has_told) = (panic::take_hook(), AtomicBool::new(false));
    panic::set_hook(Box::new(move |fault| {
        if !has_told.swap(true, Ordering::Relaxed) {
            say(format_args!("an internal fault spoilt a call or a frame; please report it. Later ones are not told"));
            tell(fault);
        }
    }));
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
    use std::sync::atomic::AtomicU32;

    use super::*;

    #[test]
    fn of_three_panics_one_is_told() {
        static TOLD: AtomicU32 = AtomicU32::new(0);
        panic::set_hook(Box::new(|_| _ = TOLD.fetch_add(1, Ordering::Relaxed)));
        tell_only_the_first_panic();
        let caught = (0..3).filter(|_| panic::catch_unwind(|| panic!()).is_err()).count();
        drop(panic::take_hook());
        assert_eq!((caught, TOLD.load(Ordering::Relaxed)), (3, 1));
    }
}
