//! The typed tree of one compiled source. Whatever is in it has been checked, and every conversion is explicit.

use std::mem::{ManuallyDrop, take};
use std::sync::Arc;

use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::InputPrimitive;
use tilegl_pipeline::shader::tessellation::{Domain, Spacing};
use tilegl_pipeline::shader::varying::{self, Interpolation};

use super::builtins::{Builtin, ImageFormat};
use super::features::Language;
use super::layout::{Layout, Packing};
use super::types::{Precision, Type};
pub use super::values::operators::Operator;
use crate::frag_coord::FragCoordLayout;
use crate::stack::on_large_stack;
use crate::{Stage, limits};

/// An index into [`Unit::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariableId(pub usize);

/// An index into [`Unit::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionId(pub usize);

/// The words of a constant. A boolean is 0 or 1.
pub type Words = Arc<[u32]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    Local,
    /// A boolean that the parser made, which holds the lanes that took a `break`, `continue` or `return`.
    JumpFlag,
    Global,
    Const,
    Uniform,
    /// In a storage block.
    Buffer,
    /// In the memory of a work group.
    Shared,
    Input,
    Output,
}

impl Storage {
    /// Whether all units that declare the name mean one variable.
    pub fn is_linked(self) -> bool {
        !matches!(self, Self::Local | Self::JumpFlag | Self::Const)
    }

    /// Whether other invocations see what is written to it.
    pub fn is_memory(self) -> bool {
        matches!(self, Self::Buffer | Self::Shared)
    }

    /// Whether a block of it lies in a buffer object.
    pub fn has_layout(self) -> bool {
        matches!(self, Self::Uniform | Self::Buffer)
    }

    /// Whether a variable, unless it belongs to a patch, is an array with an element for each vertex.
    pub fn is_per_vertex_in(self, stage: Stage) -> bool {
        matches!(
            (self, stage),
            (Self::Input, Stage::TessControl | Stage::TessEvaluation | Stage::Geometry)
                | (Self::Output, Stage::TessControl)
        )
    }
}

/// A set of the qualifiers of images and of storage blocks. They take part only in checks, since every access goes to
/// memory in the order of the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MemoryQualifiers(pub u8);

impl MemoryQualifiers {
    pub const WORDS: [&str; 5] = ["readonly", "writeonly", "coherent", "volatile", "restrict"];
    pub const READ_ONLY: Self = Self(1);
    pub const WRITE_ONLY: Self = Self(2);
    pub const RESTRICT: Self = Self(16);

    /// The qualifier that a word is, or none.
    pub fn named(word: &str) -> Self {
        Self(Self::WORDS.iter().position(|&it| it == word).map_or(0, |bit| 1 << bit))
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// What the declaration of a global says besides its type. Offsets are in words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decorations {
    pub invariant: bool,
    /// From `centroid` or `sample`.
    pub sampling: Option<varying::Location>,
    pub patch: bool,
    pub interpolation: Option<Interpolation>,
    pub location: Option<usize>,
    /// The first word that it takes of each of its locations.
    pub component: usize,
    /// Which of the two sources of blending a fragment output is.
    pub index: Option<usize>,
    /// Whether a fragment output starts with what its draw buffer holds.
    pub is_fetched: bool,
    pub row_major: bool,
    pub binding: Option<usize>,
    /// That of an atomic counter in its buffer, or of a member in its block.
    pub offset: Option<usize>,
    pub memory: MemoryQualifiers,
    pub format: Option<ImageFormat>,
    pub stream: usize,
    /// The buffer and the offset to which transform feedback captures an output.
    pub capture: Option<(usize, usize)>,
}

/// Each member of an interface block is a variable of its own.
#[derive(Clone, Debug)]
pub struct Variable {
    /// For a member of a block that has an instance name, it is `Block.member`, as GL calls it.
    pub name: String,
    pub ty: Type,
    /// The name of the block that it is a member of, unless that is built in.
    pub block: Option<Arc<str>>,
    /// The dimensions of the array of blocks that it is a member of. Expressions take it for an array with an element
    /// for each block, and the linker makes its type one.
    pub block_dimensions: usize,
    /// Whether it is the array that ends a storage block, and takes its length from the buffer.
    pub is_runtime_sized: bool,
    /// That of a member of a block, if its strides are spelled out and do not follow from the block's packing.
    pub layout: Option<Arc<Layout>>,
    pub storage: Storage,
    pub read_only: bool,
    pub decorations: Decorations,
    /// Only GLSL ES has one.
    pub precision: Option<Precision>,
    /// The value of a constant initializer, unless the variable is a plain local.
    pub value: Option<Words>,
    pub has_initializer: bool,
    /// One more than the highest constant index.
    pub used_length: usize,
    /// How often it is named other than as an array with a constant index.
    pub whole_uses: usize,
    /// Whether some part of it is chosen by an index that is not constant.
    pub is_indexed: bool,
    /// Whether such an index depends on a variable that is assigned to, other than the counter of a `for`. Unrolling
    /// will not make that index constant.
    pub is_indexed_at_run_time: bool,
    /// Whether the first clause of a `for` declares it.
    pub is_counter: bool,
    /// Whether the source assigns to it anywhere.
    pub is_assigned: bool,
}

impl Variable {
    pub fn new(name: &str, ty: Type, storage: Storage) -> Self {
        Self {
            name: name.into(),
            ty,
            storage,
            read_only: false,
            block: None,
            block_dimensions: 0,
            is_runtime_sized: false,
            layout: None,
            decorations: Decorations::default(),
            precision: None,
            value: None,
            has_initializer: false,
            used_length: 0,
            whole_uses: 0,
            is_indexed: false,
            is_indexed_at_run_time: false,
            is_counter: false,
            is_assigned: false,
        }
    }

    /// Whether a shader keeps it in scratch memory. A small variable is a row of values, among which an index selects.
    pub fn is_in_memory(&self) -> bool {
        let largest_in_registers = match (self.is_indexed, self.is_indexed_at_run_time) {
            (false, _) => 256,
            (true, false) => 64,
            (true, true) => 16,
        };
        self.ty.size() > largest_in_registers
    }

    /// Its value, if it keeps the one that its constant initializer gives.
    pub fn constant_value(&self) -> Option<&Words> {
        self.value.as_ref().filter(|_| !self.is_assigned && self.storage != Storage::Uniform)
    }

    pub fn is_builtin(&self) -> bool {
        self.name.starts_with("gl_")
    }

    /// The names by which another stage knows an input or an output: that of its block, and its own in there.
    pub fn matching_name(&self) -> (Option<&str>, &str) {
        (self.block.as_deref(), self.name.rsplit('.').next().unwrap_or_default())
    }

    /// Whether it lies in a buffer or in shared memory, and not in the shader.
    pub fn is_external(&self) -> bool {
        matches!(self.storage, Storage::Uniform | Storage::Buffer | Storage::Shared)
    }

    pub fn is_subroutine(&self) -> bool {
        matches!(self.ty.innermost(), Type::Subroutine(_))
    }

    pub fn is_counter_uniform(&self) -> bool {
        self.storage == Storage::Uniform && *self.ty.innermost() == Type::AtomicCounter
    }

    /// Its type as declared, once the linker has made an array of the member of an array of blocks.
    pub fn member_type(&self) -> &Type {
        self.ty.stripped(self.block_dimensions)
    }

    /// Whether its outermost dimension counts the vertices of a primitive or a patch.
    pub fn is_per_vertex_in(&self, stage: Stage) -> bool {
        let is_array = !self.is_builtin() || self.block_dimensions > 0;
        self.storage.is_per_vertex_in(stage) && !self.decorations.patch && is_array
    }

    /// The type that an input or an output has for one vertex.
    pub fn vertex_type(&self, stage: Stage) -> &Type {
        self.ty.stripped(self.is_per_vertex_in(stage).into())
    }

    /// Whether any expression names it, reachable or not.
    pub fn is_named(&self) -> bool {
        self.whole_uses + self.used_length > 0
    }
}

/// The name of the built-in block of a vertex's position and the like.
pub const PER_VERTEX: &str = "gl_PerVertex";

/// A block of uniforms, buffer variables, inputs or outputs.
#[derive(Clone, Debug)]
pub struct InterfaceBlock {
    pub name: Arc<str>,
    pub instance: Option<String>,
    pub storage: Storage,
    pub packing: Packing,
    pub binding: Option<usize>,
    pub is_patch: bool,
    /// The dimensions of an array of blocks. The first is 0 if it has no size yet.
    pub lengths: Vec<usize>,
    /// One more than the highest constant index.
    pub used_length: usize,
    /// A bit for each block of the array that an expression can name. The blocks past the last bit are not told apart.
    pub named_elements: u32,
    pub members: Vec<(String, VariableId)>,
    /// Whether it is `gl_in` or `gl_out` as it is built in, and not as the source has redeclared it.
    pub is_implicit: bool,
}

impl InterfaceBlock {
    /// How many blocks it declares.
    pub fn count(&self) -> usize {
        self.lengths.iter().fold(1, |count, &length| count.saturating_mul(length.max(1)))
    }

    pub fn is_per_vertex_in(&self, stage: Stage) -> bool {
        self.storage.is_per_vertex_in(stage) && !self.is_patch
    }
}

/// What a fragment shader promises about the depth that it writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DepthLayout {
    Any,
    Greater,
    Less,
    Unchanged,
}

/// What layout declarations have said about a stage as a whole.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StageDeclarations {
    pub input: Option<InputPrimitive>,
    pub output: Option<PrimitiveKind>,
    pub max_vertices: Option<usize>,
    pub invocations: Option<usize>,
    /// Those of a control shader's output patch.
    pub vertices: Option<usize>,
    pub domain: Option<Domain>,
    pub spacing: Option<Spacing>,
    pub is_clockwise: Option<bool>,
    pub makes_points: bool,
    pub local_size: Option<[u32; 3]>,
    pub has_early_tests: bool,
    pub depth: Option<DepthLayout>,
    /// A bit for each advanced blend equation that the stage can be drawn with.
    pub blend_modes: u16,
    /// In words, for each buffer of transform feedback.
    pub strides: [Option<usize>; limits::FEEDBACK_BUFFERS],
    /// Whether any `xfb_` qualifier is used. The names from the API are then ignored.
    pub captures: bool,
    /// The highest stream that it emits to.
    pub last_stream: u32,
    /// Whether anything is `precise`. No product in the stage is then fused with a sum.
    pub is_precise: bool,
}

impl StageDeclarations {
    /// Adds what other declarations say. The error names what they disagree on.
    pub fn merge(&mut self, other: Self) -> Result<(), &'static str> {
        fn merge<T: Copy + PartialEq>(
            own: &mut Option<T>,
            new: Option<T>,
            what: &'static str,
        ) -> Result<(), &'static str> {
            if new.is_none_or(|new| *own.get_or_insert(new) == new) { Ok(()) } else { Err(what) }
        }
        self.makes_points |= other.makes_points;
        self.has_early_tests |= other.has_early_tests;
        self.blend_modes |= other.blend_modes;
        self.captures |= other.captures;
        self.last_stream = self.last_stream.max(other.last_stream);
        self.is_precise |= other.is_precise;
        merge(&mut self.input, other.input, "input primitive")?;
        merge(&mut self.output, other.output, "output primitive")?;
        merge(&mut self.max_vertices, other.max_vertices, "max_vertices")?;
        merge(&mut self.invocations, other.invocations, "number of invocations")?;
        merge(&mut self.vertices, other.vertices, "number of vertices")?;
        merge(&mut self.domain, other.domain, "primitive mode")?;
        merge(&mut self.spacing, other.spacing, "spacing")?;
        merge(&mut self.is_clockwise, other.is_clockwise, "vertex order")?;
        merge(&mut self.local_size, other.local_size, "local size")?;
        merge(&mut self.depth, other.depth, "layout of gl_FragDepth")?;
        self.strides.iter_mut().zip(other.strides).try_for_each(|(own, new)| merge(own, new, "xfb_stride"))
    }

    /// The length of the inputs or outputs that have an element for each vertex, if it is known.
    pub fn vertices_of(&self, storage: Storage, stage: Stage) -> Option<usize> {
        match (storage, stage) {
            (Storage::Output, _) => self.vertices,
            (_, Stage::Geometry) => self.input.map(InputPrimitive::vertices),
            _ => Some(limits::PATCH_VERTICES),
        }
    }
}

#[derive(Debug)]
pub struct Expression {
    pub kind: Kind,
    pub ty: Type,
    pub operands: Vec<Expression>,
    pub is_constant: bool,
    pub depth: usize,
}

#[derive(Debug)]
pub enum Kind {
    Constant(Words),
    Variable(VariableId),
    /// The field with this number, and the word that it starts at.
    Field(usize, usize),
    Swizzle(Vec<usize>),
    Index,
    /// The length of an array that gets it from the linker, or from its buffer.
    Length,
    Negate,
    Not,
    /// Binary operators that apply from left to right, each with the type of its result. There is one more operand
    /// than there are operators. A long sum is thus one node, and nothing recurses along it.
    Chain(Vec<(Operator, Type)>),
    /// `a ? b : c ? d : e`, as pairs of a condition and a value, and then the value for when none holds.
    Conditional,
    /// Stores the second operand, or its combination with the first, into the first.
    Assign {
        operator: Option<Operator>,
        gives_old_value: bool,
    },
    /// A constructor, which is also how a conversion is written.
    Construct,
    Builtin(Builtin),
    Call(FunctionId),
}

impl Expression {
    pub fn new(kind: Kind, ty: Type, operands: Vec<Expression>) -> Self {
        let folds = match &kind {
            Kind::Variable(_) | Kind::Assign { .. } | Kind::Call(_) | Kind::Length => false,
            Kind::Builtin(builtin) => builtin.folds(),
            _ => true,
        };
        let is_constant = folds && operands.iter().all(|operand| operand.is_constant);
        let depth = 1 + operands.iter().map(|operand| operand.depth).max().unwrap_or(0);
        Self { kind, ty, operands, is_constant, depth }
    }

    /// `self operator right`, whose type is `ty`.
    pub fn chained(mut self, operator: Operator, right: Expression, ty: Type) -> Self {
        let Kind::Chain(steps) = &mut self.kind else {
            return Self::new(Kind::Chain(vec![(operator, ty.clone())]), ty, vec![self, right]);
        };
        steps.push((operator, ty.clone()));
        (self.is_constant, self.depth) = (self.is_constant && right.is_constant, self.depth.max(1 + right.depth));
        self.operands.push(right);
        Self { ty, ..self }
    }

    pub fn constant(ty: Type, words: impl Into<Words>) -> Self {
        Self::new(Kind::Constant(words.into()), ty, Vec::new())
    }

    pub fn variable(id: VariableId, ty: Type) -> Self {
        Self::new(Kind::Variable(id), ty, Vec::new())
    }

    /// The number of scalars in its value, and in those of all its operands.
    pub fn scalars(&self) -> usize {
        self.ty.size() + self.operands.iter().map(Self::scalars).sum::<usize>()
    }

    pub fn contains(&self, is_wanted: &dyn Fn(&Kind) -> bool) -> bool {
        is_wanted(&self.kind) || self.operands.iter().any(|operand| operand.contains(is_wanted))
    }

    /// The variable that this is, or is a part of.
    pub fn root(&self) -> Option<VariableId> {
        match self.kind {
            Kind::Variable(variable) => Some(variable),
            Kind::Field(..) | Kind::Swizzle(_) | Kind::Index => self.operands[0].root(),
            _ => None,
        }
    }
}

pub type Block = Vec<Statement>;

#[derive(Debug)]
pub enum Statement {
    Declare(VariableId, Option<Expression>),
    Evaluate(Expression),
    If(Expression, [Block; 2]),
    Loop(Box<Loop>),
    /// The body of a `switch`, in which each case is an `If`, and the flag that its `break` sets.
    Breakable(VariableId, Block),
    /// `break`, `continue` or `return`. The active lanes set the flag, and are inactive until the jump's target.
    Jump(VariableId),
    Discard,
}

impl Statement {
    pub fn assignment(id: VariableId, value: Expression) -> Self {
        let target = Expression::variable(id, value.ty.clone());
        let assign = Kind::Assign { operator: None, gives_old_value: false };
        Self::Evaluate(Expression::new(assign, value.ty.clone(), vec![target, value]))
    }
}

#[derive(Debug)]
pub struct Loop {
    /// The variables that the first clause of a `for` declares, which end with the loop.
    pub counters: Vec<VariableId>,
    /// Runs before each test of the condition, which may declare a variable.
    pub header: Block,
    pub condition: Expression,
    pub body: Block,
    pub step: Block,
    pub broken: VariableId,
    pub continued: VariableId,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub copies_in: bool,
    pub copies_out: bool,
    pub is_const: bool,
    pub memory: MemoryQualifiers,
}

impl Parameter {
    pub fn input(ty: Type) -> Self {
        Self { ty, copies_in: true, copies_out: false, is_const: false, memory: MemoryQualifiers::default() }
    }
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    /// That of the result.
    pub precision: Option<Precision>,
    pub definition: Option<Definition>,
    /// The subroutine types that it belongs to, and the index that its source gives it.
    pub subroutine_types: Vec<Arc<str>>,
    pub subroutine_index: Option<usize>,
}

impl Function {
    pub fn prototype(name: String, parameters: Vec<Parameter>, result: Type) -> Self {
        let (precision, definition, subroutine_types, subroutine_index) = Default::default();
        Self { name, parameters, result, precision, definition, subroutine_types, subroutine_index }
    }

    /// The name of the function that a call through a subroutine uniform goes to. Its first parameter is the index of
    /// the subroutine, and the linker defines it.
    pub fn dispatcher_name(subroutine_type: &str) -> String {
        format!("subroutine {subroutine_type}")
    }

    pub fn has_signature(&self, name: &str, parameters: &[Parameter]) -> bool {
        self.name == name && self.parameters.iter().map(|it| &it.ty).eq(parameters.iter().map(|it| &it.ty))
    }
}

#[derive(Debug)]
pub struct Definition {
    pub parameters: Vec<VariableId>,
    pub result: VariableId,
    pub returned: VariableId,
    pub body: Block,
}

/// One compiled shader object.
#[derive(Debug)]
pub struct Unit {
    pub(crate) language: Language,
    pub(crate) variables: Vec<Variable>,
    pub(crate) blocks: Vec<InterfaceBlock>,
    pub(crate) declared: StageDeclarations,
    /// `None` unless the source redeclares `gl_FragCoord`.
    pub(crate) frag_coord: Option<FragCoordLayout>,
    /// The global constants, on whose values the units of a stage must agree.
    pub(crate) constants: Vec<VariableId>,
    pub(crate) is_all_invariant: bool,
    pub(crate) functions: Vec<Function>,
    /// Assignments to globals whose initializers are not constant. They run before `main`.
    pub(crate) initializers: Block,
    /// Whether its statements, expressions or types nest so deep that dropping them takes much stack.
    pub(crate) is_deep: bool,
    /// Whether it was translated from SPIR-V. Its names are then made up, and GL does not tell them.
    pub(crate) is_spirv: bool,
}

impl Unit {
    pub(crate) fn new(language: Language) -> Self {
        let (variables, blocks, declared, frag_coord, constants, functions, initializers) = Default::default();
        let (is_all_invariant, is_deep) = (false, false);
        Self {
            language,
            variables,
            blocks,
            declared,
            frag_coord,
            constants,
            is_all_invariant,
            functions,
            initializers,
            is_deep,
            is_spirv: false,
        }
    }

    pub(crate) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.variables.push(variable);
        VariableId(self.variables.len() - 1)
    }
}

impl Drop for Unit {
    fn drop(&mut self) {
        if self.is_deep {
            // Without room for a stack, the trees are leaked.
            let trees =
                ManuallyDrop::new((take(&mut self.variables), take(&mut self.functions), take(&mut self.initializers)));
            on_large_stack(|| drop(ManuallyDrop::into_inner(trees)));
        }
    }
}
