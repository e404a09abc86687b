//! What a shader can ask of an image unit.

use std::array::from_fn;

use tilegl_ir::{Atomic, F32, I32, Id, Mask, Value};

use super::{Input, Interface};

/// Which texel of an image each lane means. One that lies outside reads zeroes, and is not written.
#[derive(Clone, Copy)]
pub struct ImageTexel {
    /// The layer of an array comes right after the others, and so does a cube map's face, or six times its layer plus
    /// its face. Those that the image does not have are 0.
    pub coordinates: [I32; 3],
    pub sample: I32,
    /// For a write or an atomic operation, they must all be [`Interface::real_lanes`].
    pub active: Mask,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageOp {
    Load,
    Store,
    /// It has the operands of a store, of which the first is the value and the second what is expected.
    Atomic(Atomic<()>),
    /// It gives three sizes, and the samples.
    Size,
}

impl ImageOp {
    pub fn writes(self) -> bool {
        matches!(self, ImageOp::Store | ImageOp::Atomic(_))
    }
}

impl ImageTexel {
    fn operands(self, values: &[I32]) -> Vec<Id> {
        let words = self.coordinates.into_iter().chain([self.sample]).chain(values.iter().copied());
        [self.active.id()].into_iter().chain(words.map(I32::id)).collect()
    }

    /// The texel, and the values that come after it.
    pub(crate) fn from_operands(operands: &[Id]) -> (ImageTexel, Vec<I32>) {
        let words: Vec<I32> = operands[1..].iter().copied().map(I32::from_id).collect();
        let texel = ImageTexel {
            coordinates: from_fn(|axis| words[axis]),
            sample: words[3],
            active: Mask::from_id(operands[0]),
        };
        (texel, words[4..].into())
    }
}

/// An image is named by its index in the shader. The format of its unit says how values are converted. As with
/// textures, integers pass as the bits of floats.
impl Interface {
    pub fn image_load(&mut self, image: usize, texel: ImageTexel) -> [F32; 4] {
        let external = self.effect(Input::Image(image, ImageOp::Load), &texel.operands(&[]));
        from_fn(|channel| external.vector(channel).as_float())
    }

    pub fn image_store(&mut self, image: usize, texel: ImageTexel, value: [F32; 4]) {
        self.effect(Input::Image(image, ImageOp::Store), &texel.operands(&value.map(F32::bits)));
    }

    /// Gives the word that each lane found.
    pub fn image_atomic(&mut self, image: usize, texel: ImageTexel, op: Atomic, value: I32) -> I32 {
        let expected = if let Atomic::CompareExchange(expected) = op { expected } else { value };
        self.effect(Input::Image(image, ImageOp::Atomic(op.expecting(()))), &texel.operands(&[value, expected]))
            .vector(0)
    }

    /// In the order of [`ImageTexel::coordinates`]. A cube map has six layers, and an array of them six for each.
    pub fn image_size(&mut self, image: usize) -> [I32; 3] {
        let external = self.input(Input::Image(image, ImageOp::Size), &[]);
        from_fn(|axis| external.vector(axis))
    }

    pub fn image_samples(&mut self, image: usize) -> I32 {
        self.input(Input::Image(image, ImageOp::Size), &[]).vector(3)
    }
}
