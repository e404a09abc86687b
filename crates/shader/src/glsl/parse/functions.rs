//! The declarations and definitions of functions (GLSL 3.30, section 6.1).

use super::specifiers::{FullType, check_variable_size};
use super::{Parser, ReturnVariables, Symbol};
use crate::glsl::builtins;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Definition, Function, FunctionId, Parameter, Storage, Variable};
use crate::glsl::types::Type;

struct Declared {
    parameter: Parameter,
    name: Option<Token>,
}

impl Parser<'_> {
    /// Parses what follows the opening parenthesis.
    pub(super) fn function_declaration(&mut self, result: FullType, name: &Token) -> Result {
        let FullType { ty: result, precision } = result;
        let declared = self.parameters()?;
        let parameters: Vec<_> = declared.iter().map(|it| it.parameter.clone()).collect();
        let result = check_variable_size(result, name.at)?;
        if result.is_unsized() || result.has_sampler() {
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
        self.check_against_builtins(name, &parameters);
        self.declare(name, Symbol::Function)?;
        let function =
            Function { name: name.text.to_string(), parameters, result: result.clone(), precision, definition: None };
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
            if all.iter().any(|(builtin, _, own)| language.has(builtin.feature()) && types().eq(own)) {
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

    fn parameter(&mut self) -> Result<Declared> {
        let (at, is_const) = (self.at(), self.accept("const"));
        let direction = ["in", "out", "inout"].into_iter().find(|word| self.accept(word)).unwrap_or("in");
        if self.peek().is("const") && self.language.is_es() {
            self.log.forgivable(at, "`const` must come before the other qualifiers");
        }
        let is_const = is_const || self.accept("const");
        let base = self.full_type()?.ty;
        let name = (self.peek().class == Class::Name).then(|| self.name()).transpose()?;
        let ty = check_variable_size(self.array_suffix(base)?, at)?;
        let (copies_in, copies_out) = (direction != "out", direction != "in");
        if ty.size() == 0 || (copies_out && (is_const || ty.has_sampler())) {
            return at.error(format_args!("an `{direction}` parameter cannot be declared like this"));
        }
        self.count_scalars(ty.size())?;
        if copies_out && ty.is_array() {
            self.require(Feature::ArrayOutParameters, "this use of a whole array", at);
        }
        Ok(Declared { parameter: Parameter { ty, copies_in, copies_out, is_const }, name })
    }

    /// The function with this signature, which is added if it is new.
    fn overload(&mut self, name: &Token, new: Function) -> Result<FunctionId> {
        let (overloads, functions) = (self.overloads.entry(name.text.clone()).or_default(), &mut self.unit.functions);
        if let Some(&id) = overloads.iter().find(|id| functions[id.0].has_signature(&name.text, &new.parameters)) {
            let old = &functions[id.0];
            if (&old.result, old.precision, &old.parameters) != (&new.result, new.precision, &new.parameters) {
                return name.at.error(format_args!("`{}` was declared with another result or qualifiers", name.text));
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
        for Declared { parameter: Parameter { ty, is_const, .. }, name } in declared {
            let text = name.as_ref().map_or("", |name| &name.text);
            let id = self.add_variable(Variable { read_only: is_const, ..Variable::new(text, ty, Storage::Local) });
            match name {
                Some(name) => self.declare(&name, Symbol::Variable(id))?,
                None if self.language.is_es() => {}
                None => self.log.forgivable(function.at, "a parameter has no name"),
            }
            parameters.push(id);
        }
        let (result, returned) = (self.add_variable(Variable::new("", result, Storage::Local)), self.add_jump_flag());
        self.function = Some(ReturnVariables { result, returned });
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
        self.function = None;
        Ok(Definition { parameters, result, returned, body })
    }
}
