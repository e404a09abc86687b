//! Records clears.

use std::array::from_fn;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_format::{Component, Storage, srgb};

use super::batch_state::scissored;
use super::renderer::Renderer;
use super::state::State;
use crate::tile::{Command, Fill, Role, Surface};

/// The buffers to clear, under the scissor and the write masks. A colour index goes in red, divided by 255.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    /// For a buffer of integers, their bits.
    pub color: Option<[f32; 4]>,
    /// The colour targets that are left alone, a bit for each.
    pub skipped_targets: u8,
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

/// Sets some fields of a format, in the order of [`Storage::fields`]. The bits that belong to no field are set too,
/// so that a fill of every field need not read the old pixels.
fn fill_fields(format: Storage, pixel: [f32; 4], chosen: [bool; 4]) -> Option<Fill> {
    let kept = format.mask(chosen.map(|is_chosen| !is_chosen));
    (format.mask(chosen) != [0; 4]).then(|| Fill { words: format.pack(pixel), mask: kept.map(|bits| !bits) })
}

fn color_fill(state: &State, index: usize, color: [f32; 4]) -> Option<Fill> {
    let target = state.target.colors[index].as_ref()?;
    let format = target.attachment.image.format();
    if state.target.indexed {
        let mask = u32::from(state.output.index_mask) << 16 | 0xFF00_FFFF;
        return Some(Fill { words: format.pack(color), mask: [mask, !0, !0, !0] });
    }
    let [r, g, b, a] = state.output.color_masks.of(index);
    let encoded = from_fn(|i| if target.srgb && i < 3 { srgb::from_linear(color[i]) } else { color[i] });
    // If the target has no alpha, its alpha bits are set too, so that the fill covers whole pixels.
    fill_fields(format, encoded, [r, g, b, a || r && g && b && !target.components.has_alpha()])
}

fn depth_stencil_fill(state: &State, surface: &Surface, clear: Clear) -> Option<Fill> {
    let (image, is_stencil_buffer) = (surface.image(), state.target.stencil.as_ref() == Some(&surface.attachment));
    let depth = clear.depth.filter(|_| state.output.depth_mask && surface.role == Role::Depth);
    let stencil_mask = if clear.stencil.is_some() && is_stencil_buffer { state.output.stencil_mask[0] } else { 0 };
    let stencil = clear.stencil.unwrap_or(0) & stencil_mask;
    if stencil != 0 {
        image.usage.has_stencil.store(true, Relaxed);
    }
    // If all stencil values are still 0, setting them to 0 changes nothing, and makes the fill cover whole pixels.
    let is_all_zero = !image.usage.has_stencil.load(Relaxed) && !state.framebuffer.is_layered;
    let stencil_mask = if depth.is_some() && is_all_zero { !0 } else { stencil_mask };
    let (format, pixel) = (image.format(), [depth.unwrap_or(0.0), stencil.into(), 0.0, 0.0]);
    let mut fill = fill_fields(format, pixel, [depth.is_some(), stencil_mask != 0, false, false])?;
    if let Some(field) = format.field(Component::Stencil) {
        fill.mask[field.word] &= !(u32::from(!stencil_mask) << field.shift);
    }
    Some(fill)
}

impl Renderer {
    pub fn clear(&mut self, clear: Clear) {
        self.validate();
        self.seal_batch();
        self.pass();
        let is_first = self.pass_batches.is_empty();
        let Some(pass) = self.pass.as_mut() else { return };
        let rect = scissored(&self.state, pass.area);
        for (index, surface) in pass.surfaces.iter_mut().enumerate().filter(|_| !rect.is_empty()) {
            let fill = match surface.role {
                Role::Color(target) if clear.skipped_targets >> target & 1 != 0 => None,
                Role::Color(target) => clear.color.and_then(|color| color_fill(&self.state, target, color)),
                _ if clear.depth.is_none() && clear.stencil.is_none() => None,
                _ => depth_stencil_fill(&self.state, surface, clear),
            };
            let Some(fill) = fill else { continue };
            let image = surface.image();
            let is_total = fill.is_whole() && rect == image.rect() && image.layers() == 1;
            // The tiles of the frame before may still be at work, and need not store their depth now.
            if is_total && is_first && crate::options().fast_paths && !surface.is_color() {
                image.usage.discarded_in.set(image.usage.last_drawn_by.get());
            }
            (surface.is_overwritten, surface.is_written) = (surface.is_overwritten | is_total, true);
            pass.commands.push(Command::Clear(index, rect, fill));
            // Every tile looks at every command, so a pass must not grow without end.
            self.scene_bytes += 16 * size_of::<Command>();
        }
        self.flush_if_full();
    }
}
