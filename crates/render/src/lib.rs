//! The tile renderer.
