//! A picture depends on neither the back end, nor the thread count, nor which fast path drew it.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use crate::random::Random;
use crate::support::{BACKENDS, Setup, under_each};
use crate::{modern_scene, scene, storage_scene};

/// Eight bytes for each scene. Every fourth is wild, and two in five use the pipeline of OpenGL 3 or 4.
fn digests(seeds: Range<u64>) -> Vec<u8> {
    let digest = |seed| {
        let mut hasher = DefaultHasher::new();
        let draw = [scene::draw, scene::draw, scene::draw, modern_scene::draw, storage_scene::draw][seed as usize % 5];
        draw(&mut Random::new(seed, &[]), seed % 4 == 3).hash(&mut hasher);
        hasher.finish().to_le_bytes()
    };
    seeds.flat_map(digest).collect()
}

fn assert_agree(backends: &[&str], is_exact: bool, seeds: Range<u64>) {
    let setup = |backend, threads| Setup::default().with("TILEGL_BACKEND", backend).with("TILEGL_THREADS", threads);
    let both_ways = |backend| [setup(backend, 5), setup(backend, 1).with("TILEGL_FAST_PATHS", 0)];
    let setups: Vec<_> =
        backends.iter().flat_map(both_ways).map(|setup| setup.with("TILEGL_EXACT", u8::from(is_exact))).collect();
    let results = under_each(setups.clone(), || digests(seeds.clone()));
    for (setup, result) in setups.iter().zip(&results) {
        let pairs = seeds.clone().zip(result.chunks(8).zip(results[0].chunks(8)));
        let differing: Vec<_> = pairs.filter(|(_, (one, other))| one != other).map(|(seed, _)| seed).collect();
        assert_eq!(differing, [], "the seeds that differ under {setup:?}");
    }
    assert!(results[0].chunks(8).collect::<HashSet<_>>().len() > seeds.count() * 9 / 10);
}

#[test]
fn random_scenes_have_the_same_bytes_everywhere() {
    assert_agree(&BACKENDS, true, 0..300);
}

#[test]
fn rounding_twice_gives_the_same_bytes_on_every_path() {
    assert_agree(&["sse4"], false, 0..300);
}

#[test]
#[ignore = "a long run"]
fn so_do_many_more() {
    assert_agree(&BACKENDS, true, 300..5000);
}
