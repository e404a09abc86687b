//! The file names that tilegl answers to. The library and the command both include this module.

pub const LIBRARY_NAMES: [&str; 15] = [
    "libGL.so",
    "libGL.so.1",
    "libOpenGL.so",
    "libOpenGL.so.0",
    "libGLX.so",
    "libGLX.so.0",
    "libEGL.so",
    "libEGL.so.1",
    "libGLESv1_CM.so",
    "libGLESv1_CM.so.1",
    "libGLESv2.so",
    "libGLESv2.so.2",
    "libOSMesa.so",
    "libOSMesa.so.6",
    "libOSMesa.so.8",
];
