//! What GL can tell of a linked program (OpenGL 4.6, section 7.3.1). Offsets and strides are in words.

use std::fmt::Write;
use std::sync::Arc;

use super::{OpenInterface, Result};
use crate::glsl::layout::Layout;
use crate::glsl::types::Type;
use crate::{Stage, limits};

#[derive(Default)]
pub struct Reflection {
    /// Those of the first stage, and those of the last.
    pub inputs: Vec<InterfaceVariable>,
    pub outputs: Vec<InterfaceVariable>,
    /// The same as other programs must match them, if the program is separable.
    pub open_inputs: OpenInterface,
    pub open_outputs: OpenInterface,
    pub uniforms: UniformList,
    pub buffer_variables: UniformList,
    pub blocks: Vec<Block>,
    pub storage_blocks: Vec<Block>,
    pub counter_buffers: Vec<Block>,
    pub captures: Vec<Capture>,
    /// By binding point, up to the last that is used.
    pub capture_buffers: Vec<CaptureBuffer>,
    /// By stage.
    pub subroutines: [Subroutines; limits::STAGES],
}

impl Reflection {
    /// Gives every resource the empty name, as those of SPIR-V have.
    pub(super) fn forget_names(&mut self) {
        self.inputs.iter_mut().chain(&mut self.outputs).for_each(|it| it.name.clear());
        self.uniforms.all.iter_mut().chain(&mut self.buffer_variables.all).for_each(|it| it.name.clear());
        self.blocks.iter_mut().chain(&mut self.storage_blocks).for_each(|it| it.name.clear());
        self.captures.iter_mut().for_each(|it| it.name.clear());
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StageSet(u8);

impl StageSet {
    pub fn of(stage: Stage) -> Self {
        Self(1 << stage as u8)
    }

    pub fn contains(self, stage: Stage) -> bool {
        self.0 & Self::of(stage).0 != 0
    }

    pub(super) fn insert(&mut self, stage: Stage) {
        self.0 |= Self::of(stage).0;
    }
}

/// An input or an output as GL lists it: a basic type, or an array of them.
#[derive(Clone, Debug)]
pub struct InterfaceVariable {
    /// Without the `[0]` of an array.
    pub name: String,
    pub ty: Type,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    pub stage: Stage,
    /// A built-in variable has none, and neither has a varying whose source gives none.
    pub location: Option<usize>,
    /// How many locations lie between the elements of an array.
    pub location_stride: usize,
    pub component: usize,
    /// Which of the two sources of blending a fragment output is.
    pub index: Option<usize>,
    pub is_patch: bool,
}

/// A uniform or a buffer variable as GL lists it: a basic or an opaque type, or an array of them.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// Without the `[0]` of an array.
    pub name: String,
    pub ty: Type,
    /// `None` unless it is an array, and 0 if that takes its length from its buffer.
    pub length: Option<usize>,
    /// In the program's buffer or in its block.
    pub offset: usize,
    pub member: Option<BlockMember>,
    /// That of its first element.
    pub location: Option<usize>,
    /// The stages that use it.
    pub stages: StageSet,
}

impl Uniform {
    pub(super) fn new(name: &str, ty: &Type, offset: usize) -> Self {
        let (member, location, stages) = Default::default();
        Self { name: name.into(), ty: ty.innermost().clone(), length: ty.length(), offset, member, location, stages }
    }
}

/// How a variable lies in its block, or an atomic counter in its buffer. A stride is 0 if the variable is no array, or
/// no matrix.
#[derive(Clone, Copy, Debug, Default)]
pub struct BlockMember {
    /// The number of the block, or of the first in an array of them.
    pub block: usize,
    pub array_stride: usize,
    pub matrix_stride: usize,
    pub row_major: bool,
    /// Those of the storage block's own member that the variable is a part of.
    pub top_level_length: usize,
    pub top_level_stride: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformLocation {
    Free,
    /// The source has given it to a uniform that is not active.
    Reserved,
    /// A uniform by its index, and one of its elements.
    Element(usize, usize),
}

#[derive(Default)]
pub struct UniformList {
    pub all: Vec<Uniform>,
    /// What each location holds.
    pub locations: Vec<UniformLocation>,
    name_bytes: usize,
}

impl UniformList {
    pub(super) fn push(&mut self, uniform: Uniform) -> Result {
        count_name(&mut self.name_bytes, &uniform.name).map(|()| self.all.push(uniform))
    }

    /// Keeps the locations that a source has given to a variable.
    pub(super) fn reserve(&mut self, name: &str, first: usize, count: usize) -> Result {
        self.locations.resize(self.locations.len().max(first + count), UniformLocation::Free);
        let run = &mut self.locations[first..first + count];
        if run.iter().any(|&it| it != UniformLocation::Free) {
            return Err(format!("uniform `{name}` shares a location with another"));
        }
        run.fill(UniformLocation::Reserved);
        Ok(())
    }

    /// Gives locations to those of the uniforms so far that want one and have none, and fills in what each holds.
    pub(super) fn assign_locations(&mut self, wants_one: impl Fn(&Uniform) -> bool) {
        let mut next = 0;
        for (index, uniform) in self.all.iter_mut().enumerate().filter(|(_, it)| wants_one(it)) {
            let count = uniform.length.unwrap_or(1);
            let first = *uniform.location.get_or_insert_with(|| {
                let is_taken = |&at: &usize| self.locations.get(at).is_some_and(|&it| it != UniformLocation::Free);
                while let Some(taken) = (next..next + count).rfind(is_taken) {
                    next = taken + 1;
                }
                next += count;
                next - count
            });
            self.locations.resize(self.locations.len().max(first + count), UniformLocation::Free);
            (0..count).for_each(|element| self.locations[first + element] = UniformLocation::Element(index, element));
        }
    }
}

/// A uniform block, a storage block or a buffer of atomic counters. Each element of an array of blocks is one.
#[derive(Clone, Debug)]
pub struct Block {
    /// A buffer of counters has none.
    pub name: String,
    pub bytes: usize,
    /// The binding point that it has at first.
    pub binding: usize,
    /// Their indices among the program's uniforms or buffer variables.
    pub members: Arc<[usize]>,
    /// The stages that use it.
    pub stages: StageSet,
}

/// An output that transform feedback captures, or a part of one. One of type `void` is `gl_NextBuffer`, or skips words.
#[derive(Clone, Debug)]
pub struct Capture {
    pub name: String,
    pub ty: Type,
    /// Its elements, or the words that it skips.
    pub length: usize,
    pub buffer: usize,
    pub offset: usize,
}

#[derive(Clone, Debug, Default)]
pub struct CaptureBuffer {
    pub stream: usize,
    /// The varying slot that goes to each word of the stride, unless the word is skipped.
    pub words: Vec<Option<usize>>,
}

#[derive(Default)]
pub struct Subroutines {
    /// By index. A source that gives indices can leave gaps.
    pub functions: Vec<Option<Subroutine>>,
    pub uniforms: UniformList,
}

#[derive(Clone, Debug)]
pub struct Subroutine {
    pub name: String,
    pub(super) types: Vec<Arc<str>>,
}

impl Subroutines {
    /// The indices of the functions that a uniform of this type can choose.
    pub fn compatible(&self, ty: &Type) -> impl Iterator<Item = usize> {
        let is_of_type = move |it: &Subroutine| matches!(ty, Type::Subroutine(name) if it.types.contains(name));
        (0..self.functions.len()).filter(move |&index| self.functions[index].as_ref().is_some_and(is_of_type))
    }
}

/// Adds a name to the bytes that those of one list have so far.
pub(super) fn count_name(bytes: &mut usize, name: &str) -> Result {
    *bytes += name.len();
    if *bytes > limits::UNIFORM_NAME_BYTES {
        return Err(format!("the names of the active variables have more than {} bytes", limits::UNIFORM_NAME_BYTES));
    }
    Ok(())
}

/// Gets the name, the type, the layout and the offset of a part.
type Visit<'a> = dyn FnMut(&str, &Type, &Layout, usize) -> Result + 'a;

/// Visits the parts of a variable that GL lists one by one: each field, and each element of an array of aggregates.
pub(super) fn for_each_part(name: &mut String, ty: &Type, layout: &Layout, offset: usize, visit: &mut Visit) -> Result {
    let end = name.len();
    match (ty, layout.element()) {
        (Type::Struct(it), _) => it.fields.iter().zip(layout.fields()).try_for_each(|((field, ty), (at, layout))| {
            name.truncate(end);
            name.extend([".", field]);
            for_each_part(name, ty, layout, offset + at, visit)
        }),
        (Type::Array(element, length), Some((layout, stride))) if element.depth() > 0 => {
            (0..*length).try_for_each(|index| {
                name.truncate(end);
                _ = write!(name, "[{index}]");
                for_each_part(name, element, layout, offset + index * stride, visit)
            })
        }
        _ => visit(name, ty, layout, offset),
    }
}

/// The subscripts, such as `[1][0]`, of an element of an array of arrays.
pub(super) fn subscripts(lengths: &[usize], mut element: usize) -> String {
    lengths.iter().rfold(String::new(), |inner, length| {
        let index = element % length;
        element /= length;
        format!("[{index}]{inner}")
    })
}
