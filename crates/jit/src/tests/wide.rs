//! Lanes of 64 bits against Rust's own arithmetic.

use super::*;

/// Asserts that each back end gives, in every lane, what `model` makes of that lane of the operands.
#[track_caller]
fn assert_lanes(body: fn(I64, I64) -> I64, model: fn(i64, i64) -> i64) {
    let doubles = [0.0, -0.0, 2.5, -3.5, 1e300, 1e-310, 2147483647.5, -2147483648.5, 3e9, f64::INFINITY];
    let mut rng = Rng::with_seed(1);
    let mut value = || match rng.u8(..5) {
        0 => rng.choice(doubles).unwrap().to_bits() as i64,
        1 => rng.i64(-2..70),
        2 => rng.i64(..),
        _ => (rng.f64() * 2000.0 - 1000.0).to_bits() as i64,
    };
    for runner in runners().flat_map(|runner| [runner; 20]) {
        let [a, b]: [[i64; LANES]; 2] = [(); 2].map(|()| std::array::from_fn(|_| value()));
        let inputs = [(a, 0), (a, 32), (b, 0), (b, 32)].map(|(lanes, shift)| lanes.map(|lane| (lane >> shift) as u32));
        let program = build(|| {
            let result = body(I64::from_words(input(0), input(1)), I64::from_words(input(2), input(3)));
            outputs([result.low(), result.high()]);
        });
        let words = run(program, runner, &inputs);
        for lane in 0..LANES {
            let got = i64::from(words[0][lane]) | i64::from(words[1][lane]) << 32;
            assert_eq!(got, model(a[lane], b[lane]), "{runner:?} on {:#x} and {:#x}", a[lane], b[lane]);
        }
    }
}

fn one_if(mask: Mask) -> I64 {
    I64::select(mask, 1.into(), 0.into())
}

#[test]
fn integers_wrap_shift_and_compare() {
    assert_lanes(|a, b| a + b, i64::wrapping_add);
    assert_lanes(|a, b| a - b, i64::wrapping_sub);
    assert_lanes(|a, b| a * b, i64::wrapping_mul);
    assert_lanes(|a, b| a & b | a ^ (5 << 40), |a, b| a & b | a ^ (5 << 40));
    assert_lanes(|a, b| a.shl_by(b), |a, b| if (0..64).contains(&b) { a << b } else { 0 });
    assert_lanes(|a, b| a.shr_by(b), |a, b| if (0..64).contains(&b) { (a as u64 >> b) as i64 } else { 0 });
    assert_lanes(|a, b| a.shr_signed_by(b & 63), |a, b| a >> (b & 63));
    assert_lanes(|a, b| one_if(a.less(b)), |a, b| (a < b).into());
    assert_lanes(|a, b| one_if(a.less_unsigned(b)), |a, b| ((a as u64) < b as u64).into());
    assert_lanes(|a, b| one_if((a & 3).equal(b & (3 | 1 << 62))), |a, b| (a & 3 == b & (3 | 1 << 62)).into());
    assert_lanes(|a, _| I64::from_signed(a.low()), |a, _| (a as i32).into());
}

/// The IR's expression and Rust's, on doubles `a` and `b`. A NaN counts as -1.
macro_rules! assert_doubles {
    (|$a:ident, $b:ident| $($body:expr => $model:expr;)*) => {$(
        assert_lanes(
            |a, b| {
                let result: F64 = (|$a: F64, $b: F64| $body)(a.as_double(), b.as_double());
                I64::select(result.equal(result), result.bits(), (-1).into())
            },
            |a, b| {
                let result: f64 = (|$a: f64, $b: f64| $model)(f64::from_bits(a as u64), f64::from_bits(b as u64));
                if result.is_nan() { -1 } else { result.to_bits() as i64 }
            },
        );
    )*};
}

#[test]
fn doubles_round_as_ieee_754_says() {
    assert_doubles! { |a, b|
        (a + b) * (a - b) / -b => (a + b) * (a - b) / -b;
        a.mul_add(b, 0.1) => a.mul_add(b, 0.1);
        a.abs().sqrt() + b.round() => a.abs().sqrt() + b.round_ties_even();
        a.floor() * 3.0 + b.ceil() - a.truncate() => a.floor() * 3.0 + b.ceil() - a.trunc();
        a.min(b) => if a < b { a } else { b };
        a.max(b) => if a > b { a } else { b };
        F64::from_float(a.to_float()) + b => f64::from(a as f32) + b;
        F64::from_int(a.truncate_to_int()) + b => f64::from(if a.abs() < 2147483648.0 { a as i32 } else { i32::MIN }) + b;
        I64::select(a.less(b), a.bits(), 0.into()).as_double() => if a < b { a } else { 0.0 };
        I64::select(a.less_equal(b), a.bits(), 0.into()).as_double() => if a <= b { a } else { 0.0 };
    }
}
