//! Runs the cases of `tests/clients/glx.c` on the kinds of X server that people have.

use crate::support::Xvfb;
use crate::support::process::succeed;
use crate::support::programs::{Program, plain_server};

/// With one thread a frame is presented inside the swap, and with more by a worker.
fn check(case: &str, server_options: &[&str]) {
    let (client, server) = (Program::client("tests/clients/glx.c"), Xvfb::start(server_options));
    for threads in ["1", "3"] {
        succeed(client.on(&server).arg(case).env("TILEGL_THREADS", threads));
    }
}

macro_rules! cases {
    ($($test:ident: $case:literal $($option:literal)*;)*) => {$(
        #[test]
        fn $test() {
            check($case, &[$($option),*]);
        }
    )*};
}

cases! {
    a_frame_reaches_the_window: "picture";
    the_server_needs_no_glx: "picture" "-extension" "GLX";
    the_server_needs_no_shared_memory: "picture" "-extension" "MIT-SHM";
    a_screen_of_8_bits_shows_the_nearest_colours: "picture" "-screen" "0" "320x240x8";
    a_screen_of_15_bits_shows_the_nearest_colours: "picture" "-screen" "0" "320x240x15";
    a_screen_of_16_bits_shows_the_nearest_colours: "picture" "-screen" "0" "320x240x16";
    a_screen_of_30_bits_shows_the_nearest_colours: "picture" "-screen" "0" "320x240x30";
    samples_are_resolved_for_the_window: "multisampled_picture";
    the_back_buffer_survives_swaps: "back_buffer_survives_swaps";
    a_program_gets_32_bits_of_depth_only_if_it_asks_for_more_than_24: "depth_sizes";
    colour_indices_reach_a_pseudocolor_window: "color_index" "-screen" "0" "320x240x8";
    a_colour_index_visual_is_refused_without_pseudocolor: "no_color_index";
    visuals_keep_their_configs: "visuals_keep_their_configs";
    a_shared_visual_keeps_each_chosen_config: "visuals_keep_their_configs" "-extension" "GLX";
    a_pixmap_can_be_a_texture: "pixmap_as_a_texture";
    a_rubber_band_shows_at_flush_and_erases_itself: "rubber_band";
    a_window_can_be_resized_and_destroyed_with_a_frame_in_flight: "resize_and_destroy_in_flight";
    so_it_can_without_shared_memory: "resize_and_destroy_in_flight" "-extension" "MIT-SHM";
    a_version_past_the_override_is_refused_and_the_fallback_works: "a_later_version_is_refused";
    errors_reach_the_handler: "errors";
    errors_reach_the_handler_without_glx: "errors" "-extension" "GLX";
    x_and_gl_draw_in_turn_on_a_pixmap: "pixmap_mixes_x_and_gl";
    the_read_drawable_can_be_a_pbuffer: "read_from_a_pbuffer";
    only_the_named_state_is_copied_between_contexts: "copy_context";
    an_x_font_looks_as_the_server_draws_it: "x_font";
    the_swap_interval_is_kept: "swap_interval";
    a_forked_child_opens_a_window_of_its_own: "forked_child_draws";
    nothing_outlives_a_closed_display: "displays_come_and_go";
}

/// The server advertises shared memory there too, but no descriptor can reach it.
#[test]
fn a_display_over_tcp_gets_the_same_picture() {
    let (client, server) = (Program::client("tests/clients/glx.c"), Xvfb::start(&["-listen", "inet"]));
    succeed(client.command().arg("picture").env("DISPLAY", format!("127.0.0.1{}", server.display())));
}

#[test]
fn shared_memory_can_be_turned_off() {
    succeed(Program::client("tests/clients/glx.c").on(&plain_server()).arg("picture").env("TILEGL_SHM", "0"));
}

#[test]
fn swaps_sleep_only_when_the_program_or_the_setting_asks() {
    let (client, server) = (Program::client("tests/clients/glx.c"), plain_server());
    let sleeps = |setting| succeed(client.on(&server).arg("pacing").env("TILEGL_SWAP_INTERVAL", setting));
    assert_eq!(["", "0", "1000"].map(sleeps), ["0 3", "0 0", "3 4"]);
}

#[test]
fn a_new_size_counts_from_glviewport_glxwaitx_and_a_query_or_by_a_setting_from_the_swap() {
    let (client, server) = (Program::client("tests/clients/glx.c"), plain_server());
    let corners = |setting| succeed(client.on(&server).arg("grown_window").env("TILEGL_LATE_RESIZE", setting));
    assert_eq!(["0", "1"].map(corners), ["ff ff ".repeat(3), "0 ff ".repeat(3)]);
}
