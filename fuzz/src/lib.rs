//! What each fuzz target does with its input. All go through the C ABI, with the tests' own steps.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(dead_code, unused_imports, unused_macros)]

#[path = "../../tests/trust/caller.rs"]
mod caller;
#[path = "../../tests/trust/compressed.rs"]
mod compressed;
#[path = "../../tests/gl/gl.rs"]
mod gl;
#[path = "../../tests/trust/modern_scene.rs"]
mod modern_scene;
#[path = "../../tests/trust/random.rs"]
mod random;
#[path = "../../tests/trust/scene.rs"]
mod scene;
#[path = "../../tests/shaders/steps.rs"]
mod steps;
#[path = "../../tests/trust/storage_scene.rs"]
mod storage_scene;
mod support;
#[path = "../../tests/trust/unpack.rs"]
mod unpack;

use std::sync::{LazyLock, Mutex};

use caller::Caller;
use random::Random;
use steps::*;

/// The input as a shader of each stage, through to machine code.
pub fn glsl(source: &[u8]) {
    let _context = context();
    STAGES.into_iter().for_each(|stage| run_stage(stage, shader(stage, source)));
}

/// The input as a module with an entry point `main` of any stage, through to machine code.
pub fn spirv(module: &[u8]) {
    let _context = context();
    // The bytes after the last whole word are the value of specialization constant 0.
    let (words, rest) = module.as_chunks::<4>();
    let constants: Vec<_> = rest.first().map(|&value| (0, value.into())).into_iter().collect();
    STAGES.into_iter().for_each(|stage| run_stage(stage, spirv_shader(stage, words, &constants)));
}

const STAGES: [u32; 6] =
    [VERTEX_SHADER, TESS_CONTROL_SHADER, TESS_EVALUATION_SHADER, GEOMETRY_SHADER, FRAGMENT_SHADER, COMPUTE_SHADER];

/// Links a shader alone and runs it, in a pipeline that has the other stages that it needs.
fn run_stage(stage: u32, shader: u32) {
    if shader_integer(shader, COMPILE_STATUS) == 0 {
        return;
    }
    let others: &[_] = match stage {
        TESS_CONTROL_SHADER => &[(VERTEX_SHADER, ""), (TESS_EVALUATION_SHADER, "layout(quads) in;")],
        TESS_EVALUATION_SHADER | GEOMETRY_SHADER => &[(VERTEX_SHADER, "")],
        _ => &[],
    };
    unsafe {
        let program = glCreateProgram();
        glProgramParameteri(program, PROGRAM_SEPARABLE, 1);
        glAttachShader(program, shader);
        glLinkProgram(program);
        if program_integer(program, LINK_STATUS) == 0 {
            return;
        }
        let [pipeline] = answer(|name| glCreateProgramPipelines(1, name));
        glUseProgramStages(pipeline, ALL_SHADER_BITS, program);
        for &(other, layout) in others {
            let source = c_string(&format!("#version 460\n{layout} void main() {{}}"));
            let bit = if other == VERTEX_SHADER { VERTEX_SHADER_BIT } else { TESS_EVALUATION_SHADER_BIT };
            glUseProgramStages(pipeline, bit, glCreateShaderProgramv(other, 1, &source.as_ptr().cast()));
        }
        glBindProgramPipeline(pipeline);
        bind_memory();
        glViewport(0, 0, 2, 2);
        match stage {
            COMPUTE_SHADER => glDispatchCompute(2, 1, 1),
            VERTEX_SHADER | FRAGMENT_SHADER => draw_a_little(),
            // A shader refuses the modes that do not suit its input.
            _ => (POINTS..=PATCHES).for_each(|mode| glDrawArrays(mode, 0, 6)),
        }
        glFinish();
    }
}

/// Gives the first binding points a small buffer, and the first image units a small image.
fn bind_memory() {
    unsafe {
        let ([buffer], [image]) =
            (answer(|name| glCreateBuffers(1, name)), answer(|name| glCreateTextures(TEXTURE_2D, 1, name)));
        glNamedBufferData(buffer, 68, bytes(&[3u32; 17]), STATIC_DRAW);
        glTextureStorage2D(image, 1, R32UI, 3, 3);
        for point in 0..4 {
            for target in [UNIFORM_BUFFER, SHADER_STORAGE_BUFFER, ATOMIC_COUNTER_BUFFER] {
                glBindBufferBase(target, point, buffer);
            }
            glBindImageTexture(point, image, 0, 0, 0, READ_WRITE, R32UI);
        }
    }
}

/// The first bytes choose a format and a size, and the others are its blocks.
pub fn compressed(input: &[u8]) {
    let (_context, (script, blocks)) = (context(), input.split_at(input.len().min(10)));
    compressed::decode(&mut Random::new(0, script), blocks);
}

/// The input as an assembly program of each stage, through to machine code.
pub fn assembly(source: &[u8]) {
    let _context = context();
    for target in [VERTEX_PROGRAM_ARB, FRAGMENT_PROGRAM_ARB] {
        steps::assembly(target, source);
        if error() == NO_ERROR {
            draw_a_little();
        }
        unsafe { glDisable(target) };
    }
}

fn draw_a_little() {
    upload(&[PURE_RED, PURE_GREEN]);
    unsafe { glViewport(0, 0, 2, 2) };
    covered();
}

pub fn calls(script: &[u8]) {
    static CALLER: LazyLock<Mutex<Caller>> = LazyLock::new(|| Mutex::new(Caller::new()));
    let (_context, mut caller, mut random) = (context(), CALLER.lock().unwrap(), Random::new(0, script));
    caller.accepted.iter_mut().for_each(Vec::clear);
    random.pick(&[|| (), caller::use_every_stage, caller::use_storage])();
    while random.has_script() {
        caller.step(&mut random);
    }
    caller::surface();
    covered();
}

pub fn pixels(script: &[u8]) {
    unpack::transfer(&mut Random::new(0, script));
}

pub fn scenes(script: &[u8]) {
    let mut random = Random::new(0, script);
    let draw = random.pick(&[scene::draw, modern_scene::draw, storage_scene::draw]);
    draw(&mut random, true);
}
