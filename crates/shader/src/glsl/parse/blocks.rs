//! The declarations of interface blocks (GLSL 4.60, sections 4.3.9 and 4.4.5).

use super::layouts::{LayoutId, misplaced, within};
use super::qualifiers::Qualifiers;
use super::redeclarations::PER_FRAGMENT;
use super::specifiers::check_variable_size;
use super::stage_layouts::Feedback;
use super::{Parser, Symbol};
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Decorations, InterfaceBlock, MemoryQualifiers, PER_VERTEX, Storage, Variable, VariableId};
use crate::glsl::types::Type;
use crate::{Stage, limits};

/// What a block inherits from declarations such as `layout(std140) uniform;`.
#[derive(Clone, Copy, Default)]
pub struct BlockLayout {
    packing: Packing,
    row_major: bool,
}

impl BlockLayout {
    /// Of qualifiers that contradict each other, the last counts.
    pub fn set(&mut self, word: &Token, id: LayoutId, storage: Storage) -> Result {
        match id {
            LayoutId::Packing(Packing::Std430) if storage != Storage::Buffer => return misplaced(word),
            LayoutId::Packing(packing) => self.packing = packing,
            LayoutId::RowMajor(row_major) => self.row_major = row_major,
            _ => return misplaced(word),
        }
        Ok(())
    }
}

/// What stands before the braces of a block.
struct Header {
    name: Token,
    storage: Storage,
    decorations: Decorations,
    layout: BlockLayout,
    binding: Option<(Token, usize)>,
    align: Option<usize>,
    feedback: Feedback,
}

pub struct Member {
    pub name: Token,
    pub variable: Variable,
    /// Both in bytes, as its layout gives them.
    offset: Option<usize>,
    align: Option<usize>,
}

impl Parser<'_> {
    pub(super) fn block_defaults(&mut self, storage: Storage) -> &mut BlockLayout {
        &mut self.block_defaults[usize::from(storage == Storage::Buffer)]
    }

    /// Parses a block from its name on.
    pub(super) fn interface_block(&mut self, qualifiers: &Qualifiers, storage: Storage) -> Result {
        let header = self.block_header(qualifiers, storage)?;
        let (name, mut members) = (&header.name, self.block_members(&header)?);
        let instance = (self.peek().class == Class::Name).then(|| self.name()).transpose()?;
        let mut block = InterfaceBlock {
            name: (*name.text).into(),
            instance: instance.as_ref().map(|it| it.text.to_string()),
            storage,
            packing: header.layout.packing,
            binding: None,
            is_patch: header.decorations.patch || members.iter().all(|it| it.variable.decorations.patch),
            lengths: if instance.is_some() { self.array_lengths()? } else { Vec::new() },
            used_length: 0,
            named_elements: instance.is_none().into(),
            members: Vec::new(),
            is_implicit: false,
        };
        self.check_block(&mut block, &header, &mut members)?;
        block.members = if name.is(PER_VERTEX) {
            self.redeclare_per_vertex(&block, &members)?
        } else if name.is(PER_FRAGMENT) {
            self.redeclare_per_fragment(&block, &members)?
        } else {
            let is_own = |other: &Token| other.text == name.text;
            match instance.as_ref().map_or_else(|| members.iter().any(|it| is_own(&it.name)), is_own) {
                true => self.require(Feature::RepeatedNames, "a variable with the name of its block", name.at),
                false => self.declare(name, Symbol::BlockName)?,
            }
            members.into_iter().map(|member| self.add_member(&block, member)).collect::<Result<_>>()?
        };
        self.unit.blocks.push(block);
        if let Some(instance) = instance.filter(|_| !name.is(PER_VERTEX)) {
            self.declare(&instance, Symbol::Instance(self.unit.blocks.len() - 1))?;
        }
        self.expect(";")
    }

    /// Parses the name, and checks that the stage can have a block with these qualifiers.
    fn block_header(&mut self, qualifiers: &Qualifiers, storage: Storage) -> Result<Header> {
        let (name, decorations, mut items) = (self.name()?, qualifiers.decorations, qualifiers.layout.clone());
        let memory = if storage == Storage::Buffer { decorations.memory } else { MemoryQualifiers::default() };
        let allowed = Decorations { patch: decorations.patch, memory, ..Decorations::default() };
        if qualifiers.is_legacy || qualifiers.subroutine.is_some() || decorations != allowed {
            return name.at.error("a block cannot have these qualifiers");
        }
        match (storage, self.stage()) {
            (Storage::Uniform | Storage::Buffer, _) => self.require(Feature::UniformBlocks, "a uniform block", name.at),
            (Storage::Input, Stage::Vertex) | (Storage::Output, Stage::Fragment) => {
                return name.at.error("attributes and fragment outputs cannot be in a block");
            }
            _ => self.require(Feature::VaryingBlocks, "a block of inputs or outputs", name.at),
        }
        let feedback = if storage == Storage::Output { self.feedback(&mut items)? } else { Feedback::default() };
        let layout = if storage.has_layout() { *self.block_defaults(storage) } else { BlockLayout::default() };
        let mut header = Header { name, storage, decorations, layout, binding: None, align: None, feedback };
        for (word, id) in items {
            match (id, storage.has_layout()) {
                (LayoutId::Binding(binding), true) => header.binding = Some((word, binding)),
                (LayoutId::Align(align), true) => header.align = Some(align),
                (_, true) => header.layout.set(&word, id, storage)?,
                (LayoutId::Location(location), false) => {
                    self.require_for(Feature::VaryingLocations, &word);
                    header.decorations.location = Some(location);
                }
                _ => return misplaced(&word),
            }
        }
        Ok(header)
    }

    /// Parses the braces of a block.
    fn block_members(&mut self, header: &Header) -> Result<Vec<Member>> {
        self.expect("{")?;
        let (mut members, defaults) = (Vec::new(), std::mem::replace(&mut self.feedback_defaults, header.feedback));
        while members.is_empty() || !self.accept("}") {
            self.members(header, &mut members)?;
        }
        self.feedback_defaults = defaults;
        if let (Some(Member { variable, .. }), Storage::Buffer) = (members.last_mut(), header.storage) {
            variable.is_runtime_sized = variable.ty.is_unsized();
        }
        Ok(members)
    }

    /// Parses one declaration of members.
    fn members(&mut self, header: &Header, members: &mut Vec<Member>) -> Result {
        let (at, mut qualifiers, storage) = (self.at(), self.qualifiers()?, header.storage);
        if qualifiers.is_legacy
            || qualifiers.subroutine.is_some()
            || qualifiers.storage.is_some_and(|own| own != storage)
        {
            return at.error("a member cannot have another storage qualifier than its block");
        }
        qualifiers.decorations.patch |= header.decorations.patch;
        qualifiers.decorations.memory = qualifiers.decorations.memory.union(header.decorations.memory);
        let (mut row_major, mut offset, mut align) = (header.layout.row_major, None, header.align);
        for (word, id) in qualifiers.layout.extract_if(.., |_| storage.has_layout()) {
            match id {
                LayoutId::RowMajor(own) => row_major = own,
                LayoutId::Align(own) => align = Some(own),
                LayoutId::Offset(own) => {
                    self.require_for(Feature::FullLayouts, &word);
                    offset = Some(own);
                }
                _ => return misplaced(&word),
            }
        }
        if self.peek().is("struct") {
            self.require(Feature::EmbeddedStructures, "a structure that is defined inside a block", at);
        }
        let base = self.full_type(qualifiers.precision)?;
        loop {
            let name = self.name()?;
            let ty = self.member_type(base.ty.clone(), storage, &name, members)?;
            self.count_scalars(ty.leaves())?;
            let mut variable = Variable { precision: base.precision, ..Variable::new(&name.text, ty, storage) };
            variable.block = Some((*header.name.text).into());
            self.decorate(&mut variable, &qualifiers, &name)?;
            variable.decorations.row_major = row_major
                && (self.language.has(Feature::MatchingMatrixLayouts) || variable.ty.contains(&Type::is_matrix));
            variable.read_only = matches!(storage, Storage::Input | Storage::Uniform)
                || variable.decorations.memory.contains(MemoryQualifiers::READ_ONLY);
            members.push(Member { name, variable, offset: offset.take(), align });
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// Parses the brackets after the name of a member. That of a storage block may be larger than a variable.
    fn member_type(&mut self, base: Type, storage: Storage, name: &Token, earlier: &[Member]) -> Result<Type> {
        let ty = self.array_suffix(base)?;
        let may_be_large = storage == Storage::Buffer && ty.leaves() <= limits::VARIABLE_SIZE;
        let ty = if may_be_large { ty } else { check_variable_size(ty, name.at)? };
        if ty == Type::Void || ty.has_opaque() || earlier.iter().any(|other| other.name.text == name.text) {
            return name.at.error(format_args!("member `{}` is void, is opaque, or is there twice", name.text));
        }
        if ty.stripped(1).has_unsized() {
            return name.at.error("only the outermost dimension of an array can have no size");
        }
        if storage == Storage::Buffer && earlier.last().is_some_and(|it| it.variable.ty.is_unsized()) {
            self.require(Feature::ImplicitlySizedMembers, "a member after an array without a size", name.at);
        }
        if ty.is_unsized() && storage != Storage::Buffer {
            self.require(Feature::UnsizedArrays, "an array without a size", name.at);
        }
        if earlier.len() == limits::BLOCK_MEMBERS {
            return name.at.fatal(format_args!("a block has more than {} members", limits::BLOCK_MEMBERS));
        }
        Ok(ty)
    }

    /// Checks a block once its instance is known, and gives its members their places.
    fn check_block(&mut self, block: &mut InterfaceBlock, header: &Header, members: &mut [Member]) -> Result {
        let (name, storage, is_per_vertex) = (&header.name, block.storage, block.is_per_vertex_in(self.stage()));
        if is_per_vertex {
            self.size_per_vertex(storage, block.lengths.first_mut(), name)?;
        }
        if block.lengths[is_per_vertex.into()..].contains(&0) || block.count() > limits::VARIABLE_SIZE {
            return name
                .at
                .error(format_args!("an array of blocks needs a size, of at most {}", limits::VARIABLE_SIZE));
        }
        if members.iter().any(|it| it.variable.decorations.patch != block.is_patch) {
            return name.at.error("either all members of a block are patch, or none");
        }
        if block.lengths.len() > 1 + usize::from(is_per_vertex) {
            self.require(Feature::NestedBlocks, "an array of arrays of blocks", name.at);
        }
        if block.instance.is_some() {
            self.require(Feature::InstanceNames, "an instance name", name.at);
        }
        name.at.check_length(self.unit.blocks.len(), "blocks")?;
        if self.unit.blocks.iter().any(|it| name.is(&it.name) && it.storage == storage && !it.is_implicit) {
            return name.at.error(format_args!("block `{}` is already declared", name.text));
        }
        if let Some((word, binding)) = &header.binding {
            let limit = if storage == Storage::Buffer { limits::STORAGE_BINDINGS } else { limits::UNIFORM_BINDINGS };
            block.binding = Some(within(word, *binding, block.count(), limit)?);
        }
        if storage.has_layout() {
            return assign_offsets(block.packing, members);
        }
        if block.lengths.len() > is_per_vertex.into()
            && members.iter().any(|it| it.variable.decorations.location.is_some())
        {
            return name.at.error("the members of an array of blocks cannot have locations of their own");
        }
        assign_locations(header, members).and_then(|()| assign_captures(header, members))
    }

    fn add_member(&mut self, block: &InterfaceBlock, member: Member) -> Result<(String, VariableId)> {
        let Member { name, mut variable, .. } = member;
        if variable.is_builtin() {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        }
        if !block.storage.has_layout() {
            self.count_scalars(check_variable_size(variable.ty.clone().array(block.count()), name.at)?.size())?;
        }
        variable.block_dimensions = block.lengths.len();
        if block.instance.is_some() {
            variable.name = format!("{}.{}", block.name, name.text);
        }
        let id = self.unit.add_variable(variable);
        if block.instance.is_none() {
            self.declare(&name, Symbol::Variable(id))?;
        }
        Ok((name.text.to_string(), id))
    }
}

/// Works out where `offset` and `align` put the members of a uniform or storage block.
fn assign_offsets(packing: Packing, members: &mut [Member]) -> Result {
    let Some(first) = members.iter().find(|it| it.offset.or(it.align).is_some()) else { return Ok(()) };
    if !matches!(packing, Packing::Std140 | Packing::Std430) {
        return first.name.at.error("`offset` and `align` need a block that is std140 or std430");
    }
    let mut end = 0;
    for Member { name, variable, offset, align } in members {
        let layout = Layout::new(&variable.ty, packing, variable.decorations.row_major);
        if offset.is_some_and(|bytes| bytes % (4 * layout.alignment) != 0 || bytes / 4 < end) {
            return name
                .at
                .error(format_args!("the offset of `{}` is misaligned, or lies in an earlier member", name.text));
        }
        if align.is_some_and(|bytes| !bytes.is_power_of_two()) {
            return name.at.error("`align` must be a power of two");
        }
        let start =
            offset.map_or(end, |bytes| bytes / 4).next_multiple_of(layout.alignment.max(align.unwrap_or(0) / 4));
        if 4 * (start as u64) > limits::STORAGE_BLOCK_BYTES as u64 {
            return name.at.error(format_args!("a block has more than {} bytes", limits::STORAGE_BLOCK_BYTES));
        }
        (variable.decorations.offset, end) = (Some(start), start + layout.size);
    }
    Ok(())
}

/// A member without a location follows the one before it, if the block has a location.
fn assign_locations(header: &Header, members: &mut [Member]) -> Result {
    let Some(mut next) = header.decorations.location else {
        let located = members.iter().filter(|it| it.variable.decorations.location.is_some()).count();
        if ![0, members.len()].contains(&located) {
            return header.name.at.error("in a block without a location, either all members have one, or none");
        }
        return Ok(());
    };
    for Member { variable, .. } in members {
        next = *variable.decorations.location.get_or_insert(next) + variable.ty.locations();
    }
    Ok(())
}

/// If the block has an `xfb_offset`, all its members are captured, each after the one before it.
fn assign_captures(header: &Header, members: &mut [Member]) -> Result {
    let Some(mut end) = header.feedback.offset else { return Ok(()) };
    if end % 2 == 1 && members.iter().any(|it| it.variable.ty.has_doubles()) {
        return header.name.at.error("the xfb_offset of a block that has doubles must be a multiple of 8");
    }
    for Member { variable, .. } in members {
        let layout = Layout::new(&variable.ty, Packing::Captured, false);
        let next = (header.feedback.buffer, end.next_multiple_of(layout.alignment));
        end = variable.decorations.capture.get_or_insert(next).1 + layout.size;
    }
    Ok(())
}
