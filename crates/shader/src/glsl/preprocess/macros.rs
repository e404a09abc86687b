//! Macros: their definitions and their expansion.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{Class, Token, measure};
use crate::glsl::diagnostic::{Position, Result};
use crate::limits;

struct Macro {
    parameters: Option<Vec<Rc<str>>>,
    body: Vec<Token>,
}

impl Macro {
    fn is_same(&self, other: &Self, spaces_count: bool) -> bool {
        let is_spaced_alike =
            || self.body.iter().zip(&other.body).skip(1).all(|(a, b)| a.follows_space == b.follows_space);
        self.parameters == other.parameters
            && self.body.iter().map(|it| &it.text).eq(other.body.iter().map(|it| &it.text))
            && (!spaces_count || is_spaced_alike())
    }
}

/// What is still to be scanned, the next item last.
type Pending = Vec<Item>;

enum Item {
    Token(Token),
    /// The end of this macro's expansion.
    End(Rc<str>),
}

#[derive(Default)]
pub struct Macros {
    table: FxHashMap<Rc<str>, Rc<Macro>>,
    expanding: FxHashSet<Rc<str>>,
    tokens_made: usize,
    /// Whether `defined` is an operator.
    is_in_condition: bool,
}

impl Macros {
    pub fn define_number(&mut self, name: &str, value: u32) {
        let body = vec![Token::new(Class::Number, &value.to_string(), Position::default())];
        self.table.insert(name.into(), Rc::new(Macro { parameters: None, body }));
    }

    /// No source can define a name that starts with `GL_`.
    pub fn forget_predefined(&mut self) {
        self.table.retain(|name, _| !name.starts_with("GL_"));
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.table.contains_key(name) || matches!(name, "__LINE__" | "__FILE__")
    }

    fn check_name(name: &Token) -> Result {
        let is_reserved =
            name.text.starts_with("GL_") || matches!(&*name.text, "__LINE__" | "__FILE__" | "__VERSION__" | "defined");
        if name.class != Class::Name || is_reserved {
            return name.at.error(format_args!("`{}` cannot be a macro's name", name.text));
        }
        Ok(())
    }

    pub fn undefine(&mut self, name: &Token) -> Result {
        Self::check_name(name).map(|()| self.forget(&name.text))
    }

    pub fn forget(&mut self, name: &str) {
        self.table.remove(name);
    }

    /// Returns whether another definition was replaced.
    pub fn define(&mut self, name: &Token, rest: &[Token], spaces_count: bool) -> Result<bool> {
        Self::check_name(name)?;
        let (parameters, body) = match rest {
            [open, rest @ ..] if open.is("(") && !open.follows_space => {
                let Some(close) = rest.iter().position(|token| token.is(")")) else {
                    return open.at.error("the macro's parameters do not end");
                };
                (Some(parameter_names(&rest[..close])?), &rest[close + 1..])
            }
            _ => (None, rest),
        };
        let definition = Rc::new(Macro { parameters, body: body.to_vec() });
        Ok(self
            .table
            .insert(name.text.clone(), definition.clone())
            .is_some_and(|old| !old.is_same(&definition, spaces_count)))
    }

    pub fn expand(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        // An error may have ended the last expansion early.
        self.expanding.clear();
        self.expand_at_depth(tokens, 0)
    }

    /// Expands the line of an `#if`. As on Mesa and in C compilers, a `defined` that a macro produces counts too.
    pub fn expand_condition(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        self.is_in_condition = true;
        let expanded = self.expand(tokens);
        self.is_in_condition = false;
        expanded
    }

    /// Reads the operand of `defined`, and gives the answer.
    fn defined(&mut self, at: Position, pending: &mut Pending) -> Result<Token> {
        let has_parentheses = starts_with_parenthesis(pending) && self.next(pending).is_some();
        let name = self.next(pending).filter(|name| name.class == Class::Name);
        match name.filter(|_| !has_parentheses || self.next(pending).is_some_and(|close| close.is(")"))) {
            Some(name) => Ok(Token::new(Class::Number, if self.is_defined(&name.text) { "1" } else { "0" }, at)),
            None => at.error("a macro's name must follow `defined`"),
        }
    }

    fn expand_at_depth(&mut self, tokens: Vec<Token>, depth: usize) -> Result<Vec<Token>> {
        let mut output = Vec::with_capacity(tokens.len());
        let mut pending: Pending = tokens.into_iter().rev().map(Item::Token).collect();
        while let Some(mut token) = self.next(&mut pending) {
            if self.is_in_condition && token.is("defined") {
                output.push(self.defined(token.at, &mut pending)?);
                continue;
            }
            let definition =
                (token.class == Class::Name && !token.is_final).then(|| self.table.get(&token.text).cloned());
            let is_called = |it: &Rc<Macro>| it.parameters.is_none() || starts_with_parenthesis(&pending);
            match definition.flatten().filter(is_called) {
                Some(definition) => self.replace(&token, &definition, &mut pending, depth)?,
                None => {
                    if let Some(number) =
                        [("__LINE__", token.at.line), ("__FILE__", token.at.file)].iter().find(|it| token.is(it.0))
                    {
                        token = Token::new(Class::Number, &number.1.to_string(), token.at);
                    }
                    output.push(token);
                }
            }
        }
        Ok(output)
    }

    fn next(&mut self, pending: &mut Pending) -> Option<Token> {
        loop {
            match pending.pop()? {
                Item::End(name) => _ = self.expanding.remove(&name),
                Item::Token(token) => {
                    let is_final = token.is_final || self.expanding.contains(&token.text);
                    return Some(Token { is_final, ..token });
                }
            }
        }
    }

    fn arguments(&mut self, name: &Token, pending: &mut Pending) -> Result<Vec<Vec<Token>>> {
        self.next(pending);
        let (mut arguments, mut current, mut open) = (Vec::new(), Vec::new(), 0usize);
        while let Some(token) = self.next(pending) {
            if open == 0 && (token.is(",") || token.is(")")) {
                arguments.push(std::mem::take(&mut current));
                if token.is(")") {
                    return Ok(arguments);
                }
            } else {
                open = open + usize::from(token.is("(")) - usize::from(token.is(")"));
                current.push(token);
            }
        }
        name.at.error(format_args!("the arguments of macro `{}` do not end", name.text))
    }

    fn count<'a>(&mut self, tokens: impl IntoIterator<Item = &'a Token>, at: Position) -> Result {
        self.tokens_made += tokens.into_iter().map(|token| 1 + token.text.len() / 64).sum::<usize>();
        if self.tokens_made > limits::TOKENS {
            return at.fatal(format_args!("macros expand to more than {} tokens", limits::TOKENS));
        }
        Ok(())
    }

    fn replace(&mut self, name: &Token, definition: &Macro, pending: &mut Pending, depth: usize) -> Result {
        if depth > limits::NESTING {
            return name.at.fatal(format_args!("macro calls nest more than {} deep", limits::NESTING));
        }
        let parameters = definition.parameters.as_deref().unwrap_or_default();
        let arguments = if definition.parameters.is_some() { self.arguments(name, pending)? } else { Vec::new() };
        if arguments.len() != parameters.len()
            && !(parameters.is_empty() && matches!(&arguments[..], [it] if it.is_empty()))
        {
            return name.at.error(format_args!("macro `{}` takes {} arguments", name.text, parameters.len()));
        }
        let body = &definition.body;
        self.count(body.iter().chain(arguments.iter().flatten()), name.at)?;
        let is_paste = |index: usize| body.get(index).is_some_and(|token| token.is("##"));
        let is_in_condition = self.is_in_condition;
        let is_tested = |index: usize| {
            is_in_condition
                && body[..index].iter().rev().take(2).find(|it| !it.is("(")).is_some_and(|it| it.is("defined"))
        };
        let (mut result, mut left_is_empty) = (Vec::<Token>::new(), true);
        for (index, token) in body.iter().enumerate().filter(|(_, token)| !token.is("##")) {
            let joins_left = is_paste(index.wrapping_sub(1));
            let argument = parameters.iter().position(|it| *it == token.text).map(|number| &arguments[number]);
            self.count(argument.into_iter().flatten(), name.at)?;
            let mut piece = match argument {
                Some(argument) if joins_left || is_paste(index + 1) || is_tested(index) => argument.clone(),
                Some(argument) => self.expand_at_depth(argument.clone(), depth + 1)?,
                None => vec![Token { at: name.at, ..token.clone() }],
            };
            let was_empty = std::mem::replace(&mut left_is_empty, piece.is_empty());
            left_is_empty &= was_empty || !joins_left;
            if let Some(right) = piece.first_mut().filter(|_| joins_left && !was_empty) {
                *right = result.pop().map_or(Ok(right.clone()), |left| paste(&left, right))?;
                self.count([&*right], name.at)?;
            }
            result.append(&mut piece);
        }
        self.expanding.insert(name.text.clone());
        pending.push(Item::End(name.text.clone()));
        pending.extend(result.into_iter().rev().map(Item::Token));
        Ok(())
    }
}

fn starts_with_parenthesis(pending: &Pending) -> bool {
    let next = pending.iter().rev().find_map(|item| if let Item::Token(token) = item { Some(token) } else { None });
    next.is_some_and(|token| token.is("("))
}

fn parameter_names(list: &[Token]) -> Result<Vec<Rc<str>>> {
    let mut names = Vec::new();
    for part in list.split(|token| token.is(",")).filter(|_| !list.is_empty()) {
        list[0].at.check_length(names.len(), "parameters")?;
        match part {
            [name] if name.class == Class::Name && !names.contains(&name.text) => names.push(name.text.clone()),
            _ => return list[0].at.error("a macro's parameters must be different names, with commas between them"),
        }
    }
    Ok(names)
}

fn paste(left: &Token, right: &Token) -> Result<Token> {
    let text = format!("{}{}", left.text, right.text);
    match measure(text.as_bytes()) {
        (class, length) if length == text.len() && length <= limits::TOKEN_BYTES => {
            Ok(Token::new(class, &text, left.at))
        }
        _ => left.at.error(format_args!("`{}` and `{}` do not join into a token", left.text, right.text)),
    }
}
