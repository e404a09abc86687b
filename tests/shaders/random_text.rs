//! Seeded random damage to shader text. Whatever comes of it is either refused with a cause, or draws.

use crate::picture_shaders::sources;
use crate::random::Random;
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
/// A program with the three stages of the latest version.
const MODERN: [(u32, &str); 3] = [
    (VERTEX_SHADER, "#version 330 compatibility
    layout(location = 2) in uvec2 id[2]; struct Part { mat2x3 turn; bool on; };
    layout(std140, row_major) uniform Parts { Part parts[3]; layout(column_major) mat2 flip; int count; } set[2];
    out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[]; }; out Data { flat uint key; float rest[]; } data;
    void main() {
        switch (id[1].x % 3u) { case 0u: int k = gl_VertexID >> 1; default: data.key = ~id[k].y; break; case 2u: return; }
        gl_ClipDistance[1] = modf(set[1].parts[set[0].count].turn[gl_InstanceID].z, data.rest[1]);
        gl_Position = gl_Vertex * determinant(inverse(set[1].flip));
    }"),
    (GEOMETRY_SHADER, "#version 150
    in Data { flat uint key; float rest[]; } from[]; layout(triangles) in; layout(triangle_strip, max_vertices = 4) out;
    in gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[]; } gl_in[];
    out Pair { noperspective centroid vec3 at; flat ivec2 cell; } to[2]; uniform isamplerBuffer cells;
    void main() {
        for (int i = 0; i < gl_in.length(); EmitVertex()) {
            to[i & 1].cell = texelFetch(cells, int(from[i].key)).xy; to[0].at = vec3(from[2].rest[1]);
            gl_Position = gl_in[i++].gl_Position; gl_Layer = gl_PrimitiveID = gl_PrimitiveIDIn;
        }
        EndPrimitive();
    }"),
    (FRAGMENT_SHADER, "#version 330
    in Pair { noperspective centroid vec3 at; flat ivec2 cell; } pair[2]; layout(origin_upper_left) in vec4 gl_FragCoord;
    uniform sampler2DArrayShadow shade; layout(location = 0, index = 0) out vec3 color[2]; uniform float bias = 0.5;
    void main() {
        float lit = textureGradOffset(shade, vec4(pair[0].at, bias), gl_FragCoord.xy, vec2(0), ivec2(-1, 7));
        color[gl_PrimitiveID] = mix(vec3(lit), vec3(textureSize(shade, pair[1].cell.x)), isnan(pair[0].at));
    }"),
];
const EMBEDDED: [(u32, &str); 2] = [
    (VERTEX_SHADER, "#version 300 es
    in vec4 place; uniform mediump uint seed; invariant smooth out vec2 at; const int sizes[] = int[](1, 0x2);
    void main() { at = unpackHalf2x16(seed << sizes[sizes.length() - 1]); gl_Position = place; gl_PointSize = 1.0f; }"),
    (FRAGMENT_SHADER, "#version 300 es
    precision mediump float; in highp vec2 at; uniform uint unused; uniform lowp usampler3D cells; out vec4 color;
    void main() { color = vec4(textureProj(cells, at.xyxy, 1.0) / packSnorm2x16(fwidth(at))); gl_FragDepth = round(at.x); }"),
];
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
    "uint", "4294967295u", "flat", "in", "out", "layout(", "case", "default", "break", "gl_in", "gl_ClipDistance", "%",
];

/// Runs of letters and digits, and single other characters.
fn pieces(text: &str) -> Vec<&[u8]> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    text.as_bytes().chunk_by(|a, b| (is_word(a) && is_word(b)) || (*a, *b) == (b' ', b' ')).collect()
}

fn damaged(text: &str, random: &mut Random) -> Vec<u8> {
    let mut words = pieces(text);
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

/// Draws with the sources if they make a valid program. If they do not link, the log must give a cause.
fn is_drawn(sources: &[(u32, Vec<u8>)], seed: u64) -> bool {
    let program = match try_program(sources) {
        Ok(program) => program,
        Err(log) => {
            assert!(log.contains("error: "), "seed {seed}: {log}");
            return false;
        }
    };
    unsafe {
        assert_eq!(error(), NO_ERROR, "seed {seed}");
        // Samplers of different types need units of their own. Damage may have made this uniform anything else.
        glUniform1i(location("shade"), 1);
        error();
        glValidateProgram(program);
        let has_geometry = sources.iter().any(|(stage, _)| *stage == GEOMETRY_SHADER);
        let is_valid = program_integer(program, VALIDATE_STATUS) == 1
            && (!has_geometry || program_integer(program, GEOMETRY_INPUT_TYPE) as u32 == TRIANGLES);
        if is_valid {
            glBegin(TRIANGLES);
            [(-1, -1), (3, -1), (-1, 3)].into_iter().for_each(|(x, y)| glVertex2i(x, y));
            glEnd();
            glFinish();
        }
        glDeleteProgram(program);
        assert_eq!(error(), NO_ERROR, "seed {seed}");
        is_valid
    }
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
            drawn += usize::from(is_drawn(&sources, seed));
        }
        assert!(drawn > 200, "only {drawn} were valid");
    }

    fn damaged_glsl_of_the_newer_versions_is_refused_with_a_cause_or_draws() {
        glViewport(0, 0, 2, 2);
        let whole = |program: &[(u32, &str)]| program.iter().map(|&(stage, text)| (stage, text.into())).collect::<Vec<_>>();
        for program in [&MODERN[..], &EMBEDDED] {
            assert!(is_drawn(&whole(program), 0), "{:?}", try_program(program));
        }
        let mut drawn = 0;
        for seed in seeds(4000) {
            let random = &mut Random::new(seed, &[]);
            let program = random.pick(&[&MODERN[..], &MODERN, &EMBEDDED]);
            let (mut sources, victim) = (whole(program), random.below(program.len()));
            sources[victim].1 = damaged(program[victim].1, random);
            drawn += usize::from(is_drawn(&sources, seed));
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
