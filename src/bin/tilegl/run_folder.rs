//! A private temporary folder that lasts as long as one run of a program.

use std::fs::{self, DirBuilder};
use std::hash::{BuildHasher, RandomState};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::libdir;

pub struct RunFolder(PathBuf);

impl RunFolder {
    pub fn new() -> Result<Self> {
        let name = format!("tilegl-run-{:016x}", RandomState::new().hash_one(std::process::id()));
        let mut places = libdir::temporary_folders().into_iter().flat_map(|base| std::path::absolute(base.join(&name)));
        let made = places.find(|folder| DirBuilder::new().mode(0o700).create(folder).is_ok());
        made.map(Self).context("cannot make a temporary folder; set TMPDIR to one that can be written")
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for RunFolder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
