//! Masked memory operations and tables against a model of one lane at a time.

use std::array::from_fn;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::*;

const MASKS: [u16; 6] = [0, 1, 0x8000, 0x0FF0, 0xA5C3, 0xFFFF];

fn has(mask: u16, lane: usize) -> bool {
    mask >> lane & 1 != 0
}

/// Runs `body` on memory that starts as input 0, with each of the masks. It gets the mask and offsets into that memory,
/// which are wild outside the mask. `model` does the same for one lane, given its number, its word of memory and its
/// value from input 1.
#[track_caller]
fn assert_like_model(
    distinct_words: usize,
    body: impl Fn(Mask, Address, I32, I32) -> I32,
    model: impl Fn(usize, &mut u32, u32) -> u32,
) {
    for (seed, mask) in (0..).zip(MASKS) {
        let (mut inputs, word_of) = (random_inputs(seed), |lane: usize| lane * 7 % distinct_words);
        inputs[2] = from_fn(|lane| if has(mask, lane) { 4 * word_of(lane) as u32 } else { 0xDEAD_BEEF });
        let mut memory = inputs[0];
        let found =
            from_fn(|lane| if has(mask, lane) { model(lane, &mut memory[word_of(lane)], inputs[1][lane]) } else { 0 });
        for runner in runners() {
            let program = build(|| {
                output(0, input(0));
                output(1, body(!input(2).equal(0xDEAD_BEEF_u32 as i32), Scalar::argument(1).at(0), input(2), input(1)));
            });
            assert_eq!(run(program, runner, &inputs)[..2], [memory, found], "{runner:?} with {mask:#x}");
        }
    }
}

#[test]
fn gathers_and_scatters_leave_out_the_lanes_outside_the_mask() {
    assert_like_model(5, |mask, base, offsets, _| mask.gather(base, offsets), |_, word, _| *word);
    let scatter = |mask: Mask, base, offsets, value| {
        mask.scatter(base, offsets, value);
        mask.gather(base, offsets)
    };
    assert_like_model(LANES, scatter, |_, word, value| {
        *word = value;
        value
    });
}

#[test]
fn atomic_operations_go_lane_by_lane() {
    type Combine = fn(u32, u32) -> u32;
    let cases: [(Atomic, Combine); 9] = [
        (Atomic::Add, u32::wrapping_add),
        (Atomic::And, |a, b| a & b),
        (Atomic::Or, |a, b| a | b),
        (Atomic::Xor, |a, b| a ^ b),
        (Atomic::Min, |a, b| (a as i32).min(b as i32) as u32),
        (Atomic::Max, |a, b| (a as i32).max(b as i32) as u32),
        (Atomic::MinUnsigned, u32::min),
        (Atomic::MaxUnsigned, u32::max),
        (Atomic::Exchange, |_, b| b),
    ];
    for (op, combine) in cases {
        let model = |_, word: &mut u32, value| std::mem::replace(word, combine(*word, value));
        assert_like_model(3, |mask, base, offsets, value| mask.atomic(op, base, offsets, value), model);
    }
    // All lanes are known to add to the same word.
    let add = |_, word: &mut u32, value| std::mem::replace(word, word.wrapping_add(value));
    assert_like_model(1, |mask, base, _, value| mask.atomic(Atomic::Add, base, 0.into(), value), add);
    // The odd lanes expect a word that is not there.
    let exchange = |mask: Mask, base, offsets, value| {
        let expected = mask.gather(base, offsets) + I32::from_lanes(|lane| lane as i32 % 2);
        mask.atomic(Atomic::CompareExchange(expected), base, offsets, value)
    };
    assert_like_model(LANES, exchange, |lane, word, value| std::mem::replace(word, [value, *word][lane % 2]));
}

#[test]
fn atomic_operations_lose_no_update_between_threads() {
    const ROUNDS: usize = 20_000;
    for backend in backends() {
        let words = [0, 0].map(AtomicU32::new);
        let program = || {
            let base = Scalar::from(words.as_ptr().expose_provenance()).at(0);
            for_range(0.into(), ROUNDS.into(), 1, |round| {
                Mask::from(true).atomic(Atomic::Add, base, 0.into(), 1.into());
                Mask::from_bits(7.into()).atomic(Atomic::Xor, base, 4.into(), round.splat() * 0x9E37);
            });
        };
        std::thread::scope(|scope| (0..2).for_each(|_| _ = scope.spawn(|| run(build(program), backend, &[]))));
        assert_eq!(words.each_ref().map(|word| word.load(Relaxed)), [(2 * ROUNDS * LANES) as u32, 0], "{backend:?}");
    }
}

#[test]
fn masked_loads_and_stores_touch_no_memory_outside_the_mask() {
    const PAGE: usize = 1 << 16;
    // SAFETY: a new mapping disturbs nothing, and only its own second page is protected.
    let end = unsafe {
        let (protection, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        let start = libc::mmap(std::ptr::null_mut(), 2 * PAGE, protection, flags, -1, 0);
        assert_eq!(libc::mprotect(start.byte_add(PAGE), PAGE, libc::PROT_NONE), 0);
        start.expose_provenance() + PAGE
    };
    for (runner, lanes) in runners().flat_map(|runner| [0, 3, 8, 13, 16].map(|lanes| (runner, lanes))) {
        let (inputs, inside) = (random_inputs(lanes as u64), ((1u32 << lanes) - 1) as u16);
        let program = build(|| {
            let (place, mask) =
                (Scalar::from(end - 4 * lanes).at(0), |bits: u16| Mask::from_bits(usize::from(bits).into()));
            mask(inside).store(place, input(0));
            mask(inside & 0x5555).store(place, input(1));
            output(0, mask(inside).load(place));
        });
        let want: Lanes = from_fn(|lane| if lane < lanes { inputs[1 - lane % 2][lane] } else { 0 });
        assert_eq!(run(program, runner, &inputs)[0], want, "{runner:?} with {lanes} lanes");
    }
}

#[test]
fn tables_lie_with_the_code() {
    let [squares, cubes]: [Arc<[u32]>; 2] = [2, 3].map(|power| (0..21u32).map(|it| it.pow(power)).collect());
    for runner in runners() {
        let program = build(|| {
            let offsets = Offsets::new(I32::from_lanes(|lane| 4 * (20 - lane as i32)));
            outputs([offsets.word(table(&squares)) + I32::uniform(table(&cubes) + 8)]);
        });
        assert_eq!(run(program, runner, &[])[0], from_fn(|lane| (20 - lane as u32).pow(2) + 8), "{runner:?}");
    }
}
