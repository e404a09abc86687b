//! Runs the cases of `tests/clients/presenting.c`, with and without shared memory.

use crate::support::process::succeed;
use crate::support::programs::{Program, plain_server};

fn check(cases: &[&str]) {
    let (client, server, other) = (Program::client("tests/clients/presenting.c"), plain_server(), plain_server());
    for (case, shm) in cases.iter().flat_map(|case| [(case, "1"), (case, "0")]) {
        let settings = [("TILEGL_THREADS", "2"), ("TILEGL_SHM", shm), ("OTHER_DISPLAY", other.display())];
        succeed(client.on(&server).arg(case).envs(settings));
    }
}

#[test]
fn frames_show_while_the_program_grabs_the_server() {
    check(&["grab_before_the_window", "grab_between_frames", "grab_in_mid_frame", "grab_until_the_end"]);
}

#[test]
fn a_stopped_server_stalls_only_its_own_windows() {
    check(&["stopped_server"]);
}

#[test]
fn the_last_frame_shows_with_no_further_call() {
    check(&["last_of_several_slow_frames"]);
}

#[test]
fn a_presenter_ends_when_idle_and_is_not_missed_after_a_fork() {
    check(&["idle_presenter_ends_and_comes_back", "main_thread_leaves", "child_goes_on_with_the_window"]);
}

#[test]
fn frames_show_under_a_limit_on_file_sizes() {
    check(&["no_file_may_grow"]);
}

#[test]
fn the_first_frame_after_a_resize_has_the_new_size() {
    check(&["first_frame_after_a_resize", "make_current_after_a_resize"]);
}

#[test]
fn a_swap_with_nothing_drawn_shows_the_last_frame_again() {
    check(&["swaps_with_nothing_drawn"]);
}
