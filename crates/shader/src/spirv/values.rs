//! The results of instructions.
//!
//! A result that is used once waits as an expression, and becomes an operand of its user. The tree thus looks as if it
//! came from GLSL, and the lowering finds the loops that it can unroll. Any other result gets a variable, and so does
//! each one that is still waiting when a statement is added, since that could change what it reads.

use std::mem::take;

use super::pointers::Pointer;
use super::{Id, Result, Translator};
use crate::glsl::tree::{Expression, Kind, Statement, Storage, Variable, VariableId, Words};
use crate::glsl::types::{Scalar, Type};
use crate::limits;

/// How many results may wait at once, and how deep their expressions may be.
const MOST_WAITING: usize = 32;

#[derive(Clone)]
pub enum Value {
    Constant(Type, Words),
    /// It keeps its value for as long as the result can be used.
    Variable(VariableId),
    Pointer(Pointer),
    /// A sampler or an image, as the place that it was loaded from.
    Opaque(Pointer),
    /// What `OpImageTexelPointer` gives: an image, coordinates and a sample.
    Texel(Box<[Value; 3]>),
}

pub fn uint(value: u32) -> Expression {
    Expression::constant(Type::UINT, [value])
}

/// A value all of whose words are the same.
pub fn filled(ty: &Type, word: u32) -> Expression {
    Expression::constant(ty.clone(), vec![word; ty.size()])
}

/// Checks that a variable can hold values of a type.
pub fn check_storable(ty: &Type) -> Result {
    if ty.has_opaque() || !(1..=limits::VARIABLE_SIZE).contains(&ty.size()) {
        return Err(format!("{ty} is opaque, or has no components or more than {}", limits::VARIABLE_SIZE));
    }
    Ok(())
}

/// Takes the bits of an integer for those of one with another sign. Any other value stays as it is.
pub fn with_sign(value: Expression, sign: Scalar) -> Expression {
    if !value.ty.is_integer() || !sign.is_integer() || value.ty.scalar() == Some(sign) {
        return value;
    }
    Expression::new(Kind::Construct, value.ty.with_scalar(sign), vec![value])
}

impl Translator<'_, '_> {
    /// What an id stands for. A result that waits gets its variable.
    pub(super) fn value(&mut self, id: Id) -> Result<Value> {
        if let Some(waiting) = self.take_waiting(id) {
            let value = self.keep(waiting)?;
            self.body.values.insert(id, value);
        }
        match self.body.values.get(&id).or_else(|| self.globals.get(&id)) {
            Some(value) => Ok(value.clone()),
            None => self.declare_global(id),
        }
    }

    fn take_waiting(&mut self, id: Id) -> Option<Expression> {
        self.body.waiting.iter().position(|it| it.0 == id).map(|place| self.body.waiting.remove(place).1)
    }

    /// One use of a result. An instruction that needs more takes [`Self::value`].
    pub(super) fn operand(&mut self, id: Id) -> Result<Expression> {
        self.take_waiting(id).map_or_else(|| self.value(id).and_then(|value| self.read(&value)), Ok)
    }

    pub(super) fn operands(&mut self, ids: &[Id]) -> Result<Vec<Expression>> {
        ids.iter().map(|&id| self.operand(id)).collect()
    }

    pub(super) fn read(&mut self, value: &Value) -> Result<Expression> {
        match value {
            Value::Constant(ty, words) => Ok(Expression::constant(ty.clone(), words.clone())),
            &Value::Variable(id) => Ok(self.named(id)),
            Value::Opaque(pointer) => self.place(pointer),
            Value::Pointer(_) | Value::Texel(_) => Err("a pointer stands where a value is needed".into()),
        }
    }

    pub(super) fn named(&mut self, id: VariableId) -> Expression {
        self.body.note_use(id);
        let variable = self.variable(id);
        variable.whole_uses += 1;
        Expression::variable(id, variable.ty.clone())
    }

    /// Adds a variable to the unit. It counts as used whole, so the linker does not shorten it.
    pub(super) fn add_variable(&mut self, variable: Variable) -> Result<VariableId> {
        let is_in_buffer = variable.storage.has_layout() && variable.block.is_some();
        self.builder.count(if is_in_buffer { variable.ty.leaves() } else { variable.ty.size().max(1) })?;
        Ok(self.builder.unit().add_variable(Variable { whole_uses: 1, ..variable }))
    }

    /// A variable that no statement declares yet.
    pub(super) fn add_local(&mut self, ty: &Type) -> Result<VariableId> {
        check_storable(ty)?;
        self.add_variable(Variable::new("", ty.clone(), Storage::Local))
    }

    /// Declares a variable here. The results that wait go on waiting, so the value may have no side effect.
    pub(super) fn temporary(&mut self, value: Expression) -> Result<VariableId> {
        let id = self.add_local(&value.ty)?;
        self.body.declare(id, value);
        Ok(id)
    }

    /// Makes a value of an expression, so that it can be read several times.
    pub(super) fn keep(&mut self, expression: Expression) -> Result<Value> {
        match self.builder.fold(&expression)? {
            Some(words) => Ok(Value::Constant(expression.ty, words)),
            None => self.temporary(expression).map(Value::Variable),
        }
    }

    /// Gives each result that waits its variable.
    pub(super) fn flush(&mut self) -> Result {
        for (id, waiting) in take(&mut self.body.waiting) {
            let value = self.keep(waiting)?;
            self.body.values.insert(id, value);
        }
        Ok(())
    }

    pub(super) fn emit(&mut self, statement: Statement) -> Result {
        self.flush().map(|()| self.body.statements.push(statement))
    }

    /// Checks that a value has the type that its instruction states. The signs of integers may differ.
    pub(super) fn fit(&mut self, value: Expression, ty: &Type) -> Result<Expression> {
        self.builder.count(ty.size().max(ty.leaves()))?;
        let value = with_sign(value, ty.scalar().unwrap_or(Scalar::Bool));
        if value.ty == *ty { Ok(value) } else { Err(format!("expected {ty}, but this is {}", value.ty)) }
    }

    /// Records a result that has no side effect.
    pub(super) fn define(&mut self, id: Id, ty: &Type, value: Expression) -> Result {
        check_storable(ty)?;
        let value = self.fit(value, ty)?;
        let may_wait =
            self.body.is_used_once(id) && value.depth < MOST_WAITING && self.body.waiting.len() < MOST_WAITING;
        if may_wait {
            self.body.waiting.push((id, value));
        } else {
            let value = self.keep(value)?;
            self.body.values.insert(id, value);
        }
        Ok(())
    }

    /// Records a result that must be worked out just here. It may be void.
    pub(super) fn define_in_order(&mut self, id: Id, ty: &Type, value: Expression) -> Result {
        let value = self.fit(value, ty)?;
        if *ty == Type::Void {
            return self.emit(Statement::Evaluate(value));
        }
        self.flush()?;
        let variable = self.temporary(value)?;
        self.body.values.insert(id, Value::Variable(variable));
        Ok(())
    }
}
