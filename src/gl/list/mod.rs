//! Display lists (OpenGL 2.1, section 5.4).

mod compiler;
mod geometry;
mod keep;

pub use compiler::Compiler;
pub use keep::{Keep, Proxyable};

use super::prelude::*;
use geometry::Geometry;

pub const MAX_NESTING: usize = 64;
/// Lists that call themselves twice would run for 2^64 steps. One call gives up after this many were too deep.
const MAX_REFUSED_CALLS: usize = 1 << 16;

/// A compiled command with its arguments.
pub type Command = Box<dyn Fn(&mut Context) -> Result + Send + Sync>;

enum Node {
    Command(CommandName, Command),
    Geometry(Box<Geometry>),
}

#[derive(Default)]
pub struct List(Vec<Node>);

/// How deep the running lists are nested.
#[derive(Default)]
pub struct Nesting {
    depth: usize,
    refused_calls: usize,
}

state_group! {
    ListBase;
    base: u32 = 0 => get(LIST_BASE),
}

/// Copies the offsets that `glCallLists` takes.
///
/// # Safety
/// `names` must be null, or good for `count` values of this type.
#[expect(unsafe_code)]
pub unsafe fn list_names(count: i32, kind: u32, names: RawIn<u8>) -> Result<Vec<u32>> {
    let (size, read): (usize, fn(&[u8]) -> u32) = match kind {
        BYTE => (1, |bytes| bytes[0] as i8 as u32),
        SHORT => (2, |bytes| bytemuck::pod_read_unaligned::<i16>(bytes) as u32),
        UNSIGNED_SHORT => (2, |bytes| bytemuck::pod_read_unaligned::<u16>(bytes).into()),
        INT | UNSIGNED_INT => (4, bytemuck::pod_read_unaligned),
        FLOAT => (4, |bytes| bytemuck::pod_read_unaligned::<f32>(bytes) as i64 as u32),
        UNSIGNED_BYTE | GL_2_BYTES..=GL_4_BYTES => {
            let size = if kind == UNSIGNED_BYTE { 1 } else { (kind - GL_2_BYTES) as usize + 2 };
            (size, |bytes| bytes.iter().fold(0, |name, &byte| name << 8 | u32::from(byte)))
        }
        _ => return Err(invalid_enum(kind)),
    };
    let count: usize = count.convert()?;
    let mut offsets = try_vec(0, if names.is_null() { 0 } else { count })?;
    // SAFETY: the caller vouches for that many.
    let bytes = unsafe { names.bytes(offsets.len() * size) }?;
    offsets.iter_mut().zip(bytes.chunks_exact(size)).for_each(|(offset, bytes)| *offset = read(bytes));
    Ok(offsets)
}

impl Context {
    #[inline(always)]
    pub(crate) fn is_compiling(&self) -> bool {
        self.compiler.is_some()
    }

    /// Whether commands take effect now.
    pub(super) fn is_executing(&self) -> bool {
        self.compiler.as_ref().is_none_or(|list| list.executes)
    }

    /// Lets `step` add to the open list, if there is one, and tells whether the command is to take effect as well.
    #[inline]
    pub(super) fn compile_with(&mut self, step: impl FnOnce(&mut Compiler) -> Result) -> bool {
        let Some(list) = &mut self.compiler else { return true };
        if let Err(error) = step(list) {
            self.record_error(&"glNewList", error);
        }
        self.is_executing()
    }

    pub(crate) fn compile(&mut self, name: CommandName, command: Command) -> Result {
        let Some(mut list) = self.compiler.take() else { return command(self) };
        let outcome = if list.executes { command(self) } else { Ok(()) };
        let kept = list.command(name, command);
        self.compiler = Some(list);
        kept.and(outcome)
    }

    /// The error of a command that compiles itself: a list raises it each time it runs.
    #[cold]
    pub(super) fn defer_error(&mut self, name: CommandName, error: GlError) -> Result {
        self.compile(name, Box::new(move |_| Err(error.clone())))
    }

    pub(crate) fn new_list(&mut self, name: u32, mode: u32) -> Result {
        require!(name != 0, INVALID_VALUE, "no list is named 0");
        one_of(&[COMPILE, COMPILE_AND_EXECUTE])(mode)?;
        require!(!self.is_compiling(), INVALID_OPERATION, "a list is open already");
        self.compiler = Some(Box::new(Compiler::new(name, mode == COMPILE_AND_EXECUTE)));
        Ok(())
    }

    pub(crate) fn end_list(&mut self) -> Result {
        let compiler = self.compiler.take().ok_or_else(|| gl_error!(INVALID_OPERATION, "no list is open"))?;
        let (name, list) = (compiler.name, compiler.finish()?);
        let mut lists = self.shared.lists.lock();
        lists.make_room()?;
        lists.insert(name, Arc::new(list));
        Ok(())
    }

    /// Makes `name` a list of one command, whether or not another list is open.
    pub(super) fn define_list(&mut self, name: u32, command_name: CommandName, command: Command) {
        self.shared.lists.lock().insert(name, Arc::new(List(vec![Node::Command(command_name, command)])));
    }

    pub(crate) fn call_list(&mut self, name: u32) {
        let nesting = &mut self.list_nesting;
        if nesting.depth == 0 {
            nesting.refused_calls = 0;
        } else if nesting.depth == MAX_NESTING || nesting.refused_calls > MAX_REFUSED_CALLS {
            nesting.refused_calls += 1;
            return;
        }
        let Some(list) = self.shared.lists.lock().get(name).cloned() else { return };
        self.list_nesting.depth += 1;
        for node in &list.0 {
            let (name, outcome) = match node {
                Node::Command(name, command) => (*name, command(self)),
                Node::Geometry(geometry) => (&"glBegin", geometry.run(self)),
            };
            if let Err(error) = outcome {
                self.record_error(name, error);
            }
        }
        self.list_nesting.depth -= 1;
    }

    pub(crate) fn call_lists(&mut self, offsets: Vec<u32>) {
        let base = self.state.list.base;
        offsets.into_iter().for_each(|offset| self.call_list(base.wrapping_add(offset)));
    }

    pub(crate) fn list_base(&mut self, base: u32) {
        self.state.list.base = base;
    }

    pub(crate) fn gen_lists(&mut self, count: usize) -> Result<u32> {
        let (mut lists, empty) = (self.shared.lists.lock(), Arc::<List>::default());
        let mut names = lists.reserve(count)?;
        names.clone().for_each(|name| lists.insert(name, empty.clone()));
        Ok(names.next().unwrap_or(0))
    }

    pub(crate) fn delete_lists(&mut self, first: u32, count: usize) {
        self.shared.lists.lock().remove_range(first, count);
    }

    pub(crate) fn is_list(&mut self, name: u32) -> bool {
        self.shared.lists.lock().exists(name)
    }

    pub(super) fn get_list(&self, pname: u32) -> Option<Values> {
        let open = self.compiler.as_ref();
        match pname {
            LIST_INDEX => Some(open.map_or(0, |list| list.name).values()),
            LIST_MODE => {
                Some(open.map_or(0, |list| if list.executes { COMPILE_AND_EXECUTE } else { COMPILE }).values())
            }
            _ => None,
        }
    }
}
