//! Turns the blocks of a function back into statements (SPIR-V 1.0, section 2.11).
//!
//! The merge instructions say where each branch, loop and switch ends. The walk takes each block once, so a function
//! whose flow is not structured is refused when it comes to one again.

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::Op;

use super::binary::{Instruction, first};
use super::values::{Value, filled, uint, with_sign};
use super::{Id, Result, Translator};
use crate::Stage;
use crate::glsl::tree::{Block, Expression, Kind, Loop, Operator, Statement, VariableId};
use crate::glsl::types::{Scalar, Type};

#[derive(Default)]
pub struct Flow<'a> {
    /// The instructions of each block that has not been walked yet.
    blocks: FxHashMap<Id, &'a [Instruction<'a>]>,
    /// For each edge between two blocks, the variable of each phi and the value that it takes.
    copies: FxHashMap<(Id, Id), Vec<(VariableId, Id)>>,
    /// The blocks that a `break` or a `continue` leads to, each with the flag that it sets.
    jumps: FxHashMap<Id, VariableId>,
    /// The variable of the function's result, and the flag that `return` sets.
    exit: Option<(VariableId, VariableId)>,
}

/// The blocks before which a walk stops.
#[derive(Clone, Copy)]
enum End<'a> {
    Never,
    Before(Id),
    /// The walk is that of a case. One that comes to another case stores that one's label in the variable.
    Cases(&'a FxHashSet<Id>, VariableId),
}

fn negation(condition: Expression) -> Expression {
    Expression::new(Kind::Not, Type::BOOL, vec![condition])
}

/// The condition of a loop whose body starts with `if (!condition) break;`. That statement is then removed.
fn take_condition(body: &mut Block, broken: VariableId) -> Option<Expression> {
    let is_break = |arm: &Block| matches!(arm[..], [Statement::Jump(flag)] if flag == broken);
    let stays = match body.first()? {
        Statement::If(_, [yes, no]) if yes.is_empty() && is_break(no) => true,
        Statement::If(_, [yes, no]) if no.is_empty() && is_break(yes) => false,
        _ => return None,
    };
    let Statement::If(condition, _) = body.remove(0) else { return None };
    Some(if stays { condition } else { negation(condition) })
}

/// The label that a case stores as its last act, so that it runs on into that case.
fn falls_into(block: &Block, next: VariableId) -> Option<Id> {
    match block.last()? {
        Statement::If(_, arms) => arms.iter().find_map(|arm| falls_into(arm, next)),
        Statement::Evaluate(Expression { kind: Kind::Assign { .. }, operands, .. }) => match &operands[1].kind {
            Kind::Constant(label) if operands[0].root() == Some(next) => Some(label[0]),
            _ => None,
        },
        _ => None,
    }
}

impl<'a> Translator<'a, '_> {
    pub(super) fn walk_function(
        &mut self,
        code: &'a [Instruction<'a>],
        result: VariableId,
        returned: VariableId,
    ) -> Result {
        self.body.flow.exit = Some((result, returned));
        let entry = code.first().filter(|it| it.op == Some(Op::Label)).ok_or("a function starts with no label")?;
        for block in code.chunk_by(|_, next| next.op != Some(Op::Label)) {
            let label = block[0].word(0)?;
            self.body.flow.blocks.insert(label, &block[1..]);
            for phi in block.iter().filter(|it| it.op == Some(Op::Phi)) {
                self.at = phi.at;
                let variable = self.function_variable(&self.types.sized(phi.word(0)?)?)?;
                self.body.values.insert(phi.word(1)?, Value::Variable(variable));
                for &[value, from] in phi.rest(2).as_chunks().0 {
                    self.body.flow.copies.entry((from, label)).or_default().push((variable, value));
                }
            }
        }
        self.walk(entry.word(0)?, End::Never).and_then(|()| self.flush())
    }

    /// Adds the statements of a block, and of all that follow it up to the end.
    fn walk(&mut self, mut label: Id, end: End) -> Result {
        loop {
            match (end, self.body.flow.jumps.get(&label)) {
                (End::Before(last), _) if last == label => return Ok(()),
                (_, Some(&flag)) => return self.emit(Statement::Jump(flag)),
                (End::Cases(cases, next), _) if cases.contains(&label) => {
                    let next = self.named(next);
                    return self.assign(next, uint(label));
                }
                _ => {}
            }
            let Some(next) = self.basic_block(label, end)? else { return Ok(()) };
            label = next;
        }
    }

    /// Adds a block, or the whole construct that it is the header of. Gives the block to go on with.
    fn basic_block(&mut self, label: Id, end: End) -> Result<Option<Id>> {
        let code = self.body.flow.blocks.remove(&label);
        match code.ok_or_else(|| format!("%{label} is no block, or the flow to it is not structured"))? {
            code @ [.., merge, _] if merge.op == Some(Op::LoopMerge) => {
                let [after, step] = first(merge.operands)?;
                self.iteration(label, code, after, step).map(|()| Some(after))
            }
            code => self.block_body(label, code, end),
        }
    }

    /// Adds the instructions of a block, and the branch or the switch that ends it. Gives the block to go on with.
    fn block_body(&mut self, label: Id, code: &[Instruction], end: End) -> Result<Option<Id>> {
        let (last, code) = code.split_last().ok_or("a block is empty")?;
        for it in code {
            self.at = it.at;
            self.instruction(*it)?;
        }
        self.at = last.at;
        let merge = code.last().filter(|it| it.op == Some(Op::SelectionMerge)).map(|it| it.word(0)).transpose()?;
        match (last.op, last.operands, merge) {
            (Some(Op::Branch), &[next], _) => self.assign_phis(label, next).map(|()| Some(next)),
            (Some(Op::BranchConditional), &[_, yes, no, ..], _) if yes == no => {
                self.assign_phis(label, yes).map(|()| Some(yes))
            }
            (Some(Op::BranchConditional), &[condition, yes, no, ..], _) => {
                let condition = self.operand(condition).and_then(|it| self.fit(it, &Type::BOOL))?;
                self.selection(label, condition, [yes, no], merge, end)
            }
            (Some(Op::Switch), &[selector, default, ref pairs @ ..], Some(after)) => {
                self.switch(label, selector, (default, pairs.as_chunks().0), after).map(|()| Some(after))
            }
            (Some(Op::Return | Op::ReturnValue), value, _) => {
                self.return_from_function(value.first().copied()).map(|()| None)
            }
            (Some(Op::Kill), ..) if self.stage == Stage::Fragment => self.emit(Statement::Discard).map(|()| None),
            (Some(Op::Unreachable), ..) => Ok(None),
            _ => Err("a block ends with no branch".into()),
        }
    }

    fn return_from_function(&mut self, value: Option<Id>) -> Result {
        let (result, returned) = self.body.flow.exit.ok_or("a return is in the continue construct of a loop")?;
        if let Some(value) = value {
            let (result, value) = (self.named(result), self.operand(value)?);
            self.assign(result, value)?;
        }
        self.emit(Statement::Jump(returned))
    }

    /// Assigns the phis of an edge. One may take the value that another had, so all are read first.
    fn assign_phis(&mut self, from: Id, to: Id) -> Result {
        let copies = self.body.flow.copies.remove(&(from, to)).unwrap_or_default();
        let mut values = Vec::new();
        for &(_, id) in &copies {
            let value = self.operand(id)?;
            let is_safe = copies.len() == 1 || value.is_constant;
            values.push(if is_safe { value } else { self.temporary(value).map(|it| self.named(it))? });
        }
        copies.into_iter().zip(values).try_for_each(|((phi, _), value)| {
            let phi = self.named(phi);
            self.assign(phi, value)
        })
    }

    fn arm(&mut self, from: Id, to: Id, end: End) -> Result<Block> {
        self.nested(|this| this.assign_phis(from, to).and_then(|()| this.walk(to, end)))
    }

    /// Adds an `if` whose arms lead to the two targets. Gives the block to go on with.
    fn selection(
        &mut self,
        from: Id,
        condition: Expression,
        targets: [Id; 2],
        merge: Option<Id>,
        end: End,
    ) -> Result<Option<Id>> {
        // Without a merge, the code after a `break` or a `continue` does not nest deeper.
        let jumps = |target: &Id| {
            self.body.flow.jumps.contains_key(target) && !matches!(end, End::Before(last) if last == *target)
        };
        if let Some(taken) = targets.iter().position(jumps).filter(|_| merge.is_none()) {
            let (mut arms, other) = (<[Block; 2]>::default(), targets[1 - taken]);
            arms[taken] = self.arm(from, targets[taken], end)?;
            self.emit(Statement::If(condition, arms))?;
            return self.assign_phis(from, other).map(|()| Some(other));
        }
        let end = merge.map_or(end, End::Before);
        let arms = [self.arm(from, targets[0], end)?, self.arm(from, targets[1], end)?];
        self.emit(Statement::If(condition, arms)).map(|()| merge)
    }

    /// Runs `fill` while a branch to a block is a jump with a new flag, and gives the flag too.
    fn with_jump<T>(&mut self, target: Id, fill: impl FnOnce(&mut Self) -> Result<T>) -> Result<(VariableId, T)> {
        let flag = self.add_flag()?;
        let outer = self.body.flow.jumps.insert(target, flag);
        let filled = fill(self)?;
        self.body.flow.jumps.remove(&target);
        self.body.flow.jumps.extend(outer.map(|flag| (target, flag)));
        Ok((flag, filled))
    }

    /// Adds a loop. `after` is its merge block, and `step` its continue target.
    fn iteration(&mut self, header: Id, code: &[Instruction], after: Id, step: Id) -> Result {
        let end = End::Before(step);
        let body = |this: &mut Self| this.block_body(header, code, end)?.map_or(Ok(()), |next| this.walk(next, end));
        let (broken, ((continued, mut body), step)) = self.with_jump(after, |this| {
            let body = this.with_jump(step, |this| this.nested(body))?;
            // No lane may leave the step but by `break`.
            let jumps = std::mem::take(&mut this.body.flow.jumps);
            this.body.flow.jumps.insert(after, jumps[&after]);
            let exit = this.body.flow.exit.take();
            let step = this.nested(|this| this.walk(step, End::Before(header)))?;
            (this.body.flow.jumps, this.body.flow.exit) = (jumps, exit);
            Ok((body, step))
        })?;
        let condition = take_condition(&mut body, broken).unwrap_or_else(|| filled(&Type::BOOL, 1));
        let (counters, header) = Default::default();
        self.emit(Statement::Loop(Box::new(Loop { counters, header, condition, body, step, broken, continued })))
    }

    /// A variable holds the label of the case that each lane is to run next, and each case is an `if` that tests it.
    fn switch(&mut self, from: Id, selector: Id, (default, pairs): (Id, &[[u32; 2]]), after: Id) -> Result {
        let selector = self.operand(selector).and_then(|it| self.fit(with_sign(it, Scalar::Uint), &Type::UINT))?;
        let (selector, mut choices) = (self.keep(selector)?, Vec::new());
        for &[literal, label] in pairs {
            let selector = self.read(&selector)?;
            choices.extend([self.builder.combine(selector, Operator::Equal, uint(literal))?, uint(label)]);
        }
        choices.push(uint(default));
        let next = self.temporary(Expression::new(Kind::Conditional, Type::UINT, choices))?;
        let (mut labels, mut cases) = (FxHashSet::default(), Vec::new());
        cases.extend(pairs.iter().map(|pair| pair[1]).chain([default]).filter(|&label| labels.insert(label)));
        for &label in &cases {
            let copies = self.nested(|this| this.assign_phis(from, label))?;
            self.in_case(next, label, copies)?;
        }
        let (flag, body) = self.with_jump(after, |this| this.nested(|this| this.cases(&cases, &labels, next)))?;
        self.emit(Statement::Breakable(flag, body))
    }

    /// Adds statements that run in the lanes whose next case is `label`.
    fn in_case(&mut self, next: VariableId, label: Id, body: Block) -> Result {
        if body.is_empty() {
            return Ok(());
        }
        let next = self.named(next);
        let condition = self.builder.combine(next, Operator::Equal, uint(label))?;
        self.emit(Statement::If(condition, [body, Vec::new()]))
    }

    /// Adds the cases in an order in which each comes before the one that it falls into.
    fn cases(&mut self, cases: &[Id], labels: &FxHashSet<Id>, next: VariableId) -> Result {
        let (end, mut bodies) = (End::Cases(labels, next), FxHashMap::default());
        for &label in cases {
            let body = self.nested(|this| match this.body.flow.jumps.contains_key(&label) {
                true => this.walk(label, end),
                false => this.basic_block(label, end)?.map_or(Ok(()), |block| this.walk(block, end)),
            })?;
            bodies.insert(label, (falls_into(&body, next), body));
        }
        let followers: FxHashSet<_> = bodies.values().filter_map(|it| it.0).collect();
        for &head in cases.iter().filter(|it| !followers.contains(it)) {
            let mut current = Some(head);
            while let Some((label, (follower, body))) = current.and_then(|it| bodies.remove_entry(&it)) {
                self.in_case(next, label, body)?;
                current = follower;
            }
        }
        if bodies.is_empty() { Ok(()) } else { Err("the cases of a switch fall into each other in a circle".into()) }
    }
}
