//! What a shader may use. Past a limit, compiling or linking fails with a message that names it.

pub const SOURCE_BYTES: usize = 4 << 20;
/// Tokens in a source, and tokens that its macros may produce, where each 64 bytes of a long one count again.
pub const TOKENS: usize = 1 << 20;
pub const TOKEN_BYTES: usize = 1 << 15;
/// The parameters of a macro or a function, the fields of a structure, and the overloads of a name.
pub const LIST_LENGTH: usize = 256;
/// The errors in one log. The compile stops at the last.
pub const ERRORS: usize = 100;
/// How deep statements, parentheses and macro calls may nest in the source.
pub const NESTING: usize = 128;
/// How deep operations may nest once all functions are inlined. The compiler recurses this far.
pub const INLINED_DEPTH: usize = 400;
/// The size of a stage's code in operations on scalars, with a copy of an inlined function for each call.
pub const CODE_SIZE: usize = 1 << 18;
/// The same with a copy of every function for each call. It bounds the time of a shader that has no loop.
pub const EXPANDED_SIZE: usize = 1 << 24;
/// Texture lookups in a stage's code. Where samplers are indexed, each counts for them all.
pub const LOOKUPS: usize = 1024;
/// Scalars in one variable.
pub const VARIABLE_SIZE: usize = 1 << 16;
/// Scalars in all the variables of a source, and in the constant expressions that it has worked out.
pub const DECLARED_SIZE: usize = 1 << 21;
/// Against the loop budget, an iteration counts once more for each this many operations in its loop.
pub const ITERATION_SIZE: usize = 256;

/// Scalars in the uniforms of one stage.
pub const UNIFORM_COMPONENTS: usize = 16384;
/// The names of all active uniforms together, each with the path through its structures.
pub const UNIFORM_NAME_BYTES: usize = 4 << 20;
/// Samplers in one stage.
pub const TEXTURE_UNITS: usize = 16;
pub const VARYING_FLOATS: usize = tilegl_pipeline::shader::varying::GENERIC_COUNT;
pub const VERTEX_ATTRIBUTES: usize = tilegl_pipeline::attribute::GENERIC_COUNT;

/// The limits of ARB programs.
pub mod arb {
    pub const INSTRUCTIONS: usize = 16384;
    pub const TEMPORARIES: usize = 256;
    pub const PARAMETERS: usize = 1024;
    pub const ATTRIBUTES: usize = super::VERTEX_ATTRIBUTES;
    pub const ENV_PARAMETERS: usize = 256;
    pub const LOCAL_PARAMETERS: usize = 1024;
    pub const ADDRESS_REGISTERS: usize = 1;
    pub const MATRICES: usize = 8;
}
