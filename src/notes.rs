//! The messages of `TILEGL_DEBUG`. Each kind is printed when it first occurs, and counted for a summary at exit.

use std::collections::BTreeMap;
use std::fmt::Arguments;

use parking_lot::Mutex;

use crate::{host, settings};

struct Tally {
    /// The note that was printed for the kind.
    first: String,
    count: u64,
}

static TALLIES: Mutex<BTreeMap<String, Tally>> = Mutex::new(BTreeMap::new());

/// Reports an error or a likely mistake in a call of `function`. `arguments` may be empty.
#[cold]
pub fn note(function: &str, arguments: &str, trouble: Arguments) {
    if !settings::get().debug {
        return;
    }
    let trouble = trouble.to_string();
    let mut tallies = TALLIES.lock();
    if tallies.is_empty() {
        host::report_at_exit(report);
    }
    let tally = tallies.entry(kind(function, &trouble)).or_insert_with(|| {
        let first = format!("{function}{arguments}: {trouble}");
        host::say(format_args!("{first}"));
        Tally { first, count: 0 }
    });
    tally.count += 1;
}

/// Messages that differ only in their numbers are of one kind, which keeps the table small.
fn kind(function: &str, trouble: &str) -> String {
    let words = trouble.split(' ').filter(|word| !word.trim_start_matches('-').starts_with(char::is_numeric));
    std::iter::once(function).chain(words).collect()
}

fn report() {
    let Some(tallies) = TALLIES.try_lock() else { return };
    let mut tallies: Vec<_> = tallies.values().collect();
    tallies.sort_by_key(|tally| std::cmp::Reverse(tally.count));
    host::say(format_args!("how often each kind of trouble came up:"));
    tallies.iter().for_each(|Tally { first, count }| host::say(format_args!("{count:>8} x {first}")));
}
