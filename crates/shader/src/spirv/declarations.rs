//! The instructions that stand outside functions, and constants among them (SPIR-V 1.0, section 2.4).

use spirv::{AddressingModel, BuiltIn, Decoration, Op};

use super::binary::{Instruction, first, unsupported};
use super::values::{Value, check_storable};
use super::{Result, Translator, modes};
use crate::Stage;
use crate::glsl::tree::Words;
use crate::glsl::types::Type;

impl<'a> Translator<'a, '_> {
    pub(super) fn module(&mut self, all: &'a [Instruction<'a>], entry: Instruction<'a>) -> Result {
        let (main, mut rest) = (entry.word(1)?, all);
        while let [it, after @ ..] = rest {
            self.at = it.at;
            if it.op == Some(Op::Function) {
                let end = rest.iter().position(|it| it.op == Some(Op::FunctionEnd)).ok_or("a function has no end")?;
                self.sources.insert(it.word(1)?, &rest[..end]);
                rest = &rest[end + 1..];
            } else {
                self.declaration(*it, main)?;
                rest = after;
            }
        }
        self.at = entry.at;
        self.check_local_size()?;
        // The names that the program gives for transform feedback never count.
        let declared = &mut self.builder.unit().declared;
        declared.captures = true;
        declared.is_precise = !self.annotations.all(Decoration::NoContraction).is_empty();
        self.define_functions(main, entry.text(2).1)
    }

    fn declaration(&mut self, it: Instruction<'a>, main: u32) -> Result {
        use Op::*;
        let Some(op) = it.op else { return unsupported() };
        match op {
            Capability => modes::check_capability(it.word(0)?)?,
            Extension => modes::check_extension(&it.text(0).0)?,
            ExtInstImport if it.text(1).0 == b"GLSL.std.450" => self.glsl_set = Some(it.word(0)?),
            MemoryModel if it.word(0)? == AddressingModel::Logical as u32 => {}
            ExecutionMode if it.word(0)? == main => self.execution_mode(it.word(1)?, it.rest(2))?,
            ExecutionMode | EntryPoint => {}
            Decorate | MemberDecorate | DecorationGroup | GroupDecorate | GroupMemberDecorate => {}
            Variable => _ = self.undeclared.insert(it.word(1)?, it),
            Undef
            | ConstantNull
            | ConstantTrue
            | ConstantFalse
            | Constant
            | ConstantComposite
            | SpecConstantTrue
            | SpecConstantFalse
            | SpecConstant
            | SpecConstantComposite
            | SpecConstantOp => self.constant(op, it)?,
            _ => self.declare_type(op, it)?,
        }
        Ok(())
    }

    fn constant(&mut self, op: Op, it: Instruction) -> Result {
        let [ty, id] = first(it.operands)?;
        let (ty, operands) = (self.types.sized(ty)?, it.rest(2));
        check_storable(&ty)?;
        self.builder.count(ty.size())?;
        let given = self.annotations.get(id, Decoration::SpecId).and_then(|it| self.specialized.get(&it)).copied();
        let is_number = ty.is_scalar() && ty != Type::BOOL && operands.len() == ty.size();
        let words: Words = match (op, given) {
            (Op::Undef | Op::ConstantNull, _) => vec![0; ty.size()].into(),
            (Op::SpecConstantTrue | Op::SpecConstantFalse, Some(given)) if ty == Type::BOOL => {
                [(given != 0).into()].into()
            }
            (Op::ConstantTrue | Op::SpecConstantTrue, _) if ty == Type::BOOL => [1].into(),
            (Op::ConstantFalse | Op::SpecConstantFalse, _) if ty == Type::BOOL => [0].into(),
            // The program can give only the low word of a double.
            (Op::SpecConstant, Some(given)) if is_number => [given, 0][..ty.size()].into(),
            (Op::Constant | Op::SpecConstant, _) if is_number => operands.into(),
            (Op::ConstantComposite | Op::SpecConstantComposite, _) => {
                self.worked_out(Op::CompositeConstruct, &ty, operands)?
            }
            (Op::SpecConstantOp, _) => {
                let Some(op) = Op::from_u32(it.word(2)?) else { return unsupported() };
                self.worked_out(op, &ty, it.rest(3))?
            }
            _ => return Err(format!("this cannot be a constant of type {ty}")),
        };
        let is_size = self.annotations.get(id, Decoration::BuiltIn) == Some(BuiltIn::WorkgroupSize as u32);
        if is_size && self.stage == Stage::Compute {
            self.builder.unit().declared.local_size = Some(first(&words)?);
        }
        self.globals.insert(id, Value::Constant(ty, words));
        Ok(())
    }

    /// The result of an operation on constants.
    fn worked_out(&mut self, op: Op, ty: &Type, operands: &[u32]) -> Result<Words> {
        let value = self.operation(op, ty, operands)?;
        let value = self.fit(value, ty)?;
        self.builder.fold(&value)?.ok_or_else(|| "the operands are not constant".into())
    }

    /// The value of a constant integer.
    pub(super) fn literal(&self, id: u32) -> Result<u32> {
        match self.globals.get(&id) {
            Some(Value::Constant(ty, words)) if ty.is_integer() && ty.is_scalar() => Ok(words[0]),
            _ => Err(format!("%{id} is not a constant integer")),
        }
    }
}
