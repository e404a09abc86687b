//! The current raster position (OpenGL 2.1, section 2.13).

use crate::gl::prelude::*;
use glam::{Mat4, Vec4, Vec4Swizzles};
use render::{Array, Captured, Draw, Run, Source, TEXTURE_UNITS, Topology, VertexFormat, WindowVertex};

const INITIAL: WindowVertex = WindowVertex {
    position: [0.0, 0.0, 0.0, 1.0],
    color: [1.0; 4],
    secondary_color: [0.0, 0.0, 0.0, 1.0],
    color_index: 1.0,
    fog: 0.0,
    texcoords: [[0.0, 0.0, 0.0, 1.0]; TEXTURE_UNITS],
};

state_group! {
    RasterPosition;
    is_valid: bool = true => get(CURRENT_RASTER_POSITION_VALID),
    vertex: WindowVertex = INITIAL,
}

impl Context {
    /// Sends a point through the pipeline, up to clipping.
    fn capture_point(&mut self, position: Vec4) -> Result<Option<WindowVertex>> {
        if let Some(vertex) = self.renderer.plain_vertex(position.into(), &self.stream.current) {
            return Ok(Some(vertex));
        }
        let (format, source) = (VertexFormat::floats(4), Source::Client(bytemuck::bytes_of(&position)));
        let arrays = [Array { attribute: slot::POSITION, format, source, start: 0, stride: 0, divisor: 0 }];
        let runs = [Run { topology: Topology::Points, first: 0, count: 1 }];
        let draw = Draw::of_arrays(&runs, &arrays, &self.stream.current);
        let mut captured = None;
        self.renderer.capture_vertices(&draw, &mut |primitive| {
            if let Captured::Point(vertex) = primitive {
                captured = Some(*vertex);
            }
        })?;
        Ok(captured)
    }

    /// `GL_IBM_rasterpos_clip`: the pipeline sees x and y as 0, and they are worked out here.
    fn capture_unclipped(&mut self, position: Vec4) -> Result<Option<WindowVertex>> {
        let matrices = self.renderer.state.matrices_mut();
        let clip = matrices.projection * (matrices.modelview * position);
        matrices.projection = Mat4::from_diagonal(Vec4::new(0.0, 0.0, 1.0, 1.0)) * matrices.projection;
        self.dirty |= Dirty::MATRICES;
        let shift = clip.xy() / clip.w * glam::IVec4::from(self.state.viewport.rect).zw().as_vec2() / 2.0;
        let shifted = |at: [f32; 4]| [at[0] + shift.x, at[1] + shift.y, at[2], at[3]];
        Ok(self.capture_point(position)?.map(|vertex| WindowVertex { position: shifted(vertex.position), ..vertex }))
    }

    fn set_raster(&mut self, vertex: Option<WindowVertex>) {
        self.state.raster.is_valid = vertex.is_some();
        if let Some(vertex) = vertex {
            self.state.raster.vertex = vertex;
            self.select_depth(vertex.position[2]);
        }
    }

    pub(crate) fn raster_pos(&mut self, position: Vec4) -> Result {
        self.send_state();
        self.prepare_shaders()?;
        self.flush_vertices();
        let capture = if self.state.transform.raster_unclipped { Self::capture_unclipped } else { Self::capture_point };
        let mut vertex = capture(self, position)?;
        // The pipeline gives the signed depth, and knows nothing of the source while fog is off.
        if let Some(vertex) = vertex.as_mut().filter(|_| !self.programs.stages.has_vertex_shader()) {
            let has_coordinate = self.state.fog.source == FOG_COORD;
            vertex.fog = if has_coordinate { self.stream.current[slot::FOG_COORD][0] } else { vertex.fog.abs() };
        }
        self.set_raster(vertex);
        Ok(())
    }

    pub(crate) fn window_pos(&mut self, position: Vec4) {
        let ([near, far], current) = (self.state.viewport.depth_range.0, &self.stream.current);
        let vertex = WindowVertex {
            position: position.with_z(near + saturate(position.z) * (far - near)).into(),
            color: current[slot::COLOR].map(saturate),
            secondary_color: current[slot::SECONDARY_COLOR].map(saturate),
            color_index: current[slot::COLOR_INDEX][0],
            fog: if self.state.fog.source == FOG_COORD { current[slot::FOG_COORD][0] } else { 0.0 },
            texcoords: std::array::from_fn(|unit| current[slot::TEXCOORD + unit]),
        };
        self.set_raster(Some(vertex));
    }

    pub(in crate::gl) fn get_raster(&self, pname: u32) -> Option<Values> {
        let vertex = &self.state.raster.vertex;
        Some(match pname {
            CURRENT_RASTER_POSITION => vertex.position.values(),
            CURRENT_RASTER_DISTANCE => vertex.fog.values(),
            CURRENT_RASTER_COLOR => Normalized(vertex.color).values(),
            CURRENT_RASTER_SECONDARY_COLOR => Normalized(vertex.secondary_color).values(),
            CURRENT_RASTER_INDEX => vertex.color_index.values(),
            CURRENT_RASTER_TEXTURE_COORDS => vertex.texcoords.get(self.state.texturing.active)?.values(),
            _ => return None,
        })
    }
}
