//! The private folder in which the library has all of its names, for `LD_LIBRARY_PATH` and for linking.

use std::fs::{self, DirBuilder};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::{env, io};

use anyhow::{Result, bail, ensure};

use crate::library::{CLOCK_NAME, FILE_NAME, Library, SONAME};
use crate::library_names::LIBRARY_NAMES;
use crate::{i386, system};

const CLOCK: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/clock.so"));

/// What to say when a 32-bit program or library is wanted, and there is none.
pub const LACKS_32_BITS: &str = "this build of tilegl has no 32-bit library. The x86-64 tarball and .deb have one, \
    and in a checkout `ci/cross i686 build --release` makes one";

/// Returns the folder, after making it if this is its first use.
pub fn find() -> Result<PathBuf> {
    let library = Library::find()?;
    if let Library::Installed(file) = &library
        && let Some(folder) = file.parent().filter(|folder| fits_search_path(folder))
    {
        return Ok(folder.to_owned());
    }
    let for_i386 = i386::Libraries::find().map(|libraries| libraries.library);
    let fill = |folder: &Path| {
        fill(folder, &library)?;
        for_i386.iter().try_for_each(|file| add_i386(folder, file, &LIBRARY_NAMES, SONAME))
    };
    match &library {
        Library::Built(file) | Library::Installed(file) => private_folder((file, &for_i386), fill),
        Library::Embedded(bytes) => private_folder((bytes, &for_i386), fill),
    }
}

/// Returns the folder for 32-bit programs.
pub fn find_for_32_bits() -> Result<PathBuf> {
    let folder = if cfg!(target_arch = "x86") { find()? } else { find()?.join(i386::FOLDER) };
    ensure!(folder.is_dir(), LACKS_32_BITS);
    Ok(folder)
}

/// Returns a private folder that holds the repeatable clock, which the command carries.
pub fn find_clock() -> Result<PathBuf> {
    let for_i386 = i386::Libraries::find().map(|libraries| libraries.clock);
    private_folder((CLOCK, &for_i386), |folder| {
        place(folder, CLOCK_NAME, CLOCK)?;
        for_i386.iter().try_for_each(|file| add_i386(folder, file, &[CLOCK_NAME], CLOCK_NAME))
    })
}

/// A folder that only this user can change, whose name follows from `contents`. `fill` makes it, or finds it made.
fn private_folder(contents: impl Hash, fill: impl Fn(&Path) -> io::Result<()>) -> Result<PathBuf> {
    let (mut hasher, mut reasons) = (DefaultHasher::new(), String::new());
    contents.hash(&mut hasher);
    for base in bases() {
        let folder = base.join(format!("{}-{:016x}", env!("CARGO_PKG_VERSION"), hasher.finish()));
        match prepare(&base).and_then(|()| Ok(fill(&folder)?)) {
            Ok(()) => return Ok(folder),
            Err(error) => reasons += &format!("\n  {}: {error}", base.display()),
        }
    }
    bail!("found no place for the library; set XDG_CACHE_HOME to a folder of your own{reasons}")
}

/// The folders that all users can write to, best first.
pub fn temporary_folders() -> [PathBuf; 3] {
    [env::temp_dir(), "/var/tmp".into(), "/dev/shm".into()]
}

/// The places to try, best first. The later ones serve where the home folder is missing or read-only.
fn bases() -> impl Iterator<Item = PathBuf> {
    let own = [("XDG_CACHE_HOME", "tilegl"), ("HOME", ".cache/tilegl"), ("XDG_RUNTIME_DIR", "tilegl")];
    let own = own.into_iter().filter_map(|(variable, folder)| Some(Path::new(&env::var_os(variable)?).join(folder)));
    let public = temporary_folders().map(|folder| folder.join(format!("tilegl-{}", system::user_id())));
    own.chain(public).filter(|base| base.is_absolute())
}

/// The loader splits `LD_LIBRARY_PATH` at colons and semicolons, and expands what follows a dollar sign.
fn fits_search_path(folder: &Path) -> bool {
    !folder.as_os_str().as_encoded_bytes().iter().any(|byte| b":;$".contains(byte))
}

fn prepare(base: &Path) -> Result<()> {
    ensure!(fits_search_path(base), "the loader cannot take a path with ':', ';' or '$' in it");
    DirBuilder::new().recursive(true).mode(0o700).create(base)?;
    ensure_private(base)?;
    ensure!(system::allows_execution(base), "the file system is mounted noexec");
    Ok(())
}

/// Whoever can write to the folder, or rename one above it, can run code as this user.
fn ensure_private(base: &Path) -> Result<()> {
    const WRITABLE_BY_OTHERS: u32 = 0o022;
    const WRITABLE_BY_ALL: u32 = 0o002;
    let user = system::user_id();
    let own = fs::symlink_metadata(base)?;
    ensure!(own.is_dir() && own.uid() == user && own.mode() & WRITABLE_BY_OTHERS == 0, "it is not this user's alone");
    for parent in base.canonicalize()?.ancestors().skip(1) {
        let status = fs::metadata(parent)?;
        let guarded = status.mode() & WRITABLE_BY_ALL == 0 || status.mode() & libc::S_ISVTX != 0;
        ensure!(guarded && [0, user].contains(&status.uid()), "another user can change {}", parent.display());
    }
    Ok(())
}

fn place(folder: &Path, name: &str, bytes: &[u8]) -> io::Result<()> {
    if folder.join(name).exists() {
        return Ok(());
    }
    fs::create_dir_all(folder)?;
    let draft = folder.join(format!("draft-{}", std::process::id()));
    system::write_file(&draft, bytes)?;
    // A link, unlike a rename, keeps the file that a running program may have loaded already.
    let linked = unless_present(fs::hard_link(&draft, folder.join(name)));
    fs::remove_file(&draft).and(linked)
}

/// Each entry appears at once and whole, and is the same whoever makes it, so two first runs do not collide.
fn fill(folder: &Path, library: &Library) -> io::Result<()> {
    let target = match library {
        Library::Built(file) | Library::Installed(file) => file.as_path(),
        Library::Embedded(bytes) => place(folder, FILE_NAME, bytes).map(|()| Path::new(FILE_NAME))?,
    };
    LIBRARY_NAMES.iter().try_for_each(|name| link(&folder.join(name), target))
}

/// Adds a 32-bit library under each of its `names`, and the links through which the one called `preloaded` is preloaded.
fn add_i386(folder: &Path, file: &Path, names: &[&str], preloaded: &str) -> io::Result<()> {
    names.iter().try_for_each(|name| link(&folder.join(i386::FOLDER).join(name), file))?;
    i386::preload_links(preloaded).iter().try_for_each(|(path, target)| link(&folder.join(path), target))
}

fn link(path: &Path, target: &Path) -> io::Result<()> {
    if path.is_symlink() {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    unless_present(symlink(target, path))
}

fn unless_present(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| if error.kind() == io::ErrorKind::AlreadyExists { Ok(()) } else { Err(error) })
}
