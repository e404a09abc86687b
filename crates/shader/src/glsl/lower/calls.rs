//! Lowers calls. The linker has chosen the functions that are really called; all others are inlined.
//!
//! GLSL has no recursion, so each function has one block of scratch memory for what goes in and out of it. That is a
//! vector each for the loop budget, four masks, the arguments, the globals that it uses, and the result.

use std::mem::replace;

use tilegl_ir::{Access, Address, Function, I32, Scalar, Scratch, VECTOR_BYTES, Var};

use super::places::Contents;
use super::{Component, Lowering, Value};
use crate::glsl::link::Callee;
use crate::glsl::tree::Expression;
use crate::glsl::types::Type;

/// A function that is really called.
#[derive(Clone, Copy)]
pub struct OutOfLine {
    function: Function,
    memory: Scratch,
}

/// The arguments on the way in, and the `out` parameters on the way out.
type Parameters = Vec<Option<Vec<Component>>>;

/// Reads or writes a function's block of memory from its start, a vector at a time.
struct Cursor(Address);

impl Cursor {
    fn next(&mut self) -> Address {
        let next = self.0 + VECTOR_BYTES;
        replace(&mut self.0, next)
    }

    fn write(&mut self, components: &[Component]) {
        components.iter().for_each(|component| component.word().store(self.next()));
    }

    fn read(&mut self, ty: &Type) -> Vec<Component> {
        ty.scalars().into_iter().map(|scalar| Component::from_word(I32::load(self.next()), scalar)).collect()
    }
}

impl Lowering<'_> {
    pub(super) fn call(&mut self, callee: Callee, arguments: &[Expression]) -> Vec<Component> {
        let (mut places, mut values) = (Vec::new(), Vec::new());
        let parameters = &self.code.function(callee).0.parameters;
        // An argument may call the same function, so no parameter is set until all of them are known.
        for (argument, parameter) in arguments.iter().zip(parameters) {
            places.push(self.place(argument));
            values.push(parameter.copies_in.then(|| self.read(&places[places.len() - 1]).components));
        }
        let (result, values) = match self.code.out_of_line.contains(&callee) {
            true => self.call_out_of_line(callee, values),
            false => self.inline(callee, values),
        };
        for ((place, argument), (value, parameter)) in
            places.iter().zip(arguments).zip(values.into_iter().zip(parameters))
        {
            if let Some(components) = value {
                let value = Value { ty: parameter.ty.clone(), components };
                self.write(place, &value.components_for(&argument.ty));
            }
        }
        result
    }

    fn inline(&mut self, callee: Callee, arguments: Parameters) -> (Vec<Component>, Parameters) {
        let code = self.code;
        let ((function, definition), symbol) = (code.function(callee), |variable| code.symbol_of(callee.0, variable));
        definition
            .parameters
            .iter()
            .zip(arguments)
            .for_each(|(&parameter, value)| self.declare(symbol(parameter), value));
        [definition.result, definition.returned].into_iter().for_each(|variable| self.declare(symbol(variable), None));

        let caller = (replace(&mut self.unit, callee.0), self.active);
        self.block(&definition.body);
        (self.unit, self.active) = caller;

        let mut read = |variable| self.read(&self.whole(symbol(variable))).components;
        let parameters = function.parameters.iter().zip(&definition.parameters);
        (read(definition.result), parameters.map(|(it, &variable)| it.copies_out.then(|| read(variable))).collect())
    }

    /// The globals of a set that are rows of values. A real call reaches the others in place.
    fn passed_globals<'s>(&self, symbols: impl IntoIterator<Item = &'s usize>) -> Vec<usize> {
        symbols.into_iter().copied().filter(|&symbol| !self.values(symbol).is_empty()).collect()
    }

    fn set_values(&mut self, symbol: usize, cursor: &mut Cursor) {
        let components = cursor.read(&self.code.symbols[symbol].variable.ty);
        self.stores[symbol].iter_mut().for_each(|store| store.contents = Contents::Values(components.clone()));
    }

    fn call_out_of_line(&mut self, callee: Callee, arguments: Parameters) -> (Vec<Component>, Parameters) {
        let target = self.functions.get(&callee).copied().unwrap_or_else(|| self.make_function(callee));
        let (function, summary) = (self.code.function(callee).0, &self.code.summaries[&callee]);
        let mut cursor = Cursor(target.memory.address());
        self.budget.get().store(Access::Pointer, cursor.next());
        cursor.write(&[self.active, self.live, self.real, self.discarded].map(Component::Mask));
        arguments.iter().flatten().for_each(|value| cursor.write(value));
        self.passed_globals(&summary.uses).into_iter().for_each(|symbol| cursor.write(self.values(symbol)));

        target.function.call();

        let mut cursor = Cursor(target.memory.address());
        self.budget.set(Scalar::load(Access::Pointer, cursor.next()));
        if summary.discards {
            self.discarded = cursor.read(&Type::BOOL)[0].mask();
        }
        self.passed_globals(&summary.writes).into_iter().for_each(|symbol| self.set_values(symbol, &mut cursor));
        (
            cursor.read(&function.result),
            function.parameters.iter().map(|it| it.copies_out.then(|| cursor.read(&it.ty))).collect(),
        )
    }

    fn make_function(&mut self, callee: Callee) -> OutOfLine {
        let (function, summary) = (self.code.function(callee).0, &self.code.summaries[&callee]);
        let globals = self.passed_globals(&summary.uses);
        let types = globals.iter().map(|&symbol| &self.code.symbols[symbol].variable.ty);
        let types = types.chain(function.parameters.iter().map(|it| &it.ty)).chain([&function.result]);
        let memory = Scratch::new((5 + types.map(Type::size).sum::<usize>()) * VECTOR_BYTES);

        // The function can use none of the caller's values.
        let caller = (self.active, self.live, self.real, self.discarded, self.budget);
        let stores: Vec<_> = summary.uses.iter().map(|&symbol| self.stores[symbol].clone()).collect();
        let function = Function::new(|| self.function_body(callee, memory));
        (self.active, self.live, self.real, self.discarded, self.budget) = caller;
        for (&symbol, old) in summary.uses.iter().zip(stores) {
            if let Some((store, old)) = self.stores[symbol].as_mut().zip(old) {
                (store.contents, store.lanes) = (old.contents, old.lanes);
            }
        }
        *self.functions.entry(callee).or_insert(OutOfLine { function, memory })
    }

    fn function_body(&mut self, callee: Callee, memory: Scratch) {
        let (function, summary) = (self.code.function(callee).0, &self.code.summaries[&callee]);
        let mut cursor = Cursor(memory.address());
        self.budget = Var::new(Scalar::load(Access::Pointer, cursor.next()));
        [self.active, self.live, self.real, self.discarded] = [(); 4].map(|()| cursor.read(&Type::BOOL)[0].mask());
        let arguments = function.parameters.iter().map(|it| it.copies_in.then(|| cursor.read(&it.ty))).collect();
        self.passed_globals(&summary.uses).into_iter().for_each(|symbol| self.set_values(symbol, &mut cursor));
        for &symbol in &summary.uses {
            self.stores[symbol].iter_mut().for_each(|store| store.lanes = true.into());
        }

        let (result, parameters) = self.inline(callee, arguments);

        let mut cursor = Cursor(memory.address());
        self.budget.get().store(Access::Pointer, cursor.next());
        if summary.discards {
            cursor.write(&[Component::Mask(self.discarded)]);
        }
        self.passed_globals(&summary.writes).into_iter().for_each(|symbol| cursor.write(self.values(symbol)));
        [result].iter().chain(parameters.iter().flatten()).for_each(|value| cursor.write(value));
    }
}
