//! Every back end that this machine can run against the interpreter.
#![allow(unsafe_code)]

mod decoding;
mod memory;
mod rounding;
mod suspension;
mod wide;

use fastrand::Rng;
use tilegl_ir::*;

use self::decoding::assert_decodes;
use crate::{Backend, Kernel, Rounding};

const INPUTS: usize = 16;
const OUTPUTS: usize = 256;

/// Words that are awkward as floats, as integers or as halves, among ordinary ones.
fn word(rng: &mut Rng) -> u32 {
    let floats =
        [0.0, -0.0, 0.5, -1.5, 2.5, 1.0, f32::NAN, f32::INFINITY, f32::MIN, 1e-40, 2147483648.0, -2147483648.0];
    match rng.u8(..5) {
        0 => rng.choice(floats).unwrap().to_bits(),
        1 => rng.choice([0x8000_8000, 0x7FFF_7FFF, u32::MAX, 31, 32, 5]).unwrap(),
        2 => rng.u32(..),
        _ => (rng.f32() * 600.0 - 300.0).to_bits(),
    }
}

fn input(index: usize) -> I32 {
    I32::load(Scalar::argument(0).at(index * VECTOR_BYTES))
}

fn output(index: usize, value: I32) {
    value.store(Scalar::argument(1).at(index * VECTOR_BYTES));
}

/// The bits of a NaN are left open, so a float result passes through this before it is compared or used again.
fn without_nan(value: F32) -> I32 {
    value.equal(value).select(value.bits(), I32::from(-7))
}

/// The same for the eight doubles of a vector.
fn without_nan_doubles(value: I32) -> I32 {
    value & I32::from_op(Op::Binary(Binary::EqualD, value.id(), value.id()))
}

fn unary(op: Unary, a: I32) -> I32 {
    let result = I32::from_op(Op::Unary(op, a.id()));
    let gives_doubles = op.is_64_bit() && !matches!(op, Unary::DoubleToFloat | Unary::DoubleTruncateToInt);
    if gives_doubles { without_nan_doubles(result) } else { without_nan(result.as_float()) }
}

fn ones(mask: Mask) -> I32 {
    mask.select(I32::from(-1), I32::from(0))
}

fn both_words(value: Scalar) -> I32 {
    I32::from_lanes(|lane| lane as i32 % 2).equal(0).select(value.splat(), (value >> (Scalar::BITS - 32)).splat())
}

fn binary(op: Binary, a: I32, b: I32) -> I32 {
    // The product of -32768 with itself is left open.
    let b = if op == Binary::MulRound16 { binary(Binary::Max16, b, I32::from(0x8001_8001_u32 as i32)) } else { b };
    let result: I32 = Value::from_op(Op::Binary(op, a.id(), b.id()));
    match op {
        Binary::AddF | Binary::SubF | Binary::MulF | Binary::DivF => without_nan(result.as_float()),
        Binary::AddD | Binary::SubD | Binary::MulD | Binary::DivD => without_nan_doubles(result),
        _ => result,
    }
}

fn random_inputs(seed: u64) -> Vec<Lanes> {
    let mut rng = Rng::with_seed(seed);
    (0..INPUTS).map(|_| std::array::from_fn(|_| word(&mut rng))).collect()
}

#[derive(Clone, Copy, Debug)]
enum Runner {
    Native(Backend, Rounding),
    #[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
    SimulatedAvx512,
}

impl From<Backend> for Runner {
    fn from(backend: Backend) -> Runner {
        Runner::Native(backend, Rounding::Exact)
    }
}

/// The interpreter comes first.
fn backends() -> impl Iterator<Item = Backend> {
    Backend::ALL.into_iter().rev().filter(|&backend| backend.or_next_available() == backend)
}

fn runners() -> impl Iterator<Item = Runner> {
    backends().map(Runner::from).chain([
        #[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
        Runner::SimulatedAvx512,
    ])
}

fn run(program: Program, runner: impl Into<Runner>, inputs: &[Lanes]) -> Vec<Lanes> {
    assert_eq!(program.verify(), Ok(()), "{program}");
    let (mut outputs, frame) = (vec![[0; LANES]; OUTPUTS], &mut Frame::default());
    let arguments = [inputs.as_ptr().expose_provenance(), outputs.as_mut_ptr().expose_provenance(), 3, 5];
    // SAFETY: the programs of these tests stay inside the inputs, the outputs and memory that the test has made.
    unsafe {
        match runner.into() {
            Runner::Native(backend, rounding) => {
                let is_compiled = backend.compile(&program, rounding).is_some();
                let kernel = Kernel::compile(program, backend, rounding);
                assert_eq!(kernel.instructions().is_some(), is_compiled);
                kernel.run(arguments, frame);
            }
            #[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
            Runner::SimulatedAvx512 => {
                let compiled = Backend::Avx512.compile(&program, Rounding::Exact).unwrap();
                crate::x86::simulation::Simulation::new(compiled).run(arguments, frame);
            }
        }
    }
    outputs
}

fn assert_backends_agree(rounds: u64, body: impl Fn()) {
    assert_decodes(&build(&body));
    for seed in 0..rounds {
        let inputs = random_inputs(seed);
        let want = run(build(&body), Backend::Interpreter, &inputs);
        assert!(want.iter().flatten().any(|&word| word != 0));
        for runner in runners().skip(1) {
            for (index, (got, want)) in run(build(&body), runner, &inputs).iter().zip(&want).enumerate() {
                assert_eq!(got, want, "output {index} on {runner:?} with seed {seed}");
            }
        }
    }
}

fn outputs(values: impl IntoIterator<Item = I32>) {
    values.into_iter().enumerate().for_each(|(index, value)| output(index, value));
}

#[test]
fn vector_operations_match_the_interpreter() {
    assert_backends_agree(100, || {
        let [a, b, c] = [0, 1, 2].map(input);
        let [x, y, z] = [a, b, c].map(I32::as_float);
        let unary = Unary::ALL.iter().map(|&op| unary(op, a));
        let shifts =
            Shift::ALL.iter().flat_map(|&op| [1, 7, 15].map(|count| Value::from_op(Op::Shift(op, a.id(), count))));
        let others = [without_nan(x.mul_add(y, z)), without_nan(x.sub_product(y, z))];
        outputs(unary.chain(Binary::ALL.iter().map(|&op| binary(op, a, b))).chain(shifts).chain(others));
    });
}

#[test]
fn every_shuffle_matches_the_interpreter() {
    for second in [0, 1] {
        assert_backends_agree(1, || {
            let (a, b) = (input(0), input(1));
            outputs((0..=255).map(|picks| I32::from_op(Op::Shuffle(a.id(), [a, b][second].id(), picks))));
        });
    }
}

/// A back end may take a shorter way for a constant, for one word in every lane, or for a result of arithmetic.
#[test]
fn operands_that_a_back_end_knows_something_of_change_no_result() {
    for seed in 0..40 {
        let (lanes, word) = (random_inputs(seed)[0], word(&mut Rng::with_seed(seed)));
        assert_backends_agree(4, || {
            let small = I32::from_lanes(|lane| lanes[lane] as i32 & [31, 63, 1][seed as usize % 3]);
            let splat = I32::uniform(Scalar::argument(0).at(200));
            let rights = [I32::from_lanes(|lane| lanes[lane] as i32), (word as i32).into(), small, splat];
            let binaries = Binary::ALL.iter().flat_map(|&op| rights.map(|right| binary(op, input(0), right)));
            let product = input(0).as_float() * input(1).as_float();
            let bounds = [0.0, -0.0, 1.0, f32::from_bits(word)].into_iter();
            let bounded =
                bounds.flat_map(|bound| [product.min(bound), product.max(bound), product.max(bound).min(1.0)]);
            let converted = bounded.flat_map(|it| [without_nan(it), it.round_to_int(), it.truncate_to_int()]);
            let others =
                [ones(input(0).shl_by(small).less(0)), input(0).shl_by(input(1) & 63), input(0).shr_by(input(1) & 63)];
            outputs(binaries.chain(converted).chain(others));
        });
    }
}

#[test]
fn branches_and_offsets_reach_across_megabytes() {
    const TERMS: usize = 40_000;
    let program = || {
        let (memory, sum) = (scratch(20 << 20), Var::new(input(0)));
        for_range(0.into(), Scalar::argument(2), 1, |_| {
            (0..TERMS).for_each(|term| sum.set((sum.get() ^ (term as i32)) + (sum.get() >> 3)));
            for (index, offset) in [4100, 70_000, 1 << 20, (17 << 20) + 4].into_iter().enumerate() {
                sum.get().store(memory + offset);
                output(index, I32::load(memory + offset) + I32::load_word(memory + offset + 8));
            }
        });
    };
    let inputs = random_inputs(0);
    let results: Vec<_> = backends().map(|backend| run(build(program), backend, &inputs)).collect();
    assert!(results.iter().all(|it| *it == results[0] && it[0] != [0; LANES]));
}

#[test]
fn powers_of_two_give_the_same_bits_as_constants_and_from_memory() {
    let divisors = [2.0, -0.25, 3.0, 0.0, 2f32.powi(127), f32::MIN_POSITIVE, f32::INFINITY].map(f32::to_bits);
    let factors = [2, 6, 1 << 31];
    let cases = divisors.map(|word| (Binary::DivF, word)).into_iter().chain(factors.map(|word| (Binary::Mul32, word)));
    let mut rng = Rng::with_seed(1);
    for (op, constant) in cases.cycle().take(200) {
        let program = build(|| outputs([input(1), I32::from(constant as i32)].map(|b| binary(op, input(0), b))));
        let results = run(program, Backend::Interpreter, &[std::array::from_fn(|_| word(&mut rng)), [constant; LANES]]);
        assert_eq!(results[0], results[1], "{op:?} by {constant:#x}");
    }
}

#[test]
fn mask_operations_match_the_interpreter() {
    assert_backends_agree(100, || {
        let [a, b, c] = [0, 1, 2].map(input);
        let (p, q) = (a.less(b), b.less(c));
        let comparisons = Comparison::ALL.iter().map(|&op| Value::from_op(Op::Compare(op, a.id(), b.id())));
        let logic = Logic::ALL.iter().map(|&op| Value::from_op(Op::Logic(op, p.id(), q.id())));
        let others = [!p, Mask::from_bits(p.bits() + 1), q ^ Mask::from_bits(0x1234.into())];
        outputs(comparisons.chain(logic).chain(others).map(ones).chain([p.select(a, c), q.bits().splat()]));
    });
}

#[test]
fn scalar_operations_match_the_interpreter() {
    assert_backends_agree(100, || {
        let inputs = Scalar::argument(0);
        let loaded = [(Access::Pointer, 0), (Access::Pointer, 8), (Access::U32, 20), (Access::U16, 26)];
        let [a, b, c, d] = loaded.map(|(access, offset)| Scalar::load(access, inputs.at(offset)));
        let constants = [9, 0x3F0, 0x5000, 0x12345, 1 << 30, usize::MAX - 2, usize::MAX - 5000, usize::MAX / 3];
        let rights: Vec<Scalar> = [b, d].into_iter().chain(constants.map(Scalar::from)).collect();
        let results = ScalarOp::ALL
            .iter()
            .flat_map(|&op| rights.iter().map(move |right| Value::from_op(Op::Scalar(op, a.id(), right.id()))));
        let others = [
            Scalar::load(Access::U8, inputs.at(29)),
            a.count_ones(),
            (c | 1 << 31).trailing_zeros(),
            Scalar::argument(2) * Scalar::argument(3),
        ];
        outputs(results.chain(others).map(both_words));
        for (index, access) in [Access::U8, Access::U16, Access::U32, Access::Pointer].into_iter().enumerate() {
            a.store(access, Scalar::argument(1).at((200 + index) * VECTOR_BYTES + 2));
        }
    });
}

#[test]
fn gathers_match_the_interpreter() {
    assert_backends_agree(20, || {
        let (offsets, base) = (Offsets::new(input(0) & 0x1FF), Scalar::argument(0).at(3));
        input(1).store_row(Scalar::argument(1).at(100 * VECTOR_BYTES + 16));
        let singles = [offsets.word(base), offsets.rows(base), I32::uniform(base), input(2).first_lane().splat()];
        outputs(singles.into_iter().chain(offsets.pair(base)).chain(offsets.quad(base)));
    });
}

#[test]
fn gathers_and_indexing_give_each_lane_its_own_words() {
    let inputs: Vec<Lanes> =
        (0..INPUTS).map(|vector| std::array::from_fn(|lane| (vector * LANES + lane) as u32)).collect();
    let program = build(|| {
        let index = I32::from_lanes(|lane| lane as i32 * 7 % 5);
        let (offsets, base) = (Offsets::new(index << 2), Scalar::argument(0).at(0));
        let found = Var::new(I32::from(0));
        for_each_distinct(index, true.into(), |value, lanes| found.set(lanes.select(value.splat(), found.get())));
        outputs([found.get(), offsets.word(base), offsets.pair(base)[1] - 1, offsets.quad(base)[3] - 3]);
    });
    let want: Lanes = std::array::from_fn(|lane| lane as u32 * 7 % 5);
    assert_eq!(run(program, Backend::Interpreter, &inputs)[..4], [want; 4]);
}

#[test]
fn exp2_and_log2_are_close_to_the_true_functions() {
    let xs: [f32; LANES] = std::array::from_fn(|lane| 0.013 * 1.83f32.powi(lane as i32));
    let program = build(|| outputs([math::exp2(-input(0).as_float()).bits(), math::log2(input(0).as_float()).bits()]));
    let results = run(program, Backend::Interpreter, &[xs.map(f32::to_bits)]);
    for (lane, x) in xs.into_iter().enumerate() {
        assert!((f32::from_bits(results[0][lane]) / (-x).exp2() - 1.0).abs() < 4e-7, "exp2(-{x})");
        assert!((f32::from_bits(results[1][lane]) - x.log2()).abs() < 1e-6, "log2({x})");
    }
}

/// Random code that keeps more values of each class alive than there are registers, across branches and loops.
#[derive(Clone)]
struct RandomCode {
    rng: Rng,
    vectors: Vec<I32>,
    masks: Vec<Mask>,
    scalars: Vec<Scalar>,
    variables: Vec<(Var<I32>, Var<Mask>, Var<Scalar>)>,
    /// Whether it may write memory and call functions.
    has_effects: bool,
}

impl RandomCode {
    fn new(rng: Rng, vectors: Vec<I32>) -> Self {
        let masks: Vec<_> = vectors.windows(2).map(|pair| pair[0].less(pair[1])).collect();
        let scalars: Vec<_> = masks.iter().map(|mask| mask.bits()).collect();
        let variable = |i: usize| (Var::new(vectors[i]), Var::new(masks[i]), Var::new(scalars[i]));
        let variables = (0..masks.len().min(6)).map(variable).collect();
        Self { rng, vectors, masks, scalars, variables, has_effects: false }
    }

    fn vector(&mut self) -> I32 {
        match self.rng.u8(..8) {
            0 => I32::uniform((Scalar::argument(0) + (self.scalar() & 0xFC)).at(self.rng.usize(..600))),
            1 => I32::from(word(&mut self.rng) as i32),
            _ => *self.rng.choice(&self.vectors).unwrap(),
        }
    }

    fn mask(&mut self) -> Mask {
        *self.rng.choice(&self.masks).unwrap()
    }

    fn scalar(&mut self) -> Scalar {
        *self.rng.choice(&self.scalars).unwrap()
    }

    fn grow(&mut self, steps: usize, depth: u32) {
        for _ in 0..steps {
            let ([a, b, c], [p, q], [s, t]) =
                ([(); 3].map(|()| self.vector()), [(); 2].map(|()| self.mask()), [(); 2].map(|()| self.scalar()));
            let variables = *self.rng.choice(&self.variables).unwrap();
            match self.rng.u8(..if depth < 3 { 27 } else { 24 }) {
                0..4 => self.vectors.push(binary(*self.rng.choice(Binary::ALL).unwrap(), a, b)),
                4..6 => self.vectors.push(without_nan(a.as_float().mul_add(b.as_float(), c.as_float()))),
                6 => self.vectors.push(without_nan(a.as_float().sub_product(b.as_float(), b.as_float()))),
                7..9 => self.vectors.extend([p.select(a, b), c >> 3]),
                9 => self.vectors.extend(Offsets::new(a & 0xFF).pair((Scalar::argument(0) + (s & 0xFF)).at(0))),
                10 => self.vectors.extend([s.splat(), Offsets::new(a & 0xFF).word(Scalar::argument(0).at(0))]),
                11..14 => self.masks.extend([a.less(b) ^ p, !q | Mask::from_bits(s)]),
                14..17 => self.scalars.push(Value::from_op(Op::Scalar(
                    *self.rng.choice(ScalarOp::ALL).unwrap(),
                    s.id(),
                    t.id(),
                ))),
                17 => self.scalars.extend([p.bits(), s.count_ones()]),
                18..21 => {
                    self.vectors.push(variables.0.get());
                    self.masks.push(variables.1.get());
                    self.scalars.push(variables.2.get());
                    variables.0.set(variables.0.get() + a);
                    variables.1.set(variables.1.get() ^ p);
                    variables.2.set(variables.2.get() + s);
                }
                21 => self
                    .vectors
                    .extend([unary(*self.rng.choice(Unary::ALL).unwrap(), a), b.as_float().swap_rows().bits()]),
                22 | 23 => self.access_memory([a, b], p, [s, t]),
                24 => self.call(a, depth),
                25 => either(s & 1, |_| self.nested(depth)),
                _ => for_range(0.into(), s & 3, 1, |_| self.nested(depth)),
            }
        }
    }

    /// Writes and reads the last two outputs, if the program may have effects.
    fn access_memory(&mut self, [a, b]: [I32; 2], mask: Mask, [s, t]: [Scalar; 2]) {
        if !self.has_effects {
            return;
        }
        let memory = (Scalar::argument(1) + (s & 0x3C)).at((OUTPUTS - 2) * VECTOR_BYTES);
        match self.rng.u8(..4) {
            0 => mask.store(memory, a),
            1 => mask.scatter(memory, a & 0x3C, b),
            2 => self.vectors.push(mask.atomic(Atomic::Add, memory, a & 0x3C, b)),
            _ => self.scalars.push(Value::from_op(Op::CompareExchange { at: memory, expected: s.id(), value: t.id() })),
        }
        // A scalar store orders the halves of the vectors on either side of it.
        t.store(Access::U16, memory);
        self.vectors.push(mask.load(memory));
        t.store(Access::U16, memory);
    }

    /// Calls a new function twice. It has spills and calls of its own.
    fn call(&mut self, argument: I32, depth: u32) {
        if !self.has_effects {
            return;
        }
        let (memory, rng) = (Scratch::new(VECTOR_BYTES), self.rng.fork());
        let place = || memory.address();
        let function = Function::new(|| {
            let mut code = RandomCode::new(rng, (0..INPUTS).map(|index| input(index) ^ I32::load(place())).collect());
            code.has_effects = true;
            code.grow(10, depth + 2);
            code.results().reduce(|sum, value| sum * 3 + value).unwrap().store(place());
        });
        argument.store(place());
        for _ in 0..2 {
            function.call();
            self.vectors.push(I32::load(place()));
        }
    }

    fn results(&self) -> impl Iterator<Item = I32> {
        let variables = self.variables.iter().flat_map(|(v, m, s)| [v.get(), ones(m.get()), both_words(s.get())]);
        let others = self.masks.iter().map(|&mask| ones(mask)).chain(self.scalars.iter().map(|&s| both_words(s)));
        variables.chain(self.vectors.iter().copied()).chain(others)
    }

    fn nested(&mut self, depth: u32) {
        RandomCode { rng: self.rng.fork(), ..self.clone() }.grow(14, depth + 1);
    }
}

#[test]
fn random_programs_with_spills_and_control_flow_match_the_interpreter() {
    for seed in 0..40 {
        assert_backends_agree(2, || {
            let mut code = RandomCode::new(Rng::with_seed(seed), (0..INPUTS).map(input).collect());
            code.has_effects = true;
            code.grow(20 + seed as usize * 2, 0);
            outputs(code.results().take(OUTPUTS - 2));
        });
    }
}

#[test]
fn cutting_a_loop_into_phases_changes_no_result() {
    const ITEMS: usize = 4;
    let program = |seed: u64, cuts: bool| {
        let items = scratch(ITEMS * VECTOR_BYTES);
        (0..ITEMS).for_each(|index| input(index).store(items + index * VECTOR_BYTES));
        for_each_in_phases(items, (items + ITEMS * VECTOR_BYTES).into(), ITEMS, || {
            let (first, place) = (item(), Scalar::argument(1) + (item() - Scalar::from(items)));
            let vectors: Vec<_> = (4..8).map(|index| input(index) ^ I32::load(first.at(0))).collect();
            let mut code = RandomCode::new(Rng::with_seed(seed), vectors);
            for _ in 0..5 {
                code.grow(6, 1);
                if cuts {
                    next_phase();
                }
            }
            let results = [I32::load(first.at(0))].into_iter().chain(code.results());
            for (index, result) in results.take(OUTPUTS / ITEMS).enumerate() {
                result.store(place.at(index * ITEMS * VECTOR_BYTES));
            }
        });
    };
    for seed in 0..20 {
        let inputs = random_inputs(seed);
        let [whole, cut] = [false, true].map(|cuts| build(|| program(seed, cuts)));
        assert!(cut.ops().iter().filter(|&&op| op == Op::Loop).count() >= 6);
        assert_eq!(run(whole, Backend::Interpreter, &inputs), run(cut, Backend::Interpreter, &inputs), "seed {seed}");
        assert_backends_agree(1, || program(seed, true));
    }
}

#[test]
fn an_instance_of_a_template_computes_what_its_code_does() {
    let body = |seed: u64, inputs: Vec<I32>| {
        let mut code = RandomCode { has_effects: true, ..RandomCode::new(Rng::with_seed(seed), inputs) };
        code.grow(60, 0);
        code.results().take(OUTPUTS - 2).collect::<Vec<_>>()
    };
    for seed in 0..20 {
        let template = Template::build(|| {
            let inputs = (0..4).map(|number| External::new(number, &[input(9).id()]).vector(1)).collect();
            body(seed, inputs).into_iter().map(I32::id).collect()
        });
        assert_eq!(template.verify(), Ok(()));
        let direct = build(|| outputs(body(seed, (0..4).map(|number| input(number) + input(9)).collect())));
        let instance = build(|| {
            scratch(3 * VECTOR_BYTES);
            let supply = |number: u32, operands: &[Id]| {
                vec![operands[0], (input(number as usize) + I32::from_id(operands[0])).id()]
            };
            outputs(template.instantiate(supply).into_iter().map(I32::from_id));
        });
        let [direct, instance] = [direct, instance].map(|it| run(it, Backend::Interpreter, &random_inputs(seed)));
        assert_eq!(direct, instance, "seed {seed}");
    }
}
