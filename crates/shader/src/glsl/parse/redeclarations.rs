//! The built-in variables and blocks that a source can declare again (GLSL 3.30, sections 4.3.8.1, 4.3.9 and 7.1).

use tilegl_pipeline::{CLIP_PLANES, TEXTURE_UNITS};

use super::qualifiers::{LayoutId, Qualifiers, misplaced};
use super::{Parser, Symbol};
use crate::Stage;
use crate::frag_coord::FragCoordLayout;
use crate::glsl::builtins::is_per_vertex;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{InterfaceBlock, PER_VERTEX, Storage, Variable, VariableId};
use crate::glsl::types::Type;

/// The most elements that a built-in array can have, if a source can choose its size.
pub fn most_elements(name: &str) -> Option<usize> {
    match name {
        "gl_TexCoord" => Some(TEXTURE_UNITS),
        "gl_ClipDistance" => Some(CLIP_PLANES),
        _ => None,
    }
}

/// A member of `gl_in`, from the output of its name.
fn per_vertex_input(output: &Variable) -> Variable {
    Variable { storage: Storage::Input, read_only: true, is_arrayed: true, ..output.clone() }
}

impl Parser<'_> {
    /// Handles the declaration of a variable whose name starts with `gl_`.
    pub(super) fn redeclare(&mut self, name: &Token, new: Variable, qualifiers: &Qualifiers) -> Result {
        let Some(Symbol::Variable(id)) = self.look_up(&name.text).filter(|_| self.is_global()) else {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        };
        if self.has_redeclared_outputs() && is_per_vertex(&name.text) {
            return name.at.error(format_args!("`{}` was already redeclared in {PER_VERTEX}", name.text));
        }
        let is_color = name.text.ends_with("Color") && !name.is("gl_FragColor");
        if name.is("gl_FragCoord") {
            self.redeclare_frag_coord(id, name, qualifiers)?;
        } else if let Some((word, _)) = qualifiers.layout.first() {
            return misplaced(word);
        } else if !(most_elements(&name.text).is_some() || is_color && self.language.has(Feature::Interpolation)) {
            self.log.forgivable(name.at, format_args!("`{}` is built in, and cannot be redeclared", name.text));
        }
        self.update_builtin(id, &Variable { decorations: qualifiers.decorations, ..new }, name)
    }

    fn redeclare_frag_coord(&mut self, id: VariableId, name: &Token, qualifiers: &Qualifiers) -> Result {
        self.require(Feature::FragCoordLayouts, "redeclaring gl_FragCoord", name.at);
        let mut layout = FragCoordLayout::default();
        for (word, id) in &qualifiers.layout {
            match id {
                LayoutId::OriginUpperLeft => layout.origin_upper_left = true,
                LayoutId::PixelCenterInteger => layout.pixel_center_integer = true,
                _ => return misplaced(word),
            }
        }
        match self.unit.frag_coord.replace(layout) {
            None if self.variable(id).is_named() => name.at.error("gl_FragCoord is redeclared after its use"),
            Some(earlier) if earlier != layout => name.at.error("gl_FragCoord was redeclared with another layout"),
            _ => Ok(()),
        }
    }

    /// Gives a built-in variable the size and the qualifiers of its redeclaration.
    fn update_builtin(&mut self, id: VariableId, new: &Variable, name: &Token) -> Result {
        let old = &mut self.unit.variables[id.0];
        let most = most_elements(&name.text);
        let is_same_type =
            old.ty == new.ty || most.is_some() && new.ty.is_array() && old.ty.innermost() == new.ty.innermost();
        if !is_same_type || old.storage != new.storage || new.has_initializer {
            return name.at.error(format_args!("`{}` is built in, with another type or storage", name.text));
        }
        if let (Some(most), &Type::Array(_, length @ 1..)) = (most, &new.ty) {
            if length < old.used_length || length > most {
                return name.at.error(format_args!("`{}` cannot have {length} elements", name.text));
            }
            self.has_sized_tex_coords |= name.is("gl_TexCoord");
            // Code that has used the whole array was typed with its old size, which must then stay.
            if old.whole_uses == 0 || new.ty.size() > old.ty.size() {
                old.ty = new.ty.clone();
            }
        }
        old.decorations.centroid |= new.decorations.centroid;
        old.decorations.invariant |= new.decorations.invariant;
        old.decorations.interpolation = new.decorations.interpolation.or(old.decorations.interpolation);
        Ok(())
    }

    fn has_redeclared_outputs(&self) -> bool {
        self.unit.blocks.iter().any(|block| *block.name == *PER_VERTEX && block.storage == Storage::Output)
    }

    /// Whether an output that is not yet in scope is gone, since the source has redeclared its block without it.
    pub(super) fn is_left_out_of_per_vertex(&self, name: &str) -> bool {
        is_per_vertex(name) && self.has_redeclared_outputs()
    }

    fn per_vertex_outputs(&self) -> impl Iterator<Item = &'static Variable> + use<> {
        let language = self.language;
        let variables = self.prelude.into_iter().flat_map(move |prelude| prelude.variables(language));
        variables.filter(|variable| variable.storage == Storage::Output && is_per_vertex(&variable.name))
    }

    pub(super) fn implicit_gl_in(&mut self) -> Symbol {
        let members = self.per_vertex_outputs().map(|it| (it.name.clone(), self.add_variable(per_vertex_input(it))));
        let members = members.collect();
        self.unit.blocks.push(InterfaceBlock {
            name: PER_VERTEX.into(),
            instance: Some("gl_in".into()),
            storage: Storage::Input,
            packing: Default::default(),
            length: Some(self.unit.geometry.input.map_or(0, |input| input.vertices())),
            used_length: 0,
            members,
            is_implicit: true,
        });
        Symbol::Instance(self.unit.blocks.len() - 1)
    }

    /// Handles a block that is called `gl_PerVertex`, and gives the variable of each member.
    pub(super) fn redeclare_per_vertex(
        &mut self,
        block: &InterfaceBlock,
        members: &[(Token, Variable)],
    ) -> Result<Vec<(String, VariableId)>> {
        let (at, is_input) = (members[0].0.at, block.storage == Storage::Input);
        match (block.storage, self.stage(), block.instance.as_deref()) {
            (Storage::Input, Stage::Geometry, Some("gl_in")) | (Storage::Output, _, None) => {}
            _ => {
                return at
                    .error(format_args!("{PER_VERTEX} is either the array gl_in, or outputs with no instance name"));
            }
        }
        // A built-in name is in scope only once the source has mentioned it.
        if self.scopes[0].keys().any(|name| if is_input { **name == *"gl_in" } else { is_per_vertex(name) }) {
            return at.error(format_args!("{PER_VERTEX} is redeclared after its members were used or redeclared"));
        }
        let mut ids = Vec::new();
        for (name, member) in members {
            let Some(output) = self.per_vertex_outputs().find(|it| name.is(&it.name)) else {
                return name.at.error(format_args!("{PER_VERTEX} has no member `{}`", name.text));
            };
            let id = self.add_variable(if is_input { per_vertex_input(output) } else { output.clone() });
            self.update_builtin(id, member, name)?;
            self.scopes[0].extend((!is_input).then(|| (name.text.clone(), Symbol::Variable(id))));
            ids.push((name.text.to_string(), id));
        }
        let instance = Symbol::Instance(self.unit.blocks.len());
        self.scopes[0].extend(is_input.then(|| ("gl_in".into(), instance)));
        Ok(ids)
    }
}
