//! Queries of shader and program objects (OpenGL 4.6, section 7.14).

use super::interface::{count, longest_name};
use super::objects::{Kind, Program, Shader};
use super::resources::Interface;
use crate::gl::prelude::*;
use tilegl_shader::Stage;

/// The room that a text takes with its terminator, or 0 if there is none.
pub fn room_for(text: &[u8]) -> Values {
    (text.len() + usize::from(!text.is_empty())).values()
}

pub fn write_text(text: &[u8], room: usize, length: Out<i32>, out: Out<u8>) {
    length.set(0, out.write_text(text, room) as i32);
}

impl Shader {
    fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            OBJECT_TYPE_ARB => SHADER_OBJECT_ARB.values(),
            SHADER_TYPE => self.stage.values(),
            COMPILE_STATUS => self.unit.is_some().values(),
            SPIR_V_BINARY => self.module.is_some().values(),
            SHADER_SOURCE_LENGTH => room_for(&self.source),
            _ => return None,
        })
    }
}

impl Program {
    /// What a stage declares about itself. It is `None` if `pname` asks for something else.
    fn get_of_stage(&self, pname: u32) -> Option<Result<Values>> {
        let shader = |stage| Some(&self.linked.as_ref()?.executable.stage(stage)?.shader);
        let geometry = shader(Stage::Geometry).and_then(|it| it.geometry());
        let tessellator = shader(Stage::TessEvaluation).and_then(|it| Some(it.evaluation()?.tessellator));
        let values = match pname {
            GEOMETRY_INPUT_TYPE => geometry
                .map(|it| [POINTS, LINES, LINES_ADJACENCY, TRIANGLES, TRIANGLES_ADJACENCY][it.input as usize].values()),
            GEOMETRY_OUTPUT_TYPE => {
                geometry.map(|it| [POINTS, LINE_STRIP, TRIANGLE_STRIP][it.output as usize].values())
            }
            GEOMETRY_VERTICES_OUT => geometry.map(|it| it.max_vertices.values()),
            GEOMETRY_SHADER_INVOCATIONS => geometry.map(|it| it.invocations.values()),
            TESS_CONTROL_OUTPUT_VERTICES => {
                shader(Stage::TessControl).and_then(|it| it.control()).map(|it| it.vertices.values())
            }
            TESS_GEN_MODE => tessellator.map(|it| [TRIANGLES, QUADS, ISOLINES][it.domain as usize].values()),
            TESS_GEN_SPACING => {
                tessellator.map(|it| [EQUAL, FRACTIONAL_EVEN, FRACTIONAL_ODD][it.spacing as usize].values())
            }
            TESS_GEN_VERTEX_ORDER => tessellator.map(|it| if it.is_clockwise { CW } else { CCW }.values()),
            TESS_GEN_POINT_MODE => tessellator.map(|it| it.makes_points.values()),
            COMPUTE_WORK_GROUP_SIZE => {
                shader(Stage::Compute).and_then(|it| it.compute()).map(|it| it.local_size.values())
            }
            _ => return None,
        };
        Some(values.ok_or_else(|| gl_error!(INVALID_OPERATION, "no shader with {} is linked", Named(pname))))
    }

    fn get(&self, pname: u32) -> Option<Values> {
        let linked = self.linked.as_deref();
        let with_attributes = linked.filter(|linked| linked.has(Stage::Vertex));
        Some(match pname {
            OBJECT_TYPE_ARB => PROGRAM_OBJECT_ARB.values(),
            LINK_STATUS => self.linked.is_some().values(),
            VALIDATE_STATUS => self.is_validated.values(),
            ATTACHED_SHADERS => self.attached.len().values(),
            // A program that is not linked cannot be bound to a stage, whatever its flag says.
            PROGRAM_SEPARABLE => (linked.is_some() && self.request.is_separable).values(),
            ACTIVE_ATTRIBUTES => count(with_attributes, Interface::Input).values(),
            ACTIVE_UNIFORMS => count(linked, Interface::Uniform).values(),
            ACTIVE_UNIFORM_BLOCKS => count(linked, Interface::UniformBlock).values(),
            ACTIVE_ATOMIC_COUNTER_BUFFERS => count(linked, Interface::CounterBuffer).values(),
            TRANSFORM_FEEDBACK_VARYINGS => count(linked, Interface::Capture).values(),
            ACTIVE_ATTRIBUTE_MAX_LENGTH => {
                let attributes = with_attributes.iter().flat_map(|linked| &linked.reflection.inputs);
                attributes.map(|attribute| attribute.name.len() + 1).max().unwrap_or(0).values()
            }
            ACTIVE_UNIFORM_MAX_LENGTH => longest_name(linked, Interface::Uniform).values(),
            ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest_name(linked, Interface::UniformBlock).values(),
            TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest_name(linked, Interface::Capture).values(),
            TRANSFORM_FEEDBACK_BUFFER_MODE => {
                let is_separate =
                    self.linked.as_ref().map_or(self.request.captures_separately, |it| it.captures_separately);
                if is_separate { SEPARATE_ATTRIBS } else { INTERLEAVED_ATTRIBS }.values()
            }
            PROGRAM_BINARY_LENGTH => 0.values(),
            PROGRAM_BINARY_RETRIEVABLE_HINT => self.wanted_binary.values(),
            _ => return None,
        })
    }
}

impl Context {
    /// Every precision is computed as `highp`: IEEE floats, and integers of 32 bits.
    pub(crate) fn get_shader_precision_format(
        &mut self,
        stage: Stage,
        kind: u32,
        range: Out<i32>,
        precision: Out<i32>,
    ) -> Result {
        require!(
            matches!(stage, Stage::Vertex | Stage::Fragment),
            INVALID_ENUM,
            "the stage has no precisions to ask for"
        );
        let (exponents, bits) = match kind {
            LOW_FLOAT | MEDIUM_FLOAT | HIGH_FLOAT => ([127, 127], 23),
            LOW_INT | MEDIUM_INT | HIGH_INT => ([31, 30], 0),
            _ => return Err(invalid_enum(kind)),
        };
        range.fill(exponents);
        precision.set(0, bits);
        Ok(())
    }

    pub(crate) fn get_handle(&mut self, pname: u32) -> Result<u32> {
        one_of(&[PROGRAM_OBJECT_ARB])(pname).map(|_| self.programs.current_name())
    }

    pub(crate) fn get_object_parameter(&mut self, kind: Option<u32>, name: u32, pname: u32) -> Result<Values> {
        let mut objects = self.shared.shaders.lock();
        let object = objects.of_kind(kind, name)?;
        let values = match (pname, &object.kind) {
            (DELETE_STATUS, _) => Some(object.is_deleted.values()),
            (COMPLETION_STATUS_KHR, _) => Some(true.values()),
            (INFO_LOG_LENGTH, _) => Some(room_for(object.log.as_bytes())),
            (OBJECT_TYPE_ARB, _) if kind.is_some() => None,
            (_, Kind::Shader(shader)) => shader.get(pname),
            (_, Kind::Program(program)) => program.get_of_stage(pname).transpose()?.or_else(|| program.get(pname)),
        };
        values.ok_or_else(|| invalid_enum(pname))
    }

    pub(crate) fn get_info_log(
        &mut self,
        kind: Option<u32>,
        name: u32,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        self.shared
            .shaders
            .lock()
            .of_kind(kind, name)
            .map(|object| write_text(object.log.as_bytes(), room, length, out))
    }

    pub(crate) fn get_shader_source(&mut self, name: u32, room: usize, length: Out<i32>, out: Out<u8>) -> Result {
        self.shared.shaders.lock().shader(name).map(|shader| write_text(&shader.source, room, length, out))
    }

    pub(crate) fn get_attached_shaders(&mut self, name: u32, room: usize, count: Out<i32>, out: Out<u32>) -> Result {
        let mut objects = self.shared.shaders.lock();
        let attached = &objects.program(name)?.attached;
        count.set(0, attached.len().min(room) as i32);
        out.fill(attached.iter().copied().take(room));
        Ok(())
    }
}
