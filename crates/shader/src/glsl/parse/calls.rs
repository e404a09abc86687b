//! Calls, and the choice among overloaded functions (GLSL 4.60, section 6.1).

use super::{Parser, Symbol};
use crate::glsl::builtins::{self, Builtin, Intrinsic, Overload};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Expression, FunctionId, Kind, MemoryQualifiers, Parameter};
use crate::glsl::types::{Scalar, Type};

/// How an argument gets the type of its parameter. The better conversions come first.
#[derive(Clone, Copy, PartialEq)]
enum Conversion {
    Exact,
    FloatToDouble,
    IntegerToFloat,
    IntToUint,
    IntegerToDouble,
}

impl Conversion {
    fn between(from: &Type, to: &Type) -> Self {
        match (from.scalar(), to.scalar()) {
            (from, to) if from == to => Self::Exact,
            (Some(Scalar::Float), _) => Self::FloatToDouble,
            (_, Some(Scalar::Float)) => Self::IntegerToFloat,
            (_, Some(Scalar::Double)) => Self::IntegerToDouble,
            _ => Self::IntToUint,
        }
    }

    /// Not all conversions can be compared: that to `uint` is as good as the others of an integer.
    fn is_better_than(self, other: Self) -> bool {
        match self {
            Self::Exact | Self::FloatToDouble => (self as u8) < other as u8,
            _ => (self, other) == (Self::IntegerToFloat, Self::IntegerToDouble),
        }
    }
}

struct Candidate {
    kind: Kind,
    feature: Feature,
    parameters: Vec<Parameter>,
    result: Type,
}

impl From<Overload> for Candidate {
    fn from(Overload { builtin, feature, result, parameters }: Overload) -> Self {
        let inputs = parameters.len() - builtin.outputs();
        let parameter =
            |(index, ty)| Parameter { copies_in: index < inputs, copies_out: index >= inputs, ..Parameter::input(ty) };
        let parameters = parameters.into_iter().enumerate().map(parameter).collect();
        Self { kind: Kind::Builtin(builtin), feature, parameters, result }
    }
}

fn is_better(a: &[Conversion], b: &[Conversion]) -> bool {
    let wins = |a: &[Conversion], b: &[Conversion]| a.iter().zip(b).any(|(a, b)| a.is_better_than(*b));
    wins(a, b) && !wins(b, a)
}

pub fn list_types(arguments: &[Expression]) -> String {
    arguments.iter().map(|argument| argument.ty.to_string()).collect::<Vec<_>>().join(", ")
}

impl Parser<'_> {
    fn candidate(&self, id: FunctionId) -> Candidate {
        let function = &self.unit.functions[id.0];
        let (parameters, result) = (function.parameters.clone(), function.result.clone());
        Candidate { kind: Kind::Call(id), feature: Feature::Base, parameters, result }
    }

    /// The conversion of each argument, if they all fit. The outputs of a built-in function are not converted.
    fn conversions(&self, candidate: &Candidate, arguments: &[Expression]) -> Option<Vec<Conversion>> {
        let conversion = |(it, Expression { ty, .. }): (&Parameter, &Expression)| match (it.copies_in, it.copies_out) {
            _ if it.ty == *ty => Some(Conversion::Exact),
            (true, false) => self.converts(ty, &it.ty).then(|| Conversion::between(ty, &it.ty)),
            (false, true) if matches!(candidate.kind, Kind::Call(_)) => {
                self.converts(&it.ty, ty).then(|| Conversion::between(&it.ty, ty))
            }
            _ => None,
        };
        let all = || candidate.parameters.iter().zip(arguments).map(conversion).collect();
        (candidate.parameters.len() == arguments.len()).then(all)?
    }

    /// Where the language does not say which of several is best, the one with the fewest and best conversions is
    /// taken, as desktop drivers do. The shader's own functions come before the built-in ones.
    fn choose_overload(&mut self, name: &Token, arguments: &[Expression]) -> Option<Candidate> {
        let own = self.overloads.get(&name.text).into_iter().flatten();
        let own = own.filter(|id| self.unit.functions[id.0].parameters.len() == arguments.len());
        let built_in = builtins::overloads(&name.text, arguments.first().map(|it| &it.ty), self.language);
        let all = own.map(|&id| self.candidate(id)).chain(built_in.into_iter().map(Candidate::from));
        let (fits, mut candidates): (Vec<_>, Vec<_>) =
            all.filter_map(|it| Some((self.conversions(&it, arguments)?, it))).unzip();
        let cost = |&number: &usize| fits[number].iter().map(|&it| it as usize).sum::<usize>();
        let cheapest = (0..fits.len()).min_by_key(cost)?;
        let is_best = |&a: &usize| (0..fits.len()).all(|b| a == b || is_better(&fits[a], &fits[b]));
        let ranks = cost(&cheapest) > 0 && self.language.has(Feature::RankedConversions);
        let best = ranks.then(|| (0..fits.len()).find(is_best)).flatten();
        let own_count = candidates.iter().filter(|it| matches!(it.kind, Kind::Call(_))).count();
        if cost(&cheapest) > 0 && best.is_none() && own_count > 1 {
            self.require(Feature::AmbiguousCalls, "a call that fits several functions after conversions", name.at);
        }
        Some(candidates.swap_remove(best.unwrap_or(cheapest)))
    }

    pub(super) fn call(&mut self, name: &Token, arguments: Vec<Expression>) -> Result<Expression> {
        let is_variable = matches!(self.look_up(&name.text), Some(Symbol::Variable(_)));
        if is_variable && !self.language.has(Feature::SeparateFunctionNames) {
            return name.at.error(format_args!("`{}` is a variable here, not a function", name.text));
        }
        let Some(chosen) = self.choose_overload(name, &arguments) else {
            if self.failed_names.contains(&name.text) {
                return name.at.consequent_error();
            }
            return name.at.error(format_args!("there is no function `{}({})`", name.text, list_types(&arguments)));
        };
        let Kind::Builtin(builtin) = chosen.kind else { return self.pass_arguments(chosen, arguments, name.at) };
        if self.language.has(Feature::FunctionsHideBuiltins) && self.overloads.contains_key(&name.text) {
            self.log.forgivable(name.at, format_args!("the shader's own `{}` hides the built-in one", name.text));
        }
        let overload = if chosen.feature == Feature::IntegerFunctions { " of integers" } else { "" };
        self.require(chosen.feature, format_args!("`{}`{overload}", name.text), name.at);
        if matches!(builtin, Builtin::Intrinsic(Intrinsic::FixedPosition)) {
            // As operands, the attribute and the uniform that `ftransform` reads count as active.
            let input = |input| self.named_value(&Token::new(Class::Name, input, name.at));
            let inputs = ["gl_Vertex", "gl_ModelViewProjectionMatrix"].map(input);
            return Ok(Expression::new(chosen.kind, chosen.result, inputs.into_iter().collect::<Result<_>>()?));
        }
        let call = self.pass_arguments(chosen, arguments, name.at)?;
        self.check_builtin_call(builtin, name, &call.operands).map(|()| call)
    }

    /// Calls a function that has no overloads.
    pub(super) fn call_exactly(
        &mut self,
        id: FunctionId,
        arguments: Vec<Expression>,
        at: Position,
    ) -> Result<Expression> {
        let candidate = self.candidate(id);
        if self.conversions(&candidate, &arguments).is_none() {
            return at.error(format_args!("the arguments do not suit the {}", self.unit.functions[id.0].name));
        }
        self.pass_arguments(candidate, arguments, at)
    }

    fn pass_arguments(&mut self, chosen: Candidate, arguments: Vec<Expression>, at: Position) -> Result<Expression> {
        let droppable =
            if self.language.has(Feature::DroppedRestrict) { MemoryQualifiers::RESTRICT } else { Default::default() };
        let pass = |(argument, parameter): (Expression, &Parameter)| {
            let is_own_image = matches!((&chosen.kind, argument.ty.innermost()), (Kind::Call(_), Type::Image(_)));
            if is_own_image && !parameter.memory.union(droppable).contains(self.memory_of(&argument)) {
                return at.error("the parameter lacks a memory qualifier that the image has");
            }
            if !parameter.copies_out {
                return self.convert(argument, &parameter.ty, at);
            }
            if parameter.copies_in {
                self.check_readable(&argument, at)?;
            }
            self.check_assignable(&argument, at).map(|()| argument)
        };
        let arguments = arguments.into_iter().zip(&chosen.parameters).map(pass).collect::<Result<_>>()?;
        Ok(Expression::new(chosen.kind, chosen.result, arguments))
    }
}
