//! One sequence: the objects that it works on, the choice of each step, and the log of what it reads back.

use std::fmt::{Arguments, Write};
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::gl::*;
use crate::images::{Framebuffer, Texture};
use crate::random::Random;
use crate::support::Offscreen;
use crate::support::library::PEER_VARIABLE;

const STEPS: usize = 1500;
/// More than a tile each way, and no whole number of them.
pub const WINDOW: [i32; 2] = [200, 150];

pub struct Player {
    pub random: Random<'static>,
    /// Their names are their indices plus one.
    pub textures: Vec<Texture>,
    /// Their names are their indices, so the first is the window.
    pub framebuffers: Vec<Framebuffer>,
    pub drawn: usize,
    pub read: usize,
    /// One that draws a uniform colour, and one that draws a texture.
    pub programs: [u32; 2],
    pub is_counting: bool,
    /// The occlusion queries that have ended, and whose results have not been asked for.
    pub queries: Vec<u32>,
    seed: u64,
    step: usize,
    log: String,
}

type Step = fn(&mut Player);

/// Each kind of step, and how often it comes.
const KINDS: [(usize, Step); 22] = [
    (60, Player::draw),
    (24, Player::clear),
    (24, Player::change_state),
    (12, Player::switch_target),
    (20, Player::update_buffer),
    (10, Player::update_texture),
    (3, Player::replace_texture),
    (6, Player::change_wrap_mode),
    (2, Player::attach),
    (6, Player::copy_to_texture),
    (6, Player::blit),
    (3, Player::copy_pixels),
    (3, Player::draw_pixels),
    (3, Player::bitmap),
    (4, Player::toggle_query),
    (1, Player::read_queries),
    (1, Player::read_color),
    (1, Player::read_color_to_buffer),
    (1, Player::read_depth_and_stencil),
    (1, Player::read_texture),
    (1, Player::read_buffer),
    (1, Player::flush),
];

/// Gives the log of a sequence, a line for each read.
pub fn play(seed: u64) -> Vec<u8> {
    let _context = Offscreen::new(WINDOW[0], WINDOW[1]);
    let wanted = if std::env::var_os(PEER_VARIABLE).is_some() { "llvmpipe" } else { "tilegl" };
    assert!(string(RENDERER).contains(wanted), "it runs on {}", string(RENDERER));
    let (textures, framebuffers, drawn, read, programs, is_counting, queries, step, log) = Default::default();
    let random = Random::new(seed, &[]);
    let mut player =
        Player { random, textures, framebuffers, drawn, read, programs, is_counting, queries, seed, step, log };
    player.set_up_images();
    player.set_up_buffers();
    player.set_up_draws();
    // Each sequence leaves out some kinds of step, so that the others come in long unbroken runs.
    let kinds = KINDS.into_iter().filter(|&(weight, _)| weight > 50 || !player.random.one_in(5));
    let choices: Vec<_> = kinds.flat_map(|(weight, kind)| std::iter::repeat_n(kind, weight)).collect();
    let read_every = crate::variable("READ_EVERY").map_or(STEPS / 3, |steps| steps as usize);
    for step in 0..STEPS {
        player.step = step;
        let kind = player.random.pick(&choices);
        kind(&mut player);
        assert_eq!(error(), NO_ERROR, "sequence {seed}, step {step}");
        if (step + 1) % read_every == 0 {
            player.read_everything();
        }
    }
    player.read_queries();
    player.log.into_bytes()
}

impl Player {
    pub fn observe(&mut self, what: Arguments, values: impl Hash) {
        let mut hasher = DefaultHasher::new();
        values.hash(&mut hasher);
        writeln!(self.log, "sequence {}, step {}: {what}: {:x}", self.seed, self.step, hasher.finish()).unwrap();
    }

    pub fn below(&mut self, bound: i32) -> i32 {
        self.random.below(bound as usize) as i32
    }

    /// The x, y, width and height of a rectangle inside an image: often all of it, and often small.
    pub fn rect_in(&mut self, size: [i32; 2]) -> [i32; 4] {
        if self.random.one_in(6) {
            return [0, 0, size[0], size[1]];
        }
        let longest = self.random.pick(&[8, 40, i32::MAX]);
        let [width, height] = size.map(|side| 1 + self.below(side.min(longest)));
        [self.below(size[0] - width + 1), self.below(size[1] - height + 1), width, height]
    }

    pub fn color(&mut self) -> Pixel {
        let any = [(); 4].map(|()| self.below(256) as u8);
        self.random.pick(&[any, any, CLEARED, WHITE, PURE_GREEN])
    }

    fn flush(&mut self) {
        match self.below(3) {
            0 => unsafe { glFlush() },
            1 => unsafe { glFinish() },
            _ => unsafe { glDeleteSync(glFenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0)) },
        }
    }

    fn toggle_query(&mut self) {
        self.is_counting ^= true;
        if self.is_counting {
            unsafe { glBeginQuery(SAMPLES_PASSED, self.queries.len() as u32 + 1) };
        } else {
            unsafe { glEndQuery(SAMPLES_PASSED) };
            self.queries.push(self.queries.len() as u32 + 1);
        }
    }

    fn read_queries(&mut self) {
        if self.is_counting {
            self.toggle_query();
        }
        for query in std::mem::take(&mut self.queries) {
            let [samples] = answer(|out| unsafe { glGetQueryObjectuiv(query, QUERY_RESULT, out) });
            self.observe(format_args!("query {query} counted {samples}"), ());
        }
    }

    /// It changes nothing that a later step depends on.
    fn read_everything(&mut self) {
        let read = self.read;
        (0..self.textures.len()).for_each(|texture| self.read_whole_texture(texture));
        for framebuffer in 0..self.framebuffers.len() {
            self.bind_for_reading(framebuffer);
            self.read_color();
            self.read_depth_and_stencil();
        }
        self.bind_for_reading(read);
    }
}
