//! Constructors, and initializers in braces (GLSL 4.60, sections 4.1.11 and 5.4).

use super::Parser;
use super::calls::list_types;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::types::Type;
use crate::limits;

/// Whether the arguments supply a scalar, vector or matrix, with none left over.
fn fills(ty: &Type, arguments: &[Expression]) -> bool {
    let Some((last, others)) = arguments.split_last() else { return false };
    let before_last: usize = others.iter().map(|argument| argument.ty.components()).sum();
    let nests_matrix = ty.is_matrix() && arguments.iter().any(|argument| argument.ty.is_matrix());
    arguments.iter().all(|argument| argument.ty.basic().is_some())
        && match others {
            [] if nests_matrix || last.ty.is_scalar() => true,
            _ => !nests_matrix && (before_last + 1..=before_last + last.ty.components()).contains(&ty.components()),
        }
}

/// The type of a field, an element, a column or a component.
fn part(ty: &Type, number: usize) -> Option<Type> {
    match ty {
        Type::Struct(structure) => structure.fields.get(number).map(|(_, field)| field.clone()),
        _ => ty.element().filter(|&(_, length)| length == 0 || number < length).map(|(element, _)| element),
    }
}

impl Parser<'_> {
    pub(super) fn construct(&mut self, ty: Type, arguments: Vec<Expression>, at: Position) -> Result<Expression> {
        match ty {
            Type::Basic { .. } if fills(&ty, &arguments) => {
                if ty.is_matrix() && arguments[0].ty.is_matrix() {
                    self.require(Feature::MatrixFromMatrix, "making a matrix from a matrix", at);
                }
                arguments.iter().try_for_each(|argument| self.check_readable(argument, at))?;
                return Ok(Expression::new(Kind::Construct, ty, arguments));
            }
            Type::Basic { .. } => return cannot_construct(&ty, &arguments, at),
            Type::Array(..) => self.require(Feature::FirstClassArrays, "an array constructor", at),
            _ => {}
        }
        self.construct_from_parts(ty, arguments, at)
    }

    /// Takes one argument for each part. The arguments give an array the sizes that it lacks.
    fn construct_from_parts(&mut self, mut ty: Type, arguments: Vec<Expression>, at: Position) -> Result<Expression> {
        let count = arguments.len();
        if let (Type::Array(element, length), Some(first)) = (&ty, arguments.first()) {
            let element = if element.can_be_sized_as(&first.ty) { &first.ty } else { element };
            ty = element.clone().array(if *length == 0 { count } else { *length });
        }
        let parts: Vec<Type> = (0..=count).map_while(|number| part(&ty, number)).collect();
        if count == 0 || parts.len() != count || ty.size() > limits::VARIABLE_SIZE || ty.has_opaque() {
            return cannot_construct(&ty, &arguments, at);
        }
        let arguments = arguments.into_iter().zip(&parts).map(|(argument, part)| self.convert(argument, part, at));
        Ok(Expression::new(Kind::Construct, ty, arguments.collect::<Result<_>>()?))
    }

    /// Parses what follows the `=` in the declaration of a variable of this type.
    pub(super) fn initial_value(&mut self, ty: &Type) -> Result<Expression> {
        let at = self.at();
        if !self.accept("{") {
            return self.assignment();
        }
        self.require(Feature::InitializerLists, "an initializer in braces", at);
        let mut values = Vec::new();
        while values.is_empty() || self.accept(",") && !self.peek().is("}") {
            let Some(part) = part(ty, values.len()) else {
                return self.at().error(format_args!("the braces have more values than {ty} has parts"));
            };
            values.push(self.nested(|this| this.initial_value(&part))?);
        }
        self.expect("}").and_then(|()| self.construct_from_parts(ty.clone(), values, at))
    }
}

fn cannot_construct(ty: &Type, arguments: &[Expression], at: Position) -> Result<Expression> {
    at.error(format_args!("{ty} cannot be constructed from ({})", list_types(arguments)))
}
