//! Uniform blocks and storage blocks, all of whose offsets and strides the module gives (OpenGL 4.6, section 7.6.2.3).

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

use spirv::{Decoration, StorageClass};

use super::annotations::Target;
use super::pointers::{Block, Member, Root};
use super::uniforms::run_within;
use super::{Id, Result, Translator};
use crate::glsl::layout::{Layout, Packing};
use crate::glsl::tree::{InterfaceBlock, Storage, Variable};
use crate::glsl::types::Type;
use crate::limits;

/// Makes a row of `count` parts end with the last word of its last part, which has `size` words.
fn without_last_padding(mut layout: Layout, count: usize, stride: usize, size: usize) -> Arc<Layout> {
    layout.size = layout.size.min(stride.saturating_mul(count.saturating_sub(1)).saturating_add(size));
    Arc::new(layout)
}

impl Translator<'_, '_> {
    /// Blocks of several stages are one if they have the same binding and the same layout, so both go into the name.
    pub(super) fn buffer_block(&mut self, id: Id, ty: Id, class: StorageClass) -> Result<Root> {
        let (lengths, structure) = self.types.dimensions(ty)?;
        let is_storage =
            class == StorageClass::StorageBuffer || self.annotations.has(structure, Decoration::BufferBlock);
        let (storage, bindings) = match is_storage {
            true => (Storage::Buffer, limits::STORAGE_BINDINGS),
            false => (Storage::Uniform, limits::UNIFORM_BINDINGS),
        };
        let declared = self.types.get(structure)?;
        let (ty, mut shape) = (declared.ty.clone(), DefaultHasher::new());
        let Type::Struct(fields) = &ty else { return Err("a block is not a structure".into()) };
        if ty.has_opaque() || declared.is_unsized && !is_storage || lengths.contains(&0) {
            return Err("a block has an opaque member, or an array that cannot be without a size".into());
        }
        self.builder.count(ty.leaves() * ty.depth())?;
        let layout = self.layout(structure, structure.into(), &mut shape)?;
        let count = lengths.iter().fold(1usize, |count, &length| count.saturating_mul(length));
        let binding = self.annotations.get(id, Decoration::Binding).unwrap_or(0) as usize;
        let binding = run_within("binding", binding, count, bindings)?;
        (is_storage, &lengths).hash(&mut shape);
        let name: Arc<str> = format!("binding {binding} with layout {:x}", shape.finish()).into();
        let member = |((field, ty), (offset, layout)): (&(String, Type), &(usize, Arc<Layout>))| {
            let mut variable = Variable::new(&format!("{name}.{field}"), ty.clone(), storage);
            (variable.decorations.offset, variable.layout) = (Some(*offset), Some(layout.clone()));
            Variable { is_runtime_sized: ty.is_unsized(), read_only: !is_storage, ..variable }
        };
        let members = fields.fields.iter().zip(layout.fields()).map(member).collect();
        self.add_block(name, Some(binding), (lengths, ty.clone()), members)
    }

    /// Declares a block of any storage. `shape` has the lengths of an array of blocks, and the type of one.
    pub(super) fn add_block(
        &mut self,
        name: Arc<str>,
        binding: Option<usize>,
        shape: (Vec<usize>, Type),
        variables: Vec<Variable>,
    ) -> Result<Root> {
        if self.builder.unit().blocks.len() == limits::LIST_LENGTH {
            return Err(format!("there are more than {} blocks", limits::LIST_LENGTH));
        }
        let ((lengths, ty), storage, is_patch) = (shape, variables[0].storage, variables[0].decorations.patch);
        let (mut named, mut members) = (Vec::new(), Vec::new());
        for (number, variable) in variables.into_iter().enumerate() {
            let ty = variable.ty.clone();
            let id =
                self.add_variable(Variable { block: Some(name.clone()), block_dimensions: lengths.len(), ..variable })?;
            named.push((number.to_string(), id));
            members.push((Member::Variable(id), ty));
        }
        self.builder.unit().blocks.push(InterfaceBlock {
            name,
            instance: Some(String::new()),
            storage,
            packing: Packing::Tight,
            binding,
            is_patch,
            lengths: lengths.clone(),
            used_length: 0,
            named_elements: u32::MAX,
            members: named,
            is_implicit: false,
        });
        Ok(Root::Block(Rc::new(Block { lengths, ty, members })))
    }

    /// The layout of a type that is, or is an element of, a `member`. No part lies past the layout's size, on which
    /// the bounds of a uniform block rest. All that matters about it goes into `shape`.
    fn layout(&self, id: Id, member: Target, shape: &mut DefaultHasher) -> Result<Arc<Layout>> {
        let declared = self.types.get(id)?;
        let words = |target: Target, kind, least: usize, shape: &mut DefaultHasher| {
            let words = self.annotations.words(target, kind)?.filter(|&words| words >= least);
            words.hash(shape);
            words.ok_or_else(|| format!("an offset or a stride of type %{id} is missing, or too small"))
        };
        (declared.ty.basic(), declared.ty.length(), declared.parts.len()).hash(shape);
        Ok(match declared.ty {
            Type::Basic { scalar, rows, columns: columns @ 2.. } => {
                let row_major = self.annotations.has(member, Decoration::RowMajor);
                row_major.hash(shape);
                let least = scalar.words() * if row_major { columns } else { rows };
                let stride = words(member, Decoration::MatrixStride, least, shape)?;
                let matrix = Layout::matrix((scalar, rows, columns), stride, row_major, Packing::Tight);
                without_last_padding(matrix, if row_major { rows } else { columns }, stride, least)
            }
            Type::Array(_, length) => {
                let element = self.layout(declared.parts[0], member, shape)?;
                let stride = words(id.into(), Decoration::ArrayStride, element.size, shape)?;
                without_last_padding(Layout::array(element.clone(), length, stride), length, stride, element.size)
            }
            Type::Struct(_) => {
                let field = |(number, &ty): (usize, &Id)| {
                    let member = Target::member(id, number);
                    Ok((Some(words(member, Decoration::Offset, 0, shape)?), self.layout(ty, member, shape)?))
                };
                let fields: Vec<_> = declared.parts.iter().enumerate().map(field).collect::<Result<_>>()?;
                Layout::structure(fields.into_iter(), Packing::Tight)
            }
            ref basic => Layout::new(basic, Packing::Tight, false),
        })
    }
}
