//! Turns a program into IR, by running its instructions on values that stand for IR operations.

use std::array::from_fn;
use std::f32::consts::LOG2_E;

use tilegl_ir::math::{exp2, lerp};
use tilegl_ir::{F32, I32, Mask, Offsets, Scalar};
use tilegl_pipeline::COLOR_TARGETS;
use tilegl_pipeline::shader::varying::{self, Varying};
use tilegl_pipeline::shader::{self, Interface, Lod, Lookup, Shader, TextureUse};

use super::instructions::{Formula, Vector};
use super::{Fog, Input, Instruction, Options, Output, Parameter, Program, Register, Source};
use crate::Stage;
use crate::math::reciprocal;

pub fn lower(program: &Program, stage: Stage) -> Shader {
    Shader::build(stage, |interface| {
        let machine = Machine::run(program, interface);
        match stage {
            Stage::Vertex => machine.write_vertex(interface),
            _ => machine.write_fragment(interface),
        }
    })
}

fn smooth(interface: &mut Interface, slot: usize) -> F32 {
    interface.varying(Varying::plain(slot))
}

fn read_input(interface: &mut Interface, input: Input, options: &Options) -> Vector {
    match input {
        Input::Attribute(slot) => interface.attribute(slot),
        Input::Varyings(first) => from_fn(|component| smooth(interface, first + component)),
        Input::FogCoordinate => [smooth(interface, varying::FOG), 0.0.into(), 0.0.into(), 1.0.into()],
        Input::Position => options.frag_coord.read(interface),
    }
}

fn unset() -> Vector {
    [0.0, 0.0, 0.0, 1.0].map(F32::from)
}

struct Machine<'a> {
    program: &'a Program,
    uniforms: Scalar,
    temporaries: Vec<Vector>,
    outputs: Vec<(Output, Vector)>,
    address: I32,
    killed: Mask,
}

impl<'a> Machine<'a> {
    fn run(program: &'a Program, interface: &mut Interface) -> Self {
        let uniforms = interface.uniforms();
        let temporaries = vec![[0.0.into(); 4]; program.usage.temporaries];
        let mut machine =
            Self { program, uniforms, temporaries, outputs: Vec::new(), address: 0.into(), killed: false.into() };
        program.instructions.iter().for_each(|instruction| machine.execute(instruction, interface));
        machine
    }

    fn parameter(&self, number: usize) -> Vector {
        match self.program.parameters[number] {
            Parameter::Constant(value) => value.map(F32::from),
            Parameter::State(_) => from_fn(|component| F32::uniform(self.uniforms.at(number * 16 + component * 4))),
        }
    }

    fn output(&self, output: Output) -> Option<Vector> {
        self.outputs.iter().find(|it| it.0 == output).map(|it| it.1)
    }

    fn read(&self, source: &Source, interface: &mut Interface) -> Vector {
        let value = match source.register {
            Register::Temporary(number) => self.temporaries[number],
            Register::Input(input) => read_input(interface, input, &self.program.options),
            Register::Parameter(number) => self.parameter(number),
            // The clamp keeps a wild index inside the array.
            Register::Relative { first, length, offset } => {
                let index = (self.address + offset).clamp(0, length as i32 - 1);
                Offsets::new(index << 4).quad(self.uniforms.at(first * 16)).map(I32::as_float)
            }
            Register::Output(_) | Register::Address => unset(),
        };
        from_fn(|index| {
            let pick = source.picks[index];
            let component = value.get(pick).copied().unwrap_or_else(|| F32::from((pick - 4) as f32));
            if source.negated[index] { -component } else { component }
        })
    }

    fn execute(&mut self, instruction: &Instruction, interface: &mut Interface) {
        let operands: Vec<Vector> = instruction.sources.iter().map(|source| self.read(source, interface)).collect();
        let column = |component: usize| operands.iter().map(|operand| operand[component]).collect::<Vec<_>>();
        let [x, _, _, w] = operands[0];
        let result = match instruction.opcode.formula {
            Formula::Each(formula) => from_fn(|component| formula(&column(component))),
            Formula::Whole(formula) => formula(&operands),
            Formula::Scalar(formula) => formula(&column(0)),
            Formula::ExtendedSwizzle => operands[0],
            Formula::LoadAddress => return self.address = x.floor().round_to_int(),
            Formula::Kill => {
                return self.killed = operands[0].iter().fold(self.killed, |killed, it| killed | it.less(0.0));
            }
            Formula::Sample { projects, has_bias } => {
                let scale = if projects { reciprocal(w) } else { 1.0.into() };
                let ty = self.program.textures[instruction.texture].1;
                let scaled = operands[0].map(|component| component * scale);
                let coordinates = from_fn(|axis| if axis < ty.coordinates() { scaled[axis] } else { 0.0.into() });
                let reference = if ty.shadow { scaled[ty.reference()] } else { 0.0.into() };
                let (lod, active) = (Lod::Implicit(if has_bias { w } else { 0.0.into() }), interface.live_lanes());
                let lookup = Lookup { coordinates, cube: 0.0.into(), reference, lod, offset: [0.into(); 3], active };
                interface.sample(TextureUse { index: instruction.texture, is_integer: false, is_scalar: false }, lookup)
            }
        };
        if let Some((register, mask)) = instruction.target {
            let target = self.target(register);
            for component in (0..4).filter(|&component| mask[component]) {
                target[component] =
                    if instruction.saturates { result[component].saturate() } else { result[component] };
            }
        }
    }

    fn target(&mut self, register: Register) -> &mut Vector {
        match register {
            Register::Output(output) => {
                let place = self.outputs.iter().position(|it| it.0 == output).unwrap_or(self.outputs.len());
                self.outputs.resize(self.outputs.len().max(place + 1), (output, unset()));
                &mut self.outputs[place].1
            }
            Register::Temporary(number) => &mut self.temporaries[number],
            _ => unreachable!("the parser lets no other register be written"),
        }
    }

    fn fogged(&self, color: Vector, distance: F32, (mode, first): (Fog, usize)) -> Vector {
        let (fog_color, [density, _, end, scale]) = (self.parameter(first), self.parameter(first + 1));
        let thickness = density * distance;
        let factor = match mode {
            Fog::Linear => (end - distance) * scale,
            Fog::Exp => exp2(thickness * -LOG2_E),
            Fog::Exp2 => exp2(thickness * thickness * -LOG2_E),
        };
        from_fn(|it| if it < 3 { lerp(fog_color[it], color[it].saturate(), factor.saturate()) } else { color[it] })
    }

    fn write_vertex(&self, interface: &mut Interface) {
        for &(output, value) in &self.outputs {
            match output {
                Output::Varyings(first) => {
                    (first..)
                        .zip(value)
                        .for_each(|(slot, value)| interface.write(shader::Output::Varying(slot), [value]));
                }
                Output::FogCoordinate => interface.write(shader::Output::Varying(varying::FOG), [value[0]]),
                Output::PointSize => interface.write(shader::Output::PointSize, [value[0]]),
                _ => {}
            }
        }
        let fixed = self.program.options.position_invariant.then(|| interface.fixed_position());
        interface.write(shader::Output::Position, fixed.or(self.output(Output::Position)).unwrap_or_else(unset));
    }

    fn write_fragment(&self, interface: &mut Interface) {
        let Program { options, instructions, .. } = self.program;
        let distance = options.fog.map(|fog| (smooth(interface, varying::FOG).abs(), fog));
        for buffer in 0..COLOR_TARGETS {
            if let Some(color) = self.output(Output::Color(if options.draw_buffers { buffer } else { 0 })) {
                let fogged = distance.map_or(color, |(distance, fog)| self.fogged(color, distance, fog));
                interface.write(shader::Output::Color(buffer), fogged);
            }
        }
        let writes_depth =
            |it: &Instruction| matches!(it.target, Some((Register::Output(Output::Depth), [_, _, true, _])));
        if let Some(value) = self.output(Output::Depth).filter(|_| instructions.iter().any(writes_depth)) {
            interface.write(shader::Output::Depth, [value[2]]);
        }
        if self.killed.as_constant() != Some(false) {
            interface.write(shader::Output::Discarded, [self.killed]);
        }
    }
}
