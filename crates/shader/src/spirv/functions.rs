//! Functions and calls. Only those that the entry point can reach are translated.

use std::mem::{replace, take};

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::{Op, StorageClass};

use super::binary::{Instruction, first, unsupported};
use super::control::Flow;
use super::pointers::Root;
use super::values::{Value, check_storable, filled};
use super::{Id, Result, Translator};
use crate::glsl::tree::{
    Block, Definition, Expression, Function, FunctionId, Parameter, Statement, Storage, Variable, VariableId,
};
use crate::glsl::types::Type;
use crate::limits;

/// The function that is being translated.
///
/// SPIR-V lets a result be used wherever its instruction has always run, even after the loop or the branch that it is
/// in. Such a result's variable is *hoisted*: it is declared at the start of the function, and assigned in place.
#[derive(Default)]
pub struct Body<'a> {
    pub values: FxHashMap<Id, Value>,
    /// The results that have no variable yet.
    pub waiting: Vec<(Id, Expression)>,
    /// Those of the innermost block so far.
    pub statements: Block,
    /// The declarations that the function starts with.
    pub prologue: Block,
    pub flow: Flow<'a>,
    /// How often each word stands among the operands, whether or not it is an id there.
    mentions: FxHashMap<u32, usize>,
    /// A number for each block that encloses the statement, and the last number that was given out.
    scopes: Vec<usize>,
    last_scope: usize,
    /// For each variable that is declared in a block, the scope of that. Variables are given by number.
    homes: FxHashMap<usize, usize>,
    hoisted: FxHashSet<usize>,
}

impl Body<'_> {
    pub fn is_used_once(&self, id: Id) -> bool {
        self.mentions.get(&id) == Some(&2)
    }

    pub fn declare(&mut self, id: VariableId, value: Expression) {
        self.homes.extend(self.scopes.last().map(|&scope| (id.0, scope)));
        self.statements.push(Statement::Declare(id, Some(value)));
    }

    pub fn note_use(&mut self, id: VariableId) {
        if self.homes.get(&id.0).is_some_and(|home| self.scopes.binary_search(home).is_err()) {
            self.hoisted.insert(id.0);
        }
    }

    /// Turns the declarations of the hoisted variables into assignments.
    fn hoist(&self, block: &mut Block) {
        for statement in block {
            match statement {
                Statement::Declare(id, value) if self.hoisted.contains(&id.0) => {
                    if let Some(value) = value.take() {
                        *statement = Statement::assignment(*id, value);
                    }
                }
                Statement::If(_, arms) => arms.iter_mut().for_each(|arm| self.hoist(arm)),
                Statement::Loop(it) => [&mut it.body, &mut it.step].into_iter().for_each(|part| self.hoist(part)),
                Statement::Breakable(_, body) => self.hoist(body),
                _ => {}
            }
        }
    }
}

fn parameters<'a>(source: &'a [Instruction<'a>]) -> impl Iterator<Item = &'a Instruction<'a>> {
    source[1..].iter().take_while(|it| it.op == Some(Op::FunctionParameter))
}

impl<'a> Translator<'a, '_> {
    /// `interface` has the inputs and outputs of the entry point. They are declared even if nothing uses them.
    pub(super) fn define_functions(&mut self, main: Id, interface: &[Id]) -> Result {
        let entry = self.function(main)?;
        let function = &mut self.builder.unit().functions[entry.0];
        if !function.parameters.is_empty() || function.result != Type::Void {
            return Err("an entry point takes no parameters and returns void".into());
        }
        function.name = "main".into();
        while let Some(id) = self.undefined.pop() {
            self.body = Body::default();
            if id == main {
                interface.iter().try_for_each(|&id| self.declare_listed(id))?;
            }
            let (number, source) = (self.functions[&id], self.sources[&id]);
            self.builder.unit().functions[number.0].definition = Some(self.definition(number, source)?);
        }
        Ok(())
    }

    /// Declares a variable that the entry point lists, and stores the initializer of an output.
    fn declare_listed(&mut self, id: Id) -> Result {
        let operands = self.undeclared.get(&id).map(|it| it.rest(2));
        let pointer = self.pointer(id)?;
        match operands {
            Some(&[class, initializer]) if class == StorageClass::Output as u32 => {
                self.operand(initializer).and_then(|value| self.store(&pointer, value))
            }
            _ => Ok(()),
        }
    }

    /// The function's prototype, which is declared at its first call.
    fn function(&mut self, id: Id) -> Result<FunctionId> {
        if let Some(&known) = self.functions.get(&id) {
            return Ok(known);
        }
        let source = *self.sources.get(&id).ok_or_else(|| format!("%{id} is not a function"))?;
        let result = self.types.sized(source[0].word(0)?)?;
        if result != Type::Void {
            check_storable(&result)?;
        }
        let parameters: Vec<_> = parameters(source).map(|it| self.parameter(it.word(0)?)).collect::<Result<_>>()?;
        if parameters.len() > limits::LIST_LENGTH {
            return Err(format!("a function has more than {} parameters", limits::LIST_LENGTH));
        }
        let all = &mut self.builder.unit().functions;
        all.push(Function::prototype(format!("%{id}"), parameters, result));
        self.undefined.push(id);
        Ok(*self.functions.entry(id).or_insert(FunctionId(all.len() - 1)))
    }

    /// What a pointer leads to is copied in and out, unless it is a uniform.
    fn parameter(&self, ty: Id) -> Result<Parameter> {
        use StorageClass::*;
        let (ty, copies_out) = match self.types.pointer(ty) {
            None => (self.types.sized(ty)?, false),
            Some((class @ (UniformConstant | AtomicCounter), ty)) => (self.types.pointee(class, ty)?, false),
            Some((Function | Private, ty)) => (self.types.sized(ty)?, true),
            Some(_) => return unsupported(),
        };
        if copies_out || !ty.has_opaque() || ty.size() > limits::VARIABLE_SIZE {
            check_storable(&ty)?;
        }
        Ok(Parameter { copies_out, ..Parameter::input(ty) })
    }

    fn definition(&mut self, number: FunctionId, source: &'a [Instruction<'a>]) -> Result<Definition> {
        let Function { parameters: declared, result, .. } = &self.builder.unit().functions[number.0];
        let (declared, result, mut variables) = (declared.clone(), result.clone(), Vec::new());
        for (it, Parameter { ty, copies_out, .. }) in parameters(source).zip(declared) {
            let (is_opaque, variable) = (ty.has_opaque(), Variable::new("", ty, Storage::Local));
            let id = self.add_variable(Variable { read_only: !copies_out, ..variable })?;
            let value = match self.types.pointer(it.word(0)?) {
                Some(_) => Value::Pointer(Root::Variable(id).into()),
                None if is_opaque => Value::Opaque(Root::Variable(id).into()),
                None => Value::Variable(id),
            };
            self.body.values.insert(it.word(1)?, value);
            variables.push(id);
        }
        source.iter().flat_map(|it| it.operands).for_each(|&word| *self.body.mentions.entry(word).or_default() += 1);
        let (result, returned) = (self.add_variable(Variable::new("", result, Storage::Local))?, self.add_flag()?);
        self.walk_function(&source[1 + variables.len()..], result, returned)?;
        let (mut body, mut statements) = (take(&mut self.body.prologue), take(&mut self.body.statements));
        statements.pop_if(|last| matches!(last, Statement::Jump(flag) if *flag == returned));
        self.body.hoist(&mut statements);
        let mut hoisted: Vec<_> = self.body.hoisted.iter().copied().collect();
        hoisted.sort();
        for id in hoisted.into_iter().map(VariableId) {
            self.variable(id).is_assigned = true;
            body.push(Statement::Declare(id, None));
        }
        body.append(&mut statements);
        Ok(Definition { parameters: variables, result, returned, body })
    }

    pub(super) fn add_flag(&mut self) -> Result<VariableId> {
        self.add_variable(Variable::new("", Type::BOOL, Storage::JumpFlag))
    }

    /// The statements that `fill` adds, as a block of their own.
    pub(super) fn nested(&mut self, fill: impl FnOnce(&mut Self) -> Result) -> Result<Block> {
        if self.body.scopes.len() == limits::INLINED_DEPTH {
            return Err(format!("branches and loops nest more than {} deep", limits::INLINED_DEPTH));
        }
        self.flush()?;
        let outer = take(&mut self.body.statements);
        self.body.last_scope += 1;
        self.body.scopes.push(self.body.last_scope);
        fill(self).and_then(|()| self.flush())?;
        self.body.scopes.pop();
        Ok(replace(&mut self.body.statements, outer))
    }

    /// A variable that all of the function can use.
    pub(super) fn function_variable(&mut self, ty: &Type) -> Result<VariableId> {
        self.add_local(ty).inspect(|&id| self.body.prologue.push(Statement::Declare(id, None)))
    }

    fn call(&mut self, operands: &[Id]) -> Result<Expression> {
        let function = self.function(first::<1>(operands)?[0])?;
        let parameters = self.builder.unit().functions[function.0].parameters.clone();
        if parameters.len() != operands.len() - 1 {
            return Err("a call has too few arguments, or too many".into());
        }
        let argument = |(&id, parameter): (&Id, Parameter)| match self.value(id)? {
            Value::Pointer(pointer) => self.place(&pointer),
            _ if parameter.copies_out => Err(format!("%{id} is not a pointer")),
            value => self.read(&value),
        };
        let arguments: Vec<_> = operands[1..].iter().zip(parameters).map(argument).collect::<Result<_>>()?;
        self.builder.count(arguments.iter().map(|it| it.ty.size().min(limits::VARIABLE_SIZE)).sum())?;
        self.builder.call(function, arguments)
    }

    /// Translates an instruction that does not end its block.
    pub(super) fn instruction(&mut self, it: Instruction) -> Result {
        use Op::*;
        let Some(op) = it.op else { return unsupported() };
        let effect = match op {
            // A phi has been assigned on the way into its block.
            Phi | SelectionMerge | LoopMerge => return Ok(()),
            Store | CopyMemory => {
                let [target, source] = first(it.operands)?;
                let target = self.pointer(target)?;
                let value =
                    if op == Store { self.operand(source) } else { self.pointer(source).and_then(|it| self.load(&it)) };
                return self.store(&target, value?);
            }
            ImageWrite => self.image_write(it.operands)?,
            AtomicStore => self.atomic(op, it.operands)?,
            ControlBarrier => self.builder.call_builtin("barrier", Vec::new())?,
            MemoryBarrier => self.builder.call_builtin("memoryBarrier", Vec::new())?,
            EmitVertex => self.builder.call_builtin("EmitVertex", Vec::new())?,
            EndPrimitive => self.builder.call_builtin("EndPrimitive", Vec::new())?,
            EmitStreamVertex | EndStreamPrimitive => {
                let name = if op == EmitStreamVertex { "EmitStreamVertex" } else { "EndStreamPrimitive" };
                self.builder.call_builtin(name, vec![filled(&Type::INT, self.literal(it.word(0)?)?)])?
            }
            _ => return self.with_result(op, first(it.operands)?, it.rest(2)),
        };
        self.emit(Statement::Evaluate(effect))
    }

    fn with_result(&mut self, op: Op, [ty, id]: [Id; 2], operands: &[u32]) -> Result {
        use Op::*;
        let value = match op {
            Variable => {
                let Some((StorageClass::Function, ty)) = self.types.pointer(ty) else { return unsupported() };
                let pointer = Root::Variable(self.function_variable(&self.types.sized(ty)?)?).into();
                if let Some(&initializer) = operands.get(1) {
                    self.operand(initializer).and_then(|value| self.store(&pointer, value))?;
                }
                Value::Pointer(pointer)
            }
            AccessChain | InBoundsAccessChain => Value::Pointer(self.access_chain(operands)?),
            // A sampler also serves as its image.
            CopyObject | Image => self.value(first::<1>(operands)?[0])?,
            ImageTexelPointer => self.texel_pointer(operands)?,
            Load if self.types.sized(ty)?.has_opaque() => {
                let pointer = self.pointer(first::<1>(operands)?[0])?;
                let place = self.place(&pointer)?;
                self.fit(place, &self.types.sized(ty)?).map(|_| Value::Opaque(pointer))?
            }
            _ => return self.computed(op, id, &self.types.sized(ty)?, operands),
        };
        self.body.values.insert(id, value);
        Ok(())
    }

    fn computed(&mut self, op: Op, id: Id, ty: &Type, operands: &[u32]) -> Result {
        use Op::*;
        if *ty != Type::Void {
            check_storable(ty)?;
        }
        let (value, is_ordered) = match op {
            Undef => (filled(ty, 0), false),
            Load => (self.pointer(first::<1>(operands)?[0]).and_then(|it| self.load(&it))?, false),
            ArrayLength => (self.array_length(operands)?, false),
            ExtInst => (self.extended(ty, operands)?, false),
            FunctionCall => (self.call(operands)?, true),
            SubgroupAllKHR | SubgroupAnyKHR | SubgroupAllEqualKHR => (self.operation(op, ty, operands)?, true),
            _ if (AtomicLoad..=AtomicXor).contains(&op) => (self.atomic(op, operands)?, true),
            // A read may ask for fewer than four channels.
            ImageRead => (
                self.image_operation(op, operands).and_then(|it| self.swizzle(it, (0..ty.components()).collect()))?,
                false,
            ),
            _ if (ImageSampleImplicitLod..=ImageQuerySamples).contains(&op) => {
                (self.image_operation(op, operands)?, false)
            }
            _ => (self.operation(op, ty, operands)?, false),
        };
        if is_ordered { self.define_in_order(id, ty, value) } else { self.define(id, ty, value) }
    }
}
