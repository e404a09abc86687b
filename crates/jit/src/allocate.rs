//! Gives each virtual register one home for all its life: a register, or a place in memory.
//!
//! The values that are used most for their lifetime choose first. Since no value ever moves, branches and loops need
//! no fixing up, and x86 reads what stayed in memory as an operand.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::RangeInclusive;

use crate::codes::Length;
use crate::machine::{Bank, Function, Inst, Operand, Reg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// Nothing reads the value, so it is not made.
    Unused,
    Register(u8),
    Frame(i32),
    Constants(i32),
}

pub struct Allocation {
    pub homes: Vec<Home>,
    pub frame_bytes: usize,
}

/// The two registers of a bank that are never allocated: values in memory pass through them.
pub fn temporaries(bank: Bank) -> [u8; 2] {
    match bank {
        Bank::General | Bank::Vector => [0, 1],
        // k0 cannot select, so it comes second.
        Bank::Mask => [1, 0],
    }
}

fn allocatable(bank: Bank, length: Length) -> Vec<u8> {
    match bank {
        // All but rsp, and rbp, which holds the frame.
        Bank::General => (2..16).filter(|number| ![4, 5].contains(number)).collect(),
        Bank::Vector => (2..if length == Length::Zmm { 32 } else { 16 }).collect(),
        Bank::Mask => (2..8).collect(),
    }
}

/// Instruction `i` reads at time `2 * i`, and writes at `2 * i + 1`.
#[derive(Clone, Default)]
struct Life {
    start: Option<usize>,
    end: usize,
    weight: f32,
    is_read: bool,
    constant: Option<i32>,
    /// Registers that it saves a move to share a home with.
    partners: Vec<Reg>,
}

impl Life {
    fn span(&self) -> RangeInclusive<usize> {
        self.start.unwrap_or(0)..=self.end
    }
}

fn lives(function: &Function) -> Vec<Life> {
    let mut lives = vec![Life::default(); function.banks.len()];
    // For each open loop, when it started and the older values that it is the outermost to use.
    let mut loops: Vec<(usize, Vec<Reg>)> = Vec::new();
    for (index, inst) in function.insts.iter().enumerate() {
        // Inner loops mostly run once.
        let weight = if loops.is_empty() { 1.0 } else { 6.0 + 2.0 * loops.len() as f32 };
        let mut touch = |reg: Reg, time: usize| {
            let life = &mut lives[reg.index()];
            let start = *life.start.get_or_insert(time);
            (life.end, life.weight) = (time, life.weight + weight);
            life.is_read |= time.is_multiple_of(2);
            if let Some((_, carried)) = loops.iter_mut().find(|(loop_start, _)| *loop_start > start) {
                carried.push(reg);
            }
        };
        inst.for_each_read(|reg| touch(reg, 2 * index));
        inst.written().into_iter().for_each(|reg| touch(reg, 2 * index + 1));
        let mut pair = |a: Reg, b: Operand| {
            if let Operand::Reg(b) = b {
                lives[a.index()].partners.push(b);
                lives[b.index()].partners.push(a);
            }
        };
        match *inst {
            Inst::Move { to, from: a } | Inst::Scalar { to, a, .. } => pair(to, Operand::Reg(a)),
            Inst::MulAdd { to, a, b, c, .. } => [c, Operand::Reg(a), b].into_iter().for_each(|other| pair(to, other)),
            Inst::Constant { to, offset } => lives[to.index()].constant = Some(offset),
            Inst::LoopStart(_) => loops.push((2 * index, Vec::new())),
            Inst::LoopEnd { .. } => {
                let (_, carried) = loops.pop().expect("a loop is open");
                carried.into_iter().for_each(|reg| lives[reg.index()].end = 2 * index + 1);
            }
            _ => {}
        }
    }
    lives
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

pub fn allocate(function: &Function, scratch_bytes: usize) -> Allocation {
    let lives = lives(function);
    let mut order: Vec<usize> = (0..lives.len()).filter(|&reg| lives[reg].is_read).collect();
    // Positive floats sort as their bits do.
    order.sort_by_cached_key(|&reg| Reverse((lives[reg].weight / lives[reg].span().count() as f32).to_bits()));

    let choices = [Bank::General, Bank::Vector, Bank::Mask].map(|bank| allocatable(bank, function.length));
    let mut timelines = vec![Timeline(vec![0; function.insts.len() / 32 + 1]); 3 * 32];
    let mut homes = vec![Home::Unused; lives.len()];
    let mut spilled = Vec::new();
    for reg in order {
        let (life, bank) = (&lives[reg], function.banks[reg] as usize);
        let preferred = life.partners.iter().filter_map(|partner| match homes[partner.index()] {
            Home::Register(number) => Some(number),
            _ => None,
        });
        let mut candidates = preferred.chain(choices[bank].iter().copied());
        match (candidates.find(|&number| timelines[bank * 32 + usize::from(number)].take(&life.span())), life.constant)
        {
            (Some(number), _) => homes[reg] = Home::Register(number),
            (None, Some(offset)) => homes[reg] = Home::Constants(offset),
            (None, None) => spilled.push(reg),
        }
    }

    spilled.sort_by_key(|&reg| lives[reg].start);
    let mut frame_bytes = scratch_bytes;
    let mut slots = BinaryHeap::<Reverse<(usize, i32)>>::new();
    for reg in spilled {
        let offset = match slots.peek() {
            Some(&Reverse((busy_until, offset))) if busy_until < *lives[reg].span().start() => {
                slots.pop();
                offset
            }
            _ => {
                frame_bytes += usize::from(function.length.bytes());
                (frame_bytes - usize::from(function.length.bytes())) as i32
            }
        };
        slots.push(Reverse((lives[reg].end, offset)));
        homes[reg] = Home::Frame(offset);
    }
    Allocation { homes, frame_bytes }
}
