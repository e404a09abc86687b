//! Parses and checks in one pass, which GLSL allows since everything is declared before it is used.
//!
//! It stops at the first error. This file has the parser's state: the tokens and the scopes.

mod calls;
mod declarations;
mod expressions;
mod functions;
mod statements;
mod typing;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::builtins::Prelude;
use super::diagnostic::{Log, Position, Result};
use super::lower::evaluate;
use super::preprocess::{Class, Extension, Source, Token};
use super::tree::{Expression, FunctionId, Storage, Unit, Variable, VariableId, Words};
use super::types::Type;
use crate::{Stage, limits};

/// Words that cannot be names. Those that are merely reserved for later versions can, as on most drivers.
const KEYWORDS: [&str; 19] = [
    "attribute",
    "const",
    "uniform",
    "varying",
    "break",
    "continue",
    "do",
    "for",
    "while",
    "if",
    "else",
    "in",
    "out",
    "inout",
    "true",
    "false",
    "discard",
    "return",
    "struct",
];

#[derive(Clone)]
enum Symbol {
    Variable(VariableId),
    Type(Type),
    /// Functions are kept apart, with all of their overloads. This entry is for hiding and for clashes.
    Function,
}

/// The variables through which control leaves a loop or a function.
#[derive(Clone, Copy)]
struct Exits {
    /// Where `break` goes, or where `return` leaves its value.
    first: VariableId,
    /// Where `continue` or `return` goes.
    second: VariableId,
}

struct Parser<'a> {
    tokens: Vec<Token>,
    next: usize,
    version: u32,
    extensions: [bool; 4],
    log: &'a mut Log,
    unit: Unit,
    /// The built-in variables. There are none while they are themselves being parsed.
    prelude: Option<&'static Prelude>,
    /// The global scope first.
    scopes: Vec<FxHashMap<Rc<str>, Symbol>>,
    overloads: FxHashMap<Rc<str>, Vec<FunctionId>>,
    function: Option<Exits>,
    innermost_loop: Option<Exits>,
    nesting: usize,
    /// What counts against [`limits::DECLARED_SIZE`].
    declared_size: usize,
    /// The depths of the open scopes that GLSL counts as one with the scope around them.
    joined_scopes: Vec<usize>,
    /// Whether a declaration gave `gl_TexCoord` a size.
    has_sized_tex_coords: bool,
}

pub fn unit(stage: Stage, source: Source, log: &mut Log) -> Result<Unit> {
    Parser::new(stage, source, log, Some(Prelude::of(stage))).translation_unit()
}

/// Parses the declarations of the built-in variables, to which the rules for names and qualifiers do not apply.
pub fn prelude(stage: Stage, source: Source) -> Result<Vec<Variable>> {
    Ok(Parser::new(stage, source, &mut Log::default(), None).translation_unit()?.variables)
}

impl<'a> Parser<'a> {
    fn new(stage: Stage, source: Source, log: &'a mut Log, prelude: Option<&'static Prelude>) -> Self {
        Self {
            tokens: source.tokens,
            next: 0,
            version: source.version,
            extensions: source.extensions,
            log,
            unit: Unit {
                stage,
                variables: Vec::new(),
                constants: Vec::new(),
                is_all_invariant: source.is_all_invariant,
                functions: Vec::new(),
                initializers: Vec::new(),
            },
            prelude,
            scopes: vec![FxHashMap::default()],
            overloads: FxHashMap::default(),
            function: None,
            innermost_loop: None,
            nesting: 0,
            declared_size: 0,
            joined_scopes: Vec::new(),
            has_sized_tex_coords: false,
        }
    }

    fn translation_unit(mut self) -> Result<Unit> {
        let mut initializers = Vec::new();
        while !self.peek().is("") {
            if !self.accept(";") {
                self.declaration(&mut initializers)?;
            }
        }
        let is_assigned = |name| self.unit.variables.iter().any(|it| it.name == name && it.is_assigned);
        if is_assigned("gl_FragColor") && is_assigned("gl_FragData") {
            return self.at().error("a shader may write gl_FragColor or gl_FragData, but not both");
        }
        Ok(Unit { initializers, ..self.unit })
    }

    fn peek(&self) -> &Token {
        self.peek_ahead(0)
    }

    fn peek_ahead(&self, count: usize) -> &Token {
        &self.tokens[(self.next + count).min(self.tokens.len() - 1)]
    }

    fn at(&self) -> Position {
        self.peek().at
    }

    fn take(&mut self) -> Token {
        let token = self.peek().clone();
        self.next += 1;
        token
    }

    fn accept(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.next += usize::from(found);
        found
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        match &*self.peek().text {
            "" => self.at().error(format_args!("expected {wanted}, but the source ends")),
            text => self.at().error(format_args!("expected {wanted}, but found `{text}`")),
        }
    }

    fn expect(&mut self, text: &str) -> Result {
        if self.accept(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    fn keyword_type(&self, word: &str) -> Option<Type> {
        Type::named(word).filter(|_| self.version >= 120 || !(word.starts_with("mat") && word.contains('x')))
    }

    fn name(&mut self) -> Result<Token> {
        let Token { class, text, .. } = self.peek();
        if *class != Class::Name || KEYWORDS.contains(&&**text) || self.keyword_type(text).is_some() {
            return self.unexpected("a name");
        }
        let name = self.take();
        if self.version >= 120 && (name.is("centroid") || name.is("invariant")) {
            self.log.forgivable(name.at, format_args!("`{}` is a keyword in this version", name.text))?;
        }
        Ok(name)
    }

    fn needs_120(&mut self, at: Position, feature: &str) -> Result {
        if self.version >= 120 {
            return Ok(());
        }
        self.log.forgivable(at, format_args!("{feature} needs #version 120"))
    }

    /// Version 1.10 can do nothing with an array but index it and pass it in.
    fn check_whole_use(&mut self, ty: &Type, at: Position) -> Result {
        if matches!(ty, Type::Array(..)) { self.needs_120(at, "this use of a whole array") } else { Ok(()) }
    }

    fn needs_extension(&mut self, extension: Extension, name: &Token) -> Result {
        if self.extensions[extension as usize] {
            return Ok(());
        }
        self.log.forgivable(name.at, format_args!("`{}` needs #extension {} : enable", name.text, extension.name()))
    }

    /// Runs `parse` one level of recursion further down.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == limits::NESTING {
            return self.at().error(format_args!("the source nests more than {} deep", limits::NESTING));
        }
        self.nesting += 1;
        let result = parse(self);
        self.nesting -= 1;
        result
    }

    fn count_scalars(&mut self, count: usize) -> Result {
        self.declared_size += count;
        if self.declared_size > limits::DECLARED_SIZE {
            return self
                .at()
                .error(format_args!("variables and constants have more than {} components", limits::DECLARED_SIZE));
        }
        Ok(())
    }

    /// The value of an expression, if it is constant.
    fn fold(&mut self, expression: &Expression) -> Result<Option<Words>> {
        if !expression.is_constant {
            return Ok(None);
        }
        self.count_scalars(expression.scalars()).map(|()| evaluate(expression))
    }

    fn in_scope<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.push(FxHashMap::default());
        let result = parse(self);
        self.scopes.pop();
        result
    }

    /// Runs `parse` in a scope that may not hide the names of the scope around it.
    fn in_joined_scope<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.joined_scopes.push(self.scopes.len());
        let result = self.in_scope(parse);
        self.joined_scopes.pop();
        result
    }

    fn is_global(&self) -> bool {
        self.scopes.len() == 1
    }

    /// A built-in variable joins the unit when it is first looked up.
    fn look_up(&mut self, name: &Rc<str>) -> Option<Symbol> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name)).cloned().or_else(|| {
            let prelude = self.prelude.filter(|_| name.starts_with("gl_"))?;
            let symbol = match prelude.variable(name) {
                Some(variable) => Symbol::Variable(self.add_variable(variable.clone())),
                None => Symbol::Type(prelude.structure(name)?.clone()),
            };
            self.scopes[0].insert(name.clone(), symbol.clone());
            Some(symbol)
        })
    }

    fn declare(&mut self, name: &Token, symbol: Symbol) -> Result {
        if name.text.starts_with("gl_") && self.prelude.is_some() {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        }
        let (is_function, depth) = (matches!(symbol, Symbol::Function), self.scopes.len() - 1);
        if self.joined_scopes.last() == Some(&depth) && self.scopes[depth - 1].contains_key(&name.text) {
            self.log.forgivable(name.at, format_args!("`{}` is already declared", name.text))?;
        }
        let is_variable = matches!(symbol, Symbol::Variable(_));
        match self.scopes[depth].insert(name.text.clone(), symbol) {
            None => Ok(()),
            Some(Symbol::Function) if is_function => Ok(()),
            // Version 1.10 keeps variables and functions apart.
            Some(Symbol::Function) if is_variable && self.version < 120 => Ok(()),
            Some(old @ Symbol::Variable(_)) if is_function && self.version < 120 => {
                self.scopes[depth].insert(name.text.clone(), old);
                Ok(())
            }
            Some(_) => name.at.error(format_args!("`{}` is already declared", name.text)),
        }
    }

    fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.variables.push(variable);
        VariableId(self.unit.variables.len() - 1)
    }

    fn add_jump_flag(&mut self) -> VariableId {
        self.add_variable(Variable::new("", Type::BOOL, Storage::JumpFlag))
    }

    fn variable(&mut self, id: VariableId) -> &mut Variable {
        &mut self.unit.variables[id.0]
    }
}
