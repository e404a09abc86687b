//! The decorations of a module.

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::Decoration::{self, *};
use spirv::Op;

use super::Id;
use super::binary::Instruction;

/// Those that a group hands on. All that change what a shader does are among them.
#[rustfmt::skip]
const GROUPED: [Decoration; 21] = [
    Block, BufferBlock, RowMajor, ArrayStride, MatrixStride, BuiltIn, NoPerspective, Flat, Patch, Centroid, Sample, Stream,
    Location, Component, Index, Binding, Offset, XfbBuffer, XfbStride, NoContraction, SpecId,
];

/// What is decorated: something that has an id, or a member of a structure type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Target(Id, Option<u32>);

impl Target {
    pub fn member(structure: Id, number: usize) -> Self {
        Self(structure, Some(number as u32))
    }
}

impl From<Id> for Target {
    fn from(id: Id) -> Self {
        Self(id, None)
    }
}

/// The operand of each decoration, or 0 if it has none.
pub struct Annotations(FxHashMap<(Target, u32), u32>);

impl Annotations {
    pub fn new(instructions: &[Instruction]) -> Self {
        let mut this = Self(FxHashMap::default());
        for it in instructions {
            match (it.op, it.operands) {
                (Some(Op::Decorate), &[id, kind, ..]) => _ = this.0.insert((id.into(), kind), it.word(2).unwrap_or(0)),
                (Some(Op::MemberDecorate), &[id, member, kind, ..]) => {
                    this.0.insert((Target(id, Some(member)), kind), it.word(3).unwrap_or(0));
                }
                (Some(Op::GroupDecorate), [group, ids @ ..]) => ids.iter().for_each(|&id| this.copy(*group, id.into())),
                (Some(Op::GroupMemberDecorate), [group, pairs @ ..]) => {
                    pairs.as_chunks().0.iter().for_each(|&[id, member]| this.copy(*group, Target(id, Some(member))))
                }
                _ => {}
            }
        }
        this
    }

    fn copy(&mut self, group: Id, target: Target) {
        for kind in GROUPED {
            if let Some(operand) = self.get(group, kind) {
                self.0.insert((target, kind as u32), operand);
            }
        }
    }

    pub fn get(&self, target: impl Into<Target>, kind: Decoration) -> Option<u32> {
        self.0.get(&(target.into(), kind as u32)).copied()
    }

    pub fn has(&self, target: impl Into<Target>, kind: Decoration) -> bool {
        self.get(target, kind).is_some()
    }

    /// An offset or a stride, in words.
    pub fn words(&self, target: impl Into<Target>, kind: Decoration) -> super::Result<Option<usize>> {
        match self.get(target, kind) {
            Some(bytes) if bytes % 4 != 0 => Err(format!("an offset or a stride of {bytes} is no multiple of 4")),
            bytes => Ok(bytes.map(|bytes| bytes as usize / 4)),
        }
    }

    /// The operands that a decoration has anywhere.
    pub fn all(&self, kind: Decoration) -> FxHashSet<u32> {
        self.0.iter().filter(|(key, _)| key.1 == kind as u32).map(|(_, &operand)| operand).collect()
    }
}
