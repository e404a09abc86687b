//! What GLSL computes where the lanes of one block take different ways through it.

use crate::steps::*;

gl_tests! {
    /// The index is the same in all lanes, in those that are active, or in none.
    fn an_array_is_read_and_written_whichever_lanes_agree_on_the_index() {
        type Index = fn(i32) -> i32;
        let indices: [(&str, Index); 3] = [("n / 64", |n| n / 64), ("n % 2 * 7", |n| n % 2 * 7), ("n % 13", |n| n % 13)];
        for (text, index) in indices {
            let body = format!(
                "int a[40]; for (int i = 0; i < 40 * one; i++) a[i] = n + i;
                 int at = {text}, sum = 0;
                 if (n % 2 == 1) a[at + 1] = 1000;
                 for (int i = 0; i < 3 * one; i++) if (n % 2 == 1 || i == 1) sum += a[at + i] + t[at + i];
                 return float(sum);"
            );
            let table = format!("#version 130\nconst int t[] = int[]({});", (0..16).map(|i| (i * i).to_string()).collect::<Vec<_>>().join(","));
            assert_results(&table, &body, |n| {
                let term = |i: i32| (if n % 2 == 1 && i == 1 { 1000 } else { n + index(n) + i }) + (index(n) + i).pow(2);
                if n % 2 == 1 { (0..3).map(term).sum() } else { term(1) }
            });
        }
    }

    fn each_lane_takes_its_own_branch() {
        let body = "float x = 1.0; if (n < 5) x = 2.0; else if (n > 100) return 7.0; else x += 3.0; return x;";
        assert_results("", body, |n| if n < 5 { 2 } else if n > 100 { 7 } else { 4 });
    }

    fn lanes_jump_out_of_any_arm_of_a_long_else_if() {
        let jumps = ["sum += 1000;", "break;", "continue;", "return -float(sum);"];
        let arms: String = (0..50).map(|arm| format!("if (n + i == {arm} * 3) {} else ", jumps[arm % 4])).collect();
        let expected = |n: i32| {
            let mut sum = 0;
            for k in n..n + 5 {
                match (k % 3 == 0 && k < 150).then_some(k / 3 % 4) {
                    Some(0) => sum += 1000,
                    Some(1) => break,
                    Some(2) => continue,
                    Some(_) => return -sum,
                    None => sum += 10,
                }
                sum += 1;
            }
            sum
        };
        let body = format!("int sum = 0; for (int i = 0; i < 5; i++) {{ {arms} sum += 10; sum++; }} return float(sum);");
        assert_results("", &body, expected);
    }

    fn a_large_branch_changes_only_its_lanes() {
        let body = "mat4 m = mat4(2); if (n / 3 == 11 * one) { m = m * m * m; m[0][0] += 1.0; } return m[0][0];";
        assert_results("", body, |n| if n / 3 == 11 { 9 } else { 2 });
    }

    fn a_uniform_condition_inside_a_varying_one_keeps_the_other_lanes() {
        let body = "int x = 1; if (n > 9) { if (one == 1) x = 2; else x = 3; if (one > 1) return 0.0; } return float(x);";
        assert_results("", body, |n| if n > 9 { 2 } else { 1 });
    }

    fn lanes_leave_a_loop_one_by_one() {
        let body = "int sum = 0;
            for (int i = 0; i < n; i++) { if (i == 3) continue; if (i == 40) break; sum += i; }
            return float(sum);";
        assert_results("", body, |n| (0..n.min(40)).filter(|&i| i != 3).sum());
    }

    fn a_counter_keeps_the_value_at_which_its_lane_left() {
        assert_results("", "int i = 0; for (; i < 9 * one; i++) if (i == n) break; return float(i);", |n| n.min(9));
        assert_results("", "int i = 0; do i += 2; while (i < n); return float(i);", |n| (n + n % 2).max(2));
    }

    fn a_return_leaves_every_loop_of_its_function() {
        let find = "int find(int n) {
            for (int a = 0; a < 9 * one; a++) for (int b = 0; b < 9; b++) if (a * b == n) return a * 10 + b;
            return -1;
        }";
        let first = |n| (0..81).find(|i| i / 9 * (i % 9) == n).map_or(-1, |i| i / 9 * 10 + i % 9);
        assert_results(find, "return float(find(n) + find(6));", |n| first(n) + 16);
    }

    fn logical_operators_skip_their_side_effects() {
        let body = "int c = 0; bool b = n > 3 && ++c > 0; b = n > 7 || (c += 10) > 0; return float(n > 9 ? c-- : c * 2);";
        assert_results("", body, |n| match n { 0..=3 => 20, 4..=7 => 22, 8 | 9 => 2, _ => 1 });
    }

    fn parameters_are_copied_in_and_out() {
        let swap = "void swap(inout int a, out int b, int c) { b = a; a = c; c = 0; }";
        let body = "ivec2 v = ivec2(n, 1); int c = 5; if (n > 1) swap(v.x, v[one], c); return float(v.x * 1000 + v.y + c);";
        assert_results(swap, body, |n| if n > 1 { 5005 + n } else { n * 1000 + 6 });
    }

    fn constant_arrays_are_indexed_lane_by_lane() {
        for length in [3, 20, 300] {
            let list = |item: &dyn Fn(i32) -> String| (0..length).map(item).collect::<Vec<_>>().join(",");
            let (squares, entries) = (list(&|i| (i * i).to_string()), list(&|i| format!("E(ivec3({i}, 1, -{i}), {})", i % 3 == 0)));
            let declarations = format!("int squares[] = int[]({squares});");
            let entries = format!("struct E {{ ivec3 v; bool b; }}; const E entries[] = E[]({entries});");
            let body = "E e = entries[n]; return float(squares[n - 1] + squares[one] + (e.b ? e.v.z : entries[n].v.xy.x));";
            let expected = |n: i32| {
                let [before, own] = [n - 1, n].map(|index| index.clamp(0, length - 1));
                before * before + 1 + if own % 3 == 0 { -own } else { own }
            };
            assert_results(&format!("{entries} const {declarations}"), body, expected);
            assert_results(&format!("{entries} {declarations}"), body, expected);
            assert_results(&entries, &format!("{declarations} {body}"), expected);
        }
    }

    fn each_lane_has_a_stack_of_its_own() {
        let body = "ivec2 stack[12]; int count = 0, sum = 0;
            for (int rest = n; rest > 0; rest /= 2) if (rest != 5) stack[count++] = ivec2(rest, 1);
            while (count > 0) { ivec2 top = stack[--count]; sum = 2 * sum + top.x + top.y; }
            return float(sum);";
        let stack = |n: i32| (0..9).map(move |halvings| n >> halvings).filter(|&rest| rest > 0 && rest != 5);
        assert_results("", body, |n| stack(n).rfold(0, |sum, rest| 2 * sum + rest + 1));
    }

    fn a_use_of_all_of_gl_tex_coord_outlasts_a_smaller_declaration() {
        let early = "#version 120\nvoid fill() { vec4 all[gl_MaxTextureCoords]; all[1] = vec4(1); gl_TexCoord = all; }";
        let vertex = format!("{early} varying vec4 gl_TexCoord[2]; void main() {{ fill(); gl_Position = gl_Vertex; }}");
        program(&vertex, "void main() { gl_FragColor = gl_TexCoord[1]; }");
        assert_eq!(covered(), WHITE);
    }

    fn arrays_of_every_size_are_indexed_lane_by_lane() {
        for length in [3, 100] {
            let body = format!(
                "int a[{length}]; for (int i = 0; i < a.length(); i++) a[i] = i * i;
                 int k = n - n / {length} * {length}; a[k] += 1000; return float(a[k] + a[2]);"
            );
            assert_results("", &body, |n| (n % length).pow(2) + if n % length == 2 { 2004 } else { 1004 });
        }
    }

    fn uniform_and_constant_arrays_are_indexed_by_lanes_and_by_counters() {
        for qualifier in ["uniform", "const"] {
            let table = format!("{qualifier} vec2 table[3] = vec2[](vec2(1, 2), vec2(3, 4), vec2(5, 6));");
            assert_results(&table, "return table[n / 100][n / 250];", |n| 1 + n / 100 * 2 + n / 250);
            let body = "float sum = 0.0; for (int i = 0; i < 3 * one; i++) if (i <= n) sum += table[i].y; return sum;";
            assert_results(&table, body, |n| [2, 6, 12][n.min(2) as usize]);
        }
    }

    fn an_index_out_of_range_takes_the_nearest_element() {
        let wild = "int i = (n - 128) * 16000000;";
        let table = "uniform float table[2] = float[](5.0, 6.0);";
        assert_results(table, &format!("{wild} return table[i];"), |n| if n > 128 { 6 } else { 5 });
        assert_results(table, "return table[one * 99999999] + table[one * -99999999];", |_| 11);
        for length in [2, 200] {
            let body = format!("{wild} float a[{length}], after = 1.0; a[0] = 0.0; a[i] = 8.0; return a[0] + after;");
            assert_results("", &body, |n| if n > 128 { 1 } else { 9 });
        }
    }

    fn integer_division_rounds_towards_zero() {
        assert_results("", "return float((n - 128) / 7);", |n| (n - 128) / 7);
        assert_results("", "return float(2147483647 / (n + 1) - 2147483000 / (n + 1));", |n| {
            i32::MAX / (n + 1) - 2147483000 / (n + 1)
        });
    }

    fn matrices_are_made_of_columns() {
        let body = "mat2x3 m = mat2x3(1, 2, 3, 4, 5, n); return (m * vec2(1, 10)).z + (vec3(100, 0, 0) * m).y;";
        assert_results("", body, |n| 3 + 10 * n + 400);
    }

    fn structures_compare_and_assign_whole() {
        let body = "S a = S(1, vec2(n)), b = S(1, vec2(3)); if (a == b) a = S(9, vec2(0)); return a.i + a.v.y;";
        assert_results("struct S { int i; vec2 v; };", body, |n| if n == 3 { 9 } else { 1 + n });
    }

    fn macros_expand_as_in_c() {
        let macros = "#define TWICE(x) ((x) + (x))\n#define JOIN(a, b) a ## b
            #if __VERSION__ == 120 && !defined GL_ES\n#define SEVEN 7\n#else\n#error wrong\n#endif";
        assert_results(macros, "return float(TWICE(TWICE(n)) + JOIN(SE, VEN));", |n| 4 * n + 7);
    }

    fn functions_and_globals_link_across_shaders() {
        let main = "vec4 tint; void set(); void main() { set(); gl_FragColor = tint; }";
        let other = "vec4 tint; void set() { tint = vec4(0, 1, 0, 1); }";
        try_program(&[(FRAGMENT_SHADER, main), (FRAGMENT_SHADER, other)]).unwrap();
        assert_eq!(covered(), PURE_GREEN);
    }

    fn text_compiles_however_it_was_saved() {
        let clean = "#version 120\n// a comment\n#define G \\\n 1.0\nvoid main() {\n gl_FragColor = vec4(0, G, 0, 1);\n}\n";
        let forms: [Vec<u8>; 8] = [
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.replace(' ', "\t").into(),
            clean.replace("a comment", "grün, 緑").into(),
            [clean.as_bytes(), b"/* gr\xfcn */ // \xff"].concat(),
            format!("\u{feff}{clean}").into(),
            format!("{clean}\0").into(),
            clean.trim_end().into(),
        ];
        for form in forms {
            glClear(COLOR_BUFFER_BIT);
            try_program(&[(FRAGMENT_SHADER, &form)]).unwrap();
            assert_eq!(covered(), PURE_GREEN, "{}", String::from_utf8_lossy(&form));
        }
    }
}
