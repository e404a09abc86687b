//! Seeded random shaders over floats and textures give the same bytes on every back end.

use crate::picture_shaders;
use crate::steps::*;
use crate::support::{BACKENDS, Setup, under_each};

#[test]
fn random_shaders_give_identical_bytes_on_every_back_end() {
    const COUNT: u64 = 200;
    let setups = BACKENDS.map(|backend| Setup::default().with("TILEGL_BACKEND", backend).with("TILEGL_EXACT", 1));
    let pictures = under_each(setups, || picture_shaders::pictures(seeds(COUNT)).concat());
    let each =
        pictures.iter().map(|all| all.chunks(all.len() / COUNT as usize).collect::<Vec<_>>()).collect::<Vec<_>>();
    for (index, seed) in seeds(COUNT).enumerate() {
        assert!(each.iter().all(|pictures| pictures[index] == each[0][index]), "seed {seed} differs");
    }
    let varied = each[0].iter().filter(|picture| picture[..16] != picture[picture.len() - 16..]).count();
    assert!(varied > each[0].len() / 2, "only {varied} pictures are more than one colour");
}
