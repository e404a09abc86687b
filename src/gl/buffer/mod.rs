//! Buffer objects (OpenGL 3.3, section 2.9): their bindings, and the commands that reach their contents.

mod indexed;
mod object;

pub use self::indexed::{BufferRange, UNIFORM_ALIGNMENT, UNIFORM_BINDINGS};
pub use self::object::{Binding, BufferObject, Contents};
use self::object::{BufferData, Mapping};
use super::prelude::*;
use super::{Api, Feature};
use render::Buffer;
use std::ops::Range;

const USAGES: [u32; 9] = [
    STREAM_DRAW,
    STREAM_READ,
    STREAM_COPY,
    STATIC_DRAW,
    STATIC_READ,
    STATIC_COPY,
    DYNAMIC_DRAW,
    DYNAMIC_READ,
    DYNAMIC_COPY,
];
/// Each target, and the query of its binding.
const TARGETS: [(u32, u32); 9] = [
    (ARRAY_BUFFER, ARRAY_BUFFER_BINDING),
    (ELEMENT_ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER_BINDING),
    (PIXEL_PACK_BUFFER, PIXEL_PACK_BUFFER_BINDING),
    (PIXEL_UNPACK_BUFFER, PIXEL_UNPACK_BUFFER_BINDING),
    (COPY_READ_BUFFER, COPY_READ_BUFFER),
    (COPY_WRITE_BUFFER, COPY_WRITE_BUFFER),
    (TEXTURE_BUFFER, TEXTURE_BUFFER),
    (UNIFORM_BUFFER, UNIFORM_BUFFER_BINDING),
    (TRANSFORM_FEEDBACK_BUFFER, TRANSFORM_FEEDBACK_BUFFER_BINDING),
];
const READ_AND_WRITE: u32 = MAP_READ_BIT | MAP_WRITE_BIT;
const DISCARDING: u32 = MAP_INVALIDATE_RANGE_BIT | MAP_INVALIDATE_BUFFER_BIT | MAP_UNSYNCHRONIZED_BIT;

/// The bindings that belong to no other part of the state.
pub struct Buffers {
    copy_read: Binding,
    copy_write: Binding,
    texture: Binding,
    uniform: Binding,
    uniform_ranges: Vec<BufferRange>,
}

impl Default for Buffers {
    fn default() -> Self {
        let [copy_read, copy_write, texture, uniform] = Default::default();
        Self { copy_read, copy_write, texture, uniform, uniform_ranges: vec![BufferRange::default(); UNIFORM_BINDINGS] }
    }
}

impl Context {
    fn buffer_binding(&mut self, target: u32) -> Result<&mut Binding> {
        Ok(match target {
            ARRAY_BUFFER => &mut self.arrays.buffer,
            ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.elements,
            PIXEL_PACK_BUFFER => &mut self.store.pack_buffer,
            PIXEL_UNPACK_BUFFER => &mut self.store.unpack_buffer,
            COPY_READ_BUFFER => &mut self.buffers.copy_read,
            COPY_WRITE_BUFFER => &mut self.buffers.copy_write,
            TEXTURE_BUFFER => &mut self.buffers.texture,
            UNIFORM_BUFFER => &mut self.buffers.uniform,
            TRANSFORM_FEEDBACK_BUFFER => &mut self.transform_feedback.buffer,
            _ => return Err(invalid_enum(target)),
        })
    }

    fn bound_buffer(&mut self, target: u32) -> Result<Arc<BufferObject>> {
        let buffer = self.buffer_binding(target)?.0.clone();
        buffer.ok_or_else(|| gl_error!(INVALID_OPERATION, "no buffer is bound to {}", Named(target)))
    }

    pub(super) fn get_buffer_binding(&mut self, pname: u32) -> Option<Values> {
        let (target, _) = TARGETS.into_iter().find(|&(_, query)| query == pname)?;
        Some(self.buffer_binding(target).ok()?.name().values())
    }

    pub(crate) fn gen_buffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.buffers.lock().generate(count, names)
    }

    pub(crate) fn is_buffer(&mut self, name: u32) -> bool {
        self.shared.buffers.lock().exists(name)
    }

    /// The buffer of a name that is being bound. It is made if the name is new.
    fn buffer_to_bind(&self, name: u32) -> Result<Binding> {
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

    pub(crate) fn buffer_data(&mut self, target: u32, size: usize, data: In<u8>, usage: u32) -> Result {
        one_of(&USAGES)(usage)?;
        let buffer = self.bound_buffer(target)?;
        let mut buffer = buffer.lock();
        // Without data the contents are undefined, so the old ones will do. Programs ask for that before every change.
        if !data.is_null() || size != buffer.size() {
            let store = if data.is_null() { Buffer::zeroed(size)? } else { Buffer::from_bytes(data.bytes(size)?)? };
            buffer.contents.store = Arc::new(store);
            buffer.next_version();
        }
        (buffer.usage, buffer.mapping) = (usage, None);
        buffer.contents.streamed_in.take_if(|_| usage == STATIC_DRAW);
        Ok(())
    }

    pub(crate) fn buffer_sub_data(&mut self, target: u32, offset: usize, size: usize, data: In<u8>) -> Result {
        let buffer = self.bound_buffer(target)?;
        let mut buffer = buffer.unmapped()?;
        let range = buffer.range(offset, size)?;
        if size == 0 || data.is_null() {
            return Ok(());
        }
        buffer.write(&mut self.renderer, range.start, data.bytes(size)?)
    }

    pub(crate) fn get_buffer_sub_data(&mut self, target: u32, offset: usize, size: usize, data: Out<u8>) -> Result {
        let buffer = self.bound_buffer(target)?;
        let buffer = buffer.unmapped()?;
        let range = buffer.range(offset, size)?;
        data.write_bytes(size, |data| data.copy_from_slice(&buffer.bytes()[range]))
    }

    pub(crate) fn copy_buffer_sub_data(
        &mut self,
        read: u32,
        write: u32,
        from: usize,
        to: usize,
        size: usize,
    ) -> Result {
        let (source, destination) = (self.bound_buffer(read)?, self.bound_buffer(write)?);
        let (from, to) = (source.unmapped()?.range(from, size)?, to);
        let same = Arc::ptr_eq(&source, &destination);
        require!(!same || from.start.abs_diff(to) >= size, INVALID_VALUE, "the ranges overlap");
        let copy = Buffer::from_bytes(source.lock().bytes().get(from).unwrap_or_default())?;
        let mut destination = destination.unmapped()?;
        let to = destination.range(to, copy.size())?;
        destination.write(&mut self.renderer, to.start, copy.bytes())
    }

    fn map_range(&mut self, buffer: &mut BufferData, range: Range<usize>, access: u32) -> Result<usize> {
        let address = match access & MAP_WRITE_BIT {
            0 => buffer.bytes()[range.clone()].as_ptr() as usize,
            _ => buffer.bytes_mut(&mut self.renderer, range.clone())?.as_mut_ptr() as usize,
        };
        buffer.mapping = Some(Mapping { range, access, address });
        Ok(address)
    }

    pub(crate) fn map_buffer(&mut self, target: u32, access: u32) -> Result<usize> {
        let access =
            enum_index(access, READ_ONLY, 3).map(|index| [MAP_READ_BIT, MAP_WRITE_BIT, READ_AND_WRITE][index])?;
        let buffer = self.bound_buffer(target)?;
        let mut buffer = buffer.unmapped()?;
        let whole = 0..buffer.size();
        self.map_range(&mut buffer, whole, access)
    }

    pub(crate) fn map_buffer_range(&mut self, target: u32, offset: usize, len: usize, access: u32) -> Result<usize> {
        let buffer = self.bound_buffer(target)?;
        require!(len > 0, INVALID_OPERATION, "the range is empty");
        require!(access & !(READ_AND_WRITE | DISCARDING | MAP_FLUSH_EXPLICIT_BIT) == 0, INVALID_VALUE, "unknown bits");
        require!(access & READ_AND_WRITE != 0, INVALID_OPERATION, "neither reading nor writing is asked for");
        require!(
            access & MAP_READ_BIT == 0 || access & DISCARDING == 0,
            INVALID_OPERATION,
            "a read needs the contents"
        );
        let flushes = access & MAP_FLUSH_EXPLICIT_BIT != 0;
        require!(!flushes || access & MAP_WRITE_BIT != 0, INVALID_OPERATION, "only a write can be flushed");
        let range = buffer.lock().range(offset, len)?;
        self.map_range(&mut *buffer.unmapped()?, range, access)
    }

    /// The mapping is the buffer's own memory, so there is nothing to do but to check.
    pub(crate) fn flush_mapped_buffer_range(&mut self, target: u32, offset: usize, len: usize) -> Result {
        let mapping = self.bound_buffer(target)?.lock().mapping.clone();
        let mapping = mapping.filter(|mapping| mapping.access & MAP_FLUSH_EXPLICIT_BIT != 0);
        let mapping = mapping.ok_or_else(|| gl_error!(INVALID_OPERATION, "the buffer is not mapped for flushing"))?;
        require!(offset.saturating_add(len) <= mapping.range.len(), INVALID_VALUE, "the range exceeds the mapping");
        Ok(())
    }

    pub(crate) fn unmap_buffer(&mut self, target: u32) -> Result<bool> {
        let buffer = self.bound_buffer(target)?;
        let mut buffer = buffer.lock();
        let mapping = buffer.mapping.take().ok_or_else(|| gl_error!(INVALID_OPERATION, "the buffer is not mapped"))?;
        if mapping.access & MAP_WRITE_BIT != 0 {
            buffer.next_version();
        }
        Ok(true)
    }

    pub(crate) fn invalidate_buffer_data(&mut self, name: u32) -> Result {
        let size = self.buffer_named(name).as_ref().map_or(0, |buffer| buffer.lock().size());
        self.invalidate_buffer_sub_data(name, 0, size)
    }

    /// The old contents are as good as any others, so there is nothing to do but to check.
    pub(crate) fn invalidate_buffer_sub_data(&mut self, name: u32, offset: usize, len: usize) -> Result {
        let buffer = self.buffer_named(name).0.ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is not a buffer"))?;
        let buffer = buffer.lock();
        let range = buffer.range(offset, len)?;
        let overlaps = |mapping: &Mapping| mapping.range.start < range.end && range.start < mapping.range.end;
        require!(!buffer.mapping.as_ref().is_some_and(overlaps), INVALID_OPERATION, "a part of the range is mapped");
        Ok(())
    }

    pub(crate) fn get_buffer_parameter(&mut self, target: u32, pname: u32) -> Result<Values> {
        let buffer = self.bound_buffer(target)?;
        let buffer = buffer.lock();
        let Mapping { range, access, .. } =
            buffer.mapping.clone().unwrap_or(Mapping { range: 0..0, access: 0, address: 0 });
        Ok(match pname {
            BUFFER_SIZE => buffer.size().values(),
            BUFFER_USAGE => buffer.usage.values(),
            BUFFER_MAPPED => buffer.mapping.is_some().values(),
            BUFFER_ACCESS if self.features().has(Feature::OES_mapbuffer) => WRITE_ONLY.values(),
            BUFFER_ACCESS => {
                [READ_WRITE, READ_ONLY, WRITE_ONLY, READ_WRITE][(access & READ_AND_WRITE) as usize].values()
            }
            BUFFER_ACCESS_FLAGS => access.values(),
            BUFFER_MAP_OFFSET => range.start.values(),
            BUFFER_MAP_LENGTH => range.len().values(),
            _ => return Err(invalid_enum(pname)),
        })
    }

    pub(crate) fn get_buffer_pointer(&mut self, target: u32, pname: u32) -> Result<Address> {
        one_of(&[BUFFER_MAP_POINTER])(pname)?;
        Ok(Address(self.bound_buffer(target)?.lock().mapping.as_ref().map_or(0, |mapping| mapping.address)))
    }
}
