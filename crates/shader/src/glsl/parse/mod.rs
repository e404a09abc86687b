//! Parses and checks in one pass, which GLSL allows since everything is declared before it is used.
//!
//! This file has the parser's state: the tokens and the scopes.

mod blocks;
mod builder;
mod builtin_calls;
mod calls;
mod constructors;
mod declarations;
mod expressions;
mod functions;
mod instances;
mod interface;
mod layouts;
mod prelude;
mod qualifiers;
mod recovery;
mod redeclarations;
mod specifiers;
mod stage_layouts;
mod statements;
mod subroutines;
mod switch;
mod typing;
mod uniforms;
mod words;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::builder::Builder;
use self::prelude::Prelude;
use super::builtins;
use super::diagnostic::{Log, Position, Result};
use super::features::{Feature, Language};
use super::lower::evaluate;
use super::preprocess::{Source, Token};
use super::tree::{Expression, FunctionId, Storage, Unit, Variable, VariableId, Words};
use super::types::{Precision, Scalar, Type};
use crate::{Stage, limits};

#[derive(Clone)]
enum Symbol {
    Variable(VariableId),
    Type(Type),
    /// The functions themselves are in `overloads`. This entry lets their name hide another, or clash with it.
    Function,
    /// The instance name of the block with this number in the unit.
    Instance(usize),
    /// The name of one or more blocks, which no expression can use.
    BlockName,
    /// A default precision. Its key in a scope is one that no name can be.
    Precision(Precision),
}

/// The flags that `break` and `continue` set, where they can stand.
#[derive(Clone, Copy, Default)]
struct JumpFlags {
    broken: Option<VariableId>,
    continued: Option<VariableId>,
}

/// The variables that `return` sets.
#[derive(Clone, Copy)]
struct ReturnVariables {
    result: VariableId,
    returned: VariableId,
}

/// A tree up to this depth can be dropped on any thread's stack.
const SHALLOW: usize = 16;

struct Parser<'a> {
    tokens: Vec<Token>,
    next: usize,
    language: Language,
    log: &'a mut Log,
    unit: Unit,
    /// The built-in variables. There are none while they are themselves being parsed.
    prelude: Option<&'static Prelude>,
    /// The global scope first.
    scopes: Vec<FxHashMap<Rc<str>, Symbol>>,
    overloads: FxHashMap<Rc<str>, Vec<FunctionId>>,
    /// The functions that have been declared without a body.
    prototypes: FxHashSet<usize>,
    function: Option<ReturnVariables>,
    jumps: JumpFlags,
    /// What uniform blocks and storage blocks have unless they say otherwise.
    block_defaults: [blocks::BlockLayout; 2],
    /// The same for outputs.
    feedback_defaults: stage_layouts::Feedback,
    /// The word after the last atomic counter of each binding point.
    counter_offsets: [usize; limits::COUNTER_BINDINGS],
    /// Whether every invocation reaches the statement: it is in `main`, in no branch or loop, and after no `return`.
    is_always_reached: bool,
    /// How many `return` statements there have been.
    returns: usize,
    nesting: usize,
    /// What counts against [`limits::DECLARED_SIZE`].
    declared_size: usize,
    /// The depths of the open scopes that GLSL counts as one with the scope around them.
    joined_scopes: Vec<usize>,
    /// Whether a declaration gave `gl_TexCoord` a size.
    has_sized_tex_coords: bool,
    /// The size that arrays with an element for each vertex were given before the number of vertices was declared.
    per_vertex_length: Option<usize>,
    /// The names whose declarations had errors. Their uses are not reported as further errors.
    failed_names: FxHashSet<Rc<str>>,
}

/// The unit is of no use if the log has errors afterwards.
pub fn unit(source: Source, log: &mut Log) -> Result<Unit> {
    let prelude = Prelude::of(source.language.stage);
    Parser::new(source, log, Some(prelude)).translation_unit()
}

impl<'a> Parser<'a> {
    fn new(source: Source, log: &'a mut Log, prelude: Option<&'static Prelude>) -> Self {
        let mut unit = Unit::new(source.language);
        unit.is_all_invariant = source.is_all_invariant;
        Self {
            tokens: source.tokens,
            next: 0,
            language: source.language,
            log,
            unit,
            prelude,
            scopes: vec![FxHashMap::default()],
            overloads: FxHashMap::default(),
            prototypes: FxHashSet::default(),
            function: None,
            jumps: JumpFlags::default(),
            block_defaults: Default::default(),
            nesting: 0,
            declared_size: 0,
            joined_scopes: Vec::new(),
            has_sized_tex_coords: false,
            per_vertex_length: None,
            feedback_defaults: Default::default(),
            counter_offsets: Default::default(),
            is_always_reached: false,
            returns: 0,
            failed_names: FxHashSet::default(),
        }
    }

    fn translation_unit(mut self) -> Result<Unit> {
        let mut initializers = Vec::new();
        while !self.peek().is("") {
            if !self.accept(";") {
                self.recovering(|this| this.declaration(&mut initializers))?;
            }
        }
        self.at().check(self.check_fragment_outputs())?;
        self.check_stage_exists();
        self.unit.initializers = initializers;
        Ok(self.unit)
    }

    fn check_stage_exists(&mut self) {
        let (feature, what) = match self.stage() {
            Stage::Vertex | Stage::Fragment => return,
            Stage::Geometry => (Feature::GeometryShaders, "a geometry shader"),
            Stage::TessControl | Stage::TessEvaluation => (Feature::TessellationShaders, "a tessellation shader"),
            Stage::Compute => (Feature::ComputeShaders, "a compute shader"),
        };
        self.require(feature, what, self.tokens[0].at);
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
            "" => self.at().fatal(format_args!("expected {wanted}, but the source ends")),
            text if self.failed_names.contains(text) => self.at().consequent_error(),
            text => self.at().error(format_args!("expected {wanted}, but found `{text}`")),
        }
    }

    fn expect(&mut self, text: &str) -> Result {
        if self.accept(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    fn require(&mut self, feature: Feature, what: impl std::fmt::Display, at: Position) {
        self.language.require(feature, what, at, self.log);
    }

    /// Requires the feature that brings a word.
    fn require_for(&mut self, feature: Feature, word: &Token) {
        self.require(feature, format_args!("`{}`", word.text), word.at);
    }

    fn stage(&self) -> Stage {
        self.language.stage
    }

    /// GLSL 1.10 and GLSL ES 1.00 can do nothing with an array but index it and pass it.
    fn check_whole_use(&mut self, ty: &Type, at: Position) {
        if ty.is_array() || ty.has_array() && self.language.is_es() {
            self.require(Feature::FirstClassArrays, "this use of a whole array", at);
        }
    }

    fn note_depth(&mut self, depth: usize) {
        self.unit.is_deep |= depth > SHALLOW;
    }

    /// Runs `parse` one level of recursion further down.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == limits::NESTING {
            return self.at().fatal(format_args!("the source nests more than {} deep", limits::NESTING));
        }
        self.nesting += 1;
        self.note_depth(self.nesting);
        let result = parse(self);
        self.nesting -= 1;
        result
    }

    fn count_scalars(&mut self, count: usize) -> Result {
        self.declared_size += count;
        if self.declared_size > limits::DECLARED_SIZE {
            return self
                .at()
                .fatal(format_args!("variables and constants have more than {} components", limits::DECLARED_SIZE));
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

    /// The same for a scalar integer.
    fn fold_integer(&mut self, expression: &Expression) -> Result<Option<i32>> {
        let is_integer = expression.ty.is_integer() && expression.ty.is_scalar();
        Ok(self.fold(expression)?.filter(|_| is_integer).map(|words| words[0] as i32))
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
            let symbol = name.starts_with("gl_").then(|| self.builtin(name))??;
            self.scopes[0].insert(name.clone(), symbol.clone());
            Some(symbol)
        })
    }

    /// Looks only in the innermost scope, and in the one that counts as the same.
    fn look_up_local(&self, name: &str) -> Option<Symbol> {
        let is_joined = self.joined_scopes.last() == Some(&(self.scopes.len() - 1));
        self.scopes.iter().rev().take(1 + usize::from(is_joined)).find_map(|scope| scope.get(name)).cloned()
    }

    fn builtin(&mut self, name: &str) -> Option<Symbol> {
        let limit = builtins::constant(name).filter(|it| self.language.has(it.0)).map(|it| (Scalar::Int, it.1));
        let size = || Some((Scalar::Uint, self.work_group_size().filter(|_| name == "gl_WorkGroupSize")?));
        if let Some((scalar, words)) = limit.or_else(size) {
            let constant = Variable::new(name, Type::vector(scalar, words.len()), Storage::Const);
            return Some(Symbol::Variable(self.add_variable(Variable { value: Some(words.into()), ..constant })));
        }
        let prelude = self.prelude?;
        match (prelude.variable(name, self.language), name) {
            (Some(_), _) if self.is_left_out_of_block(name) => None,
            (Some(_), "gl_LastFragData") if !self.language.has(Feature::FragColor) => None,
            (Some((_, variable)), _) => Some(Symbol::Variable(self.add_variable(variable.clone()))),
            (None, "gl_in") => self.implicit_per_vertex(Storage::Input),
            (None, "gl_out") => self.implicit_per_vertex(Storage::Output),
            (None, _) => prelude.structure(name, self.language).cloned().map(Symbol::Type),
        }
    }

    fn declare(&mut self, name: &Token, symbol: Symbol) -> Result {
        if name.text.starts_with("gl_") && self.prelude.is_some() {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        }
        let (is_function, depth) = (matches!(symbol, Symbol::Function), self.scopes.len() - 1);
        if self.joined_scopes.last() == Some(&depth) && self.scopes[depth - 1].contains_key(&name.text) {
            self.log.forgivable(name.at, format_args!("`{}` is already declared", name.text));
        }
        let (is_variable, is_block) = (matches!(symbol, Symbol::Variable(_)), matches!(symbol, Symbol::BlockName));
        let are_separate = self.language.has(Feature::SeparateFunctionNames);
        match self.scopes[depth].insert(name.text.clone(), symbol) {
            None => Ok(()),
            Some(Symbol::Function) if is_function => Ok(()),
            Some(Symbol::BlockName) if is_block => Ok(()),
            Some(Symbol::Function) if is_variable && are_separate => Ok(()),
            Some(old @ Symbol::Variable(_)) if is_function && are_separate => {
                self.scopes[depth].insert(name.text.clone(), old);
                Ok(())
            }
            Some(_) => name.at.error(format_args!("`{}` is already declared", name.text)),
        }
    }

    fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.add_variable(variable)
    }

    fn add_jump_flag(&mut self) -> VariableId {
        self.add_variable(Variable::new("", Type::BOOL, Storage::JumpFlag))
    }

    fn variable(&mut self, id: VariableId) -> &mut Variable {
        &mut self.unit.variables[id.0]
    }
}
