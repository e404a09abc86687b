//! Lowers the built-in functions that reach outside their invocation.

use tilegl_ir::{Atomic, F32, I32, Mask};
use tilegl_pipeline::shader::Memory;
use tilegl_pipeline::shader::varying::{self, Interpolation, Varying};

use super::places::Place;
use super::{Component, Lowering};
use crate::glsl::builtins::{Intrinsic, atomic_for};
use crate::glsl::tree::Expression;
use crate::glsl::types::Scalar;
use crate::{MemoryUse, limits};

impl Lowering<'_> {
    pub(super) fn intrinsic(&mut self, intrinsic: Intrinsic, arguments: &[Expression]) -> Vec<Component> {
        use Intrinsic::*;
        let place = intrinsic.takes_variable().then(|| self.place(&arguments[0]));
        let values: Vec<_> = arguments[place.is_some().into()..].iter().map(|it| self.value(it)).collect();
        let words: Vec<_> = values.iter().flat_map(|value| value.words()).collect();
        // An atomic function ends with its value. The expected value of a comparison stands before that.
        let with_operands = |op, scalar| {
            (atomic_for(op, scalar).expecting(words[words.len().saturating_sub(2)]), words[words.len() - 1])
        };
        let result = match (intrinsic, place) {
            (Atomic(op), Some(place)) => {
                let (op, value) = with_operands(op, place.ty.scalar());
                Component::Bits(self.atomic(&place, op, value))
            }
            (_, Some(place)) => return self.interpolate(&place, intrinsic, &words),
            (FixedPosition, _) => return self.interface.fixed_position().map(Component::from).into(),
            (ReadCounter, _) => Component::Bits(self.counter(words[0], None)),
            (IncrementCounter, _) => Component::Bits(self.add_to_counter(words[0], 1.into())),
            (DecrementCounter, _) => Component::Bits(self.add_to_counter(words[0], (-1).into()) - 1),
            (SubtractFromCounter, _) => Component::Bits(self.add_to_counter(words[0], I32::from(0) - words[1])),
            (CounterAtomic(op), _) => {
                Component::Bits(self.counter(words[0], Some(with_operands(op, Some(Scalar::Uint)))))
            }
            (AnyInvocation | AllInvocations | AllInvocationsEqual, _) => {
                Component::Mask(self.vote(intrinsic, values[0].components[0].mask()))
            }
            _ => {
                self.act(intrinsic, words.first().and_then(|stream| stream.as_constant()).unwrap_or(0) as usize);
                return Vec::new();
            }
        };
        vec![result]
    }

    /// Lowers an intrinsic that has no result. A memory barrier needs no code.
    fn act(&mut self, intrinsic: Intrinsic, stream: usize) {
        match intrinsic {
            Intrinsic::EmitVertex => self.emit_vertex(stream),
            Intrinsic::EndPrimitive => self.interface.end_primitive(self.active),
            Intrinsic::Barrier => self.interface.barrier(),
            _ => {}
        }
    }

    fn add_to_counter(&mut self, counter: I32, amount: I32) -> I32 {
        self.counter(counter, Some((Atomic::Add, amount)))
    }

    /// Gives the value of a counter, from before the change if there is one.
    fn counter(&mut self, counter: I32, change: Option<(Atomic, I32)>) -> I32 {
        const { assert!(limits::COUNTER_BUFFER_WORDS.is_power_of_two()) };
        let (index, bytes) = (
            counter >> limits::COUNTER_BUFFER_WORDS.ilog2() as u8,
            (counter & (limits::COUNTER_BUFFER_WORDS as i32 - 1)) << 2,
        );
        let memory = self.code.memory.iter().enumerate();
        let buffers = memory.filter(|(_, it)| matches!(it, MemoryUse::Counters(_))).map(|(index, _)| (index, index));
        let access = |this: &mut Self, index, lanes| match change {
            Some((op, value)) => vec![this.interface.atomic(Memory::Block(index), op, bytes, value, lanes)],
            None => this.interface.load_words(Memory::Block(index), bytes, 1),
        };
        self.choose_among((index, if change.is_some() { self.effective() } else { self.needed() }), buffers, 1, access)
            [0]
    }

    /// The invocations that vote together are those of one vector.
    fn vote(&mut self, intrinsic: Intrinsic, value: Mask) -> Mask {
        let [is_any_true, is_any_false] = [value, !value].map(|it| (it & self.effective()).bits().splat().greater(0));
        match intrinsic {
            Intrinsic::AnyInvocation => is_any_true,
            Intrinsic::AllInvocations => !is_any_false,
            _ => !(is_any_true & is_any_false),
        }
    }

    /// `arguments` has the words of the sample or the offset. An input that is flat, or no varying, is just read.
    fn interpolate(&mut self, place: &Place, intrinsic: Intrinsic, arguments: &[I32]) -> Vec<Component> {
        let is_smooth = |it: Varying| it.interpolation != Interpolation::Flat;
        let Some(symbol) = place.symbol().filter(|&symbol| self.varying(symbol, 0).is_some_and(is_smooth)) else {
            return self.read(place).components;
        };
        let offset: Option<[F32; 2]> = match intrinsic {
            Intrinsic::InterpolateAtSample => Some(self.interface.sample_position(arguments[0]).map(|it| it - 0.5)),
            Intrinsic::InterpolateAtOffset => Some([0, 1].map(|axis| arguments[axis].as_float())),
            _ => None,
        };
        place.select(|number| {
            let varying = self.varying(symbol, number).expect("each word of a varying has a slot");
            Component::from(match offset {
                Some(offset) => self.interface.varying_at(varying, offset),
                None => self.interface.varying(Varying { location: varying::Location::Centroid, ..varying }),
            })
        })
    }
}
