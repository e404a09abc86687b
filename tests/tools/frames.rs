//! `tilegl run --capture`, `--frames`, `--exit-after`, `--hud` and `--stats`.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::support::BACKENDS;
use crate::support::picture::read_png;
use crate::support::process::{Scratch, outputs_of, succeed, tilegl};
use crate::support::programs::files_in;
use crate::{client, frames_in, run, stderr_of};

#[test]
fn the_chosen_frames_are_saved_from_every_window_system() {
    let client = client();
    for case in ["glx", "glx_multisampled", "glx_single_buffered", "offscreen", "egl", "osmesa"] {
        let (folder, flags) = (Scratch::new(), ["--headless", "--capture", "new/shots", "--frames", "2,5-"]);
        succeed(run(&client, &flags[usize::from(["egl", "osmesa"].contains(&case))..], case).current_dir(&*folder));
        assert_eq!(frames_in(&folder), 3, "{case}");
        for frame in [2, 5, 6] {
            let rows = read_png(&folder.join(format!("new/shots/frame-00000{frame}.png")));
            assert_eq!([rows[31][31], rows[31][32], rows[32][31]], [[255; 3], [0, 0, frame], [0, 0, frame]], "{case}");
        }
    }
}

#[test]
fn a_capture_has_the_same_bytes_on_every_backend_and_ends_the_program() {
    let client = client();
    let files = BACKENDS.map(|backend| {
        let folder = Scratch::new();
        let mut command = run(&client, &["--capture", ".", "--exit-after", "2"], "osmesa");
        assert_eq!(succeed(command.current_dir(&*folder).env("TILEGL_BACKEND", backend)), "");
        assert_eq!(frames_in(&folder), 2);
        fs::read(folder.join("frame-000002.png")).unwrap()
    });
    assert!(files.iter().all(|file| *file == files[0]));
}

#[test]
fn a_frame_that_cannot_be_saved_gets_one_line_and_fails_the_run() {
    let client = client();
    let output = run(&client, &["--exit-after", "3"], "osmesa").env("TILEGL_CAPTURE", &client.path).output().unwrap();
    let told = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && told.lines().count() == 1 && told.contains("cannot save"), "{told}");
}

#[test]
fn a_flag_that_had_no_effect_says_so_and_fails_the_run() {
    let (client, folder) = (client(), Scratch::new());
    let complaint = |flags: &str, program: &[&str]| {
        let output = tilegl().arg("run").args(flags.split(' ')).args(program).current_dir(&*folder).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    };
    let six_frames = [client.path.to_str().unwrap(), "osmesa"];
    let limited = [&["prlimit", "--fsize=0"], &six_frames[..]].concat();
    assert_eq!(complaint("--capture . --frames 2,6- --exit-after 99", &six_frames), (0, String::new()));
    for (flags, program, status, told) in [
        ("--capture . --frames 2,5-7", &six_frames[..], 1, "frame 7 never came"),
        ("--capture . --frames 9-", &six_frames, 1, "frame 9 never came"),
        ("--capture . --frames 4 --exit-after 3", &six_frames, 1, "frame 4 never came"),
        // An earlier run has left this frame in the folder.
        ("--capture . --frames 2", &["true"], 1, "frame 2 never came"),
        ("--capture empty", &["true"], 1, "made no context"),
        ("--capture empty", &limited, 1, "could not be saved"),
        ("--frames 2", &six_frames, 1, "does nothing without --capture"),
        ("--exit-after 7", &six_frames, 1, "ended before frame 7"),
        ("--stats", &["true"], 1, "there is no report"),
        ("--hud", &["true"], 0, "no RGB frame"),
        ("--debug", &["true"], 0, "made no context"),
    ] {
        let found = complaint(flags, program);
        assert!(found.0 == status && found.1.contains(told), "{flags}: {found:?}");
    }
    assert!(files_in(&folder.join("empty")).is_empty());
}

#[test]
fn without_the_command_a_frame_that_never_came_gets_a_line() {
    let (client, folder) = (client(), Scratch::new());
    let (_, told) =
        outputs_of(client.command().arg("osmesa").env("TILEGL_CAPTURE", &*folder).env("TILEGL_FRAMES", "6-7"));
    assert_eq!(told, "tilegl: frame 7 never came, so it was not saved: the program drew 6\n");
}

#[test]
fn the_hud_covers_the_corner_of_what_is_shown_but_not_of_what_is_captured() {
    let client = client();
    for case in ["glx", "glx_multisampled", "osmesa"] {
        let folder = Scratch::new();
        assert_eq!(succeed(&mut run(&client, &["--headless"], case)), "top left: ffffff\n");
        let mut command = run(&client, &["--headless", "--hud", "--capture", "."], case);
        assert_eq!(succeed(command.current_dir(&*folder)), "top left: 202020\n");
        assert_eq!(read_png(&folder.join("frame-000006.png"))[0][0], [255; 3]);
    }
}

#[test]
fn stats_count_what_was_drawn() {
    let told = stderr_of(&mut run(&client(), &["--stats"], "osmesa"));
    assert!(told.starts_with("tilegl: 6 frames in "), "{told}");
    let (_, counts) = told.split_once("counts").unwrap();
    let count = |what| counts.split_once(what).unwrap().1.split_whitespace().next().unwrap().parse::<u32>().unwrap();
    assert_eq!((count("points"), count("pixels")), (6 * 2, 6 * 32 * 32), "{told}");
    assert!(count("compiles") > 0, "{told}");
    assert!(told.contains("textures hold 1.0 MiB, and held 2.0 MiB at most"), "{told}");
}

#[test]
fn a_setgid_program_saves_no_frames_and_gets_a_warning() {
    let (client, folder) = (client(), Scratch::new());
    let saved = || (succeed(client.command().arg("osmesa").env("TILEGL_CAPTURE", &*folder)), frames_in(&folder)).1;
    const NO_GROUP: u32 = 65534;
    if std::os::unix::fs::chown(&client.path, None, Some(NO_GROUP)).is_err() {
        return eprintln!("skipped: only root can give a file to another group");
    }
    fs::set_permissions(&client.path, fs::Permissions::from_mode(0o2755)).unwrap();
    assert_eq!(saved(), 0);
    assert!(stderr_of(&mut run(&client, &[], "osmesa")).contains("is setuid or setgid, so it will not load tilegl"));
    fs::set_permissions(&client.path, fs::Permissions::from_mode(0o755)).unwrap();
    assert_eq!(saved(), 6);
}
