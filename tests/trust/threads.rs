//! Many threads make, share, draw in and destroy contexts at once.

use std::sync::Mutex;

use crate::gl::*;
use crate::random::Random;
use crate::support::{Offscreen, Setup, under};

const THREADS: u8 = 8;
const COMMON_TEXTURE: u32 = 100;

/// Each thread checks its own texture and list, and one texture that all of them keep replacing.
fn churn(thread: u8, rounds: usize, root: &Mutex<Offscreen>, spare: &Mutex<Vec<Offscreen>>) {
    let (mut random, name) = (Random::new(thread.into(), &[]), u32::from(thread) + 1);
    for round in 0..rounds {
        let handed_over = spare.lock().unwrap().pop();
        let mut context = handed_over.unwrap_or_else(|| root.lock().unwrap().sharing());
        context.make_current();
        let own = [thread, round as u8, 7, 255];
        upload_solid(name, own);
        list(name, cover);
        unsafe { glCallList(name) };
        assert_eq!(context.pixels()[0], own);
        upload_solid(COMMON_TEXTURE, [round as u8; 4]);
        let common = covered();
        assert_eq!(common, [common[0]; 4]);
        unsafe { (glDeleteTextures(1, &name), glDeleteLists(name, 1)) };
        cover();
        assert_eq!(error(), NO_ERROR);
        if random.one_in(2) {
            context.release();
            spare.lock().unwrap().push(context);
        }
    }
}

fn churn_on_all_threads(rounds: usize) {
    under([1, 2, 5].map(|workers| Setup::default().with("TILEGL_THREADS", workers)), || {
        let (root, spare) = (&Mutex::new(context()), &Mutex::default());
        std::thread::scope(|scope| {
            (0..THREADS).for_each(|thread| _ = scope.spawn(move || churn(thread, rounds, root, spare)))
        });
    });
}

#[test]
fn eight_threads_get_the_right_pictures() {
    churn_on_all_threads(500);
}

#[test]
#[ignore = "a long run"]
fn eight_threads_do_so_for_minutes() {
    churn_on_all_threads(20_000);
}
