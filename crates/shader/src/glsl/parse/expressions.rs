//! The grammar of expressions (GLSL 4.60, section 5.1).

use super::specifiers::check_variable_size;
use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token, integer_value};
use crate::glsl::tree::{Expression, Kind, Operator, Storage};
use crate::glsl::types::{Scalar, Type};
use crate::limits;

/// A binary operator, and how tightly it binds.
fn binary_operator(symbol: &str) -> Option<(Operator, u8)> {
    Some(match symbol {
        "||" => (Operator::Or, 0),
        "^^" => (Operator::NotEqual, 1),
        "&&" => (Operator::And, 2),
        "|" => (Operator::BitOr, 3),
        "^" => (Operator::BitXor, 4),
        "&" => (Operator::BitAnd, 5),
        "==" => (Operator::Equal, 6),
        "!=" => (Operator::NotEqual, 6),
        "<" => (Operator::Less, 7),
        ">" => (Operator::Greater, 7),
        "<=" => (Operator::LessEqual, 7),
        ">=" => (Operator::GreaterEqual, 7),
        "<<" => (Operator::ShiftLeft, 8),
        ">>" => (Operator::ShiftRight, 8),
        "+" => (Operator::Add, 9),
        "-" => (Operator::Subtract, 9),
        "*" => (Operator::Multiply, 10),
        "/" => (Operator::Divide, 10),
        "%" => (Operator::Remainder, 10),
        _ => return None,
    })
}

fn double(value: f64) -> Expression {
    Expression::constant(Type::vector(Scalar::Double, 1), [value.to_bits() as u32, (value.to_bits() >> 32) as u32])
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
            text @ ("+=" | "-=" | "*=" | "/=" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>=") => {
                binary_operator(&text[..text.len() - 1]).map(|(operator, _)| operator)
            }
            _ => return Ok(target),
        };
        self.take_operator(operator.is_some_and(Operator::is_for_integers))?;
        let value = self.nested(Self::assignment)?;
        self.assign(target, operator, value, at)
    }

    fn take_operator(&mut self, is_for_integers: bool) -> Result<Token> {
        let symbol = self.take();
        if is_for_integers && !self.language.has(Feature::FullIntegers) {
            return symbol.at.error(format_args!("operator `{}` is reserved in this version", symbol.text));
        }
        Ok(symbol)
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
            let symbol = self.take_operator(operator.is_for_integers())?;
            let right = self.binary(level + 1)?;
            if symbol.is("^^") {
                left = self.convert(left, &Type::BOOL, symbol.at)?;
            }
            left = self.combine(operator, [left, right], symbol.at).and_then(|it| self.within_depth(it, symbol.at))?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Expression> {
        if !matches!(&*self.peek().text, "+" | "-" | "!" | "~" | "++" | "--") {
            return self.postfix();
        }
        let (symbol, operand) = (self.take_operator(self.peek().is("~"))?, self.nested(Self::unary)?);
        match (&*symbol.text, operand.ty.scalar()) {
            ("++" | "--", _) => self.increment(operand, &symbol, false),
            ("!", _) => {
                Ok(Expression::new(Kind::Not, Type::BOOL, vec![self.convert(operand, &Type::BOOL, symbol.at)?]))
            }
            ("+", Some(Scalar::Float | Scalar::Double | Scalar::Int | Scalar::Uint)) => {
                Ok(Expression::new(Kind::Construct, operand.ty.clone(), vec![operand]))
            }
            ("-", Some(Scalar::Float | Scalar::Double | Scalar::Int | Scalar::Uint)) => {
                Ok(Expression::new(Kind::Negate, operand.ty.clone(), vec![operand]))
            }
            ("~", Some(scalar @ (Scalar::Int | Scalar::Uint))) => {
                let (ty, ones) = (operand.ty.clone(), Expression::constant(Type::vector(scalar, 1), [u32::MAX]));
                Ok(operand.chained(Operator::BitXor, ones, ty))
            }
            (text, _) => symbol.at.error(format_args!("`{text}` cannot be applied to {}", operand.ty)),
        }
    }

    fn increment(&mut self, target: Expression, symbol: &Token, gives_old_value: bool) -> Result<Expression> {
        let one = match target.ty.scalar() {
            Some(Scalar::Float) => Expression::constant(Type::FLOAT, [1f32.to_bits()]),
            Some(Scalar::Double) => double(1.0),
            Some(Scalar::Uint) => Expression::constant(Type::UINT, [1]),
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
        loop {
            let at = self.at();
            let next = match (&*self.peek().text, &value.ty) {
                ("(", Type::Subroutine(ty)) => {
                    let ty = ty.clone();
                    self.subroutine_call(value, &ty, at)
                }
                ("[", _) => {
                    self.take();
                    let index = self.expression()?;
                    self.expect("]").and_then(|()| self.index(value, index, at))
                }
                (".", _) => self.selector(value),
                ("++" | "--", _) => {
                    let symbol = self.take();
                    self.increment(value, &symbol, true)
                }
                _ => break,
            };
            value = self.within_depth(next?, at)?;
        }
        // The target of an assignment is not read, and an argument is checked once its parameter is known.
        if !matches!(&*self.peek().text, "=" | "," | ")") {
            self.check_readable(&value, self.at())?;
        }
        if let Some(root) = value.root().map(|id| &self.unit.variables[id.0]).filter(|it| !it.is_external()) {
            check_variable_size(root.ty.clone(), self.at())?;
        }
        match value.ty {
            // An array without a size is good for nothing but an index.
            Type::Array(_, 0) => self.at().error("the array has no size yet"),
            Type::Subroutine(_) => self.unexpected("the arguments of the subroutine"),
            _ if value.ty.size() > limits::VARIABLE_SIZE => {
                self.at().error(format_args!("a value has more than {} components", limits::VARIABLE_SIZE))
            }
            _ => Ok(value),
        }
    }

    /// Parses a dot, and the field, the swizzle or the method after it.
    fn selector(&mut self, base: Expression) -> Result<Expression> {
        self.take();
        let name = self.name()?;
        if !self.accept("(") {
            if base.ty.is_scalar() {
                self.require(Feature::ScalarSwizzles, "a swizzle of a scalar", name.at);
            }
            return name.at.check(super::typing::select(base, &name.text));
        }
        self.expect(")")?;
        self.require(Feature::FirstClassArrays, "length()", name.at);
        let has_length = name.is("length") && (base.ty.is_array() || self.language.has(Feature::VectorLengths));
        match base.ty.element().filter(|_| has_length) {
            Some((_, length @ 1..)) => {
                let length = Expression::constant(Type::INT, [length as u32]);
                let has_effects = base.contains(&|kind| matches!(kind, Kind::Call(_) | Kind::Assign { .. }));
                let base = Expression::new(Kind::Length, Type::INT, vec![base]);
                Ok(if has_effects { base.chained(Operator::Sequence, length, Type::INT) } else { length })
            }
            Some(_) if self.has_late_length(&base) => Ok(Expression::new(Kind::Length, Type::INT, vec![base])),
            _ => name.at.error(format_args!("{} has no method `{}`", base.ty, name.text)),
        }
    }

    /// Whether the length of an array without a size can be asked for. That does not count as a use of all of it.
    fn has_late_length(&mut self, array: &Expression) -> bool {
        let (stage, is_linked) = (self.stage(), self.language.has(Feature::LinkedLengths));
        let Some(variable) = array.root().map(|id| self.variable(id)) else { return false };
        variable.whole_uses = variable.whole_uses.saturating_sub(1);
        variable.is_runtime_sized || is_linked && !variable.is_per_vertex_in(stage)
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
                let is_subroutine = |this: &mut Self| matches!(this.look_up(&name.text), Some(Symbol::Variable(id)) if this.variable(id).is_subroutine());
                if self.peek().is("(") && !is_subroutine(self) {
                    self.arguments().and_then(|it| self.call(&name, it))
                } else {
                    self.named_value(&name)
                }
            }
        }
    }

    fn number(&mut self) -> Result<Expression> {
        let token = self.take();
        let unsigned = token.text.strip_suffix(['u', 'U']).filter(|_| self.language.has(Feature::FullIntegers));
        if let Some(value) = integer_value(unsigned.unwrap_or(&token.text)) {
            if value > u32::MAX.into() && self.language.has(Feature::LongLiterals) {
                self.log.warning(token.at, format_args!("`{}` is cut to its low 32 bits", token.text));
            } else if value > u32::MAX.into() {
                self.require(Feature::LongLiterals, "an integer of more than 32 bits", token.at);
            }
            let scalar = if unsigned.is_some() { Scalar::Uint } else { Scalar::Int };
            return Ok(Expression::constant(Type::vector(scalar, 1), [value as u32]));
        }
        let long = token.text.strip_suffix("lf").or_else(|| token.text.strip_suffix("LF"));
        if let Some(Ok(value)) = long.filter(|it| it.contains(['.', 'e', 'E'])).map(str::parse) {
            self.require(Feature::Doubles, "the suffix lf", token.at);
            return Ok(double(value));
        }
        let digits = token.text.strip_suffix(['f', 'F']);
        if digits.is_some() {
            self.require(Feature::FloatSuffix, "the suffix f", token.at);
        }
        let is_float =
            token.text.contains(['.', 'e', 'E']) || digits.is_some() && self.language.has(Feature::SuffixMakesFloat);
        match digits.unwrap_or(&token.text).parse::<f32>() {
            Ok(value) if is_float => Ok(Expression::constant(Type::FLOAT, [value.to_bits()])),
            _ => token.at.error(format_args!("`{}` is not a number, or is too large", token.text)),
        }
    }

    pub(super) fn arguments(&mut self) -> Result<Vec<Expression>> {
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
        let symbol = self.look_up(&name.text);
        if let Some(Symbol::Instance(block)) = symbol {
            return self.instance_member(block, name);
        }
        let Some(Symbol::Variable(id)) = symbol else {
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
