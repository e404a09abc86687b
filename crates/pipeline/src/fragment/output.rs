//! Blending, logic operations, write masks, and the store to the tile (OpenGL 2.1, sections 4.1.8 to 4.2.2).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask};

use super::block::Block;
use super::{Context, advanced_blend, samples};
use crate::abi::{DEPTH_STENCIL_PLANES, TILE_PLANE_BYTES};
use crate::color::{Color, bgra8};
use crate::key::FragmentKey;
use crate::state::ColorFormat;
use crate::state::{Blend, BlendEquation, BlendFactor, LogicOp};
use crate::{COLOR_TARGETS, texel};

/// One colour target, with the state that is its own.
#[derive(Clone, Copy)]
struct Target {
    format: ColorFormat,
    blend: Option<[Blend; 2]>,
    mask: [bool; 4],
}

/// After those of depth and stencil, the tile has the planes of each colour target in turn, sample by sample.
fn first_plane(key: &FragmentKey, target: usize) -> usize {
    let words: usize = key.targets[..target].iter().flatten().map(|it| it.format.words()).sum();
    (2 * DEPTH_STENCIL_PLANES + words) * usize::from(key.samples)
}

/// What a target holds at the sample that is being shaded.
pub fn stored_color(cx: &Context, block: &Block, target: usize) -> [F32; 4] {
    let Some(ColorFormat { format, components, srgb }) = cx.key.targets[target] else { return [0.0.into(); 4] };
    let to_sample = samples::current(cx) * (format.words() * TILE_PLANE_BYTES);
    let load = |word: usize| I32::load(block.pixels(first_plane(cx.key, target) + word).indexed(to_sample));
    let words = from_fn(|word| if word < format.words() { load(word) } else { 0.into() });
    let color = match srgb {
        true => Color::from_srgb8(texel::to_bgra8(format, words[0], 0)),
        false => Color::Float(texel::unpack(format, words)),
    };
    color.swizzle_texel(format, components.stored().0).floats()
}

pub fn write(
    cx: &Context,
    block: &Block,
    colors: [Option<Color>; COLOR_TARGETS],
    second: Option<Color>,
    masks: &[Mask],
) {
    for (index, color) in colors.into_iter().enumerate() {
        let Some(format) = cx.key.targets[index] else { continue };
        let target = Target { format, blend: cx.key.blends[index], mask: cx.key.color_masks.of(index) };
        let (format, mut plane) = (format.format, first_plane(cx.key, index));
        for &mask in masks {
            if let Some(color) = color.filter(|_| target.mask.contains(&true)) {
                let sources = [color, second.unwrap_or(color.gray(0.0))];
                let pixels = |word: usize| block.pixels(plane + word);
                let stored = from_fn(|word| if word < format.words() { I32::load(pixels(word)) } else { 0.into() });
                let new = match format.fits_bytes() {
                    true => {
                        let word = new_bgra8(cx, target, sources, texel::to_bgra8(format, stored[0], 0));
                        [texel::from_bgra8(format, word); 4]
                    }
                    false => new_words(cx, target, sources, stored),
                };
                for word in (0..format.words()).filter(|&word| new[word] != stored[word]) {
                    mask.select(new[word], stored[word]).store(pixels(word));
                }
            }
            plane += format.words();
        }
    }
}

/// Blends and stores in floats, which works for any format.
fn new_words(cx: &Context, target: Target, sources: [Color; 2], stored: texel::Words) -> texel::Words {
    let (key, format) = (cx.key, target.format.format);
    let limited = |color: Color| color.limited_to(format);
    let sources = sources.map(|color| limited(Color::Float(color.floats())));
    let blended = target.blend.map_or(sources[0], |blends| {
        limited(Blender::new(cx, target.format, sources, Color::Float(texel::unpack(format, stored))).apply(blends))
    });
    let (packed, logic_op) = (texel::pack(format, blended.floats()), key.logic_op.filter(|_| !format.is_float()));
    let kept = format.mask(target.mask.map(|is_written| !is_written));
    from_fn(|word| {
        let new = logic_op.map_or(packed[word], |op| logic(op, packed[word], stored[word]));
        new & !kept[word] as i32 | stored[word] & kept[word] as i32
    })
}

/// Blends and stores a format of bytes: in 16-bit fractions, unless the bytes are sRGB.
fn new_bgra8(cx: &Context, Target { format, blend, mask }: Target, sources: [Color; 2], stored: I32) -> I32 {
    let (key, sources) = (cx.key, sources.map(Color::capped));
    let word = match blend {
        Some(blends) if format.srgb => {
            Blender::new(cx, format, sources, Color::from_srgb8(stored)).apply(blends).clamped().to_srgb8()
        }
        Some(blends) if blends[0].equation.advanced().is_some() => {
            Blender::new(cx, format, sources, Color::floats_from_bgra8(stored)).apply(blends).clamped().to_bgra8()
        }
        Some(blends) => {
            let sources = sources.map(|color| Color::Packed(color.halves()));
            Blender::new(cx, format, sources, Color::from_bgra8(stored)).apply_to_bytes(blends, stored)
        }
        None if format.srgb => sources[0].to_srgb8(),
        None => sources[0].to_bgra8(),
    };
    let word = key.logic_op.map_or(word, |op| logic(op, word, stored));
    let [r, g, b, a] = mask;
    let writable = match key.indexed {
        true => cx.uniforms.words(|inputs| [u32::from(inputs.state.output.index_mask) << 16])[0],
        false => I32::from(bgra8([r, g, b, a || !format.components.has_alpha()].map(f32::from)) as i32),
    };
    word & writable | stored & (writable ^ -1)
}

fn logic(LogicOp(table): LogicOp, source: I32, stored: I32) -> I32 {
    let cases = [source & stored, source.without(stored), stored.without(source), (source | stored) ^ -1];
    (0..4).filter(|case| table >> case & 1 != 0).fold(0.into(), |result: I32, case| result | cases[case])
}

struct Blender {
    source: Color,
    second_source: Color,
    destination: Color,
    constant: Color,
    has_alpha: bool,
}

impl Blender {
    fn new(cx: &Context, target: ColorFormat, [source, second_source]: [Color; 2], stored: Color) -> Blender {
        let has_alpha = target.components.has_alpha();
        let constant = cx.uniforms.color(stored, |inputs| inputs.state.output.blend_color);
        let constant = if target.format.fits_bytes() { constant.capped() } else { constant.limited_to(target.format) };
        // Only the alpha of the destination reaches other channels, so only it needs putting right.
        let destination =
            if has_alpha { stored.with_alpha(stored.swizzle(target.components.stored().0)) } else { stored };
        Blender { source, second_source, destination, constant, has_alpha }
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
            Src1Color | OneMinusSrc1Color => self.second_source,
            Src1Alpha | OneMinusSrc1Alpha => self.second_source.alpha(),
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
            | OneMinusConstantAlpha
            | OneMinusSrc1Color
            | OneMinusSrc1Alpha => value.complement(),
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
            advanced => {
                let opaque = self.destination.with_alpha(self.destination.gray(1.0));
                let destination = if self.has_alpha { self.destination } else { opaque };
                Color::Float(advanced_blend::blend(advanced, self.source.floats(), destination.floats()))
            }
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
        // If the source is simply added, the destination's bytes need not be unpacked.
        let added = self.apply(blends.map(|blend| Blend { destination: BlendFactor::Zero, ..blend }));
        added.to_bgra8().as_bytes().saturating_add(stored.as_bytes()).bits()
    }
}
