//! Statements (GLSL 4.60, chapter 6). Blocks are flattened, since variables are known by number from here on.

use super::{JumpFlags, Parser};
use crate::Stage;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::tree::{Block, Expression, Kind, Loop, Statement, Storage, Variable, VariableId};
use crate::glsl::types::Type;

/// The arms of an `else if` chain that nest in each other. A longer chain is a row of such groups.
const NESTED_ARMS: usize = 8;

fn truth(value: bool) -> Expression {
    Expression::constant(Type::BOOL, [value.into()])
}

fn negation(condition: Expression) -> Expression {
    Expression::new(Kind::Not, Type::BOOL, vec![condition])
}

impl Parser<'_> {
    /// Parses statements up to and including a closing brace.
    pub(super) fn rest_of_block(&mut self, block: &mut Block) -> Result {
        while !self.accept("}") {
            self.recovering(|this| this.nested(|this| this.statement(block)))?;
        }
        Ok(())
    }

    fn substatement(&mut self) -> Result<Block> {
        let mut block = Vec::new();
        self.recovering(|this| this.nested(|this| this.in_scope(|this| this.statement(&mut block))))?;
        Ok(block)
    }

    pub(super) fn statement(&mut self, block: &mut Block) -> Result {
        const KEYWORDS: [&str; 9] = ["{", "if", "for", "while", "do", "break", "continue", "discard", "return"];
        let at = self.at();
        match KEYWORDS.into_iter().find(|keyword| self.accept(keyword)) {
            None if self.language.has(Feature::Switch) && self.accept("switch") => {
                self.branching(|this| this.switch(block))
            }
            None => self.simple_statement(block),
            Some("{") => self.in_scope(|this| this.rest_of_block(block)),
            Some("if") => self.branching(|this| this.selection(block)),
            Some(keyword @ ("for" | "while" | "do")) => {
                self.branching(|this| this.in_scope(|this| this.iteration(keyword, block)))
            }
            Some(keyword) => self.jump(keyword, at, block).and_then(|()| self.expect(";")),
        }
    }

    /// Parses a statement whose parts some invocations may not reach.
    fn branching(&mut self, parse: impl FnOnce(&mut Self) -> Result) -> Result {
        let (was_reached, returns) = (std::mem::take(&mut self.is_always_reached), self.returns);
        let outcome = parse(self);
        self.is_always_reached = was_reached && self.returns == returns;
        outcome
    }

    fn simple_statement(&mut self, block: &mut Block) -> Result {
        if self.starts_declaration() {
            return self.declaration(block);
        }
        if !self.peek().is(";") {
            block.push(Statement::Evaluate(self.expression()?));
        }
        self.expect(";")
    }

    /// A boolean, which in a loop may be a declaration.
    fn condition(&mut self, header: Option<&mut Block>) -> Result<Expression> {
        let at = self.at();
        let condition = match header.filter(|_| self.starts_declaration()) {
            Some(header) => self.condition_variable(header)?,
            None => self.expression()?,
        };
        self.convert(condition, &Type::BOOL, at)
    }

    fn parenthesized_condition(&mut self, header: Option<&mut Block>) -> Result<Expression> {
        Ok(self.in_parentheses(|this| this.condition(header))?.unwrap_or_else(|| truth(true)))
    }

    /// Parses an `if` with all of its `else if`. However many they are, the tree grows only [`NESTED_ARMS`] deeper:
    /// each group of arms declares a flag, which its last `else` sets and the next group tests.
    fn selection(&mut self, block: &mut Block) -> Result {
        let (arms, mut otherwise) = self.arms()?;
        self.note_depth(self.nesting + arms.len().min(NESTED_ARMS) * 2);
        let (mut arms, mut guard) = (arms.into_iter(), None);
        loop {
            let group: Vec<_> = arms.by_ref().take(NESTED_ARMS).collect();
            let flag = (arms.len() > 0).then(|| self.add_variable(Variable::new("", Type::BOOL, Storage::Local)));
            let read = |flag| Expression::new(Kind::Variable(flag), Type::BOOL, Vec::new());
            let last = match flag {
                Some(flag) => vec![Statement::Evaluate(self.assign(read(flag), None, truth(true), self.at())?)],
                None => std::mem::take(&mut otherwise),
            };
            let nested =
                group.into_iter().rfold(last, |no, (condition, yes)| vec![Statement::If(condition, [yes, no])]);
            block.extend(flag.map(|flag| Statement::Declare(flag, None)));
            match std::mem::replace(&mut guard, flag) {
                Some(guard) => block.push(Statement::If(read(guard), [nested, Vec::new()])),
                None => block.extend(nested),
            }
            if flag.is_none() {
                return Ok(());
            }
        }
    }

    /// The arms of an `if` whose conditions are not constant, and what runs if none of those holds.
    fn arms(&mut self) -> Result<(Vec<(Expression, Block)>, Block)> {
        let (mut arms, mut always_taken) = (Vec::new(), None);
        loop {
            let (condition, arm) = (self.parenthesized_condition(None)?, self.substatement()?);
            match self.fold(&condition)?.map(|words| words[0] != 0) {
                _ if always_taken.is_some() => {}
                Some(holds) => always_taken = holds.then_some(arm),
                None => arms.push((condition, arm)),
            }
            if !self.accept("else") {
                return Ok((arms, always_taken.unwrap_or_default()));
            }
            if !self.accept("if") {
                let otherwise = self.substatement()?;
                return Ok((arms, always_taken.unwrap_or(otherwise)));
            }
        }
    }

    fn iteration(&mut self, keyword: &str, block: &mut Block) -> Result {
        let (broken, continued, condition) = (self.add_jump_flag(), self.add_jump_flag(), truth(true));
        let (counters, header, body, step) = Default::default();
        let mut this = Box::new(Loop { counters, header, condition, body, step, broken, continued });
        match keyword {
            "for" => _ = self.in_parentheses(|parser| parser.for_clauses(&mut this, block))?,
            "while" => this.condition = self.parenthesized_condition(Some(&mut this.header))?,
            _ => {}
        }
        let outer = std::mem::replace(&mut self.jumps, JumpFlags { broken: Some(broken), continued: Some(continued) });
        let body = |parser: &mut Self| match !parser.language.has(Feature::HiddenCounters) && parser.accept("{") {
            true => parser.rest_of_block(&mut this.body),
            false => parser.statement(&mut this.body),
        };
        self.nested(|parser| parser.in_joined_scope(body))?;
        self.jumps = outer;
        if keyword == "do" {
            self.expect("while")?;
            let is_done = negation(self.parenthesized_condition(None)?);
            this.step.push(Statement::If(is_done, [vec![Statement::Jump(broken)], Vec::new()]));
            self.expect(";")?;
        }
        block.push(Statement::Loop(this));
        Ok(())
    }

    fn for_clauses(&mut self, this: &mut Loop, before: &mut Block) -> Result {
        let first = self.unit.variables.len();
        self.simple_statement(before)?;
        let declared =
            (first..self.unit.variables.len()).filter(|&id| self.unit.variables[id].storage == Storage::Local);
        this.counters = declared.map(VariableId).collect();
        this.counters.iter().for_each(|&counter| self.variable(counter).is_counter = true);
        if !self.peek().is(";") {
            this.condition = self.condition(Some(&mut this.header))?;
        }
        self.expect(";")?;
        if !self.peek().is(")") {
            this.step.push(Statement::Evaluate(self.expression()?));
        }
        Ok(())
    }

    fn jump(&mut self, keyword: &str, at: Position, block: &mut Block) -> Result {
        let statement = match (keyword, self.jumps, self.function) {
            ("break", JumpFlags { broken: Some(flag), .. }, _)
            | ("continue", JumpFlags { continued: Some(flag), .. }, _) => Statement::Jump(flag),
            ("discard", ..) if self.stage() == Stage::Fragment => Statement::Discard,
            ("return", _, Some(function)) => {
                let ty = self.variable(function.result).ty.clone();
                if !self.peek().is(";") {
                    let value = self.expression()?;
                    let is_converted = value.ty != ty && !self.language.has(Feature::ConvertedResults);
                    if self.converts(&value.ty, &ty) && (is_converted || ty == Type::Void) {
                        self.log.forgivable(at, format_args!("the function returns {ty}, and cannot return this"));
                    }
                    let target = Expression::new(Kind::Variable(function.result), ty, Vec::new());
                    block.push(Statement::Evaluate(self.assign(target, None, value, at)?));
                } else if ty != Type::Void {
                    return at.error(format_args!("the function must return {ty}"));
                }
                (self.is_always_reached, self.returns) = (false, self.returns + 1);
                Statement::Jump(function.returned)
            }
            _ => return at.error(format_args!("`{keyword}` cannot be used here")),
        };
        block.push(statement);
        Ok(())
    }
}
