//! `tilegl info`, the help, the manual page and the completions.

use std::process::Command;

use tilegl_settings::DECLARATIONS;

use crate::stderr_of;
use crate::support::Xvfb;
use crate::support::process::{succeed, tilegl};
use crate::support::programs::Installation;

fn info(server_options: &[&str], variables: &[(&str, &str)]) -> String {
    let server = Xvfb::start(server_options);
    succeed(tilegl().arg("info").env("DISPLAY", server.display()).envs(variables.iter().copied()))
}

#[test]
fn info_tells_the_way_that_frames_take_and_what_slows_them() {
    let cases = [
        (
            info(&[], &[("TILEGL_THREADS", "3")]),
            ["threads   3\n", "24 bits deep; frames go through shared memory\nXvfb"],
        ),
        (info(&["-extension", "MIT-SHM"], &[]), ["through the X socket", "turn on the server's MIT-SHM"]),
        (info(&["-screen", "0", "64x64x16"], &[]), ["16 bits deep", "each frame is converted"]),
        (info(&[], &[("TILEGL_SHM", "0")]), ["through the X socket", "unset TILEGL_SHM"]),
        (info(&[], &[("TILEGL_BACKEND", "interpreter")]), ["back end  interpreter\n", "unset TILEGL_BACKEND"]),
        (succeed(tilegl().arg("info").env_remove("DISPLAY").env("PATH", "")), ["DISPLAY is not set", "install xvfb"]),
    ];
    for (report, phrases) in cases {
        assert!(phrases.iter().all(|phrase| report.contains(phrase)), "{phrases:?} in\n{report}");
    }
}

#[test]
fn a_bad_flag_is_refused_with_what_it_must_be() {
    let told = stderr_of(tilegl().args(["run", "--frames", "3-2", "true"]));
    assert!(told.lines().next().unwrap().ends_with("it must be frame numbers from 1 up, like 10,20-30,100-"), "{told}");
}

#[test]
fn the_help_the_manual_and_the_completions_know_every_flag() {
    let (installation, help) = (Installation::new(), succeed(tilegl().args(["run", "--help"])));
    let share = installation.0.join("share");
    let page = succeed(Command::new("groff").args(["-man", "-Tascii", "-P-cbou"]).arg(share.join("man/man1/tilegl.1")));
    let complete =
        "source \"$0\"; COMP_WORDS=(tilegl run --); COMP_CWORD=2; _tilegl tilegl -- run; echo ${COMPREPLY[*]}";
    let offered =
        succeed(Command::new("bash").args(["-c", complete]).arg(share.join("bash-completion/completions/tilegl")));
    for setting in DECLARATIONS {
        assert!(page.contains(setting.name), "{}", setting.name);
        if let Some(flag) = setting.flag_name().map(|name| format!("--{name}")) {
            assert!([&help, &page, &offered].iter().all(|text| text.contains(&flag)), "{flag}");
        }
    }
    assert_eq!(succeed(tilegl().arg("--version")), format!("tilegl {}\n", env!("CARGO_PKG_VERSION")));
}
