//! The start and the end of a stage: it reads its inputs, runs `main`, and writes its outputs.

use std::array::from_fn;

use tilegl_ir::F32;
use tilegl_pipeline::COLOR_TARGETS;
use tilegl_pipeline::shader::varying::{self, Interpolation, Varying};
use tilegl_pipeline::shader::{Output, Shader};

use super::{Component, Lowering};
use crate::Stage;
use crate::glsl::features::Feature;
use crate::glsl::link::{LinkedStage, Location};
use crate::glsl::tree::Storage;

pub fn lower(code: &LinkedStage) -> Shader {
    Shader::build(code.stage(), |interface| {
        code.geometry.iter().for_each(|layout| interface.declare_geometry(layout.clone()));
        let mut lowering = Lowering::new(code, interface);
        if code.stage() == Stage::Fragment {
            lowering.live = lowering.interface.live_lanes();
        }
        lowering.run_main();
        match code.stage() {
            Stage::TessControl | Stage::TessEvaluation | Stage::Compute => todo!(),
            Stage::Vertex => lowering.write_vertex(),
            Stage::Fragment => lowering.write_fragment(),
            Stage::Geometry => {}
        }
        if lowering.has_real_loops {
            lowering.interface.write(Output::LoopBudget, [lowering.budget.get()]);
        }
    })
}

impl Lowering<'_> {
    fn run_main(&mut self) {
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            if symbol.is_used && (symbol.location == Location::Private || symbol.variable.storage == Storage::Output) {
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
                let rows = variable.ty.innermost().basic().map_or(1, |(_, rows, _)| rows);
                interface.attribute(first + number / rows)[number % rows].into()
            }
            Location::Instance => Component::Bits(interface.instance()),
            Location::VertexId => Component::Bits(interface.vertex_id()),
            Location::InputPrimitiveId => Component::Bits(interface.input_primitive_id()),
            Location::Varying(first) => match &self.code.geometry {
                Some(geometry) => {
                    let size = variable.ty.size() / geometry.input.vertices();
                    interface.vertex_slot(number / size, first + number % size).into()
                }
                None => {
                    let interpolation = variable.decorations.interpolation.unwrap_or(Interpolation::ShadeModel);
                    interface
                        .varying(Varying {
                            slot: first + number,
                            interpolation,
                            location: if variable.decorations.centroid {
                                varying::Location::Centroid
                            } else {
                                varying::Location::Centre
                            },
                        })
                        .into()
                }
            },
            Location::FragCoord => self.code.frag_coord.read(interface)[number].into(),
            Location::PointCoord => interface.point_coord()[number].into(),
            Location::FrontFacing => Component::Mask(interface.front_facing()),
            _ => F32::from(0.0).into(),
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

    /// Writes an output, if anything assigns to a part of it. `rest` has the values of its other components.
    fn write_output<const N: usize>(&mut self, output: Output, floats: &[Option<F32>], rest: [f32; N]) {
        if floats.iter().any(Option::is_some) {
            let component = |index: usize| floats.get(index).map_or(rest[index].into(), |it| it.unwrap_or(0.0.into()));
            self.interface.write(output, from_fn::<_, N, _>(component));
        }
    }

    fn write_vertex(&mut self) {
        let has_clip_vertex =
            self.code.symbols.iter().any(|it| it.is_used && it.location == Location::Output(varying::CLIP_VERTEX));
        let clips_position = self.code.has(Feature::ClippedPosition) && !has_clip_vertex;
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            let Location::Output(first) = symbol.location else { continue };
            let floats = self.written(number);
            match first {
                varying::POSITION => {
                    self.write_output(Output::Position, &floats, [0.0; 4]);
                    if clips_position {
                        self.write_output(Output::ClipVertex, &floats, [0.0; 4]);
                    }
                }
                varying::CLIP_VERTEX => self.write_output(Output::ClipVertex, &floats, [0.0; 4]),
                varying::POINT_SIZE => self.write_output(Output::PointSize, &floats, [0.0]),
                _ => {
                    (first..).zip(floats).for_each(|(slot, it)| self.write_output(Output::Varying(slot), &[it], [0.0]))
                }
            }
        }
    }

    /// The outputs keep their values, so a shader need not assign again what stays the same.
    pub(super) fn emit_vertex(&mut self) {
        let (code, mut values) = (self.code, [F32::from(0.0); varying::COUNT]);
        for &symbol in &code.emitted {
            if let Location::Output(first) = code.symbols[symbol].location {
                values[first..]
                    .iter_mut()
                    .zip(self.read(&self.whole(symbol)).floats())
                    .for_each(|(slot, it)| *slot = it);
            }
        }
        let slots = code.geometry.iter().flat_map(|geometry| &geometry.slots);
        self.interface.emit_vertex(self.active, &slots.map(|&slot| values[slot]).collect::<Vec<_>>(), 0);
    }

    /// If two units write `gl_FragColor` and `gl_FragData`, the first output of each buffer counts.
    fn write_fragment(&mut self) {
        const OPAQUE_BLACK: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
        for (number, symbol) in
            self.code.symbols.iter().enumerate().filter(|(_, it)| it.variable.storage == Storage::Output)
        {
            let (floats, size) = (self.written(number), symbol.variable.ty.innermost().size());
            let first = match (symbol.location, symbol.variable.name.as_str()) {
                (Location::Color(first), _) => first,
                (Location::SecondColor, _) => {
                    self.write_output(Output::SecondColor, &floats, OPAQUE_BLACK);
                    continue;
                }
                (_, "gl_FragDepth" | "gl_FragDepthEXT") => {
                    self.write_output(Output::Depth, &floats, [0.0]);
                    continue;
                }
                _ => 0,
            };
            let copies = if symbol.variable.name == "gl_FragColor" { COLOR_TARGETS } else { 1 };
            for (buffer, element) in (first..).zip(floats.repeat(copies).chunks(size)) {
                self.write_output(Output::Color(buffer), element, OPAQUE_BLACK);
            }
        }
        if self.discarded.as_constant() != Some(false) {
            self.interface.write(Output::Discarded, [self.discarded]);
        }
    }
}
