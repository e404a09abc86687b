//! Queries of samples, primitives, the runs of shaders, and time (OpenGL 4.6, sections 4.2, 4.3 and 13.4).

use super::buffer::BufferObject;
use super::names::Names;
use super::prelude::*;
use arrayvec::ArrayVec;
use render::shader::emit::MAX_STREAMS;
use render::{Counted, Counter, Fence, Renderer};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

gl_enum! {
    enum QueryTarget: Samples = SAMPLES_PASSED, AnySamples = ANY_SAMPLES_PASSED,
    AnySamplesConservative = ANY_SAMPLES_PASSED_CONSERVATIVE, Generated = PRIMITIVES_GENERATED,
    Written = TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, Elapsed = TIME_ELAPSED, Timestamp = TIMESTAMP,
    Overflow = TRANSFORM_FEEDBACK_OVERFLOW, StreamOverflow = TRANSFORM_FEEDBACK_STREAM_OVERFLOW,
    Vertices = VERTICES_SUBMITTED, Primitives = PRIMITIVES_SUBMITTED, VertexRuns = VERTEX_SHADER_INVOCATIONS,
    Patches = TESS_CONTROL_SHADER_PATCHES, EvaluationRuns = TESS_EVALUATION_SHADER_INVOCATIONS,
    GeometryRuns = GEOMETRY_SHADER_INVOCATIONS, Emitted = GEOMETRY_SHADER_PRIMITIVES_EMITTED,
    ClippingInputs = CLIPPING_INPUT_PRIMITIVES, ClippingOutputs = CLIPPING_OUTPUT_PRIMITIVES,
    FragmentRuns = FRAGMENT_SHADER_INVOCATIONS, ComputeRuns = COMPUTE_SHADER_INVOCATIONS,
}

/// The type that a result is asked for in. One that is too large becomes the largest that the type has.
#[derive(Clone, Copy)]
pub enum ResultType {
    I32,
    U32,
    I64,
    U64,
}

impl ResultType {
    fn bytes(self, result: u64) -> ArrayVec<u8, 8> {
        let (most, len) =
            [(i32::MAX as u64, 4), (u32::MAX.into(), 4), (i64::MAX as u64, 8), (u64::MAX, 8)][self as usize];
        result.min(most).to_le_bytes().into_iter().take(len).collect()
    }
}

impl QueryTarget {
    /// The target that stands for all those of which only one can be active at a time.
    fn group(self) -> QueryTarget {
        if matches!(self, Self::AnySamples | Self::AnySamplesConservative) { Self::Samples } else { self }
    }

    fn is_boolean(self) -> bool {
        self.group() != self || matches!(self, Self::Overflow | Self::StreamOverflow)
    }

    /// What the renderer counts for it, if anything.
    fn counted(self, stream: usize) -> Option<Counted> {
        Some(match self {
            Self::Samples | Self::AnySamples | Self::AnySamplesConservative => Counted::Samples,
            Self::Generated => Counted::Generated(stream as u8),
            Self::Vertices => Counted::Vertices,
            Self::Primitives => Counted::Primitives,
            Self::VertexRuns => Counted::VertexRuns,
            Self::Patches => Counted::Patches,
            Self::EvaluationRuns => Counted::EvaluationRuns,
            Self::GeometryRuns => Counted::GeometryRuns,
            Self::Emitted => Counted::Emitted,
            Self::ClippingInputs => Counted::ClippingInputs,
            Self::ClippingOutputs => Counted::ClippingOutputs,
            Self::FragmentRuns => Counted::FragmentRuns,
            Self::ComputeRuns => Counted::ComputeRuns,
            Self::Written | Self::Overflow | Self::StreamOverflow | Self::Elapsed | Self::Timestamp => return None,
        })
    }

    fn check_stream(self, stream: usize) -> Result {
        let streams =
            if matches!(self, Self::Generated | Self::Written | Self::StreamOverflow) { MAX_STREAMS } else { 1 };
        require!(stream < streams, INVALID_VALUE, "{} has no stream {stream}", Named(self.to_gl()));
        Ok(())
    }
}

/// Nanoseconds since the first call.
pub fn now() -> u64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_nanos() as u64 + 1
}

/// The time at which the workers finish all that was recorded before it.
struct Timestamp {
    time: Arc<AtomicU64>,
    /// Passes once the time is there.
    fence: Fence,
}

impl Timestamp {
    fn new(renderer: &mut Renderer) -> Timestamp {
        let time = Arc::<AtomicU64>::default();
        let shared = time.clone();
        now();
        Timestamp { time, fence: renderer.flush().then(move || shared.store(now(), Relaxed)) }
    }

    fn wait(&self) -> u64 {
        self.fence.wait();
        self.time.load(Relaxed)
    }
}

enum Measure {
    /// With a fence after its draws, once the program has asked for the result.
    Counted(Arc<Counter>, Option<Fence>),
    /// A count that transform feedback keeps. While the query is active, it is the count at its start.
    FedBack(u64),
    /// The start, unless that is the origin of all timestamps, and the end.
    Time([Option<Timestamp>; 2]),
}

pub struct Query {
    target: QueryTarget,
    measure: Measure,
}

impl Query {
    /// Submits what the result depends on, and tells whether that is done.
    fn is_available(&mut self, renderer: &mut Renderer) -> bool {
        match &mut self.measure {
            Measure::Counted(_, fence) => fence.get_or_insert_with(|| renderer.flush()).has_passed(),
            Measure::FedBack(_) => true,
            Measure::Time(ends) => ends.iter().flatten().all(|end| end.fence.has_passed()),
        }
    }

    fn result(&mut self, renderer: &mut Renderer) -> u64 {
        let result = match &mut self.measure {
            Measure::Counted(counter, fence) => {
                fence.get_or_insert_with(|| renderer.flush()).wait();
                counter.get()
            }
            Measure::FedBack(count) => *count,
            Measure::Time(ends) => {
                let [start, end] = ends.each_ref().map(|end| end.as_ref().map_or(0, Timestamp::wait));
                end.saturating_sub(start)
            }
        };
        if self.target.is_boolean() { result.min(1) } else { result }
    }
}

#[derive(Clone, Copy)]
struct Active {
    target: QueryTarget,
    stream: usize,
    name: u32,
}

#[derive(Default)]
pub struct Queries {
    pub objects: Names<Query>,
    active: Vec<Active>,
}

impl Queries {
    fn is_active(&self, name: u32) -> bool {
        self.active.iter().any(|active| active.name == name)
    }

    fn place_of(&self, target: QueryTarget, stream: usize) -> Option<usize> {
        self.active.iter().position(|active| (active.target, active.stream) == (target, stream))
    }
}

impl Context {
    pub(crate) fn gen_queries(&mut self, count: usize, names: Out<u32>) -> Result {
        self.queries.objects.generate(count, names)
    }

    pub(crate) fn create_queries(&mut self, target: QueryTarget, count: usize, names: Out<u32>) -> Result {
        self.queries.objects.create(count, names, |_| Ok(Query { target, measure: Measure::FedBack(0) }))
    }

    pub(crate) fn is_query(&mut self, name: u32) -> bool {
        self.queries.objects.exists(name)
    }

    pub(crate) fn delete_queries(&mut self, names: Listed<u32>) -> Result {
        for name in names {
            if let Some(&Active { target, stream, .. }) = self.queries.active.iter().find(|it| it.name == name) {
                self.end_query(target, stream)?;
            }
            self.queries.objects.remove(name);
        }
        Ok(())
    }

    /// Checks that a name can be given a new query of this target.
    fn check_new_query(&mut self, target: QueryTarget, name: u32) -> Result {
        let (needs_gen, queries) =
            (!self.features().has_fixed_function() || target == QueryTarget::Timestamp, &mut self.queries);
        require!(name != 0, INVALID_OPERATION, "no query is named 0");
        require!(!needs_gen || queries.objects.is_reserved(name), INVALID_OPERATION, "{name} was never generated");
        require!(!queries.is_active(name), INVALID_OPERATION, "query {name} is active");
        let same_kind = queries.objects.get(name).is_none_or(|query| query.target == target);
        require!(same_kind, INVALID_OPERATION, "query {name} has another target");
        queries.objects.make_room()
    }

    /// What transform feedback has counted so far, for one of its targets.
    fn fed_back(&self, target: QueryTarget, stream: usize) -> u64 {
        let counts = &self.transform_feedback.counts;
        match target {
            QueryTarget::Written => counts[stream].written,
            QueryTarget::StreamOverflow => counts[stream].dropped,
            _ => counts.iter().map(|count| count.dropped).sum(),
        }
    }

    pub(crate) fn begin_query(&mut self, target: QueryTarget, stream: usize, name: u32) -> Result {
        require!(target != QueryTarget::Timestamp, INVALID_ENUM, "a timestamp has no beginning");
        target.check_stream(stream)?;
        let is_free = self.queries.active.iter().all(|it| (it.target.group(), it.stream) != (target.group(), stream));
        require!(is_free, INVALID_OPERATION, "such a query is active already");
        self.check_new_query(target, name)?;
        self.flush_vertices();
        let measure = match target.counted(stream) {
            Some(counted) => {
                let counter = Arc::<Counter>::default();
                self.renderer.state.set_counter(counted, Some(counter.clone()));
                Measure::Counted(counter, None)
            }
            None if target == QueryTarget::Elapsed => Measure::Time([Some(Timestamp::new(&mut self.renderer)), None]),
            None => Measure::FedBack(self.fed_back(target, stream)),
        };
        self.queries.objects.insert(name, Query { target, measure });
        self.queries.active.push(Active { target, stream, name });
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: QueryTarget, stream: usize) -> Result {
        require!(target != QueryTarget::Timestamp, INVALID_ENUM, "a timestamp has no end");
        target.check_stream(stream)?;
        let place = self.queries.place_of(target, stream);
        let place = place.ok_or_else(|| gl_error!(INVALID_OPERATION, "no such query is active"))?;
        self.flush_vertices();
        let (name, fed_back) = (self.queries.active.swap_remove(place).name, self.fed_back(target, stream));
        target.counted(stream).inspect(|&counted| self.renderer.state.set_counter(counted, None));
        match &mut self.queries.objects.get_mut(name).expect("deleting a query ends it first").measure {
            Measure::Counted(..) => {}
            Measure::FedBack(count) => *count = fed_back - *count,
            Measure::Time([_, end]) => *end = Some(Timestamp::new(&mut self.renderer)),
        }
        Ok(())
    }

    pub(crate) fn query_counter(&mut self, name: u32, target: u32) -> Result {
        one_of(&[TIMESTAMP])(target)?;
        self.check_new_query(QueryTarget::Timestamp, name)?;
        let measure = Measure::Time([None, Some(Timestamp::new(self.renderer()))]);
        self.queries.objects.insert(name, Query { target: QueryTarget::Timestamp, measure });
        Ok(())
    }

    pub(crate) fn get_query(&mut self, target: QueryTarget, stream: usize, pname: u32) -> Result<Values> {
        target.check_stream(stream)?;
        let queries = &self.queries;
        match pname {
            CURRENT_QUERY => {
                Ok(queries.place_of(target, stream).map_or(0, |place| queries.active[place].name).values())
            }
            QUERY_COUNTER_BITS if target.is_boolean() => Ok(1.values()),
            QUERY_COUNTER_BITS => Ok(64.values()),
            _ => Err(invalid_enum(pname)),
        }
    }

    /// A query that has ended.
    fn ended_query(queries: &mut Queries, name: u32) -> Result<&mut Query> {
        require!(!queries.is_active(name), INVALID_OPERATION, "the query is active");
        queries.objects.get_mut(name).ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not a query"))
    }

    /// None if the result is asked for without waiting, and is not there yet.
    fn query_answer(&mut self, name: u32, pname: u32) -> Result<Option<u64>> {
        one_of(&[QUERY_RESULT, QUERY_RESULT_AVAILABLE, QUERY_RESULT_NO_WAIT, QUERY_TARGET])(pname)?;
        let (query, renderer) = (Self::ended_query(&mut self.queries, name)?, &mut self.renderer);
        Ok(match pname {
            QUERY_TARGET => Some(query.target.to_gl().into()),
            QUERY_RESULT_AVAILABLE => Some(query.is_available(renderer).into()),
            _ => (pname == QUERY_RESULT || query.is_available(renderer)).then(|| query.result(renderer)),
        })
    }

    /// While a query buffer is bound, `place` is an offset in that.
    pub(crate) fn get_query_object(&mut self, name: u32, pname: u32, place: Out<u8>, ty: ResultType) -> Result {
        if let Some(buffer) = (**self.buffer_binding(QUERY_BUFFER)?).clone() {
            return self.store_query_answer([name, pname], &buffer, place.address(), ty);
        }
        self.query_answer(name, pname).map(|answer| place.fill(answer.into_iter().flat_map(|it| ty.bytes(it))))
    }

    pub(crate) fn get_query_buffer_object(
        &mut self,
        name: u32,
        buffer: u32,
        pname: u32,
        offset: usize,
        ty: ResultType,
    ) -> Result {
        let buffer = self.buffer(ByName(buffer))?;
        self.store_query_answer([name, pname], &buffer, offset, ty)
    }

    fn store_query_answer(
        &mut self,
        [name, pname]: [u32; 2],
        to: &BufferObject,
        offset: usize,
        ty: ResultType,
    ) -> Result {
        self.flush_vertices();
        let answer = self.query_answer(name, pname)?;
        let mut buffer = to.unmapped()?;
        require!(buffer.range(offset, ty.bytes(0).len()).is_ok(), INVALID_OPERATION, "the buffer is too small");
        answer.map_or(Ok(()), |answer| buffer.write_within(&mut self.renderer, offset, &ty.bytes(answer)))
    }

    /// Waits for the result of a query that can be a condition, and tells whether that is other than 0.
    pub(super) fn condition_of(&mut self, name: u32) -> Result<bool> {
        require!(self.queries.objects.exists(name), INVALID_VALUE, "{name} is not a query");
        let query = Self::ended_query(&mut self.queries, name)?;
        let is_condition = query.target == QueryTarget::Samples || query.target.is_boolean();
        require!(is_condition, INVALID_OPERATION, "query {name} counts neither samples nor overflows");
        Ok(query.result(&mut self.renderer) != 0)
    }
}
