//! Joins the units of one stage. Their trees are not copied: tables map each unit's variables to the stage's symbols,
//! and each declared function to its definition.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tilegl_pipeline::key::PrimitiveKind;

use super::globals::{check_constants, merge};
use super::{Effects, Result, Subroutine, subroutines};
use crate::frag_coord::FragCoordLayout;
use crate::glsl::builtins::SystemValue;
use crate::glsl::features::Feature;
use crate::glsl::layout::Layout;
use crate::glsl::tree::{
    Definition, Function, FunctionId, InterfaceBlock, StageDeclarations, Storage, Unit, Variable, VariableId,
};
use crate::glsl::types::Type;
use crate::{MemoryUse, SamplerType, SamplerUse, Stage, SubroutineUse, limits};

/// Where a variable's value is. Offsets are in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// In the shader itself.
    Private,
    /// In the varying slots from this one. Only a control shader writes them in place: the others keep the variable
    /// themselves, and hand it on at their end or with each vertex.
    Output(usize),
    /// In the uniform buffer, from this word.
    Uniform(usize),
    /// In each of `count` uniform blocks or blocks of memory of the stage, from the `first` on.
    Block {
        first: usize,
        count: usize,
        offset: usize,
    },
    /// In the memory of the work group.
    Shared(usize),
    /// In a buffer of atomic counters. Each of the stage's blocks of memory has
    /// [`limits::COUNTER_BUFFER_WORDS`] of these numbers.
    Counter(usize),
    /// In attribute slots from this one, a column in each.
    Attribute(usize),
    /// In the varying slots from this one.
    Varying(usize),
    /// In the words that a patch has once.
    Patch(usize),
    /// In the shader, which hands each element to a draw buffer, from this one on.
    Color(usize),
    /// In the shader, which hands it on as the second source of blending.
    SecondColor,
    System(SystemValue),
}

/// One variable of the stage.
pub struct Symbol {
    pub variable: Variable,
    pub location: Location,
    /// That of a member in one of its blocks, or of a varying for one vertex. Without one, there is no padding.
    pub layout: Option<Arc<Layout>>,
    /// Whether `main` can reach a use of it.
    pub is_used: bool,
}

impl Symbol {
    /// The varying slot of each word that an input or an output has for one vertex, if it has slots.
    pub fn slots(&self, stage: Stage) -> Vec<usize> {
        let (Location::Output(first) | Location::Varying(first)) = self.location else { return Vec::new() };
        match &self.layout {
            Some(layout) => layout.offsets().into_iter().map(|offset| first + offset).collect(),
            None => (first..first + self.variable.vertex_type(stage).size()).collect(),
        }
    }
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
    pub images: Vec<SamplerUse>,
    /// The types of the samplers and images that are chosen by an index that is not constant, without `shadow`.
    pub(super) indexed_textures: FxHashSet<SamplerType>,
    /// The blocks of all units. The `VariableId` of each member is the number of its symbol.
    pub(super) blocks: Vec<InterfaceBlock>,
    /// The program's uniform blocks that the stage reads.
    pub uniform_blocks: Vec<usize>,
    pub memory: Vec<MemoryUse>,
    pub shared_bytes: usize,
    /// By index.
    pub(super) subroutines: Vec<Option<Subroutine>>,
    pub subroutine_uses: Vec<Option<SubroutineUse>>,
    /// What its units declare together. It has all that the stage cannot do without.
    pub declared: StageDeclarations,
    pub frag_coord: FragCoordLayout,
    /// Whether it matters which lanes are real invocations.
    pub needs_real_lanes: bool,
    /// Whether its invocations vote, or wait for each other.
    pub cooperates: bool,
    /// The outputs that `EmitVertex` reads.
    pub emitted: Vec<usize>,
    /// How many of the generic varying slots its outputs have, and how many words of a patch.
    pub(super) generic_outputs: [usize; 2],
}

impl LinkedStage {
    pub fn join(mut units: Vec<Arc<Unit>>) -> Result<Self> {
        let mut code = Self::default();
        let numbered = subroutines::number(&units)?;
        code.subroutines = numbered.iter().map(|function| function.map(subroutines::describe)).collect();
        let dispatchers = (!numbered.is_empty()).then(|| subroutines::dispatchers(&units, &numbered)).transpose()?;
        units.extend(dispatchers.map(Arc::new));
        code.units = units.clone();
        code.join_variables(&units)?;
        code.join_layouts()?;
        code.join_blocks()?;
        code.settle_lengths()?;
        code.join_functions(&units)?;
        check_constants(&units)?;
        code.find_uses().map(|()| code)
    }

    /// Follows the calls from `main` and from the initializers, and checks the size of what they reach.
    fn find_uses(&mut self) -> Result {
        let main = self.main.ok_or_else(|| format!("the {:?} stage has no function main", self.stage()))?;
        let indexed = self.symbols.iter().map(|it| &it.variable).filter(|it| it.is_indexed && it.ty.has_opaque());
        for variable in indexed {
            variable.ty.for_each_leaf(&mut |leaf| {
                if let Type::Sampler(ty) | Type::Image(ty) = leaf {
                    self.indexed_textures.insert(ty.without_shadow());
                }
            });
        }
        self.count_call_sites(main);
        self.summarize(main, &mut Vec::new())?;
        self.check_unreached()?;
        let mut whole = self.summaries[&main].clone();
        for (number, unit) in self.units.clone().iter().enumerate() {
            self.summarize_calls(number, &unit.initializers, &mut Vec::new())?;
            whole.include(&self.effects(number, |walk| walk.block(&unit.initializers)), 0);
        }
        let globals = whole.uses.iter().map(|&symbol| &self.symbols[symbol].variable);
        let globals = globals.filter(|it| !it.is_external() && it.constant_value().is_none());
        whole.code_size = whole.code_size.saturating_add(globals.map(|it| it.ty.size()).sum());
        self.out_of_line.iter().for_each(|callee| whole.include_code(&self.summaries[callee]));
        whole.check_limits()?;
        if whole.lookups > limits::LOOKUPS {
            return Err(format!(
                "with its functions inlined, a stage has more than {} texture lookups",
                limits::LOOKUPS
            ));
        }
        (self.needs_real_lanes, self.cooperates) = (whole.needs_real_lanes, whole.votes || whole.has_barrier);
        whole.uses.iter().for_each(|&symbol| self.symbols[symbol].is_used = true);
        // A uniform with an initializer is active even if nothing reads it, since programs expect to find it.
        for symbol in &mut self.symbols {
            symbol.is_used |= symbol.variable.storage == Storage::Uniform && symbol.variable.has_initializer;
        }
        Ok(())
    }

    pub fn stage(&self) -> Stage {
        self.units[0].language.stage
    }

    pub fn is_spirv(&self) -> bool {
        self.units[0].is_spirv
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
                let number = if variable.storage.is_linked() {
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
        let stage = self.stage();
        let merged = self.units.iter().try_for_each(|unit| self.declared.merge(unit.declared));
        merged.map_err(|what| format!("the shaders of the {stage:?} stage differ in their {what}"))?;
        let sets_depth = |unit: &Unit| unit.variables.iter().any(|it| it.name == "gl_FragDepth" && it.is_assigned);
        if self.units.iter().any(|unit| unit.declared.depth != self.declared.depth && sets_depth(unit)) {
            return Err("all shaders that write gl_FragDepth must redeclare it in the same way".into());
        }
        if let Some(missing) = missing_declaration(stage, &self.declared) {
            return Err(format!("the {stage:?} stage must declare {missing}"));
        }
        if stage != Stage::Geometry {
            return Ok(());
        }
        if self.declared.last_stream as usize >= limits::STREAMS {
            return Err(format!("the geometry stage emits to a stream that is not among the {}", limits::STREAMS));
        }
        let is_emitted = |it: &Variable| it.storage == Storage::Output && it.is_assigned;
        self.emitted = (0..self.symbols.len()).filter(|&symbol| is_emitted(&self.symbols[symbol].variable)).collect();
        if self.emitted.len() > limits::LIST_LENGTH {
            return Err(format!("the geometry stage writes more than {} outputs", limits::LIST_LENGTH));
        }
        Ok(())
    }

    /// Gives each array its final length, but for plain uniforms, whose declarations in other stages count too.
    fn settle_lengths(&mut self) -> Result {
        let (stage, declared) = (self.stage(), self.declared);
        let settle = |storage, name: &str, length: &mut usize, used: usize| {
            let vertices = declared.vertices_of(storage, stage).unwrap_or(1);
            if used > vertices || ![0, vertices].contains(length) {
                return Err(format!("`{name}` does not suit an input primitive of {vertices} vertices"));
            }
            *length = vertices;
            Ok(())
        };
        for Symbol { variable, .. } in &mut self.symbols {
            let is_per_vertex = variable.block_dimensions == 0 && variable.is_per_vertex_in(stage);
            let is_left = variable.is_runtime_sized || variable.storage == Storage::Uniform && variable.block.is_none();
            match &mut variable.ty {
                Type::Array(_, length) if is_per_vertex => {
                    settle(variable.storage, &variable.name, length, variable.used_length)?
                }
                Type::Array(_, 0)
                    if variable.storage == Storage::Buffer
                        && !is_left
                        && (variable.used_length == 0 || variable.is_indexed) =>
                {
                    return Err(format!("`{}` has no size, and is not the last member of its block", variable.name));
                }
                // If no declaration gives an array a size, its size is its highest index plus one.
                Type::Array(_, length @ 0) if !is_left => *length = variable.used_length.max(1),
                _ => {}
            }
        }
        for block in self.blocks.iter_mut().filter(|block| !block.lengths.is_empty()) {
            if block.is_per_vertex_in(stage) {
                settle(block.storage, &block.name, &mut block.lengths[0], block.used_length)?;
            }
            for (_, member) in &block.members {
                let variable = &mut self.symbols[member.0].variable;
                (variable.ty, variable.used_length) = (variable.ty.clone().arrays(&block.lengths), 0);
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

/// What a stage must declare, and has not.
fn missing_declaration(stage: Stage, declared: &StageDeclarations) -> Option<&'static str> {
    Some(match stage {
        Stage::Geometry if declared.input.and(declared.output).and(declared.max_vertices).is_none() => {
            "its input primitive, its output primitive and max_vertices"
        }
        Stage::Geometry if declared.last_stream > 0 && declared.output != Some(PrimitiveKind::Point) => {
            "points as its output, since it emits to several streams"
        }
        Stage::TessControl if declared.vertices.is_none() => "the vertices of its output patch",
        Stage::TessEvaluation if declared.domain.is_none() => "its primitive mode",
        Stage::Compute if declared.local_size.is_none() => "its local size",
        _ => return None,
    })
}
