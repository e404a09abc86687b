//! Splits each vector into two halves, for a target whose registers are half as long, and orders the halves.
//!
//! Both halves must be complete at a branch, and where a scalar depends on both. In a region between two such points,
//! the halves are interleaved if there are enough registers, and a value that is equal in both is computed once.
//! Otherwise the region runs for the first half and then for the second, so that each half has all the registers, or
//! if it is a long chain, for each in short turns.

use std::ops::Range;

use tilegl_ir::{Access, Class, Id, LANES, Op, Program};

use super::liveness::Liveness;

/// The most vectors that may be alive at once in an interleaved region.
const MOST_LIVE: usize = 15;
/// A core overlaps the two halves of a region of up to this many operations by itself.
const LONGEST_TURN: usize = 200;
/// In a longer region that is mostly one chain, the halves take turns of this many operations, so that one works while
/// the other waits.
const SHORT_TURN: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// The first half. It serves as the second too, unless a `Second` follows.
    Both,
    Second,
}

pub fn order(program: &Program, liveness: &Liveness) -> Vec<(Id, Part)> {
    let ids: Vec<Id> = program.ids().collect();
    let alike = alike(program);
    let mut order = Vec::with_capacity(2 * ids.len());
    for region in regions(program) {
        let is_interleaved = most_alive(program, liveness, &alike, &ids[region.clone()]) <= MOST_LIVE;
        let has_second = |id: &&Id| {
            let is_single = program.class(**id) == Class::Scalar
                || matches!(program.op(**id), Op::Store { access: Access::Row, .. });
            // Inside a loop, making a value again is cheaper than keeping it for the whole of a half.
            let is_remade = liveness.in_loop[id.index()] && !matches!(program.op(**id), Op::Load { fixed: false, .. });
            !is_single && (!alike[id.index()] || !is_interleaved && is_remade)
        };
        let turn_length = match region.len() {
            _ if is_interleaved => 1,
            length if length > LONGEST_TURN && 2 * critical_path(program, region.clone()) > length => SHORT_TURN,
            length => length,
        };
        for turn in ids[region].chunks(turn_length) {
            order.extend(turn.iter().map(|&id| (id, Part::Both)));
            order.extend(turn.iter().filter(has_second).map(|&id| (id, Part::Second)));
        }
    }
    order
}

fn regions(program: &Program) -> Vec<Range<usize>> {
    let (mut regions, mut start, mut has_stored, mut has_scattered) = (Vec::new(), 0, false, false);
    for id in program.ids() {
        let (op, is_scalar) = (program.op(id), program.class(id) == Class::Scalar);
        let needs_both = match op {
            Op::MaskToBits(_) | Op::Store { access: Access::Row, .. } => true,
            // Any lane may read or write the words that these write.
            Op::Scatter { .. } | Op::AtomicAdd { .. } | Op::CompareExchange { .. } => true,
            _ if has_scattered => true,
            Op::Store { .. } | Op::Set { .. } => is_scalar,
            Op::Load { access, fixed: false, .. } => access != Access::Vector && has_stored,
            _ => op.is_control(),
        };
        if needs_both && id.index() > start {
            regions.push(start..id.index());
            (start, has_stored) = (id.index(), false);
        }
        has_stored |= matches!(op, Op::Store { access: Access::Vector, .. } | Op::MaskedStore { .. });
        has_scattered = matches!(op, Op::Scatter { .. });
    }
    regions.extend((start < program.ops().len()).then_some(start..program.ops().len()));
    regions
}

/// The cycles of the longest chain of dependent operations in a region.
fn critical_path(program: &Program, region: Range<usize>) -> usize {
    let mut done: Vec<u32> = Vec::with_capacity(region.len());
    for op in &program.ops()[region.clone()] {
        let mut ready = 0;
        op.for_each_operand(|it| ready = ready.max(it.index().checked_sub(region.start).map_or(0, |it| done[it])));
        done.push(ready + op.latency());
    }
    done.into_iter().max().unwrap_or(0) as usize
}

/// Whether the halves of each value are known to be equal.
fn alike(program: &Program) -> Vec<bool> {
    let mut alike: Vec<bool> = Vec::with_capacity(program.ops().len());
    for &op in program.ops() {
        alike.push(match op {
            Op::Constant(index) => program.constant(index)[..LANES / 2] == program.constant(index)[LANES / 2..],
            Op::MaskConstant(bits) => bits >> 8 == bits & 0xFF,
            Op::Load { access, .. } => access == Access::Splat,
            Op::Splat(_) | Op::AtomicAdd { .. } | Op::CompareExchange { .. } => true,
            Op::MaskFromBits(_)
            | Op::Gather { .. }
            | Op::Store { .. }
            | Op::Scatter { .. }
            | Op::MaskedLoad { .. }
            | Op::MaskedStore { .. }
            | Op::Variable(_)
            | Op::Get(_)
            | Op::Set { .. } => false,
            op => {
                let mut all = true;
                op.for_each_operand(|operand| all &= alike[operand.index()]);
                all
            }
        });
    }
    alike
}

/// The registers that the values made in a region need, if its halves are interleaved.
fn most_alive(program: &Program, liveness: &Liveness, alike: &[bool], ids: &[Id]) -> usize {
    let region = ids[0].index()..ids[0].index() + ids.len();
    let mut freed = vec![0; region.len()];
    let (mut alive, mut most) = (0, 0);
    for &id in ids {
        alive -= freed[id.index() - region.start];
        // What outlives the region costs the same in either order.
        let last_use = liveness.last_use[id.index()];
        if program.class(id) != Class::Scalar && region.contains(&last_use) && last_use > id.index() {
            let registers = if alike[id.index()] { 1 } else { 2 };
            freed[last_use - region.start] += registers;
            alive += registers;
            most = most.max(alive);
        }
    }
    most
}
