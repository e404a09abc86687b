//! Gives each virtual register one location for all its life: a register, or a place in memory.
//!
//! The values that are used most for their lifetime choose first. Since no value ever moves, branches and loops need
//! no fixing up, and the emitter brings in what stayed in memory. A value that lives across a call or a suspension
//! stays in memory.
//!
//! A frame holds the scratch memory, then the arguments, then the spilled values of each function in turn.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::RangeInclusive;

use smallvec::SmallVec;
use tilegl_ir::VECTOR_BYTES;

use crate::inst::{Bank, Inst, Instruction, MachineCode, Reg};
use crate::target::Target;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// Nothing reads the value, so it is not made.
    Unused,
    Register(u8),
    Frame(i32),
    Constants(i32),
}

pub struct Allocation {
    pub locations: Vec<Location>,
    /// Where the frame keeps the arguments.
    pub arguments: i32,
    pub frame_bytes: usize,
}

impl Allocation {
    /// Whether an instruction has to be emitted.
    pub fn needs(&self, inst: &Inst<impl Instruction>) -> bool {
        inst.written().is_none_or(|reg| self.locations[reg.index()] != Location::Unused) || inst.has_effect()
    }
}

/// Instruction `i` reads at time `2 * i`, and writes at `2 * i + 1`.
#[derive(Clone, Default)]
struct Interval {
    start: Option<usize>,
    end: usize,
    weight: f32,
    is_read: bool,
    constant: Option<i32>,
    /// Registers that it saves a move to share a location with.
    hints: SmallVec<[Reg; 4]>,
}

impl Interval {
    fn span(&self) -> RangeInclusive<usize> {
        self.start.unwrap_or(0)..=self.end
    }
}

fn intervals(code: &MachineCode<impl Instruction>) -> Vec<Interval> {
    let mut intervals = vec![Interval::default(); code.banks.len()];
    // For each open loop, when it started and the older values that it is the outermost to use.
    let mut loops: Vec<(usize, Vec<Reg>)> = Vec::new();
    for (index, inst) in code.insts.iter().enumerate() {
        // Inner loops mostly run once.
        let weight = if loops.is_empty() { 1.0 } else { 6.0 + 2.0 * loops.len() as f32 };
        let mut touch = |reg: Reg, time: usize| {
            let interval = &mut intervals[reg.index()];
            let start = *interval.start.get_or_insert(time);
            (interval.end, interval.weight) = (time, interval.weight + weight);
            interval.is_read |= time.is_multiple_of(2);
            if let Some((_, carried)) = loops.iter_mut().find(|(loop_start, _)| *loop_start > start) {
                carried.push(reg);
            }
        };
        inst.for_each_read(|reg| touch(reg, 2 * index));
        inst.written().into_iter().for_each(|reg| touch(reg, 2 * index + 1));
        if let Some(to) = inst.written() {
            inst.for_each_hint(|from| {
                intervals[to.index()].hints.push(from);
                intervals[from.index()].hints.push(to);
            });
        }
        inst.for_each_late_read(|reg| intervals[reg.index()].end = 2 * index + 1);
        match *inst {
            Inst::Constant { to, offset } => intervals[to.index()].constant = Some(offset),
            Inst::LoopStart(_) => loops.push((2 * index, Vec::new())),
            Inst::LoopEnd { .. } => {
                let (_, carried) = loops.pop().expect("a loop is open");
                carried.into_iter().for_each(|reg| intervals[reg.index()].end = 2 * index + 1);
            }
            _ => {}
        }
    }
    intervals
}

/// The times at which a register is taken, a bit for each.
#[derive(Clone)]
struct Timeline(Vec<u64>);

impl Timeline {
    fn words(span: &RangeInclusive<usize>) -> impl Iterator<Item = (usize, u64)> {
        let (start, end) = (*span.start(), *span.end());
        (start / 64..=end / 64).map(move |word| {
            let from_start = if word == start / 64 { u64::MAX << (start % 64) } else { u64::MAX };
            let to_end = if word == end / 64 { u64::MAX >> (63 - end % 64) } else { u64::MAX };
            (word, from_start & to_end)
        })
    }

    fn take(&mut self, span: &RangeInclusive<usize>) -> bool {
        let free = Timeline::words(span).all(|(word, bits)| self.0[word] & bits == 0);
        if free {
            Timeline::words(span).for_each(|(word, bits)| self.0[word] |= bits);
        }
        free
    }
}

pub fn allocate<T: Target>(code: &MachineCode<T::Vector>, target: &T, scratch_bytes: usize) -> Allocation {
    let intervals = intervals(code);
    // The densest come first. Positive floats sort as their bits do, and one integer sorts faster than a pair.
    let key =
        |(reg, it): (usize, &Interval)| u64::from(!(it.weight / it.span().count() as f32).to_bits()) << 32 | reg as u64;
    let mut order: Vec<u64> = intervals.iter().enumerate().filter(|(_, it)| it.is_read).map(key).collect();
    order.sort_unstable();

    let choices = [Bank::General, Bank::Vector, Bank::Mask].map(|bank| target.allocatable(bank));
    let timed = || code.insts.iter().enumerate().map(|(index, inst)| (2 * index, inst));
    let loses_registers = |inst: &Inst<_>| match inst {
        Inst::Label(label) => code.resumptions.contains(label),
        _ => matches!(inst, Inst::Call(_)),
    };
    let mut calls = Timeline(vec![0; code.insts.len() / 32 + 1]);
    timed().filter(|it| loses_registers(it.1)).for_each(|(time, _)| _ = calls.take(&(time..=time)));
    let mut timelines = vec![calls; 3 * 32];
    let mut locations = vec![Location::Unused; intervals.len()];
    let mut spilled = Vec::new();
    for reg in order.into_iter().map(|key| key as u32 as usize) {
        let (interval, bank) = (&intervals[reg], code.banks[reg] as usize);
        let preferred = interval.hints.iter().filter_map(|hint| match locations[hint.index()] {
            Location::Register(number) => Some(number),
            _ => None,
        });
        let mut candidates = preferred.chain(choices[bank].iter().copied());
        match (
            candidates.find(|&number| timelines[bank * 32 + usize::from(number)].take(&interval.span())),
            interval.constant,
        ) {
            (Some(number), _) => locations[reg] = Location::Register(number),
            (None, Some(offset)) => locations[reg] = Location::Constants(offset),
            (None, None) => spilled.push(reg),
        }
    }

    spilled.sort_by_key(|&reg| intervals[reg].start);
    let (mut slots, mut returns) = (Slots::default(), timed().filter(|it| matches!(it.1, Inst::Return)).peekable());
    let (first_slot, slot_bytes) = (scratch_bytes + VECTOR_BYTES, target.register_bytes());
    for reg in spilled {
        let interval = &intervals[reg];
        while returns.next_if(|(time, _)| time < interval.span().start()).is_some() {
            slots.retire_all();
        }
        let preferred = interval.hints.iter().filter_map(|hint| match locations[hint.index()] {
            Location::Frame(offset) => Some((offset as usize - first_slot) / slot_bytes),
            _ => None,
        });
        locations[reg] = Location::Frame((first_slot + slots.take(interval.span(), preferred) * slot_bytes) as i32);
    }
    Allocation {
        locations,
        arguments: scratch_bytes as i32,
        frame_bytes: first_slot + slots.busy_until.len() * slot_bytes,
    }
}

/// The places for spilled values. They are taken in the order in which the values start.
#[derive(Default)]
struct Slots {
    busy_until: Vec<usize>,
    /// The slots by the time that they were busy until. An entry is stale if its slot has been taken since.
    earliest: BinaryHeap<Reverse<(usize, usize)>>,
    /// The slots before this one belong to finished functions.
    retired: usize,
}

impl Slots {
    /// A function's slots are in use whenever it is called, so later code cannot take them over.
    fn retire_all(&mut self) {
        self.earliest.clear();
        self.retired = self.busy_until.len();
    }

    fn take(&mut self, span: RangeInclusive<usize>, mut preferred: impl Iterator<Item = usize>) -> usize {
        let is_free = |slot: usize| slot >= self.retired && self.busy_until[slot] < *span.start();
        let mut found = preferred.find(|&slot| is_free(slot));
        while let Some(&Reverse((_, slot))) =
            self.earliest.peek().filter(|it| found.is_none() && it.0.0 < *span.start())
        {
            self.earliest.pop();
            found = Some(slot).filter(|&slot| is_free(slot));
        }
        let slot = found.unwrap_or(self.busy_until.len());
        self.busy_until.resize(self.busy_until.len().max(slot + 1), 0);
        self.busy_until[slot] = *span.end();
        self.earliest.push(Reverse((*span.end(), slot)));
        slot
    }
}
