//! Generated mipmaps (OpenGL 2.1, section 3.8.8).

use super::Encoding;
use super::object::{Level, TextureData};
use super::target::{MAX_LEVELS, Shape, faces, has_mipmaps};
use crate::gl::pixel::Source;
use crate::gl::prelude::*;
use render::{Blit, Filter, Image, Renderer};
use tilegl_format::Conversion;
use tilegl_format::mipmap::{accumulate_row, taps};

/// Filters `from` down to `shape`. With `srgb`, colours are averaged in linear space.
fn shrink(renderer: &mut Renderer, from: &Level, shape: Shape, srgb: bool) -> Result<Arc<Image>> {
    let from = &Level { image: from.pixels()?, ..*from };
    if from.shape.size[2] != shape.size[2] || shape.borders[0] > 0 || !shape.format.base.is_color() {
        renderer.wait_for_writes(&from.image);
        return shrink_here(from, shape, srgb).map(Arc::new);
    }
    let [width, height, layers] = shape.size.map(|side| side as u32);
    let image = Arc::new(Image::recycled(from.image.format(), width, height, layers)?);
    for layer in 0..layers {
        let whole = Blit::copy(&from.image, from.image.rect(), &image, 0, 0);
        let whole = Blit { source_layer: from.first_layer + layer, destination_layer: layer, ..whole };
        let (to, filter) = (image.rect(), Filter::Linear);
        renderer.blit_to_new(Blit { to, filter, decode_srgb: srgb, encode_srgb: srgb, ..whole });
    }
    Ok(image)
}

/// For what a blit cannot filter: layers, borders and depths.
fn shrink_here(from: &Level, shape: Shape, srgb: bool) -> Result<Image> {
    let conversion = Conversion { srgb, ..Conversion::plain(shape.format.storage) };
    let (mut wide, mut sums) = (try_vec([0.0; 4], from.shape.size[0])?, try_vec([0.0; 4], shape.size[0])?);
    let axis_taps =
        |axis: usize, at: u32| taps(at as usize, from.shape.size[axis], shape.size[axis], shape.borders[axis]);
    Source::fill_image(conversion.format, shape.size, |y, z, row| {
        sums.fill([0.0; 4]);
        let rows =
            axis_taps(2, z).into_iter().flat_map(|(z, near)| axis_taps(1, y).map(|(y, share)| (y, z, near * share)));
        for (y, z, weight) in rows.filter(|&(.., weight)| weight > 0.0) {
            conversion.load(from.image.row(y as u32, from.first_layer + z as u32), &mut wide);
            accumulate_row(&wide, weight, shape.borders[0], &mut sums);
        }
        conversion.store(&sums, row);
    })
}

impl TextureData {
    pub(super) fn generate_mipmaps(&mut self, renderer: &mut Renderer, face: usize) -> Result {
        let levels = if has_mipmaps(self.kind) { MAX_LEVELS } else { 1 };
        for (level, shape) in self.mipmap_chain(face).skip(1).take_while(|&(level, _)| level < levels) {
            let Some(from) = self.level(level - 1, face).filter(|_| !shape.format.is_integer()) else { break };
            let srgb = shape.format.encoding == Encoding::Srgb && self.parameters.sampler.srgb_decode == DECODE_EXT;
            let made = Level::new(shape, shrink(renderer, from, shape, srgb)?);
            match self.level(level, face).filter(|old| old.image.is_shared() && self.parameters.immutable) {
                Some(old) => made.encoded(renderer)?.copy_to(renderer, old, shape.whole())?,
                None => self.set_level(level, face, made),
            }
        }
        Ok(())
    }
}

impl Context {
    pub(crate) fn generate_mipmap(&mut self, texture: ObjectRef) -> Result {
        let texture = self.texture_of_kind(texture, has_mipmaps)?;
        let (kind, mut data) = (texture.kind, texture.lock());
        let base = |face| data.level(*data.level_range().start(), face).map(|level| level.shape);
        let alike = (0..faces(kind)).all(|face| base(face) == base(0)) && (base(0).is_some() || !kind.is_cube());
        require!(alike, INVALID_OPERATION, "the faces of the cube map differ");
        let features = self.features();
        if let Some(Shape { format, .. }) = base(0) {
            let suits_es = format.base.is_color() && (format.is_renderable(features) || !format.is_sized());
            let is_filtered = !format.is_integer() && !format.base.has_stencil();
            let suits = is_filtered && (suits_es || features.version.api != crate::gl::Api::Es2);
            require!(suits, INVALID_OPERATION, "no mipmaps are made of {}", Named(format.name));
        }
        self.textures_changed();
        (0..faces(kind)).try_for_each(|face| data.generate_mipmaps(self.renderer(), face))
    }
}
