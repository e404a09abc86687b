//! A trial build of a fragment shader, which shows what it asks of the pipeline.

use std::collections::BTreeSet;

use tilegl_ir::{Access, Address, Binary, F32, Mask, Op, Program, Scalar};

use crate::layout::Word;
use crate::shader::{FragmentInputs, FragmentOutputs, FragmentShader, Lod, Lookup, Resources};

struct Survey;

/// The argument from which each varying is loaded, by its slot.
const VARYINGS: u8 = 0;
/// The argument to which the coordinates of each lookup are stored, by its texture.
const COORDINATES: u8 = 3;

/// A value that the builder cannot fold away.
fn unknown() -> F32 {
    F32::load(Scalar::argument(2).at(0))
}

fn keep(values: impl IntoIterator<Item = F32>, lanes: Mask) {
    let place = Scalar::argument(2).at(0);
    values.into_iter().for_each(|value| value.store(place));
    lanes.bits().store(Access::U16, place);
}

impl Resources for Survey {
    fn uniforms(&mut self) -> Scalar {
        Scalar::argument(1)
    }

    fn sample(&mut self, texture: usize, Lookup { coordinates, reference, lod, active }: Lookup) -> [F32; 4] {
        let lod = match lod {
            Lod::Implicit(value) | Lod::Explicit(value) => vec![value],
            Lod::Gradients(gradients) => gradients.concat(),
        };
        coordinates.iter().for_each(|at| at.store(Scalar::argument(COORDINATES).at(texture)));
        keep(lod.into_iter().chain([reference]), active);
        [(); 4].map(|()| unknown())
    }
}

impl FragmentInputs for Survey {
    fn varying(&mut self, slot: usize) -> F32 {
        F32::load(Scalar::argument(VARYINGS).at(slot))
    }

    fn position(&mut self) -> [F32; 4] {
        [(); 4].map(|()| unknown())
    }

    fn front_facing(&mut self) -> Mask {
        unknown().less(0.0)
    }

    fn point_coordinates(&mut self) -> [F32; 2] {
        [(); 2].map(|()| unknown())
    }

    fn live(&mut self) -> Mask {
        unknown().less(0.0)
    }
}

fn build(shader: &dyn FragmentShader) -> Program {
    tilegl_ir::build(|| {
        let FragmentOutputs { colors, depth, discarded } = shader.build(&mut Survey);
        keep(colors.into_iter().flatten().flatten().chain(depth), discarded);
    })
}

/// The offset of an address, if it is one from this argument.
fn number(program: &Program, address: Address, argument: u8) -> Option<usize> {
    (program.op(address.base) == Op::Argument(argument)).then_some(address.offset as usize)
}

/// The varyings that lead to a result.
pub fn words(shader: &dyn FragmentShader) -> Vec<Word> {
    let program = build(shader);
    let slot = |op: &Op| if let Op::Load { from, .. } = *op { number(&program, from, VARYINGS) } else { None };
    program.ops().iter().filter_map(slot).collect::<BTreeSet<_>>().into_iter().map(Word::float).collect()
}

/// The textures with a lookup whose coordinates are not mere arithmetic on varyings and uniforms.
pub fn rough_textures(shader: &dyn FragmentShader) -> Vec<usize> {
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    enum Change {
        None,
        Smooth,
        Rough,
    }
    use Binary::{AddF, DivF, MulF, SubF};
    let (program, mut changes, mut textures) = (build(shader), Vec::new(), Vec::new());
    for &op in program.ops() {
        let mut most = Change::None;
        op.for_each_operand(|operand| most = most.max(changes[operand.index()]));
        changes.push(match op {
            Op::Load { from, .. } if number(&program, from, VARYINGS).is_some() => Change::Smooth,
            Op::Load { fixed: false, .. } | Op::Gather { .. } | Op::Get(_) => Change::Rough,
            Op::Binary(AddF | SubF | MulF | DivF, ..) | Op::MulAdd { .. } => most,
            Op::Store { to, .. } if most == Change::Rough => {
                textures.extend(number(&program, to, COORDINATES));
                most
            }
            _ if most == Change::None => most,
            _ => Change::Rough,
        });
    }
    textures
}
