//! The vector IR that every pipeline stage is written in.
