//! A few thousand primitives' worth of recorded draws: the unit of geometry work.
//!
//! A batch owns or shares all that its addresses point to, but for its fragments' textures, which its pass keeps.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::{DrawParameters, Fetch, RasterValues};
use tilegl_pipeline::fragment::Plan;
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::shader::emit::GeometryLayout;
use tilegl_pipeline::shader::tessellation::Tessellator;
use tilegl_pipeline::state::{Patches, PolygonMode};

use super::Binned;
use super::assemble::IndexBytes;
use super::draw::{IndexType, Run};
use super::growth::catch_out_of_memory;
use super::observer::Observer;
use super::pixels::Bitmap;
use crate::kernel::Routine;
use crate::resource::{Buffer, Counted, Counter, DepthBounds, Image, MemoryUses, OutOfMemory, Texture};
use crate::schedule::{Dependencies, Job, Scratch};
use crate::statistics::GEOMETRY_TIME;

/// How the primitives of one kind become pixels, under one state.
pub struct FragmentState {
    /// The raster kernel. Rectangles of pixels have none.
    pub raster: Option<Arc<Routine>>,
    pub values: RasterValues,
    /// The first of the consecutive fragment states that have this raster kernel and these values.
    pub raster_group: u32,
    pub fragment: Arc<Routine>,
    /// Where the fragment kernel's uniforms start in [`Batch::words`].
    pub uniforms: u32,
    /// Where it counts the samples that pass, and the runs of its shader.
    pub counter: Option<Arc<Counter>>,
    pub run_counter: Option<Arc<Counter>>,
    pub plan: Plan,
}

/// How vertices become primitives in the window, under one state.
/// An array of three has a value for points, for lines and for triangles.
pub struct GeometryState {
    /// The last vertex kernel, and the layout that it writes.
    pub vertex: Arc<Routine>,
    pub layout: Arc<Layout>,
    /// What runs before that kernel, if shaders make primitives of their own.
    pub early_stages: Option<Arc<EarlyStages>>,
    /// The word of the layout that is to get each primitive's number, if no geometry shader gives that.
    pub primitive_id_word: Option<u8>,
    /// The word of the layout that holds a primitive's layer.
    pub layer_word: Option<u8>,
    /// The word that holds its viewport. This state is then that of the first, and those of the others follow it in the
    /// batch. So do their fragment states.
    pub viewport_word: Option<u8>,
    pub is_near_at_zero: bool,
    /// The outcodes of the planes that do not clip a point or a line.
    pub spared_planes: u32,
    pub scale: [f32; 3],
    pub centre: [f32; 3],
    pub provoking_first: bool,
    pub front_is_clockwise: bool,
    pub cull: [bool; 2],
    pub mode: [PolygonMode; 2],
    /// The polygon offset's factor and units, where it applies.
    pub offset: [Option<[f32; 2]>; 3],
    pub offset_limits: [f32; 2],
    /// The pixels that may be drawn.
    pub bounds: [Rect; 3],
    /// How many subpixels a primitive reaches past its vertices, or a point past its size.
    pub margin: [i32; 3],
    /// The length of the line stipple's pattern, in pixels.
    pub stipple_period: Option<u32>,
    pub aliased_lines: bool,
    /// The culling kernel, if `plain_triangles` is set and the triangles are drawn rather than captured.
    pub cull_kernel: Option<Arc<Routine>>,
    /// Whether triangles are only ever filled, with no regard to which of their edges are a polygon's.
    pub plain_triangles: bool,
    pub selection: Option<Arc<DepthBounds>>,
    pub observer: Option<Arc<Observer>>,
    /// Whether primitives end before they are clipped.
    pub discards: bool,
}

/// A vertex kernel whose vertices go to a later shader.
pub struct Feeder {
    pub routine: Arc<Routine>,
    /// Those of its vertices.
    pub planes: usize,
}

pub struct Tessellation {
    pub vertex: Feeder,
    /// The slot of each word of those vertices.
    pub inputs: Vec<usize>,
    pub patches: Patches,
    pub control: Option<Arc<Routine>>,
    pub has_barriers: bool,
    pub output_vertices: usize,
    pub tessellator: Tessellator,
}

pub struct GeometryStage {
    /// It runs the evaluation shader, if there is one.
    pub feeder: Feeder,
    pub routine: Arc<Routine>,
    pub layout: GeometryLayout,
}

/// What runs before the last vertex kernel. At least one of the two is there.
pub struct EarlyStages {
    pub tessellation: Option<Tessellation>,
    pub geometry: Option<GeometryStage>,
}

/// The kernels of [`EarlyStages`], in order.
#[derive(Clone, Copy)]
pub enum EarlyKernel {
    Vertex,
    Control,
    Feeder,
    Geometry,
}

impl EarlyStages {
    /// Each [`EarlyKernel`].
    pub fn routines(&self) -> [Option<&Arc<Routine>>; 4] {
        let (tessellation, geometry) = (self.tessellation.as_ref(), self.geometry.as_ref());
        [
            tessellation.map(|stage| &stage.vertex.routine),
            tessellation.and_then(|stage| stage.control.as_ref()),
            geometry.map(|stage| &stage.feeder.routine),
            geometry.map(|stage| &stage.routine),
        ]
    }
}

/// A part of a run. Its *units* are the run's points, lines, triangles, quads or patches. A run of patches counts those,
/// and not their vertices.
#[derive(Clone)]
pub struct Slice {
    pub run: Run,
    pub units: Range<u32>,
    /// The number that the run's first primitive has in its draw.
    pub first_id: u32,
}

#[derive(Clone, Copy)]
pub struct IndexList {
    pub kind: IndexType,
    /// Which of [`Batch::buffers`] holds the indices, and in which bytes.
    pub buffer: u32,
    pub offset: usize,
    pub len: usize,
}

/// Where a vertex array is.
#[derive(Clone, Copy)]
pub struct BoundArray {
    pub fetch: Fetch,
    /// The attribute that it feeds.
    pub slot: u8,
    /// As in [`Array`](super::Array).
    pub divisor: u32,
}

impl BoundArray {
    /// What the vertex kernel fetches from for one instance.
    #[inline]
    pub fn fetch_for(&self, instance: u32, base_instance: u32) -> Fetch {
        let Fetch { base, stride, start, last, .. } = self.fetch;
        let Some(element) = instance.checked_div(self.divisor) else { return self.fetch };
        let base = base + (element.wrapping_add(base_instance).wrapping_sub(start).min(last) * stride) as usize;
        Fetch { base, stride: 0, start: 0, last: 0, _padding: 0 }
    }
}

/// Some whole instances of a draw, or the part of one that falls in this batch.
pub struct Submesh {
    /// A range of [`Batch::slices`].
    pub slices: Range<u32>,
    pub instances: Range<u32>,
    pub parameters: DrawParameters,
}

/// Submeshes that share their state, arrays and uniforms. Only a multi-draw has more than one.
/// Numbers and ranges point into the batch.
pub struct Mesh {
    pub geometry_state: u32,
    /// The fragment state for points, for lines and for triangles, as far as the mesh can make them.
    pub fragment_states: [u32; 3],
    pub uniforms: u32,
    /// The uniforms of each [`EarlyKernel`].
    pub early_uniforms: [u32; 4],
    pub arrays: Range<u32>,
    pub indices: Option<IndexList>,
    pub submeshes: Range<u32>,
}

/// One instance of a submesh.
#[derive(Clone, Copy)]
pub struct Instance<'a> {
    pub slices: &'a [Slice],
    pub indices: Option<IndexBytes<'a>>,
    pub number: u32,
    pub parameters: DrawParameters,
    /// Whether the instance before this one has the same primitives.
    pub is_repeat: bool,
}

#[derive(Clone, Copy)]
pub struct MeshInBatch<'a> {
    pub batch: &'a Batch,
    pub mesh: &'a Mesh,
}

impl std::ops::Deref for MeshInBatch<'_> {
    type Target = Mesh;

    #[inline]
    fn deref(&self) -> &Mesh {
        self.mesh
    }
}

impl<'a> MeshInBatch<'a> {
    #[inline]
    pub fn state(self) -> &'a GeometryState {
        &self.batch.geometry_states[self.geometry_state as usize]
    }

    /// The instances of all its submeshes, in order.
    #[inline]
    pub fn instances(self) -> impl Iterator<Item = Instance<'a>> {
        let MeshInBatch { batch, mesh } = self;
        let indices = mesh
            .indices
            .map(|list| (list.kind, batch.buffers[list.buffer as usize].memory().slice(list.offset, list.len)));
        part(&batch.submeshes, &mesh.submeshes).iter().flat_map(move |submesh| {
            let (slices, parameters) = (part(&batch.slices, &submesh.slices), submesh.parameters);
            let indices = indices.map(|(kind, bytes)| IndexBytes { kind, bytes, base_vertex: parameters.base_vertex });
            let is_repeat = |number| number > submesh.instances.start;
            let instance = move |number| Instance { slices, indices, number, parameters, is_repeat: is_repeat(number) };
            submesh.instances.clone().map(instance)
        })
    }

    pub fn early_uniforms(self, kernel: EarlyKernel) -> usize {
        self.batch.uniforms(self.mesh.early_uniforms[kernel as usize])
    }

    /// A feeder's kernel, its uniforms and its planes.
    pub fn feeder(self, kernel: EarlyKernel, feeder: &Feeder) -> (&Routine, usize, usize) {
        (&feeder.routine, self.early_uniforms(kernel), feeder.planes)
    }

    #[inline]
    pub fn count(self, counted: Counted, count: impl FnOnce() -> usize) {
        self.state().observer.as_ref().inspect(|observer| observer.counters.add(counted, || count() as u64));
    }
}

pub enum PixelData {
    Bitmap(Arc<Bitmap>),
    Image(Arc<Image>),
}

/// A rectangle of pixels at the raster position.
pub struct Rectangle {
    pub fragment_state: u32,
    pub data: PixelData,
    /// The pixels that it may draw. It is never empty.
    pub area: Rect,
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
    /// The depth of the raster position, scaled for the depth buffer.
    pub depth: f32,
    pub inverse_w: f32,
    /// The words of the varyings that its fragments read.
    pub varyings: Range<u32>,
}

pub enum Item {
    Mesh(Mesh),
    Rectangle(Rectangle),
}

#[derive(Default)]
pub struct Batch {
    pub items: Vec<Item>,
    pub geometry_states: Vec<GeometryState>,
    pub fragment_states: Vec<FragmentState>,
    pub submeshes: Vec<Submesh>,
    pub slices: Vec<Slice>,
    pub arrays: Vec<BoundArray>,
    pub words: Vec<u32>,
    /// The buffers of vertices and indices.
    pub buffers: Vec<Arc<Buffer>>,
    /// The shaders' uniforms. These buffers never change, so no job has to wait for them.
    pub uniform_buffers: Vec<Arc<Buffer>>,
    /// What the shaders before clipping sample, and what they load and store.
    pub textures: Vec<Arc<Texture>>,
    pub memory: MemoryUses,
    /// The job's result. It stays empty if memory ran out.
    pub binned: OnceLock<Binned>,
    /// Set if memory ran out. The batches of one renderer share it.
    pub out_of_memory: Arc<AtomicBool>,
}

impl Batch {
    /// An empty batch with room for as much as this one holds.
    pub fn successor(&self) -> Batch {
        Batch {
            items: Vec::with_capacity(self.items.len()),
            geometry_states: Vec::with_capacity(self.geometry_states.len()),
            fragment_states: Vec::with_capacity(self.fragment_states.len()),
            submeshes: Vec::with_capacity(self.submeshes.len()),
            slices: Vec::with_capacity(self.slices.len()),
            arrays: Vec::with_capacity(self.arrays.len()),
            words: Vec::with_capacity(self.words.len()),
            buffers: Vec::new(),
            uniform_buffers: Vec::new(),
            textures: Vec::new(),
            memory: MemoryUses::default(),
            binned: OnceLock::new(),
            out_of_memory: self.out_of_memory.clone(),
        }
    }

    /// Leaves only the geometry and fragment states, whose uniforms are gone.
    pub fn clear_items(&mut self) {
        self.items.clear();
        self.submeshes.clear();
        self.slices.clear();
        self.arrays.clear();
        self.words.clear();
        self.buffers.clear();
    }

    /// The memory that its geometry takes, once the job is done.
    pub fn binned_bytes(&self) -> usize {
        self.binned.get().map_or(0, |binned| binned.0.bytes())
    }

    /// Shares a buffer, and gives its place in [`Batch::buffers`].
    #[inline]
    pub fn keep(&mut self, buffer: &Arc<Buffer>) -> u32 {
        keep(&mut self.buffers, buffer) as u32
    }

    /// The address of the uniforms that start at a word.
    pub fn uniforms(&self, start: u32) -> usize {
        self.words[start as usize..].as_ptr().expose_provenance()
    }
}

pub fn part<'a, T>(all: &'a [T], range: &Range<u32>) -> &'a [T] {
    &all[range.start as usize..range.end as usize]
}

/// Adds a reference to a list, unless it is one of the last few there. Gives its index.
#[inline]
pub fn keep<T>(list: &mut Vec<Arc<T>>, shared: &Arc<T>) -> usize {
    let recent = list.iter().rev().take(4).position(|kept| Arc::ptr_eq(kept, shared));
    if recent.is_none() {
        list.push(shared.clone());
    }
    list.len() - 1 - recent.unwrap_or(0)
}

impl Job for Batch {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.buffers.iter().for_each(|buffer| dependencies.reads(&buffer.hazards));
        self.textures.iter().for_each(|texture| texture.declare_read(dependencies));
        self.memory.declare(dependencies);
    }

    fn tasks(&self) -> usize {
        self.memory.forget_contents();
        1
    }

    fn run(&self, _: usize, scratch: &mut Scratch) {
        match GEOMETRY_TIME.time(|| catch_out_of_memory(|| super::bin(self, scratch.get()))) {
            Ok(binned) => _ = self.binned.set(binned),
            Err(OutOfMemory) => self.out_of_memory.store(true, Relaxed),
        }
    }
}
