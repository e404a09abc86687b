//! Shader and program objects, which share one name space (OpenGL 4.6, sections 7.1 and 7.3).

use super::executable::has_sampler_conflict;
use super::linked::Linked;
use crate::gl::Api;
use crate::gl::context::Shared;
use crate::gl::names::Names;
use crate::gl::prelude::*;
use tilegl_shader::{Stage, glsl, limits, spirv};

gl_enum! {
    Stage: Vertex = VERTEX_SHADER, TessControl = TESS_CONTROL_SHADER, TessEvaluation = TESS_EVALUATION_SHADER,
    Geometry = GEOMETRY_SHADER, Fragment = FRAGMENT_SHADER, Compute = COMPUTE_SHADER,
}

pub struct Shader {
    pub stage: Stage,
    pub source: Vec<u8>,
    /// The module from `glShaderBinary`, which takes the place of the source.
    pub module: Option<Arc<spirv::Module>>,
    /// What the last compile or specialization gave, if it succeeded.
    pub unit: Option<Arc<glsl::Unit>>,
}

#[derive(Default)]
pub struct Program {
    pub attached: Vec<u32>,
    /// What the next link is to do.
    pub request: glsl::Request,
    /// What the last link gave, if it succeeded.
    pub linked: Option<Arc<Linked>>,
    pub is_validated: bool,
    /// `GL_PROGRAM_BINARY_RETRIEVABLE_HINT`, as it was last set and as the last link found it.
    pub wants_binary: bool,
    pub wanted_binary: bool,
}

pub enum Kind {
    Shader(Shader),
    Program(Program),
}

pub struct Object {
    pub kind: Kind,
    pub log: String,
    pub is_deleted: bool,
    /// The programs that a shader is attached to, or the contexts and pipelines that use a program.
    users: usize,
}

#[derive(Default)]
pub struct Objects(Names<Object>);

impl Objects {
    fn create(&mut self, kind: Kind) -> Result<u32> {
        let name = self.0.reserve(1)?.start;
        self.0.insert(name, Object { kind, log: String::new(), is_deleted: false, users: 0 });
        Ok(name)
    }

    pub(super) fn any(&mut self, name: u32) -> Result<&mut Object> {
        self.0.get_mut(name).ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is neither a shader nor a program"))
    }

    pub(super) fn shader(&mut self, name: u32) -> Result<&mut Shader> {
        match &mut self.any(name)?.kind {
            Kind::Shader(shader) => Ok(shader),
            Kind::Program(_) => Err(gl_error!(INVALID_OPERATION, "{name} is a program, not a shader")),
        }
    }

    pub(super) fn program(&mut self, name: u32) -> Result<&mut Program> {
        match &mut self.any(name)?.kind {
            Kind::Program(program) => Ok(program),
            Kind::Shader(_) => Err(gl_error!(INVALID_OPERATION, "{name} is a shader, not a program")),
        }
    }

    pub(super) fn linked(&mut self, name: u32) -> Result<Arc<Linked>> {
        self.program(name)?.linked.clone().ok_or_else(|| gl_error!(INVALID_OPERATION, "program {name} is not linked"))
    }

    /// The object, if it is a `GL_SHADER` or a `GL_PROGRAM`, as `kind` asks. No kind accepts both.
    pub(super) fn of_kind(&mut self, kind: Option<u32>, name: u32) -> Result<&mut Object> {
        match kind {
            Some(SHADER) => _ = self.shader(name)?,
            Some(_) => _ = self.program(name)?,
            None => {}
        }
        self.any(name)
    }

    pub fn label(&mut self, kind: u32, name: u32) -> Option<&mut Vec<u8>> {
        self.of_kind(Some(kind), name).ok()?;
        self.0.label(name)
    }

    fn release(&mut self, name: u32) {
        if let Some(object) = self.0.get_mut(name) {
            object.users -= 1;
            self.collect(name);
        }
    }

    /// Removes an object that was deleted and that nothing uses any more.
    fn collect(&mut self, name: u32) {
        if self.0.get(name).is_some_and(|object| object.is_deleted && object.users == 0)
            && let Some(Object { kind: Kind::Program(program), .. }) = self.0.remove(name)
        {
            program.attached.into_iter().for_each(|shader| self.release(shader));
        }
    }
}

/// A program that is current in a context or is in a pipeline, and so outlives its deletion.
pub struct InUse {
    pub name: u32,
    /// A link that fails leaves this in place.
    pub linked: Arc<Linked>,
    shared: Arc<Shared>,
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.shaders.lock().release(self.name);
    }
}

/// A failure raises no GL error, and many programs never read the log, so `--debug` shows its first error.
pub(super) fn note_failure(command: &str, log: &str) {
    crate::notes::note(
        command,
        "",
        format_args!("{}", log.lines().find(|line| line.contains("error: ")).unwrap_or_default()),
    );
}

impl Context {
    pub(crate) fn create_shader(&mut self, stage: Stage) -> Result<u32> {
        self.shared.shaders.lock().create(Kind::Shader(Shader { stage, source: Vec::new(), module: None, unit: None }))
    }

    pub(crate) fn create_program(&mut self) -> Result<u32> {
        self.shared.shaders.lock().create(Kind::Program(Program::default()))
    }

    pub(crate) fn is_object(&mut self, kind: u32, name: u32) -> bool {
        self.shared.shaders.lock().of_kind(Some(kind), name).is_ok()
    }

    pub(crate) fn delete_object(&mut self, kind: Option<u32>, name: u32) -> Result {
        if name != 0 {
            let mut objects = self.shared.shaders.lock();
            objects.of_kind(kind, name)?.is_deleted = true;
            objects.collect(name);
        }
        Ok(())
    }

    pub(crate) fn shader_source(&mut self, name: u32, strings: Texts) -> Result {
        self.shared.shaders.lock().shader(name)?;
        let mut source = Vec::new();
        for string in strings.each() {
            let text = string.text()?;
            // Programs often count each string's terminator into its length.
            let text = text.split(|&byte| byte == 0).next().unwrap_or_default();
            source.try_reserve(text.len())?;
            source.extend_from_slice(text);
        }
        self.shared.shaders.lock().shader(name).map(|shader| (shader.source, shader.module) = (source, None))
    }

    /// The languages that the context accepts.
    pub(in crate::gl) fn glsl_support(&self) -> glsl::Support {
        let features = self.features();
        glsl::Support::new(features.glsl_version().into(), features.is_es(), features.extensions())
    }

    /// The objects are not locked meanwhile, so that contexts of one share group can compile side by side.
    pub(crate) fn compile_shader(&mut self, name: u32) -> Result {
        let is_spirv = self.shared.shaders.lock().shader(name)?.module.is_some();
        require!(!is_spirv, INVALID_OPERATION, "shader {name} is in SPIR-V");
        let (stage, source) = self.shared.shaders.lock().shader(name).map(|it| (it.stage, it.source.clone()))?;
        let (unit, log) = glsl::compile(stage, &source, self.glsl_support(), crate::settings::get().glsl_lenient);
        if unit.is_none() {
            note_failure("glCompileShader", &log);
        }
        let mut objects = self.shared.shaders.lock();
        objects.shader(name)?.unit = unit;
        objects.any(name).map(|object| object.log = log)
    }

    pub(crate) fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        let mut objects = self.shared.shaders.lock();
        let (attached, stage) = (objects.program(program)?.attached.clone(), objects.shader(shader)?.stage);
        require!(!attached.contains(&shader), INVALID_OPERATION, "shader {shader} is already attached");
        let mut has_stage = || attached.iter().any(|&other| objects.shader(other).is_ok_and(|it| it.stage == stage));
        require!(!(self.features().is_es() && has_stage()), INVALID_OPERATION, "a shader of its type is attached");
        objects.program(program)?.attached.push(shader);
        objects.any(shader).map(|object| object.users += 1)
    }

    pub(crate) fn detach_shader(&mut self, program: u32, shader: u32) -> Result {
        let mut objects = self.shared.shaders.lock();
        objects.shader(shader)?;
        let attached = &mut objects.program(program)?.attached;
        require!(attached.contains(&shader), INVALID_OPERATION, "shader {shader} is not attached");
        attached.retain(|&other| other != shader);
        objects.release(shader);
        Ok(())
    }

    pub(crate) fn bind_attrib_location(&mut self, program: u32, index: usize, name: In<u8>) -> Result {
        let (mut objects, name) = (self.shared.shaders.lock(), name.text()?);
        let program = objects.program(program)?;
        require!(index < limits::VERTEX_ATTRIBUTES, INVALID_VALUE, "there is no attribute {index}");
        require!(!name.starts_with(b"gl_"), INVALID_OPERATION, "a built-in attribute has no location");
        program.request.attributes.insert(String::from_utf8_lossy(name).into(), index);
        Ok(())
    }

    pub(crate) fn bind_frag_data_location(
        &mut self,
        program: u32,
        buffer: usize,
        index: usize,
        name: In<u8>,
    ) -> Result {
        let (mut objects, name) = (self.shared.shaders.lock(), name.text()?);
        let program = objects.program(program)?;
        let buffers = [render::COLOR_TARGETS, limits::DUAL_SOURCE_BUFFERS].get(index).copied().unwrap_or(0);
        require!(buffer < buffers, INVALID_VALUE, "there is no colour {buffer} with index {index}");
        require!(!name.starts_with(b"gl_"), INVALID_OPERATION, "a built-in output has no location");
        program.request.outputs.insert(String::from_utf8_lossy(name).into(), (buffer, index));
        Ok(())
    }

    pub(crate) fn transform_feedback_varyings(
        &mut self,
        program: u32,
        count: usize,
        names: Texts,
        mode: u32,
    ) -> Result {
        let mut objects = self.shared.shaders.lock();
        let request = &mut objects.program(program)?.request;
        let is_separate = one_of(&[INTERLEAVED_ATTRIBS, SEPARATE_ATTRIBS])(mode)? == SEPARATE_ATTRIBS;
        let most = limits::FEEDBACK_BUFFERS;
        require!(!is_separate || count <= most, INVALID_VALUE, "there are {most} buffers");
        let mut captures = Vec::new();
        for name in names.each() {
            captures.try_reserve(1)?;
            captures.push(String::from_utf8_lossy(name.text()?).into());
        }
        let named = |prefix| captures.iter().filter(|name: &&String| name.starts_with(prefix)).count();
        let (switches, skips) = (named("gl_NextBuffer"), named("gl_SkipComponents"));
        let are_allowed = if is_separate { switches + skips == 0 } else { switches < limits::FEEDBACK_BUFFERS };
        // Where the API does not have these names, they are looked for like any other, and the link fails.
        require!(
            are_allowed || self.features().is_es(),
            INVALID_OPERATION,
            "the names switch buffers too often, or in this mode"
        );
        (request.captures, request.captures_separately) = (captures, is_separate);
        Ok(())
    }

    pub(crate) fn link_program(&mut self, name: u32) -> Result {
        let mut objects = self.shared.shaders.lock();
        let (attached, mut request) = objects.program(name).map(|it| (it.attached.clone(), it.request.clone()))?;
        require!(!self.transform_feedback.uses_program(name), INVALID_OPERATION, "transform feedback uses the program");
        let units: Option<Vec<_>> = attached.into_iter().map(|it| objects.shader(it).ok()?.unit.clone()).collect();
        drop(objects);
        request.required_stages = match self.features().version.api {
            Api::Es1 | Api::Es2 => &[Stage::Vertex, Stage::Fragment],
            Api::Core if units.as_ref().is_some_and(Vec::is_empty) => &[Stage::Vertex],
            _ => &[],
        };
        let units = units.ok_or_else(|| "error: an attached shader is not compiled\n".to_owned());
        let (linked, log) = match units.and_then(|units| glsl::link(&units, &request)) {
            Ok(program) => (Some(Arc::new(Linked::new(program, &request))), String::new()),
            Err(log) => {
                note_failure("glLinkProgram", &log);
                (None, log)
            }
        };
        linked.iter().for_each(|linked| self.install(name, linked));
        let mut objects = self.shared.shaders.lock();
        let program = objects.program(name)?;
        (program.linked, program.is_validated, program.wanted_binary) = (linked, false, program.wants_binary);
        objects.any(name).map(|object| object.log = log)
    }

    /// Puts a new link of a program in the place of the old one, wherever this context uses it.
    fn install(&mut self, name: u32, linked: &Arc<Linked>) {
        let stages =
            Stage::ALL.map(|stage| self.programs.of_stage(stage).is_some_and(|it| it.name == name).then_some(stage));
        let is_used = self.programs.current_name() == name || stages.iter().any(Option::is_some);
        self.programs.current.iter_mut().filter(|it| it.name == name).for_each(|it| it.linked = linked.clone());
        self.programs.pipelines.relink(name, linked);
        if is_used {
            self.change_programs(stages.into_iter().flatten());
        }
    }

    /// Compiles a shader, and links it alone into a separable program. That gets the logs of both steps.
    pub(crate) fn create_shader_program(&mut self, stage: Stage, strings: Texts) -> Result<u32> {
        let shader = self.create_shader(stage)?;
        let program = self.shader_source(shader, strings).and_then(|()| self.link_alone(shader));
        self.delete_object(None, shader).and(program)
    }

    fn link_alone(&mut self, shader: u32) -> Result<u32> {
        self.compile_shader(shader)?;
        let program = self.create_program()?;
        self.program_parameter(program, PROGRAM_SEPARABLE, 1)?;
        self.attach_shader(program, shader)?;
        self.link_program(program)?;
        self.detach_shader(program, shader)?;
        let mut objects = self.shared.shaders.lock();
        let compile_log = std::mem::take(&mut objects.any(shader)?.log);
        objects.any(program).map(|object| object.log.insert_str(0, &compile_log)).map(|()| program)
    }

    pub(crate) fn validate_program(&mut self, name: u32) -> Result {
        let mut objects = self.shared.shaders.lock();
        let program = objects.program(name)?;
        let log = match &program.linked {
            None => "error: the program is not linked\n",
            Some(linked) if has_sampler_conflict(Stage::ALL.map(|stage| (stage, &*linked.executable))) => {
                "error: samplers of two types share a unit\n"
            }
            Some(_) => "",
        };
        program.is_validated = log.is_empty();
        objects.any(name).map(|object| object.log = log.into())
    }

    pub(crate) fn use_program(&mut self, name: u32) -> Result {
        require!(!self.transform_feedback.is_capturing(), INVALID_OPERATION, "transform feedback is active");
        self.programs.current = self.start_using(name)?;
        // Even if the program is the same: this is when another context's changes to it must show.
        self.change_programs(Stage::ALL);
        Ok(())
    }

    /// The name 0 gives none.
    pub(super) fn start_using(&self, name: u32) -> Result<Option<InUse>> {
        if name == 0 {
            return Ok(None);
        }
        let mut objects = self.shared.shaders.lock();
        let linked = objects.linked(name)?;
        objects.any(name)?.users += 1;
        Ok(Some(InUse { name, linked, shared: self.shared.clone() }))
    }
}
