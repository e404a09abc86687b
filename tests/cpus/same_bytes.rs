//! Random scenes and random shaders give the same bytes on every CPU, and each CPU draws them with its JIT.

use std::collections::HashSet;
use std::ffi::{CStr, c_char};
use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use crate::builds::{AARCH64, I686, on_arm};
use crate::random::Random;
use crate::support::{Setup, under_each};
use crate::{modern_scene, picture_shaders, scene};

crate::c_functions! {
    fn tileglGetBackend() -> *const c_char;
}

/// The name of the back end, and then a line for each picture.
fn report(seeds: Range<u64>) -> Vec<u8> {
    let line = |kind: &str, seed: u64, bytes: &[u8]| {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        format!("{kind} {seed}: {:016x}\n", hasher.finish())
    };
    let mut report = format!("{}\n", unsafe { CStr::from_ptr(tileglGetBackend()) }.to_str().unwrap());
    for seed in seeds.clone() {
        let draw = if seed % 3 == 2 { modern_scene::draw } else { scene::draw };
        report += &line("scene", seed, &draw(&mut Random::new(seed, &[]), seed % 4 == 3));
    }
    report
        .extend(seeds.clone().zip(picture_shaders::pictures(seeds)).map(|(seed, bytes)| line("shader", seed, &bytes)));
    report.into_bytes()
}

/// Holds each setup to this machine's own pictures, and to one of the back ends that go with it.
fn assert_same_bytes(seeds: Range<u64>, others: impl Fn() -> Vec<(Setup, &'static [&'static str])>) {
    // A child must not make the builds, so the list is made only when its first item is wanted.
    let others = std::cell::LazyCell::new(others);
    let listed = std::iter::once(()).flat_map(|()| others.iter().map(|(setup, _)| setup.clone()));
    let setups = std::iter::once(Setup::default()).chain(listed).map(|setup| setup.with("TILEGL_EXACT", 1));
    let reports = under_each(setups, || report(seeds.clone()));
    let reports: Vec<Vec<&str>> = reports.iter().map(|it| str::from_utf8(it).unwrap().lines().collect()).collect();
    let own = &reports[0][1..];
    assert!(own.iter().map(|line| line.split(' ').next_back()).collect::<HashSet<_>>().len() > own.len() * 7 / 10);
    for ((setup, _), report) in others.iter().zip(&reports[1..]) {
        let differing: Vec<_> =
            own.iter().zip(&report[1..]).filter(|(own, other)| own != other).map(|it| it.0).collect();
        assert!(differing.is_empty() && report.len() == own.len() + 1, "{differing:?} differ under {setup:?}");
    }
    for ((setup, backends), report) in others.iter().zip(&reports[1..]) {
        assert!(backends.contains(&report[0]), "{} draws under {setup:?}", report[0]);
    }
}

/// A back end that this CPU lacks gives way to the next.
fn on_i686() -> Vec<(Setup, &'static [&'static str])> {
    const JITS: &[&str] = &["avx512", "avx2", "sse4"];
    let setup = Setup::default().through([I686.tests.to_str().unwrap()]);
    (0..JITS.len()).map(|first| (setup.clone().with("TILEGL_BACKEND", JITS[first]), &JITS[first..])).collect()
}

fn on_aarch64(options: &[&str]) -> Vec<(Setup, &'static [&'static str])> {
    let words = on_arm(options).into_iter().chain([AARCH64.tests.to_str().unwrap().into()]);
    vec![(Setup::default().through(words), &["neon"])]
}

fn on_old_x86_64(model: &str, backend: &'static [&'static str]) -> (Setup, &'static [&'static str]) {
    let tests = std::env::current_exe().unwrap();
    (Setup::default().through(["qemu-x86_64", "-cpu", model, tests.to_str().unwrap()]), backend)
}

#[test]
fn in_a_32_bit_program() {
    assert_same_bytes(0..150, on_i686);
}

#[test]
fn on_the_first_64_bit_arm() {
    assert_same_bytes(0..40, || on_aarch64(&["-cpu", "cortex-a53"]));
}

#[test]
fn without_avx_and_without_fma() {
    assert_same_bytes(0..20, || {
        vec![on_old_x86_64("Nehalem", &["sse4"]), on_old_x86_64("Haswell,-fma", &["avx2-no-fma"])]
    });
}

#[test]
#[ignore = "a long run"]
fn many_more_in_a_32_bit_program() {
    assert_same_bytes(150..2000, on_i686);
}

#[test]
#[ignore = "a long run"]
fn many_more_on_arm() {
    assert_same_bytes(40..1000, || on_aarch64(&["-cpu", "neoverse-n1"]));
}

#[test]
#[ignore = "a long run"]
fn many_more_without_avx() {
    assert_same_bytes(20..300, || vec![on_old_x86_64("Nehalem", &["sse4"])]);
}
