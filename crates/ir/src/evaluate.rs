//! The result of each operation. The interpreter and constant folding both use it, and the back ends must match it.

use std::array::from_fn;

use bytemuck::{Pod, cast};

use crate::{Binary, Comparison, LANES, Lanes, Logic, ScalarOp, Shift, Unary};

#[inline(always)]
fn zip<T: Pod, const N: usize>(a: &Lanes, b: &Lanes, f: impl Fn(T, T) -> T) -> Lanes {
    let (a, b): ([T; N], [T; N]) = (cast(*a), cast(*b));
    cast::<[T; N], _>(from_fn(|i| f(a[i], b[i])))
}

fn to_int(whole: impl Into<f64>) -> u32 {
    let whole = whole.into();
    if (-2147483648.0..2147483648.0).contains(&whole) { whole as i32 as u32 } else { i32::MIN as u32 }
}

fn all_ones_if(holds: bool) -> u64 {
    u64::from(holds).wrapping_neg()
}

pub fn unary(op: Unary, a: &Lanes) -> Lanes {
    let floats = |f: fn(f32) -> f32| a.map(|x| f(f32::from_bits(x)).to_bits());
    let doubles = |f: fn(f64) -> f64| zip::<f64, 8>(a, a, |x, _| f(x));
    let elements = |f: fn(u64) -> u64| zip::<u64, 8>(a, a, |x, _| f(x));
    match op {
        Unary::Sqrt => floats(f32::sqrt),
        Unary::Round => floats(f32::round_ties_even),
        Unary::Floor => floats(f32::floor),
        Unary::Ceil => floats(f32::ceil),
        Unary::Truncate => floats(f32::trunc),
        Unary::FromInt => a.map(|x| (x as i32 as f32).to_bits()),
        Unary::RoundToInt => a.map(|x| to_int(f32::from_bits(x).round_ties_even())),
        Unary::TruncateToInt => a.map(|x| to_int(f32::from_bits(x))),
        Unary::SwapRows => from_fn(|lane| a[lane ^ 4]),
        Unary::SqrtD => doubles(f64::sqrt),
        Unary::RoundD => doubles(f64::round_ties_even),
        Unary::FloorD => doubles(f64::floor),
        Unary::CeilD => doubles(f64::ceil),
        Unary::TruncateD => doubles(f64::trunc),
        Unary::DoubleFromFloat => elements(|x| f64::from(f32::from_bits(x as u32)).to_bits()),
        Unary::DoubleFromInt => elements(|x| f64::from(x as i32).to_bits()),
        Unary::DoubleToFloat => elements(|x| (f64::from_bits(x) as f32).to_bits().into()),
        Unary::DoubleTruncateToInt => elements(|x| to_int(f64::from_bits(x).trunc()).into()),
    }
}

pub fn binary(op: Binary, a: &Lanes, b: &Lanes) -> Lanes {
    use Binary::*;
    match op {
        AddF => zip::<f32, 16>(a, b, |a, b| a + b),
        SubF => zip::<f32, 16>(a, b, |a, b| a - b),
        MulF => zip::<f32, 16>(a, b, |a, b| a * b),
        DivF => zip::<f32, 16>(a, b, |a, b| a / b),
        MinF => zip::<f32, 16>(a, b, |a, b| if a < b { a } else { b }),
        MaxF => zip::<f32, 16>(a, b, |a, b| if a > b { a } else { b }),
        And => zip::<u32, 16>(a, b, |a, b| a & b),
        Or => zip::<u32, 16>(a, b, |a, b| a | b),
        Xor => zip::<u32, 16>(a, b, |a, b| a ^ b),
        AndNot => zip::<u32, 16>(a, b, |a, b| !a & b),
        Add32 => zip::<u32, 16>(a, b, u32::wrapping_add),
        Sub32 => zip::<u32, 16>(a, b, u32::wrapping_sub),
        Mul32 => zip::<u32, 16>(a, b, u32::wrapping_mul),
        Min32 => zip::<i32, 16>(a, b, i32::min),
        Max32 => zip::<i32, 16>(a, b, i32::max),
        MinU32 => zip::<u32, 16>(a, b, u32::min),
        ShiftLeft32 => zip::<u32, 16>(a, b, u32::unbounded_shl),
        ShiftRight32 => zip::<u32, 16>(a, b, u32::unbounded_shr),
        Add16 => zip::<u16, 32>(a, b, u16::wrapping_add),
        Sub16 => zip::<u16, 32>(a, b, u16::wrapping_sub),
        AddSaturate16 => zip::<i16, 32>(a, b, i16::saturating_add),
        SubSaturate16 => zip::<i16, 32>(a, b, i16::saturating_sub),
        SubSaturateU16 => zip::<u16, 32>(a, b, u16::saturating_sub),
        Mul16 => zip::<u16, 32>(a, b, u16::wrapping_mul),
        MulHighU16 => zip::<u16, 32>(a, b, |a, b| ((a as u32 * b as u32) >> 16) as u16),
        MulRound16 => zip::<i16, 32>(a, b, |a, b| ((a as i32 * b as i32 + 0x4000) >> 15) as i16),
        Min16 => zip::<i16, 32>(a, b, i16::min),
        Max16 => zip::<i16, 32>(a, b, i16::max),
        AddSaturateU8 => zip::<u8, 64>(a, b, u8::saturating_add),
        SubSaturateU8 => zip::<u8, 64>(a, b, u8::saturating_sub),
        MinU8 => zip::<u8, 64>(a, b, u8::min),
        MaxU8 => zip::<u8, 64>(a, b, u8::max),
        AddD => zip::<f64, 8>(a, b, |a, b| a + b),
        SubD => zip::<f64, 8>(a, b, |a, b| a - b),
        MulD => zip::<f64, 8>(a, b, |a, b| a * b),
        DivD => zip::<f64, 8>(a, b, |a, b| a / b),
        MinD => zip::<f64, 8>(a, b, |a, b| if a < b { a } else { b }),
        MaxD => zip::<f64, 8>(a, b, |a, b| if a > b { a } else { b }),
        Add64 => zip::<u64, 8>(a, b, u64::wrapping_add),
        Sub64 => zip::<u64, 8>(a, b, u64::wrapping_sub),
        ShiftLeft64 => zip::<u64, 8>(a, b, |a, b| if b < 64 { a << b } else { 0 }),
        ShiftRight64 => zip::<u64, 8>(a, b, |a, b| if b < 64 { a >> b } else { 0 }),
        MulWideU32 => zip::<u64, 8>(a, b, |a, b| u64::from(a as u32) * u64::from(b as u32)),
        LessD => zip::<u64, 8>(a, b, |a, b| all_ones_if(f64::from_bits(a) < f64::from_bits(b))),
        LessEqualD => zip::<u64, 8>(a, b, |a, b| all_ones_if(f64::from_bits(a) <= f64::from_bits(b))),
        EqualD => zip::<u64, 8>(a, b, |a, b| all_ones_if(f64::from_bits(a) == f64::from_bits(b))),
        PickBytes => {
            let (bytes, picks): ([u8; 64], [u8; 64]) = (cast(*a), cast(*b));
            cast::<[u8; 64], _>(from_fn(|i| if picks[i] < 128 { bytes[i & 48 | picks[i] as usize & 15] } else { 0 }))
        }
    }
}

pub fn shift(op: Shift, a: &Lanes, count: u8) -> Lanes {
    match op {
        Shift::Left32 => zip::<u32, 16>(a, a, |a, _| a << count),
        Shift::Right32 => zip::<u32, 16>(a, a, |a, _| a >> count),
        Shift::RightSigned32 => zip::<i32, 16>(a, a, |a, _| a >> count),
        Shift::Left16 => zip::<u16, 32>(a, a, |a, _| a << count),
        Shift::Right16 => zip::<u16, 32>(a, a, |a, _| a >> count),
        Shift::RightSigned16 => zip::<i16, 32>(a, a, |a, _| a >> count),
    }
}

pub fn mul_add(a: &Lanes, b: &Lanes, c: &Lanes, negate: bool) -> Lanes {
    let sign = u32::from(negate) << 31;
    from_fn(|i| f32::from_bits(a[i] ^ sign).mul_add(f32::from_bits(b[i]), f32::from_bits(c[i])).to_bits())
}

pub fn mul_add_doubles(a: &Lanes, b: &Lanes, c: &Lanes) -> Lanes {
    let [a, b, c]: [[f64; 8]; 3] = cast([*a, *b, *c]);
    cast::<[f64; 8], _>(from_fn(|i| a[i].mul_add(b[i], c[i])))
}

pub fn shuffle(a: &Lanes, b: &Lanes, picks: u8) -> Lanes {
    from_fn(|lane| (if lane % 4 < 2 { a } else { b })[lane & 12 | (picks as usize >> (lane % 4 * 2)) & 3])
}

pub fn compare(op: Comparison, a: &Lanes, b: &Lanes) -> u16 {
    #[inline(always)]
    fn bits<T: Pod>(a: &Lanes, b: &Lanes, holds: impl Fn(T, T) -> bool) -> u16 {
        (0..LANES).fold(0, |bits, i| bits | u16::from(holds(cast(a[i]), cast(b[i]))) << i)
    }
    match op {
        Comparison::LessF => bits::<f32>(a, b, |a, b| a < b),
        Comparison::LessEqualF => bits::<f32>(a, b, |a, b| a <= b),
        Comparison::EqualF => bits::<f32>(a, b, |a, b| a == b),
        Comparison::NotEqualF => bits::<f32>(a, b, |a, b| a != b),
        Comparison::Equal32 => bits::<i32>(a, b, |a, b| a == b),
        Comparison::Greater32 => bits::<i32>(a, b, |a, b| a > b),
    }
}

pub fn select(mask: u16, yes: &Lanes, no: &Lanes) -> Lanes {
    from_fn(|lane| if mask >> lane & 1 != 0 { yes[lane] } else { no[lane] })
}

pub fn logic(op: Logic, a: u16, b: u16) -> u16 {
    match op {
        Logic::And => a & b,
        Logic::Or => a | b,
        Logic::Xor => a ^ b,
        Logic::AndNot => !a & b,
    }
}

pub fn scalar(op: ScalarOp, a: isize, b: isize) -> isize {
    match op {
        ScalarOp::Add => a.wrapping_add(b),
        ScalarOp::Sub => a.wrapping_sub(b),
        ScalarOp::Mul => a.wrapping_mul(b),
        ScalarOp::And => a & b,
        ScalarOp::Or => a | b,
        ScalarOp::ShiftLeft => a.wrapping_shl(b as u32),
        ScalarOp::ShiftRight => (a as usize).wrapping_shr(b as u32) as isize,
        ScalarOp::Less => isize::from(a < b),
    }
}
