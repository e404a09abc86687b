//! The types of operators and their implicit conversions (GLSL 4.60, sections 4.1.10 and 5.5 to 5.11).

use super::Parser;
use super::redeclarations::most_elements;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::tree::{Expression, Kind, MemoryQualifiers, Operator, Storage, Variable, VariableId};
use crate::glsl::types::{Scalar, Type};
use crate::{Stage, limits};

/// The type of `left operator right`, after any implicit conversion.
fn result_type(operator: Operator, left: &Type, right: &Type) -> Option<Type> {
    use Operator::*;
    let is_number = |ty: &Type| ty.scalar().is_some_and(|scalar| scalar != Scalar::Bool);
    match operator {
        Equal | NotEqual => (left == right && left.size() > 0 && !left.has_opaque()).then_some(Type::BOOL),
        And | Or => (*left == Type::BOOL && *right == Type::BOOL).then_some(Type::BOOL),
        _ if operator.is_for_integers() && !(left.is_integer() && right.is_integer()) => None,
        ShiftLeft | ShiftRight => [1, left.size()].contains(&right.size()).then(|| left.clone()),
        _ if !is_number(left) || left.scalar() != right.scalar() => None,
        Less | LessEqual | Greater | GreaterEqual => (left.is_scalar() && right.is_scalar()).then_some(Type::BOOL),
        _ if left.is_scalar() => Some(right.clone()),
        _ if right.is_scalar() => Some(left.clone()),
        Multiply if left.is_matrix() || right.is_matrix() => match (left.basic()?, right.basic()?) {
            ((scalar, size, 1), (_, rows, columns)) => (size == rows).then_some(Type::vector(scalar, columns)),
            ((scalar, rows, inner), (_, size, columns)) => {
                (inner == size).then_some(Type::Basic { scalar, rows, columns })
            }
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
    /// Whether a value of one type may stand where the other is wanted.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        from.converts_to(to, false) || from.converts_to(to, true) && self.language.has(Feature::RankedConversions)
    }

    pub(super) fn convert(&mut self, value: Expression, wanted: &Type, at: Position) -> Result<Expression> {
        self.check_readable(&value, at)?;
        if value.ty == *wanted {
            return Ok(value);
        }
        if !self.converts(&value.ty, wanted) {
            return at.error(format_args!("expected {wanted}, but this is {}", value.ty));
        }
        self.require(Feature::ImplicitConversions, "turning an integer into a float without a constructor", at);
        Ok(Expression::new(Kind::Construct, wanted.clone(), vec![value]))
    }

    /// Gives an operand the scalars of the other operand, if it converts to those. The operands of a shift stay as they are.
    fn promote(&mut self, operator: Operator, value: Expression, other: &Type, at: Position) -> Result<Expression> {
        let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight);
        let wanted = other.scalar().map(|scalar| value.ty.with_scalar(scalar));
        let wanted = wanted.filter(|wanted| !is_shift && self.converts(&value.ty, wanted)).unwrap_or(value.ty.clone());
        self.convert(value, &wanted, at)
    }

    /// The memory qualifiers of the variable that a value is a part of.
    pub(super) fn memory_of(&self, value: &Expression) -> MemoryQualifiers {
        value.root().map(|id| self.unit.variables[id.0].decorations.memory).unwrap_or_default()
    }

    pub(super) fn check_readable(&self, value: &Expression, at: Position) -> Result {
        if self.memory_of(value).contains(MemoryQualifiers::WRITE_ONLY) && !value.ty.has_opaque() {
            return at.error("a writeonly variable cannot be read");
        }
        Ok(())
    }

    pub(super) fn combine(
        &mut self,
        operator: Operator,
        operands: [Expression; 2],
        at: Position,
    ) -> Result<Expression> {
        let [left, right] = operands;
        let left = self.promote(operator, left, &right.ty, at)?;
        let right = self.promote(operator, right, &left.ty, at)?;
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
        let types = operands.iter().enumerate().filter(|it| is_value(it.0)).map(|(_, value)| &value.ty);
        let ty = types.fold(&operands[1].ty, |ty, next| if self.converts(ty, next) { next } else { ty }).clone();
        if ty.has_opaque() && self.language.has(Feature::Images) {
            return at.error(format_args!("`?:` cannot choose {ty}"));
        }
        self.check_whole_use(&ty, at);
        let convert = |(index, operand): (usize, Expression)| match is_value(index) {
            true if !self.converts(&operand.ty, &ty) => {
                at.error(format_args!("the arms of `?:` are {ty} and {}", operand.ty))
            }
            true => self.convert(operand, &ty, at),
            false => self.convert(operand, &Type::BOOL, at),
        };
        let operands = operands.into_iter().enumerate().map(convert).collect::<Result<_>>()?;
        Ok(Expression::new(Kind::Conditional, ty, operands))
    }

    /// Whether it is the whole of a control shader's output that has an element for each vertex.
    fn is_control_output(&self, array: &Expression) -> bool {
        let is_one = |it: &Variable| it.storage == Storage::Output && it.is_per_vertex_in(self.stage());
        matches!(array.kind, Kind::Variable(id) if is_one(&self.unit.variables[id.0]))
    }

    pub(super) fn check_assignable(&mut self, target: &Expression, at: Position) -> Result {
        match &target.kind {
            Kind::Swizzle(picks) if (1..picks.len()).any(|count| picks[..count].contains(&picks[count])) => {
                at.error("a component is assigned twice")
            }
            Kind::Index if self.is_control_output(&target.operands[0]) => {
                let [array, index] = [0, 1].map(|operand| &target.operands[operand]);
                if !matches!(index.kind, Kind::Variable(id) if self.variable(id).name == "gl_InvocationID") {
                    return at.error("an invocation can only write the outputs of the vertex gl_InvocationID");
                }
                array.root().into_iter().for_each(|id| self.variable(id).is_assigned = true);
                Ok(())
            }
            Kind::Variable(_) if self.is_control_output(target) => {
                at.error("an invocation can only write its own vertex")
            }
            Kind::Swizzle(_) | Kind::Field(..) | Kind::Index => self.check_assignable(&target.operands[0], at),
            &Kind::Variable(id) => {
                let variable = self.variable(id);
                variable.is_assigned = true;
                if variable.read_only || variable.storage == Storage::Const || target.ty.has_opaque() {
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
        let value = match operator {
            Some(operator) => {
                self.check_readable(&target, at).and_then(|()| self.promote(operator, value, &target.ty, at))?
            }
            None => self.convert(value, &target.ty, at)?,
        };
        if operator.is_some_and(|operator| result_type(operator, &target.ty, &value.ty).as_ref() != Some(&target.ty)) {
            return at.error(format_args!("this operator cannot change {} by {}", target.ty, value.ty));
        }
        Ok(Expression::new(Kind::Assign { operator, gives_old_value: false }, target.ty.clone(), vec![target, value]))
    }

    /// The variable that an array is the whole of. For an array of blocks, that is the member of one of them.
    fn array_variable(&self, array: &Expression) -> Option<VariableId> {
        let (mut whole, mut indices) = (array, 0);
        while let Kind::Index = whole.kind {
            (whole, indices) = (&whole.operands[0], indices + 1);
        }
        let Kind::Variable(id) = whole.kind else { return None };
        (array.ty.is_array() && self.unit.variables[id.0].block_dimensions == indices).then_some(id)
    }

    /// Checks that an array can have an index that is not constant.
    fn check_variable_index(&mut self, array: &Expression, at: Position) {
        match array.ty.innermost() {
            Type::Sampler(_) if !self.language.has(Feature::OpaqueIndexing) => {
                self.require(Feature::SamplerIndexing, "choosing a sampler by an index that is not constant", at)
            }
            Type::Image(_) => {
                self.require(Feature::MemoryIndexing, "choosing an image by an index that is not constant", at)
            }
            _ => {}
        }
        let Some(variable) = self.array_variable(array).map(|id| &self.unit.variables[id.0]) else { return };
        if variable.name == "gl_TexCoord" && !self.has_sized_tex_coords {
            self.log.forgivable(at, "gl_TexCoord needs a constant index until it is declared with a size");
        } else if (variable.storage, self.stage()) == (Storage::Output, Stage::Fragment)
            && variable.name != "gl_SampleMask"
        {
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
        let is_runtime_sized = array.is_some_and(|id| self.variable(id).is_runtime_sized);
        let is_in_buffer = array.is_some_and(|id| self.variable(id).storage == Storage::Buffer);
        let limit = match length {
            0 if is_runtime_sized => i32::MAX as usize,
            0 => most.unwrap_or(limits::VARIABLE_SIZE / element.size().max(1)),
            _ => length,
        };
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
            (None, _) if length == 0 && !is_in_buffer && !self.is_control_output(&base) => {
                return at.error("an array without a size needs a constant index");
            }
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
