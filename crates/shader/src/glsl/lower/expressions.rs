//! Lowers expressions. Operands are evaluated from left to right.

use tilegl_ir::{I32, Mask};

use super::{Component, Lowering, Value};
use crate::glsl::builtins::{Builtin, Function, ImageFunction, TextureFunction};
use crate::glsl::link::Location;
use crate::glsl::tree::{Expression, Kind, Operator};
use crate::glsl::types::Type;
use crate::glsl::values::operators::{self, Term};
use crate::{SamplerType, SamplerUse};

impl Lowering<'_> {
    pub(super) fn value(&mut self, expression: &Expression) -> Value {
        let Expression { kind, ty, operands, .. } = expression;
        let components = match *kind {
            Kind::Constant(ref words) => return Value::from_words(ty, words),
            Kind::Variable(_) | Kind::Field(..) | Kind::Swizzle(_) | Kind::Index => self.stored(expression),
            Kind::Chain(ref steps) => self.chain(steps, operands).value().components,
            Kind::Conditional => self.conditional(operands),
            Kind::Length => vec![Component::Bits(self.length(&operands[0]))],
            Kind::Builtin(Builtin::Intrinsic(intrinsic)) => self.intrinsic(intrinsic, operands),
            Kind::Assign { operator, gives_old_value } => self.assign(operator, gives_old_value, operands),
            Kind::Call(function) => {
                self.call(self.code.callee(self.unit, function).expect("the linker found it"), operands)
            }
            Kind::Builtin(builtin @ Builtin::Function(function)) if builtin.outputs() > 0 => {
                self.apply_with_outputs(function, operands.split_at(operands.len() - builtin.outputs()))
            }
            _ => {
                let values: Vec<Value> = operands.iter().map(|operand| self.value(operand)).collect();
                self.apply(expression, &values)
            }
        };
        Value { ty: ty.clone(), components }
    }

    pub(super) fn condition(&mut self, expression: &Expression) -> Mask {
        self.value(expression).components[0].mask()
    }

    fn term(&mut self, expression: &Expression) -> Term {
        match &expression.kind {
            Kind::Chain(steps) => self.chain(steps, &expression.operands),
            _ => Term::Plain(self.value(expression)),
        }
    }

    fn chain(&mut self, steps: &[(Operator, Type)], operands: &[Expression]) -> Term {
        let first = self.term(&operands[0]);
        steps.iter().zip(&operands[1..]).fold(first, |left, ((operator, ty), right)| match operator {
            Operator::And | Operator::Or => {
                let result = self.short_circuit(*operator, left.value().components[0].mask(), right);
                Term::Plain(Value { ty: Type::BOOL, components: vec![Component::Mask(result)] })
            }
            _ => left.combine(*operator, self.term(right), ty, self.code.declared.is_precise),
        })
    }

    fn stored(&mut self, expression: &Expression) -> Vec<Component> {
        let place = self.place(expression);
        self.read(&place).components
    }

    fn apply(&mut self, expression: &Expression, values: &[Value]) -> Vec<Component> {
        match &expression.kind {
            Kind::Negate => operators::negate(&values[0]),
            Kind::Not => vec![Component::Mask(!values[0].components[0].mask())],
            Kind::Builtin(Builtin::Function(function)) => function.apply(values),
            Kind::Builtin(Builtin::Texture(function)) => {
                self.sample(*function, &expression.operands[0], values).into_iter().map(Component::Bits).collect()
            }
            Kind::Builtin(Builtin::Image(function)) => {
                self.access_image(*function, &expression.operands[0], values).into_iter().map(Component::Bits).collect()
            }
            _ => operators::construct(&expression.ty, values),
        }
    }

    fn apply_with_outputs(
        &mut self,
        function: &Function,
        (inputs, outputs): (&[Expression], &[Expression]),
    ) -> Vec<Component> {
        let values: Vec<Value> = inputs.iter().map(|input| self.value(input)).collect();
        let places: Vec<_> = outputs.iter().map(|output| self.place(output)).collect();
        let mut components = function.apply(&values);
        for (place, output) in places.iter().zip(outputs).rev() {
            self.write(place, &components.split_off(components.len() - output.ty.size()));
        }
        components
    }

    /// Evaluates an operand whose side effects count only where `condition` holds. `None` if it holds nowhere.
    fn value_where(&mut self, condition: Mask, operand: &Expression) -> Option<Vec<Component>> {
        let outer = self.active;
        self.active = outer & condition;
        let value = (condition.as_constant() != Some(false)).then(|| self.value(operand).components);
        self.active = outer;
        value
    }

    fn short_circuit(&mut self, operator: Operator, left: Mask, right: &Expression) -> Mask {
        let is_or = operator == Operator::Or;
        let right = self.value_where(left ^ is_or, right).map_or(left, |components| components[0].mask());
        if is_or { left | right } else { left & right }
    }

    fn conditional(&mut self, operands: &[Expression]) -> Vec<Component> {
        let (pairs, otherwise) = operands.as_chunks();
        let (mut undecided, mut arms) = (Mask::from(true), Vec::new());
        for [condition, value] in pairs {
            let Some(holds) = self.value_where(undecided, condition).map(|it| it[0].mask()) else { break };
            arms.extend(self.value_where(undecided & holds, value).map(|value| (holds, value)));
            undecided = undecided & !holds;
        }
        let last = self.value_where(undecided, &otherwise[0]).or_else(|| arms.pop().map(|(_, value)| value));
        arms.into_iter().rfold(last.unwrap_or_default(), |no, (holds, yes)| {
            yes.into_iter().zip(no).map(|(yes, no)| Component::select(holds, yes, no)).collect()
        })
    }

    fn assign(&mut self, operator: Option<Operator>, gives_old_value: bool, operands: &[Expression]) -> Vec<Component> {
        let place = self.place(&operands[0]);
        let Some(operator) = operator else {
            let value = self.value(&operands[1]);
            self.write(&place, &value.components);
            return value.components;
        };
        let (term, old) = (self.term(&operands[1]), self.read(&place));
        let new =
            Term::Plain(old.clone()).combine(operator, term, &old.ty, self.code.declared.is_precise).value().components;
        self.write(&place, &new);
        if gives_old_value { old.components } else { new }
    }

    fn sample(&mut self, function: TextureFunction, sampler: &Expression, arguments: &[Value]) -> Vec<I32> {
        let chooser = (arguments[0].components[0].word(), self.needed());
        let candidates = self.candidates(&self.code.samplers, function.sampler, sampler);
        let sample = |this: &mut Self, index: usize, lanes| {
            this.reached_samplers |= 1 << index;
            function.apply(this.interface, index, arguments, lanes)
        };
        self.choose_among(chooser, candidates, function.result().size(), sample)
    }

    fn access_image(&mut self, function: ImageFunction, image: &Expression, arguments: &[Value]) -> Vec<I32> {
        let lanes = if function.writes() { self.effective() } else { self.needed() };
        let chooser = (arguments[0].components[0].word(), lanes);
        let candidates = self.candidates(&self.code.images, function.image, image);
        let access = |this: &mut Self, index, lanes| function.apply(this.interface, index, arguments, lanes);
        self.choose_among(chooser, candidates, function.signature().0.size(), access)
    }

    /// The offset and the index of each of the stage's samplers or images that an argument can stand for. If that is
    /// a parameter, it can be any of its type.
    fn candidates(&self, all: &[SamplerUse], ty: SamplerType, argument: &Expression) -> Vec<(usize, usize)> {
        let root = argument.root().map(|id| &self.code.symbols[self.code.symbol_of(self.unit, id)]);
        let offsets = match root.map(|it| (it.location, it.variable.ty.size())) {
            Some((Location::Uniform(first), size)) => first..first + size,
            _ => 0..usize::MAX,
        };
        // SPIR-V can compare depth, or not, through any sampler.
        let suits = |own: SamplerType| own == ty || self.code.is_spirv() && own.without_shadow() == ty.without_shadow();
        let found = all.iter().enumerate().filter(|(_, it)| suits(it.ty) && offsets.contains(&it.offset));
        found.map(|(index, it)| (it.offset, index)).collect()
    }
}
