//! How much memory the process could ever have.
//!
//! Linux grants an allocation that it cannot back, and kills the process when the pages are touched. Refusing what can
//! never fit turns that into an error that the program can handle.
#![allow(unsafe_code)]

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Less than this is taken to fit, so that most programs never open the files below.
const SURELY_FITS: usize = 256 << 20;
/// Where a container finds its own limit, under version 2 and version 1 of control groups.
const CONTAINER_LIMITS: [&str; 2] = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"];

/// Whether the machine, and the container if there is one, has this many bytes of memory in all, and one object may be
/// so large. In a 32-bit program that is less than 2 GiB.
pub fn may_fit(bytes: usize) -> bool {
    static LIMIT: AtomicUsize = AtomicUsize::new(0);
    if bytes > SURELY_FITS && LIMIT.load(Relaxed) == 0 {
        let files = CONTAINER_LIMITS.map(|path| std::fs::read_to_string(path).unwrap_or_default());
        LIMIT.store(lowest(physical_bytes(), &files), Relaxed);
    }
    bytes <= LIMIT.load(Relaxed).max(SURELY_FITS)
}

/// A file that holds no number, such as `max`, sets no limit.
fn lowest(physical_bytes: usize, files: &[String]) -> usize {
    files.iter().filter_map(|text| text.trim().parse().ok()).fold(physical_bytes, usize::min)
}

fn physical_bytes() -> usize {
    // SAFETY: the calls have no preconditions.
    let [pages, page_bytes] = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    // A product that is too large saturates at the size of the largest object.
    usize::try_from(pages.saturating_mul(page_bytes)).unwrap_or(isize::MAX as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_container_can_only_lower_the_limit() {
        let limits = ["", "max\n", "500\n", "9223372036854771712\n"].map(|text| lowest(1000, &[text.into()]));
        assert_eq!(limits, [1000, 1000, 500, 1000]);
        assert!(may_fit(SURELY_FITS) && !may_fit(physical_bytes() + 1));
    }
}
