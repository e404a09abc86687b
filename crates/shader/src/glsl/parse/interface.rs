//! The rules for a stage's inputs and outputs (GLSL 4.60, sections 4.3.4, 4.3.6, 4.4.1 and 4.4.2).

use tilegl_pipeline::shader::varying::Interpolation;

use super::layouts::{LayoutId, LayoutList, misplaced};
use super::qualifiers::Qualifiers;
use super::uniforms::check_memory_qualifiers;
use super::{Parser, Symbol};
use crate::Stage;
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Token;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::{Scalar, Type};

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
        let (role, decorations, mut layout) =
            (self.role(variable.storage), qualifiers.decorations, qualifiers.layout.clone());
        variable.decorations = decorations;
        if variable.storage != Storage::Buffer {
            check_memory_qualifiers(decorations.memory, &variable.ty, name)?;
        }
        if (role, variable.storage) == (Role::Varying, Storage::Output) {
            self.decorate_captured(variable, &mut layout, name)?;
        }
        match layout.first() {
            Some((word, _)) if qualifiers.is_legacy => return misplaced(word),
            _ if variable.storage == Storage::Uniform && variable.block.is_none() => {
                self.decorate_uniform(variable, &layout, name.at)?
            }
            _ => self.locate(variable, &layout)?,
        }
        if decorations.invariant {
            self.check_invariant(variable, name.at)?;
        }
        if decorations.interpolation.is_some() && qualifiers.is_legacy && role == Role::Varying {
            self.require(Feature::Shader4Syntax, "an interpolation qualifier with `varying`", name.at);
        }
        let has_patches = matches!(
            (variable.storage, self.stage()),
            (Storage::Output, Stage::TessControl) | (Storage::Input, Stage::TessEvaluation)
        );
        let problem = match role {
            _ if role != Role::Varying && (decorations.sampling.is_some() || decorations.interpolation.is_some()) => {
                Some("only a varying can be centroid or have an interpolation qualifier")
            }
            _ if decorations.patch && !has_patches => {
                Some("only what passes between the tessellation stages can be patch")
            }
            Role::Attribute => self.attribute_problem(&variable.ty),
            Role::Varying => self.varying_problem(variable),
            Role::FragmentOutput => fragment_output_problem(&variable.ty, self.language.has(Feature::NestedOutputs)),
            Role::Other => None,
        };
        problem.map_or(Ok(()), |problem| name.at.error(format_args!("`{}`: {problem}", name.text)))
    }

    /// Takes the stream of an output, and its place in a buffer of transform feedback, out of its layout.
    pub(super) fn decorate_captured(
        &mut self,
        variable: &mut Variable,
        layout: &mut LayoutList,
        name: &Token,
    ) -> Result {
        let (feedback, of_block) = (self.feedback(layout)?, self.feedback_defaults);
        if variable.block.is_some() && (feedback.stream, feedback.buffer) != (of_block.stream, of_block.buffer) {
            return name.at.error("a member must have the stream and the xfb_buffer of its block");
        }
        if feedback
            .offset
            .is_some_and(|offset| variable.ty.is_unsized() || offset % 2 == 1 && variable.ty.has_doubles())
        {
            return name.at.error("xfb_offset needs a type with a size, and for doubles must be a multiple of 8");
        }
        variable.decorations.stream = feedback.stream;
        variable.decorations.capture = feedback.offset.map(|offset| (feedback.buffer, offset));
        Ok(())
    }

    /// Gives an input or an output its location, component and index.
    fn locate(&mut self, variable: &mut Variable, layout: &LayoutList) -> Result {
        let (role, decorations) = (self.role(variable.storage), &mut variable.decorations);
        for (word, id) in layout {
            match (*id, role) {
                (_, Role::Other) => return misplaced(word),
                (LayoutId::Location(location), _) => {
                    let feature = match role {
                        Role::Varying if variable.block.is_some() => Feature::MemberLocations,
                        Role::Varying => Feature::VaryingLocations,
                        _ => Feature::Locations,
                    };
                    self.require_for(feature, word);
                    decorations.location = Some(location);
                }
                (LayoutId::Index(index @ 0..=1), Role::FragmentOutput) => {
                    self.require_for(Feature::OutputIndex, word);
                    decorations.index = Some(index);
                }
                (LayoutId::Component(component), _) => {
                    let fits = matches!(variable.ty.innermost().basic(), Some((scalar, rows, 1))
                        if component % scalar.words() == 0 && component + rows * scalar.words() <= 4);
                    if !fits {
                        return word.at.error(format_args!("{} cannot start at component {component}", variable.ty));
                    }
                    decorations.component = component;
                }
                _ => return misplaced(word),
            }
        }
        match layout.first() {
            Some((word, _)) if decorations.location.is_none() => {
                word.at.error(format_args!("`{}` needs a location", word.text))
            }
            _ => Ok(()),
        }
    }

    fn attribute_problem(&self, ty: &Type) -> Option<&'static str> {
        let has = |feature| self.language.has(feature);
        Some(match ty.innermost().scalar() {
            _ if ty.is_array() && !has(Feature::AttributeArrays) => "an attribute cannot be an array",
            None | Some(Scalar::Bool) => "an attribute cannot be a boolean or a structure",
            Some(Scalar::Int) if !has(Feature::FullIntegers) => "an attribute must be made of floats",
            Some(Scalar::Double) if !has(Feature::DoubleAttributes) => {
                "an attribute cannot have doubles in this version"
            }
            _ => return None,
        })
    }

    fn varying_problem(&self, variable: &Variable) -> Option<&'static str> {
        let (has, is_aggregate) = (|feature| self.language.has(feature), |ty: &Type| ty.basic().is_none());
        let ty = if variable.block.is_some() { &variable.ty } else { variable.vertex_type(self.stage()) };
        let must_be_flat = match variable.storage {
            Storage::Input => self.stage() == Stage::Fragment,
            _ => !has(Feature::SmoothIntegerOutputs),
        };
        let may_nest = has(Feature::NestedVaryings) || variable.block.is_some();
        Some(match ty.innermost() {
            _ if self.stage() == Stage::Compute => "a compute shader has no inputs or outputs of its own",
            Type::Struct(_) if !has(Feature::VaryingStructures) => "a varying cannot be a structure",
            Type::Struct(it) if !may_nest && (ty.is_array() || it.fields.iter().any(|it| is_aggregate(&it.1))) => {
                "arrays and structures cannot nest in a varying"
            }
            _ if !may_nest && ty.stripped(1).is_array() => "arrays and structures cannot nest in a varying",
            _ if ty.contains(&|it| it.scalar() == Some(Scalar::Bool)) => "a varying cannot have booleans",
            _ if !ty.contains(&Type::is_integer) && !ty.has_doubles() => return None,
            _ if !has(Feature::FullIntegers) => "a varying must be made of floats",
            _ if must_be_flat && variable.decorations.interpolation != Some(Interpolation::Flat) => {
                "a varying that has integers or doubles must be flat"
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
        let one = writes("gl_FragColor") || writes("gl_SecondaryFragColorEXT");
        let several = writes("gl_FragData") || writes("gl_SecondaryFragDataEXT");
        if [one, several, writes_own].into_iter().filter(|&it| it).count() > 1 {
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

    /// Parses `precise a, b;`.
    pub(super) fn precise_list(&mut self) -> Result {
        self.unit.declared.is_precise = true;
        while self.accept("precise") || self.accept(",") {
            let name = self.name()?;
            let symbol = if self.is_global() { self.look_up(&name.text) } else { self.look_up_local(&name.text) };
            let Some(Symbol::Variable(id)) = symbol else {
                return name.at.error(format_args!("`{}` is not a variable of this scope", name.text));
            };
            if self.variable(id).is_named() {
                self.log.forgivable(name.at, format_args!("`{}` is made precise after its use", name.text));
            }
        }
        self.expect(";")
    }
}

fn fragment_output_problem(ty: &Type, may_nest: bool) -> Option<&'static str> {
    match if may_nest { ty.innermost() } else { ty.stripped(1) }.basic() {
        None => Some("an output cannot be a structure, or in this version an array of arrays"),
        Some((Scalar::Bool | Scalar::Double, ..) | (_, _, 2..)) => {
            Some("an output cannot be a boolean, a double or a matrix")
        }
        _ => None,
    }
}
