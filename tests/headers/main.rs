//! Generates the headers under `include/` and two pages under `docs/`, and fails when one is stale.
//! `UPDATE_HEADERS=1 cargo test --test headers` rewrites them.
#![cfg(target_arch = "x86_64")]

mod c;
mod fortran;
mod pages;
mod registry;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use registry::Registry;

fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn check(header: &str, text: &str) {
    check_file(&format!("include/{header}"), text);
}

fn check_file(name: &str, text: &str) {
    let path = source(name);
    if std::env::var_os("UPDATE_HEADERS").is_some() {
        fs::write(&path, text).unwrap();
    }
    let is_fresh = fs::read_to_string(path).is_ok_and(|old| old == text);
    assert!(is_fresh, "{name} is stale: run `UPDATE_HEADERS=1 cargo test --test headers`");
}

/// The extension names that occur in a source file.
fn extensions_in(path: &str) -> Vec<String> {
    let text = fs::read_to_string(source(path)).unwrap();
    text.replace("c\"", " ").split(|it: char| !it.is_alphanumeric() && it != '_').map(String::from).collect()
}

/// The extensions that an API lists.
fn gl_extensions(api: &str) -> Vec<String> {
    let text = fs::read_to_string(source("src/gl/extensions.txt")).unwrap();
    let sections = text.split("\n[").filter_map(|section| section.split_once("]\n"));
    let listed = sections.filter(|(heading, _)| heading.contains(api) && !heading.contains("unlisted"));
    let names = listed.flat_map(|(_, rows)| rows.lines()).filter_map(|row| row.split_whitespace().next());
    names.filter(|name| name.starts_with("GL_")).map(String::from).collect()
}

#[test]
fn gl_headers_are_fresh() {
    let registry = Registry::parse(khronos_api::GL_XML, "gl");
    let mut writer = c::Writer::new(&registry);
    let core = registry.versions(1.0..=1.3);
    let later = [registry.versions(1.4..=4.6), registry.extensions(&gl_extensions("compatibility"))].concat();
    check("GL/gl.h", &writer.header("GL/gl.h", c::GL_PROLOGUE, &core, None, "#include <GL/glext.h>\n"));
    check("GL/glext.h", &writer.header("GL/glext.h", "#include <GL/gl.h>\n", &later, Some("GL_GLEXT_PROTOTYPES"), ""));
    check("GL/fgl.h", &fortran::include_file(&registry, &Registry::parse(khronos_api::GLX_XML, "glx")));
}

#[test]
fn the_core_profile_header_is_fresh() {
    let registry = Registry::parse(khronos_api::GL_XML, "gl").without_removed();
    let parts = [registry.versions(1.0..=4.6), registry.extensions(&gl_extensions("core"))].concat();
    let mut writer = c::Writer::new(&registry).with_every_pointer_type();
    check("GL/glcorearb.h", &writer.header("GL/glcorearb.h", c::GL_PROLOGUE, &parts, Some("GL_GLEXT_PROTOTYPES"), ""));
}

#[test]
fn es_headers_are_fresh() {
    let registry = Registry::parse(khronos_api::GL_XML, "gles2");
    let header = |file, versions| {
        let mut writer = c::Writer::new(&registry);
        check(file, &writer.header(file, c::ES_PROLOGUE, &registry.versions(versions), None, ""));
        writer
    };
    header("GLES3/gl3.h", 2.0..=3.0);
    header("GLES3/gl31.h", 2.0..=3.1);
    header("GLES3/gl32.h", 2.0..=3.2);
    // The extensions' header may follow any of them, so it repeats what ES 2.0 lacks.
    let extensions = registry.extensions(&gl_extensions("es2"));
    let guard = Some("GL_GLEXT_PROTOTYPES");
    check("GLES2/gl2ext.h", &header("GLES2/gl2.h", 2.0..=2.0).header("GLES2/gl2ext.h", "", &extensions, guard, ""));
}

#[test]
fn glx_headers_are_fresh() {
    let registry = Registry::parse(khronos_api::GLX_XML, "glx");
    let mut writer = c::Writer::new(&registry);
    let mut extensions = registry.extensions(&extensions_in("glx/query.rs"));
    // The Linux ABI makes `glXGetProcAddressARB` a part of every libGL.
    let mut core = registry.versions(1.0..=1.4);
    core.extend(extensions.extract_if(.., |part| part.name == "GLX_ARB_get_proc_address"));
    check("GL/glx.h", &writer.header("GL/glx.h", c::GLX_PROLOGUE, &core, None, "#include <GL/glxext.h>\n"));
    let guard = Some("GLX_GLXEXT_PROTOTYPES");
    check("GL/glxext.h", &writer.header("GL/glxext.h", "#include <GL/glx.h>\n", &extensions, guard, ""));
}

#[test]
fn egl_headers_are_fresh() {
    let registry = Registry::parse(khronos_api::EGL_XML, "egl");
    let mut writer = c::Writer::new(&registry);
    let extensions = registry.extensions(&extensions_in("src/egl/display.rs"));
    check("EGL/egl.h", &writer.header("EGL/egl.h", c::EGL_PROLOGUE, &registry.versions(1.0..=1.5), None, ""));
    let guard = Some("EGL_EGLEXT_PROTOTYPES");
    check("EGL/eglext.h", &writer.header("EGL/eglext.h", c::EGLEXT_PROLOGUE, &extensions, guard, ""));
}

#[test]
fn tilegl_h_is_fresh() {
    let builder = cbindgen::Builder::new().with_src(source("src/about.rs")).with_language(cbindgen::Language::C);
    let builder = builder.with_cpp_compat(true).with_no_includes().with_include_guard("TILEGL_H");
    let mut text = Vec::new();
    builder.with_header("/* Generated by cbindgen from src/about.rs. */").generate().unwrap().write(&mut text);
    check("tilegl.h", &String::from_utf8(text).unwrap());
}

#[test]
fn the_generated_pages_are_fresh() {
    let names = |path, prefix: &str| {
        let is_extension = |word: &String| word.starts_with(prefix) && word.contains(char::is_lowercase);
        extensions_in(path).into_iter().filter(is_extension).collect::<BTreeSet<_>>().into_iter().collect()
    };
    let apis = [
        ("OpenGL 4.6, compatibility profile", gl_extensions("compatibility")),
        ("OpenGL 4.6, core profile", gl_extensions("core")),
        ("OpenGL ES 2.0 to 3.2", gl_extensions("es2")),
        ("OpenGL ES 1.1", gl_extensions("es1")),
        ("GLX 1.4", names("glx/query.rs", "GLX_")),
        ("EGL 1.5", names("src/egl/display.rs", "EGL_")),
    ];
    check_file("docs/extensions.md", &pages::extensions(&apis));
    check_file("docs/settings.md", &pages::settings());
}
