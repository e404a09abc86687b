//! `tilegl run --debug`.

use std::fs::File;

use crate::support::process::Scratch;
use crate::support::programs::headless;
use crate::{client, run, stderr_of};

#[test]
fn each_kind_of_trouble_is_told_once_and_counted() {
    let told = stderr_of(&mut run(&client(), &["--headless", "--debug"], "mistakes"));
    let (notes, counts) = told.split_once("tilegl: how often").unwrap();
    let expected = [
        "glClear: no context is current",
        "glVertex2i: no context is current",
        "OSMesaCreateContextAttribs: refused a context for OpenGL 4.0",
        "glXChooseVisual: no config has GLX_STEREO = 1;",
        "glBindTexture(GL_TEXTURE_1D, 7): GL_INVALID_OPERATION: texture 7 was first bound as GL_TEXTURE_2D",
        "drawing: texture 9 (GL_TEXTURE_2D) is incomplete, so it is not applied: level 1 has no image; it must be 2x1",
        "glDrawMeshTasksNV: GL_INVALID_OPERATION: no version or extension that is offered has it",
    ];
    assert_eq!(notes.lines().count(), expected.len(), "{told}");
    for (line, start) in notes.lines().zip(expected) {
        assert!(line.starts_with(&format!("tilegl: {start}")), "{line}");
    }
    assert!(notes.contains("wants mipmaps") && counts.contains(" 3 x glBindTexture("), "{told}");
}

#[test]
fn nothing_is_told_unless_asked() {
    assert_eq!(stderr_of(&mut run(&client(), &["--headless"], "mistakes")), "");
}

#[test]
fn a_line_that_stderr_has_no_room_for_does_not_kill_the_program() {
    let (client, folder) = (client(), Scratch::new());
    let mut command = headless();
    command.args(["--debug", "prlimit", "--fsize=0"]).arg(&client.path).arg("mistakes");
    command.env("TILEGL_THREADS", "many");
    assert!(command.stderr(File::create(folder.join("log")).unwrap()).status().unwrap().success());
}
