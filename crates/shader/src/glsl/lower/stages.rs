//! The whole of a stage: it declares how it runs, starts its globals, runs `main`, and writes its outputs.

use std::sync::Arc;

use tilegl_pipeline::shader::compute::ComputeLayout;
use tilegl_pipeline::shader::emit::GeometryLayout;
use tilegl_pipeline::shader::tessellation::{ControlLayout, EvaluationLayout, Spacing, Tessellator};
use tilegl_pipeline::shader::{Output, Shader, varying};

use super::{Component, Lowering};
use crate::glsl::link::{LinkedStage, Location};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;
use crate::{Stage, StageCode};

pub fn lower(code: LinkedStage) -> StageCode {
    let mut reached_samplers = 0;
    StageCode {
        shader: Arc::new(build(&code, &mut reached_samplers)),
        samplers: code.samplers,
        reached_samplers,
        blocks: code.uniform_blocks,
        images: code.images,
        memory: code.memory,
        subroutines: code.subroutine_uses,
        blend_modes: code.declared.blend_modes,
    }
}

fn build(code: &LinkedStage, reached_samplers: &mut u32) -> Shader {
    Shader::build(code.stage(), |interface| {
        let mut lowering = Lowering::new(code, interface);
        lowering.declare_layout().expect("the linker has checked that the stage declares all that it needs");
        // In the other stages, the lanes that only fill a vector repeat those of an invocation.
        if matches!(code.stage(), Stage::Fragment | Stage::TessControl | Stage::Compute) {
            lowering.live = lowering.interface.live_lanes();
        }
        if code.needs_real_lanes {
            lowering.real = lowering.interface.real_lanes();
        }
        lowering.run_main();
        match code.stage() {
            Stage::Vertex | Stage::TessEvaluation => lowering.write_vertex(),
            Stage::Fragment => lowering.write_fragment(),
            Stage::TessControl | Stage::Geometry | Stage::Compute => {}
        }
        *reached_samplers = lowering.reached_samplers;
        if lowering.has_real_loops {
            lowering.interface.write(Output::LoopBudget, [lowering.budget.get()]);
        }
    })
}

/// The slots that a tessellation stage may read of the vertices of its patch.
fn input_slots(code: &LinkedStage) -> Vec<usize> {
    let inputs = code.symbols.iter().filter(|it| it.is_used && it.variable.storage == Storage::Input);
    let mut slots: Vec<_> = inputs.flat_map(|symbol| symbol.slots(code.stage())).collect();
    slots.sort();
    slots
}

/// The slots of the vertices that a geometry stage emits: the position, and those of all outputs that it assigns to.
fn emitted_slots(code: &LinkedStage) -> Vec<usize> {
    let mut slots: Vec<_> = (varying::POSITION..).take(4).collect();
    let symbols = code.emitted.iter().map(|&symbol| &code.symbols[symbol]);
    for symbol in symbols.filter(|it| it.location != Location::Output(varying::POSITION)) {
        let size = match &symbol.variable {
            Variable { ty: Type::Array(element, _), whole_uses: 0, block_dimensions: 0, used_length, .. } => {
                element.size() * used_length
            }
            variable => variable.ty.size(),
        };
        slots.extend(symbol.slots(Stage::Geometry).into_iter().take(size));
    }
    slots
}

impl Lowering<'_> {
    fn declare_layout(&mut self) -> Option<()> {
        let (code, declared) = (self.code, self.code.declared);
        match code.stage() {
            Stage::Fragment if declared.has_early_tests => self.interface.declare_early_tests(),
            Stage::Vertex | Stage::Fragment => {}
            Stage::TessControl => self
                .interface
                .declare_control(ControlLayout { vertices: declared.vertices?, inputs: input_slots(code) }),
            Stage::TessEvaluation => {
                let tessellator = Tessellator {
                    domain: declared.domain?,
                    spacing: declared.spacing.unwrap_or(Spacing::Equal),
                    is_clockwise: declared.is_clockwise.unwrap_or(false),
                    makes_points: declared.makes_points,
                };
                self.interface.declare_evaluation(EvaluationLayout { tessellator, inputs: input_slots(code) });
            }
            Stage::Geometry => {
                self.emitted_slots = emitted_slots(code);
                self.interface.declare_geometry(GeometryLayout {
                    input: declared.input?,
                    output: declared.output?,
                    max_vertices: declared.max_vertices?,
                    invocations: declared.invocations.unwrap_or(1),
                    slots: self.emitted_slots.clone(),
                });
            }
            Stage::Compute => {
                let layout = ComputeLayout {
                    local_size: declared.local_size?,
                    shared_bytes: code.shared_bytes,
                    keeps_groups_apart: code.cooperates,
                };
                self.interface.declare_compute(layout);
            }
        }
        Some(())
    }

    fn run_main(&mut self) {
        for (number, symbol) in self.code.symbols.iter().enumerate().filter(|(_, it)| it.is_used) {
            match symbol.location {
                Location::Color(first) if symbol.variable.decorations.is_fetched => self.declare_fetched(number, first),
                Location::Private | Location::Color(_) | Location::SecondColor => self.declare(number, None),
                Location::Output(_) if self.code.stage() != Stage::TessControl => self.declare(number, None),
                _ => {}
            }
        }
        for (number, unit) in self.code.units.iter().enumerate() {
            self.unit = number;
            self.block(&unit.initializers);
        }
        self.code.main.map(|main| self.call(main, &[]));
    }

    /// Starts an `inout` output with what its draw buffers hold. What the shader leaves alone is written back.
    fn declare_fetched(&mut self, symbol: usize, first: usize) {
        let variable = &self.code.symbols[symbol].variable;
        let (words, start) = (variable.ty.column_words(), variable.decorations.component);
        let stored =
            |word| Component::from(self.interface.framebuffer_color(first + word / words)[start + word % words]);
        let value = (0..variable.ty.size()).map(stored).collect();
        self.declare(symbol, Some(value));
        self.stores[symbol].iter_mut().for_each(|store| store.is_written.fill(true));
    }
}
