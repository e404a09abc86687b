//! Compiles one kernel, and runs it.
#![allow(unsafe_code)]

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use tilegl_host::say;
use tilegl_ir::{ARGUMENTS, Frame, Program};
use tilegl_jit::Kernel;
use tilegl_pipeline::shader::{Shader, loops};
use tilegl_pipeline::uniforms::{Inputs, Uniforms, Writer};

use crate::options::options;
use crate::statistics::{COMPILE_TIME, COMPILES};

/// A kernel, with the way to fill in its uniforms.
pub struct Routine {
    kernel: Kernel,
    writers: Vec<Writer>,
    has_shader_loops: bool,
}

impl Routine {
    /// `name` says what the kernel does, and `shader` is the one that `body` builds into it.
    pub fn compile(name: impl Fn() -> String, shader: Option<&Shader>, body: impl FnOnce(&Uniforms)) -> Routine {
        let uniforms = Uniforms::default();
        let kernel = COMPILE_TIME.time(|| {
            let program = tilegl_ir::build(|| body(&uniforms));
            inspect(&name, shader, &program);
            let compile = if options().perf_map { Kernel::compile_for_perf } else { Kernel::compile };
            compile(program, options().backend, options().rounding)
        });
        if let Some(count) = kernel.instructions().filter(|_| options().dump_kernels) {
            say(format_args!("{count} instructions in kernel {}", name()));
        }
        COMPILES.add(|| 1);
        if options().perf_map
            && let Err(error) = kernel.add_to_perf_map(&format!("tilegl {}", name()))
        {
            say(format_args!("cannot write the perf map: {error}"));
        }
        Routine { kernel, writers: uniforms.into_writers(), has_shader_loops: shader.is_some_and(Shader::has_loops) }
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        self.kernel.bytes()
    }

    /// Appends the uniforms, and tells where they start.
    #[inline]
    pub fn write_uniforms(&self, inputs: &Inputs, words: &mut Vec<u32>) -> u32 {
        let start = words.len() as u32;
        self.writers.iter().for_each(|write| write(inputs, words));
        start
    }

    /// # Safety
    /// As for [`Kernel::run`].
    #[inline]
    pub unsafe fn run(&self, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
        // SAFETY: the caller vouches for the arguments.
        unsafe { self.kernel.run(arguments, frame) };
        if self.has_shader_loops && loops::has_stopped_a_draw() {
            report_endless_loop();
        }
    }
}

/// What a thread needs for a kernel with barriers: the frame of each run, and the word that says where it resumes.
#[derive(Default)]
pub struct Turns {
    frames: Vec<Frame>,
    resumes: Vec<usize>,
}

impl Turns {
    /// Runs a kernel `count` times. Each run gets to a barrier before any goes past it. `arguments` gives all but the
    /// last of a run's.
    ///
    /// # Safety
    /// As for [`Kernel::run`].
    pub unsafe fn run(&mut self, routine: &Routine, count: usize, arguments: impl Fn(usize) -> [usize; 3]) {
        self.frames.resize_with(self.frames.len().max(count), Frame::default);
        self.resumes.clear();
        self.resumes.resize(count, 0);
        let mut is_first_turn = true;
        while is_first_turn || self.resumes.iter().any(|&resume| resume != 0) {
            for (index, (frame, resume)) in self.frames.iter_mut().zip(&mut self.resumes).enumerate() {
                if is_first_turn || *resume != 0 {
                    let [a, b, c] = arguments(index);
                    // SAFETY: the caller vouches for the arguments. A run resumes with its own frame and word.
                    unsafe { routine.run([a, b, c, (&raw mut *resume).expose_provenance()], frame) };
                }
            }
            is_first_turn = false;
        }
    }
}

/// Dumps and verifies the IR, if the options ask for that.
fn inspect(name: &dyn Fn() -> String, shader: Option<&Shader>, program: &Program) {
    if options().dump_kernels {
        shader.inspect(|shader| say(format_args!("shader {}\n{shader}", shader.id())));
        say(format_args!("kernel {}\n{program}", name()));
    }
    if options().verify_kernels
        && let Err(problem) = shader.map_or(Ok(()), Shader::verify).and_then(|()| program.verify())
    {
        panic!("the IR of kernel {} is invalid at {problem}", name());
    }
}

#[cold]
fn report_endless_loop() {
    static IS_REPORTED: AtomicBool = AtomicBool::new(false);
    if !IS_REPORTED.load(Relaxed) && !IS_REPORTED.swap(true, Relaxed) {
        let budget = loops::BUDGET;
        say(format_args!(
            "a shader's loops used up their budget of {budget} iterations, so the rest of its draw is dropped"
        ));
    }
}
