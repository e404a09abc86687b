//! Constructors, and the choice among overloaded functions (GLSL 3.30, sections 5.4 and 6.1).

use std::sync::Arc;

use super::{Parser, Symbol};
use crate::glsl::builtins::{self, Builtin};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Expression, Kind, Parameter};
use crate::glsl::types::Type;

struct Candidate {
    kind: Kind,
    parameters: Vec<Parameter>,
    result: Type,
}

impl Candidate {
    /// How many arguments must be converted, if they fit at all.
    fn conversions(&self, arguments: &[Expression]) -> Option<usize> {
        let pairs = || self.parameters.iter().zip(arguments).map(|(parameter, argument)| (parameter, &argument.ty));
        let fits = |(it, ty): (&Parameter, &Type)| {
            (!it.copies_in || ty.converts_to(&it.ty)) && (!it.copies_out || it.ty.converts_to(ty))
        };
        (self.parameters.len() == arguments.len() && pairs().all(fits))
            .then(|| pairs().filter(|(it, ty)| it.ty != **ty).count())
    }
}

fn list_types(arguments: &[Expression]) -> String {
    arguments.iter().map(|argument| argument.ty.to_string()).collect::<Vec<_>>().join(", ")
}

/// Whether the arguments supply a scalar, vector or matrix, with none left over.
fn fills(ty: &Type, arguments: &[Expression]) -> bool {
    let Some((last, others)) = arguments.split_last() else { return false };
    let before_last: usize = others.iter().map(|argument| argument.ty.size()).sum();
    let nests_matrix = ty.is_matrix() && arguments.iter().any(|argument| argument.ty.is_matrix());
    arguments.iter().all(|argument| argument.ty.basic().is_some())
        && match others {
            [] if nests_matrix || last.ty.size() == 1 => true,
            _ => !nests_matrix && before_last < ty.size() && before_last + last.ty.size() >= ty.size(),
        }
}

impl Parser<'_> {
    pub(super) fn construct(&mut self, mut ty: Type, arguments: Vec<Expression>, at: Position) -> Result<Expression> {
        let parts: Vec<Type> = match ty.clone() {
            Type::Basic { .. } if fills(&ty, &arguments) => {
                if ty.is_matrix() && arguments[0].ty.is_matrix() {
                    self.require(Feature::MatrixFromMatrix, "making a matrix from a matrix", at);
                }
                return Ok(Expression::new(Kind::Construct, ty, arguments));
            }
            Type::Struct(structure) => structure.fields.iter().map(|(_, field)| field.clone()).collect(),
            Type::Array(element, length) if length == 0 || length == arguments.len() => {
                self.require(Feature::FirstClassArrays, "an array constructor", at);
                ty = Type::Array(Arc::clone(&element), arguments.len());
                vec![(*element).clone(); arguments.len()]
            }
            _ => Vec::new(),
        };
        if parts.is_empty()
            || parts.len() != arguments.len()
            || ty.has_sampler()
            || ty.size() > crate::limits::VARIABLE_SIZE
        {
            return at.error(format_args!("{ty} cannot be constructed from ({})", list_types(&arguments)));
        }
        let arguments = arguments.into_iter().zip(&parts).map(|(argument, part)| self.convert(argument, part, at));
        Ok(Expression::new(Kind::Construct, ty, arguments.collect::<Result<_>>()?))
    }

    /// The shader's own functions of this name that take so many arguments, then the built-in ones.
    fn candidates(&self, name: &Token, arguments: &[Expression]) -> Vec<Candidate> {
        let (count, first) = (arguments.len(), arguments.first().map(|it| &it.ty));
        let own = self.overloads.get(&name.text).into_iter().flatten();
        let own = own.filter(|id| self.unit.functions[id.0].parameters.len() == count).map(|&id| {
            let function = &self.unit.functions[id.0];
            Candidate { kind: Kind::Call(id), parameters: function.parameters.clone(), result: function.result.clone() }
        });
        let built_in =
            builtins::overloads(&name.text, first, self.language).into_iter().map(|(builtin, result, types)| {
                let inputs = types.len() - builtin.outputs();
                let parameter = |(index, ty)| Parameter {
                    ty,
                    copies_in: index < inputs,
                    copies_out: index >= inputs,
                    is_const: false,
                };
                let parameters = types.into_iter().enumerate().map(parameter).collect();
                Candidate { kind: Kind::Builtin(builtin), parameters, result }
            });
        own.chain(built_in).collect()
    }

    fn check_builtin_call(&mut self, builtin: Builtin, name: &Token, arguments: &[Expression]) -> Result {
        if self.language.has(Feature::FunctionsHideBuiltins) && self.overloads.contains_key(&name.text) {
            self.log.forgivable(name.at, format_args!("the shader's own `{}` hides the built-in one", name.text));
        }
        let overload = if builtin.feature() == Feature::IntegerFunctions { " of integers" } else { "" };
        self.require(builtin.feature(), format_args!("`{}`{overload}", name.text), name.at);
        let Builtin::Texture(function) = builtin else { return Ok(()) };
        match function.offset_argument().map(|index| self.fold(&arguments[index])).transpose()? {
            Some(None) => name.at.error(format_args!("the offset of `{}` must be constant", name.text)),
            _ => Ok(()),
        }
    }

    /// Of several that fit, the one with the fewest conversions is taken, as desktop drivers do.
    pub(super) fn call(&mut self, name: &Token, arguments: Vec<Expression>) -> Result<Expression> {
        let is_variable = matches!(self.look_up(&name.text), Some(Symbol::Variable(_)));
        if is_variable && !self.language.has(Feature::SeparateFunctionNames) {
            return name.at.error(format_args!("`{}` is a variable here, not a function", name.text));
        }
        let fitting =
            self.candidates(name, &arguments).into_iter().filter_map(|it| Some((it.conversions(&arguments)?, it)));
        let fitting: Vec<_> = fitting.collect();
        let is_ambiguous = fitting.iter().all(|it| it.0 > 0)
            && fitting.iter().filter(|it| matches!(it.1.kind, Kind::Call(_))).count() > 1;
        if is_ambiguous {
            self.require(Feature::AmbiguousCalls, "a call that fits several functions after conversions", name.at);
        }
        let Some((_, chosen)) = fitting.into_iter().min_by_key(|(conversions, _)| *conversions) else {
            if self.failed_names.contains(&name.text) {
                return name.at.consequent_error();
            }
            return name.at.error(format_args!("there is no function `{}({})`", name.text, list_types(&arguments)));
        };
        if let Kind::Builtin(builtin) = chosen.kind {
            self.check_builtin_call(builtin, name, &arguments)?;
        }
        if matches!(chosen.kind, Kind::Builtin(Builtin::FixedPosition)) {
            // As operands, the attribute and the uniform that `ftransform` reads count as active.
            let input = |input| self.named_value(&Token::new(Class::Name, input, name.at));
            let inputs = ["gl_Vertex", "gl_ModelViewProjectionMatrix"].map(input);
            return Ok(Expression::new(chosen.kind, chosen.result, inputs.into_iter().collect::<Result<_>>()?));
        }
        let pass = |(argument, parameter): (Expression, &Parameter)| match parameter.copies_out {
            true => self.check_assignable(&argument, name.at).map(|()| argument),
            false => self.convert(argument, &parameter.ty, name.at),
        };
        let arguments = arguments.into_iter().zip(&chosen.parameters).map(pass).collect::<Result<_>>()?;
        Ok(Expression::new(chosen.kind, chosen.result, arguments))
    }
}
