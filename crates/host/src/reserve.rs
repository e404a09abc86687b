//! Memory that is put by for when the system has no more.
//!
//! Rust aborts the process when a `Box` or a `Vec` cannot be allocated. Large allocations whose size the program
//! chooses are checked, but the countless small ones cannot be. So [`Allocator`] frees part of a reserve when one
//! fails, and tries again. While the reserve is short, the rest of the library asks for less:
//!
//! | the reserve | what happens |
//! |---|---|
//! | [`is_low`] | images and buffers are refused, and each draw is finished before the next is recorded |
//! | [`is_exhausted`] | only the commands that free memory or answer queries are run |
//!
//! The reserve is never written to, so it takes address space but no physical memory.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

const CHUNKS: usize = 24;
const CHUNK_BYTES: usize = 1 << 20;
/// With more chunks than this spent, memory is low.
const LOW: usize = 2;
/// An allocation of more than `SMALL_BYTES` may bring the spent chunks up to this many, and no further.
const SPENT_ON_LARGE: usize = 14;
const SMALL_BYTES: usize = 256 << 10;
/// With more chunks than this spent, memory is exhausted.
const EXHAUSTED: usize = 16;

/// They come from `malloc`, so that they can be had back from what the program frees. A spent one is null.
static RESERVE: [AtomicPtr<c_void>; CHUNKS] = [const { AtomicPtr::new(null_mut()) }; CHUNKS];
/// How many chunks were missing at the last count.
static SPENT: AtomicUsize = AtomicUsize::new(0);

/// Takes as much of the reserve as there is memory for, and gives the number of chunks that are still missing.
#[cold]
pub fn refill() -> usize {
    for slot in RESERVE.iter().filter(|slot| slot.load(Relaxed).is_null()) {
        // SAFETY: `malloc` takes any size.
        let chunk = unsafe { libc::malloc(CHUNK_BYTES) };
        if chunk.is_null() {
            break;
        }
        if slot.compare_exchange(null_mut(), chunk, AcqRel, Acquire).is_err() {
            // SAFETY: another thread filled the slot first, so nothing else has this chunk.
            unsafe { libc::free(chunk) };
        }
    }
    count_spent()
}

fn count_spent() -> usize {
    let spent = RESERVE.iter().filter(|slot| slot.load(Relaxed).is_null()).count();
    SPENT.store(spent, Relaxed);
    spent
}

#[inline]
pub fn is_low() -> bool {
    SPENT.load(Relaxed) > LOW && refill() > LOW
}

#[inline]
pub fn is_exhausted() -> bool {
    SPENT.load(Relaxed) > EXHAUSTED && refill() > EXHAUSTED
}

/// Whether the process may map this many more bytes.
pub fn has_address_space(bytes: usize) -> bool {
    let (protection, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: the mapping is new, and nothing uses it before it is removed.
    unsafe {
        let mapping = libc::mmap(null_mut(), bytes, protection, flags, -1, 0);
        mapping != libc::MAP_FAILED && libc::munmap(mapping, bytes) == 0
    }
}

/// Frees chunks one by one until `allocate` succeeds, unless an allocation of this size may not have them.
#[cold]
fn spend_on(bytes: usize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    let limit = if bytes > SMALL_BYTES { SPENT_ON_LARGE } else { CHUNKS };
    if count_spent() + bytes / CHUNK_BYTES >= limit {
        return null_mut();
    }
    let chunks = RESERVE.iter().rev().map(|slot| slot.swap(null_mut(), AcqRel)).filter(|chunk| !chunk.is_null());
    for chunk in chunks {
        // SAFETY: the chunk came from `malloc`, and the swap gave it to this thread alone.
        unsafe { libc::free(chunk) };
        let (spent, memory) = (count_spent(), allocate());
        if !memory.is_null() || spent >= limit {
            return memory;
        }
    }
    null_mut()
}

/// Runs `allocate`, which gives null if it fails, and falls back on the reserve.
#[inline]
pub fn allocate_with(bytes: usize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    let memory = allocate();
    if memory.is_null() { spend_on(bytes, allocate) } else { memory }
}

/// The system's allocator, backed by the reserve.
pub struct Allocator;

// SAFETY: every method passes its arguments on to the system's allocator, whose contract is the same. A failed
// `realloc` leaves the old memory as it was, so it may be tried again.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: see above.
        allocate_with(layout.size(), || unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: see above.
        allocate_with(layout.size(), || unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: see above.
        allocate_with(size, || unsafe { System.realloc(memory, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: see above.
        unsafe { System.dealloc(memory, layout) }
    }
}
