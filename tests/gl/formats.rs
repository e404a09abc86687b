//! Every colour format keeps its own precision, as a texture and as a target.

use half::f16;

use crate::gl::*;
use crate::support::on_every_backend;

const PIXELS: usize = (SIDE * SIDE) as usize;
type Colors = [[f32; 4]; PIXELS];

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    Fixed(u32),
    Half,
    Float,
}

const KINDS: [Kind; 4] = [Kind::Fixed(8), Kind::Fixed(16), Kind::Half, Kind::Float];
/// Each base format, and its internal formats of those kinds.
const FORMATS: [(u32, [u32; 4]); 8] = [
    (ALPHA, [ALPHA8, ALPHA16, ALPHA16F_ARB, ALPHA32F_ARB]),
    (LUMINANCE, [LUMINANCE8, LUMINANCE16, LUMINANCE16F_ARB, LUMINANCE32F_ARB]),
    (LUMINANCE_ALPHA, [LUMINANCE8_ALPHA8, LUMINANCE16_ALPHA16, LUMINANCE_ALPHA16F_ARB, LUMINANCE_ALPHA32F_ARB]),
    (INTENSITY, [INTENSITY8, INTENSITY16, INTENSITY16F_ARB, INTENSITY32F_ARB]),
    (RED, [R8, R16, R16F, R32F]),
    (RG, [RG8, RG16, RG16F, RG32F]),
    (RGB, [RGB8, RGB16, RGB16F, RGB32F]),
    (RGBA, [RGBA8, RGBA16, RGBA16F, RGBA32F]),
];

#[derive(Clone, Copy, Debug)]
struct Format {
    name: u32,
    base: u32,
    kinds: [Kind; 4],
}

fn formats() -> impl Iterator<Item = Format> {
    let of_base =
        |(base, names): (u32, [u32; 4])| (0..4).map(move |i| Format { name: names[i], base, kinds: [KINDS[i]; 4] });
    let packed = [10, 10, 10, 2].map(Kind::Fixed);
    let others = [(RGB10_A2, RGBA), (RGB10, RGB)].map(|(name, base)| Format { name, base, kinds: packed });
    FORMATS.into_iter().flat_map(of_base).chain(others)
}

impl Format {
    /// The nearest colour that it can hold.
    fn rounded(self, color: [f32; 4]) -> [f32; 4] {
        std::array::from_fn(|channel| match self.kinds[channel] {
            Kind::Fixed(bits) => {
                (color[channel].clamp(0.0, 1.0) * ((1 << bits) - 1) as f32).round() / ((1 << bits) - 1) as f32
            }
            Kind::Half => f16::from_f32(color[channel]).to_f32(),
            Kind::Float => color[channel],
        })
    }

    /// What reading a stored colour back gives (table 6.1).
    fn read(self, [r, g, b, a]: [f32; 4]) -> [f32; 4] {
        match self.base {
            ALPHA => [0.0, 0.0, 0.0, a],
            LUMINANCE | INTENSITY | RED => [r, 0.0, 0.0, 1.0],
            LUMINANCE_ALPHA => [r, 0.0, 0.0, a],
            RG => [r, g, 0.0, 1.0],
            RGB => [r, g, b, 1.0],
            _ => [r, g, b, a],
        }
    }

    /// What a white fragment becomes when a stored colour modulates it (table 3.22).
    fn sampled(self, color @ [r, _, _, a]: [f32; 4]) -> [f32; 4] {
        match self.base {
            ALPHA => [1.0, 1.0, 1.0, a],
            LUMINANCE => [r, r, r, 1.0],
            LUMINANCE_ALPHA => [r, r, r, a],
            INTENSITY => [r; 4],
            _ => self.read(color),
        }
    }

    /// Bytes are filtered and blended in 15 bits.
    #[track_caller]
    fn assert_equal(self, actual: &Colors, expected: impl Fn(usize) -> [f32; 4]) {
        let tolerance = if self.kinds[0] == Kind::Fixed(8) { 2e-4 } else { 3e-7 };
        for (index, actual) in actual.iter().enumerate() {
            let is_near = actual.iter().zip(expected(index)).all(|(a, e)| *a == e || (a - e).abs() <= tolerance);
            assert!(is_near, "{self:x?}, pixel {index}: {actual:?} is not {:?}", expected(index));
        }
    }

    /// Colours from 0 to 1 that differ in every bit, and that no format rounds from near a tie.
    fn colors(self) -> Colors {
        let any = |index: usize| ((index as f32 + 1.0) * 0.618_034).fract();
        let nudged = |color: [f32; 4]| self.rounded(color).map(|value| value * (1.0 - 3e-6));
        std::array::from_fn(|pixel| nudged(std::array::from_fn(|channel| any(4 * pixel + channel))))
    }
}

fn specify(format: u32, colors: &Colors) {
    unsafe { glTexImage2D(TEXTURE_2D, 0, format as i32, SIDE, SIDE, 0, RGBA, FLOAT, bytes(colors)) };
}

fn read_colors() -> Colors {
    read_all(RGBA, FLOAT)
}

/// Draws a colour on each pixel.
fn draw(colors: &Colors) {
    specify(RGBA32F, colors);
    set_filter(TEXTURE_2D, NEAREST);
    unsafe { glEnable(TEXTURE_2D) };
    cover();
    unsafe { glDisable(TEXTURE_2D) };
}

#[test]
fn a_texture_is_read_back_sampled_and_filtered_at_its_own_precision() {
    on_every_backend(|| unsafe {
        let _context = context();
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA32F, 0);
        glEnable(TEXTURE_2D);
        glMatrixMode(TEXTURE);
        for format in formats() {
            let given = format.colors();
            let stored = given.map(|color| format.rounded(color));
            specify(format.name, &given);
            let read = answer(|out: *mut [f32; 4]| glGetTexImage(TEXTURE_2D, 0, RGBA, FLOAT, out.cast()));
            format.assert_equal(&read, |index| format.read(stored[index]));
            for filter in [NEAREST, LINEAR] {
                set_filter(TEXTURE_2D, filter);
                cover();
                format.assert_equal(&read_colors(), |index| format.sampled(stored[index]));
            }
            // Each pixel now lies half way to the next texel, and the last of a row half way to the first.
            glTranslatef(0.5 / SIDE as f32, 0.0, 0.0);
            cover();
            glLoadIdentity();
            let next = |index: usize| stored[index / 16 * 16 + (index + 1) % 16];
            let mean =
                |index: usize| std::array::from_fn(|channel| (stored[index][channel] + next(index)[channel]) / 2.0);
            format.assert_equal(&read_colors(), |index| format.sampled(mean(index)));
        }
        assert_eq!(error(), NO_ERROR);
    });
}

#[test]
fn a_target_is_drawn_masked_blended_and_cleared_at_its_own_precision() {
    on_every_backend(|| unsafe {
        let _context = context();
        glBlendFunc(ONE, ONE);
        for format in formats() {
            attach_renderbuffer(COLOR_ATTACHMENT0, format.name, 0);
            let given = format.colors();
            let stored = given.map(|color| format.rounded(color));
            draw(&given);
            format.assert_equal(&read_colors(), |index| format.read(stored[index]));

            glColorMask(1, 0, 1, 0);
            glEnable(BLEND);
            draw(&stored);
            glDisable(BLEND);
            let doubled = |[r, g, b, a]: [f32; 4]| format.rounded([2.0 * r, g, 2.0 * b, a]);
            format.assert_equal(&read_colors(), |index| format.read(doubled(stored[index])));

            glColorMask(0, 1, 0, 1);
            glClearColor(0.0, given[5][1], 0.0, given[5][3]);
            glClear(COLOR_BUFFER_BIT);
            glColorMask(1, 1, 1, 1);
            let cleared = |[r, _, b, _]: [f32; 4]| [r, stored[5][1], b, stored[5][3]];
            format.assert_equal(&read_colors(), |index| format.read(cleared(doubled(stored[index]))));
        }
        assert_eq!(error(), NO_ERROR);
    });
}

#[test]
fn a_half_float_target_rounds_to_the_nearest_and_ties_to_even() {
    on_every_backend(|| {
        let _context = context();
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA16F, 0);
        // Around each half float: itself, the tie above it, and the floats next to that tie.
        let around = |bits: u16| {
            let [own, next] = [bits, bits + 1].map(|bits| f16::from_bits(bits).to_f32().min(65536.0));
            let tie = (own + next) / 2.0;
            [own, -tie, tie.next_down(), -tie.next_up()]
        };
        for first in (0..0x7c00).step_by(PIXELS) {
            let given: Colors = std::array::from_fn(|index| around(first + index as u16));
            draw(&given);
            let expected = given.map(|color| color.map(|value| f16::from_f32(value).to_f32()));
            assert_eq!(read_colors(), expected);
        }
    });
}

gl_tests! {
    fn queries_report_the_bits_that_are_stored() {
        let sizes = [
            (R3_G3_B2, TEXTURE_BLUE_SIZE, 8),
            (LUMINANCE4, TEXTURE_LUMINANCE_SIZE, 8),
            (LUMINANCE12_ALPHA4, TEXTURE_ALPHA_SIZE, 16),
            (INTENSITY16, TEXTURE_INTENSITY_SIZE, 16),
            (RGB10, TEXTURE_ALPHA_SIZE, 0),
            (RGB10_A2, TEXTURE_GREEN_SIZE, 10),
            (RGB10_A2, TEXTURE_ALPHA_SIZE, 2),
            (RG16F, TEXTURE_GREEN_SIZE, 16),
            (RG16F, TEXTURE_BLUE_SIZE, 0),
            (ALPHA32F_ARB, TEXTURE_ALPHA_SIZE, 32),
        ];
        for (format, pname, bits) in sizes {
            specify(format, &[[0.0; 4]; PIXELS]);
            assert_eq!(level_parameter(TEXTURE_2D, 0, pname), bits, "{format:#x}");
        }
    }

    fn mipmaps_resolves_and_copies_keep_the_precision() {
        for format in formats() {
            let color = format.rounded(format.colors()[7]);
            attach_renderbuffer(COLOR_ATTACHMENT0, format.name, 4);
            draw(&[color; PIXELS]);
            specify(format.name, &[[0.0; 4]; PIXELS]);
            glBindFramebuffer(DRAW_FRAMEBUFFER, 2);
            let [resolved] = answer(|name| glGenRenderbuffers(1, name));
            glBindRenderbuffer(RENDERBUFFER, resolved);
            glRenderbufferStorage(RENDERBUFFER, format.name, SIDE, SIDE);
            glFramebufferRenderbuffer(DRAW_FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, resolved);
            glBlitFramebuffer(0, 0, SIDE, SIDE, 0, SIDE, SIDE, 0, COLOR_BUFFER_BIT, NEAREST);
            glBindFramebuffer(READ_FRAMEBUFFER, 2);
            glCopyTexSubImage2D(TEXTURE_2D, 0, 0, 0, 0, 0, SIDE, SIDE);
            glGenerateMipmap(TEXTURE_2D);
            let [smallest] = answer(|out: *mut [f32; 4]| glGetTexImage(TEXTURE_2D, 4, RGBA, FLOAT, out.cast()));
            format.assert_equal(&[smallest; PIXELS], |_| format.read(color));
        }
    }

    fn pixels_are_drawn_and_copied_at_the_precision_of_the_target() {
        let format = formats().find(|format| format.name == RGB16).unwrap();
        let given = format.colors();
        attach_renderbuffer(COLOR_ATTACHMENT0, format.name, 0);
        glWindowPos2i(0, 0);
        glDrawPixels(SIDE, SIDE, RGBA, FLOAT, bytes(&given));
        glCopyPixels(0, SIDE / 2, SIDE, SIDE / 2, COLOR);
        format.assert_equal(&read_colors(), |index| format.read(format.rounded(given[PIXELS / 2 + index % (PIXELS / 2)])));
    }
}
