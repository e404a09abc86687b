//! The stored form of small fragment shaders. `UPDATE_EXPECT=1` rewrites the snapshots.

use expect_test::expect;
use tilegl_shader::{Stage, glsl};

fn lowered(source: &str) -> String {
    let (unit, log) =
        glsl::compile(Stage::Fragment, format!("#version 120\n{source}").as_bytes(), glsl::Support::all(), false);
    let program = glsl::link(&[unit.expect(&log)], &Default::default()).unwrap();
    let shader = &program.executable.stages[0].shader;
    assert_eq!(shader.verify(), Ok(()));
    shader.to_string()
}

#[test]
fn only_the_inputs_that_reach_an_output_are_read() {
    let source = "centroid varying vec4 gl_TexCoord[1]; uniform sampler2D image;
        void main() {
            vec4 unused = texture2D(image, gl_Color.xy);
            if (gl_TexCoord[0].y < 0.5) discard;
            gl_FragDepth = gl_Color.b * 2.0 + 1.0;
        }";
    expect![[r#"
        external 6: Varying(Varying { slot: 21, interpolation: ShadeModel, location: Centroid })
        external 7: Varying(Varying { slot: 2, interpolation: ShadeModel, location: Centre })
        outputs: [Depth, Discarded]
        %0 = EmptyList
        %1 = Constant 1.0
        %2 = External 6, %0
        %3 = ExtractVector %2, 0
        %4 = Constant 0.5
        %5 = LessF %3, %4
        %6 = External 7, %0
        %7 = ExtractVector %6, 0
        %8 = Constant 2.0
        %9 = MulAdd %7, %8, %1
        %10 = Append %0, %9
        %11 = Append %10, %5
        Yield %11
    "#]]
    .assert_eq(&lowered(source));
}

#[test]
fn a_constant_array_is_a_table() {
    let source = "const float primes[9] = float[](2, 3, 5, 7, 11, 13, 17, 19, 23);
        void main() { gl_FragDepth = primes[int(gl_FragCoord.x)]; }";
    expect![[r#"
        external 2: FragCoord
        outputs: [Depth]
        table 0: 2.0 3.0 5.0 7.0 11.0 13.0 17.0 19.0 23.0
        %0 = EmptyList
        %1 = Constant 0
        %2 = External 2, %0
        %3 = ExtractVector %2, 0
        %4 = TruncateToInt %3
        %5 = Max32 %4, %1
        %6 = Constant 8
        %7 = Min32 %5, %6
        %8 = Table 0
        %9 = ShiftLeft32 %7, 2
        %10 = Item
        StoreVector [%10 + slot 0], %9
        %12 = Gather [%8], [%10 + slot 0], 4 bytes, from 0
        %13 = Append %0, %12
        Yield %13
    "#]]
    .assert_eq(&lowered(source));
}

#[test]
fn a_loop_on_which_all_lanes_agree_needs_no_masks() {
    let source = "uniform int count;
        void main() { float x = gl_FragCoord.x; for (int i = 0; i < count; i++) x *= x; gl_FragDepth = x; }";
    expect![[r#"
        external 0: LoopBudget
        external 1: LiveLanes
        external 2: FragCoord
        external 3: Uniforms
        outputs: [Depth, LoopBudget]
        %0 = EmptyList
        %1 = External 0, %0
        %2 = ExtractScalar %1, 0
        %3 = Variable %2
        %4 = External 1, %0
        %5 = ExtractMask %4, 0
        %6 = Constant 0
        %7 = External 2, %0
        %8 = ExtractVector %7, 0
        %9 = External 3, %0
        %10 = ExtractScalar %9, 0
        %11 = LoadSplat [%10] fixed
        %12 = Variable %8
        %13 = Variable %6
        Loop
          %15 = Get %12
          %16 = Get %13
          %17 = Greater32 %11, %16
          %18 = MaskAnd %5, %17
          %19 = MaskToBits %18
          While %19
          %21 = Get %3
          %22 = ScalarConstant 1
          %23 = ScalarSub %21, %22
          Set %3, %23
          %25 = ScalarConstant 63
          %26 = ScalarShiftRight %23, %25
          %27 = ScalarSub %26, %22
          While %27
          %29 = MulF %15, %15
          %30 = Constant 1
          %31 = Add32 %16, %30
          Set %12, %29
          Set %13, %31
        EndLoop
        %35 = Get %12
        %36 = Get %3
        %37 = Append %0, %35
        %38 = Append %37, %36
        Yield %38
    "#]]
    .assert_eq(&lowered(source));
}

#[test]
fn only_a_large_function_with_many_callers_is_really_called() {
    let calls = |sines: usize, callers: usize| {
        let (function, main) = ("x = sin(x);".repeat(sines), "x = f(x);".repeat(callers));
        let text = lowered(&format!(
            "float f(float x) {{ {function} return x; }} void main() {{ float x = gl_FragCoord.x; {main} gl_FragDepth = x; }}"
        ));
        [text.matches("= Function").count(), text.matches("Call %").count()]
    };
    assert_eq!([calls(100, 30), calls(100, 2), calls(2, 500)], [[1, 30], [0, 0], [0, 0]]);
}
