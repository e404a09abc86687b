//! Splits each vector into two or four *parts*, for a target whose registers are shorter, and orders the parts.
//!
//! All parts must be complete at a branch, and where a value depends on several. In a region between two such points,
//! the parts are interleaved if there are enough registers, and a value that is equal in all is computed once.
//! Otherwise the region runs for one part after the other, so that each part has all the registers, or if it is a long
//! chain, for each in short turns.

use std::ops::Range;

use tilegl_ir::{Access, Class, Id, LANES, Op, Program, Unary};

use super::liveness::Liveness;

/// With this many, each row of a block is a part.
pub const MOST_PARTS: usize = 4;
/// A core overlaps the parts of a region of up to this many operations by itself.
const LONGEST_TURN: usize = 200;
/// In a longer region that is mostly one chain, the parts take turns of this many operations, so that one works while
/// another waits.
const SHORT_TURN: usize = 16;

/// One part of an operation. It serves as the later parts too, unless they have steps of their own.
#[derive(Clone, Copy)]
pub struct Step {
    pub id: Id,
    pub part: u8,
}

/// `registers` is the number of vector registers that values may be given.
pub fn order(program: &Program, liveness: &Liveness, parts: usize, registers: usize) -> Vec<Step> {
    if parts == 1 {
        return program.ids().map(|id| Step { id, part: 0 }).collect();
    }
    let ids: Vec<Id> = program.ids().collect();
    let alike = alike(program, parts);
    let mut order = Vec::with_capacity(parts * ids.len());
    for region in regions(program, parts) {
        let is_interleaved = most_alive(program, liveness, &alike, &ids[region.clone()], parts) <= registers + 1;
        let has_more = |id: &&Id| {
            let is_single = program.class(**id) == Class::Scalar
                || matches!(program.op(**id), Op::Store { access: Access::Row, .. });
            // Inside a loop, making a value again is cheaper than keeping it for the whole of a part.
            let is_remade = liveness.in_loop[id.index()] && !matches!(program.op(**id), Op::Load { fixed: false, .. });
            !is_single && (!alike[id.index()] || !is_interleaved && is_remade)
        };
        let turn_length = match region.len() {
            _ if is_interleaved => 1,
            length if length > LONGEST_TURN && 2 * critical_path(program, region.clone()) > length => SHORT_TURN,
            length => length,
        };
        for turn in ids[region].chunks(turn_length) {
            order.extend(turn.iter().map(|&id| Step { id, part: 0 }));
            for part in 1..parts as u8 {
                order.extend(turn.iter().filter(has_more).map(|&id| Step { id, part }));
            }
        }
    }
    order
}

fn regions(program: &Program, parts: usize) -> Vec<Range<usize>> {
    let (mut regions, mut start, mut has_stored, mut has_scattered) = (Vec::new(), 0, false, false);
    for id in program.ids() {
        let (op, is_scalar) = (program.op(id), program.class(id) == Class::Scalar);
        let needs_all = match op {
            Op::MaskToBits(_) | Op::Store { access: Access::Row, .. } => true,
            Op::Unary(Unary::SwapRows, a) if parts == MOST_PARTS && a.index() >= start => true,
            // Any lane may read or write the words that these write.
            Op::Scatter { .. } | Op::AtomicAdd { .. } | Op::CompareExchange { .. } => true,
            _ if has_scattered => true,
            Op::Store { .. } | Op::Set { .. } => is_scalar,
            Op::Load { access, fixed: false, .. } => access != Access::Vector && has_stored,
            _ => op.is_control(),
        };
        if needs_all && id.index() > start {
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
    let mut done = Vec::with_capacity(region.len());
    for op in &program.ops()[region.clone()] {
        done.push(op.operands_ready(region.start, &done) + op.latency());
    }
    done.into_iter().max().unwrap_or(0) as usize
}

/// Whether the parts of each value are known to be equal.
fn alike(program: &Program, parts: usize) -> Vec<bool> {
    let width = LANES / parts;
    let mut alike: Vec<bool> = Vec::with_capacity(program.ops().len());
    for &op in program.ops() {
        alike.push(match op {
            Op::Constant(index) => program.constant(index)[..LANES - width] == program.constant(index)[width..],
            Op::MaskConstant(bits) => bits.rotate_left(width as u32) == bits,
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

/// The registers that the values made in a region need, if its parts are interleaved.
fn most_alive(program: &Program, liveness: &Liveness, alike: &[bool], ids: &[Id], parts: usize) -> usize {
    let region = ids[0].index()..ids[0].index() + ids.len();
    let mut freed = vec![0; region.len()];
    let (mut alive, mut most) = (0, 0);
    for &id in ids {
        alive -= freed[id.index() - region.start];
        // What outlives the region costs the same in either order.
        let last_use = liveness.last_use[id.index()];
        if program.class(id) != Class::Scalar && region.contains(&last_use) && last_use > id.index() {
            let registers = if alike[id.index()] { 1 } else { parts };
            freed[last_use - region.start] += registers;
            alive += registers;
            most = most.max(alive);
        }
    }
    most
}
