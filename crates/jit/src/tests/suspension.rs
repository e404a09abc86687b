//! Programs that stop, and go on later in the same frame.

use std::array::from_fn;

use tilegl_ir::*;

use super::{backends, input, output, random_inputs};
use crate::{Kernel, Rounding};

#[test]
fn a_suspended_program_keeps_its_values_and_sees_what_changed_meanwhile() {
    const ROUNDS: usize = 3;
    for backend in backends() {
        let program = build(|| {
            let (kept, sum) = (from_fn::<_, 12, _>(|index| input(2 + index)), Var::new(I32::from(0)));
            let is_odd = (input(1) & 1).equal(1);
            for_range(0.into(), ROUNDS.into(), 1, |round| {
                suspend();
                sum.set(sum.get() + input(0));
                when(round & 1, suspend);
            });
            output(0, is_odd.select(kept.into_iter().fold(sum.get(), |sum, value| sum + value), 7.into()));
        });
        assert_eq!(program.verify(), Ok(()));
        let kernel = Kernel::compile(program, backend, Rounding::Exact);
        let (mut inputs, mut result, mut frame) = (random_inputs(1), [0u32; LANES], Frame::default());
        let (mut resume_at, mut runs) = (0u32, 0);
        while runs == 0 || resume_at != 0 {
            inputs[0] = [10u32.pow(runs); LANES];
            let addresses = [inputs.as_ptr().cast(), result.as_mut_ptr(), std::ptr::null(), &raw mut resume_at];
            // SAFETY: the program reads the inputs, and writes the result and the word.
            unsafe { kernel.run(addresses.map(|it: *const u32| it.expose_provenance()), &mut frame) };
            runs += 1;
        }
        // The second round suspends twice, so the fourth run adds nothing.
        let sum = |lane: usize| inputs[2..14].iter().fold(10_110, |sum: u32, it| sum.wrapping_add(it[lane]));
        let expected = from_fn(|lane| if inputs[1][lane] & 1 == 1 { sum(lane) } else { 7 });
        assert_eq!((runs, result), (5, expected), "{backend:?}");
    }
}
