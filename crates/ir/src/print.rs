//! Writes a program as text, an operation on each line. Values are `%` and their number.

use std::fmt::{self, Display, Formatter};

use crate::{Address, Id, Lanes, Op, Program};

impl Display for Id {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "%{}", self.0)
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match crate::phases::slot_of(Op::Load { access: crate::Access::Vector, from: *self, fixed: false }) {
            Some(slot) => write!(f, "[{} + slot {slot}]", self.base),
            None if self.offset == 0 => write!(f, "[{}]", self.base),
            None => write!(f, "[{} + {}]", self.base, self.offset),
        }
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        use Op::*;
        match *self {
            Constant(index) => write!(f, "Constant {index}"),
            MaskConstant(bits) => write!(f, "MaskConstant {bits:#06x}"),
            ScalarConstant(value) => write!(f, "ScalarConstant {value}"),
            Argument(index) => write!(f, "Argument {index}"),
            Table(index) => write!(f, "Table {index}"),
            Unary(op, a) => write!(f, "{op:?} {a}"),
            Binary(op, a, b) => write!(f, "{op:?} {a}, {b}"),
            Shift(op, a, count) => write!(f, "Shift{op:?} {a}, {count}"),
            MulAdd { a, b, c, negate: true } => write!(f, "MulAdd -{a}, {b}, {c}"),
            Shuffle(a, b, picks) => write!(f, "Shuffle {a}, {b}, {:?}", [0, 2, 4, 6].map(|at| picks >> at & 3)),
            Compare(op, a, b) => write!(f, "{op:?} {a}, {b}"),
            Logic(op, a, b) => write!(f, "Mask{op:?} {a}, {b}"),
            Scalar(op, a, b) => write!(f, "Scalar{op:?} {a}, {b}"),
            Load { access, from, fixed } => write!(f, "Load{access:?} {from}{}", if fixed { " fixed" } else { "" }),
            Store { access, to, value } => write!(f, "Store{access:?} {to}, {value}"),
            Gather { base, offsets, bytes, first } => {
                write!(f, "Gather {base}, {offsets}, {bytes} bytes, from {first}")
            }
            Scatter { base, offsets, value } => write!(f, "Scatter {base}, {offsets}, {value}"),
            MaskedLoad { from, mask } => write!(f, "MaskedLoad {from}, {mask}"),
            MaskedStore { to, value, mask } => write!(f, "MaskedStore {to}, {value}, {mask}"),
            AtomicAdd { at, value } => write!(f, "AtomicAdd {at}, {value}"),
            CompareExchange { at, expected, value } => write!(f, "CompareExchange {at}, {expected}, {value}"),
            External { number, operands, .. } => write!(f, "External {number}, {operands}"),
            Extract { from, index, class } => write!(f, "Extract{class:?} {from}, {index}"),
            // The others are their name and their operands.
            op => {
                let (mut text, mut separator) = (format!("{op:?}"), " ");
                text.truncate(text.find(['(', ' ']).unwrap_or(text.len()));
                op.for_each_operand(|id| text += &format!("{}{id}", std::mem::replace(&mut separator, ", ")));
                f.write_str(&text)
            }
        }
    }
}

/// A word as a float if it looks like one, and else as an integer.
fn word(bits: u32) -> String {
    match f32::from_bits(bits) {
        float if (1e-9..1e12).contains(&float.abs()) => format!("{float:?}"),
        _ if (bits as i32).unsigned_abs() < 1 << 16 => (bits as i32).to_string(),
        _ => format!("{bits:#x}"),
    }
}

fn constant(lanes: &Lanes) -> String {
    if *lanes == [lanes[0]; _] { word(lanes[0]) } else { format!("({})", lanes.map(word).join(" ")) }
}

impl Display for Program {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.scratch_bytes() > 0 {
            writeln!(f, "scratch: {} bytes", self.scratch_bytes())?;
        }
        for (index, table) in self.tables().iter().enumerate() {
            writeln!(f, "table {index}: {}", table.iter().map(|&bits| word(bits)).collect::<Vec<_>>().join(" "))?;
        }
        let mut depth = 0usize;
        for id in self.ids() {
            let op = self.op(id);
            depth = depth.saturating_sub(matches!(op, Op::Else | Op::EndIf | Op::EndLoop | Op::EndFunction).into());
            write!(f, "{:1$}", "", 2 * depth)?;
            match op {
                Op::Constant(index) => writeln!(f, "{id} = Constant {}", constant(self.constant(index))),
                _ if op.has_value() => writeln!(f, "{id} = {op}"),
                _ => writeln!(f, "{op}"),
            }?;
            depth += usize::from(matches!(op, Op::If(_) | Op::Else | Op::Loop | Op::Function));
        }
        Ok(())
    }
}
