//! The integer expressions of `#if` and `#line`.

use super::lexer::{Class, Token};
use crate::glsl::diagnostic::{Position, Result};
use crate::limits;

/// The binary operators, from the loosest to the tightest.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

pub struct Evaluator<'a> {
    pub rest: &'a [Token],
    pub at: Position,
    /// Whether a name that is not a macro counts as 0.
    pub names_are_zero: bool,
}

impl Evaluator<'_> {
    pub fn expression(&mut self) -> Result<i64> {
        self.binary(0, 0)?.map_or_else(|| self.at.error("division by zero, or a name that is not a macro"), Ok)
    }

    /// `None` stands for a division by zero or an undefined name, which is an error only if its value is needed.
    fn binary(&mut self, lowest: usize, depth: usize) -> Result<Option<i64>> {
        let mut left = self.operand(depth)?;
        while let [operator, rest @ ..] = self.rest
            && let Some(level) = LEVELS.iter().position(|it| it.contains(&&*operator.text)).filter(|&it| it >= lowest)
        {
            self.rest = rest;
            let right = self.binary(level + 1, depth + 1)?;
            left = left.and_then(|left| apply(&operator.text, left, right));
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Result<Option<i64>> {
        let Some((token, rest)) = self.rest.split_first().filter(|_| depth < limits::NESTING) else {
            return self.at.error("the expression is incomplete, or nests too deep");
        };
        self.rest = rest;
        Ok(match &*token.text {
            "+" => self.operand(depth + 1)?,
            "-" => self.operand(depth + 1)?.map(i64::wrapping_neg),
            "~" => self.operand(depth + 1)?.map(|value| !value),
            "!" => self.operand(depth + 1)?.map(|value| (value == 0).into()),
            "(" => {
                let value = self.binary(0, depth + 1)?;
                let Some((_, rest)) = self.rest.split_first().filter(|(close, _)| close.is(")")) else {
                    return token.at.error("the parenthesis is not closed");
                };
                self.rest = rest;
                value
            }
            _ if token.class == Class::Name => self.names_are_zero.then_some(0),
            text => {
                let value = super::lexer::integer_value(text.strip_suffix(['u', 'U']).unwrap_or(text));
                Some(value.map_or_else(|| token.at.error(format_args!("`{text}` is not an integer")), Ok)? as i64)
            }
        })
    }
}

fn apply(operator: &str, left: i64, right: Option<i64>) -> Option<i64> {
    Some(match operator {
        "||" => (left != 0 || right? != 0).into(),
        "&&" => (left != 0 && right? != 0).into(),
        "|" => left | right?,
        "^" => left ^ right?,
        "&" => left & right?,
        "==" => (left == right?).into(),
        "!=" => (left != right?).into(),
        "<" => (left < right?).into(),
        ">" => (left > right?).into(),
        "<=" => (left <= right?).into(),
        ">=" => (left >= right?).into(),
        "<<" => left.wrapping_shl(right? as u32),
        ">>" => left.wrapping_shr(right? as u32),
        "+" => left.wrapping_add(right?),
        "-" => left.wrapping_sub(right?),
        "*" => left.wrapping_mul(right?),
        "/" => left.checked_div(right?)?,
        _ => left.checked_rem(right?)?,
    })
}
