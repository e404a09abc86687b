//! Queries of samples, primitives and time (OpenGL 3.3, sections 2.13, 2.16, 4.1.7 and 5.1).

use super::names::Names;
use super::prelude::*;
use render::{Fence, Renderer, SampleCounter};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

gl_enum! {
    enum QueryTarget: Samples = SAMPLES_PASSED, AnySamples = ANY_SAMPLES_PASSED,
    AnySamplesConservative = ANY_SAMPLES_PASSED_CONSERVATIVE, Generated = PRIMITIVES_GENERATED,
    Written = TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, Elapsed = TIME_ELAPSED, Timestamp = TIMESTAMP,
}

impl QueryTarget {
    /// The target that stands for all those of which only one can be active at a time.
    fn group(self) -> QueryTarget {
        if matches!(self, Self::AnySamples | Self::AnySamplesConservative) { Self::Samples } else { self }
    }

    fn is_boolean(self) -> bool {
        self.group() != self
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
    Samples(Arc<SampleCounter>, Option<Fence>),
    /// While a query of written primitives is active, it is their count at its start.
    Primitives(u64),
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
            Measure::Samples(_, fence) => fence.get_or_insert_with(|| renderer.flush()).has_passed(),
            Measure::Primitives(_) => true,
            Measure::Time(ends) => ends.iter().flatten().all(|end| end.fence.has_passed()),
        }
    }

    fn result(&mut self, renderer: &mut Renderer) -> u64 {
        match &mut self.measure {
            Measure::Samples(counter, fence) => {
                fence.get_or_insert_with(|| renderer.flush()).wait();
                counter.get().min(if self.target.is_boolean() { 1 } else { u64::MAX })
            }
            Measure::Primitives(count) => *count,
            Measure::Time(ends) => {
                let [start, end] = ends.each_ref().map(|end| end.as_ref().map_or(0, Timestamp::wait));
                end.saturating_sub(start)
            }
        }
    }
}

#[derive(Default)]
pub struct Queries {
    pub objects: Names<Query>,
    active: Vec<(QueryTarget, u32)>,
}

impl Queries {
    fn is_active(&self, name: u32) -> bool {
        self.active.iter().any(|active| active.1 == name)
    }
}

impl Context {
    pub(crate) fn gen_queries(&mut self, count: usize, names: Out<u32>) -> Result {
        self.queries.objects.generate(count, names)
    }

    pub(crate) fn is_query(&mut self, name: u32) -> bool {
        self.queries.objects.exists(name)
    }

    pub(crate) fn delete_queries(&mut self, names: Listed<u32>) -> Result {
        for name in names {
            if let Some(&(target, _)) = self.queries.active.iter().find(|active| active.1 == name) {
                self.end_query(target)?;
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

    pub(crate) fn begin_query(&mut self, target: QueryTarget, name: u32) -> Result {
        require!(target != QueryTarget::Timestamp, INVALID_ENUM, "a timestamp has no beginning");
        let is_free = self.queries.active.iter().all(|active| active.0.group() != target.group());
        require!(is_free, INVALID_OPERATION, "such a query is active already");
        self.check_new_query(target, name)?;
        self.flush_vertices();
        let measure = match target {
            QueryTarget::Generated => Measure::Primitives(*self.routing.generated.insert(0)),
            QueryTarget::Written => Measure::Primitives(self.transform_feedback.written),
            QueryTarget::Elapsed => Measure::Time([Some(Timestamp::new(&mut self.renderer)), None]),
            _ => {
                let counter = Arc::<SampleCounter>::default();
                self.renderer.state.set_counter(Some(counter.clone()));
                Measure::Samples(counter, None)
            }
        };
        self.queries.objects.insert(name, Query { target, measure });
        self.queries.active.push((target, name));
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: QueryTarget) -> Result {
        require!(target != QueryTarget::Timestamp, INVALID_ENUM, "a timestamp has no end");
        let place = self.queries.active.iter().position(|active| active.0 == target);
        let place = place.ok_or_else(|| gl_error!(INVALID_OPERATION, "no such query is active"))?;
        self.flush_vertices();
        let (_, name) = self.queries.active.swap_remove(place);
        match &mut self.queries.objects.get_mut(name).expect("deleting a query ends it first").measure {
            Measure::Samples(..) => self.renderer.state.set_counter(None),
            Measure::Primitives(count) if target == QueryTarget::Written => {
                *count = self.transform_feedback.written - *count
            }
            Measure::Primitives(count) => *count = self.routing.generated.take().unwrap_or(0),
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

    pub(crate) fn get_query(&mut self, target: QueryTarget, pname: u32) -> Result<Values> {
        match pname {
            CURRENT_QUERY => Ok(self.queries.active.iter().find(|it| it.0 == target).map_or(0, |it| it.1).values()),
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

    pub(crate) fn get_query_object(&mut self, name: u32, pname: u32) -> Result<Values> {
        one_of(&[QUERY_RESULT, QUERY_RESULT_AVAILABLE])(pname)?;
        let query = Self::ended_query(&mut self.queries, name)?;
        Ok(match pname {
            QUERY_RESULT => Values::numbers([query.result(&mut self.renderer) as f64]),
            _ => query.is_available(&mut self.renderer).values(),
        })
    }

    /// Waits for the result of an occlusion query.
    pub(super) fn any_sample_passed(&mut self, name: u32) -> Result<bool> {
        require!(self.queries.objects.exists(name), INVALID_VALUE, "{name} is not a query");
        let query = Self::ended_query(&mut self.queries, name)?;
        require!(query.target.group() == QueryTarget::Samples, INVALID_OPERATION, "query {name} counts no samples");
        Ok(query.result(&mut self.renderer) != 0)
    }
}
