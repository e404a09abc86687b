//! Screenshot tests with an installed command: `--repeatable`, `--expect`, `--tolerance` and `--timeout`.

use std::fs::{self, File};
use std::path::Path;

use crate::support::picture::read_png;
use crate::support::process::Scratch;
use crate::support::programs::{Installation, Program};
use crate::{client, frames_in};

/// A folder in which an installed command runs.
struct Job(Installation, Scratch);

impl Job {
    fn new() -> Self {
        Self(Installation::new(), Scratch::new())
    }

    /// The status, and all that was printed.
    fn run(&self, flags: &str, program: &[&str]) -> (i32, String) {
        let output =
            self.0.tilegl().arg("run").args(flags.split(' ')).args(program).current_dir(&*self.1).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    #[track_caller]
    fn assert(&self, flags: &str, program: &[&str], status: i32, phrases: &[&str]) {
        let found = self.run(flags, program);
        assert!(found.0 == status && phrases.iter().all(|it| found.1.contains(it)), "{flags}: {found:?}");
    }
}

/// Rewrites a frame as another program might save it, with alpha.
fn edit(path: &Path, change: impl FnOnce(&mut Vec<Vec<[u8; 3]>>)) {
    let mut rows = read_png(path);
    change(&mut rows);
    let mut encoder = png::Encoder::new(File::create(path).unwrap(), rows[0].len() as u32, rows.len() as u32);
    encoder.set_color(png::ColorType::Rgba);
    let bytes: Vec<u8> = rows.concat().into_iter().flat_map(|[red, green, blue]| [red, green, blue, 255]).collect();
    encoder.write_header().unwrap().write_image_data(&bytes).unwrap();
}

#[test]
fn glxgears_turns_and_repeats() {
    let (job, flags) = (Job::new(), "--headless --repeatable --exit-after 40");
    job.assert(&format!("{flags} --capture good"), &["glxgears"], 0, &[]);
    assert_ne!(read_png(&job.1.join("good/frame-000039.png")), read_png(&job.1.join("good/frame-000040.png")));
    job.assert(
        &format!("{flags} --expect good"),
        &["env", "TILEGL_THREADS=1", "TILEGL_SWAP_INTERVAL=2", "glxgears"],
        0,
        &[],
    );
    job.assert(
        "--headless --exit-after 40 --expect good",
        &["env", "TILEGL_SWAP_INTERVAL=2", "glxgears"],
        1,
        &["differs"],
    );
}

#[test]
fn a_frame_takes_one_step_and_a_wait_takes_its_time_out() {
    let (job, program) = (Job::new(), Program::client("tests/clients/waits.c"));
    let waits = ["long sleep and frame", "poll", "select", "deadline", "condition", "semaphore", "futex", "busy"];
    let expected = "date 1767268800 process 4242424 0\nframe 16.667\nshort sleep and frame 16.667\n".to_owned()
        + &waits.map(|way| format!("{way} 30\n")).concat();
    assert_eq!(job.run("--repeatable", &["timeout", "60", program.path.to_str().unwrap()]), (0, expected));
}

#[test]
fn seeds_differ_from_each_other_but_not_from_run_to_run() {
    let (job, program) = (Job::new(), Program::client("tests/clients/seeds.c"));
    let [first, second] = [(); 2].map(|()| job.run("--repeatable", &[program.path.to_str().unwrap()]));
    assert_eq!(first, second);
    assert_eq!((first.0, first.1.lines().collect::<std::collections::HashSet<_>>().len()), (0, 4));
}

#[test]
fn seeds_can_be_read_under_a_limit_on_file_sizes() {
    let (job, program) = (Job::new(), Program::client("tests/clients/seeds.c"));
    let (status, seeds) = job.run("--repeatable", &["prlimit", "--fsize=4096", program.path.to_str().unwrap()]);
    assert_eq!((status, seeds.lines().count()), (0, 4));
}

#[test]
fn a_shell_keeps_its_own_process_id_and_tilegl_its_own_clock() {
    let (job, client) = (Job::new(), client());
    job.assert("--repeatable", &["sh", "-c", "test -d /proc/$$"], 0, &[]);
    // Six frames are 0.100 s on the program's clock, and five real intervals are at least 0.25 s.
    let (_, told) = job.run(
        "--repeatable --stats --headless",
        &["env", "TILEGL_SWAP_INTERVAL=3", client.path.to_str().unwrap(), "glx"],
    );
    let seconds: f64 = told.split_once("6 frames in ").unwrap().1.split(' ').next().unwrap().parse().unwrap();
    assert!(seconds >= 0.25, "{told}");
}

#[test]
fn a_difference_is_named_marked_and_can_be_tolerated() {
    let (job, client) = (Job::new(), client());
    let program = [client.path.to_str().unwrap(), "osmesa"];
    job.assert("--capture good", &program, 0, &[]);
    assert_eq!(job.run("--expect good", &program), (0, "top left: ffffff\n".into()));
    edit(&job.1.join("good/frame-000004.png"), |rows| (rows[1][2][0], rows[40][50][2]) = (250, 44));
    let told =
        ["frame 4 differs in 2 pixels (0.05%), by up to 40 levels", "tilegl-differences/frame-000004.difference.png"];
    job.assert("--expect good", &program, 1, &told);
    let marked = read_png(&job.1.join(told[1]));
    assert_eq!([marked[1][2], marked[40][50]], [[255, 0, 0]; 2]);
    assert_eq!(marked.concat().iter().filter(|[red, green, _]| red != green).count(), 2);
    assert_eq!(frames_in(&job.1.join("tilegl-differences")), 2);
    for (tolerance, status) in
        [("39", 1), ("40", 0), ("0.04%", 1), ("0.05%", 0), ("4,0.03%", 1), ("5,0.03%", 0), ("256", 2)]
    {
        job.assert(&format!("--expect good --tolerance {tolerance}"), &program, status, &[]);
    }
    job.assert("--expect good --frames 1-3,5", &program, 0, &[]);
    fs::write(job.1.join("good/tilegl-version.txt"), "0.0.1\n").unwrap();
    job.assert("--expect good", &program, 1, &["the frames are from tilegl 0.0.1"]);
}

#[test]
fn a_comparison_that_cannot_be_made_fails() {
    let (job, client) = (Job::new(), client());
    let program = [client.path.to_str().unwrap(), "osmesa"];
    job.assert("--expect good", &program, 1, &["good has no frames"]);
    job.assert("--capture good --frames 2,5", &program, 0, &[]);
    job.assert("--expect good --frames 2-3", &program, 1, &["good has no frame 3"]);
    job.assert("--expect good --exit-after 3", &program, 1, &["frame 5 never came"]);
    job.assert("--expect good --capture ./good/", &program, 1, &["would overwrite"]);
    job.assert("--expect good --capture new", &program, 0, &[]);
    job.assert("--expect good --capture new", &["true"], 1, &["frame 2 never came"]);
    edit(&job.1.join("good/frame-000002.png"), |rows| rows.truncate(9));
    fs::write(job.1.join("good/frame-000005.png"), "version https://git-lfs").unwrap();
    job.assert("--expect good", &program, 1, &["frame 2 is 64x64, and not 64x9", "cannot read good/frame-000005.png"]);
}

#[test]
fn each_process_has_files_of_its_own() {
    let (job, client) = (Job::new(), client());
    let script = |text| ["sh", "-c", text, client.path.to_str().unwrap()];
    job.assert("--capture good", &script("$0 osmesa; $0 egl & $0 egl; wait"), 0, &[]);
    assert_eq!(["", "process-2", "process-3"].map(|name| frames_in(&job.1.join("good").join(name))), [18, 6, 6]);
    job.assert("--expect good", &script("$0 osmesa; $0 egl; $0 egl"), 0, &[]);
    job.assert("--expect good", &script("$0 osmesa; $0 egl"), 1, &["frame 1 of process 3 never came"]);
}

/// The output is read to its end, so the shell's child must have ended too.
#[test]
fn a_program_that_stops_drawing_is_ended() {
    let (job, client) = (Job::new(), client());
    let program = ["sh", "-c", "trap '' TERM; $0 stops_drawing; true", client.path.to_str().unwrap()];
    job.assert("--exit-after 7 --timeout 1", &program, 1, &["no frame came for 1 s"]);
}
