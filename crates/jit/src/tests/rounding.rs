//! Multiply-adds, which a back end without FMA may round twice.

use super::*;

fn mul_adds() {
    let [a, b, c] = [0, 1, 2].map(|index| input(index).as_float());
    outputs([a.mul_add(b, c), c.sub_product(a, b)].map(without_nan));
}

#[test]
fn exact_rounding_rounds_once_where_a_double_would_round_twice() {
    let mut rng = Rng::with_seed(1);
    let mut twice_differs = 0;
    for _ in 0..200 {
        // Each product is half a unit of the addend's last place, but for an amount too small for a double to keep.
        let cases: [[f32; 3]; LANES] = std::array::from_fn(|_| {
            let (step, scale) = (rng.u32(1..300) as f32 * f32::EPSILON, 2f32.powi(rng.i32(-140..100)));
            let [a, c] = [1.0 + step, 1.0 + rng.f32()].map(|it| if rng.bool() { it } else { -it });
            [a * f32::EPSILON / 2.0, (1.0 - step) * scale, c * scale]
        });
        let inputs = [0, 1, 2].map(|operand| cases.map(|case| case[operand].to_bits()));
        let in_doubles = |[a, b, c]: [f32; 3]| (f64::from(a) * f64::from(b) + f64::from(c)) as f32;
        twice_differs += cases.iter().filter(|&&[a, b, c]| in_doubles([a, b, c]) != a.mul_add(b, c)).count();
        let want = [1.0, -1.0].map(|sign| cases.map(|[a, b, c]| (sign * a).mul_add(b, c).to_bits()));
        for runner in runners() {
            assert_eq!(run(build(mul_adds), runner, &inputs)[..2], want, "{runner:?} on {cases:?}");
        }
    }
    assert!(twice_differs > 100);
}

#[test]
fn fast_rounding_is_a_product_and_then_a_sum_only_without_fma() {
    let doubles = |is_fused: bool| {
        let [a, b, c] = [0, 1, 2].map(input);
        let product = I32::from_op(Op::Binary(Binary::MulD, a.id(), b.id()));
        let apart = I32::from_op(Op::Binary(Binary::AddD, product.id(), c.id()));
        output(
            2,
            without_nan_doubles(if is_fused { I32::from_op(Op::MulAddD(a.id(), b.id(), c.id())) } else { apart }),
        );
    };
    let fused = || {
        mul_adds();
        doubles(true);
    };
    let apart = || {
        let [a, b, c] = [0, 1, 2].map(|index| input(index).as_float());
        outputs([a * b + c, c - a * b].map(without_nan));
        doubles(false);
    };
    assert_backends_agree(20, fused);
    for (backend, seed) in backends().flat_map(|backend| (0..20).map(move |seed| (backend, seed))) {
        let want = run(
            if backend.has_fma() { build(fused) } else { build(apart) },
            Backend::Interpreter,
            &random_inputs(seed),
        );
        assert_eq!(
            run(build(fused), Runner::Native(backend, Rounding::Fast), &random_inputs(seed)),
            want,
            "{backend:?}"
        );
    }
}
