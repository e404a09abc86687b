//! The report of `TILEGL_STATS`: where the time went, and how much was drawn.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crate::settings::Outcome;
use crate::{gl, host};

/// What the program's thread can be busy with in the window system's calls.
#[derive(Clone, Copy)]
pub enum Wait {
    /// Handing a frame over, which includes drawing or waiting for the one before it.
    Present,
    /// Sleeping for the swap interval.
    Pacing,
}

/// The clock and the CPU time when the first context was made.
static START: OnceLock<(Instant, Duration)> = OnceLock::new();
static NANOSECONDS: [AtomicU64; 2] = [const { AtomicU64::new(0) }; 2];

pub fn start() {
    START.get_or_init(|| (Instant::now(), host::cpu_time()));
    // The renderer counts from the first time that it is asked.
    tilegl_render::statistics();
    host::report_at_exit(report);
}

pub fn timed(wait: Wait, work: impl FnOnce()) {
    let start = START.get().map(|_| Instant::now());
    work();
    start.map(|start| NANOSECONDS[wait as usize].fetch_add(start.elapsed().as_nanos() as u64, Ordering::Relaxed));
}

fn report() {
    let Some(&(start, cpu_before)) = START.get() else { return };
    let (elapsed, cpu, frames) = (start.elapsed(), host::cpu_time() - cpu_before, super::frames());
    let [presenting, pacing] = NANOSECONDS.each_ref().map(|sum| Duration::from_nanos(sum.load(Ordering::Relaxed)));
    let per_frame = |total: f64| total / frames.max(1) as f64;
    let time = |what: &str, time: Duration| {
        let seconds = time.as_secs_f64();
        host::say(format_args!("  {what:<28}{seconds:>12.3} s {:>12.3} ms a frame", per_frame(seconds * 1e3)));
    };
    let seconds = elapsed.as_secs_f64();
    host::say(format_args!("{frames} frames in {seconds:.3} s: {:.1} a second", frames as f64 / seconds));
    host::say(format_args!("by the clock"));
    time("the program and its GL calls", elapsed.saturating_sub(presenting + pacing));
    time("handing frames over", presenting);
    time("asleep for the swap interval", pacing);
    host::say(format_args!("on the CPUs"));
    let drawn = tilegl_render::statistics();
    time("all threads", cpu);
    time("vertices and primitives", drawn.geometry_time);
    time("pixels", drawn.tile_time);
    time("compiling", drawn.compile_time);
    host::say(format_args!("counts"));
    let counts =
        [("triangles, lines and points", drawn.primitives), ("pixels", drawn.fragments), ("compiles", drawn.compiles)];
    for (what, count) in counts {
        host::say(format_args!("  {what:<28}{count:>12}   {:>12.0} a frame", per_frame(count as f64)));
    }
    let [now, peak] = gl::texture_bytes().map(|bytes| bytes as f64 / f64::from(1 << 20));
    host::say(format_args!("textures hold {now:.1} MiB, and held {peak:.1} MiB at most"));
    super::outcomes::record(Outcome::PrintedStats);
}
