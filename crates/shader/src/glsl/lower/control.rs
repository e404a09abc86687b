//! Lowers statements, other than loops.
//!
//! A condition on which all lanes agree is a *real* branch of the IR. Under any other both arms run, each with its own lanes
//! active. Large code that only some lanes reach is put in a real branch too, which is skipped when none does.

use tilegl_ir::{Mask, Scalar, either, is_splat, when};

use super::places::Contents;
use super::{Component, Lowering};
use crate::glsl::link::Effects;
use crate::glsl::tree::{Block, Statement, Storage, VariableId};
use crate::glsl::values::Phi;

/// An arm of up to this many operations costs less than a branch that may be mispredicted.
pub const LARGEST_UNBRANCHED: usize = 48;
/// The same for a condition on which all lanes agree, whose branch is predicted well.
const LARGEST_UNBRANCHED_SPLAT: usize = 12;
/// How often a stage may test whether any lane is left for the rest of a block. Each test nests that rest one deeper.
pub const EARLY_EXITS: usize = 8;

/// A component that a real branch or loop may change.
#[derive(Clone, Copy)]
pub enum Carried {
    Variable { symbol: usize, number: usize },
    Discarded,
}

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Statement]) {
        for (index, statement) in block.iter().enumerate() {
            let before = (self.active, self.discarded);
            if self.active.as_constant() == Some(false) {
                return;
            }
            match statement {
                Statement::Declare(variable, value) => {
                    let value = value.as_ref().map(|value| self.value(value).components);
                    self.declare(self.code.symbol_of(self.unit, *variable), value);
                }
                Statement::Evaluate(expression) => _ = self.value(expression),
                Statement::If(condition, arms) => {
                    let condition = self.condition(condition);
                    self.branch(condition, arms);
                }
                Statement::Loop(it) => self.iterate(it),
                Statement::Breakable(flag, body) => {
                    // These effects leave the flag out, so the lanes that took `break` are active again afterwards.
                    let effects = self.code.effects(self.unit, |walk| walk.block(std::slice::from_ref(statement)));
                    self.declare(self.code.symbol_of(self.unit, *flag), None);
                    self.block(body);
                    self.active = self.without_jumped(before.0, &effects);
                }
                Statement::Jump(flag) => {
                    let flag = self.flag(*flag);
                    self.set(flag, Component::Mask(self.get(flag).mask() | self.active));
                    self.active = false.into();
                }
                // Discarded lanes stay active, since their neighbours may still take derivatives.
                Statement::Discard => self.discarded = self.discarded | self.active,
            }
            if matches!(statement, Statement::If(..)) && before != (self.active, self.discarded) && self.early_exits > 0
            {
                self.early_exits -= 1;
                return self.skipped_if_inactive(&block[index + 1..]);
            }
        }
    }

    pub(super) fn flag(&self, variable: VariableId) -> Carried {
        Carried::Variable { symbol: self.code.symbol_of(self.unit, variable), number: 0 }
    }

    pub(super) fn values(&self, symbol: usize) -> &[Component] {
        if let Some(Contents::Values(components)) = self.stores[symbol].as_ref().map(|store| &store.contents) {
            components
        } else {
            &[]
        }
    }

    pub(super) fn get(&self, carried: Carried) -> Component {
        match carried {
            Carried::Variable { symbol, number } => self.values(symbol)[number],
            Carried::Discarded => Component::Mask(self.discarded),
        }
    }

    pub(super) fn set(&mut self, carried: Carried, component: Component) {
        match carried {
            Carried::Discarded => self.discarded = component.mask(),
            Carried::Variable { symbol, number } => {
                if let Some(Contents::Values(components)) =
                    self.stores[symbol].as_mut().map(|store| &mut store.contents)
                {
                    components[number] = component;
                }
            }
        }
    }

    /// The components that code with these effects may change, each with its value now. Variables in memory are left out.
    pub(super) fn changeable(&self, effects: &Effects) -> Vec<(Carried, Component)> {
        let of_variable =
            |&symbol: &usize| (0..self.values(symbol).len()).map(move |number| Carried::Variable { symbol, number });
        let all = effects.writes.iter().flat_map(of_variable).chain(effects.discards.then_some(Carried::Discarded));
        all.map(|carried| (carried, self.get(carried))).collect()
    }

    /// `lanes` without those that have jumped out of code with these effects.
    pub(super) fn without_jumped(&self, lanes: Mask, effects: &Effects) -> Mask {
        let flags =
            effects.writes.iter().filter(|&&symbol| self.code.symbols[symbol].variable.storage == Storage::JumpFlag);
        flags.fold(lanes, |lanes, &symbol| lanes & !self.values(symbol)[0].mask())
    }

    fn branch(&mut self, condition: Mask, arms: &[Block; 2]) {
        if let Some(holds) = condition.as_constant() {
            return self.block(&arms[usize::from(!holds)]);
        }
        let outer = self.active;
        let both = self.code.effects(self.unit, |walk| arms.iter().for_each(|arm| walk.block(arm)));
        if is_splat(condition) && both.size > LARGEST_UNBRANCHED_SPLAT {
            self.real_branch(condition.bits(), &both, [&arms[0], &arms[1]]);
        } else {
            for (arm, lanes) in arms.iter().zip([condition, !condition]).filter(|(arm, _)| !arm.is_empty()) {
                self.active = outer & lanes;
                self.skipped_if_inactive(arm);
            }
        }
        self.active = self.without_jumped(outer, &both);
    }

    fn skipped_if_inactive(&mut self, statements: &[Statement]) {
        let (outer, effects) = (self.active, self.code.effects(self.unit, |walk| walk.block(statements)));
        if effects.size <= LARGEST_UNBRANCHED {
            return self.block(statements);
        }
        let busy = self.needed() & !self.discarded;
        self.real_branch(busy.bits(), &effects, [statements, &[]]);
        self.active = self.without_jumped(outer, &effects);
    }

    /// Runs the first arm if the condition holds, and else the second. The caller must set `active` afterwards.
    fn real_branch(&mut self, condition: Scalar, effects: &Effects, arms: [&[Statement]; 2]) {
        let (outer, before) = (self.active, self.changeable(effects));
        let phis: Vec<_> = before.iter().map(|&(_, component)| Phi::new(component)).collect();
        // For each component, whether an arm changes it, and whether its lanes agree after both.
        let mut changes = vec![(false, true); before.len()];
        let mut arm = |holds: bool| {
            self.active = outer;
            self.block(arms[usize::from(!holds)]);
            for ((&(carried, old), phi), (is_changed, is_splat)) in before.iter().zip(&phis).zip(&mut changes) {
                let new = self.get(carried);
                *is_splat &= new.is_splat();
                if new != old {
                    *is_changed = true;
                    phi.set(new);
                    self.set(carried, old);
                }
            }
        };
        if arms[1].is_empty() {
            when(condition, || arm(true));
            arm(false);
        } else {
            either(condition, arm);
        }
        for ((&(carried, _), phi), (is_changed, is_splat)) in before.iter().zip(phis).zip(changes) {
            if is_changed {
                self.set(carried, phi.get(is_splat));
            }
        }
    }
}
