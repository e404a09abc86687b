//! Variables and their parts: where they are, and how they are read and written.
//!
//! An index that is not constant is clamped to its array, so no shader reaches any other memory. The array that
//! ends a storage block has no length of its own: each access to a block is checked against its buffer.

use std::sync::Arc;

use tilegl_ir::{I32, Mask, is_splat, table};

use super::memory::{PerLane, read_shared};
use super::{Component, Lowering, Value};
use crate::glsl::layout::Layout;
use crate::glsl::tree::{Expression, Kind, Words};
use crate::glsl::types::{Scalar, Type};

/// Selecting among up to this many constants costs less than a gather.
const MOST_SELECTED_CONSTANTS: usize = 8;

/// A variable of the shader's own.
#[derive(Clone)]
pub struct Store {
    pub contents: Contents,
    /// The lanes that were active at the declaration. No other lane can read the variable, so while the same
    /// lanes are active, an assignment needs no mask.
    pub lanes: Mask,
    /// Whether the code so far has an assignment to each component.
    pub is_written: Vec<bool>,
}

#[derive(Clone)]
pub enum Contents {
    Values(Vec<Component>),
    Memory(PerLane),
    /// Nothing assigns to the variable.
    Constant(Words),
}

enum Root {
    Variable(usize),
    Temporary(Contents),
}

/// An offset in components that is not constant.
struct DynamicOffset {
    offset: I32,
    /// The values that it can have. They are not listed for a variable that is reached by its address.
    choices: Vec<usize>,
}

/// A variable or a value, or a part of one.
pub struct Place {
    root: Root,
    pub ty: Type,
    start: usize,
    dynamic: Option<DynamicOffset>,
    /// The components of a swizzle, counted from `start`.
    picks: Option<Vec<usize>>,
    /// Where its components lie from `start` on, if they have padding. All the offsets then count that too.
    layout: Option<Arc<Layout>>,
    /// Only a variable that is reached by its address has one.
    element: Option<OuterElement>,
}

/// Which block of an array of blocks, or which vertex of a patch, a place lies in. Offsets count from its start.
#[derive(Clone, Copy)]
struct OuterElement {
    index: I32,
    /// The dimensions that have yet to be indexed.
    open_dimensions: usize,
}

impl Place {
    fn temporary(contents: Contents) -> Self {
        let (start, dynamic, picks, layout, element) = Default::default();
        Self { root: Root::Temporary(contents), ty: Type::Void, start, dynamic, picks, layout, element }
    }

    pub fn symbol(&self) -> Option<usize> {
        if let Root::Variable(symbol) = self.root { Some(symbol) } else { None }
    }

    /// The number of the block in its array, or of the vertex in its patch.
    pub fn outer_index(&self) -> I32 {
        self.element.map_or(0.into(), |element| element.index)
    }

    /// Where an array starts, before the dynamic offset, and the distance between its elements.
    pub fn start_and_stride(&self) -> (usize, usize) {
        let laid_out = self.layout.as_ref().and_then(|layout| layout.element());
        (self.start, laid_out.map_or(self.ty.stripped(1).size(), |(_, stride)| stride))
    }

    /// The number of each component in the root, before the dynamic offset.
    pub fn components(&self) -> Vec<usize> {
        let offsets = self.layout.as_ref().map(|layout| layout.offsets());
        let picks = self.picks.as_ref().or(offsets.as_ref());
        (0..self.ty.size()).map(|index| self.start + picks.map_or(index, |picks| picks[index])).collect()
    }

    fn field(&mut self, number: usize, offset: usize) {
        let (offset, layout) = self.layout.as_ref().map_or((offset, None), |layout| {
            let (offset, layout) = &layout.fields()[number];
            (*offset, Some(layout.clone()))
        });
        (self.start, self.layout) = (self.start + offset, layout);
    }

    fn swizzle(&mut self, picks: &[usize]) {
        let outer = self.picks.take().or_else(|| self.layout.take().map(|layout| layout.offsets()));
        let words = self.ty.scalar().map_or(1, Scalar::words);
        let picks = picks.iter().flat_map(|pick| pick * words..(pick + 1) * words);
        self.picks = Some(picks.map(|it| outer.as_ref().map_or(it, |outer| outer[it])).collect());
    }

    /// Each dynamic offset that is possible, with the lanes that have it.
    fn cases(&self) -> Vec<(usize, Mask)> {
        let case =
            |it: &DynamicOffset| it.choices.iter().map(|&choice| (choice, it.offset.equal(choice as i32))).collect();
        self.dynamic.as_ref().map_or_else(|| vec![(0, true.into())], case)
    }

    fn index(&mut self, index: &Value) {
        let (element, length) = self.ty.element().expect("the parser checked what is indexed");
        let (last, word) = (length as i32 - 1, index.components[0].word());
        let index = match index.ty.scalar() {
            _ if length == 0 => word,
            Some(Scalar::Uint) => word.min_unsigned(last),
            _ => word.clamp(0, last),
        };
        match &mut self.element {
            Some(outer) if outer.open_dimensions > 0 => {
                *outer = OuterElement {
                    index: outer.index * length as i32 + index,
                    open_dimensions: outer.open_dimensions - 1,
                }
            }
            _ => self.move_to_element(index, length, element.size()),
        }
        self.ty = element;
    }

    fn move_to_element(&mut self, index: I32, length: usize, size: usize) {
        let (picks, layout) = (self.picks.take(), self.layout.take());
        let laid_out = layout.as_ref().and_then(|layout| layout.element());
        let stride = laid_out.map_or(size, |(_, stride)| stride);
        self.layout = laid_out.map(|(element, _)| element.clone());
        let offset_of = |element: usize| picks.as_ref().map_or(element * stride, |picks| picks[element * size]);
        if let Some(element) = index.as_constant().filter(|_| length > 0) {
            self.start += offset_of(element as usize);
            return;
        }
        let pick = |so_far: I32, element: usize| {
            index.equal(element as i32).select((offset_of(element) as i32).into(), so_far)
        };
        let offset = if picks.is_some() { (0..length).fold(0.into(), pick) } else { index * stride as i32 };
        let first =
            || DynamicOffset { offset: 0.into(), choices: if self.element.is_some() { vec![] } else { vec![0] } };
        let outer = self.dynamic.take().unwrap_or_else(first);
        let choices = outer.choices.iter().flat_map(|outer| (0..length).map(move |element| outer + offset_of(element)));
        self.dynamic = Some(DynamicOffset { offset: outer.offset + offset, choices: choices.collect() });
    }

    /// Each vertex of an array of vertices that has not been indexed yet.
    fn vertices(&self, symbol: usize) -> Option<impl Iterator<Item = Self>> {
        self.element.filter(|element| element.open_dimensions > 0)?;
        let vertex = move |index: usize| Self {
            root: Root::Variable(symbol),
            ty: self.ty.stripped(1).clone(),
            start: 0,
            dynamic: None,
            picks: None,
            layout: self.layout.clone(),
            element: Some(OuterElement { index: (index as i32).into(), open_dimensions: 0 }),
        };
        Some((0..self.ty.length()?).map(vertex))
    }

    /// Reads every component that the dynamic offset can reach, and selects the right one for each lane.
    pub fn select(&self, mut component: impl FnMut(usize) -> Component) -> Vec<Component> {
        let cases = self.cases();
        let choose = |number| {
            let first = component(number + cases[0].0);
            cases[1..]
                .iter()
                .fold(first, |chosen, &(dynamic, lanes)| Component::select(lanes, component(number + dynamic), chosen))
        };
        self.components().into_iter().map(choose).collect()
    }

    pub fn offset(&self) -> I32 {
        self.dynamic.as_ref().map_or(0.into(), |dynamic| dynamic.offset)
    }

    /// The components that these words of memory stand for.
    pub fn typed(&self, words: Vec<I32>) -> Vec<Component> {
        words.into_iter().zip(self.ty.scalars()).map(|(word, scalar)| Component::from_word(word, scalar)).collect()
    }

    /// Whether constants are better read from a table than selected.
    fn wants_table(&self) -> bool {
        let most = |offset| if is_splat(offset) { 2 } else { MOST_SELECTED_CONSTANTS };
        self.dynamic.as_ref().is_some_and(|dynamic| dynamic.choices.len() > most(dynamic.offset))
    }

    /// The lanes are those that need the result, and whether this is inside a real loop.
    fn read_from(&self, contents: &Contents, (needed, is_in_loop): (Mask, bool)) -> Vec<Component> {
        match contents {
            Contents::Memory(memory) => self.typed(memory.read(self.offset(), needed, &self.components())),
            Contents::Constant(words) if self.wants_table() => {
                self.typed(read_shared(table(words), self.offset(), is_in_loop.then_some(needed), &self.components()))
            }
            Contents::Constant(words) => {
                let selected = self.select(|number| Component::Bits((words[number] as i32).into()));
                self.typed(selected.into_iter().map(Component::word).collect())
            }
            Contents::Values(components) => match self.wants_table().then(|| as_constant(components)).flatten() {
                Some(constant) => self.read_from(&constant, (needed, is_in_loop)),
                None => self.select(|number| components[number]),
            },
        }
    }
}

fn as_constant(components: &[Component]) -> Option<Contents> {
    components.iter().map(|component| component.constant()).collect::<Option<_>>().map(Contents::Constant)
}

impl Lowering<'_> {
    /// Declares a variable. Unless it is given a value, it has that of its constant initializer, or zeroes.
    pub(super) fn declare(&mut self, symbol: usize, value: Option<Vec<Component>>) {
        let variable = &self.code.symbols[symbol].variable;
        let constant = match &value {
            Some(value) if variable.is_in_memory() && !variable.is_assigned => as_constant(value),
            Some(_) => None,
            None => variable.constant_value().cloned().map(Contents::Constant),
        };
        let contents = constant.unwrap_or_else(|| {
            let initial = || Value::from_words(&variable.ty, variable.value.as_deref().unwrap_or(&[])).components;
            match value.unwrap_or_else(initial) {
                values if !variable.is_in_memory() => Contents::Values(values),
                values => Contents::Memory(PerLane::new(&values.into_iter().map(Component::word).collect::<Vec<_>>())),
            }
        });
        self.stores[symbol] = Some(Store { contents, lanes: self.active, is_written: vec![false; variable.ty.size()] });
    }

    pub(super) fn is_constant(&self, symbol: usize) -> bool {
        matches!(self.stores[symbol], Some(Store { contents: Contents::Constant(_), .. }))
    }

    pub(super) fn whole(&self, symbol: usize) -> Place {
        let (own, outer_dimensions) = (&self.code.symbols[symbol], self.outer_dimensions(symbol));
        Place {
            root: Root::Variable(symbol),
            ty: own.variable.ty.clone(),
            start: 0,
            dynamic: None,
            picks: None,
            layout: outer_dimensions.and_then(|_| own.layout.clone()),
            element: outer_dimensions.map(|open_dimensions| OuterElement { index: 0.into(), open_dimensions }),
        }
    }

    pub(super) fn place(&mut self, expression: &Expression) -> Place {
        Place { ty: expression.ty.clone(), ..self.locate(expression) }
    }

    /// The place with the type that the linker gave it. An array may have got its length only there.
    pub(super) fn locate(&mut self, expression: &Expression) -> Place {
        let Expression { kind, ty, operands, .. } = expression;
        let mut place = match kind {
            Kind::Variable(variable) => return self.whole(self.code.symbol_of(self.unit, *variable)),
            Kind::Field(..) | Kind::Swizzle(_) | Kind::Index => self.locate(&operands[0]),
            Kind::Constant(words) => Place::temporary(Contents::Constant(words.clone())),
            _ => Place::temporary(Contents::Values(self.value(expression).components)),
        };
        match kind {
            Kind::Field(number, offset) => place.field(*number, *offset),
            Kind::Swizzle(picks) => place.swizzle(picks),
            Kind::Index => {
                place.index(&self.value(&operands[1]));
                return place;
            }
            _ => {}
        }
        Place { ty: ty.clone(), ..place }
    }

    pub(super) fn read(&mut self, place: &Place) -> Value {
        let lanes = (self.needed(), self.open_loops > 0);
        let components = match place.root {
            Root::Temporary(ref contents) => place.read_from(contents, lanes),
            Root::Variable(symbol) => match (&self.stores[symbol], place.vertices(symbol)) {
                (Some(store), _) => place.read_from(&store.contents, lanes),
                (None, Some(vertices)) => vertices.flat_map(|vertex| self.read(&vertex).components).collect(),
                (None, None) if place.element.is_some() => place.typed(self.load(symbol, place)),
                (None, None) => place.select(|number| self.input(symbol, number)),
            },
        };
        Value { ty: place.ty.clone(), components }
    }

    /// Assigns in the active lanes.
    pub(super) fn write(&mut self, place: &Place, values: &[Component]) {
        let Root::Variable(symbol) = place.root else { return };
        if place.element.is_some() {
            return self.store(symbol, place, &values.iter().map(|value| value.word()).collect::<Vec<_>>());
        }
        let (needed, active) = (self.needed(), self.active);
        let Some(store) = &mut self.stores[symbol] else { return };
        let lanes = if active == store.lanes { true.into() } else { active };
        let numbers = place.components();
        let offsets = place.dynamic.as_ref().map_or(&[0][..], |dynamic| &dynamic.choices);
        offsets.iter().for_each(|dynamic| numbers.iter().for_each(|number| store.is_written[number + dynamic] = true));
        match &mut store.contents {
            Contents::Constant(_) => {}
            Contents::Memory(memory) => {
                let words: Vec<_> = numbers.into_iter().zip(values.iter().map(|value| value.word())).collect();
                memory.write(place.offset(), lanes, needed, &words);
            }
            Contents::Values(components) => {
                for (dynamic, chosen) in place.cases() {
                    for (number, &value) in numbers.iter().zip(values) {
                        components[number + dynamic] =
                            Component::select(lanes & chosen, value, components[number + dynamic]);
                    }
                }
            }
        }
    }
}
