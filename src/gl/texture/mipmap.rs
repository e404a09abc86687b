//! Generated mipmaps (OpenGL 2.1, section 3.8.8).

use super::Encoding;
use super::object::{Level, TextureData};
use super::target::{MAX_LEVELS, Shape, faces};
use crate::gl::pixel::{Source, store_row};
use crate::gl::prelude::*;
use bytemuck::{cast_slice, cast_slice_mut};
use render::{Format, Image, Renderer, TextureKind};
use tilegl_format::color::{linear_to_srgb, srgb_to_linear};
use tilegl_format::mipmap::{accumulate_row, halve_bgra8, taps};
use tilegl_format::{Base, Swizzle};

/// Filters `from` down to `shape`. With `srgb`, colours are averaged in linear space.
fn shrink(from: &Level, shape: Shape, srgb: bool) -> Result<Image> {
    let (image, storage, [width, height, depth]) = (&from.image, shape.format.storage(), from.shape.size);
    if storage == Format::Bgra8 && !srgb && shape.borders[0] == 0 && [width % 2, height % 2, depth] == [0, 0, 1] {
        return Source::fill_image(storage, shape.size, |y, _, row| {
            halve_bgra8(cast_slice(image.row(2 * y, 0)), cast_slice(image.row(2 * y + 1, 0)), cast_slice_mut(row));
        });
    }
    let source = Source::stored(image.clone(), [0; 3], from.shape.size, Swizzle::IDENTITY);
    let (mut wide, mut sums) = (try_vec([0.0; 4], width)?, try_vec([0.0; 4], shape.size[0])?);
    let axis_taps =
        |axis: usize, at: u32| taps(at as usize, from.shape.size[axis], shape.size[axis], shape.borders[axis]);
    Source::fill_image(storage, shape.size, |y, z, row| {
        sums.fill([0.0; 4]);
        let rows =
            axis_taps(2, z).into_iter().flat_map(|(z, near)| axis_taps(1, y).map(|(y, share)| (y, z, near * share)));
        for (y, z, weight) in rows.filter(|&(.., weight)| weight > 0.0) {
            source.read_row(y, z, &mut wide);
            wide.iter_mut().filter(|_| srgb).for_each(|texel| *texel = srgb_to_linear(*texel));
            accumulate_row(&wide, weight, shape.borders[0], &mut sums);
        }
        sums.iter_mut().filter(|_| srgb).for_each(|texel| *texel = linear_to_srgb(*texel));
        store_row(storage, &sums, row);
    })
}

impl TextureData {
    pub(super) fn generate_mipmaps(&mut self, renderer: &mut Renderer, face: usize) -> Result {
        let levels = if self.kind == TextureKind::Rectangle { 1 } else { MAX_LEVELS };
        for (level, shape) in self.mipmap_chain(face).skip(1).take_while(|&(level, _)| level < levels) {
            let Some(from) = self.level(level - 1, face) else { break };
            renderer.settle(&from.image);
            let srgb = shape.format.encoding == Encoding::Srgb && self.parameters.srgb_decode == DECODE_EXT;
            self.set_level(level, face, Level::new(shape, shrink(from, shape, srgb)?));
        }
        Ok(())
    }
}

impl Context {
    pub(crate) fn generate_mipmap(&mut self, kind: TextureKind) -> Result {
        require!(kind != TextureKind::Rectangle, INVALID_ENUM, "a rectangle has no mipmaps");
        let texture = self.bound_texture(kind);
        let mut data = texture.lock();
        let base = |face| data.level(*data.level_range().start(), face).map(|level| level.shape);
        let alike = (0..faces(kind)).all(|face| base(face) == base(0)) && (base(0).is_some() || faces(kind) == 1);
        require!(alike, INVALID_OPERATION, "the faces of the cube map differ");
        let has_stencil = base(0).is_some_and(|shape| shape.format.base == Base::DepthStencil);
        require!(!has_stencil, INVALID_OPERATION, "stencil indices cannot be filtered");
        self.textures_changed();
        (0..faces(kind)).try_for_each(|face| data.generate_mipmaps(self.renderer(), face))
    }
}
