//! The storage behind images and buffers.
//!
//! Workers and generated code reach it through raw pointers, so it is never borrowed as a whole.
#![allow(unsafe_code)]

use std::ptr::NonNull;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use arrayvec::ArrayVec;
use tilegl_host::reserve;

use super::buffer::Buffer;
use super::image::Image;

/// The size was refused, or the system has no memory for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

/// Memory that someone else mapped, such as a segment shared with the X server.
///
/// # Safety
/// `bytes` must always return the same range, readable and writable for as long as the value lives.
pub unsafe trait ExternalMemory: Send + Sync {
    fn bytes(&self) -> NonNull<[u8]>;
}

/// Readable bytes after the end: a wide load may take them in, though they never reach a result.
const SLACK: usize = 64;
const ALIGNMENT: usize = 64;
const HUGE_PAGE: usize = 2 << 20;
/// Blocks this large come from the kernel, page fault by page fault, so freed ones are kept for the next taker.
const POOLED_FROM: usize = 64 << 10;
const POOL_BYTES: usize = 64 << 20;

struct Block {
    allocation: NonNull<u8>,
    len: usize,
}

// SAFETY: a block owns its allocation, which belongs to no thread.
unsafe impl Send for Block {}

/// Whose memory it is, which decides what happens when there is little left.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    /// An object of the program's. It is refused.
    Object,
    /// Work that is under way. It may use the reserve.
    Work,
}

impl Block {
    fn zeroed(len: usize, purpose: Purpose) -> Result<Block, OutOfMemory> {
        let bytes =
            len.checked_add(ALIGNMENT + SLACK).filter(|&bytes| bytes <= isize::MAX as usize).ok_or(OutOfMemory)?;
        // SAFETY: calloc takes any size. It leaves fresh pages untouched, which an aligned allocator would not.
        let allocate = || unsafe { libc::calloc(bytes, 1) }.cast();
        let attempt = || match purpose {
            Purpose::Object if reserve::is_low() => None,
            Purpose::Object => NonNull::new(allocate()),
            Purpose::Work => NonNull::new(reserve::allocate_with(bytes, allocate)),
        };
        let allocation = attempt().or_else(|| {
            release_pooled_memory();
            attempt()
        });
        let block = Block { allocation: allocation.ok_or(OutOfMemory)?, len };
        block.ask_for_huge_pages();
        Ok(block)
    }

    /// One fault then maps 512 pages, and a gather misses the TLB less often. The kernel may ignore the advice.
    fn ask_for_huge_pages(&self) {
        let skipped = self.start().align_offset(HUGE_PAGE);
        let len = self.len.saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
        if len > 0 {
            // SAFETY: the range lies inside the block, and the advice changes none of its bytes.
            unsafe { libc::madvise(self.start().add(skipped).cast(), len, libc::MADV_HUGEPAGE) };
        }
    }

    fn start(&self) -> *mut u8 {
        self.allocation.as_ptr().map_addr(|address| address.next_multiple_of(ALIGNMENT))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: the allocation came from calloc, and is freed only here.
        unsafe { libc::free(self.allocation.as_ptr().cast()) }
    }
}

/// Freed blocks, oldest first. Its room is fixed, so that freeing needs no memory. The lock is only ever tried, never
/// waited for: a fork may leave it locked.
static POOL: Mutex<ArrayVec<Block, { POOL_BYTES / POOLED_FROM }>> = Mutex::new(ArrayVec::new_const());

/// Gives the freed blocks back to the system.
pub fn release_pooled_memory() {
    if let Ok(mut pool) = POOL.try_lock() {
        pool.clear();
    }
}

static HANDED_OUT: AtomicUsize = AtomicUsize::new(0);

/// The bytes of all the images and buffers that were ever made. It wraps round.
#[inline]
pub fn bytes_handed_out() -> usize {
    HANDED_OUT.load(Relaxed)
}

enum Owner {
    Own(Option<Block>),
    External { _mapping: Box<dyn ExternalMemory> },
    Buffer { _buffer: Arc<Buffer> },
    Image { _image: Arc<Image> },
}

pub(crate) struct Memory {
    start: *mut u8,
    len: usize,
    owner: Owner,
}

// SAFETY: the memory belongs to no thread.
unsafe impl Send for Memory {}
// SAFETY: the schedule orders the workers' accesses. A program that shares an image between threads without
// synchronising can race on pixel values, but never on an address or a size.
unsafe impl Sync for Memory {}

impl Memory {
    pub fn zeroed(len: usize) -> Result<Memory, OutOfMemory> {
        Block::zeroed(len, Purpose::Object).map(Memory::own)
    }

    /// Memory that may still hold what its last user left in it.
    pub fn recycled(len: usize) -> Result<Memory, OutOfMemory> {
        Memory::reuse(len, Purpose::Object)
    }

    /// Like [`Memory::recycled`], for what a job needs only until it is done.
    pub fn for_work(len: usize) -> Result<Memory, OutOfMemory> {
        Memory::reuse(len, Purpose::Work)
    }

    fn reuse(len: usize, purpose: Purpose) -> Result<Memory, OutOfMemory> {
        if len >= POOLED_FROM
            && let Ok(mut pool) = POOL.try_lock()
            && let Some(at) = pool.iter().rposition(|block| block.len == len)
        {
            return Ok(Memory::own(pool.remove(at)));
        }
        Block::zeroed(len, purpose).map(Memory::own)
    }

    pub fn external(mapping: Box<dyn ExternalMemory>) -> Memory {
        let bytes = mapping.bytes();
        Memory { start: bytes.as_ptr().cast(), len: bytes.len(), owner: Owner::External { _mapping: mapping } }
    }

    /// Some bytes of a buffer, which it keeps alive.
    pub fn of_buffer(buffer: Arc<Buffer>, range: std::ops::Range<usize>) -> Memory {
        assert!(range.start <= range.end && range.end <= buffer.size());
        let start = buffer.memory().start.wrapping_add(range.start);
        Memory { start, len: range.len(), owner: Owner::Buffer { _buffer: buffer } }
    }

    /// The bytes of an image, which it keeps alive.
    pub fn of_image(image: Arc<Image>) -> Memory {
        Memory { start: image.memory().start, len: image.bytes(), owner: Owner::Image { _image: image } }
    }

    fn own(block: Block) -> Memory {
        HANDED_OUT.fetch_add(block.len, Relaxed);
        Memory { start: block.start(), len: block.len, owner: Owner::Own(Some(block)) }
    }

    pub fn start(&self) -> *mut u8 {
        self.start
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn slice(&self, offset: usize, len: usize) -> &[u8] {
        assert!(offset <= self.len && len <= self.len - offset);
        // SAFETY: the range lies inside the memory, which is always initialised.
        unsafe { std::slice::from_raw_parts(self.start.add(offset), len) }
    }

    pub fn slice_mut(&mut self, offset: usize, len: usize) -> &mut [u8] {
        // SAFETY: the borrow of `self` is exclusive.
        unsafe { self.slice_shared_mut(offset, len) }
    }

    /// # Safety
    /// Nothing else may use the range while the slice lives.
    #[inline]
    #[expect(clippy::mut_from_ref)]
    pub unsafe fn slice_shared_mut(&self, offset: usize, len: usize) -> &mut [u8] {
        assert!(offset <= self.len && len <= self.len - offset);
        // SAFETY: the range lies inside the memory, and the caller has it alone.
        unsafe { std::slice::from_raw_parts_mut(self.start.add(offset), len) }
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        if let Owner::Own(block) = &mut self.owner
            && (POOLED_FROM..=POOL_BYTES / 2).contains(&self.len)
            && let Ok(mut pool) = POOL.try_lock()
        {
            while pool.iter().map(|block| block.len).sum::<usize>() + self.len > POOL_BYTES {
                pool.remove(0);
            }
            pool.extend(block.take());
        }
    }
}
