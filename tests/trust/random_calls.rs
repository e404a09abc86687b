//! Seeded sequences of wild calls. `SEED=7 cargo test --release --test trust random_calls` tries others.

use crate::caller::{Caller, surface, use_every_stage, use_storage};
use crate::gl::*;
use crate::random::Random;
use crate::support::{Offscreen, Setup, under};

fn seeded() -> Random<'static> {
    Random::new(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()), &[])
}

fn call_wildly(contexts: usize) {
    let (mut caller, mut random) = (Caller::new(), seeded());
    for number in 0..contexts {
        let _context = if number % 4 == 3 { Offscreen::core(SIDE, SIDE) } else { context() };
        match number % 3 {
            0 => {}
            1 => use_every_stage(),
            _ => use_storage(),
        }
        for step in 0..10_000 {
            caller.step(&mut random);
            if step % 64 == 0 {
                surface();
            }
        }
    }
    let reached = caller.accepted.iter().filter(|accepted| !accepted.is_empty()).count();
    assert!(reached > SIGNATURES.len() * 2 / 3, "only {reached} functions ever accepted their arguments");
}

#[test]
fn no_sequence_of_calls_crashes_or_panics() {
    under([Setup::default()], || call_wildly(100));
}

#[test]
#[ignore = "a long run"]
fn nor_does_a_longer_one() {
    under([Setup::default()], || call_wildly(5000));
}

type Query = (&'static str, unsafe fn(u32, *mut f32));

#[rustfmt::skip]
const QUERIES: [Query; 12] = [
    ("state", glGetFloatv),
    ("2D texture", |pname, out| unsafe { glGetTexParameterfv(TEXTURE_2D, pname, out) }),
    ("3D texture", |pname, out| unsafe { glGetTexParameterfv(TEXTURE_3D, pname, out) }),
    ("2D image", |pname, out| unsafe { glGetTexLevelParameterfv(TEXTURE_2D, 0, pname, out) }),
    ("environment", |pname, out| unsafe { glGetTexEnvfv(TEXTURE_ENV, pname, out) }),
    ("generation", |pname, out| unsafe { glGetTexGenfv(S, pname, out) }),
    ("light", |pname, out| unsafe { glGetLightfv(LIGHT0, pname, out) }),
    ("material", |pname, out| unsafe { glGetMaterialfv(FRONT, pname, out) }),
    ("attribute", |pname, out| unsafe { glGetVertexAttribfv(1, pname, out) }),
    ("buffer", |pname, out| unsafe { glGetBufferParameteriv(ARRAY_BUFFER, pname, out.cast()) }),
    ("renderbuffer", |pname, out| unsafe { glGetRenderbufferParameteriv(RENDERBUFFER, pname, out.cast()) }),
    ("attachment", |pname, out| unsafe { glGetFramebufferAttachmentParameteriv(FRAMEBUFFER, COLOR_ATTACHMENT0, pname, out.cast()) }),
];

/// The bits of a query's answer, if it has one.
fn ask((query, pname): (Query, u32)) -> Option<[u32; 32]> {
    let values = answer(|out| unsafe { query.1(pname, out) });
    (error() == NO_ERROR).then(|| values.map(f32::to_bits))
}

/// Every query that is answered once each kind of object is bound. An error does add to the log of messages.
fn known_queries() -> Vec<(Query, u32)> {
    let _context = context();
    unsafe { (glBindBuffer(ARRAY_BUFFER, 1), glBindRenderbuffer(RENDERBUFFER, 1), glBindFramebuffer(FRAMEBUFFER, 1)) };
    let restless = [DEBUG_LOGGED_MESSAGES, DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, TIMESTAMP];
    let pnames = (0..0x9300).filter(|pname| !restless.contains(pname));
    pnames.flat_map(|pname| QUERIES.map(|query| (query, pname))).filter(|&query| ask(query).is_some()).collect()
}

#[test]
fn a_call_that_sets_an_error_changes_no_state() {
    under([Setup::default()], || {
        let (mut caller, mut random, queries) = (Caller::new(), seeded(), known_queries());
        assert!(queries.len() > 500);
        let state = || queries.iter().copied().map(ask).collect::<Vec<_>>();
        for _ in 0..10 {
            let (_context, mut before) = (context(), state());
            for _ in 0..3000 {
                let (name, error) = caller.step(&mut random);
                surface();
                let after = state();
                let changed =
                    (0..queries.len()).find(|&index| before[index] != after[index]).map(|index| queries[index]);
                if let Some(((what, _), pname)) =
                    changed.filter(|_| error != NO_ERROR && !name.starts_with("glCallList"))
                {
                    panic!("{name} set the error {error:#x} and changed {pname:#x} of the {what}");
                }
                before = after;
            }
        }
    });
}
