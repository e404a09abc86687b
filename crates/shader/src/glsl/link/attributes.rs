//! Gives each vertex attribute its slots (OpenGL 2.1, section 2.15.3).

use std::collections::BTreeMap;

use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::attribute_slot;
use crate::glsl::tree::Storage;
use crate::glsl::types::Type;
use crate::limits::VERTEX_ATTRIBUTES;

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: String,
    pub ty: Type,
    /// A built-in attribute has none.
    pub location: Option<usize>,
}

pub fn place(code: &mut LinkedStage, bound: &BTreeMap<String, usize>) -> Result<Vec<Attribute>> {
    let columns = |ty: &Type| ty.basic().map_or(1, |(_, _, columns)| columns);
    let mut symbols: Vec<_> = code.used(Storage::Attribute).collect();
    // Built-in and bound attributes come first. Of the rest, matrices come first, as they need adjacent locations.
    symbols.sort_by_key(|it| {
        (!it.variable.is_builtin() && !bound.contains_key(&it.variable.name), !columns(&it.variable.ty))
    });
    let (mut taken, mut attributes) = ([false; VERTEX_ATTRIBUTES], Vec::new());
    for symbol in symbols {
        let (name, ty) = (symbol.variable.name.clone(), symbol.variable.ty.clone());
        let mut location = None;
        if symbol.variable.is_builtin() {
            symbol.location = attribute_slot(&name).map_or(Location::Instance, Location::Attribute);
            taken[0] |= symbol.location == Location::Attribute(0);
        } else {
            let free = || taken.windows(columns(&ty)).position(|run| !run.contains(&true));
            let first =
                bound.get(&name).copied().or_else(free).filter(|first| first + columns(&ty) <= VERTEX_ATTRIBUTES);
            let first =
                first.ok_or_else(|| format!("attribute `{name}` does not fit in the {VERTEX_ATTRIBUTES} locations"))?;
            taken[first..first + columns(&ty)].fill(true);
            (symbol.location, location) = (Location::Attribute(first), Some(first));
        }
        attributes.push(Attribute { name, ty, location });
    }
    Ok(attributes)
}
