//! Mesa's environment variables, which may hide what tilegl has but never claim more.

use crate::steps::*;
use crate::support::{Setup, in_es, under_each};

crate::c_functions! {
    fn tileglGetThreadCount() -> u32;
}

/// What `ask` answers in a default context, under each list of variables such as `A=1,B=2`.
fn answers<const N: usize>(lists: [&str; N], ask: impl FnOnce() -> String) -> [String; N] {
    let setup = |list: &str| {
        let variables = list.split(',').filter_map(|variable| variable.split_once('='));
        variables.fold(Setup::default(), |setup, (name, value)| setup.with(name, value))
    };
    let results = under_each(lists.map(setup), || {
        let _context = context();
        ask().into()
    });
    std::array::from_fn(|index| String::from_utf8(results[index].clone()).unwrap())
}

#[test]
fn a_version_override_lowers_the_version_and_only_its_suffix_changes_the_profile() {
    let lists = [
        "MESA_GL_VERSION_OVERRIDE=2.1",
        "MESA_GL_VERSION_OVERRIDE=3.2",
        "MESA_GL_VERSION_OVERRIDE=3.3FC",
        "MESA_GL_VERSION_OVERRIDE=9.9COMPAT,MESA_GLSL_VERSION_OVERRIDE=990",
        "MESA_GLSL_VERSION_OVERRIDE=130",
    ];
    let versions = || {
        let (gl, glsl) = (string(VERSION), string(SHADING_LANGUAGE_VERSION));
        format!("{}{}", gl.split("tilegl").next().unwrap(), &glsl[..4])
    };
    let expected = [
        "2.1 1.20",
        "3.2 (Compatibility Profile) 1.50",
        "3.3 (Core Profile) 3.30",
        "4.6 (Compatibility Profile) 4.60",
        "4.6 (Compatibility Profile) 1.30",
    ];
    assert_eq!(answers(lists, versions), expected);
}

#[test]
fn es_has_an_override_of_its_own() {
    let version = || {
        let mut version = String::new();
        in_es(2, SIDE, || version = string(VERSION)[..13].into());
        version
    };
    let lists = ["MESA_GLES_VERSION_OVERRIDE=2.0", "MESA_GLES_VERSION_OVERRIDE=9.0"];
    assert_eq!(answers(lists, version), ["OpenGL ES 2.0", "OpenGL ES 3.2"]);
}

#[test]
fn extensions_can_be_hidden_by_name_or_by_year_but_not_invented() {
    let names = ["GL_ARB_multitexture", "GL_ARB_vertex_buffer_object", "GL_ARB_sparse_texture"];
    let listed = || format!("{:?}", names.map(|name| string(EXTENSIONS).split(' ').any(|listed| listed == name)));
    let lists = ["MESA_EXTENSION_OVERRIDE=-GL_ARB_multitexture +GL_ARB_sparse_texture", "MESA_EXTENSION_MAX_YEAR=2000"];
    assert_eq!(answers(lists, listed), ["[false, true, false]", "[true, false, false]"]);
}

#[test]
fn the_limit_decides_how_many_extensions_are_in_the_string() {
    let is_whole = || (string(EXTENSIONS).split_whitespace().count() == extensions().len()).to_string();
    assert_eq!(
        answers(["TILEGL_EXTENSIONS_LIMIT=1000", "TILEGL_EXTENSIONS_LIMIT=100000"], is_whole),
        ["false", "true"]
    );
}

#[test]
fn the_thread_count_follows_mesas_variable_unless_tilegls_is_set() {
    let lists = ["LP_NUM_THREADS=0", "LP_NUM_THREADS=3", "LP_NUM_THREADS=3,TILEGL_THREADS=5"];
    assert_eq!(answers(lists, || unsafe { tileglGetThreadCount() }.to_string()), ["1", "3", "5"]);
}
