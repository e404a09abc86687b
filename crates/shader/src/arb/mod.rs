//! The assembly languages of GL_ARB_vertex_program and GL_ARB_fragment_program.

mod bindings;
mod instructions;
mod lower;
mod parse;
mod scanner;

use self::instructions::Opcode;
pub use self::scanner::Error;
use crate::frag_coord::FragCoordLayout;
use crate::state::{Binding, Item};
use crate::{Executable, SamplerType, SamplerUse, Stage, StageCode};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Parameter {
    Constant([f32; 4]),
    State(Item),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Input {
    /// A slot of the renderer's vertex attributes.
    Attribute(usize),
    /// Four varying slots from this one.
    Varyings(usize),
    FogCoordinate,
    Position,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Output {
    Position,
    PointSize,
    FogCoordinate,
    /// Four varying slots from this one.
    Varyings(usize),
    Color(usize),
    Depth,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Register {
    Temporary(usize),
    Input(Input),
    Output(Output),
    Parameter(usize),
    /// The element of an array of parameters that the address register, plus the offset, picks.
    Relative {
        first: usize,
        length: usize,
        offset: i32,
    },
    Address,
}

#[derive(Clone, Copy, Debug)]
struct Source {
    register: Register,
    /// Components 0 to 3, then 4 for zero and 5 for one.
    picks: [usize; 4],
    negated: [bool; 4],
}

#[derive(Debug)]
struct Instruction {
    opcode: &'static Opcode,
    saturates: bool,
    /// The register and its write mask. `KIL` has none.
    target: Option<(Register, [bool; 4])>,
    sources: Vec<Source>,
    /// An index into [`Program::textures`].
    texture: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fog {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, Default)]
struct Options {
    position_invariant: bool,
    /// The mode, and the parameter that holds the colour. The next one holds the rest.
    fog: Option<(Fog, usize)>,
    shadow: bool,
    draw_buffers: bool,
    frag_coord: FragCoordLayout,
}

/// What `glGetProgramivARB` counts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub instructions: usize,
    pub texture_instructions: usize,
    /// How many lookups lie on the longest chain of them, or 1 if there is none.
    pub indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

/// A parsed program.
#[derive(Debug)]
pub struct Program {
    options: Options,
    instructions: Vec<Instruction>,
    /// Each takes four words of the uniform buffer.
    parameters: Vec<Parameter>,
    /// The unit and the target of each of the shader's textures.
    textures: Vec<(usize, SamplerType)>,
    pub usage: Usage,
}

impl Program {
    pub fn compile(stage: Stage, source: &[u8]) -> Result<Self, Error> {
        parse::program(stage, source)
    }

    /// `stage` is the one that it was compiled for.
    pub fn lower(&self, stage: Stage) -> Executable {
        let code = StageCode::new(lower::lower(self, stage), self.samplers());
        Executable { stages: vec![code], words: self.words(), state: self.state() }
    }

    /// The uniform buffer, with the constants in it. The units of the textures come last.
    fn words(&self) -> Vec<u32> {
        let value = |parameter: &Parameter| if let Parameter::Constant(value) = *parameter { value } else { [0.0; 4] };
        let units = self.textures.iter().map(|&(unit, _)| unit as u32);
        self.parameters.iter().flat_map(value).map(f32::to_bits).chain(units).collect()
    }

    fn samplers(&self) -> Vec<SamplerUse> {
        let offsets = self.parameters.len() * 4..;
        self.textures.iter().zip(offsets).map(|(&(_, ty), offset)| SamplerUse { ty, offset }).collect()
    }

    fn indirections(&self) -> usize {
        let (mut depths, mut deepest) = (vec![0; self.usage.temporaries], 1);
        for Instruction { opcode, target, sources, .. } in &self.instructions {
            let depth_of = |source: &Source| if let Register::Temporary(it) = source.register { depths[it] } else { 0 };
            let depth = sources.iter().map(depth_of).max().unwrap_or(0) + usize::from(opcode.is_texture_instruction());
            if let Some((Register::Temporary(number), _)) = *target {
                depths[number] = depths[number].max(depth);
            }
            deepest = deepest.max(depth);
        }
        deepest
    }

    fn state(&self) -> Vec<Binding> {
        let binding = |(number, parameter): (usize, &Parameter)| match *parameter {
            Parameter::State(item) => Some(Binding { item, components: 0..4, offset: number * 4 }),
            Parameter::Constant(_) => None,
        };
        self.parameters.iter().enumerate().filter_map(binding).collect()
    }
}
