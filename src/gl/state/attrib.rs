//! The attribute stacks (OpenGL 2.1, section 6.1.15).

use super::State;
use crate::gl::pixel::PixelStore;
use crate::gl::prelude::*;
use crate::gl::texture::SavedBindings;
use crate::gl::vertex::SavedArrays;

pub const MAX_DEPTH: usize = 64;

pub struct SavedAttributes {
    mask: u32,
    state: Box<State>,
    current: slot::Current,
    bindings: Option<SavedBindings>,
}

pub struct SavedClientAttributes {
    store: Option<PixelStore>,
    arrays: Option<SavedArrays>,
}

fn require_room<T>(stack: &[T]) -> Result {
    require!(stack.len() < MAX_DEPTH, STACK_OVERFLOW, "the stack holds {MAX_DEPTH} entries");
    Ok(())
}

fn pop<T>(stack: &mut Vec<T>) -> Result<T> {
    stack.pop().ok_or_else(|| gl_error!(STACK_UNDERFLOW, "the stack is empty"))
}

impl Context {
    fn save_attributes(&mut self, mask: u32) -> SavedAttributes {
        if mask & LIGHTING_BIT != 0 {
            self.track_color_material();
        }
        let bindings = (mask & TEXTURE_BIT != 0).then(|| self.save_bindings());
        SavedAttributes { mask, state: Box::new(self.state.clone()), current: self.stream.current, bindings }
    }

    fn restore_attributes(&mut self, mut saved: SavedAttributes) {
        self.track_color_material();
        self.keep_valid_buffers(&mut saved.state.color.draw_buffers, &mut saved.state.pixel.read_buffer);
        let target = |state: &State| (state.color.draw_buffers, state.color.srgb, state.color.clamp_fragment);
        let old_target = target(&self.state);
        self.dirty |= self.state.restore(&saved.state, saved.mask);
        self.mark_if(target(&self.state) != old_target, Dirty::FRAMEBUFFER | Dirty::CLAMPED);
        for (bit, slots) in [(CURRENT_BIT, 1..slot::MATERIAL), (LIGHTING_BIT, slot::MATERIAL..slot::COUNT)] {
            slots.filter(|_| saved.mask & bit != 0).for_each(|slot| self.replace_current(slot, saved.current[slot]));
        }
        if let Some(bindings) = saved.bindings {
            self.restore_bindings(bindings);
        }
    }

    pub(crate) fn push_attrib(&mut self, mask: u32) -> Result {
        require_room(&self.attribute_stack)?;
        let saved = self.save_attributes(mask);
        self.attribute_stack.push(saved);
        Ok(())
    }

    pub(crate) fn pop_attrib(&mut self) -> Result {
        pop(&mut self.attribute_stack).map(|saved| self.restore_attributes(saved))
    }

    /// Copies the groups that `mask` names from another context, as `glXCopyContext` does.
    pub fn copy_state(&mut self, from: &mut Context, mask: u32) {
        let mut saved = from.save_attributes(mask);
        saved.bindings.take_if(|_| !Arc::ptr_eq(&self.shared, &from.shared));
        self.restore_attributes(saved);
    }

    pub(crate) fn push_client_attrib(&mut self, mask: u32) -> Result {
        require_room(&self.client_attribute_stack)?;
        self.client_attribute_stack.push(SavedClientAttributes {
            store: (mask & CLIENT_PIXEL_STORE_BIT != 0).then(|| self.store.clone()),
            arrays: (mask & CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.arrays.save()),
        });
        Ok(())
    }

    pub(crate) fn pop_client_attrib(&mut self) -> Result {
        let saved = pop(&mut self.client_attribute_stack)?;
        if let Some(store) = saved.store {
            self.store = store;
        }
        if let Some(arrays) = saved.arrays {
            self.arrays.restore(arrays);
        }
        Ok(())
    }
}
