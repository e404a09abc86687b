//! The commands that give a buffer its storage, and that read and change its contents (OpenGL 4.6, sections 6.2 to 6.7).

use super::mapping::READ_AND_WRITE;
use crate::gl::Feature;
use crate::gl::pixel::ClientPixel;
use crate::gl::prelude::*;
use render::Buffer;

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

/// What the storage of `glBufferData` allows.
pub(super) const MUTABLE_FLAGS: u32 = READ_AND_WRITE | DYNAMIC_STORAGE_BIT;

fn new_storage(size: usize, data: In<u8>) -> Result<Buffer> {
    Ok(if data.is_null() { Buffer::zeroed(size)? } else { Buffer::from_bytes(data.bytes(size)?)? })
}

impl Context {
    pub(crate) fn buffer_data(&mut self, buffer: ObjectRef, size: usize, data: In<u8>, usage: u32) -> Result {
        one_of(&USAGES)(usage)?;
        let buffer = self.buffer(buffer)?;
        let mut buffer = buffer.lock();
        require!(buffer.flags.is_none(), INVALID_OPERATION, "the buffer's storage is immutable");
        // Without data the contents are undefined, so the old ones will do. Programs ask for that before every change.
        if !data.is_null() || size != buffer.size() {
            buffer.replace_storage(new_storage(size, data)?);
        }
        (buffer.usage, buffer.mapping) = (usage, None);
        buffer.contents.streamed_in.take_if(|_| usage == STATIC_DRAW);
        Ok(())
    }

    pub(crate) fn buffer_storage(&mut self, buffer: ObjectRef, size: usize, data: In<u8>, flags: u32) -> Result {
        const KNOWN: u32 = MUTABLE_FLAGS | MAP_PERSISTENT_BIT | MAP_COHERENT_BIT | CLIENT_STORAGE_BIT;
        let (buffer, is_persistent) = (self.buffer(buffer)?, flags & MAP_PERSISTENT_BIT != 0);
        require!(size > 0, INVALID_VALUE, "the storage is empty");
        require!(flags & !KNOWN == 0, INVALID_VALUE, "{flags:#x} has unknown bits");
        require!(!is_persistent || flags & READ_AND_WRITE != 0, INVALID_VALUE, "it can be neither read nor written");
        require!(is_persistent || flags & MAP_COHERENT_BIT == 0, INVALID_VALUE, "a coherent mapping is persistent");
        let mut buffer = buffer.lock();
        require!(buffer.flags.is_none(), INVALID_OPERATION, "the buffer's storage is immutable");
        let store = new_storage(size, data)?;
        buffer.replace_storage(if is_persistent { store.pinned() } else { store });
        (buffer.usage, buffer.flags, buffer.mapping) = (DYNAMIC_DRAW, Some(flags), None);
        Ok(())
    }

    pub(crate) fn buffer_sub_data(&mut self, buffer: ObjectRef, offset: usize, size: usize, data: In<u8>) -> Result {
        let buffer = self.buffer(buffer)?;
        let mut buffer = buffer.lock();
        let range = buffer.range(offset, size)?;
        buffer.require_unmapped(&range)?;
        let is_dynamic = buffer.flags.is_none_or(|flags| flags & DYNAMIC_STORAGE_BIT != 0);
        require!(is_dynamic, INVALID_OPERATION, "the storage lacks GL_DYNAMIC_STORAGE_BIT");
        if size == 0 || data.is_null() {
            return Ok(());
        }
        buffer.write(&mut self.renderer, range.start, data.bytes(size)?)
    }

    pub(crate) fn get_buffer_sub_data(
        &mut self,
        buffer: ObjectRef,
        offset: usize,
        size: usize,
        data: Out<u8>,
    ) -> Result {
        let buffer = self.buffer(buffer)?;
        let buffer = buffer.unmapped()?;
        let range = buffer.range(offset, size)?;
        data.write_bytes(size, |data| data.copy_from_slice(&buffer.read(&mut self.renderer)[range]))
    }

    pub(crate) fn copy_buffer_sub_data(
        &mut self,
        [read, write]: [ObjectRef; 2],
        from: usize,
        to: usize,
        size: usize,
    ) -> Result {
        let (source, destination) = (self.buffer(read)?, self.buffer(write)?);
        let from = source.unmapped()?.range(from, size)?;
        let same = Arc::ptr_eq(&source, &destination);
        require!(!same || from.start.abs_diff(to) >= size, INVALID_VALUE, "the ranges overlap");
        let copy = Buffer::from_bytes(source.lock().read(&mut self.renderer).get(from).unwrap_or_default())?;
        destination.unmapped()?.write_within(&mut self.renderer, to, copy.bytes())
    }

    /// `range` is an offset and a size. Without it, the whole buffer is cleared.
    pub(crate) fn clear_buffer_data(
        &mut self,
        buffer: ObjectRef,
        format: u32,
        range: Option<[isize; 2]>,
        value: ClientPixel,
    ) -> Result {
        if let Bound(target) = buffer {
            require!(self.buffer_binding(target)?.is_some(), INVALID_VALUE, "{} has no buffer", Named(target));
        }
        let (buffer, format) = (self.buffer(buffer)?, self.texel_buffer_format(format)?);
        let pixel = value.pixel_type().ok().filter(|pixel| !pixel.format.is_index() && !pixel.format.has_depth());
        let pixel = pixel.ok_or_else(|| gl_error!(INVALID_VALUE, "the value is no colour"))?;
        require!(pixel.is_integer == format.is_integer(), INVALID_OPERATION, "only one of the two holds integers");
        let mut buffer = buffer.lock();
        let range = match range {
            Some([offset, size]) => buffer.range(offset.convert()?, size.convert()?)?,
            None => 0..buffer.size(),
        };
        buffer.require_unmapped(&range)?;
        let texel = value.stored_as(format)?;
        let is_aligned = range.start.is_multiple_of(texel.len()) && range.len().is_multiple_of(texel.len());
        require!(is_aligned, INVALID_VALUE, "the range is not made of whole texels");
        tilegl_format::repeat_pixel(&texel, buffer.bytes_mut(&mut self.renderer, range)?);
        Ok(())
    }

    pub(crate) fn invalidate_buffer_data(&mut self, name: u32) -> Result {
        let size = self.buffer_named(name).as_ref().map_or(0, |buffer| buffer.lock().size());
        self.invalidate_buffer_sub_data(name, 0, size)
    }

    /// The old contents are as good as any others, so there is nothing to do but to check.
    pub(crate) fn invalidate_buffer_sub_data(&mut self, name: u32, offset: usize, len: usize) -> Result {
        let buffer = self.buffer_named(name).0.ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is not a buffer"))?;
        let buffer = buffer.lock();
        buffer.require_unmapped(&buffer.range(offset, len)?)
    }

    pub(crate) fn get_buffer_parameter(&mut self, buffer: ObjectRef, pname: u32) -> Result<Values> {
        let buffer = self.buffer(buffer)?;
        let buffer = buffer.lock();
        let (range, access) = buffer.mapping.as_ref().map_or((0..0, 0), |it| (it.range.clone(), it.access));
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
            BUFFER_IMMUTABLE_STORAGE => buffer.flags.is_some().values(),
            BUFFER_STORAGE_FLAGS => buffer.flags.unwrap_or(if buffer.size() > 0 { MUTABLE_FLAGS } else { 0 }).values(),
            _ => return Err(invalid_enum(pname)),
        })
    }
}
