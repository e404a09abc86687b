//! What a piece of code uses and changes, and how large it is once the functions that it calls are inlined.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{Callee, LinkedStage, Result};
use crate::glsl::builtins::Builtin;
use crate::glsl::tree::{Block, Expression, FunctionId, Kind, Loop, Operator, Statement, VariableId};
use crate::glsl::types::{Scalar, Type};
use crate::limits;

/// Variables are given by symbol, and those that the code itself declares are left out.
#[derive(Clone, Default)]
pub struct Effects {
    pub uses: BTreeSet<usize>,
    pub writes: BTreeSet<usize>,
    pub discards: bool,
    pub has_loop: bool,
    /// How often it asks the pipeline for a texel or a position.
    pub lookups: usize,
    /// About how many operations on scalars it has.
    pub size: usize,
    /// How many scalars its branches and loops carry in and out.
    carried: usize,
    pub depth: usize,
    /// The functions that it calls itself.
    calls: Vec<FunctionId>,
}

impl Effects {
    /// Adds code that lies `depth` levels down.
    pub(super) fn include(&mut self, other: &Self, depth: usize) {
        self.uses.extend(&other.uses);
        self.writes.extend(&other.writes);
        self.discards |= other.discards;
        self.has_loop |= other.has_loop;
        self.lookups = self.lookups.saturating_add(other.lookups);
        self.size = self.size.saturating_add(other.size);
        self.carried = self.carried.saturating_add(other.carried);
        self.depth = self.depth.max(depth + other.depth);
    }

    pub(super) fn check_limits(&self) -> Result {
        let (size, depth) = (limits::INLINED_SIZE, limits::INLINED_DEPTH);
        if self.size.saturating_add(self.carried) > size {
            return Err(format!("with its functions inlined, a stage has more than {size} operations"));
        }
        if self.depth > depth {
            return Err(format!("with its functions inlined, a stage nests more than {depth} deep"));
        }
        Ok(())
    }

    pub fn has_calls(&self) -> bool {
        !self.calls.is_empty()
    }
}

pub struct Walk<'a> {
    code: &'a LinkedStage,
    unit: usize,
    effects: Effects,
    declared: Vec<usize>,
    depth: usize,
}

impl Walk<'_> {
    fn declare(&mut self, variable: VariableId) {
        let symbol = self.code.symbol_of(self.unit, variable);
        self.effects.size = self.effects.size.saturating_add(self.code.symbols[symbol].variable.ty.size());
        self.declared.push(symbol);
    }

    fn write(&mut self, variable: Option<VariableId>) {
        self.effects.writes.extend(variable.map(|variable| self.code.symbol_of(self.unit, variable)));
    }

    /// Walks code that may become a real branch or loop.
    fn carrying(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.effects.writes);
        visit(self);
        let inner = std::mem::replace(&mut self.effects.writes, outer);
        let variables = inner.iter().map(|&symbol| &self.code.symbols[symbol].variable);
        let carried: usize = variables.filter(|it| !it.is_in_memory()).map(|it| it.ty.size()).sum();
        self.effects.carried = self.effects.carried.saturating_add(carried);
        self.effects.writes.extend(inner);
    }

    pub fn block(&mut self, block: &[Statement]) {
        self.depth += 1;
        self.effects.depth = self.effects.depth.max(self.depth);
        for statement in block {
            self.effects.size = self.effects.size.saturating_add(1);
            match statement {
                Statement::Declare(variable, value) => {
                    self.declare(*variable);
                    value.iter().for_each(|value| self.expression(value));
                }
                Statement::Evaluate(expression) => self.expression(expression),
                Statement::If(condition, arms) => {
                    self.expression(condition);
                    self.carrying(|this| arms.iter().for_each(|arm| this.block(arm)));
                }
                Statement::Loop(it) => {
                    self.effects.has_loop = true;
                    [it.broken, it.continued].into_iter().for_each(|flag| self.declare(flag));
                    self.carrying(|this| this.iteration(it));
                }
                Statement::Jump(flag) => self.write(Some(*flag)),
                Statement::Discard => self.effects.discards = true,
            }
        }
        self.depth -= 1;
    }

    pub fn iteration(&mut self, it: &Loop) {
        self.expression(&it.condition);
        [&it.header, &it.body, &it.step].into_iter().for_each(|part| self.block(part));
    }

    pub fn expression(&mut self, expression: &Expression) {
        self.effects.depth = self.effects.depth.max(self.depth + expression.depth);
        self.effects.size = self.effects.size.saturating_add(expression.ty.size());
        self.operation(expression);
    }

    fn operation(&mut self, Expression { kind, ty, operands, .. }: &Expression) {
        let size = match kind {
            Kind::Variable(variable) => {
                self.effects.uses.insert(self.code.symbol_of(self.unit, *variable));
                0
            }
            Kind::Constant(_) | Kind::Field(_) | Kind::Swizzle(_) => 0,
            // Choosing by an index can take a selection for each element, unless the array is in memory.
            Kind::Index if operands[1].is_constant => 0,
            Kind::Index if operands[0].root().is_some() => operands[0].ty.size().min(64) + ty.size(),
            Kind::Index => operands[0].ty.size(),
            Kind::Builtin(builtin) => {
                self.effects.lookups += usize::from(!matches!(builtin, Builtin::Function(_)));
                builtin.cost() * ty.size()
            }
            Kind::Chain(steps) => {
                let lefts = [&operands[0].ty].into_iter().chain(steps.iter().map(|(_, ty)| ty));
                let sizes = steps.iter().zip(lefts.zip(&operands[1..]));
                sizes.map(|((operator, ty), (left, right))| operator_size(*operator, [left, &right.ty], ty)).sum()
            }
            Kind::Conditional => operands.len() / 2 * ty.size(),
            Kind::Call(function) => {
                self.call(*function, operands);
                1
            }
            Kind::Assign { operator, .. } => {
                self.write(operands[0].root());
                operator.map_or(ty.size(), |operator| operator_size(operator, [ty, &operands[1].ty], ty))
            }
            _ => ty.size(),
        };
        self.effects.size = self.effects.size.saturating_add(size);
        self.depth += 1;
        operands.iter().for_each(|operand| self.operation(operand));
        self.depth -= 1;
    }

    fn call(&mut self, function: FunctionId, arguments: &[Expression]) {
        self.effects.calls.push(function);
        let parameters = &self.code.units[self.unit].functions[function.0].parameters;
        parameters.iter().zip(arguments).filter(|(it, _)| it.copies_out).for_each(|(_, it)| self.write(it.root()));
        // Past the limit the link fails, whatever else is found.
        if self.effects.size <= limits::INLINED_SIZE
            && let Some(summary) = self.code.callee(self.unit, function).and_then(|it| self.code.summaries.get(&it))
        {
            self.effects.include(summary, self.depth + 1);
        }
    }
}

/// About how many operations on scalars an operator takes.
fn operator_size(operator: Operator, [left, right]: [&Type; 2], result: &Type) -> usize {
    match operator {
        Operator::Multiply if left.is_matrix() && right.is_matrix() => 4 * result.size(),
        Operator::Multiply | Operator::Equal | Operator::NotEqual => left.size().max(right.size()),
        Operator::Divide => result.size() * if result.scalar() == Some(Scalar::Int) { 20 } else { 2 },
        _ => result.size(),
    }
}

fn recursion(name: &str) -> String {
    format!("function `{name}` is called recursively, which GLSL does not allow")
}

impl LinkedStage {
    /// The effects of whatever `visit` walks, which is code of `unit`.
    pub fn effects(&self, unit: usize, visit: impl FnOnce(&mut Walk)) -> Effects {
        let mut walk = Walk { code: self, unit, effects: Effects::default(), declared: Vec::new(), depth: 0 };
        visit(&mut walk);
        for symbol in &walk.declared {
            walk.effects.uses.remove(symbol);
            walk.effects.writes.remove(symbol);
        }
        walk.effects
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
        self.summaries.insert(callee, summary);
        Ok(())
    }

    /// Looks for recursion among the functions that `main` cannot reach, by taking away those that nothing left calls.
    pub(super) fn check_unreached(&self) -> Result {
        let is_unreached = |callee: &Callee| !self.summaries.contains_key(callee);
        let calls = |caller: Callee| {
            let calls = self.effects(caller.0, |walk| walk.block(&self.function(caller).1.body)).calls;
            calls.into_iter().filter_map(move |function| self.callee(caller.0, function)).filter(is_unreached)
        };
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
        let mut total = Effects::default();
        for function in calls {
            let name = &self.units[unit].functions[function.0].name;
            let callee =
                self.callee(unit, function).ok_or_else(|| format!("function `{name}` is called but not defined"))?;
            self.summarize(callee, callers)?;
            total.size = total.size.saturating_add(self.summaries[&callee].size);
            total.check_limits()?;
        }
        Ok(())
    }
}
