//! Records the dispatch of a compute shader.

use tilegl_pipeline::attribute;
use tilegl_pipeline::shader::ShaderStage;
use tilegl_pipeline::uniforms::Inputs;

use super::renderer::Renderer;
use crate::compute::Dispatch;
use crate::resource::{Counted, MemoryUses};

impl Renderer {
    /// Runs the compute shader for this many work groups along each axis.
    pub fn dispatch(&mut self, groups: [u32; 3]) {
        self.validate();
        let Some(shader) = self.state.shader(ShaderStage::Compute) else { return };
        let invocations = shader.compute().map_or(0, |layout| layout.invocations() as u64);
        let count = groups.into_iter().fold(invocations, |count, side| count * u64::from(side));
        self.state.counters.add(Counted::ComputeRuns, || count);
        if count == 0 || !shader.has_side_effects() {
            return;
        }
        // The job comes before what is still being recorded, which may read the buffers that it writes.
        self.submit_memory_users();
        self.seal_batch();
        let stage = self.state.stage(ShaderStage::Compute);
        let (textures, images): (Vec<_>, _) = (stage.textures().cloned().collect(), stage.images.clone());
        images.iter().flatten().for_each(|image| self.before_using(image));
        self.before_sampling(&textures);
        let (state, stage) = (&self.state, self.state.stage(ShaderStage::Compute));
        let Some(kernel) = self.kernels.compute(state) else { return };
        let (mut words, mut memory) = (Vec::new(), MemoryUses::default());
        let inputs = Inputs { state, bindings: state, current: &[[0.0; 4]; attribute::COUNT] };
        kernel.routine.write_uniforms(&inputs, &mut words);
        stage.add_memory_to(&mut memory);
        let _uniform_buffers = stage.buffers().cloned().collect();
        self.submit(Dispatch { kernel, groups, words, _uniform_buffers, textures, memory });
        self.flush_if_full();
    }
}
