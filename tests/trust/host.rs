//! Living in the program's process.

use crate::caller::Caller;
use crate::float_mode::*;
use crate::gl::*;
use crate::random::Random;
use crate::support::{Offscreen, Setup, library, under, under_each};
use crate::{scene, unpack};
use std::fs;
use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, Ordering};

/// A test that would hang ends by `SIGALRM` after this long.
const HANG_SECONDS: u32 = 120;
const SMALL_STACK_BYTES: usize = 40 << 10;

fn draw_wild_geometry() {
    unsafe {
        glScalef(0.0, f32::MAX, 1.0);
        glRotatef(f32::INFINITY, 0.0, 0.0, 0.0);
        glBegin(TRIANGLES);
        for wild in [f64::NAN, f64::MAX, f64::MIN_POSITIVE, f64::from_bits(0x7ff0_0000_0000_0001), 0.0, 1.0] {
            glColor3d(wild, wild, wild);
            glVertex4d(wild, 0.0, wild, 0.0);
        }
        glEnd();
        glLoadIdentity();
    }
}

gl_tests! {
    fn traps_and_rounding_modes_neither_fire_nor_change() {
        let before = float_mode();
        set_float_mode(ODD_MODE);
        draw_wild_geometry();
        list(1, draw_wild_geometry);
        glCallList(1);
        color(PURE_GREEN);
        let (drawn, mode) = (covered(), float_mode());
        set_float_mode(before);
        assert_eq!((drawn, mode), (PURE_GREEN, ODD_MODE));
    }

    fn commands_that_only_move_floats_fire_no_trap() {
        const SIGNALLING_NAN: u32 = 0x7fa0_0001;
        let (before, wild) = (float_mode(), [SIGNALLING_NAN; 16]);
        glLineWidth(2.6);
        set_float_mode(EVERY_TRAP_ON);
        glLoadMatrixf(wild.as_ptr().cast());
        glPushMatrix();
        glLoadIdentity();
        glPopMatrix();
        // The second round finds each name known.
        let answers = [(); 2].map(|()| {
            let matrix = answer(|out: *mut u32| glGetFloatv(MODELVIEW_MATRIX, out.cast()));
            answer::<f64, 16>(|out| glGetDoublev(MODELVIEW_MATRIX, out));
            (matrix, integer(LINE_WIDTH))
        });
        set_float_mode(before);
        assert_eq!(answers, [(wild, 3); 2]);
    }

    fn with_no_context_a_call_does_nothing(context) {
        context.release();
        glEnable(BLEND);
        cover();
        assert_eq!((glGetString(VENDOR), glGenLists(1), integer(MAX_LIGHTS)), (0, 0, 0));
        context.make_current();
        assert!(!glIsEnabled(BLEND));
    }
}

fn some_scene() -> Vec<u8> {
    scene::draw(&mut Random::new(5, &[]), false)
}

fn with_threads() -> [Setup; 2] {
    [1, 4].map(|threads| Setup::default().with("TILEGL_THREADS", threads))
}

/// Runs `work` in a forked child, and tells whether it returned true.
fn in_a_child(work: impl FnOnce() -> bool) -> bool {
    match unsafe { libc::fork() } {
        0 => unsafe {
            libc::_exit(i32::from(!std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or(false)))
        },
        child => answer(|status| _ = unsafe { libc::waitpid(child, status, 0) }) == [0],
    }
}

#[test]
fn after_a_fork_with_drawing_in_flight_both_sides_draw() {
    under(with_threads(), || {
        let expected = some_scene();
        for round in 0..20 {
            let _context = context();
            color([round, 0, 0, 255]);
            (0..200).for_each(|_| cover());
            unsafe { glFenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0) };
            // Each side then compiles code that the other lacks, which must not overwrite the other's.
            assert!(in_a_child(|| centre() == [round, 0, 0, 255] && some_scene() == expected));
            assert!(in_a_child(|| !scene::draw(&mut Random::new(round.into(), &[]), false).is_empty()));
            assert_eq!(centre(), [round, 0, 0, 255]);
            assert!(some_scene() == expected);
        }
    });
}

#[test]
fn a_fork_finds_no_lock_held_by_another_drawing_thread() {
    under(with_threads(), || {
        let expected = some_scene();
        let mut shared = context();
        shared.release();
        let (started, is_done) = (Barrier::new(2), AtomicBool::new(false));
        let keep_drawing = || {
            shared.make_current();
            for step in 0.. {
                // Each pair of factors is another kernel to compile.
                unsafe { (glEnable(BLEND), glBlendFunc(SRC_COLOR + step % 10, SRC_COLOR + step / 10 % 10)) };
                covered();
                if step == 0 {
                    started.wait();
                } else if is_done.load(Ordering::Relaxed) {
                    break;
                }
            }
        };
        let all_drew = std::thread::scope(|scope| {
            scope.spawn(keep_drawing);
            started.wait();
            let all_drew = (0..50).all(|_| in_a_child(|| some_scene() == expected));
            is_done.store(true, Ordering::Relaxed);
            all_drew
        });
        assert!(all_drew);
    });
}

#[test]
fn a_fork_gets_its_turn_among_threads_that_never_stop_drawing() {
    under([Setup::default().with("TILEGL_THREADS", 2)], || {
        let (started, is_done) = (Barrier::new(5), AtomicBool::new(false));
        let keep_drawing = || {
            let _context = Offscreen::new(512, 512);
            unsafe { glEnable(BLEND) };
            started.wait();
            while !is_done.load(Ordering::Relaxed) {
                (0..10).for_each(|_| cover());
                unsafe { glDeleteSync(glFenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0)) };
            }
        };
        std::thread::scope(|scope| {
            (0..4).for_each(|_| _ = scope.spawn(keep_drawing));
            started.wait();
            unsafe { libc::alarm(HANG_SECONDS) };
            assert!((0..20).all(|_| in_a_child(|| true)));
            is_done.store(true, Ordering::Relaxed);
        });
    });
}

/// A process lives as long as any thread, and the workers take no signal that could end it.
#[test]
fn idle_workers_end_and_start_again() {
    under([Setup::default().with("TILEGL_THREADS", 4)], || {
        let threads = || fs::read_dir("/proc/self/task").unwrap().count();
        let own = threads();
        unsafe { libc::alarm(HANG_SECONDS) };
        let pictures = [(); 2].map(|()| {
            let picture = some_scene();
            while threads() > own {
                std::thread::sleep(std::time::Duration::from_millis(20));
            }
            picture
        });
        assert!(pictures[0] == pictures[1]);
    });
}

#[test]
fn a_small_stack_is_enough_for_every_call() {
    under(with_threads(), || {
        let mut caller = Caller::new();
        let work = move || {
            (0..30).for_each(|seed| _ = scene::draw(&mut Random::new(seed, &[]), false));
            (0..300).for_each(|seed| _ = unpack::transfer(&mut Random::new(seed, &[])));
            let mut random = Random::new(3, &[]);
            for _ in 0..10 {
                let _context = context();
                (0..10_000).for_each(|_| _ = caller.step(&mut random));
            }
        };
        std::thread::Builder::new().stack_size(SMALL_STACK_BYTES).spawn(work).unwrap().join().unwrap();
    });
}

/// Has the kernel refuse every new executable mapping, as a hardened service's policy does.
fn forbid_executable_memory() {
    const LOAD: u32 = libc::BPF_LD | libc::BPF_W | libc::BPF_ABS;
    const IF_EQUAL: u32 = libc::BPF_JMP | libc::BPF_JEQ;
    const THIRD_ARGUMENT: u32 = 32;
    #[cfg(not(target_arch = "x86"))]
    use libc::SYS_mmap as MMAP;
    #[cfg(target_arch = "x86")]
    use libc::SYS_mmap2 as MMAP;
    let step = |code: u32, k: u32, jt: u8, jf: u8| libc::sock_filter { code: code as u16, jt, jf, k };
    let mut steps = [
        step(LOAD, 0, 0, 0),
        step(IF_EQUAL, MMAP as u32, 1, 0),
        step(IF_EQUAL, libc::SYS_mprotect as u32, 0, 3),
        step(LOAD, THIRD_ARGUMENT, 0, 0),
        step(libc::BPF_JMP | libc::BPF_JSET, libc::PROT_EXEC as u32, 0, 1),
        step(libc::BPF_RET, libc::SECCOMP_RET_ERRNO | libc::EPERM as u32, 0, 0),
        step(libc::BPF_RET, libc::SECCOMP_RET_ALLOW, 0, 0),
    ];
    let filter = libc::sock_fprog { len: steps.len() as u16, filter: steps.as_mut_ptr() };
    assert_eq!(unsafe { libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) }, 0);
    assert_eq!(unsafe { libc::prctl(libc::PR_SET_SECCOMP, libc::SECCOMP_MODE_FILTER, &filter) }, 0);
}

#[test]
fn the_picture_is_the_same_where_code_may_not_be_written() {
    let policies = ["none", "no writable code", "no new code"].map(|policy| Setup::default().with("POLICY", policy));
    let pictures = under_each(policies, || {
        library::address("glClear");
        match std::env::var("POLICY").unwrap().as_str() {
            // A kernel before 6.3 lacks this policy, and then the run is like the first.
            "no writable code" => {
                _ = unsafe { libc::prctl(libc::PR_SET_MDWE, libc::PR_MDWE_REFUSE_EXEC_GAIN, 0, 0, 0) }
            }
            "no new code" => forbid_executable_memory(),
            _ => {}
        }
        some_scene()
    });
    assert!(pictures.iter().all(|picture| *picture == pictures[0]));
}

#[test]
fn the_library_survives_dlclose_and_draws_from_an_exit_handler() {
    extern "C" fn draw_late() {
        let _context = context();
        unsafe { libc::_exit(i32::from(covered() != WHITE)) }
    }
    under(with_threads(), || unsafe {
        let _context = context();
        cover();
        let path = std::ffi::CString::new(library::path().to_str().unwrap()).unwrap();
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        assert_eq!((libc::dlclose(handle), libc::dlclose(handle), centre()), (0, 0, WHITE));
        libc::atexit(draw_late);
    });
}

#[test]
fn workers_take_none_of_the_programs_signals() {
    under([Setup::default().with("TILEGL_THREADS", 4)], || {
        let tasks = || fs::read_dir("/proc/self/task").unwrap().map(|task| task.unwrap().path()).collect::<Vec<_>>();
        let own = tasks();
        (0..10).for_each(|seed| _ = scene::draw(&mut Random::new(seed, &[]), false));
        let workers: Vec<_> = tasks().into_iter().filter(|task| !own.contains(task)).collect();
        assert!((1..=3).contains(&workers.len()));
        for status in workers.iter().map(|task| fs::read_to_string(task.join("status")).unwrap()) {
            let blocked = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigBlk:\t")?, 16).ok());
            let signals = [libc::SIGINT, libc::SIGTERM, libc::SIGALRM, libc::SIGCHLD, libc::SIGUSR1];
            assert!(signals.iter().all(|signal| blocked.unwrap() >> (signal - 1) & 1 == 1), "{status}");
        }
    });
}
