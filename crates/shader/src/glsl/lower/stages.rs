//! The start and the end of a stage: it reads its inputs, runs `main`, and writes its outputs.

use std::array::from_fn;

use tilegl_ir::F32;
use tilegl_pipeline::COLOR_TARGETS;
use tilegl_pipeline::shader::varying::Varying;
use tilegl_pipeline::shader::{Output, Shader};

use super::{Component, Lowering};
use crate::Stage;
use crate::glsl::link::{LinkedStage, Location};

pub fn lower(code: &LinkedStage) -> Shader {
    Shader::build(code.stage(), |interface| {
        let mut lowering = Lowering::new(code, interface);
        if code.stage() == Stage::Fragment {
            lowering.live = lowering.interface.live_lanes();
        }
        lowering.run_main();
        match code.stage() {
            Stage::Vertex => lowering.write_vertex(),
            Stage::Fragment => lowering.write_fragment(),
            Stage::Geometry => todo!(),
        }
        if lowering.has_real_loops {
            lowering.interface.write(Output::LoopBudget, [lowering.budget.get()]);
        }
    })
}

impl Lowering<'_> {
    fn run_main(&mut self) {
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            if symbol.is_used && matches!(symbol.location, Location::Private | Location::Output(_)) {
                self.declare(number, None);
            }
        }
        for (number, unit) in self.code.units.iter().enumerate() {
            self.unit = number;
            self.block(&unit.initializers);
        }
        self.code.main.map(|main| self.call(main, &[]));
    }

    /// One component of a variable that the pipeline supplies.
    pub(super) fn input(&mut self, symbol: usize, number: usize) -> Component {
        let (variable, interface) = (&self.code.symbols[symbol].variable, &mut *self.interface);
        match self.code.symbols[symbol].location {
            Location::Attribute(first) => {
                let rows = variable.ty.basic().map_or(1, |(_, rows, _)| rows);
                interface.attribute(first + number / rows)[number % rows].into()
            }
            Location::Instance => Component::Bits(interface.instance()),
            Location::Varying(first) => {
                interface.varying(Varying { centroid: variable.centroid, ..Varying::plain(first + number) }).into()
            }
            Location::FragCoord => interface.frag_coord()[number].into(),
            Location::PointCoord => interface.point_coord()[number].into(),
            Location::FrontFacing => Component::Mask(interface.front_facing()),
            Location::Private | Location::Output(_) | Location::Uniform(_) => F32::from(0.0).into(),
        }
    }

    /// Each float of a variable, if anything assigns to it.
    fn written(&mut self, symbol: usize) -> Vec<Option<F32>> {
        let Some(is_written) = self.stores[symbol].as_ref().map(|store| store.is_written.clone()) else {
            return Vec::new();
        };
        let floats = self.read(&self.whole(symbol)).floats();
        floats.into_iter().zip(is_written).map(|(value, is_written)| is_written.then_some(value)).collect()
    }

    /// Writes an output from one element of a built-in variable, if anything assigns to a part of that.
    fn write_builtin<const N: usize>(&mut self, output: Output, name: &str, index: usize) {
        let floats = self.code.find(name).map(|symbol| self.written(symbol)).unwrap_or_default();
        if let Some(element) = floats.chunks(N).nth(index).filter(|element| element.iter().any(Option::is_some)) {
            self.interface.write(output, from_fn::<_, N, _>(|component| element[component].unwrap_or(0.0.into())));
        }
    }

    fn write_vertex(&mut self) {
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            let Location::Output(first) = symbol.location else { continue };
            for (slot, value) in (first..).zip(self.written(number)) {
                value.into_iter().for_each(|value| self.interface.write(Output::Varying(slot), [value]));
            }
        }
        self.write_builtin::<4>(Output::Position, "gl_Position", 0);
        self.write_builtin::<1>(Output::PointSize, "gl_PointSize", 0);
        self.write_builtin::<4>(Output::ClipVertex, "gl_ClipVertex", 0);
    }

    /// If two units write `gl_FragColor` and `gl_FragData`, the first output of each buffer counts.
    fn write_fragment(&mut self) {
        for buffer in 0..COLOR_TARGETS {
            self.write_builtin::<4>(Output::Color(buffer), "gl_FragColor", 0);
            self.write_builtin::<4>(Output::Color(buffer), "gl_FragData", buffer);
        }
        self.write_builtin::<1>(Output::Depth, "gl_FragDepth", 0);
        if self.discarded.as_constant() != Some(false) {
            self.interface.write(Output::Discarded, [self.discarded]);
        }
    }
}
