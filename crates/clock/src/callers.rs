//! Where tilegl's code and the executable's lie, so that a hook can tell who calls it.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::{AtomicI32, AtomicUsize, Ordering::Relaxed};

use crate::system::dlsym;

/// The hooks' assembly reads it.
#[repr(C)]
pub struct AddressRange {
    start: AtomicUsize,
    len: AtomicUsize,
}

/// Its calls get the real time.
pub static TILEGL: AddressRange = AddressRange { start: AtomicUsize::new(0), len: AtomicUsize::new(0) };
/// Its calls get the fixed process id and seeds. It stays empty unless the executable is linked with a graphics library:
/// a shell or an interpreter names files and processes by its id.
pub static EXECUTABLE: AddressRange = AddressRange { start: AtomicUsize::new(0), len: AtomicUsize::new(0) };
/// The real id of the process at its start. A forked child has another, and keeps it.
pub static FIRST_PROCESS: AtomicI32 = AtomicI32::new(0);

const GRAPHICS_LIBRARIES: [&str; 14] = [
    "libGL",
    "libEGL",
    "libOpenGL",
    "libOSMesa",
    "libX11",
    "libxcb",
    "libwayland",
    "libSDL",
    "libglut",
    "libglfw",
    "libepoxy",
    "libfltk",
    "libgtk",
    "libQt",
];

const PT_LOAD: u32 = 1;
const PT_DYNAMIC: u32 = 2;
const DT_NEEDED: usize = 1;
const DT_STRTAB: usize = 5;

/// `Elf64_Phdr`, or `Elf32_Phdr`, which has its flags further on.
#[repr(C)]
struct Segment {
    kind: u32,
    #[cfg(target_pointer_width = "64")]
    _flags: u32,
    _offset: usize,
    address: usize,
    _physical_address_and_file_size: [usize; 2],
    len: usize,
    #[cfg(target_pointer_width = "32")]
    _flags: u32,
    _alignment: usize,
}

/// The start of `struct dl_phdr_info`.
#[repr(C)]
struct LoadedObject {
    base: usize,
    path: *const c_char,
    segments: *const Segment,
    count: u16,
}

unsafe extern "C" {
    fn dl_iterate_phdr(visit: extern "C" fn(&LoadedObject, usize, *mut c_void) -> c_int, data: *mut c_void) -> c_int;
}

impl LoadedObject {
    fn segments(&self, kind: u32) -> impl Iterator<Item = (usize, usize)> {
        // SAFETY: the loader gives that many headers.
        let all = unsafe { std::slice::from_raw_parts(self.segments, self.count.into()) };
        all.iter().filter(move |it| it.kind == kind).map(|it| (self.base + it.address, it.len))
    }

    fn span(&self) -> std::ops::Range<usize> {
        let end = self.segments(PT_LOAD).map(|(start, len)| start + len).max().unwrap_or(0);
        self.segments(PT_LOAD).map(|(start, _)| start).min().unwrap_or(0)..end
    }

    fn needs_graphics(&self) -> Option<bool> {
        let (start, len) = self.segments(PT_DYNAMIC).next()?;
        // SAFETY: the dynamic section is mapped, and holds pairs of a tag and a value.
        let entries = unsafe { std::slice::from_raw_parts(start as *const [usize; 2], len / size_of::<[usize; 2]>()) };
        let values = |tag| entries.iter().filter(move |entry| entry[0] == tag).map(|entry| entry[1]);
        // The loader has relocated the address, unless the section is read-only.
        let strings = values(DT_STRTAB).next().map(|it| if self.span().contains(&it) { it } else { it + self.base })?;
        // SAFETY: each value is the offset of a C string in the table.
        let mut names = values(DT_NEEDED).map(|offset| unsafe { CStr::from_ptr((strings + offset) as _) }.to_bytes());
        Some(names.any(|name| GRAPHICS_LIBRARIES.iter().any(|start| name.starts_with(start.as_bytes()))))
    }
}

extern "C" fn visit(object: &LoadedObject, _: usize, in_tilegl: *mut c_void) -> c_int {
    // SAFETY: the loader gives every object's path as a C string. The executable's is empty.
    let (span, is_executable) = (object.span(), unsafe { CStr::from_ptr(object.path) }.is_empty());
    let range = match is_executable {
        true => (object.needs_graphics() == Some(true)).then_some(&EXECUTABLE),
        false => span.contains(&in_tilegl.addr()).then_some(&TILEGL),
    };
    if let Some(range) = range {
        range.start.store(span.start, Relaxed);
        range.len.store(span.len(), Relaxed);
    }
    0
}

extern "C" fn find_callers() {
    // SAFETY: the name is a C string, and the callback has the type that the loader expects.
    unsafe {
        FIRST_PROCESS.store(crate::hooks::getpid::real(), Relaxed);
        dl_iterate_phdr(visit, dlsym(std::ptr::null_mut(), c"tileglGetVersion".as_ptr()) as _);
    }
}

#[cfg_attr(shared_library, used, unsafe(link_section = ".init_array"))]
static AT_LOAD: extern "C" fn() = find_callers;
