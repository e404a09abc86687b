//! The call graph of a stage: it has no recursion, and each function is either inlined or really called.

use rustc_hash::FxHashMap;

use super::{Callee, Effects, LinkedStage, Result};
use crate::glsl::tree::{Block, FunctionId, Storage, Variable};
use crate::{Stage, limits};

/// A smaller function is always inlined, since a call costs about as much as a few dozen operations.
const SMALLEST_CALLED: usize = 400;
/// A function is inlined while that adds no more operations than this. Inlined code is specialized for its constant
/// and uniform arguments, and the builder can interleave its long chains, so it is the faster until it is very large.
const MOST_DUPLICATED: usize = 1 << 15;
/// The same for texture lookups, which can run in stages only in inlined code.
const MOST_DUPLICATED_LOOKUPS: usize = 128;

fn recursion(name: &str) -> String {
    format!("function `{name}` is called recursively, which GLSL does not allow")
}

impl LinkedStage {
    /// The functions that a function calls itself, once for each call.
    fn callees_of(&self, caller: Callee) -> impl Iterator<Item = Callee> {
        let calls = self.effects(caller.0, |walk| walk.block(&self.function(caller).1.body)).calls;
        calls.into_iter().filter_map(move |function| self.callee(caller.0, function))
    }

    pub(super) fn count_call_sites(&mut self, main: Callee) {
        let (mut sites, mut pending) = (FxHashMap::<Callee, usize>::default(), vec![main]);
        while let Some(caller) = pending.pop() {
            for callee in self.callees_of(caller) {
                let count = sites.entry(callee).or_default();
                *count += 1;
                pending.extend((*count == 1).then_some(callee));
            }
        }
        self.call_sites = sites;
    }

    fn should_call(&self, callee: Callee, summary: &Effects) -> bool {
        let (function, copies) = (self.function(callee).0, self.call_sites.get(&callee).map_or(0, |sites| sites - 1));
        let globals = || summary.uses.iter().map(|&symbol| &self.symbols[symbol].variable);
        // Only inlined code can read the stage's inputs, reach a patch or wait at a barrier, and knows which texture a
        // sampler argument is.
        let is_of_patch = |it: &Variable| (it.storage, self.stage()) == (Storage::Output, Stage::TessControl);
        let must_inline = summary.has_barrier
            || globals().any(|it| it.storage == Storage::Input || is_of_patch(it))
            || function.parameters.iter().any(|it| it.ty.has_opaque());
        let passed_globals =
            globals().filter(|it| !it.is_external() && it.constant_value().is_none() && !it.is_in_memory());
        let passed_types = passed_globals.map(|it| &it.ty).chain(function.parameters.iter().map(|it| &it.ty));
        let passed: usize = passed_types.chain([&function.result]).map(|ty| ty.size()).sum();
        let is_worth_it = summary.code_size >= SMALLEST_CALLED.max(8 * passed)
            && copies.saturating_mul(summary.code_size) > MOST_DUPLICATED
            && (summary.lookups == 0 || copies.saturating_mul(summary.lookups) > MOST_DUPLICATED_LOOKUPS);
        is_worth_it && !must_inline
    }

    /// Summarizes a function, after all that it calls. `callers` is the chain of calls that led here.
    pub(super) fn summarize(&mut self, callee: Callee, callers: &mut Vec<Callee>) -> Result {
        if self.summaries.contains_key(&callee) {
            return Ok(());
        }
        let name = &self.function(callee).0.name;
        if callers.contains(&callee) {
            return Err(recursion(name));
        }
        if callers.len() > limits::NESTING {
            return Err(format!("calls nest more than {} deep at `{name}`", limits::NESTING));
        }
        callers.push(callee);
        let calls = self.effects(callee.0, |walk| walk.block(&self.function(callee).1.body)).calls;
        self.summarize_all(callee.0, calls, callers)?;
        callers.pop();
        let definition = self.function(callee).1;
        let summary = self.effects(callee.0, |walk| {
            definition
                .parameters
                .iter()
                .chain([&definition.result, &definition.returned])
                .for_each(|&it| walk.declare(it));
            walk.block(&definition.body);
        });
        summary.check_limits()?;
        if self.should_call(callee, &summary) {
            self.out_of_line.insert(callee);
        }
        self.summaries.insert(callee, summary);
        Ok(())
    }

    /// Looks for recursion among the functions that `main` cannot reach. It sorts them topologically, and any that
    /// cannot be sorted lie on a cycle or after one.
    pub(super) fn check_unreached(&self) -> Result {
        let is_unreached = |callee: &Callee| !self.summaries.contains_key(callee);
        let calls = |caller: Callee| self.callees_of(caller).filter(is_unreached);
        let unreached = || self.definitions().filter(is_unreached);
        let mut callers = FxHashMap::<Callee, usize>::default();
        unreached().flat_map(calls).for_each(|callee| *callers.entry(callee).or_default() += 1);
        let mut uncalled: Vec<_> = unreached().filter(|callee| !callers.contains_key(callee)).collect();
        while let Some(function) = uncalled.pop() {
            for callee in calls(function) {
                let count = callers.entry(callee).or_default();
                *count -= 1;
                uncalled.extend((*count == 0).then_some(callee));
            }
        }
        let left = unreached().filter(|callee| callers.get(callee) > Some(&0)).last();
        left.map_or(Ok(()), |callee| Err(recursion(&self.function(callee).0.name)))
    }

    pub(super) fn summarize_calls(&mut self, unit: usize, block: &Block, callers: &mut Vec<Callee>) -> Result {
        self.summarize_all(unit, self.effects(unit, |walk| walk.block(block)).calls, callers)
    }

    fn summarize_all(&mut self, unit: usize, calls: Vec<FunctionId>, callers: &mut Vec<Callee>) -> Result {
        for function in calls {
            let name = &self.units[unit].functions[function.0].name;
            let callee =
                self.callee(unit, function).ok_or_else(|| format!("function `{name}` is called but not defined"))?;
            self.summarize(callee, callers)?;
        }
        Ok(())
    }
}
