//! Lowers loops. A short one with a constant count is unrolled. Any other is a *real* loop of the IR, which runs until
//! no lane is left in it.

use tilegl_ir::{Var, repeat};

use super::control::{Carried, LARGEST_UNBRANCHED};
use super::{Component, Lowering};
use crate::glsl::link::{Effects, Location};
use crate::glsl::tree::{Loop, Storage};
use crate::glsl::values::Phi;
use crate::limits;

const MOST_UNROLLED_ITERATIONS: usize = 64;
const LARGEST_UNROLLED_LOOP: usize = 6000;
/// The operations that unrolling may make, in all loops of a stage together.
pub const UNROLLING_BUDGET: usize = 24_000;

/// The effects of a loop's parts.
struct Parts {
    whole: Effects,
    test: Effects,
    body: Effects,
    step: Effects,
}

impl Parts {
    /// Whether the test or the step is small, and reads nothing that the body writes.
    fn is_plain(&self, part: &Effects) -> bool {
        !part.has_calls()
            && !part.emits
            && !part.needs_real_lanes
            && !part.has_barrier
            && part.size <= LARGEST_UNBRANCHED
            && part.uses.is_disjoint(&self.body.writes)
    }
}

/// What the lanes of a real loop are known to have in common.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Uniformity {
    None,
    /// The variables that the step writes. An array that one of them indexes takes one load, and no gather.
    Counters,
    /// The number of iterations too, so that no assignment needs a mask on account of this loop.
    Count,
}

impl Lowering<'_> {
    pub(super) fn iterate(&mut self, it: &Loop) {
        let (outer, code, unit) = (self.active, self.code, self.unit);
        let flags = [it.broken, it.continued].map(|flag| code.symbol_of(unit, flag));
        flags.into_iter().for_each(|flag| self.declare(flag, None));
        let mut parts = Parts {
            whole: code.effects(unit, |walk| walk.iteration(it)),
            test: code.effects(unit, |walk| walk.expression(&it.condition)),
            body: code.effects(unit, |walk| walk.block(&it.body)),
            step: code.effects(unit, |walk| walk.block(&it.step)),
        };
        match self.count_to_unroll(it, &parts) {
            Some(count) => {
                self.unrolling_budget -= count * parts.whole.size;
                for _ in 0..count {
                    self.loop_body(it);
                    self.active = outer;
                    self.block(&it.step);
                }
            }
            None => self.real_loop(it, &parts),
        }
        // The lanes that took `break` or `continue` are active again. Those that took `return` are not.
        parts.whole.writes.retain(|symbol| !flags.contains(symbol));
        self.active = self.without_jumped(outer, &parts.whole);
    }

    fn loop_body(&mut self, it: &Loop) {
        let continued = self.flag(it.continued);
        self.set(continued, Component::Mask(false.into()));
        self.block(&it.body);
        self.active = self.active | self.get(continued).mask();
    }

    /// Whether the loop has counters: its step is small, ignores the body, and writes only variables in registers.
    fn is_counted(&self, it: &Loop, parts: &Parts) -> bool {
        let is_counter = |&symbol: &usize| !self.values(symbol).is_empty() && !self.is_flag(symbol);
        it.header.is_empty()
            && parts.test.writes.is_empty()
            && parts.is_plain(&parts.step)
            && parts.step.writes.iter().all(is_counter)
    }

    fn is_flag(&self, symbol: usize) -> bool {
        self.code.symbols[symbol].variable.storage == Storage::JumpFlag
    }

    /// Whether lanes leave only by the condition, and that reads nothing that the body writes.
    fn ends_by_test(&self, it: &Loop, parts: &Parts) -> bool {
        let continued = self.code.symbol_of(self.unit, it.continued);
        parts.is_plain(&parts.test)
            && !parts.body.writes.iter().any(|&symbol| symbol != continued && self.is_flag(symbol))
    }

    /// The number of iterations, if it is constant and small. It is found by running the loop without its body.
    /// A loop that lanes can leave early is not unrolled, so that it can end when the last of them has left.
    fn count_to_unroll(&mut self, it: &Loop, parts: &Parts) -> Option<usize> {
        if !(self.is_counted(it, parts) && self.ends_by_test(it, parts)) {
            return None;
        }
        let largest = if parts.whole.has_loop { LARGEST_UNROLLED_LOOP / 8 } else { LARGEST_UNROLLED_LOOP };
        let most = (largest.min(self.unrolling_budget) / parts.whole.size.max(1)).min(MOST_UNROLLED_ITERATIONS);
        let before = self.changeable(&parts.step);
        let mut count = 0;
        let ending = loop {
            match self.condition(&it.condition).as_constant() {
                Some(true) if count < most => self.block(&it.step),
                ending => break ending,
            }
            count += 1;
        };
        before.into_iter().for_each(|(carried, component)| self.set(carried, component));
        (ending == Some(false)).then_some(count)
    }

    fn uniformity(&self, it: &Loop, parts: &Parts) -> Uniformity {
        let is_splat = |&symbol: &usize| match self.values(symbol) {
            [] => match self.code.symbols[symbol].location {
                Location::System(value) => value.is_splat(),
                _ => self.code.symbols[symbol].variable.storage == Storage::Uniform || self.is_constant(symbol),
            },
            components => components.iter().all(|component| component.is_splat()),
        };
        let reads_splats = |part: &Effects| part.lookups == 0 && part.uses.iter().all(is_splat);
        if !(self.is_counted(it, parts) && reads_splats(&parts.step)) {
            return Uniformity::None;
        }
        // A uniform counter is stepped in the lanes that have left the loop too, so nothing may read it there later.
        let is_whole = |&symbol: &usize| self.stores[symbol].as_ref().is_some_and(|store| store.lanes == self.active);
        let is_own = |symbol: &usize| it.counters.iter().any(|&it| self.code.symbol_of(self.unit, it) == *symbol);
        match parts.step.writes.iter().all(is_whole) {
            true if self.ends_by_test(it, parts) && reads_splats(&parts.test) => Uniformity::Count,
            true if parts.step.writes.iter().all(is_own) => Uniformity::Counters,
            _ => Uniformity::None,
        }
    }

    fn real_loop(&mut self, it: &Loop, parts: &Parts) {
        let (outer, uniformity) = (self.active, self.uniformity(it, parts));
        let is_counter =
            |carried| matches!(carried, Carried::Variable { symbol, .. } if parts.step.writes.contains(&symbol));
        let phis: Vec<_> =
            self.changeable(&parts.whole).into_iter().map(|(it, component)| (it, Phi::new(component))).collect();
        let load = |this: &mut Self| {
            for &(carried, phi) in &phis {
                this.set(carried, phi.get(uniformity >= Uniformity::Counters && is_counter(carried)));
            }
        };
        let save = |this: &Self, before: &[(Carried, Component)]| {
            let changed = phis.iter().zip(before).filter(|(_, (carried, component))| this.get(*carried) != *component);
            changed.for_each(|(&(carried, phi), _)| phi.set(this.get(carried)));
        };
        (self.has_real_loops, self.open_loops) = (true, self.open_loops + 1);
        let (looping, budget) = (Var::new(outer), self.budget);
        let unless_uniform = |lanes, least| if uniformity >= least { outer } else { lanes };
        repeat(|this| {
            load(self);
            self.active = unless_uniform(looping.get(), Uniformity::Count);
            let at_test = self.changeable(&parts.whole);
            self.block(&it.header);
            let holds = self.condition(&it.condition);
            save(self, &at_test);
            // A lane that only helps gets no answer from an atomic operation, and might wait for one for ever.
            let waited_for =
                if parts.whole.needs_real_lanes { self.effective() } else { self.needed() & !self.discarded };
            this.go_on_if((waited_for & holds).bits());
            let left = budget.get() - (1 + parts.whole.size / limits::ITERATION_SIZE);
            budget.set(left);
            this.go_on_if(left.is_negative() - 1);

            let at_body = self.changeable(&parts.whole);
            self.active = unless_uniform(self.active & holds, Uniformity::Count);
            self.loop_body(it);
            let going_on = self.active;
            self.active = unless_uniform(going_on, Uniformity::Counters);
            self.block(&it.step);
            looping.set(if uniformity == Uniformity::None { self.active } else { going_on });
            save(self, &at_body);
        });
        self.open_loops -= 1;
        load(self);
    }
}
