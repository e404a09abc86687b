//! Writes down the jobs and what they cost, so that `bench/simulate.py` can replay them on any number of cores.
//!
//! | line | meaning |
//! |---|---|
//! | `submit CLOCK OWN JOB KIND DEPENDENCY...` | the program submitted a job. Dependencies that are done count too |
//! | `wait CLOCK OWN JOB` | the program needed a job to be done, whether or not it already was |
//! | `start JOB TIME` | the job worked out how many tasks it has |
//! | `task JOB INDEX TIME` | one of its tasks ran |
//! | `free JOB TIME` | the thread that ended the job freed what it held |
//!
//! All times are in nanoseconds. `CLOCK` is real time. The others are CPU time: `OWN` is what the program's thread
//! has used since its last line, apart from waiting and the tasks that it ran meanwhile.

use std::cell::Cell;
use std::fmt::{Arguments, Write as _};
use std::fs::File;
use std::io::Write as _;
use std::path::Path;
use std::time::{Duration, Instant};

use tilegl_host::signals::without_write_signals;

use super::job::JobId;
use crate::options::options;
use crate::statistics::thread_time;

/// The lines are written once they take this much, and whenever the program has had to wait.
const BUFFER_BYTES: usize = 64 << 10;

thread_local! {
    /// This thread's CPU time at the end of its last line.
    static OWN_SINCE: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

#[inline]
pub fn is_on() -> bool {
    options().job_trace.is_some()
}

/// Runs `work`, and gives the CPU time that it took if there is a trace.
#[inline]
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, Option<Duration>) {
    let start = is_on().then(thread_time);
    (work(), start.map(|start| thread_time().saturating_sub(start)))
}

/// Gives the CPU time that this thread has used since the last call.
fn take_own_time() -> u128 {
    let now = thread_time();
    now.saturating_sub(OWN_SINCE.replace(now)).as_nanos()
}

pub struct Trace {
    /// None once it has failed.
    file: Option<File>,
    lines: String,
    start: Instant,
}

impl Trace {
    pub fn create(path: &Path) -> Trace {
        let report = |error: &_| tilegl_host::say(format_args!("cannot create {}: {error}", path.display()));
        Trace { file: File::create(path).inspect_err(report).ok(), lines: String::new(), start: Instant::now() }
    }

    pub fn submit(&mut self, job: JobId, kind: &str, dependencies: &[JobId]) {
        let (clock, own) = (self.start.elapsed().as_nanos(), take_own_time());
        _ = write!(self.lines, "submit {clock} {own} {job} {kind}");
        dependencies.iter().for_each(|dependency| _ = write!(self.lines, " {dependency}"));
        self.line(format_args!(""));
    }

    pub fn wait(&mut self, job: JobId) {
        let (clock, own) = (self.start.elapsed().as_nanos(), take_own_time());
        self.line(format_args!("wait {clock} {own} {job}"));
    }

    /// Notes that the program's thread goes back to its own work. It may never run its exit handlers, so this is when
    /// the lines are written.
    pub fn resume(&mut self) {
        self.flush();
        take_own_time();
    }

    pub fn start(&mut self, job: JobId, time: Duration) {
        self.line(format_args!("start {job} {}", time.as_nanos()));
    }

    pub fn task(&mut self, job: JobId, index: usize, time: Duration) {
        self.line(format_args!("task {job} {index} {}", time.as_nanos()));
    }

    pub fn free(&mut self, job: JobId, time: Duration) {
        self.line(format_args!("free {job} {}", time.as_nanos()));
    }

    fn line(&mut self, text: Arguments) {
        _ = writeln!(self.lines, "{text}");
        if self.lines.len() > BUFFER_BYTES {
            self.flush();
        }
    }

    fn flush(&mut self) {
        if let Some(file) = &mut self.file
            && let Err(error) = without_write_signals(|| file.write_all(self.lines.as_bytes()))
        {
            tilegl_host::say(format_args!("the trace of jobs ends here: {error}"));
            self.file = None;
        }
        self.lines.clear();
    }
}
