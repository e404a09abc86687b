//! The typed tree of one compiled source. Whatever is in it has been checked, and every conversion is explicit.

use std::mem::{ManuallyDrop, take};
use std::sync::Arc;

use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::shader::emit::InputPrimitive;
use tilegl_pipeline::shader::varying::Interpolation;

use super::builtins::Builtin;
use super::features::Language;
use super::types::{Precision, Type};
pub use super::values::operators::Operator;
use crate::frag_coord::FragCoordLayout;
use crate::stack::on_large_stack;

/// An index into [`Unit::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariableId(pub usize);

/// An index into [`Unit::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionId(pub usize);

/// The bits of each scalar of a constant. A boolean is 0 or 1.
pub type Words = Arc<[u32]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    Local,
    /// A boolean that the parser made, which holds the lanes that took a `break`, `continue` or `return`.
    JumpFlag,
    Global,
    Const,
    Uniform,
    Input,
    Output,
}

impl Storage {
    /// Whether all units that declare the name mean one variable.
    pub fn is_shared(self) -> bool {
        !matches!(self, Self::Local | Self::JumpFlag | Self::Const)
    }
}

/// What the declaration of an input, an output or a uniform says besides its type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decorations {
    pub invariant: bool,
    pub centroid: bool,
    pub interpolation: Option<Interpolation>,
    pub location: Option<usize>,
    /// Which of the two sources of blending a fragment output is.
    pub index: Option<usize>,
    pub row_major: bool,
}

/// Each member of an interface block is a variable of its own.
#[derive(Clone, Debug)]
pub struct Variable {
    /// For a member of a block that has an instance name, it is `Block.member`, as GL calls it.
    pub name: String,
    pub ty: Type,
    /// The name of the block that it is a member of, unless that is built in.
    pub block: Option<Arc<str>>,
    /// Whether it is a member of an array of blocks. Expressions then take it for an array with an element for each
    /// block, and the linker makes its type one.
    pub is_arrayed: bool,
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
            is_arrayed: false,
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

    /// Its type as declared, once the linker has made an array of the member of an array of blocks.
    pub fn member_type(&self) -> &Type {
        match &self.ty {
            Type::Array(element, _) if self.is_arrayed => element,
            ty => ty,
        }
    }

    /// Whether any expression names it, reachable or not.
    pub fn is_named(&self) -> bool {
        self.whole_uses + self.used_length > 0
    }
}

/// The layouts that a uniform block can ask for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

/// The name of the built-in block of a vertex's position and the like.
pub const PER_VERTEX: &str = "gl_PerVertex";

/// A block of uniforms, inputs or outputs.
#[derive(Clone, Debug)]
pub struct InterfaceBlock {
    pub name: Arc<str>,
    pub instance: Option<String>,
    pub storage: Storage,
    pub packing: Packing,
    /// `None` unless it is an array, and 0 if that has no size yet.
    pub length: Option<usize>,
    /// One more than the highest constant index.
    pub used_length: usize,
    pub members: Vec<(String, VariableId)>,
    /// Whether it is `gl_in` as it is built in, and not as the source has redeclared it.
    pub is_implicit: bool,
}

/// What the layout declarations of a geometry shader have said.
#[derive(Clone, Copy, Debug, Default)]
pub struct GeometryDeclarations {
    pub input: Option<InputPrimitive>,
    pub output: Option<PrimitiveKind>,
    pub max_vertices: Option<usize>,
}

impl GeometryDeclarations {
    /// Adds what other declarations say. The error names what they disagree on.
    pub fn merge(&mut self, other: Self) -> Result<(), &'static str> {
        fn merge<T: Copy + PartialEq>(
            own: &mut Option<T>,
            new: Option<T>,
            what: &'static str,
        ) -> Result<(), &'static str> {
            if new.is_none_or(|new| *own.get_or_insert(new) == new) { Ok(()) } else { Err(what) }
        }
        merge(&mut self.input, other.input, "input primitive")?;
        merge(&mut self.output, other.output, "output primitive")?;
        merge(&mut self.max_vertices, other.max_vertices, "max_vertices")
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
    /// The field with this number, and the scalar that it starts at.
    Field(usize, usize),
    Swizzle(Vec<usize>),
    Index,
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
            Kind::Variable(_) | Kind::Assign { .. } | Kind::Call(_) => false,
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
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    /// That of the result.
    pub precision: Option<Precision>,
    pub definition: Option<Definition>,
}

impl Function {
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
    pub(super) language: Language,
    pub(super) variables: Vec<Variable>,
    pub(super) blocks: Vec<InterfaceBlock>,
    pub(super) geometry: GeometryDeclarations,
    /// `None` unless the source redeclares `gl_FragCoord`.
    pub(super) frag_coord: Option<FragCoordLayout>,
    /// The global constants, on whose values the units of a stage must agree.
    pub(super) constants: Vec<VariableId>,
    pub(super) is_all_invariant: bool,
    pub(super) functions: Vec<Function>,
    /// Assignments to globals whose initializers are not constant. They run before `main`.
    pub(super) initializers: Block,
    /// Whether its statements, expressions or types nest so deep that dropping them takes much stack.
    pub(super) is_deep: bool,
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
