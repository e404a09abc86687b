//! Joins the declarations that several sources have of one global (GLSL 4.60, section 4.2).

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Result;
use crate::glsl::tree::{Decorations, Unit, Variable};
use crate::glsl::types::Type;

pub fn check_constants(units: &[Arc<Unit>]) -> Result {
    let mut seen = FxHashMap::default();
    for constant in units.iter().flat_map(|unit| unit.constants.iter().map(|id| &unit.variables[id.0])) {
        if seen
            .insert(&constant.name, constant)
            .is_some_and(|it| (&it.ty, &it.value) != (&constant.ty, &constant.value))
        {
            return Err(format!("the definitions of constant `{}` differ", constant.name));
        }
    }
    Ok(())
}

/// Adds what another declaration of the same global says.
pub fn merge(variable: &mut Variable, other: &Variable) -> Result {
    let name = &other.name;
    variable.used_length = variable.used_length.max(other.used_length);
    let types_agree = match (&mut variable.ty, &other.ty) {
        (Type::Array(element, length), Type::Array(other_element, other_length)) => {
            let may_differ = *length == 0 || *other_length == 0 || other.is_builtin();
            let agree = element == other_element && (may_differ || length == other_length);
            *length = (*length).max(*other_length);
            agree && !(1..variable.used_length).contains(length)
        }
        (ty, other) => ty == other,
    };
    if !types_agree
        || variable.is_runtime_sized != other.is_runtime_sized
        || (variable.storage, &variable.block, variable.block_dimensions)
            != (other.storage, &other.block, other.block_dimensions)
    {
        return Err(format!("the declarations of `{name}` differ in type or qualifier"));
    }
    if other.is_builtin() && variable.decorations == Decorations::default() {
        variable.decorations = other.decorations;
    } else if !other.is_builtin() {
        // A declaration can leave out a location, an index or a binding that another gives.
        let completed = |own: Decorations, other: Decorations| {
            let (location, index, binding) =
                (own.location.or(other.location), own.index.or(other.index), own.binding.or(other.binding));
            Decorations { location, index, binding, ..own }
        };
        variable.decorations = completed(variable.decorations, other.decorations);
        if variable.decorations != completed(other.decorations, variable.decorations) {
            return Err(format!("the declarations of `{name}` differ in their qualifiers"));
        }
    }
    if variable.has_initializer && other.has_initializer && (variable.value.is_none() || variable.value != other.value)
    {
        return Err(format!("the initializers of `{name}` differ, or are not constant"));
    }
    variable.value = variable.value.take().or_else(|| other.value.clone());
    variable.has_initializer |= other.has_initializer;
    variable.whole_uses += other.whole_uses;
    variable.is_indexed |= other.is_indexed;
    variable.is_indexed_at_run_time |= other.is_indexed_at_run_time;
    variable.is_assigned |= other.is_assigned;
    Ok(())
}
