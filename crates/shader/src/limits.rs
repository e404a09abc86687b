//! What a shader may use. Past a limit, compiling or linking fails with a message that names it.

pub const STAGES: usize = crate::Stage::ALL.len();

pub const SOURCE_BYTES: usize = 4 << 20;
/// The size of a module of SPIR-V, and how deep its arrays and structures may nest.
pub const MODULE_BYTES: usize = 4 << 20;
pub const MODULE_TYPE_DEPTH: usize = 32;
/// Tokens in a source, and tokens that its macros may produce, where each 64 bytes of a long one count again.
pub const TOKENS: usize = 1 << 20;
pub const TOKEN_BYTES: usize = 1 << 15;
/// The parameters of a macro or a function, the fields of a structure, the overloads of a name, the blocks of a
/// source, and the outputs that a geometry stage writes.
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
/// Texture lookups in a stage's code. One through an index counts for each sampler that it can choose.
pub const LOOKUPS: usize = 1024;
/// Scalars in a type. Shared headers declare large structures that most of their shaders never use.
pub const TYPE_SIZE: usize = 1 << 28;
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
/// Uniform blocks in one stage, and the size of each.
pub const UNIFORM_BLOCKS: usize = 14;
pub const UNIFORM_BLOCK_BYTES: usize = 1 << 16;
/// The locations that a source can give to uniforms.
pub const UNIFORM_LOCATIONS: usize = 16384;
pub const UNIFORM_BINDINGS: usize = UNIFORM_BLOCKS * STAGES;
/// Storage blocks in one stage, and the size of each without an array that has no size.
pub const STORAGE_BLOCKS: usize = 16;
pub const STORAGE_BLOCK_BYTES: usize = 1 << 29;
pub const STORAGE_BINDINGS: usize = tilegl_pipeline::STORAGE_BINDINGS;
/// The binding points of atomic counters. One stage can use them all.
pub const COUNTER_BINDINGS: usize = tilegl_pipeline::COUNTER_BINDINGS;
/// The storage blocks and the buffers of counters in one stage.
pub const MEMORY_BLOCKS: usize = STORAGE_BLOCKS + COUNTER_BINDINGS;
/// Atomic counters in one stage, and the size of each buffer of them.
pub const COUNTERS: usize = 4096;
pub const COUNTER_BUFFER_WORDS: usize = 8192;
pub const COUNTER_BUFFER_BYTES: usize = 4 * COUNTER_BUFFER_WORDS;
/// Images in one stage.
pub const IMAGES: usize = 16;
pub const IMAGE_SAMPLES: usize = 4;
/// The storage blocks, images and fragment outputs of all stages together.
pub const OUTPUT_RESOURCES: usize = (STORAGE_BLOCKS + IMAGES) * STAGES + tilegl_pipeline::COLOR_TARGETS;
/// Subroutines in one stage, and the locations of the uniforms that choose among them.
pub const SUBROUTINES: usize = 256;
pub const SUBROUTINE_LOCATIONS: usize = 1024;
/// The members of one block.
pub const BLOCK_MEMBERS: usize = 1024;
/// The offsets that a texture lookup may add to its texel.
pub const TEXEL_OFFSETS: std::ops::RangeInclusive<i32> = -8..=7;
pub const GATHER_OFFSETS: std::ops::RangeInclusive<i32> = -32..=31;
/// The vertices that one run of a geometry shader may emit.
pub const GEOMETRY_VERTICES: usize = tilegl_pipeline::shader::emit::MAX_VERTICES;
/// The components of those vertices together that programs are told of. A shader that has more links all the same.
pub const GEOMETRY_COMPONENTS: usize = 1024;
pub const GEOMETRY_INVOCATIONS: usize = tilegl_pipeline::shader::emit::MAX_INVOCATIONS;
pub const STREAMS: usize = tilegl_pipeline::shader::emit::MAX_STREAMS;
pub const PATCH_VERTICES: usize = tilegl_pipeline::shader::tessellation::MAX_PATCH_VERTICES;
/// The components of the outputs that a patch has once, and not for each vertex.
pub const PATCH_COMPONENTS: usize = tilegl_pipeline::shader::tessellation::PATCH_GENERIC_COUNT;
pub const CONTROL_COMPONENTS: usize = PATCH_VERTICES * VARYING_FLOATS;
pub const TESSELLATION_LEVEL: usize = tilegl_pipeline::shader::tessellation::MAX_LEVEL;
pub const WORK_GROUPS: [usize; 3] = [65535; 3];
pub const WORK_GROUP_SIZE: [usize; 3] = [WORK_GROUP_INVOCATIONS; 3];
pub const WORK_GROUP_INVOCATIONS: usize = tilegl_pipeline::shader::compute::MAX_INVOCATIONS;
pub const SHARED_BYTES: usize = tilegl_pipeline::shader::compute::MAX_SHARED_BYTES;
/// The draw buffers that can blend with a second colour.
pub const DUAL_SOURCE_BUFFERS: usize = 1;
/// The buffers that transform feedback can capture to.
pub const FEEDBACK_BUFFERS: usize = 4;
/// The components that it can capture to one buffer.
pub const CAPTURED_COMPONENTS: usize = 128;
pub const VARYING_FLOATS: usize = tilegl_pipeline::shader::varying::GENERIC_COUNT;
pub const VARYING_LOCATIONS: usize = VARYING_FLOATS / 4;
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
