//! Turns a program into IR, by running its instructions on values that stand for IR operations.

use std::array::from_fn;
use std::f32::consts::LOG2_E;

use tilegl_ir::math::{exp2, lerp};
use tilegl_ir::{F32, I32, Mask, Offsets, Scalar};
use tilegl_pipeline::shader::{
    FragmentInputs, FragmentOutputs, FragmentShader, Lod, Lookup, ShaderId, VertexInputs, VertexOutputs, VertexShader,
    varying,
};

use super::instructions::{Formula, Vector};
use super::{Fog, Input, Instruction, Output, Parameter, Program, Register, Source};
use crate::math::reciprocal;

/// What the two stages do differently.
trait Host {
    fn input(&mut self, input: Input) -> Vector;
    fn sample(&mut self, _texture: usize, _coordinates: [F32; 3], _bias: F32) -> Vector {
        unset()
    }
}

impl Host for dyn VertexInputs + '_ {
    fn input(&mut self, input: Input) -> Vector {
        if let Input::Attribute(slot) = input { self.attribute(slot) } else { unset() }
    }
}

impl Host for dyn FragmentInputs + '_ {
    fn input(&mut self, input: Input) -> Vector {
        match input {
            Input::Varyings(first) => from_fn(|component| self.varying(first + component)),
            Input::FogCoordinate => [self.varying(varying::FOG), 0.0.into(), 0.0.into(), 1.0.into()],
            _ => self.position(),
        }
    }

    fn sample(&mut self, texture: usize, coordinates: [F32; 3], bias: F32) -> Vector {
        let lookup = Lookup { coordinates, reference: coordinates[2], lod: Lod::Implicit(bias), active: self.live() };
        tilegl_pipeline::shader::Resources::sample(self, texture, lookup)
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
    fn run(program: &'a Program, uniforms: Scalar, host: &mut (impl Host + ?Sized)) -> Self {
        let temporaries = vec![[0.0.into(); 4]; program.usage.temporaries];
        let mut machine =
            Self { program, uniforms, temporaries, outputs: Vec::new(), address: 0.into(), killed: false.into() };
        program.instructions.iter().for_each(|instruction| machine.execute(instruction, host));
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

    fn read(&self, source: &Source, host: &mut (impl Host + ?Sized)) -> Vector {
        let value = match source.register {
            Register::Temporary(number) => self.temporaries[number],
            Register::Input(input) => host.input(input),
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

    fn execute(&mut self, instruction: &Instruction, host: &mut (impl Host + ?Sized)) {
        let operands: Vec<Vector> = instruction.sources.iter().map(|source| self.read(source, host)).collect();
        let column = |component: usize| operands.iter().map(|operand| operand[component]).collect::<Vec<_>>();
        let [x, y, z, w] = operands[0];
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
                let count = if ty.shadow { 3 } else { crate::dimensions(ty.target) };
                let coordinates = from_fn(|axis| if axis < count { [x, y, z][axis] * scale } else { 0.0.into() });
                host.sample(instruction.texture, coordinates, if has_bias { w } else { 0.0.into() })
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
}

impl VertexShader for Program {
    fn id(&self) -> ShaderId {
        self.id
    }

    fn build(&self, inputs: &mut dyn VertexInputs) -> VertexOutputs {
        let machine = Machine::run(self, inputs.uniforms(), inputs);
        let mut varyings = Vec::new();
        for &(output, value) in &machine.outputs {
            match output {
                Output::Varyings(first) => varyings.extend((first..).zip(value)),
                Output::FogCoordinate => varyings.push((varying::FOG, value[0])),
                _ => {}
            }
        }
        let position = if self.options.position_invariant {
            Some(inputs.fixed_position())
        } else {
            machine.output(Output::Position)
        };
        let point_size = machine.output(Output::PointSize).map(|value| value[0]);
        VertexOutputs { position: position.unwrap_or_else(unset), point_size, clip_vertex: None, varyings }
    }
}

impl FragmentShader for Program {
    fn id(&self) -> ShaderId {
        self.id
    }

    fn may_discard(&self) -> bool {
        self.instructions.iter().any(|instruction| instruction.target.is_none())
    }

    fn writes_depth(&self) -> bool {
        self.instructions.iter().any(|it| matches!(it.target, Some((Register::Output(Output::Depth), [_, _, true, _]))))
    }

    fn build(&self, inputs: &mut dyn FragmentInputs) -> FragmentOutputs {
        let machine = Machine::run(self, inputs.uniforms(), inputs);
        let distance = self.options.fog.map(|fog| (inputs.varying(varying::FOG).abs(), fog));
        let color = |buffer| {
            let color = machine.output(Output::Color(if self.options.draw_buffers { buffer } else { 0 }))?;
            Some(distance.map_or(color, |(distance, fog)| machine.fogged(color, distance, fog)))
        };
        let depth = machine.output(Output::Depth).filter(|_| self.writes_depth()).map(|value| value[2]);
        FragmentOutputs { colors: from_fn(color), depth, discarded: machine.killed }
    }
}
