//! The functions of the C library that tell the time or wait for it, and those that give seeds.
//!
//! Every wait really lasts as long as the program asks. A deadline is on the program's clock, so it is moved to the
//! real one first.

use std::ffi::{c_char, c_int, c_long, c_uint};
use std::sync::atomic::Ordering::Relaxed;

use crate::arch::{SYS_FUTEX, SYS_FUTEX_TIME64};
use crate::callers::{EXECUTABLE, FIRST_PROCESS, TILEGL};
use crate::entropy;
use crate::system::{self, MONOTONIC, REALTIME, SECOND, Seconds, Time, TimespecOf};
use crate::timeline::{self, waiting};

/// Noon UTC on 1 January 2026.
const DATE: i64 = 1_767_268_800 * SECOND;
const UPTIME: i64 = 1000 * SECOND;
/// No process can have this id, so it never names another by mistake.
const PROCESS_ID: c_int = 4_242_424;
/// `TIMER_ABSTIME`, and `TFD_TIMER_ABSTIME`.
const ABSOLUTE: c_int = 1;

/// A pointer or an integer that a hook only passes on.
type Word = usize;
type Text = *const c_char;
type TimeoutOf<'a, S> = Option<&'a TimespecOf<S>>;

/// Declares a hook, as a module with the C library's function as `real`, and an exported stub. The stub jumps to `$inside`
/// if the caller lies in `$range`, and else to `$outside`. The body is `fake`. Its `time_t` is `$seconds`.
macro_rules! hook {
    ([$range:ident => $inside:ident else $outside:ident] $seconds:ty, $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block) => {
        #[allow(dead_code, reason = "not every hook takes each of the types")]
        pub mod $name {
            use super::*;

            type TimeT = $seconds;
            type Timespec = TimespecOf<TimeT>;
            type Timeval = Time<TimeT, 1000>;
            type Timeout<'a> = TimeoutOf<'a, TimeT>;

            c_entry! {
                pub unsafe extern "C" fn real($($argument: $type),*) -> $result {
                    static FOUND: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
                    // SAFETY: the name has one terminator, and the declaration gives the function's type.
                    unsafe {
                        let name = std::ffi::CStr::from_bytes_with_nul_unchecked(concat!(stringify!($name), "\0").as_bytes());
                        let address = system::next_function(name, &FOUND);
                        std::mem::transmute::<usize, unsafe extern "C" fn($($type),*) -> $result>(address)($($argument),*)
                    }
                }

                unsafe extern "C" fn fake($($argument: $type),*) -> $result {
                    #[allow(unused_unsafe)]
                    // SAFETY: the caller keeps the contract of the C function, and the body passes its arguments on.
                    unsafe { $body }
                }
            }

            #[unsafe(naked)]
            #[cfg_attr(shared_library, unsafe(export_name = stringify!($name)))]
            unsafe extern "C" fn stub() {
                crate::arch::jump_by_caller!($range, $inside, $outside)
            }
        }
    };
}

/// Declares hooks. The name after `or` is that of the function in a 32-bit program whose `time_t` has 64 bits.
macro_rules! hooks {
    ($callers:tt $(fn $name:ident $(or $wide:ident)? ($($argument:tt)*) -> $result:ty $body:block)*) => {$(
        hook!($callers c_long, $name($($argument)*) -> $result $body);
        #[cfg(target_pointer_width = "32")]
        hooks!(@wide $callers [$($wide)?] ($($argument)*) -> $result $body);
    )*};
    (@wide $callers:tt [$name:ident] $($rest:tt)*) => { hook!($callers i64, $name $($rest)*); };
    (@wide $callers:tt [] $($rest:tt)*) => {};
}

/// What a clock shows when the program starts. `None` for one that counts CPU time.
fn origin(clock: c_int) -> Option<i64> {
    match clock {
        // The coarse, alarm and atomic clocks go with the first, and the raw, coarse and boot clocks with the second.
        REALTIME | 5 | 8 | 11 => Some(DATE),
        MONOTONIC | 4 | 6 | 7 | 9 => Some(UPTIME),
        _ => None,
    }
}

fn length(timeout: TimeoutOf<impl Seconds>) -> i64 {
    timeout.map_or(0, Time::nanoseconds)
}

fn milliseconds(count: c_int) -> i64 {
    i64::from(count) * (SECOND / 1000)
}

/// The real clock that a deadline is meant for, and the time that is left. A condition variable does not tell which
/// clock it has, but a date is far larger than any uptime.
fn time_left(deadline: &TimespecOf<impl Seconds>) -> (c_int, i64) {
    let (clock, origin) = if deadline.nanoseconds() > DATE / 2 { (REALTIME, DATE) } else { (MONOTONIC, UPTIME) };
    (clock, (deadline.nanoseconds() - origin - timeline::peek()).max(0))
}

/// Runs a wait with the real counterpart of a deadline.
fn until<S: Seconds, R>(deadline: TimeoutOf<S>, wait: impl FnOnce(TimeoutOf<S>) -> R) -> R {
    let Some((clock, left)) = deadline.map(time_left) else { return wait(None) };
    waiting(left, || wait(Some(&Time::new(system::now(clock) + left))))
}

/// An `itimerspec`, which is an interval and a first expiry, for the real clock. An expiry of 0 stops the timer.
fn real_timer<S: Seconds>(flags: c_int, &[interval, expiry]: &[TimespecOf<S>; 2]) -> [TimespecOf<S>; 2] {
    let (clock, left) = time_left(&expiry);
    let is_deadline = flags & ABSOLUTE != 0 && expiry.nanoseconds() != 0;
    [interval, if is_deadline { Time::new(system::now(clock) + left) } else { expiry }]
}

/// Makes a `futex` system call, whose fourth argument is `time`.
///
/// # Safety
/// If the operation is a wait, `time` must be null or the address of a `timespec`.
unsafe fn futex<S: Seconds>(operation: Word, time: Word, call: impl FnOnce(Word) -> c_long) -> c_long {
    const FUTEX_WAIT: Word = 0;
    const FUTEX_WAIT_BITSET: Word = 9;
    // SAFETY: it is read only for a wait.
    let timeout = || unsafe { (time as *const TimespecOf<S>).as_ref() };
    match operation & 0x7f {
        FUTEX_WAIT => waiting(length(timeout()), || call(time)),
        FUTEX_WAIT_BITSET => until(timeout(), |it| call(it.map_or(0, |it| std::ptr::from_ref(it) as Word))),
        _ => call(time),
    }
}

hooks! {
    [TILEGL => real else fake]

    fn clock_gettime or __clock_gettime64(clock: c_int, time: *mut Timespec) -> c_int {
        let Some(origin) = origin(clock).filter(|_| !time.is_null()) else { return real(clock, time) };
        time.write(Timespec::new(origin + timeline::read()));
        0
    }
    fn gettimeofday or __gettimeofday64(time: *mut Timeval, zone: Word) -> c_int {
        let result = real(time, zone);
        time.as_mut().into_iter().for_each(|time| *time = Timeval::new(DATE + timeline::read()));
        result
    }
    fn time or __time64(out: Option<&mut TimeT>) -> TimeT {
        let seconds = Timespec::new(DATE + timeline::read()).seconds;
        out.into_iter().for_each(|out| *out = seconds);
        seconds
    }
    fn timespec_get or __timespec_get64(time: &mut Timespec, base: c_int) -> c_int {
        let result = real(time, base);
        *time = Timespec::new(DATE + timeline::read());
        result
    }
    // The structure starts with the seconds, and then has the milliseconds in 16 bits.
    fn ftime(time: &mut Time<TimeT, 1_000_000>) -> c_int {
        *time = Time::new(DATE + timeline::read());
        0
    }
    // It should count CPU time, but old programs animate by it.
    fn clock() -> c_long { c_long::wrapping_from(timeline::read() / 1000) }

    fn sleep(seconds: c_uint) -> c_uint { waiting(i64::from(seconds) * SECOND, || real(seconds)) }
    fn usleep(microseconds: c_uint) -> c_int { waiting(i64::from(microseconds) * 1000, || real(microseconds)) }
    fn nanosleep or __nanosleep64(timeout: *const Timespec, left: Word) -> c_int {
        waiting(length(timeout.as_ref()), || real(timeout, left))
    }
    fn thrd_sleep or __thrd_sleep64(timeout: *const Timespec, left: Word) -> c_int {
        waiting(length(timeout.as_ref()), || real(timeout, left))
    }
    fn clock_nanosleep or __clock_nanosleep_time64(clock: c_int, flags: c_int, time: *const Timespec, left: Word) -> c_int {
        match origin(clock) {
            None => real(clock, flags, time, left),
            Some(_) if flags & ABSOLUTE == 0 => waiting(length(time.as_ref()), || real(clock, flags, time, left)),
            Some(_) => until(time.as_ref(), |time| real(clock, flags, time.map_or(std::ptr::null(), |it| it), left)),
        }
    }

    fn poll(files: Word, count: Word, timeout: c_int) -> c_int { waiting(milliseconds(timeout), || real(files, count, timeout)) }
    fn __poll_chk(files: Word, count: Word, timeout: c_int, room: Word) -> c_int {
        waiting(milliseconds(timeout), || real(files, count, timeout, room))
    }
    fn ppoll or __ppoll64(files: Word, count: Word, timeout: Timeout, mask: Word) -> c_int {
        waiting(length(timeout), || real(files, count, timeout, mask))
    }
    fn __ppoll_chk or __ppoll64_chk(files: Word, count: Word, timeout: Timeout, mask: Word, room: Word) -> c_int {
        waiting(length(timeout), || real(files, count, timeout, mask, room))
    }
    fn select or __select64(count: c_int, read: Word, write: Word, except: Word, timeout: *mut Timeval) -> c_int {
        waiting(timeout.as_ref().map_or(0, Timeval::nanoseconds), || real(count, read, write, except, timeout))
    }
    fn pselect or __pselect64(count: c_int, read: Word, write: Word, except: Word, timeout: Timeout, mask: Word) -> c_int {
        waiting(length(timeout), || real(count, read, write, except, timeout, mask))
    }
    fn epoll_wait(set: c_int, events: Word, room: c_int, timeout: c_int) -> c_int {
        waiting(milliseconds(timeout), || real(set, events, room, timeout))
    }
    fn epoll_pwait(set: c_int, events: Word, room: c_int, timeout: c_int, mask: Word) -> c_int {
        waiting(milliseconds(timeout), || real(set, events, room, timeout, mask))
    }

    fn pthread_cond_timedwait or __pthread_cond_timedwait64(condition: Word, lock: Word, time: Timeout) -> c_int {
        until(time, |it| real(condition, lock, it))
    }
    fn pthread_cond_clockwait or __pthread_cond_clockwait64(condition: Word, lock: Word, clock: c_int, time: Timeout) -> c_int {
        until(time, |it| real(condition, lock, clock, it))
    }
    fn cnd_timedwait or __cnd_timedwait64(condition: Word, lock: Word, time: Timeout) -> c_int {
        until(time, |it| real(condition, lock, it))
    }
    fn sem_timedwait or __sem_timedwait64(semaphore: Word, time: Timeout) -> c_int {
        until(time, |it| real(semaphore, it))
    }
    fn sem_clockwait or __sem_clockwait64(semaphore: Word, clock: c_int, time: Timeout) -> c_int {
        until(time, |it| real(semaphore, clock, it))
    }
    fn mtx_timedlock or __mtx_timedlock64(lock: Word, time: Timeout) -> c_int { until(time, |it| real(lock, it)) }
    fn pthread_mutex_timedlock or __pthread_mutex_timedlock64(lock: Word, time: Timeout) -> c_int {
        until(time, |it| real(lock, it))
    }
    fn pthread_mutex_clocklock or __pthread_mutex_clocklock64(lock: Word, clock: c_int, time: Timeout) -> c_int {
        until(time, |it| real(lock, clock, it))
    }
    fn pthread_rwlock_timedrdlock or __pthread_rwlock_timedrdlock64(lock: Word, time: Timeout) -> c_int {
        until(time, |it| real(lock, it))
    }
    fn pthread_rwlock_timedwrlock or __pthread_rwlock_timedwrlock64(lock: Word, time: Timeout) -> c_int {
        until(time, |it| real(lock, it))
    }
    fn pthread_rwlock_clockrdlock or __pthread_rwlock_clockrdlock64(lock: Word, clock: c_int, time: Timeout) -> c_int {
        until(time, |it| real(lock, clock, it))
    }
    fn pthread_rwlock_clockwrlock or __pthread_rwlock_clockwrlock64(lock: Word, clock: c_int, time: Timeout) -> c_int {
        until(time, |it| real(lock, clock, it))
    }
    fn pthread_timedjoin_np or __pthread_timedjoin_np64(thread: Word, result: Word, time: Timeout) -> c_int {
        until(time, |it| real(thread, result, it))
    }
    fn timerfd_settime or __timerfd_settime64(timer: c_int, flags: c_int, new: Option<&[Timespec; 2]>, old: Word) -> c_int {
        real(timer, flags, new.map(|it| real_timer(flags, it)).as_ref(), old)
    }
    fn timer_settime or __timer_settime64(timer: Word, flags: c_int, new: Option<&[Timespec; 2]>, old: Word) -> c_int {
        real(timer, flags, new.map(|it| real_timer(flags, it)).as_ref(), old)
    }

    // The standard libraries of Rust and C++, GLib and Qt wait on futexes through this.
    fn syscall(number: c_long, a: Word, operation: Word, c: Word, time: Word, e: Word, f: Word) -> c_long {
        let call = |time| real(number, a, operation, c, time, e, f);
        match number {
            SYS_FUTEX => futex::<c_long>(operation, time, call),
            _ if Some(number) == SYS_FUTEX_TIME64 => futex::<i64>(operation, time, call),
            _ => call(time),
        }
    }

    fn kill(process: c_int, signal: c_int) -> c_int {
        real(if process == PROCESS_ID { FIRST_PROCESS.load(Relaxed) } else { process }, signal)
    }
}

hooks! {
    [EXECUTABLE => fake else real]

    fn getpid() -> c_int { if real() == FIRST_PROCESS.load(Relaxed) { PROCESS_ID } else { real() } }

    fn getrandom(bytes: *mut u8, len: usize, flags: c_uint) -> isize {
        let count = real(bytes, len, flags);
        if count > 0 {
            entropy::fill(std::slice::from_raw_parts_mut(bytes, count as usize));
        }
        count
    }
    fn getentropy(bytes: *mut u8, len: usize) -> c_int {
        let result = real(bytes, len);
        if result == 0 && len > 0 {
            entropy::fill(std::slice::from_raw_parts_mut(bytes, len));
        }
        result
    }
    fn open(path: Text, flags: c_int, mode: c_uint) -> c_int { entropy::open_device(path).unwrap_or_else(|| real(path, flags, mode)) }
    fn open64(path: Text, flags: c_int, mode: c_uint) -> c_int { entropy::open_device(path).unwrap_or_else(|| real(path, flags, mode)) }
    fn fopen(path: Text, mode: Text) -> Word { entropy::open_device(path).map_or_else(|| real(path, mode), |it| system::fdopen(it, mode)) }
    fn fopen64(path: Text, mode: Text) -> Word { entropy::open_device(path).map_or_else(|| real(path, mode), |it| system::fdopen(it, mode)) }
}
