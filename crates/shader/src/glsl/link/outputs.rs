//! Gives each output of the fragment stage its draw buffers (OpenGL 3.3, section 3.9.2).

use std::collections::BTreeMap;

use tilegl_pipeline::COLOR_TARGETS;

use super::{LinkedStage, Location, Result};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::limits::DUAL_SOURCE_BUFFERS;

#[derive(Clone, Debug)]
pub struct FragmentOutput {
    pub name: String,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    pub location: usize,
    /// Which of the two sources of blending it is.
    pub index: usize,
}

/// `bound` has the location and the index that `glBindFragDataLocationIndexed` gave to each name.
pub fn place(code: &mut LinkedStage, bound: &BTreeMap<String, (usize, usize)>) -> Result<Vec<FragmentOutput>> {
    let writes_builtin = code.writes("gl_FragColor") || code.writes("gl_FragData");
    let wanted = |it: &Variable| {
        let declared = it.decorations.location.map(|location| (location, it.decorations.index.unwrap_or(0)));
        declared.or_else(|| bound.get(&it.name).or_else(|| bound.get(&format!("{}[0]", it.name))).copied())
    };
    let length = |it: &Variable| if let Type::Array(_, length) = it.ty { Some(length) } else { None };
    let is_own = |it: &Variable| it.storage == Storage::Output && !it.is_builtin();
    let symbols = code.symbols.iter_mut().filter(|it| is_own(&it.variable));
    let mut symbols: Vec<_> = symbols.filter(|it| it.is_used || wanted(&it.variable).is_some()).collect();
    if writes_builtin && symbols.iter().any(|it| it.variable.is_assigned) {
        return Err("the fragment stage writes both built-in colours and outputs of its own".into());
    }
    // Those that have a location come first. Of the rest, the longest come first, as they need adjacent locations.
    symbols.sort_by_key(|it| (wanted(&it.variable).is_none(), !length(&it.variable).unwrap_or(1)));
    let (mut taken, mut outputs) = ([vec![false; COLOR_TARGETS], vec![false; DUAL_SOURCE_BUFFERS]], Vec::new());
    for symbol in symbols {
        let (name, length) = (symbol.variable.name.clone(), length(&symbol.variable));
        let count = length.unwrap_or(1);
        let free = || taken[0].windows(count).position(|run| !run.contains(&true)).map(|location| (location, 0));
        let (location, index) = wanted(&symbol.variable).or_else(free).unwrap_or((COLOR_TARGETS, 0));
        match taken[index].get_mut(location..location + count) {
            Some(run) if !run.contains(&true) => run.fill(true),
            _ => return Err(format!("output `{name}` does not fit in the draw buffers, or shares one with another")),
        }
        symbol.location = if index == 0 { Location::Color(location) } else { Location::SecondColor };
        outputs.push(FragmentOutput { name, length, location, index });
    }
    Ok(outputs)
}
