//! A context that needs no X server, made through OSMesa.

use std::ffi::c_void;
use std::ptr::null_mut;

const RGBA: u32 = 0x1908;
const UNSIGNED_BYTE: u32 = 0x1401;

crate::c_functions! {
    fn OSMesaCreateContextExt(format: u32, depth: i32, stencil: i32, accum: i32, share: *mut c_void) -> *mut c_void;
    fn OSMesaCreateContextAttribs(attributes: *const i32, share: *mut c_void) -> *mut c_void;
    fn OSMesaMakeCurrent(context: *mut c_void, buffer: *mut c_void, kind: u32, width: i32, height: i32) -> u8;
    fn OSMesaDestroyContext(context: *mut c_void);
    fn glFinish();
}

/// A single-buffered RGBA8 context with depth, stencil and accumulation buffers.
pub struct Offscreen {
    context: *mut c_void,
    size: [i32; 2],
    buffer: Vec<[u8; 4]>,
}

// SAFETY: a context may move to another thread.
unsafe impl Send for Offscreen {}

impl Offscreen {
    /// Makes a context and makes it current.
    pub fn new(width: i32, height: i32) -> Self {
        Self::create([width, height], null_mut())
    }

    /// Makes a context of the core profile, which has no accumulation buffer, and makes it current.
    pub fn core(width: i32, height: i32) -> Self {
        const DEPTH_STENCIL_AND_CORE_PROFILE: [i32; 7] = [0x30, 24, 0x31, 8, 0x33, 0x34, 0];
        // SAFETY: the list has its terminator.
        Self::adopt(
            unsafe { OSMesaCreateContextAttribs(DEPTH_STENCIL_AND_CORE_PROFILE.as_ptr(), null_mut()) },
            [width, height],
        )
    }

    /// Makes a context of the same size that shares this one's objects, and makes it current.
    pub fn sharing(&self) -> Self {
        Self::create(self.size, self.context)
    }

    fn create(size: [i32; 2], share: *mut c_void) -> Self {
        // SAFETY: `share` is null or a live context.
        Self::adopt(unsafe { OSMesaCreateContextExt(RGBA, 24, 8, 16, share) }, size)
    }

    fn adopt(context: *mut c_void, size: [i32; 2]) -> Self {
        let mut offscreen = Self { context, size, buffer: vec![[0; 4]; (size[0] * size[1]) as usize] };
        offscreen.make_current();
        offscreen
    }

    pub fn make_current(&mut self) {
        let ([width, height], buffer) = (self.size, self.buffer.as_mut_ptr().cast());
        // SAFETY: the buffer has that size, and outlives the context.
        assert_eq!(unsafe { OSMesaMakeCurrent(self.context, buffer, UNSIGNED_BYTE, width, height) }, 1);
    }

    /// Leaves the thread with no context, so that another thread can take this one.
    pub fn release(&self) {
        // SAFETY: a null context and buffer ask for just that.
        unsafe { OSMesaMakeCurrent(null_mut(), null_mut(), UNSIGNED_BYTE, 0, 0) };
    }

    /// Finishes the current context's drawing and returns the picture, bottom row first.
    pub fn pixels(&mut self) -> &[[u8; 4]] {
        // SAFETY: the call has no preconditions.
        unsafe { glFinish() };
        &self.buffer
    }
}

impl Drop for Offscreen {
    fn drop(&mut self) {
        // SAFETY: the context is live, and is not used again.
        unsafe { OSMesaDestroyContext(self.context) };
    }
}
