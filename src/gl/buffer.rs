//! Buffer objects (OpenGL 2.1, section 2.9, with `GL_ARB_map_buffer_range` and `GL_ARB_copy_buffer`).

use super::prelude::*;
use parking_lot::{Mutex, MutexGuard};
use render::{Buffer, Renderer};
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
const TARGETS: [(u32, u32); 6] = [
    (ARRAY_BUFFER, ARRAY_BUFFER_BINDING),
    (ELEMENT_ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER_BINDING),
    (PIXEL_PACK_BUFFER, PIXEL_PACK_BUFFER_BINDING),
    (PIXEL_UNPACK_BUFFER, PIXEL_UNPACK_BUFFER_BINDING),
    (COPY_READ_BUFFER, COPY_READ_BUFFER),
    (COPY_WRITE_BUFFER, COPY_WRITE_BUFFER),
];
const READ_AND_WRITE: u32 = MAP_READ_BIT | MAP_WRITE_BIT;
const DISCARDING: u32 = MAP_INVALIDATE_RANGE_BIT | MAP_INVALIDATE_BUFFER_BIT | MAP_UNSYNCHRONIZED_BIT;

/// A buffer is streamed once more changes than this in one scene have found draws still to read it.
const CONFLICTS_IN_A_SCENE: usize = 4;

pub struct BufferObject {
    name: u32,
    data: Mutex<BufferData>,
}

pub struct BufferData {
    contents: Contents,
    usage: u32,
    mapping: Option<Mapping>,
    /// The last scene in which a change found draws still to read the buffer, and how many changes did.
    conflicts: (u64, usize),
}

#[derive(Clone)]
pub struct Contents {
    pub store: Arc<Buffer>,
    /// For a buffer that the program keeps changing between draws: the scene of the last change.
    streamed_in: Option<u64>,
}

impl Contents {
    /// Whether small draws are to copy what they read, so that the next change can be made in place. A buffer that
    /// is left alone for a scene is shared again.
    #[inline]
    pub fn is_streamed(&self, renderer: &Renderer) -> bool {
        self.streamed_in == Some(renderer.scene())
    }
}

#[derive(Clone)]
struct Mapping {
    range: Range<usize>,
    access: u32,
    address: usize,
}

/// A place where a buffer may be bound.
#[derive(Clone, Default)]
pub struct Binding(Option<Arc<BufferObject>>);

impl Binding {
    pub fn name(&self) -> u32 {
        self.as_ref().map_or(0, |buffer| buffer.name)
    }
}

impl std::ops::Deref for Binding {
    type Target = Option<Arc<BufferObject>>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl PartialEq for Binding {
    fn eq(&self, other: &Self) -> bool {
        self.as_ref().map(Arc::as_ptr) == other.as_ref().map(Arc::as_ptr)
    }
}

impl BufferObject {
    fn new(name: u32) -> Result<Self> {
        let contents = Contents { store: Arc::new(Buffer::zeroed(0)?), streamed_in: None };
        Ok(Self {
            name,
            data: Mutex::new(BufferData { contents, usage: STATIC_DRAW, mapping: None, conflicts: Default::default() }),
        })
    }

    pub fn lock(&self) -> MutexGuard<'_, BufferData> {
        self.data.lock()
    }

    pub fn unmapped(&self) -> Result<MutexGuard<'_, BufferData>> {
        let data = self.lock();
        require!(data.mapping.is_none(), INVALID_OPERATION, "buffer {} is mapped", self.name);
        Ok(data)
    }

    pub fn contents(&self) -> Result<Contents> {
        Ok(self.unmapped()?.contents.clone())
    }
}

impl BufferData {
    pub fn bytes(&self) -> &[u8] {
        self.contents.store.bytes()
    }

    pub fn size(&self) -> usize {
        self.contents.store.size()
    }

    fn range(&self, offset: usize, len: usize) -> Result<Range<usize>> {
        let size = self.size();
        require!(offset <= size && len <= size - offset, INVALID_VALUE, "the range exceeds the buffer's {size} bytes");
        Ok(offset..offset + len)
    }

    /// Decides whether the buffer is streamed. To be called before each change.
    fn note_change(&mut self, renderer: &Renderer) {
        let (Contents { store, streamed_in }, scene) = (&mut self.contents, renderer.scene());
        if streamed_in.is_none() && renderer.is_using(store) {
            self.conflicts = (scene, if self.conflicts.0 == scene { self.conflicts.1 + 1 } else { 1 });
        }
        let is_streamed = streamed_in.is_some() || self.conflicts.0 == scene && self.conflicts.1 > CONFLICTS_IN_A_SCENE;
        *streamed_in = is_streamed.then_some(scene);
    }

    fn write(&mut self, renderer: &mut Renderer, offset: usize, bytes: &[u8]) -> Result {
        if bytes.len() < self.size() {
            self.note_change(renderer);
        }
        Ok(renderer.write_buffer(&mut self.contents.store, offset, bytes)?)
    }

    pub fn bytes_mut(&mut self, renderer: &mut Renderer, range: Range<usize>) -> Result<&mut [u8]> {
        self.note_change(renderer);
        Ok(renderer.map_buffer(&mut self.contents.store, range)?)
    }
}

impl Context {
    fn buffer_binding(&mut self, target: u32) -> Result<&mut Binding> {
        Ok(match target {
            ARRAY_BUFFER => &mut self.arrays.buffer,
            ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.elements,
            PIXEL_PACK_BUFFER => &mut self.store.pack_buffer,
            PIXEL_UNPACK_BUFFER => &mut self.store.unpack_buffer,
            COPY_READ_BUFFER => &mut self.copy_buffers[0],
            COPY_WRITE_BUFFER => &mut self.copy_buffers[1],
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

    pub(crate) fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        self.buffer_binding(target)?;
        let mut buffers = self.shared.buffers.lock();
        if name != 0 && !buffers.exists(name) {
            buffers.make_room()?;
            buffers.insert(name, Arc::new(BufferObject::new(name)?));
        }
        let buffer = buffers.get(name).cloned();
        drop(buffers);
        self.buffer_binding(target).map(|binding| binding.0 = buffer)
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
        let mapping = self.bound_buffer(target)?.lock().mapping.take();
        mapping.map(|_| true).ok_or_else(|| gl_error!(INVALID_OPERATION, "the buffer is not mapped"))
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
