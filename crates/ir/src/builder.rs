//! The program under construction on this thread. It shares subexpressions and hoists them out of loops.

use std::cell::RefCell;
use std::mem::{ManuallyDrop, take};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::dead_code::remove_dead_code;
use crate::latency::LatencyModel;
use crate::phases::{Items, PhasedLoop, next_phase, place_slots};
use crate::{Class, Id, Lanes, Op, Program, VECTOR_BYTES};

thread_local! {
    // Not dropped with the thread: nothing may run in a TLS destructor.
    static CURRENT: RefCell<ManuallyDrop<Option<Box<Builder>>>> = const { RefCell::new(ManuallyDrop::new(None)) };
}

/// Makes a program of the operations that `body` performs. Its values mean nothing outside it, and a value made in a
/// branch or a loop means nothing after it: carry it out in a [`Var`](crate::Var).
pub fn build(body: impl FnOnce()) -> Program {
    build_with(Box::default(), body)
}

pub(crate) fn build_with(builder: Box<Builder>, body: impl FnOnce()) -> Program {
    let swap = |builder| CURRENT.with_borrow_mut(|current| std::mem::replace(&mut **current, builder));
    let outer = swap(Some(builder));
    body();
    let builder = swap(outer).expect("the builder was set above");
    let followers = |id: &Id| builder.followers.get(id).into_iter().flatten();
    let ids = builder.functions.iter().chain(&builder.outside);
    let order: Vec<Id> = ids.flat_map(|id| [id].into_iter().chain(followers(id))).copied().collect();
    let (mut ops, mut scratch_bytes) =
        (remove_dead_code(&builder.ops, &order, builder.slots.len()), builder.scratch_bytes);
    if !builder.is_template {
        place_slots(&mut ops, &builder.slots, &mut scratch_bytes);
    }
    Program::new(ops, builder.constants, builder.tables, scratch_bytes)
}

pub(crate) fn with<T>(action: impl FnOnce(&mut Builder) -> T) -> T {
    CURRENT.with_borrow_mut(|current| action(current.as_mut().expect("IR is made only inside `build`")))
}

pub(crate) fn push(op: Op) -> Id {
    let (id, should_cut) = with(|builder| {
        let id = builder.push(op);
        (id, builder.should_cut(id))
    });
    if should_cut {
        next_phase();
    }
    id
}

/// An open branch or loop.
pub(crate) struct Scope {
    /// The `If` or the `Loop`, and whether this is the `Else` of the former.
    opener: Op,
    is_else: bool,
    /// The operations that were made in it, which later code cannot share.
    shared: Vec<Op>,
}

/// What the builder sets aside while it builds a function.
pub(crate) struct Caller {
    outside: Vec<Id>,
    inside: Vec<Id>,
    loop_depth: usize,
    shared: FxHashMap<Op, Id>,
    scopes: Vec<Scope>,
    phased: Option<Box<PhasedLoop>>,
}

#[derive(Default)]
pub(crate) struct Builder {
    /// A template's operations stay where they are written. They are hoisted in the programs that instantiate it.
    pub is_template: bool,
    /// The order of the operations of the finished functions.
    functions: Vec<Id>,
    tables: Vec<Arc<[u32]>>,
    ops: Vec<Op>,
    classes: Vec<Class>,
    /// Whether each operation lies inside the loop that is open, or lay inside an earlier one.
    in_loop: Vec<bool>,
    /// The order of the operations before the outermost open loop.
    outside: Vec<Id>,
    inside: Vec<Id>,
    loop_depth: usize,
    constants: Vec<Lanes>,
    constant_indices: FxHashMap<Lanes, u32>,
    shared: FxHashMap<Op, Id>,
    scopes: Vec<Scope>,
    scratch_bytes: usize,
    /// Whether each operation gives the same in every lane, for as many as have been asked about.
    pub splats: Vec<bool>,
    pub phased: Option<Box<PhasedLoop>>,
    pub latency: LatencyModel,
    /// The items that each slot goes with. A template's slots have none yet.
    pub slots: Vec<Option<Items>>,
    /// The operations that [`Builder::insert_after`] put after each one.
    followers: FxHashMap<Id, Vec<Id>>,
}

impl Builder {
    pub fn push(&mut self, op: Op) -> Id {
        if !op.is_pure() {
            let op = self.with_imports(op);
            return self.append(op, self.loop_depth > 0);
        }
        if let Some(id) = self.shared.get(&op).copied().or_else(|| self.fold(op)) {
            return id;
        }
        let mut varies = self.is_template;
        op.for_each_operand(|operand| varies |= self.in_loop[operand.index()]);
        let imported = if varies { self.with_imports(op) } else { op };
        let id = self.append(imported, varies && self.loop_depth > 0);
        self.shared.insert(op, id);
        // A hoisted value is valid outside the open scope too. It is forgotten when the outermost loop ends.
        if (varies || self.loop_depth == 0)
            && let Some(scope) = self.scopes.last_mut()
        {
            scope.shared.push(op);
        }
        id
    }

    /// The value that was [remembered](Builder::remember) under a key, if it is still valid here.
    pub fn recall(&self, key: Op) -> Option<Id> {
        self.shared.get(&key).copied()
    }

    /// Lets later code in the open scope share a value that no one pure operation makes. The key is an impure one.
    pub fn remember(&mut self, key: Op, value: Id) {
        self.shared.insert(key, value);
        self.scopes.last_mut().into_iter().for_each(|scope| scope.shared.push(key));
    }

    fn with_imports(&mut self, mut op: Op) -> Op {
        op.visit_operands(|operand| *operand = self.import(*operand));
        op
    }

    /// Makes a value again before the open loop, so that it needs no register in the loops before.
    pub fn hoist_again(&mut self, id: Id) -> Id {
        self.append(self.op(id), false)
    }

    fn declare(&mut self, op: Op, in_loop: bool) -> Id {
        self.classes.push(op.class(&self.classes));
        self.ops.push(op);
        self.in_loop.push(in_loop);
        Id(self.ops.len() as u32 - 1)
    }

    fn append(&mut self, op: Op, in_loop: bool) -> Id {
        let id = self.declare(op, in_loop);
        if in_loop { &mut self.inside } else { &mut self.outside }.push(id);
        id
    }

    /// Puts an operation in after one that was appended in a loop, and after what was put there before.
    pub fn insert_after(&mut self, place: Id, op: Op) -> Id {
        let id = self.declare(op, true);
        self.followers.entry(place).or_default().push(id);
        id
    }

    pub fn last_in_loop(&self) -> Id {
        *self.inside.last().expect("a loop is open")
    }

    pub fn is_in_loop(&self, id: Id) -> bool {
        self.in_loop[id.index()]
    }

    /// How many branches and loops are open.
    pub fn depth(&self) -> usize {
        self.scopes.len()
    }

    pub fn class(&self, id: Id) -> Class {
        self.classes[id.index()]
    }

    /// Starts a branch or a loop.
    pub fn open(&mut self, op: Op) {
        self.loop_depth += usize::from(op == Op::Loop);
        self.push(op);
        self.scopes.push(Scope { opener: op, is_else: false, shared: Vec::new() });
    }

    pub fn open_else(&mut self) {
        let opener = self.scopes.last().expect("a branch is open").opener;
        self.leave_scope();
        self.push(Op::Else);
        self.scopes.push(Scope { opener, is_else: true, shared: Vec::new() });
    }

    pub fn loop_depth(&self) -> usize {
        self.loop_depth
    }

    /// Ends the branches from a depth on, so that they can go on in the next phase. Their values stay known.
    pub fn suspend_branches(&mut self, depth: usize) -> Vec<Scope> {
        let branches = self.scopes.split_off(depth);
        branches.iter().for_each(|_| _ = self.push(Op::EndIf));
        branches
    }

    pub fn resume_branches(&mut self, branches: Vec<Scope>) {
        for branch in branches {
            self.push(branch.opener);
            if branch.is_else {
                self.push(Op::Else);
            }
            self.scopes.push(branch);
        }
    }

    /// Forgets the values of the innermost branch or loop.
    pub fn leave_scope(&mut self) {
        for op in self.scopes.pop().expect("a scope is open").shared {
            self.shared.remove(&op);
        }
    }

    pub fn close_loop(&mut self) {
        self.leave_scope();
        self.end_loop();
        if self.loop_depth == 0 && !self.is_template {
            // The next loop makes its own invariants, so that these need no register while it runs.
            self.shared.clear();
        }
    }

    /// Ends a loop whose values the next can still ask for.
    pub fn close_phase(&mut self) {
        self.scopes.pop();
        self.end_loop();
    }

    fn end_loop(&mut self) {
        self.push(Op::EndLoop);
        self.loop_depth -= 1;
        if self.loop_depth == 0 {
            self.outside.append(&mut self.inside);
        }
    }

    /// Starts a function, and gives the operation by which it is called.
    pub fn open_function(&mut self) -> (Id, Caller) {
        let caller = Caller {
            outside: take(&mut self.outside),
            inside: take(&mut self.inside),
            loop_depth: take(&mut self.loop_depth),
            shared: take(&mut self.shared),
            scopes: take(&mut self.scopes),
            phased: take(&mut self.phased),
        };
        (self.push(Op::Function), caller)
    }

    pub fn close_function(&mut self, caller: Caller) {
        self.push(Op::EndFunction);
        self.functions.append(&mut self.outside);
        Caller {
            outside: self.outside,
            inside: self.inside,
            loop_depth: self.loop_depth,
            shared: self.shared,
            scopes: self.scopes,
            phased: self.phased,
        } = caller;
    }

    pub fn table(&mut self, words: &Arc<[u32]>) -> Id {
        let index = self.tables.iter().position(|table| table == words).unwrap_or_else(|| {
            self.tables.push(words.clone());
            self.tables.len() - 1
        });
        self.push(Op::Table(index as u32))
    }

    pub fn constant(&mut self, lanes: Lanes) -> Id {
        let op = self.constant_op(lanes);
        self.push(op)
    }

    pub fn constant_op(&mut self, lanes: Lanes) -> Op {
        let index = *self.constant_indices.entry(lanes).or_insert_with(|| {
            self.constants.push(lanes);
            self.constants.len() as u32 - 1
        });
        Op::Constant(index)
    }

    pub fn reserve(&mut self, bytes: usize) -> usize {
        let start = self.scratch_bytes;
        self.scratch_bytes += bytes.next_multiple_of(VECTOR_BYTES);
        start
    }

    pub fn op(&self, id: Id) -> Op {
        self.ops[id.index()]
    }

    pub fn lanes_of(&self, id: Id) -> Option<&Lanes> {
        let Op::Constant(index) = self.op(id) else { return None };
        Some(&self.constants[index as usize])
    }

    /// The word in every lane, if the value is such a constant.
    pub fn word_of(&self, id: Id) -> Option<u32> {
        self.lanes_of(id).filter(|lanes| lanes.iter().all(|&lane| lane == lanes[0])).map(|lanes| lanes[0])
    }

    pub fn mask_of(&self, id: Id) -> Option<u16> {
        let Op::MaskConstant(bits) = self.op(id) else { return None };
        Some(bits)
    }

    pub fn scalar_of(&self, id: Id) -> Option<isize> {
        let Op::ScalarConstant(value) = self.op(id) else { return None };
        Some(value)
    }
}
