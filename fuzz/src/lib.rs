//! What each fuzz target does with its input. All go through the C ABI, with the tests' own steps.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(dead_code, unused_imports, unused_macros)]

#[path = "../../tests/trust/caller.rs"]
mod caller;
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
    for stage in [VERTEX_SHADER, FRAGMENT_SHADER] {
        if try_program(&[(stage, source)]).is_ok() {
            draw_a_little();
        }
    }
    if try_program(&[(VERTEX_SHADER, b"#version 150\nvoid main() {}".as_slice()), (GEOMETRY_SHADER, source)]).is_ok() {
        // A shader refuses the modes that do not suit its input.
        (POINTS..=TRIANGLE_STRIP_ADJACENCY).for_each(|mode| unsafe { glDrawArrays(mode, 0, 6) });
    }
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
    if random.one_in(2) {
        caller::use_every_stage();
    }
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
    let draw = if random.one_in(2) { modern_scene::draw } else { scene::draw };
    draw(&mut random, true);
}
