//! Loop fission: a loop over items, such as blocks of pixels, is cut into several loops over the same items. Each of
//! those is a *phase*.
//!
//! A long chain of dependent loads leaves a core idle. Cut before each load, it becomes short loops whose rounds
//! overlap. The body is written as one piece: a value that a later phase uses is carried there through memory.

use rustc_hash::FxHashMap;

use crate::builder::{Builder, push, with};
use crate::{Access, Address, Class, Comparison, I32, Id, LANES, Op, Scalar, VECTOR_BYTES, Value, Var, when};

/// Until [`place_slots`] gives them memory, slot `n` has the offset `FIRST_SLOT + n * VECTOR_BYTES`.
const FIRST_SLOT: i32 = i32::MIN;
/// The most branches that may be open at a cut. The next phase has to test each of them again.
const DEEPEST_CUT: usize = 3;

struct Phase {
    /// The item, which is the first value that the phase makes.
    item: Id,
    cursor: Id,
    /// The last operation of its body, once that is known.
    last: Id,
}

pub(crate) struct PhasedLoop {
    items: Items,
    end: Id,
    phases: Vec<Phase>,
    /// How many branches and loops are open at the top of the body.
    depth: usize,
    /// Whether the body has memory of its own, which the next item would overwrite.
    is_pinned: bool,
    /// The slot in which each value is handed to later phases.
    exports: FxHashMap<Id, Slot>,
    /// For each variable of an earlier phase, its copy in the latest phase that used it.
    variable_copies: FxHashMap<Id, Id>,
    /// The open phase's own copies of constants and uniforms.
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
pub fn for_each_in_phases(start: Address, end: Scalar, capacity: usize, body: impl FnOnce()) {
    when(end - Scalar::from(start), || {
        let (phases, exports, variable_copies, hoisted) = Default::default();
        let items = Items { start, capacity };
        let phased =
            PhasedLoop { items, end: end.id(), phases, depth: 0, is_pinned: false, exports, variable_copies, hoisted };
        open_phase(Box::new(phased));
        body();
        close_phase(Builder::close_loop);
    });
}

/// The item of the open [`for_each_in_phases`].
pub fn item() -> Scalar {
    Scalar::from_id(with(|builder| builder.phased.as_ref().expect("a loop in phases is open").current().item))
}

/// Starts another phase. Open branches go on in it, and it tests their conditions again. Nothing happens outside
/// [`for_each_in_phases`], in an inner loop or a function, or once the body has used scratch memory.
pub fn next_phase() {
    let suspend = |builder: &mut Builder| {
        let depth = builder.phased.as_ref().filter(|it| !it.is_pinned)?.depth;
        let may_cut = builder.loop_depth() == 1 && builder.depth() <= depth + DEEPEST_CUT;
        may_cut.then(|| builder.suspend_branches(depth))
    };
    if let Some(branches) = with(suspend) {
        open_phase(close_phase(Builder::close_phase));
        with(|builder| builder.resume_branches(branches));
    }
}

fn open_phase(mut phased: Box<PhasedLoop>) {
    let cursor = Var::new(Scalar::from(phased.items.start));
    with(|builder| builder.open(Op::Loop));
    let item = cursor.get().id();
    phased.phases.push(Phase { item, cursor: cursor.id(), last: item });
    with(|builder| {
        phased.depth = builder.depth();
        builder.latency.restart(item);
        builder.phased = Some(phased);
    });
}

fn close_phase(end_loop: fn(&mut Builder)) -> Box<PhasedLoop> {
    let (mut phased, last) = with(|builder| (builder.phased.take().expect("a phase is open"), builder.last_in_loop()));
    let phase = phased.phases.last_mut().expect("a phase is open");
    phase.last = last;
    let next = Scalar::from_id(phase.item) + VECTOR_BYTES;
    push(Op::Set { variable: phase.cursor, value: next.id() });
    push(Op::While((Scalar::from_id(phased.end) - next).id()));
    with(end_loop);
    phased.hoisted.clear();
    phased
}

/// A vector of memory that keeps an item's own contents from phase to phase. Outside phases it is plain scratch.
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

    /// The address is valid only in the open phase.
    pub fn address(self) -> Address {
        Address { base: if self.0 < 0 { slot_base() } else { push(Op::Scratch) }, offset: self.0 }
    }

    pub(crate) fn offset(self) -> i32 {
        self.0
    }
}

/// The base of the addresses of the slots that are made here.
pub(crate) fn slot_base() -> Id {
    with(|builder| match &builder.phased {
        Some(phased) => phased.current().item,
        None => builder.push(if builder.is_template { Op::Item } else { Op::Scratch }),
    })
}

impl Default for Slot {
    fn default() -> Self {
        Slot::new()
    }
}

impl PhasedLoop {
    fn current(&self) -> &Phase {
        self.phases.last().expect("a phase is open")
    }

    /// The phase that a value made in a loop belongs to, if that is an earlier one.
    fn earlier(&self, id: Id) -> Option<&Phase> {
        let count = self.phases.partition_point(|phase| phase.item <= id);
        self.phases.get(count.checked_sub(1)?).filter(|_| count < self.phases.len())
    }
}

impl Builder {
    fn slot(&mut self) -> Slot {
        if self.phased.is_none() && !self.is_template {
            return Slot(self.reserve(VECTOR_BYTES) as i32);
        }
        self.slots.push(self.phased.as_ref().map(|phased| phased.items));
        Slot(FIRST_SLOT + ((self.slots.len() - 1) * VECTOR_BYTES) as i32)
    }

    pub(crate) fn pin_phase(&mut self) {
        self.phased.iter_mut().for_each(|phased| phased.is_pinned = true);
    }

    /// The value as the open phase can use it. One that an earlier phase made is loaded from a slot.
    pub(crate) fn import(&mut self, id: Id) -> Id {
        let Some(phased) = &self.phased else { return id };
        if !self.is_in_loop(id) {
            return if id < phased.current().cursor { self.own_copy(id) } else { id };
        }
        let (Some(origin), item) = (phased.earlier(id), phased.current().item) else { return id };
        match self.op(id) {
            _ if id == origin.item => item,
            Op::Variable(_) => self.variable_copy(id),
            // Loading these again costs less than a slot.
            Op::Load { access, from, fixed: true } if access == Access::Splat || from.base == origin.item => {
                let (from, is_splat) = (Address { base: self.import(from.base), ..from }, *self.splat_flag(id));
                let loaded = self.push(Op::Load { access, from, fixed: true });
                *self.splat_flag(loaded) = is_splat;
                loaded
            }
            _ => {
                let slot = phased.exports.get(&id).copied().unwrap_or_else(|| self.export(id, id));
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

    /// The open phase's own copy of a value from before it, if making one costs no more than a load of a spilled value.
    fn own_copy(&mut self, id: Id) -> Id {
        let known = self.phased.as_ref().and_then(|phased| phased.hoisted.get(&id).copied());
        match self.op(id) {
            Op::Constant(_) | Op::Argument(_) | Op::Table(_) | Op::Load { fixed: true, .. } => {
                known.unwrap_or_else(|| {
                    let copy = self.hoist_again(id);
                    self.phased.as_mut().expect("a phase is open").hoisted.insert(id, copy);
                    copy
                })
            }
            _ => id,
        }
    }

    /// Stores a value of an earlier phase to a new slot, right after the operation `place` of that phase.
    fn export(&mut self, id: Id, place: Id) -> Slot {
        let (slot, class) = (self.slot(), self.class(id));
        let phased = self.phased.as_mut().expect("a phase is open");
        phased.exports.insert(id, slot);
        let to =
            Address { base: phased.earlier(place).expect("the place is in an earlier phase").item, offset: slot.0 };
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
            Op::Store { access: if class == Class::Scalar { Access::Pointer } else { Access::Vector }, to, value },
        );
        slot
    }

    /// A variable of the open phase that starts with the value that an earlier phase left in another.
    fn variable_copy(&mut self, variable: Id) -> Id {
        let phased = self.phased.as_ref().expect("a phase is open");
        let (latest, item) =
            (phased.variable_copies.get(&variable).copied().unwrap_or(variable), phased.current().item);
        let Some(end) = phased.earlier(latest).map(|phase| phase.last) else { return latest };
        let (left, class) = (self.insert_after(end, Op::Get(latest)), self.class(variable));
        let slot = self.export(left, end);
        let mut value = self.insert_after(item, load(class, Address { base: item, offset: slot.0 }));
        if class == Class::Mask {
            let zero = self.constant_op([0; LANES]);
            let zero = self.insert_after(item, zero);
            value = self.insert_after(item, Op::Compare(Comparison::Greater32, zero, value));
        }
        let variable_copy = self.insert_after(item, Op::Variable(value));
        self.phased.as_mut().expect("a phase is open").variable_copies.insert(variable, variable_copy);
        variable_copy
    }
}

fn load(class: Class, from: Address) -> Op {
    Op::Load { access: if class == Class::Scalar { Access::Pointer } else { Access::Vector }, from, fixed: true }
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

/// Gives the slots their memory, after `scratch_bytes`. Slots that are in use in different phases may share it.
pub(crate) fn place_slots(ops: &mut [Op], slots: &[Option<Items>], scratch_bytes: &mut usize) {
    let phases: Vec<usize> = ops
        .iter()
        .scan((0, 0), |(phase, depth), op| {
            *depth = *depth + usize::from(*op == Op::Loop) - usize::from(*op == Op::EndLoop);
            *phase += usize::from(*op == Op::EndLoop && *depth == 0);
            Some(*phase)
        })
        .collect();
    let mut last_phase = vec![0; slots.len()];
    ops.iter()
        .zip(&phases)
        .filter_map(|(&op, &phase)| Some((slot_of(op)?, phase)))
        .for_each(|(slot, phase)| last_phase[slot] = phase);

    // The extra vector keeps the columns out of each other's cache sets.
    let column_bytes = slots.iter().flatten().map(|items| (items.capacity + 1) * VECTOR_BYTES).max().unwrap_or(0);
    let (mut columns, mut busy_until) = (vec![None; slots.len()], Vec::new());
    for (op, &phase) in ops.iter_mut().zip(&phases) {
        let Some((slot, address)) = slot_of(*op).zip(slot_address(op)) else { continue };
        let column = *columns[slot].get_or_insert_with(|| {
            let free = busy_until.iter().position(|&until| until < phase).unwrap_or(busy_until.len());
            busy_until.resize(busy_until.len().max(free + 1), 0);
            busy_until[free] = last_phase[slot];
            free
        });
        let inside = address.offset.rem_euclid(VECTOR_BYTES as i32);
        address.offset = (*scratch_bytes + column * column_bytes) as i32
            - slots[slot].map_or(0, |items| items.start.offset)
            + inside;
    }
    *scratch_bytes += busy_until.len() * column_bytes;
}
