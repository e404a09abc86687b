//! The parser's checks without its grammar, for a front end that has no tokens. A tree that is built through these
//! keeps the rules that the linker and the lowering rely on.

use super::Parser;
use super::layouts::LayoutId;
use super::prelude::Prelude;
use super::qualifiers::Qualifiers;
use super::redeclarations::most_elements;
use crate::Stage;
use crate::glsl::builtins::is_per_vertex;
use crate::glsl::diagnostic::{Error, Log, Position};
use crate::glsl::extensions::{Extension, Support};
use crate::glsl::features::Language;
use crate::glsl::preprocess::{Class, Source, Token};
use crate::glsl::tree::{Decorations, Expression, FunctionId, Operator, Storage, Unit, Variable, Words};
use crate::glsl::types::{Scalar, Type};

type Result<T = Expression> = std::result::Result<T, String>;

const NOWHERE: Position = Position { file: 0, line: 0, column: 0 };

fn token(text: &str) -> Token {
    Token::new(Class::Name, text, NOWHERE)
}

pub struct Builder<'a>(Parser<'a>);

impl Builder<'_> {
    /// Gives the unit of GLSL 4.60 that `fill` builds, or the info log.
    pub fn build(stage: Stage, fill: impl FnOnce(&mut Builder) -> Result<()>) -> Result<Unit> {
        let (mut language, mut log) = (Language::named(stage, 460, None, Support::all())?, Log::default());
        language.enabled.set(Extension::ShadowLod, true);
        let source = Source { tokens: vec![token("")], language, is_all_invariant: false };
        let mut this = Builder(Parser::new(source, &mut log, Some(Prelude::of(stage))));
        // Only GLSL limits the barriers of a control shader to the top level of `main`.
        this.0.is_always_reached = true;
        fill(&mut this)?;
        let unit = this.0.unit;
        if log.has_errors() { Err(log.into_text()) } else { Ok(unit) }
    }

    pub fn unit(&mut self) -> &mut Unit {
        &mut self.0.unit
    }

    /// Counts scalars against the limit of a unit.
    pub fn count(&mut self, scalars: usize) -> Result<()> {
        self.0.count_scalars(scalars).map_err(Error::into_message)
    }

    pub fn fold(&mut self, expression: &Expression) -> Result<Option<Words>> {
        self.0.fold(expression).map_err(Error::into_message)
    }

    pub fn combine(&mut self, left: Expression, operator: Operator, right: Expression) -> Result {
        self.0.combine(operator, [left, right], NOWHERE).map_err(Error::into_message)
    }

    pub fn choose(&mut self, condition: Expression, yes: Expression, no: Expression) -> Result {
        self.0.choose(vec![condition, yes, no], NOWHERE).map_err(Error::into_message)
    }

    pub fn construct(&mut self, ty: Type, arguments: Vec<Expression>) -> Result {
        self.0.construct(ty, arguments, NOWHERE).map_err(Error::into_message)
    }

    pub fn index(&mut self, base: Expression, index: Expression) -> Result {
        self.0.index(base, index, NOWHERE).map_err(Error::into_message)
    }

    pub fn call_builtin(&mut self, name: &str, arguments: Vec<Expression>) -> Result {
        self.0.call(&token(name), arguments).map_err(Error::into_message)
    }

    pub fn call(&mut self, function: FunctionId, arguments: Vec<Expression>) -> Result {
        self.0.call_exactly(function, arguments, NOWHERE).map_err(Error::into_message)
    }

    /// Gives an input or an output its location and its interpolation, if they suit its type and the stage.
    pub fn decorate(&mut self, variable: &mut Variable, decorations: Decorations) -> Result<()> {
        let layout = [
            decorations.location.map(|it| (token("location"), LayoutId::Location(it))),
            decorations.index.map(|it| (token("index"), LayoutId::Index(it))),
            (decorations.component > 0).then(|| (token("component"), LayoutId::Component(decorations.component))),
        ];
        let qualifiers =
            Qualifiers { decorations, layout: layout.into_iter().flatten().collect(), ..Default::default() };
        let name = token(&variable.name);
        self.0.decorate(variable, &qualifiers, &name).map_err(Error::into_message)
    }

    /// The built-in input or output of this name. Its type may differ from GLSL's in its sign and in a shorter length.
    /// The result has `block_dimensions` if it is an array with an element for each vertex.
    pub fn builtin_variable(&self, name: &str, storage: Storage, ty: &Type) -> Result<Variable> {
        let is_array = storage.is_per_vertex_in(self.0.stage()) && is_per_vertex(name);
        let found = self.0.prelude.and_then(|it| it.variable(name, self.0.language)).map(|it| &it.1);
        let own = found.filter(|it| is_array || it.storage == storage);
        let own = own.ok_or_else(|| format!("the stage has no such {name}"))?;
        let element = ty.stripped(is_array.into());
        let signed = |ty: &Type| if ty.is_integer() { ty.with_scalar(Scalar::Int) } else { ty.clone() };
        let lengths_agree = match (element.length(), most_elements(name)) {
            (Some(length), Some(most)) => length <= most,
            (length, _) => length == own.ty.length(),
        };
        if !lengths_agree || is_array && !ty.is_array() || signed(element.stripped(1)) != signed(own.ty.stripped(1)) {
            return Err(format!("{name} cannot have the type {ty}"));
        }
        let (block_dimensions, read_only) = (is_array.into(), storage == Storage::Input);
        Ok(Variable { ty: ty.clone(), storage, block_dimensions, read_only, ..own.clone() })
    }
}
