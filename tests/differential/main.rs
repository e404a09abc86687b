//! Plays long random sequences of commands on tilegl and on Mesa's llvmpipe, and compares all that they read back.
//!
//! Every shape is a rectangle on pixel borders, and every colour survives its format, so the results must be equal.
//! `SEED=7` starts at another sequence, and `MINUTES=60` goes on for that long. `READ_EVERY=1` reads
//! everything back after each step, which finds the step that went wrong.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../gl/gl.rs"]
#[allow(unused_macros, unused_imports)]
pub mod gl;
#[path = "../trust/random.rs"]
pub mod random;
#[path = "../shaders/steps.rs"]
#[allow(unused_imports)]
pub mod steps;
#[path = "../support/mod.rs"]
pub mod support;

mod buffers;
mod draws;
mod images;
mod player;

use std::time::{Duration, Instant};

use support::library::PEER_VARIABLE;
use support::{Setup, under_each};

const SEQUENCES: u64 = 4;

fn variable(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|value| value.parse().unwrap())
}

fn compare(first_seed: u64) {
    let peer = Setup::default().with(PEER_VARIABLE, "libOSMesa.so.8").with("GALLIUM_DRIVER", "llvmpipe");
    // With threads of its own, llvmpipe 22 now and then gives two results for one sequence.
    let peer = peer.with("LP_NUM_THREADS", 0);
    let ours = [("avx512", 2), ("avx2", 5)]
        .map(|(backend, threads)| Setup::default().with("TILEGL_BACKEND", backend).with("TILEGL_THREADS", threads));
    let setups = [peer].into_iter().chain(ours).map(|setup| setup.with("SEED", first_seed));
    let logs = under_each(setups, || (first_seed..first_seed + SEQUENCES).flat_map(player::play).collect());
    let logs: Vec<String> = logs.into_iter().map(|log| String::from_utf8(log).unwrap()).collect();
    assert!(logs[0].lines().count() > 50 * SEQUENCES as usize);
    for log in &logs[1..] {
        log.lines().zip(logs[0].lines()).for_each(|(ours, peer)| assert_eq!(ours, peer, "tilegl, then llvmpipe"));
        assert_eq!(log.len(), logs[0].len());
    }
}

#[test]
fn random_sequences_read_back_what_they_do_on_llvmpipe() {
    let end = Instant::now() + Duration::from_secs(60 * variable("MINUTES").unwrap_or(0));
    for seed in (variable("SEED").unwrap_or(1)..).step_by(SEQUENCES as usize) {
        compare(seed);
        if Instant::now() >= end {
            return println!("the last sequence was {}", seed + SEQUENCES - 1);
        }
    }
}
