//! `glBlitFramebuffer` (`GL_ARB_framebuffer_object`).

use super::surface::{Point, Surface};
use super::{Role, rect_size};
use crate::gl::prelude::*;
use crate::gl::texture::{Encoding, InternalFormat};
use render::{Aspects, Blit, Filter, Rect};

fn rect([x0, y0, x1, y1]: [i32; 4]) -> Rect {
    Rect { x0, y0, x1, y1 }
}

fn require_convertible(from: InternalFormat, to: InternalFormat, aspects: Aspects, filter: Filter) -> Result {
    let has_one_type = from.component_type() == to.component_type();
    let converts = has_one_type || !(from.is_integer() || to.is_integer() || aspects == Aspects::Depth);
    require!(converts, INVALID_OPERATION, "{} cannot be copied to {}", Named(from.name), Named(to.name));
    require!(!from.is_integer() || filter == Filter::Nearest, INVALID_OPERATION, "integers cannot be filtered");
    Ok(())
}

/// OpenGL ES converts only colours that need no resolving, and copies nothing within a buffer.
fn require_fit_for_es(from: &Surface, to: &Surface) -> Result {
    let is_same = Arc::ptr_eq(&from.image, &to.image) && from.layer == to.layer;
    require!(!is_same, INVALID_OPERATION, "the source is the destination");
    let may_convert = from.format.base.is_color() && !from.image.is_multisampled();
    // These two are stored with more bits than they name.
    let is_widened = |surface: &Surface| matches!(surface.format.name, RGBA4 | RGB5_A1);
    let is_alike = match is_widened(from) || is_widened(to) {
        true => from.format.name == to.format.name,
        false => from.image.format() == to.image.format(),
    };
    require!(may_convert || is_alike, INVALID_OPERATION, "the formats differ");
    Ok(())
}

impl Context {
    /// The pairs of source and destination that `mask` names and that exist.
    fn blit_pairs(&mut self, mask: u32) -> Vec<(Surface, Surface, Aspects)> {
        let colors = self.draw_points().map(|to| (COLOR_BUFFER_BIT, self.read_point(), to, Aspects::Both));
        let others =
            [(DEPTH_BUFFER_BIT, Point::Depth, Aspects::Depth), (STENCIL_BUFFER_BIT, Point::Stencil, Aspects::Stencil)];
        let wanted =
            colors.into_iter().chain(others.map(|(bit, point, aspects)| (bit, Some(point), Some(point), aspects)));
        let pair = |(_, from, to, aspects): (u32, Option<Point>, Option<Point>, Aspects)| {
            Some((self.surface(Role::Read, from?)?, self.surface(Role::Draw, to?)?, aspects))
        };
        wanted.filter(|&(bit, ..)| mask & bit != 0).filter_map(pair).collect()
    }

    /// `ends` are the framebuffer to read, and the one to draw to.
    pub(crate) fn blit_framebuffer(
        &mut self,
        ends: [ObjectRef; 2],
        from: [i32; 4],
        to: [i32; 4],
        mask: u32,
        filter: Filter,
    ) -> Result {
        self.with_framebuffer(ends[0], Role::Read, |gl, _| {
            gl.with_framebuffer(ends[1], Role::Draw, |gl, _| gl.blit_between_bound(from, to, mask, filter))
        })
    }

    fn blit_between_bound(&mut self, from: [i32; 4], to: [i32; 4], mask: u32, filter: Filter) -> Result {
        let (from, to) = (rect(from), rect(to));
        let others = mask & !COLOR_BUFFER_BIT;
        require!(others & !(DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT) == 0, INVALID_VALUE, "{mask:#x} has unknown bits");
        require!(others == 0 || filter == Filter::Nearest, INVALID_OPERATION, "only colours can be filtered");
        self.require_complete(Role::Read)?;
        self.prepare_framebuffer()?;
        let has_samples = self.is_multisampled(Role::Read) || self.is_multisampled(Role::Draw);
        require!(!has_samples || rect_size(from) == rect_size(to), INVALID_OPERATION, "samples cannot be scaled");
        let (pairs, is_es) = (self.blit_pairs(mask), self.features().is_es());
        let resolves_in_place = !self.is_multisampled(Role::Draw) && from == to;
        require!(
            !is_es || !has_samples || resolves_in_place,
            INVALID_OPERATION,
            "samples can only be resolved in place"
        );
        for (source, destination, aspects) in &pairs {
            require_convertible(source.format, destination.format, *aspects, filter)?;
            if is_es {
                require_fit_for_es(source, destination)?;
            }
        }
        if rect_size(to).contains(&0) || !self.passes_condition() {
            return Ok(());
        }
        let (scissor, converts) = (self.scissor_rect(), self.state.color.srgb);
        for (source, destination, aspects) in pairs {
            let [decode_srgb, encode_srgb] =
                [&source, &destination].map(|s| converts && s.format.encoding == Encoding::Srgb);
            self.renderer().blit(Blit {
                channels: source.format.base.stored(),
                source: source.image,
                source_layer: source.layer,
                from,
                destination: destination.image,
                destination_layer: destination.layer,
                to,
                scissor,
                filter,
                decode_srgb,
                encode_srgb,
                aspects,
            });
        }
        Ok(())
    }
}
