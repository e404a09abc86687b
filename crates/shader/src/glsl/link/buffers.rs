//! Lays out uniform blocks, storage blocks and shared memory, and lists the blocks and their members (OpenGL 4.6,
//! sections 7.6.2 and 7.8).

use std::ops::Range;
use std::sync::Arc;

use super::blocks::merge;
use super::{Block, BlockMember, LinkedStage, Location, Result, Uniform, UniformList, for_each_part, subscripts};
use crate::glsl::layout::Layout;
use crate::glsl::tree::{InterfaceBlock, Storage, Variable};
use crate::{MemoryUse, limits};

/// A declaration of blocks that has its layout, and its place among the program's blocks.
struct Placed {
    block: InterfaceBlock,
    layout: Arc<Layout>,
    first: usize,
    /// What each member has become in the list of variables.
    listed: Vec<Range<usize>>,
}

/// What the blocks are called, how many a stage can have, and the bytes that each can have.
fn limits_of(storage: Storage) -> (&'static str, usize, usize) {
    match storage {
        Storage::Uniform => ("uniform", limits::UNIFORM_BLOCKS, limits::UNIFORM_BLOCK_BYTES),
        _ => ("storage", limits::STORAGE_BLOCKS, limits::STORAGE_BLOCK_BYTES),
    }
}

/// Lists the blocks of one kind in all stages, and their members. All are active, whether or not a shader uses them.
pub fn lay_out(stages: &mut [LinkedStage], storage: Storage, list: &mut UniformList) -> Result<Vec<Block>> {
    let (mut placed, mut listed, (kind, most, _)) = (Vec::<Placed>::new(), Vec::new(), limits_of(storage));
    for code in stages {
        let blocks: Vec<_> = code.blocks.iter().filter(|block| block.storage == storage).cloned().collect();
        if blocks.iter().map(InterfaceBlock::count).sum::<usize>() > most {
            return Err(format!("a stage has more than {most} {kind} blocks"));
        }
        for block in blocks {
            let number = placed.iter().position(|it| it.block.name == block.name).unwrap_or(placed.len());
            match placed.get_mut(number) {
                Some(earlier) => merge(&mut earlier.block, block.clone())?,
                None => placed.push(place(code, &block, list, &mut listed)?),
            }
            let (own, elements) = (&placed[number], placed[number].first..placed[number].first + block.count());
            for (_, variables) in block.members.iter().zip(&own.listed).filter(|(it, _)| code.symbols[it.1.0].is_used) {
                list.all[variables.clone()].iter_mut().for_each(|it| it.stages.insert(code.stage()));
            }
            if block.members.iter().any(|(_, symbol)| code.symbols[symbol.0].is_used) {
                let named = elements.clone().filter(|element| block.named_elements >> (element - own.first) & 1 != 0);
                named.for_each(|element| listed[element].stages.insert(code.stage()));
                locate_members(code, &block, &own.layout, elements);
            }
        }
    }
    for Placed { block, first, .. } in placed {
        let elements = listed[first..first + block.count()].iter_mut().enumerate();
        elements.for_each(|(element, it)| it.binding = block.binding.map_or(0, |binding| binding + element));
    }
    Ok(listed)
}

fn place(
    code: &LinkedStage,
    block: &InterfaceBlock,
    list: &mut UniformList,
    blocks: &mut Vec<Block>,
) -> Result<Placed> {
    let packed = |it: &Variable| Layout::new(it.member_type(), block.packing, it.decorations.row_major);
    let member = |it: &Variable| (it.decorations.offset, it.layout.clone().unwrap_or_else(|| packed(it)));
    let (layout, (kind, _, most)) =
        (Layout::structure(code.members(block).map(member), block.packing), limits_of(block.storage));
    if layout.size > most / 4 {
        return Err(format!("{kind} block `{}` has more than {most} bytes", block.name));
    }
    let (first, first_variable, mut listed) = (blocks.len(), list.all.len(), Vec::new());
    for (member, (offset, own)) in code.members(block).zip(layout.fields()) {
        let start = list.all.len();
        list_member(member, own, *offset, first, list)?;
        listed.push(start..list.all.len());
    }
    let members: Arc<[usize]> = (first_variable..list.all.len()).collect();
    blocks.extend((0..block.count()).map(|element| Block {
        name: format!("{}{}", block.name, subscripts(&block.lengths, element)),
        bytes: 4 * layout.size.next_multiple_of(4),
        binding: 0,
        members: members.clone(),
        stages: Default::default(),
    }));
    Ok(Placed { block: block.clone(), layout, first, listed })
}

fn list_member(
    variable: &Variable,
    mut layout: &Layout,
    offset: usize,
    block: usize,
    list: &mut UniformList,
) -> Result {
    let (mut name, mut ty) = (variable.name.clone(), variable.member_type());
    let mut whole = BlockMember { block, top_level_length: 1, ..BlockMember::default() };
    // Of an array of aggregates that is itself a member of a storage block, only the first element is listed.
    if let (Storage::Buffer, Some(length), 2.., Some((element, stride))) =
        (variable.storage, ty.length(), ty.depth(), layout.element())
    {
        (whole.top_level_length, whole.top_level_stride) = (length, stride);
        (name, ty, layout) = (name + "[0]", ty.stripped(1), element);
    }
    for_each_part(&mut name, ty, layout, offset, &mut |name, ty, layout, offset| {
        let (element, array_stride) =
            layout.element().filter(|_| ty.is_array()).map_or((layout, 0), |it| (&**it.0, it.1));
        let row_major = element.is_row_major();
        let member = BlockMember { array_stride, matrix_stride: element.matrix_stride, row_major, ..whole };
        list.push(Uniform { member: Some(member), ..Uniform::new(name, ty, offset) })
    })
}

/// Adds the elements of a block to those that the stage uses so far, and says where its members are.
fn locate_members(code: &mut LinkedStage, block: &InterfaceBlock, layout: &Layout, elements: Range<usize>) {
    let (is_uniform, count) = (block.storage == Storage::Uniform, elements.len());
    let first = if is_uniform { code.uniform_blocks.len() } else { code.memory.len() };
    for ((_, symbol), &(offset, ref own)) in block.members.iter().zip(layout.fields()) {
        let symbol = &mut code.symbols[symbol.0];
        (symbol.location, symbol.layout) = (Location::Block { first, count, offset }, Some(own.clone()));
    }
    if is_uniform { code.uniform_blocks.extend(elements) } else { code.memory.extend(elements.map(MemoryUse::Storage)) }
}

/// Puts the shared variables one after another, with no padding.
pub fn lay_out_shared(code: &mut LinkedStage) -> Result {
    let mut words = 0;
    for symbol in code.used(Storage::Shared) {
        symbol.location = Location::Shared(words);
        words += symbol.variable.ty.size();
    }
    code.shared_bytes = 4 * words;
    if code.shared_bytes > limits::SHARED_BYTES {
        return Err(format!("the shared variables have more than {} bytes", limits::SHARED_BYTES));
    }
    Ok(())
}
