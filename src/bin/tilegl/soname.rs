//! Removes the SONAME from a copy of the library, for libglvnd to load.
//!
//! `libtilegl.so` has the SONAME `libGL.so.1`, so that a preload can stand in for the system's libGL. A vendor must
//! not: glibc would answer the program's own `dlopen("libGL.so.1")` with it, in place of libglvnd's library.

use std::mem::offset_of;

use libc::{Elf64_Ehdr, Elf64_Phdr};

const DT_SONAME: u64 = 14;
/// A tag and a value.
const DYNAMIC_ENTRY_BYTES: usize = 16;

fn field<T: bytemuck::Pod>(bytes: &[u8], offset: usize) -> Option<T> {
    bytes.get(offset..)?.get(..size_of::<T>()).map(bytemuck::pod_read_unaligned)
}

fn dynamic_section(library: &mut [u8]) -> Option<&mut [u8]> {
    let first: usize = field(library, offset_of!(Elf64_Ehdr, e_phoff))?;
    let count: u16 = field(library, offset_of!(Elf64_Ehdr, e_phnum))?;
    let mut headers = library.get(first..)?.chunks_exact(size_of::<Elf64_Phdr>()).take(count.into());
    let header = headers.find(|header| field(header, offset_of!(Elf64_Phdr, p_type)) == Some(libc::PT_DYNAMIC))?;
    let start: usize = field(header, offset_of!(Elf64_Phdr, p_offset))?;
    let len: usize = field(header, offset_of!(Elf64_Phdr, p_filesz))?;
    library.get_mut(start..)?.get_mut(..len)
}

/// `None` if `library` is not a 64-bit ELF file with a SONAME.
pub fn remove(mut library: Vec<u8>) -> Option<Vec<u8>> {
    let section = dynamic_section(&mut library)?;
    let index = section.chunks_exact(DYNAMIC_ENTRY_BYTES).position(|entry| field(entry, 0) == Some(DT_SONAME))?;
    // The later entries move up, so the one that ends the list is there twice.
    section.copy_within((index + 1) * DYNAMIC_ENTRY_BYTES.., index * DYNAMIC_ENTRY_BYTES);
    Some(library)
}
