//! The declarations and definitions of functions (GLSL 4.60, section 6.1).

use super::layouts::misplaced;
use super::qualifiers::Qualifiers;
use super::specifiers::{FullType, check_variable_size};
use super::uniforms::check_memory_qualifiers;
use super::{Parser, ReturnVariables, Symbol};
use crate::glsl::builtins;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Definition, Function, FunctionId, MemoryQualifiers, Parameter, Storage, Variable};
use crate::glsl::types::{Precision, Type};

struct Declared {
    parameter: Parameter,
    name: Option<Token>,
}

impl Parser<'_> {
    /// Parses what follows the opening parenthesis.
    pub(super) fn function_declaration(&mut self, qualifiers: &Qualifiers, result: FullType, name: &Token) -> Result {
        let FullType { ty: result, precision } = result;
        let declared = self.parameters()?;
        let parameters: Vec<_> = declared.iter().map(|it| it.parameter.clone()).collect();
        let result = check_variable_size(result, name.at)?;
        if result.has_unsized() || result.has_opaque() {
            return name.at.error(format_args!("a function cannot return {result}"));
        }
        if name.is("main") && (result != Type::Void || !parameters.is_empty()) {
            return name.at.error("main takes no parameters and returns void");
        }
        if !self.is_global() {
            self.require(Feature::LocalPrototypes, "a function that is declared inside another", name.at);
        }
        if result.has_array() {
            self.require(Feature::ArrayResults, "returning an array", name.at);
        }
        let mut function =
            Function { precision, ..Function::prototype(name.text.to_string(), parameters, result.clone()) };
        match (qualifiers.subroutine.as_deref(), qualifiers.layout.first()) {
            (Some(types @ [_, ..]), _) => self.make_subroutine(&mut function, types, &qualifiers.layout, name)?,
            (_, Some((word, _))) => return misplaced(word),
            (Some(_), None) => return self.subroutine_type(function, name),
            (None, None) => {}
        }
        self.check_against_builtins(name, &function.parameters);
        self.declare(name, Symbol::Function)?;
        let id = self.overload(name, function)?;
        if self.accept(";") {
            if !self.prototypes.insert(id.0) {
                self.require(Feature::RepeatedPrototypes, "a second prototype of a function", name.at);
            }
            return Ok(());
        }
        if !self.is_global() || self.unit.functions[id.0].definition.is_some() {
            return name.at.error(format_args!("`{}` is already defined, or is inside another function", name.text));
        }
        self.unit.functions[id.0].definition = Some(self.in_scope(|this| this.definition(name, declared, result))?);
        Ok(())
    }

    fn check_against_builtins(&mut self, name: &Token, parameters: &[Parameter]) {
        let language = self.language;
        if !language.has(Feature::OverloadedBuiltins) && builtins::is_function(&name.text, language) {
            self.require(Feature::OverloadedBuiltins, format_args!("overloading `{}`", name.text), name.at);
        } else if !language.has(Feature::RedefinedBuiltins) {
            let types = || parameters.iter().map(|it| &it.ty);
            let all = builtins::overloads(&name.text, types().next(), language);
            if all.iter().any(|it| language.has(it.feature) && types().eq(&it.parameters)) {
                self.require(Feature::RedefinedBuiltins, format_args!("redefining `{}`", name.text), name.at);
            }
        }
    }

    fn parameters(&mut self) -> Result<Vec<Declared>> {
        let mut parameters = Vec::new();
        if self.peek_ahead(1).is(")") {
            self.accept("void");
        }
        while !self.accept(")") {
            if !parameters.is_empty() {
                self.expect(",")?;
            }
            self.at().check_length(parameters.len(), "parameters")?;
            parameters.push(self.parameter()?);
        }
        Ok(parameters)
    }

    /// Parses the qualifiers of a parameter, but for a precision right before its type. The parameter has no type yet.
    fn parameter_qualifiers(&mut self) -> Result<(Parameter, Option<Precision>)> {
        let (mut parameter, mut precision, mut has_direction) = (Parameter::input(Type::Void), None, false);
        let has = |this: &Self, feature| this.language.has(feature);
        loop {
            let word = self.peek().clone();
            let is_late = match &*word.text {
                "const" if !parameter.is_const => {
                    parameter.is_const = true;
                    has_direction && self.language.is_es()
                }
                "in" | "out" | "inout" if !has_direction => {
                    (parameter.copies_in, parameter.copies_out, has_direction) =
                        (!word.is("out"), !word.is("in"), true);
                    false
                }
                "precise" if has(self, Feature::Precise) => {
                    self.unit.declared.is_precise = true;
                    false
                }
                text if MemoryQualifiers::WORDS.contains(&text) && has(self, Feature::MemoryQualifiers) => {
                    parameter.memory = parameter.memory.union(MemoryQualifiers::named(text));
                    false
                }
                _ if precision.is_none() && has(self, Feature::FreeQualifiers) && self.peek_precision().is_some() => {
                    precision = self.peek_precision();
                    false
                }
                _ => return Ok((parameter, precision)),
            };
            if is_late && !has(self, Feature::FreeQualifiers) {
                self.log.forgivable(word.at, "`const` must come before the other qualifiers");
            }
            self.take();
        }
    }

    fn parameter(&mut self) -> Result<Declared> {
        let (first, (parameter, precision)) = (self.peek().clone(), self.parameter_qualifiers()?);
        let (at, base) = (first.at, self.full_type(precision)?.ty);
        let name = (self.peek().class == Class::Name).then(|| self.name()).transpose()?;
        let ty = check_variable_size(self.array_suffix(base)?, at)?;
        let is_subroutine = matches!(ty.innermost(), Type::Subroutine(_));
        if ty.size() == 0 || is_subroutine || parameter.copies_out && (parameter.is_const || ty.has_opaque()) {
            return at.error("a parameter cannot have this type with these qualifiers");
        }
        check_memory_qualifiers(parameter.memory, &ty, &first)?;
        self.count_scalars(ty.size())?;
        if parameter.copies_out && ty.is_array() {
            self.require(Feature::ArrayOutParameters, "this use of a whole array", at);
        }
        Ok(Declared { parameter: Parameter { ty, ..parameter }, name })
    }

    /// The function with this signature, which is added if it is new.
    fn overload(&mut self, name: &Token, new: Function) -> Result<FunctionId> {
        let (overloads, functions) = (self.overloads.entry(name.text.clone()).or_default(), &mut self.unit.functions);
        if let Some(&id) = overloads.iter().find(|id| functions[id.0].has_signature(&name.text, &new.parameters)) {
            let old = &mut functions[id.0];
            if (&old.result, old.precision, &old.parameters) != (&new.result, new.precision, &new.parameters) {
                return name.at.error(format_args!("`{}` was declared with another result or qualifiers", name.text));
            }
            if !new.subroutine_types.is_empty() {
                (old.subroutine_types, old.subroutine_index) = (new.subroutine_types, new.subroutine_index);
            }
            return Ok(id);
        }
        name.at.check_length(overloads.len(), "overloads")?;
        overloads.push(FunctionId(functions.len()));
        functions.push(new);
        Ok(FunctionId(functions.len() - 1))
    }

    fn definition(&mut self, function: &Token, declared: Vec<Declared>, result: Type) -> Result<Definition> {
        let mut parameters = Vec::new();
        for Declared { parameter: Parameter { ty, is_const, memory, .. }, name } in declared {
            let text = name.as_ref().map_or("", |name| &name.text);
            let id = self.add_variable(Variable { read_only: is_const, ..Variable::new(text, ty, Storage::Local) });
            self.variable(id).decorations.memory = memory;
            match name {
                Some(name) => self.declare(&name, Symbol::Variable(id))?,
                None if self.language.is_es() => {}
                None => self.log.forgivable(function.at, "a parameter has no name"),
            }
            parameters.push(id);
        }
        let (result, returned) = (self.add_variable(Variable::new("", result, Storage::Local)), self.add_jump_flag());
        self.function = Some(ReturnVariables { result, returned });
        self.is_always_reached = function.is("main");
        let mut body = Vec::new();
        self.expect("{")?;
        match self.language.has(Feature::HiddenParameters) {
            true => self.in_scope(|this| this.rest_of_block(&mut body))?,
            false => self.in_joined_scope(|this| this.rest_of_block(&mut body))?,
        }
        if !self.log.has_errors()
            && matches!(self.variable(result), Variable { ty, is_assigned: false, .. } if *ty != Type::Void)
        {
            self.log.forgivable(function.at, format_args!("`{}` never returns its value", function.text));
        }
        (self.function, self.is_always_reached) = (None, false);
        Ok(Definition { parameters, result, returned, body })
    }
}
