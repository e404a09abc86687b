//! `tilegl install` and `tilegl uninstall`, which both follow one list of files.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use anyhow::{Context, Result, ensure};
use clap_complete::Shell;

use crate::library::{CLOCK_NAME, FILE_NAME, INSTALLED_FOLDER, Library, SONAME, VENDOR_STUB_NAME};
use crate::library_names::LIBRARY_NAMES;
use crate::{elf, i386, manual, system};

const VENDOR_STUB: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/vendor.so"));

/// The headers have a folder of their own, so that they hide the system's only from those who ask for them.
const INCLUDE_FOLDER: &str = "include/tilegl";

macro_rules! headers {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../../include/", $name)))),*] };
}

const HEADERS: &[(&str, &str)] = headers![
    "tilegl.h",
    "GL/gl.h",
    "GL/glext.h",
    "GL/glcorearb.h",
    "GL/glx.h",
    "GL/glxext.h",
    "GL/osmesa.h",
    "GL/fgl.h",
    "GLES2/gl2.h",
    "GLES2/gl2ext.h",
    "GLES3/gl3.h",
    "GLES3/gl31.h",
    "GLES3/gl32.h",
    "EGL/egl.h",
    "EGL/eglext.h"
];

enum Content {
    Command,
    Library,
    Link(PathBuf),
    VendorStub,
    VendorLibrary,
    EglVendorFile,
    /// The pkg-config file for the library in this folder.
    PkgConfig(PathBuf),
    /// A copy of this file.
    File(PathBuf),
    /// A copy of this library for libglvnd.
    VendorFile(PathBuf),
    ManualPage,
    Completions(Shell),
    Text(&'static str),
}

/// Every file of an installation but those for 32-bit programs, by its path below the prefix.
fn layout(prefix: &Path) -> Vec<(PathBuf, Content)> {
    let private = Path::new(INSTALLED_FOLDER);
    // Debian's zsh looks in `site-functions` only below `/usr/local`.
    let is_debians = prefix == Path::new("/usr") && Path::new("/etc/debian_version").exists();
    let zsh_folder = Path::new("share/zsh").join(if is_debians { "vendor-completions" } else { "site-functions" });
    let mut files = vec![
        ("bin/tilegl".into(), Content::Command),
        (private.join(FILE_NAME), Content::Library),
        (Path::new("lib").join(VENDOR_STUB_NAME), Content::VendorStub),
        (Path::new("lib").join(vendor_library()), Content::VendorLibrary),
        // glvnd tries its vendors in the order of these names, so Mesa's 50 stays the default.
        ("share/glvnd/egl_vendor.d/90_tilegl.json".into(), Content::EglVendorFile),
        ("lib/pkgconfig/tilegl.pc".into(), Content::PkgConfig(private.into())),
        ("share/man/man1/tilegl.1".into(), Content::ManualPage),
        ("share/bash-completion/completions/tilegl".into(), Content::Completions(Shell::Bash)),
        ("share/fish/vendor_completions.d/tilegl.fish".into(), Content::Completions(Shell::Fish)),
        (zsh_folder.join("_tilegl"), Content::Completions(Shell::Zsh)),
    ];
    files.extend(LIBRARY_NAMES.map(|name| (private.join(name), Content::Link(FILE_NAME.into()))));
    files.extend(HEADERS.iter().map(|&(name, text)| (Path::new(INCLUDE_FOLDER).join(name), Content::Text(text))));
    files
}

/// The files for 32-bit programs, by their paths below the prefix.
fn i386_layout(libraries: i386::Libraries) -> Vec<(PathBuf, Content)> {
    let (private, system) = (Path::new(INSTALLED_FOLDER), Path::new(i386::SYSTEM_FOLDER));
    let own = private.join(i386::FOLDER);
    let mut files = vec![
        (own.join(FILE_NAME), Content::File(libraries.library.clone())),
        (own.join(CLOCK_NAME), Content::File(libraries.clock)),
        (system.join(VENDOR_STUB_NAME), Content::File(libraries.vendor_stub)),
        (system.join(vendor_library()), Content::VendorFile(libraries.library)),
        (system.join("pkgconfig/tilegl.pc"), Content::PkgConfig(own.clone())),
    ];
    files.extend(LIBRARY_NAMES.map(|name| (own.join(name), Content::Link(FILE_NAME.into()))));
    files.extend(i386::preload_links(SONAME).map(|(path, target)| (private.join(path), Content::Link(target))));
    files
}

/// Where a vendor stub looks for the library, from its own folder.
fn vendor_library() -> &'static Path {
    Path::new(OsStr::from_bytes(tilegl_vendor::LIBRARY.to_bytes()))
}

pub fn install(prefix: &Path, destdir: Option<&Path>) -> Result<()> {
    let prefix = std::path::absolute(prefix)?;
    let root = destdir.unwrap_or(Path::new("/")).join(prefix.strip_prefix("/")?);
    let prefix = prefix.to_str().context("the prefix is not UTF-8")?;
    let is_special = |character: char| character.is_control() || ":;$,".contains(character);
    ensure!(!prefix.contains(is_special), "the loader and the linker cannot take a prefix with ':', ';', '$' or ','");
    let for_i386 = i386::Libraries::find().map(i386_layout);
    if for_i386.is_none() {
        // Those of an earlier installation would be another version than the rest.
        remove(&root, i386_layout(Default::default()))?;
    }
    for (path, content) in layout(Path::new(prefix)).into_iter().chain(for_i386.into_iter().flatten()) {
        let path = root.join(path);
        place(&path, &content, prefix).with_context(|| format!("cannot write {}", path.display()))?;
    }
    println!("installed tilegl in {}", root.display());
    Ok(())
}

/// Writes beside `path` and renames, so a program that has the old file mapped keeps it.
fn place(path: &Path, content: &Content, prefix: &str) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let draft = path.with_extension(format!("draft-{}", std::process::id()));
    let for_glvnd = |library| elf::without_soname(library).map(Cow::from).context("the library is damaged");
    let bytes: Cow<[u8]> = match content {
        Content::Link(target) => return Ok(symlink(target, &draft).and_then(|()| fs::rename(&draft, path))?),
        Content::Command => fs::read(env::current_exe()?)?.into(),
        Content::Library => Library::find()?.bytes()?,
        Content::VendorStub => VENDOR_STUB.into(),
        Content::VendorLibrary => for_glvnd(Library::find()?.bytes()?.into())?,
        Content::File(file) => fs::read(file)?.into(),
        Content::VendorFile(file) => for_glvnd(fs::read(file)?)?,
        Content::EglVendorFile => egl_vendor_file().into_bytes().into(),
        Content::PkgConfig(folder) => pkg_config_file(prefix, folder).into_bytes().into(),
        Content::ManualPage => manual::page()?.into(),
        Content::Completions(shell) => manual::completions(*shell).into(),
        Content::Text(text) => text.as_bytes().into(),
    };
    system::write_file(&draft, &bytes)?;
    let mode = if matches!(content, Content::Command) { 0o755 } else { 0o644 };
    fs::set_permissions(&draft, fs::Permissions::from_mode(mode))?;
    Ok(fs::rename(&draft, path)?)
}

/// glvnd finds the vendor's stub by name, as it does for GLX.
fn egl_vendor_file() -> String {
    let library = format!("\"ICD\": {{ \"library_path\": \"{VENDOR_STUB_NAME}\" }}");
    format!("{{\n    \"file_format_version\": \"1.0.0\",\n    {library}\n}}\n")
}

fn pkg_config_file(prefix: &str, folder: &Path) -> String {
    let escape = |character| if " \\\"'#".contains(character) { vec!['\\', character] } else { vec![character] };
    let prefix: String = prefix.chars().flat_map(escape).collect();
    format!(
        "prefix={prefix}\n\
         libdir=${{prefix}}/{}\n\
         includedir=${{prefix}}/{INCLUDE_FOLDER}\n\n\
         Name: tilegl\n\
         Description: {}\n\
         Version: {}\n\
         Cflags: -I${{includedir}}\n\
         Libs: -L${{libdir}} -Wl,-rpath,${{libdir}} -lGL\n",
        folder.display(),
        env!("CARGO_PKG_DESCRIPTION"),
        env!("CARGO_PKG_VERSION"),
    )
}

pub fn uninstall(prefix: &Path) -> Result<()> {
    let removed = remove(prefix, layout(prefix))? + remove(prefix, i386_layout(Default::default()))?;
    ensure!(removed > 0, "tilegl is not installed in {}", prefix.display());
    println!("removed tilegl from {}", prefix.display());
    Ok(())
}

/// Removes those of the files that exist, and tells how many that was.
fn remove(prefix: &Path, files: Vec<(PathBuf, Content)>) -> Result<usize> {
    let mut removed = 0;
    for (path, _) in files {
        match fs::remove_file(prefix.join(&path)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => continue,
            result => result.with_context(|| format!("cannot remove {}", prefix.join(&path).display()))?,
        }
        removed += 1;
        // Our own folders go with their last file. One that still holds something stays.
        let ours = |folder: &&Path| folder.iter().any(|name| name == "tilegl");
        let _ = path.ancestors().skip(1).take_while(ours).try_for_each(|folder| fs::remove_dir(prefix.join(folder)));
    }
    Ok(removed)
}
