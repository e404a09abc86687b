//! The `switch` statement (GLSL 4.60, section 6.2), which becomes a row of `if` statements.
//!
//! Each run of labels starts a *case*. Its condition holds where one of its labels matches, or where that of the case
//! before it holds and that case can fall through. A `break` at the very end of a case then has nothing left to do, so
//! most switches have no jumps. With a selector on which all lanes agree, each condition is a real branch.

use std::mem::take;

use rustc_hash::FxHashSet;

use super::{Parser, Symbol};
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::tree::{Block, Expression, Kind, Operator, Statement, Storage, Variable, VariableId};
use crate::glsl::types::Type;

#[derive(Default)]
struct Case {
    /// `None` is `default`.
    labels: Vec<Option<u32>>,
    body: Block,
}

impl Parser<'_> {
    /// Parses what follows the keyword.
    pub(super) fn switch(&mut self, block: &mut Block) -> Result {
        self.expect("(")?;
        let (at, selector) = (self.at(), self.expression()?);
        if !selector.ty.is_integer() || selector.ty.size() > 1 {
            return at.error(format_args!("a switch needs an integer, but this is {}", selector.ty));
        }
        self.expect(")").and_then(|()| self.expect("{"))?;
        self.note_depth(self.nesting * 2);
        let (ty, broken) = (selector.ty.clone(), self.add_jump_flag());
        let selector = self.temporary(selector, block);
        let outer = self.jumps.broken.replace(broken);
        let cases = self.in_scope(|this| this.cases(&ty).map(|cases| this.hoist_declarations(cases, block)))?;
        self.jumps.broken = outer;

        let read = |id, ty: &Type| Expression::new(Kind::Variable(id), ty.clone(), Vec::new());
        let any = |labels: &mut dyn Iterator<Item = Expression>| {
            let first = labels.next().unwrap_or_else(|| Expression::constant(Type::BOOL, [0]));
            labels.fold(first, |any, label| any.chained(Operator::Or, label, Type::BOOL))
        };
        let matches =
            |value| read(selector, &ty).chained(Operator::Equal, Expression::constant(ty.clone(), [value]), Type::BOOL);
        let values: Vec<u32> = cases.iter().flat_map(|case| &case.labels).flatten().copied().collect();
        let is_default = || Expression::new(Kind::Not, Type::BOOL, vec![any(&mut values.iter().copied().map(matches))]);
        let (mut body, mut falls_from) = (Vec::new(), None);
        for mut case in cases {
            let labels = case.labels.iter().map(|label| label.map_or_else(is_default, matches));
            let condition = any(&mut falls_from.map(|id| read(id, &Type::BOOL)).into_iter().chain(labels));
            let condition = self.temporary(condition, &mut body);
            falls_from = (!matches!(case.body.last(), Some(Statement::Jump(_)))).then_some(condition);
            case.body.pop_if(|last| matches!(last, Statement::Jump(flag) if *flag == broken));
            body.push(Statement::If(read(condition, &Type::BOOL), [case.body, Vec::new()]));
        }
        block.push(Statement::Breakable(broken, body));
        Ok(())
    }

    /// Declares a variable that has no name.
    fn temporary(&mut self, value: Expression, block: &mut Block) -> VariableId {
        let id = self.add_variable(Variable::new("", value.ty.clone(), Storage::Local));
        block.push(Statement::Declare(id, Some(value)));
        id
    }

    /// Parses up to and including the closing brace.
    fn cases(&mut self, ty: &Type) -> Result<Vec<Case>> {
        let (mut cases, mut seen, mut follows_label) = (Vec::<Case>::new(), FxHashSet::default(), false);
        while !self.accept("}") {
            let (at, is_label) = (self.at(), self.peek().is("case") || self.peek().is("default"));
            if is_label && !follows_label {
                cases.push(Case::default());
            }
            let Some(case) = cases.last_mut() else { return self.unexpected("`case` or `default`") };
            follows_label = is_label;
            if !is_label {
                self.recovering(|this| this.nested(|this| this.statement(&mut case.body)))?;
                continue;
            }
            let label = self.take().is("case").then(|| self.label(ty)).transpose()?;
            self.expect(":")?;
            if !seen.insert(label) {
                return at.error("the switch already has this label");
            }
            case.labels.push(label);
        }
        if follows_label {
            self.log.forgivable(self.at(), "a statement must follow the last label of a switch");
        }
        Ok(cases)
    }

    fn label(&mut self, ty: &Type) -> Result<u32> {
        let (at, value) = (self.at(), self.expression()?);
        // Where `int` converts to `uint`, a label of either type is compared by its bits.
        match self.fold_integer(&value)?.filter(|_| value.ty == *ty || self.language.has(Feature::RankedConversions)) {
            Some(label) => Ok(label as u32),
            None => at.error(format_args!("the label must be a constant {ty}")),
        }
    }

    /// Moves the declarations that later cases can see to the block before the switch. The scope must still be open.
    fn hoist_declarations(&mut self, mut cases: Vec<Case>, before: &mut Block) -> Vec<Case> {
        let symbols = self.scopes.last().into_iter().flat_map(|scope| scope.values());
        let shared: FxHashSet<_> =
            symbols.filter_map(|it| if let Symbol::Variable(id) = it { Some(id.0) } else { None }).collect();
        for case in &mut cases {
            for statement in take(&mut case.body) {
                match statement {
                    Statement::Declare(id, value) if shared.contains(&id.0) => {
                        self.variable(id).is_assigned = true;
                        before.push(Statement::Declare(id, None));
                        case.body.extend(value.map(|value| Statement::assignment(id, value)));
                    }
                    other => case.body.push(other),
                }
            }
        }
        cases
    }
}
