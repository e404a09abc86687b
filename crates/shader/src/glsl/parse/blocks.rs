//! Interface blocks: their declarations, and the expressions that name their members (GLSL 3.30, section 4.3.7).

use std::sync::Arc;

use super::qualifiers::{LayoutId, Qualifiers, misplaced};
use super::specifiers::check_variable_size;
use super::{Parser, Symbol};
use crate::Stage;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Expression, InterfaceBlock, Kind, PER_VERTEX, Packing, Storage, Variable, VariableId};
use crate::glsl::types::Type;
use crate::limits;

#[derive(Clone, Copy, Default)]
pub struct BlockLayout {
    packing: Packing,
    row_major: bool,
}

impl BlockLayout {
    /// Of qualifiers that contradict each other, the last counts.
    pub fn with(mut self, layout: &[(Token, LayoutId)]) -> Result<Self> {
        for (word, id) in layout {
            match *id {
                LayoutId::Packing(packing) => self.packing = packing,
                LayoutId::RowMajor(row_major) => self.row_major = row_major,
                _ => return misplaced(word),
            }
        }
        Ok(self)
    }
}

impl Parser<'_> {
    /// Parses a block from its name on.
    pub(super) fn interface_block(&mut self, qualifiers: &Qualifiers) -> Result {
        let (name, storage) = (self.name()?, qualifiers.storage.unwrap_or(Storage::Uniform));
        let layout = self.block_layout(&name, storage, qualifiers)?;
        self.expect("{")?;
        let mut members = Vec::new();
        while members.is_empty() || !self.accept("}") {
            self.members(storage, layout, &mut members)?;
        }
        let instance = (self.peek().class == Class::Name).then(|| self.name()).transpose()?;
        let mut length = if instance.is_some() { self.array_length()? } else { None };
        if (storage, self.stage()) == (Storage::Input, Stage::Geometry) {
            length = Some(self.geometry_input_length(length, &name)?);
        } else if length == Some(0) {
            return name.at.error("an array of blocks needs a size");
        }
        if let Some(instance) = &instance {
            self.require(Feature::InstanceNames, "an instance name", instance.at);
        }
        name.at.check_length(self.unit.blocks.len(), "blocks")?;
        if self.unit.blocks.iter().any(|it| name.is(&it.name) && it.storage == storage && !it.is_implicit) {
            return name.at.error(format_args!("block `{}` is already declared", name.text));
        }
        let mut block = InterfaceBlock {
            name: (*name.text).into(),
            instance: instance.as_ref().map(|it| it.text.to_string()),
            storage,
            packing: layout.packing,
            length,
            used_length: 0,
            members: Vec::new(),
            is_implicit: false,
        };
        block.members = if name.is(PER_VERTEX) {
            self.redeclare_per_vertex(&block, &members)?
        } else {
            self.declare(&name, Symbol::BlockName)?;
            members.into_iter().map(|(name, member)| self.add_member(&block, &name, member)).collect::<Result<_>>()?
        };
        self.unit.blocks.push(block);
        if let Some(instance) = instance.filter(|_| !name.is(PER_VERTEX)) {
            self.declare(&instance, Symbol::Instance(self.unit.blocks.len() - 1))?;
        }
        self.expect(";")
    }

    /// Checks that the stage can have a block with these qualifiers.
    fn block_layout(&mut self, name: &Token, storage: Storage, qualifiers: &Qualifiers) -> Result<BlockLayout> {
        if qualifiers.is_legacy || qualifiers.decorations != Default::default() {
            return name.at.error("a block can only be `uniform`, `in` or `out`, with a layout");
        }
        match (storage, self.stage(), qualifiers.layout.first()) {
            (Storage::Uniform, ..) => {
                self.require(Feature::UniformBlocks, "a uniform block", name.at);
                self.block_defaults.with(&qualifiers.layout)
            }
            (Storage::Input, Stage::Vertex, _) | (Storage::Output, Stage::Fragment, _) => {
                name.at.error("attributes and fragment outputs cannot be in a block")
            }
            (.., Some((word, _))) => misplaced(word),
            _ => {
                self.require(Feature::VaryingBlocks, "a block of inputs or outputs", name.at);
                Ok(BlockLayout::default())
            }
        }
    }

    /// Parses one declaration of members.
    fn members(&mut self, storage: Storage, layout: BlockLayout, members: &mut Vec<(Token, Variable)>) -> Result {
        let (at, mut qualifiers) = (self.at(), self.qualifiers()?);
        if qualifiers.is_legacy || qualifiers.storage.is_some_and(|own| own != storage) {
            return at.error("a member cannot have another storage qualifier than its block");
        }
        let mut row_major = layout.row_major;
        for (word, id) in std::mem::take(&mut qualifiers.layout) {
            match (id, storage) {
                (LayoutId::RowMajor(own), Storage::Uniform) => row_major = own,
                _ => return misplaced(&word),
            }
        }
        if self.peek().is("struct") {
            self.require(Feature::EmbeddedStructures, "a structure that is defined inside a block", at);
        }
        let base = self.full_type()?;
        loop {
            let name = self.name()?;
            let ty = check_variable_size(self.array_suffix(base.ty.clone())?, name.at)?;
            if ty == Type::Void || ty.has_sampler() || members.iter().any(|(other, _)| other.text == name.text) {
                return name.at.error(format_args!("member `{}` is void, has a sampler, or is there twice", name.text));
            }
            if ty.is_unsized() {
                self.require(Feature::UnsizedArrays, "an array without a size", name.at);
            }
            if members.len() == limits::BLOCK_MEMBERS {
                return name.at.fatal(format_args!("a block has more than {} members", limits::BLOCK_MEMBERS));
            }
            let mut member = Variable { precision: base.precision, ..Variable::new(&name.text, ty, storage) };
            self.decorate(&mut member, &qualifiers, &name)?;
            member.decorations.row_major = row_major && member.ty.contains(&Type::is_matrix);
            member.read_only = storage != Storage::Output;
            members.push((name, member));
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    fn add_member(
        &mut self,
        block: &InterfaceBlock,
        name: &Token,
        mut member: Variable,
    ) -> Result<(String, VariableId)> {
        if member.is_builtin() {
            return name.at.error(format_args!("`{}`: names that start with gl_ are reserved", name.text));
        }
        let whole = Type::Array(Arc::new(member.ty.clone()), block.length.unwrap_or(1));
        self.count_scalars(if block.storage == Storage::Uniform {
            whole.size()
        } else {
            check_variable_size(whole, name.at)?.size()
        })?;
        (member.block, member.is_arrayed) = (Some(block.name.clone()), block.length.is_some());
        if block.instance.is_some() {
            member.name = format!("{}.{}", block.name, name.text);
        }
        let id = self.add_variable(member);
        if block.instance.is_none() {
            self.declare(name, Symbol::Variable(id))?;
        }
        Ok((name.text.to_string(), id))
    }

    /// Parses what follows an instance name, up to a member or `length()`. A block itself is not a value.
    pub(super) fn instance_member(&mut self, number: usize, instance: &Token) -> Result<Expression> {
        let (at, length) = (instance.at, self.unit.blocks[number].length);
        let index = (length.is_some() && self.accept("[")).then(|| self.block_index(number)).transpose()?;
        self.expect(".")?;
        let name = self.name()?;
        if let (Some(length), None) = (length, &index) {
            if length == 0 || !name.is("length") {
                return at.error(format_args!("`{}` needs an index, or a size for its length", instance.text));
            }
            return self
                .expect("(")
                .and_then(|()| self.expect(")"))
                .map(|()| Expression::constant(Type::INT, [length as u32]));
        }
        let Some(&(_, id)) = self.unit.blocks[number].members.iter().find(|(member, _)| name.is(member)) else {
            return name.at.error(format_args!("`{}` has no member `{}`", instance.text, name.text));
        };
        let variable = self.variable(id);
        variable.whole_uses += 1;
        let ty = variable.ty.clone();
        let Some(index) = index else { return Ok(Expression::new(Kind::Variable(id), ty, Vec::new())) };
        variable.is_indexed |= !index.is_constant;
        let all =
            Expression::new(Kind::Variable(id), Type::Array(Arc::new(ty.clone()), length.unwrap_or(0)), Vec::new());
        Ok(Expression::new(Kind::Index, ty, vec![all, index]))
    }

    /// Parses the index into an array of blocks, and the closing bracket.
    fn block_index(&mut self, number: usize) -> Result<Expression> {
        let (at, index) = (self.at(), self.expression()?);
        self.expect("]")?;
        if !index.ty.is_integer() || index.ty.size() > 1 {
            return at.error(format_args!("an array cannot be indexed by {}", index.ty));
        }
        let value = self.fold(&index)?.map(|words| words[0] as usize);
        let block = &mut self.unit.blocks[number];
        match (value, block.length.filter(|&length| length > 0)) {
            (Some(value), length) if value >= length.unwrap_or(limits::VARIABLE_SIZE) => {
                return at.error(format_args!("index {} is out of range", value as i32));
            }
            (Some(value), _) => block.used_length = block.used_length.max(value + 1),
            (None, Some(_)) if block.storage != Storage::Uniform => {}
            (None, _) => return at.error("uniform blocks, and an array without a size, need a constant index"),
        }
        Ok(index)
    }
}
