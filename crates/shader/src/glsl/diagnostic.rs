//! Errors and warnings, with their places in the source.

use std::fmt::{Display, Write};

use crate::limits::{ERRORS, LIST_LENGTH};

#[derive(Clone, Copy, Debug, Default)]
pub struct Position {
    /// The source string's number, as `#line` sets it.
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Severity {
    /// The compiler goes on after the statement or the directive.
    Recoverable,
    /// It follows from an error that was already reported, and is left out of the log.
    Consequent,
    /// The compile stops.
    Fatal,
}

/// It is boxed to keep the frames of the recursive parser small.
#[derive(Debug)]
pub struct Error(Box<(Position, Severity, String)>);

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    /// The cause, without its position.
    pub fn into_message(self) -> String {
        self.0.2
    }
}

impl Position {
    pub fn error<T>(self, message: impl Display) -> Result<T> {
        Err(Error(Box::new((self, Severity::Recoverable, message.to_string()))))
    }

    /// An error after which the rest of the source cannot be checked, such as a limit that was passed.
    pub fn fatal<T>(self, message: impl Display) -> Result<T> {
        Err(Error(Box::new((self, Severity::Fatal, message.to_string()))))
    }

    /// Fails without a message, because the cause has been reported.
    pub fn consequent_error<T>(self) -> Result<T> {
        Err(Error(Box::new((self, Severity::Consequent, String::new()))))
    }

    /// Checks that a list has room for one more of its `items`.
    pub fn check_length(self, length: usize, items: &str) -> Result {
        if length < LIST_LENGTH {
            Ok(())
        } else {
            self.fatal(format_args!("there are more than {LIST_LENGTH} {items}"))
        }
    }

    /// Places the message of a check that knows nothing of positions.
    pub fn check<T>(self, outcome: std::result::Result<T, String>) -> Result<T> {
        outcome.or_else(|message| self.error(message))
    }
}

#[derive(Default)]
pub struct Log {
    /// Whether the faults that some drivers overlook are only warned of.
    is_lenient: bool,
    errors: usize,
    warnings: usize,
    lines: Vec<(Position, String)>,
}

impl Log {
    pub fn new(is_lenient: bool) -> Self {
        Self { is_lenient, ..Self::default() }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Logs an error, whatever its severity.
    pub fn error(&mut self, error: Error) {
        let (at, severity, message) = *error.0;
        self.errors += 1;
        if severity == Severity::Fatal || severity == Severity::Recoverable && self.errors <= ERRORS {
            self.lines.push((at, format!("error: {message}")));
        }
    }

    /// Logs the error, if there is one. It fails only if the compile must stop.
    pub fn recover<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.0.1 == Severity::Fatal => Err(error),
            Err(error) if self.errors >= ERRORS => error.0.0.fatal(format_args!("there are more than {ERRORS} errors")),
            Err(error) => {
                self.error(error);
                Ok(None)
            }
        }
    }

    /// Reports what the language forbids, though its meaning is clear and shaders written for some drivers do it.
    pub fn forgivable(&mut self, at: Position, message: impl Display) {
        if self.is_lenient {
            return self.warning(at, message);
        }
        let message = format!("{message} (TILEGL_GLSL_LENIENT=1 allows it)");
        self.error(Error(Box::new((at, Severity::Recoverable, message))));
    }

    pub fn warning(&mut self, at: Position, message: impl Display) {
        const MOST_WARNINGS: usize = 64;
        self.warnings += 1;
        if self.warnings <= MOST_WARNINGS {
            self.lines.push((at, format!("warning: {message}")));
        }
    }

    /// The info log, in the order of the source.
    pub fn into_text(mut self) -> String {
        self.lines.sort_by_key(|(at, _)| (at.file, at.line));
        let mut text = String::new();
        for (Position { file, line, column }, message) in self.lines {
            let _ = writeln!(text, "{file}:{line}({column}): {message}");
        }
        text
    }
}
