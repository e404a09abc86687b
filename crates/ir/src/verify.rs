//! Checks the rules that the interpreter and the back ends rely on, and that the builder's types cannot enforce.

use crate::{ARGUMENTS, Access, Address, Class, Id, Op, Program, Shift, VECTOR_BYTES};

type Result = std::result::Result<(), &'static str>;

/// What an operand must be.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Value(Class),
    Variable(Class),
    Function,
    List,
    External,
    Nothing,
}

impl Program {
    /// The error names the first operation that breaks a rule.
    pub fn verify(&self) -> std::result::Result<(), String> {
        self.verify_as(false)
    }

    pub(crate) fn verify_as(&self, is_template: bool) -> std::result::Result<(), String> {
        let mut verifier = Verifier { program: self, is_template, open: Vec::new(), scopes: Vec::new(), first: 0 };
        for id in self.ids() {
            verifier.check(id).map_err(|problem| format!("{id} = {}: {problem}", self.op(id)))?;
        }
        verifier.open.last().map_or(Ok(()), |&id| Err(format!("{id} = {}: it does not end", self.op(id))))
    }
}

struct Verifier<'a> {
    program: &'a Program,
    is_template: bool,
    /// The `If`, `Else`, `Loop` or `Function` of each open scope.
    open: Vec<Id>,
    /// The innermost scope of each operation so far.
    scopes: Vec<Option<Id>>,
    /// The first operation after the last finished function.
    first: usize,
}

fn ensure(holds: bool, problem: &'static str) -> Result {
    if holds { Ok(()) } else { Err(problem) }
}

impl Verifier<'_> {
    fn check(&mut self, id: Id) -> Result {
        let op = self.program.op(id);
        let mut operands = Vec::new();
        op.for_each_operand(|operand| operands.push(operand));
        operands.iter().try_for_each(|&operand| self.check_visible(operand))?;
        let kinds: Vec<Kind> = operands.iter().map(|&operand| self.kind(operand)).collect();
        ensure(kinds == self.signature(id), "an operand is of the wrong kind")?;
        self.check_immediates(op)?;
        self.scopes.push(self.open.last().copied());
        self.check_structure(id)
    }

    fn check_visible(&self, operand: Id) -> Result {
        let scope = self.scopes.get(operand.index()).ok_or("an operand comes after its use")?;
        match self.kind(operand) {
            Kind::Function => ensure(operand.index() < self.first, "a function calls itself"),
            _ if operand.index() < self.first => Err("an operand belongs to another function"),
            // A phase may end inside a branch. The branch's variables are then saved after it, set or not.
            Kind::Variable(_) => Ok(()),
            _ => ensure(scope.is_none_or(|it| self.open.contains(&it)), "an operand's branch or loop has ended"),
        }
    }

    fn kind(&self, id: Id) -> Kind {
        match self.program.op(id) {
            Op::Variable(_) => Kind::Variable(self.program.class(id)),
            Op::Function => Kind::Function,
            Op::EmptyList | Op::Append { .. } => Kind::List,
            Op::External { .. } => Kind::External,
            op if op.has_value() => Kind::Value(self.program.class(id)),
            _ => Kind::Nothing,
        }
    }

    /// The kinds of the operands, in the order of [`Op::for_each_operand`].
    fn signature(&self, id: Id) -> Vec<Kind> {
        use Op::*;
        let [vector, mask, scalar] = [Class::Vector, Class::Mask, Class::Scalar].map(Kind::Value);
        let class = self.program.class(id);
        match self.program.op(id) {
            Constant(_) | MaskConstant(_) | ScalarConstant(_) | Argument(_) | Scratch | Table(_) => vec![],
            Else | EndIf | Loop | EndLoop | Function | EndFunction | Suspend | Item | EmptyList => vec![],
            Unary(..) | Shift(..) => vec![vector],
            Binary(..) | Shuffle(..) | Compare(..) => vec![vector; 2],
            MulAdd { .. } | MulAddD(..) => vec![vector; 3],
            Select { .. } => vec![mask, vector, vector],
            Logic(..) => vec![mask; 2],
            MaskToBits(_) => vec![mask],
            MaskFromBits(_) | Splat(_) | CountOnes(_) | TrailingZeros(_) | Load { .. } | If(_) | While(_) => {
                vec![scalar]
            }
            Scalar(..) | Gather { .. } | AtomicAdd { .. } => vec![scalar; 2],
            CompareExchange { .. } => vec![scalar; 3],
            Store { access: Access::Vector | Access::Row | Access::Splat, .. } => vec![scalar, vector],
            Store { .. } => vec![scalar; 2],
            Scatter { .. } => vec![scalar, scalar, vector],
            MaskedLoad { .. } => vec![scalar, mask],
            MaskedStore { .. } => vec![scalar, vector, mask],
            Variable(_) => vec![Kind::Value(class)],
            Get(_) => vec![Kind::Variable(class)],
            Set { .. } => vec![Kind::Variable(class), Kind::Value(class)],
            Call(_) => vec![Kind::Function],
            Append { value, .. } => vec![Kind::List, Kind::Value(self.program.class(value))],
            External { .. } | Yield(_) => vec![Kind::List],
            Extract { .. } => vec![Kind::External],
        }
    }

    fn check_immediates(&self, op: Op) -> Result {
        match op {
            Op::Argument(index) => ensure(usize::from(index) < ARGUMENTS, "there is no such argument"),
            Op::Shift(op, _, count) => {
                let bits = if matches!(op, Shift::Left16 | Shift::Right16 | Shift::RightSigned16) { 16 } else { 32 };
                ensure(count < bits, "the count is too large")
            }
            Op::Load { access: Access::Row, .. } => Err("a row is only stored"),
            Op::Store { access: Access::Splat, .. } => Err("a splat is only loaded"),
            Op::Load { access, from: at, .. } | Op::Store { access, to: at, .. } => {
                self.check_scratch(at, access.bytes())
            }
            Op::MaskedLoad { from: at, .. } | Op::MaskedStore { to: at, .. } | Op::Scatter { offsets: at, .. } => {
                self.check_scratch(at, VECTOR_BYTES)
            }
            Op::Gather { offsets, bytes, first, .. } => {
                ensure([4, 8, 16].contains(&bytes) && first <= 4 - 16 / bytes, "the pieces do not fit a row")?;
                self.check_scratch(offsets, VECTOR_BYTES)
            }
            Op::Item | Op::EmptyList => ensure(self.is_template, "only a template may have it"),
            _ => Ok(()),
        }
    }

    fn check_scratch(&self, address: Address, bytes: usize) -> Result {
        let is_inside =
            usize::try_from(address.offset).is_ok_and(|start| start + bytes <= self.program.scratch_bytes());
        ensure(is_inside || self.program.op(address.base) != Op::Scratch, "the address is outside the scratch memory")
    }

    fn check_structure(&mut self, id: Id) -> Result {
        let (program, op) = (self.program, self.program.op(id));
        if matches!(op, Op::Else | Op::EndIf | Op::EndLoop | Op::EndFunction) {
            let pair = (self.open.pop().map(|opener| program.op(opener)), op);
            let ends_branch = matches!(pair, (Some(Op::If(_)), Op::Else | Op::EndIf) | (Some(Op::Else), Op::EndIf));
            let ends_other = matches!(pair, (Some(Op::Loop), Op::EndLoop) | (Some(Op::Function), Op::EndFunction));
            ensure(ends_branch || ends_other, "it does not match the open scope")?;
        }
        match op {
            Op::Function => ensure(id.index() == self.first, "functions must come first")?,
            Op::EndFunction => self.first = id.index() + 1,
            Op::Suspend => {
                ensure(self.open.iter().all(|&it| program.op(it) != Op::Function), "a function cannot suspend")?
            }
            Op::While(_) => ensure(self.open.iter().any(|&it| program.op(it) == Op::Loop), "no loop is open")?,
            _ => {}
        }
        self.open.extend(matches!(op, Op::If(_) | Op::Else | Op::Loop | Op::Function).then_some(id));
        Ok(())
    }
}
