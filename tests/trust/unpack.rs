//! Moves pixels in and out under random storage modes and transfers, through memory of just the size that they span.

use crate::gl::*;
use crate::random::Random;

/// Each format, and its components.
const FORMATS: [(u32, i32); 16] = [
    (RGBA, 4),
    (BGRA, 4),
    (ABGR_EXT, 4),
    (RGB, 3),
    (BGR, 3),
    (RG, 2),
    (LUMINANCE_ALPHA, 2),
    (LUMINANCE, 1),
    (RED, 1),
    (GREEN, 1),
    (BLUE, 1),
    (ALPHA, 1),
    (COLOR_INDEX, 1),
    (STENCIL_INDEX, 1),
    (DEPTH_COMPONENT, 1),
    (DEPTH_STENCIL, 2),
];

/// Each type, its bits, and whether those hold a whole pixel.
const TYPES: [(u32, i32, bool); 16] = [
    (BITMAP, 1, false),
    (UNSIGNED_BYTE, 8, false),
    (BYTE, 8, false),
    (UNSIGNED_SHORT, 16, false),
    (SHORT, 16, false),
    (UNSIGNED_INT, 32, false),
    (INT, 32, false),
    (HALF_FLOAT, 16, false),
    (FLOAT, 32, false),
    (UNSIGNED_BYTE_3_3_2, 8, true),
    (UNSIGNED_SHORT_5_6_5_REV, 16, true),
    (UNSIGNED_SHORT_4_4_4_4, 16, true),
    (UNSIGNED_SHORT_1_5_5_5_REV, 16, true),
    (UNSIGNED_INT_8_8_8_8, 32, true),
    (UNSIGNED_INT_2_10_10_10_REV, 32, true),
    (UNSIGNED_INT_24_8, 32, true),
];

const INTERNAL_FORMATS: [u32; 14] = [
    RGBA8,
    RGB,
    INTENSITY,
    LUMINANCE16,
    RGB16,
    RG16F,
    RGB10_A2,
    DEPTH_COMPONENT16,
    DEPTH_COMPONENT32,
    RGBA32F,
    SRGB8,
    DEPTH_COMPONENT,
    DEPTH24_STENCIL8,
    COMPRESSED_RGBA_S3TC_DXT5_EXT,
];

fn change_transfer(random: &mut Random) {
    const NUMBERS: [u32; 8] =
        [RED_SCALE, ALPHA_BIAS, DEPTH_SCALE, DEPTH_BIAS, INDEX_SHIFT, INDEX_OFFSET, MAP_COLOR, MAP_STENCIL];
    let (size, data) = (1 << random.below(3), random.bytes(16 * 16));
    unsafe {
        match random.below(5) {
            0 => glPixelMapfv(PIXEL_MAP_I_TO_I + random.below(10) as u32, size, data.as_ptr().cast()),
            1 => (glColorTable(COLOR_TABLE, RGBA, size, RGBA, FLOAT, bytes(&data)), glEnable(COLOR_TABLE)).0,
            2 => {
                glConvolutionFilter2D(CONVOLUTION_2D, RGB, size, 3, RGBA, FLOAT, bytes(&data));
                let border = random.pick(&[REDUCE, CONSTANT_BORDER, REPLICATE_BORDER]);
                glConvolutionParameteri(CONVOLUTION_2D, CONVOLUTION_BORDER_MODE, border as i32);
                glEnable(CONVOLUTION_2D);
            }
            _ => glPixelTransferf(random.pick(&NUMBERS), random.pick(&[1.0, -3.0, 0.5, 40.0, -1e30, f32::NAN])),
        }
    }
}

/// Sets the storage modes of both directions, and returns the bytes that an image spans (OpenGL 2.1, section 3.6.4).
fn change_storage(random: &mut Random, [width, height]: [i32; 2], pixel_bits: i32) -> usize {
    let [row_length, skip_rows, skip_pixels, swap, lsb] = [24, 4, 12, 2, 2].map(|bound| random.below(bound) as i32);
    let alignment = 1 << random.below(4);
    for (index, value) in (0..).zip([swap, lsb, row_length, skip_rows, skip_pixels, alignment]) {
        unsafe { (glPixelStorei(UNPACK_SWAP_BYTES + index, value), glPixelStorei(PACK_SWAP_BYTES + index, value)) };
    }
    let bytes = |pixels: i32| ((pixels * pixel_bits) as usize).div_ceil(8);
    let pitch = bytes(if row_length > 0 { row_length } else { width }).next_multiple_of(alignment as usize);
    (skip_rows + height - 1) as usize * pitch + bytes(skip_pixels + width)
}

/// Returns how many of its calls were accepted.
pub fn transfer(random: &mut Random) -> usize {
    let _context = context();
    (0..random.below(3)).for_each(|_| change_transfer(random));
    let ((format, components), (kind, bits, is_packed)) = (random.pick(&FORMATS), random.pick(&TYPES));
    let [width, height] = [(); 2].map(|()| 1 + random.below(20) as i32);
    let len = change_storage(random, [width, height], if is_packed { bits } else { bits * components });
    let (mut memory, internal) = (random.bytes(len), random.pick(&INTERNAL_FORMATS) as i32);
    let mut start = memory.as_mut_ptr();
    unsafe {
        if random.one_in(3) {
            [PIXEL_PACK_BUFFER, PIXEL_UNPACK_BUFFER].into_iter().for_each(|target| glBindBuffer(target, 1));
            glBufferData(PIXEL_PACK_BUFFER, len as isize, start, STATIC_DRAW);
            start = random.pick(&[0, 0, 0, 1, 4, usize::MAX - 3]) as _;
        }
        glTexParameteri(TEXTURE_2D, GENERATE_MIPMAP, random.below(2) as i32);
        let calls: [&dyn Fn(); 5] = [
            &|| glDrawPixels(width, height, format, kind, start),
            &|| glTexImage2D(TEXTURE_2D, 0, internal, width, height, 0, format, kind, start),
            &|| (list(1, || glTexSubImage2D(TEXTURE_2D, 0, 0, 0, width, height, format, kind, start)), glCallList(1)).0,
            &|| glGetTexImage(TEXTURE_2D, 0, format, kind, start),
            &|| glReadPixels(-2, 3, width, height, format, kind, start),
        ];
        calls.into_iter().filter(|call| (call(), error()).1 == NO_ERROR).count()
    }
}
