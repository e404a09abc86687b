//! Records clears.

use std::array::from_fn;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_format::Storage;
use tilegl_format::srgb;
use tilegl_pipeline::abi::{DEPTH_BITS, DEPTH_MAX};
use tilegl_pipeline::color::bgra8;

use super::batch_state::scissored;
use super::renderer::Renderer;
use super::state::State;
use crate::tile::{Command, Fill, Surface};

/// The buffers to clear, under the scissor and the write masks. A colour index goes in red, divided by 255.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    pub color: Option<[f32; 4]>,
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

fn one_word(word: u32, mask: u32) -> Fill {
    Fill { words: [word; 4], mask: [mask; 4] }
}

fn color_fill(state: &State, index: usize, color: [f32; 4]) -> Option<Fill> {
    let target = state.target.colors[index].as_ref()?;
    let [r, g, b, a] = state.output.color_mask;
    // An alpha that means nothing is set too, so that the old pixels need not be read.
    let mask = [r, g, b, a || r && g && b && !target.components.has_alpha()];
    let encoded = from_fn(|i| if target.srgb && i < 3 { srgb::from_linear(color[i]) } else { color[i] });
    Some(match target.attachment.image.format() {
        Storage::Rgba32F => {
            Fill { words: color.map(f32::to_bits), mask: mask.map(|is_set| if is_set { !0 } else { 0 }) }
        }
        _ if state.target.indexed => one_word(bgra8(color), u32::from(state.output.index_mask) << 16 | 0xFF00_FFFF),
        _ => one_word(bgra8(encoded), bgra8(mask.map(f32::from))),
    })
}

fn depth_stencil_fill(state: &State, surface: &Surface, clear: Clear) -> Fill {
    let depth = clear.depth.filter(|_| state.output.depth_mask && state.target.depth.is_some());
    let stencil_mask =
        if clear.stencil.is_some() && state.target.stencil.is_some() { state.output.stencil_mask[0] } else { 0 };
    let stencil = clear.stencil.unwrap_or(0) & stencil_mask;
    let has_stencil = &surface.stencil.as_ref().unwrap_or(&surface.attachment).image.usage.has_stencil;
    if stencil != 0 {
        has_stencil.store(true, Relaxed);
    }
    // Stencil values that are all 0 may as well be set to 0 again.
    let stencil_mask = if depth.is_some() && !has_stencil.load(Relaxed) { !0 } else { stencil_mask };
    let word = (libm::rintf(depth.unwrap_or(0.0).clamp(0.0, 1.0) * DEPTH_MAX) as u32) << 8 | u32::from(stencil);
    one_word(word, depth.map_or(0, |_| DEPTH_BITS) | u32::from(stencil_mask))
}

impl Renderer {
    pub fn clear(&mut self, clear: Clear) {
        self.validate();
        self.seal_batch();
        self.pass();
        let Some(pass) = self.pass.as_mut() else { return };
        let rect = scissored(&self.state, pass.area);
        let is_first = !pass.commands.iter().any(|command| matches!(command, Command::Draw(_)));
        for (index, surface) in pass.surfaces.iter_mut().enumerate().filter(|_| !rect.is_empty()) {
            let fill = match surface.color {
                Some(target) => clear.color.and_then(|color| color_fill(&self.state, target, color)),
                None => Some(depth_stencil_fill(&self.state, surface, clear)),
            };
            let Some(fill) = fill.filter(|fill| fill.mask != [0; 4]) else { continue };
            let image = surface.image();
            let is_total = fill.is_whole()
                && rect == image.rect()
                && image.layers() == image.samples()
                && surface.stencil.is_none();
            // The tiles of the frame before may still be at work, and need not store their depth now.
            if is_total && is_first && crate::options().fast_paths && surface.color.is_none() {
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
