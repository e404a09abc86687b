//! The declarations of variables (GLSL 4.60, chapter 4).

use super::layouts::LayoutId;
use super::qualifiers::Qualifiers;
use super::specifiers::{FullType, check_variable_size, has_comma, is_unstorable_array};
use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Block, Expression, Kind, Statement, Storage, Variable, VariableId};
use crate::glsl::types::Type;

impl Parser<'_> {
    /// Tells a declaration from an expression, which may start with a constructor such as `float[2](`.
    pub(super) fn starts_declaration(&mut self) -> bool {
        if self.peek().is("struct") || self.starts_with_qualifier() || self.starts_precision_statement() {
            return true;
        }
        let (Some((_, mut ahead)), mut open) = (self.peek_type(), 0) else { return false };
        while !self.peek_ahead(ahead).is("") {
            match &*self.peek_ahead(ahead).text {
                "[" => open += 1,
                "]" => open -= 1,
                text if open == 0 => return text != "(",
                _ => {}
            }
            ahead += 1;
        }
        false
    }

    /// Parses a declaration of any kind, and appends what it does at run time.
    pub(super) fn declaration(&mut self, block: &mut Block) -> Result {
        if self.starts_precision_statement() {
            return self.precision_statement();
        }
        if self.peek().is("invariant") && matches!(&*self.peek_ahead(2).text, "," | ";") {
            return self.invariant_list();
        }
        if self.peek().is("precise") && self.starts_with_qualifier() && matches!(&*self.peek_ahead(2).text, "," | ";") {
            return self.precise_list();
        }
        let mut qualifiers = self.qualifiers()?;
        if let Some(storage @ (Storage::Uniform | Storage::Buffer | Storage::Input | Storage::Output)) =
            qualifiers.storage
        {
            if self.peek().is(";") {
                return self.default_layout(&qualifiers, storage);
            }
            if self.peek().class == Class::Name && !self.peek().is("struct") && self.peek_ahead(1).is("{") {
                return self.interface_block(&qualifiers, storage);
            }
        }
        let base = self.full_type(qualifiers.precision)?;
        if self.accept(";") {
            if qualifiers.storage == Some(Storage::Buffer) {
                return self.at().error("only a block can be declared `buffer`");
            }
            if base.ty.stripped(1).has_unsized() {
                return self.at().error("only the outermost dimension of an array can have no size");
            }
            return if base.ty == Type::AtomicCounter {
                self.default_counter_offset(&qualifiers.layout)
            } else {
                Ok(())
            };
        }
        // By the grammar, a type alone is a declarator too, so that `int, a;` is valid.
        let is_first = !self.accept(",");
        let mut name = self.name()?;
        if is_first && !qualifiers.are_for_variable() && self.accept("(") {
            return self.function_declaration(&qualifiers, base, &name);
        }
        loop {
            self.declarator(&qualifiers, &base, &name, block)?;
            if !self.accept(",") {
                return self.expect(";");
            }
            // Each further atomic counter follows the one before it.
            qualifiers.layout.retain(|(_, id)| !matches!(id, LayoutId::Offset(_)));
            name = self.name()?;
        }
    }

    /// A variable that a loop's condition declares, as in `while (bool more = next())`.
    pub(super) fn condition_variable(&mut self, block: &mut Block) -> Result<Expression> {
        let (ty, name) = (self.full_type(None)?, self.name()?);
        if !self.peek().is("=") {
            return self.unexpected("`=`");
        }
        self.declarator(&Qualifiers::default(), &ty, &name, block)?;
        self.named_value(&name)
    }

    /// Parses an initializer, which gives its size to an array that has none.
    fn initializer(&mut self, ty: &mut Type, storage: Storage, at: Position) -> Result<Expression> {
        let value = self.initial_value(ty)?;
        if ty.can_be_sized_as(&value.ty) {
            *ty = value.ty.clone();
        }
        self.check_whole_use(ty, at);
        match storage {
            Storage::Uniform => self.require(Feature::UniformInitializers, "an initializer of a uniform", at),
            Storage::Const if !self.is_global() && self.language.has(Feature::VariableConstants) => {}
            Storage::Const if !value.is_constant => self.log.forgivable(at, "the initializer is not constant"),
            Storage::Global if !value.is_constant => {
                self.require(Feature::VariableGlobalInitializers, "a global's initializer that is not constant", at)
            }
            Storage::Const | Storage::Global if has_comma(&value) => {
                self.require(Feature::CommaInConstants, "the comma operator in a constant", at)
            }
            Storage::Const if value.contains(&|kind| matches!(kind, Kind::Builtin(_))) => {
                self.require(Feature::FunctionsInConstants, "a function in a constant", at)
            }
            _ => {}
        }
        self.convert(value, ty, at)
    }

    fn declarator(&mut self, qualifiers: &Qualifiers, base: &FullType, name: &Token, block: &mut Block) -> Result {
        let ty = self.array_suffix(base.ty.clone())?;
        // An array that is too large to be stored can still be asked for its length.
        let is_unstored = qualifiers.storage.is_none() && is_unstorable_array(&ty) && !self.peek().is("=");
        let mut ty = if is_unstored { ty } else { check_variable_size(ty, name.at)? };
        let plain = if self.is_global() { Storage::Global } else { Storage::Local };
        let storage = qualifiers.storage.unwrap_or(plain);
        let initializer = self.accept("=").then(|| self.initializer(&mut ty, storage, name.at)).transpose();
        // The variable is declared even so, in order that the statements which use it are checked.
        if initializer.is_err() && storage != Storage::Const && ty.size() > 0 {
            let id = self.add_variable(Variable::new(&name.text, ty.clone(), storage));
            _ = self.declare(name, Symbol::Variable(id));
        }
        let initializer = initializer?;
        let mut variable = Variable { precision: base.precision, ..Variable::new(&name.text, ty, storage) };
        variable.has_initializer = initializer.is_some();
        self.count_scalars(variable.ty.leaves().max(if is_unstored { 0 } else { variable.ty.size() }))?;
        if let Some(value) = initializer.as_ref().filter(|_| storage != Storage::Local) {
            variable.value = self.fold(value)?;
        }
        variable.read_only = matches!(storage, Storage::Const | Storage::Input | Storage::Uniform);
        if storage == Storage::Const && variable.value.is_none() && initializer.is_some() {
            variable.storage = plain;
        }
        if self.prelude.is_none() {
            variable.decorations = qualifiers.decorations;
        } else if variable.is_builtin() {
            return self.redeclare(name, variable, qualifiers);
        } else {
            let checked = check_variable(&variable, qualifiers);
            name.at.check(checked.map_err(|problem| format!("`{}`: {problem}", name.text)))?;
            self.decorate(&mut variable, qualifiers, name)?;
        }
        if variable.is_per_vertex_in(self.stage()) {
            let length = if let Type::Array(_, length) = &mut variable.ty { Some(length) } else { None };
            self.size_per_vertex(storage, length, name)?;
        } else if variable.ty.is_unsized() {
            self.require(Feature::UnsizedArrays, "an array without a size", name.at);
        }
        let (storage, initializer) = (variable.storage, initializer.filter(|_| variable.value.is_none()));
        if let Some(id) = self.resize_array(name, &variable)? {
            block.extend(initializer.map(|value| Statement::assignment(id, value)));
            return Ok(());
        }
        let id = self.add_variable(variable);
        if storage == Storage::Const && self.is_global() {
            self.unit.constants.push(id);
        }
        // Only a local needs a statement that declares it. The others exist from the start of the stage.
        block.extend(match storage {
            Storage::Local if !is_unstored => Some(Statement::Declare(id, initializer)),
            _ => initializer.map(|value| Statement::assignment(id, value)),
        });
        self.declare(name, Symbol::Variable(id))
    }

    /// Gives a size to an array that was declared without one, if that is what the declaration does.
    fn resize_array(&mut self, name: &Token, new: &Variable) -> Result<Option<VariableId>> {
        let Type::Array(element, length) = &new.ty else { return Ok(None) };
        let symbol = if self.is_global() {
            self.look_up(&name.text)
        } else {
            self.scopes.last().and_then(|it| it.get(&name.text)).cloned()
        };
        let Some(Symbol::Variable(id)) = symbol else { return Ok(None) };
        let old = self.variable(id);
        if old.ty.stripped(1) != &**element || old.storage != new.storage || !old.ty.is_unsized() {
            return Ok(None);
        }
        if (1..old.used_length).contains(length) {
            return name.at.error(format_args!("`{}` cannot have {length} elements", name.text));
        }
        (old.ty, old.value, old.has_initializer) = (new.ty.clone(), new.value.clone(), new.has_initializer);
        Ok(Some(id))
    }
}

fn check_variable(variable: &Variable, qualifiers: &Qualifiers) -> std::result::Result<(), &'static str> {
    let Variable { ty, storage, has_initializer, value, .. } = variable;
    Err(match storage {
        _ if *ty == Type::Void => "a variable cannot be void",
        _ if ty.stripped(1).has_unsized() => "only the outermost dimension of an array can have no size",
        _ if qualifiers.subroutine.as_ref().map(Vec::len) != variable.is_subroutine().then_some(0) => {
            "a variable is declared `subroutine uniform` if, and only if, it has a subroutine type"
        }
        Storage::Uniform if *has_initializer && value.is_none() => "a uniform's initializer must be constant",
        Storage::Uniform => return Ok(()),
        Storage::Buffer => "a buffer variable must be in a block",
        _ if ty.has_opaque() => "what has an opaque type must be a uniform or a parameter",
        Storage::Const if !has_initializer => "a constant needs an initializer",
        Storage::Input | Storage::Output | Storage::Shared if *has_initializer => "it cannot have an initializer",
        _ => return Ok(()),
    })
}
