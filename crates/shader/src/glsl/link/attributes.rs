//! Gives each vertex attribute its slots (OpenGL 4.6, section 11.1.1).

use std::collections::BTreeMap;

use super::slots::Components;
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::attribute_slot;
use crate::glsl::features::Feature;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::limits::VERTEX_ATTRIBUTES;

/// Each column of a matrix takes a location, and so does each element of an array.
fn locations(ty: &Type) -> usize {
    ty.size() / ty.column_words()
}

pub fn place(code: &mut LinkedStage, bound: &BTreeMap<String, usize>) -> Result {
    let may_alias = code.has(Feature::AliasedAttributes);
    let wanted = |it: &Variable| it.decorations.location.or_else(|| bound.get(&it.name).copied());
    let inputs = code.symbols.iter().map(|it| &it.variable).filter(|it| it.storage == Storage::Input && !may_alias);
    let mut components = Components::default();
    for (first, input) in inputs.filter_map(|it| Some((wanted(it)?, it))) {
        let (start, words) = (input.decorations.component, input.ty.column_words().min(4));
        let first = first.min(VERTEX_ATTRIBUTES);
        let all = (first..first + locations(&input.ty))
            .flat_map(|location| (0..words).map(move |word| 4 * location + start + word));
        if !components.claim(input, all) {
            return Err(format!("attribute `{}` shares a location with another", input.name));
        }
    }
    let mut symbols: Vec<_> = code.used(Storage::Input).collect();
    // Built-in and bound attributes come first. Of the rest, matrices come first, as they need adjacent locations.
    symbols
        .sort_by_key(|it| (!it.variable.is_builtin() && wanted(&it.variable).is_none(), !locations(&it.variable.ty)));
    let mut taken = [false; VERTEX_ATTRIBUTES];
    for symbol in symbols {
        let name = &symbol.variable.name;
        if symbol.variable.is_builtin() {
            symbol.location = attribute_slot(name).map_or(symbol.location, Location::Attribute);
            taken[0] |= symbol.location == Location::Attribute(0);
            continue;
        }
        let count = locations(&symbol.variable.ty);
        let free = || taken.windows(count).position(|run| !run.contains(&true));
        let first = wanted(&symbol.variable).or_else(free).filter(|first| first + count <= VERTEX_ATTRIBUTES);
        let first =
            first.ok_or_else(|| format!("attribute `{name}` does not fit in the {VERTEX_ATTRIBUTES} locations"))?;
        taken[first..first + count].fill(true);
        symbol.location = Location::Attribute(first);
    }
    Ok(())
}
