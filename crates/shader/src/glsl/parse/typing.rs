//! The types of operators and their implicit conversions (GLSL 3.30, sections 4.1.10 and 5.5 to 5.11).

use super::Parser;
use super::redeclarations::most_elements;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::tree::{Expression, Kind, Operator, Storage, Variable, VariableId};
use crate::glsl::types::{Scalar, Type};
use crate::{Stage, limits};

/// The type of `left operator right`, after any implicit conversion.
fn result_type(operator: Operator, left: &Type, right: &Type) -> Option<Type> {
    use Operator::*;
    let is_number = |ty: &Type| matches!(ty.scalar(), Some(Scalar::Float | Scalar::Int | Scalar::Uint));
    match operator {
        Equal | NotEqual => (left == right && left.size() > 0 && !left.has_sampler()).then_some(Type::BOOL),
        And | Or => (*left == Type::BOOL && *right == Type::BOOL).then_some(Type::BOOL),
        _ if operator.is_for_integers() && !(left.is_integer() && right.is_integer()) => None,
        ShiftLeft | ShiftRight => [1, left.size()].contains(&right.size()).then(|| left.clone()),
        _ if !is_number(left) || left.scalar() != right.scalar() => None,
        Less | LessEqual | Greater | GreaterEqual => (left.size() == 1 && right.size() == 1).then_some(Type::BOOL),
        _ if left.size() == 1 => Some(right.clone()),
        _ if right.size() == 1 => Some(left.clone()),
        Multiply if left.is_matrix() || right.is_matrix() => match (left.basic()?, right.basic()?) {
            ((_, size, 1), (_, rows, columns)) => (size == rows).then_some(Type::vector(Scalar::Float, columns)),
            ((_, rows, inner), (_, size, columns)) => (inner == size).then_some(Type::matrix(columns, rows)),
        },
        _ => (left == right).then(|| left.clone()),
    }
}

/// A field of a structure, or components of a vector.
pub fn select(base: Expression, name: &str) -> std::result::Result<Expression, String> {
    let found = match &base.ty {
        Type::Struct(structure) => {
            let field = structure.layout().enumerate().find(|(_, it)| it.0 == name);
            field.map(|(number, (_, ty, at))| (Kind::Field(number, at), ty.clone()))
        }
        // Selecting from a scalar came with later versions, but old drivers allowed it.
        &Type::Basic { scalar, rows, columns: 1 } if name.len() <= 4 => {
            let from_set = |set: &str| name.chars().map(|letter| set.find(letter).filter(|&it| it < rows)).collect();
            let picks = ["xyzw", "rgba", "stpq"].into_iter().find_map(from_set);
            picks.map(|picks| (Kind::Swizzle(picks), Type::vector(scalar, name.len())))
        }
        _ => None,
    };
    let (kind, ty) = found.ok_or_else(|| format!("{} has no field or components `{name}`", base.ty))?;
    Ok(Expression::new(kind, ty, vec![base]))
}

impl Parser<'_> {
    pub(super) fn convert(&mut self, value: Expression, wanted: &Type, at: Position) -> Result<Expression> {
        if value.ty == *wanted {
            return Ok(value);
        }
        if !value.ty.converts_to(wanted) {
            return at.error(format_args!("expected {wanted}, but this is {}", value.ty));
        }
        self.require(Feature::ImplicitConversions, "turning an integer into a float without a constructor", at);
        Ok(Expression::new(Kind::Construct, wanted.clone(), vec![value]))
    }

    /// Turns `value` into floats if it is made of integers and `other` of floats.
    fn promote(&mut self, value: Expression, other: &Type, at: Position) -> Result<Expression> {
        let is_needed = value.ty.is_integer() && other.scalar() == Some(Scalar::Float);
        let wanted = if is_needed { value.ty.with_scalar(Scalar::Float) } else { value.ty.clone() };
        self.convert(value, &wanted, at)
    }

    fn promote_both(&mut self, [left, right]: [Expression; 2], at: Position) -> Result<[Expression; 2]> {
        let left = self.promote(left, &right.ty, at)?;
        let right = self.promote(right, &left.ty, at)?;
        Ok([left, right])
    }

    pub(super) fn combine(
        &mut self,
        operator: Operator,
        operands: [Expression; 2],
        at: Position,
    ) -> Result<Expression> {
        let [left, right] = self.promote_both(operands, at)?;
        self.check_whole_use(&left.ty, at);
        match result_type(operator, &left.ty, &right.ty) {
            Some(ty) => Ok(left.chained(operator, right, ty)),
            None => at.error(format_args!("this operator cannot be applied to {} and {}", left.ty, right.ty)),
        }
    }

    /// Types a chain of `?:`, which is pairs of a condition and a value, and then the last value.
    pub(super) fn choose(&mut self, operands: Vec<Expression>, at: Position) -> Result<Expression> {
        let last = operands.len() - 1;
        let is_value = |index: usize| index % 2 == 1 || index == last;
        let mut types = operands.iter().enumerate().filter(|it| is_value(it.0)).map(|(_, value)| &value.ty);
        let ty = types.find(|ty| ty.scalar() == Some(Scalar::Float)).unwrap_or(&operands[1].ty).clone();
        self.check_whole_use(&ty, at);
        let convert = |(index, operand): (usize, Expression)| match is_value(index) {
            true if !operand.ty.converts_to(&ty) => {
                at.error(format_args!("the arms of `?:` are {ty} and {}", operand.ty))
            }
            true => self.convert(operand, &ty, at),
            false => self.convert(operand, &Type::BOOL, at),
        };
        let operands = operands.into_iter().enumerate().map(convert).collect::<Result<_>>()?;
        Ok(Expression::new(Kind::Conditional, ty, operands))
    }

    pub(super) fn check_assignable(&mut self, target: &Expression, at: Position) -> Result {
        match &target.kind {
            Kind::Swizzle(picks) if (1..picks.len()).any(|count| picks[..count].contains(&picks[count])) => {
                at.error("a component is assigned twice")
            }
            Kind::Swizzle(_) | Kind::Field(..) | Kind::Index => self.check_assignable(&target.operands[0], at),
            &Kind::Variable(id) => {
                let variable = self.variable(id);
                variable.is_assigned = true;
                if variable.read_only || target.ty.has_sampler() {
                    return at.error(format_args!("`{}` is read-only", variable.name));
                }
                Ok(())
            }
            _ => at.error("this cannot be assigned to"),
        }
    }

    pub(super) fn assign(
        &mut self,
        target: Expression,
        operator: Option<Operator>,
        value: Expression,
        at: Position,
    ) -> Result<Expression> {
        self.check_assignable(&target, at)?;
        self.check_whole_use(&target.ty, at);
        let value = if operator.is_some() {
            self.promote(value, &target.ty, at)?
        } else {
            self.convert(value, &target.ty, at)?
        };
        if operator.is_some_and(|operator| result_type(operator, &target.ty, &value.ty).as_ref() != Some(&target.ty)) {
            return at.error(format_args!("this operator cannot change {} by {}", target.ty, value.ty));
        }
        Ok(Expression::new(Kind::Assign { operator, gives_old_value: false }, target.ty.clone(), vec![target, value]))
    }

    /// The variable that an array is the whole of. For an array of blocks, that is the member of one of them.
    fn array_variable(&self, array: &Expression) -> Option<VariableId> {
        match (&array.kind, array.operands.first().map(|it| &it.kind)) {
            _ if !array.ty.is_array() => None,
            (&Kind::Variable(id), _) => Some(id),
            (Kind::Index, Some(&Kind::Variable(id))) if self.unit.variables[id.0].is_arrayed => Some(id),
            _ => None,
        }
    }

    /// Checks that an array can have an index that is not constant.
    fn check_variable_index(&mut self, array: &Expression, at: Position) {
        if matches!(array.ty.innermost(), Type::Sampler(_)) {
            self.require(Feature::SamplerIndexing, "choosing a sampler by an index that is not constant", at);
        }
        let Some(variable) = self.array_variable(array).map(|id| &self.unit.variables[id.0]) else { return };
        if variable.name == "gl_TexCoord" && !self.has_sized_tex_coords {
            self.log.forgivable(at, "gl_TexCoord needs a constant index until it is declared with a size");
        } else if (variable.storage, self.stage()) == (Storage::Output, Stage::Fragment) {
            self.require(Feature::OutputIndexing, "choosing an output by an index that is not constant", at);
        }
    }

    pub(super) fn index(&mut self, base: Expression, index: Expression, at: Position) -> Result<Expression> {
        let Some((element, length)) = base.ty.element().filter(|_| index.ty.is_integer() && index.ty.size() == 1)
        else {
            return at.error(format_args!("{} cannot be indexed by {}", base.ty, index.ty));
        };
        let array = self.array_variable(&base);
        let most = array.and_then(|id| most_elements(&self.variable(id).name));
        let limit = if length == 0 { most.unwrap_or(limits::VARIABLE_SIZE / element.size()) } else { length };
        match (self.fold(&index)?.map(|words| words[0] as usize), array) {
            (Some(value), _) if value >= limit => {
                return at.error(format_args!("index {} is out of range", value as i32));
            }
            (Some(value), Some(id)) => {
                let variable = self.variable(id);
                (variable.used_length, variable.whole_uses) =
                    (variable.used_length.max(value + 1), variable.whole_uses.saturating_sub(1));
            }
            (Some(_), _) => {}
            (None, _) if length == 0 => return at.error("an array without a size needs a constant index"),
            (None, _) => {
                self.check_variable_index(&base, at);
                let varies = |it: &Variable| it.is_assigned && !it.is_counter;
                let at_run_time =
                    index.contains(&|kind| matches!(kind, Kind::Variable(id) if varies(&self.unit.variables[id.0])));
                if let Some(root) = base.root().map(|root| self.variable(root)) {
                    root.is_indexed = true;
                    root.is_indexed_at_run_time |= at_run_time;
                }
            }
        }
        Ok(Expression::new(Kind::Index, element, vec![base, index]))
    }
}
