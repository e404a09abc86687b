//! Statements (GLSL 1.20, chapter 6). Blocks are flattened, since variables are known by number from here on.

use super::{Exits, Parser};
use crate::Stage;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::tree::{Block, Expression, Kind, Loop, Statement, Storage, VariableId};
use crate::glsl::types::Type;

fn negation(condition: Expression) -> Expression {
    Expression::new(Kind::Not, Type::BOOL, vec![condition])
}

impl Parser<'_> {
    /// Parses statements up to and including a closing brace.
    pub(super) fn rest_of_block(&mut self, block: &mut Block) -> Result {
        while !self.accept("}") {
            self.nested(|this| this.statement(block))?;
        }
        Ok(())
    }

    fn substatement(&mut self) -> Result<Block> {
        let mut block = Vec::new();
        self.nested(|this| this.in_scope(|this| this.statement(&mut block))).map(|()| block)
    }

    fn statement(&mut self, block: &mut Block) -> Result {
        const KEYWORDS: [&str; 9] = ["{", "if", "for", "while", "do", "break", "continue", "discard", "return"];
        let at = self.at();
        match KEYWORDS.into_iter().find(|keyword| self.accept(keyword)) {
            None => self.simple_statement(block),
            Some("{") => self.in_scope(|this| this.rest_of_block(block)),
            Some("if") => self.selection(block),
            Some(keyword @ ("for" | "while" | "do")) => self.in_scope(|this| this.iteration(keyword, block)),
            Some(keyword) => self.jump(keyword, at, block).and_then(|()| self.expect(";")),
        }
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
        self.expect("(")?;
        let condition = self.condition(header)?;
        self.expect(")").map(|()| condition)
    }

    fn selection(&mut self, block: &mut Block) -> Result {
        let (condition, yes) = (self.parenthesized_condition(None)?, self.substatement()?);
        let no = if self.accept("else") { self.substatement()? } else { Vec::new() };
        match self.fold(&condition)? {
            Some(words) => block.extend(if words[0] != 0 { yes } else { no }),
            None => block.push(Statement::If(condition, [yes, no])),
        }
        Ok(())
    }

    fn iteration(&mut self, keyword: &str, block: &mut Block) -> Result {
        let (broken, continued, condition) =
            (self.add_jump_flag(), self.add_jump_flag(), Expression::constant(Type::BOOL, [1]));
        let (counters, header, body, step) = Default::default();
        let mut this = Box::new(Loop { counters, header, condition, body, step, broken, continued });
        match keyword {
            "for" => self.for_clauses(&mut this, block)?,
            "while" => this.condition = self.parenthesized_condition(Some(&mut this.header))?,
            _ => {}
        }
        let outer = self.innermost_loop.replace(Exits { first: broken, second: continued });
        self.nested(|parser| parser.in_joined_scope(|parser| parser.statement(&mut this.body)))?;
        self.innermost_loop = outer;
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
        self.expect("(")?;
        let first = self.unit.variables.len();
        self.simple_statement(before)?;
        let declared =
            (first..self.unit.variables.len()).filter(|&id| self.unit.variables[id].storage == Storage::Local);
        this.counters = declared.map(VariableId).collect();
        if !self.peek().is(";") {
            this.condition = self.condition(Some(&mut this.header))?;
        }
        self.expect(";")?;
        if !self.peek().is(")") {
            this.step.push(Statement::Evaluate(self.expression()?));
        }
        self.expect(")")
    }

    fn jump(&mut self, keyword: &str, at: Position, block: &mut Block) -> Result {
        let statement = match (keyword, self.innermost_loop, self.function) {
            ("break", Some(exits), _) => Statement::Jump(exits.first),
            ("continue", Some(exits), _) => Statement::Jump(exits.second),
            ("discard", ..) if self.unit.stage == Stage::Fragment => Statement::Discard,
            ("return", _, Some(exits)) => {
                let ty = self.variable(exits.first).ty.clone();
                if !self.peek().is(";") {
                    let value = self.expression()?;
                    if value.ty.converts_to(&ty) && (value.ty != ty || ty == Type::Void) {
                        self.log.forgivable(at, format_args!("the function returns {ty}, and cannot return this"))?;
                    }
                    let target = Expression::new(Kind::Variable(exits.first), ty, Vec::new());
                    block.push(Statement::Evaluate(self.assign(target, None, value, at)?));
                } else if ty != Type::Void {
                    return at.error(format_args!("the function must return {ty}"));
                }
                Statement::Jump(exits.second)
            }
            _ => return at.error(format_args!("`{keyword}` cannot be used here")),
        };
        block.push(statement);
        Ok(())
    }
}
