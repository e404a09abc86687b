//! A call as a message shows it: `(GL_TEXTURE_1D, 7)`.

use std::fmt;

use super::prelude::*;

#[derive(Clone, Copy)]
pub enum Argument {
    Enum(u32),
    Mask(u32),
    Integer(i64),
    Float(f32),
    Double(f64),
    Address(usize),
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Enum(value) if value > 0xff => Named(value).fmt(f),
            Self::Enum(value) => value.fmt(f),
            Self::Mask(bits) => write!(f, "{bits:#x}"),
            Self::Integer(value) => value.fmt(f),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Double(value) => write!(f, "{value:?}"),
            Self::Address(0) => f.write_str("NULL"),
            Self::Address(address) => write!(f, "{address:#x}"),
        }
    }
}

/// The last call that the program made.
#[derive(Default)]
pub struct Call {
    name: &'static str,
    arguments: Vec<Argument>,
}

impl Call {
    /// The list of arguments, if `name` is that call and not a command which it ran from a display list.
    pub fn arguments_of(&self, name: &str) -> String {
        let list: Vec<_> = self.arguments.iter().map(Argument::to_string).collect();
        if name == self.name { format!("({})", list.join(", ")) } else { String::new() }
    }
}

impl Context {
    pub(crate) fn remember_call(&mut self, name: CommandName, arguments: &[Argument]) {
        self.call.name = name;
        arguments.clone_into(&mut self.call.arguments);
    }
}
