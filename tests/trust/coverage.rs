//! Triangles that share their edges cover each pixel once (OpenGL 2.1, section 3.5.1), however they are clipped.

use crate::gl::*;
use crate::random::Random;
use crate::support::{Offscreen, on_every_backend};

/// Several tiles each way, and no whole number of blocks.
const SIZE: [usize; 2] = [203, 150];

/// A grid of jittered vertices that reaches past the viewport, in clip coordinates.
fn mesh(random: &mut Random, cells: usize, reach: f32) -> Vec<[f32; 4]> {
    let (snaps, has_perspective) = (random.one_in(3), random.one_in(2));
    let vertex = |index: usize| {
        let [x, y] = [0, 1].map(|axis| {
            let step = [index % (cells + 1), index / (cells + 1)][axis];
            let at = ((step as f32 + random.between(-0.2, 0.2)) / cells as f32 * 2.0 - 1.0) * reach;
            // On the centres and corners of pixels, every edge meets ties.
            let half_pixels = SIZE[axis] as f32;
            if snaps && cells < 20 { (at * half_pixels).round() / half_pixels } else { at }
        });
        let w = if has_perspective { random.between(0.1, 10.0) } else { 1.0 };
        [x * w, y * w, 0.0, w]
    };
    (0..(cells + 1).pow(2)).map(vertex).collect()
}

/// Each cell is cut along either diagonal, and each triangle wound either way.
fn triangles(random: &mut Random, cells: usize) -> Vec<u32> {
    let mut indices = Vec::new();
    for corner in (0..cells * cells).map(|cell| cell / cells * (cells + 1) + cell % cells) {
        let [a, b, c, d] = [0, 1, cells + 2, cells + 1].map(|step| (corner + step) as u32);
        for [a, b, c] in random.pick(&[[[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]]) {
            indices.extend(random.pick(&[[a, b, c], [c, b, a]]));
        }
    }
    indices
}

#[test]
fn a_random_mesh_covers_each_pixel_once() {
    on_every_backend(|| unsafe {
        let mut context = Offscreen::new(SIZE[0] as i32, SIZE[1] as i32);
        glEnable(BLEND);
        glBlendFunc(ONE, ONE);
        color([1; 4]);
        glEnableClientState(VERTEX_ARRAY);
        for seed in 0..60 {
            let random = &mut Random::new(seed, &[]);
            let cells = random.pick(&[1, 2, 7, 19, 60, 170]);
            // The largest lie far outside the guard band.
            let reach = random.pick(if cells < 20 { &[2.0, 2.0, 30.0, 900.0] } else { &[1.2] });
            let (vertices, indices) = (mesh(random, cells, reach), triangles(random, cells));
            glClear(COLOR_BUFFER_BIT);
            glVertexPointer(4, FLOAT, 0, bytes(&vertices));
            glDrawElements(TRIANGLES, indices.len() as i32, UNSIGNED_INT, bytes(&indices));
            let wrong = context.pixels().iter().position(|&pixel| pixel != [1; 4]);
            assert_eq!(wrong, None, "seed {seed}, with {cells} cells that reach to {reach}");
        }
    });
}

/// The near plane cuts a floor along a row of pixels, and leaves no gap on the way to the far plane.
#[test]
fn a_floor_that_passes_the_eye_is_cut_at_the_near_and_far_planes() {
    let mut context = Offscreen::new(100, 100);
    unsafe {
        glClear(COLOR_BUFFER_BIT);
        glFrustum(-1.0, 1.0, -1.0, 1.0, 1.0, 4.0);
        glBegin(TRIANGLE_FAN);
        for [x, z] in [[0.0, -2.0], [-9e3, 9e3], [9e3, 9e3], [9e3, -9e3], [-9e3, -9e3], [-9e3, 9e3]] {
            glVertex3f(x, -0.8, z);
        }
        glEnd();
    }
    // A height of -0.8 lies at 50 - 40 / distance.
    for (y, row) in context.pixels().chunks(100).enumerate() {
        assert_eq!(row, [if (10..40).contains(&y) { WHITE } else { CLEARED }; 100], "row {y}");
    }
}
