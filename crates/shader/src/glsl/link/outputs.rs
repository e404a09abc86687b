//! Gives each output of the fragment stage its draw buffers (OpenGL 4.6, section 15.2.3).

use std::collections::BTreeMap;

use tilegl_pipeline::COLOR_TARGETS;

use super::slots::Components;
use super::{LinkedStage, Location, Result};
use crate::glsl::tree::{Storage, Variable};
use crate::limits::DUAL_SOURCE_BUFFERS;

/// `bound` has the location and the index that `glBindFragDataLocationIndexed` gave to each name.
pub fn place(code: &mut LinkedStage, bound: &BTreeMap<String, (usize, usize)>) -> Result {
    let writes_builtin = code.writes("gl_FragColor") || code.writes("gl_FragData");
    let wanted = |it: &Variable| {
        let declared = it.decorations.location.map(|location| (location, it.decorations.index.unwrap_or(0)));
        declared.or_else(|| bound.get(&it.name).or_else(|| bound.get(&format!("{}[0]", it.name))).copied())
    };
    let is_own = |it: &Variable| it.storage == Storage::Output && !it.is_builtin();
    let symbols = code.symbols.iter_mut().filter(|it| is_own(&it.variable));
    let mut symbols: Vec<_> = symbols.filter(|it| it.is_used || wanted(&it.variable).is_some()).collect();
    if writes_builtin && symbols.iter().any(|it| it.variable.is_assigned) {
        return Err("the fragment stage writes both built-in colours and outputs of its own".into());
    }
    // Those that have a location come first. Of the rest, the longest come first, as they need adjacent locations.
    symbols.sort_by_key(|it| (wanted(&it.variable).is_none(), !it.variable.ty.locations()));
    let (mut taken, mut components) = ([false; COLOR_TARGETS], [(); 2].map(|()| Components::default()));
    for symbol in symbols {
        let (variable, count) = (&symbol.variable, symbol.variable.ty.locations());
        let free = || taken.windows(count).position(|run| !run.contains(&true)).map(|location| (location, 0));
        let (location, index) = wanted(variable).or_else(free).unwrap_or((COLOR_TARGETS, 0));
        let words = variable.decorations.component..variable.decorations.component + variable.ty.column_words();
        let all = (location..location + count).flat_map(|buffer| words.clone().map(move |word| 4 * buffer + word));
        if location + count > [COLOR_TARGETS, DUAL_SOURCE_BUFFERS][index] || !components[index].claim(variable, all) {
            let name = &variable.name;
            return Err(format!("output `{name}` does not fit in the draw buffers, or shares one with another"));
        }
        if index == 0 {
            taken[location..location + count].fill(true);
        }
        symbol.location = if index == 0 { Location::Color(location) } else { Location::SecondColor };
    }
    Ok(())
}
