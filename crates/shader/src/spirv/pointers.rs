//! Pointers. In the logical addressing model each is a variable and a path of indices, so it becomes an expression
//! such as `a[i].b` wherever it is used.

use std::rc::Rc;

use super::binary::first;
use super::values::{Value, check_storable, uint};
use super::{Id, Result, Translator};
use crate::glsl::tree::{Expression, Kind, Statement, Storage, VariableId};
use crate::glsl::types::Type;
use crate::limits;

/// A member of a block, which is a variable of its own in the tree.
pub enum Member {
    Variable(VariableId),
    /// It is declared when it is first used, since a module lists all the members of `gl_PerVertex`.
    BuiltIn(&'static str, Storage),
}

/// An interface block, or an array of them.
pub struct Block {
    pub lengths: Vec<usize>,
    /// That of one block.
    pub ty: Type,
    pub members: Vec<(Member, Type)>,
}

#[derive(Clone)]
pub enum Root {
    Variable(VariableId),
    Block(Rc<Block>),
}

#[derive(Clone)]
pub struct Pointer {
    root: Root,
    path: Vec<Value>,
}

impl From<Root> for Pointer {
    fn from(root: Root) -> Self {
        Self { root, path: Vec::new() }
    }
}

impl Pointer {
    pub fn part(&self, number: u32) -> Self {
        let path = self.path.iter().cloned().chain([Value::Constant(Type::UINT, [number].into())]);
        Self { root: self.root.clone(), path: path.collect() }
    }

    /// If it leads to a whole block or an array of them: that type, and the number of its parts.
    fn blocks(&self) -> Option<(Type, usize)> {
        let Root::Block(block) = &self.root else { return None };
        let lengths = block.lengths.get(self.path.len()..)?;
        Some((block.ty.clone().arrays(lengths), lengths.first().copied().unwrap_or(block.members.len())))
    }
}

fn constant_index(index: &Expression) -> Option<usize> {
    match &index.kind {
        Kind::Constant(words) if index.ty.is_integer() && index.ty.is_scalar() => Some(words[0] as usize),
        _ => None,
    }
}

impl Translator<'_, '_> {
    pub(super) fn pointer(&mut self, id: Id) -> Result<Pointer> {
        if let Value::Pointer(pointer) = self.value(id)? { Ok(pointer) } else { Err(format!("%{id} is not a pointer")) }
    }

    pub(super) fn access_chain(&mut self, operands: &[Id]) -> Result<Pointer> {
        let mut pointer = self.pointer(first::<1>(operands)?[0])?;
        // A column and a component may follow the arrays and structures.
        if pointer.path.len() + operands.len() - 1 > limits::MODULE_TYPE_DEPTH + 2 {
            return Err("the pointer has more indices than any type has levels".into());
        }
        for &index in &operands[1..] {
            let index @ (Value::Constant(..) | Value::Variable(_)) = self.value(index)? else {
                return Err(format!("%{index} cannot be an index"));
            };
            pointer.path.push(index);
        }
        Ok(pointer)
    }

    /// A field, an element, a column or a component. A constant index past the end is no error in SPIR-V, and gives the
    /// last element like any other.
    pub(super) fn part(&mut self, base: Expression, index: Expression) -> Result<Expression> {
        let constant = constant_index(&index);
        if let Type::Struct(structure) = &base.ty {
            let field = constant.and_then(|number| Some((number, structure.layout().nth(number)?)));
            let (number, (_, ty, at)) = field.ok_or("the structure has no such member")?;
            self.builder.count(number / 16)?;
            return Ok(Expression::new(Kind::Field(number, at), ty.clone(), vec![base]));
        }
        let last = base.ty.element().and_then(|(_, length)| length.checked_sub(1)).unwrap_or(limits::TYPE_SIZE);
        self.builder.index(base, constant.map_or(index, |index| uint(index.min(last) as u32)))
    }

    /// The expression that a pointer leads to. A whole block has none.
    pub(super) fn place(&mut self, pointer: &Pointer) -> Result<Expression> {
        self.builder.count(pointer.path.len())?;
        let (mut place, path) = match &pointer.root {
            &Root::Variable(id) => (self.named(id), &pointer.path[..]),
            Root::Block(block) => {
                let Some((elements, [member, path @ ..])) = pointer.path.split_at_checked(block.lengths.len()) else {
                    return Err("a whole block cannot be used here".into());
                };
                (self.member(block, elements, member)?, path)
            }
        };
        for index in path {
            let index = self.read(index)?;
            place = self.part(place, index)?;
        }
        Ok(place)
    }

    /// The member of an array of blocks is an array with an element for each block.
    fn member(&mut self, block: &Block, elements: &[Value], number: &Value) -> Result<Expression> {
        let number = constant_index(&self.read(number)?);
        let (member, ty) = number.and_then(|it| block.members.get(it)).ok_or("the block has no such member")?;
        let ty = ty.clone().arrays(&block.lengths);
        let id = match *member {
            Member::Variable(id) => id,
            Member::BuiltIn(name, storage) => self.builtin(name, storage, &ty)?,
        };
        let mut place = Expression { ty, ..self.named(id) };
        for index in elements {
            let index = self.read(index)?;
            if !index.ty.is_integer() || !index.ty.is_scalar() {
                return Err(format!("an array cannot be indexed by {}", index.ty));
            }
            self.variable(id).is_indexed |= !index.is_constant;
            place = Expression::new(Kind::Index, place.ty.stripped(1).clone(), vec![place, index]);
        }
        Ok(place)
    }

    pub(super) fn load(&mut self, pointer: &Pointer) -> Result<Expression> {
        let Some((ty, count)) = pointer.blocks() else {
            return self.place(pointer).and_then(|place| check_storable(&place.ty).map(|()| place));
        };
        let parts = (0..count).map(|number| self.load(&pointer.part(number as u32))).collect::<Result<_>>()?;
        self.builder.construct(ty, parts)
    }

    pub(super) fn store(&mut self, pointer: &Pointer, value: Expression) -> Result {
        let Some((_, count)) = pointer.blocks() else {
            return self.place(pointer).and_then(|place| self.assign(place, value));
        };
        let value = self.keep(value)?;
        (0..count as u32).try_for_each(|number| {
            let part = self.read(&value).and_then(|whole| self.part(whole, uint(number)))?;
            self.store(&pointer.part(number), part)
        })
    }

    pub(super) fn assign(&mut self, place: Expression, value: Expression) -> Result {
        check_storable(&place.ty)?;
        let (value, stage) = (self.fit(value, &place.ty)?, self.stage);
        let variable = self.variable(place.root().ok_or("this cannot be stored to")?);
        if variable.read_only || variable.is_per_vertex_in(stage) && matches!(place.kind, Kind::Variable(_)) {
            return Err("the variable is read-only, or holds all the vertices of a patch".into());
        }
        variable.is_assigned = true;
        let assign = Kind::Assign { operator: None, gives_old_value: false };
        self.emit(Statement::Evaluate(Expression::new(assign, place.ty.clone(), vec![place, value])))
    }

    pub(super) fn array_length(&mut self, operands: &[u32]) -> Result<Expression> {
        let [block, member] = first(operands)?;
        let array = self.pointer(block).and_then(|block| self.place(&block.part(member)))?;
        if !array.ty.is_unsized() {
            return Err("the member is not an array that ends a storage block".into());
        }
        Ok(Expression::new(Kind::Length, Type::INT, vec![array]))
    }
}
