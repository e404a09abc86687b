//! Integers of 32 bits, with and without a sign, against Rust's.

use crate::steps::*;

/// Each `n` pairs two of these.
const EDGES: [u32; 16] = [
    0,
    1,
    2,
    3,
    7,
    31,
    0xffff,
    0xff_ffff,
    0x100_0001,
    0x1234_5679,
    0x7fff_fffe,
    0x7fff_ffff,
    0x8000_0000,
    0x8000_0001,
    0xffff_fff9,
    0xffff_ffff,
];

/// Checks an expression of `a` and `b`, which are unsigned, or of `i` and `j`, which are the same bits with a sign.
/// `expected` gives `None` where the result is undefined.
#[track_caller]
fn assert_exact(expression: &str, expected: impl Fn(u32, u32) -> Option<u32>) {
    let table = format!("const uint edges[] = uint[]({});", EDGES.map(|edge| format!("{edge:#x}u")).join(", "));
    let operands = "uint a = edges[n / 16], b = edges[n % 16]; int i = int(a), j = int(b);";
    for (n, result) in words(&table, operands, expression).into_iter().enumerate() {
        let (a, b) = (EDGES[n / 16], EDGES[n % 16]);
        assert_eq!(result, expected(a, b).unwrap_or(result), "{expression} of {a:#x} and {b:#x}");
    }
}

gl_tests! {
    fn division_is_exact_and_survives_a_zero() {
        assert_exact("a / b", u32::checked_div);
        assert_exact("a % b", u32::checked_rem);
        assert_exact("i / j", |a, b| (a as i32).checked_div(b as i32).map(|it| it as u32));
        assert_exact("i % j", |a, b| (a as i32).checked_rem(b as i32).map(|it| it as u32));
    }

    fn division_by_a_constant_rounds_towards_zero() {
        assert_exact("i / 8 + i % 4", |a, _| Some((a as i32 / 8 + a as i32 % 4) as u32));
        assert_exact("a / 8u + a % 10u + a / 0x80000000u", |a, _| Some(a / 8 + a % 10 + a / 0x8000_0000));
    }

    fn arithmetic_wraps() {
        assert_exact("a * b + a - -b", |a, b| Some(a.wrapping_mul(b).wrapping_add(a).wrapping_add(b)));
    }

    fn operators_on_bits_bind_as_in_c() {
        assert_exact("a & b ^ ~a | b << 1 + 2", |a, b| Some(((a & b) ^ !a) | (b << 3)));
        assert_exact("(a ^= b, a >>= 2, a |= 5u, ++a)", |a, b| Some(((a ^ b) >> 2 | 5) + 1));
    }

    fn a_shift_to_the_right_keeps_the_sign_of_its_left_operand() {
        assert_exact("a >> j", u32::checked_shr);
        assert_exact("i >> b", |a, b| (a as i32).checked_shr(b).map(|it| it as u32));
        assert_exact("(ivec2(i) << uvec2(1, b)).y", u32::checked_shl);
    }

    fn unsigned_numbers_compare_without_a_sign() {
        assert_exact("int(a < b) + 2 * int(a >= b) + 4 * int(i <= j)", |a, b| Some(if a < b { 1 } else { 2 } + 4 * u32::from(a as i32 <= b as i32)));
        assert_exact("min(a, b) ^ max(a, b) >> 1", |a, b| Some(a.min(b) ^ a.max(b) >> 1));
    }

    fn unsigned_numbers_convert_to_and_from_floats() {
        assert_exact("floatBitsToUint(a)", |a, _| Some((a as f32).to_bits()));
        assert_exact("uint(float(a & 0xffffff00u))", |a, _| Some(a & 0xffff_ff00));
    }

    fn an_unsigned_index_out_of_range_takes_the_last_element() {
        assert_exact("uvec3(4, 5, 6)[a]", |a, _| Some(4 + a.min(2)));
    }

    fn unsigned_uniforms_keep_every_bit() {
        let program = fragment_program("#version 130\nuniform uvec2 u; uniform bool b; void main() { gl_FragColor = vec4(u, b, 0); }");
        let (u, mut room) = (location("u"), [7; 3]);
        glUniform2ui(u, u32::MAX, 0x8000_0001);
        glUniform1ui(location("b"), 2);
        assert_eq!(answer(|out| glGetUniformuiv(program, u, out)), [u32::MAX, 0x8000_0001]);
        assert_eq!(answer(|out| glGetUniformiv(program, location("b"), out)), [1]);
        assert_errors! {
            glUniform2i(u, 1, 2) => INVALID_OPERATION,
            glGetnUniformuiv(program, u, 7, room.as_mut_ptr()) => INVALID_OPERATION,
            assert_eq!(room, [7; 3]) => NO_ERROR,
            glGetnUniformuiv(program, u, 8, room.as_mut_ptr()) => NO_ERROR,
        }
        assert_eq!(room, [u32::MAX, 0x8000_0001, 7]);
    }
}
