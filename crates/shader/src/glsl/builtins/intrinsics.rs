//! The built-in functions that reach outside their invocation: to the pipeline, to memory or to other invocations.

use tilegl_ir::Atomic;

use crate::Stage;
use crate::glsl::features::Feature;
use crate::glsl::types::Scalar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    /// `ftransform`
    FixedPosition,
    /// These two may have the stream as their argument.
    EmitVertex,
    EndPrimitive,
    Barrier,
    MemoryBarrier,
    /// On a variable in a storage block or in shared memory.
    Atomic(Atomic<()>),
    ReadCounter,
    IncrementCounter,
    DecrementCounter,
    SubtractFromCounter,
    CounterAtomic(Atomic<()>),
    InterpolateAtCentroid,
    InterpolateAtSample,
    InterpolateAtOffset,
    AnyInvocation,
    AllInvocations,
    AllInvocationsEqual,
}

/// The operation that the name of an atomic function ends with.
pub fn atomic_named(name: &str) -> Option<Atomic<()>> {
    Some(match name {
        "Add" => Atomic::Add,
        "Min" => Atomic::Min,
        "Max" => Atomic::Max,
        "And" => Atomic::And,
        "Or" => Atomic::Or,
        "Xor" => Atomic::Xor,
        "Exchange" => Atomic::Exchange,
        "CompSwap" => Atomic::CompareExchange(()),
        _ => return None,
    })
}

/// The operation for words of this type.
pub fn atomic_for(op: Atomic<()>, scalar: Option<Scalar>) -> Atomic<()> {
    match (op, scalar) {
        (Atomic::Min, Some(Scalar::Uint)) => Atomic::MinUnsigned,
        (Atomic::Max, Some(Scalar::Uint)) => Atomic::MaxUnsigned,
        _ => op,
    }
}

/// An intrinsic, its overloads in the notation of [`super::signatures`], and what brings it.
type Row = (Intrinsic, &'static str, Feature);

impl Intrinsic {
    pub(super) fn named(name: &str, stage: Stage) -> Option<Row> {
        use Intrinsic::*;
        Some(match name {
            "ftransform" => (FixedPosition, "4=", Feature::FixedFunctionVertex),
            "EmitVertex" => (EmitVertex, "n=", Feature::GeometryShaders),
            "EndPrimitive" => (EndPrimitive, "n=", Feature::GeometryShaders),
            "EmitStreamVertex" => (EmitVertex, "n=i", Feature::Streams),
            "EndStreamPrimitive" => (EndPrimitive, "n=i", Feature::Streams),
            "barrier" if stage == Stage::Compute => (Barrier, "n=", Feature::ComputeShaders),
            "barrier" => (Barrier, "n=", Feature::ControlShaders),
            "memoryBarrier" => (MemoryBarrier, "n=", Feature::MemoryBarrier),
            "memoryBarrierAtomicCounter" | "memoryBarrierBuffer" | "memoryBarrierImage" => {
                (MemoryBarrier, "n=", Feature::TypedMemoryBarriers)
            }
            "memoryBarrierShared" | "groupMemoryBarrier" => (MemoryBarrier, "n=", Feature::ComputeShaders),
            "atomicCounter" => (ReadCounter, "u=a", Feature::Counters),
            "atomicCounterIncrement" => (IncrementCounter, "u=a", Feature::Counters),
            "atomicCounterDecrement" => (DecrementCounter, "u=a", Feature::Counters),
            "interpolateAtCentroid" => (InterpolateAtCentroid, "g=g", Feature::InterpolateAt),
            "interpolateAtSample" => (InterpolateAtSample, "g=gi", Feature::InterpolateAt),
            "interpolateAtOffset" => (InterpolateAtOffset, "g=g2", Feature::InterpolateAt),
            _ => match name.strip_prefix("atomic").and_then(atomic_named) {
                Some(op @ tilegl_ir::Atomic::CompareExchange(())) => {
                    (Atomic(op), "i=iii u=uuu", Feature::MemoryAtomics)
                }
                Some(op) => (Atomic(op), "i=ii u=uu", Feature::MemoryAtomics),
                None => return Self::with_suffix(name),
            },
        })
    }

    /// Those that have the suffix `ARB` until GLSL 4.60.
    fn with_suffix(name: &str) -> Option<Row> {
        let (name, votes, counters) = match name.strip_suffix("ARB") {
            Some(name) => (name, Feature::VotesArb, Feature::CounterOpsArb),
            None => (name, Feature::Votes, Feature::CounterOps),
        };
        Some(match name {
            "anyInvocation" => (Self::AnyInvocation, "b=b", votes),
            "allInvocations" => (Self::AllInvocations, "b=b", votes),
            "allInvocationsEqual" => (Self::AllInvocationsEqual, "b=b", votes),
            "atomicCounterSubtract" => (Self::SubtractFromCounter, "u=au", counters),
            _ => match atomic_named(name.strip_prefix("atomicCounter")?)? {
                op @ Atomic::CompareExchange(()) => (Self::CounterAtomic(op), "u=auu", counters),
                op => (Self::CounterAtomic(op), "u=au", counters),
            },
        })
    }

    pub fn interpolates(self) -> bool {
        matches!(self, Self::InterpolateAtCentroid | Self::InterpolateAtSample | Self::InterpolateAtOffset)
    }

    pub fn votes(self) -> bool {
        matches!(self, Self::AnyInvocation | Self::AllInvocations | Self::AllInvocationsEqual)
    }

    /// Whether its first argument stands for a variable, and not for that one's value.
    pub fn takes_variable(self) -> bool {
        self.interpolates() || matches!(self, Self::Atomic(_))
    }

    /// Whether it matters which lanes are real invocations.
    pub fn needs_real_lanes(self) -> bool {
        use Intrinsic::*;
        !self.interpolates() && !matches!(self, FixedPosition | EmitVertex | EndPrimitive | Barrier | MemoryBarrier)
    }
}
