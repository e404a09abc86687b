//! Occlusion queries (OpenGL 2.1, section 4.1.7, with `GL_ARB_occlusion_query2`).

use super::names::Names;
use super::prelude::*;
use render::{Fence, SampleCounter};

gl_enum!(enum QueryTarget: Samples = SAMPLES_PASSED, AnySamples = ANY_SAMPLES_PASSED);

pub struct Query {
    target: QueryTarget,
    counter: Arc<SampleCounter>,
    /// A fence after its draws, once the program has asked for the result.
    fence: Option<Fence>,
}

#[derive(Default)]
pub struct Queries {
    pub objects: Names<Query>,
    active: Option<(QueryTarget, u32)>,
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
            if let Some((target, _)) = self.queries.active.filter(|&(_, active)| active == name) {
                self.end_query(target)?;
            }
            self.queries.objects.remove(name);
        }
        Ok(())
    }

    pub(crate) fn begin_query(&mut self, target: QueryTarget, name: u32) -> Result {
        require!(name != 0, INVALID_OPERATION, "no query is named 0");
        require!(self.queries.active.is_none(), INVALID_OPERATION, "a query is active already");
        let same_kind = self.queries.objects.get(name).is_none_or(|query| query.target == target);
        require!(same_kind, INVALID_OPERATION, "query {name} has another target");
        self.queries.objects.make_room()?;
        let counter = Arc::<SampleCounter>::default();
        self.renderer().state.set_counter(Some(counter.clone()));
        self.queries.objects.insert(name, Query { target, counter, fence: None });
        self.queries.active = Some((target, name));
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: QueryTarget) -> Result {
        let ended = self.queries.active.take_if(|&mut (active, _)| active == target);
        require!(ended.is_some(), INVALID_OPERATION, "no such query is active");
        self.renderer().state.set_counter(None);
        Ok(())
    }

    pub(crate) fn get_query(&mut self, target: QueryTarget, pname: u32) -> Result<Values> {
        match pname {
            CURRENT_QUERY => Ok(self.queries.active.filter(|active| active.0 == target).map_or(0, |a| a.1).values()),
            QUERY_COUNTER_BITS => Ok(if target == QueryTarget::Samples { 32 } else { 1 }.values()),
            _ => Err(invalid_enum(pname)),
        }
    }

    pub(crate) fn get_query_object(&mut self, name: u32, pname: u32) -> Result<Values> {
        one_of(&[QUERY_RESULT, QUERY_RESULT_AVAILABLE])(pname)?;
        require!(self.queries.active.is_none_or(|active| active.1 != name), INVALID_OPERATION, "the query is active");
        let query = self.queries.objects.get_mut(name);
        let query = query.ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not a query"))?;
        let fence = *query.fence.get_or_insert_with(|| self.renderer.flush());
        if pname == QUERY_RESULT_AVAILABLE {
            return Ok(fence.has_passed().values());
        }
        fence.wait();
        let limit = if query.target == QueryTarget::Samples { u64::MAX } else { 1 };
        Ok(Values::numbers([query.counter.get().min(limit) as f64]))
    }
}
