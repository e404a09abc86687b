//! The grammar of expressions (GLSL 1.20, section 5.1).

use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Expression, Kind, Operator, Storage};
use crate::glsl::types::{Scalar, Type};
use crate::limits;

/// A binary operator, and how tightly it binds.
fn binary_operator(symbol: &str) -> Option<(Operator, u8)> {
    Some(match symbol {
        "||" => (Operator::Or, 0),
        "^^" => (Operator::NotEqual, 1),
        "&&" => (Operator::And, 2),
        "==" => (Operator::Equal, 3),
        "!=" => (Operator::NotEqual, 3),
        "<" => (Operator::Less, 4),
        ">" => (Operator::Greater, 4),
        "<=" => (Operator::LessEqual, 4),
        ">=" => (Operator::GreaterEqual, 4),
        "+" => (Operator::Add, 5),
        "-" => (Operator::Subtract, 5),
        "*" => (Operator::Multiply, 6),
        "/" => (Operator::Divide, 6),
        _ => return None,
    })
}

impl Parser<'_> {
    /// A tree can grow deeper than the parser nests, as by a row of swizzles, and trees are walked by recursion.
    fn within_depth(&mut self, expression: Expression, at: Position) -> Result<Expression> {
        self.note_depth(expression.depth);
        if expression.depth == limits::NESTING
            && let Some(words) = self.fold(&expression)?
        {
            return Ok(Expression::constant(expression.ty, words));
        }
        if expression.depth > limits::INLINED_DEPTH {
            return at.fatal(format_args!("the expression is more than {} operations deep", limits::INLINED_DEPTH));
        }
        Ok(expression)
    }

    pub(super) fn expression(&mut self) -> Result<Expression> {
        let mut left = self.assignment()?;
        while self.accept(",") {
            let right = self.assignment()?;
            let ty = right.ty.clone();
            left = self.within_depth(left.chained(Operator::Sequence, right, ty), self.at())?;
        }
        Ok(left)
    }

    pub(super) fn assignment(&mut self) -> Result<Expression> {
        let target = self.conditional()?;
        self.rest_of_assignment(target)
    }

    /// Gives `target` itself unless an assignment operator follows.
    fn rest_of_assignment(&mut self, target: Expression) -> Result<Expression> {
        let at = self.at();
        let operator = match &*self.peek().text {
            "=" => None,
            text @ ("+=" | "-=" | "*=" | "/=") => binary_operator(&text[..1]).map(|(operator, _)| operator),
            text @ ("%" | "&" | "|" | "^" | "<<" | ">>" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>=") => {
                return at.error(format_args!("operator `{text}` is reserved in this version"));
            }
            _ => return Ok(target),
        };
        self.take();
        let value = self.nested(Self::assignment)?;
        self.assign(target, operator, value, at)
    }

    pub(super) fn conditional(&mut self) -> Result<Expression> {
        let (mut next, at) = (self.nested(|this| this.binary(0))?, self.at());
        let mut operands = Vec::new();
        while self.accept("?") {
            operands.extend([next, self.nested(Self::expression)?]);
            self.expect(":")?;
            next = self.nested(|this| this.binary(0))?;
        }
        if operands.is_empty() {
            return Ok(next);
        }
        operands.push(self.rest_of_assignment(next)?);
        self.choose(operands, at)
    }

    fn binary(&mut self, lowest: u8) -> Result<Expression> {
        let mut left = self.unary()?;
        while let Some((operator, level)) = binary_operator(&self.peek().text).filter(|it| it.1 >= lowest) {
            let symbol = self.take();
            let right = self.binary(level + 1)?;
            if symbol.is("^^") {
                left = self.convert(left, &Type::BOOL, symbol.at)?;
            }
            left = self.combine(operator, [left, right], symbol.at).and_then(|it| self.within_depth(it, symbol.at))?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Expression> {
        if !matches!(&*self.peek().text, "+" | "-" | "!" | "++" | "--") {
            return self.postfix();
        }
        let (symbol, operand) = (self.take(), self.nested(Self::unary)?);
        match (&*symbol.text, operand.ty.scalar()) {
            ("++" | "--", _) => self.increment(operand, &symbol, false),
            ("!", _) => {
                Ok(Expression::new(Kind::Not, Type::BOOL, vec![self.convert(operand, &Type::BOOL, symbol.at)?]))
            }
            ("+", Some(Scalar::Float | Scalar::Int)) => {
                Ok(Expression::new(Kind::Construct, operand.ty.clone(), vec![operand]))
            }
            ("-", Some(Scalar::Float | Scalar::Int)) => {
                Ok(Expression::new(Kind::Negate, operand.ty.clone(), vec![operand]))
            }
            (text, _) => symbol.at.error(format_args!("`{text}` cannot be applied to {}", operand.ty)),
        }
    }

    fn increment(&mut self, target: Expression, symbol: &Token, gives_old_value: bool) -> Result<Expression> {
        let one = match target.ty.scalar() {
            Some(Scalar::Float) => Expression::constant(Type::FLOAT, [1f32.to_bits()]),
            _ => Expression::constant(Type::INT, [1]),
        };
        let operator = Some(if symbol.is("++") { Operator::Add } else { Operator::Subtract });
        Ok(Expression {
            kind: Kind::Assign { operator, gives_old_value },
            ..self.assign(target, operator, one, symbol.at)?
        })
    }

    fn postfix(&mut self) -> Result<Expression> {
        let mut value = self.primary()?;
        while matches!(&*self.peek().text, "[" | "." | "++" | "--") {
            let symbol = self.take();
            let next = match &*symbol.text {
                "[" => {
                    let index = self.expression()?;
                    self.expect("]").and_then(|()| self.index(value, index, symbol.at))
                }
                "." => self.selector(value),
                _ => self.increment(value, &symbol, true),
            };
            value = self.within_depth(next?, symbol.at)?;
        }
        // An array without a size is good for nothing but a constant index.
        if value.ty.is_unsized() { self.at().error("the array has no size yet") } else { Ok(value) }
    }

    fn selector(&mut self, base: Expression) -> Result<Expression> {
        let name = self.name()?;
        if !self.accept("(") {
            return name.at.check(super::typing::select(base, &name.text));
        }
        self.expect(")")?;
        self.require(Feature::FirstClassArrays, "length()", name.at);
        match base.ty {
            Type::Array(_, length @ 1..) if name.is("length") => Ok(Expression::constant(Type::INT, [length as u32])),
            ty => name.at.error(format_args!("{ty} has no method `{}`", name.text)),
        }
    }

    fn primary(&mut self) -> Result<Expression> {
        let at = self.at();
        if self.accept("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        }
        if let Some(value) = ["false", "true"].iter().position(|word| self.accept(word)) {
            return Ok(Expression::constant(Type::BOOL, [value as u32]));
        }
        if self.peek_type().is_some() {
            let ty = self.type_specifier()?;
            return self.arguments().and_then(|arguments| self.construct(ty, arguments, at));
        }
        match self.peek().class {
            Class::Number => self.number(),
            Class::Symbol => self.unexpected("an expression"),
            Class::Name => {
                let name = self.name()?;
                if self.peek().is("(") {
                    self.arguments().and_then(|it| self.call(&name, it))
                } else {
                    self.named_value(&name)
                }
            }
        }
    }

    fn number(&mut self) -> Result<Expression> {
        let token = self.take();
        if let Some(value) = token.integer() {
            if token.is_too_large() {
                self.log.warning(token.at, format_args!("`{}` is cut to its low 32 bits", token.text));
            }
            return Ok(Expression::constant(Type::INT, [value as u32]));
        }
        let digits = token.text.strip_suffix(['f', 'F']);
        if digits.is_some() {
            self.require(Feature::FloatSuffix, "the suffix f", token.at);
        }
        let is_float = digits.is_some() || token.text.contains(['.', 'e', 'E']);
        match digits.unwrap_or(&token.text).parse::<f32>() {
            Ok(value) if is_float => Ok(Expression::constant(Type::FLOAT, [value.to_bits()])),
            _ => token.at.error(format_args!("`{}` is not a number, or is too large", token.text)),
        }
    }

    fn arguments(&mut self) -> Result<Vec<Expression>> {
        self.expect("(")?;
        self.accept("void");
        let mut arguments = Vec::new();
        while !self.accept(")") {
            if !arguments.is_empty() {
                self.expect(",")?;
            }
            arguments.push(self.assignment()?);
        }
        Ok(arguments)
    }

    pub(super) fn named_value(&mut self, name: &Token) -> Result<Expression> {
        let Some(Symbol::Variable(id)) = self.look_up(&name.text) else {
            if self.failed_names.contains(&name.text) {
                return name.at.consequent_error();
            }
            return name.at.error(format_args!("`{}` is not declared as a variable", name.text));
        };
        let prelude = self.prelude.filter(|_| name.text.starts_with("gl_"));
        if let Some(&(feature, _)) = prelude.and_then(|it| it.variable(&name.text, self.language)) {
            self.require(feature, format_args!("`{}`", name.text), name.at);
        }
        let variable = self.variable(id);
        variable.whole_uses += 1;
        Ok(match (variable.storage, &variable.value) {
            (Storage::Const, Some(words)) => Expression::constant(variable.ty.clone(), words.clone()),
            _ => Expression::new(Kind::Variable(id), variable.ty.clone(), Vec::new()),
        })
    }
}
