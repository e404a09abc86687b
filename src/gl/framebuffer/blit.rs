//! `glBlitFramebuffer` (`GL_ARB_framebuffer_object`).

use super::surface::{Point, Surface};
use super::{Role, rect_size};
use crate::gl::prelude::*;
use crate::gl::texture::Encoding;
use render::{Aspects, Blit, Filter, Rect};

fn rect([x0, y0, x1, y1]: [i32; 4]) -> Rect {
    Rect { x0, y0, x1, y1 }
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

    pub(crate) fn blit_framebuffer(&mut self, from: [i32; 4], to: [i32; 4], mask: u32, filter: Filter) -> Result {
        let (from, to) = (rect(from), rect(to));
        let others = mask & !COLOR_BUFFER_BIT;
        require!(others & !(DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT) == 0, INVALID_VALUE, "{mask:#x} has unknown bits");
        require!(others == 0 || filter == Filter::Nearest, INVALID_OPERATION, "only colours can be filtered");
        self.require_complete(Role::Read)?;
        self.prepare_framebuffer()?;
        let has_samples = self.is_multisampled(Role::Read) || self.is_multisampled(Role::Draw);
        require!(!has_samples || rect_size(from) == rect_size(to), INVALID_OPERATION, "samples cannot be scaled");
        let (scissor, converts) = (self.scissor_rect(), self.state.color.srgb);
        for (source, destination, aspects) in self.blit_pairs(mask).into_iter().filter(|_| !rect_size(to).contains(&0))
        {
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
