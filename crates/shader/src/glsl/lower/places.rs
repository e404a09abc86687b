//! Variables and their parts: where they are, and how they are read and written.
//!
//! An index that is not constant is clamped to its array, so no shader reaches any other memory.

use tilegl_ir::{
    Address, F32, I32, Mask, Offsets, Scalar as IrScalar, VECTOR_BYTES, Value as _, for_each_distinct, is_splat,
    scratch,
};

use super::{Component, Inputs, Lowering, Value};
use crate::glsl::link::Location;
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::types::Type;

pub struct Store {
    pub components: Contents,
    /// The lanes that were active at the declaration. While just those are, an assignment may change every lane.
    pub lanes: Mask,
    /// Whether the code so far has an assignment to each component.
    pub is_written: Vec<bool>,
}

pub enum Contents {
    Values(Vec<Component>),
    /// One vector for each component.
    Memory(Address),
}

enum Root {
    Variable(usize),
    Temporary(Vec<Component>),
}

/// An offset in components that each lane has for itself.
struct Shift {
    offset: I32,
    /// The values that it can have.
    choices: Vec<usize>,
}

/// A variable or a value, or a part of one.
pub struct Place {
    root: Root,
    ty: Type,
    start: usize,
    shift: Option<Shift>,
    /// The components of a swizzle, counted from `start`.
    picks: Option<Vec<usize>>,
}

impl Place {
    /// The number of each component in the root, before the shift.
    fn components(&self) -> Vec<usize> {
        (0..self.ty.size()).map(|index| self.start + self.picks.as_ref().map_or(index, |picks| picks[index])).collect()
    }

    /// The shift, if all lanes have the same.
    fn common_shift(&self) -> Option<IrScalar> {
        self.shift.as_ref().map_or(Some(0.into()), |shift| is_splat(shift.offset).then(|| shift.offset.first_lane()))
    }

    /// Each shift that is possible, with the lanes that have it.
    fn cases(&self) -> Vec<(usize, Mask)> {
        let case = |it: &Shift| it.choices.iter().map(|&choice| (choice, it.offset.equal(choice as i32))).collect();
        self.shift.as_ref().map_or_else(|| vec![(0, true.into())], case)
    }

    fn index(&mut self, index: I32, length: usize, stride: usize) {
        let picks = self.picks.take();
        let offset_of = |element: usize| picks.as_ref().map_or(element * stride, |picks| picks[element]);
        // An array that has no declared size is indexed only by constants, which were checked.
        let index = if length == 0 { index } else { index.clamp(0, length as i32 - 1) };
        if let Some(element) = index.as_constant() {
            self.start += offset_of(element as usize);
            return;
        }
        let pick = |so_far: I32, element: usize| {
            index.equal(element as i32).select((offset_of(element) as i32).into(), so_far)
        };
        let offset = if picks.is_some() { (0..length).fold(0.into(), pick) } else { index * stride as i32 };
        let outer = self.shift.take().unwrap_or(Shift { offset: 0.into(), choices: vec![0] });
        let choices = outer.choices.iter().flat_map(|outer| (0..length).map(move |element| outer + offset_of(element)));
        self.shift = Some(Shift { offset: outer.offset + offset, choices: choices.collect() });
    }

    /// Reads by asking for every component that any lane may mean, and selecting.
    fn select(&self, mut component: impl FnMut(usize) -> Component) -> Vec<Component> {
        let cases = self.cases();
        let choose = |number| {
            let first = component(number + cases[0].0);
            cases[1..]
                .iter()
                .fold(first, |chosen, &(shift, lanes)| Component::select(lanes, component(number + shift), chosen))
        };
        self.components().into_iter().map(choose).collect()
    }

    fn offset(&self) -> I32 {
        self.shift.as_ref().map_or(0.into(), |shift| shift.offset)
    }

    /// Reads from memory, where `word` finds each component by its number.
    fn read_words(&self, mut word: impl FnMut(usize) -> I32) -> Vec<Component> {
        self.components()
            .into_iter()
            .zip(self.ty.scalars())
            .map(|(number, scalar)| Component::from_word(word(number), scalar))
            .collect()
    }
}

impl Lowering<'_> {
    /// Brings a variable into being, with zeroes unless it has a value.
    pub(super) fn declare(&mut self, symbol: usize, value: Option<Vec<Component>>) {
        let variable = &self.code.symbols[symbol].variable;
        let values = value
            .unwrap_or_else(|| Value::from_words(&variable.ty, variable.value.as_deref().unwrap_or(&[])).components);
        let is_written = vec![false; values.len()];
        let components = if variable.is_in_memory() {
            let memory = scratch(values.len() * VECTOR_BYTES);
            values
                .iter()
                .enumerate()
                .for_each(|(number, component)| component.word().store(memory + number * VECTOR_BYTES));
            Contents::Memory(memory)
        } else {
            Contents::Values(values)
        };
        self.stores[symbol] = Some(Store { components, lanes: self.active, is_written });
    }

    pub(super) fn whole(&self, symbol: usize) -> Place {
        Place {
            root: Root::Variable(symbol),
            ty: self.code.symbols[symbol].variable.ty.clone(),
            start: 0,
            shift: None,
            picks: None,
        }
    }

    pub(super) fn place(&mut self, expression: &Expression) -> Place {
        let Expression { kind, ty, operands, .. } = expression;
        let mut place = match kind {
            Kind::Variable(variable) => self.whole(self.code.symbol_of(self.unit, *variable)),
            Kind::Field(_) | Kind::Swizzle(_) | Kind::Index => self.place(&operands[0]),
            _ => Place {
                root: Root::Temporary(self.value(expression).components),
                ty: Type::Void,
                start: 0,
                shift: None,
                picks: None,
            },
        };
        match kind {
            Kind::Field(offset) => place.start += offset,
            Kind::Swizzle(picks) => {
                place.picks = Some(picks.iter().map(|&it| place.picks.as_ref().map_or(it, |outer| outer[it])).collect())
            }
            Kind::Index => {
                let length = operands[0].ty.element().map_or(0, |(_, length)| length);
                place.index(self.value(&operands[1]).components[0].word(), length, ty.size());
            }
            _ => {}
        }
        Place { ty: ty.clone(), ..place }
    }

    pub(super) fn read(&mut self, place: &Place) -> Value {
        let components = match place.root {
            Root::Temporary(ref components) => place.select(|number| components[number]),
            Root::Variable(symbol) => {
                match (self.stores[symbol].as_ref().map(|it| &it.components), self.code.symbols[symbol].location) {
                    (Some(Contents::Values(components)), _) => place.select(|number| components[number]),
                    (Some(&Contents::Memory(memory)), _) => read_memory(memory, place),
                    (None, Location::Uniform(first)) => read_uniform(self.inputs.resources().uniforms(), first, place),
                    (None, location) => {
                        let rows = self.code.symbols[symbol].variable.ty.basic().map_or(1, |(_, rows, _)| rows);
                        place.select(|number| self.inputs.component(location, number, rows))
                    }
                }
            }
        };
        Value { ty: place.ty.clone(), components }
    }

    /// Assigns in the active lanes.
    pub(super) fn write(&mut self, place: &Place, values: &[Component]) {
        let Root::Variable(symbol) = place.root else { return };
        let (Some(store), active) = (&mut self.stores[symbol], self.active) else { return };
        let lanes = if active == store.lanes { true.into() } else { active };
        let numbers = place.components();
        let shifts = place.shift.as_ref().map_or(&[0][..], |shift| &shift.choices);
        shifts.iter().for_each(|shift| numbers.iter().for_each(|number| store.is_written[number + shift] = true));
        let to_memory = |memory: Address, lanes: Mask| {
            for (number, value) in numbers.iter().zip(values) {
                let address = memory + number * VECTOR_BYTES;
                lanes.select(value.word(), I32::load(address)).store(address);
            }
        };
        match (&mut store.components, &place.shift) {
            (&mut Contents::Memory(memory), Some(shift)) if !is_splat(shift.offset) => {
                for_each_distinct(shift.offset, lanes, |shift, lanes| to_memory(shifted(memory, shift), lanes));
            }
            (&mut Contents::Memory(memory), _) => {
                place.common_shift().into_iter().for_each(|shift| to_memory(shifted(memory, shift), lanes));
            }
            (Contents::Values(components), _) => {
                for (shift, chosen) in place.cases() {
                    for (number, &value) in numbers.iter().zip(values) {
                        components[number + shift] =
                            Component::select(lanes & chosen, value, components[number + shift]);
                    }
                }
            }
        }
    }
}

fn shifted(memory: Address, components: IrScalar) -> Address {
    (IrScalar::from_id(memory.base) + components * VECTOR_BYTES).at(memory.offset as usize)
}

fn read_memory(memory: Address, place: &Place) -> Vec<Component> {
    if let Some(shift) = place.common_shift() {
        let first = shifted(memory, shift);
        return place.read_words(|number| I32::load(first + number * VECTOR_BYTES));
    }
    let offsets = Offsets::new(place.offset() * VECTOR_BYTES as i32 + I32::from_lanes(|lane| lane as i32 * 4));
    place.read_words(|number| offsets.word(memory + number * VECTOR_BYTES))
}

fn read_uniform(buffer: IrScalar, first: usize, place: &Place) -> Vec<Component> {
    let mut word: Box<dyn FnMut(usize) -> I32> = match place.common_shift() {
        Some(shift) => Box::new(move |number| I32::uniform((buffer + shift * 4).at((first + number) * 4))),
        None => Box::new(gatherer(buffer.at(first * 4), place)),
    };
    // A sampler stands for its own offset.
    let is_sampler: Vec<bool> = place.ty.scalars().iter().map(Option::is_none).collect();
    place.read_words(|number| match is_sampler.get(number - place.start) {
        Some(true) => place.offset() + (first + number) as i32,
        _ => word(number),
    })
}

/// Reads the words of a place that each lane has for itself. Where they can, four come in one gather.
fn gatherer(words: Address, place: &Place) -> impl FnMut(usize) -> I32 {
    let offsets = Offsets::new(place.offset() << 2);
    let end = place.start + if place.picks.is_some() { 0 } else { place.ty.size() };
    let mut quad: Option<(usize, [I32; 4])> = None;
    move |number| {
        let address = words + number * 4;
        quad = quad
            .filter(|it| number < it.0 + 4)
            .or_else(|| (number + 4 <= end).then(|| (number, offsets.quad(address))));
        quad.map_or_else(|| offsets.word(address), |(start, words)| words[number - start])
    }
}

impl Inputs<'_> {
    /// One scalar of an input whose columns have `rows` of them.
    fn component(&mut self, location: Location, number: usize, rows: usize) -> Component {
        match (self, location) {
            (Self::Vertex(inputs), Location::Attribute(first)) => {
                inputs.attribute(first + number / rows)[number % rows].into()
            }
            (Self::Vertex(inputs), Location::Instance) => Component::Bits(inputs.instance().round_to_int()),
            (Self::Fragment(inputs), Location::Varying(first)) => inputs.varying(first + number).into(),
            (Self::Fragment(inputs), Location::FragCoord) => inputs.position()[number].into(),
            (Self::Fragment(inputs), Location::PointCoord) => inputs.point_coordinates()[number].into(),
            (Self::Fragment(inputs), Location::FrontFacing) => Component::Mask(inputs.front_facing()),
            _ => F32::from(0.0).into(),
        }
    }
}
