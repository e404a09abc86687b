//! Loads, stores and atomic operations on the texels of an image unit (OpenGL 4.6, section 8.26).

use std::array::from_fn;

use bytemuck::{Pod, Zeroable};
use tilegl_format::Component;
use tilegl_ir::{Access, Address, Atomic, I32, Id, Mask, Offsets, Scalar, Var, for_each_distinct, repeat};

use crate::Storage;
use crate::abi::field;
use crate::color::Color;
use crate::shader::{ImageOp, ImageTexel};
use crate::texel::{self, Words};
use crate::uniforms::Uniforms;

/// A *piece* of an image has at most this many rows of one slice, which a gather can reach from one base.
pub const PIECE_ROWS: u32 = 1 << 12;

/// Which coordinates count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageShape {
    Row,
    /// A 1D array: the second coordinate is the layer.
    Rows,
    Plane,
    Volume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ImageKey {
    /// What the shader takes the texels for. Its components are in the order that GL gives them.
    pub format: Storage,
    /// Whether the memory has the first and the third byte of a texel the other way round, as [`Storage::Bgra8`] does.
    pub is_swapped: bool,
    pub shape: ImageShape,
    pub is_multisampled: bool,
    /// Whether it lies in several pieces, as a cube map or a very large image does.
    pub is_split: bool,
}

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct ImageDescriptor {
    /// The address of the first texel or, if the image is split, of a table with that of each piece.
    pub texels: usize,
    /// The width, the height and the layers.
    pub size: [u32; 3],
    pub samples: u32,
    pub row_bytes: u32,
    /// From one slice to the next: in bytes or, if the image is split, in pieces.
    pub slice_step: u32,
}

/// The results of an operation. The image is its key, and the offset of its descriptor in the uniforms.
pub(crate) fn access(image: Option<(ImageKey, usize)>, op: ImageOp, operands: &[Id]) -> Words {
    let Some((key, offset)) = image else { return [0.into(); 4] };
    let image = Image { key, descriptor: Uniforms::at(offset).into() };
    if op == ImageOp::Size {
        let [width, height, layers] = image.size();
        return [width, if key.shape == ImageShape::Rows { layers } else { height }, layers, image.samples()];
    }
    let (texel, values) = ImageTexel::from_operands(operands);
    match op {
        ImageOp::Store => image.store(texel, from_fn(|channel| values[channel])),
        ImageOp::Atomic(op) if key.format.bits(Component::Red) == 32 && key.format.words() == 1 => {
            image.atomic(texel, op.expecting(values[1]), values[0])
        }
        ImageOp::Load => image.load(texel),
        _ => [0.into(); 4],
    }
}

struct Image {
    key: ImageKey,
    descriptor: Scalar,
}

impl Image {
    fn size(&self) -> [I32; 3] {
        from_fn(|axis| I32::uniform(field!(self.descriptor, ImageDescriptor, size) + 4 * axis))
    }

    fn samples(&self) -> I32 {
        I32::uniform(field!(self.descriptor, ImageDescriptor, samples))
    }

    /// Converts between a texel's word in memory and that of the format, in either direction.
    fn swapped(&self, word: I32) -> I32 {
        if self.key.is_swapped { word.pick_bytes([2, 1, 0, 3]) } else { word }
    }

    /// Calls `body` with a base, offsets from it, and the lanes whose texels lie there. Those lanes get what it gives,
    /// and the lanes that have no texel get zeroes.
    fn with_texels(&self, texel: ImageTexel, body: impl FnOnce(Address, I32, Mask) -> Words) -> Words {
        let ([x, y, z], zero) = (texel.coordinates, I32::from(0));
        let [y, z] = match self.key.shape {
            ImageShape::Row => [zero, zero],
            ImageShape::Rows => [zero, y],
            ImageShape::Plane => [y, zero],
            ImageShape::Volume => [y, z],
        };
        let (sample, samples) =
            if self.key.is_multisampled { (texel.sample, self.samples()) } else { (zero, 1.into()) };
        let [width, height, layers] = self.size();
        // No image is empty, so 0 is always inside.
        let limits = [(x, width), (y, height), (z, layers), (sample, samples)].into_iter().filter(|it| it.0 != zero);
        let lanes = limits.fold(texel.active, |lanes, (at, size)| lanes & at.min_unsigned(size - 1).equal(at));

        let texels = Scalar::fixed(Access::Pointer, field!(self.descriptor, ImageDescriptor, texels));
        let row_bytes = I32::uniform(field!(self.descriptor, ImageDescriptor, row_bytes));
        let slice = (z * samples + sample) * I32::uniform(field!(self.descriptor, ImageDescriptor, slice_step));
        let in_rows = |y: I32| y * row_bytes + texel::column_offset(self.key.format, x);
        if !self.key.is_split {
            return body(texels.at(0), in_rows(y) + slice, lanes).map(|word| lanes.select(word, zero));
        }
        let results = [(); 4].map(|()| Var::new(zero));
        for_each_distinct(slice + (y >> PIECE_ROWS.ilog2() as u8), lanes, |piece, lanes| {
            let base = Scalar::load(Access::Pointer, texels.at(0).indexed(piece * size_of::<usize>()));
            let words = body(base.at(0), in_rows(y & (PIECE_ROWS as i32 - 1)), lanes);
            results.into_iter().zip(words).for_each(|(result, word)| result.set(lanes.select(word, result.get())));
        });
        results.map(Var::get)
    }

    fn load(&self, texel: ImageTexel) -> Words {
        let format = self.key.format;
        let words = self.with_texels(texel, |base, offsets, lanes| {
            let offsets = lanes.select(offsets, 0.into());
            match format.bytes() {
                4 => [offsets.gather_neighbours(base); 4],
                _ => texel::gather(format, Offsets::new(offsets), base),
            }
        });
        texel::unpack(format, words.map(|word| self.swapped(word))).map(|channel| channel.bits())
    }

    fn store(&self, texel: ImageTexel, channels: Words) -> Words {
        let (format, color) = (self.key.format, Color::Float(channels.map(I32::as_float)));
        let color = if format.is_integer() { color } else { color.limited_to(format) };
        let words = texel::pack(format, color.floats()).map(|word| self.swapped(word));
        self.with_texels(texel, |base, offsets, lanes| {
            match format.bytes() {
                1 => lanes.scatter_narrow(Access::U8, base, offsets, words[0]),
                2 => lanes.scatter_narrow(Access::U16, base, offsets, words[0]),
                4 => lanes.scatter_neighbours(base, offsets, words[0]),
                _ => lanes.scatter_words(base, offsets, &words[..format.words()]),
            }
            [0.into(); 4]
        })
    }

    fn atomic(&self, texel: ImageTexel, op: Atomic, value: I32) -> Words {
        self.with_texels(texel, |base, offsets, lanes| {
            if !self.key.is_swapped {
                return [lanes.atomic(op, base, offsets, value); 4];
            }
            // The CPU cannot add or compare words whose bytes are out of order. Each lane tries until no other has come
            // between its load and its store.
            let (waiting, old) = (Var::new(lanes), Var::new(lanes.gather(base, offsets)));
            repeat(|this| {
                let (lanes, assumed) = (waiting.get(), old.get());
                this.go_on_if(lanes.bits());
                let new = self.swapped(combine(op, self.swapped(assumed), value));
                let found = lanes.atomic(Atomic::CompareExchange(assumed), base, offsets, new);
                waiting.set(lanes & !found.equal(assumed));
                old.set(lanes.select(found, assumed));
            });
            [self.swapped(old.get()); 4]
        })
    }
}

/// The word that an atomic operation leaves.
fn combine(op: Atomic, old: I32, value: I32) -> I32 {
    match op {
        Atomic::Add => old + value,
        Atomic::And => old & value,
        Atomic::Or => old | value,
        Atomic::Xor => old ^ value,
        Atomic::Min => old.min(value),
        Atomic::Max => old.max(value),
        Atomic::MinUnsigned => old.min_unsigned(value),
        Atomic::MaxUnsigned => old ^ value ^ old.min_unsigned(value),
        Atomic::Exchange => value,
        Atomic::CompareExchange(expected) => old.equal(expected).select(value, old),
    }
}
