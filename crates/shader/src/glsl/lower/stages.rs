//! A linked stage as the renderer sees it: it runs `main`, and gathers the outputs.

use std::array::from_fn;

use tilegl_ir::F32;
use tilegl_pipeline::shader::{
    FragmentInputs, FragmentOutputs, FragmentShader, ShaderId, VertexInputs, VertexOutputs, VertexShader,
};

use super::{Inputs, Lowering};
use crate::glsl::link::{LinkedStage, Location};
use crate::stack;

const DEEPEST_ON_CALLERS_STACK: usize = 24;

pub struct Linked {
    code: LinkedStage,
    id: ShaderId,
}

impl Linked {
    pub fn new(code: LinkedStage) -> Self {
        Self { code, id: ShaderId::fresh() }
    }

    fn run<'a>(&'a self, inputs: Inputs<'a>) -> Lowering<'a> {
        let mut lowering = Lowering::new(&self.code, inputs);
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            if symbol.is_used && matches!(symbol.location, Location::Private | Location::Output(_)) {
                lowering.declare(number, None);
            }
        }
        let mut run = || {
            for (number, unit) in self.code.units.iter().enumerate() {
                lowering.unit = number;
                lowering.block(&unit.initializers);
            }
            self.code.main.map(|main| lowering.call(main, &[]));
        };
        if self.code.depth > DEEPEST_ON_CALLERS_STACK {
            stack::on_large_stack(run)
        } else {
            run()
        }
        lowering
    }
}

impl Lowering<'_> {
    /// Each float of a variable, if anything assigns to it.
    fn written(&mut self, symbol: usize) -> Vec<Option<F32>> {
        let Some(is_written) = self.stores[symbol].as_ref().map(|store| store.is_written.clone()) else {
            return Vec::new();
        };
        let floats = self.read(&self.whole(symbol)).floats();
        floats.into_iter().zip(is_written).map(|(value, is_written)| is_written.then_some(value)).collect()
    }

    /// One element of a built-in output, if anything assigns to a part of it.
    fn output<const N: usize>(&mut self, name: &str, index: usize) -> Option<[F32; N]> {
        let floats = self.written(self.code.find(name)?);
        let element = floats.chunks(N).nth(index).filter(|element| element.iter().any(Option::is_some))?;
        Some(from_fn(|component| element[component].unwrap_or(0.0.into())))
    }
}

impl VertexShader for Linked {
    fn id(&self) -> ShaderId {
        self.id
    }

    fn build(&self, inputs: &mut dyn VertexInputs) -> VertexOutputs {
        let mut lowering = self.run(Inputs::Vertex(inputs));
        let mut varyings = Vec::new();
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            if let Location::Output(first) = symbol.location {
                varyings.extend(
                    (first..).zip(lowering.written(number)).filter_map(|(symbol, value)| Some((symbol, value?))),
                );
            }
        }
        VertexOutputs {
            position: lowering.output("gl_Position", 0).unwrap_or([0.0.into(); 4]),
            point_size: lowering.output("gl_PointSize", 0).map(|[size]| size),
            clip_vertex: lowering.output("gl_ClipVertex", 0),
            varyings,
        }
    }
}

impl FragmentShader for Linked {
    fn id(&self) -> ShaderId {
        self.id
    }

    fn may_discard(&self) -> bool {
        self.code.may_discard
    }

    fn writes_depth(&self) -> bool {
        self.code.find("gl_FragDepth").is_some_and(|symbol| self.code.symbols[symbol].is_used)
    }

    fn build(&self, inputs: &mut dyn FragmentInputs) -> FragmentOutputs {
        let own_depth = self.writes_depth().then(|| inputs.position()[2]);
        let mut lowering = self.run(Inputs::Fragment(inputs));
        let single = lowering.output("gl_FragColor", 0);
        FragmentOutputs {
            colors: from_fn(|buffer| single.or_else(|| lowering.output("gl_FragData", buffer))),
            depth: lowering.output("gl_FragDepth", 0).map(|[depth]| depth).or(own_depth),
            discarded: lowering.discarded,
        }
    }
}
