//! Compressed textures give the same picture as their decoded texels, whether or not they have been decoded yet.

use crate::gl::*;
use crate::support::on_every_backend;

/// Each format, the bytes of its block, and the uncompressed format with the same meaning.
const FORMATS: [(u32, usize, u32); 5] = [
    (COMPRESSED_RGB_S3TC_DXT1_EXT, 8, RGB8),
    (COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, RGBA8),
    (COMPRESSED_RGBA_S3TC_DXT3_EXT, 16, RGBA8),
    (COMPRESSED_RGBA_S3TC_DXT5_EXT, 16, RGBA8),
    (COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, 16, SRGB8_ALPHA8),
];

fn noise(seed: u32, len: usize) -> Vec<u8> {
    let step = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    std::iter::successors(Some(seed), step).skip(1).map(|state| (state >> 24) as u8).take(len).collect()
}

fn picture() -> [Pixel; 256] {
    cover();
    read_all(RGBA, UNSIGNED_BYTE)
}

/// Gives texture 1 random blocks in every level, and texture 2 the texels that those decode to.
fn specify_both((format, block_bytes, plain): (u32, usize, u32), seed: u32) {
    for (level, [width, height]) in (0..).zip([[22, 13], [11, 6], [5, 3], [2, 1], [1, 1]]) {
        let blocks = noise(seed + level as u32, ((width + 3) / 4 * ((height + 3) / 4)) as usize * block_bytes);
        let specify = || unsafe {
            glBindTexture(TEXTURE_2D, 1);
            glCompressedTexImage2D(TEXTURE_2D, level, format, width, height, 0, blocks.len() as i32, bytes(&blocks));
        };
        specify();
        let decoded = texels::<{ 22 * 13 }>(level);
        // Reading it has decoded it, so it is given afresh.
        specify();
        unsafe {
            glBindTexture(TEXTURE_2D, 2);
            glTexImage2D(TEXTURE_2D, level, plain as i32, width, height, 0, RGBA, UNSIGNED_BYTE, bytes(&decoded));
        }
    }
}

#[test]
fn blocks_are_sampled_as_their_texels_are_in_the_first_pass_and_in_later_ones() {
    on_every_backend(|| unsafe {
        let _context = context();
        glEnable(TEXTURE_2D);
        glMatrixMode(TEXTURE);
        let samplers = [
            (NEAREST, REPEAT, 1.0),
            (LINEAR, REPEAT, 1.3),
            (LINEAR, CLAMP_TO_BORDER, 1.3),
            (LINEAR, MIRRORED_REPEAT, 0.4),
            (LINEAR_MIPMAP_LINEAR, CLAMP_TO_EDGE, 2.2),
        ];
        for (seed, (format, (filter, wrap, scale))) in
            (0..).zip(FORMATS.into_iter().flat_map(|it| samplers.map(|s| (it, s))))
        {
            specify_both(format, 10 * seed);
            glLoadIdentity();
            glTranslatef(-0.13, -0.11, 0.0);
            glScalef(scale, scale, 1.0);
            let [expected, pictures @ ..] = [2, 1, 1, 1, 1].map(|name| {
                glBindTexture(TEXTURE_2D, name);
                glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, filter as i32);
                glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, wrap as i32);
                glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_T, wrap as i32);
                picture()
            });
            assert!(pictures == [expected; 4], "{format:x?}, {filter:#x}, {wrap:#x}");
        }
        assert_eq!(error(), NO_ERROR);
    });
}

const DXT1: u32 = COMPRESSED_RGB_S3TC_DXT1_EXT;
const RED_BLOCK: [u8; 8] = [0x00, 0xf8, 0, 0, 0, 0, 0, 0];
const BLUE_BLOCK: [u8; 8] = [0x1f, 0x00, 0, 0, 0, 0, 0, 0];

gl_tests! {
    fn a_change_of_some_blocks_shows_before_and_after_the_texture_is_decoded() {
        set_filter(TEXTURE_2D, NEAREST);
        glEnable(TEXTURE_2D);
        for (side, passes) in [(8, 0), (8, 4), (1024, 0), (1024, 4)] {
            let blocks = RED_BLOCK.repeat((side * side / 16) as usize);
            glCompressedTexImage2D(TEXTURE_2D, 0, DXT1, side, side, 0, blocks.len() as i32, bytes(&blocks));
            (0..passes).for_each(|_| assert_eq!(covered(), PURE_RED));
            glViewport(0, 0, SIDE, 1);
            cover();
            let patch = BLUE_BLOCK.repeat((side * side / 32) as usize);
            glCompressedTexSubImage2D(TEXTURE_2D, 0, side / 2, 0, side / 2, side, DXT1, patch.len() as i32, bytes(&patch));
            glViewport(0, 1, SIDE, SIDE);
            cover();
            assert_eq!([row(7, 0), row(7, 1)], [[PURE_RED; 2], [PURE_RED, PURE_BLUE]], "{side}, {passes}");
            glViewport(0, 0, SIDE, SIDE);
        }
    }

    fn a_decoded_texture_still_follows_its_parameters_and_its_deletion() {
        upload_solid(2, PURE_GREEN);
        glBindTexture(TEXTURE_2D, 1);
        glCompressedTexImage2D(TEXTURE_2D, 0, DXT1, 4, 4, 0, 8, bytes(&RED_BLOCK));
        set_filter(TEXTURE_2D, NEAREST);
        glEnable(TEXTURE_2D);
        (0..4).for_each(|_| assert_eq!(covered(), PURE_RED));
        glTexParameteri(TEXTURE_2D, TEXTURE_SWIZZLE_B, RED as i32);
        assert_eq!(covered(), [255, 0, 255, 255]);

        glCompressedTexImage2D(TEXTURE_2D, 0, DXT1, 4, 4, 0, 8, bytes(&RED_BLOCK));
        (0..4).for_each(|_| assert_eq!(covered(), [255, 0, 255, 255]));
        glDeleteTextures(1, &1);
        glBindTexture(TEXTURE_2D, 2);
        assert_eq!(covered(), PURE_GREEN);
    }

    fn blocks_and_pixels_mix_in_one_image_and_in_one_texture() {
        glEnable(TEXTURE_2D);
        glCompressedTexImage2D(TEXTURE_2D, 0, DXT1, 8, 4, 0, 16, bytes(&[RED_BLOCK; 2]));
        glGenerateMipmap(TEXTURE_2D);
        assert_eq!((covered(), texels(3)), (PURE_RED, [PURE_RED]));
        glTexSubImage2D(TEXTURE_2D, 0, 4, 0, 4, 4, RGBA, UNSIGNED_BYTE, bytes(&[PURE_GREEN; 16]));
        glCompressedTexSubImage2D(TEXTURE_2D, 0, 0, 0, 4, 4, DXT1, 8, bytes(&BLUE_BLOCK));
        assert_eq!(texels::<32>(0)[3..5], [PURE_BLUE, PURE_GREEN]);
        assert_eq!(answer::<_, 16>(|out| glGetCompressedTexImage(TEXTURE_2D, 0, out))[..8], BLUE_BLOCK);
    }
}
