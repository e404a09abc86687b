//! Gives each vertex attribute its slots (OpenGL 3.3, section 2.11.3).

use std::collections::{BTreeMap, BTreeSet};

use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::attribute_slot;
use crate::glsl::features::Feature;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::limits::VERTEX_ATTRIBUTES;

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: String,
    pub ty: Type,
    /// A built-in attribute has none.
    pub location: Option<usize>,
}

/// Each column of a matrix takes a location, and so does each element of an array.
fn locations(ty: &Type) -> usize {
    ty.size() / ty.innermost().basic().map_or(1, |(_, rows, _)| rows)
}

pub fn place(code: &mut LinkedStage, bound: &BTreeMap<String, usize>) -> Result<Vec<Attribute>> {
    let may_alias = code.has(Feature::AliasedAttributes);
    let wanted = |it: &Variable| it.decorations.location.or_else(|| bound.get(&it.name).copied());
    if !may_alias {
        let inputs = code.symbols.iter().map(|it| &it.variable).filter(|it| it.storage == Storage::Input);
        let mut taken = BTreeSet::new();
        for (first, input) in inputs.filter_map(|it| Some((wanted(it)?, it))) {
            if !(first..first + locations(&input.ty)).all(|location| taken.insert(location)) {
                return Err(format!("attribute `{}` shares a location with another", input.name));
            }
        }
    }
    let mut symbols: Vec<_> = code.used(Storage::Input).collect();
    // Built-in and bound attributes come first. Of the rest, matrices come first, as they need adjacent locations.
    symbols
        .sort_by_key(|it| (!it.variable.is_builtin() && wanted(&it.variable).is_none(), !locations(&it.variable.ty)));
    let (mut taken, mut attributes) = ([false; VERTEX_ATTRIBUTES], Vec::new());
    for symbol in symbols {
        let (name, ty) = (symbol.variable.name.clone(), symbol.variable.ty.clone());
        let mut location = None;
        if symbol.variable.is_builtin() {
            let other = if name == "gl_VertexID" { Location::VertexId } else { Location::Instance };
            symbol.location = attribute_slot(&name).map_or(other, Location::Attribute);
            taken[0] |= symbol.location == Location::Attribute(0);
        } else {
            let count = locations(&ty);
            let free = || taken.windows(count).position(|run| !run.contains(&true));
            let first = wanted(&symbol.variable).or_else(free).filter(|first| first + count <= VERTEX_ATTRIBUTES);
            let first =
                first.ok_or_else(|| format!("attribute `{name}` does not fit in the {VERTEX_ATTRIBUTES} locations"))?;
            taken[first..first + count].fill(true);
            (symbol.location, location) = (Location::Attribute(first), Some(first));
        }
        attributes.push(Attribute { name, ty, location });
    }
    Ok(attributes)
}
