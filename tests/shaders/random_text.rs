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
/// A program with the three stages of GLSL 3.30.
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
/// A program with the five stages of OpenGL 4.
const TESSELLATED: [(u32, &str); 5] = [
    (VERTEX_SHADER, "#version 460 compatibility
    layout(location = 1) in dvec3 far[2]; layout(location = 2, component = 1) out vec2 at; out Data { flat dmat2 turn; } data[2];
    subroutine float Curve(inout float x); layout(index = 1) subroutine(Curve) float half_of(inout float x) { return x /= 2; }
    layout(location = 3) subroutine uniform Curve curves[2][2]; const int sizes[][2] = {{1, 2}, {3, 4u - 1 > 0 ? 1 : 2}};
    void main() {
        precise float x = gl_DrawID; at = vec2(curves[gl_VertexID][1](x), sizes[1][gl_BaseVertex]);
        data[1].turn = dmat2(far[1].zy, ldexp(far[0].xx, ivec2(x))); gl_Position = gl_Vertex;
    }"),
    (TESS_CONTROL_SHADER, "#version 460
    layout(location = 2, component = 1) in vec2 at[]; in Data { flat dmat2 turn; } data[][2]; out float part[][2];
    layout(vertices = 3) out; patch out Whole { vec2 list[2]; } whole[2];
    void main() {
        gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position; part[gl_InvocationID][1] = at[2].y;
        barrier(); whole[gl_PrimitiveID].list[1].y = part[1][gl_PatchVerticesIn] + float(data[0][1].turn[1].x);
        gl_TessLevelOuter = float[](1, 2, 1, at.length()); gl_TessLevelInner[0] = 2;
    }"),
    (TESS_EVALUATION_SHADER, "#version 460
    layout(triangles, fractional_odd_spacing, cw) in; in float part[][2]; patch in Whole { vec2 list[2]; } whole[2];
    out gl_PerVertex { vec4 gl_Position; float gl_CullDistance[1]; }; out float sum;
    void main() {
        gl_Position = gl_in[0].gl_Position * gl_TessCoord.x + gl_in[1].gl_Position * gl_TessCoord.y + gl_in[2].gl_Position;
        gl_CullDistance[0] = gl_TessLevelOuter[1]; sum = part[gl_PrimitiveID][1] + whole[1].list[0].x;
    }"),
    (GEOMETRY_SHADER, "#version 460
    layout(triangles, invocations = 2) in; layout(points, max_vertices = 2) out; in float sum[]; sample out vec2 place[2];
    layout(stream = 1, xfb_buffer = 1, xfb_stride = 32) out Kept { layout(xfb_offset = 8) double first; int rest[2]; } kept[2];
    void main() {
        kept[1].first = sum[gl_InvocationID]; EmitStreamVertex(1); gl_ViewportIndex = 0; place[1] = vec2(sum[0]);
        gl_Position = vec4(0, 0, 0, 1); EmitStreamVertex(0); EndStreamPrimitive(0);
    }"),
    (FRAGMENT_SHADER, "#version 460
    layout(early_fragment_tests) in; sample in vec2 place[2]; layout(depth_less) out float gl_FragDepth;
    layout(location = 0, component = 2) out vec2 high; layout(binding = 2) uniform samplerCubeArrayShadow shade;
    layout(binding = 0, offset = 4) uniform atomic_uint count[2];
    void main() {
        high = interpolateAtOffset(place[gl_SampleID].yx, dFdxCoarse(gl_SamplePosition)) + textureGather(shade, vec4(1), 0.5).xy;
        gl_SampleMask[0] = gl_SampleMaskIn[0] & int(atomicCounterIncrement(count[int(gl_HelperInvocation)]));
    }"),
];
const COMPUTE: [(u32, &str); 1] = [(COMPUTE_SHADER, "#version 460
    layout(local_size_x = 3, local_size_y = 2) in; struct Item { dvec3 place; mat2x3 turn[2]; bool on; };
    layout(std430, binding = 0, row_major) coherent buffer Items { layout(align = 16) uint count; Item items[]; } sets[2];
    layout(std140) uniform Steps { layout(offset = 16) ivec2 steps[2][2]; } steps[2]; shared Item kept[gl_WorkGroupSize.x];
    layout(r32ui, binding = 1) restrict uniform uimage2DArray cells[2]; shared uint total;
    uint mark(restrict uimage2DArray image, out Item item) { item = kept[total]; return imageAtomicMax(image, imageSize(image), 1u); }
    void main() {
        uint n = gl_LocalInvocationIndex; kept[n] = sets[n & 1].items[gl_GlobalInvocationID.y]; memoryBarrierShared(); barrier();
        for (int i = 0; i < sets[1].items.length() && anyInvocation(i < 2); i++) atomicCompSwap(total, n, findMSB(n));
        sets[0].count = mark(cells[n], sets[1].items[steps[n].steps[1][n].y]); sets[n].items[0].turn[1][n].zx *= 2;
    }")];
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
    "double", "1.0lf", "buffer", "shared", "patch", "subroutine", "{", "gl_out", "atomic_uint", "[2]", "writeonly",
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
        let has = |wanted| sources.iter().any(|(stage, _)| *stage == wanted);
        if is_valid && has(COMPUTE_SHADER) {
            glDispatchCompute(2, 1, 1);
            glFinish();
        } else if is_valid && has(TESS_EVALUATION_SHADER) {
            // Damage may have made the stages disagree on the primitive, which is an error of the draw.
            glDrawArrays(PATCHES, 0, 3);
            glFinish();
            assert!([NO_ERROR, INVALID_OPERATION].contains(&error()), "seed {seed}");
        } else if is_valid {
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

    fn damaged_glsl_of_opengl_4_is_refused_with_a_cause_or_runs() {
        glViewport(0, 0, 2, 2);
        for (target, point) in [(SHADER_STORAGE_BUFFER, 0), (SHADER_STORAGE_BUFFER, 1), (ATOMIC_COUNTER_BUFFER, 0)] {
            bound_buffer(target, point, &[1; 100]);
        }
        let whole = |program: &[(u32, &str)]| program.iter().map(|&(stage, text)| (stage, text.into())).collect::<Vec<_>>();
        for program in [&TESSELLATED[..], &COMPUTE] {
            assert!(is_drawn(&whole(program), 0), "{:?}", try_program(program));
        }
        let mut drawn = 0;
        for seed in seeds(4000) {
            let random = &mut Random::new(seed, &[]);
            let program = random.pick(&[&TESSELLATED[..], &TESSELLATED, &COMPUTE]);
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
