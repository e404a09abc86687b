//! A buffer object: its storage, how changes reach that, and the copies of it that shaders read.

use crate::gl::prelude::*;
use parking_lot::{Mutex, MutexGuard};
use render::{Buffer, Fence, Renderer};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The most bytes of snapshots that one buffer keeps, beyond its own size. Each counts for at least 1 KiB.
const SNAPSHOT_BYTES: usize = 1 << 20;

/// Buffer textures sample a buffer in place once their snapshots of it would take more bytes than this in one scene.
const TEXEL_COPIES_IN_A_SCENE: usize = 16 << 20;
/// A snapshot this small never counts towards that, since it is made sooner than the draws are waited for.
const CHEAP_SNAPSHOT_BYTES: usize = 256 << 10;

/// A buffer is streamed once more changes than this in one scene have found draws still to read it.
const CONFLICTS_IN_A_SCENE: usize = 4;

pub struct BufferObject {
    name: u32,
    data: Mutex<BufferData>,
}

pub struct BufferData {
    pub(super) contents: Contents,
    pub(super) usage: u32,
    /// Those of `glBufferStorage`, which make the storage immutable.
    pub(super) flags: Option<u32>,
    pub(super) mapping: Option<Mapping>,
    shader_use: ShaderUse,
    /// The last scene in which a change found draws still to read the buffer, and how many changes did.
    conflicts: (u64, usize),
    /// The last scene in which buffer textures took large snapshots, and how many bytes those had.
    texel_copies: (u64, usize),
    version: u64,
    /// The last job that writes to the storage and that `version` accounts for.
    known_writer: Fence,
    /// By their offset, the bytes that they have of the buffer, and their size.
    snapshots: FxHashMap<[usize; 3], Arc<Buffer>>,
    snapshot_bytes: usize,
}

/// The most that shaders have been allowed to do to the storage itself, and not to a snapshot of it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum ShaderUse {
    #[default]
    None,
    Read,
    Written,
    /// A buffer texture samples it in place. No job declares that, so a change must wait for all of them.
    Sampled,
}

#[derive(Clone)]
pub struct Contents {
    pub store: Arc<Buffer>,
    /// For a buffer that the program keeps changing between draws: the scene of the last change.
    pub(super) streamed_in: Option<u64>,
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
pub(super) struct Mapping {
    pub(super) range: Range<usize>,
    pub(super) access: u32,
    /// What the program's pointer points into. It stays alive even if a change outside the range renames the buffer.
    pub(super) _store: Arc<Buffer>,
    pub(super) address: usize,
}

impl Mapping {
    /// Whether commands are refused the buffer meanwhile.
    #[inline]
    pub(super) fn is_exclusive(&self) -> bool {
        self.access & MAP_PERSISTENT_BIT == 0
    }
}

/// A place where a buffer may be bound.
#[derive(Clone, Default)]
pub struct Binding(pub(super) Option<Arc<BufferObject>>);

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
    pub(super) fn new(name: u32) -> Result<Self> {
        let contents = Contents { store: Arc::new(Buffer::zeroed(0)?), streamed_in: None };
        let (flags, mapping, shader_use, conflicts, texel_copies) = Default::default();
        let (version, known_writer, snapshots, snapshot_bytes) = Default::default();
        let data = BufferData {
            contents,
            usage: STATIC_DRAW,
            flags,
            mapping,
            shader_use,
            conflicts,
            texel_copies,
            version,
            known_writer,
            snapshots,
            snapshot_bytes,
        };
        Ok(Self { name, data: Mutex::new(data) })
    }

    pub fn lock(&self) -> MutexGuard<'_, BufferData> {
        self.data.lock()
    }

    /// The buffer for a command to use. A persistent mapping is no obstacle.
    pub fn unmapped(&self) -> Result<MutexGuard<'_, BufferData>> {
        let data = self.lock();
        require!(
            !data.mapping.as_ref().is_some_and(Mapping::is_exclusive),
            INVALID_OPERATION,
            "buffer {} is mapped",
            self.name
        );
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

    pub fn range(&self, offset: usize, len: usize) -> Result<Range<usize>> {
        let size = self.size();
        require!(offset <= size && len <= size - offset, INVALID_VALUE, "the range exceeds the buffer's {size} bytes");
        Ok(offset..offset + len)
    }

    /// The bytes, once the draws that were recorded have written to them.
    pub fn read(&self, renderer: &mut Renderer) -> &[u8] {
        if self.shader_use >= ShaderUse::Written {
            renderer.submit_memory_users();
        }
        self.bytes()
    }

    pub(super) fn replace_storage(&mut self, store: Buffer) {
        (self.contents.store, self.shader_use) = (Arc::new(store), ShaderUse::None);
        self.next_version();
    }

    /// Whether the program may have changed the bytes at any time, through a pointer.
    fn is_volatile(&self) -> bool {
        self.mapping.as_ref().is_some_and(|mapping| mapping.access & MAP_WRITE_BIT != 0)
    }

    /// The storage, for the shaders of the next draw or dispatch.
    pub fn lend(&mut self, renderer: &mut Renderer, is_written: bool) -> Arc<Buffer> {
        if is_written {
            self.next_version();
            if self.shader_use == ShaderUse::Sampled {
                renderer.finish();
            }
        }
        self.shader_use = self.shader_use.max(if is_written { ShaderUse::Written } else { ShaderUse::Read });
        self.contents.store.clone()
    }

    /// What a buffer texture samples for a range, and where in it the range starts.
    pub fn sampled(&mut self, range: Range<usize>, scene: u64) -> Result<(Arc<Buffer>, usize)> {
        // Nothing would tell when a snapshot of persistently mapped storage has gone stale.
        let is_persistent = self.flags.is_some_and(|flags| flags & MAP_PERSISTENT_BIT != 0);
        if !is_persistent && self.shader_use != ShaderUse::Sampled && self.afford_snapshot(&range, scene) {
            return Ok((self.snapshot(range.start, range.len(), range.len())?, 0));
        }
        self.contents.store.written().wait();
        self.shader_use = ShaderUse::Sampled;
        Ok((self.contents.store.clone(), range.start))
    }

    /// Counts a buffer texture's snapshot, and tells whether the scene's allowance covers it.
    fn afford_snapshot(&mut self, range: &Range<usize>, scene: u64) -> bool {
        let len = range.len();
        if len <= CHEAP_SNAPSHOT_BYTES || self.snapshots.contains_key(&[range.start, len, len]) {
            return true;
        }
        self.texel_copies = (scene, len + if self.texel_copies.0 == scene { self.texel_copies.1 } else { 0 });
        self.texel_copies.1 <= TEXEL_COPIES_IN_A_SCENE
    }

    /// A number that changes whenever a command or a shader may have changed the contents.
    pub fn version(&mut self) -> u64 {
        // A shader's writes become a job some time after `lend`, and a snapshot may have been taken in between.
        if self.shader_use >= ShaderUse::Written && assign(&mut self.known_writer, self.contents.store.written()) {
            self.next_version();
        }
        self.version
    }

    pub(super) fn next_version(&mut self) {
        self.version += 1;
        if self.snapshot_bytes > 0 {
            self.snapshots.clear();
            self.snapshot_bytes = 0;
        }
    }

    /// A copy of at most `len` bytes from `offset` on, padded with zeroes to `size`. It never changes, so draws can
    /// read it at any time, and a change to the buffer never has to wait for their fragments.
    pub fn snapshot(&mut self, offset: usize, len: usize, size: usize) -> Result<Arc<Buffer>> {
        let len = len.min(size).min(self.size().saturating_sub(offset));
        self.version();
        let bytes = || &self.bytes().get(offset..).unwrap_or_default()[..len];
        if let Some(snapshot) = self.snapshots.get(&[offset, len, size])
            && (!self.is_volatile() || snapshot.bytes()[..len] == *bytes())
        {
            return Ok(snapshot.clone());
        }
        let bytes = bytes();
        let snapshot = Arc::new(match len == size {
            true => Buffer::from_bytes(bytes)?,
            false => {
                let mut padded = Buffer::zeroed(size)?;
                padded.bytes_mut()[..len].copy_from_slice(bytes);
                padded
            }
        });
        self.snapshot_bytes += size.max(1 << 10);
        if self.snapshot_bytes > SNAPSHOT_BYTES + self.size() {
            self.snapshots.clear();
            self.snapshot_bytes = size.max(1 << 10);
        }
        self.snapshots.insert([offset, len, size], snapshot.clone());
        Ok(snapshot)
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

    /// Keeps a change from reaching the shaders of the draws before it.
    fn before_change(&mut self, renderer: &mut Renderer) -> Result {
        self.next_version();
        match self.shader_use {
            ShaderUse::None => {}
            // Submitting the draws would end their pass, which costs more than this copy.
            ShaderUse::Read if self.contents.store.is_cheap_to_rename() => {
                self.replace_storage(Buffer::from_bytes(self.bytes())?)
            }
            ShaderUse::Read | ShaderUse::Written => renderer.submit_memory_users(),
            ShaderUse::Sampled => renderer.finish(),
        }
        Ok(())
    }

    /// Like [`BufferData::write`], for a range that was not checked under this lock.
    pub fn write_within(&mut self, renderer: &mut Renderer, offset: usize, bytes: &[u8]) -> Result {
        self.range(offset, bytes.len()).and_then(|_| self.write(renderer, offset, bytes))
    }

    pub(super) fn write(&mut self, renderer: &mut Renderer, offset: usize, bytes: &[u8]) -> Result {
        self.before_change(renderer)?;
        if bytes.len() < self.size() {
            self.note_change(renderer);
        }
        Ok(renderer.write_buffer(&mut self.contents.store, offset, bytes)?)
    }

    pub fn bytes_mut(&mut self, renderer: &mut Renderer, range: Range<usize>) -> Result<&mut [u8]> {
        self.before_change(renderer)?;
        self.note_change(renderer);
        Ok(renderer.map_buffer(&mut self.contents.store, range)?)
    }
}
