//! Errors and warnings, with their places in the source.

use std::fmt::{Display, Write};

use crate::limits::LIST_LENGTH;

#[derive(Clone, Copy, Debug, Default)]
pub struct Position {
    /// The source string's number, as `#line` sets it.
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

/// It is boxed to keep the frames of the recursive parser small.
#[derive(Debug)]
pub struct Error(Box<(Position, String)>);

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Position {
    pub fn error<T>(self, message: impl Display) -> Result<T> {
        Err(Error(Box::new((self, message.to_string()))))
    }

    /// Checks that a list has room for one more of its `items`.
    pub fn check_length(self, length: usize, items: &str) -> Result {
        if length < LIST_LENGTH {
            Ok(())
        } else {
            self.error(format_args!("there are more than {LIST_LENGTH} {items}"))
        }
    }

    /// Places the message of a check that knows nothing of positions.
    pub fn check<T>(self, outcome: std::result::Result<T, String>) -> Result<T> {
        outcome.or_else(|message| self.error(message))
    }
}

#[derive(Default)]
pub struct Log {
    pub text: String,
    /// Whether the faults that some drivers overlook are only warned of.
    pub is_lenient: bool,
}

impl Log {
    fn add(&mut self, Position { file, line, column }: Position, severity: &str, message: impl Display) {
        let _ = writeln!(self.text, "{file}:{line}({column}): {severity}: {message}");
    }

    pub fn error(&mut self, error: Error) {
        self.add(error.0.0, "error", error.0.1);
    }

    /// Reports what the language forbids, though its meaning is clear and shaders written for some drivers do it.
    pub fn forgivable(&mut self, at: Position, message: impl Display) -> Result {
        if !self.is_lenient {
            return at.error(format_args!("{message} (TILEGL_GLSL_LENIENT=1 allows it)"));
        }
        self.warning(at, message);
        Ok(())
    }

    pub fn warning(&mut self, at: Position, message: impl Display) {
        const ENOUGH_BYTES: usize = 4096;
        if self.text.len() < ENOUGH_BYTES {
            self.add(at, "warning", message);
        }
    }
}
