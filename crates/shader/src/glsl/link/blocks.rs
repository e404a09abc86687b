//! Joins the declarations of an interface block, which must agree (GLSL 4.60, section 4.3.9).

use super::{LinkedStage, Result};
use crate::Stage;
use crate::glsl::builtins::is_per_vertex;
use crate::glsl::tree::{InterfaceBlock, PER_VERTEX, Storage, Variable, VariableId};

fn mismatch<T>(block: &InterfaceBlock) -> Result<T> {
    Err(format!("the declarations of block `{}` differ", block.name))
}

impl LinkedStage {
    pub(super) fn block(&self, storage: Storage, name: &str) -> Option<&InterfaceBlock> {
        self.blocks.iter().find(|block| block.storage == storage && *block.name == *name)
    }

    pub(super) fn members<'a>(&'a self, block: &'a InterfaceBlock) -> impl Iterator<Item = &'a Variable> {
        block.members.iter().map(|(_, symbol)| &self.symbols[symbol.0].variable)
    }

    /// Joins the blocks of the units. Their members have been joined as variables.
    pub(super) fn join_blocks(&mut self) -> Result {
        for (number, unit) in self.units.clone().iter().enumerate() {
            for block in &unit.blocks {
                let members =
                    block.members.iter().map(|(name, id)| (name.clone(), VariableId(self.symbol_of(number, *id))));
                let block = InterfaceBlock { members: members.collect(), ..block.clone() };
                match self.blocks.iter_mut().find(|it| (it.storage, &it.name) == (block.storage, &block.name)) {
                    Some(earlier) => merge(earlier, block)?,
                    None => self.blocks.push(block),
                }
            }
        }
        let is_redeclaration = |block: &InterfaceBlock| {
            block.storage == Storage::Output && *block.name == *PER_VERTEX && !block.is_implicit
        };
        let mut others = self.units.iter().filter(|unit| !unit.blocks.iter().any(is_redeclaration));
        let is_member = |it: &Variable| it.storage == Storage::Output && is_per_vertex(&it.name);
        if self.blocks.iter().any(is_redeclaration) && others.any(|unit| unit.variables.iter().any(is_member)) {
            return Err(format!("all shaders that use {PER_VERTEX} must redeclare it, or none"));
        }
        Ok(())
    }
}

/// Adds another declaration of a block: one in the same stage, or for uniforms and buffer variables in any stage.
pub fn merge(block: &mut InterfaceBlock, other: InterfaceBlock) -> Result {
    let names_agree = match block.storage.has_layout() {
        true => block.instance.is_some() == other.instance.is_some(),
        false => block.instance == other.instance,
    };
    let lengths_agree = block.lengths.len() == other.lengths.len()
        && block.lengths.iter().zip(&other.lengths).all(|(a, b)| a == b || *a.min(b) == 0);
    let bindings_agree = block.binding.zip(other.binding).is_none_or(|(a, b)| a == b);
    let kind = |it: &InterfaceBlock| (it.packing, it.is_implicit, it.is_patch);
    if !(names_agree && lengths_agree && bindings_agree && kind(block) == kind(&other)) {
        return mismatch(block);
    }
    (block.binding, block.used_length) = (block.binding.or(other.binding), block.used_length.max(other.used_length));
    block.named_elements |= other.named_elements;
    block.lengths = other.lengths.max(std::mem::take(&mut block.lengths));
    if block.is_implicit {
        // Sources of different profiles have different members in `gl_in`.
        let added: Vec<_> = other.members.into_iter().filter(|it| !block.members.contains(it)).collect();
        block.members.extend(added);
    } else if !block.members.iter().map(|it| &it.0).eq(other.members.iter().map(|it| &it.0)) {
        return mismatch(block);
    }
    Ok(())
}

/// Checks a block of inputs against the outputs that feed it, but for the members' types and qualifiers. Each comes
/// with its stage.
pub fn check_connection(output: (&InterfaceBlock, Stage), input: (&InterfaceBlock, Stage)) -> Result {
    fn shape((block, stage): (&InterfaceBlock, Stage)) -> (Vec<&String>, &[usize]) {
        (block.members.iter().map(|it| &it.0).collect(), &block.lengths[block.is_per_vertex_in(stage).into()..])
    }
    if output.0.is_implicit || input.0.is_implicit || shape(output) == shape(input) {
        Ok(())
    } else {
        mismatch(input.0)
    }
}
