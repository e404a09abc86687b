//! Subroutine types, the functions that belong to them, and calls through their uniforms (GLSL 4.60, section 6.1.2).
//!
//! A type is kept as the prototype of its *dispatcher*, a function that the linker defines.

use std::sync::Arc;

use super::layouts::{LayoutId, LayoutList, misplaced, within};
use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{Expression, Function, FunctionId, Parameter};
use crate::glsl::types::Type;
use crate::limits;

impl Parser<'_> {
    /// Handles `subroutine result name(parameters);`, from the semicolon on.
    pub(super) fn subroutine_type(&mut self, mut function: Function, name: &Token) -> Result {
        if !self.is_global() {
            return name.at.error("a subroutine type must be global");
        }
        function.name = Function::dispatcher_name(&name.text);
        function.parameters.insert(0, Parameter::input(Type::UINT));
        self.overloads.insert((*function.name).into(), vec![FunctionId(self.unit.functions.len())]);
        self.unit.functions.push(function);
        self.declare(name, Symbol::Type(Type::Subroutine((*name.text).into())))?;
        self.expect(";")
    }

    fn dispatcher(&self, subroutine_type: &str) -> FunctionId {
        self.overloads[&*Function::dispatcher_name(subroutine_type)][0]
    }

    /// Gives a function the types in the parentheses of its `subroutine`, and the index in its layout.
    pub(super) fn make_subroutine(
        &mut self,
        function: &mut Function,
        types: &[Arc<str>],
        layout: &LayoutList,
        name: &Token,
    ) -> Result {
        if !self.peek().is("{") {
            return self.unexpected("the body of the subroutine");
        }
        for ty in types {
            let dispatcher = &self.unit.functions[self.dispatcher(ty).0];
            if dispatcher.result != function.result || dispatcher.parameters[1..] != function.parameters {
                return name.at.error(format_args!("`{}` differs from `{ty}` in its result or parameters", name.text));
            }
        }
        for (word, id) in layout {
            let LayoutId::Index(index) = *id else { return misplaced(word) };
            self.require_for(Feature::UniformLocations, word);
            function.subroutine_index = Some(within(word, index, 1, limits::SUBROUTINES)?);
        }
        function.subroutine_types = types.into();
        Ok(())
    }

    /// Parses the arguments of a call through a subroutine uniform, whose value is the index of a subroutine.
    pub(super) fn subroutine_call(&mut self, uniform: Expression, ty: &str, at: Position) -> Result<Expression> {
        let mut arguments = self.arguments()?;
        arguments.insert(0, Expression { ty: Type::UINT, ..uniform });
        self.call_exactly(self.dispatcher(ty), arguments, at)
    }
}
