//! Pixels on their way to the program's memory or to the pack buffer (OpenGL 2.1, section 4.3.2).
#![allow(unsafe_code)]

use super::Source;
use super::store::buffer_range;
use crate::gl::prelude::*;
use tilegl_format::Layout;

type Fill = Box<dyn FnOnce(&mut [u8]) -> Result>;

/// What a command such as `glReadPixels` returns, for its entry point to write. The default is nothing at all.
#[derive(Default)]
pub struct Packed {
    len: usize,
    /// What an offset into the pack buffer must be a multiple of.
    alignment: usize,
    fill: Option<Fill>,
    after_writing: Option<fn(&mut Context) -> Result>,
}

impl Packed {
    /// `fill` gets `len` bytes, and may leave some of them as they are.
    pub fn bytes(len: usize, alignment: usize, fill: impl FnOnce(&mut [u8]) + 'static) -> Self {
        let fill = |bytes: &mut [u8]| {
            fill(bytes);
            Ok(())
        };
        Self { len, alignment, fill: Some(Box::new(fill)), after_writing: None }
    }

    /// `source` as `part` of the image that `whole` describes.
    pub fn image(source: Source, whole: Layout, part: Layout) -> Self {
        Self::images(whole, vec![(source, part)])
    }

    /// The same for an image of several parts.
    pub fn images(whole: Layout, parts: Vec<(Source, Layout)>) -> Self {
        let fill = move |bytes: &mut [u8]| {
            parts.iter().try_for_each(|(source, part)| source.packer(*part).map(|mut pack| pack(bytes)))
        };
        Self { len: whole.extent, alignment: whole.pixel.data.bytes(), fill: Some(Box::new(fill)), after_writing: None }
    }

    fn require_room(&self, gl: &Context, room: i32) -> Result {
        let fits = gl.store.pack_buffer.is_some() || self.len <= room.max(0) as usize;
        require!(fits, INVALID_OPERATION, "the pixels take {} bytes", self.len);
        Ok(())
    }

    /// Adds an effect that the command has only if the pixels could be written.
    pub fn followed_by(self, effect: Option<fn(&mut Context) -> Result>) -> Self {
        Self { after_writing: effect, ..self }
    }
}

impl<T: Copy> Reply<RawOut<T>> for Packed {
    /// While a pack buffer is bound, the pointer is an offset into it.
    unsafe fn write_to(self, gl: &mut Context, out: RawOut<T>) -> Result {
        let Some(fill) = self.fill else { return Ok(()) };
        if let Some(buffer) = &*gl.store.pack_buffer {
            let mut buffer = buffer.unmapped()?;
            let range = buffer_range(buffer.size(), out.address(), self.len, self.alignment)?;
            fill(buffer.bytes_mut(&mut gl.renderer, range)?)?;
        } else if !out.is_null() {
            // SAFETY: the caller vouches for the room.
            unsafe { out.cast().counted(self.len) }.write_bytes(self.len, fill)??;
        }
        self.after_writing.map_or(Ok(()), |effect| effect(gl))
    }
}

/// The row and the column of a separable filter.
impl Reply<[RawOut<u8>; 2]> for [Packed; 2] {
    unsafe fn write_to(self, gl: &mut Context, outs: [RawOut<u8>; 2]) -> Result {
        // SAFETY: the caller vouches for the room of each.
        self.into_iter().zip(outs).try_for_each(|(packed, out)| unsafe { packed.write_to(gl, out) })
    }
}

/// Room for at most some bytes, as the `glGetn*` and `glReadn*` commands give it. A pack buffer has its own size.
impl<T: Copy> Reply<(RawOut<T>, i32)> for Packed {
    unsafe fn write_to(self, gl: &mut Context, (out, room): (RawOut<T>, i32)) -> Result {
        self.require_room(gl, room)?;
        // SAFETY: the caller vouches for the room, which is enough.
        unsafe { self.write_to(gl, out) }
    }
}

impl Reply<[(RawOut<u8>, i32); 2]> for [Packed; 2] {
    unsafe fn write_to(self, gl: &mut Context, outs: [(RawOut<u8>, i32); 2]) -> Result {
        self.iter().zip(outs).try_for_each(|(packed, (_, room))| packed.require_room(gl, room))?;
        // SAFETY: the caller vouches for the room of each, which is enough.
        unsafe { self.write_to(gl, outs.map(|(out, _)| out)) }
    }
}
