//! What the builder makes of small programs, as the printer writes it. `UPDATE_EXPECT=1` rewrites the snapshots.

use expect_test::{Expect, expect};
use tilegl_ir::*;

#[track_caller]
fn assert_builds(body: impl FnOnce(Scalar), snapshot: Expect) {
    let program = build(|| body(Scalar::argument(0)));
    assert_eq!(program.verify(), Ok(()));
    snapshot.assert_eq(&program.to_string());
}

#[test]
fn constants_fold_and_what_is_repeated_or_unused_goes() {
    let body = |data: Scalar| {
        let x = F32::load(data.at(0));
        let _unused = x.sqrt();
        ((x / 4.0 + F32::from(2.0) * 3.0) * (x / 4.0) * 1.0).store(data.at(64));
    };
    assert_builds(
        body,
        expect![[r#"
        %0 = Argument 0
        %1 = LoadVector [%0]
        %2 = Constant 0.25
        %3 = MulF %1, %2
        %4 = Constant 6.0
        %5 = AddF %3, %4
        %6 = MulF %5, %3
        StoreVector [%0 + 64], %6
    "#]],
    );
}

#[test]
fn a_second_clamp_goes() {
    assert_builds(
        |data: Scalar| F32::load(data.at(0)).saturate().saturate().store(data.at(64)),
        expect![[r#"
        %0 = Argument 0
        %1 = LoadVector [%0]
        %2 = Constant 0
        %3 = MaxF %1, %2
        %4 = Constant 1.0
        %5 = MinF %3, %4
        StoreVector [%0 + 64], %5
    "#]],
    );
}

#[test]
fn what_a_loop_does_not_change_is_hoisted() {
    let body = |data: Scalar| {
        for_range(data, Scalar::argument(1), VECTOR_BYTES, |item| {
            (F32::load(item.at(0)) * F32::uniform(Scalar::argument(2).at(0)).sqrt()).store(item.at(0));
        });
    };
    assert_builds(
        body,
        expect![[r#"
        %0 = Argument 0
        %1 = Argument 1
        %2 = ScalarSub %1, %0
        If %2
          %4 = Variable %0
          %5 = Argument 2
          %6 = LoadSplat [%5] fixed
          %7 = Sqrt %6
          %8 = ScalarConstant 64
          Loop
            %10 = Get %4
            %11 = LoadVector [%10]
            %12 = MulF %11, %7
            StoreVector [%10], %12
            %14 = ScalarAdd %10, %8
            Set %4, %14
            %16 = ScalarSub %1, %14
            While %16
          EndLoop
        EndIf
    "#]],
    );
}

#[test]
fn a_value_reaches_a_later_phase_through_a_slot() {
    let body = |end: Scalar| {
        for_each_in_phases(scratch(2 * VECTOR_BYTES), end, 2, || {
            let root = F32::load(item().at(0)).sqrt();
            next_phase();
            root.store(item().at(0));
        });
    };
    assert_builds(
        body,
        expect![[r#"
        scratch: 320 bytes
        %0 = Argument 0
        %1 = Scratch
        %2 = ScalarSub %0, %1
        If %2
          %4 = Variable %1
          %5 = ScalarConstant 64
          Loop
            %7 = Get %4
            %8 = LoadVector [%7]
            %9 = Sqrt %8
            StoreVector [%7 + 128], %9
            %11 = ScalarAdd %7, %5
            Set %4, %11
            %13 = ScalarSub %0, %11
            While %13
          EndLoop
          %16 = Variable %1
          Loop
            %18 = Get %16
            %19 = LoadVector [%18 + 128] fixed
            StoreVector [%18], %19
            %21 = ScalarAdd %18, %5
            Set %16, %21
            %23 = ScalarSub %0, %21
            While %23
          EndLoop
        EndIf
    "#]],
    );
}

#[test]
fn functions_come_first() {
    let body = |data: Scalar| {
        let memory = Scratch::new(VECTOR_BYTES);
        let function = Function::new(|| I32::uniform(table(&[7, 8].into()) + 4).store(memory.address()));
        function.call();
        let value = I32::load(memory.address());
        value.greater(0).store(data.at(0), value);
    };
    assert_builds(
        body,
        expect![[r#"
        scratch: 64 bytes
        table 0: 7 8
        %0 = Function
          %1 = Table 0
          %2 = LoadSplat [%1 + 4] fixed
          %3 = Scratch
          StoreVector [%3], %2
        EndFunction
        %6 = Argument 0
        Call %0
        %8 = Scratch
        %9 = LoadVector [%8]
        %10 = Constant 0
        %11 = Greater32 %9, %10
        MaskedStore [%6], %9, %11
    "#]],
    );
}

#[test]
fn the_verifier_names_the_operation_that_breaks_a_rule() {
    fn data() -> Address {
        Scalar::argument(0).at(0)
    }
    let cases: [fn(); 9] = [
        || {
            let mut inner = None;
            when(Scalar::argument(1), || inner = Some(F32::load(data())));
            inner.unwrap().store(data());
        },
        || {
            let outer = F32::load(data());
            Function::new(|| outer.store(data()));
        },
        || F32::from_id(Scalar::argument(1).id()).sqrt().store(data()),
        || (I32::load(data()).as_halves() << 16).store(data()),
        || F32::from(1.0).store(scratch(VECTOR_BYTES) + 4),
        || Scalar::argument(4).store(Access::Pointer, data()),
        || _ = Scalar::from_op(Op::While(Scalar::argument(1).id())),
        || _ = Scalar::from_op(Op::Loop),
        || External::new(0, &[]).vector(0).store(data()),
    ];
    let problems = cases.map(|body| build(body).verify().unwrap_err() + "\n");
    expect![[r#"
        %6 = StoreVector [%5], %3: an operand's branch or loop has ended
        %2 = StoreVector [%1], %4294967295: an operand comes after its use
        %1 = Sqrt %0: an operand is of the wrong kind
        %2 = ShiftLeft16 %1, 16: the count is too large
        %2 = StoreVector [%1 + 4], %0: the address is outside the scratch memory
        %0 = Argument 4: there is no such argument
        %1 = While %0: no loop is open
        %0 = Loop: it does not end
        %0 = EmptyList: only a template may have it
    "#]]
    .assert_eq(&problems.concat());
}
