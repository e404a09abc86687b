//! Lowers statements.
//!
//! Both arms of an `if` run, each with its own lanes active; a large arm is also put in a real branch that is skipped
//! when it has none. A short loop with a constant count is unrolled, and any other runs until no lane is left in it.

use tilegl_ir::{Mask, Var, repeat, when};

use super::places::Cells;
use super::values::Carrier;
use super::{Cell, Lowering};
use crate::glsl::link::Effects;
use crate::glsl::tree::{Block, Loop, Statement, Storage, VariableId};

/// An arm up to this size costs less than a branch that may be mispredicted.
const LARGEST_UNBRANCHED: usize = 48;
const MOST_UNROLLED_ITERATIONS: usize = 64;
const LARGEST_UNROLLED_LOOP: usize = 6000;
/// For all loops of a stage together.
pub const UNROLLING_BUDGET: usize = 24_000;

/// A cell that a real branch or loop may change.
#[derive(Clone, Copy)]
enum Carried {
    Variable { slot: usize, number: usize },
    Discarded,
}

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &Block) {
        for statement in block {
            if self.active.as_constant() == Some(false) {
                return;
            }
            match statement {
                Statement::Declare(variable, value) => {
                    let value = value.as_ref().map(|value| self.value(value).cells);
                    self.declare(self.code.slot_of(self.unit, *variable), value);
                }
                Statement::Evaluate(expression) => _ = self.value(expression),
                Statement::If(condition, arms) => {
                    let condition = self.condition(condition);
                    self.branch(condition, arms);
                }
                Statement::Loop(it) => self.iterate(it),
                Statement::Jump(flag) => {
                    let flag = self.flag(*flag);
                    self.set(flag, Cell::Mask(self.get(flag).mask() | self.active));
                    self.active = false.into();
                }
                // The lanes go on, since their neighbours may still take derivatives.
                Statement::Discard => self.discarded = self.discarded | self.active,
            }
        }
    }

    fn flag(&self, variable: VariableId) -> Carried {
        Carried::Variable { slot: self.code.slot_of(self.unit, variable), number: 0 }
    }

    fn values(&self, slot: usize) -> &[Cell] {
        if let Some(Cells::Values(cells)) = self.stores[slot].as_ref().map(|store| &store.cells) { cells } else { &[] }
    }

    fn get(&self, carried: Carried) -> Cell {
        match carried {
            Carried::Variable { slot, number } => self.values(slot)[number],
            Carried::Discarded => Cell::Mask(self.discarded),
        }
    }

    fn set(&mut self, carried: Carried, cell: Cell) {
        match carried {
            Carried::Discarded => self.discarded = cell.mask(),
            Carried::Variable { slot, number } => {
                if let Some(Cells::Values(cells)) = self.stores[slot].as_mut().map(|store| &mut store.cells) {
                    cells[number] = cell;
                }
            }
        }
    }

    /// The cells that code with these effects may change, each with its value now. Memory needs no carrying.
    fn changeable(&self, effects: &Effects) -> Vec<(Carried, Cell)> {
        let of_variable =
            |&slot: &usize| (0..self.values(slot).len()).map(move |number| Carried::Variable { slot, number });
        let all = effects.writes.iter().flat_map(of_variable).chain(effects.discards.then_some(Carried::Discarded));
        all.map(|carried| (carried, self.get(carried))).collect()
    }

    /// `lanes` without those that have jumped out of code with these effects.
    fn without_jumped(&self, lanes: Mask, effects: &Effects) -> Mask {
        let flags = effects.writes.iter().filter(|&&slot| self.code.slots[slot].variable.storage == Storage::JumpFlag);
        flags.fold(lanes, |lanes, &slot| lanes & !self.values(slot)[0].mask())
    }

    fn branch(&mut self, condition: Mask, arms: &[Block; 2]) {
        if let Some(holds) = condition.as_constant() {
            return self.block(&arms[usize::from(!holds)]);
        }
        let (outer, mut remaining) = (self.active, self.active);
        for (arm, lanes) in arms.iter().zip([condition, !condition]).filter(|(arm, _)| !arm.is_empty()) {
            let effects = self.code.effects(self.unit, |walk| walk.block(arm));
            self.active = outer & lanes;
            if effects.size > LARGEST_UNBRANCHED {
                self.unless_idle(&effects, arm);
            } else {
                self.block(arm);
            }
            remaining = self.without_jumped(remaining, &effects);
        }
        self.active = remaining;
    }

    fn unless_idle(&mut self, effects: &Effects, arm: &Block) {
        let carriers: Vec<_> =
            self.changeable(effects).into_iter().map(|(it, cell)| (it, cell, Carrier::new(cell))).collect();
        let mut changed = Vec::new();
        when(self.needed().bits(), || {
            self.block(arm);
            changed.extend(carriers.iter().filter(|&&(carried, before, _)| self.get(carried) != before));
            changed.iter().for_each(|&&(carried, _, carrier)| carrier.set(self.get(carried)));
        });
        changed.into_iter().for_each(|&(carried, _, carrier)| self.set(carried, carrier.get()));
    }

    fn iterate(&mut self, it: &Loop) {
        let outer = self.active;
        let flags = [it.broken, it.continued].map(|flag| self.code.slot_of(self.unit, flag));
        flags.into_iter().for_each(|flag| self.declare(flag, None));
        let mut effects = self.code.effects(self.unit, |walk| walk.iteration(it));
        match self.count_to_unroll(it, &effects) {
            Some(count) => {
                self.unrolling_budget -= count * effects.size;
                for _ in 0..count {
                    self.iteration(it);
                }
            }
            None => self.real_loop(it, &effects),
        }
        // Only the lanes that returned stay out.
        effects.writes.retain(|slot| !flags.contains(slot));
        self.active = self.without_jumped(outer, &effects);
    }

    fn iteration(&mut self, it: &Loop) {
        let continued = self.flag(it.continued);
        self.set(continued, Cell::Mask(false.into()));
        self.block(&it.body);
        self.active = self.active | self.get(continued).mask();
        self.block(&it.step);
    }

    /// The number of iterations, if it is constant and small. It is found by running the loop without its body.
    fn count_to_unroll(&mut self, it: &Loop, whole: &Effects) -> Option<usize> {
        let test = self.code.effects(self.unit, |walk| walk.expression(&it.condition));
        let step = self.code.effects(self.unit, |walk| walk.block(&it.step));
        let body = self.code.effects(self.unit, |walk| walk.block(&it.body));
        let is_plain =
            |it: &Effects| !it.has_calls() && it.size <= LARGEST_UNBRANCHED && it.uses.is_disjoint(&body.writes);
        let is_in_values = step.writes.iter().all(|&slot| !self.values(slot).is_empty());
        // A loop that lanes can leave early is better off real, as it then ends with the last of them.
        let continued = self.code.slot_of(self.unit, it.continued);
        let is_jump = |&slot: &usize| slot != continued && self.code.slots[slot].variable.storage == Storage::JumpFlag;
        if !(it.header.is_empty() && test.writes.is_empty() && is_plain(&test) && is_plain(&step) && is_in_values)
            || whole.writes.iter().any(is_jump)
        {
            return None;
        }
        let largest = if whole.has_loop { LARGEST_UNROLLED_LOOP / 8 } else { LARGEST_UNROLLED_LOOP };
        let most = (largest.min(self.unrolling_budget) / whole.size.max(1)).min(MOST_UNROLLED_ITERATIONS);
        let before = self.changeable(&step);
        let mut count = 0;
        let ending = loop {
            match self.condition(&it.condition).as_constant() {
                Some(true) if count < most => self.block(&it.step),
                ending => break ending,
            }
            count += 1;
        };
        before.into_iter().for_each(|(carried, cell)| self.set(carried, cell));
        (ending == Some(false)).then_some(count)
    }

    fn real_loop(&mut self, it: &Loop, effects: &Effects) {
        let carriers: Vec<_> =
            self.changeable(effects).into_iter().map(|(it, cell)| (it, Carrier::new(cell))).collect();
        let load = |this: &mut Self| carriers.iter().for_each(|&(carried, carrier)| this.set(carried, carrier.get()));
        let save = |this: &Self, before: &[(Carried, Cell)]| {
            let changed = carriers.iter().zip(before).filter(|(_, (carried, cell))| this.get(*carried) != *cell);
            changed.for_each(|(&(carried, carrier), _)| carrier.set(this.get(carried)));
        };
        let (looping, fuel) = (Var::new(self.active), self.fuel);
        repeat(|this| {
            load(self);
            self.active = looping.get();
            let at_test = self.changeable(effects);
            self.block(&it.header);
            self.active = self.active & self.condition(&it.condition);
            save(self, &at_test);
            this.go_on_if((self.needed() & !self.discarded).bits());
            this.go_on_if(fuel.get());
            fuel.set(fuel.get() - 1);
            let at_body = self.changeable(effects);
            self.iteration(it);
            looping.set(self.active);
            save(self, &at_body);
        });
        load(self);
    }
}
