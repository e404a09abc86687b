//! Reads and writes the variables that lie outside the shader and are reached by their addresses: uniforms, buffer
//! variables, shared variables, and what a patch holds.

use tilegl_ir::{Atomic, I32, Mask};
use tilegl_pipeline::shader::Memory;

use super::Lowering;
use super::memory::read_shared;
use super::places::Place;
use crate::Stage;
use crate::glsl::link::Location;
use crate::glsl::tree::{Expression, Storage};
use crate::glsl::values::integers::divide_unsigned;

/// Splits the numbers of components into runs of neighbours, which one access can take together. Three take two
/// accesses, since a load of three words would touch a fourth.
fn runs(numbers: &[usize]) -> impl Iterator<Item = &[usize]> {
    let quads = numbers.chunk_by(|a, b| a + 1 == *b).flat_map(|run| run.chunks(4));
    quads.flat_map(|run| run.chunks(if run.len() == 3 { 2 } else { 4 }))
}

/// The offset in bytes of one of a place's components, in a variable that starts at the word `first`.
fn bytes(place: &Place, first: usize, number: usize) -> I32 {
    (place.offset() << 2) + (4 * (first + number)) as i32
}

impl Lowering<'_> {
    /// If a variable is reached by its address, how many of its dimensions choose a block or a vertex.
    pub(super) fn outer_dimensions(&self, symbol: usize) -> Option<usize> {
        let symbol = &self.code.symbols[symbol];
        match (symbol.location, self.code.stage()) {
            (Location::Uniform(_) | Location::Shared(_) | Location::Counter(_) | Location::Patch(_), _) => Some(0),
            (Location::Block { .. }, _) => Some(symbol.variable.block_dimensions),
            (Location::Varying(_), Stage::TessControl | Stage::TessEvaluation) => Some(1),
            (Location::Output(_), Stage::TessControl) => Some(1),
            _ => None,
        }
    }

    /// Runs `access` on the memory that a buffer variable or a shared variable lies in, with the variable's first word.
    fn in_memory(
        &mut self,
        place: &Place,
        (lanes, size): (Mask, usize),
        mut access: impl FnMut(&mut Self, Memory, usize, Mask) -> Vec<I32>,
    ) -> Vec<I32> {
        match place.symbol().map(|symbol| self.code.symbols[symbol].location) {
            Some(Location::Block { first, count, offset }) => {
                let access = |this: &mut Self, block, lanes| access(this, Memory::Block(block), offset, lanes);
                self.choose_among((place.outer_index(), lanes), (first..first + count).enumerate(), size, access)
            }
            Some(Location::Shared(offset)) => access(self, Memory::Shared, offset, lanes),
            _ => unreachable!("only buffer variables and shared variables are in memory"),
        }
    }

    /// The words of a place.
    pub(super) fn load(&mut self, symbol: usize, place: &Place) -> Vec<I32> {
        let (own, numbers, needed) = (&self.code.symbols[symbol], place.components(), self.needed());
        let needed_in_loop = (self.open_loops > 0).then_some(needed);
        let words = |first: usize| numbers.iter().map(move |number| place.offset() + (first + number) as i32);
        match (own.location, own.variable.storage) {
            (Location::Uniform(first), _) => {
                let read =
                    read_shared(self.interface.uniforms().at(first * 4), place.offset(), needed_in_loop, &numbers);
                // A sampler or an image stands for its own offset in the uniforms.
                let value = |((word, number), scalar): ((I32, &usize), Option<_>)| {
                    if scalar.is_some() { word } else { place.offset() + (first + number) as i32 }
                };
                read.into_iter().zip(&numbers).zip(place.ty.scalars()).map(value).collect()
            }
            (Location::Block { first, count, offset }, Storage::Uniform) => {
                let read = |this: &mut Self, block, _| {
                    read_shared(
                        this.interface.uniform_block(block).at(offset * 4),
                        place.offset(),
                        needed_in_loop,
                        &numbers,
                    )
                };
                self.choose_among(
                    (place.outer_index(), needed),
                    (first..first + count).enumerate(),
                    numbers.len(),
                    read,
                )
            }
            (Location::Counter(first), _) => words(first).collect(),
            (Location::Patch(first), _) => words(first).map(|word| self.interface.patch_word(word).bits()).collect(),
            (Location::Varying(first), _) => {
                words(first).map(|slot| self.interface.input_vertex(place.outer_index(), slot).bits()).collect()
            }
            (Location::Output(first), _) => {
                words(first).map(|slot| self.interface.output_vertex(place.outer_index(), slot).bits()).collect()
            }
            _ => self.in_memory(place, (needed, numbers.len()), |this, memory, first, _| {
                runs(&numbers)
                    .flat_map(|run| this.interface.load_words(memory, bytes(place, first, run[0]), run.len()))
                    .collect()
            }),
        }
    }

    /// Assigns in the active lanes. A control shader can only name its own vertex.
    pub(super) fn store(&mut self, symbol: usize, place: &Place, values: &[I32]) {
        let (numbers, active) = (place.components(), self.active);
        let words = |first: usize| {
            numbers
                .iter()
                .zip(values)
                .map(move |(number, value)| (place.offset() + (first + number) as i32, value.as_float()))
        };
        match self.code.symbols[symbol].location {
            Location::Patch(first) => {
                words(first).for_each(|(word, it)| self.interface.write_patch_word(word, it, active))
            }
            Location::Output(first) => {
                words(first).for_each(|(slot, it)| self.interface.write_output_vertex(slot, it, active))
            }
            _ => {
                self.in_memory(place, (self.effective(), 0), |this, memory, first, lanes| {
                    let mut rest = values;
                    for run in runs(&numbers) {
                        let own = rest.split_off(..run.len()).unwrap_or_default();
                        this.interface.store_words(memory, bytes(place, first, run[0]), own, lanes);
                    }
                    Vec::new()
                });
            }
        }
    }

    /// Gives the word that each lane found.
    pub(super) fn atomic(&mut self, place: &Place, op: Atomic, value: I32) -> I32 {
        let number = place.components()[0];
        let apply = |this: &mut Self, memory, first, lanes| {
            vec![this.interface.atomic(memory, op, bytes(place, first, number), value, lanes)]
        };
        self.in_memory(place, (self.effective(), 1), apply)[0]
    }

    /// The length that the linker gave to an array, or as many elements as its buffer has room for.
    pub(super) fn length(&mut self, array: &Expression) -> I32 {
        let place = self.locate(array);
        if let Some((_, length @ 1..)) = place.ty.element() {
            return (length as i32).into();
        }
        let (start, stride) = place.start_and_stride();
        let measure = |this: &mut Self, memory, first: usize, _| {
            let words = ((this.interface.memory_bytes(memory) >> 2) - (first + start) as i32).max(0);
            vec![if stride.is_power_of_two() {
                words >> stride.ilog2() as u8
            } else {
                divide_unsigned(words, (stride as i32).into())
            }]
        };
        self.in_memory(&place, (self.needed(), 1), measure)[0]
    }
}
