//! The `switch` statement. `random_flow` mixes it with loops and calls.

use crate::steps::*;

gl_tests! {
    fn cases_fall_through_until_a_break_and_default_can_stand_anywhere() {
        let body = "int x = 0;
            switch (n % 6) { case 0: x += 1; case 1: case 2: x += 10; break; default: x += 100; case 4: x += 1000; }
            return float(x);";
        assert_results(GLSL_330, body, |n| [11, 10, 10, 1100, 1000, 1100][n as usize % 6]);
    }

    fn the_selector_is_evaluated_once() {
        assert_results(GLSL_330, "int x = n; switch (x++) { case 3: x = 4; case 4: x *= 2; } switch (x++) {} return float(x);", |n| match n {
            3 => 9,
            4 => 11,
            _ => n + 2,
        });
    }

    fn a_break_leaves_the_switch_and_a_continue_goes_on_with_the_loop() {
        let body = "int x = 0;
            for (uint i = 0u; i < 4u; i++) {
                switch (i) { case 1u: continue; case 2u: if (n > 9) break; x += 100; }
                x++;
            }
            return float(x);";
        assert_results(GLSL_330, body, |n| if n > 9 { 3 } else { 103 });
    }

    fn a_later_case_sees_the_variables_of_an_earlier_one() {
        let body = "switch (n % 2 * one) { case 0: int x = 5; case 1: x = n % 2 == 0 ? x + n : 1; return float(x); } return 0.0;";
        assert_results(GLSL_330, body, |n| if n % 2 == 0 { 5 + n } else { 1 });
    }

    fn thousands_of_cases_do_not_count_as_nesting() {
        let cases: String = (0..2000).map(|label| format!("case {label}: x = {}; break;", label * 3)).collect();
        assert_results(GLSL_330, &format!("int x; switch (n * 7) {{ {cases} }} return float(x);"), |n| n * 21);
    }

    fn a_malformed_switch_is_refused() {
        for (body, cause) in [
            ("switch (1.0) {}", "a switch needs an integer"),
            ("switch (1) { case 1: case 2 - 1: break; }", "already has this label"),
            ("switch (1) { case 1u: break; }", "must be a constant int"),
            ("switch (1) { int x; }", "expected `case` or `default`"),
            ("switch (1) { default: }", "a statement must follow"),
            ("switch (1) { default: continue; }", "`continue` cannot be used here"),
        ] {
            assert_refusals("130", &[(&[(FRAGMENT_SHADER, &format!("void main() {{ {body} }}"))], cause)]);
        }
    }
}
