//! Joins the units of one stage. Their trees are not copied: tables map each unit's variables to the stage's symbols,
//! and each declared function to its definition.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use tilegl_pipeline::shader::emit::GeometryLayout;

use super::{Effects, Result};
use crate::frag_coord::FragCoordLayout;
use crate::glsl::features::Feature;
use crate::glsl::layout::Layout;
use crate::glsl::tree::{
    Decorations, Definition, Function, FunctionId, GeometryDeclarations, InterfaceBlock, Storage, Unit, Variable,
    VariableId,
};
use crate::glsl::types::Type;
use crate::{SamplerUse, Stage, limits};

/// Where a variable's value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// In the shader itself.
    Private,
    /// In the shader, which hands it on in the varying slots from this one.
    Output(usize),
    /// In the uniform buffer, from this word.
    Uniform(usize),
    /// In the stage's uniform blocks, from this word. Each block has [`BLOCK_WORDS`] of these numbers.
    Block(usize),
    /// In attribute slots from this one, a column in each.
    Attribute(usize),
    /// In the varying slots from this one.
    Varying(usize),
    /// In the shader, which hands each element to a draw buffer, from this one on.
    Color(usize),
    /// In the shader, which hands it on as the second source of blending.
    SecondColor,
    Instance,
    VertexId,
    InputPrimitiveId,
    FragCoord,
    FrontFacing,
    PointCoord,
}

pub const BLOCK_WORDS: usize = limits::UNIFORM_BLOCK_BYTES / 4;

/// One variable of the stage.
pub struct Symbol {
    pub variable: Variable,
    pub location: Location,
    /// Only the member of a uniform block has one. Other variables have no padding.
    pub layout: Option<Arc<Layout>>,
    /// Whether `main` can reach a use of it.
    pub is_used: bool,
}

/// A function that has a definition: the number of its unit, and its own there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Callee(pub usize, pub usize);

#[derive(Default)]
pub struct LinkedStage {
    pub units: Vec<Arc<Unit>>,
    pub symbols: Vec<Symbol>,
    /// For each unit, the symbol of each variable.
    symbol_numbers: Vec<Vec<usize>>,
    /// For each unit, the definition of each function.
    callees: Vec<Vec<Option<Callee>>>,
    /// What a call does, for each function that `main` can reach.
    pub summaries: FxHashMap<Callee, Effects>,
    /// How many calls of each function the code that `main` can reach has.
    pub(super) call_sites: FxHashMap<Callee, usize>,
    /// The functions that are really called. All others are inlined.
    pub out_of_line: FxHashSet<Callee>,
    pub main: Option<Callee>,
    pub samplers: Vec<SamplerUse>,
    /// The blocks of all units. The `VariableId` of each member is the number of its symbol.
    pub(super) blocks: Vec<InterfaceBlock>,
    /// The program's uniform blocks that the stage reads.
    pub uniform_blocks: Vec<usize>,
    /// Only a geometry stage has one.
    pub geometry: Option<GeometryLayout>,
    pub frag_coord: FragCoordLayout,
    /// The outputs that `EmitVertex` reads.
    pub emitted: Vec<usize>,
    /// How many of the generic varying slots its outputs have.
    pub(super) generic_outputs: usize,
}

impl LinkedStage {
    pub fn join(units: Vec<Arc<Unit>>) -> Result<Self> {
        let mut code = Self { units: units.clone(), ..Self::default() };
        code.join_variables(&units)?;
        code.join_layouts()?;
        code.join_blocks()?;
        code.settle_lengths()?;
        code.join_functions(&units)?;
        check_constants(&units)?;
        let main = code.main.ok_or_else(|| format!("the {:?} stage has no function main", code.stage()))?;
        code.count_call_sites(main);
        code.summarize(main, &mut Vec::new())?;
        code.check_unreached()?;
        let mut whole = code.summaries[&main].clone();
        for (number, unit) in units.iter().enumerate() {
            code.summarize_calls(number, &unit.initializers, &mut Vec::new())?;
            whole.include(&code.effects(number, |walk| walk.block(&unit.initializers)), 0);
        }
        let globals = whole.uses.iter().map(|&symbol| &code.symbols[symbol].variable);
        let globals = globals.filter(|it| it.storage != Storage::Uniform && it.constant_value().is_none());
        whole.code_size = whole.code_size.saturating_add(globals.map(|it| it.ty.size()).sum());
        code.out_of_line.iter().for_each(|callee| whole.include_code(&code.summaries[callee]));
        whole.check_limits()?;
        let picks_samplers = code.symbols.iter().any(|it| it.variable.is_indexed && it.variable.ty.has_sampler());
        let most_lookups = limits::LOOKUPS / if picks_samplers { limits::TEXTURE_UNITS } else { 1 };
        if whole.lookups > most_lookups {
            return Err(format!("with its functions inlined, a stage has more than {most_lookups} texture lookups"));
        }
        whole.uses.iter().for_each(|&symbol| code.symbols[symbol].is_used = true);
        // A uniform with an initializer is active even if nothing reads it, since programs expect to find it.
        code.symbols
            .iter_mut()
            .for_each(|it| it.is_used |= it.variable.storage == Storage::Uniform && it.variable.has_initializer);
        Ok(code)
    }

    pub fn stage(&self) -> Stage {
        self.units[0].language.stage
    }

    /// Whether all of its sources have a feature.
    pub fn has(&self, feature: Feature) -> bool {
        self.units.iter().all(|unit| unit.language.has(feature))
    }

    pub fn symbol_of(&self, unit: usize, variable: VariableId) -> usize {
        self.symbol_numbers[unit][variable.0]
    }

    pub fn callee(&self, unit: usize, function: FunctionId) -> Option<Callee> {
        self.callees[unit][function.0]
    }

    pub fn function(&self, Callee(unit, number): Callee) -> (&Function, &Definition) {
        let function = &self.units[unit].functions[number];
        (function, function.definition.as_ref().expect("a callee has a definition"))
    }

    /// Every function that has a definition.
    pub(super) fn definitions(&self) -> impl Iterator<Item = Callee> {
        self.units.iter().enumerate().flat_map(|(number, unit)| {
            let defined = unit.functions.iter().enumerate().filter(|(_, it)| it.definition.is_some());
            defined.map(move |(function, _)| Callee(number, function))
        })
    }

    /// The symbol of an input or an output.
    pub fn find(&self, storage: Storage, name: &str) -> Option<usize> {
        self.symbols.iter().position(|symbol| symbol.variable.storage == storage && symbol.variable.name == name)
    }

    /// Whether the sources assign to this output anywhere.
    pub(super) fn writes(&self, name: &str) -> bool {
        self.find(Storage::Output, name).is_some_and(|symbol| self.symbols[symbol].variable.is_assigned)
    }

    /// The variables of one kind that `main` can reach.
    pub(super) fn used(&mut self, storage: Storage) -> impl Iterator<Item = &mut Symbol> {
        self.symbols.iter_mut().filter(move |symbol| symbol.is_used && symbol.variable.storage == storage)
    }

    fn join_variables(&mut self, units: &[Arc<Unit>]) -> Result {
        let mut globals = FxHashMap::default();
        for unit in units {
            let mut numbers = Vec::new();
            for variable in &unit.variables {
                let fresh = self.symbols.len();
                // An input and an output can have the same name if they are built in, or are in blocks of one name.
                let side = (variable.is_builtin() || variable.name.contains('.')).then_some(variable.storage);
                let number = if variable.storage.is_shared() {
                    *globals.entry((&variable.name, side)).or_insert(fresh)
                } else {
                    fresh
                };
                match self.symbols.get_mut(number) {
                    Some(symbol) => merge(&mut symbol.variable, variable)?,
                    None => self.symbols.push(Symbol {
                        variable: variable.clone(),
                        location: Location::Private,
                        layout: None,
                        is_used: false,
                    }),
                }
                numbers.push(number);
            }
            self.symbol_numbers.push(numbers);
        }
        Ok(())
    }

    /// Joins what the units declare about the stage as a whole.
    fn join_layouts(&mut self) -> Result {
        let mut layouts = self.units.iter().filter_map(|unit| unit.frag_coord);
        let reads = |unit: &Unit| unit.variables.iter().any(|it| it.name == "gl_FragCoord" && it.is_named());
        if let Some(first) = layouts.next() {
            self.frag_coord = first;
            if layouts.any(|it| it != first) || self.units.iter().any(|unit| unit.frag_coord.is_none() && reads(unit)) {
                return Err("all shaders that use gl_FragCoord must redeclare it in the same way".into());
            }
        }
        if self.stage() != Stage::Geometry {
            return Ok(());
        }
        let mut declared = GeometryDeclarations::default();
        let merged = self.units.iter().try_for_each(|unit| declared.merge(unit.geometry));
        merged.map_err(|what| format!("the geometry shaders differ in their {what}"))?;
        let GeometryDeclarations { input: Some(input), output: Some(output), max_vertices: Some(max_vertices) } =
            declared
        else {
            return Err(
                "a geometry shader must declare its input primitive, its output primitive and max_vertices".into()
            );
        };
        self.geometry = Some(GeometryLayout { input, output, max_vertices, invocations: 1, slots: Vec::new() });
        let is_emitted = |it: &Variable| it.storage == Storage::Output && it.is_assigned;
        self.emitted = (0..self.symbols.len()).filter(|&symbol| is_emitted(&self.symbols[symbol].variable)).collect();
        if self.emitted.len() > limits::LIST_LENGTH {
            return Err(format!("the geometry stage writes more than {} outputs", limits::LIST_LENGTH));
        }
        Ok(())
    }

    /// Gives each array its final length, but for plain uniforms, whose declarations in other stages count too.
    fn settle_lengths(&mut self) -> Result {
        let vertices = self.geometry.as_ref().map(|geometry| geometry.input.vertices());
        let per_vertex =
            |storage, name: &str, length: usize, used: usize| match vertices.filter(|_| storage == Storage::Input) {
                Some(vertices) if used > vertices || ![0, vertices].contains(&length) => {
                    Err(format!("`{name}` does not suit an input primitive of {vertices} vertices"))
                }
                vertices => Ok(vertices.unwrap_or(length)),
            };
        for Symbol { variable, .. } in &mut self.symbols {
            let Type::Array(_, length) = &mut variable.ty else { continue };
            if !variable.is_arrayed {
                *length = per_vertex(variable.storage, &variable.name, *length, variable.used_length)?;
            }
            // If no declaration gives an array a size, its size is its highest index plus one.
            if *length == 0 && (variable.storage != Storage::Uniform || variable.block.is_some()) {
                *length = variable.used_length.max(1);
            }
        }
        for block in &self.blocks {
            let Some(length) = block.length else { continue };
            let length = per_vertex(block.storage, &block.name, length, block.used_length)?;
            for (_, member) in &block.members {
                let variable = &mut self.symbols[member.0].variable;
                (variable.ty, variable.used_length) = (Type::Array(Arc::new(variable.ty.clone()), length), 0);
            }
        }
        Ok(())
    }

    fn join_functions(&mut self, units: &[Arc<Unit>]) -> Result {
        let key = |it: &Function| it.parameters.iter().fold(it.name.clone(), |key, it| format!("{key} {}", it.ty));
        let mut definitions = FxHashMap::default();
        for (unit_number, unit) in units.iter().enumerate() {
            for (number, function) in unit.functions.iter().enumerate().filter(|(_, it)| it.definition.is_some()) {
                match definitions.entry(key(function)) {
                    Entry::Occupied(_) => return Err(format!("function `{}` is defined twice", function.name)),
                    Entry::Vacant(entry) => entry.insert((Callee(unit_number, number), function)),
                };
            }
        }
        let resolve = |declared: &Function| {
            let agrees = |it: &Function| it.result == declared.result && it.parameters == declared.parameters;
            definitions.get(&key(declared)).filter(|(_, defined)| agrees(defined)).map(|&(callee, _)| callee)
        };
        self.callees = units.iter().map(|unit| unit.functions.iter().map(resolve).collect()).collect();
        self.main = definitions.get("main").map(|&(callee, _)| callee);
        Ok(())
    }
}

fn check_constants(units: &[Arc<Unit>]) -> Result {
    let mut seen = FxHashMap::default();
    for constant in units.iter().flat_map(|unit| unit.constants.iter().map(|id| &unit.variables[id.0])) {
        if seen
            .insert(&constant.name, constant)
            .is_some_and(|it| (&it.ty, &it.value) != (&constant.ty, &constant.value))
        {
            return Err(format!("the definitions of constant `{}` differ", constant.name));
        }
    }
    Ok(())
}

/// Adds what another declaration of the same global says.
pub fn merge(variable: &mut Variable, other: &Variable) -> Result {
    let name = &other.name;
    variable.used_length = variable.used_length.max(other.used_length);
    let types_agree = match (&mut variable.ty, &other.ty) {
        (Type::Array(element, length), Type::Array(other_element, other_length)) => {
            let may_differ = *length == 0 || *other_length == 0 || other.is_builtin();
            let agree = element == other_element && (may_differ || length == other_length);
            *length = (*length).max(*other_length);
            agree && !(1..variable.used_length).contains(length)
        }
        (ty, other) => ty == other,
    };
    if !types_agree
        || (variable.storage, &variable.block, variable.is_arrayed) != (other.storage, &other.block, other.is_arrayed)
    {
        return Err(format!("the declarations of `{name}` differ in type or qualifier"));
    }
    if other.is_builtin() && variable.decorations == Decorations::default() {
        variable.decorations = other.decorations;
    } else if !other.is_builtin() {
        let own = &mut variable.decorations;
        (own.location, own.index) =
            (own.location.or(other.decorations.location), own.index.or(other.decorations.index));
        let location = other.decorations.location.or(own.location);
        if *own != (Decorations { location, index: other.decorations.index.or(own.index), ..other.decorations }) {
            return Err(format!("the declarations of `{name}` differ in their qualifiers"));
        }
    }
    if variable.has_initializer && other.has_initializer && (variable.value.is_none() || variable.value != other.value)
    {
        return Err(format!("the initializers of `{name}` differ, or are not constant"));
    }
    variable.value = variable.value.take().or_else(|| other.value.clone());
    variable.has_initializer |= other.has_initializer;
    variable.whole_uses += other.whole_uses;
    variable.is_indexed |= other.is_indexed;
    variable.is_indexed_at_run_time |= other.is_indexed_at_run_time;
    variable.is_assigned |= other.is_assigned;
    Ok(())
}
