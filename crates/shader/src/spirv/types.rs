//! The types of a module. Structures and their fields get numbers for names, so two of one shape are equal.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use spirv::{Op, StorageClass};

use super::binary::{Instruction, first, unsupported};
use super::{Id, Result, Translator};
use crate::glsl::types::{Scalar, Struct, Type};
use crate::limits;

pub struct Declared {
    pub ty: Type,
    /// The type of an array's elements, or those of a structure's members.
    pub parts: Vec<Id>,
    /// Whether an array in it takes its length from a buffer.
    pub is_unsized: bool,
}

#[derive(Default)]
pub struct Types {
    declared: FxHashMap<Id, Declared>,
    pointers: FxHashMap<Id, (StorageClass, Id)>,
}

impl Types {
    pub fn get(&self, id: Id) -> Result<&Declared> {
        self.declared.get(&id).ok_or_else(|| format!("%{id} is not a type of values"))
    }

    pub fn sized(&self, id: Id) -> Result<Type> {
        let declared = self.get(id)?;
        if declared.is_unsized { Err(format!("type %{id} has no size")) } else { Ok(declared.ty.clone()) }
    }

    /// The storage class of a pointer type, and the type that it points to.
    pub fn pointer(&self, id: Id) -> Option<(StorageClass, Id)> {
        self.pointers.get(&id).copied()
    }

    /// The lengths of an array of arrays from the outermost on, and the type of what they hold.
    pub fn dimensions(&self, mut id: Id) -> Result<(Vec<usize>, Id)> {
        let mut lengths = Vec::new();
        while let Declared { ty: Type::Array(_, length), parts, .. } = self.get(id)? {
            lengths.push(*length);
            id = parts[0];
        }
        Ok((lengths, id))
    }

    /// What a variable holds that a pointer of this class leads to.
    pub fn pointee(&self, class: StorageClass, id: Id) -> Result<Type> {
        let (ty, (lengths, _)) = (self.sized(id)?, self.dimensions(id)?);
        match class {
            StorageClass::AtomicCounter if *ty.innermost() == Type::UINT => Ok(Type::AtomicCounter.arrays(&lengths)),
            StorageClass::AtomicCounter => Err(format!("an atomic counter cannot be {ty}")),
            _ => Ok(ty),
        }
    }

    fn structure(&self, members: &[Id]) -> Result<Declared> {
        if !(1..=limits::BLOCK_MEMBERS).contains(&members.len()) {
            return Err(format!("a structure has no members, or more than {}", limits::BLOCK_MEMBERS));
        }
        let field = |(number, &id): (usize, &Id)| {
            let ty = &self.get(id)?.ty;
            let ends_block = number + 1 == members.len() && ty.is_unsized();
            Ok((number.to_string(), if ends_block { ty.clone() } else { self.part(id)? }))
        };
        let fields: Vec<_> = members.iter().enumerate().map(field).collect::<Result<_>>()?;
        let is_unsized = fields.iter().any(|it| it.1.is_unsized());
        let ty = Type::Struct(Arc::new(Struct::new("struct".into(), fields, vec![None; members.len()])));
        Ok(Declared { ty, parts: members.into(), is_unsized })
    }

    /// A type that can be an element or a member.
    fn part(&self, id: Id) -> Result<Type> {
        self.sized(id).and_then(|ty| if ty == Type::Void { Err("a part cannot be void".into()) } else { Ok(ty) })
    }

    /// A length of 0 is that of an array which ends a storage block.
    fn array(&self, element: Id, length: usize) -> Result<Declared> {
        let own = self.get(element)?;
        let holds_blocks = length > 0 && own.is_unsized && !own.ty.is_unsized();
        let ty = if holds_blocks { own.ty.clone() } else { self.part(element)? };
        Ok(Declared { ty: ty.array(length), parts: vec![element], is_unsized: holds_blocks || length == 0 })
    }

    /// A sampler or an image. That it holds depth only decides the type that GL reports, and not what a lookup does.
    fn image(&self, operands: &[u32]) -> Result<Option<Type>> {
        let [texel, dimensions, depth, is_array, is_multisampled, sampled] = first(operands)?;
        let prefix = match self.sized(texel)? {
            Type::FLOAT => "",
            Type::INT => "i",
            Type::UINT => "u",
            _ => return Ok(None),
        };
        let Some(target) = ["1D", "2D", "3D", "Cube", "2DRect", "Buffer"].get(dimensions as usize) else {
            return Ok(None);
        };
        let word = |flag: bool, word| if flag { word } else { "" };
        let noun = if sampled == 2 { "image" } else { "sampler" };
        let name = [prefix, noun, target, word(is_multisampled == 1, "MS"), word(is_array == 1, "Array")].concat();
        Ok(Type::named(&[&name, word(depth == 1, "Shadow")].concat()).or_else(|| Type::named(&name)))
    }

    /// A type that has no parts with decorations of their own. `None` if OpenGL does not have it.
    fn simple(&self, op: Op, operands: &[u32]) -> Result<Option<Type>> {
        Ok(Some(match (op, operands) {
            (Op::TypeVoid, _) => Type::Void,
            (Op::TypeBool, _) => Type::BOOL,
            (Op::TypeInt, [32, 0]) => Type::UINT,
            (Op::TypeInt, [32, 1]) => Type::INT,
            (Op::TypeFloat, [32]) => Type::FLOAT,
            (Op::TypeFloat, [64]) => Type::vector(Scalar::Double, 1),
            (Op::TypeVector | Op::TypeMatrix, &[part, count @ 2..=4]) => match (op, self.sized(part)?.basic()) {
                (Op::TypeVector, Some((scalar, 1, 1))) => Type::vector(scalar, count as usize),
                (Op::TypeMatrix, Some((scalar @ (Scalar::Float | Scalar::Double), rows @ 2.., 1))) => {
                    Type::Basic { scalar, rows, columns: count as usize }
                }
                _ => return Ok(None),
            },
            (Op::TypeImage, _) => return self.image(operands),
            (Op::TypeSampledImage, &[image]) => {
                return Ok(Some(self.sized(image)?).filter(|it| matches!(it, Type::Sampler(_))));
            }
            _ => return Ok(None),
        }))
    }
}

impl Translator<'_, '_> {
    pub(super) fn declare_type(&mut self, op: Op, it: Instruction) -> Result {
        let (id, operands) = (it.word(0)?, it.rest(1));
        let declared = match (op, operands) {
            // The parameters of a function have their own types.
            (Op::TypeFunction, _) => return Ok(()),
            (Op::TypePointer, &[class, pointee]) => {
                let Some(class) = StorageClass::from_u32(class) else { return unsupported() };
                self.types.pointers.insert(id, (class, pointee));
                return Ok(());
            }
            (Op::TypeStruct, _) => self.types.structure(operands)?,
            (Op::TypeRuntimeArray, &[element]) => self.types.array(element, 0)?,
            (Op::TypeArray, &[element, length]) => {
                let length =
                    super::modes::within("the length of an array", self.literal(length)?, 1..=limits::TYPE_SIZE)?;
                self.types.array(element, length)?
            }
            _ => match self.types.simple(op, operands)? {
                Some(ty) => Declared { ty, parts: Vec::new(), is_unsized: false },
                None => return unsupported(),
            },
        };
        let ty = &declared.ty;
        if ty.size() > limits::TYPE_SIZE
            || ty.leaves() > limits::VARIABLE_SIZE
            || ty.depth() > limits::MODULE_TYPE_DEPTH
        {
            return Err(format!("type %{id} is too large, or nests more than {} deep", limits::MODULE_TYPE_DEPTH));
        }
        // No type can thus come to contain itself.
        self.types.declared.insert(id, declared).map_or(Ok(()), |_| Err(format!("%{id} is defined twice")))
    }
}
