//! The cache of kernels, and the settings that show them.

use crate::steps::*;
use crate::support::isolate::{Setup, stderr_under, under_each};

/// What `test` makes the library dump.
fn dump(test: impl FnOnce()) -> String {
    stderr_under(Setup::default().with("TILEGL_DUMP_KERNELS", 1), test)
}

fn grey(number: usize) -> u32 {
    fragment_program(&format!("void main() {{ gl_FragColor = vec4({number}.0 / 1000.0); }}"))
}

#[test]
fn cycling_through_many_programs_compiles_each_once_for_all_contexts() {
    const PROGRAMS: usize = 1200;
    let dump = dump(|| {
        for _ in 0..2 {
            let _context = context();
            let programs: Vec<u32> = (0..PROGRAMS).map(grey).collect();
            for (number, &program) in programs.iter().enumerate().cycle().take(2 * PROGRAMS) {
                unsafe { glUseProgram(program) };
                assert_near(covered(), [(number as f32 * 0.255).round() as u8; 4]);
            }
        }
    });
    assert_eq!(dump.matches("tilegl: kernel fragment").count(), PROGRAMS);
}

#[test]
fn a_dump_has_the_shader_and_then_its_kernel() {
    let dump = dump(|| {
        let _context = context();
        fragment_program("void main() { gl_FragColor = sqrt(gl_Color); }");
        cover();
        centre();
    });
    let (_, rest) = dump.split_once("tilegl: shader ").unwrap();
    let (shader, kernel) = rest.split_once("tilegl: kernel fragment: shader ").unwrap();
    assert_eq!([shader, kernel].map(|text| text.matches(" = Sqrt %").count()), [4, 4], "{dump}");
    assert_eq!(shader[..8], kernel[..8]);
}

#[test]
fn the_perf_map_says_what_each_kernel_does() {
    let maps = under_each([Setup::default().with("TILEGL_PERF_MAP", 1)], || {
        let _context = context();
        upload(&[WHITE]);
        [DEPTH_TEST, BLEND, LIGHTING, LIGHT0].into_iter().for_each(|capability| unsafe { glEnable(capability) });
        covered();
        let path = format!("/tmp/perf-{}.map", std::process::id());
        let map = std::fs::read(&path).unwrap();
        std::fs::remove_file(path).unwrap();
        map
    });
    let map = String::from_utf8_lossy(&maps[0]);
    assert!(map.contains(" tilegl fragment: fixed function, triangles, 1 texture, depth test, blend\n"), "{map}");
    assert!(map.contains(" tilegl vertex: fixed function, 1 light, "), "{map}");
}
