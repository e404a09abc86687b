//! Buffer objects (OpenGL 4.6, chapter 6): their names and their bindings.

mod indexed;
mod mapping;
mod object;
mod storage;

pub use self::indexed::{BufferRange, UNIFORM_ALIGNMENT, UNIFORM_BINDINGS};
pub use self::object::{Binding, BufferObject, Contents};
use super::Api;
use super::prelude::*;

/// Each target, and the query of its binding. Those from [`OWN_TARGETS`] on are kept in [`Buffers`].
const TARGETS: [(u32, u32); 15] = [
    (ARRAY_BUFFER, ARRAY_BUFFER_BINDING),
    (ELEMENT_ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER_BINDING),
    (PIXEL_PACK_BUFFER, PIXEL_PACK_BUFFER_BINDING),
    (PIXEL_UNPACK_BUFFER, PIXEL_UNPACK_BUFFER_BINDING),
    (UNIFORM_BUFFER, UNIFORM_BUFFER_BINDING),
    (SHADER_STORAGE_BUFFER, SHADER_STORAGE_BUFFER_BINDING),
    (DRAW_INDIRECT_BUFFER, DRAW_INDIRECT_BUFFER_BINDING),
    (COPY_READ_BUFFER, COPY_READ_BUFFER),
    (COPY_WRITE_BUFFER, COPY_WRITE_BUFFER),
    (TEXTURE_BUFFER, TEXTURE_BUFFER),
    (TRANSFORM_FEEDBACK_BUFFER, TRANSFORM_FEEDBACK_BUFFER_BINDING),
    (ATOMIC_COUNTER_BUFFER, ATOMIC_COUNTER_BUFFER_BINDING),
    (DISPATCH_INDIRECT_BUFFER, DISPATCH_INDIRECT_BUFFER_BINDING),
    (PARAMETER_BUFFER, PARAMETER_BUFFER_BINDING),
    (QUERY_BUFFER, QUERY_BUFFER_BINDING),
];
const OWN_TARGETS: usize = 4;

/// The bindings that belong to no other part of the state.
pub struct Buffers {
    bindings: [Binding; TARGETS.len() - OWN_TARGETS],
    uniform_ranges: Vec<BufferRange>,
    storage_ranges: Vec<BufferRange>,
    counter_ranges: Vec<BufferRange>,
}

impl Default for Buffers {
    fn default() -> Self {
        let [uniform_ranges, storage_ranges, counter_ranges] =
            [UNIFORM_BINDINGS, render::STORAGE_BINDINGS, render::COUNTER_BINDINGS]
                .map(|points| vec![BufferRange::default(); points]);
        Self { bindings: Default::default(), uniform_ranges, storage_ranges, counter_ranges }
    }
}

impl Context {
    pub(super) fn buffer_binding(&mut self, target: u32) -> Result<&mut Binding> {
        Ok(match target {
            ARRAY_BUFFER => &mut self.arrays.buffer,
            ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.elements,
            PIXEL_PACK_BUFFER => &mut self.store.pack_buffer,
            PIXEL_UNPACK_BUFFER => &mut self.store.unpack_buffer,
            _ => {
                let place = TARGETS[OWN_TARGETS..].iter().position(|own| own.0 == target);
                &mut self.buffers.bindings[place.ok_or_else(|| invalid_enum(target))?]
            }
        })
    }

    /// The buffer that a command acts on. The vertices that wait are drawn first, since their shaders may use it.
    pub(super) fn buffer(&mut self, buffer: ObjectRef) -> Result<Arc<BufferObject>> {
        self.flush_vertices();
        match buffer {
            Bound(target) => {
                let buffer = self.buffer_binding(target)?.0.clone();
                buffer.ok_or_else(|| gl_error!(INVALID_OPERATION, "no buffer is bound to {}", Named(target)))
            }
            ByName(name) => self.shared.buffers.lock().existing(name, "a buffer").cloned(),
        }
    }

    /// Lends `len` bytes of the buffer that holds the arguments of an indirect command.
    pub(super) fn read_indirect<R>(
        &mut self,
        target: u32,
        offset: usize,
        len: usize,
        read: impl FnOnce(&[u8]) -> R,
    ) -> Result<R> {
        require!(offset.is_multiple_of(4), INVALID_VALUE, "the offset is not a multiple of 4");
        let buffer = self.buffer(Bound(target))?;
        let buffer = buffer.unmapped()?;
        let range = buffer.range(offset, len).map_err(|_| gl_error!(INVALID_OPERATION, "the buffer is too small"))?;
        Ok(read(&buffer.read(&mut self.renderer)[range]))
    }

    /// The work groups of `glDispatchComputeIndirect`. It waits for the shaders that write them.
    pub(in crate::gl) fn indirect_work_groups(&mut self, offset: usize) -> Result<[u32; 3]> {
        self.read_indirect(DISPATCH_INDIRECT_BUFFER, offset, 12, bytemuck::pod_read_unaligned)
    }

    pub(super) fn get_buffer_binding(&mut self, pname: u32) -> Option<Values> {
        let Some((target, _)) = TARGETS.into_iter().find(|&(_, query)| query == pname) else {
            return indexed::limit(pname);
        };
        Some(self.buffer_binding(target).ok()?.name().values())
    }

    pub(crate) fn gen_buffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.buffers.lock().generate(count, names)
    }

    pub(crate) fn create_buffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.buffers.lock().create(count, names, |name| BufferObject::new(name).map(Arc::new))
    }

    pub(crate) fn is_buffer(&mut self, name: u32) -> bool {
        self.shared.buffers.lock().exists(name)
    }

    /// The buffer of a name that is being bound. It is made if the name is new.
    pub(super) fn buffer_to_bind(&self, name: u32) -> Result<Binding> {
        let mut buffers = self.shared.buffers.lock();
        if name != 0 && !buffers.exists(name) {
            let is_allowed = self.features().version.api != Api::Core || buffers.is_reserved(name);
            require!(is_allowed, INVALID_OPERATION, "{name} was never generated");
            buffers.make_room()?;
            buffers.insert(name, Arc::new(BufferObject::new(name)?));
        }
        Ok(Binding(buffers.get(name).cloned()))
    }

    /// The buffer that has a name, if there is one.
    pub(super) fn buffer_named(&self, name: u32) -> Binding {
        Binding(self.shared.buffers.lock().get(name).cloned())
    }

    /// What a command binds that takes only 0 or the name of an existing buffer.
    pub(super) fn existing_buffer(&self, name: u32) -> Result<Binding> {
        let binding = self.buffer_named(name);
        require!(name == 0 || binding.is_some(), INVALID_OPERATION, "{name} is not a buffer");
        Ok(binding)
    }

    pub(crate) fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        self.buffer_binding(target)?;
        let buffer = self.buffer_to_bind(name)?;
        self.buffer_binding(target).map(|binding| *binding = buffer)
    }

    pub(crate) fn delete_buffers(&mut self, names: Listed<u32>) -> Result {
        for name in names {
            let deleted = Binding(self.shared.buffers.lock().remove(name));
            let Some(buffer) = &*deleted else { continue };
            buffer.lock().mapping = None;
            let unbind = |binding: &mut Binding| {
                if *binding == deleted {
                    binding.0 = None;
                }
            };
            self.arrays.bound.release(&deleted);
            self.release_buffer_ranges(&deleted);
            TARGETS.into_iter().try_for_each(|(target, _)| self.buffer_binding(target).map(unbind))?;
        }
        Ok(())
    }
}
