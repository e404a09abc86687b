//! Parses a program's options, declarations and instructions, and checks them against the limits.

use super::bindings::aliased_attribute;
use super::instructions::{Formula, Opcode};
use super::scanner::{Result, Scanner};
use super::{Fog, Input, Instruction, Output, Parameter, Program, Register, Source};
use crate::glsl::Scalar;
use crate::limits::{TEXTURE_UNITS, arb as limits};
use crate::state::Item;
use crate::{SamplerType, Stage, TextureKind};
use rustc_hash::FxHashMap;

const KEYWORDS: [&str; 10] =
    ["ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state"];
const STAGE_KEYWORDS: [[&str; 2]; 2] = [["ADDRESS", "vertex"], ["fragment", "texture"]];

const TARGETS: [(&str, TextureKind); 7] = [
    ("1D", TextureKind::D1),
    ("2D", TextureKind::D2),
    ("3D", TextureKind::D3),
    ("CUBE", TextureKind::Cube),
    ("RECT", TextureKind::Rectangle),
    ("ARRAY1D", TextureKind::D1Array),
    ("ARRAY2D", TextureKind::D2Array),
];

#[derive(Clone, Copy)]
enum Symbol {
    Register(Register),
    Array { first: usize, length: usize },
}

struct Parser<'a> {
    text: Scanner<'a>,
    stage: Stage,
    program: Program,
    symbols: FxHashMap<&'a str, Symbol>,
    inputs: Vec<Input>,
    /// The parameters in arrays that the address register indexes.
    relative: Vec<usize>,
}

pub fn program(stage: Stage, source: &[u8]) -> Result<Program> {
    let text = Scanner::new(source, ["!!ARBvp1.0", "!!ARBfp1.0"][stage as usize])?;
    let (options, instructions, parameters, textures, usage) = Default::default();
    let program = Program { options, instructions, parameters, textures, usage };
    let mut parser =
        Parser { text, stage, program, symbols: FxHashMap::default(), inputs: Vec::new(), relative: Vec::new() };
    let mut precision_hint = None;
    while parser.text.accept("OPTION") {
        parser.option(&mut precision_hint)?;
    }
    while !parser.text.accept("END") {
        parser.statement()?;
        parser.check_limits()?;
        parser.text.expect(";")?;
    }
    parser.program.usage.indirections = parser.program.indirections();
    Ok(parser.program)
}

impl<'a> Parser<'a> {
    fn option(&mut self, precision_hint: &mut Option<&'a str>) -> Result {
        let Program { options, parameters, .. } = &mut self.program;
        let fog_modes = [("ARB_fog_linear", Fog::Linear), ("ARB_fog_exp", Fog::Exp), ("ARB_fog_exp2", Fog::Exp2)];
        let word = self.text.peek();
        match (self.stage, word, fog_modes.iter().find(|it| it.0 == word)) {
            (Stage::Vertex, "ARB_position_invariant", _) => options.position_invariant = true,
            (Stage::Fragment, "ARB_fragment_program_shadow", _) => options.shadow = true,
            (Stage::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers", _) => options.draw_buffers = true,
            (Stage::Fragment, "ARB_fragment_coord_origin_upper_left", _) => options.frag_coord.origin_upper_left = true,
            (Stage::Fragment, "ARB_fragment_coord_pixel_center_integer", _) => {
                options.frag_coord.pixel_center_integer = true
            }
            // The array targets need no option, but programs written for Mesa name this one.
            (Stage::Fragment, "MESA_texture_array", _) => {}
            (Stage::Fragment, "ARB_precision_hint_fastest" | "ARB_precision_hint_nicest", _)
                if *precision_hint.get_or_insert(word) == word => {}
            (Stage::Fragment, _, Some(&(_, mode))) if options.fog.is_none_or(|(old, _)| old == mode) => {
                options.fog = Some((mode, parameters.len()));
                parameters.extend([Item::FogColor, Item::FogParameters].map(Parameter::State));
            }
            _ => return self.text.error(format_args!("option `{word}` is unknown, or conflicts with another")),
        }
        self.text.take();
        self.text.expect(";")
    }

    fn check_limits(&mut self) -> Result {
        let usage = &mut self.program.usage;
        (usage.instructions, usage.parameters) = (self.program.instructions.len(), self.program.parameters.len());
        usage.attributes = self.inputs.len();
        let counts = [
            ("instructions", usage.instructions, limits::INSTRUCTIONS),
            ("texture instructions", usage.texture_instructions, crate::limits::LOOKUPS),
            ("parameters", usage.parameters, limits::PARAMETERS),
            ("attributes", usage.attributes, limits::ATTRIBUTES),
            ("temporaries", usage.temporaries, limits::TEMPORARIES),
            ("address registers", usage.address_registers, limits::ADDRESS_REGISTERS),
        ];
        match counts.iter().find(|(_, count, limit)| count > limit) {
            Some((what, _, limit)) => self.text.error(format_args!("the program has more than {limit} {what}")),
            None => Ok(()),
        }
    }

    fn statement(&mut self) -> Result {
        let keywords = ["TEMP", "ATTRIB", "PARAM", "OUTPUT", "ALIAS", "ADDRESS"];
        let known = if self.stage == Stage::Vertex { &keywords[..] } else { &keywords[..5] };
        let Some(&keyword) = known.iter().find(|keyword| self.text.accept(keyword)) else { return self.instruction() };
        loop {
            let name = self.new_name()?;
            let symbol = self.declaration(keyword)?;
            self.symbols.insert(name, symbol);
            if !matches!(keyword, "TEMP" | "ADDRESS") || !self.text.accept(",") {
                return Ok(());
            }
        }
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let is_reserved = |word| {
            KEYWORDS.contains(&word)
                || STAGE_KEYWORDS[self.stage as usize].contains(&word)
                || Opcode::named(word, self.stage).is_some()
        };
        let is_name = |word: &str| word.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_' || it == '$');
        let is_free = |&word: &&'a str| is_name(word) && !is_reserved(word) && !self.symbols.contains_key(word);
        self.text.take_as("a new name", |word| Some(word).filter(is_free))
    }

    fn declaration(&mut self, keyword: &str) -> Result<Symbol> {
        if keyword == "PARAM" && self.text.accept("[") {
            return self.array();
        }
        if !matches!(keyword, "TEMP" | "ADDRESS") {
            self.text.expect("=")?;
        }
        let usage = &mut self.program.usage;
        Ok(Symbol::Register(match keyword {
            "TEMP" => {
                usage.temporaries += 1;
                Register::Temporary(usage.temporaries - 1)
            }
            "ADDRESS" => {
                usage.address_registers += 1;
                Register::Address
            }
            "ATTRIB" => self.input()?,
            "OUTPUT" => self.output()?,
            "PARAM" => self.parameter()?,
            _ => return self.symbol(),
        }))
    }

    fn array(&mut self) -> Result<Symbol> {
        let size = (self.text.peek() != "]").then(|| self.text.integer_below(limits::PARAMETERS + 1)).transpose()?;
        ["]", "=", "{"].iter().try_for_each(|token| self.text.expect(token))?;
        let first = self.program.parameters.len();
        while self.program.parameters.len() == first || self.text.accept(",") {
            self.program.parameters.extend(self.text.parameters(self.stage, true)?);
            self.check_limits()?;
        }
        let length = self.program.parameters.len() - first;
        if size.is_some_and(|size| size != length) {
            return self.text.error("the array's size is not that of its initializer");
        }
        self.text.expect("}").map(|()| Symbol::Array { first, length })
    }

    fn symbol(&mut self) -> Result<Symbol> {
        self.text.take_as("a declared name", |word| self.symbols.get(word).copied())
    }

    fn parameter(&mut self) -> Result<Register> {
        let (parameter, all) = (self.text.parameters(self.stage, false)?[0], &mut self.program.parameters);
        Ok(Register::Parameter(position_or_push(all, parameter)))
    }

    fn input(&mut self) -> Result<Register> {
        let input = self.text.input(self.stage)?;
        let aliases = |a: Input, b: Input| matches!((a, b), (Input::Attribute(a), Input::Attribute(b)) if aliased_attribute(a) == Some(b));
        if self.inputs.iter().any(|&other| aliases(input, other) || aliases(other, input)) {
            return self.text.error("a conventional attribute is used together with its generic counterpart");
        }
        position_or_push(&mut self.inputs, input);
        Ok(Register::Input(input))
    }

    fn output(&mut self) -> Result<Register> {
        match self.text.output(self.stage, self.program.options.draw_buffers)? {
            Output::Position if self.program.options.position_invariant => self.text.error("the position is invariant"),
            output => Ok(Register::Output(output)),
        }
    }

    fn instruction(&mut self) -> Result {
        let (opcode, saturates) = self.text.take_as("an instruction or END", |word| Opcode::named(word, self.stage))?;
        let target = (!matches!(opcode.formula, Formula::Kill)).then(|| self.target(opcode)).transpose()?;
        let mut sources = Vec::new();
        for index in 0..opcode.operands {
            if index > 0 || target.is_some() {
                self.text.expect(",")?;
            }
            sources.push(self.source(&opcode.formula)?);
        }
        let texture = if matches!(opcode.formula, Formula::Sample { .. }) { self.texture()? } else { 0 };
        self.program.usage.texture_instructions += usize::from(opcode.is_texture_instruction());
        self.program.instructions.push(Instruction { opcode, saturates, target, sources, texture });
        Ok(())
    }

    /// The components that a word names, in one of the sets of letters that the stage has.
    fn components(stage: Stage, word: &str) -> Option<Vec<usize>> {
        let sets = &["xyzw", "rgba"][..=stage as usize];
        sets.iter().find_map(|set| word.chars().map(|letter| set.find(letter)).collect()).filter(|_| !word.is_empty())
    }

    fn target(&mut self, opcode: &Opcode) -> Result<(Register, [bool; 4])> {
        let (start, stage) = (self.text, self.stage);
        let symbol = if self.text.peek() == "result" { Symbol::Register(self.output()?) } else { self.symbol()? };
        let mask = self.text.member_as(|word| Self::components(stage, word).filter(|it| it.is_sorted_by(|a, b| a < b)));
        let mask = std::array::from_fn(|component| mask.as_ref().is_none_or(|mask| mask.contains(&component)));
        match (symbol, matches!(opcode.formula, Formula::LoadAddress)) {
            (Symbol::Register(it @ Register::Address), true) if mask == [true, false, false, false] => Ok((it, mask)),
            (Symbol::Register(it @ (Register::Temporary(_) | Register::Output(_))), false) => Ok((it, mask)),
            _ => start.error("this instruction cannot write there"),
        }
    }

    fn source(&mut self, formula: &Formula) -> Result<Source> {
        if matches!(formula, Formula::ExtendedSwizzle) {
            return self.source_register().and_then(|register| self.extended_swizzle(register));
        }
        let (negated, register, stage) = ([self.text.is_negative(); 4], self.source_register()?, self.stage);
        let is_scalar = matches!(formula, Formula::Scalar(_) | Formula::LoadAddress);
        let picks = match self.text.member_as(|word| Self::components(stage, word)).as_deref() {
            Some(&[pick]) => [pick; 4],
            Some(&[x, y, z, w]) if !is_scalar => [x, y, z, w],
            None if !is_scalar => [0, 1, 2, 3],
            _ => {
                return self.text.error(if is_scalar {
                    "the operand must be one component"
                } else {
                    "a swizzle has one or four components"
                });
            }
        };
        Ok(Source { register, picks, negated })
    }

    fn extended_swizzle(&mut self, register: Register) -> Result<Source> {
        let (mut source, mut letters, stage) =
            (Source { register, picks: [0; 4], negated: [false; 4] }, String::new(), self.stage);
        for index in 0..4 {
            self.text.expect(",")?;
            source.negated[index] = self.text.is_negative();
            source.picks[index] = self.text.take_as("a component, 0 or 1", |word| match word {
                "0" => Some(4),
                "1" => Some(5),
                _ => {
                    letters += word;
                    Self::components(stage, &letters).filter(|_| word.len() == 1)?.pop()
                }
            })?;
        }
        Ok(source)
    }

    fn source_register(&mut self) -> Result<Register> {
        let start = self.text;
        if self.text.has_parameter() {
            return self.parameter();
        }
        if self.text.peek() == ["vertex", "fragment"][self.stage as usize] {
            return self.input();
        }
        match self.symbol()? {
            Symbol::Register(Register::Output(_) | Register::Address) => start.error("this register cannot be read"),
            Symbol::Register(register) => Ok(register),
            Symbol::Array { first, length } => {
                self.text.expect("[")?;
                let register = match self.text.has_number() {
                    true => Register::Parameter(first + self.text.integer_below(length)?),
                    false => {
                        self.add_relative_array(first, length)?;
                        Register::Relative { first, length, offset: self.relative_offset()? }
                    }
                };
                self.text.expect("]").map(|()| register)
            }
        }
    }

    fn add_relative_array(&mut self, first: usize, length: usize) -> Result {
        if self.relative.contains(&first) {
            return Ok(());
        }
        for number in first..first + length {
            let (all, new) = (&self.program.parameters, self.program.parameters[number]);
            if matches!(new, Parameter::State(_)) && self.relative.iter().any(|&other| all[other] == new) {
                return self
                    .text
                    .error("arrays that an address register indexes may hold each piece of state only once");
            }
            self.relative.push(number);
        }
        Ok(())
    }

    /// The specification limits offsets to 64, but drivers take more and programs rely on it.
    fn relative_offset(&mut self) -> Result<i32> {
        let start = self.text;
        if !matches!(self.symbol()?, Symbol::Register(Register::Address)) {
            return start.error("an index must be a number or an address register");
        }
        self.text.required_member(&["x"])?;
        if !matches!(self.text.peek(), "+" | "-") {
            return Ok(0);
        }
        let sign = if self.text.is_negative() { -1 } else { 1 };
        Ok(sign * self.text.integer_below(limits::PARAMETERS + 1)? as i32)
    }

    fn texture(&mut self) -> Result<usize> {
        [",", "texture"].iter().try_for_each(|token| self.text.expect(token))?;
        let unit = self.text.optional_index(TEXTURE_UNITS)?;
        self.text.expect(",")?;
        let Program { options, textures, .. } = &mut self.program;
        let ty = self.text.take_as("a texture target, and the same one for each use of a unit", |word| {
            let plain = word.strip_prefix("SHADOW").filter(|_| options.shadow);
            let target = TARGETS.iter().find(|it| it.0 == plain.unwrap_or(word))?.1;
            let ty = SamplerType { target, shadow: plain.is_some(), texel: Scalar::Float };
            let conflicts = textures.iter().any(|&(other, other_ty)| other == unit && other_ty != ty);
            (!(conflicts || ty.shadow && ty.dimensions() == 3)).then_some(ty)
        })?;
        Ok(position_or_push(textures, (unit, ty)))
    }
}

fn position_or_push<T: PartialEq>(all: &mut Vec<T>, item: T) -> usize {
    all.iter().position(|other| *other == item).unwrap_or_else(|| {
        all.push(item);
        all.len() - 1
    })
}
