//! Turns IR into x86-64 code.
