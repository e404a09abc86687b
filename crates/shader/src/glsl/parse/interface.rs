//! The rules for a stage's inputs and outputs (GLSL 3.30, sections 4.3.4 to 4.3.9).

use tilegl_pipeline::shader::varying::Interpolation;

use super::qualifiers::{LayoutId, Qualifiers, misplaced};
use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{GeometryDeclarations, Storage, Variable};
use crate::glsl::types::{Scalar, Type};
use crate::{Stage, limits};

/// What a variable is to the pipeline.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Attribute,
    /// It passes from one stage to the next.
    Varying,
    FragmentOutput,
    Other,
}

impl Parser<'_> {
    fn role(&self, storage: Storage) -> Role {
        match (storage, self.stage()) {
            (Storage::Input, Stage::Vertex) => Role::Attribute,
            (Storage::Output, Stage::Fragment) => Role::FragmentOutput,
            (Storage::Input | Storage::Output, _) => Role::Varying,
            _ => Role::Other,
        }
    }

    /// Gives a variable what its qualifiers say, and checks that against its type and its stage.
    pub(super) fn decorate(&mut self, variable: &mut Variable, qualifiers: &Qualifiers, name: &Token) -> Result {
        let (role, mut decorations) = (self.role(variable.storage), qualifiers.decorations);
        for (word, id) in &qualifiers.layout {
            match (*id, role) {
                _ if qualifiers.is_legacy => return misplaced(word),
                (LayoutId::Location(at), Role::Attribute | Role::FragmentOutput) => decorations.location = Some(at),
                (LayoutId::Index(index @ 0..=1), Role::FragmentOutput) => decorations.index = Some(index),
                _ => return misplaced(word),
            }
        }
        if decorations.invariant {
            self.check_invariant(variable, name.at)?;
        }
        if decorations.interpolation.is_some() && qualifiers.is_legacy && role == Role::Varying {
            self.require(Feature::Shader4Syntax, "an interpolation qualifier with `varying`", name.at);
        }
        variable.decorations = decorations;
        let problem = match role {
            _ if role != Role::Varying && (decorations.centroid || decorations.interpolation.is_some()) => {
                Some("only a varying can be centroid or have an interpolation qualifier")
            }
            _ if decorations.index.is_some() && decorations.location.is_none() => Some("an index needs a location"),
            Role::Attribute => self.attribute_problem(&variable.ty),
            Role::Varying => self.varying_problem(variable),
            Role::FragmentOutput => fragment_output_problem(&variable.ty),
            Role::Other => None,
        };
        problem.map_or(Ok(()), |problem| name.at.error(format_args!("`{}`: {problem}", name.text)))
    }

    fn attribute_problem(&self, ty: &Type) -> Option<&'static str> {
        match ty.innermost().scalar() {
            _ if ty.is_array() && !self.language.has(Feature::AttributeArrays) => {
                Some("an attribute cannot be an array")
            }
            None | Some(Scalar::Bool) => Some("an attribute cannot be a boolean or a structure"),
            Some(Scalar::Int) if !self.language.has(Feature::FullIntegers) => {
                Some("an attribute must be made of floats")
            }
            _ => None,
        }
    }

    fn varying_problem(&self, Variable { ty, storage, decorations, .. }: &Variable) -> Option<&'static str> {
        let has = |feature| self.language.has(feature);
        let is_aggregate = |ty: &Type| ty.basic().is_none();
        let must_be_flat = match storage {
            Storage::Input => self.stage() == Stage::Fragment,
            _ => !has(Feature::SmoothIntegerOutputs),
        };
        Some(match ty.innermost() {
            Type::Struct(_) if !has(Feature::VaryingStructures) => "a varying cannot be a structure",
            Type::Struct(it)
                if !has(Feature::NestedVaryings)
                    && (ty.is_array() || it.fields.iter().any(|it| is_aggregate(&it.1))) =>
            {
                "arrays and structures cannot nest in a varying"
            }
            _ if ty.contains(&|it| it.scalar() == Some(Scalar::Bool)) => "a varying cannot have booleans",
            _ if !ty.contains(&Type::is_integer) => return None,
            _ if !has(Feature::FullIntegers) => "a varying must be made of floats",
            _ if must_be_flat && decorations.interpolation != Some(Interpolation::Flat) => {
                "a varying that has integers must be flat"
            }
            _ => return None,
        })
    }

    pub(super) fn check_invariant(&mut self, variable: &Variable, at: Position) -> Result {
        match self.role(variable.storage) {
            _ if variable.name == "gl_FrontFacing" && self.language.is_es() => {
                return at.error("gl_FrontFacing cannot be invariant");
            }
            Role::Attribute | Role::Other => return at.error("only a varying or an output can be invariant"),
            _ if variable.storage == Storage::Input => self.require(Feature::InvariantInputs, "an invariant input", at),
            _ => {}
        }
        Ok(())
    }

    /// Parses `invariant a, b;`.
    pub(super) fn invariant_list(&mut self) -> Result {
        while self.accept("invariant") || self.accept(",") {
            let name = self.name()?;
            let Some(Symbol::Variable(id)) = self.look_up(&name.text).filter(|_| self.is_global()) else {
                return name.at.error(format_args!("`{}` is not a global variable", name.text));
            };
            self.variable(id).decorations.invariant = true;
            let variable = self.variable(id).clone();
            self.check_invariant(&variable, name.at)?;
            if variable.is_named() {
                self.log.forgivable(name.at, format_args!("`{}` is made invariant after its use", name.text));
            }
        }
        self.expect(";")
    }

    pub(super) fn check_fragment_outputs(&self) -> std::result::Result<(), String> {
        let outputs = || self.unit.variables.iter().filter(|it| self.role(it.storage) == Role::FragmentOutput);
        let writes = |name| outputs().any(|it| it.is_assigned && it.name == name);
        let writes_own = outputs().any(|it| it.is_assigned && !it.is_builtin());
        if [writes("gl_FragColor"), writes("gl_FragData"), writes_own].into_iter().filter(|&it| it).count() > 1 {
            return Err("a shader may write only one of gl_FragColor, gl_FragData and outputs of its own".into());
        }
        let own = || outputs().filter(|it| !it.is_builtin());
        match own().find(|it| it.decorations.location.is_none()) {
            Some(output) if own().count() > 1 && !self.language.has(Feature::AssignedOutputLocations) => {
                Err(format!("`{}` needs a location, since there are several outputs", output.name))
            }
            _ => Ok(()),
        }
    }

    /// Parses the end of `layout(…) in;`, `layout(…) out;` or `layout(…) uniform;`.
    pub(super) fn default_layout(&mut self, qualifiers: &Qualifiers) -> Result {
        let at = self.take().at;
        if qualifiers.layout.is_empty() || qualifiers.decorations != Default::default() {
            return at.error("only a layout can be declared without a type");
        }
        if qualifiers.storage == Some(Storage::Uniform) {
            self.block_defaults = self.block_defaults.with(&qualifiers.layout)?;
            return Ok(());
        }
        if let ([_, (word, _), ..], Some(Storage::Input)) = (&qualifiers.layout[..], qualifiers.storage) {
            return misplaced(word);
        }
        let earlier = self.unit.geometry.input;
        for (word, id) in &qualifiers.layout {
            let mut said = GeometryDeclarations::default();
            match (*id, qualifiers.storage) {
                (LayoutId::Primitive(input @ Some(_), _), Some(Storage::Input)) => said.input = input,
                (LayoutId::Primitive(_, output @ Some(_)), Some(Storage::Output)) => said.output = output,
                (LayoutId::MaxVertices(count), Some(Storage::Output)) => said.max_vertices = Some(count),
                _ => return misplaced(word),
            }
            if said.max_vertices > Some(limits::GEOMETRY_VERTICES) {
                return at.error(format_args!("max_vertices is above {}", limits::GEOMETRY_VERTICES));
            }
            at.check(self.unit.geometry.merge(said).map_err(|what| format!("another {what} was declared before")))?;
        }
        self.unit
            .geometry
            .input
            .filter(|_| earlier.is_none())
            .map_or(Ok(()), |input| self.size_earlier_inputs(input.vertices(), at))
    }

    /// Gives the inputs that were declared before the input primitive an element for each of its vertices.
    fn size_earlier_inputs(&mut self, vertices: usize, at: Position) -> Result {
        let unit = &mut self.unit;
        let variables = unit.variables.iter_mut().filter(|it| it.storage == Storage::Input && !it.is_arrayed);
        let of_variables = variables.filter_map(|it| match &mut it.ty {
            Type::Array(_, length) => Some((length, it.used_length)),
            _ => None,
        });
        let blocks = unit.blocks.iter_mut().filter(|it| it.storage == Storage::Input);
        for (length, used) in of_variables.chain(blocks.filter_map(|it| Some((it.length.as_mut()?, it.used_length)))) {
            if used > vertices || ![0, vertices].contains(length) {
                return at.error(format_args!("an earlier input does not suit a primitive of {vertices} vertices"));
            }
            *length = vertices;
        }
        Ok(())
    }

    /// The length of an input of a geometry shader, which has an element for each vertex.
    pub(super) fn geometry_input_length(&mut self, declared: Option<usize>, name: &Token) -> Result<usize> {
        let vertices = self.unit.geometry.input.map(|input| input.vertices());
        match (declared, vertices.or(self.input_length)) {
            (None, _) => name.at.error(format_args!("`{}`: a geometry shader's input must be an array", name.text)),
            (Some(0), _) => Ok(vertices.unwrap_or(0)),
            (Some(length), Some(others)) if length != others => {
                name.at.error(format_args!("`{}` must have {others} elements, one for each vertex", name.text))
            }
            (Some(length), _) => Ok(*self.input_length.insert(length)),
        }
    }

    pub(super) fn size_geometry_input(&mut self, variable: &mut Variable, name: &Token) -> Result {
        match (&mut variable.ty, variable.storage, self.stage()) {
            (Type::Array(_, length), Storage::Input, Stage::Geometry) => {
                self.geometry_input_length(Some(*length), name).map(|vertices| *length = vertices)
            }
            (_, Storage::Input, Stage::Geometry) => self.geometry_input_length(None, name).map(drop),
            _ => Ok(()),
        }
    }
}

fn fragment_output_problem(ty: &Type) -> Option<&'static str> {
    let is_refused = matches!(ty.innermost().basic(), None | Some((Scalar::Bool, ..) | (_, _, 2..)));
    is_refused.then_some("an output cannot be a boolean, a matrix or a structure")
}
