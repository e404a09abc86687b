//! What a shader takes from the pipeline, and what it gives back.

use std::array::from_fn;

use tilegl_ir::{External, F32, Id, Mask, Scalar, Value, assume_splat};

use super::varying::Varying;

/// What the pipeline supplies. The methods of [`Interface`] say what each gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Uniforms,
    LoopBudget,
    /// A lookup in a texture, whose operands are a [`Lookup`].
    Sample(usize, LodKind),
    Attribute(usize),
    Instance,
    FixedPosition,
    Varying(Varying),
    FragCoord,
    FrontFacing,
    PointCoord,
    LiveLanes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// A scalar: what is left of [`Interface::loop_budget`]. It is negative if a loop was cut short.
    LoopBudget,
    /// Four floats.
    Position,
    PointSize,
    /// Four floats, in eye coordinates. Without it, the user's planes clip the position, taken back to eye space.
    ClipVertex,
    /// One slot. A slot that is left out reads as in (0, 0, 0, 1). The pipeline clamps colours.
    Varying(usize),
    /// Four floats for one draw buffer. A buffer that gets none is left alone. Fog and the colour sum are the shader's
    /// to do, and clamping is the pipeline's.
    Color(usize),
    Depth,
    /// A mask.
    Discarded,
}

#[derive(Default)]
pub struct Outputs(pub(super) Vec<(Output, Vec<Id>)>);

impl Outputs {
    pub fn get<T: Value, const N: usize>(&self, output: Output) -> Option<[T; N]> {
        self.0.iter().find(|it| it.0 == output).map(|(_, values)| from_fn(|index| T::from_id(values[index])))
    }

    /// An output that is one value.
    pub fn single<T: Value>(&self, output: Output) -> Option<T> {
        self.get(output).map(|[value]| value)
    }
}

/// How the level of detail is found.
#[derive(Clone, Copy)]
pub enum Lod {
    /// From the neighbouring lanes' coordinates, plus a bias. A vertex has no neighbours, and takes the bias alone.
    Implicit(F32),
    Explicit(F32),
    /// From the derivatives of the coordinates along x and along y.
    Gradients([[F32; 3]; 2]),
}

#[derive(Clone, Copy)]
pub struct Lookup {
    /// Already divided by q. Those that the texture does not have are ignored.
    pub coordinates: [F32; 3],
    /// What a depth texture with a comparison compares.
    pub reference: F32,
    pub lod: Lod,
    /// The lanes that need a result.
    pub active: Mask,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LodKind {
    Implicit,
    Explicit,
    Gradients,
}

impl Lookup {
    fn operands(self) -> (LodKind, Vec<Id>) {
        let (kind, lod) = match self.lod {
            Lod::Implicit(bias) => (LodKind::Implicit, vec![bias]),
            Lod::Explicit(lod) => (LodKind::Explicit, vec![lod]),
            Lod::Gradients(gradients) => (LodKind::Gradients, gradients.concat()),
        };
        let floats = self.coordinates.into_iter().chain([self.reference]).chain(lod);
        (kind, [self.active.id()].into_iter().chain(floats.map(F32::id)).collect())
    }

    pub(crate) fn from_operands(kind: LodKind, operands: &[Id]) -> Lookup {
        let (active, mut floats) = (Mask::from_id(operands[0]), operands[1..].iter());
        let mut next = || F32::from_id(*floats.next().expect("`operands` made the list"));
        let (coordinates, reference) = (from_fn(|_| next()), next());
        let lod = match kind {
            LodKind::Implicit => Lod::Implicit(next()),
            LodKind::Explicit => Lod::Explicit(next()),
            LodKind::Gradients => Lod::Gradients(from_fn(|_| from_fn(|_| next()))),
        };
        Lookup { coordinates, reference, lod, active }
    }
}

/// A front end's view of the pipeline, while it builds a shader.
///
/// Inputs may be asked for any number of times, in branches and loops too. A [`Function`](tilegl_ir::Function) may ask
/// only for uniforms and lookups. The lanes of a fragment shader are a 4x4 block with y up.
#[derive(Default)]
pub struct Interface {
    pub(super) inputs: Vec<Input>,
    pub(super) outputs: Outputs,
}

fn floats<const N: usize>(external: External) -> [F32; N] {
    from_fn(|index| external.vector(index).as_float())
}

fn splat<T: Value>(value: T) -> T {
    assume_splat(value);
    value
}

impl Interface {
    fn input(&mut self, input: Input, operands: &[Id]) -> External {
        let number = self.inputs.iter().position(|&it| it == input).unwrap_or_else(|| {
            self.inputs.push(input);
            self.inputs.len() - 1
        });
        External::new(number as u32, operands)
    }

    /// Gives an output its values. It must be called outside all branches and loops. The first call counts.
    pub fn write(&mut self, output: Output, values: impl IntoIterator<Item: Value>) {
        self.outputs.0.push((output, values.into_iter().map(Value::id).collect()));
    }

    /// The address of the shader's uniforms, which are fixed memory. The shader keeps its loads inside it.
    pub fn uniforms(&mut self) -> Scalar {
        self.input(Input::Uniforms, &[]).scalar(0)
    }

    /// How many iterations all loops together may run. A shader that uses it writes [`Output::LoopBudget`].
    pub fn loop_budget(&mut self) -> Scalar {
        self.input(Input::LoopBudget, &[]).scalar(0)
    }

    /// Samples one of the shader's textures. A missing one gives (0, 0, 0, 1).
    pub fn sample(&mut self, texture: usize, lookup: Lookup) -> [F32; 4] {
        let (kind, operands) = lookup.operands();
        floats(self.input(Input::Sample(texture, kind), &operands))
    }

    /// A slot of [`attribute`](crate::attribute).
    pub fn attribute(&mut self, slot: usize) -> [F32; 4] {
        floats(self.input(Input::Attribute(slot), &[]))
    }

    pub fn instance(&mut self) -> F32 {
        splat(self.input(Input::Instance, &[]).vector(0).as_float())
    }

    /// The vertex's clip coordinates, to the bit as the fixed-function stage makes them.
    pub fn fixed_position(&mut self) -> [F32; 4] {
        floats(self.input(Input::FixedPosition, &[]))
    }

    pub fn varying(&mut self, varying: Varying) -> F32 {
        self.input(Input::Varying(varying), &[]).vector(0).as_float()
    }

    /// The window's x, y and z, and 1 / w.
    pub fn frag_coord(&mut self) -> [F32; 4] {
        floats(self.input(Input::FragCoord, &[]))
    }

    pub fn front_facing(&mut self) -> Mask {
        splat(self.input(Input::FrontFacing, &[]).mask(0))
    }

    pub fn point_coord(&mut self) -> [F32; 2] {
        floats(self.input(Input::PointCoord, &[]))
    }

    /// The lanes that are fragments, or share a 2x2 quad with one. The others hold arbitrary values, so no loop may
    /// wait for them.
    pub fn live_lanes(&mut self) -> Mask {
        self.input(Input::LiveLanes, &[]).mask(0)
    }
}
