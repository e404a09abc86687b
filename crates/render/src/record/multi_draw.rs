//! Records multi-draws. Small commands share one mesh, with one record of the state, the arrays and the uniforms, and
//! the workers expand it. This thread reads only enough of each command to cut the whole into batches of equal work.

use std::slice::from_ref;

use tilegl_pipeline::abi::DrawParameters;
use tilegl_pipeline::shader::Input;

use super::draw::{INSTANCE_WORK, OpenMesh, push_submesh, slices, unit_weight, vertex_shader_reads};
use super::renderer::{BATCH_WORK, Renderer};
use super::sources::Sources;
use crate::geometry::{Draw, DrawCommand, Slice};
use crate::resource::OutOfMemory;

/// A command with more work than this is recorded as a draw of its own, which can be cut.
const MOST_SHARED_WORK: u32 = BATCH_WORK / 8;

impl DrawCommand {
    fn as_draw<'a>(&'a self, shared: &Draw<'a>) -> Draw<'a> {
        Draw { runs: from_ref(&self.run), instances: self.instances, parameters: self.parameters, ..*shared }
    }
}

/// The draw parameters that make a difference to a vertex shader which does not read them. The others are 0.
fn significant(parameters: DrawParameters, has_divisors: bool) -> DrawParameters {
    DrawParameters { base_instance: if has_divisors { parameters.base_instance } else { 0 }, number: 0, ..parameters }
}

impl Renderer {
    /// Does what a draw for each command would do. `shared` has the arrays and the indices, and any run of their topology.
    pub fn multi_draw(&mut self, shared: &Draw, commands: &[DrawCommand]) -> Result<(), OutOfMemory> {
        let Some(kinds) = self.prepare_draw(shared) else { return Ok(()) };
        let mut sources = Sources::new(shared);
        sources.copy_client_memory(&mut self.arena)?;
        self.scene_bytes += sources.bytes;
        let (limit, weight) = (sources.limit(), unit_weight(&self.state, shared.runs[0].topology));
        // Where the runs of a shader can be counted, a vertex of two commands must be shaded for each.
        let keeps_apart = vertex_shader_reads(&self.state, Input::DrawParameters) || self.state.is_geometry_observed();
        let has_divisors = shared.arrays.iter().any(|array| array.divisor != 0);
        let mut open: Option<OpenMesh> = None;
        for command in commands.iter().filter(|command| command.instances > 0) {
            let draw = command.as_draw(shared);
            self.count_submitted(&draw);
            let Some(slice) = slices(&self.state, &draw, limit).next() else { continue };
            let of_instance = (u64::from(slice.units.end) << weight) + u64::from(INSTANCE_WORK);
            let work = of_instance.saturating_mul(command.instances.into());
            let is_small = work <= MOST_SHARED_WORK.into();
            if let Some(mesh) = open.take_if(|_| !is_small || self.batch_work >= BATCH_WORK) {
                self.close_mesh(mesh, shared, &sources);
            }
            if is_small {
                let mesh = open.get_or_insert_with(|| self.open_mesh(kinds));
                let parameters =
                    if keeps_apart { command.parameters } else { significant(command.parameters, has_divisors) };
                self.push_command(mesh, slice, command.instances, parameters);
                self.batch_work += work as u32;
            } else {
                self.record_draw(&draw, &sources, kinds);
            }
        }
        if let Some(mesh) = open {
            self.close_mesh(mesh, shared, &sources);
        }
        Ok(())
    }

    /// Commands that differ only in their runs become one submesh, so that their vertices fill vectors together.
    fn push_command(&mut self, mesh: &OpenMesh, slice: Slice, instances: u32, parameters: DrawParameters) {
        let first_slice = self.batch.slices.len();
        self.batch.slices.push(slice);
        match self.batch.submeshes[mesh.first_submesh..].last_mut() {
            Some(last) if instances == 1 && last.instances.end == 1 && last.parameters == parameters => {
                last.slices.end += 1
            }
            _ => push_submesh(&mut self.batch, first_slice, 0..instances, parameters),
        }
    }
}
