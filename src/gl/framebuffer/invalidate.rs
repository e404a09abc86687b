//! Invalidating the contents of a framebuffer (`GL_ARB_invalidate_subdata`, `GL_EXT_discard_framebuffer`).
//!
//! Keeping the pixels is one way to leave them undefined, so these commands only check their arguments.

use super::Role;
use super::object::attachment_slots;
use crate::gl::prelude::*;

impl Context {
    /// `size` is that of the rectangle to invalidate.
    pub(crate) fn invalidate_framebuffer(
        &mut self,
        framebuffer: ObjectRef,
        attachments: Listed<u32>,
        size: [i32; 2],
    ) -> Result {
        let is_object = self.with_framebuffer(framebuffer, Role::Read, |gl, role| {
            Ok(gl.framebuffers.objects[role as usize].is_some())
        })?;
        size.into_iter().try_for_each(|side| non_negative(side).map(drop))?;
        for attachment in attachments {
            match attachment {
                _ if is_object => _ = attachment_slots(attachment)?,
                COLOR | DEPTH | STENCIL => {}
                FRONT_LEFT..=BACK_RIGHT if !self.features().is_es() => {}
                AUX0..=AUX3 | ACCUM if self.features().has_enum(attachment) => {}
                _ => return Err(invalid_enum(attachment)),
            }
        }
        Ok(())
    }
}
