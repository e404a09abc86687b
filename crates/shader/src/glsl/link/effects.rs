//! What a piece of code uses and changes, and how large it is.

use std::collections::BTreeSet;

use super::{LinkedStage, Result};
use crate::glsl::builtins::{Builtin, Intrinsic};
use crate::glsl::tree::{Expression, FunctionId, Kind, Loop, Operator, Statement, Storage, VariableId};
use crate::glsl::types::Type;
use crate::{SamplerType, limits};

/// About how many operations it takes to read or write four words of a storage block or shared memory, with the check of its bounds.
const MEMORY_ACCESS_SIZE: usize = 24;

/// Variables are given by symbol, and those that the code itself declares are left out.
#[derive(Clone, Default)]
pub struct Effects {
    pub uses: BTreeSet<usize>,
    pub writes: BTreeSet<usize>,
    pub discards: bool,
    /// Whether it emits a vertex or ends a primitive.
    pub emits: bool,
    /// Whether it writes memory, has an atomic operation or takes a vote.
    pub needs_real_lanes: bool,
    pub has_barrier: bool,
    pub votes: bool,
    pub has_loop: bool,
    /// How many uses of textures and images and `ftransform`s its code has.
    pub lookups: usize,
    /// About how many operations on scalars one pass through it runs.
    pub size: usize,
    /// The same for its code, which leaves out the functions that are really called, and has the scalars that its
    /// branches and loops take in and out.
    pub code_size: usize,
    pub depth: usize,
    /// The functions that it calls itself.
    pub(super) calls: Vec<FunctionId>,
}

impl Effects {
    /// Adds code that lies `depth` levels down.
    pub(super) fn include(&mut self, other: &Self, depth: usize) {
        self.include_run(other, depth);
        self.include_code(other);
    }

    /// Adds what running the other code does.
    fn include_run(&mut self, other: &Self, depth: usize) {
        self.uses.extend(&other.uses);
        self.writes.extend(&other.writes);
        self.discards |= other.discards;
        self.emits |= other.emits;
        self.needs_real_lanes |= other.needs_real_lanes;
        self.votes |= other.votes;
        self.has_barrier |= other.has_barrier;
        self.has_loop |= other.has_loop;
        self.size = self.size.saturating_add(other.size);
        self.depth = self.depth.max(depth + other.depth);
    }

    /// Adds a copy of the other code.
    pub(super) fn include_code(&mut self, other: &Self) {
        self.lookups = self.lookups.saturating_add(other.lookups);
        self.code_size = self.code_size.saturating_add(other.code_size);
    }

    fn add_operations(&mut self, count: usize) {
        (self.size, self.code_size) = (self.size.saturating_add(count), self.code_size.saturating_add(count));
    }

    pub(super) fn check_limits(&self) -> Result {
        use limits::{CODE_SIZE, EXPANDED_SIZE, INLINED_DEPTH};
        Err(if self.code_size > CODE_SIZE {
            format!("a stage's code has more than {CODE_SIZE} operations")
        } else if self.size > EXPANDED_SIZE {
            format!("with all its calls, a stage runs more than {EXPANDED_SIZE} operations")
        } else if self.depth > INLINED_DEPTH {
            format!("with its functions inlined, a stage nests more than {INLINED_DEPTH} deep")
        } else {
            return Ok(());
        })
    }

    pub fn has_calls(&self) -> bool {
        !self.calls.is_empty()
    }
}

pub struct Walk<'a> {
    code: &'a LinkedStage,
    unit: usize,
    effects: Effects,
    declared: Vec<usize>,
    depth: usize,
}

impl Walk<'_> {
    pub(super) fn declare(&mut self, variable: VariableId) {
        let symbol = self.code.symbol_of(self.unit, variable);
        self.effects.add_operations(self.code.symbols[symbol].variable.ty.size());
        self.declared.push(symbol);
    }

    fn write(&mut self, variable: Option<VariableId>) {
        let Some(symbol) = variable.map(|variable| self.code.symbol_of(self.unit, variable)) else { return };
        self.effects.needs_real_lanes |= self.code.symbols[symbol].variable.storage.is_memory();
        self.effects.writes.insert(symbol);
    }

    /// Walks code that may become a real branch or loop.
    fn carrying(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.effects.writes);
        visit(self);
        let inner = std::mem::replace(&mut self.effects.writes, outer);
        let variables = inner.iter().map(|&symbol| &self.code.symbols[symbol].variable);
        let carried: usize =
            variables.filter(|it| !it.is_in_memory() && !it.is_external()).map(|it| it.ty.size()).sum();
        self.effects.code_size = self.effects.code_size.saturating_add(carried);
        self.effects.writes.extend(inner);
    }

    pub fn block(&mut self, block: &[Statement]) {
        self.depth += 1;
        self.effects.depth = self.effects.depth.max(self.depth);
        for statement in block {
            self.effects.add_operations(1);
            match statement {
                Statement::Declare(variable, value) => {
                    self.declare(*variable);
                    value.iter().for_each(|value| self.expression(value));
                }
                Statement::Evaluate(expression) => self.expression(expression),
                Statement::If(condition, arms) => {
                    self.expression(condition);
                    self.carrying(|this| arms.iter().for_each(|arm| this.block(arm)));
                }
                Statement::Loop(it) => {
                    self.effects.has_loop = true;
                    [it.broken, it.continued].into_iter().for_each(|flag| self.declare(flag));
                    self.carrying(|this| this.iteration(it));
                }
                Statement::Breakable(flag, body) => {
                    self.declare(*flag);
                    self.block(body);
                }
                Statement::Jump(flag) => self.write(Some(*flag)),
                Statement::Discard => self.effects.discards = true,
            }
        }
        self.depth -= 1;
    }

    pub fn iteration(&mut self, it: &Loop) {
        self.expression(&it.condition);
        [&it.header, &it.body, &it.step].into_iter().for_each(|part| self.block(part));
    }

    pub fn expression(&mut self, expression: &Expression) {
        self.effects.depth = self.effects.depth.max(self.depth + expression.depth);
        self.effects.add_operations(expression.ty.size());
        self.operand(expression);
    }

    /// Walks an expression that is read or written as a whole.
    fn operand(&mut self, expression: &Expression) {
        if let Some(root) = expression.root() {
            let variable = &self.code.symbols[self.code.symbol_of(self.unit, root)].variable;
            // An array of blocks that is indexed has the access once for each block.
            let is_chosen = variable.storage.has_layout() && variable.is_indexed;
            let lengths =
                (0..variable.block_dimensions).filter(|_| is_chosen).filter_map(|it| variable.ty.stripped(it).length());
            let (copies, size): (usize, _) = (lengths.product(), expression.ty.size());
            let each = if variable.storage.is_memory() { MEMORY_ACCESS_SIZE * size.div_ceil(4) } else { size };
            self.effects.add_operations(each.saturating_mul(copies - usize::from(!variable.storage.is_memory())));
        }
        self.operation(expression);
    }

    fn operation(&mut self, Expression { kind, ty, operands, .. }: &Expression) {
        let size = match kind {
            Kind::Variable(variable) => {
                self.effects.uses.insert(self.code.symbol_of(self.unit, *variable));
                0
            }
            Kind::Constant(_) | Kind::Field(..) | Kind::Swizzle(_) | Kind::Length => 0,
            // Choosing by an index can take a selection for each element, unless the array is in memory.
            Kind::Index if operands[1].is_constant => 0,
            Kind::Index if operands[0].root().is_some() || matches!(operands[0].kind, Kind::Constant(_)) => {
                operands[0].ty.size().min(64) + ty.size()
            }
            Kind::Index => operands[0].ty.size(),
            Kind::Builtin(Builtin::Intrinsic(it @ (Intrinsic::EmitVertex | Intrinsic::EndPrimitive))) => self.emit(*it),
            Kind::Builtin(builtin) => {
                self.builtin(*builtin, operands);
                builtin.cost() * ty.size().max(1)
            }
            Kind::Chain(steps) => {
                let lefts = [&operands[0].ty].into_iter().chain(steps.iter().map(|(_, ty)| ty));
                let sizes = steps.iter().zip(lefts.zip(&operands[1..]));
                sizes.map(|((operator, ty), (left, right))| operator_size(*operator, [left, &right.ty], ty)).sum()
            }
            Kind::Conditional => operands.len() / 2 * ty.size(),
            Kind::Call(function) => {
                self.call(*function, operands);
                1
            }
            Kind::Assign { operator, .. } => {
                self.write(operands[0].root());
                operator.map_or(ty.size(), |operator| operator_size(operator, [ty, &operands[1].ty], ty))
            }
            _ => ty.size(),
        };
        self.effects.add_operations(size);
        self.depth += 1;
        let parts = usize::from(matches!(kind, Kind::Field(..) | Kind::Swizzle(_) | Kind::Index | Kind::Length));
        operands[..parts].iter().for_each(|whole| self.operation(whole));
        operands[parts..].iter().for_each(|operand| self.operand(operand));
        self.depth -= 1;
    }

    fn builtin(&mut self, builtin: Builtin, arguments: &[Expression]) {
        arguments.iter().rev().take(builtin.outputs()).for_each(|output| self.write(output.root()));
        match builtin {
            Builtin::Function(_) => {}
            Builtin::Intrinsic(Intrinsic::FixedPosition) => self.effects.lookups += 1,
            Builtin::Texture(function) => self.lookup(function.sampler, &arguments[0]),
            Builtin::Image(function) => {
                self.lookup(function.image, &arguments[0]);
                self.effects.needs_real_lanes |= function.writes();
            }
            Builtin::Intrinsic(Intrinsic::Barrier) => self.effects.has_barrier = true,
            Builtin::Intrinsic(Intrinsic::Atomic(_)) => self.write(arguments[0].root()),
            Builtin::Intrinsic(intrinsic) => {
                self.effects.needs_real_lanes |= intrinsic.needs_real_lanes();
                self.effects.votes |= intrinsic.votes();
            }
        }
    }

    /// The code has a lookup for each sampler or image that the argument may stand for.
    fn lookup(&mut self, ty: SamplerType, argument: &Expression) {
        let root = argument.root().map(|id| &self.code.symbols[self.code.symbol_of(self.unit, id)].variable);
        let copies = match root.filter(|it| it.storage == Storage::Uniform) {
            Some(uniform) if uniform.is_indexed => uniform.ty.size().min(limits::TEXTURE_UNITS),
            None if self.code.indexed_textures.contains(&ty.without_shadow()) => limits::TEXTURE_UNITS,
            _ => 1,
        };
        self.effects.lookups = self.effects.lookups.saturating_add(copies);
    }

    /// Gives the number of operations.
    fn emit(&mut self, intrinsic: Intrinsic) -> usize {
        self.effects.emits = true;
        let outputs = if intrinsic == Intrinsic::EmitVertex { &self.code.emitted[..] } else { &[] };
        // Past the limit the link fails, whatever else is found.
        if self.effects.code_size > limits::CODE_SIZE {
            return 0;
        }
        self.effects.uses.extend(outputs);
        outputs.iter().map(|&symbol| self.code.symbols[symbol].variable.ty.size() + 16).sum::<usize>() + 2
    }

    fn call(&mut self, function: FunctionId, arguments: &[Expression]) {
        self.effects.calls.push(function);
        let parameters = &self.code.units[self.unit].functions[function.0].parameters;
        parameters.iter().zip(arguments).filter(|(it, _)| it.copies_out).for_each(|(_, it)| self.write(it.root()));
        // Past a limit the link fails, whatever else is found.
        let is_within_limits =
            self.effects.code_size <= limits::CODE_SIZE && self.effects.size <= limits::EXPANDED_SIZE;
        let Some(callee) = self.code.callee(self.unit, function).filter(|_| is_within_limits) else { return };
        let Some(summary) = self.code.summaries.get(&callee) else { return };
        if self.code.out_of_line.contains(&callee) {
            self.effects.include_run(summary, self.depth + 1);
            self.effects.add_operations(summary.uses.len() + arguments.iter().map(|it| it.ty.size()).sum::<usize>());
        } else {
            self.effects.include(summary, self.depth + 1);
        }
    }
}

/// About how many operations on scalars an operator takes.
fn operator_size(operator: Operator, [left, right]: [&Type; 2], result: &Type) -> usize {
    match operator {
        Operator::Multiply if left.is_matrix() && right.is_matrix() => 4 * result.size(),
        Operator::Multiply | Operator::Equal | Operator::NotEqual => left.size().max(right.size()),
        Operator::Divide | Operator::Remainder => result.size() * if result.is_integer() { 20 } else { 2 },
        _ => result.size(),
    }
}

impl LinkedStage {
    /// The effects of whatever `visit` walks, which is code of `unit`.
    pub fn effects(&self, unit: usize, visit: impl FnOnce(&mut Walk)) -> Effects {
        let mut walk = Walk { code: self, unit, effects: Effects::default(), declared: Vec::new(), depth: 0 };
        visit(&mut walk);
        for symbol in &walk.declared {
            walk.effects.uses.remove(symbol);
            walk.effects.writes.remove(symbol);
        }
        walk.effects
    }
}
