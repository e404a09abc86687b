//! The inputs and outputs of a stage, which match by location alone (OpenGL 4.6, sections 7.4.2 and 11.1.2.1).

use std::rc::Rc;

use spirv::{BuiltIn, Decoration};
use tilegl_pipeline::shader::varying::{Interpolation, Location};

use super::annotations::Target;
use super::modes::within;
use super::pointers::{Block, Member, Root};
use super::values::check_storable;
use super::{Id, Result, Translator};
use crate::glsl::tree::{Decorations, Storage, Variable, VariableId};
use crate::glsl::types::Type;
use crate::{Stage, limits};

/// What GLSL calls a built-in variable.
fn builtin_name(number: u32, storage: Storage, stage: Stage) -> Result<&'static str> {
    use BuiltIn::*;
    let refusal = || format!("OpenGL does not have built-in variable {number}");
    Ok(match BuiltIn::from_u32(number).ok_or_else(refusal)? {
        Position => "gl_Position",
        PointSize => "gl_PointSize",
        ClipDistance => "gl_ClipDistance",
        CullDistance => "gl_CullDistance",
        VertexId => "gl_VertexID",
        InstanceId => "gl_InstanceID",
        BaseVertex => "gl_BaseVertex",
        BaseInstance => "gl_BaseInstance",
        DrawIndex => "gl_DrawID",
        PrimitiveId if (storage, stage) == (Storage::Input, Stage::Geometry) => "gl_PrimitiveIDIn",
        PrimitiveId => "gl_PrimitiveID",
        InvocationId => "gl_InvocationID",
        Layer => "gl_Layer",
        ViewportIndex => "gl_ViewportIndex",
        TessLevelOuter => "gl_TessLevelOuter",
        TessLevelInner => "gl_TessLevelInner",
        TessCoord => "gl_TessCoord",
        PatchVertices => "gl_PatchVerticesIn",
        FragCoord => "gl_FragCoord",
        PointCoord => "gl_PointCoord",
        FrontFacing => "gl_FrontFacing",
        SampleId => "gl_SampleID",
        SamplePosition => "gl_SamplePosition",
        SampleMask if storage == Storage::Input => "gl_SampleMaskIn",
        SampleMask => "gl_SampleMask",
        FragDepth => "gl_FragDepth",
        HelperInvocation => "gl_HelperInvocation",
        NumWorkgroups => "gl_NumWorkGroups",
        WorkgroupId => "gl_WorkGroupID",
        LocalInvocationId => "gl_LocalInvocationID",
        GlobalInvocationId => "gl_GlobalInvocationID",
        LocalInvocationIndex => "gl_LocalInvocationIndex",
        _ => return Err(refusal()),
    })
}

/// What is decorated: a variable twice, or a member and then its block, whose decorations it inherits.
type Targets = [Target; 2];

impl Translator<'_, '_> {
    pub(super) fn interface_variable(&mut self, id: Id, ty: Id, storage: Storage) -> Result<Root> {
        let (whole, (_, innermost), targets) = (self.types.sized(ty)?, self.types.dimensions(ty)?, [id.into(); 2]);
        check_storable(&whole)?;
        if let Some(number) = self.annotations.get(id, Decoration::BuiltIn) {
            let variable = self.builtin(builtin_name(number, storage, self.stage)?, storage, &whole)?;
            return self.capture_builtin(variable, targets).map(|()| Root::Variable(variable));
        }
        if matches!(whole.innermost(), Type::Struct(_)) && self.annotations.has(innermost, Decoration::Block) {
            return self.interface_block(id, ty, storage);
        }
        let is_per_vertex = storage.is_per_vertex_in(self.stage) && !self.annotations.has(id, Decoration::Patch);
        let ty = if is_per_vertex { self.for_each_vertex(&whole, storage)? } else { whole };
        let variable = Variable::new(&format!("{storage:?} %{id}"), ty, storage);
        let variable = self.located(variable, targets, self.annotations.get(id, Decoration::Location))?;
        self.add_variable(variable).map(Root::Variable)
    }

    /// Gives an array the length of the stage's primitive or patch.
    fn for_each_vertex(&mut self, ty: &Type, storage: Storage) -> Result<Type> {
        let vertices = self.builder.unit().declared.vertices_of(storage, self.stage).filter(|_| ty.is_array());
        let ty = ty.stripped(1).clone().array(vertices.ok_or("an array of vertices is none, or has no known length")?);
        check_storable(&ty).map(|()| ty)
    }

    pub(super) fn builtin(&mut self, name: &'static str, storage: Storage, ty: &Type) -> Result<VariableId> {
        let mut variable = self.builder.builtin_variable(name, storage, ty)?;
        if variable.block_dimensions > 0 {
            variable.ty = self.for_each_vertex(ty, storage)?;
        }
        match self.builtins.get(&(name, storage)).copied() {
            Some(id) if self.variable(id).ty == variable.ty => Ok(id),
            Some(_) => Err(format!("{name} is declared with two types")),
            None => self.add_variable(variable).inspect(|&id| _ = self.builtins.insert((name, storage), id)),
        }
    }

    fn interface_block(&mut self, id: Id, ty: Id, storage: Storage) -> Result<Root> {
        if matches!((storage, self.stage), (Storage::Input, Stage::Vertex) | (Storage::Output, Stage::Fragment)) {
            return Err("attributes and fragment outputs cannot be in a block".into());
        }
        let (mut lengths, structure) = self.types.dimensions(ty)?;
        let targets = |number| [Target::member(structure, number), id.into()];
        let (whole, is_patch) = (self.types.sized(ty)?, self.inherited(targets(0), Decoration::Patch).is_some());
        let is_per_vertex = storage.is_per_vertex_in(self.stage) && !is_patch;
        if is_per_vertex {
            let vertices = self.for_each_vertex(&whole, storage)?.length();
            lengths.splice(..1, vertices);
        }
        let (ty, parts) = (whole.innermost().clone(), &self.types.get(structure)?.parts);
        let types: Vec<_> = parts.iter().map(|&it| self.types.sized(it)).collect::<Result<_>>()?;
        self.builder.count(whole.size())?;
        if self.annotations.has(targets(0)[0], Decoration::BuiltIn) && lengths.len() == usize::from(is_per_vertex) {
            let member = |(number, ty)| self.builtin_member(targets(number), storage, ty, &lengths);
            let members = types.into_iter().enumerate().map(member).collect::<Result<_>>()?;
            return Ok(Root::Block(Rc::new(Block { lengths, ty, members })));
        }
        let (name, mut next) = (format!("{storage:?} %{id}"), self.annotations.get(id, Decoration::Location));
        let mut members = Vec::new();
        for (number, ty) in types.into_iter().enumerate() {
            let location = self.annotations.get(targets(number)[0], Decoration::Location).or(next);
            next = location.map(|it| it.saturating_add(ty.locations() as u32));
            let variable =
                Variable { block: Some((*name).into()), ..Variable::new(&format!("{name}.{number}"), ty, storage) };
            members.push(self.located(variable, targets(number), location)?);
        }
        if members.iter().any(|it| it.decorations.patch != is_patch) {
            return Err("either all members of a block are patch, or none".into());
        }
        self.add_block(name.into(), None, (lengths, ty), members)
    }

    fn builtin_member(
        &mut self,
        targets: Targets,
        storage: Storage,
        ty: Type,
        lengths: &[usize],
    ) -> Result<(Member, Type)> {
        let number = self.annotations.get(targets[0], Decoration::BuiltIn).ok_or("a block is only partly built in")?;
        let name = builtin_name(number, storage, self.stage)?;
        let (stream, capture) = self.feedback(targets, storage, &ty)?;
        if stream > 0 || capture.is_some() {
            let variable = self.builtin(name, storage, &ty.clone().arrays(lengths))?;
            self.capture_builtin(variable, targets)?;
        }
        // A variable that is one for the whole primitive cannot stand in an array of vertices.
        if !lengths.is_empty() && !["gl_Position", "gl_PointSize", "gl_ClipDistance", "gl_CullDistance"].contains(&name)
        {
            return Err(format!("{name} is not a member of gl_PerVertex"));
        }
        Ok((Member::BuiltIn(name, storage), ty))
    }

    fn capture_builtin(&mut self, id: VariableId, targets: Targets) -> Result {
        let Variable { ty, storage, .. } = self.variable(id).clone();
        let (feedback, own) = (self.feedback(targets, storage, &ty)?, &mut self.variable(id).decorations);
        (own.stream, own.capture) = feedback;
        Ok(())
    }

    fn inherited(&self, targets: Targets, kind: Decoration) -> Option<u32> {
        targets.into_iter().find_map(|target| self.annotations.get(target, kind))
    }

    /// Gives a variable its decorations.
    fn located(&mut self, mut variable: Variable, targets: Targets, location: Option<u32>) -> Result<Variable> {
        use Decoration::{Centroid, Component, Flat, Index, NoPerspective, Patch, Sample};
        let location = location.ok_or_else(|| format!("{} has no location", variable.name))?;
        let has = |kind| self.inherited(targets, kind).is_some();
        let decorations = Decorations {
            location: Some(within("a location", location, 0..=limits::VARYING_FLOATS)?),
            component: within("a component", self.inherited(targets, Component).unwrap_or(0), 0..=3)?,
            index: self.inherited(targets, Index).map(|it| it as usize),
            interpolation: has(Flat)
                .then_some(Interpolation::Flat)
                .or(has(NoPerspective).then_some(Interpolation::NoPerspective)),
            sampling: has(Sample).then_some(Location::Sample).or(has(Centroid).then_some(Location::Centroid)),
            patch: has(Patch),
            ..Decorations::default()
        };
        self.builder.decorate(&mut variable, decorations)?;
        (variable.decorations.stream, variable.decorations.capture) =
            self.feedback(targets, variable.storage, &variable.ty)?;
        Ok(Variable { read_only: variable.storage == Storage::Input, ..variable })
    }

    /// The stream of an output, and the buffer and the offset to which it is captured. It also notes the buffer's stride.
    fn feedback(&mut self, targets: Targets, storage: Storage, ty: &Type) -> Result<(usize, Option<(usize, usize)>)> {
        if storage != Storage::Output || matches!(self.stage, Stage::TessControl | Stage::Fragment) {
            return Ok((0, None));
        }
        let last_stream = if self.stage == Stage::Geometry { limits::STREAMS - 1 } else { 0 };
        let stream = within("a stream", self.inherited(targets, Decoration::Stream).unwrap_or(0), 0..=last_stream)?;
        let Some(buffer) = self.inherited(targets, Decoration::XfbBuffer).filter(|_| self.captures) else {
            return Ok((stream, None));
        };
        let buffer = within("XfbBuffer", buffer, 0..=limits::FEEDBACK_BUFFERS - 1)?;
        for target in targets {
            let Some(stride) = self.annotations.words(target, Decoration::XfbStride)? else { continue };
            if self.builder.unit().declared.strides[buffer].replace(stride).is_some_and(|other| other != stride) {
                return Err(format!("buffer {buffer} of transform feedback has two strides"));
            }
        }
        let offset = self.annotations.words(targets[0], Decoration::Offset)?;
        if offset.is_some_and(|offset| offset % 2 == 1 && ty.has_doubles()) {
            return Err("doubles are captured to an offset that is no multiple of 8".into());
        }
        Ok((stream, offset.map(|offset| (buffer, offset))))
    }
}
