//! Lowers expressions and calls. Operands are evaluated from left to right.

use tilegl_ir::{F32, Mask, Var, when};

use super::operators::Term;
use super::{Cell, Inputs, Lowering, Value, operators};
use crate::glsl::builtins::{Builtin, TextureFunction};
use crate::glsl::link::Callee;
use crate::glsl::tree::{Expression, Kind, Operator};
use crate::glsl::types::Scalar;

impl Lowering<'_> {
    pub(super) fn value(&mut self, expression: &Expression) -> Value {
        let Expression { kind, ty, operands, .. } = expression;
        let cells = match *kind {
            Kind::Constant(ref words) => return Value::from_words(ty, words),
            Kind::Variable(_) | Kind::Field(_) | Kind::Swizzle(_) | Kind::Index => self.stored(expression),
            Kind::Binary(operator @ (Operator::And | Operator::Or)) => self.logical(operator, operands),
            Kind::Binary(operator @ (Operator::Add | Operator::Subtract)) => {
                operators::sum(operator, self.term(&operands[0]), self.term(&operands[1]))
            }
            Kind::Conditional => self.conditional(operands),
            Kind::Assign { operator, gives_old_value } => self.assign(operator, gives_old_value, operands),
            Kind::Call(function) => {
                self.call(self.code.callee(self.unit, function).expect("the linker found it"), operands)
            }
            _ => {
                let values: Vec<Value> = operands.iter().map(|operand| self.value(operand)).collect();
                self.apply(expression, &values)
            }
        };
        Value { ty: ty.clone(), cells }
    }

    pub(super) fn condition(&mut self, expression: &Expression) -> Mask {
        self.value(expression).cells[0].mask()
    }

    fn term(&mut self, expression: &Expression) -> Term {
        match (&expression.kind, &expression.operands[..]) {
            (Kind::Binary(Operator::Multiply), [a, b])
                if expression.ty.scalar() == Some(Scalar::Float) && !a.ty.is_matrix() && !b.ty.is_matrix() =>
            {
                Term::Product(self.value(a), self.value(b))
            }
            _ => Term::Plain(self.value(expression)),
        }
    }

    fn stored(&mut self, expression: &Expression) -> Vec<Cell> {
        let place = self.place(expression);
        self.read(&place).cells
    }

    fn apply(&mut self, expression: &Expression, values: &[Value]) -> Vec<Cell> {
        match (&expression.kind, &mut self.inputs) {
            (Kind::Negate, _) => operators::negate(&values[0]),
            (Kind::Not, _) => vec![Cell::Mask(!values[0].cells[0].mask())],
            (Kind::Binary(operator), _) => operators::binary(*operator, &values[0], &values[1]),
            (Kind::Builtin(Builtin::Function(function)), _) => function.apply(values),
            (Kind::Builtin(Builtin::Texture(function)), _) => self.sample(*function, values).map(Cell::from).into(),
            (Kind::Builtin(Builtin::FixedPosition), Inputs::Vertex(inputs)) => {
                inputs.fixed_position().map(Cell::from).into()
            }
            _ => operators::construct(&expression.ty, values),
        }
    }

    /// Evaluates an operand whose side effects count only where `condition` holds. `None` if it holds nowhere.
    fn value_where(&mut self, condition: Mask, operand: &Expression) -> Option<Vec<Cell>> {
        let outer = self.active;
        self.active = outer & condition;
        let value = (condition.as_constant() != Some(false)).then(|| self.value(operand).cells);
        self.active = outer;
        value
    }

    fn logical(&mut self, operator: Operator, operands: &[Expression]) -> Vec<Cell> {
        let (left, is_or) = (self.condition(&operands[0]), operator == Operator::Or);
        let right = self.value_where(left ^ is_or, &operands[1]).map_or(left, |cells| cells[0].mask());
        vec![Cell::Mask(if is_or { left | right } else { left & right })]
    }

    fn conditional(&mut self, operands: &[Expression]) -> Vec<Cell> {
        let condition = self.condition(&operands[0]);
        match (self.value_where(condition, &operands[1]), self.value_where(!condition, &operands[2])) {
            (Some(yes), Some(no)) => {
                yes.into_iter().zip(no).map(|(yes, no)| Cell::select(condition, yes, no)).collect()
            }
            (yes, no) => yes.or(no).unwrap_or_default(),
        }
    }

    fn assign(&mut self, operator: Option<Operator>, gives_old_value: bool, operands: &[Expression]) -> Vec<Cell> {
        let place = self.place(&operands[0]);
        let Some(operator) = operator else {
            let value = self.value(&operands[1]);
            self.write(&place, &value.cells);
            return value.cells;
        };
        let (term, old) = (self.term(&operands[1]), self.read(&place));
        let new = match operator {
            Operator::Add | Operator::Subtract => operators::sum(operator, Term::Plain(old.clone()), term),
            _ => operators::binary(operator, &old, &term.value()),
        };
        self.write(&place, &new);
        if gives_old_value { old.cells } else { new }
    }

    pub(super) fn call(&mut self, callee: Callee, arguments: &[Expression]) -> Vec<Cell> {
        let code = self.code;
        let (function, definition) = code.function(callee);
        let slot = |variable| code.slot_of(callee.0, variable);
        // An argument may call the same function, so no parameter is set until all of them are known.
        let mut passed = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&function.parameters) {
            let place = self.place(argument);
            passed.push((parameter.copies_in.then(|| self.read(&place).cells), place));
        }
        for (&parameter, (value, _)) in definition.parameters.iter().zip(&mut passed) {
            self.declare(slot(parameter), value.take());
        }
        [definition.result, definition.returned].into_iter().for_each(|variable| self.declare(slot(variable), None));

        let caller = (std::mem::replace(&mut self.unit, callee.0), self.active);
        self.block(&definition.body);
        (self.unit, self.active) = caller;

        for (index, (_, place)) in passed.iter().enumerate().filter(|(index, _)| function.parameters[*index].copies_out)
        {
            let value = self.read(&self.whole(slot(definition.parameters[index])));
            self.write(place, &value.cells_for(&arguments[index].ty).collect::<Vec<_>>());
        }
        self.read(&self.whole(slot(definition.result))).cells
    }

    fn sample(&mut self, function: TextureFunction, arguments: &[Value]) -> [F32; 4] {
        let (code, sampler, needed) = (self.code, arguments[0].cells[0].word(), self.needed());
        let arguments: Vec<_> = arguments[1..].iter().map(Value::floats).collect();
        let mut sample = |texture, lanes| self.inputs.resources().sample(texture, function.lookup(&arguments, lanes));
        let mut candidates = code.samplers.iter().enumerate().filter(|(_, it)| it.ty == function.sampler);
        if let Some(offset) = sampler.as_constant() {
            let texture = candidates.find(|(_, it)| it.offset == offset as usize);
            return texture.map_or([0.0.into(); 4], |(texture, _)| sample(texture, needed));
        }
        let result = [(); 4].map(|()| Var::new(F32::from(0.0)));
        for (texture, candidate) in candidates {
            let lanes = needed & sampler.equal(candidate.offset as i32);
            when(lanes.bits(), || {
                result.iter().zip(sample(texture, lanes)).for_each(|(sum, it)| sum.set(lanes.select(it, sum.get())))
            });
        }
        result.map(Var::get)
    }
}
