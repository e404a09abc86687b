//! Fragments wait, are dropped under later ones, and share lanes with those of other primitives. None of that may show.

use crate::random::Random;
use crate::steps::*;
use crate::support::{Offscreen, on_every_backend};

/// More than a tile each way, and no whole number of blocks.
const SIZE: usize = 70;

#[derive(Clone, Copy)]
struct State {
    program: u32,
    is_textured: bool,
    tests_depth: bool,
    writes_depth: bool,
    adds: bool,
    tests_alpha: bool,
    writes_green: bool,
}

impl State {
    fn set(self) {
        let switches = [
            (TEXTURE_2D, self.is_textured),
            (DEPTH_TEST, self.tests_depth),
            (BLEND, self.adds),
            (ALPHA_TEST, self.tests_alpha),
        ];
        unsafe {
            switches.into_iter().for_each(|(switch, is_on)| if is_on { glEnable(switch) } else { glDisable(switch) });
            glUseProgram(self.program);
            glDepthMask(self.writes_depth.into());
            glColorMask(1, self.writes_green.into(), 1, 1);
        }
    }

    /// OpenGL 2.1, sections 4.1.4 to 4.2.2.
    fn apply(self, (color, depth): (Pixel, usize), (stored_color, stored_depth): &mut (Pixel, usize)) {
        if self.tests_alpha && color[3] == 0 || self.tests_depth && depth >= *stored_depth {
            return;
        }
        if self.tests_depth && self.writes_depth {
            *stored_depth = depth;
        }
        for channel in (0..4).filter(|&channel| channel != 1 || self.writes_green) {
            let kept = if self.adds { stored_color[channel] } else { 0 };
            stored_color[channel] = kept.saturating_add(color[channel]);
        }
    }
}

#[test]
fn random_rectangles_leave_what_they_would_one_by_one() {
    const FARTHEST: usize = 4096;
    on_every_backend(|| unsafe {
        let mut context = Offscreen::new(SIZE as i32, SIZE as i32);
        // A derivative that reached across two primitives would not be 0.
        let programs = ["gl_Color", "gl_Color + fwidth(gl_Color)"]
            .map(|color| fragment_program(&format!("void main() {{ gl_FragColor = {color}; }}")));
        upload(&[WHITE]);
        glBlendFunc(ONE, ONE);
        glAlphaFunc(GREATER, 0.0);
        glOrtho(0.0, SIZE as f64, 0.0, SIZE as f64, 0.0, -(FARTHEST as f64));
        let random_state = |random: &mut Random| State {
            program: random.pick(&[0, 0, programs[0], programs[1]]),
            is_textured: random.one_in(2),
            tests_depth: !random.one_in(3),
            writes_depth: !random.one_in(3),
            adds: random.one_in(3),
            tests_alpha: random.one_in(4),
            writes_green: !random.one_in(6),
        };
        for seed in seeds(12) {
            let random = &mut Random::new(seed, &[]);
            State { writes_depth: true, writes_green: true, ..random_state(random) }.set();
            glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
            let mut expected = vec![(CLEARED, FARTHEST); SIZE * SIZE];
            for _ in 0..12 {
                let state = random_state(random);
                state.set();
                // The last overflow a tile's records, and the second its blocks.
                let (count, longest) = random.pick(&[(1, 2 * SIZE), (40, SIZE), (30, 9), (900, 3)]);
                for _ in 0..count {
                    let [x, y] = [(); 2].map(|()| {
                        let (end, length) = (1 + random.below(SIZE + longest), 1 + random.below(longest));
                        end.saturating_sub(length).min(SIZE)..end.min(SIZE)
                    });
                    let fragment = ([(); 4].map(|()| random.below(4) as u8 * 17), 1 + random.below(FARTHEST - 1));
                    color(fragment.0);
                    glBegin(QUADS);
                    for (x, y) in [(x.start, y.start), (x.end, y.start), (x.end, y.end), (x.start, y.end)] {
                        glVertex3f(x as f32, y as f32, fragment.1 as f32);
                    }
                    glEnd();
                    y.for_each(|y| expected[y * SIZE..][x.clone()].iter_mut().for_each(|it| state.apply(fragment, it)));
                }
            }
            let wrong = context.pixels().iter().zip(&expected).position(|(pixel, expected)| *pixel != expected.0);
            assert_eq!(wrong, None, "seed {seed}");
        }
    });
}

gl_tests! {
    fn a_draw_that_is_stopped_hides_no_earlier_draw() {
        color(PURE_GREEN);
        cover();
        fragment_program("void main() { vec4 c = gl_Color; while (c.g > 0.5) c.r++; gl_FragColor = c; }");
        assert_eq!(covered(), PURE_GREEN);
    }

    fn a_buffer_that_a_shader_does_not_write_keeps_what_was_drawn_before() {
        attach_renderbuffer(COLOR_ATTACHMENT0, RGBA8, 0);
        attach_renderbuffer(COLOR_ATTACHMENT1, RGBA8, 0);
        glDrawBuffers(2, [COLOR_ATTACHMENT0, COLOR_ATTACHMENT1].as_ptr());
        color(PURE_GREEN);
        cover();
        fragment_program("void main() { gl_FragData[0] = vec4(1); }");
        cover();
        glReadBuffer(COLOR_ATTACHMENT1);
        assert_eq!(centre(), PURE_GREEN);
    }
}
