//! The expressions that name the members of a block by its instance name (GLSL 4.60, section 4.3.9).

use super::Parser;
use crate::glsl::diagnostic::Result;
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{Expression, Kind, Storage};
use crate::glsl::types::Type;
use crate::limits;

impl Parser<'_> {
    /// Parses what follows an instance name, up to a member or `length()`. A block itself is not a value.
    pub(super) fn instance_member(&mut self, number: usize, instance: &Token) -> Result<Expression> {
        let (lengths, mut indices) = (self.unit.blocks[number].lengths.clone(), Vec::new());
        // The place of the block in the whole array, if all indices are constant.
        let mut place = Some(0);
        while indices.len() < lengths.len() && self.accept("[") {
            let (index, value) = self.block_index(number, indices.len())?;
            place = place.zip(value).map(|(outer, value)| outer * lengths[indices.len()] as u64 + value as u64);
            indices.push(index);
        }
        self.expect(".")?;
        let name = self.name()?;
        if let Some(&length) = lengths.get(indices.len()) {
            if length == 0 || !name.is("length") {
                return instance.at.error(format_args!("`{}` needs an index, or a size for its length", instance.text));
            }
            self.expect("(").and_then(|()| self.expect(")"))?;
            return Ok(Expression::constant(Type::INT, [length as u32]));
        }
        let Some(&(_, id)) = self.unit.blocks[number].members.iter().find(|(member, _)| name.is(member)) else {
            return name.at.error(format_args!("`{}` has no member `{}`", instance.text, name.text));
        };
        self.unit.blocks[number].named_elements |= place.map_or(u32::MAX, |place| 1 << place.min(31));
        let variable = self.variable(id);
        variable.whole_uses += 1;
        variable.is_indexed |= indices.iter().any(|index| !index.is_constant);
        let all = Expression::variable(id, variable.ty.clone().arrays(&lengths));
        let element =
            |array: Expression, index| Expression::new(Kind::Index, array.ty.stripped(1).clone(), vec![array, index]);
        Ok(indices.into_iter().fold(all, element))
    }

    /// Parses an index into an array of blocks, and the closing bracket. A constant one comes with its value.
    fn block_index(&mut self, number: usize, dimension: usize) -> Result<(Expression, Option<usize>)> {
        let (at, index) = (self.at(), self.expression()?);
        self.expect("]")?;
        if !index.ty.is_integer() || index.ty.size() > 1 {
            return at.error(format_args!("an array cannot be indexed by {}", index.ty));
        }
        let value = self.fold(&index)?.map(|words| words[0] as usize);
        let block = &mut self.unit.blocks[number];
        match (value, block.lengths[dimension], block.storage) {
            (Some(value), length, _) if value >= if length == 0 { limits::VARIABLE_SIZE } else { length } => {
                return at.error(format_args!("index {} is out of range", value as i32));
            }
            (Some(value), ..) if dimension == 0 => block.used_length = block.used_length.max(value + 1),
            (None, 0, Storage::Input) => return at.error("an array without a size needs a constant index"),
            (None, _, Storage::Uniform) if !self.language.has(Feature::OpaqueIndexing) => {
                return at.error("uniform blocks need a constant index in this version");
            }
            (None, _, Storage::Buffer) => {
                self.require(Feature::MemoryIndexing, "choosing a storage block by an index that is not constant", at)
            }
            _ => {}
        }
        Ok((index, value))
    }
}
