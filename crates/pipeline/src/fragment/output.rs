//! Blending, logic operations, write masks, and the store to the tile (OpenGL 2.1, sections 4.1.8 to 4.2.2).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask};

use super::Context;
use super::block::Block;
use crate::abi::tile_planes;
use crate::color::{Color, bgra8};
use crate::state::ColorFormat;
use crate::state::{Blend, BlendEquation, BlendFactor, LogicOp};
use crate::{COLOR_TARGETS, Storage};

/// After those of depth and stencil, the tile has the planes of each colour target in turn, sample by sample.
pub fn write(cx: &Context, block: &Block, colors: [Option<Color>; COLOR_TARGETS], masks: &[Mask]) {
    let mut plane = masks.len();
    for (target, color) in cx.key.targets.into_iter().zip(colors) {
        let Some(target) = target else { continue };
        for &mask in masks {
            match color.filter(|_| cx.key.writes_color()) {
                Some(color) if target.format == Storage::Rgba32F => {
                    write_floats(cx, target, color, mask, |i| block.pixels(plane + i))
                }
                Some(color) => {
                    let stored = I32::load(block.pixels(plane));
                    mask.select(new_word(cx, target, color, stored), stored).store(block.pixels(plane));
                }
                None => {}
            }
            plane += tile_planes(target.format);
        }
    }
}

fn write_floats(
    cx: &Context,
    target: ColorFormat,
    color: Color,
    mask: Mask,
    pixels: impl Fn(usize) -> tilegl_ir::Address,
) {
    let stored: [F32; 4] = from_fn(|channel| F32::load(pixels(channel)));
    let blended =
        cx.key.blend.map_or(color, |blends| Blender::new(cx, target, color, Color::Float(stored)).apply(blends));
    for (channel, value) in blended.floats().into_iter().enumerate().filter(|&(channel, _)| cx.key.color_mask[channel])
    {
        // The bits of a NaN may differ between back ends, so all are stored as one.
        let value = value.equal(value).select(value, f32::NAN.into());
        mask.select(value, stored[channel]).store(pixels(channel));
    }
}

fn new_word(cx: &Context, target: ColorFormat, color: Color, stored: I32) -> I32 {
    let key = cx.key;
    let color = color.capped();
    let word = match key.blend {
        Some(blends) if target.srgb => {
            Blender::new(cx, target, color, Color::from_srgb8(stored)).apply(blends).clamped().to_srgb8()
        }
        Some(blends) => Blender::new(cx, target, Color::Packed(color.halves()), Color::from_bgra8(stored))
            .apply_to_bytes(blends, stored),
        None if target.srgb => color.to_srgb8(),
        None => color.to_bgra8(),
    };
    let word = key.logic_op.map_or(word, |op| logic(op, word, stored));
    let [r, g, b, a] = key.color_mask;
    let writable = match key.indexed {
        true => cx.uniforms.words(|inputs| [u32::from(inputs.state.output.index_mask) << 16])[0],
        false => I32::from(bgra8([r, g, b, a || !target.components.has_alpha()].map(f32::from)) as i32),
    };
    word & writable | stored & (writable ^ -1)
}

fn logic(LogicOp(table): LogicOp, source: I32, stored: I32) -> I32 {
    let cases = [source & stored, source.without(stored), stored.without(source), (source | stored) ^ -1];
    (0..4).filter(|case| table >> case & 1 != 0).fold(0.into(), |result: I32, case| result | cases[case])
}

struct Blender {
    source: Color,
    destination: Color,
    constant: Color,
    has_alpha: bool,
}

impl Blender {
    fn new(cx: &Context, target: ColorFormat, source: Color, stored: Color) -> Blender {
        let has_alpha = target.components.has_alpha();
        let constant = cx.uniforms.color(stored, |inputs| inputs.state.output.blend_color);
        let constant = if target.format == Storage::Bgra8 { constant.capped() } else { constant };
        // Only the alpha of the destination reaches other channels, so only it needs putting right.
        let destination =
            if has_alpha { stored.with_alpha(stored.swizzle(target.components.stored().0)) } else { stored };
        Blender { source, destination, constant, has_alpha }
    }

    fn factor(&self, factor: BlendFactor, for_alpha: bool) -> Color {
        use BlendFactor::*;
        let one = self.destination.gray(1.0);
        let stored_alpha = if self.has_alpha { self.destination.alpha() } else { one };
        let value = match factor {
            Zero | One => one,
            SrcColor | OneMinusSrcColor => self.source,
            DstColor | OneMinusDstColor => self.destination,
            SrcAlpha | OneMinusSrcAlpha => self.source.alpha(),
            DstAlpha | OneMinusDstAlpha => stored_alpha,
            ConstantColor | OneMinusConstantColor => self.constant,
            ConstantAlpha | OneMinusConstantAlpha => self.constant.alpha(),
            SrcAlphaSaturate if for_alpha => one,
            SrcAlphaSaturate => self.source.alpha().min(stored_alpha.complement()),
        };
        match factor {
            Zero
            | OneMinusSrcColor
            | OneMinusDstColor
            | OneMinusSrcAlpha
            | OneMinusDstAlpha
            | OneMinusConstantColor
            | OneMinusConstantAlpha => value.complement(),
            _ => value,
        }
    }

    fn equation(&self, blend: Blend, for_alpha: bool) -> Color {
        let source = self.source * self.factor(blend.source, for_alpha);
        let destination = self.destination * self.factor(blend.destination, for_alpha);
        let not_negative = |color: Color| color.zip(color, |half, _| half.max(0), |channel, _| channel);
        match blend.equation {
            BlendEquation::Add => source + destination,
            BlendEquation::Subtract => not_negative(source - destination),
            BlendEquation::ReverseSubtract => not_negative(destination - source),
            BlendEquation::Min => self.source.min(self.destination),
            BlendEquation::Max => self.source.max(self.destination),
        }
    }

    fn apply(&self, [color, alpha]: [Blend; 2]) -> Color {
        let blended = self.equation(color, false);
        if self.has_alpha { blended.with_alpha(self.equation(alpha, true)) } else { blended }
    }

    fn apply_to_bytes(&self, blends: [Blend; 2], stored: I32) -> I32 {
        if blends.iter().any(|blend| (blend.equation, blend.destination) != (BlendEquation::Add, BlendFactor::One)) {
            return self.apply(blends).to_bgra8();
        }
        // What is only added to need not be unpacked.
        let added = self.apply(blends.map(|blend| Blend { destination: BlendFactor::Zero, ..blend }));
        added.to_bgra8().as_bytes().saturating_add(stored.as_bytes()).bits()
    }
}
