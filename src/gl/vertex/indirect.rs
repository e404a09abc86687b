//! The draws whose arguments lie in a buffer (OpenGL 4.6, section 10.4).
//!
//! The commands are read during the call, which waits for the shaders that write them.

use super::draw::{Elements, Request};
use super::{ClientIndices, Indirect};
use crate::gl::prelude::*;
use render::Run;

impl Request {
    /// This draw with the arguments of a command.
    fn with_command(self, command: &[u8]) -> Request {
        let word = |index: usize| bytemuck::pod_read_unaligned::<u32>(&command[4 * index..][..4]);
        let (count, instances) = (word(0).min(i32::MAX as u32), word(1));
        let Some(elements) = self.elements else {
            let run = Run { first: word(2).min(i32::MAX as u32), count, ..self.run };
            return Request { run, instances, base_instance: word(3), ..self };
        };
        let elements = Some(Elements { offset: (word(2) as usize).saturating_mul(elements.kind.bytes()), ..elements });
        Request {
            run: Run { count, ..self.run },
            elements,
            base_vertex: word(3) as i32,
            instances,
            base_instance: word(4),
        }
    }
}

/// The bytes from a command to the next, and those that `count` of them take.
fn extent(kind: Option<u32>, count: usize, stride: usize) -> Result<[usize; 2]> {
    require!(stride.is_multiple_of(4), INVALID_VALUE, "the stride is not a multiple of 4");
    let size = if kind.is_some() { 20 } else { 16 };
    let stride = if stride == 0 { size } else { stride };
    Ok([stride, count.checked_sub(1).map_or(0, |last| last.saturating_mul(stride).saturating_add(size))])
}

impl Context {
    /// With a `kind` of index, it draws elements.
    pub(crate) fn draw_indirect(
        &mut self,
        mode: u32,
        kind: Option<u32>,
        commands: Indirect,
        count: usize,
        stride: usize,
    ) -> Result {
        let empty = match kind {
            Some(kind) => Request::indexed(mode, ClientIndices::none(kind), 0, 0)?,
            None => Request::new(mode, 0, 0, 0)?,
        };
        let ([stride, len], object) = (extent(kind, count, stride)?, &self.arrays.bound);
        require!(kind.is_none() || object.elements.is_some(), INVALID_OPERATION, "no element buffer is bound");
        let is_in_buffers = object.name != 0 && object.active().all(|(_, array)| array.buffer.is_some());
        require!(is_in_buffers || !self.features().is_es(), INVALID_OPERATION, "every array must lie in a buffer");
        let requests = commands.read(self, len, |bytes| -> Result<_> {
            let mut requests = try_vec(empty, count.max(1))?;
            (0..count).for_each(|number| requests[number] = empty.with_command(&bytes[number * stride..]));
            Ok(requests)
        })??;
        self.draw(&requests)
    }

    /// The parameter buffer has the count at `offset`.
    pub(crate) fn draw_indirect_count(
        &mut self,
        (mode, kind, commands): (u32, Option<u32>, Indirect),
        offset: usize,
        most: usize,
        stride: usize,
    ) -> Result {
        let [_, len] = extent(kind, most, stride)?;
        let count: u32 = self.read_indirect(PARAMETER_BUFFER, offset, 4, bytemuck::pod_read_unaligned)?;
        self.buffer(Bound(DRAW_INDIRECT_BUFFER))?;
        commands.read(self, len, |_| ())?;
        self.draw_indirect(mode, kind, commands, most.min(count as usize), stride)
    }
}
