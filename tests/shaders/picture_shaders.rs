//! Makes random shaders over floats and textures, and draws with them.

use crate::random::Random;
use crate::steps::*;

/// Each `$` is another `vec4` expression.
#[rustfmt::skip]
const FORMS: &[&str] = &[
    "($ + $)", "($ - $)", "($ * $)", "($ / $)", "($ * $ + $)", "(-$)", "$.wzxx", "sin($)", "cos($)", "tan($)", "asin($)",
    "acos($)", "atan($, $)", "pow($, $)", "pow($, vec4(9))", "exp($)", "log($)", "sqrt($)", "inversesqrt($)", "abs($)",
    "sign($)", "floor($)", "ceil($)", "fract($)", "mod($, $)", "min($, $)", "max($, $)", "clamp($, 0.0, 1.0)",
    "mix($, $, $)", "step($, $)", "smoothstep($, $, $)", "normalize($)", "vec4(length($))", "vec4(dot($, $))",
    "reflect($, $)", "refract($, $, $.x)", "faceforward($, $, $)", "(mat4($, a, b, u[1]) * $)", "vec4(ivec4($ * 9.0) / 2)",
    "vec4(lessThan($, $))", "($.x < $.y ? $ : $)", "u[int($.x * 4.0 + u[0].w)]", "vec4(noise1($.xy))", "texture2D(image, $.xy)",
    "texture2DProj(image, $)", "texture2DLod(image, $.xy, $.x)", "(texture2D(image, $.xy) * $)",
];
const FRAGMENT_FORMS: &[&str] = &["dFdx($)", "fwidth($)", "texture2D(image, $.xy, $.z)", "(gl_FragCoord * 0.1)"];
const LEAVES: &[&str] = &["a", "a", "b", "b", "u[0]", "u[2]", "vec4(0.5, -2, 0, 3)"];
/// Each `@` is another statement.
#[rustfmt::skip]
const STATEMENTS: &[&str] = &[
    "a = $;", "b = $;", "a.yz += $.xw;", "b[int($.x + u[0].w)] = $.y;", "if ($.x > 0.4) { @ @ } else { @ }",
    "if (u[1].x > 0.0) { @ }", "for (int i = 0; i < 2; i++) { @ }", "for (float f = fract(a.x); f < 2.0; f++) { @ }",
];

struct Author<'a> {
    random: &'a mut Random<'static>,
    forms: Vec<&'static str>,
}

impl Author<'_> {
    fn expand(&mut self, form: &str, depth: usize) -> String {
        let part = |letter: char| {
            let choices = match (letter, depth) {
                ('$', ..=0) => LEAVES,
                ('$', _) => &self.forms,
                ('@', ..=2) => &STATEMENTS[..4],
                ('@', _) => STATEMENTS,
                _ => return letter.to_string(),
            };
            let form = self.random.pick(choices);
            self.expand(form, depth.saturating_sub(1))
        };
        form.chars().map(part).collect()
    }
}

/// The sources of a vertex and a fragment shader.
pub fn sources(random: &mut Random<'static>) -> [String; 2] {
    let head = "#version 120\n#extension GL_ARB_shader_texture_lod : enable
        uniform vec4 u[3] = vec4[](vec4(0.3, 1, -4, 0), vec4(2, 0.1, 0.7, 1), vec4(1e-3, 50, 0.9, -0.6));
        uniform sampler2D image; varying vec4 v, w;";
    let vertex = "a = gl_Vertex; b = gl_MultiTexCoord0; @ @ v = clamp(a, -9.0, 9.0); w = gl_Vertex; gl_Position = w;";
    let fragment = "a = v; b = w; @ @ @ if (a.x > 2.0) discard; gl_FragColor = vec4(a.xy, b.zw);";
    [(vertex, &[][..]), (fragment, FRAGMENT_FORMS)].map(|(body, own)| {
        let body = Author { random, forms: [FORMS, own].concat() }.expand(body, 4);
        format!("{head} void main() {{ vec4 a, b; {body} }}")
    })
}

/// What the shaders of each seed draw, as floats.
pub fn pictures(seeds: std::ops::Range<u64>) -> Vec<Vec<u8>> {
    let _context = context();
    let texels: Vec<u8> = (0..256u32).map(|index| (index * index * 37 / 5) as u8).collect();
    unsafe {
        glTexParameteri(TEXTURE_2D, GENERATE_MIPMAP, 1);
        glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 8, 8, 0, RGBA, UNSIGNED_BYTE, texels.as_ptr());
    }
    target_floats();
    let draw = |seed| {
        let [vertex, fragment] = sources(&mut Random::new(seed, &[]));
        program(&vertex, &fragment);
        bytemuck::cast_slice(&covered_floats()).to_vec()
    };
    let pictures = seeds.map(draw).collect();
    assert_eq!(error(), NO_ERROR);
    pictures
}
