//! Lists the inputs of a program's first stage and the outputs of its last (OpenGL 4.6, sections 7.3.1.1 and 7.4.1).

use tilegl_pipeline::shader::varying::Interpolation;

use super::stage::Symbol;
use super::{InterfaceVariable, LinkedStage, Location, Result, count_name, for_each_part};
use crate::Stage;
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{PER_VERTEX, Storage};
use crate::glsl::types::{Precision, Type};

/// The first location of a variable, and the source of blending that it is.
fn location_of(symbol: &Symbol) -> (Option<usize>, Option<usize>) {
    match symbol.location {
        _ if symbol.variable.is_builtin() => (None, None),
        Location::Attribute(first) => (Some(first), None),
        Location::Color(first) => (Some(first), Some(0)),
        Location::SecondColor => (Some(0), Some(1)),
        _ => (symbol.variable.decorations.location, None),
    }
}

/// The active inputs or outputs. A fragment output that has a draw buffer is active even if nothing writes it.
pub fn list(code: &LinkedStage, storage: Storage) -> Result<Vec<InterfaceVariable>> {
    let (stage, mut listed, mut name_bytes) = (code.stage(), Vec::new(), 0);
    let is_active = |it: &&Symbol| it.is_used || matches!(it.location, Location::Color(_) | Location::SecondColor);
    for symbol in code.symbols.iter().filter(|it| it.variable.storage == storage).filter(is_active) {
        let (variable, (first, index)) = (&symbol.variable, location_of(symbol));
        let is_in_builtin_block = variable.is_builtin() && variable.block_dimensions > 0;
        let mut name =
            if is_in_builtin_block { format!("{PER_VERTEX}.{}", variable.name) } else { variable.name.clone() };
        // A column of an attribute takes one location, however large it is.
        let (packing, words) = match (stage, storage) {
            (Stage::Vertex, Storage::Input) => (Packing::Tight, variable.ty.column_words()),
            _ => (Packing::Locations, 4),
        };
        // The elements of an array of vertices all have the same locations.
        let counts_vertices = variable.block_dimensions == 0 && variable.is_per_vertex_in(stage);
        let mut layout = Layout::new(variable.member_type().stripped(counts_vertices.into()), packing, false);
        if counts_vertices {
            layout = Layout::array(layout, 1, 0).into();
        }
        for_each_part(&mut name, variable.member_type(), &layout, 0, &mut |name, ty, layout, offset| {
            count_name(&mut name_bytes, name)?;
            listed.push(InterfaceVariable {
                name: name.into(),
                ty: ty.innermost().clone(),
                length: ty.length(),
                stage,
                location: first.map(|first| first + offset / words),
                location_stride: layout.element().map_or(0, |(_, stride)| stride / words),
                component: variable.decorations.component,
                index,
                is_patch: variable.decorations.patch,
            });
            Ok(())
        })?;
    }
    Ok(listed)
}

/// A varying, with all that OpenGL ES compares between two programs. It has either a location or a name.
#[derive(PartialEq)]
struct Declared {
    key: (Option<usize>, Option<String>, String),
    /// Its place among the members of its block.
    member: Option<usize>,
    ty: Type,
    /// Its own, and those of its fields.
    precisions: Vec<Option<Precision>>,
    is_flat: bool,
    is_patch: bool,
}

/// The varyings that a separable program declares at one of its ends, in an order that does not depend on its source.
#[derive(Default, PartialEq)]
pub struct OpenInterface(Vec<Declared>);

impl OpenInterface {
    pub(super) fn new(code: &LinkedStage, storage: Storage) -> Self {
        let declare = |symbol: usize| {
            let variable = &code.symbols[symbol].variable;
            let (location, (block, name)) = (variable.decorations.location, variable.matching_name());
            let (block, name) = if location.is_some() { (None, "") } else { (block, name) };
            Declared {
                key: (location, block.map(Into::into), name.into()),
                ty: variable.vertex_type(code.stage()).clone(),
                precisions: [variable.precision].into_iter().chain(variable.ty.field_precisions()).collect(),
                member: block
                    .and_then(|name| code.block(storage, name)?.members.iter().position(|it| it.1.0 == symbol)),
                is_flat: variable.decorations.interpolation == Some(Interpolation::Flat),
                is_patch: variable.decorations.patch,
            }
        };
        let mut all: Vec<_> = code.own(storage).map(declare).collect();
        all.sort_by(|a, b| a.key.cmp(&b.key));
        Self(all)
    }
}
