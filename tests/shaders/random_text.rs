//! Seeded random damage to shader text. Whatever comes of it is either refused with a cause, or draws.

use crate::random::Random;
use crate::random_pictures::sources;
use crate::steps::*;

const GLSL: &str = "#version 120
    #define SCALE(v, k) (v * k)
    #if defined(SCALE) && __LINE__ > 1
    struct Lamp { vec3 place[2]; bool on; };
    #endif
    uniform Lamp lamps[2]; uniform sampler2D maps[2]; uniform int count = 3; const int N = int(sqrt(4.0));
    float later[]; float later[N];
    mat2x3 turn(in float a, out ivec2 b, inout Lamp c, sampler2D s) {
        do { b[int(a)]++; if (c.on ^^ a > 1.0) break; else continue; } while (bool(b.x -= 1));
        return outerProduct(c.place[b.y], texture2D(s, vec2(a)).xy);
    }
    void main() {
        Lamp lamp = lamps[count]; ivec2 b; float big[80];
        for (int i = 0; i < count; ++i) big[i] = (later[i] += SCALE(gl_FragCoord.x, 2), float[2](1.0, .5e1)[i]);
        if (lamp == lamps[0] && !gl_FrontFacing) discard;
        gl_FragData[0] = vec4(turn(big[count], b, lamp, maps[count])[1], b) * gl_TextureMatrix[count];
    }";
const VERTEX_ASSEMBLY: &str =
    "!!ARBvp1.0 ADDRESS a; TEMP t, u; ATTRIB n = vertex.normal; OUTPUT o = result.texcoord[1];
    PARAM m[] = { state.matrix.mvp.invtrans.row[0..2], program.local[1..2], {1, .5}, state.light[0].half }; ALIAS k = t;
    ARL a.x, n.x; DP4 result.position.xw, m[a.x - 1], -vertex.position; SWZ u, k, 0, -1, x, w; LIT o, u.xxyz; END";
const FRAGMENT_ASSEMBLY: &str = "!!ARBfp1.0 OPTION ARB_fog_exp2; OPTION ARB_fragment_program_shadow; TEMP t;
    TXP_SAT t.rb, fragment.texcoord[1], texture[2], SHADOW2D; KIL t.a; TXB t, t, texture, CUBE; SCS t.xy, 2e1.x;
    LRP result.color, t, state.texenv[1].color, program.env[3]; POW result.depth.z, t.x, fragment.position.w; END";
#[rustfmt::skip]
const ODD_WORDS: &[&str] = &[
    "0", "-1", "2147483647", "4294967296", "1e99", "65536", "void", "struct", "const", "uniform", "varying", "[]", "()",
    "\n#", "##", "/*", "\\\n", "\0", "é", "gl_Position", "gl_TexCoord", "sampler2DShadow", "mat4", "bvec3", ".length()",
];

/// Runs of letters and digits, and single other characters.
fn words(text: &str) -> Vec<&[u8]> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    text.as_bytes().chunk_by(|a, b| (is_word(a) && is_word(b)) || (*a, *b) == (b' ', b' ')).collect()
}

fn damaged(text: &str, random: &mut Random) -> Vec<u8> {
    let mut words = words(text);
    for _ in 0..=random.below(2) {
        let [at, other] = [(); 2].map(|()| random.below(words.len()));
        let span = other..words.len().min(other + 1 + random.below(6));
        let is_name = |word: &[u8]| word[0].is_ascii_alphabetic();
        match random.below(8) {
            0 => _ = words.drain(span),
            1 => _ = words.splice(at..at, words[span].to_vec()).count(),
            2 => words[at] = random.pick(ODD_WORDS).as_bytes(),
            // A word of the same kind often leaves the text valid, and so reaches the later passes.
            _ => words[at] = words[other..].iter().find(|it| is_name(it) == is_name(words[at])).unwrap_or(&words[at]),
        }
    }
    words.concat()
}

gl_tests! {
    fn damaged_glsl_is_refused_with_a_cause_or_draws() {
        upload(&[PURE_RED]);
        fragment_program(GLSL);
        glViewport(0, 0, 2, 2);
        let mut drawn = 0;
        for seed in seeds(4000) {
            let random = &mut Random::new(seed, &[]);
            let [vertex, fragment] = sources(random);
            let stages = [(VERTEX_SHADER, &*vertex), (FRAGMENT_SHADER, GLSL), (FRAGMENT_SHADER, GLSL), (FRAGMENT_SHADER, &fragment)];
            let (stage, text) = random.pick(&stages);
            let mut sources = vec![(stage, damaged(text, random))];
            sources.extend((text == fragment).then(|| (VERTEX_SHADER, vertex.clone().into())));
            match try_program(&sources) {
                Err(log) => assert!(log.contains("error: "), "seed {seed}: {log}"),
                Ok(program) => {
                    glValidateProgram(program);
                    if program_integer(program, VALIDATE_STATUS) == 1 {
                        covered();
                        drawn += 1;
                    }
                    glDeleteProgram(program);
                }
            }
            assert_eq!(error(), NO_ERROR, "seed {seed}");
        }
        assert!(drawn > 200, "only {drawn} were valid");
    }

    fn damaged_assembly_is_refused_with_a_position_or_draws() {
        let mut drawn = 0;
        for seed in seeds(8000) {
            let random = &mut Random::new(seed, &[]);
            let (target, text) = random.pick(&[(VERTEX_PROGRAM_ARB, VERTEX_ASSEMBLY), (FRAGMENT_PROGRAM_ARB, FRAGMENT_ASSEMBLY)]);
            assembly(target, text);
            assert_eq!(error(), NO_ERROR);
            let source = damaged(text, random);
            assembly(target, &source);
            match (error(), integer(PROGRAM_ERROR_POSITION_ARB)) {
                (NO_ERROR, -1) => {
                    covered();
                    drawn += 1;
                }
                (INVALID_OPERATION, position) if position as usize <= source.len() => {}
                outcome => panic!("seed {seed}: {outcome:?}"),
            }
        }
        assert!(drawn > 400, "only {drawn} were valid");
    }
}
