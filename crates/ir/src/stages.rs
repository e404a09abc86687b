//! Loop fission: a loop over items, such as blocks of pixels, is cut into several loops over the same items. Each of
//! those is called a stage here, and has nothing to do with a shader stage.
//!
//! A long chain of dependent loads leaves a core idle. Cut before each load, it becomes short loops whose rounds
//! overlap. The body is written as one piece: a value that a later stage uses is carried there through memory.

use rustc_hash::FxHashMap;

use crate::builder::{Builder, push, with};
use crate::{Access, Address, Class, Comparison, I32, Id, LANES, Op, Scalar, VECTOR_BYTES, Value, Var, when};

/// Until [`place_slots`] gives them memory, slot `n` has the offset `FIRST_SLOT + n * VECTOR_BYTES`.
const FIRST_SLOT: i32 = i32::MIN;
/// The most branches that may be open at a cut. The next stage has to test each of them again.
const DEEPEST_CUT: usize = 3;

struct Stage {
    /// The item, which is the first value that the stage makes.
    item: Id,
    cursor: Id,
    /// The last operation of its body, once that is known.
    last: Id,
}

pub(crate) struct Staging {
    items: Items,
    end: Id,
    stages: Vec<Stage>,
    /// How many branches and loops are open at the top of the body.
    depth: usize,
    /// Whether the body has memory of its own, which the next item would overwrite.
    is_pinned: bool,
    /// The slot in which each value is handed to later stages.
    exports: FxHashMap<Id, Slot>,
    /// For each variable of an earlier stage, its copy in the latest stage that used it.
    variable_copies: FxHashMap<Id, Id>,
    /// The open stage's own copies of constants and uniforms.
    hoisted: FxHashMap<Id, Id>,
}

/// Vectors in scratch memory.
#[derive(Clone, Copy)]
pub(crate) struct Items {
    start: Address,
    capacity: usize,
}

/// Runs `body` for each [`item`]. The items are the vectors of scratch memory from `start` up to `end`, and there are at
/// most `capacity` of them. The call must not be inside a loop.
pub fn for_each_in_stages(start: Address, end: Scalar, capacity: usize, body: impl FnOnce()) {
    when(end - Scalar::from(start), || {
        let (stages, exports, variable_copies, hoisted) = Default::default();
        let items = Items { start, capacity };
        let staging =
            Staging { items, end: end.id(), stages, depth: 0, is_pinned: false, exports, variable_copies, hoisted };
        open_stage(Box::new(staging));
        body();
        close_stage(Builder::close_loop);
    });
}

/// The item of the open [`for_each_in_stages`].
pub fn item() -> Scalar {
    Scalar::from_id(with(|builder| builder.staging.as_ref().expect("a loop in stages is open").current().item))
}

/// Starts another stage. Open branches go on in it, and it tests their conditions again. Nothing happens outside
/// [`for_each_in_stages`], in an inner loop or a function, or once the body has used scratch memory.
pub fn next_stage() {
    let suspend = |builder: &mut Builder| {
        let depth = builder.staging.as_ref().filter(|it| !it.is_pinned)?.depth;
        let may_cut = builder.loop_depth() == 1 && builder.depth() <= depth + DEEPEST_CUT;
        may_cut.then(|| builder.suspend_branches(depth))
    };
    if let Some(branches) = with(suspend) {
        open_stage(close_stage(Builder::close_stage));
        with(|builder| builder.resume_branches(branches));
    }
}

fn open_stage(mut staging: Box<Staging>) {
    let cursor = Var::new(Scalar::from(staging.items.start));
    with(|builder| builder.open(Op::Loop));
    let item = cursor.get().id();
    staging.stages.push(Stage { item, cursor: cursor.id(), last: item });
    with(|builder| {
        staging.depth = builder.depth();
        builder.latency.restart(item);
        builder.staging = Some(staging);
    });
}

fn close_stage(end_loop: fn(&mut Builder)) -> Box<Staging> {
    let (mut staging, last) =
        with(|builder| (builder.staging.take().expect("a stage is open"), builder.last_in_loop()));
    let stage = staging.stages.last_mut().expect("a stage is open");
    stage.last = last;
    let next = Scalar::from_id(stage.item) + VECTOR_BYTES;
    push(Op::Set { variable: stage.cursor, value: next.id() });
    push(Op::While((Scalar::from_id(staging.end) - next).id()));
    with(end_loop);
    staging.hoisted.clear();
    staging
}

/// A vector of memory that keeps an item's own contents from stage to stage. Outside stages it is plain scratch.
#[derive(Clone, Copy)]
pub struct Slot(i32);

impl Slot {
    pub fn new() -> Slot {
        with(Builder::slot)
    }

    pub fn holding(value: I32) -> Slot {
        let slot = Slot::new();
        value.store(slot.address());
        slot
    }

    /// The address is valid only in the open stage.
    pub fn address(self) -> Address {
        Address { base: if self.0 < 0 { slot_base() } else { push(Op::Scratch) }, offset: self.0 }
    }

    pub(crate) fn offset(self) -> i32 {
        self.0
    }
}

/// The base of the addresses of the slots that are made here.
pub(crate) fn slot_base() -> Id {
    with(|builder| match &builder.staging {
        Some(staging) => staging.current().item,
        None => builder.push(if builder.is_template { Op::Item } else { Op::Scratch }),
    })
}

impl Default for Slot {
    fn default() -> Self {
        Slot::new()
    }
}

impl Staging {
    fn current(&self) -> &Stage {
        self.stages.last().expect("a stage is open")
    }

    /// The stage that a value made in a loop belongs to, if that is an earlier one.
    fn earlier(&self, id: Id) -> Option<&Stage> {
        let count = self.stages.partition_point(|stage| stage.item <= id);
        self.stages.get(count.checked_sub(1)?).filter(|_| count < self.stages.len())
    }
}

impl Builder {
    fn slot(&mut self) -> Slot {
        if self.staging.is_none() && !self.is_template {
            return Slot(self.reserve(VECTOR_BYTES) as i32);
        }
        self.slots.push(self.staging.as_ref().map(|staging| staging.items));
        Slot(FIRST_SLOT + ((self.slots.len() - 1) * VECTOR_BYTES) as i32)
    }

    pub(crate) fn pin_stage(&mut self) {
        self.staging.iter_mut().for_each(|staging| staging.is_pinned = true);
    }

    /// The value as the open stage can use it. One that an earlier stage made is loaded from a slot.
    pub(crate) fn import(&mut self, id: Id) -> Id {
        let Some(staging) = &self.staging else { return id };
        if !self.is_in_loop(id) {
            return if id < staging.current().cursor { self.own_copy(id) } else { id };
        }
        let (Some(origin), item) = (staging.earlier(id), staging.current().item) else { return id };
        match self.op(id) {
            _ if id == origin.item => item,
            Op::Variable(_) => self.variable_copy(id),
            _ => {
                let slot = staging.exports.get(&id).copied().unwrap_or_else(|| self.export(id, id));
                let (class, is_splat) = (self.class(id), *self.splat_flag(id));
                let loaded = self.push(load(class, Address { base: item, offset: slot.0 }));
                let zero = self.constant([0; LANES]);
                let imported = if class == Class::Mask {
                    self.push(Op::Compare(Comparison::Greater32, zero, loaded))
                } else {
                    loaded
                };
                *self.splat_flag(imported) = is_splat;
                imported
            }
        }
    }

    /// The open stage's own copy of a value from before it, if making one costs no more than a load of a spilled value.
    fn own_copy(&mut self, id: Id) -> Id {
        let known = self.staging.as_ref().and_then(|staging| staging.hoisted.get(&id).copied());
        match self.op(id) {
            Op::Constant(_) | Op::Argument(_) | Op::Table(_) | Op::Load { fixed: true, .. } => {
                known.unwrap_or_else(|| {
                    let copy = self.hoist_again(id);
                    self.staging.as_mut().expect("a stage is open").hoisted.insert(id, copy);
                    copy
                })
            }
            _ => id,
        }
    }

    /// Stores a value of an earlier stage to a new slot, right after the operation `place` of that stage.
    fn export(&mut self, id: Id, place: Id) -> Slot {
        let (slot, class) = (self.slot(), self.class(id));
        let staging = self.staging.as_mut().expect("a stage is open");
        staging.exports.insert(id, slot);
        let to =
            Address { base: staging.earlier(place).expect("the place is in an earlier stage").item, offset: slot.0 };
        let value = match class {
            Class::Mask => {
                let [yes, no] =
                    [u32::MAX, 0].map(|word| self.constant_op([word; LANES])).map(|op| self.insert_after(place, op));
                self.insert_after(place, Op::Select { mask: id, yes, no })
            }
            _ => id,
        };
        self.insert_after(
            place,
            Op::Store { access: if class == Class::Scalar { Access::U64 } else { Access::Vector }, to, value },
        );
        slot
    }

    /// A variable of the open stage that starts with the value that an earlier stage left in another.
    fn variable_copy(&mut self, variable: Id) -> Id {
        let staging = self.staging.as_ref().expect("a stage is open");
        let (latest, item) =
            (staging.variable_copies.get(&variable).copied().unwrap_or(variable), staging.current().item);
        let Some(end) = staging.earlier(latest).map(|stage| stage.last) else { return latest };
        let (left, class) = (self.insert_after(end, Op::Get(latest)), self.class(variable));
        let slot = self.export(left, end);
        let mut value = self.insert_after(item, load(class, Address { base: item, offset: slot.0 }));
        if class == Class::Mask {
            let zero = self.constant_op([0; LANES]);
            let zero = self.insert_after(item, zero);
            value = self.insert_after(item, Op::Compare(Comparison::Greater32, zero, value));
        }
        let variable_copy = self.insert_after(item, Op::Variable(value));
        self.staging.as_mut().expect("a stage is open").variable_copies.insert(variable, variable_copy);
        variable_copy
    }
}

fn load(class: Class, from: Address) -> Op {
    Op::Load { access: if class == Class::Scalar { Access::U64 } else { Access::Vector }, from, fixed: true }
}

/// The address by which an operation may reach a slot.
pub(crate) fn slot_address(op: &mut Op) -> Option<&mut Address> {
    match op {
        Op::Load { from: address, .. }
        | Op::Store { to: address, .. }
        | Op::Gather { offsets: address, .. }
        | Op::Scatter { offsets: address, .. } => Some(address).filter(|address| address.offset < FIRST_SLOT / 2),
        _ => None,
    }
}

/// The number of the slot that an operation reads or writes.
pub(crate) fn slot_of(mut op: Op) -> Option<usize> {
    slot_address(&mut op).map(|address| (address.offset - FIRST_SLOT) as usize / VECTOR_BYTES)
}

/// Gives the slots their memory, after `scratch_bytes`. Slots that are in use in different stages may share it.
pub(crate) fn place_slots(ops: &mut [Op], slots: &[Option<Items>], scratch_bytes: &mut usize) {
    let stages: Vec<usize> = ops
        .iter()
        .scan((0, 0), |(stage, depth), op| {
            *depth = *depth + usize::from(*op == Op::Loop) - usize::from(*op == Op::EndLoop);
            *stage += usize::from(*op == Op::EndLoop && *depth == 0);
            Some(*stage)
        })
        .collect();
    let mut last_stage = vec![0; slots.len()];
    ops.iter()
        .zip(&stages)
        .filter_map(|(&op, &stage)| Some((slot_of(op)?, stage)))
        .for_each(|(slot, stage)| last_stage[slot] = stage);

    // The extra vector keeps the columns out of each other's cache sets.
    let column_bytes = slots.iter().flatten().map(|items| (items.capacity + 1) * VECTOR_BYTES).max().unwrap_or(0);
    let (mut columns, mut busy_until) = (vec![None; slots.len()], Vec::new());
    for (op, &stage) in ops.iter_mut().zip(&stages) {
        let Some((slot, address)) = slot_of(*op).zip(slot_address(op)) else { continue };
        let column = *columns[slot].get_or_insert_with(|| {
            let free = busy_until.iter().position(|&until| until < stage).unwrap_or(busy_until.len());
            busy_until.resize(busy_until.len().max(free + 1), 0);
            busy_until[free] = last_stage[slot];
            free
        });
        let inside = address.offset.rem_euclid(VECTOR_BYTES as i32);
        address.offset = (*scratch_bytes + column * column_bytes) as i32
            - slots[slot].map_or(0, |items| items.start.offset)
            + inside;
    }
    *scratch_bytes += busy_until.len() * column_bytes;
}
