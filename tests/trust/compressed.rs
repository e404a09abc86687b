//! Decodes any bytes as blocks of BPTC or ASTC, through memory of just the size that they span.

use crate::gl::*;
use crate::random::Random;

const BLOCK_BYTES: usize = 16;
/// In the order of the enums.
#[rustfmt::skip]
const ASTC_BLOCKS: [[i32; 2]; 14] = [
    [4, 4], [5, 4], [5, 5], [6, 5], [6, 6], [8, 5], [8, 6], [8, 8], [10, 5], [10, 6], [10, 8], [10, 10], [12, 10], [12, 12],
];

/// Makes the bound texture a row of the blocks, and gives its texels. The last block and the row may be cut short.
pub fn decode(random: &mut Random, blocks: &[u8]) -> Vec<[f32; 4]> {
    let astc = random.below(ASTC_BLOCKS.len());
    let (format, block) = match random.below(4) {
        0 => (COMPRESSED_RGBA_BPTC_UNORM + random.below(4) as u32, [4, 4]),
        1 => (COMPRESSED_SRGB8_ALPHA8_ASTC_4x4 + astc as u32, ASTC_BLOCKS[astc]),
        _ => (COMPRESSED_RGBA_ASTC_4x4 + astc as u32, ASTC_BLOCKS[astc]),
    };
    let count = (blocks.len() / BLOCK_BYTES).clamp(1, 64);
    let mut data = vec![0; count * BLOCK_BYTES];
    data.iter_mut().zip(blocks).for_each(|(byte, &given)| *byte = given);
    let [width, height] = [(count as i32, block[0]), (1, block[1])]
        .map(|(count, side)| count * side - random.below(side as usize) as i32);
    let mut texels = vec![[0f32; 4]; (width * height) as usize];
    unsafe {
        glCompressedTexImage2D(TEXTURE_2D, 0, format, width, height, 0, data.len() as i32, data.as_ptr());
        glGetTexImage(TEXTURE_2D, 0, RGBA, FLOAT, texels.as_mut_ptr().cast());
        let mut stored = vec![0; data.len()];
        glGetCompressedTexImage(TEXTURE_2D, 0, stored.as_mut_ptr());
        assert_eq!((error(), stored), (NO_ERROR, data));
    }
    // No block of these formats stands for an infinity or a NaN, but for the least endpoint of signed BPTC.
    assert!(texels.as_flattened().iter().all(|it| it.is_finite() || format == COMPRESSED_RGB_BPTC_SIGNED_FLOAT));
    texels
}
