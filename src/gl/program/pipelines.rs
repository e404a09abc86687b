//! Program pipeline objects, which take each stage from a separable program (OpenGL 4.6, sections 7.4 and 11.1.3.11).

use super::executable::has_sampler_conflict;
use super::linked::Linked;
use super::objects::InUse;
use super::query::{room_for, write_text};
use crate::gl::names::Names;
use crate::gl::prelude::*;
use tilegl_shader::{Stage, limits};

/// Each stage's bit in `glUseProgramStages`.
fn bit_of(stage: Stage) -> u32 {
    match stage {
        Stage::Vertex => VERTEX_SHADER_BIT,
        Stage::TessControl => TESS_CONTROL_SHADER_BIT,
        Stage::TessEvaluation => TESS_EVALUATION_SHADER_BIT,
        Stage::Geometry => GEOMETRY_SHADER_BIT,
        Stage::Fragment => FRAGMENT_SHADER_BIT,
        Stage::Compute => COMPUTE_SHADER_BIT,
    }
}

#[derive(Default)]
pub struct Pipeline {
    pub(super) stages: [Option<InUse>; limits::STAGES],
    /// The program that `glUniform` sets.
    pub(super) active: Option<InUse>,
    is_validated: bool,
    log: String,
}

#[derive(Default)]
pub struct Pipelines {
    pub objects: Names<Pipeline>,
    pub(super) bound: u32,
}

impl Pipeline {
    /// The program of each stage that has one, in the order of the pipeline.
    fn programs(&self) -> impl Iterator<Item = (Stage, &InUse)> {
        Stage::ALL.into_iter().filter_map(|stage| Some((stage, self.stages[stage as usize].as_ref()?)))
    }

    /// Why the stages cannot run together, if they cannot. The textures of their samplers play no part in this.
    pub(super) fn problem(&self, is_es: bool) -> Option<&'static str> {
        let name_of = |stage: Stage| self.stages[stage as usize].as_ref().map(|it| it.name);
        let is_whole =
            |it: &InUse| Stage::ALL.into_iter().all(|stage| !it.linked.has(stage) || name_of(stage) == Some(it.name));
        let mut drawing: Vec<_> = self.programs().filter(|it| it.0 != Stage::Compute).map(|it| it.1).collect();
        drawing.dedup_by_key(|it| it.name);
        let are_matched = |[a, b]: &[&InUse; 2]| a.linked.reflection.open_outputs == b.linked.reflection.open_inputs;
        Some(if self.programs().next().is_none() {
            "the pipeline has no program"
        } else if self.programs().any(|(_, it)| !it.linked.is_separable) {
            "a program of the pipeline was linked again, and is no longer separable"
        } else if !self.programs().all(|(_, it)| is_whole(it)) {
            "the pipeline has only some of a program's stages"
        } else if (1..drawing.len()).any(|count| drawing[..count].iter().any(|it| it.name == drawing[count].name)) {
            "a stage of one program stands between two stages of another"
        } else if is_es && !drawing.array_windows().all(are_matched) {
            "the outputs of a program do not match the inputs of the next"
        } else {
            return missing_stage(|stage| name_of(stage).is_some(), is_es);
        })
    }
}

/// Names a stage that the others cannot run without.
pub(super) fn missing_stage(has: impl Fn(Stage) -> bool, is_es: bool) -> Option<&'static str> {
    let [control, evaluation, geometry] = [Stage::TessControl, Stage::TessEvaluation, Stage::Geometry].map(&has);
    if (control || evaluation || geometry) && !has(Stage::Vertex) {
        return Some("a tessellation or geometry shader needs a vertex shader");
    }
    (is_es && control != evaluation).then_some("one tessellation shader needs the other")
}

impl Pipelines {
    #[inline]
    pub(super) fn bound(&self) -> Option<&Pipeline> {
        if self.bound == 0 { None } else { self.objects.get(self.bound) }
    }

    /// A name that was only reserved gets its object from any command that takes it.
    fn named(&mut self, name: u32) -> Result<&mut Pipeline> {
        require!(self.objects.is_reserved(name), INVALID_OPERATION, "{name} is not a program pipeline");
        Ok(self.objects.get_or_create(name, Pipeline::default))
    }

    /// Gives every use of a program what its new link has made. A stage that it no longer has is left empty.
    pub(super) fn relink(&mut self, name: u32, linked: &Arc<Linked>) {
        for pipeline in self.objects.all_mut() {
            let uses = pipeline.stages.iter_mut().chain([&mut pipeline.active]).flatten();
            uses.filter(|it| it.name == name).for_each(|it| it.linked = linked.clone());
            for stage in Stage::ALL {
                pipeline.stages[stage as usize].take_if(|it| !it.linked.has(stage));
            }
        }
    }
}

impl Context {
    pub(crate) fn gen_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.programs.pipelines.objects.generate(count, names)
    }

    pub(crate) fn create_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.programs.pipelines.objects.create(count, names, |_| Ok(Pipeline::default()))
    }

    pub(crate) fn is_program_pipeline(&mut self, name: u32) -> bool {
        self.programs.pipelines.objects.exists(name)
    }

    pub(crate) fn delete_program_pipelines(&mut self, names: Listed<u32>) {
        for name in names.filter(|&name| name != 0) {
            if self.programs.pipelines.bound == name {
                self.set_pipeline(0);
            }
            self.programs.pipelines.objects.remove(name);
        }
    }

    fn set_pipeline(&mut self, name: u32) {
        self.programs.pipelines.bound = name;
        if self.programs.current.is_none() {
            self.change_programs(Stage::ALL);
        }
    }

    pub(crate) fn bind_program_pipeline(&mut self, name: u32) -> Result {
        require!(!self.transform_feedback.is_capturing(), INVALID_OPERATION, "transform feedback is active");
        if name != 0 {
            self.programs.pipelines.named(name)?;
        }
        self.set_pipeline(name);
        Ok(())
    }

    pub(crate) fn use_program_stages(&mut self, pipeline: u32, bits: u32, program: u32) -> Result {
        self.programs.pipelines.named(pipeline)?;
        let known =
            Stage::ALL.into_iter().filter(|stage| self.features().has_enum(stage.to_gl())).map(bit_of).sum::<u32>();
        require!(bits == ALL_SHADER_BITS || bits & !known == 0, INVALID_VALUE, "{bits:#x} has a bit of no stage");
        let is_in_use = self.programs.pipelines.bound == pipeline && self.programs.current.is_none();
        require!(
            !(is_in_use && self.transform_feedback.is_capturing()),
            INVALID_OPERATION,
            "transform feedback is active"
        );
        let is_separable = program == 0 || self.shared.shaders.lock().linked(program)?.is_separable;
        require!(is_separable, INVALID_OPERATION, "program {program} is not separable");
        let stages = Stage::ALL.into_iter().filter(|&stage| bits & bit_of(stage) != 0);
        for stage in stages.clone() {
            let program = self.start_using(program)?.filter(|it| it.linked.has(stage));
            self.programs.pipelines.named(pipeline)?.stages[stage as usize] = program;
        }
        if is_in_use {
            self.change_programs(stages);
        }
        Ok(())
    }

    pub(crate) fn active_shader_program(&mut self, pipeline: u32, program: u32) -> Result {
        let program = self.start_using(program)?;
        self.programs.pipelines.named(pipeline).map(|pipeline| pipeline.active = program)
    }

    pub(crate) fn validate_program_pipeline(&mut self, name: u32) -> Result {
        let is_es = self.features().is_es();
        let pipeline = self.programs.pipelines.named(name)?;
        let has_conflict = has_sampler_conflict(pipeline.programs().map(|(stage, it)| (stage, &*it.linked.executable)));
        let problem = pipeline.problem(is_es).or(has_conflict.then_some("samplers of two types share a unit"));
        pipeline.is_validated = problem.is_none();
        pipeline.log = problem.map(|problem| format!("error: {problem}\n")).unwrap_or_default();
        Ok(())
    }

    pub(crate) fn get_program_pipeline(&mut self, name: u32, pname: u32) -> Result<Values> {
        let pipeline = self.programs.pipelines.named(name)?;
        let program = match pname {
            VALIDATE_STATUS => return Ok(pipeline.is_validated.values()),
            INFO_LOG_LENGTH => return Ok(room_for(pipeline.log.as_bytes())),
            ACTIVE_PROGRAM => &pipeline.active,
            _ => &pipeline.stages[Convert::<Stage>::convert(pname)? as usize],
        };
        Ok(program.as_ref().map_or(0, |program| program.name).values())
    }

    pub(crate) fn get_program_pipeline_info_log(
        &mut self,
        name: u32,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        let pipeline = self.programs.pipelines.named(name);
        let pipeline = pipeline.map_err(|_| gl_error!(INVALID_VALUE, "{name} is not a program pipeline"))?;
        write_text(pipeline.log.as_bytes(), room, length, out);
        Ok(())
    }
}
