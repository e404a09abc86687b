//! Seeded random control flow over integers. Each piece of GLSL is made together with what it means, one lane at a
//! time, so the shader's masks, carried variables and indexed memory are checked against plain Rust.

use std::rc::Rc;

use crate::random::Random;
use crate::steps::*;

const VARIABLES: usize = 4;
/// One array is uniform, one is a row of values, and one lies in memory if it is indexed.
const ARRAYS: [(&str, usize); 3] = [("table", 4), ("small", 5), ("large", 70)];
const TABLE: (i32, i32, i32, i32) = (3, -1, 7, 2);

struct Lane {
    n: i32,
    variables: [i32; VARIABLES],
    arrays: [Vec<i32>; 3],
    /// Of the open loops in the running function.
    counters: Vec<i32>,
}

enum Jump {
    Break,
    Continue,
    Return(i32),
}

/// Source text, and what running it does.
struct Piece<T>(String, Rc<dyn Fn(&mut Lane) -> T>);
type Statement = Piece<Result<(), Jump>>;

fn piece<T>(text: String, meaning: impl Fn(&mut Lane) -> T + 'static) -> Piece<T> {
    Piece(text, Rc::new(meaning))
}

fn element(lane: &mut Lane, array: usize, index: i32) -> &mut i32 {
    &mut lane.arrays[array][index.clamp(0, ARRAYS[array].1 as i32 - 1) as usize]
}

fn call(body: &Statement, lane: &mut Lane) -> i32 {
    let outer = std::mem::take(&mut lane.counters);
    let outcome = body.1(lane);
    lane.counters = outer;
    if let Err(Jump::Return(value)) = outcome { value } else { 0 }
}

struct Author {
    random: Random<'static>,
    /// How many of the arrays it indexes. A shader with one in memory is not cut into stages.
    arrays: usize,
    loops: usize,
    switches: usize,
    functions: Vec<Rc<Statement>>,
}

impl Author {
    fn leaf(&mut self) -> Piece<i32> {
        let (number, counter) = (self.random.below(VARIABLES), self.random.below(self.loops.max(1)));
        match self.random.below(7) {
            0 => piece("lane".into(), |lane| lane.n),
            1 => piece("one".into(), |_| 1),
            2 => piece(number.to_string(), move |_| number as i32),
            3 | 4 if self.loops > 0 => piece(format!("i{counter}"), move |lane| lane.counters[counter]),
            _ => piece(format!("v{number}"), move |lane| lane.variables[number]),
        }
    }

    fn value(&mut self, depth: usize) -> Piece<i32> {
        type Operation = fn(i32, i32) -> i32;
        const OPERATORS: [(&str, Operation); 7] = [
            ("+", i32::wrapping_add),
            ("-", i32::wrapping_sub),
            ("*", i32::wrapping_mul),
            ("^", |a, b| a ^ b),
            ("& ~", |a, b| a & !b),
            (">> 1 |", |a, b| a >> 1 | b),
            ("% 5 -", |a, b| (a % 5).wrapping_sub(b)),
        ];
        let Some(depth) = depth.checked_sub(self.random.below(2) + 1) else { return self.leaf() };
        let (Piece(a, first), Piece(b, second)) = (self.value(depth), self.value(depth));
        match self.random.below(8) {
            0 => {
                let Piece(test, holds) = self.condition(depth);
                piece(format!("({test} ? {a} : {b})"), move |lane| if holds(lane) { first(lane) } else { second(lane) })
            }
            // Adding a uniform keeps a constant index out of range from being a compile error.
            1 | 2 => {
                let array = self.random.below(self.arrays);
                piece(format!("{}[{a} + one]", ARRAYS[array].0), move |lane| {
                    let index = first(lane).wrapping_add(1);
                    *element(lane, array, index)
                })
            }
            3 if !self.functions.is_empty() => {
                let number = self.random.below(self.functions.len());
                let body = self.functions[number].clone();
                piece(format!("f{number}()"), move |lane| call(&body, lane))
            }
            4 => piece(format!("({a} / 3)"), move |lane| first(lane) / 3),
            _ => {
                let (symbol, apply) = self.random.pick(&OPERATORS);
                piece(format!("({a} {symbol} {b})"), move |lane| apply(first(lane), second(lane)))
            }
        }
    }

    fn condition(&mut self, depth: usize) -> Piece<bool> {
        let (Piece(a, first), Piece(b, second)) = (self.value(depth), self.value(depth));
        match self.random.below(5) {
            0 => piece(format!("{a} == {b}"), move |lane| first(lane) == second(lane)),
            1 => piece(format!("{a} > 1 && {b} < 9"), move |lane| first(lane) > 1 && second(lane) < 9),
            2 => piece(format!("{a} > 99 || {b} > 0"), move |lane| first(lane) > 99 || second(lane) > 0),
            _ => piece(format!("{a} < {b}"), move |lane| first(lane) < second(lane)),
        }
    }

    fn assignment(&mut self) -> Statement {
        let (Piece(index, find), Piece(value, compute)) = (self.value(1), self.value(3));
        let array = 1 + self.random.below(self.arrays - 1);
        match self.random.below(VARIABLES + 2) {
            number @ ..VARIABLES => piece(format!("v{number} = {value};"), move |lane| {
                lane.variables[number] = compute(lane);
                Ok(())
            }),
            _ => piece(format!("{}[{index} + one] = {value};", ARRAYS[array].0), move |lane| {
                let (index, value) = (find(lane).wrapping_add(1), compute(lane));
                *element(lane, array, index) = value;
                Ok(())
            }),
        }
    }

    fn iteration(&mut self, depth: usize) -> Statement {
        type Count = fn(&Lane) -> i32;
        let counts: [(&str, Count); 3] = [("3", |_| 3), ("4 * one", |_| 4), ("lane / 50", |lane| lane.n / 50)];
        let (level, (limit, count)) = (self.loops, self.random.pick(&counts));
        self.loops += 1;
        let Piece(body, run) = self.block(depth);
        self.loops -= 1;
        piece(format!("for (int i{level} = 0; i{level} < {limit}; i{level}++) {body}"), move |lane| {
            for counter in 0..count(lane) {
                lane.counters.truncate(level);
                lane.counters.push(counter);
                match run(lane) {
                    Ok(()) | Err(Jump::Continue) => {}
                    Err(Jump::Break) => break,
                    returned => return returned,
                }
            }
            Ok(())
        })
    }

    /// Four cases, of which one may be the default, and each may end in a `break`.
    fn switch(&mut self, depth: usize) -> Statement {
        let (Piece(selector, select), default) = (self.value(1), self.random.below(6));
        self.switches += 1;
        let cases: Vec<_> = (0..4).map(|_| (self.block(depth), self.random.below(3) > 0)).collect();
        self.switches -= 1;
        let case = |(number, (body, breaks)): (usize, &(Statement, bool))| {
            let label = if number == default { "default".into() } else { format!("case {number}") };
            format!("{label}: {}{}\n", body.0, if *breaks { " break;" } else { ";" })
        };
        let text = format!("switch ({selector} % 6) {{\n{}}}", cases.iter().enumerate().map(case).collect::<String>());
        piece(text, move |lane| {
            let first =
                usize::try_from(select(lane) % 6).ok().filter(|&number| number < cases.len()).unwrap_or(default);
            for (body, breaks) in cases.iter().skip(first) {
                match body.1(lane) {
                    Ok(()) if !breaks => {}
                    Ok(()) | Err(Jump::Break) => break,
                    other => return other,
                }
            }
            Ok(())
        })
    }

    fn jump(&mut self) -> Statement {
        let Piece(value, compute) = self.value(1);
        match self.random.below(3) {
            0 if self.loops + self.switches > 0 => piece("break;".into(), |_| Err(Jump::Break)),
            1 if self.loops > 0 => piece("continue;".into(), |_| Err(Jump::Continue)),
            _ => piece(format!("return {value};"), move |lane| Err(Jump::Return(compute(lane)))),
        }
    }

    fn statement(&mut self, depth: usize) -> Statement {
        let (Piece(yes, then), Piece(no, otherwise)) = match (self.random.below(8), depth.checked_sub(1)) {
            (0, Some(depth)) => return self.iteration(depth),
            (1 | 2, Some(depth)) => (self.block(depth), self.block(depth)),
            (7, Some(depth)) => return self.switch(depth.min(1)),
            (3, _) => (self.jump(), piece(";".into(), |_| Ok(()))),
            _ => return self.assignment(),
        };
        let Piece(test, holds) = self.condition(1);
        piece(
            format!("if ({test}) {yes} else {no}"),
            move |lane| if holds(lane) { then(lane) } else { otherwise(lane) },
        )
    }

    fn block(&mut self, depth: usize) -> Statement {
        let statements: Vec<_> = (0..self.random.below(3) + depth).map(|_| self.statement(depth)).collect();
        let text: Vec<&str> = statements.iter().map(|statement| &*statement.0).collect();
        piece(format!("{{\n{}\n}}", text.join("\n")), move |lane| statements.iter().try_for_each(|it| it.1(lane)))
    }
}

gl_tests! {
    fn random_flow_gives_what_each_lane_would_alone() {
        for seed in seeds(150) {
            let arrays = 2 + seed as usize % 2;
            let mut author = Author { random: Random::new(seed, &[]), arrays, loops: 0, switches: 0, functions: Vec::new() };
            let mut globals = format!("int lane, v0, v1, v2, v3, small[5], large[70]; uniform int table[] = int[]{TABLE:?};");
            // Code that never runs, but makes a function large enough to be really called from its second caller on.
            let ballast = format!("if (one == 7) {{ {} }}", "noise4(float(lane));".repeat(if seed % 5 < 2 { 42 } else { 0 }));
            for depth in 1..=3 {
                let body = author.block(depth);
                globals += &format!("\nint f{}() {{ {ballast} {} return 0; }}", depth - 1, body.0);
                author.functions.push(Rc::new(body));
            }
            // Uninitialized variables are 0. The sum is reduced to what a float holds exactly.
            let body = "lane = n; v0 = n; v1 = one; if (one == 7) v2 = f0() + f1() + f2();
                int sum = f2() + v0 + 3 * v1 + 5 * v2 + 7 * v3 + small[2] + large[2];
                return float(sum - sum / 65521 * 65521);";
            let expected = |n| {
                let arrays = [<[i32; 4]>::from(TABLE).to_vec(), vec![0; 5], vec![0; 70]];
                let mut lane = Lane { n, variables: [n, 1, 0, 0], arrays, counters: Vec::new() };
                let result = call(&author.functions[2], &mut lane);
                let terms = lane.variables.into_iter().zip([1, 3, 5, 7]).map(|(value, weight)| value.wrapping_mul(weight));
                terms.chain([lane.arrays[1][2], lane.arrays[2][2]]).fold(result, i32::wrapping_add) % 65521
            };
            assert_results(&format!("{GLSL_330}// seed {seed}\n{globals}"), body, expected);
        }
    }
}
