//! Interface blocks: their declarations must agree, and those of uniforms get their layouts (GLSL 3.30, section 4.3.7).

use std::sync::Arc;

use super::stage::BLOCK_WORDS;
use super::uniforms::{BlockMember, UniformList};
use super::{LinkedStage, Location, Result};
use crate::glsl::builtins::is_per_vertex;
use crate::glsl::layout::Layout;
use crate::glsl::tree::{InterfaceBlock, PER_VERTEX, Storage, Variable, VariableId};
use crate::{Stage, limits};

/// A uniform block as GL lists it. Each element of an array of blocks is one.
#[derive(Clone, Debug)]
pub struct UniformBlock {
    pub name: String,
    pub bytes: usize,
    /// Its members among the program's uniforms.
    pub uniforms: std::ops::Range<usize>,
    /// The stages that read it.
    pub stages: Vec<Stage>,
}

fn mismatch<T>(block: &InterfaceBlock) -> Result<T> {
    Err(format!("the declarations of block `{}` differ", block.name))
}

fn have_same_members(a: &InterfaceBlock, b: &InterfaceBlock) -> bool {
    a.members.iter().map(|it| &it.0).eq(b.members.iter().map(|it| &it.0))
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
        let is_redeclaration = |block: &InterfaceBlock| block.storage == Storage::Output && *block.name == *PER_VERTEX;
        let mut others = self.units.iter().filter(|unit| !unit.blocks.iter().any(is_redeclaration));
        let is_member = |it: &Variable| it.storage == Storage::Output && is_per_vertex(&it.name);
        if self.blocks.iter().any(is_redeclaration) && others.any(|unit| unit.variables.iter().any(is_member)) {
            return Err(format!("all shaders that use {PER_VERTEX} must redeclare it, or none"));
        }
        Ok(())
    }
}

/// Adds another declaration of a block in the same stage.
fn merge(block: &mut InterfaceBlock, other: InterfaceBlock) -> Result {
    let names_agree = match block.storage {
        Storage::Uniform => block.instance.is_some() == other.instance.is_some(),
        _ => block.instance == other.instance,
    };
    let lengths_agree = block.length == other.length
        || [block.length, other.length].iter().all(Option::is_some) && block.length.min(other.length) == Some(0);
    if !(names_agree && lengths_agree && (block.packing, block.is_implicit) == (other.packing, other.is_implicit)) {
        return mismatch(block);
    }
    (block.length, block.used_length) = (block.length.max(other.length), block.used_length.max(other.used_length));
    if block.is_implicit {
        // Sources of different profiles have different members in `gl_in`.
        let added: Vec<_> = other.members.into_iter().filter(|it| !block.members.contains(it)).collect();
        block.members.extend(added);
    } else if !have_same_members(block, &other) {
        return mismatch(block);
    }
    Ok(())
}

/// Checks a block of inputs against the outputs that feed it, but for the members' types and qualifiers.
pub fn check_connection(output: &InterfaceBlock, input: &InterfaceBlock, is_per_vertex: bool) -> Result {
    let length = if is_per_vertex { None } else { input.length };
    if have_same_members(output, input) && output.length == length { Ok(()) } else { mismatch(input) }
}

/// A declaration of uniform blocks that has its layout, and its place among the program's blocks.
struct Placed {
    block: InterfaceBlock,
    layout: Arc<Layout>,
    first: usize,
}

/// Lists the uniform blocks of all stages, and their members. All are active, whether or not a shader reads them.
pub fn lay_out(stages: &mut [LinkedStage], list: &mut UniformList) -> Result<Vec<UniformBlock>> {
    let (mut placed, mut listed) = (Vec::<Placed>::new(), Vec::new());
    for code in stages {
        let blocks: Vec<_> = code.blocks.iter().filter(|block| block.storage == Storage::Uniform).cloned().collect();
        if blocks.iter().map(|block| block.length.unwrap_or(1)).sum::<usize>() > limits::UNIFORM_BLOCKS {
            return Err(format!("a stage has more than {} uniform blocks", limits::UNIFORM_BLOCKS));
        }
        for block in blocks {
            let number = placed.iter().position(|it| it.block.name == block.name).unwrap_or(placed.len());
            match placed.get_mut(number) {
                Some(earlier) => merge(&mut earlier.block, block.clone())?,
                None => placed.push(place(code, &block, list, &mut listed)?),
            }
            if block.members.iter().any(|(_, symbol)| code.symbols[symbol.0].is_used) {
                let elements = placed[number].first..placed[number].first + block.length.unwrap_or(1);
                locate_members(code, &block, &placed[number].layout);
                listed[elements.clone()].iter_mut().for_each(|it| it.stages.push(code.stage()));
                code.uniform_blocks.extend(elements);
            }
        }
    }
    Ok(listed)
}

fn place(
    code: &LinkedStage,
    block: &InterfaceBlock,
    list: &mut UniformList,
    listed: &mut Vec<UniformBlock>,
) -> Result<Placed> {
    let layout =
        Layout::structure(code.members(block).map(|it| Layout::std140(it.member_type(), it.decorations.row_major)));
    if layout.size > BLOCK_WORDS {
        return Err(format!("uniform block `{}` has more than {} bytes", block.name, limits::UNIFORM_BLOCK_BYTES));
    }
    let (first, first_uniform) = (listed.len(), list.uniforms.len());
    for (member, (offset, own)) in code.members(block).zip(layout.fields()) {
        let in_block = BlockMember { block: first, row_major: member.decorations.row_major, ..BlockMember::default() };
        list.add(member.name.clone(), member.member_type(), *offset, Some((in_block, own)));
    }
    let names: Vec<_> = match block.length {
        Some(length) => (0..length).map(|index| format!("{}[{index}]", block.name)).collect(),
        None => vec![block.name.to_string()],
    };
    let (bytes, uniforms) = (layout.size * 4, first_uniform..list.uniforms.len());
    listed.extend(names.into_iter().map(|name| UniformBlock {
        name,
        bytes,
        uniforms: uniforms.clone(),
        stages: Vec::new(),
    }));
    Ok(Placed { block: block.clone(), layout, first })
}

/// Puts the members of a block after the blocks that the stage reads so far.
fn locate_members(code: &mut LinkedStage, block: &InterfaceBlock, layout: &Layout) {
    for ((_, symbol), (offset, own)) in block.members.iter().zip(layout.fields()) {
        let symbol = &mut code.symbols[symbol.0];
        symbol.location = Location::Block(code.uniform_blocks.len() * BLOCK_WORDS + offset);
        symbol.layout =
            Some(block.length.map_or_else(|| own.clone(), |length| Layout::array(own.clone(), length, BLOCK_WORDS)));
    }
}
