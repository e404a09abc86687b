//! The little that the command reads and changes in ELF files.

use std::fs::File;
use std::io::Read;
use std::mem::offset_of;
use std::path::Path;

use libc::{EI_CLASS, ELFCLASS32, ELFCLASS64, EM_386, Elf32_Ehdr, Elf32_Phdr, Elf64_Ehdr, Elf64_Phdr};

const DT_SONAME: usize = 14;

/// Where a class of files has the fields that lead to the dynamic section, and the size of its addresses.
struct Class {
    word_bytes: usize,
    first_header: usize,
    header_count: usize,
    header_bytes: usize,
    segment_start: usize,
    segment_len: usize,
}

macro_rules! class {
    ($word:ty, $file:ty, $header:ty) => {
        Class {
            word_bytes: size_of::<$word>(),
            first_header: offset_of!($file, e_phoff),
            header_count: offset_of!($file, e_phnum),
            header_bytes: size_of::<$header>(),
            segment_start: offset_of!($header, p_offset),
            segment_len: offset_of!($header, p_filesz),
        }
    };
}

/// A little-endian number of `len` bytes.
fn number(bytes: &[u8], offset: usize, len: usize) -> Option<usize> {
    let number = bytes.get(offset..)?.get(..len)?.iter().rfold(0, |high, &byte| high << 8 | u64::from(byte));
    number.try_into().ok()
}

impl Class {
    fn of(file: &[u8]) -> Option<Self> {
        match *file.get(EI_CLASS)? {
            ELFCLASS32 => Some(class!(u32, Elf32_Ehdr, Elf32_Phdr)),
            ELFCLASS64 => Some(class!(u64, Elf64_Ehdr, Elf64_Phdr)),
            _ => None,
        }
    }

    fn word(&self, bytes: &[u8], offset: usize) -> Option<usize> {
        number(bytes, offset, self.word_bytes)
    }

    fn dynamic_section<'a>(&self, file: &'a mut [u8]) -> Option<&'a mut [u8]> {
        let (first, count) = (self.word(file, self.first_header)?, number(file, self.header_count, 2)?);
        let mut headers = file.get(first..)?.chunks_exact(self.header_bytes).take(count);
        let header = headers.find(|header| header.starts_with(&libc::PT_DYNAMIC.to_le_bytes()))?;
        let (start, len) = (self.word(header, self.segment_start)?, self.word(header, self.segment_len)?);
        file.get_mut(start..)?.get_mut(..len)
    }
}

/// A copy of the library for libglvnd to load. `None` if it is not an ELF file with a SONAME.
///
/// `libtilegl.so` has the SONAME `libGL.so.1`, so that a preload can stand in for the system's libGL. A vendor must
/// not: glibc would answer the program's own `dlopen("libGL.so.1")` with it, in place of libglvnd's library.
pub fn without_soname(mut library: Vec<u8>) -> Option<Vec<u8>> {
    let class = Class::of(&library)?;
    // An entry is a tag and a value.
    let (section, entry_bytes) = (class.dynamic_section(&mut library)?, 2 * class.word_bytes);
    let index = section.chunks_exact(entry_bytes).position(|entry| class.word(entry, 0) == Some(DT_SONAME))?;
    // The later entries move up, so the one that ends the list is there twice.
    section.copy_within((index + 1) * entry_bytes.., index * entry_bytes);
    Some(library)
}

/// Whether a file is a program for 32-bit x86.
pub fn is_i386(file: &Path) -> bool {
    let mut header = [0; size_of::<Elf32_Ehdr>()];
    file.is_file()
        && File::open(file).and_then(|mut file| file.read_exact(&mut header)).is_ok()
        && header.starts_with(b"\x7fELF")
        && number(&header, offset_of!(Elf32_Ehdr, e_machine), 2) == Some(EM_386.into())
}
