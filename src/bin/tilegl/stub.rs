//! Writes an ELF library that is empty but for its name and one dependency.
//!
//! glvnd looks for a vendor in the folders that `ldconfig` scans, where the real library must never be: its SONAME
//! would displace the system's libGL. `dlsym` on a stub finds the symbols of the library that the stub depends on.

const HEADER_SIZE: u64 = 64;
const SEGMENT_SIZE: u64 = 56;
const SYMBOL_SIZE: u64 = 24;
const SEGMENT_COUNT: u64 = 3;
const DYNAMIC_SIZE: u64 = 8 * 16;
/// One bucket and one chain, both empty.
const HASH_TABLE: [u32; 4] = [1, 1, 0, 0];

const DYNAMIC_AT: u64 = HEADER_SIZE + SEGMENT_COUNT * SEGMENT_SIZE;
const HASH_AT: u64 = DYNAMIC_AT + DYNAMIC_SIZE;
const SYMBOLS_AT: u64 = HASH_AT + size_of_val(&HASH_TABLE) as u64;
const STRINGS_AT: u64 = SYMBOLS_AT + SYMBOL_SIZE;

const DT_NULL: u64 = 0;
const DT_NEEDED: u64 = 1;
const DT_HASH: u64 = 4;
const DT_STRTAB: u64 = 5;
const DT_SYMTAB: u64 = 6;
const DT_STRSZ: u64 = 10;
const DT_SYMENT: u64 = 11;
const DT_SONAME: u64 = 14;

pub fn library(soname: &str, needed: &str) -> Vec<u8> {
    let strings = format!("\0{soname}\0{needed}\0");
    let dynamic = [
        [DT_SONAME, 1],
        [DT_NEEDED, soname.len() as u64 + 2],
        [DT_HASH, HASH_AT],
        [DT_SYMTAB, SYMBOLS_AT],
        [DT_SYMENT, SYMBOL_SIZE],
        [DT_STRTAB, STRINGS_AT],
        [DT_STRSZ, strings.len() as u64],
        [DT_NULL, 0],
    ];
    let mut file = header();
    file.extend(segment(libc::PT_LOAD, 0, STRINGS_AT + strings.len() as u64, 4096));
    file.extend(segment(libc::PT_DYNAMIC, DYNAMIC_AT, DYNAMIC_SIZE, 8));
    file.extend(segment(libc::PT_GNU_STACK, 0, 0, 16));
    file.extend(dynamic.as_flattened().iter().flat_map(|word| word.to_le_bytes()));
    file.extend(HASH_TABLE.iter().flat_map(|word| word.to_le_bytes()));
    file.extend([0; SYMBOL_SIZE as usize]);
    file.extend(strings.bytes());
    file
}

fn header() -> Vec<u8> {
    let mut header = b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0".to_vec();
    header.extend([libc::ET_DYN, libc::EM_X86_64].map(u16::to_le_bytes).as_flattened());
    header.extend(libc::EV_CURRENT.to_le_bytes());
    // No entry point, the segment table next, no section table and no flags.
    header.extend([0, HEADER_SIZE, 0].map(u64::to_le_bytes).as_flattened());
    header.extend(0u32.to_le_bytes());
    header.extend([HEADER_SIZE, SEGMENT_SIZE, SEGMENT_COUNT, 0, 0, 0].iter().flat_map(|&n| (n as u16).to_le_bytes()));
    header
}

/// A readable and writable segment that is mapped at its offset in the file.
fn segment(kind: u32, offset: u64, size: u64, alignment: u64) -> Vec<u8> {
    let mut segment = [kind, libc::PF_R | libc::PF_W].map(u32::to_le_bytes).concat();
    segment.extend([offset, offset, offset, size, size, alignment].map(u64::to_le_bytes).as_flattened());
    segment
}
