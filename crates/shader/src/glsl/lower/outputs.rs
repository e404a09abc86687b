//! Hands the outputs of a stage to the pipeline: at its end, or with each vertex that it emits.

use std::array::from_fn;

use tilegl_ir::F32;
use tilegl_pipeline::COLOR_TARGETS;
use tilegl_pipeline::shader::{Output, varying};

use super::Lowering;
use crate::glsl::features::Feature;
use crate::glsl::link::Location;
use crate::glsl::tree::Storage;

const OPAQUE_BLACK: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

impl Lowering<'_> {
    /// Each word of a variable, if anything assigns to it.
    fn written(&mut self, symbol: usize) -> Vec<Option<F32>> {
        let Some(is_written) = self.stores[symbol].as_ref().map(|store| store.is_written.clone()) else {
            return Vec::new();
        };
        let floats = self.read(&self.whole(symbol)).floats();
        floats.into_iter().zip(is_written).map(|(value, is_written)| is_written.then_some(value)).collect()
    }

    /// Writes an output, if anything assigns to a part of it. `rest` has the values of its other components.
    fn write_output<const N: usize>(&mut self, output: Output, floats: &[Option<F32>], rest: [f32; N]) {
        if floats.iter().any(Option::is_some) {
            let component = |index: usize| floats.get(index).map_or(rest[index].into(), |it| it.unwrap_or(0.0.into()));
            self.interface.write(output, from_fn::<_, N, _>(component));
        }
    }

    pub(super) fn write_vertex(&mut self) {
        let has_clip_vertex =
            self.code.symbols.iter().any(|it| it.is_used && it.location == Location::Output(varying::CLIP_VERTEX));
        let clips_position = self.code.has(Feature::ClippedPosition) && !has_clip_vertex;
        for (number, symbol) in self.code.symbols.iter().enumerate() {
            let Location::Output(first) = symbol.location else { continue };
            let floats = self.written(number);
            match first {
                varying::POSITION => {
                    self.write_output(Output::Position, &floats, [0.0; 4]);
                    if clips_position {
                        self.write_output(Output::ClipVertex, &floats, [0.0; 4]);
                    }
                }
                varying::CLIP_VERTEX => self.write_output(Output::ClipVertex, &floats, [0.0; 4]),
                varying::POINT_SIZE => self.write_output(Output::PointSize, &floats, [0.0]),
                _ => symbol
                    .slots(self.code.stage())
                    .into_iter()
                    .zip(floats)
                    .for_each(|(slot, it)| self.write_output(Output::Varying(slot), &[it], [0.0])),
            }
        }
    }

    /// The outputs keep their values, so a shader need not assign again what stays the same.
    pub(super) fn emit_vertex(&mut self, stream: usize) {
        let (code, mut values) = (self.code, [F32::from(0.0); varying::COUNT]);
        for &symbol in &code.emitted {
            let slots = code.symbols[symbol].slots(code.stage());
            if !slots.is_empty() {
                slots.into_iter().zip(self.read(&self.whole(symbol)).floats()).for_each(|(slot, it)| values[slot] = it);
            }
        }
        let values: Vec<_> = self.emitted_slots.iter().map(|&slot| values[slot]).collect();
        self.interface.emit_vertex(self.active, &values, stream);
    }

    /// Several variables can have components of one draw buffer. If two units write `gl_FragColor` and `gl_FragData`,
    /// the first output of each component counts.
    pub(super) fn write_fragment(&mut self) {
        // The second source of blending comes after the draw buffers.
        let mut colors = [[None; 4]; COLOR_TARGETS + 1];
        for (number, symbol) in
            self.code.symbols.iter().enumerate().filter(|(_, it)| it.variable.storage == Storage::Output)
        {
            let (floats, variable) = (self.written(number), &symbol.variable);
            let (first, copies) = match (symbol.location, variable.name.as_str()) {
                (Location::Color(first), _) => (first, 1),
                (Location::SecondColor, _) | (_, "gl_SecondaryFragColorEXT" | "gl_SecondaryFragDataEXT") => {
                    (COLOR_TARGETS, 1)
                }
                (_, "gl_FragColor") => (0, COLOR_TARGETS),
                (_, "gl_FragData") => (0, 1),
                (_, name) => {
                    scalar_output(name).into_iter().for_each(|output| self.write_output(output, &floats, [0.0]));
                    continue;
                }
            };
            let floats = floats.repeat(copies);
            let elements = colors[first..].iter_mut().zip(floats.chunks(variable.ty.column_words()));
            for (color, element) in elements.filter(|(_, element)| element.iter().any(Option::is_some)) {
                let channels = color[variable.decorations.component..].iter_mut().zip(element);
                channels.for_each(|(channel, value)| _ = channel.get_or_insert(value.unwrap_or(0.0.into())));
            }
        }
        for (buffer, color) in colors.into_iter().enumerate().filter(|(_, color)| color.iter().any(Option::is_some)) {
            let output = if buffer == COLOR_TARGETS { Output::SecondColor } else { Output::Color(buffer) };
            self.interface
                .write(output, color.into_iter().zip(OPAQUE_BLACK).map(|(it, rest)| it.unwrap_or(rest.into())));
        }
        if self.discarded.as_constant() != Some(false) {
            self.interface.write(Output::Discarded, [self.discarded]);
        }
    }
}

/// The output that a built-in variable of the fragment stage stands for, if that is one word.
fn scalar_output(name: &str) -> Option<Output> {
    Some(match name {
        "gl_FragDepth" | "gl_FragDepthEXT" => Output::Depth,
        "gl_FragStencilRefARB" => Output::Stencil,
        "gl_SampleMask" => Output::SampleMask,
        _ => return None,
    })
}
