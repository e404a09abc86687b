//! The active resources of a linked program, by index and by name, and their properties (OpenGL 4.6, section 7.3.1).

use super::linked::Linked;
use super::types::gl_type;
use crate::gl::prelude::*;
use std::sync::atomic::Ordering::Relaxed;
use tilegl_shader::Stage;
use tilegl_shader::glsl::{Block, BlockMember, Capture, InterfaceVariable, StageSet, Subroutine, Type, Uniform};

/// A list of resources.
#[derive(Clone, Copy, PartialEq)]
pub enum Interface {
    Uniform,
    UniformBlock,
    CounterBuffer,
    Input,
    Output,
    Capture,
    CaptureBuffer,
    BufferVariable,
    StorageBlock,
    Subroutine(Stage),
    SubroutineUniform(Stage),
}

/// The stage that an enum stands for, if it is among the six from `first` on that follow the order of the pipeline.
pub fn stage_in_run(value: u32, first: u32) -> Option<Stage> {
    Stage::ALL.get(value.wrapping_sub(first) as usize).copied()
}

impl Convert<Interface> for u32 {
    fn convert(self) -> Result<Interface> {
        Ok(match self {
            UNIFORM => Interface::Uniform,
            UNIFORM_BLOCK => Interface::UniformBlock,
            ATOMIC_COUNTER_BUFFER => Interface::CounterBuffer,
            PROGRAM_INPUT => Interface::Input,
            PROGRAM_OUTPUT => Interface::Output,
            TRANSFORM_FEEDBACK_VARYING => Interface::Capture,
            TRANSFORM_FEEDBACK_BUFFER => Interface::CaptureBuffer,
            BUFFER_VARIABLE => Interface::BufferVariable,
            SHADER_STORAGE_BLOCK => Interface::StorageBlock,
            _ => (stage_in_run(self, VERTEX_SUBROUTINE).map(Interface::Subroutine))
                .or_else(|| stage_in_run(self, VERTEX_SUBROUTINE_UNIFORM).map(Interface::SubroutineUniform))
                .ok_or_else(|| invalid_enum(self))?,
        })
    }
}

/// `GL_VERTEX_SUBROUTINE` or `GL_VERTEX_SUBROUTINE_UNIFORM`, and the type of shader whose list of that kind is meant.
impl Convert<Interface> for (u32, u32) {
    fn convert(self) -> Result<Interface> {
        let stage = self.1.convert()?;
        Ok(if self.0 == VERTEX_SUBROUTINE { Interface::Subroutine(stage) } else { Interface::SubroutineUniform(stage) })
    }
}

impl Interface {
    pub fn has_names(self) -> bool {
        !matches!(self, Self::CounterBuffer | Self::CaptureBuffer)
    }

    pub fn has_members(self) -> bool {
        matches!(self, Self::UniformBlock | Self::StorageBlock | Self::CounterBuffer | Self::CaptureBuffer)
    }

    pub fn has_locations(self) -> bool {
        matches!(self, Self::Uniform | Self::Input | Self::Output | Self::SubroutineUniform(_))
    }
}

#[derive(Clone, Copy)]
enum Item<'a> {
    Uniform(&'a Uniform),
    /// With its binding point as it is now.
    Block(&'a Block, usize),
    Variable(&'a InterfaceVariable),
    Capture(&'a Capture),
    /// By its binding point.
    CaptureBuffer(usize),
    /// `None` is an index that the source has left out.
    Subroutine(Option<&'a Subroutine>),
}

#[derive(Clone, Copy)]
pub struct Resource<'a> {
    linked: &'a Linked,
    interface: Interface,
    item: Item<'a>,
}

/// Splits `name[3]` into the name and the number, which must be written in the plainest way.
fn split_subscript(name: &str) -> Option<(&str, usize)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    digits.parse().ok().filter(|element: &usize| element.to_string() == digits).map(|element| (array, element))
}

impl Linked {
    /// The binding points that transform feedback writes to.
    fn capture_buffers(&self) -> impl Iterator<Item = usize> {
        let buffers = &self.reflection.capture_buffers;
        (0..buffers.len()).filter(|&binding| !buffers[binding].words.is_empty())
    }

    pub fn resource(&self, interface: Interface, index: usize) -> Option<Resource<'_>> {
        let (all, executable) = (&self.reflection, &self.executable);
        let item = match interface {
            Interface::Uniform => Item::Uniform(all.uniforms.all.get(index)?),
            Interface::BufferVariable => Item::Uniform(all.buffer_variables.all.get(index)?),
            Interface::UniformBlock => {
                Item::Block(all.blocks.get(index)?, executable.blocks[index].binding.load(Relaxed))
            }
            Interface::StorageBlock => {
                Item::Block(all.storage_blocks.get(index)?, executable.storage_bindings[index].load(Relaxed))
            }
            Interface::CounterBuffer => all.counter_buffers.get(index).map(|it| Item::Block(it, it.binding))?,
            Interface::Input => Item::Variable(all.inputs.get(index)?),
            Interface::Output => Item::Variable(all.outputs.get(index)?),
            Interface::Capture => Item::Capture(all.captures.get(index)?),
            Interface::CaptureBuffer => Item::CaptureBuffer(self.capture_buffers().nth(index)?),
            Interface::Subroutine(stage) => {
                Item::Subroutine(all.subroutines[stage as usize].functions.get(index)?.as_ref())
            }
            Interface::SubroutineUniform(stage) => {
                Item::Uniform(all.subroutines[stage as usize].uniforms.all.get(index)?)
            }
        };
        Some(Resource { linked: self, interface, item })
    }

    pub fn resources(&self, interface: Interface) -> impl Iterator<Item = Resource<'_>> {
        (0..).map_while(move |index| self.resource(interface, index))
    }

    /// The index of the resource that has a name, and which of its elements the name stands for.
    fn find(&self, interface: Interface, name: &str) -> Option<(usize, usize)> {
        let position = |name: &str| match interface {
            // The resources of SPIR-V have this name, and none finds them.
            _ if name.is_empty() => None,
            Interface::Uniform => self.uniform_indices.get(name).copied(),
            _ => self.resources(interface).position(|it| it.bare_name() == name && it.can_be_found()),
        };
        let element = || {
            let (array, element) = split_subscript(name)?;
            position(array)
                .filter(|&index| self.resource(interface, index).is_some_and(|it| it.has_element(element)))
                .map(|index| (index, element))
        };
        let first_block = || interface.has_members().then(|| position(&format!("{name}[0]")))?;
        position(name).or_else(first_block).map(|index| (index, 0)).or_else(element)
    }

    pub fn index_of(&self, interface: Interface, name: &str) -> Option<usize> {
        self.find(interface, name).filter(|&(_, element)| element == 0).map(|(index, _)| index)
    }

    pub fn location_of(&self, interface: Interface, name: &str) -> Option<usize> {
        let (index, element) = self.find(interface, name)?;
        match self.resource(interface, index)?.item {
            Item::Uniform(uniform) => Some(uniform.location? + element),
            Item::Variable(variable) => Some(variable.location? + element * variable.location_stride),
            _ => None,
        }
    }

    /// Which of the two sources of blending a fragment output is.
    pub fn location_index_of(&self, name: &str) -> Option<usize> {
        self.reflection.outputs[self.find(Interface::Output, name)?.0].index
    }
}

fn number_or_minus_one(number: Option<usize>) -> i32 {
    number.map_or(-1, |number| number as i32)
}

impl<'a> Resource<'a> {
    /// Without the `[0]` of an array of basic types.
    pub fn bare_name(self) -> &'a str {
        match self.item {
            Item::Uniform(Uniform { name, .. })
            | Item::Block(Block { name, .. }, _)
            | Item::Variable(InterfaceVariable { name, .. })
            | Item::Capture(Capture { name, .. })
            | Item::Subroutine(Some(Subroutine { name, .. })) => name,
            Item::CaptureBuffer(_) | Item::Subroutine(None) => "",
        }
    }

    pub fn name(self) -> String {
        [self.bare_name(), if self.length().is_some() && !self.bare_name().is_empty() { "[0]" } else { "" }].concat()
    }

    /// `gl_NextBuffer` and the like are listed, but no name finds them.
    fn can_be_found(self) -> bool {
        !matches!(self.item, Item::Capture(Capture { ty: Type::Void, .. }) | Item::Subroutine(None))
    }

    fn length(self) -> Option<usize> {
        match self.item {
            Item::Uniform(uniform) => uniform.length,
            Item::Variable(variable) => variable.length,
            _ => None,
        }
    }

    /// An array that takes its length from its buffer has at least its first element.
    fn has_element(self, element: usize) -> bool {
        self.length().is_some_and(|length| element < length.max(1))
    }

    /// The indices of the variables of a block or a buffer, or of the subroutines that a uniform can choose.
    pub fn members(self) -> Vec<i32> {
        let (all, as_index) = (&self.linked.reflection, |index: usize| index as i32);
        match (self.item, self.interface) {
            (Item::Block(block, _), _) => block.members.iter().copied().map(as_index).collect(),
            (Item::CaptureBuffer(binding), _) => {
                let is_own = |&index: &usize| all.captures[index].buffer == binding && all.captures[index].length > 0;
                (0..all.captures.len()).filter(is_own).map(as_index).collect()
            }
            (Item::Uniform(uniform), Interface::SubroutineUniform(stage)) => {
                all.subroutines[stage as usize].compatible(&uniform.ty).map(as_index).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The values of a property. It is `None` if the resource's interface does not have that.
    pub fn property(self, pname: u32) -> Option<Vec<i32>> {
        let chooses = matches!(self.interface, Interface::SubroutineUniform(_));
        match pname {
            ACTIVE_VARIABLES => self.interface.has_members().then(|| self.members()),
            COMPATIBLE_SUBROUTINES => chooses.then(|| self.members()),
            NUM_ACTIVE_VARIABLES => self.interface.has_members().then(|| vec![self.members().len() as i32]),
            NUM_COMPATIBLE_SUBROUTINES => chooses.then(|| vec![self.members().len() as i32]),
            _ => self.number(pname).map(|number| vec![number]),
        }
    }

    /// A property that is one number.
    pub fn number(self, pname: u32) -> Option<i32> {
        let referenced =
            |stages: StageSet| Some(stages.contains(stage_in_run(pname, REFERENCED_BY_VERTEX_SHADER)?).into());
        Some(match (self.item, pname) {
            (_, NAME_LENGTH) if self.interface.has_names() => self.name().len() as i32 + 1,
            (Item::Uniform(_) | Item::Variable(_), ARRAY_SIZE) => self.length().unwrap_or(1) as i32,
            (Item::Uniform(it), LOCATION) if self.interface.has_locations() => number_or_minus_one(it.location),
            (Item::Uniform(_), _) if matches!(self.interface, Interface::SubroutineUniform(_)) => return None,
            (Item::Uniform(it), _) => self.of_uniform(it, pname).or_else(|| referenced(it.stages))?,
            (Item::Block(_, binding) | Item::CaptureBuffer(binding), BUFFER_BINDING) => binding as i32,
            (Item::Block(it, _), BUFFER_DATA_SIZE) => it.bytes as i32,
            (Item::Block(it, _), _) => referenced(it.stages)?,
            (Item::Variable(InterfaceVariable { ty, .. }) | Item::Capture(Capture { ty, .. }), TYPE) => {
                gl_type(ty) as i32
            }
            (Item::Variable(it), LOCATION) => number_or_minus_one(it.location),
            (Item::Variable(it), LOCATION_INDEX) if self.interface == Interface::Output => {
                number_or_minus_one(it.index)
            }
            (Item::Variable(it), LOCATION_COMPONENT) => it.component as i32,
            (Item::Variable(it), IS_PER_PATCH) => it.is_patch.into(),
            (Item::Variable(it), _) => referenced(StageSet::of(it.stage))?,
            (Item::Capture(it), ARRAY_SIZE) => it.length as i32,
            (Item::Capture(Capture { ty: Type::Void, .. }), OFFSET | TRANSFORM_FEEDBACK_BUFFER_INDEX) => -1,
            (Item::Capture(it), OFFSET) => 4 * it.offset as i32,
            (Item::Capture(it), TRANSFORM_FEEDBACK_BUFFER_INDEX) => {
                number_or_minus_one(self.linked.capture_buffers().position(|binding| binding == it.buffer))
            }
            (Item::CaptureBuffer(binding), TRANSFORM_FEEDBACK_BUFFER_STRIDE) => {
                4 * self.linked.reflection.capture_buffers[binding].words.len() as i32
            }
            _ => return None,
        })
    }

    /// The type of a uniform or a buffer variable, and how it lies in its buffer.
    fn of_uniform(self, uniform: &Uniform, pname: u32) -> Option<i32> {
        let (is_counter, is_uniform) = (uniform.ty == Type::AtomicCounter, self.interface == Interface::Uniform);
        let in_buffer = |value: &dyn Fn(BlockMember) -> usize| number_or_minus_one(uniform.member.map(value));
        Some(match pname {
            TYPE => gl_type(&uniform.ty) as i32,
            OFFSET => in_buffer(&|_| 4 * uniform.offset),
            BLOCK_INDEX if is_counter => -1,
            ATOMIC_COUNTER_BUFFER_INDEX if is_uniform && !is_counter => -1,
            ATOMIC_COUNTER_BUFFER_INDEX if !is_uniform => return None,
            BLOCK_INDEX | ATOMIC_COUNTER_BUFFER_INDEX => in_buffer(&|it| it.block),
            ARRAY_STRIDE => in_buffer(&|it| 4 * it.array_stride),
            MATRIX_STRIDE => in_buffer(&|it| 4 * it.matrix_stride),
            IS_ROW_MAJOR => uniform.member.is_some_and(|it| it.row_major).into(),
            TOP_LEVEL_ARRAY_SIZE if !is_uniform => in_buffer(&|it| it.top_level_length),
            TOP_LEVEL_ARRAY_STRIDE if !is_uniform => in_buffer(&|it| 4 * it.top_level_stride),
            _ => return None,
        })
    }
}
