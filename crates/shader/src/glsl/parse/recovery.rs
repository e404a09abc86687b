//! Goes on after an error, so that one log has all the errors of a source.

use super::Parser;
use super::words::is_keyword;
use crate::glsl::diagnostic::Result;
use crate::glsl::preprocess::Class;

impl Parser<'_> {
    /// Parses a statement or a global declaration. If it has an error, that is logged and the rest of it is skipped.
    pub(super) fn recovering(&mut self, parse: impl FnOnce(&mut Self) -> Result) -> Result {
        let (start, targets) = (self.next, (self.function, self.jumps));
        let outcome = parse(self);
        if self.log.recover(outcome)?.is_none() {
            (self.function, self.jumps) = targets;
            let failed_at = std::mem::replace(&mut self.next, start);
            self.skip_statement(failed_at.max(start + 1));
        }
        Ok(())
    }

    /// Parses what stands in the parentheses after `if`, `while` or `for`, and the closing one. If that has an error,
    /// it is logged, and parsing goes on with the statement that follows.
    pub(super) fn in_parentheses<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        self.expect("(")?;
        let start = self.next;
        let outcome = parse(self).and_then(|value| self.expect(")").map(|()| value));
        let value = self.log.recover(outcome)?;
        if value.is_none() {
            let mut open = 1;
            self.next = start;
            while open > 0 && !matches!(&*self.peek().text, "{" | "}" | "") {
                open = open + usize::from(self.peek().is("(")) - usize::from(self.peek().is(")"));
                self.skip_token(false);
            }
        }
        Ok(value)
    }

    /// Skips from the start of a statement to its end, which is not before the token `failed_at`.
    fn skip_statement(&mut self, failed_at: usize) {
        let (start, mut braces, mut parentheses, mut is_structure) = (self.next, 0usize, 0usize, false);
        while !self.peek().is("") {
            let token = self.peek().clone();
            if token.is("}") && braces == 0 && self.next > start {
                return;
            }
            self.skip_token(braces + parentheses == 0);
            // A name or a semicolon follows the braces of a structure or a block.
            let starts_block = token.is("{") && self.next >= start + 3 && self.is_global() && {
                self.tokens[self.next - 2].class == Class::Name
            };
            is_structure |= (token.is("struct") || starts_block) && braces == 0;
            braces = (braces + usize::from(token.is("{"))).saturating_sub(token.is("}").into());
            parentheses = (parentheses + usize::from(token.is("("))).saturating_sub(token.is(")").into());
            let is_end = token.is(";") || token.is("}") && !is_structure;
            if is_end && braces == 0 && self.next >= failed_at && !self.peek().is("else") {
                return;
            }
        }
    }

    /// Skips a token, and notes the next one as a failed name if it looks like the name in a declaration.
    fn skip_token(&mut self, is_outside_brackets: bool) {
        let token = self.take();
        let is_type = token.class == Class::Name && (token.is("struct") || !is_keyword(&token.text));
        let ends_structure = token.is("}") && matches!(&*self.peek_ahead(1).text, ";" | "," | "[");
        let precedes_name = is_type || ends_structure || token.is("]") || token.is(",") && is_outside_brackets;
        if precedes_name && self.peek().class == Class::Name && self.peek_type().is_none() {
            self.failed_names.insert(self.peek().text.clone());
        }
    }
}
