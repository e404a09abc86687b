//! The commands that draw from arrays.

use super::{ClientIndices, IndexLists, restart};
use crate::gl::Feature;
use crate::gl::buffer::{Binding, Contents};
use crate::gl::prelude::*;
use crate::gl::route::route;
use arrayvec::ArrayVec;
use render::{Array, Draw, DrawCommand, DrawParameters, IndexType, Indices, Run, Source, Topology};
use std::ops::RangeInclusive;

gl_enum!(IndexType: U8 = UNSIGNED_BYTE, U16 = UNSIGNED_SHORT, U32 = UNSIGNED_INT);

/// Stands for the command in errors that a display list defers.
const DRAW: CommandName = &"glDraw*";

/// A draw of more vertices than this shares a streamed buffer. It outweighs the job that the next change then needs.
const MOST_COPIED_VERTICES: u32 = 16384;

#[derive(Clone, Copy)]
pub(super) struct Elements {
    pub kind: IndexType,
    /// Where they start in the element buffer, if there is one.
    pub offset: usize,
    pub given: ClientIndices,
}

/// A checked draw of one run.
#[derive(Clone, Copy)]
pub(super) struct Request {
    pub run: Run,
    pub elements: Option<Elements>,
    pub base_vertex: i32,
    pub instances: u32,
    pub base_instance: u32,
}

impl Request {
    #[inline(always)]
    pub fn new(mode: u32, first: i32, count: i32, instances: i32) -> Result<Self> {
        let topology: Topology = mode.convert()?;
        let [first, count, instances] = [first, count, instances].map(|number| non_negative(number).map(|n| n as u32));
        Ok(Self {
            run: Run { topology, first: first?, count: count? },
            elements: None,
            base_vertex: 0,
            instances: instances?,
            base_instance: 0,
        })
    }

    #[inline(always)]
    pub fn indexed(mode: u32, indices: ClientIndices, instances: i32, base_vertex: i32) -> Result<Self> {
        let request = Self::new(mode, 0, indices.count(), instances)?;
        let elements = Elements { kind: indices.kind()?, offset: indices.offset(), given: indices };
        Ok(Self { elements: Some(elements), base_vertex, ..request })
    }

    #[inline]
    fn parameters(&self, number: u32) -> DrawParameters {
        DrawParameters { base_vertex: self.base_vertex, base_instance: self.base_instance, number }
    }

    /// The draw as one of a multi-draw. Its run counts indices from the start of the element buffer.
    fn command(&self, number: u32) -> DrawCommand {
        let first_index = |it: Elements| u32::try_from(it.offset / it.kind.bytes()).unwrap_or(u32::MAX);
        let run = Run { first: self.elements.map_or(self.run.first, first_index), ..self.run };
        DrawCommand { run, instances: self.instances, parameters: self.parameters(number) }
    }

    /// The bytes of as many of the indices as exist.
    fn index_bytes<'a>(&self, gl: &Context, buffer: Option<&'a Contents>) -> Result<&'a [u8]> {
        let Some(Elements { kind, offset, given }) = self.elements else { return Ok(&[]) };
        let len = (self.run.count as usize).saturating_mul(kind.bytes());
        match buffer {
            Some(buffer) => Ok(within(buffer.store.bytes(), offset, len)),
            None => given.in_memory(gl),
        }
    }

    /// The least and the greatest vertex that some of the draw's runs read.
    fn vertices(&self, runs: &[Run], index_bytes: &[u8]) -> RangeInclusive<usize> {
        let of_run = |run: &Run| {
            let Some(Elements { kind, .. }) = self.elements else { return [run.first, run.first + (run.count - 1)] };
            let [offset, len] = [run.first, run.count].map(|it| (it as usize).saturating_mul(kind.bytes()));
            let bytes = within(index_bytes, offset, len);
            match kind {
                IndexType::U8 => extremes(bytes, u8::from_ne_bytes),
                // Flipping the top bit lets the signed minimum and maximum of SSE2 do the work.
                IndexType::U16 => extremes(bytes, |bytes| i16::from_ne_bytes(bytes) ^ i16::MIN)
                    .map(|index: i32| (index - i32::from(i16::MIN)) as u32),
                IndexType::U32 => extremes(bytes, u32::from_ne_bytes),
            }
        };
        let [low, high] =
            runs.iter().map(of_run).fold([u32::MAX, 0], |all, own| [all[0].min(own[0]), all[1].max(own[1])]);
        let shifted = |index: u32| (i64::from(index) + i64::from(self.base_vertex)).clamp(0, u32::MAX.into()) as usize;
        shifted(low)..=shifted(high)
    }

    /// The runs that primitive restart cuts the draw into, if it cuts it.
    #[inline]
    fn restarted_runs(&self, gl: &Context, index_bytes: &[u8]) -> Result<Option<Vec<Run>>> {
        match self.elements.and_then(|Elements { kind, .. }| Some((kind, gl.arrays.restart.index_of(kind)?))) {
            Some((kind, restart)) => restart::split(self.run, kind, index_bytes, restart),
            None => Ok(None),
        }
    }
}

fn extremes<T: Ord + Copy + Into<R>, R, const N: usize>(bytes: &[u8], read: impl Fn([u8; N]) -> T) -> [R; 2] {
    let indices = bytes.as_chunks().0;
    let first = read(indices.first().copied().unwrap_or([0; N]));
    let widen = |(low, high): (T, T), index: T| (low.min(index), high.max(index));
    let (low, high) = indices.iter().map(|&index| read(index)).fold((first, first), widen);
    [low.into(), high.into()]
}

/// As much of a range as there is.
fn within(bytes: &[u8], offset: usize, len: usize) -> &[u8] {
    let rest = bytes.get(offset..).unwrap_or_default();
    &rest[..len.min(rest.len())]
}

fn contents(binding: &Binding) -> Result<Option<Contents>> {
    binding.as_ref().map(|buffer| buffer.contents()).transpose()
}

impl Context {
    pub(crate) fn draw_arrays(&mut self, mode: u32, first: i32, count: i32) -> Result {
        self.draw_one(&Request::new(mode, first, count, 1))
    }

    pub(crate) fn draw_elements(&mut self, mode: u32, indices: ClientIndices, base: i32) -> Result {
        self.draw_one(&Request::indexed(mode, indices, 1, base))
    }

    /// The range is only checked: programs get it wrong too often for it to bound what is read.
    pub(crate) fn draw_range_elements(
        &mut self,
        mode: u32,
        [start, end]: [u32; 2],
        indices: ClientIndices,
        base: i32,
    ) -> Result {
        if end < start {
            return self.defer_error(DRAW, gl_error!(INVALID_VALUE, "the range ends before it starts"));
        }
        self.draw_elements(mode, indices, base)
    }

    pub(crate) fn multi_draw_arrays(&mut self, mode: u32, firsts: In<i32>, counts: In<i32>, runs: i32) -> Result {
        let request = |run| Request::new(mode, firsts.at(run), counts.at(run), 1);
        self.draw_each(Request::new(mode, 0, runs.min(0), 1), runs, &request)
    }

    pub(crate) fn multi_draw_elements(&mut self, mode: u32, lists: IndexLists, runs: i32, bases: In<i32>) -> Result {
        let request = |run| Request::indexed(mode, lists.at(run), 1, bases.at(run));
        self.draw_each(Request::indexed(mode, lists.none(runs), 1, 0), runs, &request)
    }

    pub(crate) fn draw_arrays_instanced(
        &mut self,
        mode: u32,
        first: i32,
        count: i32,
        instances: i32,
        base_instance: u32,
    ) -> Result {
        self.draw_instanced(Request { base_instance, ..Request::new(mode, first, count, instances)? })
    }

    pub(crate) fn draw_elements_instanced(
        &mut self,
        mode: u32,
        indices: ClientIndices,
        instances: i32,
        base_vertex: i32,
        base_instance: u32,
    ) -> Result {
        self.draw_instanced(Request { base_instance, ..Request::indexed(mode, indices, instances, base_vertex)? })
    }

    fn draw_instanced(&mut self, request: Request) -> Result {
        require!(!self.is_compiling(), INVALID_OPERATION, "a display list cannot hold an instanced draw");
        self.draw(&[request])
    }

    #[inline]
    fn draw_one(&mut self, request: &Result<Request>) -> Result {
        match request {
            Ok(request) if self.is_compiling() => self.compile_draw(request),
            Ok(request) => self.draw(std::slice::from_ref(request)),
            Err(error) => self.defer_error(DRAW, error.clone()),
        }
    }

    /// Draws or compiles `count` requests, or none if one of them is wrong. `empty` has what they all share.
    fn draw_each(&mut self, empty: Result<Request>, count: i32, request: &dyn Fn(usize) -> Result<Request>) -> Result {
        let requests = empty.and_then(|empty| {
            let mut requests = try_vec(empty, count.max(1) as usize)?;
            (0..count as usize).try_for_each(|run| request(run).map(|request| requests[run] = request))?;
            Ok(requests)
        });
        match requests {
            Ok(requests) if self.is_compiling() => requests.iter().try_for_each(|request| self.compile_draw(request)),
            Ok(requests) => self.draw(&requests),
            Err(error) => self.defer_error(DRAW, error),
        }
    }

    fn element_buffer(&self, request: &Request) -> Result<Option<Contents>> {
        if request.elements.is_some() { contents(&self.arrays.bound.elements) } else { Ok(None) }
    }

    fn compile_draw(&mut self, request: &Request) -> Result {
        let buffer = self.element_buffer(request)?;
        let bytes = request.index_bytes(self, buffer.as_ref())?;
        for Run { topology, first, count } in request.restarted_runs(self, bytes)?.unwrap_or_else(|| vec![request.run])
        {
            let exists =
                |at: &u32| request.elements.is_none_or(|it| (*at as usize + 1) * it.kind.bytes() <= bytes.len());
            let vertex = |first| *request.vertices(&[Run { topology, first, count: 1 }], bytes).start();
            let vertices = (first..first + count).take_while(exists).map(vertex);
            self.primitive(DRAW, topology.to_gl(), |gl| vertices.for_each(|vertex| gl.read_element(vertex)))?;
        }
        Ok(())
    }

    /// Draws the requests of one command, of which there is at least one. They have one topology and one type of index.
    pub(super) fn draw(&mut self, requests: &[Request]) -> Result {
        // Tessellation brings the name to every API.
        if requests[0].run.topology == Topology::Quads && !self.features().has_fixed_function() {
            return Err(invalid_enum(QUADS));
        }
        self.outside_primitive()?;
        self.prepare_primitives(requests[0].run.topology)?;
        self.require_vertex_array()?;
        self.flush_vertices();
        let mut buffers = ArrayVec::<_, { slot::HIGH }>::new();
        for (_, array) in self.arrays.bound.active() {
            buffers.push(contents(array.buffer)?);
        }
        let element_buffer = self.element_buffer(&requests[0])?;
        if requests.len() > 1 && self.can_share_record(requests, &buffers, element_buffer.as_ref()) {
            return self.submit_together(requests, &buffers, element_buffer.as_ref());
        }
        let mut numbered = requests.iter().zip(0..);
        numbered
            .try_for_each(|(request, number)| self.submit_request(request, number, &buffers, element_buffer.as_ref()))
    }

    fn has_positions(&self) -> bool {
        self.programs.stages.has_vertex_shader()
            || self.arrays.bound.position_array().is_some() && self.features().has_fixed_function()
    }

    /// Whether the requests of a multi-draw need nothing done for each by itself: no copy of what it reads, no search for
    /// restarts, and no capture.
    fn can_share_record(
        &self,
        requests: &[Request],
        buffers: &[Option<Contents>],
        elements: Option<&Contents>,
    ) -> bool {
        let vertices = requests.iter().fold(0, |sum: u32, request| sum.saturating_add(request.run.count));
        let is_shared = |buffer: Option<&Contents>| buffer.is_some_and(|buffer| self.shares(buffer, vertices));
        let has_plain_indices = |request: &Request| {
            request.elements.is_none_or(|Elements { kind, offset, .. }| {
                offset.is_multiple_of(kind.bytes()) && self.arrays.restart.index_of(kind).is_none()
            })
        };
        render::options().fast_paths
            && self.is_rendering()
            && !self.transform_feedback.is_capturing()
            && self.has_positions()
            && buffers.iter().all(|buffer| is_shared(buffer.as_ref()))
            && (requests[0].elements.is_none() || is_shared(elements))
            && requests.iter().all(has_plain_indices)
    }

    /// Whether a draw of this many vertices shares a buffer, rather than copy what it reads from it.
    #[inline]
    fn shares(&self, buffer: &Contents, vertices: u32) -> bool {
        vertices > MOST_COPIED_VERTICES || !buffer.is_streamed(&self.renderer)
    }

    fn submit_together(
        &mut self,
        requests: &[Request],
        buffers: &[Option<Contents>],
        elements: Option<&Contents>,
    ) -> Result {
        let mut commands = Vec::new();
        commands.try_reserve_exact(requests.len())?;
        commands.extend(requests.iter().zip(0..).map(|(request, number)| request.command(number)));
        let in_buffers = self.arrays.bound.active().zip(buffers.iter().flatten());
        let arrays: ArrayVec<_, { slot::HIGH }> = in_buffers
            .map(|((attribute, array), buffer)| {
                let source = Source::Buffer(&buffer.store, array.pointer.address());
                let (format, stride, divisor) = (array.format, array.stride as u32, array.divisor);
                Array { attribute, format, source, start: 0, stride, divisor }
            })
            .collect();
        let indices = requests[0].elements.zip(elements);
        let indices = indices.map(|(it, buffer)| Indices { kind: it.kind, source: Source::Buffer(&buffer.store, 0) });
        let runs = [requests[0].run];
        let shared = Draw { indices, ..Draw::of_arrays(&runs, &arrays, &self.stream.current) };
        self.renderer.state.set_discards(false);
        Ok(self.renderer.multi_draw(&shared, &commands)?)
    }

    /// `buffers` has the contents of each active array's buffer.
    #[inline(always)]
    fn submit_request(
        &mut self,
        request: &Request,
        number: u32,
        buffers: &[Option<Contents>],
        element_buffer: Option<&Contents>,
    ) -> Result {
        let features = self.features();
        if self.transform_feedback.is_capturing() && features.is_es() && !features.has(Feature::OES_geometry_shader) {
            self.transform_feedback.check_for_es(request.run, request.elements.is_some(), request.instances)?;
        }
        let index_bytes = request.index_bytes(self, element_buffer)?;
        let is_empty = request.run.count == 0 || request.elements.is_some() && index_bytes.is_empty();
        let restarted_runs = request.restarted_runs(self, index_bytes)?;
        let runs = restarted_runs.as_deref().unwrap_or(std::slice::from_ref(&request.run));
        if is_empty || runs.is_empty() || request.instances == 0 || !self.has_positions() {
            return Ok(());
        }
        let is_shared = |buffer: &Contents| self.shares(buffer, request.run.count);
        let mut vertices = None;
        let mut arrays = ArrayVec::<Array, { slot::HIGH }>::new();
        for ((attribute, array), buffer) in self.arrays.bound.active().zip(buffers) {
            // With 32-bit pointers a span can overflow. Cut like this, it still ends beyond any buffer.
            let span = |elements: usize| elements.saturating_mul(array.stride).min(isize::MAX as usize);
            let (source, start) = match buffer {
                Some(buffer) if is_shared(buffer) => (Source::Buffer(&buffer.store, array.pointer.address()), 0),
                None if array.pointer.is_null()
                    && attribute == slot::POSITION
                    && self.features().has_fixed_function() =>
                {
                    return Ok(());
                }
                None if array.pointer.is_null() => continue,
                _ => {
                    let range = match array.divisor {
                        0 => vertices.get_or_insert_with(|| request.vertices(runs, index_bytes)).clone(),
                        divisor => {
                            let first = request.base_instance;
                            first as usize..=first.saturating_add((request.instances - 1) / divisor) as usize
                        }
                    };
                    let pointer = array.pointer.skip(span(*range.start()));
                    let len = span(range.end() - range.start()) + array.format.bytes();
                    let in_buffer = buffer.as_ref().map(|buffer| within(buffer.store.bytes(), pointer.address(), len));
                    // SAFETY: the program must give an array that has every element which the draw names.
                    #[expect(unsafe_code)]
                    let in_memory = || unsafe { pointer.bytes(len) };
                    (Source::Client(in_buffer.map_or_else(in_memory, Ok)?), *range.start() as u32)
                }
            };
            let (format, stride, divisor) = (array.format, array.stride as u32, array.divisor);
            arrays.push(Array { attribute, format, source, start, stride, divisor });
        }
        let indices = request.elements.map(|Elements { kind, offset, .. }| {
            let shared = element_buffer.filter(|buffer| is_shared(buffer));
            let source = shared.map_or(Source::Client(index_bytes), |b| Source::Buffer(&b.store, offset));
            Indices { kind, source }
        });
        let (current, instances, parameters) = (&self.stream.current, request.instances, request.parameters(number));
        let draw = Draw { runs, arrays: &arrays, current, indices, instances, parameters, bounds: None };
        route!(self).submit(&draw)
    }
}
