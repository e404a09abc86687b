//! Groups the atomic counters by their buffers (OpenGL 4.6, section 7.7).

use super::uniforms::Merged;
use super::{Block, BlockMember, LinkedStage, Location, Result, StageSet, Uniform, UniformList, for_each_part};
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{Storage, Variable};
use crate::{MemoryUse, Stage, limits};

/// The binding point and the offset, which the parser has given to every counter.
fn place(counter: &Variable) -> (usize, usize) {
    (counter.decorations.binding.unwrap_or(0), counter.decorations.offset.unwrap_or(0))
}

/// Lists the active counters, and gives their buffers.
pub(super) fn lay_out(stages: &mut [LinkedStage], uniforms: &[Merged], list: &mut UniformList) -> Result<Vec<Block>> {
    let mut counters: Vec<_> = uniforms.iter().filter(|it| it.variable.is_counter_uniform()).collect();
    counters.sort_by_key(|it| place(&it.variable));
    let end = |it: &Variable| (place(it).0, place(it).1 + it.ty.size());
    if let Some([_, second]) = counters.array_windows().find(|[a, b]| end(&a.variable) > place(&b.variable)) {
        return Err(format!("atomic counter `{}` overlaps another", second.variable.name));
    }
    counters.retain(|it| it.stages != StageSet::default());
    let mut buffers = Vec::new();
    for group in counters.chunk_by(|a, b| place(&a.variable).0 == place(&b.variable).0) {
        let (first, mut users) = (list.all.len(), StageSet::default());
        for &Merged { variable, stages, .. } in group {
            let layout = Layout::new(&variable.ty, Packing::Tight, false);
            for_each_part(
                &mut variable.name.clone(),
                &variable.ty,
                &layout,
                place(variable).1,
                &mut |name, ty, _, at| {
                    let member =
                        BlockMember { block: buffers.len(), array_stride: ty.is_array().into(), ..Default::default() };
                    list.push(Uniform { member: Some(member), stages: *stages, ..Uniform::new(name, ty, at) })
                },
            )?;
            Stage::ALL.into_iter().filter(|&it| stages.contains(it)).for_each(|stage| users.insert(stage));
        }
        let ((binding, words), members) = (end(&group[group.len() - 1].variable), (first..list.all.len()).collect());
        buffers.push(Block { name: String::new(), bytes: 4 * words, binding, members, stages: users });
    }
    stages.iter_mut().try_for_each(locate).map(|()| buffers)
}

fn locate(code: &mut LinkedStage) -> Result {
    let (mut memory, mut count) = (std::mem::take(&mut code.memory), 0);
    for symbol in code.used(Storage::Uniform).filter(|it| it.variable.is_counter_uniform()) {
        let (binding, offset) = place(&symbol.variable);
        let index = memory.iter().position(|&it| it == MemoryUse::Counters(binding)).unwrap_or(memory.len());
        memory.extend((index == memory.len()).then_some(MemoryUse::Counters(binding)));
        symbol.location = Location::Counter(index * limits::COUNTER_BUFFER_WORDS + offset);
        count += symbol.variable.ty.size();
    }
    code.memory = memory;
    if count > limits::COUNTERS {
        return Err(format!("a stage uses more than {} atomic counters", limits::COUNTERS));
    }
    Ok(())
}
