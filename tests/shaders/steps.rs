//! The steps that the tests of shaders share.

use std::ffi::{CStr, CString};

pub use crate::gl::*;
pub(crate) use crate::gl::{assert_errors, gl_tests};

pub fn c_string(text: &str) -> CString {
    CString::new(text).unwrap()
}

/// The text that a query writes into the room that it is given.
pub fn text(query: impl FnOnce(i32, *mut u8)) -> String {
    let mut room = vec![0; 1 << 16];
    query(room.len() as i32, room.as_mut_ptr());
    CStr::from_bytes_until_nul(&room).unwrap().to_string_lossy().into()
}

pub fn shader_integer(shader: u32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetShaderiv(shader, pname, out) })[0]
}

pub fn program_integer(program: u32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetProgramiv(program, pname, out) })[0]
}

/// A shader that was given the source and compiled, with whatever result.
pub fn shader(stage: u32, source: impl AsRef<[u8]>) -> u32 {
    unsafe {
        let shader = glCreateShader(stage);
        glShaderSource(shader, 1, &source.as_ref().as_ptr(), &(source.as_ref().len() as i32));
        glCompileShader(shader);
        shader
    }
}

pub fn shader_log(shader: u32) -> String {
    text(|room, out| unsafe { glGetShaderInfoLog(shader, room, null_mut(), out) })
}

/// The linked program, which is then in use, or the log of the step that failed.
pub fn try_program<S: AsRef<[u8]>>(sources: &[(u32, S)]) -> Result<u32, String> {
    unsafe {
        let program = glCreateProgram();
        for (stage, source) in sources {
            let shader = shader(*stage, source);
            if shader_integer(shader, COMPILE_STATUS) == 0 {
                return Err(shader_log(shader));
            }
            glAttachShader(program, shader);
            glDeleteShader(shader);
        }
        glLinkProgram(program);
        if program_integer(program, LINK_STATUS) == 0 {
            return Err(text(|room, out| glGetProgramInfoLog(program, room, null_mut(), out)));
        }
        glUseProgram(program);
        Ok(program)
    }
}

#[track_caller]
pub fn program(vertex: &str, fragment: &str) -> u32 {
    let stages = [(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)];
    try_program(&stages.into_iter().filter(|(_, source)| !source.is_empty()).collect::<Vec<_>>()).unwrap()
}

/// A program with the fixed-function vertex stage.
#[track_caller]
pub fn fragment_program(source: &str) -> u32 {
    program("", source)
}

/// The location of a uniform in the current program.
pub fn location(name: &str) -> i32 {
    unsafe { glGetUniformLocation(integer(CURRENT_PROGRAM) as u32, c_string(name).as_ptr().cast()) }
}

/// Loads and enables an assembly program.
pub fn assembly(target: u32, source: impl AsRef<[u8]>) {
    let source = source.as_ref();
    unsafe {
        glProgramStringARB(target, PROGRAM_FORMAT_ASCII_ARB, source.len() as i32, source.as_ptr());
        glEnable(target);
    }
}
