//! The `tilegl` command.

fn main() {}
