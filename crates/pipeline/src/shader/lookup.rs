//! What a shader can ask of a texture, and how that is passed as the operands of an input.

use std::array::from_fn;

use tilegl_ir::{F32, I32, Id, Mask, Value};

/// How the level of detail is found.
#[derive(Clone, Copy)]
pub enum Lod {
    /// From the neighbouring lanes' coordinates, plus a bias. A vertex has no neighbours, and takes the bias alone.
    Implicit(F32),
    Explicit(F32),
    /// From the derivatives of the coordinates along x and along y.
    Gradients([[F32; 3]; 2]),
}

/// A filtered lookup.
#[derive(Clone, Copy)]
pub struct Lookup {
    /// Already divided by q. The layer of an array comes right after the others. Those that the texture does not have
    /// are ignored.
    pub coordinates: [F32; 3],
    /// Which cube of an array of cube maps. Other textures ignore it.
    pub cube: F32,
    /// What a depth texture with a comparison compares.
    pub reference: F32,
    pub lod: Lod,
    /// The texels to add along each axis.
    pub offset: [I32; 3],
    /// The lanes that need a result.
    pub active: Mask,
}

/// A read of one texel, with no filter, wrapping or comparison.
#[derive(Clone, Copy)]
pub struct TexelFetch {
    /// In texels, in the order of [`Lookup::coordinates`]. They may hold anything, in any lane.
    pub coordinates: [I32; 3],
    /// Counted from the base level. For a multisampled texture, it is the sample.
    pub level: I32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LodKind {
    Implicit,
    Explicit,
    Gradients,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureOp {
    /// Its operands are a [`Lookup`].
    Sample(LodKind),
    /// Its operands are a [`TexelFetch`].
    Fetch {
        /// Whether the level is known to be the base level.
        is_at_base: bool,
    },
    /// Its operand is a level.
    Size,
    /// Its operands are a [`Lookup`] with an explicit level of detail. It has the channel.
    Gather(u8),
    /// Its operands are the coordinates.
    Lod,
    Levels,
}

/// One of a shader's textures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextureUse {
    pub index: usize,
    /// Whether the shader takes the result's bits as integers. A missing texture's alpha is then the integer 1.
    pub is_integer: bool,
    /// Whether the shader takes one number, the result of a comparison, whichever channel the texture puts that in.
    pub is_scalar: bool,
}

impl Lookup {
    pub(super) fn operands(self) -> (LodKind, Vec<Id>) {
        let (kind, lod) = match self.lod {
            Lod::Implicit(bias) => (LodKind::Implicit, vec![bias]),
            Lod::Explicit(lod) => (LodKind::Explicit, vec![lod]),
            Lod::Gradients(gradients) => (LodKind::Gradients, gradients.concat()),
        };
        let words =
            self.coordinates.into_iter().chain([self.cube, self.reference]).chain(self.offset.map(I32::as_float));
        (kind, [self.active.id()].into_iter().chain(words.chain(lod).map(F32::id)).collect())
    }

    pub(crate) fn from_operands(kind: LodKind, operands: &[Id]) -> Lookup {
        let (active, mut words) = (Mask::from_id(operands[0]), operands[1..].iter());
        let mut next = || F32::from_id(*words.next().expect("`operands` made the list"));
        let (coordinates, cube, reference, offset) = (from_fn(|_| next()), next(), next(), from_fn(|_| next().bits()));
        let lod = match kind {
            LodKind::Implicit => Lod::Implicit(next()),
            LodKind::Explicit => Lod::Explicit(next()),
            LodKind::Gradients => Lod::Gradients(from_fn(|_| from_fn(|_| next()))),
        };
        Lookup { coordinates, cube, reference, lod, offset, active }
    }
}

impl TexelFetch {
    pub(super) fn operands(self) -> [Id; 4] {
        let [x, y, z] = self.coordinates;
        [x, y, z, self.level].map(I32::id)
    }

    pub fn from_operands(operands: &[Id]) -> TexelFetch {
        TexelFetch { coordinates: from_fn(|axis| I32::from_id(operands[axis])), level: I32::from_id(operands[3]) }
    }
}
