//! The built-in variables and blocks that a source can declare again (GLSL 4.60, sections 4.4.1.3, 4.4.2.3 and 7.1).

use tilegl_pipeline::{CLIP_PLANES, TEXTURE_UNITS};

use super::blocks::Member;
use super::layouts::{LayoutId, LayoutList, misplaced};
use super::qualifiers::Qualifiers;
use super::{Parser, Symbol};
use crate::Stage;
use crate::frag_coord::FragCoordLayout;
use crate::glsl::builtins::is_per_vertex;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{InterfaceBlock, PER_VERTEX, StageDeclarations, Storage, Variable, VariableId};
use crate::glsl::types::Type;

/// The block of the fragment stage's inputs that come from the fixed-function varyings, and its members.
pub const PER_FRAGMENT: &str = "gl_PerFragment";
const PER_FRAGMENT_MEMBERS: [&str; 4] = ["gl_FogFragCoord", "gl_TexCoord", "gl_Color", "gl_SecondaryColor"];

/// The most elements that a built-in array can have, if a source can choose its size.
pub fn most_elements(name: &str) -> Option<usize> {
    match name {
        "gl_TexCoord" => Some(TEXTURE_UNITS),
        "gl_ClipDistance" | "gl_CullDistance" => Some(CLIP_PLANES),
        _ => None,
    }
}

/// A member of `gl_in`, `gl_out` or the unnamed block, from the output of its name.
fn per_vertex_member(output: &Variable, block: &InterfaceBlock) -> Variable {
    let (storage, block_dimensions) = (block.storage, block.lengths.len());
    Variable { storage, read_only: storage == Storage::Input, block_dimensions, ..output.clone() }
}

impl Parser<'_> {
    /// Handles the declaration of a variable whose name starts with `gl_`.
    pub(super) fn redeclare(&mut self, name: &Token, mut new: Variable, qualifiers: &Qualifiers) -> Result {
        let Some(Symbol::Variable(id)) = self.look_up(&name.text).filter(|_| self.is_global()) else {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        };
        if let Some(block) = self.redeclared_block_of(&name.text) {
            return name.at.error(format_args!("`{}` was already redeclared in {block}", name.text));
        }
        let mut layout = qualifiers.layout.clone();
        new.decorations = qualifiers.decorations;
        if new.storage == Storage::Output && self.stage() != Stage::Fragment {
            self.decorate_captured(&mut new, &mut layout, name)?;
        }
        let may_be_redeclared = match &*name.text {
            "gl_FragCoord" => self.redeclare_frag_coord(id, name, &std::mem::take(&mut layout)).map(|()| true)?,
            "gl_FragDepth" if self.language.has(Feature::DepthLayouts) => {
                self.redeclare_frag_depth(id, name, &std::mem::take(&mut layout)).map(|()| true)?
            }
            // It is declared again for its precision, with no storage.
            "gl_LastFragData" if new.storage == Storage::Global => {
                new.storage = Storage::Input;
                true
            }
            "gl_Position" | "gl_PointSize" => {
                self.language.has(Feature::VaryingLocations) && !self.variable(id).is_named()
            }
            "gl_FragColor" => false,
            "gl_SampleMask" | "gl_SampleMaskIn" | "gl_FragStencilRefARB" => true,
            text => {
                most_elements(text).is_some() || text.ends_with("Color") && self.language.has(Feature::Interpolation)
            }
        };
        if let Some((word, _)) = layout.first() {
            return misplaced(word);
        }
        if !may_be_redeclared && new.decorations.capture.is_none() {
            self.log.forgivable(name.at, format_args!("`{}` is built in, and cannot be redeclared", name.text));
        }
        self.update_builtin(id, &new, name)
    }

    fn redeclare_frag_depth(&mut self, id: VariableId, name: &Token, items: &LayoutList) -> Result {
        if self.unit.declared.depth.is_none() && self.variable(id).is_named() {
            return name.at.error("gl_FragDepth is redeclared after its use");
        }
        let mut depth = None;
        for (word, id) in items {
            let LayoutId::Depth(layout) = *id else { return misplaced(word) };
            depth = Some(layout);
        }
        self.declare_for_stage(StageDeclarations { depth, ..Default::default() }, name.at)
    }

    fn redeclare_frag_coord(&mut self, id: VariableId, name: &Token, items: &LayoutList) -> Result {
        self.require(Feature::FragCoordLayouts, "redeclaring gl_FragCoord", name.at);
        let mut layout = FragCoordLayout::default();
        for (word, id) in items {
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
        let is_same_type = new.ty.can_be_sized_as(&old.ty)
            || most.is_some() && new.ty.is_array() && old.ty.stripped(1) == new.ty.stripped(1);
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
        old.decorations.sampling = new.decorations.sampling.or(old.decorations.sampling);
        (old.decorations.stream, old.decorations.capture) = (new.decorations.stream, new.decorations.capture);
        old.decorations.invariant |= new.decorations.invariant;
        old.decorations.interpolation = new.decorations.interpolation.or(old.decorations.interpolation);
        Ok(())
    }

    /// The built-in block without an instance name that a variable belongs to, if the source has redeclared that.
    fn redeclared_block_of(&self, name: &str) -> Option<&'static str> {
        let (block, storage, is_member) = match self.stage() {
            Stage::Fragment => (PER_FRAGMENT, Storage::Input, PER_FRAGMENT_MEMBERS.contains(&name)),
            _ => (PER_VERTEX, Storage::Output, is_per_vertex(name)),
        };
        (is_member && self.unit.blocks.iter().any(|it| *it.name == *block && it.storage == storage)).then_some(block)
    }

    /// Whether a variable that is not yet in scope is gone: the source has redeclared its block without it, or the
    /// stage has it only in `gl_out`.
    pub(super) fn is_left_out_of_block(&self, name: &str) -> bool {
        self.redeclared_block_of(name).is_some() || self.stage() == Stage::TessControl && is_per_vertex(name)
    }

    /// The instance name that `gl_PerVertex` has, if it is an array in this stage.
    fn per_vertex_instance(&self, storage: Storage) -> Option<&'static str> {
        storage.is_per_vertex_in(self.stage()).then_some(if storage == Storage::Input { "gl_in" } else { "gl_out" })
    }

    fn per_vertex_outputs(&self) -> impl Iterator<Item = &'static Variable> + use<> {
        let language = self.language;
        let variables = self.prelude.into_iter().flat_map(move |prelude| prelude.variables(language));
        variables.filter(|variable| variable.storage == Storage::Output && is_per_vertex(&variable.name))
    }

    /// Declares `gl_in` or `gl_out`, if the stage has it.
    pub(super) fn implicit_per_vertex(&mut self, storage: Storage) -> Option<Symbol> {
        let mut block = InterfaceBlock {
            name: PER_VERTEX.into(),
            instance: Some(self.per_vertex_instance(storage)?.into()),
            storage,
            packing: Default::default(),
            binding: None,
            is_patch: false,
            lengths: vec![self.unit.declared.vertices_of(storage, self.stage()).unwrap_or(0)],
            used_length: 0,
            named_elements: 0,
            members: Vec::new(),
            is_implicit: true,
        };
        for output in self.per_vertex_outputs() {
            let id = self.add_variable(per_vertex_member(output, &block));
            block.members.push((output.name.clone(), id));
        }
        self.unit.blocks.push(block);
        Some(Symbol::Instance(self.unit.blocks.len() - 1))
    }

    /// Handles a block that is called `gl_PerVertex`, and gives the variable of each member.
    pub(super) fn redeclare_per_vertex(
        &mut self,
        block: &InterfaceBlock,
        members: &[Member],
    ) -> Result<Vec<(String, VariableId)>> {
        let (at, instance) = (members[0].name.at, self.per_vertex_instance(block.storage));
        let exists = instance.is_some() || block.storage == Storage::Output;
        if !exists || block.instance.as_deref() != instance || block.lengths.len() > 1 || block.is_patch {
            return at
                .error(format_args!("{PER_VERTEX} is the array gl_in or gl_out, or outputs with no instance name"));
        }
        // A built-in name is in scope only once the source has mentioned it.
        if self.scopes[0].keys().any(|name| instance.map_or_else(|| is_per_vertex(name), |it| **name == *it)) {
            return at.error(format_args!("{PER_VERTEX} is redeclared after its members were used or redeclared"));
        }
        let mut ids = Vec::new();
        for Member { name, variable, .. } in members {
            // The extensions that let a vertex shader choose the layer or the viewport put those in the block too.
            let is_added =
                matches!(&*name.text, "gl_Layer" | "gl_ViewportIndex") && !self.scopes[0].contains_key(&name.text);
            let added = self.prelude.filter(|_| is_added && instance.is_none() && self.stage() != Stage::Geometry);
            let added = added.and_then(|prelude| prelude.variable(&name.text, self.language)).map(|it| &it.1);
            let output = self.per_vertex_outputs().find(|it| name.is(&it.name)).or(added);
            let Some(output) = output.filter(|_| variable.decorations.location.is_none()) else {
                return name
                    .at
                    .error(format_args!("{PER_VERTEX} has no member `{}`, or none with a location", name.text));
            };
            let id = self.add_variable(per_vertex_member(output, block));
            self.update_builtin(id, variable, name)?;
            self.scopes[0].extend(instance.is_none().then(|| (name.text.clone(), Symbol::Variable(id))));
            ids.push((name.text.to_string(), id));
        }
        let symbol = Symbol::Instance(self.unit.blocks.len());
        self.scopes[0].extend(instance.map(|name| (name.into(), symbol)));
        Ok(ids)
    }

    /// Handles a block that is called `gl_PerFragment`, and gives the variable of each member.
    pub(super) fn redeclare_per_fragment(
        &mut self,
        block: &InterfaceBlock,
        members: &[Member],
    ) -> Result<Vec<(String, VariableId)>> {
        let at = members[0].name.at;
        if !self.language.has(Feature::FixedFunctionFragment)
            || block.storage != Storage::Input
            || block.instance.is_some()
        {
            return at.error(format_args!(
                "{PER_FRAGMENT} is inputs of a compatibility fragment shader, with no instance name"
            ));
        }
        if PER_FRAGMENT_MEMBERS.iter().any(|&name| self.scopes[0].contains_key(name)) {
            return at.error(format_args!("{PER_FRAGMENT} is redeclared after its members were used or redeclared"));
        }
        let mut ids = Vec::new();
        for Member { name, variable, .. } in members {
            let is_member = PER_FRAGMENT_MEMBERS.contains(&&*name.text) && variable.decorations.location.is_none();
            let Some(Symbol::Variable(id)) = self.look_up(&name.text).filter(|_| is_member) else {
                return name
                    .at
                    .error(format_args!("{PER_FRAGMENT} has no member `{}`, or none with a location", name.text));
            };
            self.update_builtin(id, variable, name)?;
            ids.push((name.text.to_string(), id));
        }
        Ok(ids)
    }
}
