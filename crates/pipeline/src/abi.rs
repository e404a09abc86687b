//! The memory that kernels share with the code that calls them.

use bytemuck::{Pod, Zeroable};
use tilegl_ir::{LANES, VECTOR_BYTES};

use crate::shader::emit::MAX_INPUTS;
use crate::{CLIP_PLANES, SAMPLES, SUBPIXEL_BITS, attribute};

/// The address of a field of the struct that a [`tilegl_ir::Scalar`] points to.
macro_rules! field {
    ($base:expr, $type:ty, $($field:tt)+) => {
        $base.at(std::mem::offset_of!($type, $($field)+))
    };
}
pub(crate) use field;

pub const PIXEL: i32 = 1 << SUBPIXEL_BITS;
pub const HALF_PIXEL: i32 = PIXEL / 2;
/// Window coordinates inside this range need no clipping. It spans less than 2^23 subpixels, which keeps an edge
/// function inside 32 bits over a tile.
pub const GUARD_BAND: [f32; 2] = [-8000.0, 24384.0];
/// The positions of the samples, in subpixels from the pixel's corner.
pub const SAMPLE_POSITIONS: [[i32; 2]; SAMPLES as usize] = [[96, 32], [224, 96], [32, 160], [160, 224]];

/// The most vertices in one call of the vertex kernel.
pub const CHUNK_VERTICES: usize = 256;
/// A shaded vertex is four words in each of several planes, which lie this many vertices apart. The kernel writes
/// whole vectors, so a plane has room for one more.
pub const PLANE_VERTICES: usize = CHUNK_VERTICES + LANES;
pub const VERTEX_BYTES: usize = 16;

/// The first plane of a shaded vertex.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Position {
    /// In subpixels.
    pub x: i32,
    pub y: i32,
    pub z: f32,
    pub inverse_w: f32,
}

/// What the vertex kernel finds out about a vertex, a bit each.
pub mod outcode {
    /// Bit `2 * axis` is set below the view volume, and the next above it.
    pub const SIDES: u32 = 0xF;
    pub const NEAR_AND_FAR: u32 = 0x30;
    pub const GUARD_BAND: u32 = 0x40;
    pub const NO_EDGE: u32 = 0x80;
    pub const FIRST_USER_PLANE: u32 = 8;
    pub const USER_PLANES: u32 = 0xFF << FIRST_USER_PLANE;
    /// A bit for each cull distance that is negative. These drop primitives as planes do, but cut none.
    pub const FIRST_CULL_DISTANCE: u32 = 16;
    pub const CULL_DISTANCES: u32 = 0xFF << FIRST_CULL_DISTANCE;
    pub const PLANES: u32 = SIDES | NEAR_AND_FAR | USER_PLANES | CULL_DISTANCES;
}

/// Where an array's elements are.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Fetch {
    pub base: usize,
    pub stride: u32,
    pub start: u32,
    /// The last element that may be read, counted from `start`.
    pub last: u32,
    pub _padding: u32,
}

/// The vertex kernel's arguments are this, its uniforms, the first plane to write, and the bytes of `elements` to do.
/// Its arrays are indexed by [`lane_of`].
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct VertexChunk {
    pub elements: [u32; CHUNK_VERTICES],
    pub outcodes: [u32; CHUNK_VERTICES],
    pub clip: [[f32; CHUNK_VERTICES]; 4],
    pub distances: [[f32; CHUNK_VERTICES]; CLIP_PLANES],
    pub point_sizes: [f32; CHUNK_VERTICES],
    pub fetches: [Fetch; attribute::COUNT],
    pub instance: u32,
    pub parameters: DrawParameters,
    /// How many of the elements count. The others only fill the last vector.
    pub count: u32,
}

/// What a vertex shader is told of its draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Zeroable)]
#[repr(C)]
pub struct DrawParameters {
    /// It is added to every index.
    pub base_vertex: i32,
    /// It is added to the element of every array that has a divisor.
    pub base_instance: u32,
    /// The draw's place in a multi-draw.
    pub number: u32,
}

/// A point of a tessellated patch. For a kernel that runs the evaluation shader, an element is the number of one of
/// these. Its first [`Fetch`] points to them, and its second to the [patches](crate::shader::tessellation).
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct DomainPoint {
    pub coordinates: [f32; 2],
    /// The bytes from the start of a vector to the lane of its patch.
    pub patch: u32,
    pub patch_id: u32,
}

/// The control kernel's arguments are this, its uniforms, the memory of the [patches](crate::shader::tessellation), and
/// the word that says where it [resumes](tilegl_ir::Op::Suspend).
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct InputPatches {
    pub ids: [u32; LANES],
    pub count: u32,
    pub invocation: u32,
}

/// The most [`Invocations`] in one call of the compute kernel.
pub const COMPUTE_VECTORS: usize = 16;

/// The compute kernel's arguments are this, its uniforms, some [`Invocations`], and how many. With barriers it takes one
/// of those, and the last argument is the word that says where it [resumes](tilegl_ir::Op::Suspend).
#[repr(C)]
pub struct WorkGroups {
    pub first: [u32; 3],
    /// Those of the whole dispatch.
    pub counts: [u32; 3],
    pub shared_memory: usize,
}

/// Which invocation of a compute shader each lane is.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct Invocations {
    pub local_ids: [[u32; LANES]; 3],
    /// How far along x its work group is from the first. A lane that this takes past the last group is no invocation.
    pub group_steps: [u32; LANES],
}

/// The geometry kernel's arguments are this, its uniforms, the memory to [emit](crate::shader::emit) to, and the
/// address of the shaded vertices. A lane is a primitive.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct InputPrimitives {
    /// The byte offset of each vertex.
    pub vertices: [[u32; LANES]; MAX_INPUTS],
    pub ids: [u32; LANES],
    pub count: u32,
    pub invocation: u32,
}

/// The kernel transposes each 4x4 of lanes as it writes, so vertices go in transposed and come out in order.
#[inline]
pub const fn lane_of(vertex: usize) -> usize {
    vertex & !15 | (vertex & 3) << 2 | (vertex >> 2) & 3
}

/// A primitive after clipping. Vertices are named by their byte offset among the batch's.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Primitive {
    /// A triangle's vertices, counterclockwise. A line has two, then its stipple counter. A point has one, then the
    /// bits of its size.
    pub words: [u32; 3],
    /// The vertex that gives flat colours, with [`BACK_FACING`] and the boundary edges in its low bits.
    pub provoking: u32,
}

pub const BACK_FACING: u32 = 8;
/// Bit `i` stands for the edge that starts at vertex `i`.
pub const ALL_EDGES: u32 = 7;

/// The most primitives that join the vertices of one chunk.
pub const CHUNK_PRIMITIVES: usize = 1024;

/// What the culling kernel knows of a chunk and the state. Pairs are for clockwise triangles, then for the others.
#[repr(C)]
pub struct CullValues {
    pub positions: usize,
    /// The address of the vertices' outcodes, or 0 if all are inside every plane.
    pub outcodes: usize,
    /// The chunk's first vertex.
    pub first: u32,
    pub margin: i32,
    pub bounds: [i32; 4],
    pub culled: [u32; 2],
    /// [`BACK_FACING`] or 0.
    pub facing: [u32; 2],
}

/// The culling kernel's arguments are this, the [`CullValues`], a list of triangles, and the bytes of that, which are
/// whole vectors. A triangle is four places in the chunk: its vertices, and the provoking one.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct Survivors {
    /// By [`lane_of`].
    pub primitives: [Primitive; CHUNK_PRIMITIVES],
    pub tiles: [u32; CHUNK_PRIMITIVES],
    /// A bit for each triangle that may be seen.
    pub kept: [u64; CHUNK_PRIMITIVES / 64],
    /// Those of them that need clipping. It is written only if there are outcodes.
    pub cut: [u64; CHUNK_PRIMITIVES / 64],
}

/// The values of the raster state, as set-up needs them.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct RasterValues {
    /// The pixels that may be drawn: x0, y0, x1, y1.
    pub bounds: [i32; 4],
    /// For triangles: the polygon offset's factor, and its units as a depth. Both are 0 if it is off.
    pub offset: [f32; 2],
    /// The least and the greatest offset.
    pub offset_limits: [f32; 2],
    /// The bits of a float's exponent if depths are floats, whose units scale with it. Else 0.
    pub depth_exponent_mask: u32,
    /// What a depth from 0 to 1 is multiplied by: see [`DepthField`](crate::texel::DepthField).
    pub depth_scale: f32,
    /// For lines, in pixels.
    pub width: f32,
    /// For points.
    pub fade_threshold: f32,
}

pub const TILE: i32 = 64;
pub const BLOCKS_ACROSS: usize = TILE as usize / 4;
pub const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
/// One word for each pixel of a tile. The padding keeps the planes out of each other's cache sets.
pub const TILE_PLANE_BYTES: usize = (TILE_BLOCKS + 5) * VECTOR_BYTES;
/// The most blocks that one call of the fragment kernel shades.
pub const BATCH_BLOCKS: usize = 16;

/// A tile has a plane for each word of each sample of each buffer. The depth buffer's come first. This many for each
/// sample are kept for it, and as many after those for a stencil buffer that is another image. Then come the colours.
pub const DEPTH_STENCIL_PLANES: usize = 2;

type Column<T> = [T; LANES];

/// A linear function of the distance from a record's origin, for each of 16 primitives.
#[derive(Clone, Copy, Zeroable)]
#[repr(C)]
pub struct Planes {
    pub at_origin: Column<f32>,
    pub along_x: Column<f32>,
    pub along_y: Column<f32>,
}

/// What fragments need to know of their primitives.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct Records {
    pub vertices: [Column<u32>; 3],
    pub provoking: Column<u32>,
    /// 1 or 0.
    pub back_facing: Column<u32>,
    /// In pixels from the tile's corner.
    pub origin: [Column<f32>; 2],
    /// In units of the depth buffer.
    pub depth: Planes,
    pub inverse_w: Planes,
    /// The weights of the second and third vertex, over w. For a rectangle of pixels, the source's x and y.
    pub weights: [Planes; 2],
    /// For smoothing, the distance inside each edge plus half a pixel.
    pub edges: [Planes; 4],
    pub stipple_counter: Planes,
    pub point_size: Column<f32>,
    /// What alpha is multiplied by.
    pub fade: Column<f32>,
}

/// The fragments of one primitive in one block.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Block {
    /// The pixels with any sample covered.
    pub mask: u16,
    /// The block's offset, in bytes from the start of a plane.
    pub offset: u16,
    /// Where the primitive's [`Records`] are: the bytes from the start of the [`TileWork`] to its lane of their first
    /// column.
    pub record: u32,
    /// A mask for each sample. They are written only where the target has several.
    pub sample_masks: [u16; SAMPLES as usize],
}

/// Fragments that are shaded together with those of another primitive, which lie elsewhere in the same [`Block`]. The
/// first three fields are a block's.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct MergedBlock {
    pub mask: u16,
    pub offset: u16,
    pub record: u32,
    /// Which block of the batch it joins, times [`VECTOR_BYTES`].
    pub host: u32,
    /// The next of the batch, in bytes from the start of the [`TileWork`], or 0.
    pub next: u32,
}

/// How a sampler says which texel of an image it wants. Kernels gather by signed 32-bit offsets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Addressing {
    /// By its byte offset.
    Bytes,
    /// For a compressed image: by its x in the low half of a word, and its y in the high half.
    Blocks,
    /// For an image of 2 GiB or more: by its row, counted through all layers, and its byte offset in that row. The rows
    /// are grouped in slabs that are each small enough for a gather.
    Slabs,
}

/// One image as a sampler reads it. Sizes leave out a border.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Level {
    pub texels: usize,
    pub size: [i32; 3],
    /// `size - 1`
    pub last: [i32; 3],
    /// `size * 256`
    pub fixed_size: [f32; 3],
    /// What a step along y and along z adds to a texel's position: see [`Addressing`].
    pub pitch: [i32; 2],
    /// From one row of texels or of blocks to the next.
    pub row_bytes: i32,
    /// For [`Addressing::Slabs`]: the logarithm of the rows in a slab.
    pub slab_shift: i32,
    /// It makes the size 64 bytes, whatever the size of a pointer.
    pub _padding: [u32; 8 / size_of::<usize>()],
}

/// A texture as a sampler reads it. Levels of detail are in 256ths.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Descriptor {
    /// An array of [`Level`], with the last level twice.
    pub levels: usize,
    /// The size of the base level.
    pub size: [f32; 3],
    pub min_lod: f32,
    pub max_lod: f32,
    pub last_level: i32,
    pub anisotropy: f32,
    pub border_word: u32,
    pub border_color: [f32; 4],
}

/// How many calls of the raster kernel may have blocks that wait to be shaded.
pub const RECORD_SETS: usize = 64;
/// How many blocks may wait before another call.
pub const WAITING_BLOCKS: usize = 4096;
/// A kernel writes a block before it knows whether to keep it, so there is one to spare.
pub const BLOCK_CAPACITY: usize = WAITING_BLOCKS + LANES * TILE_BLOCKS + 1;

/// The raster kernel's arguments are this, the [`RasterValues`], a list of byte offsets into `primitives` that can be
/// read 16 long, and how many of them count. The fragment kernel's are this, its uniforms, and a range of blocks.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub struct TileWork {
    /// The corner of each block, in pixels from the tile's.
    pub block_corners: [[f32; 2]; TILE_BLOCKS],
    /// The tile's corner in the window.
    pub corner: [i32; 2],
    pub vertices: usize,
    pub primitives: usize,
    pub planes: usize,
    /// The image of a rectangle of pixels.
    pub source: Level,
    /// The fragment kernel adds the samples that pass.
    pub passed: usize,
    /// The address at which the raster kernel is to write blocks. It leaves their end here, and so do the early tests.
    pub blocks_end: usize,
    /// The [`Records`] that the raster kernel is to write, in bytes from the start of this.
    pub next_records: u32,
    /// 0 makes the fragment kernel run its early tests, and 1 shade a batch.
    pub is_shading: u32,
    /// The batch's first [`MergedBlock`], in bytes from the start of this, or 0.
    pub merged: u32,
    /// Which sample is shaded, if each is by itself.
    pub sample: u32,
    pub records: [Records; RECORD_SETS],
    pub blocks: [Block; BLOCK_CAPACITY],
}
